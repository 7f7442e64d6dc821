import { expect, test } from 'vitest';
import { examples, setUp } from '../../../../test-support/problems.js';
import { checkProof } from '../../../kernel/check/check.js';
import { THEORIES } from '../../../kernel/interval/theory.js';
import { showTerm } from '../../../syntax/cube/print.js';
import { cornersIn } from '../../core/poset.js';
import { countPpm } from './ppm.js';
import { paper } from './solver.js';

function run(source, theory) {
  const { search, problem, goal, events } = setUp(source, theory);
  const term = search.meter.within(5_000_000, () => paper.solve(search, problem));
  expect(checkProof(search, goal.dims.length, goal.faces, term)).toBeUndefined();
  return { text: showTerm(term, goal.dims), events, ofKind: (kind) => events.filter((event) => event.kind === kind) };
}

test('square to cube: the first face leaves 10 of 400 maps, and the last leaves one', () => {
  const { text, ofKind } = run(examples['square-to-cube'], 'dedekind');
  const steps = ofKind('narrow').filter(({ before }) => before.cell.name === 's');
  expect([countPpm(steps[0].before.ppm), countPpm(steps[0].after.ppm)]).toEqual([400n, 10n]);
  expect(countPpm(steps.at(-1).after.ppm)).toBe(1n);
  expect(text).toBe('s(j ∧ k, i ∨ j ∨ k)');
});

test('Eckmann-Hilton: of 7 variables, the goal leaves side i = 0 with 9 contortions of p', () => {
  const { ofKind } = run(examples['eckmann-hilton-cube'], 'dedekind');
  expect(ofKind('csp')[0].domains.filter(Boolean)).toHaveLength(7);
  const { after } = ofKind('restrict').find(({ side, other }) => side === 0 && other === undefined);
  expect(after.map(({ cell, ppm }) => [cell.name, countPpm(ppm)])).toEqual([['p', 9n]]);

  const bits = (corner, width) => [...corner.toString(2).padStart(width, '0')].reverse().join('');
  const rows = after[0].ppm.values.map((set, corner) => {
    return `${bits(corner, 3)}: ${cornersIn(set)
      .map((value) => bits(value, 2))
      .sort()}`;
  });
  expect(rows.sort().join('  ')).toBe(
    '000: 00  001: 00  010: 00,01  011: 01  100: 00,10  101: 10  110: 00,01,10,11  111: 11',
  );
});

test.each(['associativity', 'square-to-composites'])('%s takes natural fillers and subgoals', (name) => {
  const { ofKind } = run(examples[name], 'dedekind');
  expect(ofKind('natural-side')).not.toHaveLength(0);
  expect(ofKind('enter').some(({ branch }) => branch.parent)).toBe(true);
});

test.each(THEORIES)('a path is inverted and a connection found in the %s theory', (theory) => {
  expect(run(examples.inverse, theory).text).toMatch(theory === 'demorgan' ? 'p(~i)' : /^hcomp/);
  const corner = 'p : (i)[]\n---\n? : (i j)[i = 0 -> p(j) | i = 1 -> p(1) | j = 1 -> p(1)]';
  expect(run(corner, theory).text).toMatch(theory === 'cartesian' ? /^fill/ : 'p(i ∨ j)');
});

test('the two small theories list their candidates', () => {
  const listed = (theory) => run(examples.diagonal, theory).ofKind('contort')[0].candidates.terms.length;
  expect([listed('cartesian'), listed('disjunctive')]).toEqual([(1 + 2) ** 2, (2 ** 1 + 1) ** 2]);
});

test('a side over a face that the goal leaves free may stay out of the box', () => {
  const source = 'p : (i)[]\n---\n? : (i j)[i = 0 -> p(j) | i = 1 -> p(0) | j = 0 -> p(0)]';
  const { text } = run(source, 'dedekind');
  expect(text).toMatch(/^(hcomp|fill)/);
  expect(text).not.toMatch('j = 1');
});

test('the same goal gives the same trace every time', () => {
  const [first, second] = [1, 2].map(() => run(examples['square-to-composites'], 'dedekind'));
  expect(second.events.map(({ kind, side }) => `${kind} ${side}`)).toEqual(
    first.events.map(({ kind, side }) => `${kind} ${side}`),
  );
  expect(second.text).toBe(first.text);
});
