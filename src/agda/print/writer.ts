import { equations, type Clause } from '../../kernel/interval/clause.js';
import type { Dim } from '../../kernel/interval/dim.js';
import { ONLY_TYPE, type Named, type Term, type BaseType } from '../../kernel/terms/term.js';
import type { LevelWitness, Library } from '../../syntax/cube/hole-notes.js';
import { showFormula, type DimNames, type Spelling } from '../../syntax/formula.js';
import { render } from '../../syntax/layout.js';
import { freshName } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { atom, type PrintedTerm } from './expression.js';
import type { Identifiers, LevelOwner } from './identifiers.js';
import type { AgdaFormat } from './preamble.js';

/** The answer needs a cell that cannot be named in the hole. */
export class Unnameable extends Error {}

/** What printing a term needs to know about the module around it. */
export interface Writer {
  readonly identifiers: Identifiers;
  /** The name of the type that the term is in, or `_`. */
  readonly type: string;
  readonly format: AgdaFormat;
  /** Only the body of a definition may rely on line breaks and indentation. */
  readonly place: 'body' | 'statement' | 'inline';
  /** False for a term on its own, where no `inv` is defined. */
  readonly hasInv: boolean;
  /** In a hole `cong`, `subst` and `fill` may be missing, and Agda cannot always infer their dependent types. */
  readonly avoidsCong?: boolean;
  /** The library's name for a transport along a constant line. In a hole it spares a type that may be out of scope. */
  readonly transportRefl?: string;
  /** The library names that the text needs. */
  readonly used: Set<string>;
  /** How a name of the library, such as `hcomp` or `_∧_`, is written here, if not as usual. */
  nameFor?(name: string): string;
  /** A head at some dimension terms, if it is not written as its name applied to them. With none, as a path. */
  spell?(head: Named, args?: readonly PrintedTerm[]): PrintedTerm | undefined;
  /** A term as one use of a lemma of the library, if it is one. */
  byLemma?(writer: Writer, term: Term, names: DimNames): PrintedTerm | undefined;
  settle(term: Term): Term;
  nameOfType(type: BaseType): string;
  /** For a declared type, or a cell of the universe. The witness for a cell takes the cell's own arguments first. */
  levelWitness(type: LevelOwner): LevelWitness;
  /** How many of a head's dimensions it takes as a plain function from `I`, before its path type starts. */
  plainDimensions(head: Named): number;
}

export const libraryOf = ({ format }: Pick<Writer, 'format'>): Library => (format === '1lab' ? '1lab' : 'cubical');

export function library(writer: Writer, name: string): PrintedTerm {
  writer.used.add(name);
  return atom(writer.nameFor?.(name) ?? name);
}

/** An operator's word as it stands between its operands: `∧` of `_∧_`, and `Prim.∧` of `Prim._∧_`. */
const wordOf = (name: string): string => name.replaceAll('_', '');

export const facePattern = (writer: Writer, where: Clause, names: DimNames): string =>
  equations(where)
    .map(([variable, end]) => `(${at(names, variable)} = ${writer.nameFor?.(`i${end}`) ?? `i${end}`})`)
    .join(' ');

export function dimExpression(writer: Writer, dim: Dim, names: DimNames): PrintedTerm {
  const word = (name: string) => wordOf(writer.nameFor?.(name) ?? name);
  // Only the words that this term needs are asked for, since a hole may lack the others.
  const spelling: Spelling = {
    get ends() {
      return [word('i0'), word('i1')] as const;
    },
    get reverse() {
      return `${word('~_')} `;
    },
    meet: dim.clauses.some((clause) => equations(clause).length > 1) ? ` ${word('_∧_')} ` : '',
    join: dim.clauses.length > 1 ? ` ${word('_∨_')} ` : '',
  };
  const layout = showFormula(dim, names, spelling);
  return { layout, binding: layout.includes(' ') ? 'operator' : 'atom' };
}

export const freshBinder = (writer: Writer, stems: readonly string[], names: DimNames): string =>
  freshName(stems, { has: (name) => writer.identifiers.has(name) || names.includes(name) });

/** A name that ends in a dash or an exclamation mark would close a comment or a hole along with the brace. */
export const namedArgument = (name: string, { layout }: PrintedTerm): PrintedTerm =>
  atom([`{${name} = `, layout, /[-!]$/.test(render(layout)) ? ' }' : '}']);

export const inline = (writer: Writer): Writer => (writer.place === 'body' ? { ...writer, place: 'inline' } : writer);

export const writerIn = (writer: Writer, type: BaseType = ONLY_TYPE): Writer => ({
  ...writer,
  type: writer.nameOfType(type),
});
