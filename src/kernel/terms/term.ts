import { range } from '../../util/collections.js';
import type { Clause, Endpoint, VariableSet } from '../interval/clause.js';
import { identity, restrictDim, substituteDim, type Contortion, type Dim } from '../interval/dim.js';

/**
 * Every term is a closed head applied to dimension terms. So substitution touches only the arguments, however large
 * the head is, and cannot capture a variable.
 */
export interface Term {
  readonly head: Head;
  readonly args: Contortion;
  readonly variables: VariableSet;
  /** Terms with one key are equal. The converse needs `equal`. */
  readonly key: string;
}

/** One entry of a boundary. `where` is satisfiable, and `term` does not mention the variables that it fixes. */
export interface Face {
  readonly where: Clause;
  readonly term: Term;
}

export type Head = Cell | Definition | Filler | Hole;

/** The inside of a head speaks of its parameters as the variables below `arity`. */
interface Closed {
  readonly id: number;
  readonly arity: number;
  readonly hasHoles: boolean;
}

export interface BaseType {
  readonly name: string;
  /** Its h-level, if it has one: 0 if it is contractible, 1 for a proposition, 2 for a set, and so on. */
  readonly level?: number;
}

/** The type of a document that declares none. */
export const ONLY_TYPE: BaseType = { name: 'A' };

/** Why a cell exists. Whatever the reason, it is a cube with declared faces, and that is all that a search needs to know. */
export type CellOrigin =
  | { readonly kind: 'declared' }
  /** A family: its faces may mention its parameters, which are points. No term uses it but through an instance. */
  | { readonly kind: 'family'; readonly parameters: readonly Cell[] }
  | { readonly kind: 'instance'; readonly family: Cell; readonly args: readonly Head[] }
  /** Its type's h-level fills its boundary. `witness` is that type, in the form in which the level is declared. */
  | { readonly kind: 'level'; readonly witness: Term }
  /** A declared type, as a point of the universe. */
  | { readonly kind: 'type'; readonly type: BaseType }
  /** A `transp`. The line runs along the variable after the cell's own. */
  | { readonly kind: 'transport'; readonly line: Term; readonly extent: Dim; readonly point: Term };

export interface CubeTyping {
  readonly type: BaseType;
  /** The cube of types that it lies over, in its own variables. Present just when `type` is `DEPENDENT`. */
  readonly over?: Term;
}

export interface Cell extends Closed, CubeTyping {
  readonly kind: 'cell';
  readonly name: string;
  readonly dims: readonly string[];
  readonly faces: readonly Face[];
  readonly origin: CellOrigin;
  /** For a cell of the universe, the h-level of each type in it. */
  readonly level?: number;
}

/** How a definition that stands for path notation was written. It plays no part in checking. */
export type PathNotation =
  | { readonly form: 'compose' | 'sym' | 'inv'; readonly paths: readonly Named[] }
  | { readonly form: 'refl'; readonly point: Term }
  /** Each argument is a point, or a head at its own variables. */
  | { readonly form: 'instance'; readonly family: Cell; readonly args: readonly Term[] };

export interface Definition extends Closed {
  readonly kind: 'definition';
  readonly name: string;
  readonly dims: readonly string[];
  readonly body: Term;
  readonly notation?: PathNotation;
}

export type Named = Cell | Definition;

/**
 * The inside of an open box, seen as a cell. Its last parameter is the direction of filling: the sides vary along it,
 * the base lies at `from`, and the lid is what it gives at the other end.
 */
export interface Filler extends Closed {
  readonly kind: 'filler';
  readonly from: Endpoint;
  readonly sides: readonly Face[];
  /** Where the sides are given, including clauses such as i ∧ ~i, which Agda counts when it compares fillers. */
  readonly extent: Dim;
  readonly base: Term;
  /** The types along which it fills, if it is a `comp`. An `hcomp` stays in the type of its base. */
  readonly line?: Term;
  /** The sides, then the base. */
  readonly faces: readonly Face[];
}

/** A `?` in a sketch. */
export interface Hole extends Closed {
  readonly kind: 'hole';
}

let heads = 0;

export const nextHeadId = (): number => heads++;

const DECLARED: CellOrigin = { kind: 'declared' };

export function cell(
  name: string,
  dims: readonly string[],
  faces: readonly Face[],
  type = ONLY_TYPE,
  origin: CellOrigin = DECLARED,
  { over, level }: Pick<Cell, 'over' | 'level'> = {},
): Cell {
  const hasHoles = faces.some((face) => face.term.head.hasHoles);
  return { kind: 'cell', id: nextHeadId(), arity: dims.length, hasHoles, name, dims, faces, type, origin, over, level };
}

const DIMENSION_NAMES = 'ijklmn';

/** Names for the dimensions of a cell that nobody has declared. */
export const someDimensions = (arity: number): string[] =>
  range(arity).map((place) => DIMENSION_NAMES[place] ?? `i${place}`);

export function definition(name: string, dims: readonly string[], body: Term, notation?: PathNotation): Definition {
  const { hasHoles } = body.head;
  return { kind: 'definition', id: nextHeadId(), arity: dims.length, hasHoles, name, dims, body, notation };
}

export const hole = (arity: number): Hole => ({ kind: 'hole', id: nextHeadId(), arity, hasHoles: true });

export function apply(head: Head, args: Contortion): Term {
  let variables: VariableSet = 0;
  let key = `${head.id}`;
  for (const arg of args) {
    variables |= arg.variables;
    key += `,${arg.key}`;
  }
  return { head, args, variables, key };
}

/** The head applied to its own parameters. */
export const generic = (head: Head): Term => apply(head, identity(head.arity));

function mapArgs(term: Term, change: (arg: Dim) => Dim): Term {
  return term.variables ? apply(term.head, term.args.map(change)) : term;
}

export const substitute = (term: Term, contortion: Contortion): Term =>
  mapArgs(term, (arg) => substituteDim(arg, contortion));

export const restrict = (term: Term, face: Clause): Term => mapArgs(term, (arg) => restrictDim(arg, face));

/** The terms directly inside a head. */
export function partsOf(head: Head): Term[] {
  switch (head.kind) {
    case 'cell':
    case 'filler':
      return head.faces.map((face) => face.term);
    case 'definition':
      return [head.body];
    case 'hole':
      return [];
  }
}

/** Every head that the terms depend on, each after the heads inside it. */
export function headsWithin(
  terms: readonly Term[],
  enter: (head: Head) => boolean = () => true,
  parts = partsOf,
): Set<Head> {
  const found = new Set<Head>();
  // A stack of its own, for a chain of definitions may be thousands long.
  const path: { head?: Head; parts: readonly Term[]; next: number }[] = [{ parts: terms, next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const head = top.parts[top.next++]?.head;
    if (!head) {
      path.pop();
      if (top.head) found.add(top.head);
    } else if (!found.has(head)) path.push({ head, parts: enter(head) ? parts(head) : [], next: 0 });
  }
  return found;
}
