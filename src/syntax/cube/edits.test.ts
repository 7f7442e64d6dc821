import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEED } from '../../../test-support/random-terms.js';
import { facets } from '../../kernel/terms/face.js';
import { applyEdits } from '../edit.js';
import { showWhere } from '../formula.js';
import { readDocument } from './document.js';
import { addingCell, addingGoal, deleting, renaming, swapping } from './edit-declarations.js';
import { settingFace } from './edit-faces.js';
import { showTerm } from './print.js';

function edited(source, change) {
  const document = readDocument(source);
  return applyEdits(source, change(document, document.syntax.declarations));
}

const withFace = (source, facet, term) =>
  edited(source, (_, declarations) => settingFace(source, declarations.at(-1), facets(2)[facet], term));

const POINTS = 'x : ()[] y : ()[]\n';

test('any run of face edits gives the faces asked for, and keeps every comment', () => {
  const start = `${POINTS}s : (i j)[ -- a\n  j = 1 -> -- b\n x -- c\n | -- d\n i ∧ j = 0 -> hcomp (k)[ -- e\n] x | ] -- f`;
  const steps = fc.array(fc.tuple(fc.nat(3), fc.constantFrom('x', 'y', undefined)), { maxLength: 8 });
  const holds = (changes) => {
    const expected = ['hcomp (k)[] x', undefined, 'hcomp (k)[] x', 'x'];
    let source = start;
    for (const [facet, term] of changes) [source, expected[facet]] = [withFace(source, facet, term), term];
    const { faces } = readDocument(source).problem.items.at(-1);
    const on = (where) => faces.filter((face) => showWhere(face.where, ['i', 'j']) === showWhere(where, ['i', 'j']));
    expect(
      facets(2).map((where) =>
        on(where)
          .map(({ term }) => showTerm(term, ['i', 'j']))
          .join(),
      ),
    ).toEqual(expected.map((term) => term ?? ''));
    expect(new Set(source.match(/-- \w/g)).size).toBe(6);
  };
  fc.assert(fc.property(steps, holds), { seed: SEED, numRuns: 300 });
});

test('a new face follows the layout of the others', () => {
  const source = `${POINTS}s : (i j)\n  [ i = 0 -> x\n  | j = 1 -> x ]`;
  expect(withFace(source, 1, 'y')).toBe(`${POINTS}s : (i j)\n  [ i = 0 -> x\n  | i = 1 -> y\n  | j = 1 -> x ]`);
});

test('renaming a cell spares a dimension and a comment with the same name', () => {
  const source = 'i : ()[] -- i\np : (i)[i = 0 -> i]\n---\n? : (i)[] = (refl i ∙ p)(i)';
  expect(edited(source, (document, [first]) => renaming(document, first, 'x'))).toBe(
    'x : ()[] -- i\np : (i)[i = 0 -> x]\n---\n? : (i)[] = (refl x ∙ p)(i)',
  );
});

test('a declaration moves with its comments, even onto a shared line', () => {
  const swap = (document, [, second, third]) => swapping(document, second, third);
  expect(edited('w : ()[]\n-- on x\nx : ()[]\ny : ()[] -- on y\n', swap)).toBe(
    'w : ()[]\ny : ()[] -- on y\n-- on x\nx : ()[]\n',
  );
  expect(
    readDocument(edited('w : ()[] x : ()[] y : ()[] -- on y', swap)).problem.items.map(({ name }) => name),
  ).toEqual(['w', 'y', 'x']);
});

test('deleting takes the line but leaves the comments', () => {
  expect(edited('-- on x\nx : ()[]\ny : ()[]', (document, [first]) => deleting(document, first))).toBe(
    '-- on x\ny : ()[]',
  );
});

test('new cells go above the dashes and new goals below, whatever is there', () => {
  const addPoint = (document) => addingCell(document, { name: 'x', dims: [] });
  expect(edited('-- empty', addPoint)).toBe('-- empty\nx : ()[]\n');
  expect(edited('---\n? : ()[]', addPoint)).toBe('x : ()[]\n---\n? : ()[]');
  expect(edited('p : (i)[] -- last', (document) => addingGoal(document, { name: 'g', dims: ['i'] }))).toBe(
    'p : (i)[] -- last\n---\ng : (i)[]\n',
  );
});
