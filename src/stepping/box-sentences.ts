import { capitalised, listed } from '../syntax/names.js';
import { at } from '../util/collections.js';
import { partsWith } from './phrases.js';
import type { BoxState, SideDemand } from './states.js';
import { goalName, sideName, type Step } from './step.js';

/** More demands than this are counted, and left to the list beside the picture. */
const MAX_DEMANDS_NAMED = 2;

export const sourceOf = ({ sides }: BoxState, { neighbour }: SideDemand): string =>
  neighbour === undefined ? 'the goal' : sideName(at(sides, neighbour).part);

/** As in `end in the goal’s face p(j) and meet the base in x`. */
function demanding(box: BoxState, demands: readonly SideDemand[]): string {
  const [ends, ridges] = [true, false].map((isGoal) =>
    demands.filter(({ neighbour }) => (neighbour === undefined) === isGoal),
  );
  const meetings = ridges?.map((demand) => `${sourceOf(box, demand)} in ${demand.label}`) ?? [];
  return [
    ...(ends ?? []).map(({ label }) => `end in the goal’s face ${label}`),
    ...(meetings.length
      ? [`meet ${meetings.length > MAX_DEMANDS_NAMED ? `${meetings.length} neighbours` : listed(meetings)}`]
      : []),
  ].join(', and ');
}

function choosing({ box, side, demands, rivals }: Extract<Step, { kind: 'box-side' }>): string {
  const { part, label } = at(box.sides, side);
  const name = capitalised(sideName(part));
  const start = demands.length ? `${name} must ${demanding(box, demands)}.` : `${name} has nothing to meet yet.`;
  if (rivals?.length === 0) return `${start} That forces ${label}: the solver has no other term that does.`;
  return rivals ? `${start} Several terms fit, and ${label} lets the box be finished.` : `${start} Take ${label}.`;
}

function leavingOpen({ box, side, conflict }: Extract<Step, { kind: 'box-open' }>): string {
  const name = sideName(at(box.sides, side).part);
  if (!conflict)
    return `${capitalised(name)} was left open, but its neighbours give it a boundary that one term fills.`;
  return `${capitalised(name)} stays open, because no contortion of a cell or of a filler at hand can ${demanding(box, conflict)}.`;
}

/** The sentence for a step in which Box retells a box of its answer. */
export function boxSentence(step: Extract<Step, { kind: 'box-plan' | 'box-side' | 'box-open' | 'box-lid' }>): string {
  const goal = goalName(step.goal?.route);
  switch (step.kind) {
    case 'box-plan': {
      const open = partsWith(step.box, 'open');
      const plan = open.length ? `leaves ${listed(open)} for last` : 'needs no side left open';
      return `No single term fills ${goal}, so make it the lid of a box. The box that worked ${plan}. The side with most to meet is always chosen next.`;
    }
    case 'box-side':
      return choosing(step);
    case 'box-open':
      return leavingOpen(step);
    case 'box-lid': {
      const done = `The box is complete, so its lid fills ${goal}.`;
      if (step.dropped.length === 0) return done;
      return `${done} It can do without ${listed(step.dropped.map(sideName))}, where the other sides already compose to the right face.`;
    }
  }
}

/** The sentence for a step that builds the answer. */
export function buildSentence(step: Extract<Step, { kind: 'place' | 'close' }>): string {
  const { name, signature, rows, use } = step.piece;
  const where = use ? `${sideName(use.part)} of ${use.within}` : '';
  if (step.kind === 'close') {
    if (signature) return `That completes the definition of ${name}. Contorted to ${use?.text}, it will be ${where}.`;
    return `${capitalised(name)} is complete. Its ${step.reach ? `inside, at ${step.reach},` : 'lid'} will be ${where}.`;
  }
  const { part, text } = at(rows, step.placed - 1);
  if (step.placed > 1) return `Add ${sideName(part)}: ${text}.`;
  return `Start ${signature ? `the definition ${signature}` : use ? `${name}, for ${where}` : name}. Its base is ${text}.`;
}
