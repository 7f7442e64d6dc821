import type { Library } from '../../syntax/cube/hole-notes.js';
import { LAWS } from '../lemmas/laws.js';
import { baseName, isExplicit, namesBoundIn, type Phrase } from './phrase.js';
import type { Probe } from './probe.js';
import type { ShownHole } from './shown-hole.js';
import { asFunctionType } from './types.js';

// Each lemma costs Agda a few questions, so only so many are tried.
const MAX_OF_THE_FILE = 40;
const MAX_OF_A_MODULE = 6;

/** Words that say nothing of what a statement is about. */
const STRUCTURE = new Set('λ → ≡ PathP Path Square refl sym cong ap i0 i1 ~ ∧ ∨ _ : ='.split(' '));

/** The names in the explicit parts of a term, with the words of an operator apart, as they stand between operands. */
function subjectsOf(phrase: Phrase, bound: readonly string[]): string[] {
  const inner = [...bound, ...namesBoundIn(phrase)];
  return phrase.filter(isExplicit).flatMap((word) => {
    if (typeof word !== 'string') return subjectsOf(word.inside, inner);
    const words = inner.includes(word) ? [] : baseName(word).split('_');
    return words.filter((part) => part && !STRUCTURE.has(part));
  });
}

/** How many names the conclusion of a statement has, if the goal has them all. Otherwise 0. */
function likeness(statement: Phrase, ofGoal: ReadonlySet<string>): number {
  const bound: string[] = [];
  let conclusion = statement;
  for (let func = asFunctionType(conclusion); func; func = asFunctionType(conclusion)) {
    bound.push(func.name);
    conclusion = func.codomain;
  }
  const subjects = new Set(subjectsOf(conclusion, bound));
  return [...subjects].every((name) => ofGoal.has(name)) ? subjects.size : 0;
}

/**
 * The names that may be a hole's whole answer: those written in it, its hypotheses, the file's latest lemmas, and those
 * of its imports that speak only of what the goal speaks of. `terms` are the goal's type and faces.
 */
export async function* likelyLemmas(
  probe: Probe,
  { hints, lemmas, modules, recursion }: ShownHole,
  library: Library,
  terms: readonly Phrase[],
  isLate: () => boolean,
): AsyncGenerator<string, void, void> {
  const seen = new Set(recursion.names);
  const unseen = (names: readonly string[]) => names.filter((name) => !seen.has(name) && !!seen.add(name));
  const hypotheses = probe.context.flatMap(({ name, alias, type }) =>
    name === alias && asFunctionType(type) ? name : [],
  );
  yield* unseen([...hints, ...hypotheses.toReversed().slice(0, MAX_OF_THE_FILE)]);
  yield* unseen([...lemmas.toReversed().slice(0, MAX_OF_THE_FILE), LAWS.imageOfComposite[library].name]);
  const ofGoal = new Set(terms.flatMap((term) => subjectsOf(term, [])));
  for (const module of modules.toReversed()) {
    if (isLate()) return;
    const ranked = (await probe.moduleContents(module))
      .map(({ name, type }) => ({ name, rank: likeness(type, ofGoal) }))
      .filter(({ name, rank }) => rank > 0 && !seen.has(name))
      .sort((a, b) => b.rank - a.rank);
    yield* unseen(ranked.slice(0, MAX_OF_A_MODULE).map(({ name }) => name));
  }
}
