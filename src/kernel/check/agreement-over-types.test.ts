import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agdaComplaint, agdaComplaints, hasAgda } from '../../../test-support/agda.js';
import { literalAgda } from '../../../test-support/literal-agda.js';
import { boundaryOf, randomContortion, randomDim, randomFaces, SEED } from '../../../test-support/random-terms.js';
import { parse, print, solve } from '../../api.js';
import { readDocument } from '../../syntax/cube/document.js';
import { showTerm } from '../../syntax/cube/print.js';
import { termReader } from '../../syntax/cube/read-term.js';
import { ParseError } from '../../syntax/diagnostic.js';
import { showWhere } from '../../syntax/formula.js';
import { fixing } from '../interval/clause.js';
import { constant, ONE, ZERO } from '../interval/dim.js';
import { asComposition, fill } from '../terms/filler.js';
import { isFiller } from '../terms/head.js';
import { contextOf, goalsOf } from '../terms/problem.js';
import { reduce, simplify } from '../terms/reduce.js';
import { definition, restrict } from '../terms/term.js';
import { transport } from '../terms/transport.js';
import { typeUnder } from '../terms/universe.js';
import { checkProof } from './check.js';
import { isConstantOnExtent } from './typing.js';

const CELLS = `type A
type C
L : Type (i)[i = 0 -> A | i = 1 -> C]
B(a : A) : Type
f(a : A) : B(a)
g(a : A, b : B(a)) : B(a)
x : A  y : A  c : C
p : (i)[i = 0 -> x | i = 1 -> y]
q : (i)[i = 0 -> x | i = 1 -> y]
s : (i j)[i = 0 -> p(j) | i = 1 -> q(j) | j = 0 -> x | j = 1 -> y]
u : B(x)  v : B(y)
P : (i)[i = 0 -> u | i = 1 -> v] over B(p(i))
Q : (i)[i = 0 -> u | i = 1 -> v] over B(q(i))
S : (i j)[i = 0 -> P(j) | i = 1 -> Q(j) | j = 0 -> u | j = 1 -> v] over B(s(i, j))
H : (i)[i = 0 -> x | i = 1 -> c] over L(i)
---
`;
const TELESCOPE = `{C : Type} (L : A ≡ C) (B : A → Type) (f : (a : A) → B a) (g : (a : A) → B a → B a)
    {x y : A} {c : C} (p q : x ≡ y) (s : p ≡ q) {u : B x} {v : B y}
    (P : PathP (λ i → B (p i)) u v) (Q : PathP (λ i → B (q i)) u v)
    (S : PathP (λ i → PathP (λ j → B (s i j)) u v) P Q) (H : PathP (λ i → L i) x c)`;
const NAMES = ['i', 'j'];
const RUNS = Number(process.env.KANVAS_RUNS ?? 60) / 2;

const read = termReader(readDocument(CELLS).problem);
const cubes = ['P(i)', 'S(i, j)', 'H(i)', 'f(s(i, j))', 'g(q(i), Q(i))', 'f(hcomp (k)[i = 1 -> q(~k)] p(i))'].map(
  (text) => definition('', NAMES, read(text, NAMES)),
);

/** Well typed by construction: each box or transport is cut from a cube with one more dimension, along its own type. */
function randomTerm(arity, depth) {
  if (depth === 0) return randomContortion(cubes, arity).map(reduce);
  const inside = randomTerm(arity + 1, depth - 1);
  const target = fc.option(randomDim(arity), { freq: 2 });
  const box = fc.tuple(inside, randomFaces(arity), fc.constantFrom(0, 1), target).map(([cube, wheres, from, to]) => {
    const [sides, base] = [boundaryOf(cube, wheres), simplify(restrict(cube, fixing(arity, from)))];
    return simplify(fill({ from, bound: arity, sides, base, line: typeUnder(cube) }, to ?? constant(1 - from)));
  });
  const moved = fc.tuple(inside, randomDim(arity)).map(([cube, extent]) => {
    const parts = { bound: arity, line: typeUnder(cube), extent, point: simplify(restrict(cube, fixing(arity, 0))) };
    return simplify(transport(isConstantOnExtent(parts) ? parts : { ...parts, extent: ZERO }));
  });
  return fc.oneof(box, moved);
}

/** A face may be stated as the hcomp of transports that its comp unfolds to. */
const restated = (term) => (isFiller(term.head) ? fill(asComposition(term.head, term.args, 2), ONE) : term);

const validGoal = fc
  .tuple(fc.oneof(randomTerm(2, 1), randomTerm(2, 2)), randomFaces(2), fc.boolean())
  .map(([proof, wheres, unfold]) => {
    const faces = boundaryOf(proof, wheres).map(
      ({ where, term }) => `${showWhere(where, NAMES)} -> ${showTerm(unfold ? restated(term) : term, NAMES)}`,
    );
    return `? : (i j)[${faces.join(' | ')}] over ${showTerm(typeUnder(proof), NAMES)} = ${showTerm(proof, NAMES)}`;
  })
  // A side that no face satisfies cannot be written in Agda without its type.
  .filter((text) => !/[∧~][^[\]|()]*= 1 ->/.test(text));

const SLIPS = { p: 'q', q: 'p', P: 'Q', Q: 'P', u: 'v', '∧': '∨', '∨': '∧', '~': '', ') 0 ': ') i ' };

function broken([text, choice]) {
  const places = [...text.matchAll(/\b[pqPQu]\b|[∧∨~]|\) 0 /g)];
  if (places.length === 0) return text;
  const { 0: found, index } = places[choice % places.length];
  return text.slice(0, index) + SLIPS[found] + text.slice(index + found.length);
}

function judged(text) {
  try {
    const { problem, diagnostics, syntax } = readDocument(CELLS + text);
    const [goal] = goalsOf(problem);
    const fault = checkProof(contextOf(problem, goal, new Set()), 2, goal.faces, goal.proof);
    return { text, syntax: syntax.declarations.at(-1), fault, isValid: diagnostics.length === 0 };
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

const valid = fc.sample(validGoal, { seed: SEED, numRuns: RUNS }).flatMap(judged);
const changed = fc.sample(fc.tuple(validGoal, fc.nat()).map(broken), { seed: SEED + 1, numRuns: RUNS }).flatMap(judged);
const refused = changed.filter(({ isValid }) => !isValid);

test('the kernel accepts terms that are well typed by construction, and refuses many that are changed', () => {
  expect(valid).toHaveLength(RUNS);
  expect(valid.filter(({ isValid, fault }) => !isValid || fault).map(({ text }) => text)).toEqual([]);
  expect(refused.filter(({ fault }) => fault).length).toBeGreaterThan(RUNS / 2);
});

describe.skipIf(!hasAgda)('where types vary, Agda agrees with the kernel', () => {
  test('on the terms that the kernel accepts', async () => {
    const accepted = [...valid, ...changed].filter(({ fault }) => !fault).map(({ syntax }) => syntax);
    expect(await agdaComplaint(literalAgda(TELESCOPE, accepted))).toBe('');
  });

  test('as Kanvas prints them', async () => {
    const source = CELLS + valid.map(({ text }) => text).join('\n');
    const problem = parse(source);
    expect(await agdaComplaint(print(problem, solve(problem)))).toBe('');
  });

  test('on the terms that the kernel refuses', async () => {
    const faulty = changed.filter(({ fault }) => fault);
    const complaints = await agdaComplaints(faulty.map(({ syntax }) => literalAgda(TELESCOPE, [syntax])));
    faulty.forEach(({ text }, n) => expect(complaints[n], text).toMatch(/!=/));
  });
});
