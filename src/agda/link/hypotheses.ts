import type { Term } from '../../kernel/terms/term.js';
import { at, range } from '../../util/collections.js';
import type { ArgumentScope } from './arguments.js';
import { CellPool } from './cell-pool.js';
import type { CellEntry } from './cell-table.js';
import { saysNoMore, type TypedVariable } from './completeness.js';
import { typesOfVariables } from './context-types.js';
import { familyOf, type Family } from './family.js';
import type { OpenedGoal } from './goal.js';
import { Instances, type Guess } from './instances.js';
import { levelFrom, type Level } from './levels.js';
import { mayBeSameType } from './matching.js';
import { isExplicit, namesIn, showPhrase, type Phrase } from './phrase.js';
import { dimensionName } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';
import { Records } from './records.js';
import type { Recursion } from './shown-hole.js';
import { constructorsOf, familyNamed, levelLemmasOf, pathsOfArguments, recordsIn } from './sources.js';
import type { TermReader } from './term-reader.js';

/** How many instances each round may add, and how far-fetched they may be. */
const ROUNDS = [
  { instances: 10, maxCost: 4.4 },
  { instances: 10, maxCost: 4.4 },
  { instances: 12, maxCost: 4.4 },
  { instances: 12, maxCost: 5.4 },
  { instances: 20, maxCost: Infinity },
];
/** What the user has named comes first, and then the calls that an induction would make. */
const DISCOUNTS = { hint: 5, recursion: 1 };
/** Each takes Agda one question, about a type that may be large. The latest are kept. */
const MAX_LEMMAS = 40;

export const ROUNDS_OF_INSTANCES = ROUNDS.length;

/** What may help to fill a goal: families, their instances, and the h-level of its type. */
export class Hypotheses {
  readonly pool: CellPool;
  level?: Level;
  private readonly probe: Probe;
  private readonly records: Records;
  private readonly families: Family[] = [];
  /** What is taken off the cost of an instance. */
  private readonly discounts = new Map<Family, (guess: Guess) => number>();
  private readonly variables = new Map<string, Phrase>();

  constructor(
    private readonly reader: TermReader,
    private readonly goal: OpenedGoal,
    boundary: readonly Term[],
  ) {
    this.probe = reader.probe;
    this.records = new Records(reader.probe);
    this.pool = new CellPool(reader, goal.type, boundary);
  }

  /** Whether the level fills the goal, whatever its boundary. */
  get hasLowLevel(): boolean {
    return !!this.level && this.level.level <= this.goal.arity;
  }

  private get scope(): ArgumentScope {
    return { names: this.probe.names, variables: this.variables };
  }

  private normalType = async (): Promise<Phrase> =>
    (await unlessRefused(this.probe.normalForm({ term: this.goal.type }))) ?? this.goal.type;

  private isKnown = ([head]: Phrase): boolean => this.families.some(({ term }) => term[0] === head);

  /** Where types vary, a cube helps if it lies over any of the types that the cells so far lie over. */
  private mayBeOfUse(type: Phrase, goalType: Phrase): boolean {
    const known = [...(this.reader.types?.table.entries.values() ?? [])].map(({ normal }) => normal);
    return [goalType, ...known].some((other) => mayBeSameType(type, other));
  }

  private async add(family: Family, options?: { unfolds: boolean }): Promise<{ isCube: boolean; isCell: boolean }> {
    this.families.push(family);
    const type = await this.normalType();
    const level = this.hasLowLevel ? undefined : await levelFrom(this.probe, family, type, this.scope);
    if (level && level.level < (this.level?.level ?? Infinity)) this.level = level;
    const { term, parameters, dims } = family;
    const isCube = parameters.every(({ visibility }) => visibility !== '(') && this.mayBeOfUse(family.type, type);
    const cube = [...term.slice(0, term.findLastIndex(isExplicit) + 1), ...range(dims.length).map(dimensionName)];
    const isClosed = isCube && !parameters.some(({ name }) => namesIn(cube).has(name));
    return { isCube, isCell: isClosed && (await this.pool.offer(cube, options)) };
  }

