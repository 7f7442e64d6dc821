import type { GoalState } from './states.js';
import type { Happening, Step, TreeNode } from './step.js';
import type { Transcriber } from './transcriber.js';

export interface Sink {
  step(step: Step): void;
  node?(node: TreeNode): void;
}

/** Where a step belongs. */
export interface StepPlace {
  readonly goal: GoalState;
  readonly node: number;
  readonly level: number;
}

/** Numbers the steps and the nodes of one search, for the recorders of its methods to share. */
export class StepLog {
  /** The steps that led to the answer, once there is one. */
  readonly path: Step[] = [];
  /** The place of the method in hand. */
  method: StepPlace = { goal: { route: [], names: [], faces: [] }, node: 0, level: 0 };
  private steps = 0;
  private nodes = 0;

  constructor(
    readonly transcriber: Transcriber,
    private readonly sink: Sink,
  ) {}

  emit({ goal, node, level }: StepPlace, happening: Happening): Step {
    const step = { ...happening, index: this.steps++, level, node, goal };
    this.sink.step(step);
    return step;
  }

  branchOff(parent: number | undefined, kind: TreeNode['kind'], label: string): number {
    this.sink.node?.({ parent, kind, label, start: this.steps });
    return this.nodes++;
  }
}
