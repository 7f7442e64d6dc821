import { useLayoutEffect } from 'react';
import type { Drawing } from '../../figure/drawing.js';

export type Exportable = 'picture' | 'PPM';

// A drawing depends on the size of its panel and on state that the store does not hold, so its component offers it.
const onShow = new Map<Exportable, () => Drawing>();

/** Offers what a component shows for export, for as long as it shows it. */
export function useExhibit(exhibit: Exportable, draw: () => Drawing): void {
  useLayoutEffect(() => {
    onShow.set(exhibit, draw);
    return () => void onShow.delete(exhibit);
  });
}

export const isOnShow = (exhibit: Exportable): boolean => onShow.has(exhibit);

export const drawingOf = (exhibit: Exportable): Drawing | undefined => onShow.get(exhibit)?.();

/** Drawings of one size, to be shown in turn for `delay` milliseconds each. */
export interface Animation {
  readonly length: number;
  readonly delay: number;
  readonly drawingAt: (index: number) => Drawing;
}

/** Each gives nothing if the film is taken off the stage before its frames are painted. */
export interface FilmOnShow {
  readonly strip: () => Promise<Drawing | undefined>;
  readonly animation: () => Promise<Animation | undefined>;
}

let film: FilmOnShow | undefined;

export function useFilmExhibit(offered: FilmOnShow | undefined): void {
  useLayoutEffect(() => {
    film = offered;
    return () => void (film = undefined);
  });
}

export const filmToExport = (): FilmOnShow | undefined => film;
