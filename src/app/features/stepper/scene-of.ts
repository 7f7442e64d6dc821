import type { Caption } from '../../../figure/figure.js';
import { viewOfBoundary, viewOfBox, viewInside, type TermView } from '../../../interactive/term-view.js';
import { both, fixing, opposite, type Clause } from '../../../kernel/interval/clause.js';
import { constant } from '../../../kernel/interval/dim.js';
import type { Goal } from '../../../kernel/terms/problem.js';
import { apply, hole } from '../../../kernel/terms/term.js';
import { showCount } from '../../../stepping/counts.js';
import { sizeOfDomain } from '../../../stepping/phrases.js';
import type { StepTermReader } from '../../../stepping/specimens.js';
import type { BoxState, SideState } from '../../../stepping/states.js';
import type { Step } from '../../../stepping/step.js';
import { showWhere } from '../../../syntax/formula.js';
import { at } from '../../../util/collections.js';

/** What the picture beside a step shows. */
export interface StepScene {
  readonly termView: TermView;
  /** The way from the user's goal to this one. */
  readonly route: readonly string[];
  readonly lit?: string;
  readonly alsoLit?: string;
  readonly ridge?: Clause;
  /** Labels for the parts that have no term yet, or that go by a name. */
  readonly notes?: ReadonlyMap<string, Pick<Caption, 'kind' | 'content'>>;
}

const UNKNOWN = apply(hole(0), []);

function noteOn({ status, domain = [] }: SideState): string {
  if (status === 'open') return 'open';
  if (status !== 'variable') return status === 'absent' ? 'left out' : '?';
  if (domain.length === 0) return 'nothing fits';
  return `${showCount(sizeOfDomain(domain))} left`;
}

function boxScene(step: Step, { names, sides, from }: BoxState, read: StepTermReader): Omit<StepScene, 'route'> {
  const bound = names.length - 1;
  const faces = sides.map(({ where, text }) => ({ where, term: text ? read(text, names) : UNKNOWN }));
  const walls = faces.filter((_, index) => index < sides.length - 1 && at(sides, index).status !== 'absent');
  const box = { from, bound, sides: walls, base: at(faces, faces.length - 1).term } as const;
  const unknown = sides.filter(({ text }) => !text);
  const scene = {
    termView: viewOfBox(box, constant(opposite(from)), names, [...names.keys()].slice(0, -1)),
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
  return {
    ...scene,
    lit: side.part,
    alsoLit: other?.part,
    ridge: both(side.where, other?.where ?? fixing(bound, opposite(from))),
  };
}

/** An unfinished box is no term, and so its missing sides are drawn as gaps. */
function withOnly(parts: readonly string[], termView: TermView): TermView {
  const { filler, names, variables } = termView;
  if (!filler) return termView;
  const sides = filler.box.sides.filter(({ where }) => parts.includes(showWhere(where, names)));
  return { ...viewOfBox({ ...filler.box, sides }, filler.to, names, variables), variables };
}

function buildScene(step: Step, { proof = UNKNOWN, dims }: Goal): StepScene {
  if (!('piece' in step)) return { termView: viewInside(proof, dims), route: [] };
  const { termView, rows, name, use } = step.piece;
  const count = step.kind === 'place' ? step.placed : rows.length;
  const placed = rows.slice(0, count).map(({ part }) => part);
  const notes = new Map<string, Pick<Caption, 'kind' | 'content'>>();
  for (const { part, text, isBox } of rows) {
    if (!placed.includes(part)) notes.set(part, { kind: 'ghost', content: ['to come'] });
    else if (isBox) notes.set(part, { kind: 'face', content: [text] });
  }
  return {
    termView: count < rows.length ? withOnly(placed, termView) : termView,
    route: use ? [name] : [],
    lit: step.kind === 'place' ? placed.at(-1) : undefined,
    notes,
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
  if ('where' in step) return { termView, route, lit: showWhere(step.where, names) };
  return {
    termView,
    route,
    lit: step.kind === 'contorted' && step.culprit ? showWhere(step.culprit, names) : undefined,
  };
}
