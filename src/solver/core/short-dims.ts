import { countOf } from '../../cubical/clauses.js';
import { join, literal, meet, ONE, ZERO, type Contortion, type Dim } from '../../kernel/interval/dim.js';
import { allows, type Theory } from '../../kernel/interval/theory.js';
import { cached, range } from '../../util/collections.js';
import { sortedBy, subsets } from '../../util/sequences.js';

/** Roughly the ink that a dimension term takes. A reversal counts an eighth more, which is meant only to break ties. */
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
