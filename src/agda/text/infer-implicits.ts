import { ONE, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { spineOf, type Binder, type Expression } from '../parse/expression.js';
import { termAt } from './cubes.js';
import type { Evaluator } from './evaluate.js';
import type { Cube, Value, AgdaScope } from './values.js';

/** The faces that a path type names, each with its axis and end. */
export function facesNamed(evaluator: Evaluator, type: Expression | undefined, scope: AgdaScope) {
  const name = evaluator.libraryName(type, scope) ?? '';
  const args = (type ? spineOf(type).args : []).flatMap(({ value, isImplicit }) => (isImplicit ? [] : value));
  const square = evaluator.is1Lab ? [args[1], args[2], args[0], args[3]] : args;
  const faces = name === 'Square' ? square : ['_≡_', 'Path', 'PathP'].includes(name) ? args.slice(-2) : [];
  return faces.map((face, index): [Expression | undefined, number, Dim] => [face, index >> 1, index & 1 ? ONE : ZERO]);
}

/** An implicit argument is inferred where it is a face in the type of one that is known. */
export function inferImplicits(
  evaluator: Evaluator,
  binders: readonly Binder[],
  values: Map<Binder, Value>,
  scope: AgdaScope,
): void {
  for (const [known, cube] of values) {
    // The names in the type of a variable are that variable's own.
    if (cube.kind !== 'cube' || 'scope' in known) continue;
    const earlier = binders.slice(0, binders.indexOf(known));
    for (const [face, axis, end] of facesNamed(evaluator, known.type, scope)) {
      const binder = earlier.findLast(({ name }) => face?.kind === 'name' && name.text === face.text);
      if (!binder || values.has(binder) || cube.rank <= axis) continue;
      const side: Cube = evaluator.world.cubes.make(cube.rank - 1, (dims) =>
        termAt(cube, dims.toSpliced(axis, 0, end)),
      );
      values.set(binder, side);
    }
  }
}
