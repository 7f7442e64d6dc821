import { withTypes } from '../../../figure/caption-types.js';
import { cubeFigure } from '../../../figure/cube.js';
import type { Figure } from '../../../figure/figure.js';
import type { Inks } from '../../../figure/inks.js';
import { boxFigure } from '../../../figure/open-box.js';
import { richestFace, richestSlice, Slice, type Holding } from '../../../figure/slice.js';
import { facesIn, type TermView } from '../../../interactive/term-view.js';
import type { Clash } from '../../../kernel/check/check.js';
import { clauseKey, fixedBy, fixing, EVERYWHERE, type Clause } from '../../../kernel/interval/clause.js';
import { restrict } from '../../../kernel/terms/term.js';
import { BASE, showWhere } from '../../../syntax/formula.js';

export const usualSpread = ({ filler }: TermView): number => (filler ? 0 : 0.3);

/** Until the user chooses a slice, the one that shows most. */
export function sliceOf(termView: TermView, held: Holding): Slice {
  if (fixedBy(held) || held.halves) return new Slice(termView.variables, held);
  return (held.halves === undefined ? richestFace : richestSlice)(termView.variables, facesIn(termView));
}

interface Options {
  readonly inks: Inks;
  readonly held: Holding;
  readonly spread: number;
  readonly clashes?: readonly Clash[];
  /** What to call a face that is not given. */
  readonly vacancy: string;
  readonly focus?: Clause;
  readonly labelsAll?: boolean;
}

function untypedFigure(termView: TermView, { held, vacancy, ...options }: Options): Figure {
  const { names, filler, inside, whole } = termView;
  const slice = sliceOf(termView, held);
  if (filler) {
    const base = clauseKey(fixing(filler.box.bound, filler.box.from));
    const partOf = (where: Clause) => (clauseKey(where) === base ? BASE : showWhere(where, names));
    // A term that is filled only part of the way has other faces than its lid.
    const stated = whole && (filler.to.variables ? [] : whole.faces);
    return boxFigure({ ...options, box: filler.box, slice, partOf, stated });
  }
  const faces = facesIn(termView);
  return cubeFigure({
    ...options,
    slice,
    faces,
    inside,
    vacancy: () => vacancy,
    partOf: (where) => showWhere(where, names),
  });
}

export function figureOf(termView: TermView, options: Options): Figure {
  const { over, rows } = termView;
  return withTypes(untypedFigure(termView, options), ({ part }) => {
    const where = part === undefined ? EVERYWHERE : rows.find((row) => row.part === part)?.where;
    return over && where && restrict(over, where);
  });
}
