import { beforeEach, expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { fixing } from '../../kernel/interval/clause.js';
import { fingerprintsOf } from './answers.js';
import { select, setSource, undo } from './editing.js';
import {
  addFunction,
  addHomotopy,
  addParameter,
  possibleHomotopies,
  removeParameter,
  setParameterType,
  setType,
  usualSignature,
} from './families.js';
import { add, duplicate, remove, rename } from './outline.js';
import { dropOnFace, setFaces } from './sketching.js';
import { getState, setState, store } from './store.js';
import { addType, removeType, renameType, setLevel } from './types.js';

beforeEach(() => setState(store.getInitialState(), true));

const problem = () => getState().document.problem;
const place = (name) => problem().items.findIndex((item) => item.name === name);
const lastNotice = () => getState().notices.at(-1)?.text;

/** The text, which has to be free of faults. */
function source() {
  expect(getState().error ?? getState().document.diagnostics[0]).toBeUndefined();
  return getState().source;
}

test.each(Object.keys(examples))('%s stays valid when it is given another type and a function', (name) => {
  setSource(examples[name]);
  const { items } = problem();
  addType();
  addFunction(usualSignature(problem()));
  expect(source()).toContain(examples[name].split('\n')[0]);
  const typesOf = (list) => list.map((item) => [item.name, item.kind === 'definition' || (item.type?.name ?? 'A')]);
  expect(typesOf(problem().items)).toEqual(expect.arrayContaining(typesOf(items)));
  undo();
  undo();
  expect(source()).toBe(examples[name]);
});

test('a homotopy joins two functions, or a round trip to the identity', () => {
  setSource('type A\ntype B\nf(a : A) : B\ng(a : A) : B\nh(b : B) : A\n');
  const [between, retraction] = possibleHomotopies(problem());
  addHomotopy(between);
  addHomotopy(retraction);
  expect(source()).toContain(
    'H(a : A) : B (i)[i = 0 -> f(a) | i = 1 -> g(a)]\nK(a : A) : A (i)[i = 0 -> h(f(a)) | i = 1 -> a]\n',
  );
});

test('a document that declares no type takes a function, a homotopy and an h-level', () => {
  setSource('-- Title\nx : ()[]\n');
  addFunction(usualSignature(problem()));
  addHomotopy([...possibleHomotopies(problem())][0]);
  setLevel(0, 2);
  expect(source()).toBe('-- Title\ntype A : set\nx : ()[]\nf(a) : ()[]\nH(a) : (i)[i = 0 -> f(a) | i = 1 -> a]\n');
});

test('an answer is not kept across a change of h-level', () => {
  setSource('type A -- mine\nx : A\n---\ng : (i)[]');
  const before = fingerprintsOf(getState().document);
  setLevel(0, 5);
  expect(source()).toContain('type A : level 5 -- mine');
  expect(fingerprintsOf(getState().document)).not.toEqual(before);
  setLevel(0, undefined);
  expect(fingerprintsOf(getState().document)).toEqual(before);
});

test('a type is renamed wherever it is named, and is deleted only when nothing is in it', () => {
  const text = (name) =>
    `type ${name} : prop\ntype B\ntype C\nf(a b : ${name}) : B\nx : ${name}\n---\ng : (i)[] = level ${name} (j)[j = 0 -> x | j = 1 -> x](i)`;
  setSource(text('A'));
  renameType(0, 'X');
  expect(source()).toBe(text('X'));
  removeType(0);
  expect(lastNotice()).toBe('X cannot be deleted: it is used by f, x and g.');
  removeType(2);
  expect(source()).toBe(text('X').replace('type C\n', ''));
});

test('a family is renamed in its instances, copied, and kept while it is used', () => {
  setSource(examples.naturality);
  select(place('f'));
  rename('map');
  expect(source()).toBe(examples.naturality.replaceAll(/\bf\(/g, 'map('));
  remove();
  expect(lastNotice()).toBe('map cannot be deleted: it is used by H and natural.');
  duplicate();
  expect(source()).toContain('map(a : A) : B\nf(a : A) : B\n');
});

test('a cell is not renamed to an argument that would hide it', () => {
  setSource('x : ()[]\nH(a) : (i)[i = 0 -> x | i = 1 -> a]');
  select(0);
  rename('a');
  expect(lastNotice()).toBe('a is an argument of H, which uses x too.');
});

test('the signature of a family can be changed until something uses it', () => {
  setSource('type A\ntype B\nf(a : A) : A\nx : ()[]\n');
  select(0);
  addParameter();
  setParameterType(1, 'B');
  setType('B');
  expect(source()).toContain('f(a : A, b : B) : B\n');
  removeParameter(0);
  select(1);
  setType('B');
  expect(source()).toContain('f(b : B) : B\nx : B ()[]\n');
  add('goal', 1, 'B');
  setFaces([fixing(0, 0)], 'f(x)');
  select(0);
  addParameter();
  expect(lastNotice()).toBe('f has to keep its number of arguments: it is used by goal.');
});

test('clearing the last face leaves an item in its type', () => {
  setSource('type A\ntype B\ny : B\np : (i)[i = 0 -> y]');
  select(1);
  setFaces([fixing(0, 0)], undefined);
  expect(source()).toContain('p : B (i)[]');
});

test('a family that is dropped on a face is given arguments that fit, and a cell of another type is refused', () => {
  setSource(`${examples.naturality}next : (i j)[j = 0 -> g(x) | j = 1 -> g(y)]`);
  select(place('next'));
  dropOnFace(place('p'), fixing(0, 0));
  expect(lastNotice()).toBe('p is in A, but next is in B.');
  dropOnFace(place('g'), fixing(0, 0));
  expect(source()).toContain('next : (i j)[i = 0 -> g(p)(j) |');
});
