import type { Drawing } from '../../figure/drawing.js';
import { asSvg } from '../../figure/svg.js';
import { asTikz, mayExhaustTex } from '../../figure/tikz.js';
import { typewritten } from '../../syntax/latex/characters.js';
import { getState, notify } from '../state/store.js';
import type { Action } from './action.js';
import { asGif } from './gif.js';
import { drawingOf, filmToExport, isOnShow, type Animation, type Exportable, type FilmOnShow } from './on-show.js';
import { asPng } from './png.js';
import { download, toClipboard } from './transfer.js';

function tikzOf(drawing: Drawing): string {
  if (mayExhaustTex(drawing))
    notify('This may be too large for pdfLaTeX’s memory. If so, use the SVG or the PNG.', true);
  return asTikz(drawing, typewritten);
}

const DOWNLOADS: Record<string, (name: string, drawing: Drawing) => unknown> = {
  SVG: (name, drawing) => download(`${name}.svg`, new Blob([asSvg(drawing)], { type: 'image/svg+xml' })),
  PNG: async (name, drawing) => {
    const image = await asPng(drawing);
    if (image) download(`${name}.png`, image);
    else notify('The browser could not make a PNG of this. Download it as SVG instead.');
  },
  TikZ: (name, drawing) => download(`${name}.tex`, new Blob([tikzOf(drawing)], { type: 'text/x-tex' })),
};

function actionsFor(exhibit: Exportable): Action[] {
  const action = (verb: string, format: string, send: (drawing: Drawing) => unknown): Action => ({
    name: `${verb} the ${exhibit} as ${format}`,
    group: 'Export',
    isEnabled: () => isOnShow(exhibit),
    run: () => {
      const drawing = drawingOf(exhibit);
      if (drawing) send(drawing);
    },
  });
  const name = () => `${getState().name}${exhibit === 'PPM' ? ' PPM' : ''}`;
  return [
    ...Object.entries(DOWNLOADS).map(([format, save]) =>
      action('Download', format, (drawing) => save(name(), drawing)),
    ),
    action('Copy', 'TikZ', (drawing) => toClipboard(tikzOf(drawing), 'Copied as TikZ.')),
  ];
}

export const EXPORT_ACTIONS: Record<Exportable, readonly Action[]> = {
  picture: actionsFor('picture'),
  PPM: actionsFor('PPM'),
};

function filmAction<T>(
  name: string,
  take: (film: FilmOnShow) => Promise<T | undefined>,
  save: (name: string, taken: T) => unknown,
): Action {
  const run = async () => {
    const [film, fileName] = [filmToExport(), getState().name];
    const taken = film && (await take(film));
    if (taken) await save(fileName, taken);
    else notify('The film changed before it was painted, so nothing was exported.');
  };
  const onFailure = (error: unknown) =>
    notify(`The film could not be exported: ${error instanceof Error ? error.message : String(error)}`, true);
  return { name, group: 'Export', isEnabled: () => !!filmToExport(), run: () => void run().catch(onFailure) };
}

async function saveGif(name: string, animation: Animation): Promise<void> {
  notify('Making the GIF. This takes a few seconds.');
  download(`${name}.gif`, await asGif(animation));
}

export const FILM_ACTIONS: readonly Action[] = [
  filmAction('Download the film as GIF', (film) => film.animation(), saveGif),
  ...Object.entries(DOWNLOADS).map(([format, save]) =>
    filmAction(
      `Download a strip of frames as ${format}`,
      (film) => film.strip(),
      (name, drawing) => save(`${name} frames`, drawing),
    ),
  ),
];
