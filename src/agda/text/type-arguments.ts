import { firstVariables } from '../../kernel/interval/clause.js';
import { ParseError } from '../../syntax/diagnostic.js';
import { freeNames, spineOf, type Argument, type Expression } from '../parse/expression.js';
import type { Space } from './spaces.js';
import { NEEDS_AGDA } from './unknown-name.js';
import { attempt, type Binding, type Value, type AgdaScope } from './values.js';
import type { World } from './world.js';

/** Definitions are told apart by name, for unfolding them here would cost much and settle little. */
const valueOf = (binding: Binding | undefined): Value | undefined =>
  binding?.origin === 'definition' ? undefined : attempt(() => binding?.value());

function mayVary(world: World, binding: Binding | undefined): boolean {
  const value = valueOf(binding);
  if (value?.kind === 'dim') return value.dim.variables !== 0;
  if (value?.kind === 'cube') return (value.term.variables & firstVariables(value.first)) !== 0;
  // A function or a path type that was passed in may have an interval variable inside it.
  const isClosure = !!value && !['space', 'sort', 'interval', 'unused'].includes(value.kind);
  return isClosure && !binding?.origin && world.cubes.depth > 0;
}

/** Arguments that are written alike give one space, and any others give different ones. */
function keyOf(world: World, expression: Expression, scope: AgdaScope): Space {
  const { spaces } = world;
  if (expression.kind === 'application') {
    const { head, args } = spineOf(expression);
    return args.reduce((key, { value }) => spaces.applied(key, keyOf(world, value, scope)), keyOf(world, head, scope));
  }
  if (expression.kind !== 'name' || expression.text === '_') return { kind: 'space', isVague: true };
  const binding = scope.find(expression.text);
  if (!binding || binding.library) return spaces.atom(binding?.library ?? expression.text);
  if (binding.generalised) return spaces.parameter(binding.generalised);
  const value = valueOf(binding);
  if (value?.kind === 'space') return value;
  return spaces.atom(value?.kind === 'cube' && !value.rank ? `point ${value.term.key}` : binding);
}

/** A type such as `List` at its arguments. `hcomp` needs one type all over the cube, so they must not vary. */
export function spaceAt(
  world: World,
  head: Space,
  args: readonly Argument[],
  whole: Expression,
  scope: AgdaScope,
): Space {
  if (args.flatMap(({ value }) => freeNames(value)).some((name) => mayVary(world, scope.find(name))))
    throw new ParseError(whole, `This type varies along the cube. ${NEEDS_AGDA}`);
  return args.reduce((space, { value }) => world.spaces.applied(space, keyOf(world, value, scope)), head);
}
