import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examples, examplesInFixedTypes } from '../../../test-support/problems.js';
import { SEED } from '../../../test-support/random-terms.js';
import { parse, print, solve } from '../../api.js';
import { equal } from '../../kernel/check/equal.js';
import { freshVariable, implies } from '../../kernel/interval/clause.js';
import { fill, openBox, targetOf } from '../../kernel/terms/filler.js';
import { applyFamily, asApplication } from '../../kernel/terms/instance.js';
import { cellsOf, familiesOf, goalsOf } from '../../kernel/terms/problem.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { apply, generic, restrict } from '../../kernel/terms/term.js';
import { readDocument } from '../../syntax/cube/document.js';
import { locate } from '../../syntax/diagnostic.js';
import { looksLikeAgda } from '../parse/detect.js';
import { codeOfLiterate } from '../parse/literate.js';
import { AgdaText } from './read.js';

function readAll(source) {
  const text = new AgdaText(source);
  return text.sites.map((site) => text.read(site, 'cubical'));
}

const cubeOf = (source) =>
  readAll(source).map((reading) => reading.document?.source.replace(/^-- .*\n/gm, '') ?? reading.fault.message);

/** The same term over the cells of the same names. */
function over(cells, given) {
  const { head, args, variables } = reduce(given);
  const named = (wanted) => cells.find(({ name }) => name === wanted.name);
  const application = asApplication({ head, args });
  if (application) {
    const { family, values, dims } = application;
    return applyFamily({ family: named(family), values: values.map((value) => over(cells, value)), dims });
  }
  if (head.kind === 'cell') return apply(named(head), args);
  const box = openBox(head, args, freshVariable(variables));
  const sides = box.sides.map(({ where, term }) => ({ where, term: over(cells, term) }));
  return fill({ ...box, sides, base: over(cells, box.base) }, targetOf(args));
}

test.each(examplesInFixedTypes)('our Agda statement of %s reads back as the same problem', (name) => {
  const { problem } = readDocument(examples[name]);
  const parsed = parse(examples[name]);
  const module = print(parsed, solve(parsed, { timeout: 100 }));
  for (const goal of goalsOf(problem)) {
    const clause = new RegExp(`^( *)(${goal.name}′?(?: \\S+)*?) =(?: .*)?\\n(?:\\1 .*\\n)*`, 'm');
    const [{ document, fault }] = readAll(module.replace(clause, '$1$2 = ?\n'));
    expect(fault).toBeUndefined();
    const [cells, [read]] = [
      [...cellsOf(document.problem), ...familiesOf(document.problem)],
      goalsOf(document.problem),
    ];
    expect(read.dims).toEqual(goal.dims);
    for (const { where, term } of goal.faces) {
      const face = read.faces.find((each) => implies(where, each.where));
      expect(equal(restrict(face.term, where), over(cells, term))).toBe(true);
    }
    for (const cell of cellsOf(problem)) {
      for (const { where, term } of cell.faces)
        expect(equal(restrict(over(cells, generic(cell)), where), over(cells, term))).toBe(true);
    }
  }
});

const AROUND = '{A : Type} {x y : A} (p : x ≡ y)';

test.each([
  ['∀ {z} (q : y ≡ z) → x ≡ z', 'q : (i)[i = 0 -> y | i = 1 -> z]'],
  ['p ⁻¹ ≡ sym p', 'i = 0 -> p(~j) | i = 1 -> p(~j) | j = 0 -> y | j = 1 -> x'],
  ['(q : y ≡ y) → cong (p ∙_) (refl {x = q}) ≡ refl', 'i = 0 -> (p ∙ q)(k)'],
  ['(α : p ≡ p) → cong (_∙ refl) α ≡ refl', 'i = 1 -> (p ∙ refl y)(k)'],
  ['Cube (refl {x = p}) refl refl refl refl refl', 'k = 0 -> x'],
  ['(i j : I) → A [ ~ i ∨ j ↦ (λ { (i = i0) → x ; (j = i1) → p i }) ]', '(i j)[i = 0 -> x | j = 1 -> p(i)]'],
  ['(h : (i : I) → A [ i ↦ (λ { (i = i1) → x }) ]) → outS (h i0) ≡ y', 'h : (i)[i = 1 -> x]'],
])('%s is read', (type, expected) => {
  expect(cubeOf(`goal : ${AROUND} → ${type}`)[0]).toContain(expected);
});

