import { equations, fixing, clauseKey, type Clause } from '../../kernel/interval/clause.js';
import { joinOf, type Dim } from '../../kernel/interval/dim.js';
import type { OpenedBox } from '../../kernel/terms/filler.js';
import { BASE, showWhere, type DimNames } from '../../syntax/formula.js';
import { group, hardLine, indent, line, separated, tagged, type Layout } from '../../syntax/layout.js';
import { at } from '../../util/collections.js';
import { application, atom, lambda, within, type PrintedTerm } from './expression.js';
import { dimExpression, facePattern, library, type Writer } from './writer.js';

/** A box that fills from 0, with its parts already written. */
export interface WrittenBox {
  readonly binder: string;
  readonly sides: readonly { readonly where: Clause; readonly value: Layout }[];
  readonly base: Layout;
  readonly vacuous: OpenedBox['vacuous'];
  readonly placeholder: () => Layout;
  /** How far it is filled. Nothing for an `hcomp`. */
  readonly distance?: Dim;
  /** Of the inside. It may mention the binder only if there is a line. */
  readonly type: string;
  /** For a `comp`, its line of types. */
  readonly line?: PrintedTerm;
}

/** Where the sides are, with `∂ i` for both ends of `i`. */
function extentExpression(writer: Writer, clauses: readonly Clause[], names: DimNames): PrintedTerm {
  const extent = joinOf(clauses);
  const keys = new Set(extent.clauses.map(clauseKey));
  const parts = extent.clauses.flatMap((clause) => {
    const [first, ...others] = equations(clause);
    if (first && others.length === 0) {
      const [variable, end] = first;
      if (keys.has(clauseKey(fixing(variable, end ? 0 : 1))))
        return end ? [] : [[library(writer, '∂').layout, ' ', at(names, variable)]];
    }
    const { layout } = dimExpression(writer, joinOf([clause]), names);
    return [others.length ? ['(', layout, ')'] : layout];
  });
  return extent.clauses.length > 1
    ? { layout: separated(parts, ' ∨ '), binding: 'operator' }
    : dimExpression(writer, extent, names);
}

function clausesOf(writer: Writer, { binder, sides, base }: WrittenBox, names: DimNames, lead: string): Layout[] {
  const clause = (tag: string, pattern: string, value: Layout) =>
    tagged(tag, group(`${lead}${pattern} →`, indent(line, value)));
  return [
    ...sides.map(({ where, value }) => clause(showWhere(where, names), facePattern(writer, where, names), value)),
    clause(BASE, `(${binder} = i0)`, base),
  ];
}

const inBraces = (clauses: readonly Layout[]): Layout =>
  group(
    'λ',
    indent(
      line,
      '{ ',
      separated(
        clauses.map((clause) => indent(clause)),
        [line, '; '],
      ),
      ' }',
    ),
  );

function system(writer: Writer, box: WrittenBox, names: DimNames): Layout {
  const { binder, sides, placeholder, vacuous } = box;
  if (vacuous.length === 0) {
    const clauses = clausesOf(writer, box, names, `${binder} `);
    return writer.place === 'body'
      ? ['λ where', indent(clauses.map((clause) => [hardLine, clause]))]
      : inBraces(clauses);
  }
  // Agda refuses a pattern that no face satisfies, yet counts it when it compares fillers.
  const met = extentExpression(
    writer,
    sides.map(({ where }) => where),
    names,
  );
  const joined = application(library(writer, 'primPOr'), [
    { layout: [within('application', met), ` ∨ ~ ${binder}`], binding: 'operator' },
    dimExpression(writer, joinOf(vacuous), names),
    atom(`{A = λ _ → ${box.type}}`),
    { layout: inBraces(clausesOf(writer, box, names, '')), binding: 'lambda' },
    lambda(['_'], placeholder()),
  ]);
  return lambda([binder], joined.layout).layout;
}

/** The 1Lab's `hcomp φ u` and `hfill φ i u`, where the base is one more clause of `u`. */
export function oneLabFiller(writer: Writer, box: WrittenBox, names: DimNames): PrintedTerm {
  const { sides, vacuous, distance } = box;
  const args = [
    // With the base inside a lambda, nothing else in a statement need tell Agda the type.
    ...(box.line ? [box.line] : writer.place === 'statement' ? [atom(`{A = ${box.type}}`)] : []),
    extentExpression(writer, [...sides.map(({ where }) => where), ...vacuous], names),
    ...(distance ? [dimExpression(writer, distance, names)] : []),
  ];
  const keyword = library(writer, `${box.line ? '' : 'h'}${distance ? 'fill' : 'comp'}`).layout;
  const words = [keyword, ...args.map((arg) => within('atom', arg)), system(writer, box, names)];
  return { layout: separated(words, ' '), binding: 'lambda' };
}
