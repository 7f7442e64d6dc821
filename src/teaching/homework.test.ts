import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BACK, HOMEWORK, SOLUTIONS } from '../../test-support/homework.js';
import { digestOf } from './hand-in.js';
import { helpWithheld } from './homework-rules.js';
import { lessonFaults } from './lesson-faults.js';
import { isExercise, readLesson } from './lesson.js';
import { everyToken, tokensOf } from './markdown.js';
import { studentCopy } from './student-copy.js';

const withRules = (rules) => HOMEWORK.replace('solver: off\nhints: off\nsolutions: off', rules);

const outline = (markdown) =>
  readLesson(markdown).steps.map((step) => ({
    number: step.number,
    heading: step.heading,
    sketch: step.sketch,
    prose: step.prose.map(({ raw }) => raw.trim()),
    digest: isExercise(step) && digestOf(step),
  }));

test.each([
  ['as written', HOMEWORK],
  ['saved on Windows', `\uFEFF${HOMEWORK.replaceAll('\n', '\r\n')}`],
  ['with tildes and capitals', HOMEWORK.replaceAll('```', '~~~~').replace('hint\n', 'Hint first\n')],
  ['with trailing spaces', HOMEWORK.replaceAll(/(?<=\S)$/gm, ' ')],
  ['with no blank lines', HOMEWORK.replaceAll('\n\n', '\n')],
  ['with a solution commented out', HOMEWORK.replace(`= ${SOLUTIONS[1]}`, `-- = ${SOLUTIONS[1]}`)],
  ['with a note to its author', `${HOMEWORK}\n[//]: # (Climb slowly.)\n`],
  ['with an empty block of rules', withRules('')],
])('a student’s copy of homework %s has the exercises, and no solution or hint', (_, markdown) => {
  const copy = studentCopy(markdown);
  for (const secret of [...SOLUTIONS, 'Climb']) expect(copy).not.toContain(secret);
  expect(
    outline(copy).map(({ prose, ...rest }) => ({ ...rest, text: prose[0]?.replace(/^\[.*/, '') || undefined })),
  ).toEqual(outline(HOMEWORK).map(({ prose, ...rest }) => ({ ...rest, text: prose[0] })));
  expect(studentCopy(copy)).toBe(copy);
  expect(lessonFaults(markdown)).toEqual([]);
});

test('each built-in lesson has no fault, and as homework loses only its hints and solutions', () => {
  for (const file of readdirSync('lessons', { recursive: true }).filter((name) => name.endsWith('.md'))) {
    const markdown = readFileSync(`lessons/${file}`, 'utf8');
    const copy = studentCopy(`${markdown}\n\`\`\`homework\n\`\`\``);
    expect(lessonFaults(markdown)).toEqual([]);
    expect(studentCopy(markdown)).toBe(markdown);
    expect(outline(copy)).toEqual(outline(markdown));
    expect(readLesson(copy).steps.filter(({ hints, exhibit }) => hints.length || exhibit?.solution)).toEqual([]);
  }
});

test.each([
  ['hints: on', ['solver', 'hint', 'suggestions'], 1, false],
  ['Solver: ON', ['hint', 'suggestions'], 0, false],
  ['solver: on\nhints: on\nsolutions: on', [], 1, true],
  ['solver: on\nsolver: off\nsolutions: yes', ['solver', 'hint', 'suggestions'], 0, false],
])('the rules %j turn on only what they name', (rules, withheld, hints, hasSolution) => {
  const { homework, steps } = readLesson(studentCopy(withRules(rules)));
  expect([helpWithheld(homework), steps[0].hints.length, !!steps[0].exhibit.solution]).toEqual([
    withheld,
    hints,
    hasSolution,
  ]);
});

test.each([
  ['p(i ∧ j)', 'p(i ∨ j)', /^The model answer is wrong\. At i = 0/, undefined],
  ['p(i ∧ j)', '?', /^The model answer is not finished/, undefined],
  ['p(i ∧ j)', 'λ (i j : I) → p (i ∧ j)', /./, true],
  ['i = 1 -> p(j) |', 'i = 1 -> r(j) |', /r is not declared/, true],
  ['```cube exercise', '```cube excercise', /Did you mean "cube exercise"/, true],
  ['```hint', '```hints', /shown as plain code/, true],
  ['## A corner', '> ```hint\n> Meet.\n> ```', /inside a list or a quotation/, true],
  ['## A corner', '```sketch\nx\n```'.replace(/^/, '## A corner\n'), /does not follow an exercise/, undefined],
])('the author is warned where %j becomes %j', (right, wrong, message, mayLeak) => {
  const line = HOMEWORK.slice(0, HOMEWORK.indexOf(right)).split('\n').length + Number(wrong.startsWith('##'));
  expect(lessonFaults(HOMEWORK.replace(right, wrong))[0]).toEqual({
    line,
    message: expect.stringMatching(message),
    mayLeak,
  });
});

test('a slip in the rules, a wrong sketch and an exercise with no goal are each reported', () => {
  const messages = (markdown) => lessonFaults(markdown).map(({ message }) => message);
  expect(messages(withRules('hint: on'))).toEqual([expect.stringMatching(/^"hint: on" is not a rule/)]);
  expect(messages(HOMEWORK.replace('?] p(i)', 'x] p(i)'))).toEqual([expect.stringMatching(/^The sketch is wrong/)]);
  expect(messages(`\`\`\`cube exercise\n${BACK.split('---')[0]}\`\`\``)).toEqual([
    expect.stringMatching(/must end with its goal/),
  ]);
});

test.each([
  ['Let $a_1 * b_2 * c$ be **$\\{x\\}$**.', ['a_1 * b_2 * c', '\\{x\\}']],
  ['$$\na\n- b\n=\nc\n$$\n\n- so $$d$$', ['\na\n- b\n=\nc\n', 'd']],
  ['It costs $5 or $10, and \\$x\\$.', []],
  ['`$x$`, and $ `f $x`', []],
])('the mathematics in %j is found', (markdown, formulas) => {
  const found = tokensOf(markdown)
    .flatMap(everyToken)
    .filter(({ type }) => type === 'math');
  expect(found.map(({ text }) => text)).toEqual(formulas);
});
