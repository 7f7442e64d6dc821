import { writingAnswer } from '../engine/answered.js';
import { clashOf } from '../kernel/check/check.js';
import { EVERYWHERE, fixedBy, only, type Clause } from '../kernel/interval/clause.js';
import { TooLarge } from '../kernel/interval/limits.js';
import { facets } from '../kernel/terms/face.js';
import type { Goal } from '../kernel/terms/problem.js';
import { solves } from '../solver/core/boundary-problem.js';
import { kanFill, naturalFillers } from '../solver/methods/paper/natural-filler.js';
import { readDocument, type CubeDocument } from '../syntax/cube/document.js';
import { showBriefly, showTerm } from '../syntax/cube/print.js';
import { syntaxFault, termReader } from '../syntax/cube/read-term.js';
import { ParseError } from '../syntax/diagnostic.js';
import { applyEdits } from '../syntax/edit.js';
import { showWhere, type DimNames } from '../syntax/formula.js';
import { BINDER_NAMES, freshName, listed } from '../syntax/names.js';
import { at } from '../util/collections.js';
import type { OpenHole } from './holes.js';
import { withAdvice } from './slips.js';

/** The text for a hole, and any definitions that it needs. */
export interface Move {
  readonly term: string;
  readonly defs?: readonly string[];
}

export type MoveResult = { readonly source: string } | { readonly refusal: string };

/** A box with a hole for its base and for each of the sides. */
function boxOfHoles(sides: readonly Clause[], names: DimNames, taken: DimNames = names): string {
  const system = sides.map((where) => `${showWhere(where, names)} -> ?`).join(' | ');
  return `hcomp (${freshName(BINDER_NAMES, new Set(taken))})[${system}] ?`;
}

/** A box with a side for each face of the goal, unless the proof to be followed is known to be no `hcomp`. */
export function firstSketch({ faces, dims }: Goal, guide?: string): string {
  const sides = faces.map(({ where }) => where);
  return guide === undefined || guide.startsWith('hcomp') ? boxOfHoles(sides, dims) : '?';
}

export function boxAround({ site, written }: OpenHole): Move {
  return { term: boxOfHoles(facets(site.names.length), site.names, written.namesAround) };
}

/** The inside of a composite on the hole's boundary or, if just one face is free, of the box that the others make. */
export function naturalFiller({ site: { search, boundary, names } }: OpenHole): Move | undefined {
  const isOpenBox = boundary.constraints.length === 2 * boundary.arity - 1;
  const fillers = [...(isOpenBox ? kanFill : naturalFillers)(search, boundary)];
  const filler = fillers.find((term) => solves(search.index, term, boundary));
  return filler && { term: showTerm(filler, names) };
}

const PLACES = ['corner', 'edge'];

/** The document would read a fixed dimension as 0 or 1, which is seldom what was meant. */
function aboutFixed(name: string, { site: { names }, written }: OpenHole): string | undefined {
  if (names.includes(name) || !written.namesAround.includes(name)) return undefined;
  const instead = names.length ? `Write the term with ${listed(names)}.` : 'This hole is a point.';
  return `The dimension ${name} does not move on this side. ${instead}`;
}

/** The first forced face that the term misses, in the hole's own words. */
function missedFace({ problem }: CubeDocument, hole: OpenHole, text: string): string | undefined {
  const [{ faces }, { names }] = [hole, hole.site];
  let term;
  try {
    term = termReader(problem)(text, names);
  } catch (error) {
    // A term with holes or with new definitions only makes sense within the document.
    if (error instanceof ParseError) return aboutFixed(text.slice(error.span.from, error.span.to), hole);
    throw error;
  }
  const [clash] = faces.flatMap((face) => clashOf(face, { where: EVERYWHERE, term }) ?? []);
  if (!clash) return undefined;
  const [wanted, given] = clash.terms.map((each) => showBriefly(each, names, 48));
  const place = PLACES[names.filter((_, variable) => !(fixedBy(clash.edge) & only(variable))).length] ?? 'face';
  return `The ${place} ${showWhere(clash.edge, names)} must be ${wanted}, but this gives ${given}.`;
}

/** The text after a move, or why the kernel refuses it. A fault that was there before does not count against it. */
export function makeMove(document: CubeDocument, item: number, hole: OpenHole, { term, defs = [] }: Move): MoveResult {
  const fault = syntaxFault(term, document.problem);
  if (fault) return { refusal: withAdvice(fault, term) };
  const goal = { ...at(document.syntax.declarations, item), proof: hole.written };
  const source = applyEdits(document.source, writingAnswer(document.source, goal, { term, defs }));
  const result = ifAccepted(document, source, () => missedFace(document, hole, term));
  return 'refusal' in result ? { refusal: withAdvice(result.refusal, term) } : result;
}

/** A new text, unless the kernel finds a new fault in it or there is another objection. */
export function ifAccepted(document: CubeDocument, source: string, objection?: () => string | undefined): MoveResult {
  try {
    const known = new Set(document.diagnostics.map(({ message }) => message));
    const fresh = readDocument(source).diagnostics.flatMap(({ message }) => (known.has(message) ? [] : message));
    // It is no use mending the faces of a term that the theory does not have.
    const refusal = fresh.find((message) => message.includes(' theory has no ')) ?? objection?.() ?? fresh[0];
    return refusal ? { refusal } : { source };
  } catch (error) {
    if (error instanceof ParseError || error instanceof TooLarge) return { refusal: error.message };
    throw error;
  }
}
