import { expect, test } from 'vitest';
import { examples } from '../../test-support/problems.js';
import { checked } from '../engine/answered.js';
import { holesOf, solveHole } from '../interactive/holes.js';
import { makeMove } from '../interactive/moves.js';
import { fixing } from '../kernel/interval/clause.js';
import { readDocument } from '../syntax/cube/document.js';
import { range } from '../util/collections.js';
import { fitsFor } from './fits.js';

const lastItem = (source) => readDocument(source).problem.items.length - 1;

const offered = (source, where = fixing(0, 0), item = lastItem(source)) =>
  fitsFor({ kind: 'fits', source, item, where }).map(({ text }) => text);

const withGoal = (name, goal) => `${examples[name].split('---')[0]}---\n${goal}`;

test('a face is offered the instances of its own type, and nothing else', () => {
  expect(offered(withGoal('naturality', 'goal : B (i)[]'))).toEqual(['f(x)', 'f(y)', 'g(x)', 'g(y)']);
  expect(offered(withGoal('naturality', 'goal : A (i)[]'))).toEqual(['x', 'y']);
  expect(offered(withGoal('naturality', 'goal : B (i j)[]'))).toEqual(expect.arrayContaining(['f(p)(j)', 'H(x)(j)']));
  expect(offered(withGoal('naturality', 'goal : B (i j k)[]'))).toContain('H(p)(j, k)');
});

test('a face of a family is offered its arguments', () => {
  const source = 'type A\ntype B\na : B\nf(a : A) : B\ng(b : B) : A\nr(a : A) : A (i)[]';
  expect(offered(source).slice(0, 2)).toEqual(['a', 'g(f(a))']);
});

test.each([
  ['cong', 0, 'f(p ∙ q)(j)'],
  ['cong', 1, '(f(p) ∙ f(q))(j)'],
  ['naturality', 0, '(H(x) ∙ g(p))(j)'],
  ['pushout', 0, 'h(push(c) ∙ sym push(d))(j)'],
  ['pushout', 1, 'h(inl(f(e)))(j)'],
  ['half-adjoint', 0, 'f(r(x))(j)'],
])('in %s, the face i = %i is offered %s', (name, end, text) => {
  expect(offered(examples[name], fixing(0, end))).toContain(text);
});

test('two hundred other families do not crowd out the one that the goal uses', () => {
  const others = range(200).map((count) => `g${count}(a b : A) : B\n`);
  expect(offered(examples.cong.replace('f(a', `${others.join('')}f(a`))).toContain('(f(p) ∙ f(q))(j)');
});

test.each(['cong', 'naturality', 'retract-of-a-set', 'pushout', 'half-adjoint'])(
  'every term offered for a hole of %s is accepted there, and so is the solver’s',
  (name) => {
    const source = `${examples[name]} = hcomp (k)[i = 0 -> ? | i = 1 -> ? | j = 0 -> ? | j = 1 -> ?] ?`;
    const [document, item] = [readDocument(source), lastItem(source)];
    const hole = holesOf(document, item)[0];
    const terms = offered(source, 0);
    expect(terms).not.toHaveLength(0);
    for (const term of terms) expect(makeMove(document, item, hole, { term })).toHaveProperty('source');
    expect(makeMove(document, item, hole, solveHole(checked(document), 0, 0, {}))).toHaveProperty('source');
  },
);

const asCube = (name) => examples[name].trimEnd().replace(/^---\n\w+ : \(i j\)/m, '---\ng : (k i j)');

test.each([
  [
    'two squares side by side',
    's : (i j)[]\nt : (i j)[i = 0 -> s(1, j)]\n---\ng : (k i j)[k = 0 -> s(i, j) | i = 0 -> s(0, j) | i = 1 -> t(k, j)]',
  ],
  ['a connection in the cartesian theory', asCube('connection-by-filling')],
  ['the edges of associativity', asCube('associativity')],
  ['a square among instances', asCube('cong')],
])('where no contortion fits %s, a filler is offered, and it clashes with nothing', (_, source) => {
  const fits = fitsFor({ kind: 'fits', source, item: lastItem(source), where: fixing(0, 1) });
  expect(fits).toMatchObject([{ isFiller: true }]);
  expect(readDocument(`${source.slice(0, -1)} | k = 1 -> ${fits[0].text}]`).diagnostics).toEqual([]);
});

test('a face between points that no path joins is offered nothing', () => {
  expect(offered('x : ()[]\ny : ()[]\n---\ng : (i j)[j = 0 -> x | j = 1 -> y]')).toEqual([]);
});
