import { proofForHole } from '../../engine/agda/proof-for-hole.js';
import { goalNumber, resultsOf } from './answers.js';
import type { State } from './store.js';

export const isFromAgda = ({ document }: State): boolean => !!document.agda;

/** The selected proof as it can stand in its Agda hole. One line suits a hole at any indentation. */
export const selectedForHole = (state: State) =>
  proofForHole(
    resultsOf(state).answered,
    goalNumber(state.document, state.selected),
    Infinity,
    state.preferences.boxes,
  );
