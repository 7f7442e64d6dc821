import { illTyped } from '../../kernel/check/typing.js';
import { freshVariable, members, only, type Variable } from '../../kernel/interval/clause.js';
import { constant, identity, join, literal, meet, reverse, type Dim } from '../../kernel/interval/dim.js';
import { MAX_VARIABLES } from '../../kernel/interval/limits.js';
import { filledTo, targetOf } from '../../kernel/terms/filler.js';
import { isFiller, isLeaf } from '../../kernel/terms/head.js';
import { applyFamily, asApplication, partsAndArguments, parametersOf } from '../../kernel/terms/instance.js';
import type { Application } from '../../kernel/terms/instance.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { apply, generic, headsWithin, partsOf, substitute, type Head, type Term } from '../../kernel/terms/term.js';
import { asTransport, transport, type Transport } from '../../kernel/terms/transport.js';
import { typeUnder } from '../../kernel/terms/universe.js';
import { range, at } from '../../util/collections.js';
import { product } from '../../util/sequences.js';

/** The ways to tie the dimensions of an instance together grow faster than a power of their number. */
const MAX_ARITY_TO_TIE = 4;

/** The transport as far as `place`: the point at 0, and the whole transport at 1. */
export function transportedTo({ bound, line, extent, point }: Transport, place: Dim): Term {
  const part = substitute(line, identity(MAX_VARIABLES).with(bound, meet(place, literal(bound))));
  return transport({ bound, line: part, extent: join(extent, reverse(place)), point });
}

/** An instance with another argument. In `h(a : A, b : B(a))`, the type under the second argument says what the first is. */
function withArgument({ family, values, dims }: Application, place: number, value: Term): Term {
  const parameters = parametersOf(family);
  const [wanted, given] = [at(parameters, place).over, typeUnder(value)].map(
    (type) => type && asApplication(reduce(type)),
  );
  const forced = (parameter: Head) =>
    wanted?.family === given?.family && given?.values[wanted?.values.findIndex(({ head }) => head === parameter) ?? -1];
  const changed = parameters.map((parameter, index) =>
    index === place ? value : forced(parameter) || at(values, index),
  );
  return applyFamily({ family, values: changed, dims });
}

/** The cubes that end in a term where `along` is 1, each made by filling one composite or transport in it. */
export function fillersEndingIn(given: Term, along: Variable): Term[] {
  const term = reduce(given);
  const { head, args, variables } = term;
  if (isFiller(head))
    return targetOf(args) === constant(head.from ? 0 : 1)
      ? [apply(head, filledTo(args, literal(along, head.from ? 0 : 1)))]
      : [];
  const moved = asTransport(term, freshVariable(variables | only(along)));
  if (moved) {
    const inner = fillersEndingIn(moved.point, along).map((point) => transport({ ...moved, point }));
    const turned = fillersEndingIn(moved.line, along).map((line) => transport({ ...moved, line }));
    return [transportedTo(moved, literal(along)), ...inner, ...turned].filter((cube) => !illTyped(cube));
  }
  const application = asApplication(term);
  if (!application) return [];
  return application.values
    .flatMap((value, place) => fillersEndingIn(value, along).map((filler) => withArgument(application, place, filler)))
    .filter((cube) => !illTyped(cube));
}

/** The head itself, or if that is ill typed, the ways to make it well typed by moving dimensions together. */
export function wellTypedForms(head: Head): Term[] {
  if (!illTyped(generic(head))) return [generic(head)];
  if (head.arity > MAX_ARITY_TO_TIE) return [];
  const isFirstOfItsKind = (picked: readonly number[]) =>
    picked.every((variable, place) => variable <= Math.max(-1, ...picked.slice(0, place)) + 1);
  return [...product(range(head.arity).map((place) => range(place + 1)))]
    .filter(isFirstOfItsKind)
    .map((picked) =>
      apply(
        head,
        picked.map((variable) => literal(variable)),
      ),
    )
    .filter((term) => !illTyped(term));
}

/** The cubes that the terms are made of, with their fillers. The largest come first, for the others may be their faces. */
export function cubesWithin(terms: readonly Term[]): Term[] {
  const heads = [...headsWithin(terms, undefined, partsAndArguments)];
  const whole = heads.filter((head) => head.kind === 'cell' || isFiller(head)).flatMap(wellTypedForms);
  const parts = [...terms, ...heads.flatMap(partsOf), ...whole].map(reduce).filter(({ head }) => isLeaf(head));
  const distinct = (cubes: readonly Term[]) => [...new Map(cubes.map((cube) => [cube.key, cube])).values()];
  const sound = distinct(parts).filter((part) => !illTyped(part));
  const fillers = sound.flatMap((part) => fillersEndingIn(part, freshVariable(part.variables)));
  const size = ({ variables }: Term) => members(variables).length;
  return distinct([...whole, ...fillers, ...sound]).sort((a, b) => size(b) - size(a));
}
