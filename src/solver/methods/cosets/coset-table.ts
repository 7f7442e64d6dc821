import type { GroupWord } from '../../../kernel/certificates/word.js';
import { at } from '../../../util/collections.js';
import type { Meter } from '../../core/meter.js';

/** A class of words that are equal in the group. It stands for the word by which it was first reached. */
export interface Coset<Reason> {
  readonly parent?: Coset<Reason>;
  /** The last letter of its word; 0 for the empty word. */
  readonly letter: number;
  /** By letter: the coset whose word equals this one's followed by that letter. */
  readonly exits: Map<number, Link<Reason>>;
  /** Set once it has turned out to equal an earlier coset. */
  merged?: Link<Reason>;
  readonly age: number;
}

interface Link<Reason> {
  readonly to: Coset<Reason>;
  readonly reason: Reason;
}

/** A way to record why two words are equal. Words that cancel to the same word count as the same. */
export interface Reasoning<Reason, Relator> {
  readonly same: Reason;
  /** Why w · ring⁻¹ = w, for the word w of the coset. */
  by(relator: Relator, coset: Coset<Reason>): Reason;
  flipped(reason: Reason): Reason;
  chained(first: Reason, second: Reason): Reason;
  /** The same equation, with a letter after both sides. */
  followed(reason: Reason, letter: number): Reason;
}

export const NO_REASONS: Reasoning<null, unknown> = {
  same: null,
  by: () => null,
  flipped: () => null,
  chained: () => null,
  followed: () => null,
};

export interface Rules<Relator> {
  /** Every rotation of every relator and of its inverse, by first letter. */
  readonly readings: ReadonlyMap<number, readonly Relator[]>;
  /** The letters that can follow a word with this last letter. */
  readonly after: (letter: number) => readonly number[];
}

/**
 * Todd and Coxeter's enumeration of the elements of a group, in Felsch's order: all that follows from the table is
 * written into it before a new coset is made.
 */
export class CosetTable<Reason, Relator extends { readonly ring: GroupWord }> {
  private readonly cosets: Coset<Reason>[] = [{ letter: 0, exits: new Map(), age: 0 }];
  /** New entries, through which the relators have yet to be traced. */
  private readonly fresh: [Coset<Reason>, number][] = [];

  constructor(
    private readonly rules: Rules<Relator>,
    private readonly why: Reasoning<Reason, Relator>,
    private readonly meter: Meter,
  ) {}

  /**
   * Goes on until the loop is known to be trivial, or the table is complete and so shows that it is not. Nothing if that
   * takes more cosets than the limit.
   */
  decide(loop: GroupWord, limit: number): { reason: Reason } | { cosets: Coset<Reason>[] } | undefined {
    const { cosets } = this;
    const start = at(cosets, 0);
    // The loop is laid out first, for otherwise a long one would be reached late.
    let end = start;
    for (const letter of loop) end = this.define(end, letter);
    this.deduce();
    for (const coset of cosets) {
      for (const letter of this.rules.after(coset.letter)) {
        if (this.rootOf(end).to === start) return { reason: this.rootOf(end).reason };
        if (coset.merged || coset.exits.has(letter)) continue;
        if (cosets.length >= limit) return undefined;
        this.define(coset, letter);
        this.deduce();
      }
    }
    const { to, reason } = this.rootOf(end);
    return to === start ? { reason } : { cosets: cosets.filter(({ merged }) => !merged) };
  }

  private define(parent: Coset<Reason>, letter: number): Coset<Reason> {
    const coset = { parent, letter, exits: new Map<number, Link<Reason>>(), age: this.cosets.length };
    this.meter.tick();
    this.cosets.push(coset);
    this.enter(parent, letter, coset, this.why.same);
    return coset;
  }

