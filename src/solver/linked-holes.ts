import { freeOn } from '../cubical/faces.js';
import { clashesAmong } from '../kernel/check/check.js';
import { both, EVERYWHERE, fixing, satisfiable } from '../kernel/interval/clause.js';
import { literal, ONE } from '../kernel/interval/dim.js';
import { inclusion } from '../kernel/terms/face.js';
import { substituteFaces } from '../kernel/terms/filler.js';
import type { Context } from '../kernel/terms/problem.js';
import { apply, generic, restrict, substitute } from '../kernel/terms/term.js';
import type { Face, Head, Hole, Term } from '../kernel/terms/term.js';
import { sortedBy, take } from '../util/sequences.js';
import { facesOfProblem, problemFromFaces } from './core/boundary-problem.js';
import { Meter, OutOfTime } from './core/meter.js';
import type { Search } from './core/method.js';
import { TermIndex } from './core/term-index.js';
import { Fitter } from './methods/box/fitter.js';
import { runPortfolio } from './portfolio.js';
import { EFFORTS } from './tidy/shorten.js';

/** A hole some of whose faces are other holes, as the sides and the base of a half-written `hcomp` are. */
export interface LinkedHole {
  readonly head: Hole;
  readonly faces: readonly Face[];
}

type Solved = ReadonlyMap<Head, Term>;

/**
 * Contortions alone come first. After that, a hole that none fits may be any term, at a growing cost. More choices for
 * each hole find more ways to agree, and multiply the search. The numbers are round guesses that pass the tests.
 */
const PASSES = [
  { choices: 60, stepsInAll: 300_000, stepsForAFiller: 0 },
  { choices: 6, stepsInAll: 2_000_000, stepsForAFiller: 30_000 },
  { choices: 3, stepsInAll: Infinity, stepsForAFiller: 3_000_000 },
];

/** A face that is a face of a neighbour binds that neighbour too, and Agda does not always list it for both. */
function withLinksBothWays(holes: readonly LinkedHole[]): LinkedHole[] {
  const reversed = (from: Hole, { where, term: { args } }: Face): Face[] => {
    const free = freeOn(where, from.arity);
    const places = free.map((variable) => args.findIndex(({ key }) => key === literal(variable).key));
    if (places.includes(-1) || args.filter(({ variables }) => variables).length > free.length) return [];
    const fixed = args.reduce(
      (face, arg, place) => (arg.variables ? face : both(face, fixing(place, arg === ONE ? 1 : 0))),
      EVERYWHERE,
    );
    const term = substitute(
      apply(from, inclusion(where, from.arity)),
      places.map((place) => literal(place)),
    );
    return [{ where: fixed, term }];
  };
  return holes.map(({ head, faces }) => ({
    head,
    faces: [
      ...faces,
      ...holes.flatMap((other) =>
        other.faces.flatMap((face) => (face.term.head === head ? reversed(other.head, face) : [])),
      ),
    ],
  }));
}

const settledFaces = ({ faces }: LinkedHole, solved: Solved): Face[] =>
  faces.flatMap(({ where, term }) => {
    if (term.head.kind !== 'hole') return { where, term };
    const neighbour = solved.get(term.head);
    return neighbour ? { where, term: restrict(substitute(neighbour, term.args), where) } : [];
  });

/** A neighbour that is still open has a boundary too, and part of that is shared. */
function forcedFaces(hole: LinkedHole, all: readonly LinkedHole[], solved: Solved): Face[] {
  const shared = hole.faces.flatMap(({ where, term }) => {
    const neighbour = solved.has(term.head) ? undefined : all.find(({ head }) => head === term.head);
    return substituteFaces(neighbour ? settledFaces(neighbour, solved) : [], term.args).flatMap((face) => {
      const edge = both(where, face.where);
      return satisfiable(edge) ? { where: edge, term: restrict(face.term, edge) } : [];
    });
  });
  return [...settledFaces(hole, solved), ...shared];
}

/**
 * Looks for terms for all the holes at once, by backtracking. Gives the boundary that each hole then has, so that each
 * can be solved and checked as a goal of its own.
 */
export function boundariesForLinkedHoles(
  context: Context,
  given: readonly LinkedHole[],
  isLate: () => boolean,
): Face[][] | undefined {
  const search: Search = { ...context, hypotheses: context.cells, index: new TermIndex(), meter: new Meter(isLate) };
  const { meter, index } = search;
  const holes = withLinksBothWays(given);
  const fitter = new Fitter(search);
  fitter.learn([
    ...context.cells.map(generic),
    ...holes.flatMap((hole) => settledFaces(hole, new Map()).map(({ term }) => term)),
  ]);

  const extend = (solved: Solved, pass: (typeof PASSES)[number]): Solved | undefined => {
    const open = holes
      .filter(({ head }) => !solved.has(head))
      .map((hole) => ({ hole, faces: forcedFaces(hole, holes, solved) }));
    if (open.some(({ faces }) => clashesAmong(faces).length)) return undefined;
    const options = open.map(({ hole, faces }) => {
      const problem = problemFromFaces(index, hole.head.arity, faces);
      return { hole, problem, fits: take(fitter.all(problem), pass.choices) };
    });
    if (!pass.stepsForAFiller && options.some(({ fits }) => fits.length === 0)) return undefined;
    // A hole that needs a filler goes last, for a filler can meet whatever its neighbours turn out to be.
    // The number of faces only breaks ties.
    const [next] = sortedBy(
      options,
      ({ fits, problem }) => (fits.length || Infinity) - problem.constraints.length / 100,
    );
    if (!next) return solved;
    const filled = () =>
      runPortfolio(search, { strategy: 'auto', effort: EFFORTS.brief }, next.problem, { methods: [] });
    const found = next.fits.length ? undefined : meter.within(pass.stepsForAFiller, filled);
    for (const term of found && 'term' in found ? [found.term] : next.fits) {
      const whole = extend(new Map(solved).set(next.hole.head, term), pass);
      if (whole) return whole;
    }
    return undefined;
  };

  try {
    for (const pass of PASSES) {
      const solved = meter.within(pass.stepsInAll, () => extend(new Map(), pass));
      if (solved)
        return holes.map((hole) =>
          facesOfProblem(problemFromFaces(index, hole.head.arity, settledFaces(hole, solved))),
        );
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return undefined;
}
