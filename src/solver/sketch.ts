import { boundaryOn, fromFace } from '../cubical/faces.js';
import { both, equations, fixing, implies, satisfiable, type Clause } from '../kernel/interval/clause.js';
import { identity, literal, ONE, restrictDim, ZERO, type Dim } from '../kernel/interval/dim.js';
import { onFace } from '../kernel/terms/face.js';
import { asComposition, asLid, facesOfBox, fill, openBox, targetOf, type OpenBox } from '../kernel/terms/filler.js';
import { isLeaf } from '../kernel/terms/head.js';
import { reduce, simplify } from '../kernel/terms/reduce.js';
import { restrict, substitute, type Face, type Head, type Term } from '../kernel/terms/term.js';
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

/** Where a lid has no side under it, it is a lid still. So it equals a composite there only if it has the same parts. */
function whereLeftOut(face: Face, box: OpenBox, arity: number): Face[] {
  const { head, args } = reduce(face.term);
  if (isLeaf(head) || (box.line && !head.line) || box.sides.some(({ where }) => implies(face.where, where))) return [];
  return facesOfBox((box.line ? asLid : asComposition)(head, args, arity)).map(({ where, term }) => ({
    where: both(where, face.where),
    term,
  }));
}

/** What the faces of a filler and the other parts of its box, as they then stand, force on one part. */
function forcing(
  box: OpenBox,
  parts: readonly Face[],
  faces: readonly Face[],
  to: Dim,
  arity: number,
): (part: Face) => Face[] {
  const isComposition = to === ONE && box.from === 0;
  const fromGoal = faces.flatMap((face) => [
    ...insideBox(face, to, arity),
    ...(isComposition ? whereLeftOut(face, box, arity) : []),
  ]);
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
  readonly arity: number;
  readonly faces: readonly Face[];
}

export function forcedHoles(sketch: Term, arity: number, faces: readonly Face[]): ForcedHole[] {
  const { head, args } = sketch;
  if (!head.hasHoles) return [];
  if (isLeaf(head)) return [{ term: sketch, arity, faces }];
  const box = openBox(head, args, arity);
  const parts = facesOfBox(box);
  const forcedOn = forcing(box, parts, faces, targetOf(args), arity);
  return parts.flatMap((part) =>
    forcedHoles(onFace(part.term, part.where, arity + 1), arityOf(part.where, arity + 1), forcedOn(part)),
  );
}

const withParts = (box: OpenBox, parts: readonly Face[], to: Dim): Term =>
  fill({ ...box, sides: parts.slice(0, -1), base: at(parts, parts.length - 1).term }, to);

/** The sketch with a term in one of its holes. The term is in the variables of the face that the hole stands on. */
export function plugged(sketch: Term, arity: number, hole: Head, filling: Term): Term {
  const { head, args } = sketch;
  if (isLeaf(head) || !head.hasHoles) return head === hole ? filling : sketch;
  const box = openBox(head, args, arity);
  const parts = facesOfBox(box).map(({ where, term }) => {
    if (!term.head.hasHoles) return { where, term };
    const part = plugged(onFace(term, where, arity + 1), arityOf(where, arity + 1), hole, filling);
    return { where, term: fromFace(part, where, arity + 1) };
  });
  return withParts(box, parts, targetOf(args));
}

/** What a finished proof has in the place of each hole, as far as it has the shape of the sketch. */
export function counterparts(sketch: Term, arity: number, proof: Term): (readonly [Head, Term])[] {
  const { head, args } = sketch;
  if (!head.hasHoles) return [];
  if (isLeaf(head)) return [[head, proof]];
  const other = reduce(proof);
  if (isLeaf(other.head) || other.head.from !== head.from || targetOf(other.args).key !== targetOf(args).key) return [];
  // Where the proof leaves a side out, the inside of its box has the natural filler.
  const inside = fill(openBox(other.head, other.args, arity), literal(arity));
  return facesOfBox(openBox(head, args, arity)).flatMap(({ where, term }) =>
    counterparts(onFace(term, where, arity + 1), arityOf(where, arity + 1), simplify(onFace(inside, where, arity + 1))),
  );
}

/** Fills each hole once, the most constrained first, with the boundary that its neighbours then force on it. */
export function completeInOnePass(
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
  const forcedOn = forcing(box, parts, faces, to, arity);

  for (;;) {
    const unfinished = parts.filter((part) => part.term.head.hasHoles);
    const [part] = sortedBy(unfinished, (each) => -forcedOn(each).length);
    if (!part) return withParts(box, parts, to);
    const { where, term } = part;
    const done = completeInOnePass(onFace(term, where, arity + 1), arityOf(where, arity + 1), forcedOn(part), solve);
    if (!done) return undefined;
    parts[parts.indexOf(part)] = { where, term: fromFace(done, where, arity + 1) };
  }
}
