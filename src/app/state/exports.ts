import { asAgda } from '../../engine/write-up.js';
import { partsAndArguments } from '../../kernel/terms/instance.js';
import type { Goal, Problem } from '../../kernel/terms/problem.js';
import { headsWithin, type Definition, type Term } from '../../kernel/terms/term.js';
import { definitionLayout, termLayout } from '../../syntax/cube/print.js';
import { joinParagraphs, renderMarked, tagged, type MarkedText } from '../../syntax/layout.js';
import { shareFragment } from '../persistence/share-link.js';
import { fingerprintsOf, resultsOf } from './answers.js';
import type { State } from './store.js';
import { positionOf, timelineOf } from './timeline.js';

export function agdaModule(state: State): MarkedText {
  const { answered, reports } = resultsOf(state);
  return asAgda(answered, reports, state.preferences);
}

/** The definitions that the solver made for a proof and the user's problem does not have, in order. */
export function helpersOf({ items }: Problem, proof: Term): Definition[] {
  const written = new Set(items.map(({ name }) => name));
  return [...headsWithin([proof], undefined, partsAndArguments)].flatMap((head) =>
    head.kind === 'definition' && !head.notation && !written.has(head.name) ? [head] : [],
  );
}

/** A proof in .cube syntax, after its helpers. */
export function proofText(problem: Problem, { proof, dims }: Goal, tag: string, width: number): MarkedText {
  if (!proof) return joinParagraphs([]);
  const helpers = helpersOf(problem, proof).map(definitionLayout);
  return joinParagraphs(
    [...helpers, tagged(tag, termLayout(proof, dims))].map((layout) => renderMarked(layout, width)),
  );
}

export function shareLink(state: State): string {
  const { source, name, selected, view, stepping, document } = state;
  const { reports } = resultsOf(state);
  // The Agda text is the longest part of an answer, and the page writes it afresh.
  const answers = fingerprintsOf(document).flatMap((fingerprint, goal) => {
    const report = reports[goal];
    return report?.status === 'solved' ? [[fingerprint, { ...report, agda: '' }] as const] : [];
  });
  // Until the theory is settled there is no step to point at.
  const step = stepping?.theory && {
    method: stepping.method,
    showsAll: timelineOf(stepping).isWhole,
    position: positionOf(stepping),
    theory: stepping.theory,
  };
  return (
    location.origin +
    location.pathname +
    shareFragment({ source, name, selected, view, step, answers: Object.fromEntries(answers) })
  );
}
