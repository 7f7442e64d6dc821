import { goalsOf } from '../../kernel/problem.js';
import { headsWithin } from '../../kernel/term.js';
import { asAgda } from '../../library/write-up.js';
import { definitionLayout, termLayout } from '../../syntax/cube/print.js';
import { joinParagraphs, renderMarked, tagged, type MarkedText } from '../../syntax/layout.js';
import { goalNumber, resultsOf } from './answers.js';
import { shareFragment } from './share-link.js';
import type { State } from './store.js';

export function agdaModule(state: State, width?: number): MarkedText {
  const { answered, reports } = resultsOf(state);
  return asAgda(answered, reports, state.preferences.format, width);
}

/** The selected goal's proof in .cube syntax, after the helpers that the solver made for it. */
export function proofText(state: State, width: number): MarkedText {
  const number = goalNumber(state.document, state.selected);
  const goal = goalsOf(resultsOf(state).answered.problem)[number];
  if (!goal?.proof) return joinParagraphs([]);
  const written = new Set(state.document.problem.items.map(({ name }) => name));
  const helpers = [...headsWithin([goal.proof])].flatMap((head) =>
    head.kind === 'definition' && !head.notation && !written.has(head.name) ? [definitionLayout(head)] : [],
  );
  const proof = tagged(`${number}`, termLayout(goal.proof, goal.dims));
  return joinParagraphs([...helpers, proof].map((layout) => renderMarked(layout, width)));
}

export const shareLink = ({ source, name, selected, view }: State): string =>
  location.origin + location.pathname + shareFragment({ source, name, selected, view });
