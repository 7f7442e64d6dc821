import { enter, hasBox, viewInside, type Row, type TermView } from '../interactive/term-view.js';
import { ONE } from '../kernel/interval/dim.js';
import { isLeaf } from '../kernel/terms/head.js';
import type { Goal } from '../kernel/terms/problem.js';
import { reduce, simplify } from '../kernel/terms/reduce.js';
import type { Head, Term } from '../kernel/terms/term.js';
import { showBriefly, showDim, showTerm } from '../syntax/cube/print.js';
import { BASE, type DimNames } from '../syntax/formula.js';
import type { ProofPiece } from './states.js';
import type { Step } from './step.js';

/** The base first, for a box is built from there. */
export const rowsInOrder = ({ rows }: TermView): Row[] => [...rows.slice(-1), ...rows.slice(0, -1)];

/** A composite in path notation is the user's own, and needs no building. */
export const isNotation = ({ head }: Term): boolean => head.kind === 'definition' && !!head.notation;

const MAX_LENGTH = 90;

/** A long term is cut short and not reworded, so that it can be found in the answer. */
function asPrinted(term: Term, names: DimNames): string {
  if (!isLeaf(term.head)) return showBriefly(term, names, MAX_LENGTH);
  const characters = Array.from(showTerm(term, names));
  return characters.slice(0, MAX_LENGTH).join('') + (characters.length > MAX_LENGTH ? '…' : '');
}

function openingOf({ box: { from, bound, line }, to }: NonNullable<TermView['filler']>, names: DimNames): string {
  const target = showDim(to, names);
  const filling = `fill ${from} -> ${target.includes(' ') ? `(${target})` : target}`;
  const keyword = from !== 0 || to !== ONE ? filling : line ? 'comp' : 'hcomp';
  return `${keyword} (${names[bound]}${line ? ` -> ${showBriefly(simplify(line), names)}` : ''})`;
}

/** Takes a proof apart as it is printed: a definition is one box in its own dimensions, wherever it is used. */
class Dismantler {
  /** Each comes after those that it uses. */
  readonly pieces: ProofPiece[] = [];
  private readonly seen = new Set<Head>();
  private boxes = 0;

  /** The term's piece, unless it needs none or has one already. */
  take(term: Term, inside: () => TermView | undefined, name?: string): ProofPiece | undefined {
    const { head } = term;
    if (!hasBox(term) || (isNotation(term) && !name) || this.seen.has(reduce(term).head)) return undefined;
    this.seen.add(reduce(term).head);
    const defined = head.kind === 'definition' && !head.notation ? head : undefined;
    const termView = defined ? viewInside(defined.body, defined.dims) : inside();
    if (!termView?.filler) return undefined;

    const { names, filler } = termView;
    const { bound } = filler.box;
    const parts = rowsInOrder(termView).flatMap(({ part, term: side }) => {
      if (!side) return [];
      const inner = this.take(side, () => enter(termView, part));
      const folded = inner?.signature === undefined ? inner?.name : undefined;
      const text = folded ?? asPrinted(side, part === BASE ? names.with(bound, '') : names);
      return { inner, row: { part, text, isBox: !!folded } };
    });
    const piece: ProofPiece = {
      name: defined?.name ?? name ?? `box ${++this.boxes}`,
      signature: defined && defined.name + (defined.dims.length ? `(${defined.dims.join(' ')})` : ''),
      head: reduce(term).head,
      termView,
      opening: openingOf(filler, names),
      rows: parts.map(({ row }) => row),
    };
    for (const { inner, row } of parts) if (inner) inner.use = { within: piece.name, part: row.part, text: row.text };
    this.pieces.push(piece);
    return piece;
  }
}

function stepsOf(piece: ProofPiece): Step[] {
  const { filler, names } = piece.termView;
  const steps = piece.rows.map((_, row): Step => ({ kind: 'place', level: row ? 2 : 1, piece, placed: row + 1 }));
  const reach = filler?.to.variables ? `${names[filler.box.bound]} = ${showDim(filler.to, names)}` : undefined;
  return piece.use ? [...steps, { kind: 'close', level: 2, piece, reach }] : steps;
}

/** Assembles any proof, whatever found it: inner boxes first, and each box from its base, side by side. */
export function buildSteps({ proof, dims }: Goal): Step[] {
  if (!proof) return [];
  const dismantler = new Dismantler();
  dismantler.take(proof, () => viewInside(proof, dims), 'the outer box');
  const answer = { kind: 'answer', level: 0, text: showBriefly(proof, dims, 120), isBox: hasBox(proof) } as const;
  return [...dismantler.pieces.flatMap(stepsOf), answer];
}
