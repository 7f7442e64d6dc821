import { checkProof } from '../../kernel/check/check.js';
import { fixing } from '../../kernel/interval/clause.js';
import { constant, literal, ONE, type Contortion } from '../../kernel/interval/dim.js';
import { facets } from '../../kernel/terms/face.js';
import { fill } from '../../kernel/terms/filler.js';
import { typeOf } from '../../kernel/terms/level.js';
import type { Context, Goal } from '../../kernel/terms/problem.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { cell, generic, restrict, substitute, type Cell, type Term } from '../../kernel/terms/term.js';
import { at } from '../../util/collections.js';
import type { Equation } from './equation.js';
import type { LawUse } from './laws.js';
import { ACROSS, ALONG, combined, FILLING, pointOf, termOf, type PathAlgebra } from './paths.js';

/** One equation and then another. */
function joined(first: Term, second: Term): Term {
  const sides = [
    { where: fixing(ACROSS, 0), term: restrict(first, fixing(ACROSS, 0)) },
    { where: fixing(ACROSS, 1), term: substitute(second, [literal(FILLING), literal(ALONG)]) },
    ...([0, 1] as const).map((end) => ({ where: fixing(ALONG, end), term: pointOf(first, constant(end)) })),
  ];
  return fill({ from: 0, bound: FILLING, sides, base: first }, ONE);
}

/** Turns an equation into a term of the kernel. Each use of a law becomes a cell with the faces that the law states. */
class Elaboration {
  readonly assumed: Cell[] = [];

  constructor(private readonly algebra: PathAlgebra) {}

  private cellFor({ law, paths, family }: LawUse): Term {
    const [left, right, ...ends] = law.faces(this.algebra, paths, family).map(termOf);
    if (!left || !right) throw new Error('A law lacks an argument');
    const rails = ([0, 1] as const).map((end) => {
      const rail = ends[end];
      return rail ? substitute(rail, [literal(ACROSS), literal(ACROSS)]) : pointOf(left, constant(end));
    });
    const faces = facets(2).map((where, place) => ({ where, term: simplify(at([left, right, ...rails], place)) }));
    const assumed = cell(law.cubical.name, ['i', 'j'], faces, typeOf(left));
    this.assumed.push(assumed);
    return generic(assumed);
  }

  termFor = (equation: Equation): Term => {
    switch (equation.form) {
      case 'reason': {
        const { reason, isBackwards } = equation;
        const square = 'given' in reason ? generic(reason.given) : this.cellFor(reason);
        return substitute(square, [literal(ACROSS, isBackwards ? 0 : 1), literal(ALONG)]);
      }
      case 'under': {
        const { whole, place, inner } = equation;
        if ('term' in whole) throw new Error('A path with no parts is rewritten inside');
        return combined(whole, whole.parts.map(termOf).with(place, this.termFor(inner)));
      }
      case 'chain':
        return equation.links.map(this.termFor).reduceRight((rest, first) => joined(first, rest));
    }
  };
}

/** Whether the kernel accepts the equation, at these dimension terms, as a proof of the goal, given the laws. */
export function provesGoal(context: Context, goal: Goal, algebra: PathAlgebra, equation: Equation, dims: Contortion) {
  const elaboration = new Elaboration(algebra);
  const term = substitute(elaboration.termFor(equation), dims);
  return !checkProof({ ...context, cells: [...context.cells, ...elaboration.assumed] }, 2, goal.faces, term);
}
