import { showWhere } from '../syntax/formula.js';
import { capitalised } from '../syntax/names.js';
import { at } from '../util/collections.js';
import { counting, countPool } from './counts.js';
import { fall, sizeOfDomain } from './phrases.js';
import { sentenceOf } from './sentences.js';
import { sideName, type Step } from './step.js';

/** A step in a narrow list. Its count stands apart, so that it is never the part that is cut off. */
export function headlineOf(step: Step): { readonly label: string; readonly count?: string } {
  const side = 'side' in step ? at(step.box.sides, step.side) : undefined;
  const name = capitalised(sideName(side?.part ?? ''));
  switch (step.kind) {
    case 'contort':
      return { label: `Try ${step.pool.cell} alone`, count: fall(countPool(step.pool), countPool(step.pool)) };
    case 'same-cell':
      return { label: `Take the map of face ${showWhere(step.where, step.pool.names)}` };
    case 'unfold': {
      const count =
        step.outcome && [step.outcome.fitting, step.outcome.maps].map((n) => n.toLocaleString('en')).join(' of ');
      return { label: `Unfold ${showWhere(step.where, step.pool.names)}`, count: count && `${count} fit` };
    }
    case 'narrow': {
      const count = fall(countPool(step.before), step.pool ? countPool(step.pool) : { value: 0n });
      return { label: `Face ${showWhere(step.where, step.before.names)}`, count };
    }
    case 'contorted':
      return { label: step.text ? `${step.text} fits` : `${step.pool.cell} alone does not fit` };
    case 'csp': {
      const { length } = step.box.sides.filter(({ domain }) => domain);
      return { label: 'Set up a box', count: counting({ value: BigInt(length) }, 'variable') };
    }
    case 'restrict': {
      const other = typeof step.cause === 'number' ? at(step.box.sides, step.cause).part : 'the goal';
      return {
        label: `${side?.part} meets ${other}`,
        count: fall(sizeOfDomain(step.before), sizeOfDomain(side?.domain ?? [])),
      };
    }
    case 'choose':
    case 'box-side':
      return { label: `${name} is ${side?.label ?? side?.text}` };
    case 'natural-side':
      return { label: `${name} is a natural filler` };
    case 'deepen':
      return { label: `Depth ${step.depth}` };
    default:
      return { label: sentenceOf(step) };
  }
}
