import { faceNotOver } from '../../kernel/check/typing.js';
import { generic, type Cell, type Face, type Term } from '../../kernel/terms/term.js';
import { BY_ANOTHER_RULE } from './cell-table.js';
import type { OpenedGoal } from './goal.js';
import { Hypotheses } from './hypotheses.js';
import { Unsupported } from './probe.js';
import type { TermReader } from './term-reader.js';

/** Instances of a square in the base, such as `B (s i j)`, are seldom needed and cost many questions. */
const STEPS_WITH_INSTANCES = [1, 2];

/** The cube of types that a goal lies over, and the other cubes of types that its boxes may be filled along. */
export class TypesOfHole {
  private constructor(
    private readonly reader: TermReader,
    readonly over: Term,
    private readonly hypotheses: Hypotheses,
    private readonly arity: number,
  ) {}

  /** @throws Unsupported or AgdaRefusal */
  static async read(reader: TermReader, goal: OpenedGoal, faces: readonly Face[]): Promise<TypesOfHole> {
    const over = await reader.read({ term: goal.type });
    if (faceNotOver(faces, over)) throw new Unsupported(BY_ANOTHER_RULE);
    // The inside of a box has one more dimension than the goal.
    const inUniverse = { ...goal, arity: goal.arity + 1, type: await reader.probe.normalType(goal.type) };
    const types = new TypesOfHole(reader, over, new Hypotheses(reader, inUniverse, [over]), goal.arity);
    await types.hypotheses.addContext();
    await types.widen(0);
    return types;
  }

  get cells(): Cell[] {
    return [...this.hypotheses.pool.cells.keys()];
  }

  async widen(step: number): Promise<void> {
    const { hypotheses, reader } = this;
    hypotheses.pool.include(Array.from(reader.table.entries.keys(), generic));
    if (STEPS_WITH_INSTANCES.includes(step)) await hypotheses.addInstances();
    await hypotheses.pool.addFillers(this.arity);
  }
}
