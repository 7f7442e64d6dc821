import { facesIn, viewOfBoundary, type TermView } from '../../../interactive/term-view.js';
import type { Clash } from '../../../kernel/check/check.js';
import type { Clause } from '../../../kernel/interval/clause.js';
import { goalsOf } from '../../../kernel/terms/problem.js';
import type { CubeDocument } from '../../../syntax/cube/document.js';
import { lastGoal } from '../../../teaching/answer.js';
import { viewOfAnswer, type Mismatch } from '../../../teaching/mismatch.js';
import { usualSpread } from '../../ui/picture/figure-of.js';

interface AttemptScene {
  readonly view: TermView;
  readonly options: { spread: number; vacancy: string; clashes?: readonly Clash[]; focus?: Clause };
}

/** The box in which an answer goes wrong, or else the answer within the goal's boundary. */
export function sceneOf(document: CubeDocument | undefined, mismatch: Mismatch | undefined): AttemptScene | undefined {
  const goal = document && goalsOf(document.problem).at(-1);
  if (!goal) return undefined;
  const [{ proof }, written] = [goal, lastGoal(document)?.proof];
  const own = proof && written?.kind === 'fill' && !mismatch ? viewOfAnswer(goal, proof, written) : mismatch?.box;
  const clashes = mismatch && [mismatch.clash];
  if (!own?.filler) {
    const view = { ...viewOfBoundary(goal.faces, goal.dims), inside: proof?.head.hasHoles ? undefined : proof };
    return { view, options: { spread: usualSpread(view), vacancy: 'empty', clashes } };
  }
  if (!mismatch || own.variables.length > 1)
    return { view: own, options: { spread: 0, vacancy: '', focus: mismatch?.clash.edge } };
  // The box of a path is a square. Drawn as a boundary, it can show a clash at a corner.
  const variables = [...own.variables, own.filler.box.bound];
  const view = { route: own.route, names: own.names, variables, rows: own.rows };
  return { view, options: { spread: 0, vacancy: facesIn(own).length > 2 ? 'the lid' : 'open', clashes } };
}
