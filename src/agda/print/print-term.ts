import { hasVaryingType, dependsOn } from '../../cubical/varying.js';
import { freshVariable } from '../../kernel/interval/clause.js';
import { isFiller } from '../../kernel/terms/head.js';
import { parametersOf, type Application } from '../../kernel/terms/instance.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { substitute, generic, type Named, type Term } from '../../kernel/terms/term.js';
import { isTransport, asTransport, type Transport } from '../../kernel/terms/transport.js';
import { writtenApplication, hasName } from '../../syntax/cube/instance-notation.js';
import { asSubstitution } from '../../syntax/cube/transport-notation.js';
import type { DimNames } from '../../syntax/formula.js';
import { group, line, separated } from '../../syntax/layout.js';
import { DIMENSION_NAMES, freshNames } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { congIn } from '../lemmas/laws.js';
import { application, atom, lambda, within, type PrintedTerm } from './expression.js';
import { withLevelSpeltOut, levelUseOf } from './level-proof.js';
import { lineExpression, fillerExpression } from './print-filler.js';
import { levelUseExpression } from './print-level.js';
import { dimExpression, library, libraryOf, inline, namedArgument, freshBinder, type Writer } from './writer.js';

/** True when Agda can tell the ends of the path from the path alone, which it cannot for a bare `refl`. */
function isAnchored(path: Named): boolean {
  const notation = path.kind === 'definition' ? path.notation : undefined;
  return !notation || notation.form === 'instance' || (notation.form !== 'refl' && notation.paths.some(isAnchored));
}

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
    return application(library(writer, congIn(libraryOf(writer))), parts);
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
  return composition(writer, paths, paths.length > 2);
}

/** Operands with `∙` between them, or three with `∙∙`. */
export function composition(writer: Writer, operands: readonly PrintedTerm[], isDouble = false): PrintedTerm {
  writer.used.add(isDouble ? '_∙∙_∙∙_' : '_∙_');
  const parts = operands.map((operand) => within('application', operand));
  const layout = group(separated(parts, [line, isDouble ? '∙∙ ' : '∙ ']));
  return { layout, binding: isDouble ? 'mixfix' : 'operator' };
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
  if (writer.transportRefl && !dependsOn(moved.line, moved.bound))
    return application(atom(writer.transportRefl), [point, extent]);
  return application(library(writer, 'transp'), [
    lineExpression(termExpression, writer, moved.line, moved.bound, names),
    extent,
    point,
  ]);
}

export function termExpression(writer: Writer, given: Term, names: DimNames): PrintedTerm {
  const byLemma = writer.byLemma?.(writer, given, names);
  if (byLemma) return byLemma;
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
      return fillerExpression(termExpression, writer, head, term, names);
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
  return isFiller(head)
    ? (writer.byLemma?.(writer, term, names) ?? fillerExpression(termExpression, writer, head, term, names))
    : termExpression(writer, term, names);
}
