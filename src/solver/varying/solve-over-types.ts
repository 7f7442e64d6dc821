import { fixing } from '../../kernel/interval/clause.js';
import { onFace } from '../../kernel/terms/face.js';
import { facesOfBox, openBox } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import type { Goal } from '../../kernel/terms/problem.js';
import { restrict, type Head, type Term } from '../../kernel/terms/term.js';
import { statedType } from '../../kernel/terms/universe.js';
import { arityOf, problemFromFaces } from '../core/boundary-problem.js';
import type { MethodName } from '../core/method-names.js';
import type { Search } from '../core/method.js';
import type { Trace } from '../core/trace.js';
import type { Attempts, PortfolioOptions } from '../portfolio.js';
import { completeSketch } from '../sketch-search.js';
import type { DependentProblem } from './dependent-problem.js';
import { DependentSearch } from './dependent-search.js';

/** The type of each hole in a sketch, in the variables of the face that the hole stands on. */
export function typesOfHoles(sketch: Term, arity: number, type: Term): [Head, Term][] {
  const { head, args } = sketch;
  if (!head.hasHoles) return [];
  if (isLeaf(head)) return [[head, type]];
  const box = openBox(head, args, arity);
  return facesOfBox(box).flatMap(({ where, term }) =>
    typesOfHoles(onFace(term, where, arity + 1), arityOf(where, arity + 1), onFace(box.line ?? type, where, arity + 1)),
  );
}

/** The searches inside are not traced, so the outermost box of their answer is explained afterwards. */
function traceBox(trace: Trace, { type, arity }: DependentProblem, { head, args }: Term): void {
  if (isLeaf(head)) return;
  const { line, from, sides, base } = openBox(head, args, arity);
  const inside = line ?? type;
  trace({ kind: 'inside', type, line, from });
  for (const { where, term } of sides) trace({ kind: 'lies-over', where, term, type: restrict(inside, where) });
  trace({ kind: 'lies-over', term: base, type: restrict(inside, fixing(arity, from)) });
}

/** Solves a goal, or the holes in its sketch, in a document whose types vary. */
export function solveOverTypes(
  search: Search,
  options: PortfolioOptions,
  attempts: Attempts,
  goal: Goal,
): { term: Term; method: MethodName | 'sketch' } | undefined {
  const whole = { type: statedType(goal), arity: goal.dims.length, faces: goal.faces };
  const dependent = new DependentSearch(search, options, attempts, whole);
  search.trace?.({ kind: 'method', method: 'over', problem: problemFromFaces(search.index, whole.arity, whole.faces) });
  let answer;
  if (goal.proof) {
    const types = new Map(typesOfHoles(goal.proof, whole.arity, whole.type));
    const term = completeSketch(search, goal, goal.proof, (arity, faces, hole) => {
      const type = types.get(hole);
      return type && dependent.find({ type, arity, faces })?.term;
    });
    answer = term && ({ term, method: 'sketch' } as const);
  } else answer = dependent.find(whole);
  if (answer && search.trace) traceBox(search.trace, whole, answer.term);
  search.trace?.({ kind: 'method-ended', method: 'over', succeeded: !!answer });
  return answer;
}
