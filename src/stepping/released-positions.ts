import { enter, viewInside, type TermView } from '../interactive/term-view.js';
import type { Goal } from '../kernel/terms/problem.js';
import { reduce } from '../kernel/terms/reduce.js';
import type { Head } from '../kernel/terms/term.js';
import { isNotation, rowsInOrder } from './build.js';
import { isDetailIn } from './pages.js';
import { isDetail, type Step } from './step.js';

// A link that names no theory counts its steps in another way than the timeline: it leaves the details out, it counts
// every subgoal that Box solved as part of the path, and it builds a definition as it is contorted where first used.

export interface TimelinePlace {
  readonly showsAll: boolean;
  readonly position: number;
}

export interface SteppedAnswer {
  readonly path: readonly Step[];
  readonly build: readonly Step[];
  readonly goal: Goal;
}

/** Box retells the subgoals that its answer needs, so the path does without those that it solved on the way. */
export const pathToPlay = (recorded: readonly Step[]): Step[] => recorded.filter(({ kind }) => kind !== 'assembled');

/** For each step of building that such a link counts, the step of `build` that puts the same part in place. */
function buildPositions({ goal: { proof, dims }, build }: SteppedAnswer): number[] {
  const positions: number[] = [];
  const seen = new Set<Head>();
  const visit = (termView: TermView | undefined, head: Head): void => {
    if (!termView?.filler) return;
    const rows = rowsInOrder(termView);
    for (const { part, term } of rows) {
      if (!term || isNotation(term) || seen.has(reduce(term).head)) continue;
      seen.add(reduce(term).head);
      visit(enter(termView, part), reduce(term).head);
    }
    const own = build.flatMap((step, position) =>
      'piece' in step && step.piece.head === head ? { step, position } : [],
    );
    const placings = own.filter(({ step }) => step.kind === 'place');
    rows.forEach(({ term }, row) => {
      // A contorted box may have more or fewer sides than its definition, so a side is also known by its cell.
      const alike = placings.filter(
        ({ step }, place) => 'piece' in step && rowsInOrder(step.piece.termView)[place]?.term?.head === term?.head,
      );
      const choices = placings.length === rows.length || alike.length === 0 ? placings : alike;
      const nearest = choices.findLast((each) => placings.indexOf(each) <= row) ?? choices[0];
      positions.push(nearest?.position ?? positions.at(-1) ?? 0);
    });
    if (termView.route.length) positions.push(own.at(-1)?.position ?? positions.at(-1) ?? 0);
  };
  if (proof) visit(viewInside(proof, dims), reduce(proof).head);
  return positions;
}

/** Where the step that such a link showed is now. `answer.path` is the path as it was recorded. */
export function placeOfReleased(
  { showsAll, position }: TimelinePlace,
  outline: readonly number[],
  answer?: SteppedAnswer,
): TimelinePlace {
  const inBuild = (searched: number, left: number): TimelinePlace => ({
    showsAll,
    position: searched + (answer ? (buildPositions(answer)[left] ?? answer.build.length - 1) : left),
  });
  if (showsAll || !answer) {
    let left = position;
    const found = outline.findIndex((step) => !isDetailIn(step) && left-- <= 0);
    return found >= 0 ? { showsAll, position: found } : inBuild(outline.length, left);
  }
  const [counted, played] = [answer.path.filter((step) => !isDetail(step)), pathToPlay(answer.path)];
  const step = counted[Math.max(position, 0)];
  if (!step) return inBuild(played.length, position - counted.length);
  return played.includes(step)
    ? { showsAll, position: played.indexOf(step) }
    : { showsAll: true, position: step.index ?? 0 };
}
