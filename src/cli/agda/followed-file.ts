import { EventEmitter, once } from 'node:events';
import { watchFile } from 'node:fs';
import { basename } from 'node:path';
import { AgdaFailure } from '../../agda/link/protocol.js';
import type { AgdaFile } from '../../engine/agda/agda-file.js';
import type { Attempt, FileHole, HoleOptions } from '../../engine/agda/attempt.js';
import type { HoleList, ListedHole, WriteReply, WriteRequest } from '../../engine/agda/hole-list.js';
import { withAnswers } from '../../engine/answered.js';
import { locate, ParseError } from '../../syntax/diagnostic.js';
import { Failure } from '../failure.js';
import { readInput, type Input } from '../input.js';
import { writeEdits } from '../write-file.js';
import { AgdaLink, type AgdaFlags, type OpenedFile } from './link.js';

/** The file is polled, because editors save by renaming, and that ends a watch on the file itself. */
const MS_BETWEEN_LOOKS = 250;

const CHANGED = 'The file has changed since this hole was read, so nothing was written.';

interface Reading extends OpenedFile {
  readonly input: Input;
  readonly attempts: Map<FileHole, Attempt>;
}

function listed({ file, input, attempts }: Reading): ListedHole[] {
  return file.holes.map((hole, index) => {
    const { line, column } = locate(input.source, hole.span.from);
    const { document, report } = attempts.get(hole) ?? {};
    const ordinal = file.holes.slice(0, index).filter(({ name }) => name === hole.name).length;
    const reason = !document && report?.status !== 'solved' ? report?.reason : undefined;
    return { key: `${hole.name} ${ordinal}`, name: hole.name, line, column, source: document?.source, reason };
  });
}

async function checkedInHole(file: AgdaFile, ...placing: Parameters<AgdaFile['place']>) {
  const answer = file.place(...placing);
  const objection = 'edit' in answer && (await file.linked?.objection([answer.edit]));
  return objection ? { refusal: `Agda refuses this answer, so nothing was written. ${objection}` } : answer;
}

/** The holes of one Agda file, read again each time that it is saved. */
export class FollowedFile {
  private list: HoleList;
  private reading?: Reading;
  private readonly link: AgdaLink;
  private readonly changes = new EventEmitter().setMaxListeners(0);
  /** There is one Agda, so readings and writes take turns. */
  private queue: Promise<unknown> = Promise.resolve();
  private isReadingDue = false;

  constructor(
    private readonly path: string,
    flags: AgdaFlags,
    private readonly options: HoleOptions,
  ) {
    this.list = { revision: 0, fileName: basename(path), problems: [], holes: [] };
    this.link = new AgdaLink(path, flags, (activity) => this.list.activity && this.publish({ activity }));
    watchFile(path, { interval: MS_BETWEEN_LOOKS, persistent: false }, () => this.readAgain());
    this.readAgain();
  }

  private publish(change: Partial<HoleList>): void {
    this.list = { ...this.list, ...change, revision: this.list.revision + 1 };
    this.changes.emit('change');
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const done = this.queue.then(task);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private readAgain(): void {
    if (this.isReadingDue) return;
    this.isReadingDue = true;
    void this.inTurn(async () => {
      this.isReadingDue = false;
      try {
        await this.read();
      } catch (error) {
        this.reading = undefined;
        this.publish({
          activity: undefined,
          holes: [],
          problems: [error instanceof Error ? error.message : String(error)],
        });
      }
    });
  }

  private async read(): Promise<void> {
    const input = await readInput(this.path);
    const last = this.reading;
    // After a fault the cure may be in an import, so saving the same text again is a reason to look again.
    if (last?.attempts.size === last?.file.holes.length && last?.input.source === input.source && !last.problem)
      // That reading may have made way for this one just after its last hole, without saying that it had ended.
      return this.publish({ activity: undefined });
    this.publish({ activity: 'Loading the file…' });
    const opened = await this.link.open(input.source);
    const reading: Reading = (this.reading = { ...opened, input, attempts: new Map() });
    const { file, version, problem } = opened;
    const faults = file.linked?.faults ?? [file.text.reader.fault ?? []].flat();
    const problems = [
      problem ?? [],
      faults.map(({ span, message }) => `Line ${locate(input.source, span.from).line}: ${message}`),
    ].flat();
    this.publish({ activity: 'Reading the holes…', agdaVersion: version, problems, holes: listed(reading) });
    for await (const attempt of file.statements(this.options)) {
      reading.attempts.set(attempt.hole, attempt);
      this.publish({ holes: listed(reading) });
      if (this.isReadingDue) return;
    }
    this.publish({ activity: undefined });
  }

  /** The list, as soon as it is later than a revision, or else when the signal ends the wait. */
  async listAfter(revision: number, signal: AbortSignal): Promise<HoleList> {
    if (this.list.revision === revision) await once(this.changes, 'change', { signal }).catch(() => undefined);
    return this.list;
  }

  /** Puts a proof in its hole, once the kernel has passed it and Agda has loaded the file with it. */
  write({ key, source, defs, term, boxes }: WriteRequest): Promise<WriteReply> {
    return this.inTurn(async () => {
      const { reading } = this;
      const hole = reading?.file.holes[this.list.holes.findIndex((each) => each.key === key && each.source === source)];
      const stated = hole && reading.attempts.get(hole)?.document;
      if (!stated) return { refusal: CHANGED };
      try {
        const proof = { name: hole.name, status: 'solved', method: 'sketch', ms: 0, agda: '', defs, term } as const;
        const answered = withAnswers(stated, [proof]);
        let answer = await checkedInHole(reading.file, hole, answered, stated, boxes);
        // Agda cannot always infer the implicit arguments of a lemma.
        if ('refusal' in answer && !boxes) answer = await checkedInHole(reading.file, hole, answered, stated, true);
        if ('refusal' in answer) return answer;
        writeEdits(this.path, reading.input.bytes, [answer.edit]);
      } catch (error) {
        if (error instanceof ParseError)
          return { refusal: `The proof uses something that the hole does not have. ${error.message}` };
        if (error instanceof Failure || error instanceof AgdaFailure) return { refusal: error.message };
        throw error;
      }
      this.readAgain();
      return { isCheckedByAgda: !!reading.version };
    });
  }
}
