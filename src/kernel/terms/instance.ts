import { at, cached, range } from '../../util/collections.js';
import { firstVariables, freshVariable, type VariableSet } from '../interval/clause.js';
import { literal, type Contortion } from '../interval/dim.js';
import { fill, openBox, substituteFaces, targetOf } from './filler.js';
import { isLeaf, declaredFaces, isFiller } from './head.js';
import { reduce } from './reduce.js';
import { apply, cell, generic, partsOf, restrict, substitute, someDimensions } from './term.js';
import type { Cell, Face, Head, Term } from './term.js';
import { isTransport, asTransport, transport } from './transport.js';
import { statedType, typingOf } from './universe.js';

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

/** A term with these values for the parameters in it. The values use only the variables in `taken`. */
function withValues(whole: Term, values: ReadonlyMap<Head, Term>, taken: VariableSet): Term {
  const done = new Map<string, Term>();
  const replace = (given: Term): Term =>
    cached(done, given.key, () => {
      const term = reduce(given);
      const { head, args, variables } = term;
      if (!isLeaf(head)) {
        const box = openBox(head, args, freshVariable(variables | taken));
        const sides = box.sides.map(({ where, term: side }) => ({ where, term: restrict(replace(side), where) }));
        return fill({ ...box, sides, base: replace(box.base), line: box.line && replace(box.line) }, targetOf(args));
      }
      const moved = isTransport(head) && asTransport(term, freshVariable(variables | taken));
      if (moved) return transport({ ...moved, line: replace(moved.line), point: replace(moved.point) });
      const inner = asApplication(term);
      return inner ? applyFamily({ ...inner, values: inner.values.map(replace) }) : (values.get(head) ?? term);
    });
  return replace(whole);
}

/** The type that a family wants of one of its arguments, given the arguments before it. */
export function typeOfParameter({ family, values }: Pick<Application, 'family' | 'values'>, place: number): Term {
  const parameters = parametersOf(family);
  const earlier = values.slice(0, place);
  const taken = earlier.reduce((set, { variables }) => set | variables, 0);
  return withValues(
    statedType(at(parameters, place)),
    new Map(earlier.map((value, index) => [at(parameters, index), value])),
    taken,
  );
}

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
      term: withValues(term, byParameter, firstVariables(taken)),
    }));
    const name = `${family.name}(${args.map((arg) => ('name' in arg ? arg.name : 'a filler')).join(', ')})`;
    const origin = { kind: 'instance', family, args } as const;
    const { type, over } = family.over
      ? typingOf(withValues(substitute(family.over, dims), byParameter, firstVariables(taken)))
      : family;
    const { level } = family;
    return cell(name, someDimensions(taken + family.arity), [...atFaces, ...own], type, origin, { over, level });
  });
}

/** The terms directly inside a head, with those that need not show in its faces: arguments, types and what is transported. */
export function partsAndArguments(head: Head): Term[] {
  const moved = head.kind === 'cell' && head.origin.kind === 'transport' ? [head.origin.line, head.origin.point] : [];
  const type =
    head.kind === 'cell'
      ? head.origin.kind === 'level'
        ? head.origin.witness
        : head.over
      : isFiller(head) && head.line;
  return [...(asApplication(generic(head))?.values ?? []), ...moved, ...(type ? [type] : []), ...partsOf(head)];
}
