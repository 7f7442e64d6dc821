import { cubeFigure } from '../../figure/cube.js';
import type { Figure } from '../../figure/figure.js';
import { inksOf, type Inks } from '../../figure/inks.js';
import { boxFigure } from '../../figure/open-box.js';
import { Slice } from '../../figure/slice.js';
import { clashesAmong, type Clash } from '../../kernel/check.js';
import { clauseKey, fixedBy, fixing, freshVariable, only, type Clause, type Variable } from '../../kernel/clause.js';
import { range } from '../../kernel/collections.js';
import type { Dim } from '../../kernel/dim.js';
import { facets } from '../../kernel/face.js';
import { facesOfBox, openBox, targetOf, type OpenBox } from '../../kernel/filler.js';
import { goalsOf, type Item } from '../../kernel/problem.js';
import { reduce, simplify } from '../../kernel/reduce.js';
import { generic, restrict, type Face, type Term } from '../../kernel/term.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import { BASE, binding, showWhere, type DimNames } from '../../syntax/formula.js';
import { BINDER_NAMES, freshName } from '../../syntax/names.js';
import { goalNumber, resultsOf, type Results } from './answers.js';
import { rememberLast } from './memo.js';
import type { State, View } from './store.js';

/** One line of the list that mirrors the picture. */
export interface Row {
  readonly part: string;
  readonly where: Clause;
  readonly term?: Term;
}

/** What is on the stage: the boundary of an item, or its proof as far in as the route goes. */
export interface Subject {
  readonly item: Item;
  readonly hasProof: boolean;
  readonly isProof: boolean;
  readonly route: readonly string[];
  readonly names: DimNames;
  /** Those that can be shown or held. */
  readonly variables: readonly Variable[];
  readonly rows: readonly Row[];
  readonly clashes: readonly Clash[];
  readonly inside?: Term;
  readonly filler?: { readonly box: OpenBox; readonly to: Dim };
}

type Place = Pick<Subject, 'names' | 'variables'> & { readonly term: Term };

export const isFiller = (term: Term | undefined): boolean => !!term && reduce(term).head.kind === 'filler';

const facesOfTerm = (term: Term, variables: readonly Variable[]): Face[] =>
  variables
    .flatMap((v) => [fixing(v, 0), fixing(v, 1)])
    .map((where) => ({ where, term: simplify(restrict(term, where)) }));

function opened({
  term,
  names,
  variables,
}: Place): Pick<Subject, 'names' | 'variables' | 'rows' | 'inside' | 'filler'> {
  const { head, args } = reduce(term);
  if (head.kind !== 'filler') {
    const rows = facesOfTerm(term, variables).map((face) => ({ ...face, part: showWhere(face.where, names) }));
    return { names, variables, rows, inside: term };
  }
  const bound = freshVariable(variables.reduce((set, variable) => set | only(variable), 0));
  const box = openBox(head, args, bound);
  const faces = facesOfBox(box);
  const rows = faces.map(({ where, term: side }) => {
    return { where, term: simplify(side), part: fixedBy(where) & only(bound) ? BASE : showWhere(where, names) };
  });
  // A variable that only says how far the box is filled is not an axis of the box.
  const to = targetOf(args);
  const idle = faces.reduce((set, face) => set & ~fixedBy(face.where) & ~face.term.variables, to.variables);
  return {
    names: binding(names, bound, freshName(BINDER_NAMES, new Set(names))),
    variables: variables.filter((variable) => !(idle & only(variable))),
    rows,
    filler: { box, to },
  };
}

function proofSubject(item: Item, proof: Term, wanted: readonly string[]): Subject {
  let here = opened({ term: proof, names: item.dims, variables: range(item.dims.length) });
  const route = [];
  for (const part of wanted) {
    const row = here.rows.find((each) => each.part === part);
    if (!here.filler || !row?.term) break;
    const variables = [...here.variables, here.filler.box.bound].filter((v) => !(fixedBy(row.where) & only(v)));
    here = opened({
      term: row.term,
      variables,
      names: part === BASE ? here.names.with(here.filler.box.bound, '') : here.names,
    });
    route.push(part);
  }
  return { ...here, item, hasProof: true, isProof: true, route, clashes: [] };
}

function statementSubject(item: Item, hasProof: boolean): Subject {
  const variables = range(item.dims.length);
  const faces = item.kind === 'definition' ? facesOfTerm(item.body, variables) : item.faces;
  const places = new Map(
    [...facets(variables.length), ...faces.map(({ where }) => where)].map((where) => [clauseKey(where), where]),
  );
  const rows = [...places].map(([key, where]) => {
    return {
      where,
      part: showWhere(where, item.dims),
      term: faces.find((face) => clauseKey(face.where) === key)?.term,
    };
  });
  const inside = item.kind === 'goal' ? undefined : generic(item);
  return {
    item,
    hasProof,
    isProof: false,
    route: [],
    names: item.dims,
    variables,
    rows,
    clashes: clashesAmong(faces),
    inside,
  };
}

/** A proof is drawn once the kernel has passed it. A sketch is the user's own, and is drawn as it stands. */
function proofOf(document: CubeDocument, selected: number, { answered }: Results): Term | undefined {
  const item = document.problem.items[selected];
  if (item?.kind === 'definition') return isFiller(item.body) ? item.body : undefined;
  const goal = goalsOf(answered.problem)[goalNumber(document, selected)];
  if (goal && answered.proved.has(goal)) return goal.proof;
  return item?.kind === 'goal' && item.proof?.head.hasHoles ? item.proof : undefined;
}

const subjectFor = rememberLast(
  (document: CubeDocument, selected: number, results: Results, showing: View['showing'], route: View['route']) => {
    const item = document.problem.items[selected];
    const proof = proofOf(document, selected, results);
    return item && (proof && showing === 'proof' ? proofSubject(item, proof, route) : statementSubject(item, !!proof));
  },
);

export const subjectOf = (state: State): Subject | undefined =>
  subjectFor(state.document, state.selected, resultsOf(state), state.view.showing, state.view.route);

export const inksFor = rememberLast(({ problem }: CubeDocument): Inks => inksOf(problem));

export const usualSpread = ({ filler }: Subject): number => (filler ? 0 : 0.3);

export function figureOf(subject: Subject, inks: Inks, held: Clause, spread: number): Figure {
  const { item, names, rows, filler, inside, clashes } = subject;
  const slice = new Slice(subject.variables, held);
  if (filler) {
    const base = clauseKey(fixing(filler.box.bound, filler.box.from));
    const partOf = (where: Clause) => (clauseKey(where) === base ? BASE : showWhere(where, names));
    return boxFigure({ inks, box: filler.box, slice, spread, partOf });
  }
  const faces = rows.flatMap(({ where, term }) => (term ? { where, term } : []));
  const vacancy = () => (item.kind === 'cell' ? 'free' : 'empty');
  return cubeFigure({
    inks,
    slice,
    faces,
    inside,
    clashes,
    spread,
    vacancy,
    partOf: (where) => showWhere(where, names),
  });
}
