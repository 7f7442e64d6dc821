import { spanning, ParseError, type Span } from '../../syntax/diagnostic.js';
import { nameAt, type Argument, type Expression } from './expression.js';

export interface Fixity {
  readonly level: number;
  readonly isLeft?: boolean;
  /** It may have another fixity here, so it is read only where that cannot matter. */
  readonly isUnsure?: boolean;
}

/** Filed under the whole name, such as `_∙_`. */
export type Fixities = ReadonlyMap<string, Fixity>;

export const DEFAULT_FIXITY: Fixity = { level: 20 };

export const LIBRARY_FIXITIES: Fixities = new Map([
  ['_≡_', { level: 4 }],
  ['_[_↦_]', { level: 4 }],
  ['_∙∙_∙∙_', DEFAULT_FIXITY],
  ['_∧_', DEFAULT_FIXITY],
  ['_∨_', DEFAULT_FIXITY],
  ['_∙_', { level: 30 }],
  ['~_', { level: 30 }],
  ['_⁻¹', { level: 40 }],
]);

const wordOf = (atom: Argument | undefined): string | undefined =>
  atom?.value.kind === 'name' && !atom.isImplicit ? atom.value.text : undefined;

/** Where the words of an operator stand among the atoms, if they all do. */
function placesOf(operator: string, fixity: Fixity, words: readonly (string | undefined)[]): number[] | undefined {
  const places: number[] = [];
  for (const part of operator.split('_').filter(Boolean)) {
    const isLast = places.length === 0 && (fixity.isLeft || !operator.endsWith('_')) && operator !== '_[_↦_]';
    const place = isLast ? words.lastIndexOf(part) : words.indexOf(part, (places.at(-1) ?? -1) + 1);
    if (place < 0) return undefined;
    places.push(place);
  }
  const isMisplaced = !operator.startsWith('_') && places[0] !== 0;
  return places.length && !isMisplaced ? places : undefined;
}

/** `p ∙_` is `λ a → p ∙ a`. The name has a space in it, so that it captures nothing. */
function section(atoms: readonly Argument[], fixities: Fixities, span: Span): Expression | undefined {
  const [first = '', last = ''] = [wordOf(atoms[0]), wordOf(atoms.at(-1))];
  const [opensLeft, opensRight] = [fixities.has(`${first}_`), fixities.has(`_${last}`)];
  const isLeft = opensLeft && first.startsWith('_');
  if (atoms.length < 2 || !(isLeft || (opensRight && last.endsWith('_')))) return undefined;
  const name = nameAt(span, `section ${span.from}`);
  const operator = { value: nameAt(span, isLeft ? first.slice(1) : last.slice(0, -1)) };
  const whole = isLeft
    ? [{ value: name }, operator, ...atoms.slice(1)]
    : [...atoms.slice(0, -1), operator, { value: name }];
  return { kind: 'lambda', binder: { name, isImplicit: false }, body: grouped(whole, fixities, span), ...span };
}

/** Turns a row of atoms into applications, splitting it first at its loosest operator. */
export function grouped(atoms: readonly Argument[], fixities: Fixities, near: Span): Expression {
  const [first, ...rest] = atoms;
  if (!first || first.isImplicit) throw new ParseError(near, 'A term is missing here.');
  const span = spanning(first.value, (rest.at(-1) ?? first).value);
  const opened = section(atoms, fixities, span);
  if (opened) return opened;
  const words = atoms.map(wordOf);
  const found = [...fixities]
    .flatMap(([operator, fixity]) => {
      const places = placesOf(operator, fixity, words);
      return places ? { operator, places, ...fixity } : [];
    })
    .sort((a, b) => a.level - b.level || (a.places[0] ?? 0) - (b.places[0] ?? 0));
  const [loosest] = found;
  const present = found.filter(({ operator }) => operator !== '_≡_');
  const unsure = present.find(({ isUnsure }) => isUnsure);
  const isRepeated = (place = 0) => words.filter((word) => word === words[place]).length > 1;
  if (unsure && (present.length > 1 || isRepeated(unsure.places[0])))
    throw new ParseError(span, `${unsure.operator} has more than one fixity in this file. Add brackets here.`);
  if (!loosest) return rest.length ? { kind: 'application', head: first.value, args: rest, ...span } : first.value;

  const { operator, places } = loosest;
  const word = atoms[places[0] ?? 0]?.value ?? span;
  const operands = [-1, ...places].map((place, index) => atoms.slice(place + 1, places[index]));
  if (!operator.startsWith('_')) operands.shift();
  const trailing = operator.endsWith('_') ? [] : (operands.pop() ?? []);
  const args = [...operands.map((operand) => ({ value: grouped(operand, fixities, word) })), ...trailing];
  return { kind: 'application', head: nameAt(word, operator), args, ...span };
}
