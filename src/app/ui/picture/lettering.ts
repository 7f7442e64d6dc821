import type { Size } from '../../../figure/camera.js';
import { ADVANCE } from '../../../figure/drawing.js';
import type { Caption, Figure } from '../../../figure/figure.js';
import { showBriefly, showTerm } from '../../../syntax/cube/print.js';
import type { DimNames } from '../../../syntax/formula.js';
import { cached } from '../../../util/collections.js';

/** The size of a title, for text of size 1. */
export const TITLE_SIZE = 0.76;

/** The most characters in a label: along an edge, among others around a solid, and on top of what it names. */
const LENGTHS = { along: 34, around: 22, upon: 15 };

/** A label to the left or right that would take more of the width than this is stood on end. */
const WIDEST_SHARE = 0.13;

interface SetLabel extends Size {
  readonly text: string;
  readonly isUpright: boolean;
}

const isBeside = ({ away, kind }: Caption): boolean =>
  !!away && kind !== 'corner' && Math.abs(away[0]) > Math.abs(away[1]);

/** Writes out a figure's captions for a viewport. The font is monospaced, so their sizes are known without measuring. */
export class Lettering {
  readonly fontSize: number;
  private readonly isSolid: boolean;
  private readonly known = new Map<Caption, SetLabel>();

  constructor(
    private readonly figure: Figure,
    private readonly names: DimNames,
    private readonly viewport: Size,
    magnification = 1,
  ) {
    this.fontSize = Math.round(magnification * Math.max(12, Math.min(24, viewport.width / 38, viewport.height / 34)));
    this.isSolid = figure.kind === 'cube' || figure.kind === 'cube in cube';
  }

  set(caption: Caption): SetLabel {
    return cached(this.known, caption, () => {
      const { fontSize, viewport, isSolid } = this;
      const { content, title, away } = caption;
      const wanted = isSolid ? LENGTHS.around : away ? LENGTHS.along : LENGTHS.upon;
      const length = Math.min(wanted, Math.floor(Math.min(viewport.width, viewport.height) / fontSize));
      const share = Math.floor(length / content.filter((piece) => typeof piece !== 'string').length);
      const text = content
        .map((piece) => (typeof piece === 'string' ? piece : showBriefly(piece, this.names, share)))
        .join('');
      const characters = Math.max(Array.from(text).length, TITLE_SIZE * (title?.length ?? 0));
      const [long, short] = [
        Math.ceil((characters * ADVANCE + 0.9) * fontSize),
        Math.ceil(fontSize * (title ? 2.55 : 1.6)),
      ];
      const isUpright =
        !isSolid && this.figure.axes.length > 1 && isBeside(caption) && long > WIDEST_SHARE * viewport.width;
      return { text, isUpright, width: isUpright ? short : long, height: isUpright ? long : short };
    });
  }

  whole({ content }: Caption): string {
    return content.map((piece) => (typeof piece === 'string' ? piece : showTerm(piece, this.names))).join('');
  }

  /** The margins that the labels need. Those of a solid find room in the corners that its outline leaves. */
  room(): Size {
    const { fontSize } = this;
    if (this.isSolid)
      return this.figure.kind === 'cube'
        ? { width: 2.5 * fontSize, height: 2.2 * fontSize }
        : { width: 5 * fontSize, height: 3.4 * fontSize };
    const widths = this.figure.captions.filter(isBeside).map((caption) => this.set(caption).width);
    return { width: Math.max(3 * fontSize, ...widths) + 2.2 * fontSize, height: 4.6 * fontSize };
  }
}
