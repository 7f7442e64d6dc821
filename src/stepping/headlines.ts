import { showWhere } from '../syntax/formula.js';
import { capitalised } from '../syntax/names.js';
import { at } from '../util/collections.js';
import { counting, countPool } from './counts.js';
import { fall, sizeOfDomain } from './phrases.js';
import { sentenceOf } from './sentences.js';
import { sideName, type Step } from './step.js';

interface Headline {
  readonly label: string;
  readonly count?: string;
}

function ofContortion(step: Step): Headline | undefined {
  if (step.kind === 'contort')
    return { label: `Try ${step.pool.cell} alone`, count: fall(countPool(step.pool), countPool(step.pool)) };
  if (step.kind === 'contorted')
    return { label: step.text ? `${step.text} fits` : `${step.pool.cell} alone does not fit` };
  if (!('where' in step)) return undefined;
  const face = showWhere(step.where, step.goal?.names ?? []);
  if (step.kind === 'same-cell') return { label: `Take the map of face ${face}` };
  if (step.kind === 'narrow')
    return {
      label: `Face ${face}`,
      count: fall(countPool(step.before), step.pool ? countPool(step.pool) : { value: 0n }),
    };
  const counts = step.outcome && [step.outcome.fitting, step.outcome.maps].map((count) => count.toLocaleString('en'));
  return { label: `Unfold ${face}`, count: counts && `${counts.join(' of ')} fit` };
}

function ofBox(step: Step): Headline | undefined {
  if (step.kind === 'deepen') return { label: `Depth ${step.depth}` };
  if (step.kind === 'csp') {
    const { length } = step.box.sides.filter(({ domain }) => domain);
    return { label: 'Set up a box', count: counting({ value: BigInt(length) }, 'variable') };
  }
  if (!('side' in step)) return undefined;
  const { part, text, label = text, domain = [] } = at(step.box.sides, step.side);
  const name = capitalised(sideName(part));
  if (step.kind === 'choose' || step.kind === 'box-side') return { label: `${name} is ${label}` };
  if (step.kind === 'natural-side') return { label: `${name} is a natural filler` };
  if (step.kind !== 'restrict') return undefined;
  const other = typeof step.cause === 'number' ? at(step.box.sides, step.cause).part : 'the goal';
  return { label: `${part} meets ${other}`, count: fall(sizeOfDomain(step.before), sizeOfDomain(domain)) };
}

/** A step in a narrow list. Its count stands apart, so that it is never the part that is cut off. */
export const headlineOf = (step: Step): Headline => ofContortion(step) ?? ofBox(step) ?? { label: sentenceOf(step) };
