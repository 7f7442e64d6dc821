import type { Size } from '../../../figure/camera.js';
import { framed, textWidth, type Drawing, type Mark, type Paint } from '../../../figure/drawing.js';
import type { Rectangle } from '../../../figure/labels.js';
import type { Vec2 } from '../../../figure/geometry.js';
import { PAPER } from '../../../figure/palette.js';
import { justBelow, justCorner, type Corner, type Poset } from '../../../solver/core/poset.js';
import { at } from '../../../util/collections.js';
import { arrowShape } from './arrow-shape.js';
import { inRows, largest, noting, stack, type Block } from './blocks.js';
import {
  arrowsOf,
  cornersOnFace,
  fitsHasse,
  showCell,
  showsTarget,
  valuesAt,
  type ShownPpm,
  type ShownValue,
} from './cards.js';
import { cornersOf, hassePlace, isConsistent, ranksOf, showAxes, showCorner } from './corners.js';

const FONT = 15;
const ROW = 24;
const PADDING = 6;
const GAP = { across: 16, down: 36 };
const VALUES_IN_A_ROW = 4;

const CHIPS: Record<ShownValue['fate'], Paint & { readonly ink: string }> = {
  kept: { fill: PAPER.wash, ink: PAPER.text },
  direct: { fill: PAPER.badWash, ink: PAPER.bad },
  monotone: { stroke: PAPER.endpoint, dashes: [3, 2], ink: PAPER.endpoint },
};

const words = (text: string, centre: Vec2, colour: string): Mark => ({
  kind: 'text',
  text,
  centre,
  size: FONT,
  colour,
});

const plate = ([x, y]: Vec2, { width, height }: Size, radius: number, paint: Paint): Mark => ({
  kind: 'box',
  box: { x: x - width / 2, y: y - height / 2, width, height },
  radius,
  ...paint,
});

const caption = (text: string, colour = PAPER.muted): Block => ({
  width: textWidth(text, FONT),
  height: ROW,
  around: (centre) => [words(text, centre, colour)],
});

function chip({ text, fate, isPicked }: Pick<ShownValue, 'text' | 'fate' | 'isPicked'>): Block {
  const chosen = fate === 'kept' ? { fill: PAPER.accent, ink: PAPER.paper } : { stroke: PAPER.accent, strokeWidth: 2 };
  const { ink, ...paint } = { ...CHIPS[fate], ...(isPicked && chosen) };
  const half = textWidth(text, FONT) / 2;
  const size = { width: 2 * half + 8, height: ROW - 2 };
  const strike = ([x, y]: Vec2): Mark => ({
    kind: 'line',
    points: [
      [x - half, y],
      [x + half, y],
    ],
    stroke: ink,
  });
  return {
    ...size,
    around: (centre) => [
      plate(centre, size, 4, paint),
      words(text, centre, ink),
      ...(fate === 'kept' ? [] : [strike(centre)]),
    ],
  };
}

const ON_FACE: Paint = { fill: PAPER.accentWash, stroke: PAPER.accent };
const CONSISTENT: Paint = { stroke: PAPER.text, strokeWidth: 2 };

function carded(inside: Block, paint: Paint): Block {
  const size = { width: inside.width + 2 * PADDING, height: inside.height + 2 * PADDING };
  const whole = { fill: PAPER.paper, stroke: PAPER.border, ...paint };
  return { ...size, around: (centre) => [plate(centre, size, 7, whole), ...inside.around(centre)] };
}

function card(shown: ShownPpm, corner: Corner, face: bigint): Block {
  const { source } = shown.ppm;
  const { values, more } = valuesAt(shown, corner);
  const isReal = isConsistent(source, corner);
  const chips = inRows([...values.map(chip), ...(more ? [caption(`+${more}`)] : [])], VALUES_IN_A_ROW, 2);
  const name = caption(showCorner(source, corner), isReal ? PAPER.text : PAPER.muted);
  return carded(stack('height', 0, [name, chips]), {
    ...(isReal ? source.isDoubled && CONSISTENT : { dashes: [3, 2] }),
    ...((face & justCorner(corner)) !== 0n && ON_FACE),
  });
}

