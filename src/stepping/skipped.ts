import { listed } from '../syntax/names.js';
import { counting } from './counts.js';
import type { Step, TreeNode } from './step.js';

const ATTEMPTS: Partial<Record<TreeNode['kind'], readonly [one: string, many: string]>> = {
  method: ['turn of a method that found nothing', 'turns of methods that found nothing'],
  cell: ['cell that does not fit alone', 'cells that do not fit alone'],
  depth: ['depth with no answer', 'depths with no answer'],
  opening: ['choice of open sides that failed', 'choices of open sides that failed'],
  box: ['box whose open sides could not be filled', 'boxes whose open sides could not be filled'],
};

/** What the path to the answer leaves out between two of its steps. Nothing if one follows on from the other. */
export function skippedBetween(previous: Step | undefined, step: Step, nodes: readonly TreeNode[]): string | undefined {
  const [from, to] = [(previous?.index ?? -1) + 1, step.index];
  if (to === undefined || to <= from) return undefined;
  const start = `Skipped ${counting({ value: BigInt(to - from) }, 'step')} before this one`;
  if (step.kind === 'contorted') return `${start}, in which ${step.pool.cell} was tried on the faces.`;
  if (step.kind === 'method-ended') return `${start}: the search that found nothing.`;
  if (step.kind.startsWith('box-')) return `${start}, in which boxes and their subgoals were tried by turns.`;

  const isSkipped = (node?: TreeNode) => !!node && from <= node.start && node.start < to;
  const attempts = nodes.filter((node) => isSkipped(node) && !isSkipped(nodes[node.parent ?? -1]));
  const parts = Object.entries(ATTEMPTS).flatMap(([kind, [one, many]]) => {
    const { length } = attempts.filter((node) => node.kind === kind);
    return length ? counting({ value: BigInt(length) }, one, many) : [];
  });
  return `${start}: ${parts.length ? listed(parts) : 'choices that were taken back'}.`;
}
