import { levelIn, outlineOf, viewIn } from '../../stepping/pages.js';
import type { ProofPiece } from '../../stepping/states.js';
import { viewOf, type Step, type StepView } from '../../stepping/step.js';
import { rememberLast } from './memo.js';
import type { Stepping } from './stepping-state.js';
import { updateStepping } from './stepping.js';
import { getState, type State } from './store.js';

/** The steps that are being played: the whole search or the path to the answer, and then the building of the answer. */
export interface Timeline {
  readonly length: number;
  readonly isWhole: boolean;
  at(position: number): Step | undefined;
  /** The level and view of a step, which are known without unpacking it. */
  outline(position: number): number;
}

const timelineFor = rememberLast(
  (recording: Stepping['recording'], recorded: number, answer: Stepping['answer'], showsAll: boolean): Timeline => {
    const isWhole = showsAll || !answer;
    const packed = isWhole ? recorded : 0;
    const rest = [...(isWhole ? [] : answer.path), ...(answer?.build ?? [])];
    const outlines = rest.map(outlineOf);
    return {
      length: packed + rest.length,
      isWhole,
      at: (position) => (position < packed ? recording.at(position) : rest[position - packed]),
      outline: (position) => (position < packed ? recording.outline[position] : outlines[position - packed]) ?? 0,
    };
  },
);

export const timelineOf = ({ recording, recorded, answer, showsAll }: Stepping): Timeline =>
  timelineFor(recording, recorded, answer, showsAll);

/** A link may point past what has been recorded so far. */
export const positionOf = (stepping: Stepping): number =>
  Math.max(0, Math.min(stepping.position, timelineOf(stepping).length - 1));

const stepAt = rememberLast((timeline: Timeline, position: number) => timeline.at(position));

export const currentStep = ({ stepping }: State): Step | undefined =>
  stepping && stepAt(timelineOf(stepping), positionOf(stepping));

/** The tree can show any step, and the PPM view any step of a CSP. */
const canShow = (view: StepView, own: StepView): boolean =>
  view === own || view === 'tree' || (view === 'ppm' && own === 'csp');

export function currentView(state: State): StepView {
  const [step, pinned] = [currentStep(state), state.stepping?.pinned];
  const own = step ? viewOf(step) : 'tree';
  return pinned && canShow(pinned, own) ? pinned : own;
}

const withStepping =
  <Args extends unknown[]>(
    command: (stepping: Stepping, timeline: Timeline, position: number, ...args: Args) => void,
  ) =>
  (...args: Args): void => {
    const { stepping } = getState();
    if (stepping) command(stepping, timelineOf(stepping), positionOf(stepping), ...args);
  };

export const goTo = withStepping((_, { length }, __, position: number, isPlaying: boolean = false) => {
  const last = length - 1;
  updateStepping({ position: Math.max(0, Math.min(position, last)), isPlaying: isPlaying && position < last });
});

export const stepBy = withStepping((_, __, position, count: number) => goTo(position + count));

/** Skips what is nested inside this step. */
export const stepOver = withStepping((_, timeline, position) => {
  const level = levelIn(timeline.outline(position));
  let next = position + 1;
  while (next < timeline.length - 1 && levelIn(timeline.outline(next)) > level) next++;
  goTo(next);
});

/** Switches between the whole search and the path to the answer, and stays as near the same step as it can. */
export const showAll = withStepping(({ answer, recorded }, timeline, position, showsAll: boolean) => {
  if (!answer || showsAll === timeline.isWhole) return;
  const index = timeline.at(position)?.index;
  const fromEnd = timeline.length - position;
  const searched = showsAll ? recorded : answer.path.length;
  const near = showsAll ? index : answer.path.findLastIndex((step) => (step.index ?? 0) <= (index ?? 0));
  updateStepping({
    showsAll,
    position: index === undefined ? searched + answer.build.length - fromEnd : Math.max(0, near ?? 0),
  });
});

/** Takes the very next step of the search, even into an attempt that the path to the answer leaves out. */
export const stepInto = withStepping((_, timeline, position) => {
  const [here, next] = [timeline.at(position)?.index, timeline.at(position + 1)?.index];
  if (here !== undefined && next !== undefined && next !== here + 1) showAll(true);
  stepBy(1);
});

export const togglePlaying = withStepping(({ isPlaying }, { length }, position) => {
  if (isPlaying) goTo(position);
  else goTo(position === length - 1 ? 0 : position, true);
});

/** The nearest step that a view can show, looking forwards first. */
function nearestFor(view: StepView, timeline: Timeline, from: number): number | undefined {
  const fits = (position: number) => canShow(view, viewIn(timeline.outline(position)));
  for (let position = from; position < timeline.length; position++) if (fits(position)) return position;
  for (let position = from - 1; position >= 0; position--) if (fits(position)) return position;
  return undefined;
}

export const hasView = (stepping: Stepping, view: StepView): boolean =>
  nearestFor(view, timelineOf(stepping), 0) !== undefined;

export const showView = withStepping((_, timeline, position, view: StepView) => {
  updateStepping({ pinned: view, inspected: undefined });
  goTo(nearestFor(view, timeline, position) ?? position);
});

/** A node on the path to the answer is shown as it ends, with its box whole. Any other is shown as it starts. */
export const goToNode = withStepping(({ answer, recording }, timeline, _, node: number) => {
  updateStepping({ pinned: 'tree' });
  // A goal ends either in a lid of its own or in a natural filler just below it.
  const endsIt = (step: Step) =>
    step.node === node || (step.kind === 'natural-filler' && recording.nodes[step.node ?? -1]?.parent === node);
  const onPath = answer?.path.findLastIndex(endsIt) ?? -1;
  if (onPath >= 0 && !timeline.isWhole) return goTo(onPath);
  showAll(true);
  goTo(answer?.path[onPath]?.index ?? recording.nodes[node]?.start ?? 0);
});

export const goToPiece = withStepping(({ answer }, { length }, _, piece: ProofPiece) => {
  const build = answer?.build ?? [];
  goTo(length - build.length + build.findIndex((step) => 'piece' in step && step.piece === piece));
});

/** Goes to the first of the steps that the path to the answer leaves out before this one. */
export const showSkipped = withStepping((_, timeline, position) => {
  const first = (timeline.at(position - 1)?.index ?? -1) + 1;
  showAll(true);
  goTo(first);
});
