import type { Drawing } from '../../figure/drawing.js';
import { asSvg } from '../../figure/svg.js';
import { asTikz, mayExhaustTex } from '../../figure/tikz.js';
import { typewritten } from '../../syntax/latex/characters.js';
import { getState, notify } from '../state/store.js';
import type { Action } from './action.js';
import { drawingOf, isOnShow, type Exportable } from './on-show.js';
import { asPng } from './png.js';
import { download, toClipboard } from './transfer.js';

function tikzOf(drawing: Drawing): string {
  if (mayExhaustTex(drawing))
    notify('This may be too large for pdfLaTeX’s memory. If so, use the SVG or the PNG.', true);
  return asTikz(drawing, typewritten);
}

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
  const save = (ending: string, content: string | Blob) =>
    download(`${getState().name}${exhibit === 'PPM' ? ' PPM' : ''}.${ending}`, content);
  return [
    action('Download', 'SVG', (drawing) => save('svg', new Blob([asSvg(drawing)], { type: 'image/svg+xml' }))),
    action('Download', 'PNG', async (drawing) => {
      const image = await asPng(drawing);
      if (image) save('png', image);
      else notify('The browser could not make a PNG of this. Download it as SVG instead.');
    }),
    action('Download', 'TikZ', (drawing) => save('tex', new Blob([tikzOf(drawing)], { type: 'text/x-tex' }))),
    action('Copy', 'TikZ', (drawing) => toClipboard(tikzOf(drawing), 'Copied as TikZ.')),
  ];
}

export const EXPORT_ACTIONS: Record<Exportable, readonly Action[]> = {
  picture: actionsFor('picture'),
  PPM: actionsFor('PPM'),
};
