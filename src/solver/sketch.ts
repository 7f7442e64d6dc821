import { boundaryOn, fromFace } from '../cubical/faces.js';
import { both, equations, fixing, satisfiable, type Clause } from '../kernel/interval/clause.js';
import { identity, literal, ONE, restrictDim, ZERO, type Dim } from '../kernel/interval/dim.js';
import { onFace } from '../kernel/terms/face.js';
import { facesOfBox, fill, openBox, targetOf } from '../kernel/terms/filler.js';
import { isLeaf } from '../kernel/terms/head.js';
import { reduce } from '../kernel/terms/reduce.js';
import { restrict, substitute, type Face, type Term, type Head } from '../kernel/terms/term.js';
import { at } from '../util/collections.js';
import { sortedBy } from '../util/sequences.js';
import { arityOf } from './core/boundary-problem.js';

/** Finds a term for one hole, given the faces that are forced on it. */
export type HoleSolver = (arity: number, faces: readonly Face[], hole: Head) => Term | undefined;

/** What a face of `fill … -> to` says about the inside of the box, whose direction is the variable `arity`. */
function insideBox(face: Face, to: Dim, arity: number): Face[] {
  const reach = restrictDim(to, face.where);
  if (reach === ZERO || reach === ONE) {
    return [{ where: both(face.where, fixing(arity, reach === ONE ? 1 : 0)), term: face.term }];
  }
  const [equation, another] = reach.clauses.flatMap(equations);
  if (!equation || another) return [];
  const [variable, end] = equation;
  return [{ where: face.where, term: substitute(face.term, identity(arity).with(variable, literal(arity, end))) }];
}

/** The parts of the faces that are free of holes. A face with a hole in it may still have a known edge. */
function knownOn(faces: readonly Face[], where: Clause, arity: number): Face[] {
  return boundaryOn(faces, where, arity).filter((face) => !reduce(face.term).head.hasHoles);
}

/** What the faces of a filler and the other parts of its box, as they then stand, force on one part. */
function forcing(parts: readonly Face[], faces: readonly Face[], to: Dim, arity: number): (part: Face) => Face[] {
  const fromGoal = faces.flatMap((face) => insideBox(face, to, arity));
  // The goal speaks of a part only where the filler lies on that part or on one that it meets.
  const binding = fromGoal.flatMap((face) =>
    parts.flatMap((part) => {
      const where = both(face.where, part.where);
      return satisfiable(where) ? { where, term: restrict(face.term, where) } : [];
    }),
  );
  return (part) => knownOn([...binding, ...parts.filter((other) => other !== part)], part.where, arity + 1);
}

/** A hole and the boundary that is forced on it, in the variables of the face that it stands on. */
export interface ForcedHole {
  readonly term: Term;
  readonly faces: readonly Face[];
}

export function forcedHoles(sketch: Term, arity: number, faces: readonly Face[]): ForcedHole[] {
  const { head, args } = sketch;
  if (!head.hasHoles) return [];
  if (isLeaf(head)) return [{ term: sketch, faces }];
  const parts = facesOfBox(openBox(head, args, arity));
  const forcedOn = forcing(parts, faces, targetOf(args), arity);
  return parts.flatMap((part) =>
    forcedHoles(onFace(part.term, part.where, arity + 1), arityOf(part.where, arity + 1), forcedOn(part)),
  );
}

/**
 * Fills the holes of a sketch, the most constrained first, each with the boundary that its neighbours force on it.
 * A hole is not reopened when a later one fails.
 */
export function completeSketch(
  sketch: Term,
  arity: number,
  faces: readonly Face[],
  solve: HoleSolver,
): Term | undefined {
  const { head, args } = sketch;
  if (!head.hasHoles) return sketch;
  if (isLeaf(head)) return solve(arity, faces, head);

  const to = targetOf(args);
  const box = openBox(head, args, arity);
  const parts = facesOfBox(box);
  const forcedOn = forcing(parts, faces, to, arity);

  for (;;) {
    const unfinished = parts.filter((part) => part.term.head.hasHoles);
    const [part] = sortedBy(unfinished, (each) => -forcedOn(each).length);
    if (!part) return fill({ ...box, sides: parts.slice(0, -1), base: at(parts, parts.length - 1).term }, to);
    const { where, term } = part;
    const done = completeSketch(onFace(term, where, arity + 1), arityOf(where, arity + 1), forcedOn(part), solve);
    if (!done) return undefined;
    parts[parts.indexOf(part)] = { where, term: fromFace(done, where, arity + 1) };
  }
}
