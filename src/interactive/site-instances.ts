import { parametersOf, partsAndArguments } from '../kernel/terms/instance.js';
import { headsWithin, type Cell, type Head, type Named } from '../kernel/terms/term.js';
import { hasName, headOperand, instanceHead } from '../syntax/cube/instance-notation.js';
import { PathNotations } from '../syntax/cube/path-notation.js';
import { sortedBy, take } from '../util/sequences.js';
import { typeOfHead, mayBeIn, type FaceSite } from './face-site.js';

// The numbers in this file are round guesses. Larger ones offer more instances, while the user waits for the list.

/** Each round applies the families to what the last one made, so two rounds reach g(f(x)). */
const ROUNDS = 3;
const MAX_PER_FAMILY = 60;
const MAX_PER_ROUND = 200;

/** A head for each parameter, with no more than `room` dimensions between them. */
function* argumentsFor(
  parameters: readonly Cell[],
  heads: readonly Named[],
  room: number,
): Generator<Named[], void, void> {
  const [first, ...rest] = parameters;
  if (room < 0) return;
  if (!first) return yield [];
  // Without this, a parameter that nothing can fill would be found out once for each choice of those before it.
  if (rest.length && argumentsFor(rest, heads, room).next().done) return;
  for (const head of heads) {
    if (head.arity > room || typeOfHead(head) !== first.type) continue;
    for (const others of argumentsFor(rest, heads, room - head.arity)) yield [head, ...others];
  }
}

const isNamedInstance = (head: Head): head is Cell =>
  head.kind === 'cell' && head.origin.kind === 'instance' && hasName(head);

/** The site with instances of its families in scope too. What its item already mentions is used first. */
export function withInstances(site: FaceSite): FaceSite {
  if (site.families.length === 0) return site;
  const notations = new PathNotations();
  const mentioned = headsWithin(site.nearby, undefined, partsAndArguments);
  const familiar = [...mentioned].filter(isNamedInstance);
  const used = new Set(familiar.flatMap(({ origin }) => (origin.kind === 'instance' ? origin.family : [])));
  const families = sortedBy(site.families, (family) => (used.has(family) ? 0 : 1));
  const heads = new Set(sortedBy([...site.inScope, ...familiar], (head) => (mentioned.has(head) ? 0 : 1)));

  function* newInstances(family: Cell, known: readonly Named[]): Generator<Named> {
    // One dimension more than the face has, for the face may hold a diagonal or an end of the instance.
    const room = site.names.length + 1 - family.arity;
    for (const args of argumentsFor(parametersOf(family), known, room)) {
      const instance = instanceHead(notations, family, args.map(headOperand));
      if (!heads.has(instance)) yield instance;
    }
  }
  function* round(known: readonly Named[]): Generator<Named> {
    for (const family of families) yield* take(newInstances(family, known), MAX_PER_FAMILY);
  }
  for (let count = 0; count < ROUNDS; count++)
    for (const instance of take(round([...heads]), MAX_PER_ROUND)) heads.add(instance);

  // Smaller ones come first, so that a term is offered as f(x) and not as an end of f(p).
  const inScope = sortedBy([...heads], ({ arity }) => arity);
  const named = inScope.filter((head) => mayBeIn(head, site.type));
  const cells = named.filter((head) => head.kind === 'cell');
  return { ...site, inScope, named, search: { ...site.search, cells, hypotheses: cells } };
}

/** How many families deep a head is: 0 for x, and 2 for g(f(x)). */
export function nestingOf(head: Head): number {
  if (head.kind === 'cell' && head.origin.kind === 'instance') return 1 + Math.max(...head.origin.args.map(nestingOf));
  const notation = head.kind === 'definition' ? head.notation : undefined;
  return notation?.form === 'instance' ? 1 + Math.max(...notation.args.map((arg) => nestingOf(arg.head))) : 0;
}
