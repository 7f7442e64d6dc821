import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { agdaComplaint, goalDisplays, hasAgda } from '../../../test-support/agda.js';

const FOLDER = 'test-support/agda-files';

const kanvas = (args, input?) =>
  spawnSync(process.execPath, ['dist/cli.js', ...args, '--agda', 'none'], { input, encoding: 'utf8' });

const UNCHECKED = expect.stringMatching(/^[^\n]*Agda has not checked the answers?\.\n$/);

const inModule = (body, library = 'Cubical.Foundations') =>
  `{-# OPTIONS --cubical #-}\nmodule Proof where\nopen import ${library}.Prelude\nprivate variable\n  A : Type\n  w x y z : A\n${body}\n`;

test.concurrent.each(readdirSync(FOLDER))('the holes of %s are filled, and nothing else changes', async (file) => {
  const { status, stdout, stderr } = kanvas(['solve', `${FOLDER}/${file}`]);
  expect([status, stderr]).toEqual([0, UNCHECKED]);
  const around = readFileSync(`${FOLDER}/${file}`, 'utf8').split(/(?<=[=→] )(?:\?|\{!.*!\})/);
  expect(stdout).toMatch(
    new RegExp(
      `^${around.map((text) => text.replace(/[^\w\s\P{ASCII}]/gu, (c) => `\\x${c.charCodeAt(0).toString(16)}`)).join('[^]+?')}$`,
    ),
  );
  if (hasAgda) expect(await agdaComplaint(stdout)).toBe('');
});

const DISPLAYED = inModule(`
associate : (p : w ≡ x) (q : x ≡ y) (r : y ≡ z) → p ∙ q ∙ r ≡ (p ∙ q) ∙ r
associate p q r i j = ?
unit : (p : x ≡ y) → p ∙ refl ≡ p
unit p i = ?
cancel : (p : x ≡ y) → p ∙ sym p ≡ refl
cancel p i j = ?
commute : {x : A} (α β : Path (x ≡ x) refl refl) → α ∙ β ≡ β ∙ α
commute α β i j k = ?
whole : (p : w ≡ x) (q : y ≡ z) (r : w ≡ y) (s : x ≡ z) → Square p q r s → p ∙ s ≡ r ∙ q
whole p q r s α = ?
along : (p : x ≡ y) → Square refl p refl p
along p i j = ?`);

test.skipIf(!hasAgda)(
  'Agda accepts the answer to each of its own goal displays, also behind comment marks',
  async () => {
    const displays = await goalDisplays(DISPLAYED);
    expect(displays).toHaveLength(6);
    const answers = displays.map((display, index) => {
      const { stdout, status, stderr } = kanvas(['solve', '-'], index % 2 ? display.replace(/^/gm, '-- ') : display);
      expect(status, stderr).toBe(0);
      return stdout.trim();
    });
    expect(await agdaComplaint(DISPLAYED.replace(/\?/g, () => answers.shift()))).toBe('');
  },
);

test.skipIf(!hasAgda)('a normalised display of composed 2-paths is read too', async () => {
  const source = inModule('commute : {x : A} (α β : Path (x ≡ x) refl refl) → α ∙ β ≡ β ∙ α\ncommute α β i j k = ?');
  const { stdout } = kanvas(['solve', '-'], (await goalDisplays(source, 'Normalised'))[0]);
  expect(await agdaComplaint(source.replace('?', stdout.trim()))).toBe('');
});

test('a file for the 1Lab has its own order of faces and its own hcomp', async () => {
  const source = inModule(
    `back : {a b : A} → a ≡ b → b ≡ a
back {a = a} p i = hcomp (i ∨ ~ i) λ where
  k (i = i0) → p k
  k (i = i1) → a
  k (k = i0) → a
corner : (p : x ≡ y) (q : y ≡ z) → Square p p q q
corner p q = ?
slide : (p : x ≡ y) (q : y ≡ z) → Square refl p (p ∙ q) q
slide p q = ?
cancel : (p : x ≡ y) → back p ∙ p ≡ refl
cancel p = ?`,
    '1Lab',
  );
  const { status, stdout, stderr } = kanvas(['solve', '-'], source);
  expect([status, stderr]).toEqual([0, UNCHECKED]);
  if (hasAgda) expect(await agdaComplaint(stdout)).toBe('');
});

test('with no import, it says how it reads Square, and can be told otherwise', () => {
  const text = 'slide : {A : Type} {x y z : A} (p : x ≡ y) (q : y ≡ z) → Square refl p (p ∙ q) q';
  expect(kanvas(['solve', '-'], text)).toMatchObject({ status: 1, stderr: expect.stringContaining('--library 1lab') });
  expect(kanvas(['solve', '-', '--library', '1lab'], text)).toMatchObject({ status: 0, stderr: UNCHECKED });
});

test('a goal outside the fragment is pointed at, and the others are still solved', () => {
  const source = inModule(`moved : (p : x ≡ y) → transport refl p ≡ p
moved p = ?
mapped : {B : A → Type} {x y z : A} (f : (a : A) → B a) (p : x ≡ y) (q : y ≡ z) → cong f (p ∙ q) ≡ cong f (p ∙ q)
mapped f p q = ?
back : x ≡ y → y ≡ x
back p i = ?`);
  const { status, stdout, stderr } = kanvas(['solve', '-'], source);
  expect([status, stdout]).toEqual([1, source.replace('p i = ?', 'p i = p (~ i)')]);
  expect(stderr).toMatch(
    /<stdin>:7:23: transport moves between types[^]*<stdin>:9:83: Kanvas can apply f to a composite/,
  );
});

test('a goal is called impossible only if Kanvas can use all its hypotheses', () => {
  const statusOf = (more) =>
    JSON.parse(
      kanvas(['solve', '-', '--json'], inModule(`loop : {x : A} ${more} (p : x ≡ x) → p ≡ refl\nloop = ?`)).stdout,
    ).goals[0].status;
  const hypotheses = ['', '(h : isProp (x ≡ x))', '(h : isSet A)', '(h : (a b : A) → a ≡ b)'];
  expect(hypotheses.map(statusOf)).toEqual(['impossible', 'unknown', 'solved', 'solved']);
});

test('a hole stays if its answer needs what the clause does not bind', () => {
  const source = inModule('twice : refl {x = x} ∙ refl ≡ refl\ntwice = ?');
  expect(kanvas(['solve', '-'], source)).toMatchObject({
    status: 1,
    stdout: source,
    stderr: expect.stringContaining('{x = x}'),
  });
});

test('line ends are kept', () => {
  const { stdout } = kanvas(['solve', '-'], DISPLAYED.replaceAll('\n', '\r\n'));
  expect(stdout).toMatch(/hcomp/);
  expect(stdout).not.toMatch(/[^\r]\n|\?/);
});
