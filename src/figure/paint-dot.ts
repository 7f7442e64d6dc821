import { asApplication } from '../kernel/terms/instance.js';
import { reduce } from '../kernel/terms/reduce.js';
import type { Term } from '../kernel/terms/term.js';
import { asTransport } from '../kernel/terms/transport.js';
import { at } from '../util/collections.js';
import { BLANK, inkOfLine, type Inks } from './inks.js';
import { paint } from './paint.js';

/** A dot is too small for more. */
const MAX_RINGS = 2;

/**
 * A term with no variables, as a dot. That of f(x) has the colour of x, in a ring of the colour of f. A transport gets a
 * ring in the colour of its line of types.
 */
export function paintDot(inks: Inks, point: Term): { colour: string; rings: string[] } {
  const [outer, moved] = [asApplication(reduce(point)), asTransport(reduce(point), 0)];
  const core = outer ? at(outer.values, 0) : moved?.point;
  if (!core) return { colour: at(paint(inks, point, []), 0).colour, rings: [] };
  const ring = (moved ? inkOfLine(inks, moved.line) : inks.get(outer?.family.name ?? ''))?.colour ?? BLANK;
  const { colour, rings } = paintDot(inks, core);
  return { colour, rings: [ring, ...rings].slice(0, MAX_RINGS) };
}
