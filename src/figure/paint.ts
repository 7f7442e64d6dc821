import { implies, type Variable } from '../kernel/interval/clause.js';
import { declaredFaces } from '../kernel/terms/head.js';
import { isFamily, parametersOf } from '../kernel/terms/instance.js';
import type { Cell, Head, Term } from '../kernel/terms/term.js';
import { at, cached, Memo } from '../util/collections.js';
import { areaOf, middleOf } from './geometry.js';
import { BLANK, HOLE_COLOUR, LEVEL_INK, tint, inkOfLine, type Ink, type Inks, type Pattern } from './inks.js';
import { magnified, ontoBox } from './onto-box.js';
import { contorted, faceAround, flat, placeOfSquare, scale, together, UNIT_SQUARE, varies } from './piecewise.js';
import type { Levels, Linear, Pieces, CubePlace, Polygon } from './piecewise.js';
import { bands, flatColour, patterned } from './stripes.js';

/** A convex part of the unit square, in one colour. */
export interface Patch {
  readonly polygon: Polygon;
  readonly colour: string;
  /** The cell that it shows, such as `p` or `f(p)`. Only a plain painting says. */
  readonly cell?: { readonly name: string; readonly isPoint: boolean };
}

/** Past these, detail cannot be seen or is not worth its cost, and a piece gets the one colour of its middle. */
export interface Detail {
  readonly smallestArea: number;
  readonly pieces: number;
  /** The share of the paint that a function's lines cover, if they must be bolder than usual to be seen. */
  readonly lineWidth?: number;
  /** With no patterns: each cell is one flat colour. */
  readonly isPlain?: boolean;
}

// The numbers in this file are a matter of looks, and none was measured.

/** Finer detail takes longer to paint and draw. A thumbnail gets about a tenth as much. */
const FINE: Detail = { smallestArea: 2e-4, pieces: 3000 };
export const THUMBNAIL: Detail = { smallestArea: 4e-3, pieces: 300, lineWidth: 0.17 };

/** The share of its width that the pattern takes on an h-level's cube, and on a sphere. The rim shows the faces. */
const CORES = { level: 0.75, sphere: 0.6 };

/** With a rim in the colour of its point, a sphere is an island that the eye can follow as it moves. */
const isSphere = ({ arity, faces }: Cell): boolean =>
  arity > 1 && faces.length >= 2 * arity && faces.every(({ term }) => !term.variables);

const LINES: Pattern = { stripes: 5, width: 0.06, weave: (first) => first };
const OWN_LINE_WIDTH = 0.35;

/** Runs across the painted square from corner to corner. The lines of g(f(x)) lie side by side, and so both show. */
const slant = (depth: number, { width, stripes }: Pattern): Linear => [0.5, 0.5, (-(depth % 4) * width) / stripes];
const COUNTER_SLANT: Linear = [0.5, -0.5, 0.5];

/** A part of the square that is still to be painted. */
interface Task {
  readonly polygon: Polygon;
  /** Once the polygon is too fine to be cut again, this is its middle, and stands in for it. */
  readonly probe?: Polygon;
  readonly head: Head;
  readonly place: CubePlace;
  /** The families that it is an argument of, and the transports that move it, from the outside in. */
  readonly around: readonly Cell[];
  /** Whether it has just been pushed towards the faces of its head. */
  readonly isPushed?: boolean;
}

type Instance = Extract<Cell['origin'], { kind: 'instance' }>;

class Painter {
  private readonly patches: Patch[] = [];
  /** First in, first out: the outer boxes get their detail first, and no depth of nesting can fill the stack. */
  private tasks: Task[] = [];
  private pieces = 0;

  constructor(
    private readonly inks: Inks,
    private readonly detail: Detail,
  ) {}

  run(term: Term, place: CubePlace): Patch[] {
    this.term({ polygon: UNIT_SQUARE, head: term.head, place, around: [] }, term);
    for (let round = this.tasks; round.length; round = this.tasks) {
      this.tasks = [];
      for (const task of round)
        this.head(task.probe || !this.isTooFine(task) ? task : { ...task, probe: [middleOf(task.polygon)] });
    }
    return this.patches;
  }

  private isTooFine({ polygon }: Task): boolean {
    return this.pieces > this.detail.pieces || areaOf(polygon) < this.detail.smallestArea;
  }

  /** Cuts the task's polygon. A probe is never cut, and its one piece is the whole polygon. */
  private split<T>({ polygon, probe }: Task, cutting: (polygon: Polygon) => Pieces<T>): Pieces<T> {
    if (probe) return [{ polygon, value: at(cutting(probe), 0).value }];
    const pieces = cutting(polygon);
    this.pieces += pieces.length - 1;
    return pieces;
  }

  private move(task: Task, head: Head, moving: (polygon: Polygon) => Pieces<CubePlace>, isPushed = false): void {
    const { probe, around } = task;
    for (const { polygon, value: place } of this.split(task, moving))
      this.tasks.push({ polygon, probe, head, place, around, isPushed });
  }

  private term(task: Task, { head, args }: Term): void {
    this.move(task, head, (polygon) => contorted(polygon, args, task.place));
  }

