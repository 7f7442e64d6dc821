import { firstVariables } from '../../kernel/interval/clause.js';
import type { LevelWitness } from '../../syntax/cube/hole-notes.js';
import { freshNames } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { byType, type ArgumentScope } from './arguments.js';
import { levelFormOf, type Family } from './family.js';
import { matching, mayBeSameType } from './matching.js';
import { asWord, baseName, hasMeta, namesIn, replaced, showPhrase, type Phrase } from './phrase.js';
import { endpointsOn } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';
import { comparable } from './projections.js';
import { spell, writings } from './spelling.js';

/** An h-level of the goal's type. Where the type varies, the phrases mention the goal's dimensions. */
export interface Level {
  readonly level: number;
  readonly proof: Phrase;
  readonly centre?: Phrase;
}

const unqualified = (phrase: Phrase): Phrase =>
  replaced(phrase, new Map(Array.from(namesIn(phrase), (name) => [name, baseName(name)])));

/** The level that a family gives to a type in normal form, once Agda has confirmed it. */
export async function levelFrom(
  probe: Probe,
  family: Family,
  type: Phrase,
  scope: ArgumentScope,
): Promise<Level | undefined> {
  const form = levelFormOf(family);
  if (!form || !mayBeSameType(family.type, type) || hasMeta(type)) return undefined;
  const { level, count } = form;
  const [leading, own] = [family.parameters.slice(0, -count), family.parameters.slice(-count)];
  const typed = matching(comparable(family.type), comparable(type), new Map()) ?? new Map<string, Phrase>();
  const [{ match } = { match: typed }] = byType(scope, { parameters: leading }, typed);
  const values = new Map(leading.map(({ name }) => [name, asWord(match.get(name) ?? ['_'])]));
  const applied = replaced(family.term, values);
  const binders = freshNames(
    count,
    ['x', 'y', 'p', 'q'],
    namesIn([...applied, ...probe.context.map(({ name }) => name)]),
  );
  const whole = own.every(({ visibility }) => visibility === '(')
    ? applied.slice(0, -count)
    : ['λ', ...binders, '→', ...replaced(applied, new Map(own.map(({ name }, place) => [name, at(binders, place)])))];
  const given = level === 0 ? replaced(at(family.faces, 0), values) : undefined;
  const centre = given && (await spell(probe, [given], type));
  if (given && !centre) return undefined;
  // The family has the form of a level, so all that is left to check is the type of its points.
  const points = level === 0 ? ['⌟x'] : ['⌟x', '⌟y'];
  for (const proof of writings(probe, [whole, unqualified(whole)])) {
    const term: Phrase = ['λ', { open: '(', inside: [...points, ':', ...type] }, '→', asWord(proof), ...points];
    const normal = await unlessRefused(probe.normalForm({ term }));
    if (normal && !hasMeta(normal)) return { level, proof, centre };
  }
  return undefined;
}

/** The level of the type at the corner where every dimension is 0. */
export function atFirstCorner({ names }: Probe, { level, proof, centre }: Level, arity: number): Level {
  const corner = endpointsOn(names, { zeros: firstVariables(arity), ones: 0 });
  return { level, proof: replaced(proof, corner), centre: centre && replaced(centre, corner) };
}

const standalone = (phrase: Phrase): string => showPhrase(phrase[0] === 'λ' ? [asWord(phrase)] : phrase);

export const witnessOf = ({ proof, centre }: Level): LevelWitness => ({
  proof: standalone(proof),
  centre: centre && showPhrase([asWord(centre)]),
});
