import { instanceOf, parametersOf, partsAndArguments } from '../../kernel/terms/instance.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { generic, headsWithin, type Term } from '../../kernel/terms/term.js';
import { typingOf } from '../../kernel/terms/universe.js';
import type { Search } from '../core/method.js';
import { InstancePool } from '../instances/instance-pool.js';
import { matching } from '../instances/matching.js';
import { wellTypedForms } from './cubes-at-hand.js';
import type { DependentProblem } from './dependent-problem.js';

/** Instances of the families at the cubes at hand, and those whose type is the goal's. Each is well typed. */
export function instancesFor(
  { families = [], meter }: Search,
  problem: DependentProblem,
  atHand: readonly Term[],
  rounds: number,
): Term[] {
  const overGoal = families.flatMap((family) => {
    const match = family.over && matching(family, reduce(family.over).head, reduce(problem.type).head);
    const args = parametersOf(family).flatMap((parameter) => match?.get(parameter) ?? []);
    return args.length === parametersOf(family).length ? generic(instanceOf(family, args)) : [];
  });
  const heads = headsWithin([...atHand, ...overGoal], undefined, partsAndArguments);
  const goal = { type: typingOf(problem.type).type, arity: problem.arity, faces: problem.faces };
  const pool = new InstancePool(families, Array.from(heads, generic), goal, meter);
  for (let round = 0; round < rounds; round++) pool.grow('connected');
  return pool.cellsOfEveryType.flatMap(wellTypedForms);
}
