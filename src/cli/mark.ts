import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { createContext, Script } from 'node:vm';
import { grade, isClutter, markClass, outOfTime, type Grade, type Grader } from '../teaching/class-marking.js';
import { MAX_HAND_IN_BYTES, readHandIn, TOO_LARGE, type HandIn, type Unread } from '../teaching/hand-in.js';
import { lessonFaults } from '../teaching/lesson-faults.js';
import { isExercise, readLesson } from '../teaching/lesson.js';
import { csvOf, tableOf } from '../teaching/mark-sheet.js';
import { Failure } from './failure.js';
import { nameOf, readText, whyInaccessible } from './input.js';

export interface MarkFlags {
  readonly csv?: string;
  readonly timeout: number;
}

/** The longest that `vm` accepts. */
const MAX_MILLISECONDS = 2 ** 31 - 1;

/** The kernel never yields, and a script's timeout is the one way to stop it within this thread. */
function graderWithin(seconds: number): Grader {
  const [script, context] = [new Script('task()'), createContext()];
  const timeout = Math.min(Math.ceil(seconds * 1000), MAX_MILLISECONDS);
  return (exercise, answer) => {
    context.task = () => grade(exercise, answer);
    try {
      return script.runInContext(context, { timeout }) as Grade;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return outOfTime(seconds);
      throw error;
    }
  };
}

/** Course software often gives each student a folder. A folder that cannot be listed counts as a file, and gets a row. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isClutter(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      try {
        return entry.isDirectory() ? filesIn(path) : path;
      } catch {
        return path;
      }
    });
}

function contentOf(path: string): HandIn | Unread {
  try {
    const found = statSync(path);
    if (!found.isFile()) return { name: '', fault: 'It cannot be read as a file.' };
    return found.size > MAX_HAND_IN_BYTES ? TOO_LARGE : readHandIn(readFileSync(path));
  } catch (error) {
    return { name: '', fault: `It cannot be read: ${whyInaccessible(error)}.` };
  }
}

function handInsIn(folder: string, ownFiles: readonly string[]): string[] {
  let paths;
  try {
    paths = statSync(folder).isDirectory() ? filesIn(folder) : [folder];
  } catch (error) {
    throw new Failure(`${folder}: Cannot read it: ${whyInaccessible(error)}.`);
  }
  const handIns = paths.filter((path) => !ownFiles.some((own) => resolve(own) === resolve(path)));
  if (handIns.length === 0) throw new Failure(`${folder}: There are no hand-ins in it.`);
  return handIns;
}

function writeCsv(file: string, text: string): void {
  // A slip in the order of the arguments must not cost a lesson or a hand-in.
  if (existsSync(file) && !/\.csv$/i.test(file) && statSync(file).isFile())
    throw new Failure(`${file}: It exists and is not a .csv file, so nothing was written.`);
  try {
    writeFileSync(file, text);
  } catch (error) {
    throw new Failure(`${file}: Cannot write it: ${whyInaccessible(error)}.`);
  }
}

/** Gives 1 if a file or an answer could not be marked. Wrong answers are no fault of the command's. */
export async function markCommand(lessonFile: string, folder: string, { csv, timeout }: MarkFlags): Promise<number> {
  const markdown = await readText(lessonFile);
  const lesson = readLesson(markdown);
  if (!lesson.steps.some(isExercise))
    throw new Failure(`${nameOf(lessonFile)}: It has no exercise. Give the lesson's Markdown file first.`);
  for (const { line, message } of lessonFaults(markdown, lesson))
    console.error(`${nameOf(lessonFile)}:${line}: warning: ${message}`);

  const files = handInsIn(folder, [lessonFile, csv ?? lessonFile]).map((path) => ({
    file: relative(folder, path) || path,
    content: contentOf(path),
  }));
  const rows = await markClass(lesson, files, graderWithin(timeout));
  process.stdout.write(csv === '-' ? csvOf(lesson, rows) : tableOf(lesson, rows));
  if (csv !== undefined && csv !== '-') writeCsv(csv, csvOf(lesson, rows));
  return Number(rows.some(({ grades }) => !grades || grades.some(({ verdict }) => verdict === 'unchecked')));
}