  private head(task: Task): void {
    const { head, place, isPushed } = task;
    const lying = faceAround(place);
    const face = declaredFaces(head).find(({ where }) => implies(lying, where));
    if (face) return this.term(task, face.term);
    switch (head.kind) {
      case 'hole':
        return this.plain(task, HOLE_COLOUR, '?', false);
      case 'definition':
        return this.term(task, head.body);
      case 'filler': {
        // Only a rounding error can leave a pushed point off the box.
        if (isPushed) return this.term(task, head.base);
        const walls = { extent: head.extent, bound: head.arity - 1, from: head.from };
        return this.move(task, head, (part) => ontoBox(part, walls, place), true);
      }
      case 'cell': {
        const { origin } = head;
        if (origin.kind === 'instance') return this.instance(task, origin);
        if (origin.kind === 'transport') return this.transport(task, head, origin);
        const core = origin.kind === 'level' ? CORES.level : isSphere(head) && CORES.sphere;
        if (core && !isPushed)
          return this.move(task, head, (part) => magnified(part, place, scale(place.one, core)), true);
        const ink = origin.kind === 'level' ? LEVEL_INK : this.inks.get(head.name);
        return ink ? this.inked(task, head, ink) : this.plain(task, BLANK, '', true);
      }
    }
  }

  private plain({ polygon, around }: Task, colour: string, core: string, isPoint: boolean): void {
    if (!this.detail.isPlain) return void this.patches.push({ polygon, colour });
    // Of a family with several arguments only one is known here, which is not enough for a name.
    const hasName = around.every((outer) => parametersOf(outer).length <= 1);
    const wrap = (inner: string, outer: Cell) => `${isFamily(outer) ? outer.name : 'transp'}(${inner})`;
    const name = hasName ? around.reduceRight(wrap, core) : '';
    this.patches.push({
      polygon,
      colour,
      cell: { name, isPoint: isPoint && around.every((outer) => !isFamily(outer) || !outer.arity) },
    });
  }

  private inked(task: Task, cell: Cell, ink: Ink): void {
    if (this.detail.isPlain) return this.plain(task, flatColour(ink), cell.name, cell.arity === 0);
    for (const { polygon, value: colour } of this.split(task, (part) => patterned(part, ink, task.place)))
      this.patches.push({ polygon, colour });
  }

  /** The family draws lines over its arguments: along its own dimensions or, as a function has none, aslant. */
  private instance(task: Task, { family, args }: Instance): void {
    const { coordinates, one } = task.place;
    const own = coordinates.slice(coordinates.length - family.arity).filter((each) => varies(each, one));
    this.ruled(task, family, this.inks.get(family.name), own, (inner) => this.arguments(inner, args));
  }

  /** A transport changes a term's type and not its shape. So it is the term, ruled in the ink of its line of types. */
  private transport(
    task: Task,
    head: Cell,
    { line, extent, point }: Extract<Cell['origin'], { kind: 'transport' }>,
  ): void {
    if (this.detail.isPlain) return this.term({ ...task, around: [...task.around, head] }, point);
    for (const { polygon, value } of this.split(task, (whole) => contorted(whole, [extent], task.place))) {
      const own = value.coordinates.filter((each) => varies(each, value.one));
      this.ruled({ ...task, polygon }, head, inkOfLine(this.inks, line), own, (inner) => this.term(inner, point));
    }
  }

  /** Draws lines across the coordinates, or aslant if there are none. `between` paints the rest. */
  private ruled(
    task: Task,
    outer: Cell,
    ink: Ink | undefined,
    own: readonly Linear[],
    between: (task: Task) => void,
  ): void {
    const [{ one }, inner] = [task.place, { ...task, around: [...task.around, outer] }];
    if (!ink || this.detail.isPlain) return between(inner);
    const lines = own.length
      ? { ...LINES, stripes: ink.pattern.stripes, width: OWN_LINE_WIDTH }
      : { ...LINES, width: this.detail.lineWidth ?? LINES.width };
    const [across, unit] = own.length ? [own.slice(0, 2), one] : [[slant(task.around.length, lines)], flat(1)];
    const cutting = (whole: Polygon) => together(whole, across, (part, each) => bands(part, each, unit, lines));
    for (const { polygon, value } of this.split(task, cutting)) {
      const line = value.find(({ isStripe }) => isStripe);
      if (line) this.patches.push({ polygon, colour: tint(ink.colour, own.length ? 0.5 + 0.5 * line.middle : 1) });
      else between({ ...inner, polygon });
    }
  }

  /** Several arguments take turns, in slanting strips that cross the lines of their function. */
  private arguments(task: Task, args: readonly Head[]): void {
    const { coordinates, one } = task.place;
    let next = 0;
    const places = args.map(({ arity }) => ({ coordinates: coordinates.slice(next, (next += arity)), one }));
    const pattern = { ...LINES, stripes: args.length > 1 ? 2 * args.length : 0, width: 0.5 };
    for (const { polygon, value } of this.split(task, (part) => bands(part, COUNTER_SLANT, flat(1), pattern))) {
      const turn = Math.round(4 * args.length * value.middle) % args.length;
      this.tasks.push({ ...task, polygon, head: at(args, turn), place: at(places, turn), isPushed: false });
    }
  }
}

/** The same faces are painted again at each move of a slider. The capacity is in patches. */
const painted = new WeakMap<Inks, Memo<Patch[]>>();
const MAX_KEPT = 50_000;

/** Paints a term on the unit square, with u and v for the given variables. */
export function paint(inks: Inks, term: Term, shown: readonly Variable[], levels: Levels = {}, detail = FINE): Patch[] {
  const afresh = () =>
    new Painter(inks, detail).run(term, placeOfSquare(32 - Math.clz32(term.variables), shown, levels));
  if (detail !== FINE) return afresh();
  const known = cached(painted, inks, () => new Memo<Patch[]>(MAX_KEPT, ({ length }) => length));
  return cached(known, JSON.stringify([term.key, shown, levels]), afresh);
}
