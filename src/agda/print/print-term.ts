import { hasVaryingType, dependsOn } from '../../cubical/varying.js';
import { freshVariable, only, type Variable } from '../../kernel/interval/clause.js';
import { identity, isAt, joinOf, literal, ONE, type Dim } from '../../kernel/interval/dim.js';
import { MAX_VARIABLES } from '../../kernel/interval/limits.js';
import { openBox, substituteFaces, targetOf, asLid, type OpenedBox, type OpenBox } from '../../kernel/terms/filler.js';
import { isFiller } from '../../kernel/terms/head.js';
import { parametersOf, type Application } from '../../kernel/terms/instance.js';
import { typeOf } from '../../kernel/terms/level.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { substitute, generic, type Face, type Filler, type Named, type Term } from '../../kernel/terms/term.js';
import { isTransport, asTransport, type Transport } from '../../kernel/terms/transport.js';
import { DEPENDENT, typeUnder } from '../../kernel/terms/universe.js';
import { writtenApplication, hasName } from '../../syntax/cube/instance-notation.js';
import { asSubstitution } from '../../syntax/cube/transport-notation.js';
import { BASE, binding, showWhere, type DimNames } from '../../syntax/formula.js';
import { group, indent, line, render, separated, tagged, type Layout } from '../../syntax/layout.js';
import { BINDER_NAMES, DIMENSION_NAMES, freshName, freshNames } from '../../syntax/names.js';
import { placeholderIn } from '../../syntax/placeholder.js';
import { at } from '../../util/collections.js';
import { application, atom, lambda, within, type PrintedTerm } from './expression.js';
import { withLevelSpeltOut, levelUseOf } from './level-proof.js';
import { oneLabFiller } from './one-lab.js';
import { levelUseExpression } from './print-level.js';
import { dimExpression, facePattern, library, type Writer } from './writer.js';

/** True when Agda can tell the ends of the path from the path alone, which it cannot for a bare `refl`. */
function isAnchored(path: Named): boolean {
  const notation = path.kind === 'definition' ? path.notation : undefined;
  return !notation || notation.form === 'instance' || (notation.form !== 'refl' && notation.paths.some(isAnchored));
}

const freshBinder = (writer: Writer, stems: readonly string[], names: DimNames): string =>
  freshName(stems, { has: (name) => writer.identifiers.has(name) || names.includes(name) });

/** A name that ends in a dash or an exclamation mark would close a comment or a hole along with the brace. */
const namedArgument = (name: string, { layout }: PrintedTerm): PrintedTerm =>
  atom([`{${name} = `, layout, /[-!]$/.test(render(layout)) ? ' }' : '}']);

const inline = (writer: Writer): Writer => (writer.place === 'body' ? { ...writer, place: 'inline' } : writer);

function applicationExpression(writer: Writer, { family, values, dims }: Application, names: DimNames): PrintedTerm {
  const args = values.map((value, place) => {
    const type = writer.nameOfType(at(parametersOf(family), place).type);
    return termExpression({ ...inline(writer), type }, value, names);
  });
  const all = [...args, ...dims.map((dim) => dimExpression(writer, dim, names))];
  return writer.spell?.(family, all) ?? application(atom(writer.identifiers.of(family)), all);
}

/** An instance as a path: `H x`, `cong f p`, or else a λ. */
function instanceExpression(writer: Writer, head: Named): PrintedTerm {
  const written = writtenApplication(generic(head));
  const [only, other] = written?.values ?? [];
  if (written && written.dims.length === head.arity && !writer.spell?.(written.family))
    return applicationExpression(writer, { ...written, dims: [] }, []);
  if (
    written &&
    only &&
    !other &&
    head.arity === 1 &&
    hasName(only.head) &&
    !writer.avoidsCong &&
    !hasVaryingType(generic(head))
  ) {
    const parts = [atom(writer.identifiers.of(written.family)), headExpression(writer, only.head)];
    return application(library(writer, writer.format === '1lab' ? 'ap' : 'cong'), parts);
  }
  const names = freshNames(head.arity, DIMENSION_NAMES, writer.identifiers);
  return lambda(names, termExpression(writer, generic(head), names).layout);
}

