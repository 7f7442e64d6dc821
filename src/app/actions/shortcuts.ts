import { isLecturing } from '../state/lecturing.js';
import { closeFace } from '../state/sketching.js';
import { getState } from '../state/store.js';
import type { Action } from './action.js';
import { ALL_ACTIONS, isEnabled } from './actions.js';
import { LECTURE_ACTIONS } from './lecture-actions.js';

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

const ARROWS: Partial<Record<string, string>> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

export const showKeys = ({ keys }: Action): string | undefined =>
  keys?.[0]?.replace('Mod+', IS_MAC ? '⌘' : 'Ctrl+').replace('Alt+', IS_MAC ? '⌥' : 'Alt+');

function chordOf(event: KeyboardEvent): string {
  // With Alt, a Mac types another character, so the key is known by its place.
  const placed = event.altKey ? /^Key(.)$/.exec(event.code)?.[1] : undefined;
  const key = placed ?? ARROWS[event.key] ?? (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  const isMod = IS_MAC ? event.metaKey : event.ctrlKey;
  return [isMod && 'Mod', event.altKey && 'Alt', isMod && event.shiftKey && 'Shift', key].filter(Boolean).join('+');
}

/** Whether the key belongs to the text field that has the focus. The source editor shares the workbench's undo. */
function isTyping({ target }: KeyboardEvent, chord: string): boolean {
  const field = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement ? target : undefined;
  if (field?.type === 'range') return /^([←→↑↓]|Home|End)$/.test(chord);
  const isEditor = target instanceof HTMLElement && target.isContentEditable;
  if (!field && !isEditor) return false;
  if (/^Mod\+(Shift\+)?[ZY]$/.test(chord)) return !!field?.value || (isEditor && !!target.closest('.answer-editor'));
  return /^(.|Home|End)$/u.test(chord) || (isEditor && chord.startsWith('Alt+') && (IS_MAC || /[↑↓]/.test(chord)));
}

/** In a lecture its own keys come before the stepper's, and no stray key edits a document that is out of sight. */
function actionsOnKeys(): readonly Action[] {
  if (!isLecturing()) return ALL_ACTIONS;
  return [
    ...Object.values(LECTURE_ACTIONS),
    ...ALL_ACTIONS.filter(({ group }) => group !== 'Editing' && group !== 'Faces'),
  ];
}

export function listenForShortcuts(): void {
  const onKey = (event: KeyboardEvent) => {
    const state = getState();
    const isInPopup = event.target instanceof Element && event.target.closest('.menu, .dialog');
    // Chrome's autofill sends keydown events with no key.
    if (state.dialog || isInPopup || !event.key || event.isComposing) return;
    const chord = chordOf(event);
    if (chord === 'Escape' && !isLecturing()) return closeFace();
    const bound = actionsOnKeys().filter(({ keys }) => keys?.includes(chord));
    const action = bound.find((each) => isEnabled(each, state));
    // A chord of ours is kept from the browser even when it does nothing; a plain key is not.
    if (!(action ?? (chord.includes('+') && bound[0])) || isTyping(event, chord)) return;
    event.preventDefault();
    event.stopPropagation();
    action?.run();
  };
  addEventListener('keydown', onKey, { capture: true });
}