  /** Adds the variables of the context. Gives whether the cells are all that it says about the goal's type. */
  async addContext(): Promise<boolean> {
    const declared = this.probe.context.map(({ alias, type }) => ({ name: alias, type }));
    const types = await typesOfVariables(this.probe, [...declared, ...this.goal.args]);
    const variables: TypedVariable[] = [];
    for (const [name, type] of types) {
      const family = type && familyOf(this.probe, [name], type);
      if (type) this.variables.set(name, type);
      variables.push({ name, family, isCell: !!family && (await this.add(family, { unfolds: true })).isCell });
    }
    const isVariable = ({ normal: [head] }: CellEntry) => typeof head === 'string' && types.has(head);
    return this.pool.entries.every(isVariable) && saysNoMore(this.probe, variables, this.goal.type);
  }

  /** Adds the constructors of the goal's type, and the names that the user has written in the hole. */
  async addConstructors(hints: readonly string[]): Promise<void> {
    for (const hint of hints) {
      const family = await familyNamed(this.probe, [hint]);
      if (!family) continue;
      this.discounts.set(family, () => DISCOUNTS.hint);
      await this.add(family);
    }
    for (const family of await constructorsOf(this.probe, this.goal.type)) await this.add(family);
  }

  /**
   * Adds what the file declares before the hole. `names` are in the order of the file. Gives whether one of them is a cube
   * in the goal's type that could not become a cell, as a lemma whose own proof is a hole cannot.
   */
  async addLemmas(names: readonly string[]): Promise<boolean> {
    const inContext = new Set(this.probe.context.map(({ name }) => name));
    const latest = names.filter((name) => !inContext.has(name)).slice(-MAX_LEMMAS);
    let hasMissedOne = false;
    for (const name of latest.reverse()) {
      const family = await familyNamed(this.probe, [name]);
      const added = family && (await this.add(family));
      hasMissedOne ||= !!added?.isCube && !added.isCell;
    }
    return hasMissedOne;
  }

  /** Adds what a library says of the h-level of the goal's type, unless a low enough level is known. */
  async addLevelLemmas(): Promise<void> {
    for (const family of this.hasLowLevel ? [] : await levelLemmasOf(this.probe, this.goal.type))
      if (!this.isKnown(family.term)) await this.add(family);
  }

  /** Adds the fields of the families so far. */
  async addFields(): Promise<void> {
    for (const field of await this.records.fieldsWithin([...this.families])) await this.add(field);
  }

  /** Adds the records that the cells take fields of, and the paths that their arguments lie on. */
  async addInnerFamilies(): Promise<void> {
    const { probe, isKnown } = this;
    const terms = this.pool.entries.map(({ normal }) => normal);
    this.families.unshift(...(await recordsIn(probe, terms, isKnown)));
    this.families.push(...(await pathsOfArguments(probe, terms, (term) => this.variables.has(showPhrase(term)))));
  }

  /** Adds the definitions that the hole is in, for calls on a part of a pattern. Agda's termination check has the last word. */
  async addRecursion({ names, smaller }: Recursion): Promise<void> {
    const isPart = (value: Phrase): boolean =>
      value
        .filter(isExplicit)
        .every((word) => (typeof word === 'string' ? smaller.includes(word) : isPart(word.inside)));
    for (const name of smaller.length ? names : []) {
      const family = await familyNamed(this.probe, [name]);
      if (!family) continue;
      this.families.push(family);
      this.discounts.set(family, ({ match }) => ([...match.values()].some(isPart) ? DISCOUNTS.recursion : -Infinity));
    }
  }

  /** One round of instances of the families, at the cells so far. */
  async addInstances(): Promise<void> {
    const { pool } = this;
    const { instances: most, maxCost } = at(ROUNDS, pool.round++);
    if (pool.round === ROUNDS_OF_INSTANCES) await pool.unfoldLemmas();
    const instances = new Instances({
      ...this.scope,
      terms: pool.entries.map(({ normal, cell }) => ({ normal, cell, round: pool.cells.get(cell) ?? 0 })),
      type: await this.normalType(),
      maxArity: this.goal.arity + 1,
      looseRound: pool.round === ROUNDS_OF_INSTANCES ? 2 : 0,
    });
    const guesses = this.families.flatMap((family) =>
      instances
        .of(family)
        .map((guess) => ({ ...guess, family, cost: guess.cost - (this.discounts.get(family)?.(guess) ?? 0) })),
    );
    await pool.offerBest(
      guesses.filter(({ cost }) => cost < maxCost),
      most,
    );
  }
}
