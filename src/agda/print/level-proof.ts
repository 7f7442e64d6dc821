import { fixing, members, type Variable } from '../../kernel/interval/clause.js';
import { identity, literal, meet, ONE, ZERO, type Contortion, type Dim } from '../../kernel/interval/dim.js';
import { facets } from '../../kernel/terms/face.js';
import { fill } from '../../kernel/terms/filler.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply, cell, generic, restrict, substitute } from '../../kernel/terms/term.js';
import type { Cell, Face, Head, Term } from '../../kernel/terms/term.js';
import { typingOf, levelOf } from '../../kernel/terms/universe.js';
import { cached, range } from '../../util/collections.js';

// Agda knows an h-level as a function from two parallel points, paths or squares to a cube between them. This builds any
// other cube that the level gives from that function and boxes, so that no lemma of a library is needed.

/** An argument of that function: a term under a λ for some variables. */
export interface LevelArgument {
  readonly term: Term;
  readonly binds: readonly Variable[];
}

/** A use of the level's proof, or of a contractible type's centre. Its last `own` dimensions follow the arguments. */
export interface LevelUse {
  /** In the form in which its level is declared. */
  readonly type: Term;
  readonly args: readonly LevelArgument[];
  readonly own: number;
}

const uses = new WeakMap<Head, LevelUse>();

/** Nothing unless the head was made here. */
export const levelUseOf = (head: Head): LevelUse | undefined => uses.get(head);

/** A cell that prints as a use of the level, over `outer` variables that its arguments may mention and then its own. */
function using(use: LevelUse, outer: number, own: Contortion): Term {
  const { type, over } = typingOf(use.type);
  const head = cell('', range(outer + use.own).map(String), [], type, undefined, { over });
  uses.set(head, use);
  return apply(head, [...identity(outer), ...own]);
}

const point = (term: Term): LevelArgument => ({ term, binds: [] });

const lid = (bound: Variable, sides: readonly Face[], base: Term, to = ONE): Term =>
  fill(
    { from: 0, bound, sides: sides.map(({ where, term }) => ({ where, term: simplify(restrict(term, where)) })), base },
    to,
  );

const facetsOf = (variables: readonly Variable[]) =>
  variables.flatMap((variable) => [fixing(variable, 0), fixing(variable, 1)]);

/** With some of `count` variables changed. */
const moved = (term: Term, count: number, variables: readonly Variable[], to: (dim: Dim) => Dim): Term =>
  simplify(
    substitute(
      term,
      identity(count).map((dim, variable) => (variables.includes(variable) ? to(dim) : dim)),
    ),
  );

/** The cube from one cube to another that has the same boundary in `inner`, at `along`. All are over `count` variables. */
function between(
  type: Term,
  [first, second]: readonly [Term, Term],
  inner: readonly Variable[],
  along: Dim,
  count: number,
): Term {
  const use = (args: readonly LevelArgument[]) =>
    using({ type, args, own: 1 + inner.length }, count, [along, ...inner.map((each) => literal(each))]);
  const [start, end] = [ZERO, ONE].map((place) => moved(first, count, inner, () => place)) as [Term, Term];
  const ends = [first, second].map((term) => ({ term, binds: inner }));
  if (inner.length < 2) return use(inner.length ? [point(start), point(end), ...ends] : ends);
  // The level speaks only of globes. Shrinking the first cube to its corner turns the second into one.
  const [k, l] = [count, count + 1];
  const shrunk = (by: Dim) => moved(first, count, inner, (dim) => meet(dim, by));
  const globe = (to: Dim) =>
    lid(
      l,
      facetsOf(inner).map((where) => ({ where, term: shrunk(literal(l, 0)) })),
      second,
      to,
    );
  const flat = inner.flatMap((_, depth) => [0, 1].map(() => ({ term: start, binds: inner.slice(0, depth) })));
  const [direction = 0] = members(along.variables);
  const sides = [
    { where: fixing(direction, 0), term: shrunk(literal(k)) },
    { where: fixing(direction, 1), term: globe(literal(k, 0)) },
    ...facetsOf(inner).map((where) => ({ where, term: shrunk(literal(k)) })),
  ];
  return lid(k, sides, use([...flat, { term: start, binds: inner }, { term: globe(ONE), binds: inner }]));
}

function construct(cube: Cell, type: Term): Term {
  const { arity } = cube;
  const level = levelOf(type) ?? 0;
  const whole = generic(cube);
  const faceAt = (where: Face['where']) => simplify(restrict(whole, where));
  if (level === 0) {
    const centre = using({ type, args: [], own: 0 }, 0, []);
    const sides = facets(arity).map((where) => ({
      where,
      term: using({ type, args: [point(faceAt(where))], own: 1 }, arity, [literal(arity)]),
    }));
    return arity ? lid(arity, sides, centre) : centre;
  }
  const [outer, inner] = [range(arity - level + 1), range(arity).slice(arity - level + 1)];
  const ends = [faceAt(fixing(0, 0)), faceAt(fixing(0, 1))] as const;
  const isConstantRound = facetsOf(inner).every((where) => !(faceAt(where).variables & 1));
  if (outer.length === 1 && isConstantRound) return between(type, ends, inner, literal(0), arity);
  // Some cube has the right faces in the inner dimensions: the one at a corner, carried out to each place.
  const [k, l] = [arity, arity + 1];
  const corner = moved(whole, arity, outer, () => ZERO);
  const carrying = moved(whole, arity, outer, (dim) => meet(dim, literal(l)));
  const guess = inner.length
    ? lid(
        l,
        facetsOf(inner).map((where) => ({ where, term: carrying })),
        corner,
      )
    : corner;
  const sides = [
    ...facetsOf(outer).map((where) => ({
      where,
      term: between(type, [restrict(guess, where), faceAt(where)], inner, literal(k), arity + 1),
    })),
    ...facetsOf(inner).map((where) => ({ where, term: faceAt(where) })),
  ];
  return lid(k, sides, guess);
}

const constructions = new WeakMap<Head, Term>();

/** A term whose head is a cube by level, as boxes and uses of the level's proof. Any other term is left as it is. */
export function withLevelSpeltOut(term: Term): Term {
  const { head, args } = term;
  if (head.kind !== 'cell' || head.origin.kind !== 'level') return term;
  const { witness } = head.origin;
  return substitute(
    cached(constructions, head, () => construct(head, witness)),
    args,
  );
}
