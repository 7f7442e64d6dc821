import { constant, literal, type Contortion } from '../interval/dim.js';
import { reduce } from './reduce.js';
import { apply, type Term } from './term.js';

/**
 * An atom is a cell or filler, or one of its free faces, applied to variables of its own in order: `p(i)`, `p(1)`,
 * `s(0, i)`. Every reduced term is a contortion of just one atom.
 */
export type Atom = Term;

export const arityOfAtom = ({ args }: Atom): number => args.filter((arg) => arg.variables).length;

export function asAtom(term: Term): { atom: Atom; args: Contortion } {
  const { head, args } = reduce(term);
  let next = 0;
  const own = args.map((arg) => (arg.variables ? literal(next++) : arg));
  return { atom: apply(head, own), args: args.filter((arg) => arg.variables) };
}

/** The corner whose coordinate v is bit v. */
export const cornerAt = (corner: number, arity: number): Contortion =>
  Array.from({ length: arity }, (_, variable) => constant((corner >> variable) & 1 ? 1 : 0));