test('a newer display, with its faces in any order and a wrapped line, is read', () => {
  const display = `Goal: A
———— Boundary (wanted) —————————————————————————————————————
j = i1 ⊢ y
i = i1 ⊢ refl j
i = i0 ⊢ p
         j
j = i0 ⊢ p i
————————————————————————————————————————————————————————————
j : I
i : I
unused : I
p : x ≡
    y
y : A   (not in scope)
x = x₁ : A   (not in scope)
A : Type ℓ   (not in scope)`.replace('p : x ≡', 'p : x₁ ≡');
  expect(cubeOf(display)[0]).toContain('goal : (i j)[i = 0 -> p(j) | i = 1 -> y | j = 0 -> p(i) | j = 1 -> y]');
});

test.each([
  [`goal : ${AROUND} → p ∙ pp ≡ p`, 'pp ≡', 'does not know what pp is'],
  [`goal : ${AROUND} (u : F x) (v : F y) → PathP (λ i → F (p i)) u v`, 'F (p', 'varies along the cube'],
  [`goal : ${AROUND} → isEquiv p`, 'isEquiv', 'not a path'],
  [`goal : ${AROUND} → p ∙ ≡ p`, '∙ ≡', 'A term is missing'],
  [`goal : ${AROUND} → (p ≡ p`, 'p', 'Expected ")"'],
  [`goal : ${AROUND} → p ≡ x`, 'p ≡ x', 'differ in dimension'],
  [`goal : ${AROUND} → refl ≡ refl`, 'refl ≡', 'at which point'],
  [`goal : ${AROUND} → p ∙ p ≡ p`, 'goal', 'but'],
  [`goal : ${AROUND} → x ≡ y\ngoal p i j = ?`, 'j =', 'no dimension for this variable'],
  [`goal : ${AROUND} → x ≡ y\ngoal p = p ∙ ?`, '?', 'inside a larger term'],
  [`goal : ${AROUND} → ${'('.repeat(2000)}`, '((', 'nested'],
])('a fault is pointed at (%#)', (source, place, message) => {
  const [{ fault }] = readAll(source);
  const { column, lineText } = locate(source, fault.span.from);
  expect(fault.message).toContain(message);
  expect(
    Array.from(lineText)
      .slice(column - 1)
      .join('')
      .startsWith(place),
  ).toBe(true);
});

test.each(['\r\n', '\r'])('lines may end in %j', (end) => {
  const source = `-- A goal\ngoal : ${AROUND} → y ≡ x\ngoal p = ?\n`;
  expect(cubeOf(source)).toEqual([expect.stringContaining('[i = 0 -> y | i = 1 -> x]')]);
  expect(cubeOf(source.replaceAll('\n', end))).toEqual(cubeOf(source));
});

test('the prose of a literate file is skipped', () => {
  expect(
    cubeOf(codeOfLiterate(`Why: ?\n\`\`\`agda\ngoal : ${AROUND} → y ≡ x\ngoal p = ?\n\`\`\`\nso = ?`, 'A.lagda.md')),
  ).toEqual([expect.stringContaining('[i = 0 -> y | i = 1 -> x]')]);
});

test('Agda is told from .cube text and from a term', () => {
  expect([...Object.values(examples), 'p(i)', 'a ≡ b'].filter(looksLikeAgda)).toEqual([]);
  expect([`goal : ${AROUND} → y ≡ x`, '-- Goal: A'].map(looksLikeAgda)).toEqual([true, true]);
});

test('a damaged file gives faults, never a crash', () => {
  const files = readdirSync('test-support/agda-files').map((file) =>
    readFileSync(`test-support/agda-files/${file}`, 'utf8').split(/(?=[ \n()])/),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(fc.constantFrom(...files), damage, (file, changes) => {
      const words = changes.reduce(
        (all, [to, from, isCut]) => all.with(to % all.length, isCut ? '' : all[from % all.length]),
        file,
      );
      expect(readAll(words.join('')).every((reading) => reading.document ?? reading.fault.message)).toBe(true);
    }),
    { seed: SEED, numRuns: Number(process.env.KANVAS_RUNS ?? 150) },
  );
});
