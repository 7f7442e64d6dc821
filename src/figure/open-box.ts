import { freeing } from '../cubical/clauses.js';
import { both, EVERYWHERE, fixing, implies, only, opposite, satisfiable } from '../kernel/interval/clause.js';
import type { Clause, Endpoint } from '../kernel/interval/clause.js';
import { simplify } from '../kernel/terms/reduce.js';
import { restrict } from '../kernel/terms/term.js';
import { Lid, type BoxScene } from './box-lid.js';
import type { Caption, Figure, Panel, Part, Stroke } from './figure.js';
import { flatBox } from './flat-box.js';
import { between, minus, ORIGIN, plus, times, unit, type Vec3 } from './geometry.js';
import { paint } from './paint.js';

// The numbers in this file are a matter of looks, and none was measured.

/**
 * The size of the base and of the lid. The more they differ, the more room the sides have and the less the base has.
 */
const SIZES = { 2: [0.56, 1.3], 3: [0.46, 1.5] } as const;
/** From the base to the lid of a box over a square. Deeper shows more of the sides, which then hide the base. */
const DEPTH = 0.9;

/** A solid side is shown by a section through it: this far from the base to the lid, and drawn this large. */
const SECTION = { height: 0.7, size: 0.44 };

/** The base in the middle and the sides flaring out from it to the lid, which is only a dashed outline. */
class BoxDrawer {
  readonly panels: Panel[] = [];
  readonly strokes: Stroke[] = [];
  readonly captions: Caption[] = [];
  private readonly lid: Lid | undefined;

  constructor(
    private readonly scene: BoxScene,
    private readonly arity: 2 | 3,
  ) {
    const { slice, box, partOf, stated } = scene;
    this.lid = stated && new Lid(box, slice, stated);
    for (const where of slice.faces(1)) this.side(where);
    for (const where of slice.faces(2)) this.rib(where);
    if (scene.focus && slice.meets(scene.focus)) this.outline(scene.focus);
    this.nameLid();
    this.base(partOf(fixing(box.bound, box.from)));
    if (scene.labelsAll && arity === 2) this.nameEdges();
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
    const { lid, arity, scene } = this;
    const { slice, box, partOf, labelsAll, spread } = scene;
    if (!lid || arity === 3) {
      const edge: Vec3 = arity === 2 ? [0.3, -0.5, 0] : [0.5, -0.5, 0.3];
      this.captions.push({ at: this.lift(edge, 1), away: edge, kind: 'lid', content: ['the lid'] });
    }
    for (const facet of lid ? slice.faces(1) : []) {
      if (!lid || (arity === 3 && !(labelsAll && slice.lookUp(box.sides, facet)))) continue;
      const away = slice.point(facet);
      const at = plus(this.lift(away, 1), times(away, arity === 2 ? 0 : 1.5 * spread));
      const caption: Caption = { at, away, kind: 'lid', title: `lid at ${partOf(facet)}`, content: [lid.on(facet)] };
      this.captions.unshift(caption);
    }
  }

  private nameEdges(): void {
    const { slice, box } = this.scene;
    for (const edge of slice.faces(1)) {
      const content = [simplify(restrict(box.base, both(edge, slice.held)))];
      this.captions.push({ at: this.lift(slice.point(edge), 0), kind: 'edge', content });
    }
    for (const corner of slice.faces(2)) {
      const at = between(this.lift(slice.point(corner), 0), this.lift(slice.point(corner), 1), 0.6);
      const term = slice.lookUp(box.sides, corner)?.term ?? this.lid?.under(corner);
      if (term) this.captions.push({ at, kind: 'edge', content: [term] });
    }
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
    // Where no side is given, the box's own inside comes to the surface.
    const term = found?.term ?? this.lid?.under(facet);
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
        patches: term && paint(inks, restrict(term, edge), [...slice.freeOn(edge), box.bound]),
        isGlass: this.arity === 3,
        isImplied: !found,
        part: found && part,
      });
    }
    const title = found || !term ? partOf(facet) : `${partOf(facet)}, open`;
    const named = { title, kind: found ? 'face' : 'ghost', part: found && part, content: [term ?? 'no side'] } as const;
    const atHeight = (height: number) => plus(between(this.lift(outward, 0), this.lift(outward, 1), height), shift);
    if (!term) return void this.captions.push({ ...named, at: atHeight(1), away: outward });
    // Once the lid's edges have labels, these stand on the sides themselves.
    if (this.arity === 2 && this.lid)
      return void this.captions.push({ ...named, at: atHeight(0.52), away: outward, mayCover: true });
    if (this.arity === 2) return void this.captions.push({ ...named, at: atHeight(1), away: outward });

    // An open side has no section to show, so its tile is the face of the lid that it leads to.
    const [height, lidFace] = found ? [SECTION.height] : [1, this.lid?.on(facet)];
    const at = atHeight(height);
    const corners = slice.square(facet).map((corner) => plus(at, times(minus(corner, outward), SECTION.size)));
    const patches = paint(inks, lidFace ?? term, slice.freeOn(facet), { [box.bound]: box.from ? 1 - height : height });
    this.panels.push({ corners, patches, part: named.part, isImplied: !found });
    const onLid = lidFace && ({ kind: 'lid', title: `lid at ${title}`, content: [lidFace] } as const);
    this.captions.push({ ...named, ...onLid, at, away: outward });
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
