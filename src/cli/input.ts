import { createReadStream } from 'node:fs';
import type { Theory } from '../kernel/theory.js';
import { issueAt } from '../library/errors.js';
import { looksLikeAgda } from '../agda/parse/detect.js';
import { readDocument, type CubeDocument } from '../syntax/cube/document.js';
import { decodeText } from '../syntax/decode.js';
import { Unreadable, type Diagnostic } from '../syntax/diagnostic.js';
import { MAX_BYTES, tooLong } from '../syntax/limits.js';
import { describeIssue, Failure } from './failure.js';

const READ_ERRORS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export const nameOf = (file: string): string => (file === '-' ? '<stdin>' : file);

async function readStart(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_BYTES) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Failure(`${nameOf(file)}: Cannot read it: ${READ_ERRORS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

export const failureAt = (file: string, source: string, faults: readonly Diagnostic[]): Failure =>
  new Failure(faults.map((fault) => describeIssue(nameOf(file), source, issueAt(source, fault))).join('\n'));

export async function readText(file: string): Promise<string> {
  const source = decodeText(await readStart(file));
  const excess = tooLong(source);
  if (excess) throw failureAt(file, source, [excess]);
  return source;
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
  throw failureAt(file, source, diagnostics);
}
