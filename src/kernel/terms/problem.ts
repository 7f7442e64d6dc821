import type { Theory } from '../interval/theory.js';
import { isFamily } from './instance.js';
import { ONLY_TYPE, type Cell, type Definition, type Face, type Term, type BaseType } from './term.js';

export interface Goal {
  readonly kind: 'goal';
  readonly name: string;
  readonly dims: readonly string[];
  readonly faces: readonly Face[];
  /** Absent in a document that declares no type. */
  readonly type?: BaseType;
  /** The cube of types that it lies over, unless it is simply in a declared type. */
  readonly over?: Term;
  /** The proof that came with the goal. With holes in it, it is a sketch. */
  readonly proof?: Term;
  /** For a lemma, the cell that later items may use once it is proved. */
  readonly lemma?: Cell;
}

export type Item = Cell | Definition | Goal;

export interface Problem {
  readonly theory: Theory;
  readonly types?: readonly BaseType[];
  /** Whether it has a cell of the universe, a `transp` or a `comp`. */
  readonly hasVaryingTypes?: boolean;
  /** In order: an item mentions only items before it. */
  readonly items: readonly Item[];
}

/** What a proof may use. */
export interface Context {
  readonly theory: Theory;
  /** Of every type. */
  readonly cells: readonly Cell[];
  readonly families?: readonly Cell[];
  /** The type that the proof has to be in, if there is more than the one. */
  readonly type?: BaseType;
  /** The cube of types that the proof has to lie over, in the goal's variables. */
  readonly over?: Term;
  readonly hasVaryingTypes?: boolean;
}

export const goalsOf = (problem: Problem): Goal[] => problem.items.filter((item) => item.kind === 'goal');

const declaredIn = (problem: Problem): Cell[] => problem.items.filter((item) => item.kind === 'cell');

export const cellsOf = (problem: Problem): Cell[] => declaredIn(problem).filter((cell) => !isFamily(cell));

export const familiesOf = (problem: Problem): Cell[] => declaredIn(problem).filter(isFamily);

/** Whether the type has cubes that do not come from its cells: by an h-level, a family or a transport. */
export const isTouchedByFamilies = ({ type = ONLY_TYPE, families = [], hasVaryingTypes }: Context): boolean =>
  !!hasVaryingTypes || type.level !== undefined || families.some((family) => family.type === type);

/** What a proof of the goal may use: the cells, and the lemmas before it that are proved. */
export function contextOf(problem: Problem, goal: Goal, proved: ReadonlySet<Goal>): Context {
  const goals = goalsOf(problem);
  const lemmas = goals.slice(0, goals.indexOf(goal)).flatMap((earlier) => (proved.has(earlier) && earlier.lemma) || []);
  return {
    theory: problem.theory,
    cells: [...cellsOf(problem), ...lemmas],
    families: familiesOf(problem),
    type: goal.type ?? ONLY_TYPE,
    over: goal.over,
    hasVaryingTypes: problem.hasVaryingTypes,
  };
}
