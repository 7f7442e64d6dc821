import { printAnswer } from '../../agda/print/print-answer.js';
import { goalsToRestate } from '../../engine/write-up.js';
import { goalsOf, type Goal } from '../../kernel/terms/problem.js';
import { asLatex } from '../../syntax/latex/formula.js';
import { goalNumber, resultsOf } from '../state/answers.js';
import { agdaModule, helpersOf, proofText, shareLink } from '../state/exports.js';
import { selectedForHole } from '../state/for-hole.js';
import { getState, notify, type State } from '../state/store.js';
import type { Action } from './action.js';
import { toClipboard } from './transfer.js';

/** In characters. A line of LaTeX must fit the text of an article. */
const WIDTHS = { cube: 100, latex: 64 };

function provedGoal(state: State): Goal | undefined {
  const { answered } = resultsOf(state);
  const goal = goalsOf(answered.problem)[goalNumber(state.document, state.selected)];
  return goal && answered.proved.has(goal) ? goal : undefined;
}

/** The link goes last, so that a term can still be pasted straight after an `=`. */
function copy(text: string, comment: '--' | '%', format: string): void {
  const state = getState();
  const linked = () => `${text.trimEnd()}\n${comment} Open in Kanvas: ${shareLink(state)}\n`;
  void toClipboard(state.preferences.linksBack ? linked() : text, `Copied as ${format}.`);
}

const copyingTerm = (name: string, copyFrom: (state: State, goal: Goal) => void): Action => ({
  name,
  group: 'Export',
  isEnabled: (state) => !!provedGoal(state),
  run: () => {
    const goal = provedGoal(getState());
    if (goal) copyFrom(getState(), goal);
  },
});

const cubeText = ({ document }: State, goal: Goal, width: number): string =>
  proofText(document.problem, goal, goal.name, width).text;

export const COPY_ACTIONS = {
  copy: {
    name: 'Copy the Agda module',
    group: 'Export',
    keys: ['Alt+C'],
    isEnabled: (state) => resultsOf(state).proved.includes(true),
    run: () => copy(agdaModule(getState()).text, '--', 'an Agda module'),
  },
  copyAgdaTerm: copyingTerm('Copy the term as Agda', (state, goal) => {
    const forHole = selectedForHole(state);
    if (forHole)
      return 'text' in forHole ? copy(forHole.text, '--', 'a term for your hole') : notify(forHole.refusal, true);
    if (!goal.proof) return;
    const helpers = helpersOf(state.document.problem, goal.proof);
    const [{ answered, reports }, { preferences }] = [resultsOf(state), state];
    const withLemmas = goalsToRestate(answered, reports, preferences).has(goal);
    const term = printAnswer(answered.problem, goal, helpers, goal.proof, preferences.format, withLemmas);
    copy(term, '--', 'an Agda term');
  }),
  copyCubeTerm: copyingTerm('Copy the term as .cube text', (state, goal) =>
    copy(cubeText(state, goal, WIDTHS.cube), '--', '.cube text'),
  ),
  copyLatex: copyingTerm('Copy the term as LaTeX', (state, goal) =>
    copy(asLatex(cubeText(state, goal, WIDTHS.latex)), '%', 'LaTeX'),
  ),
} satisfies Record<string, Action>;
