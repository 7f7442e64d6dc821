import { arityOfAtom, asAtom, type Atom } from '../../kernel/terms/atom.js';
import { facets, onFace } from '../../kernel/terms/face.js';
import { facesOfBox, openBox } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { generic, type Cell, type Term } from '../../kernel/terms/term.js';
import { DeepCache } from '../../util/deep-cache.js';
import type { Meter } from '../core/meter.js';

/** The cells as a cube complex: with every face that a cell leaves free counted as an atom of its own. */
export class Complex {
  /** Each after the atoms in its boundary. */
  readonly atoms: Atom[] = [];
  private readonly seen = new Set<string>();
  private readonly inside = new DeepCache<readonly Atom[]>();

  constructor(cells: readonly Cell[], meter: Meter) {
    const visit = (atom: Atom): void => {
      if (this.seen.has(atom.key)) return;
      meter.tick();
      this.seen.add(atom.key);
      for (const facet of facetsOf(atom)) this.atomsIn(facet).forEach(visit);
      this.atoms.push(atom);
    };
    cells.map(generic).forEach(visit);
  }

  ofArity(arity: number): Atom[] {
    return this.atoms.filter((atom) => arityOfAtom(atom) === arity);
  }

  /** The atoms of cells that a term is made of, looking inside fillers but not at the boundaries of those atoms. */
  atomsIn(term: Term): readonly Atom[] {
    const { atom } = asAtom(term);
    const { head, args } = atom;
    if (isLeaf(head)) return [atom];
    return this.inside.get(atom.key, () => {
      const parts = facesOfBox(openBox(head, args, arityOfAtom(atom))).flatMap((face) => this.atomsIn(face.term));
      return [...new Map(parts.map((part) => [part.key, part])).values()];
    });
  }
}

/** In the order of `facets`, each in its own variables. */
export function facetsOf(atom: Atom): Term[] {
  const arity = arityOfAtom(atom);
  return facets(arity).map((where) => onFace(atom, where, arity));
}
