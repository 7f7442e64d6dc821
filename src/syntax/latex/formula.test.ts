import { expect, test } from 'vitest';
import { hasLatex, printedByLatex } from '../../../test-support/latex.js';
import { examples } from '../../../test-support/problems.js';
import { parse, solve } from '../../api.js';
import { asLatex } from './formula.js';

const rowsOf = (text) => asLatex(text).split('\n').slice(2, -3);

test('a filler is written with the usual signs', () => {
  expect(rowsOf('fill 0 -> j (k)[i = 0 -> α(~i ∧ k) | i = 1 -> (p ∙ q)(k)] x')).toEqual([
    String.raw`{}\mathsf{fill}\;0 \to j\;(k)[i = 0 \mapsto {\alpha}({\sim}i \wedge k) \mid i = 1 \mapsto (p \cdot q)(k)]\;x`,
  ]);
});

test('lines keep their indentation', () => {
  expect(rowsOf('hcomp (k)\n  [] x')).toEqual([String.raw`{}\mathsf{hcomp}\;(k) \\`, String.raw`\hspace*{1em}{}[]\;x`]);
});

test.each([
  ['a_b', String.raw`\mathit{a\_b}`],
  ['p₁′', `p{{}_{1}}{{}'}`],
  ['αx', String.raw`{\alpha}x`],
  ['é', String.raw`\textit{\'{e}}`],
  ['道', String.raw`\textit{[U+9053]}`],
])('the name %s stays a name', (name, latex) => {
  expect(rowsOf(name)).toEqual([`{}${latex}`]);
});

test.skipIf(!hasLatex)('LaTeX prints awkward names and stray signs as text', () => {
  const printed = printedByLatex(asLatex("input(a_b, __, p₁₂′'', ⋆, Ωℓ, Doré, ß, 道, 𝔸, x²³)\n\\end % $ & # ^ { }"));
  expect(printed).toContain('input');
  expect(printed).toContain('U+9053');
  expect(printed.replace(/\s/g, '')).toContain('\\end%$&#^{}');
});

test.skipIf(!hasLatex)('LaTeX compiles a proof with shared parts', () => {
  const [{ defs, term }] = solve(parse(examples['connection-by-filling']), { timeout: 100 }).goals;
  expect(printedByLatex(asLatex([...defs, term].join('\n')))).toMatch(/def[^]*(hcomp|fill)/);
});
