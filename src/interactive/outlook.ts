import type { Answered } from '../engine/answered.js';
import { DEFAULT_TIMEOUT, type GoalReport } from '../engine/report.js';
import type { RunOptions } from '../engine/run.js';
import { cellsOf, contextOf, goalsOf, type Goal } from '../kernel/terms/problem.js';
import { generic, type Term } from '../kernel/terms/term.js';
import { statedType } from '../kernel/terms/universe.js';
import { Meter, OutOfTime } from '../solver/core/meter.js';
import type { Search } from '../solver/core/method.js';
import { TermIndex } from '../solver/core/term-index.js';
import { SKETCH_EFFORTS, SketchSearch, type SketchEffort } from '../solver/sketch-search.js';
import { counterparts, plugged, type HoleSolver } from '../solver/sketch.js';
import { EFFORTS } from '../solver/tidy/shorten.js';
import { DependentSearch } from '../solver/varying/dependent-search.js';
import { TypedSearch } from '../solver/with-families.js';
import { showTerm } from '../syntax/cube/print.js';
import { termReader } from '../syntax/cube/read-term.js';
import { Recogniser } from '../syntax/cube/recognise.js';
import { ParseError } from '../syntax/diagnostic.js';
import { BASE } from '../syntax/formula.js';
import { listed } from '../syntax/names.js';
import { at } from '../util/collections.js';
import { holesOf, solveHole, type OpenHole } from './holes.js';
import { withInstances } from './site-instances.js';

// Round guesses. More steps see further, while the user waits.
const GLANCE: SketchEffort = { choices: 12, stepsInAll: 12_000, stepsForAFiller: 0 };
const STEPS_FOR_A_WARNING = 50_000;

const placeName = ({ route }: OpenHole): string =>
  route
    .map((part) => (part === BASE ? 'the base' : `the side ${part}`))
    .reverse()
    .join(' of ');

function inTime<T>(search: () => T): T | undefined {
  try {
    return search();
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

function holeSolver(search: Search, goal: Goal, holes: readonly OpenHole[]): HoleSolver {
  const options = { strategy: 'auto', effort: EFFORTS.brief } as const;
  if (search.hasVaryingTypes) {
    const whole = { type: statedType(goal), arity: goal.dims.length, faces: goal.faces };
    const dependent = new DependentSearch(search, options, { methods: [] }, whole);
    return (arity, faces, head) => {
      const type = holes.find((hole) => hole.head === head)?.site.over;
      return type && dependent.find({ type, arity, faces })?.term;
    };
  }
  const typed = new TypedSearch(search, options, { methods: [] }, goal.faces);
  return (arity, faces) => {
    const found = typed.find(arity, faces);
    return found && 'term' in found ? found.term : undefined;
  };
}

/** Looks at all the holes of a sketch at once, to see which moves lead to a finished proof. */
export class Outlook {
  readonly holes: readonly OpenHole[];
  private readonly goal: Goal;
  private readonly sketch: Term;
  private readonly meter: Meter;
  private readonly together: SketchSearch;

  /** `guide` is a proof of the goal, which is followed for as long as the sketch agrees with it. */
  constructor(
    private readonly document: Answered,
    item: number,
    seconds: number,
    guide?: string,
  ) {
    const deadline = Date.now() + 1000 * seconds;
    this.meter = new Meter(() => Date.now() > deadline);
    const { problem, proved } = document;
    const goal = at(problem.items, item);
    if (goal.kind !== 'goal' || !goal.proof) throw new Error(`${goal.name} has no sketch`);
    [this.goal, this.sketch, this.holes] = [goal, goal.proof, holesOf(document, item)];
    const context = contextOf(problem, goal, proved);
    const search: Search = { ...context, hypotheses: cellsOf(problem), index: new TermIndex(), meter: this.meter };
    const model = guide === undefined ? undefined : this.read(guide, goal.dims);
    const preferred = new Map(model && counterparts(this.sketch, goal.dims.length, model));
    this.together = new SketchSearch(search, goal, holeSolver(search, goal, this.holes), preferred);
    const [first] = this.holes;
    if (first?.site.families.length) this.together.learn(withInstances(first.site).search.cells.map(generic));
  }

  /** Nothing if the text is no term here. */
  read(text: string, names: readonly string[]): Term | undefined {
    try {
      return termReader(this.document.problem)(text, names);
    } catch (error) {
      if (error instanceof ParseError) return undefined;
      throw error;
    }
  }

  /** The text that the simplest finished proof to be found has in this hole. */
  planFor({ head, site }: OpenHole, maxSteps = Infinity): string | undefined {
    for (const effort of SKETCH_EFFORTS) {
      const stepsInAll = Math.min(effort.stepsInAll, maxSteps);
      const term = inTime(() => this.together.complete(this.sketch, { ...effort, stepsInAll }))?.fillings.get(head);
      if (term) return showTerm(new Recogniser(site.search.theory === 'demorgan').fold(term), site.names);
    }
    return undefined;
  }

  /** Whether a short search fills all the other holes, once this one has the term. */
  finishesWith({ head }: OpenHole, term: Term): boolean {
    return !!inTime(() => this.together.complete(plugged(this.sketch, this.goal.dims.length, head, term), GLANCE));
  }

  /** Names the holes of a box that no contortion fits. An h-level or a transport may fill them anyway. */
  warning(): string | undefined {
    if (this.goal.type?.level !== undefined || this.document.problem.hasVaryingTypes) return undefined;
    const isStranded = ({ head, route, faces }: OpenHole) =>
      route.length > 0 && !this.together.hasContortion({ term: generic(head), arity: head.arity, faces });
    const stranded = inTime(() => this.meter.within(STEPS_FOR_A_WARNING, () => this.holes.filter(isStranded)));
    if (!stranded?.length) return undefined;
    const [places, pronoun] = [listed(stranded.map(placeName)), stranded.length > 1 ? 'each' : 'it'];
    return `No contortion fits ${places} now. Change a neighbour, or go on and give ${pronoun} a box of its own.`;
  }
}

/** A term for one hole with which the whole sketch can be finished. Failing that, one that fits the hole alone. */
export function solveInSketch(
  document: Answered,
  goalNumber: number,
  holeNumber: number,
  { guide, ...options }: RunOptions & { readonly guide?: string },
): GoalReport {
  const goal = at(goalsOf(document.problem), goalNumber);
  const outlook = new Outlook(
    document,
    document.problem.items.indexOf(goal),
    options.timeout ?? DEFAULT_TIMEOUT,
    guide,
  );
  const isAlone = outlook.holes.length === 1 && guide === undefined;
  const term = isAlone ? undefined : outlook.planFor(at(outlook.holes, holeNumber));
  if (term === undefined) return solveHole(document, goalNumber, holeNumber, options);
  return { name: goal.name, status: 'solved', method: 'sketch', term, defs: [], agda: '', ms: 0 };
}
