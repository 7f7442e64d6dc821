import { facesShown, neighboursShown } from '../agda/link/faces.js';
import type { ShownHole } from '../agda/link/hole-reader.js';
import { LinkedFile, type LoadedFile } from '../agda/link/linked-file.js';
import { primitiveNames, unlessRefused } from '../agda/link/probe.js';
import { AgdaFailure } from '../agda/link/protocol.js';
import type { AgdaSession, GoalForm } from '../agda/link/session.js';
import { Surroundings } from '../agda/link/surroundings.js';
import type { Token } from '../agda/parse/tokens.js';
import type { Diagnostic } from '../syntax/diagnostic.js';
import type { Edit } from '../syntax/edit.js';
import { refused, type Attempt, type FileHole, type HoleOptions } from './attempt.js';
import { attemptLinked, type HoleToAttempt } from './linked-attempt.js';

const NOT_REACHED = 'Agda has not checked the code around this hole, because that waits for another hole.';

/** The holes of a file that Agda has loaded. */
export class LinkedHoles {
  readonly holes: readonly FileHole[];
  private readonly surroundings: Surroundings;
  /** What Agda has loaded now, unless questions have been asked in it since. */
  private fresh?: LoadedFile;

  /** The holes whose goals Agda could not read back as they were written. Their normal forms may lack the names at fault. */
  private readonly normalised = new Set<FileHole>();

  private constructor(
    private readonly file: LinkedFile,
    private readonly original: LoadedFile,
    source: string,
    tokens: readonly Token[],
  ) {
    this.surroundings = new Surroundings(source, tokens);
    this.holes = original.holes.map(({ from, to }) => ({
      name: this.surroundings.of({ from, to }).name,
      span: { from, to },
    }));
    this.fresh = original;
  }

  /** @throws AgdaFailure */
  static async open(
    session: AgdaSession,
    source: string,
    tokens: readonly Token[],
  ): Promise<LinkedHoles | { readonly fault: Diagnostic }> {
    const file = new LinkedFile(session, source, tokens);
    const loaded = await file.load([]);
    return 'fault' in loaded ? loaded : new LinkedHoles(file, loaded, source, tokens);
  }

  /** What is wrong with the file apart from its holes. */
  get faults(): Diagnostic[] {
    return [...this.original.errors];
  }

  /** @throws AgdaFailure */
  objection(answers: readonly Edit[]): Promise<string | undefined> {
    this.fresh = undefined;
    return this.file.objection(this.original, answers);
  }

  private async show({ id, ...span }: LoadedFile['holes'][number], form: GoalForm): Promise<ShownHole | undefined> {
    const { session } = this.file;
    const info = await unlessRefused(session.goal(id, form));
    const names = info && (await unlessRefused(primitiveNames(session, id)));
    return names && { id, info, names, faces: facesShown(names, id, info), ...this.surroundings.of(span) };
  }

  /** The wanted holes, each with those that it has to agree with. All are shown before any is probed, which renumbers them. */
  private async groups(loaded: LoadedFile, wanted: ReadonlyMap<FileHole, ReadonlySet<string>>) {
    const groups: (HoleToAttempt | FileHole)[][] = [];
    const seen = new Set<number>();
    for (const hole of wanted.keys()) {
      const first = loaded.holes.find(({ from }) => from === hole.span.from);
      if (first && seen.has(first.id)) continue;
      const [group, waiting]: [(HoleToAttempt | FileHole)[], number[]] = [[], first ? [first.id] : []];
      for (const id of waiting) {
        const place = loaded.holes.find((each) => each.id === id);
        const member = this.holes.find(({ span }) => span.from === place?.from);
        if (!place || !member || seen.has(id)) continue;
        seen.add(id);
        const shown = await this.show(place, this.normalised.has(member) ? 'Normalised' : 'AsIs');
        if (shown) group.push({ ...member, shown, banned: wanted.get(member) ?? new Set() });
        waiting.push(...neighboursShown(shown?.faces ?? []));
      }
      groups.push(group.length ? group.sort((a, b) => a.span.from - b.span.from) : [hole]);
    }
    return groups;
  }

  /**
   * Attempts the wanted holes, with some answers already in the file. Each comes with the cells that it must not use.
   * Holes that are solved together come as one list, which may hold more than were wanted.
   * @throws AgdaFailure if the file cannot be loaded again.
   */
  async *attempts(
    wanted: ReadonlyMap<FileHole, ReadonlySet<string>>,
    answers: readonly Edit[],
    options: HoleOptions,
    onStart?: (hole: FileHole) => void,
  ): AsyncGenerator<Attempt[], void, void> {
    const left = new Map(wanted);
    const own = ({ span }: FileHole) => this.holes.find((hole) => hole.span.from === span.from);
    while (left.size) {
      const loaded = (answers.length === 0 && this.fresh) || (await this.file.load(answers));
      this.fresh = undefined;
      if ('fault' in loaded) throw new AgdaFailure(`Agda no longer loads the file. ${loaded.fault.message}`);
      for (const group of await this.groups(loaded, left)) {
        const [members, shown] = [group.flatMap((hole) => own(hole) ?? []), group.filter((hole) => 'shown' in hole)];
        for (const hole of members) if (left.delete(hole) && !this.normalised.has(hole)) onStart?.(hole);
        try {
          const attempts = shown.length
            ? await attemptLinked(this.file.session, shown, options)
            : members.map((hole) => ({ ...refused(hole, NOT_REACHED), waitsOnHoles: true }));
          if (attempts.some(({ isUnreadable }) => isUnreadable) && members.some((hole) => !this.normalised.has(hole))) {
            for (const hole of members) this.normalised.add(hole);
            for (const hole of members) left.set(hole, wanted.get(hole) ?? new Set());
          } else yield attempts.map((attempt) => ({ ...attempt, hole: own(attempt.hole) ?? attempt.hole }));
        } catch (error) {
          if (!(error instanceof AgdaFailure)) throw error;
          // That Agda is gone. A new one loads the file for the holes that are left.
          yield members.map((hole) => ({ ...refused(hole, error.message), isFinal: true }));
          break;
        }
      }
    }
  }
}
