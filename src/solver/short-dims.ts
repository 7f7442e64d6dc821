import { countOf } from '../kernel/clause.js';
import { cached, range } from '../kernel/collections.js';
import { join, literal, meet, ONE, ZERO, type Contortion, type Dim } from '../kernel/dim.js';
import { allows, type Theory } from '../kernel/theory.js';
import { sortedBy, subsets } from './sequences.js';

/** Roughly the ink that a dimension term takes. A reversal breaks ties. */
export const lengthOfDim = ({ clauses }: Dim): number =>
  clauses.reduce((total, { ones, zeros }) => total + countOf(ones) + 1.125 * countOf(zeros), 0);

export const lengthOfArgs = (args: Contortion): number => args.reduce((total, arg) => total + lengthOfDim(arg), 0);

const lists = new Map<string, Dim[]>();

/** The terms that mention at most two variables, each once, shortest first. Proofs by hand rarely use others. */
export function shortDims(arity: number, theory: Theory): readonly Dim[] {
  return cached(lists, `${arity} ${theory}`, () => {
    const literals = range(arity).flatMap((variable) => [literal(variable), literal(variable, 0)]);
    const connections = [...subsets(literals, 2)].flatMap(([a = ZERO, b = ZERO]) =>
      a.variables === b.variables ? [] : [meet(a, b), join(a, b)],
    );
    const dims = [ZERO, ONE, ...literals, ...connections].filter((dim) => allows(theory, dim));
    return sortedBy(dims, lengthOfDim);
  });
}
