import type { Clause } from '../../../kernel/interval/clause.js';
import type { Ppm } from '../../../solver/core/domain.js';
import { cornersIn, justCorner, type Corner, type Corners } from '../../../solver/core/poset.js';
import type { DimNames } from '../../../syntax/formula.js';
import { at } from '../../../util/collections.js';
import { cornersOf, showCorner } from './corners.js';

/** What a step did to a PPM. */
export interface Change {
  readonly before: readonly Corners[];
  /** Whether a value went by the step's own cause. Any other went by monotonicity. */
  readonly isDirect: (corner: Corner, value: Corner) => boolean;
  /** That cause, such as `the face`. */
  readonly cause: string;
  readonly face?: Clause;
}

/** A PPM, with all that its diagram says about it. */
export interface ShownPpm {
  readonly ppm: Ppm;
  readonly names: DimNames;
  /** What the two posets are the corners of. */
  readonly source: string;
  readonly cell: string;
  readonly cellDims: DimNames;
  readonly change?: Change;
  /** One map to pick out, which may be given on a face only. */
  readonly map?: readonly (Corner | undefined)[];
  /** A face to mark, where no change names one. */
  readonly face?: Clause;
}

export interface ShownValue {
  readonly value: Corner;
  readonly text: string;
  /** Kept, or else what removed it. */
  readonly fate: 'kept' | 'direct' | 'monotone';
  readonly wasThere: boolean;
  readonly isPicked: boolean;
}

/** More values than this at one corner are only counted. */
const MAX_VALUES_SHOWN = 32;

/** The values on a corner's card, and how many more there are. */
export function valuesAt({ ppm, change, map }: ShownPpm, corner: Corner): { values: ShownValue[]; more: number } {
  const [now, before] = [at(ppm.values, corner), change?.before[corner] ?? 0n];
  const all = cornersOf(ppm.target).filter((value) => (now | before) & justCorner(value) || value === map?.[corner]);
  const values = all.slice(0, MAX_VALUES_SHOWN).map((value): ShownValue => ({
    value,
    text: showCorner(ppm.target, value),
    fate: now & justCorner(value) ? 'kept' : !change || change.isDirect(corner, value) ? 'direct' : 'monotone',
    wasThere: (before & justCorner(value)) !== 0n,
    isPicked: value === map?.[corner],
  }));
  return { values, more: all.length - values.length };
}

export function cornersOnFace({ ppm, change, face = change?.face }: ShownPpm): Corners {
  return face ? ppm.source.face(face) : 0n;
}

/** From a corner of the source to a value. It is sure if the corner has no other, or if it is the picked map's. */
export interface PpmArrow {
  readonly corner: Corner;
  readonly value: Corner;
  readonly isSure: boolean;
}

/** More arrows than this that are only possible would hide the sure ones. */
const MAX_POSSIBLE_ARROWS = 32;

/** With a corner in `focus`, only its own arrows. */
export function arrowsOf({ ppm, map }: ShownPpm, focus?: Corner): PpmArrow[] {
  if (!fitsHasse(ppm)) return [];
  const arrows = ppm.values.flatMap((set, corner): PpmArrow[] => {
    const picked = map?.[corner];
    if (focus === undefined && map) return picked === undefined ? [] : [{ corner, value: picked, isSure: true }];
    const values = focus === undefined || focus === corner ? cornersIn(set) : [];
    return values.map((value) => ({ corner, value, isSure: values.length === 1 || value === picked }));
  });
  const sure = arrows.filter(({ isSure }) => isSure);
  return arrows.length - sure.length > MAX_POSSIBLE_ARROWS ? sure : arrows;
}

/** The cards of a larger PPM stand in a grid. */
export const fitsHasse = ({ source, target }: Ppm): boolean =>
  source.axes.length + Math.max(target.axes.length, 2) <= 6 && showsTarget({ target });

export const showsTarget = ({ target }: Pick<Ppm, 'target'>): boolean => target.axes.length <= 3;

export const showCell = ({ cell, cellDims }: ShownPpm): string =>
  cellDims.length ? `${cell}(${cellDims.join(' ')})` : cell;