function hasse(poset: Poset, blockAt: (corner: Corner) => Block): Block {
  const [corners, ranks] = [cornersOf(poset), ranksOf(poset)];
  const blocks = corners.map(blockAt);
  const room = largest(blocks);
  const width = Math.max(...ranks.map((rank) => rank.length)) * (room.width + GAP.across);
  const height = ranks.length * (room.height + GAP.down);
  const around = ([x, y]: Vec2): Mark[] => {
    const place = (corner: Corner): Vec2 => {
      const [across, down] = hassePlace(ranks, corner);
      return [x + (across - 0.5) * width, y + (down - 0.5) * height];
    };
    const lines = corners.flatMap((corner) =>
      justBelow(corner).map((lower): Mark => ({
        kind: 'line',
        points: [place(corner), place(lower)],
        stroke: PAPER.border,
        strokeWidth: 1.3,
      })),
    );
    return [...lines, ...corners.flatMap((corner, n) => at(blocks, n).around(place(corner)))];
  };
  return { width, height, around };
}

/** About as wide as it is high, with a power of two in each row so that the columns share their last digits. */
function grid(cards: readonly Block[]): Block {
  const room = largest(cards);
  const columns = 2 ** Math.max(0, Math.round(Math.log2((cards.length * room.height) / room.width) / 2));
  return inRows(
    cards.map((each) => ({ ...each, ...room })),
    columns,
    PADDING,
  );
}

function key({ ppm: { source }, change }: ShownPpm): Block[] {
  const entry = (sample: Block, meaning: string) => stack('width', PADDING, [sample, caption(meaning)]);
  const blank: Block = { width: 10, height: 4, around: () => [] };
  const removed = (fate: ShownValue['fate']) => chip({ text: '01', fate, isPicked: false });
  return [
    change?.face && entry(carded(blank, ON_FACE), `on ${change.cause}`),
    change && entry(removed('direct'), `removed by ${change.cause}`),
    change && entry(removed('monotone'), 'removed by monotonicity'),
    source.isDoubled && source.axes.length > 0 && entry(carded(blank, CONSISTENT), 'consistent'),
  ].filter((block) => !!block);
}

/** The diagram of a PPM for white paper, with every corner, however many the screen has room for. */
export function ppmDrawing(shown: ShownPpm): Drawing {
  const { ppm, names } = shown;
  const { source, target } = ppm;
  const face = cornersOnFace(shown);
  const [cards, values] = [new Map<Corner, Rectangle>(), new Map<Corner, Rectangle>()];
  const cardAt = (corner: Corner) => noting(cards, corner, card(shown, corner, face));
  const valueAt = (value: Corner) =>
    noting(values, value, chip({ text: showCorner(target, value), fate: 'kept', isPicked: false }));
  const titled = (title: string, block: Block) => stack('height', 0, [caption(`Corners of ${title}`), block]);
  const posets = [
    titled(
      `${shown.source} (${showAxes(source, names)})`,
      fitsHasse(ppm) ? hasse(source, cardAt) : grid(cornersOf(source).map(cardAt)),
    ),
    ...(showsTarget(ppm) ? [titled(showCell(shown), hasse(target, valueAt))] : []),
  ];
  const whole = stack('height', PADDING, [stack('width', 4 * GAP.across, posets), inRows(key(shown), 2, GAP.across)]);
  const marks = whole.around([0, 0]);
  const arrows = arrowsOf(shown).flatMap(({ corner, value, isSure }): Mark[] => {
    const [from, to] = [cards.get(corner), values.get(value)];
    if (!from || !to) return [];
    const { shaft, head } = arrowShape(from, to);
    const stroke = isSure ? PAPER.accent : PAPER.border;
    return [
      { kind: 'line', points: shaft, stroke, ...(!isSure && { dashes: [3, 3] }) },
      { kind: 'line', points: head, stroke },
    ];
  });
  return framed(`PPM of ${shown.cell}`, [...arrows, ...marks]);
}
