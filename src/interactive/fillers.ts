import { whyTooLarge } from '../cubical/too-large.js';
import { checkProof } from '../kernel/check/check.js';
import { clauseKey, type Clause } from '../kernel/interval/clause.js';
import { onFace } from '../kernel/terms/face.js';
import type { Problem } from '../kernel/terms/problem.js';
import { simplify } from '../kernel/terms/reduce.js';
import type { Face, Term } from '../kernel/terms/term.js';
import { statedType } from '../kernel/terms/universe.js';
import { facesOfProblem } from '../solver/core/boundary-problem.js';
import { sizeOf } from '../solver/methods/box/weight.js';
import { solveWithin } from '../solver/solve-within.js';
import { shareParts } from '../solver/tidy/common-subterms.js';
import { Recogniser } from '../syntax/cube/recognise.js';
import { at } from '../util/collections.js';
import { faceSite } from './face-site.js';

// The numbers in this file are round guesses.

/** More steps find harder fillers, while the user waits for the list. */
const MAX_STEPS = 60_000;
/** A face is written out in the source, where a longer term would bury the rest. */
const MAX_FILLERS = 60;

/**
 * A filler for a face that no contortion fits, in the face's own variables, and passed by the kernel. It is the lid of
 * the box that the other faces make, or a solution of the face's own boundary if that is no longer.
 */
export function fillerFor(problem: Problem, index: number, where: Clause): Term | undefined {
  const { search, boundary, inScope, named, names, over } = faceSite(problem, index, where);
  const item = at(problem.items, index);
  if (item.kind === 'definition') return undefined;
  // Cells of other types may be the arguments of a family.
  const context = {
    ...search,
    over,
    hasVaryingTypes: problem.hasVaryingTypes,
    cells: inScope.filter((head) => head.kind === 'cell'),
  };
  const solve = (dims: readonly string[], faces: readonly Face[], type?: Term) =>
    solveWithin(
      context,
      { kind: 'goal', name: item.name, dims, faces, type: search.type, over: type },
      'auto',
      MAX_STEPS,
    );
  const edges = facesOfProblem(boundary);
  const others = item.faces.filter((face) => clauseKey(face.where) !== clauseKey(where));
  try {
    const [own, whole] = [solve(names, edges, over), solve(item.dims, others, over && statedType(item))];
    const lid = whole && simplify(onFace(whole, where, item.dims.length));
    const term = own && lid ? (sizeOf(own) <= sizeOf(lid) ? own : lid) : (own ?? lid);
    if (!term || sizeOf(term) > MAX_FILLERS) return undefined;
    const recogniser = new Recogniser(problem.theory === 'demorgan');
    const shared = shareParts(
      term,
      named.filter((head) => head.kind === 'definition'),
      { fold: (part) => recogniser.fold(part), name: () => '', dims: (count) => Array<string>(count).fill('') },
    );
    // A face has no place for helpers.
    const readable = recogniser.fold(shared.helpers.length ? term : shared.term);
    return checkProof(context, names.length, edges, readable) ? undefined : readable;
  } catch (error) {
    if (whyTooLarge(error)) return undefined;
    throw error;
  }
}
