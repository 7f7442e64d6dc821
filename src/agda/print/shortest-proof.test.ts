import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agdaComplaint, hasAgda } from '../../../test-support/agda.js';
import { SEED } from '../../../test-support/random-terms.js';
import { parse, print, solve } from '../../api.js';
import { range } from '../../util/collections.js';

const PATHS = `type A type B f(a : A) : B
w : A x : A y : A z : A
p : (i)[i = 0 -> w | i = 1 -> x] q : (i)[i = 0 -> x | i = 1 -> y] r : (i)[i = 0 -> y | i = 1 -> z]
q2 : (i)[i = 0 -> x | i = 1 -> y] e : (i j)[i = 0 -> q(j) | i = 1 -> q2(j) | j = 0 -> x | j = 1 -> y]
---
`;

const equation = (left, right, start, end, name = 'goal') =>
  `${name} : (i j)[i = 0 -> (${left})(j) | i = 1 -> (${right})(j) | j = 0 -> ${start} | j = 1 -> ${end}]\n`;

function moduleFor(source, options = {}, theory = undefined) {
  const problem = parse(source, { theory });
  return print(problem, solve(problem), options);
}

/** The lines after the type of the last goal. */
const proofIn = (text) => /^ {2}goal (?!:)[^]*/m.exec(text)[0].trim();

const ONE_LINERS = [
  [equation('p ∙ refl x', 'p', 'w', 'x'), 'goal = sym (rUnit p)', 'goal = ∙-idr p'],
  [equation('p', 'refl w ∙ p', 'w', 'x'), 'goal = lUnit p', 'goal = sym (∙-idl p)'],
  [equation('p ∙ (q ∙ r)', '(p ∙ q) ∙ r', 'w', 'z'), 'goal = assoc p q r', 'goal = ∙-assoc p q r'],
  [equation('sym p ∙ p', 'refl x', 'x', 'x'), 'goal = lCancel p', 'goal = ∙-invl p'],
  [equation('p ∙ q2', 'p ∙ q', 'w', 'y'), 'goal = cong (p ∙_) (sym e)', 'goal = ap (p ∙_) (sym e)'],
  [equation('sym (p ∙ q)', 'sym q ∙ sym p', 'y', 'w'), 'goal = symDistr p q', 'goal = sym-∙ p q'],
  [equation('f(p ∙ q)', 'f(p) ∙ f(q)', 'f(w)', 'f(y)'), 'goal = cong-∙ f p q', 'goal = ap-∙ f p q'],
  [
    'goal : (i j)[i = 0 -> w | i = 1 -> q(j) | j = 0 -> p(i) | j = 1 -> (p ∙ q)(i)]',
    'goal i j = compPath-filler p q j i',
    'goal i j = ∙-filler p q j i',
  ],
  ['goal : (i)[i = 0 -> y | i = 1 -> w]', expect.stringMatching(/^goal = sym q\S* ∙ sym p$/), expect.anything()],
];

test.each(ONE_LINERS)('%s is one line of lemmas', (goal, cubical, oneLab) => {
  expect(proofIn(moduleFor(PATHS + goal))).toEqual(cubical);
  expect(proofIn(moduleFor(PATHS + goal, { format: '1lab' }))).toEqual(oneLab);
});

describe('the boxes stay', () => {
  const source = PATHS + equation('p ∙ (q ∙ r)', '(p ∙ q) ∙ r', 'w', 'z');
  const expectBoxes = (text) => {
    expect(text).toContain('hcomp (λ');
    expect(text).not.toMatch(/assoc|compPath|GroupoidLaws/);
  };

  test('when they are asked for', () => expectBoxes(moduleFor(source, { boxes: true })));

  test('where there is no library', () => expectBoxes(moduleFor(source, { format: 'agda-standalone' })));

  test('in a theory with no reversal', () => expectBoxes(moduleFor(source, {}, 'dedekind')));

  test('in a proof that the user gave', () => expectBoxes(moduleFor(moduleFor(source, { format: 'cube' }))));
});

test('a lemma is not used where the document has taken its name', () => {
  const text = moduleFor(PATHS + equation('p ∙ (q ∙ r)', '(p ∙ q) ∙ r', 'w', 'z', 'assoc'));
  expect(text).toMatch(/assoc i j =\s+hcomp/);
  expect(text).not.toContain('GroupoidLaws');
});

