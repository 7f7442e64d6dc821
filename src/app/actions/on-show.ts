import { useLayoutEffect } from 'react';
import type { Drawing } from '../../figure/drawing.js';

export type Exhibit = 'picture' | 'PPM';

// A drawing depends on the size of its panel and on state that the store does not hold, so its component offers it.
const onShow = new Map<Exhibit, () => Drawing>();

/** Offers what a component shows for export, for as long as it shows it. */
export function useExhibit(exhibit: Exhibit, draw: () => Drawing): void {
  useLayoutEffect(() => {
    onShow.set(exhibit, draw);
    return () => void onShow.delete(exhibit);
  });
}

export const isOnShow = (exhibit: Exhibit): boolean => onShow.has(exhibit);

export const drawingOf = (exhibit: Exhibit): Drawing | undefined => onShow.get(exhibit)?.();
