import { freeing } from '../cubical/clauses.js';
import { both, EVERYWHERE, fixedBy, fixing, implies, only, opposite, satisfiable } from '../kernel/interval/clause.js';
import type { Clause, Endpoint } from '../kernel/interval/clause.js';
import { literal } from '../kernel/interval/dim.js';
import { facesOfBox, fill, type OpenBox } from '../kernel/terms/filler.js';
import { restrict, type Term } from '../kernel/terms/term.js';
import { cubeFigure } from './cube.js';
import type { Caption, Figure, Panel, Part, Stroke } from './figure.js';
import { between, minus, ORIGIN, plus, times, unit, type Vec3 } from './geometry.js';
import type { Inks } from './inks.js';
import { paint } from './paint.js';
import { Slice } from './slice.js';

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
}

// The numbers in this file are a matter of looks, and none was measured.

/**
 * The size of the base and of the lid. The more they differ, the more room the sides have and the less the base has.
 */
const SIZES = { 2: [0.56, 1.3], 3: [0.46, 1.5] } as const;
/** From the base to the lid of a box over a square. Deeper shows more of the sides, which then hide the base. */
const DEPTH = 0.9;

/** A solid side is shown by a section through it: this far from the base to the lid, and drawn this large. */
const SECTION = { height: 0.8, size: 0.44 };

/** A path's box is a square, and its inside can be painted too. */
function flatBox({ inks, box, slice, partOf }: BoxScene): Figure {
  const lid = fixing(box.bound, opposite(box.from));
  const held = ({ where, term }: { where: Clause; term: Term }) =>
    slice.meets(where)
      ? [
          {
            where: freeing(where, fixedBy(slice.held)),
            term: restrict(term, slice.held),
          },
        ]
      : [];
  return cubeFigure({
    inks,
    slice: new Slice([...slice.shown, box.bound]),
    faces: facesOfBox(box).flatMap(held),
    inside: restrict(fill(box, literal(box.bound)), slice.held),
    middle: [],
    spread: 0,
    partOf,
    vacancy: (where) => (implies(where, lid) ? 'the lid' : 'no side'),
  });
}

/** The base in the middle and the sides flaring out from it to the lid, which is only a dashed outline. */
class BoxDrawer {
  readonly panels: Panel[] = [];
  readonly strokes: Stroke[] = [];
  readonly captions: Caption[] = [];

  constructor(
    private readonly scene: BoxScene,
    private readonly arity: 2 | 3,
  ) {
    const { slice, box, partOf } = scene;
    for (const where of slice.faces(1)) this.side(where);
    for (const where of slice.faces(2)) this.rib(where);
    if (scene.focus && slice.meets(scene.focus)) this.outline(scene.focus);
    this.nameLid();
    this.base(partOf(fixing(box.bound, box.from)));
    for (const where of slice.faces(arity - 1)) {
      const [from, to] = [slice.point(where, 0), slice.point(where, 1)];
      this.strokes.push({ from: this.lift(from, 1), to: this.lift(to, 1), style: 'dashed', hasArrow: true });
    }
  }

  /** Where a point of the slice lies at the base (0) or the lid (1). */
  private lift(point: Vec3, height: 0 | 1): Vec3 {
    const scaled = times(point, SIZES[this.arity][height]);
    return this.arity === 2 ? plus(scaled, unit(2, (height - 0.5) * DEPTH)) : scaled;
  }

  private nameLid(): void {
    const corner: Vec3 = this.arity === 2 ? [0.5, -0.5, 0] : [0.5, -0.5, 0.5];
    this.captions.push({ at: this.lift(corner, 1), away: plus(corner, unit(0)), kind: 'corner', content: ['the lid'] });
  }

  private outline(ridge: Clause): void {
    const { slice, box } = this.scene;
    const heightOf = (end: Endpoint) => (box.from ? opposite(end) : end);
    const ends = ([0, 1] as const).filter((end) => satisfiable(both(ridge, fixing(box.bound, end))));
    const onRidge = (count: number) =>
      slice.faces(count).filter((where) => implies(both(where, slice.held), freeing(ridge, only(box.bound))));
    for (const edge of onRidge(this.arity - 1)) {
      for (const height of ends.map(heightOf)) {
        this.strokes.push({
          from: this.lift(slice.point(edge, 0), height),
          to: this.lift(slice.point(edge, 1), height),
          style: 'focus',
        });
      }
    }
    for (const corner of ends.length === 2 ? onRidge(this.arity) : []) {
      this.strokes.push({
        from: this.lift(slice.point(corner), 0),
        to: this.lift(slice.point(corner), 1),
        style: 'focus',
      });
    }
  }

