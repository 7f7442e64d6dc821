import type { Cell } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';
import { byType, openParameters, type Arguments, type ArgumentScope } from './arguments.js';
import { parallelPairs, type Family } from './family.js';
import { abstracted, isFlexible, matching, mayBeSameType, substituted, type PhraseMatch } from './matching.js';
import { applied, asWord, namesIn, replaced, showPhrase, type Phrase } from './phrase.js';
import { placesIn, type PlaceInPhrase } from './places.js';
import { dimensionName, readInterval, variablesIn } from './primitives.js';
import { comparable } from './projections.js';
import { dimensionsOf, triggersOf } from './triggers.js';

/** The ways to give the parameters that one match leaves open grow as a power of their number. */
const MAX_COMPLETIONS = 12;
const MAX_GUESSES_OF_A_FAMILY = 150;
const MAX_PLACES_IN_A_TERM = 40;

// Costs, where each round that it took to bring in the matched term counts 1.
const COST_OF_NEW_FACES = 4;
const COST_OF_A_GUESSED_ARGUMENT = 2;
const COST_OF_A_CHARACTER = 1 / 400;
const COST_OF_ANY_TERM = 1;
/** A lemma about paths in any type seldom says what the solver cannot find by itself. */
const COST_OF_ANY_TYPE = 3;

/** A cell of the problem, over its own variables. */
export interface TermAtHand {
  readonly cell: Cell;
  readonly normal: Phrase;
  /** 0 for the cells of the goal and the hypotheses, and otherwise the round that brought it in. */
  readonly round: number;
}

/** A likely instance. Nothing here knows types, so Agda may refuse it. */
export interface Guess {
  readonly term: Phrase;
  /** What to try if Agda refuses the term, because an argument depends on an earlier one. */
  readonly dependent: Phrase;
  readonly match: PhraseMatch;
  /** Less for one that joins terms at hand than for one that brings in new terms. */
  readonly cost: number;
  /** A part of a term that has to have the family's type, where the match does not show that it does. */
  readonly unsure?: Phrase;
}

interface Site extends PlaceInPhrase {
  readonly owner: TermAtHand;
  /** The sites that have the same term around them, this one among them. */
  readonly peers: readonly Site[];
  readonly isWhole: boolean;
}

export interface Setting extends ArgumentScope {
  readonly terms: readonly TermAtHand[];
  /** Of the goal's points, in normal form. */
  readonly type: Phrase;
  readonly maxArity: number;
  /** The last round whose terms a pattern that matches anything is tried on. */
  readonly looseRound: number;
}

const boundaryOf = ({ owner }: Site): string => owner.cell.faces.map(({ term }) => term.key).join(' ');

/** Matches the faces of families against the terms at hand and their parts, as an SMT solver matches triggers. */
export class Instances {
  private readonly sites: Site[] = [];

  constructor(private readonly setting: Setting) {
    const byFrame = new Map<string, Site[]>();
    for (const owner of setting.terms) {
      [...placesIn(comparable(owner.normal))].slice(0, MAX_PLACES_IN_A_TERM).forEach((place, index) => {
        if (readInterval(setting.names, place.part)) return;
        const peers = cached(byFrame, showPhrase(place.put(['⬚'])), (): Site[] => []);
        const site = { ...place, owner, peers, isWhole: index === 0 };
        peers.push(site);
        this.sites.push(site);
      });
    }
  }

  /** Two parallel cubes in one place, for a family such as `isSet`. Their common faces are the other arguments. */
  private *parallels(family: Family, site: Site, start: PhraseMatch): Generator<Arguments, void, void> {
    const { i0, i1 } = this.setting.names;
    const names = family.parameters.map(({ name }) => name);
    for (const peer of site.peers.slice(site.peers.indexOf(site) + 1)) {
      if (boundaryOf(peer) !== boundaryOf(site)) continue;
      const match = new Map(start).set(at(names, names.length - 1), abstracted(peer.part, variablesIn(peer.part)));
      let cube = abstracted(site.part, variablesIn(site.part));
      for (let pair = 2; pair <= parallelPairs(family); pair++) {
        match.set(at(names, names.length - 2 * pair + 1), applied(cube, [i1]));
        match.set(at(names, names.length - 2 * pair), (cube = applied(cube, [i0])));
      }
      yield* byType(this.setting, family, match);
    }
  }

