import { hasVaryingType } from '../../cubical/varying.js';
import { checkProof } from '../../kernel/check/check.js';
import { fixing, implies, type Clause, type Endpoint } from '../../kernel/interval/clause.js';
import { literal, ZERO, type Contortion } from '../../kernel/interval/dim.js';
import { facets } from '../../kernel/terms/face.js';
import { asApplication, partsAndArguments } from '../../kernel/terms/instance.js';
import { familiesOf, type Context, type Goal, type Problem } from '../../kernel/terms/problem.js';
import { generic, headsWithin, ONLY_TYPE, restrict, substitute } from '../../kernel/terms/term.js';
import type { Cell, Head, Term } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';
import { unless } from '../../util/unless.js';
import { provesGoal } from './check.js';
import { equationFrom, type Equation } from './equation.js';
import { congIn, isInScope, LAWS, type Law, type LemmaScope } from './laws.js';
import { Moves, type GivenEquation } from './moves.js';
import { throughNormalForm } from './normal-form.js';
import { ALONG, PathAlgebra, termOf, TooLongForLemmas, type Path } from './paths.js';
import { PathRewriter } from './rewriting.js';

/** A proof in the library's words. Applied to `dims`, it has the goal's boundary. */
export type Restatement = { readonly dims: Contortion } & (
  { readonly equation: Equation } | { readonly composite: readonly Path[] }
);

type Boundary = (facet: Clause) => Term;

const ENDS = [0, 1] as const;

/** The faces of a square, as paths, if an answer for it is to be applied to the variable `across` and then the other. */
function facesOf(algebra: PathAlgebra, square: Boundary, across: Endpoint, [first, second]: readonly Endpoint[]) {
  const along = across ? 0 : 1;
  const dims = [literal(across, first), literal(along, second)];
  const face = (variable: number, sign: Endpoint | undefined, end: Endpoint, otherSign: Endpoint | undefined) => {
    const edge = square(fixing(variable, end === sign ? 1 : 0));
    return algebra.read(substitute(edge, [literal(ALONG, otherSign), literal(ALONG, otherSign)]));
  };
  const faces = [
    ...ENDS.map((end) => face(across, first, end, second)),
    ...ENDS.map((end) => face(along, second, end, first)),
  ];
  return { dims, faces };
}

const isEquation = (faces: readonly Path[]): boolean => faces.slice(2).every(({ form }) => form === 'refl');

/** Agda can infer the type of such a square from its name and its arguments. */
const isSaidWithoutLambda = (head: Head): head is Cell =>
  head.kind === 'cell' &&
  head.arity === 2 &&
  (head.origin.kind === 'declared' || asApplication(generic(head))?.dims.length === 2);

/** The equations among the cells that the proof uses. The solver has picked them, so few are of no use. */
function equationsIn(algebra: PathAlgebra, heads: Iterable<Head>): GivenEquation[] {
  return [...heads].filter(isSaidWithoutLambda).flatMap((head) => {
    const { faces } = facesOf(algebra, (facet) => restrict(generic(head), facet), 0, [1, 1]);
    return isEquation(faces) && !hasVaryingType(generic(head)) ? { given: head, sides: faces.slice(0, 2) } : [];
  });
}

function byFillers(algebra: PathAlgebra, scope: LemmaScope, faces: readonly Path[]): Equation[] {
  const { form, parts: paths } = at(faces, 1);
  const laws = form !== 'compose' ? [] : paths.length > 2 ? [LAWS.doubleFiller] : [LAWS.filler, LAWS.otherFiller];
  return laws
    .filter((law) => isInScope(law, scope) && law.faces(algebra, paths).every((face, place) => face === faces[place]))
    .map((law) => ({ form: 'reason', reason: { law, paths }, isBackwards: false }));
}