/** A cell, a definition or path notation. With `pin`, the first `refl` in it says at which point it is. */
export function headExpression(writer: Writer, head: Named, pin = !isAnchored(head)): PrintedTerm {
  const notation = head.kind === 'definition' ? head.notation : undefined;
  if (notation?.form === 'instance' || (head.kind === 'cell' && head.origin.kind === 'instance'))
    return instanceExpression(writer, head);
  if (head.kind === 'cell' || !notation) return writer.spell?.(head) ?? atom(writer.identifiers.of(head));
  if (notation.form === 'refl') {
    const point = namedArgument('x', termExpression(inline(writer), notation.point, []));
    return application(library(writer, 'refl'), pin ? [point] : []);
  }
  if (notation.form === 'inv' && !writer.hasInv) {
    const name = freshBinder(writer, DIMENSION_NAMES, []);
    return lambda([name], termExpression(writer, head.body, [name]).layout);
  }
  const paths = notation.paths.map((path, index) => headExpression(writer, path, pin && index === 0));
  if (notation.form !== 'compose') return application(library(writer, notation.form), paths);
  writer.used.add(paths.length > 2 ? '_∙∙_∙∙_' : '_∙_');
  const operands = paths.map((path) => within('application', path));
  return { layout: group(separated(operands, [line, paths.length > 2 ? '∙∙ ' : '∙ '])), binding: 'operator' };
}

function system(writer: Writer, sides: readonly Face[], names: DimNames): Layout {
  const clauses = sides.map(({ where, term }) => {
    const value = indent(indent(line, termExpression(writer, term, names).layout));
    return tagged(showWhere(where, names), group(facePattern(writer, where, names), ' →', value));
  });
  return ['λ', indent(line, '{ ', separated(clauses, [line, '; ']), ' }')];
}

/** Agda cannot infer the type of a side that no face satisfies. */
function typeOfInside(writer: Writer, box: OpenBox, names: DimNames): string {
  const type = box.line ?? (typeOf(box.base) === DEPENDENT ? typeUnder(box.base) : undefined);
  if (type) return render(termExpression(inline(writer), type, names).layout, Infinity);
  const own = typeOf(box.base);
  return writer.type === '_' || !own ? writer.type : writer.nameOfType(own);
}

/** `λ k → L k`, for a line of types along `bound`. */
function lineExpression(writer: Writer, types: Term, bound: Variable, names: DimNames): PrintedTerm {
  const name = freshBinder(writer, BINDER_NAMES, names);
  const body = termExpression(inline(writer), types, binding(names, bound, name));
  return lambda([types.variables & only(bound) ? name : '_'], body.layout);
}

function transportExpression(writer: Writer, term: Term, moved: Transport, names: DimNames): PrintedTerm {
  const point = termExpression(inline(writer), moved.point, names);
  const { family, path } =
    (writer.format === 'agda-standalone' || writer.avoidsCong ? undefined : asSubstitution(term)) ?? {};
  if (path) {
    const [keyword, ...first] = family
      ? [library(writer, 'subst'), atom(writer.identifiers.of(family))]
      : [library(writer, 'transport')];
    return application(keyword, [...first, headExpression(writer, path), point]);
  }
  const extent = dimExpression(writer, moved.extent, names);
  if (writer.transportRefl && !dependsOn(moved.line, moved.bound)) return application(atom(writer.transportRefl), [point, extent]);
  return application(library(writer, 'transp'), [lineExpression(writer, moved.line, moved.bound, names), extent, point]);
}

/** The arguments of `hcomp` or `hfill` that come before the base. */
function tube(writer: Writer, box: OpenedBox, names: DimNames): PrintedTerm[] {
  const { sides, vacuous } = box;
  const placeholder = () => termExpression(writer, placeholderIn(box), names).layout;
  const unmet = dimExpression(writer, joinOf(vacuous), names);
  if (sides.length === 0) {
    const nothing = vacuous.length ? lambda(['_', '_'], placeholder()) : atom('(λ _ ())');
    return [namedArgument('φ', unmet), nothing];
  }
  const name = freshBinder(writer, BINDER_NAMES, names);
  const given: PrintedTerm = { layout: system(writer, sides, binding(names, box.bound, name)), binding: 'lambda' };
  if (vacuous.length === 0) return [{ layout: group(`λ ${name} → `, given.layout), binding: 'lambda' }];
  // Agda refuses a pattern that no face satisfies, yet counts it when it compares fillers.
  const met = dimExpression(writer, joinOf(sides.map((side) => side.where)), names);
  const family = atom(`{A = λ _ → ${typeOfInside(writer, box, binding(names, box.bound, name))}}`);
  const anything = lambda(['_'], placeholder());
  return [lambda([name], application(library(writer, 'primPOr'), [met, unmet, family, given, anything]).layout)];
}

