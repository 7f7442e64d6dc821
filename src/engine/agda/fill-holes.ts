import { AgdaFailure } from '../../agda/link/protocol.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import { headsWithin } from '../../kernel/terms/term.js';
import type { Edit } from '../../syntax/edit.js';
import { at } from '../../util/collections.js';
import { withAnswers } from '../answered.js';
import type { AgdaFile } from './agda-file.js';
import { refused, type Attempt, type FileHole, type HoleOptions } from './attempt.js';
import type { LinkedHoles } from './linked-holes.js';

/** What became of a hole. It has an edit just if it is filled. */
export interface HoleOutcome extends Attempt {
  readonly edit?: Edit;
  /** The cells that the answer uses and the goal does not mention. */
  readonly extras?: readonly string[];
  /** The same without the library's lemmas, if it uses any. Agda cannot always infer their implicit arguments. */
  readonly inBoxes?: HoleOutcome;
}

export interface FillOptions extends HoleOptions {
  readonly onStart?: (hole: FileHole) => void;
  /** Called when the search for a hole ends. Agda has yet to check what it found. */
  readonly onAttempt?: (attempt: Attempt) => void;
}

/** After Agda refuses an answer, the cells that it chose to use are left out and the search runs again. */
const MAX_ANSWERS_FOR_A_HOLE = 3;
/** The text reader gets this share of the time, where it is only a second opinion. */
const SHARE_OF_THE_TEXT_READER = 0.2;

const unfilled = ({ hole, report, document, waitsOnHoles }: Attempt, reason: string): HoleOutcome => ({
  ...refused(hole, reason, report.ms),
  document,
  waitsOnHoles,
});

function proposal(file: AgdaFile, attempt: Attempt, boxes = false): HoleOutcome {
  const { hole, document, report } = attempt;
  if (!document || report.status !== 'solved') return attempt;
  const answered = withAnswers(document, [report]);
  const answer = file.place(hole, answered, document, boxes);
  if ('refusal' in answer) return unfilled(attempt, answer.refusal);
  const { faces, proof } = at(goalsOf(answered.problem), 0);
  const mentioned = headsWithin(faces.map(({ term }) => term));
  const extras = [...headsWithin(proof ? [proof] : [])].flatMap((head) =>
    head.kind === 'cell' && !mentioned.has(head) ? head.name : [],
  );
  const outcome = { ...attempt, report: { ...report, agda: answer.text }, edit: answer.edit, extras };
  const inBoxes = !boxes && document.agda?.lemmas ? proposal(file, attempt, true) : undefined;
  return inBoxes?.edit && inBoxes.edit.insert !== answer.edit.insert ? { ...outcome, inBoxes } : outcome;
}

export function fillFromText(file: AgdaFile, hole: FileHole, options: HoleOptions): HoleOutcome {
  const outcome = proposal(file, file.text.attempt(hole, options));
  if (outcome.report.status === 'solved') file.text.fill(hole, outcome.report.agda);
  return outcome;
}

/** The filling of a file that Agda has loaded. An answer counts once Agda has loaded the file with it in its hole. */
class LinkedFilling {
  readonly outcomes = new Map<FileHole, HoleOutcome>();
  private readonly refusals = new Map<FileHole, HoleOutcome[]>();

  constructor(
    private readonly file: AgdaFile,
    private readonly linked: LinkedHoles,
    private readonly wanted: readonly FileHole[],
    private readonly options: FillOptions,
  ) {}

  private get accepted(): Edit[] {
    return [...this.outcomes.values()].flatMap(({ edit }) => edit ?? []);
  }

