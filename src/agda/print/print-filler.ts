import { freshVariable, only, type Variable } from '../../kernel/interval/clause.js';
import { identity, isAt, joinOf, literal, ONE, type Dim } from '../../kernel/interval/dim.js';
import { MAX_VARIABLES } from '../../kernel/interval/limits.js';
import { openBox, substituteFaces, targetOf, asLid, type OpenedBox, type OpenBox } from '../../kernel/terms/filler.js';
import { typeOf } from '../../kernel/terms/level.js';
import { substitute, type Face, type Filler, type Term } from '../../kernel/terms/term.js';
import { DEPENDENT, typeUnder } from '../../kernel/terms/universe.js';
import { BASE, binding, showWhere, type DimNames } from '../../syntax/formula.js';
import { group, indent, line, render, separated, tagged, type Layout } from '../../syntax/layout.js';
import { BINDER_NAMES } from '../../syntax/names.js';
import { placeholderIn } from '../../syntax/placeholder.js';
import { application, atom, lambda, within, type PrintedTerm } from './expression.js';
import { oneLabFiller } from './one-lab.js';
import { dimExpression, facePattern, library, inline, freshBinder, namedArgument, type Writer } from './writer.js';

/** Prints a part of a box. */
type WriteTerm = (writer: Writer, term: Term, names: DimNames) => PrintedTerm;

function system(write: WriteTerm, writer: Writer, sides: readonly Face[], names: DimNames): Layout {
  const clauses = sides.map(({ where, term }) => {
    const value = indent(indent(line, write(writer, term, names).layout));
    return tagged(showWhere(where, names), group(facePattern(writer, where, names), ' →', value));
  });
  return ['λ', indent(line, '{ ', separated(clauses, [line, '; ']), ' }')];
}

/** Agda cannot infer the type of a side that no face satisfies. */
function typeOfInside(write: WriteTerm, writer: Writer, box: OpenBox, names: DimNames): string {
  const type = box.line ?? (typeOf(box.base) === DEPENDENT ? typeUnder(box.base) : undefined);
  if (type) return render(write(inline(writer), type, names).layout, Infinity);
  const own = typeOf(box.base);
  return writer.type === '_' || !own ? writer.type : writer.nameOfType(own);
}

/** `λ k → L k`, for a line of types along `bound`. */
export function lineExpression(
  write: WriteTerm,
  writer: Writer,
  types: Term,
  bound: Variable,
  names: DimNames,
): PrintedTerm {
  const name = freshBinder(writer, BINDER_NAMES, names);
  const body = write(inline(writer), types, binding(names, bound, name));
  return lambda([types.variables & only(bound) ? name : '_'], body.layout);
}

/** The arguments of `hcomp` or `hfill` that come before the base. */
function tube(write: WriteTerm, writer: Writer, box: OpenedBox, names: DimNames): PrintedTerm[] {
  const { sides, vacuous } = box;
  const placeholder = () => write(writer, placeholderIn(box), names).layout;
  const unmet = dimExpression(writer, joinOf(vacuous), names);
  if (sides.length === 0) {
    const nothing = vacuous.length ? lambda(['_', '_'], placeholder()) : atom('(λ _ ())');
    return [namedArgument('φ', unmet), nothing];
  }
  const name = freshBinder(writer, BINDER_NAMES, names);
  const given: PrintedTerm = {
    layout: system(write, writer, sides, binding(names, box.bound, name)),
    binding: 'lambda',
  };
  if (vacuous.length === 0) return [{ layout: group(`λ ${name} → `, given.layout), binding: 'lambda' }];
  // Agda refuses a pattern that no face satisfies, yet counts it when it compares fillers.
  const met = dimExpression(writer, joinOf(sides.map((side) => side.where)), names);
  const family = atom(`{A = λ _ → ${typeOfInside(write, writer, box, binding(names, box.bound, name))}}`);
  const anything = lambda(['_'], placeholder());
  return [lambda([name], application(library(writer, 'primPOr'), [met, unmet, family, given, anything]).layout)];
}

/** Agda fills from 0 only, so a box that fills from 1 is turned over. */
function fromZero(box: OpenedBox): OpenedBox {
  if (box.from === 0) return box;
  const turn = identity(MAX_VARIABLES).with(box.bound, literal(box.bound, 0));
  return { ...box, from: 0, sides: substituteFaces(box.sides, turn), line: box.line && substitute(box.line, turn) };
}

function forOneLab(write: WriteTerm, writer: Writer, box: OpenedBox, names: DimNames, distance?: Dim): PrintedTerm {
  const { vacuous } = box;
  const binder = freshBinder(writer, BINDER_NAMES, names);
  // With vacuous clauses the parts stand between braces, where a `λ where` would not end.
  const part = (term: Term, scope: DimNames) => write(vacuous.length ? inline(writer) : writer, term, scope).layout;
  const sides = box.sides.map(({ where, term }) => ({ where, value: part(term, binding(names, box.bound, binder)) }));
  return oneLabFiller(
    writer,
    {
      binder,
      sides,
      base: part(box.base, names),
      vacuous,
      placeholder: () => part(placeholderIn(box), names),
      distance,
      type: typeOfInside(write, writer, box, binding(names, box.bound, binder)),
      line: box.line && lineExpression(write, writer, box.line, box.bound, names),
    },
    names,
  );
}

export function fillerExpression(
  write: WriteTerm,
  writer: Writer,
  head: Filler,
  term: Term,
  names: DimNames,
): PrintedTerm {
  const bound = freshVariable(term.variables);
  const distance = isAt(targetOf(term.args), head.from ? 0 : 1);
  // Without a library there is no `hfill`, so it is written out as the `hcomp` that it stands for.
  const isFill = distance !== ONE && writer.format !== 'agda-standalone' && (!head.line || !writer.avoidsCong);
  const box = isFill ? fromZero(openBox(head, term.args, bound)) : asLid(head, term.args, bound);
  if (writer.format === '1lab') return forOneLab(write, writer, box, names, isFill ? distance : undefined);
  const inner = write(writer, box.base, names);
  const base = { ...inner, layout: tagged(BASE, inner.layout) };
  const rest = isFill ? [application(library(writer, 'inS'), [base]), dimExpression(writer, distance, names)] : [base];
  const along = box.line ? [lineExpression(write, writer, box.line, bound, names)] : [];
  const [first, ...others] = [...along, ...tube(write, writer, box, names), ...rest].map((arg) => within('atom', arg));
  const keyword = library(writer, `${box.line ? '' : 'h'}${isFill ? 'fill' : 'comp'}`).layout;
  const layout = group(keyword, ' ', first ?? '', indent(line, group(separated(others, line))));
  return { layout, binding: 'application' };
}
