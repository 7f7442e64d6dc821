import { cell, generic } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import type { Signature } from '../parse/declaration.js';
import { abstracted, peeled, type Binder } from '../parse/expression.js';
import { floating } from './cubes.js';
import type { Evaluator } from './evaluate.js';
import { generalisedIn } from './generalise.js';
import { facesNamed, inferImplicits } from './infer-implicits.js';
import { isPlainVariable, matched } from './patterns.js';
import { bindAll } from './scope.js';
import { ANY_SPACE } from './spaces.js';
import { attempt, collecting, given, opaque } from './values.js';
import type { Binding, Cube, Implicit, Value, AgdaScope } from './values.js';

/** A definition, with the parameters of the modules that it is seen from outside of. */
export interface Exported {
  readonly signature: Signature;
  readonly parameters: () => readonly Binder[];
  /** The scope just before it, given the parameters. */
  readonly enter: (bindingOf: (parameter: Binder) => Binding) => AgdaScope;
}

/** What an earlier definition stands for. `declare` brings the definitions of its `where` block into a scope. */
export function definitionValue(
  evaluator: Evaluator,
  outer: AgdaScope,
  { signature, parameters, enter }: Exported,
  declare: (scope: AgdaScope) => AgdaScope,
): Value {
  const { name, clauses } = signature;
  const { cubes, spaces } = evaluator.world;
  const [clause, second] = clauses;
  if (!clause || second || signature.isAbstract || clause.isAbstract)
    throw new ParseError(name, `Kanvas cannot unfold ${name.text}: it needs one clause, and not to be abstract.`);
  const own = peeled('pi', signature.type());
  const generalised = generalisedIn(abstracted('pi', parameters(), signature.type()), outer);
  const declared = [...parameters(), ...own.binders];
  const explicit = declared.filter(({ isImplicit }) => !isImplicit);

  const run = (args: readonly Value[], span: Span, implicits: readonly (Implicit & { before: number })[]): Value => {
    const all = [...generalised, ...declared];
    const values = new Map(explicit.map((binder, index) => [binder, asPath(args[index], binder)]));
    const patterns = implicits.map(({ label, isInstance }) => ({ name, label, isInstance, isImplicit: true }));
    const inOrder = [...args, undefined].flatMap((_, before) => [
      ...patterns.filter((_, index) => implicits[index]?.before === before),
      { name, isImplicit: false },
    ]);
    for (const [binder, pattern] of matched(declared, generalised, inOrder).patternOf) {
      const stated = implicits[patterns.findIndex((each) => each === pattern)];
      if (stated) values.set(binder, stated.value());
    }
    const bindingOf = (binder: Binder): Binding => ({ value: () => values.get(binder) ?? uninferred(binder, span) });
    const around = enter(bindingOf);
    const inType = bindAll(around, [...generalised, ...own.binders], bindingOf);
    inferImplicits(evaluator, all, values, inType);
    for (const binder of explicit) {
      const value = values.get(binder);
      if (value?.kind === 'floating') values.set(binder, placed(value, binder, inType, span));
    }
    inferImplicits(evaluator, all, values, inType);

    const { patternOf, rest, unplaced, unbound } = matched(own.binders, generalised, clause.patterns());
    const isPath = !!evaluator.libraryName(own.body, inType);
    const matching =
      [...patternOf].find(([binder, pattern]) => mayMatch(binder, pattern, inType, around))?.[1] ??
      rest.find((pattern) => !isPath && !isPlainVariable(pattern, around));
    if (matching)
      throw new ParseError(matching.name, `Kanvas cannot unfold ${name.text}: this pattern may be a constructor.`);
    const inClause = [...patternOf].reduce(
      (scope, [binder, pattern]) => scope.with(pattern.name.text, bindingOf(binder)),
      bindAll(around, unplaced, () => opaque()),
    );
    const inside = (scope: AgdaScope, left: readonly Binder[]): Value => {
      const [first, ...others] = left;
      if (!first) return evaluator.value(clause.body(), declare(scope));
      return {
        kind: 'function',
        apply: (value) => inside(scope.with(first.name.text, given(value)), others),
      };
    };
    const result = unbound.reduce(
      (head, binder) => {
        const argument = bindingOf(binder).value();
        const isType = head.kind === 'space' && argument.kind === 'space';
        return isType ? spaces.applied(head, argument) : cubes.apply(head, argument, span);
      },
      inside(inClause, rest),
    );
    if (result.kind !== 'function' && result.kind !== 'floating') return result;
    const element = cubes.element(result, span);
    return element.kind === 'cube' ? element : cubes.fitted(result, evaluator.type(own.body, inType), span);
  };

  /** A type that is a variable, a function type or a path type has no constructors. */
  const mayMatch = ({ name: stated, type }: Binder, pattern: Binder, scope: AgdaScope, around: AgdaScope): boolean => {
    const isVariable =
      type?.kind === 'name' && [...generalised, ...declared].some((each) => each.name.text === type.text);
    if (isVariable || type?.kind === 'pi' || evaluator.libraryName(type, scope)) return false;
    const isAsStated = pattern.name.text === stated.text && !around.find(stated.text)?.isConstructor;
    const space = type && attempt(() => evaluator.type(type, scope));
    const isAbstract = space?.kind === 'space' ? space.isAbstract && type?.kind === 'name' : !!space;
    return !isAsStated && !isAbstract && !isPlainVariable(pattern, around);
  };

  const asPath = (value: Value | undefined, { type }: Binder): Value =>
    value?.kind === 'function' && facesNamed(evaluator, type, outer).length
      ? cubes.element(value, name)
      : (value ?? { kind: 'unused' });

  /** A `refl` that is passed in stands at whichever end of its type is known. */
  const placed = (value: Value, { type }: Binder, scope: AgdaScope, span: Span): Value => {
    for (const [end] of facesNamed(evaluator, type, scope).slice(0, 2)) {
      const near = end && attempt(() => cubes.cube(evaluator.value(end, scope), span));
      const anchored = near && attempt(() => cubes.anchored(cubes.element(value, span), near, 1));
      if (anchored) return anchored;
    }
    return value;
  };

  const uninferred = (binder: Binder, span: Span): Value => {
    if (!binder.type || evaluator.isSort(binder.type, outer)) return ANY_SPACE;
    throw new ParseError(
      span,
      `Kanvas cannot infer ${binder.name.text} in this use of ${name.text}. Give it as {${binder.name.text} = …}.`,
    );
  };

  /** Given nothing but `refl`, the result stays at one point too. A trial at a made-up point tells its depth. */
  const call: typeof run = (args, span, implicits) => {
    if (
      implicits.length ||
      !args.every(({ kind }) => kind === 'floating') ||
      facesNamed(evaluator, own.body, outer).length === 0
    )
      return run(args, span, implicits);
    const place = (point: Cube) =>
      cubes.cube(
        run(
          args.map((arg) => (arg.kind === 'floating' ? arg.place(point) : arg)),
          span,
          [],
        ),
        span,
      );
    try {
      return run(args, span, []);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return floating(span, place(cubes.make(0, () => generic(cell('', [], [])))).rank, place);
    }
  };

  return explicit.length ? collecting(explicit.length, call) : run([], name, []);
}
