import { at, cached, range } from '../../util/collections.js';
import { firstVariables, freshVariable } from '../interval/clause.js';
import { literal, type Contortion } from '../interval/dim.js';
import { fill, openBox, substituteFaces, targetOf } from './filler.js';
import { isLeaf, declaredFaces } from './head.js';
import { reduce } from './reduce.js';
import { apply, cell, generic, partsOf, type Cell, type Face, type Head, type Term } from './term.js';

// A function commutes with contortions. So its value at a contorted head is a contortion of one cell, its instance at
// that head. It does not commute with filling: its value at a filler is an instance too, and not a filler.

/** Empty unless the cell is a family. */
export const parametersOf = ({ origin }: Cell): readonly Cell[] => (origin.kind === 'family' ? origin.parameters : []);

export const isFamily = (head: Head): boolean => head.kind === 'cell' && head.origin.kind === 'family';

/** A family at some terms, and at dimension terms of its own. */
export interface Application {
  readonly family: Cell;
  readonly values: readonly Term[];
  readonly dims: Contortion;
}

/** Nothing unless the term's head is an instance. */
export function asApplication({ head, args }: Term): Application | undefined {
  if (head.kind !== 'cell' || head.origin.kind !== 'instance') return undefined;
  let next = 0;
  const values = head.origin.args.map((arg) => apply(arg, args.slice(next, (next += arg.arity))));
  return { family: head.origin.family, values, dims: args.slice(next) };
}

export function applyFamily({ family, values, dims }: Application): Term {
  const reduced = values.map(reduce);
  const heads = reduced.map(({ head }) => head);
  return apply(instanceOf(family, heads), [...reduced.flatMap(({ args }) => args), ...dims]);
}

const run = (first: number, length: number): Contortion => range(length).map((place) => literal(first + place));

/** A term with these values for the parameters in it. The values use only the first `taken` variables. */
function withValues(whole: Term, values: ReadonlyMap<Head, Term>, taken: number): Term {
  const done = new Map<string, Term>();
  const replace = (given: Term): Term =>
    cached(done, given.key, () => {
      const term = reduce(given);
      const { head, args, variables } = term;
      if (!isLeaf(head)) {
        const box = openBox(head, args, freshVariable(variables | firstVariables(taken)));
        const sides = box.sides.map((side) => ({ where: side.where, term: replace(side.term) }));
        return fill({ ...box, sides, base: replace(box.base) }, targetOf(args));
      }
      const inner = asApplication(term);
      return inner ? applyFamily({ ...inner, values: inner.values.map(replace) }) : (values.get(head) ?? term);
    });
  return replace(whole);
}

const DIMENSION_NAMES = 'ijklmn';

/** Names for the dimensions of a cell that nobody has declared. */
export const someDimensions = (arity: number): string[] =>
  range(arity).map((place) => DIMENSION_NAMES[place] ?? `i${place}`);

const instances = new WeakMap<Cell, Map<string, Cell>>();

/**
 * The family at these heads, one for each parameter. Its dimensions are theirs and then its own. Its faces are the
 * instances at their faces, and its own faces.
 */
export function instanceOf(family: Cell, args: readonly Head[]): Cell {
  const known = cached(instances, family, () => new Map<string, Cell>());
  return cached(known, args.map(({ id }) => id).join(), () => {
    let taken = 0;
    const values = args.map((arg) => apply(arg, run((taken += arg.arity) - arg.arity, arg.arity)));
    const dims = run(taken, family.arity);
    const atFaces = values.flatMap(({ head, args: own }, place) =>
      substituteFaces(declaredFaces(head), own).map(({ where, term }): Face => ({
        where,
        term: applyFamily({ family, values: values.with(place, term), dims }),
      })),
    );
    const byParameter = new Map(parametersOf(family).map((parameter, place) => [parameter, at(values, place)]));
    const own = substituteFaces(family.faces, dims).map(({ where, term }) => ({
      where,
      term: withValues(term, byParameter, taken),
    }));
    const name = `${family.name}(${args.map((arg) => ('name' in arg ? arg.name : 'a filler')).join(', ')})`;
    const origin = { kind: 'instance', family, args } as const;
    return cell(name, someDimensions(taken + family.arity), [...atFaces, ...own], family.type, origin);
  });
}

/** The terms directly inside a head, with the arguments of an instance, which need not show in its faces. */
export const partsAndArguments = (head: Head): Term[] => [
  ...(asApplication(generic(head))?.values ?? []),
  ...partsOf(head),
];
