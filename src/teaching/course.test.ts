import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exercises, lessons, steps } from '../../test-support/lessons.js';
import { check, parse } from '../api.js';
import { checked } from '../engine/answered.js';
import { hintsFrom } from '../interactive/hints.js';
import { holesOf } from '../interactive/holes.js';
import { firstSketch, makeMove } from '../interactive/moves.js';
import { solveInSketch } from '../interactive/outlook.js';
import { goalsOf } from '../kernel/terms/problem.js';
import { readDocument } from '../syntax/cube/document.js';
import { answerIn, lastGoal } from './answer.js';
import { generate } from './generators.js';
import { claimOf } from './lemmas.js';
import { markAnswer, markLesson } from './marking.js';

/** Does as a student does who clicks Work by hand, and then types in the last hint for each hole. */
function throughHints({ source, sketch, solution }, guide) {
  const set = readDocument(source);
  const item = set.problem.items.length - 1;
  let { document } = markAnswer(source, sketch ?? firstSketch(set.problem.items[item], solution));
  for (let hole; (hole = holesOf(document, document.problem.items.length - 1)[0]);) {
    const found = solveInSketch(checked(document), goalsOf(document.problem).length - 1, 0, { guide });
    const hints = hintsFrom(found, document.problem, hole);
    expect(hints[0].text).not.toContain(found.term.length > 12 ? found.term : 'The whole');
    const [term, ...defs] = hints.at(-1).code.split('\n');
    const move = makeMove(document, document.problem.items.length - 1, hole, { term, defs });
    expect({ term, ...move }).toEqual({ term, source: expect.any(String) });
    document = readDocument(move.source);
  }
  return answerIn(set, document);
}

test.each(exercises)('$name is proved by hand through the hints alone', (exercise) => {
  const { source, solution } = exercise;
  expect(markAnswer(source, solution).verdict).toBe('right');
  expect(markAnswer(source, throughHints(exercise, solution)).verdict).toBe('right');
  // A student who has left the solution's way gets hints from the search alone.
  expect(markAnswer(source, throughHints(exercise, undefined)).verdict).toBe('right');
});

test.each(exercises)('$name refuses a wrong answer, and says where it fails', ({ source, solution, sketch }) => {
  expect(markAnswer(source, sketch ?? '').verdict).toBe('open');
  const { dims } = goalsOf(readDocument(source).problem).at(-1);
  // The solution with one of its dimensions held still, or failing that a point from somewhere else.
  const held = (dim, end) => solution.replace(new RegExp(`\\b${dim}\\b(?! [=j]|\\)\\[)`, 'g'), end);
  const answers = [...dims.flatMap((dim) => [held(dim, 0), held(dim, 1)]), 'x'];
  const where = dims.length ? /[ijk] = [01].* gives .*, but|is in .*, but/ : /is in .*, but/;
  const refusal = answers.map((answer) => markAnswer(source, answer)).find(({ message }) => where.test(message));
  expect(refusal).toMatchObject({ verdict: 'wrong' });
});

test.each(steps.filter(({ kind }) => kind !== 'exercise'))('$name shows a well-formed problem', (step) => {
  expect(check(parse(step.source ?? generate(step.generator, step.inputs).source))).toEqual([]);
});

test('each exercise of the course has a hint, and no two of its steps share a document', () => {
  expect(exercises.filter(({ track, hints }) => track === 'course' && !hints.length)).toEqual([]);
  const sources = steps.filter(({ track }) => track === 'course').map(({ source }) => source);
  expect(sources).toEqual([...new Set(sources)]);
});

test('a cell with the name of an earlier exercise is that very lemma', () => {
  const [proved, used] = [new Map(), new Set()];
  for (const { source } of exercises.filter(({ track }) => track === 'course')) {
    const document = readDocument(source);
    for (const cell of document.syntax.declarations.filter(
      ({ kind, name }) => kind === 'cell' && proved.has(name.text),
    )) {
      expect(claimOf(document, cell)).toBe(proved.get(cell.name.text));
      used.add(cell.name.text);
    }
    proved.set(lastGoal(document).name.text, claimOf(document, lastGoal(document)));
  }
  expect([...used]).toEqual(expect.arrayContaining(['inside', 'rightUnit', 'leftUnit', 'floor', 'wall']));
});

// What each step of the first ten lessons showed, in the order of that release. It is never edited.
const RELEASED = JSON.parse(readFileSync('test-support/released-lessons.json', 'utf8'));

test.each(Object.keys(RELEASED))('each released step of %s keeps its number and its problem', (id) => {
  const lesson = lessons.find((each) => each.id === id);
  const now = RELEASED[id].map((_, number) => lesson.steps.find((step) => step.number === number).exhibit);
  expect(now).toEqual(RELEASED[id]);
});

test('a lesson is marked from its answers as text', () => {
  const answers = new Map([
    [0, 'λ i → p (~ i)'],
    [2, 'p(i ∧ j)'],
  ]);
  const verdicts = markLesson(
    lessons.find(({ id }) => id === 'connections'),
    answers,
  );
  expect([0, 1, 2, 3].map((number) => verdicts.get(number)?.verdict)).toEqual(['right', undefined, 'wrong', 'open']);
});
