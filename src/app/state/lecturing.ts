import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { closeFace } from './sketching.js';

const lecture = createStore(() => ({ isOn: false, showsTerm: false, isByHand: false }));

/** What stands beside the picture. */
export type LecturePane = 'showsTerm' | 'isByHand';

export const hasPane = (pane: LecturePane): boolean => lecture.getState()[pane];

export const useHasPane = (pane: LecturePane): boolean => useStore(lecture, (state) => state[pane]);

export const setPane = (pane: LecturePane, isShown: boolean): void => lecture.setState({ [pane]: isShown });

export const isLecturing = (): boolean => lecture.getState().isOn;

export const useIsLecturing = (): boolean => useStore(lecture, ({ isOn }) => isOn);

// In full screen the browser keeps Escape to itself, so this is the only sign of it.
function onFullScreenChange(): void {
  if (!document.fullscreenElement) leaveLecture();
}

export function startLecture(): void {
  closeFace();
  lecture.setState({ isOn: true });
  document.addEventListener('fullscreenchange', onFullScreenChange);
  // Where full screen is refused, the lecture fills the window.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

export function leaveLecture(): void {
  closeFace();
  lecture.setState({ isOn: false });
  document.removeEventListener('fullscreenchange', onFullScreenChange);
  if (document.fullscreenElement) void document.exitFullscreen();
}
