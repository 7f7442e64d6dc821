import { plain, type Grade, type MarkRow } from './class-marking.js';
import { isExercise, type Lesson } from './lesson.js';

export const SIGNS: Record<Grade['verdict'], string> = {
  right: '✓',
  wrong: '✗',
  unfinished: '…',
  blank: '·',
  unchecked: '?',
};

export const KEY_TO_SIGNS = Object.entries(SIGNS)
  .map(([verdict, sign]) => `${sign} ${verdict}`)
  .join(', ');

export const scoreOf = ({ grades }: MarkRow): number | undefined =>
  grades?.filter(({ verdict }) => verdict === 'right').length;

export const exerciseNames = ({ steps }: Lesson): string[] =>
  steps.filter(isExercise).map(({ heading }, place) => `${place + 1}. ${plain(heading)}`);

export function summaryOf(rows: readonly MarkRow[]): string {
  const marked = rows.filter(({ grades }) => grades).length;
  const rest = rows.length - marked;
  const files = `${marked} ${marked === 1 ? 'hand-in' : 'hand-ins'} marked.`;
  return rest ? `${files} ${rest} ${rest === 1 ? 'file' : 'files'} could not be marked.` : files;
}

/** What a spreadsheet would take for a formula, a number, a date or a truth value. */
const NOT_TEXT = /^(\P{L}|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*\W*\d+$)/iu;

/** An apostrophe keeps it text. Where a spreadsheet splits at semicolons, each of those starts a cell too. */
function textCell(text: string): string {
  const guarded = (NOT_TEXT.test(text) ? `'${text}` : text).replace(/;(?=[\s"]*[=+\-@])/g, ";'");
  return `"${guarded.replaceAll('"', '""')}"`;
}

/** It starts with a byte-order mark, without which Excel misreads accented names. */
export function csvOf(lesson: Lesson, rows: readonly MarkRow[]): string {
  const exercises = exerciseNames(lesson).map((name) => `Exercise ${name}`);
  const head = ['Name', 'File', 'Right', 'Out of', ...exercises, 'Help reported', 'Notes'].map(textCell);
  const body = rows.map((row) => [
    textCell(row.name),
    textCell(row.file),
    scoreOf(row) ?? '',
    exercises.length,
    ...exercises.map((_, place) => row.grades?.[place]?.verdict ?? 'not marked'),
    textCell(row.help),
    textCell(row.notes.join(' ')),
  ]);
  return `\uFEFF${[head, ...body].map((cells) => `${cells.join(',')}\r\n`).join('')}`;
}

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/gu;

/** In a terminal's columns. */
const widthOf = (text: string): number => Array.from(text.replace(/\p{M}/gu, '').replace(WIDE, '  ')).length;

const MAX_COLUMN_WIDTH = 40;

/** For a terminal. */
export function tableOf(lesson: Lesson, rows: readonly MarkRow[]): string {
  const exercises = exerciseNames(lesson);
  const lines = [
    ['Name', 'Right', exercises.map((_, place) => place + 1).join(' '), 'File', 'Notes'],
    ...rows.map((row) => [
      row.name,
      row.grades ? `${scoreOf(row)}/${exercises.length}` : '-',
      (row.grades ?? []).map(({ verdict }, place) => SIGNS[verdict].padStart(`${place + 1}`.length)).join(' '),
      row.file,
      [...row.notes, ...(row.help ? [`Used ${row.help}.`] : [])].join(' '),
    ]),
  ];
  const widths = [MAX_COLUMN_WIDTH, Infinity, Infinity, MAX_COLUMN_WIDTH].map((most, column) =>
    Math.min(most, Math.max(...lines.map((cells) => widthOf(cells[column] ?? '')))),
  );
  const padded = (cell: string, column: number) =>
    cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
  const table = lines.map((cells) => cells.map(padded).join('  ').trimEnd());
  return [plain(lesson.title), ...exercises.map((name) => `  ${name}`), '', ...table, '', KEY_TO_SIGNS, summaryOf(rows)]
    .map((line) => `${line}\n`)
    .join('');
}