function ofSquare(context: Context, goal: Goal, proof: Term, heads: Set<Head>, scope: LemmaScope): Restatement[] {
  const found: Restatement[] = [];
  // The proof's own faces are equal to these, but may be written as no composite is.
  const stated: Boundary = (facet) =>
    goal.faces.find(({ where }) => implies(facet, where))?.term ?? restrict(proof, facet);
  for (const across of ENDS)
    for (const signs of [
      [1, 1],
      [0, 1],
      [1, 0],
      [0, 0],
    ] as const) {
      const algebra = new PathAlgebra();
      const { dims, faces } = facesOf(algebra, stated, across, signs);
      const equations = byFillers(algebra, scope, faces);
      const [start, end] = [at(faces, 0), at(faces, 1)];
      // A search costs far more than a look at the fillers, so an equation is read backwards only if it is written so.
      const isWorthASearch = signs[0] === 1 && (signs[1] === 1 || [start, end].some(({ form }) => form === 'sym'));
      if (isEquation(faces) && start !== end && isWorthASearch) {
        const moves = new Moves(algebra, scope, equationsIn(algebra, heads));
        const rewrites = new PathRewriter(moves).between(start, end) ?? throughNormalForm(moves, start, end);
        if (rewrites) equations.push(equationFrom(rewrites));
      }
      for (const equation of equations)
        if (provesGoal(context, goal, algebra, equation, dims)) found.push({ equation, dims });
    }
  return found;
}

/** The path as one row of the paths in it, with no step through `refl`. */
function ofPath(context: Context, goal: Goal, proof: Term): Restatement[] {
  const algebra = new PathAlgebra();
  const flattened = (path: Path): Path[] => {
    if (path.form === 'sym')
      return flattened(at(path.parts, 0))
        .reverse()
        .map((part) => algebra.sym(part));
    if (path.form === 'cong') return flattened(at(path.parts, 0)).map((part) => algebra.cong(path.family, part));
    return path.form === 'compose' ? path.parts.flatMap(flattened) : path.form === 'refl' ? [] : [path];
  };
  const composite = flattened(algebra.read(substitute(proof, [literal(ALONG)])));
  if (composite.length === 0) return [];
  const whole = termOf(composite.reduceRight((rest, first) => algebra.compose(first, rest)));
  return checkProof(context, 1, goal.faces, substitute(whole, [ZERO, literal(0)]))
    ? []
    : [{ composite, dims: [literal(0)] }];
}

function search(problem: Problem, goal: Goal, proof: Term, scope: LemmaScope): Restatement[] {
  const arity = goal.dims.length;
  const isWhole = facets(arity).every((facet) => goal.faces.some(({ where }) => implies(facet, where)));
  if (!isWhole || goal.over || arity < 1 || arity > 2) return [];
  const heads = headsWithin([proof, ...goal.faces.map(({ term }) => term)], undefined, partsAndArguments);
  const context: Context = {
    theory: problem.theory,
    cells: [...heads].filter((head) => head.kind === 'cell'),
    families: familiesOf(problem),
    type: goal.type ?? ONLY_TYPE,
  };
  const restate = () => (arity === 1 ? ofPath(context, goal, proof) : ofSquare(context, goal, proof, heads, scope));
  return unless(TooLongForLemmas, restate) ?? [];
}

/** The page prints a proof again at each change of its width. */
const known = new WeakMap<Goal, Map<string, Restatement[]>>();

/**
 * Other proofs of a goal that has one, made of the library's lemmas. The kernel has passed each. A goal that leaves a
 * face free gets none, because its statement in Agda has the face that the proof gave it.
 */
export function restatements(problem: Problem, goal: Goal, proof: Term, scope: LemmaScope): Restatement[] {
  const usable = Object.values<Law>(LAWS).map((law) => isInScope(law, scope));
  const key = [proof.key, ...usable, scope.has(congIn(scope.library))].join();
  return cached(
    cached(known, goal, () => new Map<string, Restatement[]>()),
    key,
    () => search(problem, goal, proof, scope),
  );
}
