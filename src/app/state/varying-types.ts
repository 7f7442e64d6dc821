import { parametersOf } from '../../kernel/terms/instance.js';
import { familiesOf, type Problem } from '../../kernel/terms/problem.js';
import type { Cell } from '../../kernel/terms/term.js';
import { statedType, UNIVERSE } from '../../kernel/terms/universe.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import { addingCell, insertingAfter, showParameters } from '../../syntax/cube/edit-declarations.js';
import { settingLevelOfCell } from '../../syntax/cube/edit-types.js';
import { showTerm } from '../../syntax/cube/print.js';
import { freshName } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { edit, editableDocument } from './editing.js';
import { nameForNew, namesForParameters, namesIn } from './naming.js';
import { addNamed, onSelected } from './outline.js';
import { setLevel } from './types.js';

const LINE_NAMES = ['L', 'M', 'N'];
const FAMILY_NAMES = ['B', 'C', 'D'];

/** Types that vary are made of declared ones, so the document's one type is declared first if it is not yet. */
function documentWithTypes(): CubeDocument | undefined {
  if (editableDocument()?.syntax.types.length === 0) setLevel(0, undefined);
  return editableDocument();
}

const nameOfType = ({ syntax }: CubeDocument, place: number): string => at(syntax.types, place).name.text;

/** The two types are given by their places in the list of types. */
export function addLineOfTypes(from: number, to: number): void {
  const document = documentWithTypes();
  if (!document) return;
  const name = freshName(LINE_NAMES, namesIn(document));
  const faces = [from, to].map((place, end) => `i = ${end} -> ${nameOfType(document, place)}`);
  // Paths over it need it above them, so it goes in among the points.
  addNamed(name, addingCell(document, { name, type: UNIVERSE.name, dims: ['i'], faces }, 0));
}

export function addFamilyOfTypes(base: number): void {
  const document = documentWithTypes();
  if (!document) return;
  const name = freshName(FAMILY_NAMES, namesIn(document));
  const parameters = [{ name: at(namesForParameters(document, 1), 0), type: nameOfType(document, base) }];
  addNamed(name, addingCell(document, { name, parameters, type: UNIVERSE.name, dims: [] }));
}

export const familiesOfTypes = (problem: Problem): Cell[] =>
  familiesOf(problem).filter(({ type, arity }) => type === UNIVERSE && arity === 0);

/** A function that gives a point in each type of a family. */
export function addDependentFunction(family: Cell): void {
  const document = editableDocument();
  const declaration = document?.syntax.declarations[document.problem.items.indexOf(family)];
  if (!document || !declaration) return;
  const name = nameForNew(document, 'family', 0);
  const parameters = parametersOf(family).map((each) => ({ name: each.name, type: showTerm(statedType(each), []) }));
  const type = `${family.name}(${parameters.map((each) => each.name).join(', ')})`;
  addNamed(name, insertingAfter(document, declaration, `${name}${showParameters(parameters)} : ${type}`));
}

export const setLevelOfCell = onSelected(({ source }, declaration, level: number | undefined) => {
  if (declaration.kind === 'cell') edit(settingLevelOfCell(source, declaration, level));
});
