import { clauseKey } from '../../kernel/interval/clause.js';
import { facets } from '../../kernel/terms/face.js';
import { at, range } from '../../util/collections.js';
import type { Family } from './family.js';
import type { OpenedGoal } from './goal.js';
import { abstracted, mayBeSameType } from './matching.js';
import { asWord, hasMeta, namesIn, parsePhrase, replaced, showPhrase, type Phrase } from './phrase.js';
import { dimensionName, endpointsOn, PRIM } from './primitives.js';
import { annotated, unlessRefused, type Probe } from './probe.js';
import { familyNamed } from './sources.js';
import { acceptedWriting, writings } from './spelling.js';
import { asFunctionType } from './types.js';

// Agda's own unifier finds the arguments at which one lemma has the goal's whole type.

const MAX_ARITY = 3;
/** A longer argument is left for Agda to infer. */
const MAX_ARGUMENT_LENGTH = 30;

export interface FittingLemma {
  /** Applied to its arguments, and not yet to its dimensions. */
  readonly term: Phrase;
  /** Whether it has the goal's first dimension the other way round. */
  readonly isReversed: boolean;
}

/** The goal as an iterated path type. Nothing unless it has all its faces. */
function pathTypeOf({ names }: Probe, { arity, faces, type }: OpenedGoal, isReversed: boolean): Phrase | undefined {
  const backwards = asWord([`${PRIM}.primINeg`, dimensionName(0)]);
  const turned = (phrase: Phrase) => (isReversed ? replaced(phrase, new Map([[dimensionName(0), backwards]])) : phrase);
  const given = facets(arity).flatMap((where) => {
    const face = faces.findLast((each) => clauseKey(each.where) === clauseKey(where));
    return face ? [turned(replaced(face.term, endpointsOn(names, where)))] : [];
  });
  if (given.length < 2 * arity) return undefined;
  return range(arity).reduceRight<Phrase>((inner, variable) => {
    const ends = given.slice(2 * variable, 2 * variable + 2);
    if (isReversed && variable === 0) ends.reverse();
    const paths = ends.map((end) => asWord(abstracted(end, range(arity).slice(variable + 1))));
    return ['PathP', asWord(abstracted(inner, [variable])), ...paths];
  }, turned(type));
}

/** `p` for `λ i → p i`, and `sym p` for `λ i → p (~ i)`. Agda prints an inferred path as a λ. */
function withoutLambda(path: Phrase): Phrase {
  const [[keyword, binder, arrow], start] = [path, path.slice(3, -1)];
  if (keyword !== 'λ' || typeof binder !== 'string' || arrow !== '→' || namesIn(start).has(binder)) return path;
  const last = showPhrase(path.slice(-1));
  return start.length === 0 ? path : last === binder ? start : last === `(~ ${binder})` ? ['sym', asWord(start)] : path;
}

/** The lemma at the arguments that give it this type, if there are any. Agda infers no function, so `func` is a guess. */
async function instanceAt(probe: Probe, { term: [name = ''], parameters }: Family, type: Phrase, func = '_') {
  const explicit = parameters.filter(({ visibility }) => visibility === '(');
  const unknowns = explicit.map((_, place) => `⌟u${place}`);
  const values = explicit.map((parameter) => (asFunctionType(parameter.type) ? func : '_'));
  const declared = parsePhrase(unknowns.map((unknown, place) => `let ${unknown} = ${values[place]} in`).join(' '));
  const unified = [...declared, 'let', '⌟v', '=', annotated([name, ...unknowns], type), 'in'];
  const args = [];
  for (const unknown of unknowns) {
    const value = await unlessRefused(probe.headNormalForm({ term: [...unified, unknown] }));
    if (!value) return undefined;
    const [written] = hasMeta(value) ? [] : writings(probe, [value]).map(withoutLambda);
    args.push(written && showPhrase(written).length <= MAX_ARGUMENT_LENGTH ? asWord(written) : '_');
  }
  return (
    (await acceptedWriting(probe, [name, ...args], type)) ??
    (await acceptedWriting(probe, [name, ...args.map(() => '_')], type))
  );
}

/** The name that is applied last in a face, as `f` is in `cong f p i`. */
async function functionOnTheFaces(probe: Probe, { faces, type }: OpenedGoal): Promise<string | undefined> {
  for (const { term } of faces.slice(0, 2)) {
    const [head, argument] = (await unlessRefused(probe.headNormalForm({ term, type }))) ?? [];
    if (argument && typeof head === 'string' && head !== probe.names.hcomp) return head;
  }
  return undefined;
}

/** The first of the names that is the goal's whole answer. It asks no more once `isLate` says so. */
export async function fittingLemma(
  probe: Probe,
  goal: OpenedGoal,
  names: AsyncIterable<string>,
  { mayReverse, isLate }: { readonly mayReverse: boolean; readonly isLate: () => boolean },
): Promise<FittingLemma | undefined> {
  const directions = mayReverse ? [false, true] : [false];
  const types = directions.map((isReversed) => pathTypeOf(probe, goal, isReversed));
  if (goal.arity < 1 || goal.arity > MAX_ARITY || !types[0]) return undefined;
  const goalType = (await unlessRefused(probe.normalForm({ term: goal.type }))) ?? goal.type;
  const func = await functionOnTheFaces(probe, goal);
  for await (const name of names) {
    if (isLate()) break;
    const family = await familyNamed(probe, [name]);
    if (!family || family.dims.length === 0 || family.dims.length > goal.arity) continue;
    // One word may be a parameter, which Agda 2.6.2 can print under another name than its binder.
    if (family.dims.length === goal.arity && family.type.length > 1 && !mayBeSameType(family.type, goalType)) continue;
    const takesFunction =
      func && family.parameters.some(({ visibility, type }) => visibility === '(' && asFunctionType(type));
    for (const [place, type] of types.entries()) {
      const term =
        type &&
        ((await instanceAt(probe, family, type)) ??
          (takesFunction ? await instanceAt(probe, family, type, func) : undefined));
      if (term) return { term, isReversed: at(directions, place) };
    }
  }
  return undefined;
}