const bracketing = (paths) =>
  paths.length === 1
    ? fc.constant(paths[0])
    : fc
        .integer({ min: 1, max: paths.length - 1 })
        .chain((cut) => fc.tuple(bracketing(paths.slice(0, cut)), bracketing(paths.slice(cut))))
        .map(([left, right]) => `(${left} ∙ ${right})`);

const row = (count) =>
  `x0 : ()[] ${range(count)
    .map((n) => `x${n + 1} : ()[] p${n} : (i)[i = 0 -> x${n} | i = 1 -> x${n + 1}]`)
    .join(' ')}\n---\n`;

test('any rebracketing of 8 paths takes at most 15 lines, with no helper', () => {
  const side = bracketing(range(8).map((n) => `p${n}`));
  fc.assert(
    fc.property(side, side, (left, right) => {
      const text = moduleFor(row(8) + equation(left, right, 'x0', 'x8'));
      expect(proofIn(text).split('\n').length).toBeLessThanOrEqual(15);
      expect(text).not.toContain('hcomp');
    }),
    { seed: SEED, numRuns: Number(process.env.KANVAS_RUNS ?? 15) },
  );
});

test('a box has no step through refl ∙ p, where a connection will do', () => {
  const paths = range(9).map((n) => `p${n}`);
  const [left, right] = [paths.reduce((a, b) => `(${a} ∙ ${b})`), paths.reduceRight((b, a) => `(${a} ∙ ${b})`)];
  const source = row(9) + equation(left, right, 'x0', 'x9');
  const [report] = solve(parse(source)).goals;
  expect(report.method).toBe('contract');
  expect([...report.defs, report.term].join()).not.toContain('refl');
});

describe.skipIf(!hasAgda).concurrent.each(['agda', '1lab'])('Agda accepts, in the %s format', (format) => {
  test('the lemmas for random equations between loops, in each orientation', { timeout: 120_000 }, async () => {
    const loops = 'type A f(u : A) : A x : A a : (i)[i = 0 -> x | i = 1 -> x] b : (i)[i = 0 -> x | i = 1 -> x]\n---\n';
    const leaf = fc.constantFrom('a', 'b', '(sym a)', '(refl x)');
    const lawOf = (p, q, r) => [
      [`((${p} ∙ ${q}) ∙ sym ${q})`, `${p} ∙ refl x`],
      [`(${p} ∙∙ ${q} ∙∙ ${r})`, `((${p} ∙ ${q}) ∙ ${r})`],
      [`(sym (${p} ∙ (${q} ∙ refl x)))`, `(sym ${q} ∙ sym ${p})`],
      [`(${p} ∙∙ (refl x ∙ ${q}) ∙∙ ${r})`, `(${p} ∙∙ ${q} ∙∙ ${r})`],
    ];
    const cases = fc.sample(fc.tuple(leaf, leaf, leaf, fc.nat(3), fc.nat(2)), {
      seed: SEED,
      numRuns: Number(process.env.KANVAS_RUNS ?? 16),
    });
    const goals = cases.map(([p, q, r, law, form], n) => {
      const [left, right] = lawOf(p, q, r)[law];
      if (form === 2)
        return equation(`f((${left}) ∙ a)`, `f(${right.replace(/^\((.*)\)$/, '$1')}) ∙ f(a)`, 'f(x)', 'f(x)', `g${n}`);
      return equation(left, right, 'x', 'x', `g${n}`).replace('(i j)', form ? '(j i)' : '(i j)');
    });
    const text = moduleFor(loops + goals.join(''), { format });
    expect(text).not.toContain('Gave up');
    expect(text.match(/^ {2}g\d+( \w)* =\s+hcomp/gm)?.length ?? 0).toBeLessThan(cases.length / 4);
    expect(await agdaComplaint(text)).toBe('');
  });

  test('each of the one-line proofs', async () => {
    const goals = ONE_LINERS.map(([goal], n) => goal.replace('goal', `g${n}`)).join('\n');
    expect(await agdaComplaint(moduleFor(PATHS + goals, { format }))).toBe('');
  });
});
