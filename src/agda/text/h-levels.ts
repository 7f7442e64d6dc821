import { equal } from '../../kernel/check/equal.js';
import { fixedBy, fixing, implies, only } from '../../kernel/interval/clause.js';
import { identity } from '../../kernel/interval/dim.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply } from '../../kernel/terms/term.js';
import type { Boundary } from './boundary.js';
import type { Parameter } from './cells.js';
import type { Space } from './spaces.js';
import type { Telescope } from './telescope.js';
import type { Binding } from './values.js';

/** A hypothesis, a constructor or a lemma that gives a type an h-level. */
export interface Truncation {
  /** Generic if it is a constructor of a type with parameters. */
  readonly space: Space;
  readonly level: number;
  readonly proof: Binding;
  /** For a contractible type. */
  readonly centre?: Binding;
}

/** Whether this is the type `a ≡ b`, and not just some `PathP` with those ends. */
function isEquation({ arity, faces, isPlain, extensionAt }: Boundary, ends: readonly Parameter[]): boolean {
  if (isPlain || extensionAt !== undefined || ends.some(({ cell }) => cell.arity !== arity - 1)) return false;
  const hasEnds = ends.every(({ cell }, end) => {
    const face = faces.find(({ where }) => implies(fixing(0, end ? 1 : 0), where));
    return !!face && equal(face.term, apply(cell, identity(arity).slice(1)));
  });
  return hasEnds && faces.every(({ where, term }) => fixedBy(where) & only(0) || !(simplify(term).variables & only(0)));
}

/** The h-level that a function of this type proves: 1 for `(a b : A) → a ≡ b`, and one more for each further pair. */
export function levelProvedBy({ parameters, result }: Telescope): number | undefined {
  const level = parameters.length / 2;
  if (level < 1 || !Number.isInteger(level)) return undefined;
  if (parameters.some(({ of }) => of.binder.isImplicit || of.isPointwise)) return undefined;
  const isGlobe = [...parameters.map(({ boundary }) => boundary), result].every((boundary, place) => {
    const pair = place - (place % 2);
    return pair ? isEquation(boundary, parameters.slice(pair - 2, pair)) : boundary.arity === 0 && !boundary.faces[0];
  });
  return isGlobe ? level : undefined;
}
