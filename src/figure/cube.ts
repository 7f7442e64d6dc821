import type { Clash } from '../kernel/check/check.js';
import { EVERYWHERE, type Clause } from '../kernel/interval/clause.js';
import type { Face, Term } from '../kernel/terms/term.js';
import type { Caption, Dot, Figure, Panel, Part, Stroke } from './figure.js';
import { minus, ORIGIN, plus, times, unit, type Vec3 } from './geometry.js';
import type { Inks } from './inks.js';
import { paintDot } from './paint-dot.js';
import { paint } from './paint.js';
import type { Slice } from './slice.js';

export interface Implied extends Pick<Caption, 'kind' | 'title'> {
  readonly term: Term;
}

export interface CubeScene {
  readonly inks: Inks;
  readonly slice: Slice;
  readonly faces: readonly Face[];
  readonly inside?: Term;
  /** What to write in the middle, where that is not the inside itself. */
  readonly middle?: Caption['content'];
  readonly clashes?: readonly Clash[];
  /** How far the faces of a 3-cube are pulled apart, from 0 to 1. */
  readonly spread: number;
  readonly partOf: (where: Clause) => Part;
  /** What to write on a face that is not given. */
  readonly vacancy: (where: Clause) => string;
  /** For a face that is not given but follows from the others: the term that it comes to, and what to call it. */
  readonly implied?: (where: Clause) => Implied | undefined;
  /** Leaves the panels clear, for a film to be shown through them. */
  readonly isUnpainted?: boolean;
}

// The numbers in this file are a matter of looks, and none was measured.

/** As shares of an edge of the cube. Larger marks are easier to see and hit, and crowd the faces. */
const RIBBON = 0.04;
const CORNER_RADIUS = 0.034;
const END_RADIUS = 0.05;

/** Draws a cube of up to three dimensions: each face as a panel, a ribbon or a dot. */
class CubeDrawer {
  readonly panels: Panel[] = [];
  readonly strokes: Stroke[] = [];
  readonly dots: Dot[] = [];
  readonly captions: Caption[] = [];
  private readonly slice: Slice;
  private readonly arity: number;

  constructor(private readonly scene: CubeScene) {
    this.slice = scene.slice;
    this.arity = scene.slice.shown.length;
    for (const clash of scene.clashes ?? []) if (this.slice.meets(clash.edge)) this.clash(clash);
    for (const where of this.slice.faces(1)) this.facet(where);
    if (this.arity < 3) this.inside();
    if (this.arity === 2) for (const where of this.slice.faces(2)) this.corner(where);
    if (this.arity === 3) for (const where of this.slice.faces(2)) this.edge(where, 'edge');
  }

  private termOn(where: Clause): Term | undefined {
    return this.slice.lookUp(this.scene.faces, where)?.term;
  }

  private facet(where: Clause): void {
    const { scene, slice, arity } = this;
    const [term, part, outward] = [this.termOn(where), scene.partOf(where), slice.point(where)];
    const shift = times(outward, arity === 3 ? 0.06 + 2.4 * scene.spread : arity === 2 ? 2.6 * RIBBON : 0);
    const implied = term ? undefined : scene.implied?.(where);
    // A constant face has nothing to show but its colour, so it does not hide one that has more.
    const isGlass =
      arity === 3 && !!term && !term.variables && slice.faces(1).some((other) => this.termOn(other)?.variables);
    this.shape(where, term ?? implied?.term, part, shift, { isGlass, isImplied: !!implied });
    const content = [term ?? implied?.term ?? scene.vacancy(where)];
    const kind = term ? 'face' : (implied?.kind ?? 'ghost');
    this.captions.push({
      at: plus(outward, shift),
      away: outward,
      mayBeHidden: arity === 3 && !isGlass,
      mayCover: arity === 3 && !isGlass && !term?.variables,
      kind,
      title: implied?.title ?? part,
      content,
      part,
    });
  }

  private inside(): void {
    const { faces, inside, middle } = this.scene;
    const term = this.slice.lookUp(inside ? [{ where: EVERYWHERE, term: inside }] : faces, EVERYWHERE)?.term;
    this.shape(EVERYWHERE, term, undefined, ORIGIN);
    const away = this.arity < 2 ? unit(1) : undefined;
    this.captions.push({ at: ORIGIN, away, kind: term ? 'face' : 'ghost', content: middle ?? [term ?? '?'] });
  }

  private shape(
    where: Clause,
    term: Term | undefined,
    part: Part | undefined,
    shift: Vec3,
    look: Pick<Panel, 'isGlass' | 'isImplied'> = {},
  ): void {
    const { slice, scene } = this;
    const free = slice.freeOn(where);
    if (free.length === 0) {
      return void this.dots.push({
        at: slice.point(where),
        radius: END_RADIUS,
        ...(term && paintDot(scene.inks, term)),
        part,
      });
    }
    let corners = slice.square(where);
    if (free.length === 1) {
      const [from, to] = [slice.point(where, 0), slice.point(where, 1)];
      const across = unit(from[0] === to[0] ? 0 : 1, RIBBON);
      corners = [minus(from, across), minus(to, across), plus(to, across), plus(from, across)];
      this.strokes.push({
        from: plus(from, shift),
        to: plus(to, shift),
        style: term && term.head.kind !== 'hole' && !look.isImplied ? 'on paint' : 'dashed',
        hasArrow: true,
      });
    }
    this.panels.push({
      corners: corners.map((corner) => plus(corner, shift)),
      patches: term && (scene.isUnpainted ? [] : paint(scene.inks, term, free)),
      part,
      ...look,
    });
  }

  private corner(where: Clause): void {
    const term = this.termOn(where);
    // In a film such a corner is a path, and has no one colour.
    if (this.scene.isUnpainted && term?.variables) return;
    const at = times(this.slice.point(where), 1 + 2.6 * RIBBON);
    this.dots.push({ at, radius: CORNER_RADIUS, ...(term && paintDot(this.scene.inks, term)) });
    if (term) this.captions.push({ at, away: at, kind: 'corner', content: [term] });
  }

  private edge(where: Clause, style: Stroke['style']): void {
    // Just outside the faces when they are closed up, so that the edges stay in sight.
    const [from, to] = [times(this.slice.point(where, 0), 1.07), times(this.slice.point(where, 1), 1.07)];
    this.strokes.push({ from, to, style, hasArrow: style === 'edge' });
  }

  private clash({ edge, terms: [a, b] }: Clash): void {
    const free = this.slice.freeOn(edge).length;
    if (free > 1) return;
    const at = times(this.slice.point(edge), this.arity === 2 ? 1 + 2.6 * RIBBON : 1.07);
    if (free) this.edge(edge, 'clash');
    else this.dots.push({ at, radius: 1.7 * CORNER_RADIUS, isClash: true });
    this.captions.push({
      at,
      away: at,
      kind: 'clash',
      title: `clash at ${this.scene.partOf(edge)}`,
      content: [a, ' ≠ ', b],
    });
  }
}

export function cubeFigure(scene: CubeScene): Figure {
  const { panels, strokes, dots, captions } = new CubeDrawer(scene);
  // A corner with a clash has no one term.
  const clashing = new Set(captions.filter(({ kind }) => kind === 'clash').map(({ at }) => at.join()));
  const shown = captions.filter(({ kind, at }) => kind !== 'corner' || !clashing.has(at.join()));
  const axes = scene.slice.shown;
  return { kind: axes.length === 3 ? 'cube' : 'flat', panels, strokes, dots, captions: shown, axes };
}
