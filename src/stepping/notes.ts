import { spelt } from '../engine/refutation-text.js';
import { fixing } from '../kernel/interval/clause.js';
import { arityOfAtom, type Atom } from '../kernel/terms/atom.js';
import { isFiller } from '../kernel/terms/head.js';
import { simplify } from '../kernel/terms/reduce.js';
import { restrict } from '../kernel/terms/term.js';
import { isTransport } from '../kernel/terms/transport.js';
import type { NoteEvent } from '../solver/core/trace.js';
import { showBriefly } from '../syntax/cube/print.js';
import { showWhere, type DimNames } from '../syntax/formula.js';
import { listed, freshName, BINDER_NAMES } from '../syntax/names.js';
import { at } from '../util/collections.js';

const nameOf = (atom: Atom): string =>
  atom.head.kind === 'cell' && arityOfAtom(atom) === atom.head.arity
    ? atom.head.name
    : showBriefly(
        atom,
        atom.args.map(() => '–'),
      );

function withDirection(names: DimNames): [DimNames, string] {
  const direction = freshName(BINDER_NAMES, new Set(names));
  return [[...names, direction], direction];
}

/** The sentence for an event of Contract, Words, Spheres, Shorten or the search over types. `names` are the goal's. */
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
    case 'inside': {
      const type = showBriefly(event.type, names);
      if (!event.line)
        return `The goal lies over ${type}. Its sides do too, so the types stand still inside the box, and an hcomp will do.`;
      const [inner, direction] = withDirection(names);
      const start = showBriefly(simplify(restrict(event.line, fixing(names.length, event.from))), inner);
      return `The inside of the box lies over ${showBriefly(simplify(event.line), inner)}. Along ${direction} that runs from ${start}, where the base is, to the goal’s type ${type}.`;
    }
    case 'lies-over': {
      const [inner] = withDirection(names);
      const [term, type] = [simplify(event.term), simplify(event.type)];
      const part = event.where ? `The side ${showWhere(event.where, names)}` : 'The base';
      const how = isFiller(term.head) ? 'a box of its own' : isTransport(term.head) ? 'a transport' : 'a contortion';
      return `${part} has to lie over ${showBriefly(type, inner)}, and ${how} does: ${showBriefly(term, inner)}.`;
    }
    case 'shortened':
      return `Solving parts of the proof again brings it from ${event.before} fillers down to ${event.after}.`;
  }
}
