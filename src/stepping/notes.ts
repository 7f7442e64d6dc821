import { spelt } from '../engine/refutation-text.js';
import { arityOfAtom, type Atom } from '../kernel/terms/atom.js';
import type { NoteEvent } from '../solver/core/trace.js';
import { showBriefly } from '../syntax/cube/print.js';
import { showWhere, type DimNames } from '../syntax/formula.js';
import { listed } from '../syntax/names.js';
import { at } from '../util/collections.js';

const nameOf = (atom: Atom): string =>
  atom.head.kind === 'cell' && arityOfAtom(atom) === atom.head.arity
    ? atom.head.name
    : showBriefly(
        atom,
        atom.args.map(() => '–'),
      );

/** The sentence for an event of Contract, Words, Spheres or Shorten. `names` are the goal's. */
export function noteOn(event: NoteEvent, names: DimNames): string {
  switch (event.kind) {
    case 'collapse':
      return `Nothing else touches ${nameOf(event.face)}, so ${nameOf(event.cell)} can be pushed in from there until it is flat.`;
    case 'cone':
      return `Pull the face ${showWhere(event.where, names)} in to the point ${showBriefly(event.point, [])}. What it sweeps out is a side of the box.`;
    case 'word': {
      if (!event.by)
        return `Going round the boundary spells ${spelt(event.word) || 'nothing, once steps that undo each other are cancelled'}.`;
      return `Moving the word across ${nameOf(event.by)} leaves ${spelt(event.word) || 'nothing, so the boundary can be filled'}.`;
    }
    case 'loop-space': {
      const forgotten = listed(event.forgotten.map((variable) => at(names, variable)));
      return `Everything is constant at both ends of ${forgotten}, so leave that out. Spheres then look like loops, and the goal like a square.`;
    }
    case 'lemma':
      return 'This cube about the spheres is needed, and a search for boxes proves it.';
    case 'shortened':
      return `Solving parts of the proof again brings it from ${event.before} fillers down to ${event.after}.`;
  }
}
