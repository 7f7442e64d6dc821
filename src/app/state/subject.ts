import { inksOf, type Ink, type Inks } from '../../figure/inks.js';
import { Namer } from '../../interactive/term-names.js';
import { facesOfTerm, hasBox, viewOfBoundary, viewOfItem, type TermView } from '../../interactive/term-view.js';
import { clashesAmong, type Clash } from '../../kernel/check/check.js';
import { instanceOf, isFamily, parametersOf } from '../../kernel/terms/instance.js';
import { goalsOf, type Item } from '../../kernel/terms/problem.js';
import { generic, type Cell, type Named } from '../../kernel/terms/term.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import type { Screenplay } from '../../worker/projection.js';
import { goalNumber, resultsOf, type Results } from './answers.js';
import { rememberLast } from './memo.js';
import type { State, View } from './store.js';

/** What is on the stage: the boundary of an item, or its proof as far in as the route goes. */
export interface Subject extends TermView {
  readonly item: Item;
  readonly hasProof: boolean;
  readonly isProof: boolean;
  readonly clashes: readonly Clash[];
  /** Where a worker finds the proof. */
  readonly screenplay?: Screenplay;
}

/** A family is shown at its own parameters, as f(a). */
export const typicalOf = (cell: Cell): Cell => (isFamily(cell) ? instanceOf(cell, parametersOf(cell)) : cell);

/** What stands for an item in a picture. A goal has nothing, unless it is a lemma. */
export const headOf = (item: Item): Named | undefined =>
  item.kind === 'goal' ? item.lemma : item.kind === 'cell' ? typicalOf(item) : item;

function statementSubject(item: Item, hasProof: boolean): Subject {
  const faces = item.kind === 'definition' ? facesOfTerm(item.body, [...item.dims.keys()]) : item.faces;
  const inside = item.kind === 'goal' ? undefined : generic(item.kind === 'cell' ? typicalOf(item) : item);
  return {
    ...viewOfBoundary(faces, item.dims),
    over: item.kind === 'definition' ? undefined : item.over,
    inside,
    item,
    hasProof,
    isProof: false,
    clashes: clashesAmong(faces),
  };
}

/**
 * The item that holds the proof, and its document. A proof is drawn once the kernel has passed it. A sketch is the user's
 * own, and is drawn as it stands.
 */
function proofOf(document: CubeDocument, selected: number, { answered }: Results): [Item, CubeDocument] | undefined {
  const item = document.problem.items[selected];
  if (item?.kind === 'definition') return hasBox(item.body) ? [item, document] : undefined;
  const goal = goalsOf(answered.problem)[goalNumber(document, selected)];
  if (goal && answered.proved.has(goal)) return [goal, answered];
  const sketch = item?.kind === 'goal' ? item.proof?.head : undefined;
  // A lone hole has nothing to show but the goal's boundary.
  return item && sketch?.hasHoles && sketch.kind !== 'hole' ? [item, document] : undefined;
}

const subjectFor = rememberLast(
  (document: CubeDocument, selected: number, results: Results, showing: View['showing'], route: View['route']) => {
    const item = document.problem.items[selected];
    const proof = proofOf(document, selected, results);
    const entered = proof && showing === 'proof' && viewOfItem(proof[0], route);
    // An undo may have turned the box that was entered back into a hole, which is shown in the box around it.
    const termView =
      entered && entered.inside?.head.kind === 'hole' ? viewOfItem(proof[0], entered.route.slice(0, -1)) : entered;
    if (!item || !proof || !termView) return item && statementSubject(item, !!proof);
    const [holder, { source, problem }] = proof;
    const screenplay = { source, item: problem.items.indexOf(holder), route: termView.route };
    return { ...termView, item, hasProof: true, isProof: true, clashes: [], screenplay };
  },
);

export const subjectOf = (state: State): Subject | undefined =>
  subjectFor(state.document, state.selected, resultsOf(state), state.view.showing, state.view.route);

/** A path or a square that is no box is painted whole as it is, so it has no second picture. */
export const hasTwoPictures = ({ whole, filler }: Subject): boolean =>
  !!whole && whole.variables.length >= (filler ? 2 : 3);

const namerFor = rememberLast(({ problem }: CubeDocument, { answered }: Results): Namer => {
  // A proof is made of the heads of the answered text, and a boundary or a sketch of the user's own.
  const own = new Set(problem.items.map(({ name }) => name));
  const items = new Set([...problem.items, ...answered.problem.items]);
  return new Namer([...items].filter((item) => item.kind === 'definition').filter(({ name }) => own.has(name)));
});

export const namerOf = (state: State): Namer => namerFor(state.document, resultsOf(state));

let lastInks: Inks = new Map();

/** The very same map for as long as edits leave the inks alone, so that nothing is repainted for its sake. */
export const inksFor = rememberLast(({ problem }: CubeDocument): Inks => {
  const inks = inksOf(problem);
  const isSame = ([name, { colour, pattern }]: [string, Ink]) =>
    lastInks.get(name)?.colour === colour && lastInks.get(name)?.pattern === pattern;
  if (inks.size !== lastInks.size || ![...inks].every(isSame)) lastInks = inks;
  return lastInks;
});
