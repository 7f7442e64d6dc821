import { varies } from '../../../cubical/varying.js';
import type { Size } from '../../../figure/camera.js';
import { ADVANCE } from '../../../figure/drawing.js';
import type { Caption, Figure } from '../../../figure/figure.js';
import type { Rectangle } from '../../../figure/labels.js';
import type { Namer } from '../../../interactive/term-names.js';
import { simplify } from '../../../kernel/terms/reduce.js';
import type { DimNames } from '../../../syntax/formula.js';
import { cached } from '../../../util/collections.js';

/** The size of a title, for text of size 1. */
export const TITLE_SIZE = 0.76;
export const LINE_HEIGHT = 1.2;

/** The most characters in a line of a label: along an edge, among others around a solid, and on top of what it names or at the end of a path. */
const LENGTHS = { along: 40, around: 20, upon: 17, side: 28 };

/** On the screen, a name that needs more lines than this is shortened. Around a flat figure there is room for two. */
const MAX_LINES = 3;

/** A label to the left or right that would take more of the width than this is stood on end. */
const WIDEST_SHARE = 0.13;

interface SetLabel extends Size {
  readonly lines: readonly string[];
  readonly fontSize: number;
  readonly isUpright: boolean;
}

export interface LetteringStyle {
  readonly namer: Namer;
  readonly magnification: number;
  /** For paper, where nobody can point at a label to see the rest of it. */
  readonly neverShortens?: boolean;
}

const isBeside = ({ away, kind }: Caption): boolean =>
  !!away && kind !== 'corner' && Math.abs(away[0]) > Math.abs(away[1]);

const lengthOf = (text: string): number => Array.from(text).length;

/** Breaks after the words of a name such as "filler of …" if that is enough, else after commas, else at spaces. */
export function wrapped(text: string, length: number): string[] {
  if (lengthOf(text) <= length) return [text];
  const [, words, rest] = /^(.* (?:of|on)) (.*)$/.exec(text) ?? [];
  if (words && rest && Math.max(lengthOf(words), lengthOf(rest)) <= length) return [words, rest];
  const pieces = text.split(/(?<=,) /).flatMap((clause) => (lengthOf(clause) <= length ? clause : clause.split(' ')));
  return pieces.reduce<string[]>((lines, word) => {
    const longer = `${lines.at(-1)} ${word}`;
    return lines.length && lengthOf(longer) <= length ? lines.with(-1, longer) : [...lines, word];
  }, []);
}

/** Writes out a figure's captions for a viewport. The font is monospaced, so their sizes are known without measuring. */
export class Lettering {
  readonly fontSize: number;
  private readonly isSolid: boolean;
  private readonly known = new Map<Caption, SetLabel>();

  constructor(
    private readonly figure: Figure,
    private readonly names: DimNames,
    private readonly viewport: Size,
    private readonly style: LetteringStyle,
  ) {
    const fitting = Math.max(12, Math.min(24, viewport.width / 38, viewport.height / 32));
    // A cube or a box has many more labels, which would crowd it out if they grew as much.
    this.fontSize = Math.round(fitting * style.magnification ** (figure.kind === 'flat' ? 1 : 0.3));
    this.isSolid = figure.kind === 'cube' || figure.kind === 'cube in cube';
  }

  set(caption: Caption): SetLabel {
    return cached(this.known, caption, () => {
      const { viewport, isSolid } = this;
      const { title, away, mayCover, kind } = caption;
      // A base is labelled as its sides are.
      const isOnSide = !isSolid && (mayCover || (!away && this.figure.captions.some((other) => other.mayCover)));
      const fontSize = kind === 'edge' || isOnSide ? Math.max(11, Math.round(0.82 * this.fontSize)) : this.fontSize;
      const isAtEnd = this.figure.axes.length < 2 && isBeside(caption);
      const wanted = LENGTHS[isSolid ? 'around' : !away || isAtEnd ? 'upon' : isOnSide ? 'side' : 'along'];
      const length = Math.min(wanted, Math.floor((1.2 * Math.min(viewport.width, viewport.height)) / fontSize));
      const lines = [...this.linesOf(caption, Math.max(length, 4)), ...this.typeLines(caption, Math.max(length, 20))];
      const characters = Math.max(...lines.map(lengthOf), TITLE_SIZE * (title?.length ?? 0));
      const [long, short] = [
        Math.ceil((characters * ADVANCE + 0.9) * fontSize),
        Math.ceil(fontSize * (lines.length * LINE_HEIGHT + (title ? 1.35 : 0.4))),
      ];
      const isUpright =
        !isSolid && this.figure.axes.length > 1 && isBeside(caption) && long > WIDEST_SHARE * viewport.width;
      return { lines, fontSize, isUpright, width: isUpright ? short : long, height: isUpright ? long : short };
    });
  }

  private linesOf(caption: Pick<Caption, 'content'>, length: number): string[] {
    const fits = (lines: string[]) =>
      lines.length <= (this.isSolid ? MAX_LINES : 2) && lines.every((line) => lengthOf(line) <= length);
    if (this.style.neverShortens) {
      const whole = this.whole(caption);
      // A long name makes a block about as wide as it is high.
      return wrapped(whole, Math.max(length, Math.sqrt(2 * lengthOf(whole))));
    }
    const lines = wrapped(this.whole(caption, MAX_LINES * length), length);
    return fits(lines) ? lines : [this.whole(caption, length)];
  }

  private typeLines({ over }: Caption, length: number): string[] {
    const words = over && [varies(over) ? 'over ' : 'in ', simplify(over)];
    return words ? this.linesOf({ content: words }, length) : [];
  }

  whole({ content }: Pick<Caption, 'content'>, room = Infinity): string {
    const share = Math.floor(room / content.filter((piece) => typeof piece !== 'string').length);
    const { namer } = this.style;
    return content.map((piece) => (typeof piece === 'string' ? piece : namer.name(piece, this.names, share))).join('');
  }

  /** The margins that the labels need. Those of a solid find room in the corners that its outline leaves. */
  room(): Size {
    const { fontSize } = this;
    if (this.isSolid) {
      const widest = Math.max(0, ...this.figure.captions.map((caption) => this.set(caption).width));
      const [across, down] = this.figure.kind === 'cube' ? [2.5, 2.2] : [5, 3.4];
      return { width: Math.max(across * fontSize, 0.6 * widest), height: down * fontSize };
    }
    const outside = this.figure.captions.filter(({ away, mayCover, kind }) => away && !mayCover && kind !== 'corner');
    const widths = outside.filter(isBeside).map((caption) => this.set(caption).width);
    const heights = outside.filter((caption) => !isBeside(caption)).map((caption) => this.set(caption).height);
    return {
      width: Math.max(3 * fontSize, ...widths) + 2.2 * fontSize,
      height: Math.max(2.6 * fontSize, ...heights) + 1.3 * fontSize,
    };
  }

  /** Where the axes are shown. */
  corner(): Rectangle {
    const side = 6 * this.fontSize;
    return { x: 0, y: this.viewport.height - side, width: side, height: side };
  }
}