  /** Checks the groups all at once, which is one load if all is well, and otherwise by halves. */
  private async check(groups: readonly (readonly HoleOutcome[])[]): Promise<void> {
    const proposals = groups.flat();
    if (proposals.length === 0) return;
    let objection;
    try {
      const said = await this.linked.objection([...this.accepted, ...proposals.flatMap(({ edit }) => edit ?? [])]);
      objection = said && `An answer was found, but Agda refuses it. ${said}`;
    } catch (error) {
      if (!(error instanceof AgdaFailure)) throw error;
      objection = `An answer was found, but it could not be checked. ${error.message}`;
    }
    if (objection && groups.length > 1) {
      await this.check(groups.slice(0, groups.length >> 1));
      return this.check(groups.slice(groups.length >> 1));
    }
    if (objection && proposals.some(({ inBoxes }) => inBoxes))
      return this.check([proposals.map((each) => each.inBoxes ?? each)]);
    for (const each of proposals) {
      if (objection)
        this.refusals.set(each.hole, [
          ...(this.refusals.get(each.hole) ?? []),
          { ...unfilled(each, objection), extras: each.extras },
        ]);
      this.outcomes.set(each.hole, objection ? unfilled(each, objection) : each);
    }
  }

  private async round(holes: readonly FileHole[]): Promise<void> {
    const banned = (hole: FileHole) => new Set(this.refusals.get(hole)?.flatMap(({ extras = [] }) => extras));
    const groups: HoleOutcome[][] = [];
    const { options } = this;
    for await (const attempts of this.linked.attempts(
      new Map(holes.map((hole) => [hole, banned(hole)])),
      this.accepted,
      options,
      options.onStart,
    )) {
      const own = attempts
        .filter(({ hole }) => this.wanted.includes(hole))
        .map((attempt) => proposal(this.file, attempt, options.boxes));
      const failed = own.find(({ edit }) => !edit);
      for (const outcome of own) {
        options.onAttempt?.(outcome);
        // Filling only some of the holes that have to agree could leave the others with no answer.
        const left = outcome.edit
          ? unfilled(outcome, 'It has to agree with another hole, which is not filled.')
          : outcome;
        this.outcomes.set(outcome.hole, this.refusals.get(outcome.hole)?.[0] ?? left);
      }
      if (!failed) groups.push(own);
    }
    await this.check(groups);
  }

  private open = (): FileHole[] => this.wanted.filter((hole) => !this.outcomes.get(hole)?.edit);

  async run(): Promise<void> {
    for (let holes = this.wanted; holes.length;) {
      const [filledBefore, refusedBefore] = [this.accepted.length, new Map(this.refusals)];
      await this.round(holes);
      holes = this.open().filter((hole) => {
        const refusals = this.refusals.get(hole) ?? [];
        const hasAnotherAnswer =
          refusals !== refusedBefore.get(hole) &&
          refusals.length < MAX_ANSWERS_FOR_A_HOLE &&
          !!refusals.at(-1)?.extras?.length;
        return hasAnotherAnswer || (this.accepted.length > filledBefore && this.outcomes.get(hole)?.waitsOnHoles);
      });
    }
    // The text reader knows a few forms that are not asked of Agda, and Agda can check its answers all the same.
    const options = { ...this.options, timeout: this.options.timeout * SHARE_OF_THE_TEXT_READER };
    const earlier = new Map(this.outcomes);
    const secondOpinions = this.open().flatMap((hole) =>
      this.outcomes.get(hole)?.isFinal ? [] : fillFromText(this.file, hole, options),
    );
    await this.check(secondOpinions.flatMap((outcome) => (outcome.edit ? [[outcome]] : [])));
    for (const [hole, outcome] of earlier) if (!this.outcomes.get(hole)?.edit) this.outcomes.set(hole, outcome);
  }
}

/** Searches for a term for each of the wanted holes. The outcomes are in their order. */
export async function fillHoles(
  file: AgdaFile,
  wanted: readonly FileHole[],
  options: FillOptions,
): Promise<HoleOutcome[]> {
  if (!file.linked)
    return wanted.map((hole) => {
      options.onStart?.(hole);
      const outcome = fillFromText(file, hole, options);
      options.onAttempt?.(outcome);
      return outcome;
    });
  const filling = new LinkedFilling(file, file.linked, wanted, {
    ...options,
    library: options.library ?? file.text.reader.library,
  });
  let failure = 'Agda did not get to this hole.';
  try {
    await filling.run();
  } catch (error) {
    if (!(error instanceof AgdaFailure)) throw error;
    failure = error.message;
  }
  return wanted.map((hole) => filling.outcomes.get(hole) ?? refused(hole, failure));
}
