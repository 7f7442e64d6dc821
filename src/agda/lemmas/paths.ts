import { hasVaryingType } from '../../cubical/varying.js';
import { fixing } from '../../kernel/interval/clause.js';
import { constant, literal, ONE, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { fill, targetOf } from '../../kernel/terms/filler.js';
import { isFiller } from '../../kernel/terms/head.js';
import { applyFamily, asApplication } from '../../kernel/terms/instance.js';
import { reduce, simplify } from '../../kernel/terms/reduce.js';
import { generic, substitute, type Cell, type Head, type Term } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';

// The variables of an equation between paths. The first leads from one path to the other, and the second along each.
export const [ACROSS, ALONG, FILLING] = [0, 1, 2];

export const pointOf = (path: Term, place: Dim): Term => simplify(substitute(path, [literal(ACROSS), place]));

const backwards = (path: Term): Term => pointOf(path, literal(ALONG, 0));

/** A way to make a path from others. `compose` has two parts, or three for the double composite. */
export type Operation = { readonly form: 'compose' | 'sym' } | { readonly form: 'cong'; readonly family: Cell };

/** A path as a person writes it. One algebra makes each only once, so paths can be compared by identity. */
export type Path = (Operation | { readonly form: 'leaf' | 'refl'; readonly term: Term }) & {
  readonly id: number;
  readonly parts: readonly Path[];
  /** How many leaves and `refl`s it has. */
  readonly size: number;
};

/** The kernel's term for an operation. One of the parts may be an equation, which makes the whole an equation. */
export function combined(operation: Operation, parts: readonly Term[]): Term {
  const first = at(parts, 0);
  if (operation.form === 'sym') return backwards(first);
  if (operation.form === 'cong') return applyFamily({ family: operation.family, values: [first], dims: [] });
  const sides = [
    { where: fixing(ALONG, 0), term: pointOf(first, parts.length > 2 ? literal(FILLING, 0) : ZERO) },
    { where: fixing(ALONG, 1), term: pointOf(at(parts, parts.length - 1), literal(FILLING)) },
  ];
  return fill({ from: 0, bound: FILLING, sides, base: at(parts, parts.length - 2) }, ONE);
}

const terms = new WeakMap<Path, Term>();

export const termOf = (path: Path): Term =>
  'term' in path ? path.term : cached(terms, path, () => combined(path, path.parts.map(termOf)));

export const isReversed = (path: Path): boolean =>
  path.form === 'sym' ||
  (path.form === 'leaf' && reduce(path.term).args.some(({ key }) => key === literal(ALONG, 0).key));

/** Whether the head is the inside of a box around a path, with a side at each end. */
export const isCompositeFiller = (head: Head): boolean =>
  isFiller(head) &&
  head.arity === 2 &&
  head.from === 0 &&
  head.sides.length === 2 &&
  head.extent.clauses.length === 2 &&
  !head.line &&
  !hasVaryingType(generic(head));

/** Reading gives up on a path with more parts than this. Agda is slow on each mention of a long composite. */
const MAX_PARTS_READ = 200;

export class TooLongForLemmas extends Error {}

/** Makes paths, and applies the equations that hold in Agda by definition, such as `sym (sym p) = p`. */
export class PathAlgebra {
  private readonly known = new Map<string, Path>();
  private partsRead = 0;

  private made(operation: Operation, parts: readonly Path[]): Path {
    const key = `${operation.form === 'cong' ? operation.family.id : operation.form} ${parts.map(({ id }) => id).join()}`;
    const size = parts.reduce((sum, part) => sum + part.size, 0);
    return cached(this.known, key, () => ({ ...operation, id: this.known.size, parts, size }));
  }

  private simple(term: Term): Path {
    const { key, variables } = reduce(term);
    const form = variables ? 'leaf' : 'refl';
    return cached(this.known, key, (): Path => ({ form, term, id: this.known.size, parts: [], size: 1 }));
  }

  /** `refl` at one end of a path. */
  reflAt(path: Path, end: 0 | 1): Path {
    if (path.form === 'sym') return this.reflAt(at(path.parts, 0), end ? 0 : 1);
    if (path.form === 'compose') return this.reflAt(at(path.parts, end ? path.parts.length - 1 : 0), end);
    return this.simple(pointOf(termOf(path), constant(end)));
  }

  compose(...parts: Path[]): Path {
    return this.made({ form: 'compose' }, parts.length > 2 && parts[0]?.form === 'refl' ? parts.slice(1) : parts);
  }

  sym(path: Path): Path {
    if ('term' in path) return this.simple(backwards(path.term));
    if (path.form === 'cong') return this.cong(path.family, this.sym(at(path.parts, 0)));
    return path.form === 'sym' ? at(path.parts, 0) : this.made({ form: 'sym' }, [path]);
  }

  cong(family: Cell, path: Path): Path {
    const operation = { form: 'cong', family } as const;
    return 'term' in path ? this.simple(combined(operation, [path.term])) : this.made(operation, [path]);
  }

  withPart(whole: Path, place: number, part: Path): Path {
    if (whole.form === 'cong') return this.cong(whole.family, part);
    return whole.form === 'sym' ? this.sym(part) : this.compose(...whole.parts.with(place, part));
  }

  /** The sides and the base of a composite's box, as the three parts of a double composite. */
  partsOfBox(head: Head): Path[] {
    const [left, right, base] = isFiller(head) ? head.faces.map(({ term }) => term) : [];
    if (!left || !right || !base) return [];
    const read = (term: Term, end: 0 | 1) => this.read(substitute(term, [literal(ALONG), literal(ALONG, end)]));
    return [read(left, 0), read(base, 1), read(right, 1)];
  }

  /**
   * Of a term in the variable `ALONG`.
   * @throws TooLongForLemmas
   */
  read(given: Term): Path {
    if (++this.partsRead > MAX_PARTS_READ) throw new TooLongForLemmas();
    const term = reduce(given);
    const { head, args } = term;
    const direction = ([1, 0] as const).find((end) => args[0]?.key === literal(ALONG, end).key);
    if (isCompositeFiller(head) && targetOf(args) === ONE && direction !== undefined) {
      const composite = this.compose(...this.partsOfBox(head));
      return direction ? composite : this.sym(composite);
    }
    const { family, values: [value, other] = [] } = asApplication(term) ?? {};
    const inner = family && value && !other && family.arity === 0 && !family.over ? this.read(value) : undefined;
    return family && inner?.parts.length ? this.cong(family, inner) : this.simple(simplify(given));
  }
}
