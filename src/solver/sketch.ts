import { both, equations, fixing, satisfiable, type Clause } from '../kernel/clause.js';
import { at } from '../kernel/collections.js';
import { identity, literal, ONE, restrictDim, ZERO, type Dim } from '../kernel/dim.js';
import { boundaryOn, fromFace, onFace } from '../kernel/face.js';
import { facesOfBox, fill, openBox, targetOf } from '../kernel/filler.js';
import { reduce } from '../kernel/reduce.js';
import { restrict, substitute, type Face, type Term } from '../kernel/term.js';
import { arityOf } from './puzzle.js';
import { sortedBy } from './sequences.js';

/** Finds a term for one hole, given the faces that are forced on it. */
export type HoleSolver = (arity: number, faces: readonly Face[]) => Term | undefined;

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
  if (head.kind !== 'filler') return solve(arity, faces);

  const to = targetOf(args);
  const box = openBox(head, args, arity);
  const parts = facesOfBox(box);
  const fromGoal = faces.flatMap((face) => insideBox(face, to, arity));
  // The goal speaks of a part only where the filler lies on that part or on one that it meets.
  const binding = fromGoal.flatMap((face) =>
    parts.flatMap((part) => {
      const where = both(face.where, part.where);
      return satisfiable(where) ? { where, term: restrict(face.term, where) } : [];
    }),
  );
  const forcedOn = (part: Face): Face[] =>
    knownOn([...binding, ...parts.filter((other) => other !== part)], part.where, arity + 1);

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
