import { beforeEach, expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { typesFor } from '../../interactive/over-types.js';
import { fixing } from '../../kernel/interval/clause.js';
import { showTerm } from '../../syntax/cube/print.js';
import { fitsFor } from '../../worker/fits.js';
import { select, setSource } from './editing.js';
import { addParameter, setType } from './families.js';
import { add, remove, rename } from './outline.js';
import { dropOnFace, setFaces } from './sketching.js';
import { getState, setState, store } from './store.js';
import { renameType } from './types.js';
import {
  addDependentFunction,
  addFamilyOfTypes,
  addLineOfTypes,
  familiesOfTypes,
  setLevelOfCell,
} from './varying-types.js';

beforeEach(() => setState(store.getInitialState(), true));

const problem = () => getState().document.problem;
const place = (name) => problem().items.findIndex((item) => item.name === name);
const lastNotice = () => getState().notices.at(-1)?.text;

function source() {
  expect(getState().error ?? getState().document.diagnostics[0]).toBeUndefined();
  return getState().source;
}

const fitsAt = (name, end) =>
  fitsFor({ source: source(), item: place(name), where: fixing(0, end) }).map(({ text }) => text);

test('a family of types, a line and a dependent function are added to a document that declares no type', () => {
  setSource('x : ()[]\n');
  addFamilyOfTypes(0);
  setLevelOfCell(2);
  addDependentFunction(familiesOfTypes(problem())[0]);
  addLineOfTypes(0, 0);
  setLevelOfCell(1);
  expect(source()).toBe(
    'type A\nx : ()[]\nB(a : A) : Type : set\nf(a : A) : B(a)\nL : Type (i)[i = 0 -> A | i = 1 -> A] : proposition\n',
  );
  setLevelOfCell(undefined);
  renameType(0, 'X');
  expect(source()).toContain('L : Type (i)[i = 0 -> X | i = 1 -> X]\n');
});

test('a goal can be put over each type that is offered, and its type moves before or after the faces', () => {
  setSource(examples['dependent-composition']);
  add('goal', 1);
  const offered = typesFor(problem(), getState().selected).map((type) => showTerm(type, ['i']));
  expect(offered).toEqual(expect.arrayContaining(['A', 'B(x)', 'B(p(i))', 'B(p(~i))', 'B((p ∙ q)(i))']));
  for (const type of offered) {
    setType(type);
    expect(source().trimEnd().split('\n').at(-1)).toBe(
      /\bi\b/.test(type) ? `goal : (i)[] over ${type}` : `goal : ${type} (i)[]`,
    );
  }
});

test('only what lies over a face is offered for it, and that includes transports', () => {
  setSource(`${examples['dependent-composition']}\nopen : (i)[] over B(p(i))`);
  expect(fitsAt('open', 1)).toEqual(expect.arrayContaining(['v', 'subst(B, p, u)', 'subst(B, sym q, w)']));
  for (const text of fitsAt('open', 1)) {
    select(place('open'));
    setFaces([fixing(0, 1)], text);
    source();
  }
  dropOnFace(place('u'), fixing(0, 1));
  expect(lastNotice()).toBe('u does not lie over B(y), the type of this face.');
});

test('a type in use is kept, renamed everywhere, and survives the clearing of the faces that showed it', () => {
  setSource('type A\nB(a : A) : Type\ng(a : A, b : B(a)) : A\nx : A\nu : B(x)\nl : (i)[i = 0 -> u]\n');
  select(place('B'));
  remove();
  expect(lastNotice()).toBe('B cannot be deleted: it is used by g and u.');
  rename('F');
  select(place('g'));
  addParameter();
  select(place('l'));
  setFaces([fixing(0, 0)], undefined);
  expect(source()).toBe('type A\nF(a : A) : Type\ng(a : A, b : F(a), c : F(a)) : A\nx : A\nu : F(x)\nl : F(x) (i)[]\n');
});
