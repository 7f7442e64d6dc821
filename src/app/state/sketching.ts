import { freeOn } from '../../cubical/faces.js';
import { faceSite, typeOfHead, type FaceSite } from '../../interactive/face-site.js';
import { hasTypeOf } from '../../interactive/over-types.js';
import { nestingOf, withInstances } from '../../interactive/site-instances.js';
import { orientations } from '../../interactive/what-fits.js';
import { clauseKey, implies, only, type Clause, type Variable } from '../../kernel/interval/clause.js';
import { identity, literal } from '../../kernel/interval/dim.js';
import { facets, onFace } from '../../kernel/terms/face.js';
import { isFamily } from '../../kernel/terms/instance.js';
import type { Goal } from '../../kernel/terms/problem.js';
import { apply, generic, substitute, ONLY_TYPE, type Cell, type Named, type Term } from '../../kernel/terms/term.js';
import { statedType } from '../../kernel/terms/universe.js';
import { solves } from '../../solver/core/boundary-problem.js';
import { settingFace } from '../../syntax/cube/edit-faces.js';
import { statingType } from '../../syntax/cube/edit-types.js';
import { hasName, writtenApplication } from '../../syntax/cube/instance-notation.js';
import { parseFile } from '../../syntax/cube/parse.js';
import { PathNotations } from '../../syntax/cube/path-notation.js';
import { showTerm, showBriefly } from '../../syntax/cube/print.js';
import { applyEdits } from '../../syntax/edit.js';
import { at } from '../../util/collections.js';
import { sortedBy } from '../../util/sequences.js';
import { editableDocument, setSource } from './editing.js';
import { getState, notify, setState, setView, type State } from './store.js';

/** The selected item, if it has a boundary to edit. */
export function statementOf({ document, selected }: State): Cell | Goal | undefined {
  const item = document.problem.items[selected];
  return item?.kind === 'definition' ? undefined : item;
}

export const emptyFaces = ({ dims, faces }: Cell | Goal): Clause[] =>
  facets(dims.length).filter((where) => !faces.some((face) => implies(where, face.where)));

/** The term on the open face, in that face's own variables. */
export function termOnOpenFace(state: State): Term | undefined {
  const [item, where] = [statementOf(state), state.face];
  const face = where && item?.faces.find((each) => clauseKey(each.where) === clauseKey(where));
  return item && face && onFace(face.term, face.where, item.dims.length);
}

export function openFace(face: Clause): void {
  if (!statementOf(getState()) || !editableDocument()) return;
  setView({ showing: 'statement' });
  setState(({ openings }) => ({ face, openings: openings + 1 }));
}

export const closeFace = (): void => setState({ face: undefined });

/** The first empty face after the open one, going round. */
export function nextEmptyFace(state: State): Clause | undefined {
  const item = statementOf(state);
  if (!item) return undefined;
  const order = facets(item.dims.length).map(clauseKey);
  const place = (where: Clause | undefined) => (where ? order.indexOf(clauseKey(where)) : -1);
  const others = emptyFaces(item).filter((where) => place(where) !== place(state.face));
  return others.find((where) => place(where) > place(state.face)) ?? others[0];
}

/** The text with a term on each of the faces of an item or, given no term, with those faces cleared. */
export function withFaces(source: string, item: number, faces: readonly Clause[], term: string | undefined): string {
  return faces.reduce((text, where) => {
    const statement = at(parseFile(text).declarations, item);
    return statement.kind === 'definition' ? text : applyEdits(text, settingFace(text, statement, where, term));
  }, source);
}

/** An item that had its type from its faces would fall into the first type when the last of them is cleared. */
function keepingType(source: string, item: number, stated: Cell | Goal | undefined): string {
  const { declarations, types } = parseFile(source);
  const statement = at(declarations, item);
  if (statement.kind === 'definition' || statement.boundary.faces.length > 0) return source;
  const type = stated?.type && showTerm(statedType(stated), stated.dims);
  const wouldMove = type && !statement.type && !statement.over && type !== (types[0]?.name.text ?? ONLY_TYPE.name);
  return wouldMove ? applyEdits(source, statingType(source, statement, type)) : source;
}

