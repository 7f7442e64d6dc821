import type { DimNames } from '../../syntax/formula.js';
import { group, indent, line, render, separated } from '../../syntax/layout.js';
import { at } from '../../util/collections.js';
import type { Equation } from '../lemmas/equation.js';
import { congIn, type LawUse } from '../lemmas/laws.js';
import type { Path } from '../lemmas/paths.js';
import { application, atom, lambda, within, type PrintedTerm } from './expression.js';
import { pathExpression, pathExpressions } from './print-path.js';
import { composition, headExpression } from './print-term.js';
import { freshBinder, library, libraryOf, type Writer } from './writer.js';

/** A chain shows each path on the way. It is worth its length from this many steps on, if each step fits a line. */
const MIN_STEPS_OF_A_CHAIN = 3;
const MAX_WIDTH_OF_A_STEP = 90;

export function lawExpression(writer: Writer, { law, paths, family }: LawUse, outer: DimNames): PrintedTerm {
  const func = family ? [atom(writer.identifiers.of(family))] : [];
  return application(library(writer, law[libraryOf(writer)].name), [...func, ...pathExpressions(writer, paths, outer)]);
}

/** The function that puts a path in the place of one part of another, such as `(p ∙_)`. */
function placeExpression(writer: Writer, whole: Path, place: number, outer: DimNames): PrintedTerm {
  if (whole.form === 'sym') return library(writer, 'sym');
  if (whole.form === 'cong')
    return application(library(writer, congIn(libraryOf(writer))), [atom(writer.identifiers.of(whole.family))]);
  const others = pathExpressions(writer, whole.parts.toSpliced(place, 1), outer, false);
  if (others.length === 1) {
    writer.used.add('_∙_');
    const other = within('application', at(others, 0));
    return atom(place === 0 ? ['(_∙ ', other, ')'] : ['(', other, ' ∙_)']);
  }
  const name = freshBinder(writer, ['t', 'u'], outer);
  return lambda([name], composition(writer, others.toSpliced(place, 0, atom(name)), true).layout);
}

export function equationExpression(writer: Writer, equation: Equation, outer: DimNames): PrintedTerm {
  switch (equation.form) {
    case 'reason': {
      const { reason, isBackwards } = equation;
      const [stated, isTurned] =
        'given' in reason
          ? [headExpression(writer, reason.given), false]
          : [lawExpression(writer, reason, outer), !!reason.law[libraryOf(writer)].isTurned];
      return isBackwards === isTurned ? stated : application(library(writer, 'sym'), [stated]);
    }
    case 'under': {
      const place = placeExpression(writer, equation.whole, equation.place, outer);
      const under = application(library(writer, congIn(libraryOf(writer))), [place]);
      return application(under, [equationExpression(writer, equation.inner, outer)]);
    }
    case 'chain':
      return composition(
        writer,
        equation.links.map((link) => equationExpression(writer, link, outer)),
      );
  }
}

/** The same with `≡⟨ ⟩`. Nothing where that would not be easier to read. */
export function chainExpression(writer: Writer, equation: Equation, outer: DimNames): PrintedTerm | undefined {
  if (equation.form !== 'chain' || !equation.stages || equation.links.length < MIN_STEPS_OF_A_CHAIN) return undefined;
  const steps = equation.stages.map((stage, place) => {
    const link = equation.links[place];
    const reason = link ? ['≡⟨ ', within('operator', equationExpression(writer, link, outer)), ' ⟩'] : '∎';
    return group(within('operator', pathExpression(writer, stage, outer)), indent(line, reason));
  });
  const fits = steps.every((step) => render(step).length <= MAX_WIDTH_OF_A_STEP);
  return fits ? { layout: group(separated(steps, line)), binding: 'lambda' } : undefined;
}
