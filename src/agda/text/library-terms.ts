import { fixing } from '../../kernel/interval/clause.js';
import { isAt, join, meet, ONE, restrictDim, reverse, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { at } from '../../util/collections.js';
import { asDim, floating, type Cubes } from './cubes.js';
import { ISO_FIELDS, PAIR_FIELDS } from './library-properties.js';
import { filled, sidesOf } from './systems.js';
import { collecting, dimValue, UNUSED, type Cube, type Floating, type Implicit, type Value } from './values.js';

export const refl = (cubes: Cubes, span: Span): Floating => floating(span, 1, (point) => cubes.along(() => point));

/** Places each `refl` in a chain of paths where its neighbour ends, and then builds something of the chain. */
function chained(cubes: Cubes, values: readonly Value[], span: Span, build: (paths: Cube[]) => Cube, added = 0): Value {
  const links = values.map((value) => cubes.element(value, span));
  const start = links.findIndex(({ kind }) => kind === 'cube');
  const anchor = links[start];
  if (anchor?.kind !== 'cube') {
    const depth = Math.max(...links.map((link) => (link.kind === 'floating' ? link.depth : 0)));
    const place = (point: Cube) =>
      build(links.map((link) => (link.kind === 'floating' ? placedAt(link, point, depth) : link)));
    return floating(span, depth + added, place);
  }
  const paths = links.map(() => anchor);
  const beside = (index: number, other: number) =>
    (paths[index] = cubes.anchored(
      at(links, index),
      cubes.applied(at(paths, other), [other < index ? ONE : ZERO], span),
      1,
    ));
  for (let index = start - 1; index >= 0; index--) beside(index, index + 1);
  for (let index = start + 1; index < links.length; index++) beside(index, index - 1);
  return build(paths);

  function placedAt(link: Floating, point: Cube, depth: number): Cube {
    return depth > link.depth
      ? placedAt(
          link,
          cubes.along(() => point),
          depth - 1,
        )
      : link.place(point);
  }
}

function composite(cubes: Cubes, paths: readonly Cube[], to: Dim, span: Span): Cube {
  const point = (index: number, dim: Dim) => cubes.applied(at(paths, index), [dim], span);
  return cubes.along((dim) => {
    const tube = (level: Dim) => [
      { when: isAt(dim, 0), value: point(0, reverse(level)) },
      { when: dim, value: point(2, level) },
    ];
    return filled(cubes, tube, point(1, dim), to, span);
  });
}

/** `hcomp` and `hfill` of agda/cubical: a tube, then the base. */
function withBase(cubes: Cubes, [tube, base, to]: readonly Value[], span: Span, implicits: readonly Implicit[]): Value {
  const stated = implicits.find(({ label }) => label === 'φ');
  const extent = stated && asDim(stated.value(), span);
  const sides = (level: Dim) => sidesOf(cubes, cubes.apply(tube ?? UNUSED, dimValue(level), span), extent, span);
  return filled(cubes, sides, cubes.cube(base ?? UNUSED, span), to ? asDim(to, span) : ONE, span);
}

/** `hcomp` and `hfill` of the 1Lab: the base is the side where the level is 0. */
function withBaseAsSide(cubes: Cubes, tube: Value, to: Dim, span: Span): Value {
  const sidesAt = (level: Dim) => sidesOf(cubes, cubes.apply(tube, dimValue(level), span), undefined, span);
  const base = sidesAt(ZERO).find(({ when }) => when === ONE);
  if (!base) throw new ParseError(span, 'This box has no clause for its base.');
  const walls = (level: Dim) =>
    sidesAt(level).map(({ when, value }) => ({ when: restrictDim(when, fixing(cubes.depth - 1, 1)), value }));
  return filled(cubes, walls, cubes.cube(base.value, span), to, span);
}

const projection = (name: string): Value =>
  collecting(1, ([whole], span) => {
    const field = whole?.kind === 'fields' ? whole.fields.get(name) : undefined;
    if (!field) throw new ParseError(span, `Kanvas reads ${name} only of a hypothesis that is an Iso or an isContr.`);
    return field.value();
  });

/** The terms of agda/cubical or the 1Lab that a boundary problem is stated with. */
export function libraryTerms(cubes: Cubes, is1Lab: boolean): [string, Value][] {
  const onDims = (count: number, run: (...dims: Dim[]) => Dim) =>
    collecting(count, (args, span) => dimValue(run(...args.map((arg) => asDim(arg, span)))));
  const sym = collecting(1, (args, span) =>
    chained(cubes, args, span, (paths) => cubes.along((dim) => cubes.applied(at(paths, 0), [reverse(dim)], span))),
  );
  const composing = (count: number, isFiller: boolean) =>
    collecting(count, (args, span) => {
      const upTo = (paths: Cube[], to: Dim) => composite(cubes, paths, to, span);
      const build = (paths: Cube[]) => (isFiller ? cubes.along((to) => upTo(paths, to)) : upTo(paths, ONE));
      return chained(cubes, count === 2 ? [refl(cubes, span), ...args] : args, span, build, Number(isFiller));
    });
  const mapping = (count: number) =>
    collecting(count + 1, ([map = UNUSED, ...paths], span) =>
      cubes.along((dim) => {
        const points = paths.map((path) => cubes.applied(cubes.cube(path, span), [dim], span));
        return cubes.cube(
          points.reduce<Value>((head, point) => cubes.apply(head, point, span), map),
          span,
        );
      }),
    );
  const flipSquare = collecting(1, (args, span) =>
    cubes.along((i) => cubes.along((j) => cubes.applied(cubes.cube(at(args, 0), span), [j, i], span))),
  );
  const same = collecting(1, (args) => at(args, 0));
  const either = collecting(4, (args, span) => ({
    kind: 'system',
    isOpen: false,
    sides: [0, 1].map((n) => ({
      when: asDim(at(args, n), span),
      value: () => cubes.apply(at(args, n + 2), UNUSED, span),
    })),
  }));
  const compositeSides = collecting(4, (args, span) => {
    const [dim, level] = [asDim(at(args, 2), span), asDim(at(args, 3), span)];
    const point = (index: number, along: Dim) => () => cubes.apply(at(args, index), dimValue(along), span);
    const sides = [
      { when: isAt(dim, 0), value: point(0, reverse(level)) },
      { when: dim, value: point(1, level) },
    ];
    return { kind: 'system', isOpen: false, sides };
  });
  const boxes: Record<string, Value> = is1Lab
    ? {
        hcomp: collecting(2, (args, span) => withBaseAsSide(cubes, at(args, 1), ONE, span)),
        hfill: collecting(3, (args, span) => withBaseAsSide(cubes, at(args, 2), asDim(at(args, 1), span), span)),
      }
    : {
        hcomp: collecting(2, (...call) => withBase(cubes, ...call)),
        hfill: collecting(3, (...call) => withBase(cubes, ...call)),
        'doubleComp-faces': compositeSides,
        'compPath-filler': composing(2, true),
        'doubleCompPath-filler': composing(3, true),
      };
  return Object.entries({
    ...{
      i0: dimValue(ZERO),
      i1: dimValue(ONE),
      '~_': onDims(1, reverse),
      '_∧_': onDims(2, meet),
      '_∨_': onDims(2, join),
    },
    ...{ '∂': onDims(1, (dim) => join(dim, reverse(dim))), primPOr: either, '1=1': UNUSED, inS: same, outS: same },
    ...{ sym, symP: sym, '_⁻¹': sym, '_∙_': composing(2, false), '_∙∙_∙∙_': composing(3, false), flipSquare },
    ...{ cong: mapping(1), congS: mapping(1), ap: mapping(1), 'cong₂': mapping(2), 'ap₂': mapping(2) },
    ...boxes,
    ...Object.fromEntries([...PAIR_FIELDS, ...ISO_FIELDS].map((name) => [name, projection(name)])),
  });
}
