import { footOf } from '../../../kernel/certificates/refutation.js';
import { inverse, multiply, type GroupWord, type WordReader } from '../../../kernel/certificates/word.js';
import { constant } from '../../../kernel/interval/dim.js';
import { TooLarge } from '../../../kernel/interval/limits.js';
import { substitute } from '../../../kernel/terms/term.js';
import { at, cached } from '../../../util/collections.js';
import { DeepCache } from '../../../util/deep-cache.js';
import { isClosed } from '../../core/boundary-problem.js';
import type { Meter } from '../../core/meter.js';
import type { Method } from '../../core/method.js';
import type { Bridge, Bridger } from '../words/bridger.js';
import { readingsByFirstLetter, type RelationReading } from '../words/derivation.js';
import type { Relation } from '../words/presentation.js';
import { fillSquare } from '../words/words.js';
import { CosetTable, type Coset, type Reasoning } from './coset-table.js';

// Both limits are round guesses.

/** Every entry of the table keeps its reason in memory. */
const MAX_COSETS = 20_000;
/** Each step becomes a filler or a few. A longer proof could not be checked while anyone waits. */
const MAX_STEPS_OF_A_PROOF = 10_000;

/** Why two words are equal. Nothing if they cancel to the same word. */
type Reason = Step | undefined;

type Step =
  /** w · ring⁻¹ · tail = w · tail, for the word w of the coset. */
  | {
      readonly kind: 'square';
      readonly reading: RelationReading;
      readonly coset: Coset<Reason>;
      readonly tail: GroupWord;
    }
  | { readonly kind: 'flipped'; readonly of: Step }
  | { readonly kind: 'chained'; readonly first: Step; readonly second: Step }
  | { readonly kind: 'followed'; readonly of: Step; readonly letter: number };

const flipped = (reason: Reason): Reason =>
  reason && (reason.kind === 'flipped' ? reason.of : { kind: 'flipped', of: reason });

function followed(reason: Reason, letter: number): Reason {
  if (reason?.kind === 'square') return { ...reason, tail: multiply(reason.tail, [letter]) };
  if (reason?.kind === 'flipped') return flipped(followed(reason.of, letter));
  if (reason?.kind === 'followed' && reason.letter === -letter) return reason.of;
  return reason && { kind: 'followed', of: reason, letter };
}

const STEPS: Reasoning<Reason, RelationReading> = {
  same: undefined,
  by: (reading, coset) => ({ kind: 'square', reading, coset, tail: [] }),
  chained: (first, second) => (first && second ? { kind: 'chained', first, second } : (first ?? second)),
  flipped,
  followed,
};

function wordOf(coset: Coset<Reason>): GroupWord {
  const letters = [];
  for (let here = coset; here.parent; here = here.parent) letters.push(here.letter);
  return letters.reverse();
}

/** A step that is used twice gets one bridge, and so does an equation that is proved twice. */
function bridgeOf(whole: Step, bridger: Bridger, meter: Meter): Bridge {
  const numbers = new Map<Step, string>();
  const bridges = new DeepCache<Bridge>();
  const proved = new Map<string, Bridge>();
  const build = (step: Step): Bridge => {
    switch (step.kind) {
      case 'square': {
        const { relation, isInverse, lead, ring } = step.reading;
        const word = wordOf(step.coset);
        const before = multiply(word, inverse(ring), step.tail);
        return bridger.acrossSquare({ relation, isInverse, at: multiply(word, inverse(lead)), before });
      }
      case 'flipped':
        return bridger.flipped(of(step.of));
      case 'chained':
        return bridger.chained(of(step.first), of(step.second));
      case 'followed':
        return bridger.carried(of(step.of), [step.letter]);
    }
  };
  const of = (step: Step): Bridge =>
    bridges.get(
      cached(numbers, step, () => `${numbers.size}`),
      () => {
        meter.tick();
        if (numbers.size > MAX_STEPS_OF_A_PROOF)
          throw new TooLarge(`a proof by cosets has more than ${MAX_STEPS_OF_A_PROOF} steps`);
        const bridge = build(step);
        const [from, to] = bridge.isFlipped ? bridge.lifts.toReversed() : bridge.lifts;
        const converse = proved.get(`${to?.id} ${from?.id}`);
        return converse ? bridger.flipped(converse) : cached(proved, `${from?.id} ${to?.id}`, () => bridge);
      },
    );
  return of(whole);
}

/** Enumerates the paths from the loop's first point, so a letter follows another only where their edges meet. */
function reasonFor(loop: GroupWord, relations: readonly Relation[], reader: WordReader, meter: Meter): Reason {
  const startOf = (letter: number) => footOf(substitute(reader.edgeOf(letter), [constant(letter > 0 ? 0 : 1)])).key;
  const readings = readingsByFirstLetter(relations, meter);
  // An edge that is in no square and not in the loop cannot help.
  const letters = [...new Set([...readings.keys(), ...loop])];
  const exits = new Map<number, number[]>();
  const after = (last: number) =>
    cached(exits, last, () => letters.filter((letter) => startOf(letter) === startOf(last ? -last : at(loop, 0))));
  const outcome = new CosetTable({ readings, after }, STEPS, meter).decide(loop, MAX_COSETS);
  return outcome && 'reason' in outcome ? outcome.reason : undefined;
}

/** Solves a square by enumerating cosets until its boundary closes up, and turns the deductions that it took into a term. */
export const cosets: Method = {
  name: 'cosets',
  appliesTo: (problem) => problem.arity === 2 && isClosed(problem),
  solve: (search, problem) =>
    fillSquare(search, problem, ({ loop, lower, relations, reader, bridger }) => {
      if (loop.length === 0) return [];
      const reason = lower.reduce(followed, reasonFor(loop, relations, reader, search.meter));
      return reason && [bridgeOf(reason, bridger, search.meter)];
    }),
};
