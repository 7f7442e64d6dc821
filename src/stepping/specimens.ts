import { fixing, type Clause } from '../kernel/interval/clause.js';
import { onFace } from '../kernel/terms/face.js';
import { reduce, simplify } from '../kernel/terms/reduce.js';
import { apply, type Head, type Term } from '../kernel/terms/term.js';
import type { Ppm } from '../solver/core/domain.js';
import { Meter } from '../solver/core/meter.js';
import { lengthOfArgs, shortDims } from '../solver/core/short-dims.js';
import { contortionOf, posetMapOf, ppmHolds, restrictPpm, unfoldPpm } from '../solver/methods/paper/ppm.js';
import { showTerm } from '../syntax/cube/print.js';
import { ParseError } from '../syntax/diagnostic.js';
import type { DimNames } from '../syntax/formula.js';
import { at } from '../util/collections.js';
import { product, sortedBy, take } from '../util/sequences.js';
import { ppmOf } from './counts.js';
import type { Pool, SideState } from './states.js';
import type { Step } from './step.js';
import { namesOn } from './transcriber.js';

// Why a domain shrank is worked out from the step when it is looked at, so that recording costs nothing more. The numbers
// are round guesses: larger ones find better examples, while the user waits.

const MAX_TRIED = 300;
const MAX_CELLS = 6;

export type StepTermReader = (text: string, names: DimNames) => Term;

/** A contortion for a side, and what it is on the ridge. */
export interface Contender {
  readonly term: Term;
  readonly onRidge: Term;
}

export interface Shrinking {
  readonly names: DimNames;
  readonly ridgeNames: DimNames;
  /** What the side may be on the ridge, and whether that is all. */
  readonly wanted: readonly Term[];
  readonly isWhole: boolean;
  /** Some of each, simplest first. */
  readonly kept: readonly Contender[];
  readonly struck: readonly Contender[];
}

/** Nothing for an instance at a filler, which has no name to be read by. */
function cellOf({ cell, cellDims }: Pool, read: StepTermReader): Head | undefined {
  try {
    const { head } = read(cellDims.length ? `${cell}(${cellDims.join(', ')})` : cell, cellDims);
    return head.arity === cellDims.length ? head : undefined;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

function unfolded(cell: Head, ppm: Ppm): { terms: Term[]; isWhole: boolean } {
  const [terms, meter] = [[] as Term[], new Meter()];
  const isWhole = meter.within(MAX_TRIED * ppm.values.length, () => {
    for (const map of unfoldPpm(ppm, meter))
      if (terms.push(apply(cell, contortionOf(ppm, map))) > MAX_TRIED) return false;
    return true;
  });
  return { terms, isWhole: !!isWhole };
}

function someMembers(pool: Pool, read: StepTermReader): Term[] {
  if (pool.kind === 'list') return pool.terms.map((text) => read(text, pool.names));
  const [cell, ppm] = [cellOf(pool, read), ppmOf(pool)];
  if (!cell) return [];
  const options = pool.cellDims.map((_, coordinate) => {
    const isOne = ppm.target.where(fixing(coordinate, 1));
    const allowed = shortDims(ppm.arity, pool.theory).filter((dim) =>
      posetMapOf(ppm.source, [dim]).every((bit, corner) => at(ppm.values, corner) & (bit ? isOne : ~isOne)),
    );
    return allowed.slice(0, Math.floor(MAX_TRIED ** (1 / pool.cellDims.length)));
  });
  const short = take(product(options), MAX_TRIED).filter((args) => ppmHolds(ppm, posetMapOf(ppm.source, args)));
  const terms = [...short.map((args) => apply(cell, args)), ...unfolded(cell, ppm).terms];
  return [...new Map(terms.map((term) => [term.key, term])).values()];
}

function holds(pool: Pool | undefined, term: Term, text: string): boolean {
  if (pool?.kind !== 'ppm') return !!pool?.terms.includes(text);
  const ppm = ppmOf(pool);
  return ppmHolds(ppm, posetMapOf(ppm.source, term.args));
}

/** What a side may still be on one of its faces. */
function possibleOn({ text, domain = [] }: SideState, names: DimNames, where: Clause, read: StepTermReader) {
  const faceOf = (each: string) => onFace(read(each, names), where, names.length);
  if (text) return [{ terms: [faceOf(text)], isWhole: true }];
  return domain.slice(0, MAX_CELLS).map((pool) => {
    const isAll = domain.length <= MAX_CELLS;
    if (pool.kind === 'list')
      return { terms: pool.terms.map(faceOf), isWhole: isAll && pool.terms.length === pool.count };
    const cell = cellOf(pool, read);
    const found = cell && unfolded(cell, restrictPpm(ppmOf(pool), where));
    return { terms: found?.terms ?? [], isWhole: isAll && !!found?.isWhole };
  });
}

/** One from each list in turn, so that every cell is seen early. */
const byTurns = <T>(lists: readonly (readonly T[])[]): T[] =>
  sortedBy(
    lists.flatMap((list) => list.map((item, turn) => ({ item, turn }))),
    ({ turn }) => turn,
  ).map(({ item }) => item);

/** A contortion that collapses to a face of its cell shows little of the cell, and so does one that ignores variables. */
const dullness = (term: Term): number =>
  lengthOfArgs(term.args) +
  (reduce(term).head === term.head ? 0 : 20) +
  2 * (term.args.length - new Set(term.args.filter((arg) => arg.variables).map(({ key }) => key)).size);

export function shrinkingOf(step: Extract<Step, { kind: 'restrict' }>, read: StepTermReader): Shrinking {
  const { box, cause, here, there, before } = step;
  const side = at(box.sides, step.side);
  const names = namesOn(side.where, box.names);
  const ridgeNames = namesOn(here, names);
  const other = typeof cause === 'number' ? at(box.sides, cause) : undefined;
  const offered =
    other && there
      ? possibleOn(other, namesOn(other.where, box.names), there, read)
      : [{ terms: [read(`${cause}`, ridgeNames)], isWhole: true }];
  const wanted = new Map(
    offered.flatMap(({ terms }) => terms.map((term) => [reduce(term).key, simplify(term)] as const)),
  );
  const isWhole = offered.every((each) => each.isWhole);

  const contenders = (terms: readonly Term[]): Contender[] =>
    sortedBy(terms, dullness).map((term) => ({ term, onRidge: simplify(onFace(term, here, names.length)) }));
  const after = side.domain ?? [];
  const kept = after.slice(0, MAX_CELLS).map((pool) => contenders(someMembers(pool, read)));
  const struck = before.slice(0, MAX_CELLS).map((pool) => {
    const left = after.find(({ cell }) => cell === pool.cell);
    // Both lists are in one order, so a term from the first part of one that survives is in the first part of the other.
    const textOf = (term: Term, place: number) =>
      pool.kind === 'list' ? at(pool.terms, place) : showTerm(term, names);
    return left === pool
      ? []
      : contenders(someMembers(pool, read).filter((term, place) => !holds(left, term, textOf(term, place))));
  });
  // A PPM may go on holding maps that do not fit, which would be poor examples of what is kept.
  const fitting = byTurns(kept).filter(({ onRidge }) => wanted.has(reduce(onRidge).key));
  return {
    names,
    ridgeNames,
    wanted: sortedBy([...wanted.values()], ({ args }) => lengthOfArgs(args)),
    isWhole,
    kept: fitting.length ? fitting : byTurns(kept),
    struck: byTurns(struck),
  };
}
