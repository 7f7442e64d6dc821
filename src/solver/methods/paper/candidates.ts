import { fixing, members, type Clause } from '../../../kernel/interval/clause.js';
import { identity, joinOf, ONE, ZERO, type Dim } from '../../../kernel/interval/dim.js';
import { TooLarge } from '../../../kernel/interval/limits.js';
import type { Theory } from '../../../kernel/interval/theory.js';
import { apply, type Cell, type Term } from '../../../kernel/terms/term.js';
import { at, cached, Memo, range } from '../../../util/collections.js';
import { product, sortedBy } from '../../../util/sequences.js';
import type { FaceConstraint } from '../../core/boundary-problem.js';
import type { Candidates, PotentialCandidates, Domain } from '../../core/domain.js';
import type { Search } from '../../core/method.js';
import { cornersIn, justCorner } from '../../core/poset.js';
import { lengthOfArgs, shortDims } from '../../core/short-dims.js';
import type { Trace } from '../../core/trace.js';
import { contortionOf, posetMapOf, ppmHolds, restrictPpm, totalPpm, unfoldPpm, updatePpm } from './ppm.js';
import type { PosetMap } from './ppm.js';

// The numbers in this file are round guesses that pass the benchmarks.

/** Longer lists take on larger goals, and fill memory. Past this the goal is called too large. */
const MAX_LISTED = 200_000;
/** Keeping a longer unfolding saves making it again, and takes memory. */
const MAX_REMEMBERED_UNFOLDING = 30_000;

export const just = (term: Term, arity: number): Candidates => ({ kind: 'list', arity, terms: [term] });

function listedDims(theory: Theory, arity: number): Dim[] {
  if (theory === 'cartesian') return [ZERO, ONE, ...identity(arity)];
  return [ONE, ...range(2 ** arity).map((set) => joinOf(members(set).map((variable) => fixing(variable, 1))))];
}

export function allContortions({ theory, meter }: Search, cell: Cell, arity: number): Candidates {
  if (theory === 'dedekind' || theory === 'demorgan') {
    return { kind: 'ppm', cell, ppm: totalPpm(arity, cell.arity, theory === 'demorgan') };
  }
  if ((theory === 'cartesian' ? arity + 2 : 2 ** arity + 1) ** cell.arity > MAX_LISTED) {
    throw new TooLarge(`${cell.name} has more than ${MAX_LISTED} contortions to list`);
  }
  const dims = cell.arity ? listedDims(theory, arity) : [];
  const terms = Array.from(product(cell.dims.map(() => dims)), (args) => (meter.tick(), apply(cell, args)));
  return { kind: 'list', arity, terms: sortedBy(terms, (term) => lengthOfArgs(term.args)) };
}

interface Unfolded {
  readonly map: PosetMap;
  readonly term: Term;
}

const unfoldings = new WeakMap<Search, Memo<Unfolded[]>>();

/** The maps on one face, each with the term that it reduces to. The same faces come up again and again in a CSP. */
function* unfoldFace(search: Search, { cell, ppm }: PotentialCandidates, where: Clause): Generator<Unfolded> {
  const onFace = restrictPpm(ppm, where);
  const memo = cached(unfoldings, search, () => new Memo<Unfolded[]>(2000));
  const key = `${cell.id} ${onFace.values.join()}`;
  const known = memo.get(key);
  if (known) {
    search.meter.tick(known.length);
    return yield* known;
  }
  const all: Unfolded[] = [];
  for (const map of unfoldPpm(onFace, search.meter)) {
    const unfolded = { map, term: search.index.canonical(apply(cell, contortionOf(onFace, map))) };
    if (all.length <= MAX_REMEMBERED_UNFOLDING) all.push(unfolded);
    yield unfolded;
  }
  if (all.length <= MAX_REMEMBERED_UNFOLDING) memo.set(key, all);
}

