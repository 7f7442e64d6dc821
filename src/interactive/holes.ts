import type { Answered } from '../engine/answered.js';
import type { GoalReport } from '../engine/report.js';
import { Run, type RunOptions } from '../engine/run.js';
import { compareClauses, implies } from '../kernel/interval/clause.js';
import { literal } from '../kernel/interval/dim.js';
import { goalsOf, type Goal } from '../kernel/terms/problem.js';
import type { Face, Head } from '../kernel/terms/term.js';
import { statedType, typingOf } from '../kernel/terms/universe.js';
import { forcedHoles } from '../solver/sketch.js';
import { typesOfHoles } from '../solver/varying/solve-over-types.js';
import type { CubeDocument } from '../syntax/cube/document.js';
import type { WrittenHole } from '../syntax/cube/environment.js';
import { at } from '../util/collections.js';
import { siteWithin, type FaceSite } from './face-site.js';
import { enter, viewInside, type TermView } from './term-view.js';

/** A `?` in a sketch, as a small goal of its own. */
export interface OpenHole {
  /** Its place among the holes of its sketch. */
  readonly number: number;
  readonly head: Head;
  readonly written: WrittenHole;
  /** The sides that lead to it, from the outside in. Empty if it is the whole proof. */
  readonly route: readonly string[];
  /** What the goal and its neighbours force on it, over `site.names`. */
  readonly faces: readonly Face[];
  readonly site: FaceSite;
}

function routesWithin(termView: TermView): (readonly [Head, readonly string[]])[] {
  return termView.rows.flatMap(({ part, term }) => {
    const inner = term?.head.hasHoles && enter(termView, part);
    if (!inner) return [];
    return term.head.kind === 'hole' ? [[term.head, inner.route] as const] : routesWithin(inner);
  });
}

/** A corner says nothing more than an edge that it lies on. */
const widest = (faces: readonly Face[]): Face[] =>
  faces
    .toSorted((a, b) => compareClauses(a.where, b.where))
    .filter((face, index, all) => !all.slice(0, index).some(({ where }) => implies(face.where, where)));

/** The holes in the proof of an item: the sides of each box, then its base. */
export function holesOf({ problem, holes }: CubeDocument, item: number): OpenHole[] {
  const goal = problem.items[item];
  if (goal?.kind !== 'goal' || !goal.proof?.head.hasHoles) return [];
  const routes = new Map(routesWithin(viewInside(goal.proof, goal.dims)));
  const types = new Map(problem.hasVaryingTypes ? typesOfHoles(goal.proof, goal.dims.length, statedType(goal)) : []);
  return forcedHoles(goal.proof, goal.dims.length, goal.faces)
    .flatMap(({ term: { head, args }, faces }) => {
      const written = holes.get(head);
      // The text and the box may number the same dimensions differently.
      const places = args.map((_, variable) => args.findIndex(({ key }) => key === literal(variable).key));
      // Of a box that reduces to one of its sides, only a slice of the hole is left, and no move is about that.
      if (!written || places.includes(-1)) return [];
      const names = places.map((place) => at(written.names, place));
      return {
        head,
        written,
        route: routes.get(head) ?? [],
        faces: widest(faces),
        site: siteWithin(problem, item, names, faces, types.get(head)),
      };
    })
    .map((hole, number) => ({ ...hole, number }));
}

/** Solves one hole for the boundary that is forced on it so far. The other holes play no part. */
export function solveHole(document: Answered, goalNumber: number, holeNumber: number, options: RunOptions): GoalReport {
  const { agda, problem, proved } = document;
  const goal = at(goalsOf(problem), goalNumber);
  const item = problem.items.indexOf(goal);
  const { site, faces } = at(holesOf(document, item), holeNumber);
  const typing = site.over ? typingOf(site.over) : { type: goal.type };
  const subgoal: Goal = { kind: 'goal', name: goal.name, dims: site.names, faces, ...typing };
  const items = problem.items.toSpliced(item, 0, subgoal);
  return new Run({ agda, problem: { ...problem, items } }, options, new Set(proved)).solve(subgoal);
}
