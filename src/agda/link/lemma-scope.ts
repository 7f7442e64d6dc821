import type { Library } from '../../syntax/cube/hole-notes.js';
import { CHAIN, congIn, LAWS, type Law } from '../lemmas/laws.js';
import { parsePhrase, replaced, showPhrase, type Word } from './phrase.js';
import { PRIM } from './primitives.js';
import { MAX_CONTEXT_SHOWN, type Probe } from './probe.js';
import { meanAsStated, type Meaning } from './vocabulary.js';

const BINDERS = '(⌟w ⌟x ⌟y : ⌟A) (⌟p : ⌟o ≡ ⌟w) (⌟q : ⌟w ≡ ⌟x) (⌟s : ⌟x ≡ ⌟y) (⌟g : ⌟A → ⌟A)';

const SAMPLES = new Map<string, Word>(Object.entries({ p: '⌟p', q: '⌟q', r: '⌟s', f: '⌟g' }));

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
    [cong, [[`${cong} ⌟g ⌟p ⌟i`, '⌟g (⌟p ⌟i)']]],
    [CHAIN, [[`(⌟o ≡⟨ ⌟p ⟩ ⌟w ∎) ${PRIM}.i1`, '⌟w']]],
    ...Object.values<Law>(LAWS).map((law) => meaningsOf(law, library)),
  ]);
  const allHold = (names: readonly string[]) =>
    meanAsStated(
      probe,
      names,
      BINDERS,
      names.flatMap((name) => stated.get(name) ?? []),
    );
  // Names mostly come into scope a module at a time, and each question takes long in a long context.
  const inPrelude = Object.values<Law>(LAWS).flatMap((law) => (law.isInPrelude ? law[library].name : []));
  const others = [...stated.keys()].filter((name) => ![cong, CHAIN, ...inPrelude].includes(name));
  const usable = [];
  for (const group of [[cong, ...inPrelude], [CHAIN], others]) {
    const names = group.filter((name) => !own.includes(name));
    if (await allHold(names)) usable.push(...names);
    else if (names.length > 1 && probe.context.length <= MAX_CONTEXT_SHOWN)
      for (const name of names) if (await allHold([name])) usable.push(name);
  }
  return usable;
}
