import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Theory } from '../kernel/theory.js';
import { issueAt } from '../library/errors.js';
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
  if (/\.l?agda$/.test(file))
    throw new Failure(`${file}: Kanvas cannot read Agda files. State the goal in a .cube file.`);
  try {
    return decodeText(await (file === '-' ? buffer(process.stdin) : readFile(file)));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Failure(`${nameOf(file)}: Cannot read it: ${READ_ERRORS[code] ?? message}.`);
  }
}

/** @throws Failure unless the file is a well-formed problem. */
export async function readProblem(file: string, theory?: Theory): Promise<CubeDocument> {
  const source = await readText(file);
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
