import type { Issue } from '../engine/errors.js';

/** Bad input or usage. Its message is all that the user sees. */
export class Failure extends Error {}

const EXCERPT_LENGTH = 160;

/** `FILE:LINE:COLUMN: message`, then the line itself and a mark under the column. */
export function describeIssue(file: string, source: string, { line, column, message }: Issue): string {
  // Control characters would move the mark, or reach the terminal as commands.
  const characters = Array.from((source.split(/\r\n?|\n/)[line - 1] ?? '').replace(/\p{Cc}/gu, ' '));
  const start = characters.length > EXCERPT_LENGTH ? Math.max(0, column - 1 - EXCERPT_LENGTH / 2) : 0;
  const [lead, tail] = [start > 0 ? '…' : '', start + EXCERPT_LENGTH < characters.length ? '…' : ''];
  const excerpt = lead + characters.slice(start, start + EXCERPT_LENGTH).join('') + tail;
  return `${file}:${line}:${column}: ${message}\n  ${excerpt}\n  ${' '.repeat(lead.length + column - 1 - start)}^`;
}
