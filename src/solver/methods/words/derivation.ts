import TinyQueue from 'tinyqueue';
import { inverse, multiply, type GroupWord } from '../../../kernel/certificates/word.js';
import { TooLarge } from '../../../kernel/interval/limits.js';
import { at, cached, range } from '../../../util/collections.js';
import type { Meter } from '../../core/meter.js';
import { LONG_WORD, rotated, unwrapped, type Relation } from './presentation.js';

/** Multiplies a word on the left by `at` · loop · `at`⁻¹, or by the inverse of that. */
export interface Rewrite {
  readonly relation: Relation;
  readonly at: GroupWord;
  readonly isInverse: boolean;
  readonly before: GroupWord;
  readonly after: GroupWord;
}

/** A relation read from one of its letters: `ring` is `lead`⁻¹ · loop · `lead`, or the same of the inverse loop. */
export interface RelationReading<Source = Relation> {
  readonly relation: Source;
  readonly isInverse: boolean;
  readonly lead: GroupWord;
  readonly ring: GroupWord;
}

interface State {
  /** Worked out again when the state's turn comes, for most never have one. */
  word?: GroupWord;
  readonly rank: number;
  readonly moves: number;
  readonly from?: { readonly state: State; readonly reading: RelationReading; readonly prefix: GroupWord };
}

function wordOf(state: State): GroupWord {
  const { from } = state;
  return (state.word ??= from ? moved(wordOf(from.state), from.prefix, from.reading) : []);
}

const moved = (word: GroupWord, prefix: GroupWord, { ring }: RelationReading): GroupWord =>
  multiply(prefix, ring, word.slice(prefix.length));

// The numbers in this file are round guesses that pass the benchmarks.

/**
 * A move counts for this many letters, which keeps the search from wandering among words of one length. More gives
 * shorter proofs, later.
 */
const COST_OF_A_MOVE = 0.35;
/** More words reach longer derivations, and each is kept in memory. */
const MAX_STATES = 300_000;
/** In all the words that have been seen. It bounds memory where the words are long. */
const MAX_LETTERS = 20_000_000;

export function readingsByFirstLetter<Source extends Pick<Relation, 'loop'>>(
  relations: readonly Source[],
  meter: Meter,
): Map<number, RelationReading<Source>[]> {
  const readings = new Map<number, RelationReading<Source>[]>();
  let letters = 0;
  for (const relation of relations) {
    for (const isInverse of [false, true]) {
      const { stem, core } = unwrapped(isInverse ? inverse(relation.loop) : relation.loop);
      const period = periodOf(core);
      letters += period * core.length;
      if (letters > MAX_LETTERS) throw new TooLarge('the given squares have too many edges round them');
      if (core.length > LONG_WORD) meter.checkClock();
      for (const by of range(period).map((each) => core.length - period + each)) {
        const reading = { relation, isInverse, lead: multiply(stem, core.slice(0, by)), ring: rotated(core, by) };
        cached(readings, at(core, by), (): RelationReading<Source>[] => []).push(reading);
      }
    }
  }
  return readings;
}

/** The least number of places by which a ring can be turned onto itself. */
function periodOf(core: GroupWord): number {
  const repeats = (by: number) => core.length % by === 0 && core.every((letter, place) => letter === core[place % by]);
  return range(core.length + 1).find((by) => by > 0 && repeats(by)) ?? 0;
}

/** The same for all rotations of a ring. Two starts race for the least rotation, and the loser skips what it has read. */
function ringKey(core: GroupWord): string {
  const { length } = core;
  let [first, second, matched] = [0, 1, 0];
  while (first < length && second < length && matched < length) {
    const difference = at(core, (first + matched) % length) - at(core, (second + matched) % length);
    if (difference > 0) first += matched + 1;
    if (difference < 0) second += matched + 1;
    if (first === second) second++;
    matched = difference ? 0 : matched + 1;
  }
  return rotated(core, Math.min(first, second)).join();
}

function movesTo(last: State): Rewrite[] {
  const moves: Rewrite[] = [];
  for (let state = last; state.from; state = state.from.state) {
    const { reading, prefix } = state.from;
    const { relation, isInverse, lead } = reading;
    moves.push({
      relation,
      isInverse,
      at: multiply(prefix, inverse(lead)),
      before: wordOf(state.from.state),
      after: wordOf(state),
    });
  }
  return moves.reverse();
}

/** Best-first search for moves that shrink a loop to nothing. Each move cancels at least one letter of it. */
export function derivation(loop: GroupWord, relations: readonly Relation[], meter: Meter): Rewrite[] | undefined {
  const readings = readingsByFirstLetter(relations, meter);
  const seen = new Set<string>();
  let letters = 0;
  const queue = new TinyQueue<State>(
    [{ word: loop, rank: 0, moves: 0 }],
    (a, b) => a.rank - b.rank || b.moves - a.moves,
  );
  for (let state = queue.pop(); state && seen.size < MAX_STATES && letters < MAX_LETTERS; state = queue.pop()) {
    const word = wordOf(state);
    if (word.length === 0) return movesTo(state);
    const { stem, core } = unwrapped(word);
    for (const [place, letter] of core.entries()) {
      const prefix = word.slice(0, stem.length + place + 1);
      for (const reading of readings.get(-letter) ?? []) {
        // A move copies the word, so every 16 letters count as one more step.
        meter.tick(1 + (word.length >> 4));
        const ring = unwrapped(moved(word, prefix, reading)).core;
        const key = ringKey(ring);
        if (seen.has(key)) continue;
        seen.add(key);
        letters += ring.length;
        const moves = state.moves + 1;
        queue.push({ moves, rank: ring.length + COST_OF_A_MOVE * moves, from: { state, reading, prefix } });
      }
    }
  }
  return undefined;
}
