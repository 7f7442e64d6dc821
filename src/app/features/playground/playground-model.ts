import type { Contortion } from '../../../kernel/interval/dim.js';
import { allows, type Theory } from '../../../kernel/interval/theory.js';
import { cell } from '../../../kernel/terms/term.js';
import type { Ppm } from '../../../solver/core/domain.js';
import { Meter } from '../../../solver/core/meter.js';
import { justCorner, type Corner } from '../../../solver/core/poset.js';
import { lengthOfArgs } from '../../../solver/core/short-dims.js';
import { contortionOf, totalPpm, unfoldPpm, updatePpm, type PosetMap } from '../../../solver/methods/paper/ppm.js';
import { countMaps } from '../../../stepping/counts.js';
import type { Count } from '../../../stepping/states.js';
import { termReader } from '../../../syntax/cube/read-term.js';
import { ParseError } from '../../../syntax/diagnostic.js';
import { DIMENSION_NAMES } from '../../../syntax/names.js';
import { THEORY_NAMES } from '../../../syntax/theory-names.js';
import { at, range } from '../../../util/collections.js';
import { sortedBy, take } from '../../../util/sequences.js';
import type { Change } from '../../ui/ppm/cards.js';

export interface Setup {
  readonly theory: Theory;
  readonly arity: number;
  readonly cellArity: number;
}

export interface PlaygroundPosition {
  readonly ppm: Ppm;
  readonly change?: Change;
}

const CELL_NAMES = ['x', 'p', 's', 'c'];

export function castOf({ arity, cellArity }: Setup) {
  const head = cell(at(CELL_NAMES, cellArity), ['a', 'b', 'c'].slice(0, cellArity), []);
  return { head, names: DIMENSION_NAMES.slice(0, arity) };
}

export const startOf = ({ theory, arity, cellArity }: Setup): PlaygroundPosition => ({
  ppm: totalPpm(arity, cellArity, theory === 'demorgan'),
});

/** Strikes a value out or, to pin it, all the others. Nothing if no map would be left. */
export function play(
  { ppm }: PlaygroundPosition,
  corner: Corner,
  value: Corner,
  pins: boolean,
): PlaygroundPosition | undefined {
  const after = updatePpm(ppm, [[corner, pins ? justCorner(value) : ~justCorner(value)]]);
  return (
    after && { ppm: after, change: { before: ppm.values, cause: 'your move', isDirect: (other) => other === corner } }
  );
}

/** The least PPM that holds all the maps. */
export const holding = (ppm: Ppm, maps: readonly PosetMap[]): PlaygroundPosition => ({
  ppm: {
    ...ppm,
    values: range(ppm.values.length).map((corner) => maps.reduce((set, map) => set | justCorner(at(map, corner)), 0n)),
  },
});

const MAX_UNFOLDED = 8000;
const MAX_SORTED = 400;

/** The maps that are left, shortest first, as far as it is quick to list them. A PPM cannot say "no ∧", so that is filtered. */
export function mapsLeft(ppm: Ppm, theory: Theory): { contortions: Contortion[]; count: Count } {
  const isFiltered = theory === 'cartesian' || theory === 'disjunctive';
  const meter = new Meter();
  const maps: PosetMap[] = [];
  meter.within(60 * MAX_UNFOLDED, () =>
    maps.push(...take(unfoldPpm(ppm, meter), isFiltered ? MAX_UNFOLDED : MAX_SORTED)),
  );
  const contortions = maps
    .map((map) => contortionOf(ppm, map))
    .filter((args) => args.every((dim) => allows(theory, dim)));
  return {
    contortions: sortedBy(contortions, lengthOfArgs),
    count: isFiltered ? { value: BigInt(contortions.length) } : countMaps(ppm),
  };
}

/** Takes `s(i, j)` as well as `i, j`. */
export function readFormula(setup: Setup, typed: string): Contortion | string {
  const { head, names } = castOf(setup);
  const text = typed.trim().startsWith(`${head.name}(`) ? typed : `${head.name}(${typed})`;
  try {
    const { args } = termReader({ theory: setup.theory, items: [head] })(text, names);
    return args.every((dim) => allows(setup.theory, dim))
      ? args
      : `That is more than the ${THEORY_NAMES[setup.theory]} theory has.`;
  } catch (error) {
    if (error instanceof ParseError) return error.message;
    throw error;
  }
}
