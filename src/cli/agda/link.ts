import { AgdaFailure } from '../../agda/link/protocol.js';
import { moduleHeader } from '../../agda/link/scratch.js';
import { AgdaSession } from '../../agda/link/session.js';
import { isUntried, NEWEST_AGDA } from '../../agda/link/versions.js';
import { AgdaFile } from '../../engine/agda/agda-file.js';
import { issueAt } from '../../engine/errors.js';
import { describeIssue, Failure } from '../failure.js';
import { hasAgdaEnding, nameOf } from '../input.js';
import { AgdaMissing, AgdaProcess, DEFAULT_PATIENCE } from './process.js';
import { projectOf, type Project } from './project.js';

export interface AgdaFlags {
  /** The program to ask, or `none`. */
  readonly agda?: string;
  readonly agdaTimeout?: number;
}

export interface OpenedFile {
  readonly file: AgdaFile;
  /** Of the Agda that has loaded it. */
  readonly version?: string;
  /** Why no Agda has, unless none was wanted. */
  readonly problem?: string;
}

/** The user's Agda, for one file. It keeps running between loads, because most of a load is reading the imports. */
export class AgdaLink {
  private running?: { readonly process: AgdaProcess; readonly session: AgdaSession; readonly project: string };

  constructor(
    private readonly path: string,
    private readonly flags: AgdaFlags,
    private readonly say: (message: string) => void,
  ) {}

  private async sessionFor(project: Project): Promise<AgdaSession> {
    if (this.running?.project === JSON.stringify(project)) return this.running.session;
    this.close();
    const { agda: program = 'agda', agdaTimeout: patience = DEFAULT_PATIENCE } = this.flags;
    const process = new AgdaProcess({ program, patience, onProgress: this.say }, project);
    try {
      this.running = { process, session: await AgdaSession.start(process), project: JSON.stringify(project) };
    } finally {
      if (!this.running) process.close();
    }
    const { session } = this.running;
    if (isUntried(session.version))
      this.say(`This is Agda ${session.version}, and Kanvas is written for versions up to ${NEWEST_AGDA}.`);
    return session;
  }

  /**
   * Has Agda load this text as the file. If it cannot, the file is read without it.
   * @throws Failure if the Agda that the user has named is not there.
   */
  async open(source: string): Promise<OpenedFile> {
    const [file, name] = [new AgdaFile(source, this.path), nameOf(this.path)];
    // A goal display or a few loose lines are not for Agda to load.
    const isModule = hasAgdaEnding(this.path) || file.words.some(({ text }) => text === 'import' || text === 'module');
    if (this.flags.agda === 'none' || !isModule || !file.text.isFile) return { file };
    const project = projectOf(this.path, moduleHeader(file.words)?.text);
    if (project.libraryFile?.includes('--no-load-primitives'))
      return { file, problem: `${name}: Kanvas cannot ask Agda about a project that has --no-load-primitives.` };
    try {
      const session = await this.sessionFor(project);
      const fault = await file.link(session);
      if (!fault) return { file, version: session.version };
      return {
        file,
        problem: describeIssue(
          name,
          source,
          issueAt(source, { ...fault, message: `Agda cannot load this file. ${fault.message}` }),
        ),
      };
    } catch (error) {
      if (!(error instanceof AgdaFailure)) throw error;
      if (!(error instanceof AgdaMissing)) return { file, problem: `${name}: ${error.message}` };
      if (this.flags.agda !== undefined) throw new Failure(`${error.message} Give --agda the path of Agda, or none.`);
      return { file, problem: `${name}: Agda is not on the path. If it is elsewhere, name it with --agda.` };
    }
  }

  close(): void {
    this.running?.process.close();
    this.running = undefined;
  }
}
