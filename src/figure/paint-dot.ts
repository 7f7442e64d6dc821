import { asApplication } from '../kernel/terms/instance.js';
import { reduce } from '../kernel/terms/reduce.js';
import type { Term } from '../kernel/terms/term.js';
import { at } from '../util/collections.js';
import { BLANK, type Inks } from './inks.js';
import { paint } from './paint.js';

/** A dot is too small for more. */
const MAX_RINGS = 2;

/** A term with no variables, as a dot. That of f(x) has the colour of x, in a ring of the colour of f. */
export function paintDot(inks: Inks, point: Term): { colour: string; rings: string[] } {
  const rings: string[] = [];
  let core = point;
  for (let outer = asApplication(reduce(core)); outer; outer = asApplication(reduce(core))) {
    rings.push(inks.get(outer.family.name)?.colour ?? BLANK);
    core = at(outer.values, 0);
  }
  return { colour: at(paint(inks, core, []), 0).colour, rings: rings.slice(0, MAX_RINGS) };
}
