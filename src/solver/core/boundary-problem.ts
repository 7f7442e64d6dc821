import { clauseKey, compareClauses, fixedBy, countOf, implies, type Clause } from '../../kernel/interval/clause.js';
import { inOrder } from '../../util/collections.js';
import { boundaryOn, freeOn, fromFace, onFace } from '../../kernel/terms/face.js';
import type { Face, Term } from '../../kernel/terms/term.js';
import type { TermIndex } from './term-index.js';

/** A face that an answer must have. Unlike a kernel `Face`, its term is canonical and in the face's own variables. */
export interface Demand {
  readonly where: Clause;
  readonly term: Term;
  readonly key: string;
}

export const demandOf = (where: Clause, term: Term): Demand => ({
  where,
  term,
  key: `${clauseKey(where)}:${term.key}`,
});

/** A goal or subgoal: find a cube of this many dimensions that meets the demands. */
export interface Puzzle {
  readonly arity: number;
  readonly demands: readonly Demand[];
  readonly key: string;
}

export const arityOf = (where: Clause, arity: number): number => arity - countOf(fixedBy(where));

/** The demands must agree with each other, so one that lies within another can go. */
export function puzzleOf(arity: number, given: readonly Demand[]): Puzzle {
  const demands: Demand[] = [];
  let key = `${arity}`;
  for (const demand of inOrder(given, (a, b) => compareClauses(a.where, b.where))) {
    if (demands.some((wider) => implies(demand.where, wider.where))) continue;
    demands.push(demand);
    key += `|${demand.key}`;
  }
  return { arity, demands, key };
}

export const puzzleFromFaces = (index: TermIndex, arity: number, faces: readonly Face[]): Puzzle =>
  puzzleOf(
    arity,
    faces.map(({ where, term }) => demandOf(where, index.canonical(onFace(term, where, arity)))),
  );

export const facesOfPuzzle = ({ arity, demands }: Puzzle): Face[] =>
  demands.map(({ where, term }) => ({ where, term: fromFace(term, where, arity) }));

/** What the puzzle demands of one of its faces. */
export const puzzleOn = (index: TermIndex, puzzle: Puzzle, where: Clause): Puzzle =>
  puzzleFromFaces(index, freeOn(where, puzzle.arity).length, boundaryOn(facesOfPuzzle(puzzle), where, puzzle.arity));

export const solves = (index: TermIndex, term: Term, { arity, demands }: Puzzle): boolean =>
  demands.every((demand) => index.faceOf(term, demand.where, arity).key === demand.term.key);

/** Whether all 2n faces are given, in which case one answer is as good as another to the cube around it. */
export const isClosed = ({ arity, demands }: Puzzle): boolean =>
  demands.filter(({ where }) => arityOf(where, arity) === arity - 1).length === 2 * arity;
