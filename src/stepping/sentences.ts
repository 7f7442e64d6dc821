import type { MethodName } from '../solver/core/method-names.js';
import { capitalised, listed } from '../syntax/names.js';
import { at } from '../util/collections.js';
import { boxSentence, buildSentence } from './box-sentences.js';
import { contortionSentence } from './contortion-sentences.js';
import { counting } from './counts.js';
import { brief, domainInWords, faceLabel, partsWith } from './phrases.js';
import type { BoxState } from './states.js';
import { goalName, sideName, type Step } from './step.js';

const STARTS: Record<MethodName, string> = {
  paper:
    'The plan: first see whether one cell can be contorted to fit the goal, and if not, build a box out of several.',
  split:
    'First, see whether one cell can be contorted to fit the goal, by working back from the faces that it must have.',
  contract: 'Try to shrink the whole boundary to one point. If that works, the way it shrinks fills it.',
  words: 'Read the boundary as a word in the paths, and look for given squares that rewrite it to nothing.',
  cosets:
    'List the paths that the given squares leave distinct, until the way round the boundary turns out to be no path at all.',
  degrees: 'Shrink each face to a composite of spheres, and cancel the spheres in pairs.',
  spheres: 'See whether the goal is about spheres, which can be slid past each other and turned over.',
  refute:
    'Look for a reason why there can be no solution: something that every given cell respects, and the boundary does not.',
  box: 'Now look for an open box whose lid is the goal, always going on from the subgoal that looks easiest.',
  level: 'At this dimension the h-level of the type fills every boundary, so there is nothing to search for.',
  over: 'Types vary here, so each box needs two things: its sides, and a cube of types for its inside.',
};

const ENDS: Record<MethodName, string> = {
  paper: 'The paper’s algorithms cannot go on: the problem is too large for them.',
  split: 'No single cell can be contorted to fit.',
  contract: 'The boundary is caught on a loop or a sphere, so it cannot simply be shrunk.',
  words: 'No rewriting to nothing was found with the effort allowed.',
  cosets: 'The way round the boundary did not close up with the effort allowed.',
  degrees: 'The faces do not shrink to spheres that cancel.',
  spheres: 'That does not settle it.',
  refute: 'No such reason was found.',
  box: 'No box was found with the effort allowed.',
  level: 'The h-level of the type does not reach this dimension.',
  over: 'No box was found whose sides lie over a cube of types that ends in the goal’s.',
};

const FOR_A_FACE = 'The h-level needs a whole boundary, so for now the goal is a face that was left empty. ';

const ROUNDS = {
  first: 'Each instance of a family counts as a cell. ',
  later: 'The instances tried so far gave no answer, so the search starts again with other instances or more effort. ',
};

/** A round may run out of steps, and what it rules out may yet be possible with other instances. */
const ENDS_IN_A_ROUND: Partial<Record<MethodName, string>> = {
  paper: 'The paper’s algorithms found nothing among these cells with the effort allowed.',
  split: 'None of the cells and instances so far can be contorted to fit.',
  contract: 'Among the cells and instances so far, the boundary cannot simply be shrunk.',
};

function opening(box: BoxState): string {
  const domains = box.sides.flatMap(({ domain }) => (domain ? [domain] : []));
  const [open, absent] = [partsWith(box, 'open'), partsWith(box, 'absent')];
  const leaving = [
    open.length && `${listed(open)} left open for later`,
    absent.length && `${listed(absent)} left out`,
  ].filter((each) => each !== 0);
  const start = `Set up a box${leaving.length ? `, with ${leaving.join(' and ')}` : ''}`;
  if (domains.length === 0 || !box.combinations) return `${start}.`;
  const variables = counting({ value: BigInt(domains.length) }, 'variable');
  return `${start}: ${variables}, one for each side to be found, and ${counting(box.combinations, 'box', 'boxes')} for brute force to try.`;
}

function restriction(step: Extract<Step, { kind: 'restrict' }>): string {
  const { box, side, cause, before } = step;
  const { part, where, domain = [] } = at(box.sides, side);
  const constraint =
    typeof cause === 'string'
      ? `end in the goal’s face, ${faceLabel(step, where) ?? brief(cause)}`
      : `agree with ${sideName(at(box.sides, cause).part)} where they meet`;
  const start = `${capitalised(sideName(part))} must ${constraint}`;
  if (domain.length === 0) return `Dead end. ${start}, and nothing that is left for it does.`;
  return `${start}, so it falls from ${domainInWords(before)} to ${domainInWords(domain)}.`;
}

const nested = (depth: number): string =>
  depth === 1 ? 'with no box inside another' : `with boxes nested up to ${depth} deep`;

/** One plain sentence, or two short ones, for a reader who does not know the algorithm. */
export function sentenceOf(step: Step): string {
  const goal = goalName(step.goal?.route);
  if ('words' in step) return step.words;
  switch (step.kind) {
    case 'method':
      return (step.isForFace ? FOR_A_FACE : '') + (step.round ? ROUNDS[step.round] : '') + STARTS[step.method];
    case 'method-ended':
      return (step.isInRound && ENDS_IN_A_ROUND[step.method]) || ENDS[step.method];
    case 'split':
      return step.text
        ? `${step.cell} can be contorted to fit: ${step.text}.`
        : `The faces leave no way to contort ${step.cell} to fit.`;
    case 'expand':
      return `For this boundary, look for boxes with ${['no side', 'one side', 'two sides'][step.open]} left open as a subgoal.`;
    case 'assembled':
      return `Every side of a box for this boundary is known, so it is filled by ${brief(step.text)}.`;
    case 'box-plan':
    case 'box-side':
    case 'box-open':
    case 'box-lid':
      return boxSentence(step);
    case 'contort':
    case 'same-cell':
    case 'unfold':
    case 'narrow':
    case 'contorted':
      return contortionSentence(step);
    case 'deepen':
      return `Look for an open box whose lid is the goal, ${nested(step.depth)}.`;
    case 'subgoal':
      return `${capitalised(goal)} was left open, so it becomes a subgoal, with the boundary that its neighbours give it.`;
    case 'exhausted':
      return `There is nothing more to try for ${goal} ${nested(step.depth)}.`;
    case 'known-to-fail':
      return 'This very boundary has failed before, so it is not tried again.';
    case 'natural-filler':
      return `The boundary of ${goal} is already that of a box, so its inside fills it. Such a natural filler needs no search: here it is ${step.label}.`;
    case 'csp':
      return opening(step.box);
    case 'natural-side':
      return `Over ${sideName(at(step.box.sides, step.side).part)} the goal has the lid of another box, so that box’s inside, its natural filler, is the side.`;
    case 'restrict':
      return restriction(step);
    case 'choose':
      return `Choose ${brief(step.text)} for ${sideName(at(step.box.sides, step.side).part)}.`;
    case 'backtrack':
      return `That led nowhere, so take back ${brief(step.text)} from ${sideName(at(step.box.sides, step.side).part)}.`;
    case 'box': {
      const open = partsWith(step.box, 'open');
      return open.length
        ? `The sides that were chosen all agree. That leaves ${listed(open)} to fill.`
        : 'Every side is chosen, and they all agree.';
    }
    case 'lid':
      return `The box is complete, so its lid fills ${goal}.`;
    case 'place':
    case 'close':
      return buildSentence(step);
    case 'answer':
      return `${step.isBox ? 'This is the whole box. ' : ''}The answer is ${step.text}.`;
  }
}
