import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agdaComplaint, agdaComplaints, hasAgda } from '../../../test-support/agda.js';
import { literalAgda } from '../../../test-support/literal-agda.js';
import { boundaryOf, randomApplication, randomFaces, randomTerm, SEED } from '../../../test-support/random-terms.js';
import { readDocument } from '../../syntax/cube/document.js';
import { showTerm } from '../../syntax/cube/print.js';
import { termReader } from '../../syntax/cube/read-term.js';
import { showWhere } from '../../syntax/formula.js';
import { ONE } from '../interval/dim.js';
import { asComposition, fill } from '../terms/filler.js';
import { cellsOf, contextOf, familiesOf, goalsOf } from '../terms/problem.js';
import { reduce } from '../terms/reduce.js';
import { checkProof } from './check.js';

const CELLS = `type A : prop
f(a : A) : A
op(a b : A) : A
H(a : A) : (i)[i = 0 -> f(a) | i = 1 -> a]
x : ()[]  y : ()[]
p : (i)[i = 0 -> x | i = 1 -> y]
q : (i)[i = 0 -> x | i = 1 -> y]
s : (i j)[i = 0 -> p(j) | i = 1 -> q(j) | j = 0 -> x | j = 1 -> y]
---
`;
const TELESCOPE = `(prop : (a b : A) → a ≡ b) (f : A → A) (op : A → A → A) (H : (a : A) → f a ≡ a)
    {x y : A} (p q : x ≡ y) (s : p ≡ q)`;
const NAMES = ['i', 'j'];
const RUNS = Number(process.env.KANVAS_RUNS ?? 60);

const context = readDocument(CELLS).problem;
const [cells, families] = [cellsOf(context).slice(2), familiesOf(context)];
const madeCells = [
  'f(p)(i)',
  'H(q)(i, j)',
  'op(p, q)(i, j)',
  'f(hcomp (k)[i = 0 -> x | i = 1 -> q(~k)] p(i))',
  'level A (k)[k = 0 -> x | k = 1 -> y](i)',
].map((text) => reduce(termReader(context)(text, NAMES)).head);

const randomProof = fc.oneof(
  randomTerm(cells, 2, 1),
  randomTerm(cells, 2, 2),
  randomTerm(madeCells, 2, 1),
  randomApplication(families, [...cells, ...madeCells], 2),
);

/** A face may be stated as the hcomp that its filler unfolds to, so that equality has work to do. */
const restated = (term) => (term.head.kind === 'filler' ? fill(asComposition(term.head, term.args, 2), ONE) : term);

const validGoal = fc.tuple(randomProof, randomFaces(2), fc.boolean()).map(([proof, wheres, unfold]) => {
  const faces = boundaryOf(proof, wheres).map(({ where, term }) => {
    return `${showWhere(where, NAMES)} -> ${showTerm(unfold ? restated(term) : term, NAMES)}`;
  });
  return `? : (i j)[${faces.join(' | ')}] = ${showTerm(proof, NAMES)}`;
});

const SLIPS = { p: 'q', q: 'p', x: 'y', y: 'x', '∧': '∨', '∨': '∧', '~': '', 'fill 0': 'fill 1', 'fill 1': 'fill 0' };

/** One small change to a term. Conditions are left alone, for Agda refuses some patterns that mean something. */
function broken([text, choice]) {
  const places = [...text.matchAll(/\b[pqxy]\b|fill [01]|[∧∨~](?![^[\]|()]*= 1 ->)/g)];
  if (places.length === 0) return text;
  const { 0: found, index } = places[choice % places.length];
  return text.slice(0, index) + SLIPS[found] + text.slice(index + found.length);
}

function judged(text) {
  const { problem, diagnostics, syntax } = readDocument(CELLS + text);
  const [goal] = goalsOf(problem);
  const fault = checkProof(contextOf(problem, goal, new Set()), 2, goal.faces, goal.proof);
  return { text, syntax: syntax.declarations.at(-1), fault, isValid: diagnostics.length === 0 };
}

const valid = fc.sample(validGoal, { seed: SEED, numRuns: RUNS }).map(judged);
const changed = fc.sample(fc.tuple(validGoal, fc.nat()).map(broken), { seed: SEED + 1, numRuns: RUNS }).map(judged);

test('the kernel accepts terms that are well formed by construction', () => {
  expect(valid.filter(({ isValid, fault }) => !isValid || fault).map(({ text }) => text)).toEqual([]);
});

describe.skipIf(!hasAgda)('Agda agrees with the kernel', () => {
  test('on the terms that the kernel accepts', async () => {
    const accepted = [...valid, ...changed].filter(({ fault }) => !fault);
    expect(
      await agdaComplaint(
        literalAgda(
          TELESCOPE,
          accepted.map(({ syntax }) => syntax),
        ),
      ),
    ).toBe('');
  });

  const refused = changed.filter(({ isValid }) => !isValid);

  test('and many of the changed terms are refused', () => {
    expect(refused.length).toBeGreaterThan(RUNS / 2);
  });

  test('on the terms that the kernel refuses', async () => {
    const complaints = await agdaComplaints(refused.map(({ syntax }) => literalAgda(TELESCOPE, [syntax])));
    refused.forEach(({ text, fault }, n) => {
      expect(fault?.kind, text).toBe('clash');
      expect(complaints[n], text).toMatch(/!=/);
    });
  });
});
