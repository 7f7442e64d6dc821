import { ONE, ZERO, type Dim } from '../../kernel/dim.js';
import { cell, generic } from '../../kernel/term.js';
import { Unreadable, type Span } from '../../syntax/diagnostic.js';
import { floating, termAt, type Cubes } from './cubes.js';
import type { Signature } from '../parse/declarations.js';
import type { Evaluator } from './evaluate.js';
import { abstracted, peeled, type Binder, type Expression } from '../parse/expression.js';
import { generalisedIn } from './generalise.js';
import { matched } from './patterns.js';
import { collecting, given, type Binding, type Cube, type Implicit, type Scope, type Value } from './values.js';

/** A definition, with the parameters of the modules that it is seen from outside of. */
export interface Exported {
  readonly signature: Signature;
  readonly parameters: () => readonly Binder[];
  /** The scope just before it, given the parameters. */
  readonly enter: (bindingOf: (parameter: Binder) => Binding) => Scope;
}

/** The faces that a path type names, each with its axis and end. */
function facesNamed(type: Expression | undefined, is1Lab: boolean): [Expression | undefined, number, Dim][] {
  if (type?.kind !== 'application' || type.head.kind !== 'name') return [];
  const args = type.args.flatMap(({ value, isImplicit }) => (isImplicit ? [] : value));
  const { text } = type.head;
  const square = is1Lab ? [args[1], args[2], args[0], args[3]] : args;
  const faces = text === 'Square' ? square : ['_≡_', 'Path', 'PathP'].includes(text) ? args.slice(-2) : [];
  return faces.map((face, index) => [face, index >> 1, index & 1 ? ONE : ZERO]);
}

/** An implicit argument is inferred where it is a face in the type of one that is known. */
function inferImplicits(cubes: Cubes, binders: readonly Binder[], values: Map<Binder, Value>, is1Lab: boolean): void {
  for (const [{ type }, cube] of values) {
    if (cube.kind !== 'cube') continue;
    for (const [face, axis, end] of facesNamed(type, is1Lab)) {
      const binder = binders.findLast(({ name }) => face?.kind === 'name' && name.text === face.text);
      if (!binder || values.has(binder) || cube.rank <= axis) continue;
      const side: Cube = cubes.make(cube.rank - 1, (dims) => termAt(cube, dims.toSpliced(axis, 0, end)));
      values.set(binder, side);
    }
  }
}

/** What an earlier definition stands for. `declare` brings the definitions of its `where` block into a scope. */
export function definitionValue(
  evaluator: Evaluator,
  outer: Scope,
  { signature, parameters, enter }: Exported,
  declare: (scope: Scope) => Scope,
): Value {
  const { name, clauses } = signature;
  const { cubes } = evaluator.world;
  const [clause, second] = clauses;
  if (!clause || second || signature.isAbstract)
    throw new Unreadable(name, `Kanvas cannot unfold ${name.text}: it needs one clause, and not to be abstract.`);
  const own = peeled('pi', signature.type());
  const generalised = generalisedIn(abstracted('pi', parameters(), signature.type()), outer);
  const declared = [...parameters(), ...own.binders];
  const explicit = declared.filter(({ isImplicit }) => !isImplicit);

  const run = (args: readonly Value[], span: Span, implicits: readonly (Implicit & { before: number })[]): Value => {
    const all = [...generalised, ...declared];
    const values = new Map(explicit.map((binder, index) => [binder, asPath(args[index], binder)]));
    const patterns = implicits.map(({ label }) => ({ name, label, isImplicit: true }));
    const inOrder = [...args, undefined].flatMap((_, before) => [
      ...patterns.filter((_, index) => implicits[index]?.before === before),
      { name, isImplicit: false },
    ]);
    for (const [binder, pattern] of matched(declared, generalised, inOrder).patternOf) {
      const stated = implicits[patterns.findIndex((each) => each === pattern)];
      if (stated) values.set(binder, stated.value());
    }
    inferImplicits(cubes, all, values, evaluator.is1Lab);

    const bindingOf = (binder: Binder): Binding => ({
      value: () => values.get(binder) ?? uninferred(binder, span),
      isKnown: values.has(binder),
    });
    const bind = (scope: Scope, binders: readonly Binder[]) =>
      binders.reduce((inner, binder) => inner.with(binder.name.text, bindingOf(binder)), scope);
    const around = enter(bindingOf);
    const inType = bind(bind(around, generalised), own.binders);
    for (const binder of explicit) {
      const value = values.get(binder);
      if (value?.kind === 'floating') values.set(binder, placed(value, binder, inType, span));
    }
    inferImplicits(cubes, all, values, evaluator.is1Lab);

    const { patternOf, rest, unbound } = matched(own.binders, generalised, clause.patterns());
    const inClause = [...patternOf].reduce(
      (scope, [binder, pattern]) => scope.with(pattern.name.text, bindingOf(binder)),
      around,
    );
    const inside = (scope: Scope, left: readonly Binder[]): Value => {
      const [first, ...others] = left;
      if (!first) return evaluator.value(clause.body(), declare(scope));
      return {
        kind: 'function',
        apply: (value) => inside(scope.with(first.name.text, given(value)), others),
      };
    };
    const result = unbound.reduce(
      (head, binder) => cubes.apply(head, bindingOf(binder).value(), span),
      inside(inClause, rest),
    );
    if (result.kind !== 'function' && result.kind !== 'floating') return result;
    const element = cubes.element(result, span);
    return element.kind === 'cube' ? element : cubes.fitted(result, evaluator.type(own.body, inType), span);
  };

  const asPath = (value: Value | undefined, { type }: Binder): Value =>
    value?.kind === 'function' && facesNamed(type, false).length
      ? cubes.element(value, name)
      : (value ?? { kind: 'unused' });

  /** A `refl` that is passed in stands at whichever end of its type is known. */
  const placed = (value: Value, { type }: Binder, scope: Scope, span: Span): Value => {
    for (const [end] of facesNamed(type, false).slice(0, 2)) {
      try {
        if (end) return cubes.anchored(cubes.element(value, span), cubes.cube(evaluator.value(end, scope), span), 1);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
      }
    }
    return value;
  };

  const uninferred = (binder: Binder, span: Span): Value => {
    if (!binder.type || evaluator.isSort(binder.type)) return evaluator.world.spaceNamed(binder.name.text);
    throw new Unreadable(
      span,
      `Kanvas cannot infer ${binder.name.text} in this use of ${name.text}. Give it as {${binder.name.text} = …}.`,
    );
  };

  /** Given nothing but `refl`, the result stays at one point too. A trial at a made-up point tells its depth. */
  const call: typeof run = (args, span, implicits) => {
    if (implicits.length || !args.every(({ kind }) => kind === 'floating') || facesNamed(own.body, false).length === 0)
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
      if (!(error instanceof Unreadable)) throw error;
      return floating(span, place(cubes.make(0, () => generic(cell('', [], [])))).rank, place);
    }
  };

  return explicit.length ? collecting(explicit.length, call) : run([], name, []);
}