/** Agda fills from 0 only, so a box that fills from 1 is turned over. */
function fromZero(box: OpenedBox): OpenedBox {
  if (box.from === 0) return box;
  const turn = identity(MAX_VARIABLES).with(box.bound, literal(box.bound, 0));
  return { ...box, from: 0, sides: substituteFaces(box.sides, turn), line: box.line && substitute(box.line, turn) };
}

function forOneLab(writer: Writer, box: OpenedBox, names: DimNames, distance?: Dim): PrintedTerm {
  const { vacuous } = box;
  const binder = freshBinder(writer, BINDER_NAMES, names);
  // With vacuous clauses the parts stand between braces, where a `λ where` would not end.
  const write = (term: Term, scope: DimNames) =>
    termExpression(vacuous.length ? inline(writer) : writer, term, scope).layout;
  const sides = box.sides.map(({ where, term }) => ({ where, value: write(term, binding(names, box.bound, binder)) }));
  return oneLabFiller(
    writer,
    {
      binder,
      sides,
      base: write(box.base, names),
      vacuous,
      placeholder: () => write(placeholderIn(box), names),
      distance,
      type: typeOfInside(writer, box, binding(names, box.bound, binder)),
      line: box.line && lineExpression(writer, box.line, box.bound, names),
    },
    names,
  );
}

function fillerExpression(writer: Writer, head: Filler, term: Term, names: DimNames): PrintedTerm {
  const bound = freshVariable(term.variables);
  const distance = isAt(targetOf(term.args), head.from ? 0 : 1);
  // Without a library there is no `hfill`, so it is written out as the `hcomp` that it stands for.
  const isFill = distance !== ONE && writer.format !== 'agda-standalone' && (!head.line || !writer.avoidsCong);
  const box = isFill ? fromZero(openBox(head, term.args, bound)) : asLid(head, term.args, bound);
  if (writer.format === '1lab') return forOneLab(writer, box, names, isFill ? distance : undefined);
  const inner = termExpression(writer, box.base, names);
  const base = { ...inner, layout: tagged(BASE, inner.layout) };
  const rest = isFill ? [application(library(writer, 'inS'), [base]), dimExpression(writer, distance, names)] : [base];
  const along = box.line ? [lineExpression(writer, box.line, bound, names)] : [];
  const [first, ...others] = [...along, ...tube(writer, box, names), ...rest].map((arg) => within('atom', arg));
  const keyword = library(writer, `${box.line ? '' : 'h'}${isFill ? 'fill' : 'comp'}`).layout;
  const layout = group(keyword, ' ', first ?? '', indent(line, group(separated(others, line))));
  return { layout, binding: 'application' };
}

export function termExpression(writer: Writer, given: Term, names: DimNames): PrintedTerm {
  const term = withLevelSpeltOut(writer.settle(given));
  const { head, args } = term;
  const [written, use] = [writtenApplication(term), levelUseOf(head)];
  if (written) return applicationExpression(writer, written, names);
  const moved = isTransport(head) && asTransport(term, freshVariable(term.variables));
  if (moved) return transportExpression(writer, term, moved, names);
  if (head.kind === 'cell' && head.origin.kind === 'type') return atom(writer.identifiers.of(head.origin.type));
  if (use)
    return levelUseExpression(writer, use, term, names, (part, scope) => termExpression(inline(writer), part, scope));
  switch (head.kind) {
    case 'hole':
      return atom('?');
    case 'filler':
      return fillerExpression(writer, head, term, names);
    case 'cell':
    case 'definition': {
      if (head.kind === 'definition' && head.notation) {
        const { form } = head.notation;
        if (form === 'refl' || (form === 'inv' && !writer.hasInv)) {
          return termExpression(writer, substitute(head.body, args), names);
        }
      }
      const dims = args.map((arg) => dimExpression(writer, arg, names));
      return writer.spell?.(head, dims) ?? application(headExpression(writer, head), dims);
    }
  }
}

/** The right side of a definition. A filler stays spelt out there, even one that could be written with `∙`. */
export function bodyExpression(writer: Writer, given: Term, names: DimNames): PrintedTerm {
  const term = simplify(given);
  const { head } = term;
  return isFiller(head) ? fillerExpression(writer, head, term, names) : termExpression(writer, term, names);
}
