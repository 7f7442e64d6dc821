import type { Endpoint } from '../../kernel/interval/clause.js';
import { literal, ONE } from '../../kernel/interval/dim.js';
import { cached } from '../../util/collections.js';
import { asWord, holeNumber, isBracket, parsePhrase, replaced, splitAt, unbracketed, valueOf } from './phrase.js';
import type { Phrase, Word } from './phrase.js';
import { readInterval, type PrimitiveNames } from './primitives.js';
import type { GoalInfo } from './protocol.js';
import { withSystemsRepaired } from './systems.js';

/** What the code around a hole demands of it on one face, in the names of the hole's context. */
export interface ShownFace {
  readonly equations: ReadonlyMap<string, Endpoint>;
  readonly term: Phrase;
}

/** A hole as it is printed inside a term: `?2 (p = p) (i = i0) j`. */
export interface HoleUse {
  readonly hole: number;
  /** What the variables of its context stand for. One that is missing stands for itself. */
  readonly values: ReadonlyMap<string, Phrase>;
  /** What it is applied to. */
  readonly args: Phrase;
}

export function asHoleUse(term: Phrase): HoleUse | undefined {
  const [head, ...words] = unbracketed(term);
  const hole = holeNumber(head);
  if (hole === undefined) return undefined;
  const values = new Map<string, Phrase>();
  const args: Word[] = [];
  for (const word of words) {
    const [label, equals, ...value] = typeof word === 'string' ? [] : word.inside;
    if (typeof label === 'string' && equals === '=') values.set(label, unbracketed(value));
    else args.push(word);
  }
  return { hole, values, args };
}

/** `i = i0, j = i1 ⊢ term`. */
function boundaryFace(names: PrimitiveNames, line: string): ShownFace[] {
  const [, condition = '', text = ''] = /^([^⊢]*)⊢([^]*)$/.exec(line) ?? [];
  const equations = new Map<string, Endpoint>();
  for (const [, name = '', end] of condition.matchAll(/([^\s,]+)\s+=\s+([^\s,]+)/g))
    equations.set(name, end === names.i1 ? 1 : 0);
  const term = parsePhrase(text);
  // Where the hole has arguments, 2.6.2 shows an equation. The constraints say the same.
  return equations.size && !term.includes('=') ? [{ equations, term }] : [];
}

/** A face, if the hole has endpoints for some of its variables and a variable of its own for each of the others. */
function faceOf(
  names: PrimitiveNames,
  context: ReadonlySet<string>,
  { values, args }: HoleUse,
  other: Phrase,
): ShownFace[] {
  const equations = new Map<string, Endpoint>();
  const renaming = new Map<string, Word>();
  for (const [label, value] of values) {
    const numbers = new Map<string, number>();
    const dim = readInterval(names, value, (name) => cached(numbers, name, () => numbers.size));
    const [name] = [...numbers].find(([, variable]) => dim?.key === literal(variable).key) ?? [];
    if (dim && !dim.variables) equations.set(label, dim === ONE ? 1 : 0);
    else if (name !== undefined && !renaming.has(name) && (values.has(name) || !context.has(name)))
      renaming.set(name, label);
    else return [];
  }
  const binders = args.map((arg) => (isBracket(arg) ? asWord(valueOf(arg)) : arg));
  if (binders.some((binder) => typeof binder !== 'string' || binder === names.i0 || binder === names.i1)) return [];
  const term = replaced(other, renaming);
  return [{ equations, term: binders.length ? ['λ', ...binders, '→', ...term] : term }];
}

/** `?0 (i = i1) = x : A (blocked on _26)`, either way round. */
function constraintFaces(
  names: PrimitiveNames,
  context: ReadonlySet<string>,
  hole: number,
  constraint: string,
): ShownFace[] {
  const [equation = []] = splitAt(parsePhrase(constraint), ':');
  const [left, right, extra] = splitAt(equation, '=').map((side) => withSystemsRepaired(names, side));
  if (!left || !right || extra) return [];
  return [[left, right] as const, [right, left] as const].flatMap(([own, other]) => {
    const use = asHoleUse(own);
    return use?.hole === hole ? faceOf(names, context, use, other) : [];
  });
}

/** One face may be listed twice. The boundary comes first, because it is in the user's own words. */
export function facesShown(
  names: PrimitiveNames,
  hole: number,
  { entries, boundary, outputForms }: GoalInfo,
): ShownFace[] {
  const context = new Set(entries.map(({ originalName }) => originalName));
  return [
    ...boundary.flatMap((line) => boundaryFace(names, line)),
    ...outputForms.flatMap((constraint) => constraintFaces(names, context, hole, constraint)),
  ];
}

/** The other holes that some face of this one is, such as the sides that meet it in an `hcomp`. */
export const neighboursShown = (faces: readonly ShownFace[]): number[] =>
  faces.flatMap(({ term }) => asHoleUse(term[0] === 'λ' ? term.slice(term.indexOf('→') + 1) : term)?.hole ?? []);
