import { dependsOn, varies } from '../../cubical/varying.js';
import { fixing, implies, type Endpoint } from '../../kernel/interval/clause.js';
import { constant, identity, join, literal, meet, ONE, type Dim } from '../../kernel/interval/dim.js';
import { facets } from '../../kernel/terms/face.js';
import { cubeOverLevel } from '../../kernel/terms/level.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { generic, restrict, substitute, type Face, type Term } from '../../kernel/terms/term.js';
import { transport } from '../../kernel/terms/transport.js';
import { levelOf } from '../../kernel/terms/universe.js';
import { fillAlong, solveFace, type DependentProblem, type DependentSolver } from './dependent-problem.js';

/** The cube of types, pulled towards a corner: all of it where `extent` is 1, and just the corner where that is 0. */
const towards = ({ type, arity }: DependentProblem, corner: Endpoint, extent: Dim, rest: Dim): Term =>
  substitute(
    type,
    identity(arity).map((dim) => (corner ? join(dim, rest) : meet(dim, extent))),
  );

/** A face that the goal leaves free is found first, for a level fills only a whole boundary. */
function inOneType(problem: DependentProblem, solve: DependentSolver): Term | undefined {
  const faces: Face[] = [];
  for (const where of facets(problem.arity)) {
    const stated = problem.faces.find((face) => implies(where, face.where));
    const face = stated ?? solveFace(solve, { ...problem, faces: [...problem.faces, ...faces] }, where);
    if (!face) return undefined;
    faces.push({ where, term: face.term });
  }
  return generic(cubeOverLevel(problem.type, problem.arity, faces));
}

/**
 * Fills a boundary over a cube of types, one corner of which has a low enough h-level. The faces are transported to that
 * corner, the level fills them there, and a `comp` carries the result back.
 */
export function byLevel(given: DependentProblem, solve: DependentSolver): Term | undefined {
  const problem = { ...given, type: levelOf(given.type) === undefined ? given.type : withLevel(given.type) };
  const { arity, faces } = problem;
  const cornerAt = (end: Endpoint) => substitute(problem.type, identity(arity).fill(constant(end)));
  const corner = ([0, 1] as const).find((end) => (levelOf(cornerAt(end)) ?? Infinity) <= arity);
  if (corner === undefined) return undefined;
  const type = withLevel(cornerAt(corner));
  if (!varies(problem.type)) return inOneType({ type, arity, faces }, solve);

  const [height, bound] = [arity, arity + 1];
  const inside = towards(problem, corner, literal(height), literal(height, 0));
  const line = substitute(inside, identity(arity + 1).with(height, join(literal(height), literal(bound, 0))));
  const sides = faces.map(({ where, term }) => {
    const moved = { bound, line: restrict(line, where), extent: literal(height), point: term };
    // The ends of a path meet nothing else, so the one at the corner can stay as it is.
    return { where, term: arity === 1 && !dependsOn(moved.line, bound) ? term : transport(moved) };
  });
  const atCorner = sides.map(({ where, term }) => ({ where, term: restrict(term, fixing(height, 0)) }));
  const base = inOneType({ type, arity, faces: atCorner }, solve);
  return base && fillAlong(inside, { from: 0, bound: height, sides, base }, ONE);
}

/** A face of a cube of types may be a type that has no level of its own, so the cube is left as it is written. */
const withLevel = (type: Term): Term =>
  type.head.kind === 'cell' && (type.head.level ?? Infinity) <= (levelOf(reduce(type)) ?? Infinity)
    ? type
    : reduce(type);
