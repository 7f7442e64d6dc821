import { headsWithin, type Cell, type Term } from '../../kernel/terms/term.js';
import { range } from '../../util/collections.js';
import type { CellEntry } from './cell-table.js';
import type { OpenedGoal } from './goal.js';
import { familyOf, instancesOf, type Family } from './instances.js';
import { outlineOf } from './outline.js';
import { baseName, hasMeta, namesIn, showPhrase, type Phrase } from './phrase.js';
import { dimensionName, PRIM, variablesIn } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';
import type { TermReader } from './term-reader.js';

/** Each instance takes Agda some questions to read, and widens the solver's search. */
const MAX_INSTANCES_IN_A_ROUND = 40;
const MAX_GUESSES_IN_A_ROUND = 200;
/** Each takes Agda one question, about a type that may be large. The latest are kept. */
const MAX_LEMMAS = 40;

/** The cells beyond a goal's own faces that may help to fill it. */
export class Hypotheses {
  readonly cells = new Set<Cell>();
  private readonly probe: Probe;
  private readonly families: Family[] = [];
  private readonly tried = new Set<string>();

  constructor(
    private readonly reader: TermReader,
    private readonly goal: OpenedGoal,
    boundary: readonly Term[],
  ) {
    this.probe = reader.probe;
    this.include(boundary);
  }

  private include(terms: readonly Term[]): void {
    for (const head of headsWithin(terms)) if (head.kind === 'cell') this.cells.add(head);
  }

  private entries = (): CellEntry[] =>
    [...this.reader.table.entries.values()].filter(({ cell }) => this.cells.has(cell));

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

  private async hasGoalType({ type }: Family): Promise<boolean> {
    const own = await unlessRefused(this.probe.normalForm({ term: this.goal.type }));
    const [head] = type;
    // Only the heads are compared, because an implicit argument may be open. Agda compares the rest.
    return (
      !!own &&
      (head === own[0] ||
        (typeof head === 'string' && (head.startsWith('⌟') || hasMeta([head]))) ||
        outlineOf(this.probe.names, type).key === outlineOf(this.probe.names, own).key)
    );
  }

  private async add(name: string): Promise<{ family: Family; isCube: boolean; isCell: boolean } | undefined> {
    const type = await unlessRefused(this.probe.normalType([name]));
    if (!type) return undefined;
    const family = familyOf(this.probe, [name], type);
    if (family.faces.length) this.families.push(family);
    const isCube = family.parameters.every(({ visibility }) => visibility !== '(') && (await this.hasGoalType(family));
    return {
      family,
      isCube,
      isCell: isCube && (await this.offer([name, ...range(family.dims.length).map(dimensionName)])),
    };
  }

  /**
   * Adds the variables of the context that are cubes in the goal's type. Gives whether they are all that Agda knows about it:
   * the type is a variable, and every other variable is a type, a level, a dimension, or a cube in another such type.
   */
  async addContext(): Promise<boolean> {
    const variables = [...this.probe.context.map(({ alias }) => alias), ...this.goal.args.map(({ name }) => name)];
    const level = showPhrase(await this.probe.normalType([`${PRIM}.lzero`]));
    const abstractTypes = new Set<string>();
    let isComplete = true;
    for (const name of variables) {
      const { family, isCell } = (await this.add(name)) ?? {};
      const type = family && family.parameters.length === 0 ? showPhrase(family.type) : undefined;
      if (family && type !== undefined && family.dims.length === 0 && (await this.isAbstractType(name)))
        abstractTypes.add(name);
      else if (type === showPhrase(this.goal.type)) isComplete &&= !!isCell;
      else
        isComplete &&= type !== undefined && (type === level || type === this.probe.names.I || abstractTypes.has(type));
    }
    const isVariable = ({ normal: [head] }: CellEntry) => typeof head === 'string' && variables.includes(head);
    return isComplete && abstractTypes.has(showPhrase(this.goal.type)) && this.entries().every(isVariable);
  }

  /** A variable, and not a `let`, whose values are types. */
  private async isAbstractType(name: string): Promise<boolean> {
    const value = await unlessRefused(this.probe.normalForm({ term: [name] }));
    return !!value && showPhrase(value) === name && this.probe.accepts(`λ (⌟x : ${name}) → ⌟x`);
  }

  /** Adds the constructors of the goal's type, and the names that the user has written in the hole. */
  async addConstructors(hints: readonly string[]): Promise<void> {
    const names = [...hints];
    // A type that is an operator has a module of the same name.
    for (const word of this.goal.type.slice(0, 1)) {
      if (typeof word !== 'string') continue;
      for (const { name } of await this.probe.moduleContents(word))
        names.push((await this.isConstructor(name, word)) ? name : `${word}.${name}`);
    }
    for (const name of names) await this.add(name);
  }

  private async isConstructor(name: string, type: string): Promise<boolean> {
    const printed = await unlessRefused(this.probe.normalType([name]));
    return !!printed && [...namesIn(printed)].some((word) => baseName(word) === baseName(type));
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
      const { isCube, isCell } = (await this.add(name)) ?? {};
      hasMissedOne ||= !!isCube && !isCell;
    }
    return hasMissedOne;
  }

  /** One round of instances of the families, at the cells so far. */
  async addInstances(): Promise<void> {
    const terms = this.entries().map(({ normal, cell }) => ({ normal, arity: cell.arity }));
    const guesses = this.families.flatMap((family) => [...instancesOf(family, terms, this.goal.arity + 1)]);
    const fresh = new Map(guesses.map((guess) => [showPhrase(guess), guess]));
    const simplestFirst = [...fresh].filter(([text]) => !this.tried.has(text)).sort(([a], [b]) => a.length - b.length);
    const limit = this.cells.size + MAX_INSTANCES_IN_A_ROUND;
    for (const [, guess] of simplestFirst.slice(0, MAX_GUESSES_IN_A_ROUND))
      if (this.cells.size < limit) await this.offer(guess);
  }
}
