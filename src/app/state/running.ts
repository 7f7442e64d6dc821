import type { Reply, Request } from '../../worker/messages.js';
import { getState, setState } from './store.js';
import { solver } from './workers.js';

/** Told why, if the run in hand ends before its time. */
let onCutShort: ((reason: string, ms: number) => void) | undefined;

function finish(failure?: string): void {
  const [tell, ms] = [onCutShort, getState().running?.progress?.ms ?? 0];
  onCutShort = undefined;
  if (failure) tell?.(failure, ms);
  setState({ running: undefined });
}

/** Ends the run in hand, if there is one, and records nothing about it. */
export function cancel(): void {
  if (!getState().running) return;
  solver.cancel();
  finish();
}

export function stop(): void {
  const { running } = getState();
  if (!running) return;
  solver.cancel();
  finish(`Stopped after ${((running.progress?.ms ?? 0) / 1000).toFixed(1)} s.`);
}

/** There is one run at a time, whether it solves goals or records a search. */
export function run(
  goal: string,
  request: Request,
  onReply: (reply: Reply) => void,
  cutShort: typeof onCutShort,
): void {
  stop();
  onCutShort = cutShort;
  setState({ running: { goal } });
  solver.send(request, (reply) => {
    if (reply.kind === 'progress') setState({ running: { goal: reply.progress.goal, progress: reply.progress } });
    else if (reply.kind === 'done') finish();
    else if (reply.kind === 'failed') finish(`The solver crashed: ${reply.message}. A new one is ready.`);
    else onReply(reply);
  });
}
