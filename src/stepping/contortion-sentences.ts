import { restrictPpm } from '../solver/methods/paper/ppm.js';
import { showWhere } from '../syntax/formula.js';
import { counting, countMaps, countPool, ppmOf, showCount } from './counts.js';
import { faceLabel } from './phrases.js';
import type { Pool } from './states.js';
import type { Step } from './step.js';

type ContortionStep = Extract<Step, { kind: 'contort' | 'same-cell' | 'unfold' | 'narrow' | 'contorted' }>;

const unit = (pool: Pool): string => (pool.kind === 'ppm' ? 'map' : 'candidate');

function trying(pool: Pool): string {
  if (pool.cellDims.length === 0)
    return `Try the point ${pool.cell} alone. It can only fill a cube by staying constant.`;
  const meaning =
    pool.kind === 'ppm'
      ? 'A way to contort it sends each corner of the goal to one of its corners'
      : 'List every choice of its arguments';
  return `Try ${pool.cell} alone. ${meaning}: ${counting(countPool(pool), unit(pool))} in all.`;
}

function unfolding(step: Extract<Step, { kind: 'unfold' }>): string {
  const { where, pool, outcome } = step;
  const face = faceLabel(step, where);
  const start = `Face ${showWhere(where, pool.names)} is ${face}, which is not ${pool.cell} itself, so`;
  if (!outcome) {
    const maps = pool.kind === 'ppm' ? countMaps(restrictPpm(ppmOf(pool), where)) : countPool(pool);
    return `${start} each map on this face has to be tried. There are ${showCount(maps)}, which may be too many.`;
  }
  const { maps, fitting } = outcome;
  if (maps === 1)
    return `${start} try the one map that is left on this face. It ${fitting ? 'gives' : 'does not give'} ${face}.`;
  const verdict =
    fitting === maps
      ? 'all give'
      : fitting
        ? `${fitting.toLocaleString('en')} of them give${fitting === 1 ? 's' : ''}`
        : 'none gives';
  return `${start} unfold the ${maps.toLocaleString('en')} maps on this face: ${verdict} ${face}.`;
}

function narrowing(step: Extract<Step, { kind: 'narrow' }>): string {
  const { where, before, pool } = step;
  const start = `Face ${showWhere(where, before.names)} must be ${faceLabel(step, where)}`;
  if (!pool) return `${start}, and no ${unit(before)} that is left for ${before.cell} gives that.`;
  const [was, now] = [countPool(before), countPool(pool)];
  if (pool === before) return `${start}. That rules nothing out, and leaves ${counting(now, unit(pool))}.`;
  if (now.bound && now.value >= was.value) return `${start}. That rules some maps out, but too many are left to count.`;
  if (was.bound) return `${start}. That leaves ${counting(now, unit(pool))}.`;
  return `${start}. That leaves ${showCount(now)} of ${counting(was, unit(pool))}.`;
}

function verdict({ pool, text, culprit }: Extract<Step, { kind: 'contorted' }>): string {
  if (culprit)
    return `${pool.cell} alone cannot fill the goal: no way to contort it survives the face ${showWhere(culprit, pool.names)}.`;
  if (!text) return `${pool.cell} alone cannot fill the goal: each ${unit(pool)} that is left misses some face.`;
  if (pool.kind === 'list') return `What is left fits every face. The first is ${text}.`;
  return `${countPool(pool).value === 1n ? 'The one map that is left' : 'One of the maps that are left'} fits every face. As a formula it is ${text}.`;
}

/** The sentence for a step of Algorithm 1. */
export function contortionSentence(step: ContortionStep): string {
  switch (step.kind) {
    case 'contort':
      return trying(step.pool);
    case 'same-cell':
      return `Face ${showWhere(step.where, step.pool.names)} is ${faceLabel(step, step.where)}, a contortion of ${step.pool.cell} itself. So it says at once where each of its corners goes, and no map is unfolded.`;
    case 'unfold':
      return unfolding(step);
    case 'narrow':
      return narrowing(step);
    case 'contorted':
      return verdict(step);
  }
}
