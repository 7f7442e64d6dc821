import { equations, type Clause } from '../../kernel/clause.js';
import { at } from '../../kernel/collections.js';
import type { Dim } from '../../kernel/dim.js';
import type { Named, Term } from '../../kernel/term.js';
import { showFormula, type DimNames, type Spelling } from '../../syntax/formula.js';
import { atom, type Expression } from './expression.js';
import type { Identifiers } from './identifiers.js';
import type { AgdaFormat } from './preamble.js';

/** What printing a term needs to know about the module around it. */
export interface Writer {
  readonly identifiers: Identifiers;
  /** The name of the type that all cells live in. */
  readonly type: string;
  readonly format: AgdaFormat;
  /** Only the body of a definition may rely on line breaks and indentation. */
  readonly place: 'body' | 'statement' | 'inline';
  /** False for a term on its own, where no `inv` is defined. */
  readonly hasInv: boolean;
  /** The library names that the text needs. */
  readonly used: Set<string>;
  settle(term: Term): Term;
  /** How many of a head's dimensions it takes as a plain function from `I`, before its path type starts. */
  plainDimensions(head: Named): number;
}

export function library(writer: Writer, name: string): Expression {
  writer.used.add(name);
  return atom(name);
}

export const facePattern = (where: Clause, names: DimNames): string =>
  equations(where)
    .map(([variable, end]) => `(${at(names, variable)} = i${end})`)
    .join(' ');

const AGDA: Spelling = { ends: ['i0', 'i1'], reverse: '~ ', meet: ' ∧ ', join: ' ∨ ' };

export function dimExpression(dim: Dim, names: DimNames): Expression {
  const layout = showFormula(dim, names, AGDA);
  return { layout, binding: layout.includes(' ') ? 'operator' : 'atom' };
}
