import { looksLikeAgda } from '../../agda/parse/detect.js';
import { getState, setState } from '../state/store.js';

// A text field turns every line end into one character, and faults are shown by their offsets.
export const offerAgda = (text: string): void => setState({ dialog: 'agda', agda: text.replace(/\r\n?/g, '\n') });

/** Agda that is pasted anywhere is offered as goals, unless it lands in a comment of the source or in an answer. */
export function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const line = getSelection()?.anchorNode?.parentElement?.closest('.cm-line')?.textContent;
  const isAnswer = event.target instanceof Element && event.target.closest('.answer-editor');
  if (getState().dialog || isAnswer || line?.includes('--') || !looksLikeAgda(text)) return;
  event.preventDefault();
  event.stopPropagation();
  offerAgda(text);
}
