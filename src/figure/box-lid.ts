import { both, opposite, type Clause } from '../kernel/interval/clause.js';
import { constant, literal } from '../kernel/interval/dim.js';
import { fill, type OpenBox } from '../kernel/terms/filler.js';
import { simplify } from '../kernel/terms/reduce.js';
import { restrict, type Face, type Term } from '../kernel/terms/term.js';
import type { Part } from './figure.js';
import type { Inks } from './inks.js';
import type { Slice } from './slice.js';

export interface BoxScene {
  readonly inks: Inks;
  readonly box: OpenBox;
  /** Of the variables around the box; the direction of filling is always shown. */
  readonly slice: Slice;
  readonly spread: number;
  /** Names the sides, and the base too. */
  readonly partOf: (where: Clause) => Part;
  /** A ridge to draw attention to. */
  readonly focus?: Clause;
  /** Faces of the lid in the goal's words. Without this list the box is still being searched for, and proves nothing. */
  readonly stated?: readonly Face[];
  /** Whether to label the base's edges and the ribs too or, in a cube in a cube, every face of the lid. */
  readonly labelsAll?: boolean;
}

/** What a box gives: its lid, and the inside that leads up to it, on any face of the slice. */
export class Lid {
  private readonly inside: Term;
  private readonly lid: Term;

  constructor(
    box: OpenBox,
    private readonly slice: Slice,
    private readonly stated: readonly Face[],
  ) {
    this.inside = fill(box, literal(box.bound));
    this.lid = fill(box, constant(opposite(box.from)));
  }

  on(where: Clause): Term {
    return this.slice.lookUp(this.stated, where)?.term ?? simplify(restrict(this.lid, both(where, this.slice.held)));
  }

  under(where: Clause): Term {
    return simplify(restrict(this.inside, both(where, this.slice.held)));
  }
}
