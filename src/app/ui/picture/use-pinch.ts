import { useEffect, type RefObject } from 'react';
import { getState, setView } from '../../state/store.js';

export const zoomBy = (factor: number): void =>
  setView({ zoom: Math.min(3, Math.max(0.5, getState().view.zoom * factor)) });

/** A browser reports a pinch of this many pixels for each factor of e. */
const PIXELS_OF_A_PINCH = 100;
/** A notch of a mouse wheel with Ctrl held down looks like a very large pinch. */
const MAX_PINCH = 25;

/**
 * A pinch on a trackpad zooms the picture and not the page. Safari sends gesture events for it, and other browsers send
 * a wheel event with Ctrl. React listens to wheels passively, and so could not keep one from the page.
 */
export function usePinch(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { passive: false, signal: listening.signal };
    const onWheel = (event: WheelEvent) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoomBy(Math.exp(-Math.max(-MAX_PINCH, Math.min(MAX_PINCH, event.deltaY)) / PIXELS_OF_A_PINCH));
    };
    let before = 1;
    const onGesture = (event: Event) => {
      // On a touch screen the same pinch also comes as two pointers.
      if (navigator.maxTouchPoints || !('scale' in event) || typeof event.scale !== 'number') return;
      event.preventDefault();
      if (event.type === 'gesturechange') zoomBy(event.scale / before);
      before = event.scale;
    };
    ref.current?.addEventListener('wheel', onWheel, options);
    for (const type of ['gesturestart', 'gesturechange']) ref.current?.addEventListener(type, onGesture, options);
    return () => listening.abort();
  }, [ref]);
}
