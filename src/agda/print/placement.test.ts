import { expect, test } from 'vitest';
import { applyEdits } from '../../syntax/edit.js';
import { group, indent, line } from '../../syntax/layout.js';
import { tokenize } from '../parse/tokens.js';
import { application, atom, lambda } from './expression.js';
import { placed } from './placement.js';

const APPLICATION = application(atom('p'), [atom('i')]);
const LAMBDA = lambda(['i'], 'x');
const LONG = { layout: group('a'.repeat(55), indent(line, 'b'.repeat(55))), binding: 'application' };

function filled(source, answer) {
  const tokens = tokenize(source);
  const hole = tokens.find(({ text }) => text === '?');
  return applyEdits(source, [placed(source, tokens, hole, answer).edit]).replace(/([ab])\1+/g, '$1');
}

test.each([
  ['f = ?', LAMBDA, 'f = λ i → x'],
  ['f = g ?', APPLICATION, 'f = g (p i)'],
  ['f = g ?', atom('x'), 'f = g x'],
  ['f = ? j', APPLICATION, 'f = (p i) j'],
  ['f = ?\n  j\ng = y', LAMBDA, 'f = (λ i → x)\n  j\ng = y'],
  ['f = ? ∙ q', LAMBDA, 'f = (λ i → x) ∙ q'],
  ['f = x ≡⟨ ? ⟩ y ∎', APPLICATION, 'f = x ≡⟨ p i ⟩ y ∎'],
  ['f = x ≡⟨{!!}⟩ y ∎', LAMBDA, 'f = x ≡⟨ (λ i → x) ⟩ y ∎'],
  ['f = λ j →{! old !}', APPLICATION, 'f = λ j → p i'],
  ['f = ? where g = y\n            h = y', atom('xyz'), 'f = xyz\n      where g = y\n            h = y'],
  ['  f = ?', LONG, '  f =\n    a\n      b'],
  ['f = let g = ?\n    in g', LONG, 'f = let g =\n          a\n            b\n    in g'],
  ['f = ?', lambda(['i'], LONG.layout), 'f = λ i →\n  a\n    b'],
  ['x = y\r\nf = ?', LONG, 'x = y\r\nf =\r\n  a\r\n    b'],
])('an answer fits the hole of %j', (source, answer, expected) => expect(filled(source, answer)).toBe(expected));