export function setFaces(faces: readonly Clause[], term: string | undefined): void {
  const document = editableDocument();
  if (!document) return;
  const { selected } = getState();
  const source = withFaces(document.source, selected, faces, term);
  setSource(term === undefined ? keepingType(source, selected, statementOf(getState())) : source);
}

/** Puts a term on the open face. Filling an empty face moves on to the next; changing a full one stays. */
export function chooseForOpenFace(term: string): void {
  const state = getState();
  if (!state.face) return;
  setFaces([state.face], term);
  if (!termOnOpenFace(state)) setState({ face: nextEmptyFace(getState()) });
}

export function clearOpenFace(): void {
  const { face } = getState();
  if (face) setFaces([face], undefined);
}

function faceNames(state: State): string[] {
  const dims = statementOf(state)?.dims ?? [];
  return state.face ? freeOn(state.face, dims.length).map((variable) => at(dims, variable)) : [];
}

export function replaceOpenFace(term: Term): void {
  const state = getState();
  if (state.face) setFaces([state.face], showTerm(term, faceNames(state)));
}

/** The path that the term runs along once, forwards or backwards. */
export function pathIn({ head, args }: Term, notations: PathNotations): Named | undefined {
  if (!hasName(head) || head.arity !== 1) return undefined;
  if (at(args, 0).key === literal(0).key) return head;
  return at(args, 0).key === literal(0, 0).key ? notations.define({ form: 'sym', paths: [head] }) : undefined;
}

/** The open face's term mirrored along one of its variables. Without reversal only a path can be, by `inv`. */
export function flipped(state: State, variable: Variable): Term | undefined {
  const term = termOnOpenFace(state);
  const arity = faceNames(state).length;
  if (!term || !(term.variables & only(variable))) return undefined;
  if (state.document.problem.theory === 'demorgan')
    return substitute(term, identity(arity).with(variable, literal(variable, 0)));
  const notations = new PathNotations();
  const path = arity === 1 ? pathIn(term, notations) : undefined;
  if (!path) return undefined;
  const undone = path.kind === 'definition' && path.notation?.form === 'inv' ? path.notation.paths[0] : undefined;
  return apply(undone ?? notations.define({ form: 'inv', paths: [path] }), term.args);
}

/** A quarter turn in the face's first two variables. Without reversal they can only change places. */
export function turned(state: State): Term | undefined {
  const term = termOnOpenFace(state);
  const arity = faceNames(state).length;
  if (!term?.variables || arity < 2) return undefined;
  const first = literal(0, state.document.problem.theory === 'demorgan' ? 0 : 1);
  return substitute(term, identity(arity).with(0, literal(1)).with(1, first));
}

/** Those with the face's own number of dimensions come first. */
function instancesOf(family: Named, site: FaceSite): Named[] {
  const instances = withInstances(site).named.filter((head) => writtenApplication(generic(head))?.family === family);
  return sortedBy(sortedBy(instances, nestingOf), ({ arity }) => Math.abs(arity - site.names.length));
}

/** Lays a cell on a face, turned to agree with the neighbours if some turn does. A family is given arguments too. */
export function dropOnFace(dropped: number, where: Clause): void {
  const document = editableDocument();
  const target = statementOf(getState());
  if (!document || !target) return;
  const site = faceSite(document.problem, getState().selected, where);
  const { names, type, boundary, search } = site;
  const item = at(document.problem.items, dropped);
  const head = [...site.inScope, ...site.families].find((each) => each === (item.kind === 'goal' ? item.lemma : item));
  if (!head) return notify(`A face of ${target.name} can only use what is declared above ${target.name}.`);
  const own = typeOfHead(head) ?? type;
  if (own !== type && !site.over)
    return notify(`${head.name} is in ${own.name}, but ${target.name} is in ${type.name}.`);
  const ways = (isFamily(head) ? instancesOf(head, site) : [head]).flatMap((each) =>
    orientations(each, names.length, search.theory).filter((term) => hasTypeOf(site, term)),
  );
  if (site.over && ways.length === 0)
    return notify(`${head.name} does not lie over ${showBriefly(site.over, names)}, the type of this face.`);
  const way = ways.find((term) => solves(search.index, term, boundary)) ?? ways[0];
  if (!way) return notify(`There is nothing above ${target.name} to apply ${head.name} to.`);
  setFaces([where], showTerm(way, names));
  openFace(where);
}
