import { equations, satisfiable, type Variable } from '../../kernel/interval/clause.js';
import { isAt, meet, ONE, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { at, cached } from '../../util/collections.js';
import {
  applied,
  asWord,
  baseName,
  isBracket,
  isExplicit,
  namesIn,
  replaced,
  showWord,
  splitAt,
  unbracketed,
  valueOf,
} from './phrase.js';
import type { Bracket, Phrase, Word } from './phrase.js';
import { endpointsOn, readInterval, type PrimitiveNames } from './primitives.js';

// Agda prints systems that it would not read: with a face such as (i ∨ j = i1) or (i0 = i1), or applied to an argument.

interface SystemClause {
  /** The patterns before the faces. */
  readonly binders: Phrase;
  readonly condition: Dim;
  readonly body: Phrase;
}

const isFacePattern = (word: Word): word is Bracket => isBracket(word) && word.inside.includes('=');

class Repair {
  private readonly variables = new Map<string, Variable>();

  constructor(private readonly names: PrimitiveNames) {}

  private numbering = (name: string): Variable => cached(this.variables, name, () => this.variables.size);

  /** Nothing unless the row is `λ { (i = i0) → … ; … }`. */
  private clausesOf([keyword, braces, extra]: Phrase): SystemClause[] | undefined {
    if (keyword !== 'λ' || !isBracket(braces, '{') || extra !== undefined) return undefined;
    const clauses: SystemClause[] = [];
    for (const clause of splitAt(braces.inside, ';')) {
      const patterns = clause.slice(0, clause.indexOf('→'));
      const faces = patterns.filter(isFacePattern);
      let condition = ONE;
      for (const { inside } of faces) {
        const [dim, end] = splitAt(inside, '=').map((side) => readInterval(this.names, side, this.numbering));
        if (!dim || !end) return undefined;
        condition = meet(condition, isAt(dim, end === ONE ? 1 : 0));
      }
      if (faces.length === 0) return undefined;
      const binders = patterns.filter((word) => !isFacePattern(word));
      clauses.push({ binders, condition, body: clause.slice(patterns.length + 1) });
    }
    return clauses;
  }

  private system(clauses: readonly SystemClause[]): Phrase {
    const total = clauses.find(({ condition }) => condition === ONE);
    if (total) return ['λ', ...total.binders, '_', '→', ...this.row(total.body)];
    const nameOf = (variable: Variable) => at([...this.variables.keys()], variable);
    const written = clauses.flatMap(({ binders, condition, body }) =>
      condition.clauses.filter(satisfiable).map((where): Phrase => {
        const ends = endpointsOn(this.names, where, nameOf);
        const faces = equations(where).map(([variable, end]) =>
          asWord([nameOf(variable), '=', end ? this.names.i1 : this.names.i0]),
        );
        return [...binders, ...faces, '→', ...this.row(replaced(body, ends))];
      }),
    );
    if (written.length === 0) return ['λ', ...at(clauses, 0).binders.map(() => '_'), { open: '(', inside: [] }];
    return ['λ', { open: '{', inside: written.flatMap((clause, index) => (index ? [';', ...clause] : clause)) }];
  }

  row(printed: Phrase): Phrase {
    const given = withBindersNamed(printed);
    const start = given.findLastIndex((word) => word === 'λ');
    const clauses = start < 0 ? undefined : this.clausesOf(given.slice(start));
    if (clauses) return [...this.row(given.slice(0, start)), ...this.system(clauses)];
    const arrow = given.lastIndexOf('→');
    const words = given.map((word) => (typeof word === 'string' ? word : { ...word, inside: this.row(word.inside) }));
    return [...words.slice(0, arrow + 1), ...contracted(this.withoutUnion(words.slice(arrow + 1)))];
  }

  /**
   * A box in a path type computes to one whose sides are joined by `primPOr`, which Agda prints with an ill-typed level.
   * On a face only one of the two systems is left.
   */
  private withoutUnion(row: Phrase): Phrase {
    const [head, first, second, left, right, ...args] = row.filter(isExplicit);
    if (head !== this.names.primPOr || !first || !second || !left || !right) return row;
    const [a, b] = [first, second].map((word) => readInterval(this.names, [word], this.numbering));
    const kept = a === ONE || b === ZERO ? left : b === ONE || a === ZERO ? right : undefined;
    if (kept) return this.row(applied([kept], args));
    return isBracket(row[1], '{') ? row.with(1, { open: '{', inside: ['_'] }) : row;
  }
}

/** A variable that stands for a pattern is printed with a dot, as if it were a field. */
function withBindersNamed(row: Phrase): Phrase {
  const start = row.indexOf('λ');
  const end = row.indexOf('→', start);
  const used = start < 0 ? undefined : namesIn(row.slice(end));
  const dotted = row
    .slice(start, end)
    .filter((word) => typeof word === 'string' && word.startsWith('.') && used?.has(word));
  return dotted.length
    ? replaced(row, new Map(dotted.map((name) => [showWord(name), `${showWord(name).slice(1)}′`])))
    : row;
}

/** Agda cannot infer the type of a λ that is applied, nor the implicit arguments of `outS (inS a)`. */
function contracted(row: Phrase): Phrase {
  const [head, ...args] = row;
  if (isBracket(head) && head.inside[0] === 'λ' && typeof head.inside[1] === 'string' && args.length)
    return applied([head], args);
  const [wrapped, ...rest] = args.filter(isExplicit);
  if (typeof head !== 'string' || !/^(outS|primSubOut)$/.test(baseName(head)) || !wrapped) return row;
  const [inner, value] = valueOf(wrapped).filter(isExplicit);
  return typeof inner === 'string' && /^in[Sc]$/.test(baseName(inner)) && value ? applied([value], rest) : row;
}

/** The same term in a form that Agda reads. */
export const withSystemsRepaired = (names: PrimitiveNames, phrase: Phrase): Phrase =>
  unbracketed(new Repair(names).row(phrase));
