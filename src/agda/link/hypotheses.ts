import { headsWithin, type Cell, type Term } from '../../kernel/terms/term.js';
import { range } from '../../util/collections.js';
import type { CellEntry } from './cell-table.js';
import { saysNoMore, type Variable } from './completeness.js';
import { familyOf, type Family } from './family.js';
import type { OpenedGoal } from './goal.js';
import { innerFillers } from './inner-fillers.js';
import { Instances, type Guess } from './instances.js';
import { levelFrom, type Level } from './levels.js';
import { mayBeSameType } from './matching.js';
import { asWord, baseName, hasMeta, isExplicit, namesIn, showPhrase, valueOf, type Phrase } from './phrase.js';
import { placesIn } from './places.js';
import { dimensionName, variablesIn } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';
import { comparable } from './projections.js';
import { Records } from './records.js';
import type { TermReader } from './term-reader.js';

/** Each instance takes Agda some questions to read, and widens the solver's search. */
const MAX_CELLS_IN_A_ROUND = 40;
const INSTANCES_IN_A_ROUND = [10, 10, 20, 20];
const MAX_GUESSES_IN_A_ROUND = 80;
const MAX_FILLERS_IN_A_ROUND = 10;
const MAX_RECORDS_IN_THE_GOAL = 6;
/** Each takes Agda one question, about a type that may be large. The latest are kept. */
const MAX_LEMMAS = 40;

export const ROUNDS_OF_INSTANCES = INSTANCES_IN_A_ROUND.length;

/** The definitions that a hole is in, and the variables that their clauses have taken out of patterns. */
export interface Recursion {
  readonly names: readonly string[];
  readonly smaller: readonly string[];
}

/** The cells beyond a goal's own faces that may help to fill it, and the h-level of its type. */
export class Hypotheses {
  /** Each with the round that brought it in. */
  readonly cells = new Map<Cell, number>();
  level?: Level;
  private round = 0;
  private readonly probe: Probe;
  private readonly records: Records;
  private readonly families: Family[] = [];
  /** What an instance of a family has to satisfy, if anything. */
  private readonly conditions = new Map<Family, (guess: Guess) => boolean>();
  private readonly variables = new Map<string, Phrase>();
  private readonly tried = new Set<string>();
  private readonly lookedInto = new Set<Cell>();

  constructor(
    private readonly reader: TermReader,
    private readonly goal: OpenedGoal,
    boundary: readonly Term[],
  ) {
    this.probe = reader.probe;
    this.records = new Records(reader.probe);
    this.include(boundary);
  }

  private include(terms: readonly Term[]): void {
    for (const head of headsWithin(terms))
      if (head.kind === 'cell' && !this.cells.has(head)) this.cells.set(head, this.round);
  }

  private entries = (): CellEntry[] =>
    [...this.reader.table.entries.values()].filter(({ cell }) => this.cells.has(cell));

  private normalType = async (): Promise<Phrase> =>
    (await unlessRefused(this.probe.normalForm({ term: this.goal.type }))) ?? this.goal.type;

  /** Adds the term if it is a cube in the goal's type. Gives whether it is. */
  private async offer(term: Phrase): Promise<boolean> {
    this.tried.add(showPhrase(term));
    // In a type that varies, a cube may lie over any line. Agda's check of the answer sorts that out.
    const value = { term, type: variablesIn(this.goal.type).length ? undefined : this.goal.type };
    const normal = await unlessRefused(this.probe.normalForm(value));
    const read = normal && !hasMeta(normal) && (await unlessRefused(this.reader.read(value)));
    if (read) this.include([read]);
    return !!read;
  }

  private async add(family: Family): Promise<{ isCube: boolean; isCell: boolean }> {
    this.families.push(family);
    const type = await this.normalType();
    const level =
      this.level && this.level.level <= this.goal.arity ? undefined : await levelFrom(this.probe, family, type);
    if (level && level.level < (this.level?.level ?? Infinity)) this.level = level;
    const { term, parameters, dims } = family;
    const isCube = parameters.every(({ visibility }) => visibility !== '(') && mayBeSameType(family.type, type);
    const head = term.slice(0, term.findLastIndex(isExplicit) + 1);
    const isClosed = !parameters.some(({ name }) => namesIn(head).has(name));
    return {
      isCube,
      isCell: isCube && isClosed && (await this.offer([...head, ...range(dims.length).map(dimensionName)])),
    };
  }

  private async familyOf(term: Phrase): Promise<Family | undefined> {
    const type = await unlessRefused(this.probe.normalType(term));
    return type && familyOf(this.probe, term, type);
  }

  /** Adds the variables of the context. Gives whether the cells are all that it says about the goal's type. */
  async addContext(): Promise<boolean> {
    const names = [...this.probe.context.map(({ alias }) => alias), ...this.goal.args.map(({ name }) => name)];
    const types = await this.probe.normalContext();
    const variables: Variable[] = [];
    for (const name of names) {
      const type = types.get(name) ?? (await unlessRefused(this.probe.normalType([name])));
      const family = type && familyOf(this.probe, [name], type);
      if (type) this.variables.set(name, type);
      variables.push({ name, family, isCell: !!family && (await this.add(family)).isCell });
    }
    const isVariable = ({ normal: [head] }: CellEntry) => typeof head === 'string' && names.includes(head);
    return this.entries().every(isVariable) && saysNoMore(this.probe, variables, this.goal.type);
  }

