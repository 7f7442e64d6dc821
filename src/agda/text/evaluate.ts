import { isAt, meet, ONE } from '../../kernel/interval/dim.js';
import { TooLarge } from '../../kernel/interval/limits.js';
import type { Library } from '../../syntax/cube/hole-notes.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { MAX_AGDA_STEPS } from '../../syntax/limits.js';
import { spineOf, type Argument, type Binder, type Case, type Expression } from '../parse/expression.js';
import { asDim } from './cubes.js';
import type { Variables } from './generalise.js';
import { meaningOf } from './library-modules.js';
import { contractibility, isomorphism, LEVELS, levelStatement } from './library-properties.js';
import { libraryTerms, refl } from './library-terms.js';
import { asType, libraryTypes } from './library-types.js';
import { isPlainVariable } from './patterns.js';
import { ANY_SPACE } from './spaces.js';
import { spaceAt } from './type-arguments.js';
import { whyUnknown } from './unknown-name.js';
import { attempt, given, lazily, opaque, UNUSED } from './values.js';
import type { Binding, Type, Value, AgdaScope } from './values.js';
import { World } from './world.js';

/** A higher level is left out, for its statement has a dimension for each step. */
const MAX_LEVEL = 8;

/** Runs Agda terms down to the kernel's, unfolding every definition. */
export class Evaluator {
  readonly world: World;
  readonly is1Lab: boolean;
  private readonly library: ReadonlyMap<string, Value>;
  private steps = 0;

  /** `fillings` has the answer to each hole that is filled, under the hole's offset. */
  constructor(
    library: Library,
    private readonly fillings: ReadonlyMap<number, Expression>,
    readonly variables: Variables,
    hasFamilies: boolean,
  ) {
    this.world = new World(hasFamilies);
    const is1Lab = (this.is1Lab = library === '1lab');
    this.library = new Map([...libraryTerms(this.world.cubes, is1Lab), ...libraryTypes(this.world, is1Lab)]);
  }

  value(expression: Expression, scope: AgdaScope): Value {
    if (++this.steps > MAX_AGDA_STEPS) throw new TooLarge(`unfolding it takes more than ${MAX_AGDA_STEPS} steps`);
    switch (expression.kind) {
      case 'name':
        return this.named(expression.text, expression, scope);
      case 'application':
        return (
          this.property(expression, scope) ??
          expression.args.reduce(
            (head, arg) => this.applied(head, arg, expression, scope),
            this.value(expression.head, scope),
          )
        );
      case 'lambda':
        return this.abstraction([expression.binder], scope, (inner) => this.value(expression.body, inner));
      case 'pi': {
        const { binder, body } = expression;
        const domain = () => this.domainOf(binder, scope);
        return {
          kind: 'pi',
          binder,
          domain,
          codomain: (bound) => this.type(body, scope.with(binder.name.text, bound)),
        };
      }
      case 'cases':
        return this.system(expression.cases, scope);
      case 'let':
        return this.value(
          expression.body,
          scope.with(
            expression.name.text,
            lazily(() => this.value(expression.value, scope)),
          ),
        );
      case 'hole': {
        const filling = this.fillings.get(expression.from);
        if (!filling) throw new ParseError(expression, 'A later goal mentions this hole, so it must be filled first.');
        return this.value(filling, scope);
      }
    }
  }

  /** A type that Kanvas does not know, such as `S¹` or `isEquiv f`, is taken as a type of points. */
  type(expression: Expression, scope: AgdaScope): Type {
    const { world } = this;
    const { head, args } = spineOf(expression);
    if (head.kind !== 'name') return asType(this.value(expression, scope), expression);
    if (head.text === '_') return ANY_SPACE;
    const binding = meaningOf(head.text, scope);
    const isNeutral = binding?.origin === 'binder' && args.length > 0 && attempt(binding.value)?.kind !== 'space';
    if (binding && !binding.opaque && !isNeutral) return asType(this.value(expression, scope), expression);
    return spaceAt(world, world.spaces.atom(binding ?? head.text, head.text), args, expression, scope);
  }

  /** The library's name for the head of the expression, if it is the library's. */
  libraryName(expression: Expression | undefined, scope: AgdaScope): string | undefined {
    const head = expression && spineOf(expression).head;
    return head?.kind === 'name' ? meaningOf(head.text, scope)?.library : undefined;
  }

  isSort(type: Expression | undefined, scope: AgdaScope): boolean {
    return this.library.get(this.libraryName(type, scope) ?? '')?.kind === 'sort';
  }

  isInterval({ type, name }: Binder, scope: AgdaScope): boolean {
    return type ? this.libraryName(type, scope) === 'I' : /^[ijk]$/.test(name.text);
  }

  /** Where `∀` leaves a type out, the name's usual meaning decides. A level is never looked at. */
  domainOf(binder: Binder, scope: AgdaScope): Type {
    if (binder.type) return this.type(binder.type, scope);
    if (this.isInterval(binder, scope)) return { kind: 'interval' };
    return /^\p{Lu}/u.test(binder.name.text) ? { kind: 'sort' } : ANY_SPACE;
  }

