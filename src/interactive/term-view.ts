import { clauseKey, fixedBy, fixing, freshVariable, only } from '../kernel/interval/clause.js';
import type { Clause, Variable } from '../kernel/interval/clause.js';
import type { Dim } from '../kernel/interval/dim.js';
import { facets } from '../kernel/terms/face.js';
import { facesOfBox, openBox, targetOf, type OpenBox } from '../kernel/terms/filler.js';
import { isLeaf } from '../kernel/terms/head.js';
import type { Item } from '../kernel/terms/problem.js';
import { reduce, simplify } from '../kernel/terms/reduce.js';
import { restrict, type Face, type Term } from '../kernel/terms/term.js';
import { BASE, binding, showWhere, type DimNames } from '../syntax/formula.js';
import { BINDER_NAMES, freshName } from '../syntax/names.js';

/** A face of a cube, or a side or the base of a box. */
export interface Row {
  readonly part: string;
  readonly where: Clause;
  readonly term?: Term;
}

/** A boundary, a contortion or a box, taken apart one level so that it can be drawn and listed. */
export interface TermView {
  /** The sides that were entered to get here, from the outside in. */
  readonly route: readonly string[];
  readonly names: DimNames;
  /** Those that can be shown or held. */
  readonly variables: readonly Variable[];
  readonly rows: readonly Row[];
  readonly inside?: Term;
  /** For a boundary, the cube of types that it lies over, unless that is a declared type. */
  readonly over?: Term;
  readonly filler?: { readonly box: OpenBox; readonly to: Dim };
  /** The term that was taken apart, if there is one: its variables, and each face in the goal's words if it has any. */
  readonly whole?: { readonly term: Term; readonly variables: readonly Variable[]; readonly faces: readonly Face[] };
}

export const hasBox = (term: Term | undefined): boolean => !!term && !isLeaf(reduce(term).head);

export const facesOfTerm = (term: Term, variables: readonly Variable[]): Face[] =>
  variables
    .flatMap((v) => [fixing(v, 0), fixing(v, 1)])
    .map((where) => ({ where, term: simplify(restrict(term, where)) }));

export function viewOfBoundary(faces: readonly Face[], names: DimNames): TermView {
  const places = new Map(
    [...facets(names.length), ...faces.map(({ where }) => where)].map((where) => [clauseKey(where), where]),
  );
  const rows = [...places].map(([key, where]) => {
    return { where, part: showWhere(where, names), term: faces.find((face) => clauseKey(face.where) === key)?.term };
  });
  return { route: [], names, variables: [...names.keys()], rows };
}

/** `names` has one for the bound variable too. */
export function viewOfBox(box: OpenBox, to: Dim, names: DimNames, variables: readonly Variable[]): TermView {
  const faces = facesOfBox(box);
  const rows = faces.map(({ where, term }) => {
    return { where, term: simplify(term), part: fixedBy(where) & only(box.bound) ? BASE : showWhere(where, names) };
  });
  // A variable that only says how far the box is filled is not an axis of the box.
  const idle = faces.reduce((set, face) => set & ~fixedBy(face.where) & ~face.term.variables, to.variables);
  return {
    route: [],
    names,
    variables: variables.filter((variable) => !(idle & only(variable))),
    rows,
    filler: { box, to },
  };
}

function viewOfTerm(term: Term, names: DimNames, variables: readonly Variable[]): TermView {
  const { head, args } = reduce(term);
  const whole = { term, variables, faces: facesOfTerm(term, variables) };
  if (isLeaf(head)) {
    const rows = whole.faces.map((face) => ({ ...face, part: showWhere(face.where, names) }));
    return { route: [], names, variables, rows, inside: term, whole };
  }
  const bound = freshVariable(variables.reduce((set, variable) => set | only(variable), 0));
  const named = binding(names, bound, freshName(BINDER_NAMES, new Set(names)));
  return { ...viewOfBox(openBox(head, args, bound), targetOf(args), named, variables), whole };
}

/** Nothing if there is no such side. */
export function enter({ filler, rows, names, variables, route }: TermView, part: string): TermView | undefined {
  const row = rows.find((each) => each.part === part);
  if (!filler || !row?.term) return undefined;
  const { bound } = filler.box;
  const free = [...variables, bound].filter((variable) => !(fixedBy(row.where) & only(variable)));
  return { ...viewOfTerm(row.term, part === BASE ? names.with(bound, '') : names, free), route: [...route, part] };
}

/** Follows as much of the route as exists. */
export function viewInside(term: Term, names: DimNames, route: readonly string[] = []): TermView {
  let termView = viewOfTerm(term, names, [...names.keys()]);
  for (const part of route) {
    const inner = enter(termView, part);
    if (!inner) break;
    termView = inner;
  }
  return termView;
}

/** The proof or sketch of a goal, or the body of a definition. Nothing for an item that has none. */
export function viewOfItem(item: Item, route: readonly string[]): TermView | undefined {
  const term = item.kind === 'goal' ? item.proof : item.kind === 'definition' ? item.body : undefined;
  const termView = term && viewInside(term, item.dims, route);
  if (!termView?.whole || termView.route.length || item.kind !== 'goal') return termView;
  const stated = (face: Face) => item.faces.find(({ where }) => clauseKey(where) === clauseKey(face.where)) ?? face;
  return { ...termView, whole: { ...termView.whole, faces: termView.whole.faces.map(stated) } };
}

export const facesIn = ({ rows }: TermView): Face[] => rows.flatMap(({ where, term }) => (term ? { where, term } : []));
