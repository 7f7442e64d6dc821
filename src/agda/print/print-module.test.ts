import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { agdaComplaint, agdaComplaintAboutAll, hasAgda } from '../../../test-support/agda.js';
import { examples } from '../../../test-support/problems.js';
import { boundaryOf, randomApplication, randomFaces, randomTerm, SEED } from '../../../test-support/random-terms.js';
import { parse, print, solve } from '../../api.js';
import { facets } from '../../kernel/terms/face.js';
import { cellsOf, familiesOf } from '../../kernel/terms/problem.js';
import { readDocument } from '../../syntax/cube/document.js';
import { showTerm } from '../../syntax/cube/print.js';
import { showWhere } from '../../syntax/formula.js';
import { proofForHole } from '../../engine/agda/proof-for-hole.js';
import { checked } from '../../engine/answered.js';
import { AGDA_FORMATS } from './preamble.js';
import { printAnswer } from './print-answer.js';

function moduleFor(text, format = 'agda') {
  const problem = parse(text);
  return print(problem, solve(problem, { timeout: 100 }), { format });
}

const AWKWARD_NAMES = `A : ()[]  ℓ : ()[]  i : (j)[j = 0 -> A | j = 1 -> ℓ]  k : (j)[j = 0 -> ℓ]
  where : (i)[i = 0 -> k(1)]  λ : ()[]  Set₁ : ()[]  a_b : (I)[I = 0 -> λ]  __ : ()[]  cong : ()[]  I : ()[]
  def transport_1(data) = (i ∙ k)(data)\n---
  Square : (i)[i = 0 -> A | i = 1 -> where(1)]
  Square : (k i)[k = 0 -> transport_1(i) | k = 1 -> i(i) | i = 0 -> A]
  J : (a_b)[a_b = 0 -> a_b(1) | a_b = 1 -> λ]`;

const NOTATION = `x : ()[]  p : (i)[i = 0 -> x]  c : (i j k)[j = 0 -> x]\n---
  a : (i j)[i = 0 -> (refl x ∙ refl x)(j) | i = 1 -> (refl x)(j) | j = 0 -> x | j = 1 -> x]
  b : (i j)[i = 0 -> (inv p)(j) | i = 1 -> (sym p ∙∙ refl x ∙∙ refl x)(j) | j = 0 -> p(1) | j = 1 -> x]
  doubles : (i j)[i = 0 -> (refl x ∙∙ refl x ∙∙ p)(j) | i = 1 -> (refl x ∙∙ p ∙∙ refl p(1))(j) | j = 0 -> x | j = 1 -> p(1)]
  lemma back : (i)[i = 0 -> c(1, 1, 0) | i = 1 -> x]
  d : (i j)[i = 0 -> back(j)]
  e : ()[]`;

// Each name is the point of a refl, where it stands just before a brace.
const LEXICAL_NAMES = `x_ x__ _ __ _1 _1e3 _x_ x_' x_1_ e_ i0_ λ_ λx Set_ Set1 Propω eta_equality no_eta_equality forall
  let_ quoteGoal unquoteDef to as x’ ⋆_ 𝔸_`.split(/\s+/);
const LEXICAL = `${LEXICAL_NAMES.map((name) => `${name} : ()[]`).join('\n')}\n---\n${LEXICAL_NAMES.map(
  (name) => `? : (i_ j_)[i_ = 0 -> (refl ${name} ∙ refl ${name})(j_) | i_ = 1 -> ${name}]`,
).join('\n')}`;

test('no name ends in a dash, which would close a comment before a brace', () => {
  expect(moduleFor(LEXICAL)).toContain('refl {x = x′}');
});

