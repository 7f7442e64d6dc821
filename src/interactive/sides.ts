import { fixing, implies, opposite } from '../kernel/interval/clause.js';
import { isLeaf } from '../kernel/terms/head.js';
import { reduce } from '../kernel/terms/reduce.js';
import { naturalFillers } from '../solver/methods/paper/natural-filler.js';
import type { CubeDocument } from '../syntax/cube/document.js';
import { showBriefly } from '../syntax/cube/print.js';
import type { FillSyntax, TermSyntax } from '../syntax/cube/surface.js';
import type { Span } from '../syntax/diagnostic.js';
import { applyEdits } from '../syntax/edit.js';
import { BASE } from '../syntax/formula.js';
import type { OpenHole } from './holes.js';
import { ifAccepted, type MoveResult } from './moves.js';

// Moves on the box that a hole is a part of.

const partsOf = ({ sides, base }: FillSyntax): TermSyntax[] => [...sides.faces.map(({ term }) => term), base];

function boxWithin(syntax: TermSyntax | undefined, hole: Span): FillSyntax | undefined {
  if (syntax?.kind !== 'fill') return undefined;
  const part = partsOf(syntax).find(({ from, to }) => from <= hole.from && hole.to <= to);
  return part?.kind === 'hole' ? syntax : boxWithin(part, hole);
}

function boxOf({ syntax }: CubeDocument, item: number, { written }: OpenHole): FillSyntax | undefined {
  const goal = syntax.declarations[item];
  return goal?.kind === 'goal' ? boxWithin(goal.proof, written) : undefined;
}

export interface FilledPart extends Span {
  readonly part: string;
}

/** The other sides of the hole's box, and its base, that have a term and so can be cleared. */
export function filledBeside(document: CubeDocument, item: number, hole: OpenHole): FilledPart[] {
  const box = boxOf(document, item, hole);
  if (!box) return [];
  const sides = box.sides.faces.map(({ from, term }) => ({
    term,
    part: document.source.slice(from, term.from).replace(/\s*(->|→|↦)\s*$/, ''),
  }));
  return [...sides, { term: box.base, part: BASE }].flatMap(({ term: { kind, from, to }, part }) =>
    kind === 'hole' ? [] : { part, from, to },
  );
}

export const isSide = ({ route }: OpenHole): boolean => route.length > 0 && route.at(-1) !== BASE;

/** Without the side, the lid is a composite there, and that has to be the face that the side would have ended in. */
function whyNeeded({ start, bound }: FillSyntax, { faces, site }: OpenHole): string | undefined {
  const top = fixing(site.names.indexOf(bound.text), opposite(start));
  const end = faces.find(({ where }) => implies(top, where))?.term;
  if (!end) return undefined;
  const shown = showBriefly(end, site.names, 48);
  if (isLeaf(reduce(end).head))
    return `This side is needed. Without it the lid would be a composite here, but it must be ${shown}.`;
  return naturalFillers(site.search, site.boundary).next().done
    ? `This side is needed, because its neighbours are not the parts of the box that makes ${shown}.`
    : undefined;
}

export function leaveOut(document: CubeDocument, item: number, hole: OpenHole): MoveResult {
  const box = boxOf(document, item, hole);
  const faces = box?.sides.faces ?? [];
  const place = faces.findIndex(({ term }) => term.from <= hole.written.from && hole.written.to <= term.to);
  const [before, side, after] = [faces[place - 1], faces[place], faces[place + 1]];
  if (!box || !side) return { refusal: 'Only a side can be left out.' };
  const cut = after ? { from: side.from, to: after.from } : { from: before?.to ?? side.from, to: side.to };
  return ifAccepted(document, applyEdits(document.source, [{ ...cut, insert: '' }]), () => whyNeeded(box, hole));
}
