import { facesShown, neighboursShown } from '../../agda/link/faces.js';
import { Program } from '../../agda/link/hole-reader.js';
import { LinkedFile, type LoadedFile } from '../../agda/link/linked-file.js';
import { primitiveNames, unlessRefused } from '../../agda/link/probe.js';
import { AgdaFailure } from '../../agda/link/protocol.js';
import type { AgdaSession, GoalForm } from '../../agda/link/session.js';
import type { ShownHole } from '../../agda/link/shown-hole.js';
import { Surroundings } from '../../agda/link/surroundings.js';
import { mayHaveBoundary } from '../../agda/link/types.js';
import type { AgdaToken } from '../../agda/parse/tokens.js';
import type { Diagnostic } from '../../syntax/diagnostic.js';
import type { Edit } from '../../syntax/edit.js';
import { refused, type Attempt, type FileHole, type HoleOptions } from './attempt.js';
import { attemptLinked, type HoleToAttempt } from './linked-attempt.js';

const NOT_REACHED = 'Agda has not checked the code around this hole, because that waits for another hole.';

/** Holes, each with the cells that its answer must not use. */
type Bans = ReadonlyMap<FileHole, ReadonlySet<string>>;

/** The holes of a file that Agda has loaded. */
export class LinkedHoles {
  readonly holes: readonly FileHole[];
  private readonly surroundings: Surroundings;
  /** What Agda has loaded now, unless questions have been asked in it since. */
  private fresh?: LoadedFile;

  private constructor(
    private readonly file: LinkedFile,
    private readonly original: LoadedFile,
    source: string,
    tokens: readonly AgdaToken[],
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
    tokens: readonly AgdaToken[],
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
    if (!names) return undefined;
    return { id, info, names, faces: facesShown(names, id, info), ...this.surroundings.of(span) };
  }

  /** A hole and all that it has to agree with, in the order of the file. Empty if Agda has not checked that hole. */
  private async groupOf(loaded: LoadedFile, first: FileHole, bans: Bans, form: GoalForm): Promise<HoleToAttempt[]> {
    const group: HoleToAttempt[] = [];
    const ids = new Set(loaded.holes.flatMap(({ id, from }) => (from === first.span.from ? id : [])));
    for (const id of ids) {
      const place = loaded.holes.find((each) => each.id === id);
      const hole = this.holes.find(({ span }) => span.from === place?.from);
      const shown = place && hole && (await this.show(place, form));
      if (shown) group.push({ hole, shown, banned: bans.get(hole) ?? new Set() });
      for (const neighbour of neighboursShown(shown?.faces ?? [])) ids.add(neighbour);
    }
    return group.sort((a, b) => a.hole.span.from - b.hole.span.from);
  }

  /** Agda remembers the names that it has printed, and those of one hole could hide the variables of the next. */
  private async loadAfresh(answers: readonly Edit[]): Promise<LoadedFile> {
    const loaded = (answers.length === 0 && this.fresh) || (await this.file.load(answers));
    this.fresh = undefined;
    if ('fault' in loaded) throw new AgdaFailure(`Agda no longer loads the file. ${loaded.fault.message}`);
    return loaded;
  }

  /** The holes that are plainly programs. A file may have many, and they are told apart without a load for each. */
  private async programsAmong(holes: readonly FileHole[], answers: readonly Edit[]): Promise<Set<FileHole>> {
    const programs = new Set<FileHole>();
    for (const place of holes.length > 2 ? (await this.loadAfresh(answers)).holes : []) {
      const hole = holes.find(({ span }) => span.from === place.from);
      const shown = hole && (await this.show(place, 'AsIs'));
      if (!shown || shown.faces.length || mayHaveBoundary(shown.info.type)) continue;
      const normal = await unlessRefused(this.file.session.goal(place.id, 'Normalised'));
      if (normal && !mayHaveBoundary(normal.type)) programs.add(hole);
    }
    return programs;
  }

  /**
   * Attempts the wanted holes, with some answers already in the file. Holes that are solved together come as one list,
   * which may hold more than were wanted.
   * @throws AgdaFailure if the file cannot be loaded again.
   */
  async *attempts(
    wanted: Bans,
    answers: readonly Edit[],
    options: HoleOptions,
    onStart?: (hole: FileHole) => void,
  ): AsyncGenerator<Attempt[], void, void> {
    const left = new Set(wanted.keys());
    const programs = await this.programsAmong([...left], answers);
    for (const first of left) {
      onStart?.(first);
      let attempts: Attempt[] = [{ ...refused(first, new Program().message), isFinal: true }];
      // A goal's normal form is longer, but it may lack the names that Agda could not read back.
      for (const form of programs.has(first) ? [] : (['AsIs', 'Normalised'] as const)) {
        const loaded = await this.loadAfresh(answers);
        try {
          const group = await this.groupOf(loaded, first, wanted, form);
          attempts = group.length
            ? await attemptLinked(this.file.session, group, options)
            : [{ ...refused(first, NOT_REACHED), waitsOnHoles: true }];
        } catch (error) {
          if (!(error instanceof AgdaFailure)) throw error;
          // That Agda is gone. A new one loads the file for the holes that are left.
          attempts = [{ ...refused(first, error.message), isFinal: true }];
        }
        if (!attempts.some(({ isUnreadable }) => isUnreadable)) break;
      }
      for (const { hole } of attempts) left.delete(hole);
      yield attempts;
    }
  }
}