  private base(part: Part): void {
    const { slice, box, inks, spread } = this.scene;
    const shift = this.arity === 2 ? unit(2, -0.5 * spread) : ORIGIN;
    const onBase = (where: Clause) => restrict(box.base, both(where, slice.held));
    for (const where of slice.faces(this.arity - 2)) {
      const corners = slice.square(where).map((corner) => plus(this.lift(corner, 0), shift));
      this.panels.push({ corners, patches: paint(inks, onBase(where), slice.freeOn(where)), part });
    }
    const at = plus(this.lift(ORIGIN, 0), shift);
    const away = this.arity === 3 ? plus(unit(0, -1), unit(1)) : undefined;
    this.captions.unshift({ at, away, kind: 'face', title: part, content: [onBase(EVERYWHERE)], part });
  }

  private side(facet: Clause): void {
    const { slice, box, inks, spread, partOf } = this.scene;
    const found = slice.lookUp(box.sides, facet);
    const outward = slice.point(facet);
    const shift = times(outward, (this.arity === 2 ? 0.04 : 0) + 1.5 * spread);
    const part = partOf(found?.face.where ?? facet);
    // The side of a square is one trapezoid. That of a cube is a solid, with four trapezoids for walls.
    for (const edge of slice.faces(this.arity - 1).filter((where) => implies(where, facet))) {
      if (!found && this.arity === 3) continue;
      const [from, to] = [slice.point(edge, 0), slice.point(edge, 1)];
      const heights = box.from ? ([1, 0] as const) : ([0, 1] as const);
      const [near, far] = heights;
      const corners = [this.lift(from, near), this.lift(to, near), this.lift(to, far), this.lift(from, far)];
      this.panels.push({
        corners: corners.map((corner) => plus(corner, shift)),
        flare: SIZES[this.arity][far] / SIZES[this.arity][near],
        patches: found && paint(inks, restrict(found.term, edge), [...slice.freeOn(edge), box.bound]),
        isGlass: this.arity === 3,
        part: found && part,
      });
    }
    const isSolid = found && this.arity === 3;
    const at = plus(between(this.lift(outward, 0), this.lift(outward, 1), isSolid ? SECTION.height : 1), shift);
    if (isSolid) {
      const corners = slice.square(facet).map((corner) => plus(at, times(minus(corner, outward), SECTION.size)));
      const patches = paint(inks, found.term, slice.freeOn(facet), box.from ? 1 - SECTION.height : SECTION.height);
      this.panels.push({ corners, patches, part });
    }
    const content = [found?.term ?? 'no side'];
    this.captions.push({
      at,
      away: outward,
      kind: found ? 'face' : 'ghost',
      title: part,
      content,
      part: found && part,
    });
  }

  /** Where two sides meet. A side that is given only there has no panel, so it gets a caption of its own. */
  private rib(where: Clause): void {
    const { slice, box, partOf } = this.scene;
    const [inner, outer] = [this.lift(slice.point(where), 0), this.lift(slice.point(where), 1)];
    const found = slice.lookUp(box.sides, where);
    const [from, to] = box.from ? [outer, inner] : [inner, outer];
    if (this.arity === 2) this.strokes.push({ from, to, style: found ? 'edge' : 'dashed', hasArrow: true });
    if (!found || slice.freeOn(found.face.where).length !== this.arity - 2) return;
    const part = partOf(found.face.where);
    this.captions.push({ at: outer, away: slice.point(where), kind: 'face', title: part, content: [found.term], part });
  }
}

export function boxFigure(scene: BoxScene): Figure {
  const { shown } = scene.slice;
  if (shown.length !== 2 && shown.length !== 3) return flatBox(scene);
  const { panels, strokes, captions } = new BoxDrawer(scene, shown.length);
  const kind = shown.length === 2 ? 'open box' : 'cube in cube';
  return { kind, panels, strokes, dots: [], captions, axes: shown.length === 2 ? [...shown, scene.box.bound] : shown };
}
