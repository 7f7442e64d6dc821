import type { Span } from '../../syntax/diagnostic.js';
import { at } from '../../util/collections.js';
import { nameAt } from '../parse/expression.js';
import type { Cubes } from './cubes.js';
import type { Space } from './spaces.js';
import type { Binding, FunctionType, RecordType, Type, Value } from './values.js';

/** The libraries' names for the low h-levels. */
export const LEVELS: ReadonlyMap<string, number> = new Map([
  ...['isContr', 'isProp', 'isSet', 'isGroupoid', 'is2Groupoid'].map((name, level) => [name, level] as const),
  ...['is-prop', 'is-set', 'is-groupoid'].map((name, level) => [name, level + 1] as const),
]);

export const PAIR_FIELDS = ['fst', 'snd'];
export const ISO_FIELDS = ['Iso.fun', 'Iso.inv', 'Iso.rightInv', 'Iso.leftInv'];

export const isField = (name: string): boolean => PAIR_FIELDS.includes(name) || ISO_FIELDS.includes(name);

export const functionType = (span: Span, name: string, domain: Type, body: (point: Value) => Type): FunctionType => ({
  kind: 'pi',
  binder: { name: nameAt(span, name), isImplicit: false },
  domain: () => domain,
  codomain: (argument) => body(argument.value()),
});

/** `Path type start end`. Between functions it is read point by point. */
export function pathType(cubes: Cubes, type: Type, start: Value, end: Value, span: Span): Type {
  if (type.kind !== 'pi' || type.isPointwise || type.binder.isImplicit || type.domain().kind !== 'space')
    return { kind: 'path', ends: [cubes.fitted(start, type, span), cubes.fitted(end, type, span)], family: () => type };
  const codomain = (point: Binding) => {
    const valueOf = (map: Value) => cubes.apply(map, point.value(), span);
    return pathType(cubes, type.codomain(point), valueOf(start), valueOf(end), span);
  };
  return { ...type, codomain, isPointwise: true };
}

export function contractibility(cubes: Cubes, type: Type, space: Space, span: Span): RecordType {
  const contraction = (earlier: (place: number) => Value) =>
    functionType(span, '_', type, (point) => pathType(cubes, type, earlier(0), point, span));
  const fields = [() => type, contraction].map((each, place) => ({ name: at(PAIR_FIELDS, place), type: each }));
  return { kind: 'record', fields, space, contracts: type };
}

/** What it means for a type to have an h-level of 1 or more. */
export function levelStatement(cubes: Cubes, level: number, type: Type, span: Span): Type {
  return functionType(span, '_', type, (start) =>
    functionType(span, '_', type, (end) => {
      const paths = pathType(cubes, type, start, end, span);
      return level === 1 ? paths : levelStatement(cubes, level - 1, paths, span);
    }),
  );
}

/** `∀ a → outer (inner a) ≡ a`, which is `retract inner outer` and `section outer inner`. */
export const cancellation = (cubes: Cubes, outer: Value, inner: Value, type: Type, span: Span): Type =>
  functionType(span, '_', type, (point) =>
    pathType(cubes, type, cubes.apply(outer, cubes.apply(inner, point, span), span), point, span),
  );

export function isomorphism(cubes: Cubes, from: Type, to: Type, space: Space, span: Span): RecordType {
  const types: RecordType['fields'][number]['type'][] = [
    () => functionType(span, '_', from, () => to),
    () => functionType(span, '_', to, () => from),
    (earlier) => cancellation(cubes, earlier(0), earlier(1), to, span),
    (earlier) => cancellation(cubes, earlier(1), earlier(0), from, span),
  ];
  return { kind: 'record', space, fields: types.map((type, place) => ({ name: at(ISO_FIELDS, place), type })) };
}
