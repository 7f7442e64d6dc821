import { locate, type Diagnostic } from '../syntax/diagnostic.js';

/** Something wrong with a .cube text. Lines and columns count from 1. */
export interface Issue {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export function issueAt(source: string, { span, message }: Diagnostic): Issue {
  const { line, column } = locate(source, span.from);
  return { line, column, message };
}

/** Bad input. Its message has a `LINE:COLUMN: message` line for each issue. */
export class CubeError extends Error {
  override readonly name = 'CubeError';

  constructor(readonly issues: readonly Issue[]) {
    super(issues.map(({ line, column, message }) => `${line}:${column}: ${message}`).join('\n'));
  }
}