/** The keys of the terms that the domain can still have on a face. */
export function possibleOn(search: Search, domain: Domain, where: Clause): Set<string> {
  const keys = new Set<string>();
  for (const candidates of domain) {
    if (candidates.kind === 'ppm') for (const { term } of unfoldFace(search, candidates, where)) keys.add(term.key);
    else for (const term of candidates.terms) keys.add(search.index.faceOf(term, where, candidates.arity).key);
    if (keys.size > MAX_LISTED) throw new TooLarge(`a side has more than ${MAX_LISTED} possible faces`);
  }
  return keys;
}

function keepingMaps(candidates: PotentialCandidates, where: Clause, maps: Iterable<PosetMap>): Candidates | undefined {
  const corners = cornersIn(candidates.ppm.source.face(where));
  const kept = corners.map(() => 0n);
  for (const map of maps) map.forEach((value, corner) => (kept[corner] = at(kept, corner) | justCorner(value)));
  const ppm = updatePpm(
    candidates.ppm,
    corners.map((corner, index) => [corner, at(kept, index)]),
  );
  return ppm === candidates.ppm ? candidates : ppm && { ...candidates, ppm, allowed: kept };
}

/**
 * Drops what cannot have one of the wanted terms on a face, and gives back the same object if that is nothing.
 * A PPM keeps values, not maps, so it may go on holding some maps that do not fit.
 */
export function keepWanted(
  search: Search,
  candidates: Candidates,
  where: Clause,
  wanted: ReadonlySet<string>,
  trace?: Trace,
): Candidates | undefined {
  if (candidates.kind === 'list') {
    search.meter.tick(candidates.terms.length);
    const terms = candidates.terms.filter((term) => wanted.has(search.index.faceOf(term, where, candidates.arity).key));
    if (terms.length === candidates.terms.length) return candidates;
    return terms.length ? { ...candidates, terms } : undefined;
  }
  const fitting = function* (): Generator<PosetMap> {
    for (const { map, term } of unfoldFace(search, candidates, where)) {
      const fits = wanted.has(term.key);
      trace?.({ kind: 'unfolded', map, term, fits });
      if (fits) yield map;
    }
  };
  return keepingMaps(candidates, where, fitting());
}

/** The body of the loop in Algorithm 1. A face that is a contortion of the cell itself needs no unfolding. */
export function keepFitting(
  search: Search,
  candidates: Candidates,
  { where, term }: FaceConstraint,
  trace?: Trace,
): Candidates | undefined {
  if (candidates.kind === 'ppm' && term.head === candidates.cell) {
    return keepingMaps(candidates, where, [posetMapOf(restrictPpm(candidates.ppm, where).source, term.args)]);
  }
  return keepWanted(search, candidates, where, new Set([term.key]), trace);
}

/** The members of a PPM that are written with short dimension terms, or all of a list. */
function shortMembers({ theory, meter }: Search, candidates: Candidates): readonly Term[] {
  if (candidates.kind === 'list') return candidates.terms;
  const { cell, ppm } = candidates;
  const options = cell.dims.map((_, coordinate) => {
    const isOne = ppm.target.where(fixing(coordinate, 1));
    return shortDims(ppm.arity, theory).filter((dim) =>
      posetMapOf(ppm.source, [dim]).every((bit, corner) => at(ppm.values, corner) & (bit ? isOne : ~isOne)),
    );
  });
  const terms = [];
  for (const args of product(options)) {
    meter.tick();
    if (ppmHolds(ppm, posetMapOf(ppm.source, args))) terms.push(apply(cell, args));
    if (terms.length >= MAX_REMEMBERED_UNFOLDING) break;
  }
  return terms;
}

/** Every term in the domain. The algorithms leave the order open, and short terms make better proofs. */
export function* membersOf(search: Search, domain: Domain): Generator<Term> {
  const short = domain.flatMap((candidates) => shortMembers(search, candidates));
  yield* sortedBy(short, (term) => lengthOfArgs(term.args));
  const seen = new Set(short.map((term) => term.key));
  for (const candidates of domain) {
    if (candidates.kind === 'list') continue;
    for (const map of unfoldPpm(candidates.ppm, search.meter)) {
      const term = apply(candidates.cell, contortionOf(candidates.ppm, map));
      if (!seen.has(term.key)) yield term;
    }
  }
}
