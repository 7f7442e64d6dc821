import { readdirSync, readFileSync } from 'node:fs';
import { cellsOf, goalsOf } from '../src/kernel/terms/problem.js';
import { Meter } from '../src/solver/core/meter.js';
import { problemFromFaces } from '../src/solver/core/boundary-problem.js';
import { TermIndex } from '../src/solver/core/term-index.js';
import { readDocument } from '../src/syntax/cube/document.js';

const folder = new URL('../examples/', import.meta.url);

/** The shipped examples, by file name without number or ending. */
export const examples = Object.fromEntries(
  readdirSync(folder).map((file) => [file.replace(/^\d+-|\.cube$/g, ''), readFileSync(new URL(file, folder), 'utf8')]),
);

/** The names of those that the reader of Agda text can take. */
export const examplesInFixedTypes = Object.keys(examples).filter(
  (name) => !readDocument(examples[name]).problem.hasVaryingTypes,
);

export const searchOver = (theory, cells, trace?) => ({
  theory,
  cells,
  hypotheses: cells,
  trace,
  index: new TermIndex(),
  meter: new Meter(),
});

/** The first goal of a text, ready for a method, with the events that the method reports. */
export function setUp(source, theory) {
  const { problem } = readDocument(source, theory);
  const [goal] = goalsOf(problem);
  const events = [];
  const search = searchOver(problem.theory, cellsOf(problem), (event) => events.push(event));
  return { goal, events, search, problem: problemFromFaces(search.index, goal.dims.length, goal.faces) };
}
