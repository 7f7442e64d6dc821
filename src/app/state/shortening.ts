import type { GoalReport } from '../../engine/report.js';
import { tokenize, type Token } from '../../syntax/cube/tokens.js';
import { cached } from '../../util/collections.js';
import type { SolveRequest } from '../../worker/messages.js';
import { fileAnswer, fingerprintsOf, goalNumber } from './answers.js';
import { showPicture } from './pointing.js';
import { getState, notify, type State } from './store.js';
import { shortener } from './workers.js';

/** A proof with no more fillers than this can be read as it is. */
const FILLERS_OF_A_SHORT_PROOF = 6;

const fillerCounts = new WeakMap<GoalReport, number>();

/** As many as the reader sees written out. */
export function fillersIn(report: GoalReport | undefined): number {
  if (report?.status !== 'solved') return 0;
  const hasBox = ({ text }: Token) => text === 'hcomp' || text === 'fill';
  return cached(fillerCounts, report, () => tokenize([...report.defs, report.term].join(' ')).filter(hasBox).length);
}

export const tellShortened = (longer: GoalReport | undefined, shorter: GoalReport): void =>
  notify(`Shortened from ${fillersIn(longer)} fillers to ${fillersIn(shorter)}.`);

/** Someone who has gone into a proof, or is stepping through it, would lose their place if it changed. */
const isBeingStudied = ({ stepping, view }: State): boolean =>
  !!stepping || view.route.length > 0 || view.moment !== undefined;

/** A long proof is on show at once. Another worker then looks for a shorter one, which takes its place. */
export function shortenAfterwards(request: SolveRequest, goal: number, fingerprint: string, first: GoalReport): void {
  if (request.method !== 'auto' || first.method === 'sketch' || fillersIn(first) <= FILLERS_OF_A_SHORT_PROOF) return;
  shortener.send({ ...request, goals: [goal], effort: 'afterwards' }, (reply) => {
    if (reply.kind !== 'report' || reply.report.status !== 'solved') return;
    const [state, { report }] = [getState(), reply];
    const isCurrent = state.answers[fingerprint] === first && fingerprintsOf(state.document).includes(fingerprint);
    if (!isCurrent || fillersIn(report) >= fillersIn(first) || isBeingStudied(state)) return;
    fileAnswer(fingerprint, report);
    tellShortened(first, report);
    const isOnStage = fingerprintsOf(state.document)[goalNumber(state.document, state.selected)] === fingerprint;
    if (isOnStage && state.view.showing === 'proof' && !state.face) showPicture('proof');
  });
}
