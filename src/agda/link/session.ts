import { AgdaFailure, AgdaRefusal, atHole, commandLine, quoted } from './protocol.js';
import type { ContextEntry, GoalInfo, Info, InteractionPoint, Range, AgdaReply } from './protocol.js';
import { isAboutOpenConstraints, isAboutPrimitives, isTooOld, NEWEST_AGDA, OLDEST_AGDA } from './versions.js';

/** What a command is for, which decides how long Agda may take over it. */
export type Task = 'start' | 'load' | 'query';

/** A running Agda, and a scratch file in the user's project for it to load. */
export interface AgdaHost {
  readonly scratchPath: string;
  writeScratch(text: string): void;
  /**
   * All the replies to one command.
   * @throws AgdaFailure, after which the next command starts a new Agda.
   */
  send(line: string, task: Task): Promise<AgdaReply[]>;
}

export interface Loaded {
  readonly holes: readonly InteractionPoint[];
  /** The faults that did not stop the load, such as a definition that does not terminate. */
  readonly errors: readonly string[];
  readonly hasOpenConstraints: boolean;
  /** Where Agda could not infer a term. */
  readonly unsolved: readonly (readonly Range[])[];
}

export type GoalForm = 'AsIs' | 'Normalised';

const unexpected = () => new AgdaFailure('Agda gave a reply that Kanvas does not understand.');

/** The commands that Kanvas uses. Each throws AgdaRefusal if Agda answers with an error. */
export class AgdaSession {
  private holes: readonly InteractionPoint[] = [];

  private constructor(
    private readonly host: AgdaHost,
    readonly version: string,
  ) {}

  static async start(host: AgdaHost): Promise<AgdaSession> {
    const replies = await host.send(commandLine(host.scratchPath, 'Cmd_show_version'), 'start');
    const version = replies.find(({ info }) => info?.version)?.info?.version;
    if (!version) throw new AgdaFailure('The program does not answer as Agda does.');
    if (isTooOld(version))
      throw new AgdaFailure(`This is Agda ${version}, and Kanvas needs ${OLDEST_AGDA} to ${NEWEST_AGDA}.`);
    return new AgdaSession(host, version);
  }

  get scratchPath(): string {
    return this.host.scratchPath;
  }

  private async run(command: string, task: Task = 'query'): Promise<Info | undefined> {
    const replies = await this.host.send(commandLine(this.host.scratchPath, command), task);
    this.holes = replies.findLast((reply) => reply.interactionPoints)?.interactionPoints ?? this.holes;
    const info = replies.findLast(({ kind }) => kind === 'DisplayInfo')?.info;
    if (info?.kind === 'Error') throw new AgdaRefusal(info.error?.message ?? 'Agda gave no reason.');
    return info;
  }

  async load(text: string): Promise<Loaded> {
    this.host.writeScratch(text);
    this.holes = [];
    const info = await this.run(`Cmd_load ${quoted(this.host.scratchPath)} []`, 'load');
    if (!info?.errors || !info.invisibleGoals) throw unexpected();
    // Without its implicit arguments, a printed hcomp hides where its sides are.
    await this.run('ShowImplicitArgs True');
    return {
      holes: this.holes,
      errors: info.errors
        .filter((error) => !isAboutOpenConstraints(error) && !isAboutPrimitives(error))
        .map(({ message }) => message),
      hasOpenConstraints: info.errors.some(isAboutOpenConstraints),
      unsolved: info.invisibleGoals.map(({ constraintObj }) => constraintObj.range),
    };
  }

  async goal(hole: number, form: GoalForm): Promise<GoalInfo> {
    const info = await this.run(atHole(`Cmd_goal_type_context ${form}`, hole));
    const { type, entries, boundary = [], outputForms = [] } = info?.goalInfo ?? {};
    if (type === undefined || !entries) throw unexpected();
    return { type, entries, boundary, outputForms };
  }

  async context(hole: number, form: GoalForm = 'AsIs'): Promise<readonly ContextEntry[]> {
    const entries = (await this.run(atHole(`Cmd_context ${form}`, hole)))?.context;
    if (!entries) throw unexpected();
    return entries;
  }

  private async expression(command: string, hole: number, text: string): Promise<string> {
    const expression = (await this.run(atHole(command, hole, text)))?.goalInfo?.expr;
    if (expression === undefined) throw unexpected();
    return expression;
  }

  normalForm = (hole: number, term: string) => this.expression('Cmd_compute DefaultCompute', hole, term);

  headNormalForm = (hole: number, term: string) => this.expression('Cmd_compute HeadCompute', hole, term);

  normalType = (hole: number, term: string) => this.expression('Cmd_infer Normalised', hole, term);

  /** The names in a module, with their types. The empty name is the module around the hole. */
  async moduleContents(hole: number, name: string): Promise<NonNullable<Info['contents']>> {
    return (await this.run(atHole('Cmd_show_module_contents AsIs', hole, name)))?.contents ?? [];
  }

  /** Puts a term with holes of its own in a hole, until the next load. Gives the new holes, from left to right. */
  async refine(hole: number, term: string): Promise<number[]> {
    const before = new Set(this.holes.map(({ id }) => id));
    await this.run(atHole('Cmd_give WithForce', hole, term));
    return this.holes.flatMap(({ id }) => (before.has(id) ? [] : id)).sort((a, b) => a - b);
  }
}
