import { describe, expect, test } from 'vitest';
import { agdaComplaintAboutAll, hasAgda } from '../../../test-support/agda.js';
import { examples } from '../../../test-support/problems.js';
import { VARYING } from '../../../test-support/varying-goals.js';
import { Run } from '../../engine/run.js';
import { writeUp } from '../../engine/write-up.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import { readDocument } from '../../syntax/cube/document.js';

function solved(source, options = {}) {
  const document = readDocument(source);
  expect(document.diagnostics).toEqual([]);
  const run = new Run(document, { timeout: 100, ...options });
  return { document, reports: goalsOf(document.problem).map((goal) => run.solve(goal)) };
}

const runs = Object.entries(VARYING).map(([name, source]) => ({ name, ...solved(source) }));

test.each(runs)('every goal about $name is solved', ({ reports }) => {
  expect(reports.filter(({ status }) => status !== 'solved')).toEqual([]);
});

test('the examples get the boxes that a person would write', () => {
  const termOf = (name) => solved(examples[name]).reports[0].term;
  expect(termOf('to-pathp')).toBe('hcomp (k)[i = 0 -> x | i = 1 -> p(k)] transp (k -> L(i ∧ k)) (~i) x');
  expect(termOf('from-pathp')).toBe('comp (k -> L(k))[i = 0 -> transp (l -> L(l ∧ k)) (~k) x | i = 1 -> P(k)] x');
  expect(termOf('dependent-composition')).toBe(
    'comp (k -> B(fill 0 -> k (l)[i = 0 -> x | i = 1 -> q(l)] p(i)))[i = 0 -> u | i = 1 -> Q(k)] P(i)',
  );
});

const OVER_A_LOOP = 'type A\nB(a : A) : Type\nx : A\nl : (i)[i = 0 -> x | i = 1 -> x]\nu : B(x)\nv : B(x)\n---\n';

test.each([
  ['a constant does not lie over a loop', '? : (i)[i = 0 -> u | i = 1 -> u] over B(l(i))'],
  ['a transport round a loop need not come back', '? : (i)[i = 0 -> subst(B, l, u) | i = 1 -> u]'],
  ['two points of a fibre are not joined', '? : (i)[i = 0 -> u | i = 1 -> v]'],
])('%s, and with no certificate that is not called impossible', (_, goal) => {
  expect(solved(OVER_A_LOOP + goal, { timeout: 0.3 }).reports[0].status).toBe('unknown');
});

test('a transport joins points that no cell joins, so they are not called apart', () => {
  const source =
    'type A\nx : A\ny : A\np : (i)[i = 0 -> x | i = 1 -> transp (k -> A) 0 y]\n---\n? : (i)[i = 0 -> x | i = 1 -> y]';
  expect(solved(source).reports[0].status).toBe('solved');
});

test('an answer stays inside a weaker theory', () => {
  const [{ status, term }] = solved(`-- theory: dedekind\n${examples['dependent-composition']}`).reports;
  expect(status).toBe('solved');
  expect(term).not.toContain('~');
});

describe.skipIf(!hasAgda)('Agda accepts the answers', () => {
  // The formats differ only in a few words, and Agda is slow on the long proofs.
  test.each([
    ['agda', Object.keys(VARYING)],
    ['agda-standalone', ['loop', 'squares']],
    ['1lab', ['family', 'levels']],
  ])('as %s', async (format, names) => {
    const modules = runs
      .filter(({ name }) => names.includes(name))
      .map(({ name, document, reports }) => [name, writeUp(document, reports, format)]);
    expect(await agdaComplaintAboutAll(Object.fromEntries(modules))).toBe('');
  });
});
