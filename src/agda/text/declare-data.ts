import type { Data } from '../parse/declaration.js';
import type { Evaluator } from './evaluate.js';
import { holding, memberAt, moduleMember } from './namespaces.js';
import { bindAll } from './scope.js';
import { attempt, given, opaque, type AgdaScope, type Namespace } from './values.js';

/** A constructor belongs to every instance of its type, so the type's parameters stand for anything. */
export function declareData(
  evaluator: Evaluator,
  { name, parameters, constructors }: Data,
  scope: AgdaScope,
): Namespace {
  const { world } = evaluator;
  const type = memberAt(name, given(world.spaces.atom(name, name.text)));
  const members = [type, moduleMember(name, holding())];
  let inner = scope.with(name.text, type.binding);
  const binders = attempt(parameters);
  inner = bindAll(inner, binders ?? [], (binder) => given(world.spaces.parameter(binder)));
  for (const { name: own, type: stated, isRestricted } of constructors) {
    const before = inner;
    const manner = { origin: 'constructor', isRestricted, isPolymorphic: !!binders?.length } as const;
    const binding = binders ? world.assume(own, () => evaluator.type(stated(), before), manner) : opaque();
    members.push(memberAt(own, Object.assign(binding, { isConstructor: true })));
    inner = inner.with(own.text, binding);
  }
  return holding(...members);
}
