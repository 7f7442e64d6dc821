import type { Answered } from '../../engine/answered.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import { readingDocument, type CubeDocument } from '../../syntax/cube/document.js';
import { resultsOf } from './answers.js';
import { getState, setState, store, type State } from './store.js';

/** The page reads for this long, and then lets the browser paint and take input. It is about one frame. */
const MS_AT_A_TIME = 12;

const aMoment = () => new Promise((resolve) => setTimeout(resolve));

/** Terms cannot cross from a worker, so the page needs its own reading of the text. */
async function readBitByBit(source: string, signal: AbortSignal): Promise<CubeDocument> {
  const reading = readingDocument(source);
  for (let until = 0; ;) {
    if (performance.now() > until) {
      await aMoment();
      signal.throwIfAborted();
      until = performance.now() + MS_AT_A_TIME;
    }
    const step = reading.next();
    if (step.done) return step.value;
  }
}

function verdictsOn(source: string, signal: AbortSignal): Promise<readonly boolean[]> {
  const worker = new Worker(new URL('../../worker/checker.ts', import.meta.url), { type: 'module' });
  return new Promise<readonly boolean[]>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<readonly boolean[]>) => resolve(data);
    worker.onerror = signal.onabort = (event: Event) => {
      event.preventDefault();
      reject(new Error('The proofs were not checked.'));
    };
    worker.postMessage(source);
  }).finally(() => worker.terminate());
}

async function checkedAside(source: string, signal: AbortSignal): Promise<Answered> {
  const [verdicts, document] = await Promise.all([verdictsOn(source, signal), readBitByBit(source, signal)]);
  return { ...document, proved: new Set(goalsOf(document.problem).filter((_, goal) => verdicts[goal])) };
}

/** Has a worker check each text that `resultsOf` finds too large to check on the spot. */
export function checkLargeAnswers(): void {
  let inHand: { source: string; job: AbortController } | undefined;
  const look = (state: State) => {
    // The text would be out of date before it was checked.
    const source = state.isTyping ? undefined : resultsOf(state).unchecked;
    if (source === inHand?.source) return;
    inHand?.job.abort();
    inHand = source === undefined ? undefined : { source, job: new AbortController() };
    if (!inHand) return;
    const { source: text, job } = inHand;
    // If it fails, as it does when an answer no longer makes sense, the page goes through the answers itself.
    void checkedAside(text, job.signal)
      .catch(() => undefined)
      .then((answered) => job.signal.aborted || setState({ checkedAside: { source: text, answered } }));
  };
  store.subscribe(look);
  look(getState());
}
