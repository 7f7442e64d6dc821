import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exercises } from '../../test-support/lessons.js';
import { SEED } from '../../test-support/random-terms.js';
import { parse, solve } from '../api.js';
import { readDocument } from '../syntax/cube/document.js';
import { withSymbols } from './agda-input.js';
import { answerIn } from './answer.js';
import { proofAsAgda } from './lemmas.js';
import { markAnswer } from './marking.js';

const exercise = (heading) => exercises.find((each) => each.heading === heading);
const marked = (heading, answer) => markAnswer(exercise(heading).source, answer);

test.each([
  ['Going backwards', 'λ i → p (~ i)'],
  ['Going backwards', '\\j -> p (~ j)'],
  ['Going backwards', 'sym p'],
  ['Going backwards', 'p(~i) -- easy'],
  ['Standing still', 'refl'],
  ['Standing still', 'λ _ → p i1'],
  ['A square in the mirror', 'λ j i → α i j'],
  ['A square in the mirror', 'α j i'],
  ['A square in the mirror', '\\alpha(j, i)'],
  ['Write a box in Agda', 'sym q ∙ sym p'],
  ['Write a box in Agda', 'sym (p ∙ q)'],
  ['Three paths in one box', 'p ∙∙ q ∙∙ r'],
  ['Three paths in one box', 'refl ∙ p ∙ (q ∙ refl) ∙ r'],
  ['Three paths in one box', 'λ k → hcomp (λ { i (k = i0) → p (~ i) ; i (k = i1) → r i }) (q k)'],
  ['One equation after another', 'α ∙ β'],
  ['Change the first path', 'λ i → α i ∙ q'],
  ['The inside', 'λ i j → hfill (λ k → λ { (i = i0) → x ; (i = i1) → q k }) (inS (p i)) j'],
  ['Carry it back', 'subst B (sym p) v'],
  ['Carry it back', 'transport (λ i → B (p (~ i))) v'],
  ['Carry it back', 'comp (λ k → B (p (~ k))) (λ k → λ ()) v'],
  ['Two functions', 'cong g (cong f (sym p))'],
])('%s takes %s', (heading, answer) => {
  expect(marked(heading, answer)).toMatchObject({ verdict: 'right' });
});

test.each(exercises.filter(({ source, solution }) => !/level/.test(source + solution)))(
  '$name takes its solution as Kanvas prints it in Agda',
  ({ source, solution }) => {
    const [{ agda }] = solve(parse(`${source} = ${solution}`)).goals;
    expect([agda, markAnswer(source, agda).message]).toEqual([agda, expect.stringMatching(/^Right/)]);
  },
);

test.each([
  ['p(i)', 'At i = 0, your term gives x, but the goal’s face i = 0 gives y.', 'p(i)'],
  ['λ i → p i', 'At i = 0, your term gives x, but the goal’s face i = 0 gives y.', 'λ i → p i'],
  [
    'hcomp (t)[i = 0 -> y | i = 1 -> x] x',
    'Where they meet, at i = 0, t = 0, your side i = 0 gives y, but your base gives x.',
    'y',
  ],
  [
    'hcomp (k)[i = 0 -> p(k) | i = 1 -> p(k ∧ k)] x',
    'At the lid, where k = 1, your side i = 1 gives y, but the goal’s face i = 1 gives x.',
    'p(k ∧ k)',
  ],
  ['hcomp (k)[i = 0 -> p(k)] x', expect.stringMatching(/^Your box has no side i = 1\. There your lid gives hcomp/)],
  ['  q(i)', 'There is nothing called q here. You have x, y and p.', 'q'],
  ['back(i)', 'back is what you are proving, so you cannot use it yet.', 'back'],
  ['p(~i) y', 'Expected the end of the term, but found "y".', 'y'],
  ['λ i j → p i', 'This λ binds more dimensions than are needed here.', 'j'],
  ['λ i → p (~ j)', 'Expected a dimension here, such as i, ~ i or i0.', 'j'],
  ['p(i)\nnext : (i)[i = 0 -> y | i = 1 -> x] = p(~i)', expect.stringMatching(/^Expected the end of the term/)],
  ['lemma q : (i)[i = 0 -> y | i = 1 -> x]\n---\nq(i)', 'It rests on a lemma that has no proof written.'],
  [`λ i → ${'(λ i → '.repeat(40)}p i${') (i ∧ i)'.repeat(40)}`, 'This term is too large.'],
  ['('.repeat(5000), expect.stringMatching(/nested/)],
])('a wrong answer is told in its own terms (%#)', (answer, message, blamed) => {
  const { span, ...marking } = marked('Going backwards', answer);
  expect(marking).toMatchObject({ verdict: 'wrong', message });
  if (blamed) expect(answer.slice(span.from, span.to)).toBe(blamed);
});