test.skipIf(!hasAgda)('the default module loads beside a library that has --guardedness', () => {
  const folder = mkdtempSync(join(tmpdir(), 'kanvas-agda-'));
  const library = moduleFor('', 'agda-standalone')
    .replace('--safe', '--safe --guardedness')
    .replace('module _', 'module Cubical.Foundations.Prelude')
    .replace(/^open import \S+/gm, '$& public');
  mkdirSync(join(folder, 'Cubical/Foundations'), { recursive: true });
  writeFileSync(join(folder, 'Cubical/Foundations/Prelude.agda'), library);
  writeFileSync(join(folder, 'Proof.agda'), moduleFor('p : (i)[]\n---\n? : (i)[i = 0 -> p(1) | i = 1 -> p(0)]'));
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const { status, stdout } = spawnSync('agda', ['Proof.agda'], { cwd: folder, env, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  expect(status, stdout).toBe(0);
});

test('statements read as a person would write them', () => {
  expect(moduleFor(examples.associativity)).toContain('assoc : (p ∙ q) ∙ r ≡ p ∙ (q ∙ r)');
  expect(moduleFor(examples['square-to-composites'])).toContain('(p q : x ≡ x) (α : Square p p q q)');
  expect(moduleFor(examples['eckmann-hilton-cube'])).toContain('interchange : PathP (λ i → q i ≡ q i) p p');
  expect(moduleFor(examples.reversal)).toContain('reversed : Square refl p (sym p) refl');
  expect(moduleFor(NOTATION)).toContain('doubles : (refl ∙∙ refl ∙∙ p) ≡ (refl ∙∙ p ∙∙ refl)');
});

test('the 1Lab gets its own order of faces, and the base as a clause', () => {
  expect(moduleFor(examples.reversal, '1lab')).toContain('reversed : Square (sym p) refl p refl');
  const text = moduleFor(
    `p : (i)[] q : (i)[i = 0 -> p(1)]\n---
    a : (i)[] = hcomp (k)[i = 0 -> p(0) | i = 1 -> q(k)] p(i)
    b : (i j)[] = fill 0 -> j (k)[i = 1 -> q(k)] p(i)`,
    '1lab',
  );
  expect(text).toMatch(/hcomp \(∂ i\) λ where\n +k \(i = i0\) → x\n +k \(i = i1\) → q k\n +k \(k = i0\) → p i\n/);
  expect(text).toMatch(/hfill i j λ where\n +k \(i = i1\) → q k\n +k \(k = i0\) → p i\n/);
  expect(text).not.toContain('--safe');
});

test('an hcomp that is a composite is stated as one', () => {
  const text =
    'p : (i)[] q : (i)[i = 0 -> p(1)]\n---\n? : (i j)[i = 0 -> hcomp (k)[j = 0 -> p(0) | j = 1 -> q(k)] p(j)]';
  expect(moduleFor(text)).toContain('goal1 : Square (p ∙ q) ');
});

test('cells keep their names, and dimensions give way to them', () => {
  const text = moduleFor(AWKWARD_NAMES, 'agda-standalone');
  expect(text).toContain('(i : A ≡ ℓ)');
  expect(text).toMatch(/Square′ i′ =\s+hcomp \(λ l →/);
});

describe.skipIf(!hasAgda).each(['agda', 'agda-standalone', '1lab'])('Agda accepts the %s format', (format) => {
  const texts = {
    ...examples,
    'awkward names': AWKWARD_NAMES,
    'names that could lex otherwise': LEXICAL,
    'path notation and lemmas': NOTATION,
  };

  test('of every example, and of awkward documents', { timeout: 300_000 }, async () => {
    const modules = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, moduleFor(text, format)]));
    expect(Object.keys(modules).filter((name) => modules[name].includes('Gave up'))).toEqual([]);
    expect(await agdaComplaintAboutAll(modules)).toBe('');
  });

  test('of a problem whose goals are not proved', async () => {
    const text = print(parse(NOTATION), undefined, { format });
    expect(text).toContain('-- back : ');
    expect(await agdaComplaint(text)).toBe('');
  });

  test('of random terms over cells with partial boundaries', async () => {
    const context =
      'type A op(a b : A) : A H(a : A) : (i)[i = 0 -> op(a, a)] x : ()[] p : (i)[i = 0 -> x] s : (i j)[i = 0 -> p(j) | i = 1, j = 0 -> x] c : (i j k)[j = 1 -> p(i ∧ k)]\n---\n';
    const { problem } = readDocument(context);
    const cells = cellsOf(problem).slice(1);
    const goal = (names) =>
      fc
        .tuple(
          fc.oneof(
            { weight: 2, arbitrary: randomTerm(cells, names.length, names.length > 2 ? 1 : 2) },
            randomApplication(familiesOf(problem), cells, names.length),
          ),
          fc.oneof(randomFaces(names.length), fc.constant(facets(names.length))),
        )
        .map(([term, wheres]) => {
          const faces = boundaryOf(term, wheres).map(
            (face) => `${showWhere(face.where, names)} -> ${showTerm(face.term, names)}`,
          );
          return `? : (${names})[${faces.join(' | ')}] = ${showTerm(term, names)}`;
        });
    // The formats share most of their code, so each gets a third of the terms.
    const [numRuns, seed] = [Number(process.env.KANVAS_RUNS ?? 60) / 3, SEED + AGDA_FORMATS.indexOf(format)];
    const goals = fc.sample(fc.oneof(goal(['i']), goal(['i', 'j']), goal(['i', 'j', 'h'])), { seed, numRuns });
    expect(await agdaComplaint(moduleFor(context + goals.join('\n'), format))).toBe('');
  });
});

