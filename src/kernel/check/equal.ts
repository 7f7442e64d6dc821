import { Memo, at } from '../../util/collections.js';
import { freshVariable, implies, satisfiable, type Clause } from '../interval/clause.js';
import { asComposition, extentOf, type OpenBox } from '../terms/filler.js';
import { isLeaf } from '../terms/head.js';
import { asApplication } from '../terms/instance.js';
import { reduce } from '../terms/reduce.js';
import { restrict, type Term } from '../terms/term.js';
import { isTransport, asTransport } from '../terms/transport.js';

const compared = new Memo<boolean>();

type Pair = readonly [Term, Term];

/** Cubical Agda's judgemental equality, on well-formed terms. */
export function equal(left: Term, right: Term): boolean {
  if (left.key === right.key) return true;
  // A list and not recursion, for fillers may be nested thousands deep.
  const waiting: Pair[] = [[left, right]];
  const opened = new Set<string>();
  for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
    if (open(pair, waiting, opened)) continue;
    const whole = `${reduce(left).key}=${reduce(right).key}`;
    if (opened.has(whole)) compared.set(whole, false);
    return false;
  }
  for (const key of opened) compared.set(key, true);
  return true;
}

/** False if the terms differ at their heads. Otherwise they are equal just if the parts added to `waiting` are. */
function open(pair: Pair, waiting: Pair[], opened: Set<string>): boolean {
  const a = reduce(pair[0]);
  const b = reduce(pair[1]);
  if (a.key === b.key) return true;
  if (isLeaf(a.head) || isLeaf(b.head)) return openApplications(a, b, waiting) || openTransports(a, b, waiting, opened);
  const key = `${a.key}=${b.key}`;
  const known = opened.has(key) || compared.get(key);
  if (known !== undefined) return known;
  opened.add(key);

  const bound = freshVariable(a.variables | b.variables);
  const first = asComposition(a.head, a.args, bound);
  const second = asComposition(b.head, b.args, bound);
  const extent = extentOf(first);
  if (extent.key !== extentOf(second).key) return false;
  for (const where of extent.clauses.filter(satisfiable)) waiting.push([sideAt(first, where), sideAt(second, where)]);
  waiting.push([first.base, second.base]);
  return true;
}

/** Instances at fillers can be equal although their heads are not, because the fillers can. */
function openApplications(a: Term, b: Term, waiting: Pair[]): boolean {
  const [first, second] = [asApplication(a), asApplication(b)];
  if (!first || first.family !== second?.family) return false;
  waiting.push(...first.values.map((value, place): Pair => [value, at(second.values, place)]));
  return first.dims.every((dim, place) => dim.key === at(second.dims, place).key);
}

/** There is no regularity: a transport along a constant line is not its point. */
function openTransports(a: Term, b: Term, waiting: Pair[], opened: Set<string>): boolean {
  if (!isTransport(a.head) || !isTransport(b.head)) return false;
  const key = `${a.key}=${b.key}`;
  if (opened.has(key)) return true;
  opened.add(key);
  const bound = freshVariable(a.variables | b.variables);
  const [first, second] = [asTransport(a, bound), asTransport(b, bound)];
  if (!first || first.extent.key !== second?.extent.key) return false;
  waiting.push([first.line, second.line], [first.point, second.point]);
  return true;
}

function sideAt(box: OpenBox, where: Clause): Term {
  const side = box.sides.find((candidate) => implies(where, candidate.where));
  if (!side) throw new Error('A box has no side on a face of its extent');
  return restrict(side.term, where);
}
