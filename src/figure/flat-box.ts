import { freeing } from '../cubical/clauses.js';
import { EVERYWHERE, fixedBy, fixing, implies, opposite, type Clause } from '../kernel/interval/clause.js';
import { literal } from '../kernel/interval/dim.js';
import { facesOfBox, fill } from '../kernel/terms/filler.js';
import { restrict, type Face } from '../kernel/terms/term.js';
import { Lid, type BoxScene } from './box-lid.js';
import { cubeFigure, type Implied } from './cube.js';
import type { Figure } from './figure.js';
import { Slice } from './slice.js';

/** A path's box is a square, and its inside can be painted too. */
export function flatBox({ inks, box, slice, partOf, stated }: BoxScene): Figure {
  const isLid = (where: Clause) => implies(where, fixing(box.bound, opposite(box.from)));
  const held = ({ where, term }: Face) =>
    slice.meets(where) ? [{ where: freeing(where, fixedBy(slice.held)), term: restrict(term, slice.held) }] : [];
  const lid = stated && new Lid(box, slice, stated);
  const implied = (where: Clause): Implied | undefined =>
    lid &&
    (isLid(where)
      ? { kind: 'lid', title: partOf(where), term: lid.on(EVERYWHERE) }
      : { kind: 'ghost', title: `${partOf(where)}, open`, term: lid.under(where) });
  return cubeFigure({
    inks,
    slice: new Slice([...slice.shown, box.bound]),
    faces: facesOfBox(box).flatMap(held),
    inside: restrict(fill(box, literal(box.bound)), slice.held),
    middle: [],
    spread: 0,
    partOf,
    vacancy: (where) => (isLid(where) ? 'the lid' : 'no side'),
    implied,
  });
}
