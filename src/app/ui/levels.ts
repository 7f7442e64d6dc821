import { showLevel } from '../../syntax/cube/edit-types.js';
import { SHAPES } from '../../syntax/names.js';
import { range } from '../../util/collections.js';

/** Higher levels are written in the source. */
const LEVELS_OFFERED = 6;

export const levelOption = (level: number) => ({
  level,
  value: `${level}`,
  name: showLevel(level),
  detail: level ? `fills every ${SHAPES[level] ?? `${level}-cube`}` : 'fills everything',
});

export const LEVELS = range(LEVELS_OFFERED).map(levelOption);