test.each([
  ['Going backwards', '~p(i)', 'reverse its argument, as in p(~i).'],
  ['Going backwards', 'p(1-i)', 'is written ~i.'],
  ['Grow a path', 'q(i and j)', 'write i ∧ j.'],
  ['Grow a path', 'q(i ^ j)', 'write i ∧ j.'],
  ['Grow a path', 'q(min(i, j))', 'write i ∧ j.'],
  ['Grow a path', 'q(i) ∧ q(j)', 'go inside the brackets'],
  ['Shrink a path', 'p(i v j)', 'write i ∨ j.'],
  ['A square in the mirror', 'alpha(j, i)', 'To type α, type \\alpha.'],
  ['A path the wrong way round', 'p(i) ∙ q(~i)', 'takes its argument last'],
  ['A path the wrong way round', '(p . sym q)(i)', 'To type ∙'],
  ['A path the wrong way round', 'hcomp [i = 0 -> x | i = 1 -> q(~k)] p(i)', 'names its new dimension first'],
  ['One equation after another', '(α ∙ β)(i, j)', 'To join two squares'],
  ['The inside', 'fill 0 -> j (p ∙ q)(i)', 'its whole box'],
  ['Finish a box', 'hcomp (k)[i = 0 -> y | i = 1 -> r(i)] q(i)', 'i is always 1. A side rises along k.'],
  ['Finish a box', 'hcomp (t)[i = 0 -> y | i = 1 -> r(~i)] q(i)', 'i is always 1. A side rises along t.'],
  ['Associativity', 'hcomp (k)[j = 0 -> x | j = 1 -> wall(i, j)] ?', 'j is always 1.'],
])('in %s, the slip %s is explained', (heading, answer, advice) => {
  expect(marked(heading, answer)).toMatchObject({ verdict: 'wrong', message: expect.stringContaining(advice) });
});

test.each(['x', '?'])('a box with a side left out is compared with the composite’s own box, part by part', (side) => {
  expect(marked('Right inverse', `hcomp (k)[i = 1 -> ${side} | j = 0 -> x | j = 1 -> x] x`).message).toMatch(
    /^With no side i = 0, .* Your side j = 1 gives x, but the side j = 1 of \(p ∙ sym p\)\(j\) gives \(sym p\)\(k\)\.$/,
  );
});

test('an answer keeps the helpers that its proof needs, and can prove a lemma that the exercise left open', () => {
  const set = 'x : ()[] y : ()[] p : (i)[i = 0 -> x | i = 1 -> y]\n---\nlemma q : (i)[i = 0 -> y]\ng : (i)[i = 0 -> y]';
  const work = `${set.replace('y]\ng', 'y] = p(~i)\ndef h(i) = q(i)\ng')} = h(i)`;
  const answer = answerIn(readDocument(set), readDocument(work));
  expect(answer).toBe('lemma q : (i)[i = 0 -> y] = p(~i)\ndef h(i) = q(i)\n---\nh(i)');
  expect(markAnswer(set, answer).verdict).toBe('right');
  expect(markAnswer(set, 'lemma q : (i)[] = y\n---\ny').message).toMatch(/have changed/);
});

test.each([
  ['\\alpha(i \\and j)', 'α(i ∧ j)'],
  ['p \\. q', 'p ∙ q'],
  ['\\Gl i \\to x\\_1', 'λ i → x₁'],
  ['i /\\ j \\/ r/\\r', 'i /\\ j \\/ r/\\r'],
  ['\\r', '\\r'],
  ['\\r ', '→ '],
])('Agda’s input turns %s into %s', (typed, text) => {
  expect(withSymbols(typed)).toBe(text);
});

test('associativity is read as Agda with the student’s own lemmas, and a wrong one stays an assumption', () => {
  const { document } = marked('Associativity', exercise('Associativity').solution);
  const lemmas = new Map([
    ['inside', exercise('The inside').solution],
    ['floor', 'def h(i j) = inside(j, ~i)\n---\nh(i, j)'],
    ['wall', 'w'],
  ]);
  const { proof } = proofAsAgda(document, lemmas, 100);
  expect(proof).toMatch(/^module _ [^]*\(wall :[^]*inside i j =[^]*floor i j =[^]*assoc i j =/);
});

test('a damaged answer gets a verdict, and any fault is placed within it', () => {
  const { source, solution } = exercise('The wall');
  const spellings = [solution, solve(parse(`${source} = ${solution}`)).goals[0].agda];
  const pieces = ['', '?', 'λ', '(', ')', ' refl ', ' ∙ ', 'i', 'k', '1', '~', '\n---\n', '--', ' fill 1 -> 0 ', '|'];
  const damage = fc.tuple(fc.constantFrom(...spellings), fc.nat(90), fc.nat(3), fc.constantFrom(...pieces));
  for (const [text, from, length, piece] of fc.sample(damage, { seed: SEED, numRuns: 400 })) {
    const answer = text.slice(0, from) + piece + text.slice(from + length);
    const { verdict, message, span } = markAnswer(source, answer);
    if (verdict === 'wrong') expect(message).not.toMatch(/^$|^Clash|undefined/);
    expect(span?.to ?? 0).toBeLessThanOrEqual(answer.length);
  }
});
