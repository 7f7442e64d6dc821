import { createReadStream } from 'node:fs';
import { looksLikeAgda } from '../agda/parse/detect.js';
import { issueAt } from '../engine/errors.js';
import type { Theory } from '../kernel/interval/theory.js';
import { readDocument, type CubeDocument } from '../syntax/cube/document.js';
import { decodeText } from '../syntax/decode.js';
import { ParseError, type Diagnostic } from '../syntax/diagnostic.js';
import { MAX_BYTES, tooLong } from '../syntax/limits.js';
import { describeIssue, Failure } from './failure.js';

const FILE_ERRORS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

export const nameOf = (file: string): string => (file === '-' ? '<stdin>' : file);

export function whyInaccessible(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return FILE_ERRORS[code] ?? message;
}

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
    throw new Failure(`${nameOf(file)}: Cannot read it: ${whyInaccessible(error)}.`);
  }
  return Buffer.concat(chunks);
}

export const failureAt = (file: string, source: string, faults: readonly Diagnostic[]): Failure =>
  new Failure(faults.map((fault) => describeIssue(nameOf(file), source, issueAt(source, fault))).join('\n'));

/** A file as it was when it was read. */
export interface Input {
  /** `-` for standard input. */
  readonly path: string;
  readonly source: string;
  readonly bytes: Uint8Array;
}

export async function readInput(path: string): Promise<Input> {
  const bytes = await readStart(path);
  const source = decodeText(bytes);
  const excess = tooLong(source);
  if (excess) throw failureAt(path, source, [excess]);
  return { path, source, bytes };
}

export const readText = async (file: string): Promise<string> => (await readInput(file)).source;

export const hasAgdaEnding = (file: string): boolean => /\.(agda|lagda(\.\w+)?)$/i.test(file);

/** A file goes by its ending. Anything else, such as standard input, goes by its look. */
export const isAgda = (file: string, source: string): boolean =>
  hasAgdaEnding(file) || (!/\.cube$/i.test(file) && looksLikeAgda(source));

/** @throws Failure unless the file is a well-formed problem. */
export function readProblem(file: string, source: string, theory?: Theory): CubeDocument {
  let diagnostics: readonly Diagnostic[];
  try {
    const document = readDocument(source, theory);
    if (document.diagnostics.length === 0) return document;
    ({ diagnostics } = document);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    diagnostics = error.all;
  }
  throw failureAt(file, source, diagnostics);
}
