import type { Step, TreeNode } from '../../../stepping/step.js';
import { at, cached } from '../../../util/collections.js';

export interface TreeRow {
  readonly key: string;
  readonly depth: number;
  readonly label: string;
  /** Missing from a row that stands for a run of failed attempts. */
  readonly node?: number;
  readonly outcome: 'succeeded' | 'failed' | 'pending';
  /** Missing if there is nothing inside. */
  readonly isExpanded?: boolean;
  /** Whether the timeline has yet to get here. */
  readonly isAhead: boolean;
}

/** The nodes below each node, kept up to date with a recording that only ever grows. */
export class StepTree {
  private readonly children = new Map<number | undefined, number[]>();
  private known = 0;

  constructor(readonly nodes: readonly TreeNode[]) {}

  childrenOf(node: number | undefined): readonly number[] {
    for (; this.known < this.nodes.length; this.known++) {
      cached(this.children, at(this.nodes, this.known).parent, (): number[] => []).push(this.known);
    }
    return this.children.get(node) ?? [];
  }

  withAncestors(nodes: readonly (number | undefined)[]): Set<number> {
    const all = new Set<number>();
    for (let node of nodes) for (; node !== undefined && !all.has(node); node = this.nodes[node]?.parent) all.add(node);
    return all;
  }
}

const SUCCESSES: readonly Step['kind'][] = ['lid', 'natural-filler', 'natural-side', 'box', 'box-lid'];

export const nodesOfAnswer = (family: StepTree, path: readonly Step[]): Set<number> =>
  family.withAncestors(
    path
      .filter((step) => SUCCESSES.includes(step.kind) || (step.kind !== 'narrow' && 'text' in step && step.text))
      .map(({ node }) => node),
  );

/** The rows in view. Only the way to the answer and to the step in hand is unfolded, unless the user has `toggled` a row. */
export function treeRows(
  family: StepTree,
  answer: ReadonlySet<number>,
  step: Step,
  toggled: ReadonlySet<string>,
): TreeRow[] {
  const now = step.index ?? Infinity;
  const current = family.withAncestors([step.node]);
  const rows: TreeRow[] = [];

  const addNode = (node: number, depth: number): void => {
    const { label, start } = at(family.nodes, node);
    const isAhead = start > now;
    const key = `${node}`;
    const isOnTheWay = answer.has(node) || current.has(node);
    const isExpanded = family.childrenOf(node).length ? isOnTheWay !== toggled.has(key) : undefined;
    const outcome = answer.has(node) ? 'succeeded' : current.has(node) || isAhead ? 'pending' : 'failed';
    rows.push({ key, node, depth, label, outcome, isExpanded, isAhead });
    if (isExpanded) addChildren(node, depth + 1);
  };

  const addChildren = (parent: number | undefined, depth: number): void => {
    let failed: number[] = [];
    const flush = () => {
      const key = `failed from ${failed[0]}`;
      const isExpanded = toggled.has(key);
      if (failed.length > 2) {
        const isAhead = at(family.nodes, at(failed, 0)).start > now;
        rows.push({
          key,
          depth,
          label: `${failed.length.toLocaleString('en')} attempts that failed`,
          outcome: 'failed',
          isExpanded,
          isAhead,
        });
      }
      if (failed.length <= 2 || isExpanded)
        for (const node of failed) addNode(node, failed.length > 2 ? depth + 1 : depth);
      failed = [];
    };
    for (const child of family.childrenOf(parent)) {
      const { start, kind } = at(family.nodes, child);
      if (answer.has(child) || current.has(child) || (kind === 'natural' && start <= now)) {
        flush();
        addNode(child, depth);
      } else if (start <= now) failed.push(child);
    }
    flush();
  };

  addChildren(undefined, 0);
  return rows;
}
