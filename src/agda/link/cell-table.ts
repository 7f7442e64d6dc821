import { equal } from '../../kernel/check/equal.js';
import { illTyped } from '../../kernel/check/typing.js';
import { members } from '../../kernel/interval/clause.js';
import { literal, reverse, substituteDim, type Contortion, type Dim } from '../../kernel/interval/dim.js';
import { apply, cell, substitute, generic } from '../../kernel/terms/term.js';
import type { Cell, Face, Term, CubeTyping } from '../../kernel/terms/term.js';
import { cellNamesFor, DIMENSION_NAMES, freshNames } from '../../syntax/names.js';
import { at, cached } from '../../util/collections.js';
import { cubeName } from '../text/cells.js';
import { showPhrase, type Phrase } from './phrase.js';
import { withoutAliases, Unsupported, type Typed } from './probe.js';
import { plainly } from './spelling.js';

/** An outline whose `hcomp`s have been read as terms. Two neutral terms are equal just if these agree. */
export interface Identity {
  readonly key: string;
  readonly intervals: readonly Dim[];
  readonly fillers: readonly Term[];
}

/** A neutral Agda term that has become a cell. Its phrases are over the cell's own variables. */
export interface CellEntry {
  readonly cell: Cell;
  readonly identity: Identity;
  readonly source: Typed;
  readonly normal: Phrase;
  /** The ways in which it has been seen written. */
  readonly wordings: Phrase[];
  /** Whether its source is already as an answer has to write it. */
  readonly isSpelt?: boolean;
}

/** The arguments that an outline does not fix are guessed. Beyond this many guesses, the term becomes a cell of its own. */
const MAX_GUESSES = 700;

const MAX_NAME_LENGTH = 24;

export const BY_ANOTHER_RULE = 'Two of its faces agree for Agda, but by a rule that Kanvas does not have.';

function* choices(options: readonly (readonly Dim[])[], chosen: Contortion = []): Generator<Contortion, void, void> {
  const next = options[chosen.length];
  if (!next) return yield chosen;
  for (const option of next) yield* choices(options, [...chosen, option]);
}

function argumentsFor(
  { cell, identity: own }: CellEntry,
  wanted: Identity,
  hints: readonly Dim[],
): Contortion | undefined {
  const variables = [...wanted.intervals, ...wanted.fillers].reduce((set, part) => set | part.variables, 0);
  const pool = [...members(variables).map((variable) => literal(variable)), ...hints].flatMap((dim) => [
    dim,
    reverse(dim),
  ]);
  const guesses = [...new Map(pool.map((dim) => [dim.key, dim])).values()];
  const options = cell.dims.map((_, variable) => {
    const [plain, reversed] = ([1, 0] as const).map(
      (end) => wanted.intervals[own.intervals.findIndex(({ key }) => key === literal(variable, end).key)],
    );
    return plain ? [plain] : reversed ? [reverse(reversed)] : guesses;
  });
  let left = MAX_GUESSES;
  for (const args of choices(options)) {
    if (left-- === 0) break;
    const intervalsAgree = own.intervals.every(
      (dim, place) => substituteDim(dim, args).key === at(wanted.intervals, place).key,
    );
    if (
      intervalsAgree &&
      own.fillers.every((filler, place) => equal(substitute(filler, args), at(wanted.fillers, place)))
    )
      return args;
  }
  return undefined;
}

/** The cells that the terms of a hole, or of holes that are solved together, have turned into. */
export class CellTable {
  /** In an order in which they can be declared. */
  readonly entries = new Map<Cell, CellEntry>();
  private readonly byOutline = new Map<string, CellEntry[]>();

  /** Tables whose cells go into one document share their `names`. */
  constructor(private readonly names = new Set<string>()) {}

  /** A name for a .cube document, made of the term's own words: `f_p` for `f (p i)`. */
  nameFor(term: Phrase, arity: number): string {
    const words = withoutAliases(showPhrase(plainly(term))).replace(/⌞\d+⌟|λ[^→]*→/g, '');
    const name = cubeName(Array.from(words).slice(0, MAX_NAME_LENGTH).join(''), cellNamesFor(arity), this.names);
    this.names.add(name);
    return name;
  }

  newCell(term: Phrase, arity: number, faces: readonly Face[], { type, over }: Partial<CubeTyping> = {}): Cell {
    const dims = freshNames(arity, DIMENSION_NAMES, new Set());
    const made = cell(this.nameFor(term, arity), dims, faces, type, undefined, { over });
    if (over && illTyped(generic(made))) throw new Unsupported(BY_ANOTHER_RULE);
    return made;
  }

  add(entry: CellEntry): void {
    this.entries.set(entry.cell, entry);
    cached(this.byOutline, entry.identity.key, (): CellEntry[] => []).push(entry);
  }

  /** A cell whose faces are known, so that its normal form, which may be long, is never needed. */
  addUnread(source: Typed, arity: number, faces: readonly Face[], typing?: CubeTyping): Cell {
    const made = this.newCell(source.term, arity, faces, typing);
    const identity = { key: made.name, intervals: [], fillers: [] };
    this.entries.set(made, { cell: made, identity, source, normal: source.term, wordings: [], isSpelt: true });
    return made;
  }

  /** The contortion of a known cell that has this identity. `hints` are dimension terms that it may be contorted by. */
  find(identity: Identity, hints: readonly Dim[]): Term | undefined {
    for (const entry of this.byOutline.get(identity.key) ?? []) {
      const args = argumentsFor(entry, identity, hints);
      if (args) return apply(entry.cell, args);
    }
    return undefined;
  }
}
