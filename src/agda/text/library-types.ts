import { constant, ONE, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { at } from '../../util/collections.js';
import { adrift, termAt, type Cubes } from './cubes.js';
import { cancellation, functionType, pathType } from './library-properties.js';
import { ANY_SPACE } from './spaces.js';
import { collecting, dimValue, UNUSED } from './values.js';
import type { Cube, Floating, Implicit, Type, Value } from './values.js';
import type { World } from './world.js';

const TYPES = new Set(['space', 'interval', 'sort', 'path', 'extension', 'pi', 'record']);

export function asType(value: Value, span: Span): Type {
  if (!TYPES.has(value.kind)) throw new ParseError(span, 'Expected a type here.');
  return value as Type;
}

function typeOf(world: World, cube: Cube, span: Span): Type {
  if (cube.rank === 0) return world.cells.spaceOf(cube.term);
  const slice = (dim: Dim) => world.cubes.applied(cube, [dim], span);
  return { kind: 'path', ends: [slice(ZERO), slice(ONE)], family: (dim) => typeOf(world, slice(dim), span) };
}

/** The type of cubes with these faces, two for each axis. */
function boxType(world: World, faces: readonly Cube[], span: Span): Type {
  const [left, right, rest] = [at(faces, 0), at(faces, 1), faces.slice(2)];
  if (faces.some(({ rank }) => rank !== left.rank))
    throw new ParseError(span, 'The sides of this type differ in dimension.');
  const family = (dim: Dim) =>
    rest.length
      ? boxType(
          world,
          rest.map((face) => world.cubes.applied(face, [dim], span)),
          span,
        )
      : typeOf(world, left, span);
  return { kind: 'path', ends: [left, right], family };
}

/** A floating face is constant along its first axis, so it is found from a face that lies across that axis. */
function anchoredFaces(cubes: Cubes, elements: readonly (Cube | Floating)[]): Cube[] {
  const faces = [...elements];
  for (let round = 0; round < 2; round++) {
    faces.forEach((face, index) => {
      const [axis, end] = [index >> 1, index & 1 ? 1 : 0] as const;
      const across = axis === 0 ? 1 : 0;
      const other = faces.slice(2 * across, 2 * across + 2).find((each) => each.kind === 'cube');
      if (!other || other.rank === 0) return;
      const place = axis < across ? axis : axis - 1;
      const ridge = cubes.make(other.rank - 1, (dims) => termAt(other, dims.toSpliced(place, 0, constant(end))));
      faces[index] = cubes.anchored(face, ridge, 1);
    });
  }
  return faces.map((face) => {
    if (face.kind === 'floating') throw adrift(face);
    return face;
  });
}

const domainOf = (value: Value): Type[] => (value.kind === 'function' && value.domain ? [value.domain] : []);

export function libraryTypes(world: World, is1Lab: boolean): [string, Value][] {
  const { cubes } = world;
  const pathOver = (family: (dim: Dim) => Type, ends: readonly Value[], span: Span): Type => ({
    kind: 'path',
    ends: [cubes.fitted(at(ends, 0), family(ZERO), span), cubes.fitted(at(ends, 1), family(ONE), span)],
    family,
  });
  const equation = (args: readonly Value[], span: Span, implicits: readonly Implicit[]): Type => {
    const stated = implicits.find(({ label }) => label === 'A');
    if (stated) return pathOver(() => asType(stated.value(), span), args, span);
    const [domain] = args.flatMap(domainOf);
    if (domain) {
      const atPoint = (point: Value) =>
        equation(
          args.map((end) => cubes.apply(end, point, span)),
          span,
          [],
        );
      return { ...functionType(span, '_', domain, atPoint), isPointwise: true };
    }
    const ends = args.map((arg) => cubes.element(arg, span));
    const near = ends.find((end) => end.kind === 'cube') ?? cubes.cube(at(ends, 0), span);
    return boxType(
      world,
      ends.map((end) => cubes.anchored(end, near)),
      span,
    );
  };
  const box = (args: readonly Value[], span: Span, implicits: readonly Implicit[]): Type => {
    const faces = args.map((arg) => cubes.element(arg, span));
    const corner = implicits.find(({ label }) => /^a[₀₁01]+$/.test(label ?? ''));
    const isAdrift = corner && faces.every(({ kind }) => kind === 'floating');
    const near = isAdrift ? cubes.cube(corner.value(), span) : undefined;
    const placed = near && faces.map((face) => (face.kind === 'floating' ? face.place(near) : face));
    return boxType(world, placed || anchoredFaces(cubes, faces), span);
  };
  const cancelling = (outer: number, inner: number) =>
    collecting(2, (args, span) =>
      cancellation(cubes, at(args, outer), at(args, inner), domainOf(at(args, inner))[0] ?? ANY_SPACE, span),
    );
  const sort: Type = { kind: 'sort' };
  return Object.entries({
    ...{
      Type: sort,
      Set: sort,

      Level: sort,
      I: { kind: 'interval' } as const,
    },
    '_≡_': collecting(2, equation),
    section: cancelling(0, 1),
    retract: cancelling(1, 0),
    Path: collecting(3, ([type = UNUSED, ...ends], span) =>
      type.kind === 'unused'
        ? equation(ends, span, [])
        : pathType(cubes, asType(type, span), at(ends, 0), at(ends, 1), span),
    ),
    PathP: collecting(3, ([family = UNUSED, ...ends], span) =>
      pathOver((dim) => asType(cubes.apply(family, dimValue(dim), span), span), ends, span),
    ),
    Square: collecting(4, (args, span, implicits) => {
      world.usesSquare = true;
      return box(is1Lab ? [1, 2, 0, 3].map((index) => at(args, index)) : args, span, implicits);
    }),
    ...(!is1Lab && { Cube: collecting(6, box) }),
    ...Object.fromEntries(
      ['_[_↦_]', 'Sub'].map((name) => [
        name,
        collecting(3, (args, span) => ({ kind: 'extension', inner: asType(at(args, 0), span), system: at(args, 2) })),
      ]),
    ),
  });
}
