import { applied, namesBoundIn, namesIn, replaced, showPhrase, type Bracket, type Phrase } from './phrase.js';
import type { Probe } from './probe.js';
import { comparable } from './projections.js';
import { asArgument, asFunctionType, asPathType, type FunctionType } from './types.js';

export interface Parameter {
  readonly name: string;
  readonly visibility: Bracket['open'];
  readonly type: Phrase;
}

/** A term whose type is a cube once it has its arguments: a hypothesis, a constructor, a lemma, or a field of one. */
export interface Family {
  /** Applied to its parameters, and not yet to its dimensions. */
  readonly term: Phrase;
  readonly parameters: readonly Parameter[];
  readonly dims: readonly string[];
  /** In normal form, over the parameters and dimensions. Two for each dimension of a path, in order. */
  readonly faces: readonly Phrase[];
  /** The type of its points. */
  readonly type: Phrase;
}

const stemOf = (name: string): string => name.replace(/[₀-₉]+$/, '');

function binderNames(row: Phrase): string[] {
  return [...namesBoundIn(row), ...row.flatMap((word) => (typeof word === 'string' ? [] : binderNames(word.inside)))];
}

/** Agda 2.6.2 may print a binder as `x₁`, or even `i`, and its uses as `x₂`, when earlier replies have had such names. */
function nameInUse({ context, added }: Probe, { name, domain, codomain }: FunctionType): string {
  const used = namesIn(codomain);
  if (used.has(name)) return name;
  const isStray = (other: string) =>
    other !== stemOf(other) &&
    !added.has(other) &&
    !context.some(({ alias }) => alias === other) &&
    !binderNames(codomain).includes(other);
  // Under another stem it is taken only for the end of a path in the binder's own type.
  const isEnd = (other: string) => showPhrase(codomain).includes(`{${showPhrase(domain)}} ${other} `);
  const strays = [...used].filter(isStray);
  return strays.find((other) => stemOf(other) === stemOf(name)) ?? strays.find(isEnd) ?? name;
}

/** `whole` is the term's type in normal form. The term already mentions the first `given` parameters. */
export function familyOf(probe: Probe, head: Phrase, whole: Phrase, given = 0): Family {
  const { names, pathTypes } = probe;
  const parameters: Parameter[] = [];
  const dims: string[] = [];
  let [type, faces]: [Phrase, Phrase[]] = [whole, []];
  for (;;) {
    const [func, path] = [asFunctionType(type), asPathType(type, pathTypes)];
    const name = `⌟${parameters.length + dims.length}`;
    const isDimension = path ?? (func?.visibility === '(' && showPhrase(func.domain) === names.I);
    if (!isDimension && (!func || dims.length)) break;
    if (isDimension) {
      dims.push(name);
      faces = [...faces.map((face) => applied(face, [name])), ...(path?.ends ?? [])];
    } else if (func) parameters.push({ name, visibility: func.visibility, type: func.domain });
    type = func
      ? replaced(func.codomain, new Map(func.name === '_' ? [] : [[nameInUse(probe, func), name]]))
      : (path?.at(name) ?? type);
  }
  const args = parameters.slice(given).map(({ name, visibility }) => asArgument(visibility, [name]));
  return { term: [...head, ...args], parameters, dims, faces: faces.map(comparable), type };
}

/** How many pairs of opposite faces, from the first on, are just the last parameters, as all are for `isSet`. */
export function parallelPairs({ parameters, dims, faces }: Family): number {
  const isParameter = (face: Phrase, place: number) => {
    const name = parameters[parameters.length - 2 * ((place >> 1) + 1) + (place % 2)]?.name;
    return showPhrase(face) === [name, ...dims.slice((place >> 1) + 1)].join(' ');
  };
  const other = faces.findIndex((face, place) => !isParameter(face, place));
  return (other < 0 ? faces.length : other) >> 1;
}

/**
 * The h-level that a family gives to its type, if it has the form of `isProp`, `isSet` and so on, or leads from one
 * point to every other. Its last `count` parameters are those of that form.
 */
export function levelFormOf(family: Family): { level: number; count: number } | undefined {
  const { parameters, dims, faces } = family;
  if (dims.length === 0 || faces.length !== 2 * dims.length) return undefined;
  if (parallelPairs(family) === dims.length) return { level: dims.length, count: faces.length };
  const [[centre = [], point = []], last] = [faces, parameters.at(-1)?.name];
  const isCone = dims.length === 1 && showPhrase(point) === last && !namesIn(centre).has(last);
  return isCone ? { level: 0, count: 1 } : undefined;
}
