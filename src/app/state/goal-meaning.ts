import { varies } from '../../cubical/varying.js';
import type { Goal } from '../../kernel/terms/problem.js';
import { showBriefly } from '../../syntax/cube/print.js';
import { SHAPES } from '../../syntax/names.js';

/** What an example says of itself on its second line, after where it comes from. */
const blurbOf = (source: string): string | undefined =>
  /^-- .*\n-- (?:Section [\d.]+|Beyond the paper\.) (.+)/.exec(source)?.[1];

/** In a line, what it would mean to solve the goal. */
export function meaningOf({ dims, faces, over }: Goal, source: string): string {
  const [start, end] = (['zeros', 'ones'] as const).map((side) => faces.find(({ where }) => where[side])?.term);
  const shape = SHAPES[dims.length] ?? `${dims.length}-dimensional cube`;
  const hasFaces = dims.length > 1 && faces.length > 0;
  const aim =
    dims.length === 1 && start && end
      ? `a path from ${showBriefly(start, dims, 30)} to ${showBriefly(end, dims, 30)}${over && varies(over) ? ` that lies over ${showBriefly(over, dims, 30)}` : ', which would prove them equal'}`
      : hasFaces
        ? `to fill this ${shape}`
        : `to find a ${shape}`;
  const blurb = blurbOf(source) ?? (hasFaces ? 'That proves that its faces enclose no hole.' : '');
  return `The goal is ${aim}. ${blurb}`.trim();
}