test.skipIf(!hasAgda)('the term in a report, with its shared parts, can be pasted under its statement', async () => {
  const problem = parse(examples['connection-by-filling']);
  const [{ agda, defs }] = solve(problem, { timeout: 100 }).goals;
  expect(defs).not.toHaveLength(0);
  const text = `{-# OPTIONS --cubical #-}\nopen import Cubical.Foundations.Prelude
module _ {A : Type} {x y : A} (p : x ≡ y) where\n  or : Square p refl p refl\n  or = ${agda}\n`;
  expect(await agdaComplaint(text)).toBe('');
});

test.skipIf(!hasAgda)('so can the term for the 1Lab', async () => {
  const { problem } = readDocument(`p : (i)[]  def h(i j) = fill 0 -> j (k)[i = 0 -> p(k) | i = 1 -> p(0)] p(0)
    ---
    g : (i)[] = hcomp (k)[i = 0 -> h(~k, 1) | i = 1 -> p(0)] h(i, 0)`);
  const [, helper, goal] = problem.items;
  const term = printAnswer(problem, goal, [helper], goal.proof, '1lab');
  expect(term).toContain('let h = ');
  const text = `open import 1Lab.Prelude\nmodule _ {A : Type} {x y : A} (p : x ≡ y) where\n  g : y ≡ x\n  g = ${term}\n`;
  expect(await agdaComplaint(text)).toBe('');
});

test.skipIf(!hasAgda)(
  'a part that an answer names says its type, for another type may have the same constructors',
  async () => {
    const answered = checked(
      readDocument(`-- agda library: cubical\n-- agda type: Ring
    dot : ()[]  def h(i) = hcomp (k)[i = 0 -> dot | i = 1 -> dot] dot
    ---
    g : (i j)[i = 0 -> h(j) | i = 1 -> h(j)] = hcomp (k)[i = 0 -> h(j) | i = 1 -> h(j)] h(j)`),
    );
    const { text } = proofForHole(answered, 0, 100);
    expect(text).toContain('let h : I → Ring ; h = λ');
    const types = 'data Ring : Type where dot : Ring\ndata Other : Type where dot : Other';
    const header = '{-# OPTIONS --cubical #-}\nopen import Cubical.Foundations.Prelude';
    expect(await agdaComplaint(`${header}\n${types}\ng : I → I → Ring\ng = ${text}\n`)).toBe('');
  },
);
