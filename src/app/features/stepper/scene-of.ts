import type { Caption } from '../../../figure/figure.js';
import { viewOfBoundary, viewOfBox, viewInside, type TermView } from '../../../interactive/term-view.js';
import { both, fixing, type Clause } from '../../../kernel/interval/clause.js';
import { ONE } from '../../../kernel/interval/dim.js';
import type { Goal } from '../../../kernel/terms/problem.js';
import { apply, hole, type Term } from '../../../kernel/terms/term.js';
import { addUp, countPool, showCount } from '../../../stepping/counts.js';
import type { BoxState, SideState, Step } from '../../../stepping/step.js';
import { showWhere, type DimNames } from '../../../syntax/formula.js';
import { at } from '../../../util/collections.js';

export type StepTermReader = (text: string, names: DimNames) => Term;

/** What the picture beside a step shows. */
export interface StepScene {
  readonly termView: TermView;
  /** The way from the user's goal to this one. */
  readonly route: readonly string[];
  readonly lit?: string;
  readonly alsoLit?: string;
  readonly ridge?: Clause;
  /** Labels for the parts that have no term yet. */
  readonly notes?: ReadonlyMap<string, Pick<Caption, 'kind' | 'content'>>;
}

const UNKNOWN = apply(hole(0), []);

function noteOn({ status, domain = [] }: SideState): string {
  if (status === 'open') return 'open';
  if (status !== 'variable') return status === 'absent' ? 'left out' : '?';
  if (domain.length === 0) return 'nothing fits';
  const count = addUp(domain.map(countPool));
  if (count.value > 99_999n) return 'very many';
  return `${showCount(count)} ${domain.length > 1 ? 'left' : `of ${at(domain, 0).cell}`}`;
}

function boxScene(step: Step, { names, sides }: BoxState, read: StepTermReader): Omit<StepScene, 'route'> {
  const bound = names.length - 1;
  const faces = sides.map(({ where, text }) => ({ where, term: text ? read(text, names) : UNKNOWN }));
  const walls = faces.filter((_, index) => index < sides.length - 1 && at(sides, index).status !== 'absent');
  const box = { from: 0, bound, sides: walls, base: at(faces, faces.length - 1).term } as const;
  const unknown = sides.filter(({ text }) => !text);
  const scene = {
    termView: viewOfBox(box, ONE, names, [...names.keys()].slice(0, -1)),
    notes: new Map(
      unknown.map((side) => [
        side.part,
        { kind: side.domain?.length === 0 ? 'clash' : 'ghost', content: [noteOn(side)] } as const,
      ]),
    ),
  };
  if (!('side' in step)) return scene;
  const side = at(sides, step.side);
  if (step.kind !== 'restrict') return { ...scene, lit: side.part };
  const other = typeof step.cause === 'number' ? at(sides, step.cause) : undefined;
  return { ...scene, lit: side.part, alsoLit: other?.part, ridge: both(side.where, other?.where ?? fixing(bound, 1)) };
}

function buildScene(step: Step, { proof = UNKNOWN, dims }: Goal): StepScene {
  const route = 'route' in step ? step.route : [];
  const termView = viewInside(proof, dims, route);
  if (step.kind !== 'place' || !termView.filler) return { termView, route };
  const later = termView.rows.filter(({ part }) => !step.placed.includes(part));
  const sides = termView.filler.box.sides.filter(({ where }) => step.placed.includes(showWhere(where, termView.names)));
  return {
    termView: { ...termView, filler: { ...termView.filler, box: { ...termView.filler.box, sides } } },
    route,
    lit: step.placed.at(-1),
    notes: new Map(later.map(({ part }) => [part, { kind: 'ghost', content: ['to come'] }])),
  };
}

export function sceneOf(step: Step, read: StepTermReader, solved: Goal | undefined): StepScene | undefined {
  const { goal } = step;
  if (!goal) return solved && buildScene(step, solved);
  const { names, route } = goal;
  if ('box' in step) return { ...boxScene(step, step.box, read), route };
  if (step.kind !== 'narrow' && 'text' in step && step.text)
    return { termView: viewInside(read(step.text, names), names), route };
  const termView = viewOfBoundary(
    goal.faces.map(({ where, text }) => ({ where, term: read(text, names) })),
    names,
  );
  if ('lit' in step && step.lit) return { termView, route, lit: showWhere(step.lit, names) };
  if (step.kind === 'narrow') return { termView, route, lit: showWhere(step.where, names) };
  return {
    termView,
    route,
    lit: step.kind === 'contorted' && step.culprit ? showWhere(step.culprit, names) : undefined,
  };
}
