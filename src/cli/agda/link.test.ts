import { readdirSync, readFileSync } from 'node:fs';
import { chmod, readdir, readFile, stat, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasAgda } from '../../../test-support/agda.js';
import { agdaModule, Project } from '../../../test-support/kanvas.js';

const FOLDER = 'test-support/agda-project';

const SHAPES = Object.fromEntries(
  readdirSync(FOLDER, { recursive: true })
    .filter((name) => name.includes('agda'))
    .map((name) => [name, readFileSync(join(FOLDER, name), 'utf8')]),
);

const PROOFS = Object.keys(SHAPES).filter((name) => name.includes('Proofs'));

const VARIABLES = 'private variable\n  A : Type\n  x y z : A\n';

/** The report on a module's holes. */
const reportOn = (body, ...flags) =>
  Project.with({ 'M.agda': agdaModule('M', VARIABLES + body) }, async (project) => {
    const { stdout, stderr, status } = await project.kanvas('solve', 'M.agda', '--json', '--timeout', '2', ...flags);
    return { ...JSON.parse(stdout), stderr, status };
  });

describe.skipIf(!hasAgda).concurrent('with Agda', () => {
  test.each(PROOFS)('every hole of %s is filled, the rest is kept, and Agda accepts the file', (name) =>
    Project.with(SHAPES, async (project) => {
      const { status, stdout, stderr } = await project.kanvas('solve', name, '--write');
      expect([status, stdout], stderr).toEqual([0, '']);
      expect(stderr).toMatch(/\(1 of \d+\): searching[^]*Agda [\d.]+ has checked/);
      expect(await project.complaint(name)).toBe('');
      const written = await project.read(name);
      SHAPES[name].split(/ *(?:\{! !\}|(?<== )\?)/).reduce((from, part) => {
        expect(written.indexOf(part, from), part).toBeGreaterThanOrEqual(0);
        return written.indexOf(part, from) + part.length;
      }, 0);
      expect(written).not.toMatch(/ $|[⌜⌞⌟]|Kanvas/m);
    }),
  );

  test('an answer is in the words of the file, with brackets only where it needs them', () =>
    Project.with(SHAPES, async (project) => {
      const { stdout } = await project.kanvas('solve', 'src/Proofs/Terms.agda');
      expect(stdout).toContain('under p = λ i → p (~ i)\n');
      expect(stdout).toContain('argument p = sym (sym p)\n');
      expect(stdout).toContain('image f p i j = f (p (i ∧ j))\n');
      expect(stdout).toContain('pointwise e = λ i x → e (~ i) x\n');
      expect(stdout.match(/hcomp \(λ k → λ where[^]*?\n\n/)[0].match(/hcomp/g)).toHaveLength(1);
      expect(await project.read('src/Proofs/Terms.agda')).toBe(SHAPES['src/Proofs/Terms.agda']);
    }));

  test('a program is left alone, and the holes around it are filled', async () => {
    const { goals, status } = await reportOn('pick : A → A\npick a = ?\nback : x ≡ y → y ≡ x\nback p = ?');
    expect(status).toBe(1);
    expect(goals).toMatchObject([
      { name: 'pick', status: 'unknown', line: 8, column: 10, reason: expect.stringContaining('program') },
      { name: 'back', status: 'solved', agda: 'sym p', checkedByAgda: true },
    ]);
  });

  test('an answer that Agda refuses is not given, and the next one is tried', async () => {
    // `later` calls `now`, so an answer that uses it does not terminate.
    const circular = (name, more) => `module ${name} {B : Type} {a b c : B} (p : a ≡ b) ${more} (t : Two) where
  now later : a ≡ c
  later = byCases t where
    byCases : Two → a ≡ c
    byCases yes = now
    byCases no = now
  now = {! later !}`;
    const { goals } = await reportOn(
      `data Two : Type where\n  yes no : Two\n${circular('M₁', '')}\n${circular('M₂', '(q : b ≡ c)')}`,
    );
    expect(goals[0]).toMatchObject({
      status: 'unknown',
      reason: expect.stringMatching(/Agda refuses it.*Termination/),
    });
    expect(goals[1]).toMatchObject({ status: 'solved', agda: 'p ∙ q' });
  });

  test('a goal is impossible only if the type is abstract and every hypothesis is a cell', async () => {
    const loop = (more, patterns = '') => `{a : A} ${more} (p : a ≡ a) → p ≡ refl\n# ${patterns} p = ?`;
    const cases = [
      loop(''),
      loop('{B : Type} (b : B)', 'b'),
      loop('(h : (u v : A) (r s : u ≡ v) → r ≡ s)', 'h'),
      loop('(e : Never)', 'e'),
      loop('{B : Type} (e : A ≡ B)', 'e'),
      '(u v : One) → u ≡ v\n# u v = ?',
      'Never → {a : A} (p : a ≡ a) → p ≡ refl\n# = λ _ p → ?',
    ];
    const definitions = cases.map((text, index) => `g${index} : ${text.replace('#', `g${index}`)}`);
    const { goals } = await reportOn(
      `data Never : Type where\ndata One : Type where\n  one : One\n${definitions.join('\n')}`,
    );
    expect(goals.map(({ status }) => status === 'impossible')).toEqual([true, true, false, false, false, false, false]);
  });

  test('a family that says nothing about the goal is not tried', () => {
    const others = Array.from({ length: 25 }, (_, n) => `(f${n} : B → B) (h${n} : (b : B) → f${n} b ≡ b)`).join(' ');
    const body = `module _ {A B : Type} ${others} (g : A → A) (h : (a : A) → g a ≡ a) {x y : A} where
  t : g x ≡ g y → x ≡ y
  t p = sym ?`;
    const logger = '#!/bin/sh\ntee questions | agda "$@"\n';
    return Project.with({ 'M.agda': agdaModule('M', body), 'logger.sh': logger }, async (project) => {
      await chmod(project.path('logger.sh'), 0o755);
      const { status, stderr } = await project.kanvas('solve', 'M.agda', '--agda', './logger.sh', '--timeout', '100');
      expect(status, stderr).toBe(0);
      expect((await project.read('questions')).split('\n').length).toBeLessThan(120);
    });
  });

  test('a pair with a part that has no answer is not called impossible, and the part is named', async () => {
    const { goals } = await reportOn(
      'open import Agda.Builtin.Sigma\nhalf : x ≡ y → Σ (y ≡ x) (λ _ → x ≡ z)\nhalf p = ?',
    );
    expect(goals).toMatchObject([{ status: 'unknown', reason: expect.stringContaining('its part snd') }]);
  });

  test('a hole that depends on the answer to another is filled after it', async () => {
    const { goals } = await reportOn(
      'back : x ≡ y → y ≡ x\nback p = ?\ntwice : (p : x ≡ y) → back (back p) ≡ p\ntwice p = ?',
    );
    expect(goals.map(({ status }) => status)).toEqual(['solved', 'solved']);
  });

  test('a lemma from another module is used if it is named in the hole', () =>
    Project.with(
      {
        'Axiom.agda': agdaModule('Axiom', 'postulate\n  P : Type\n  a b : P\n  link : a ≡ b'),
        'M.agda': agdaModule('M', 'one : b ≡ a\none = {! link !}', ['Axiom']),
      },
      async (project) => expect((await project.kanvas('solve', 'M.agda')).stdout).toContain('one = sym link'),
    ));

  test('a file for the 1Lab gets its hcomp', () =>
    Project.with(
      {
        'lab.agda-lib': 'include: .\nflags: --cubical',
        'M.agda':
          'module M where\nopen import 1Lab.Prelude\nunit : {A : Type} {x y : A} (p : x ≡ y) → p ∙ refl ≡ p\nunit p = ?\n',
      },
      async (project) => {
        expect((await project.kanvas('solve', 'M.agda', '--write')).stderr).toContain('has checked');
        expect(await project.complaint('M.agda')).toBe('');
      },
    ));

  test('a type error is placed in the user’s file, and what the text reader fills is called unchecked', async () => {
    const { goals, stderr } = await reportOn('back : x ≡ y → y ≡ x\nback p = ?\nwrong : A → Type\nwrong a = a');
    expect(stderr).toMatch(
      /^M\.agda:10:11: Agda cannot load this file\. A !=< Type.*\n {2}wrong a = a\n[^]*Agda has not checked/m,
    );
    expect(stderr).not.toMatch(/Scratch|kanvas-/);
    expect(goals).toMatchObject([{ status: 'solved', checkedByAgda: false }]);
  });

  test('--at solves one hole and prints only its term', () =>
    Project.with(
      { 'M.agda': agdaModule('M', `${VARIABLES}a b : x ≡ y → y ≡ x\na p = {! !}\nb q = {! !}`) },
      async (project) => {
        const [first, last, none] = await Promise.all(
          ['9:7', '8:12', '7:1'].map((place) => project.kanvas('solve', 'M.agda', '--at', place)),
        );
        expect([first.stdout, last.stdout]).toEqual(['sym q\n', 'sym p\n']);
        expect(none).toMatchObject({
          status: 2,
          stderr: expect.stringContaining('M.agda:7:1: There is no hole here. The nearest are at 8:7 and 9:7.\n'),
        });
      },
    ));

  const UNIT = agdaModule(
    'M',
    `${VARIABLES}-- é 𝔸\nunit : (p : x ≡ y) (q : y ≡ z) → (p ∙ q) ∙ refl ≡ p ∙ q ∙ refl\nunit p q = ?`,
  );

  test.each([
    ['UTF-8 with a mark and CR LF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['a comment in Latin-1', (text) => Buffer.from(Buffer.from(text).toString('latin1').replace('Ã©', 'é'), 'latin1')],
  ])('--write keeps %s, the mode and a symbolic link', (_, encode) =>
    Project.with({ 'M.agda': UNIT, 'real/M.agda': encode(UNIT) }, async (project) => {
      const filled = (await project.kanvas('solve', 'M.agda')).stdout;
      await symlink('real/M.agda', project.path('Link.agda'));
      await writeFile(project.path('real/x.agda-lib'), 'include: ..');
      await chmod(project.path('real/M.agda'), 0o640);
      expect((await project.kanvas('solve', 'Link.agda', '--write')).stderr).toContain('has checked');
      expect(filled).toMatch(/hcomp/);
      expect((await readFile(project.path('real/M.agda'))).equals(encode(filled))).toBe(true);
      expect((await stat(project.path('real/M.agda'))).mode & 0o777).toBe(0o640);
      expect((await readdir(project.path('real'))).sort()).toEqual(['M.agda', 'x.agda-lib']);
    }),
  );

  test('--write refuses a file that has changed meanwhile', () =>
    Project.with(
      { 'M.agda': UNIT, 'editor.sh': '#!/bin/sh\necho "-- more" >> M.agda\nexec agda "$@"\n' },
      async (project) => {
        await chmod(project.path('editor.sh'), 0o755);
        const { status, stderr } = await project.kanvas('solve', 'M.agda', '--write', '--agda', './editor.sh');
        expect([status, await project.read('M.agda')]).toEqual([2, `${UNIT}-- more\n`]);
        expect(stderr).toContain('M.agda: It has changed since Kanvas read it, so nothing was written.');
      },
    ));
});
