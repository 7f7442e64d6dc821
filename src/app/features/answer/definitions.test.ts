import { expect, test } from 'vitest';
import { checked } from '../../../engine/answered.js';
import { asAgda } from '../../../engine/write-up.js';
import { readDocument } from '../../../syntax/cube/document.js';
import { proofWithDefinitions, withDefinitionsMarked } from './definitions.js';

const answered = checked(
  readDocument(`p : (i)[]
def back(i) = p(~i)
def unused(i) = p(i ∧ ~i)
def fold(i j) = back(i ∧ j)
---
goal : (i j)[i = 0 -> p(1)] = fold(i, j)`),
);

test('the term is followed by every definition that it uses', () => {
  expect(proofWithDefinitions(answered.problem, 0, 80).text.split(/\n+/)).toEqual([
    'fold(i, j)',
    '-- where',
    'def fold(i j) = back(i ∧ j)',
    'def back(i) = p(~i)',
    '',
  ]);
});

test.each(['agda', 'agda-standalone', '1lab'])('in the format %s they are marked as part of the proof', (format) => {
  const { text, marks } = withDefinitionsMarked(asAgda(answered, [], { format }), answered.problem, 0);
  const marked = marks.map(({ from, to }) => text.slice(from, to).trim());
  expect(marked.map((paragraph) => paragraph.split(' ')[0]).sort()).toEqual(['back', 'fold', 'goal']);
  expect(marked.join()).toContain('fold i j = back (i ∧ j)');
});
