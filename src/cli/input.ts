import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Theory } from '../kernel/theory.js';
import { issueAt } from '../library/errors.js';
import { looksLikeAgda } from '../syntax/agda-reader/detect.js';
import { readDocument, type CubeDocument } from '../syntax/cube/document.js';
import { decodeText } from '../syntax/decode.js';
import { Unreadable, type Diagnostic } from '../syntax/diagnostic.js';
import { describeIssue, Failure } from './failure.js';

const READ_ERRORS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export const nameOf = (file: string): string => (file === '-' ? '<stdin>' : file);

export async function readText(file: string): Promise<string> {
  try {
    return decodeText(await (file === '-' ? buffer(process.stdin) : readFile(file)));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Failure(`${nameOf(file)}: Cannot read it: ${READ_ERRORS[code] ?? message}.`);
  }
}

/** A file goes by its ending. Anything else, such as standard input, goes by its look. */
export const isAgda = (file: string, source: string): boolean =>
  /\.l?agda(\.\w+)?$/i.test(file) || (!/\.cube$/i.test(file) && looksLikeAgda(source));

/** @throws Failure unless the file is a well-formed problem. */
export function readProblem(file: string, source: string, theory?: Theory): CubeDocument {
  let diagnostics: readonly Diagnostic[];
  try {
    const document = readDocument(source, theory);
    if (document.diagnostics.length === 0) return document;
    ({ diagnostics } = document);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    diagnostics = [error];
  }
  throw new Failure(diagnostics.map((each) => describeIssue(nameOf(file), source, issueAt(source, each))).join('\n'));
}