  /** Adds the constructors of the goal's type, and the names that the user has written in the hole. */
  async addConstructors(hints: readonly string[]): Promise<void> {
    const families = [];
    for (const hint of hints) families.push(await this.familyOf([hint]));
    const [head] = this.goal.type;
    // A type that is an operator has a module of the same name.
    if (typeof head === 'string' && !this.variables.has(head))
      for (const { name } of await this.probe.moduleContents(head)) {
        const short = await this.familyOf([name]);
        const isConstructor = short && [...namesIn(short.type)].some((word) => baseName(word) === baseName(head));
        families.push(isConstructor ? short : await this.familyOf([`${head}.${name}`]));
      }
    for (const family of families) if (family) await this.add(family);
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
      const family = await this.familyOf([name]);
      const added = family && (await this.add(family));
      hasMissedOne ||= !!added?.isCube && !added.isCell;
    }
    return hasMissedOne;
  }

  /** Adds the definitions that the hole is in, for calls on a part of a pattern. Agda's termination check has the last word. */
  async addRecursion({ names, smaller }: Recursion): Promise<void> {
    const isPart = (value: Phrase): boolean =>
      value
        .filter(isExplicit)
        .every((word) => (typeof word === 'string' ? smaller.includes(word) : isPart(word.inside)));
    for (const name of smaller.length ? names : []) {
      const family = await this.familyOf([name]);
      if (!family) continue;
      this.families.push(family);
      this.conditions.set(family, ({ match }) => [...match.values()].some(isPart));
    }
  }

  /** Adds the fields of the families so far, and of the other records that the goal takes a field of. */
  async addFields(): Promise<void> {
    const parts = this.entries().flatMap(({ normal }) => [...placesIn(comparable(normal))]);
    const isKnown = ([head]: Phrase) => this.families.some(({ term }) => term[0] === head);
    // Agda prints a field with no implicit arguments.
    const operands = parts.flatMap(({ part, part: [, first] }) =>
      first && isExplicit(first) && !isKnown(part) && !isKnown(valueOf(first)) && !variablesIn([first]).length
        ? [first]
        : [],
    );
    const sources = this.families.filter((family) => !this.conditions.has(family));
    for (const term of [...new Map(operands.map((word) => [showPhrase([word]), word])).values()].slice(
      0,
      MAX_RECORDS_IN_THE_GOAL,
    )) {
      const family = await this.familyOf([asWord([term])]);
      if (family) sources.unshift(family);
    }
    for (const field of await this.records.fieldsWithin(sources)) await this.add(field);
  }

  /** Adds the fillers of the composites and transports that are inside cells. */
  async addFillers(): Promise<void> {
    let left = MAX_FILLERS_IN_A_ROUND;
    for (const cell of this.cells.keys()) {
      const entry = this.reader.table.entries.get(cell);
      if (!entry || this.lookedInto.has(cell) || cell.arity > this.goal.arity || left <= 0) continue;
      this.lookedInto.add(cell);
      for await (const ways of innerFillers(this.probe, entry.normal)) {
        const before = this.cells.size;
        for (const way of ways) if (await this.offer(way)) break;
        // A filler is made of a composite too, but has nothing more to give.
        const made = [...this.cells.keys()].slice(before).at(-1);
        if (made) this.lookedInto.add(made);
        left--;
      }
    }
  }

  /** One round of instances of the families, at the cells so far. */
  async addInstances(): Promise<void> {
    let wanted = INSTANCES_IN_A_ROUND[this.round++] ?? 0;
    const instances = new Instances({
      names: this.probe.names,
      terms: this.entries().map(({ normal, cell }) => ({ normal, cell, round: this.cells.get(cell) ?? 0 })),
      variables: this.variables,
      type: await this.normalType(),
      maxArity: this.goal.arity + 1,
      looseRound: Math.max(0, this.round - 2),
    });
    const guesses = this.families.flatMap((family) =>
      instances
        .of(family)
        .flatMap((guess) => (this.conditions.get(family)?.(guess) === false ? [] : { ...guess, family })),
    );
    const [limit, asked] = [this.cells.size + MAX_CELLS_IN_A_ROUND, this.tried.size + MAX_GUESSES_IN_A_ROUND];
    for (const { term, unsure, family } of guesses.sort((a, b) => a.cost - b.cost)) {
      if (wanted <= 0 || this.cells.size >= limit || this.tried.size >= asked) break;
      if (this.tried.has(showPhrase(term))) continue;
      const type = unsure && (await unlessRefused(this.probe.normalType(unsure)));
      if (type && !hasMeta(type) && !mayBeSameType(family.type, type)) continue;
      const before = this.cells.size;
      await this.offer(term);
      if (this.cells.size > before) wanted--;
    }
  }
}
