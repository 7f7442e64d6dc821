import { at, cached } from '../../util/collections.js';
import {
  clauseKey,
  compareClauses,
  fixedBy,
  fixing,
  members,
  only,
  satisfiable,
  freshVariable,
} from '../interval/clause.js';
import type { Clause, Endpoint, Variable } from '../interval/clause.js';
import { isAt, join, joinOf, literal, meet, substituteClause, substituteDim, identity, ZERO } from '../interval/dim.js';
import type { Contortion, Dim } from '../interval/dim.js';
import { MAX_VARIABLES } from '../interval/limits.js';
import { apply, nextHeadId, restrict, substitute, type Face, type Filler, type Head, type Term } from './term.js';
import { transport } from './transport.js';

/** A filler as it is written: in the variables around it, and one more that it binds. */
export interface OpenBox {
  readonly from: Endpoint;
  readonly bound: Variable;
  readonly sides: readonly Face[];
  readonly base: Term;
  /** The clauses of the extent that no face satisfies. */
  readonly vacuous?: readonly Clause[];
  /** For a `comp`, the type of the inside. */
  readonly line?: Term;
}

/** A box that came from a filler, and so lists its vacuous clauses. */
export interface OpenedBox extends OpenBox {
  readonly vacuous: readonly Clause[];
}

/** A face of a contorted cube is any number of faces: where i ∧ j is 0, either i or j is. */
export function substituteFaces(faces: readonly Face[], contortion: Contortion): Face[] {
  return faces.flatMap((face) => {
    const term = substitute(face.term, contortion);
    const clauses = substituteClause(face.where, contortion).clauses.filter(satisfiable);
    return clauses.map((where) => ({ where, term: restrict(term, where) }));
  });
}

// Filed under the base's head so that fillers are collected along with their problem.
const shared = new WeakMap<Head, Map<string, Filler>>();

/** `fill from -> to`. Boxes that differ only in the numbering of variables get the same head. */
export function fill(box: OpenBox, to: Dim): Term {
  const outerExtent = extentOf(box);
  let used = outerExtent.variables | box.base.variables | (box.line?.variables ?? 0);
  for (const side of box.sides) used |= fixedBy(side.where) | side.term.variables;
  const parameters = members(used & ~only(box.bound));

  const renaming: Dim[] = [];
  [...parameters, box.bound].forEach((variable, index) => (renaming[variable] = literal(index)));
  const sides = substituteFaces(box.sides, renaming).sort((a, b) => compareClauses(a.where, b.where));
  const extent = substituteDim(outerExtent, renaming);
  const base = substitute(box.base, renaming);
  const line = box.line && substitute(box.line, renaming);

  const { from } = box;
  const faces = [...sides, { where: fixing(parameters.length, from), term: base }];
  const key = `${line?.key ?? ''}|${extent.key}|${faces.map((face) => `${clauseKey(face.where)}:${face.term.key}`).join('|')}`;
  const siblings = cached(shared, base.head, () => new Map<string, Filler>());
  const head = cached(siblings, key, (): Filler => {
    const hasHoles = faces.some((face) => face.term.head.hasHoles);
    return {
      kind: 'filler',
      id: nextHeadId(),
      arity: parameters.length + 1,
      hasHoles,
      from,
      sides,
      extent,
      base,
      line,
      faces,
    };
  });
  return apply(head, [...parameters.map((variable) => literal(variable)), to]);
}

/** How far a filler with these arguments is filled. */
export const targetOf = (args: Contortion): Dim => at(args, args.length - 1);

/** The arguments of the same filler, filled to another place. */
export const filledTo = (args: Contortion, to: Dim): Contortion => args.with(-1, to);

/** The inverse of `fill`. `bound` must not occur in the arguments. */
export function openBox(head: Filler, args: Contortion, bound: Variable): OpenedBox {
  const inside = filledTo(args, literal(bound));
  return {
    from: head.from,
    bound,
    sides: substituteFaces(head.sides, inside).sort((a, b) => compareClauses(a.where, b.where)),
    base: substitute(head.base, inside),
    line: head.line && substitute(head.line, inside),
    vacuous: substituteDim(head.extent, inside).clauses.filter((clause) => !satisfiable(clause)),
  };
}

/** The sides and the base, as faces of a cube with one more dimension. */
export const facesOfBox = (box: OpenBox): Face[] => [
  ...box.sides,
  { where: fixing(box.bound, box.from), term: box.base },
];

export const extentAsComposition = (head: Filler, args: Contortion): Dim =>
  join(substituteDim(head.extent, args), isAt(targetOf(args), head.from));

/** The same filler as the lid of a box, which is how Agda unfolds `hfill` and `fill`. */
export function asLid(head: Filler, args: Contortion, bound: Variable): OpenedBox {
  const to = targetOf(args);
  const along = head.from ? join(to, literal(bound, 0)) : meet(to, literal(bound));
  const base = substitute(head.base, args);
  const unmoved = isAt(to, head.from).clauses.filter(satisfiable);
  const atBase = unmoved.map((where) => ({ where, term: restrict(base, where) }));
  return {
    from: 0,
    bound,
    sides: [...substituteFaces(head.sides, filledTo(args, along)), ...atBase],
    base,
    line: head.line && substitute(head.line, filledTo(args, along)),
    vacuous: extentAsComposition(head, args).clauses.filter((clause) => !satisfiable(clause)),
  };
}

/** The same filler as an `hcomp`. Agda unfolds a `comp` by transporting each part of its box to the type of the lid. */
export function asComposition(head: Filler, args: Contortion, bound: Variable): OpenedBox {
  const box = asLid(head, args, bound);
  const { line } = box;
  if (!line) return box;
  const along = freshVariable(apply(head, args).variables | only(bound));
  const carried = (whole: Term, height: Dim, point: Term) => {
    const rest = substitute(whole, identity(MAX_VARIABLES).with(bound, join(height, literal(along))));
    return transport({ bound: along, line: rest, extent: height, point });
  };
  const sides = box.sides.map(({ where, term }) => ({
    where,
    term: carried(restrict(line, where), literal(bound), term),
  }));
  return { ...box, sides, base: carried(line, ZERO, box.base), line: undefined };
}

export const extentOf = (box: OpenBox): Dim => joinOf([...box.sides.map((side) => side.where), ...(box.vacuous ?? [])]);
