import type { Family, Parameter } from './family.js';
import { isFlexible, matching, substituted, type PhraseMatch } from './matching.js';
import { outlineOf } from './outline.js';
import { namesIn, showPhrase, type Phrase } from './phrase.js';
import type { PrimitiveNames } from './primitives.js';
import { comparable } from './projections.js';

const MAX_VARIABLES_TRIED = 4;
const MAX_PARAMETERS_GUESSED = 2;

export interface ArgumentScope {
  readonly names: PrimitiveNames;
  /** The variables of the context, with their types in normal form. */
  readonly variables: ReadonlyMap<string, Phrase>;
}

/** Values for a family's parameters, and how many of them rest on nothing but their types. */
export interface Arguments {
  readonly match: PhraseMatch;
  readonly guessed: number;
}

/** The parameters that have no value, and that Agda cannot infer from the types of the others. */
export function openParameters({ parameters }: Pick<Family, 'parameters'>, match: PhraseMatch): Parameter[] {
  const inferable = namesIn(parameters.flatMap(({ name, type }) => (match.has(name) ? type : [])));
  return parameters.filter(({ name, visibility }) => visibility === '(' && !match.has(name) && !inferable.has(name));
}

/** The latest first. */
function valuesOfType({ names, variables }: ArgumentScope, wanted: Phrase): string[] {
  // Levels are left out, because nothing has bound those of the pattern.
  const shapeOf = (type: Phrase) => outlineOf(names, type).key.replace(/ ?\{[^{}]*\}/g, '');
  const fits = (type: Phrase) => {
    if (wanted.includes('→') || type.includes('→')) return shapeOf(type) === shapeOf(wanted);
    return showPhrase(type) !== names.I && !!matching(wanted, comparable(type), new Map());
  };
  const found = [...variables].flatMap(([name, type]) => (fits(type) ? name : []));
  // Where the type is not known, it may be one whose only element Agda infers.
  const isUnknown = isFlexible(wanted) && !wanted.includes('→');
  return [...found.reverse().slice(0, MAX_VARIABLES_TRIED), ...(isUnknown ? ['_'] : [])];
}

/** Gives the open parameters the variables of the context that may have their types. */
export function* byType(
  scope: ArgumentScope,
  family: Pick<Family, 'parameters'>,
  match: PhraseMatch,
  guessed = 0,
): Generator<Arguments, void, void> {
  const open = openParameters(family, match);
  const [parameter] = open;
  if (!parameter) return yield { match, guessed };
  if (guessed + open.length > MAX_PARAMETERS_GUESSED) return;
  for (const value of valuesOfType(scope, substituted(parameter.type, match)))
    yield* byType(scope, family, new Map(match).set(parameter.name, [value]), guessed + 1);
}
