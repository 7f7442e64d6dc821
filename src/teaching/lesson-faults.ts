import type { MarkedToken } from 'marked';
import { readDocument, type CubeDocument } from '../syntax/cube/document.js';
import { faultOf, lastGoal } from './answer.js';
import { generate } from './generators.js';
import { unreadRules } from './homework-rules.js';
import { exhibitIn, readLesson, type ExerciseExhibit, type Lesson, type LessonStep } from './lesson.js';
import { everyToken, tokensOf, withLines, wordsOfFence } from './markdown.js';
import { markAnswer } from './marking.js';

/** Something that the author of a lesson would want to put right. */
export interface LessonFault {
  readonly line: number;
  readonly message: string;
  /** Kanvas cannot tell the exercise from its solution or its hint, so a student's copy might give that away. */
  readonly mayLeak?: boolean;
}

const BLOCKS = ['cube', 'hint', 'sketch', 'generator', 'homework'];

const isOurs = ([kind = '']: readonly string[]): boolean => BLOCKS.includes(kind);

/** `line` is that of the block's fence. */
function readBlock(source: string, line: number): CubeDocument | LessonFault {
  const faultAt = ({ span, message }: ReturnType<typeof faultOf>) => ({
    line: line + source.slice(0, span.from).split('\n').length,
    message,
  });
  try {
    const document = readDocument(source);
    const [fault] = document.diagnostics;
    return fault ? faultAt(fault) : document;
  } catch (error) {
    return faultAt(faultOf(error, { from: 0, to: 0 }));
  }
}

function exerciseFaults(
  { source, solution }: ExerciseExhibit,
  sketch: string | undefined,
  line: number,
): LessonFault[] {
  const set = readBlock(source, line);
  if ('message' in set) return [{ ...set, mayLeak: true }];
  const goal = lastGoal(set);
  if (!goal || goal.proof || goal !== set.syntax.declarations.at(-1))
    return [{ line, message: 'An exercise must end with its goal, below a line of three dashes.', mayLeak: true }];
  const end = line + source.trimEnd().split('\n').length;
  const faults = [];
  const model = solution === undefined ? undefined : markAnswer(source, solution);
  if (model?.verdict === 'wrong') faults.push({ line: end, message: `The model answer is wrong. ${model.message}` });
  if (model?.verdict === 'open') faults.push({ line: end, message: 'The model answer is not finished.' });
  const start = sketch === undefined ? undefined : markAnswer(source, sketch);
  if (start?.verdict === 'wrong') faults.push({ line: end, message: `The sketch is wrong. ${start.message}` });
  if (start?.verdict === 'right') faults.push({ line: end, message: 'The sketch has no hole, so it is the answer.' });
  return faults;
}

function exhibitFaults({ exhibit, sketch, exhibitLine: line = 1 }: LessonStep): LessonFault[] {
  if (!exhibit) return [];
  if (exhibit.kind === 'exercise') return exerciseFaults(exhibit, sketch, line);
  if (exhibit.kind === 'cube') return [readBlock(exhibit.source, line)].filter((read) => 'message' in read);
  const generated = generate(exhibit.generator, exhibit.inputs);
  return 'error' in generated ? [{ line, message: generated.error }] : [];
}

function blockFaults(token: MarkedToken, line: number, shown: ReadonlySet<string>): LessonFault[] {
  const [kind, manner] = wordsOfFence(token);
  const leak = (message: string) => [{ line, message, mayLeak: true }];
  if (everyToken(token).slice(1).map(wordsOfFence).some(isOurs))
    return leak('A block inside a list or a quotation is shown as plain code. Move it to the margin.');
  if (kind === 'cube' && manner && manner !== 'exercise')
    return leak(`"cube ${manner}" is shown as a worked example, with its proof. Did you mean "cube exercise"?`);
  if (kind === 'exercise' || kind === 'hints' || kind === 'solution')
    return leak(
      `A block called "${kind}" is shown as plain code. The blocks are "cube exercise", "hint" and "sketch".`,
    );
  if (kind === 'generator' && !exhibitIn(token))
    return [{ line, message: 'The generators are sat, entailment and group.' }];
  if ((kind === 'hint' || kind === 'sketch') && shown.has(token.raw))
    return [{ line, message: `This ${kind} does not follow an exercise, so it is shown as plain code.` }];
  return unreadRules(token).map((text) => ({
    line,
    message: `"${text.trim()}" is not a rule. Write solver, hints or solutions, a colon, and on or off.`,
  }));
}

/** In the order of their lines. Every model answer goes through the kernel. */
export function lessonFaults(markdown: string, lesson: Lesson = readLesson(markdown)): LessonFault[] {
  const shown = new Set(lesson.steps.flatMap(({ prose }) => prose.map(({ raw }) => raw)));
  return [
    ...withLines(tokensOf(markdown)).flatMap(([token, line]) => blockFaults(token, line, shown)),
    ...lesson.steps.flatMap(exhibitFaults),
  ].sort((a, b) => a.line - b.line);
}
