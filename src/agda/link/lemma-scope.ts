import type { Library } from '../../syntax/cube/hole-notes.js';
import { CHAIN, congIn, LAWS, type Law } from '../lemmas/laws.js';
import { parsePhrase, replaced, showPhrase, type Word } from './phrase.js';
import { PRIM } from './primitives.js';
import type { Probe } from './probe.js';
import { LEFT, meanAsStated, MIDDLE, RIGHT, type Meaning } from './vocabulary.js';

const SAMPLES = new Map<string, Word>(Object.entries({ p: LEFT, q: MIDDLE, r: RIGHT, f: '⌟g' }));

const atSamples = (text: string): string => showPhrase(replaced(parsePhrase(text), SAMPLES));

function meaningsOf(law: Law, library: Library): [string, Meaning[]] {
  const { name, isTurned } = law[library];
  const [args, ...sides] = law.statement;
  const ends = isTurned ? ['i1', 'i0'] : ['i0', 'i1'];
  return [
    name,
    sides.map((side, end) => [`${name} ${atSamples(args)} ${PRIM}.${ends[end]} ⌟i`, `(${atSamples(side)}) ⌟i`]),
  ];
}

/** The library's lemmas about paths that the hole has in scope, with their usual meanings. None of `own` is among them. */
export async function lemmasInScope(probe: Probe, library: Library, own: readonly string[]): Promise<string[]> {
  const cong = congIn(library);
  const stated = new Map<string, Meaning[]>([
    [cong, [[`${cong} ⌟g ${LEFT} ⌟i`, `⌟g (${LEFT} ⌟i)`]]],
    [CHAIN, [[`(_ ≡⟨ ${MIDDLE} ⟩ _ ∎) ${PRIM}.i0`, `${MIDDLE} ${PRIM}.i0`]]],
    ...Object.values<Law>(LAWS).map((law) => meaningsOf(law, library)),
  ]);
  const known: string[] = [];
  for (const name of stated.keys()) if (!own.includes(name) && (await probe.accepts(name))) known.push(name);
  const haveTheirMeanings = (names: readonly string[]) =>
    meanAsStated(
      probe,
      [],
      names.flatMap((name) => stated.get(name) ?? []),
    );
  if (await haveTheirMeanings(known)) return known;
  const usable = [];
  for (const name of known) if (await haveTheirMeanings([name])) usable.push(name);
  return usable;
}
