import { NEXT_DIMENSION } from '../../syntax/cube/hole-notes.js';
import { cellNamesFor, freshName } from '../../syntax/names.js';
import type { Binder } from '../parse/expression.js';
import type { AgdaScope, Type } from './values.js';
import type { World } from './world.js';

function stemsFor(domain: Type): readonly string[] {
  if (domain.kind === 'space') return cellNamesFor(0);
  return domain.kind === 'path' ? cellNamesFor(domain.ends[0].rank + 1) : ['h'];
}

/**
 * Assumes the arguments that show only once a goal's type is unfolded, as those of `isSet A` or of a path between
 * functions do. `patterns` are the clause's names for them and for the dimensions. The answer binds the others.
 */
export function takenApart(world: World, whole: Type, outer: AgdaScope, patterns: readonly Binder[]) {
  const [left, dims, binds]: [Binder[], Binder[], string[]] = [[...patterns], [], []];
  let [type, scope, hasDimension] = [whole, outer, false];
  while (type.kind === 'pi' && !type.binder.isImplicit && !type.binder.isRestricted) {
    const [domain, stated] = [type.domain(), type.binder.name];
    if (domain.kind === 'interval') break;
    if (type.isPointwise && !hasDimension) {
      hasDimension = true;
      if (left.length) dims.push(...left.splice(0, 1));
      else binds.push(NEXT_DIMENSION);
    }
    const pattern = left.shift();
    const isTaken = (text: string) => !!scope.find(text);
    const name = pattern?.name ?? {
      ...stated,
      text: freshName(stated.text === '_' ? stemsFor(domain) : [stated.text], { has: isTaken }),
    };
    if (!pattern) binds.push(name.text);
    const binding = world.assume(name, () => domain, { isRestricted: pattern?.isRestricted });
    // A later pattern of the same name hides this one.
    if (!left.some((later) => later.name.text === name.text)) scope = scope.with(name.text, binding);
    type = type.codomain(binding);
  }
  return { type, scope, binds, dims: [...dims, ...left] };
}
