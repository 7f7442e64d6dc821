import { facets } from '../../kernel/terms/face.js';
import { partsAndArguments } from '../../kernel/terms/instance.js';
import { headsWithin, type Cell, type Face, type Term } from '../../kernel/terms/term.js';
import type { CellEntry } from './cell-table.js';
import type { Family } from './family.js';
import { innerFillers } from './inner-fillers.js';
import type { Guess } from './instances.js';
import { mayBeSameType } from './matching.js';
import { asComposition, generalised } from './outline.js';
import { hasMeta, showPhrase, type Phrase } from './phrase.js';
import { variablesIn } from './primitives.js';
import { unlessRefused, type Typed } from './probe.js';
import { acceptedWriting } from './spelling.js';
import { MAX_ARITY, requireAgreement, type TermReader } from './term-reader.js';

/** Each instance takes Agda some questions to read, and widens the solver's search. */
const MAX_CELLS_IN_A_ROUND = 40;
const MAX_GUESSES_IN_A_ROUND = 80;
const MAX_REFUSALS_OF_A_FAMILY = 8;
const MAX_FILLERS_IN_A_ROUND = 10;

/** The cells that a goal's document has: those of its faces, and the cubes that have been offered to it. */
export class CellPool {
  /** Each with the round that brought it in. */
  readonly cells = new Map<Cell, number>();
  round = 0;
  private readonly tried = new Set<string>();
  private readonly lookedInto = new Set<Cell>();
  /** The lemmas that are cells although their proofs are boxes, by their boundaries. */
  private readonly folded = new Map<string, Typed>();
  /** Absent where types vary, for then a cube may lie over any line. */
  private readonly type?: Phrase;

  constructor(
    private readonly reader: TermReader,
    type: Phrase,
    boundary: readonly Term[],
  ) {
    this.type = reader.types || variablesIn(type).length ? undefined : type;
    this.include(boundary);
  }

  include(terms: readonly Term[]): void {
    const { entries } = this.reader.table;
    for (const head of headsWithin(terms, undefined, partsAndArguments))
      if (head.kind === 'cell' && entries.has(head) && !this.cells.has(head)) this.cells.set(head, this.round);
  }

  get entries(): CellEntry[] {
    return [...this.reader.table.entries.values()].filter(({ cell }) => this.cells.has(cell));
  }

  private async addUnfolded(value: Typed): Promise<boolean> {
    const normal = await unlessRefused(this.reader.probe.normalForm(value));
    const read = normal && !hasMeta(normal) && (await unlessRefused(this.reader.read(value)));
    if (read) this.include([read]);
    return !!read;
  }

  /** A lemma is of use for what it says. Its proof may be long, and the search would have to find it again. */
  private async addFolded(value: Typed): Promise<boolean> {
    const { reader } = this;
    const [term = []] = generalised(reader.probe.names, [value.term], 'variables').parts;
    const arity = variablesIn(term).length;
    const spelt = arity <= MAX_ARITY && (await acceptedWriting(reader.probe, term, this.type));
    if (!spelt) return false;
    const faces: Face[] = [];
    for (const where of facets(arity)) faces.push({ where, term: await reader.readOn(where, { ...value, term }) });
    requireAgreement(faces);
    const key = faces.map((face) => face.term.key).join(' ');
    if (this.folded.has(key)) return true;
    const source = { term: spelt, type: this.type };
    const made = reader.table.addUnread(source, arity, faces, await reader.typingOf(source, arity));
    this.folded.set(key, value);
    this.include(faces.map((face) => face.term));
    this.cells.set(made, this.round);
    return true;
  }

  /** Adds the term if it is a cube in the goal's type. Gives whether it is. */
  async offer(term: Phrase, { unfolds = false } = {}): Promise<boolean> {
    const { probe } = this.reader;
    this.tried.add(showPhrase(term));
    const value = { term, type: this.type };
    const head = await unlessRefused(probe.headNormalForm(value));
    if (!head || hasMeta(head)) return false;
    const isLemma = !unfolds && variablesIn(term).length > 0 && asComposition(probe.names, head);
    return (isLemma && (await unlessRefused(this.addFolded(value)))) || this.addUnfolded(value);
  }

  /** Offers the cheapest guesses, until so many have given new cells. */
  async offerBest(guesses: readonly (Guess & { readonly family: Family })[], most: number): Promise<void> {
    const [limit, asked] = [this.cells.size + MAX_CELLS_IN_A_ROUND, this.tried.size + MAX_GUESSES_IN_A_ROUND];
    const refusals = new Map<Family, number>();
    let wanted = most;
    for (const { term, dependent, unsure, family } of guesses.toSorted((a, b) => a.cost - b.cost)) {
      if (wanted === 0 || this.cells.size >= limit || this.tried.size >= asked) break;
      if (this.tried.has(showPhrase(term)) || refusals.get(family) === MAX_REFUSALS_OF_A_FAMILY) continue;
      const type = unsure && (await unlessRefused(this.reader.probe.normalType(unsure)));
      if (type && !hasMeta(type) && !mayBeSameType(family.type, type)) continue;
      const before = this.cells.size;
      const mayDepend = this.reader.types && showPhrase(dependent) !== showPhrase(term);
      if (!(await this.offer(term)) && !(mayDepend && (await this.offer(dependent))))
        refusals.set(family, (refusals.get(family) ?? 0) + 1);
      if (this.cells.size > before) wanted--;
    }
  }

  /** Adds the cells that the proofs of the lemmas are made of. */
  async unfoldLemmas(): Promise<void> {
    for (const value of this.folded.values()) await this.addUnfolded(value);
  }

  /** Adds the fillers of the composites and transports that are inside cells of at most so many dimensions. */
  async addFillers(maxArity: number): Promise<void> {
    let left = MAX_FILLERS_IN_A_ROUND;
    for (const cell of this.cells.keys()) {
      const entry = this.reader.table.entries.get(cell);
      if (!entry || this.lookedInto.has(cell) || cell.arity > maxArity || left <= 0) continue;
      this.lookedInto.add(cell);
      for await (const ways of innerFillers(this.reader.probe, entry.normal)) {
        const before = this.cells.size;
        for (const way of ways) if (await this.offer(way, { unfolds: true })) break;
        // A filler is made of a composite too, but has nothing more to give.
        const made = [...this.cells.keys()].slice(before).at(-1);
        if (made) this.lookedInto.add(made);
        left--;
      }
    }
  }
}