  /** An h-level or an isomorphism. Their arguments are read as types, which need not be known ones. */
  private property(expression: Expression, scope: AgdaScope): Type | undefined {
    const name = this.libraryName(expression, scope) ?? '';
    if (!LEVELS.has(name) && name !== 'isOfHLevel' && name !== 'Iso') return undefined;
    const { cubes, spaces } = this.world;
    const space = () => spaceAt(this.world, spaces.atom(name, name), spineOf(expression).args, expression, scope);
    const args = spineOf(expression).args.flatMap(({ value, isImplicit }) => (isImplicit ? [] : value));
    const [first, last] = [args[0], args.at(-1)];
    if (!first || !last || args.length !== (LEVELS.has(name) ? 1 : 2)) return undefined;
    if (name === 'Iso') return isomorphism(cubes, this.type(first, scope), this.type(last, scope), space(), expression);
    const level =
      LEVELS.get(name) ?? (first.kind === 'name' && /^\d+$/.test(first.text) ? Number(first.text) : Infinity);
    if (level > MAX_LEVEL) throw new ParseError(first, `Kanvas reads an h-level only as a numeral up to ${MAX_LEVEL}.`);
    const type = this.type(last, scope);
    return level ? levelStatement(cubes, level, type, expression) : contractibility(cubes, type, space(), expression);
  }

  private named(name: string, span: Span, scope: AgdaScope): Value {
    const binding = meaningOf(name, scope);
    if (binding && !binding.library && !binding.opaque) return binding.value();
    if (binding?.library === 'refl') return refl(this.world.cubes, span);
    const known = name === '_' ? UNUSED : this.library.get(binding?.library ?? '');
    if (known) return known;
    throw new ParseError(span, whyUnknown(name, scope));
  }

  private applied(head: Value, argument: Argument, whole: Expression, scope: AgdaScope): Value {
    const { value, isImplicit, isInstance, label } = argument;
    const { cubes } = this.world;
    if (head.kind === 'space') return spaceAt(this.world, head, [argument], whole, scope);
    if (head.kind === 'sort') return head;
    if (head.kind === 'fields' && value.kind === 'name' && value.text.startsWith('.'))
      return cubes.apply(this.named(value.text.slice(1), value, scope), head, whole);
    if (!isImplicit) return cubes.apply(head, this.argument(value, scope, head), whole);
    if (head.kind === 'function')
      return head.withImplicit?.({ label, isInstance, value: () => this.value(value, scope) }) ?? head;
    if (head.kind !== 'floating' || (label ?? 'x') !== 'x') return head;
    const point = this.value(value, scope);
    if (point.kind === 'floating')
      return { ...head, depth: head.depth + point.depth, place: (at) => head.place(point.place(at)) };
    return point.kind === 'cube' || point.kind === 'function' ? head.place(cubes.cube(point, value)) : head;
  }

  private argument(expression: Expression, scope: AgdaScope, head: Value): Value {
    if (head === this.library.get('PathP') && expression.kind === 'lambda')
      return this.abstraction([expression.binder], scope, (inner) => this.type(expression.body, inner));
    const takesType = ['Path', 'Sub', '_[_↦_]'].some((name) => this.library.get(name) === head);
    const isBlank = expression.kind === 'name' && expression.text === '_';
    return takesType && !isBlank ? this.type(expression, scope) : this.value(expression, scope);
  }

  private abstraction(binders: readonly Binder[], scope: AgdaScope, body: (inner: AgdaScope) => Value): Value {
    const [first, ...rest] = binders;
    if (!first) return body(scope);
    const next = (binding: Binding) => this.abstraction(rest, scope.with(first.name.text, binding), body);
    return first.isImplicit ? next(opaque()) : { kind: 'function', apply: (value) => next(given(value)) };
  }

  /** Each clause may have its own names for the arguments that come before the faces. */
  private system(cases: readonly Case[], scope: AgdaScope, scopes = cases.map(() => scope), taken = 0): Value {
    const [first] = cases;
    if (
      first?.equations.length === 0 &&
      first.binders.length &&
      (cases.length > 1 || !first.binders.every((each) => isPlainVariable(each, scope)))
    )
      throw new ParseError(first.body, 'Kanvas cannot read a function that is defined by cases.');
    if (first?.binders[taken]) {
      const bound = (value: Value) =>
        cases.map(({ binders }, index) =>
          (scopes[index] ?? scope).with(binders[taken]?.name.text ?? '_', given(value)),
        );
      return { kind: 'function', apply: (value) => this.system(cases, scope, bound(value), taken + 1) };
    }
    if (first?.equations.length === 0) return this.value(first.body, scopes[0] ?? scope);
    const sides = cases.map(({ equations, body }, index) => {
      const inner = scopes[index] ?? scope;
      const dim = (expression: Expression) => asDim(this.value(expression, inner), expression);
      const when = equations.reduce(
        (all, [left, right]) => meet(all, isAt(dim(left), dim(right) === ONE ? 1 : 0)),
        ONE,
      );
      return { when, value: () => this.value(body, inner) };
    });
    return { kind: 'system', isOpen: false, sides };
  }
}
