import { freshVariable, implies, satisfiable, type Clause } from './clause.js';
import { cached, Memo } from './collections.js';
import { asComposition, extentOf, type OpenBox } from './filler.js';
import { reduce } from './reduce.js';
import { restrict, type Term } from './term.js';

const compared = new Memo<boolean>();

/** Cubical Agda's judgemental equality, on well-formed terms. */
export function equal(left: Term, right: Term): boolean {
  if (left.key === right.key) return true;
  const a = reduce(left);
  const b = reduce(right);
  if (a.key === b.key) return true;
  const [first, second] = [a.head, b.head];
  if (first.kind !== 'filler' || second.kind !== 'filler') return false;
  return cached(compared, `${a.key}=${b.key}`, () => {
    const bound = freshVariable(a.variables | b.variables);
    return equalBoxes(asComposition(first, a.args, bound), asComposition(second, b.args, bound));
  });
}

function equalBoxes(a: OpenBox, b: OpenBox): boolean {
  const extent = extentOf(a);
  return (
    extent.key === extentOf(b).key &&
    equal(a.base, b.base) &&
    extent.clauses.filter(satisfiable).every((where) => equal(sideAt(a, where), sideAt(b, where)))
  );
}

function sideAt(box: OpenBox, where: Clause): Term {
  const side = box.sides.find((candidate) => implies(where, candidate.where));
  if (!side) throw new Error('A box has no side on a face of its extent');
  return restrict(side.term, where);
}