  /** Gives the open parameters values by matching the other triggers. */
  private *completions(
    family: Family,
    triggers: readonly Phrase[],
    site: Site,
    match: PhraseMatch,
  ): Generator<Arguments, void, void> {
    const open = openParameters(family, match);
    const [trigger, ...later] = triggers;
    if (!trigger || open.length === 0) return yield* byType(this.setting, family, match);
    const pattern = substituted(trigger, match);
    const sites = isFlexible(pattern) ? site.peers : this.sites;
    const seen = new Set<string>();
    for (const { part } of open.some(({ name }) => namesIn(pattern).has(name)) ? sites : []) {
      const fuller = matching(pattern, part, match);
      // The dimensions of one cell are not those of another.
      const added = [...(fuller ?? [])].flatMap(([name, value]) => (match.has(name) ? [] : [asWord(value)]));
      if (!fuller || variablesIn(added).length || seen.has(showPhrase(added))) continue;
      seen.add(showPhrase(added));
      yield* this.completions(family, later, site, fuller);
    }
    if (seen.size === 0) yield* this.completions(family, later, site, match);
  }

  private guess(
    family: Family,
    triggers: readonly Phrase[],
    site: Site,
    { match, guessed }: Arguments,
  ): Guess | undefined {
    const values = new Map(family.parameters.map(({ name }) => [name, asWord(match.get(name) ?? ['_'])]));
    const body = replaced(family.term, values);
    const used = variablesIn(site.put(body));
    if (used.length + family.dims.length > this.setting.maxArity) return undefined;
    const first = Math.max(-1, ...used) + 1;
    const isNew = (trigger: Phrase) => {
      const pattern = substituted(trigger, match);
      return !site.peers.some(({ part }) => matching(pattern, part, match));
    };
    const cube = [...body, ...family.dims.map((_, place) => dimensionName(first + place))];
    const term = site.put(cube);
    // A path that is at hand says more than its ends do, and two parallel cubes say it all.
    const weightOf = (some: readonly Phrase[]) => some.reduce((sum, each) => sum + 3 ** dimensionsOf(each), 0);
    const share = parallelPairs(family) > 0 ? 0 : weightOf(triggers.filter(isNew)) / weightOf(triggers);
    return {
      term,
      dependent: site.putAlone(cube),
      match,
      cost:
        site.owner.round +
        COST_OF_A_GUESSED_ARGUMENT * guessed +
        COST_OF_NEW_FACES * share +
        COST_OF_A_CHARACTER * showPhrase(term).length,
    };
  }

  /** Whether a trigger that matches nearly anything should be tried at a site. */
  private suits(family: Family, triggers: readonly Phrase[], trigger: Phrase, site: Site): boolean {
    if (parallelPairs(family) > 0) {
      const isFirst = trigger[0] === family.faces[0]?.[0];
      return isFirst && site.peers.length > 1 && site.owner.cell.arity === dimensionsOf(trigger);
    }
    if (!site.isWhole || site.owner.round > this.setting.looseRound || site.part[0] === family.term[0]) return false;
    if (!isFlexible(family.type)) return mayBeSameType(family.type, this.setting.type);
    return triggers.every((other) => isFlexible(other) && dimensionsOf(other) <= dimensionsOf(trigger));
  }

  /** Where a trigger is a term at hand, or a part of one, the family takes that place. */
  of(family: Family): Guess[] {
    const guesses: Guess[] = [];
    const triggers = triggersOf(this.setting.names, family);
    const { type } = this.setting;
    const typed =
      (variablesIn(type).length ? undefined : matching(comparable(family.type), comparable(type), new Map())) ??
      new Map<string, Phrase>();
    for (const trigger of triggers) {
      const [isLoose, others] = [isFlexible(trigger), triggers.filter((other) => other !== trigger)];
      for (const site of this.sites) {
        const start =
          (!isLoose || this.suits(family, triggers, trigger, site)) &&
          matching(trigger, site.part, site.isWhole ? typed : new Map());
        if (!start) continue;
        const isParallel = isLoose && parallelPairs(family) > 0;
        const looseness = isFlexible(family.type) ? COST_OF_ANY_TYPE : COST_OF_ANY_TERM;
        let left = MAX_COMPLETIONS;
        for (const args of isParallel
          ? this.parallels(family, site, start)
          : this.completions(family, others, site, start)) {
          const guess = this.guess(family, triggers, site, args);
          if (guess) guesses.push(isLoose ? { ...guess, cost: guess.cost + looseness, unsure: site.part } : guess);
          if (guesses.length === MAX_GUESSES_OF_A_FAMILY) return guesses;
          if (--left === 0) break;
        }
      }
    }
    return guesses;
  }
}
