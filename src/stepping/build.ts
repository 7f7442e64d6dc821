import { enter, viewInside, type TermView } from '../interactive/term-view.js';
import type { Goal } from '../kernel/terms/problem.js';
import { reduce } from '../kernel/terms/reduce.js';
import type { Head } from '../kernel/terms/term.js';
import { showBriefly, showDim } from '../syntax/cube/print.js';
import type { Step } from './step.js';

/** Assembles any proof, whatever found it: inner boxes first, and each box from its base, side by side. */
export function buildSteps({ proof, dims }: Goal): Step[] {
  if (!proof) return [];
  const steps: Step[] = [];
  const built = new Set<Head>();
  const build = (termView: TermView): void => {
    const { filler, route, names } = termView;
    if (!filler) return;
    const rows = [...termView.rows.slice(-1), ...termView.rows.slice(0, -1)];
    for (const { part, term } of rows) {
      // A composite in path notation is the user's own, and needs no building.
      if (!term || (term.head.kind === 'definition' && term.head.notation) || built.has(reduce(term).head)) continue;
      built.add(reduce(term).head);
      const inner = enter(termView, part);
      if (inner) build(inner);
    }
    const level = route.length + 1;
    rows.forEach(({ term }, count) => {
      const placed = rows.slice(0, count + 1).map(({ part }) => part);
      steps.push({
        kind: 'place',
        level: count ? level + 1 : level,
        route,
        placed,
        text: term ? showBriefly(term, names, 50) : '',
      });
    });
    const reach = filler.to.variables ? `${names[filler.box.bound]} = ${showDim(filler.to, names)}` : undefined;
    if (route.length) steps.push({ kind: 'close', level, route, reach });
  };
  const whole = viewInside(proof, dims);
  build(whole);
  return [...steps, { kind: 'answer', level: 0, text: showBriefly(proof, dims, 200), isBox: !!whole.filler }];
}
