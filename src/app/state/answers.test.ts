import { expect, test } from 'vitest';
import { readDocument } from '../../syntax/cube/document.js';
import { fingerprintsOf, resultsOf } from './answers.js';

const APART = 'x : ()[]  y : ()[]\n---\ng : (i)[i = 0 -> x | i = 1 -> y]';

test.each([
  ['', 'impossible'],
  ['-- agda library: cubical\n-- agda hypotheses: complete\n', 'impossible'],
  ['-- agda library: cubical\n', 'unknown'],
])('a stored answer that says impossible, under the notes %j, is shown as %s', (notes, status) => {
  const document = readDocument(notes + APART);
  const stored = { name: 'g', ms: 1, status: 'impossible', reason: 'No chain of cells connects x to y.' };
  const { reports } = resultsOf({ document, answers: { [fingerprintsOf(document)[0]]: stored } });
  expect(reports[0].status).toBe(status);
});
