import { proofForHole } from '../../engine/agda/proof-for-hole.js';
import { keepsItsBoxes } from '../../engine/write-up.js';
import { goalNumber, resultsOf, selectedReport } from './answers.js';
import type { State } from './store.js';

export const isFromAgda = ({ document }: State): boolean => !!document.agda;

/** Whether the selected proof may be written with lemmas. One that the user built keeps its boxes. */
export const hasChoiceOfStyle = (state: State): boolean =>
  !keepsItsBoxes(selectedReport(state)) && state.document.problem.theory === 'demorgan';

export const isWrittenInBoxes = (state: State): boolean => state.preferences.boxes || !hasChoiceOfStyle(state);

/** The selected proof as it can stand in its Agda hole. One line suits a hole at any indentation. */
export const selectedForHole = (state: State) =>
  proofForHole(
    resultsOf(state).answered,
    goalNumber(state.document, state.selected),
    Infinity,
    isWrittenInBoxes(state),
  );
