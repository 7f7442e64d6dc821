import { parametersOf } from '../../kernel/terms/instance.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { headsWithin, type Cell, type Head } from '../../kernel/terms/term.js';
import { at } from '../../util/collections.js';

/** A head for some of a family's parameters. */
export type Match = ReadonlyMap<Head, Head>;

export const instanceParts = (head: Head) =>
  head.kind === 'cell' && head.origin.kind === 'instance' ? head.origin : undefined;

/**
 * The cells in a family's faces that mention a parameter, such as `f(a)` and `g(a)` for a homotopy. An instance can
 * only be of use if one of these is a cell that the goal is about.
 */
export function triggersOf(family: Cell): Cell[] {
  const parameters = new Set<Head>(parametersOf(family));
  const hasParameter = (head: Head): boolean => parameters.has(head) || !!instanceParts(head)?.args.some(hasParameter);
  const heads = headsWithin(
    family.faces.map(({ term }) => reduce(term)),
    ({ kind }) => kind !== 'cell',
  );
  return [...heads].filter((head) => head.kind === 'cell').filter(hasParameter);
}

/** A parameter is a point, but it matches a head of any dimension: `f(a)` matches `f(p)`. */
export function matching(family: Cell, pattern: Head, head: Head, start: Match = new Map()): Match | undefined {
  if (parametersOf(family).some((parameter) => parameter === pattern))
    return (start.get(pattern) ?? head) === head ? new Map(start).set(pattern, head) : undefined;
  const [wanted, given] = [instanceParts(pattern), instanceParts(head)];
  if (!wanted || !given) return pattern === head ? start : undefined;
  if (wanted.family !== given.family) return undefined;
  return wanted.args.reduce<Match | undefined>(
    (match, arg, place) => match && matching(family, arg, at(given.args, place), match),
    start,
  );
}

/** The families that a head is made with. */
export function familiesIn(head: Head): Cell[] {
  const parts = instanceParts(head);
  return parts ? [parts.family, ...parts.args.flatMap(familiesIn)] : [];
}

/** How deeply families nest in a head. */
export const depthOf = (head: Head): number => {
  const parts = instanceParts(head);
  return parts ? 1 + Math.max(...parts.args.map(depthOf)) : 0;
};