  private enter(from: Coset<Reason>, letter: number, to: Coset<Reason>, reason: Reason): void {
    from.exits.set(letter, { to, reason });
    to.exits.set(-letter, { to: from, reason: this.why.flipped(this.why.followed(reason, -letter)) });
    this.fresh.push([from, letter]);
  }

  /** Oldest entries first, which gives shorter reasons. */
  private deduce(): void {
    for (const [coset, letter] of this.fresh) {
      for (const relator of this.rules.readings.get(letter) ?? []) if (!coset.merged) this.scan(coset, relator);
    }
    this.fresh.length = 0;
  }

  /** Traces a relator from both its ends. If they meet, or only one letter is missing, that tells something new. */
  private scan(coset: Coset<Reason>, relator: Relator): void {
    const { ring } = relator;
    let [front, back, ahead, behind] = [coset, coset, 0, ring.length];
    for (let link; ahead < behind && (link = front.exits.get(at(ring, ahead))); ahead++) front = link.to;
    for (let link; ahead < behind && (link = back.exits.get(-at(ring, behind - 1))); behind--) back = link.to;
    this.meter.tick(1 + ((ring.length - behind + ahead) >> 4));
    if (behind - ahead > 1 || (ahead === behind && front === back)) return;

    const { why } = this;
    const forwards = this.traced(coset, why.by(relator, coset), ring.slice(0, ahead));
    const backwards = this.traced(
      coset,
      why.same,
      ring
        .slice(behind)
        .map((letter) => -letter)
        .reverse(),
    );
    if (ahead === behind) return this.merge(front, back, why.chained(why.flipped(forwards), backwards));
    const letter = at(ring, ahead);
    this.enter(front, letter, back, why.chained(why.flipped(why.followed(forwards, letter)), backwards));
  }

  /** From why u equals a coset, why u · word equals the coset that the word leads to. */
  private traced(start: Coset<Reason>, given: Reason, word: GroupWord): Reason {
    let [coset, reason] = [start, given];
    for (const letter of word) {
      const link = coset.exits.get(letter);
      if (link) [coset, reason] = [link.to, this.why.chained(this.why.followed(reason, letter), link.reason)];
    }
    return reason;
  }

  private rootOf(coset: Coset<Reason>): Link<Reason> {
    let link = coset.merged;
    while (link?.to.merged)
      link = { to: link.to.merged.to, reason: this.why.chained(link.reason, link.to.merged.reason) };
    return link ? (coset.merged = link) : { to: coset, reason: this.why.same };
  }

  /** Two cosets are equal, and so are the ones that each letter leads to from them. */
  private merge(first: Coset<Reason>, second: Coset<Reason>, given: Reason): void {
    const { why } = this;
    const gone: Coset<Reason>[] = [];
    const identify = (a: Coset<Reason>, b: Coset<Reason>, reason: Reason) => {
      const [left, right] = [this.rootOf(a), this.rootOf(b)];
      if (left.to === right.to) return;
      const whole = why.chained(why.chained(why.flipped(left.reason), reason), right.reason);
      if (left.to.age > right.to.age) left.to.merged = { to: right.to, reason: whole };
      else right.to.merged = { to: left.to, reason: why.flipped(whole) };
      gone.push(left.to.merged ? left.to : right.to);
    };
    identify(first, second, given);
    for (const coset of gone) {
      for (const [letter, link] of coset.exits) {
        this.meter.tick();
        link.to.exits.delete(-letter);
        const [from, to] = [this.rootOf(coset), this.rootOf(link.to)];
        const reason = why.chained(why.chained(why.flipped(why.followed(from.reason, letter)), link.reason), to.reason);
        const [out, back] = [from.to.exits.get(letter), to.to.exits.get(-letter)];
        if (out) identify(out.to, to.to, why.chained(why.flipped(out.reason), reason));
        else if (back) identify(from.to, back.to, why.chained(why.followed(reason, -letter), back.reason));
        else this.enter(from.to, letter, to.to, reason);
      }
      coset.exits.clear();
    }
  }
}
