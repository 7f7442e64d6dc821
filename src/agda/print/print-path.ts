import { DIMENSION_NAMES } from '../../syntax/names.js';
import type { DimNames } from '../../syntax/formula.js';
import { isNamed } from '../../kernel/terms/head.js';
import type { Term } from '../../kernel/terms/term.js';
import { at } from '../../util/collections.js';
import { congIn } from '../lemmas/laws.js';
import { ALONG, type Path } from '../lemmas/paths.js';
import { application, atom, lambda, type PrintedTerm } from './expression.js';
import { composition, termExpression } from './print-term.js';
import { withoutLambda } from './print-type.js';
import { freshBinder, inline, library, libraryOf, namedArgument, type Writer } from './writer.js';

/** True when Agda can tell the ends of the path from the path alone, which it cannot for a bare `refl`. */
const isAnchored = (path: Path): boolean => path.form === 'leaf' || path.parts.some(isAnchored);

function leafExpression(writer: Writer, given: Term, outer: DimNames): PrintedTerm {
  const term = writer.settle(given);
  const name = freshBinder(writer, DIMENSION_NAMES, outer);
  const names = ['_', name];
  // Agda cannot infer the type of a λ that is applied.
  const isApplicable = isNamed(term.head) && writer.spell?.(term.head)?.binding !== 'lambda';
  const short = isApplicable ? withoutLambda(writer, term, [ALONG], names) : undefined;
  return short ?? lambda([name], termExpression(inline(writer), given, names).layout);
}

/** Paths that meet end to end. If all are `refl`, the first says at which point it is. */
export function pathExpressions(
  writer: Writer,
  paths: readonly Path[],
  outer: DimNames,
  pin = !paths.some(isAnchored),
): PrintedTerm[] {
  return paths.map((path, place) => {
    const pinsHere = pin && place === 0;
    if ('term' in path) {
      if (path.form === 'leaf') return leafExpression(writer, path.term, outer);
      const point = pinsHere ? [namedArgument('x', termExpression(inline(writer), path.term, []))] : [];
      return application(library(writer, 'refl'), point);
    }
    // The point under a function cannot be inferred from its image.
    const parts = pathExpressions(writer, path.parts, outer, path.form === 'cong' ? undefined : pinsHere);
    if (path.form === 'cong')
      return application(library(writer, congIn(libraryOf(writer))), [
        atom(writer.identifiers.of(path.family)),
        ...parts,
      ]);
    return path.form === 'sym'
      ? application(library(writer, 'sym'), parts)
      : composition(writer, parts, parts.length > 2);
  });
}

export const pathExpression = (writer: Writer, path: Path, outer: DimNames): PrintedTerm =>
  at(pathExpressions(writer, [path], outer), 0);
