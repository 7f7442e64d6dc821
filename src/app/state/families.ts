import { parametersOf } from '../../kernel/terms/instance.js';
import { familiesOf, type Problem } from '../../kernel/terms/problem.js';
import type { BaseType, Cell } from '../../kernel/terms/term.js';
import { UNIVERSE } from '../../kernel/terms/universe.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import { addingCell, type WrittenParameter } from '../../syntax/cube/edit-declarations.js';
import { namesInTerms, parameterNames } from '../../syntax/cube/edit-mentions.js';
import { settingParameters, statingType, settingLevelOfCell } from '../../syntax/cube/edit-types.js';
import type { CellSyntax } from '../../syntax/cube/surface.js';
import { listed } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { edit, editableDocument } from './editing.js';
import { nameForNew, namesForParameters } from './naming.js';
import { addNamed, onSelected, usersOf } from './outline.js';
import { notify } from './store.js';

/** What a new family takes and gives. In a document that declares no type, these have no names to write. */
interface Signature {
  readonly from: readonly (BaseType | undefined)[];
  readonly to: BaseType | undefined;
}

/** Functions in the order in which they are written in g(f(a)). With none, it is the identity. */
type Composition = readonly Cell[];

export interface Homotopy extends Signature {
  readonly ends?: readonly [Composition, Composition];
}

export const usualSignature = ({ types = [] }: Problem): Signature => ({ from: [types[0]], to: types.at(-1) });

function addFamily({ from, to, ends }: Homotopy, dims: readonly string[]): void {
  const document = editableDocument();
  if (!document) return;
  const written = (type: BaseType | undefined) => (document.syntax.types.length ? type?.name : undefined);
  const name = nameForNew(document, 'family', dims.length);
  const names = namesForParameters(document, from.length);
  const parameters = names.map((parameter, place) => ({ name: parameter, type: written(from[place]) }));
  const applied = (maps: Composition) => maps.reduceRight((inner, map) => `${map.name}(${inner})`, names.join(', '));
  const faces = ends?.map((maps, end) => `${at(dims, 0)} = ${end} -> ${applied(maps)}`);
  addNamed(name, addingCell(document, { name, parameters, type: written(to), dims, faces }));
}

export const addFunction = (signature: Signature): void => addFamily(signature, []);

export const addHomotopy = (homotopy: Homotopy): void => addFamily(homotopy, ['i']);

const domainOf = (map: Cell): BaseType[] => parametersOf(map).map(({ type }) => type);

const areSame = (first: readonly BaseType[], second: readonly BaseType[]): boolean =>
  first.length === second.length && first.every((type, place) => type === second[place]);

const isInDeclaredType = ({ type, over }: Cell): boolean => !over && type !== UNIVERSE;

/** Between two functions with one signature, and from a function or a round trip to the identity. */
export function* possibleHomotopies(problem: Problem): Generator<Required<Homotopy>> {
  const functions = familiesOf(problem).filter(
    (each) => each.arity === 0 && [each, ...parametersOf(each)].every(isInDeclaredType),
  );
  for (const [place, first] of functions.entries()) {
    const from = domainOf(first);
    for (const second of functions.slice(place + 1))
      if (second.type === first.type && areSame(domainOf(second), from))
        yield { from, to: first.type, ends: [[first], [second]] };
    if (areSame(from, [first.type])) yield { from, to: first.type, ends: [[first], []] };
    for (const back of functions)
      if (areSame(domainOf(back), [first.type]) && areSame(from, [back.type]))
        yield { from, to: back.type, ends: [[back, first], []] };
  }
}

export const setType = onSelected(({ source }, declaration, type: string) => {
  if (declaration.kind === 'definition') return;
  // Only a cell of the universe can have an h-level.
  const hasLevel = declaration.kind === 'cell' && declaration.level !== undefined;
  edit([
    ...statingType(source, declaration, type),
    ...(hasLevel ? settingLevelOfCell(source, declaration, undefined) : []),
  ]);
});

const parametersIn = (source: string, { parameters }: CellSyntax): WrittenParameter[] =>
  parameters.map(({ name, type, over }) => ({
    name: name.text,
    type: over ? source.slice(over.from, over.to) : type?.text,
  }));

export const setParameterType = onSelected(({ source }, family, place: number, type: string) => {
  if (family.kind !== 'cell') return;
  const parameters = parametersIn(source, family);
  edit(settingParameters(source, family, parameters.with(place, { ...at(parameters, place), type })));
});

/** Each use of a family gives it all its arguments, so their number can change only while it has none. */
function changeParameters(document: CubeDocument, family: CellSyntax, parameters: readonly WrittenParameter[]): void {
  const users = usersOf(document, family);
  if (users.length) notify(`${family.name.text} has to keep its number of arguments: it is used by ${listed(users)}.`);
  else edit(settingParameters(document.source, family, parameters));
}

export const addParameter = onSelected((document, family) => {
  if (family.kind !== 'cell') return;
  const parameters = parametersIn(document.source, family);
  const name = at(namesForParameters(document, 1, parameterNames(family)), 0);
  changeParameters(document, family, [...parameters, { name, type: parameters.at(-1)?.type }]);
});

export const removeParameter = onSelected((document, family, place: number) => {
  if (family.kind !== 'cell') return;
  const parameters = parametersIn(document.source, family);
  const { name } = at(parameters, place);
  if (namesInTerms(family).some(({ text }) => text === name))
    notify(`${name} cannot be removed: it is used by a face of ${family.name.text}.`);
  else changeParameters(document, family, parameters.toSpliced(place, 1));
});
