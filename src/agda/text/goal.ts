import { freshVariable } from '../../kernel/interval/clause.js';
import { TooLarge } from '../../kernel/interval/limits.js';
import { fill, openBox, targetOf } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { generic, headsWithin, partsOf, type Cell, type Face, type Head, type Term } from '../../kernel/terms/term.js';
import type { ImportedGoal, Stated } from '../../syntax/cube/imported-goal.js';
import { Recogniser } from '../../syntax/cube/recognise.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { MAX_AGDA_STEPS } from '../../syntax/limits.js';
import { DIMENSION_NAMES } from '../../syntax/names.js';
import type { AgdaName } from '../parse/expression.js';
import type { Boundary } from './boundary.js';
import { cubeName } from './cells.js';
import type { Evaluator } from './evaluate.js';
import { Naming } from './naming.js';
import { isDefinite } from './spaces.js';
import { cellsOn } from './typing.js';
import { withFacesInferred } from './unknown-faces.js';
import type { AgdaScope } from './values.js';

/** A goal whose hypotheses are assumed, and whose dimensions are the variables in use. */
export interface OpenGoal {
  readonly boundary: Boundary;
  /** What an answer may mention. */
  readonly scope: AgdaScope;
  /** The arguments that the answer has to take before its dimensions. */
  readonly binds: readonly string[];
  /** The leading dimensions, which are bound outside the hole. */
  readonly bound: readonly AgdaName[];
  /** How many dimensions come before those of `boundary`. */
  readonly firstFree: number;
  /** False if Agda may know of assumptions that the text does not show. */
  readonly isWholeView: boolean;
  /** Present if the text has names that it does not declare: the cells that stand in for their faces. */
  readonly nameless?: ReadonlySet<Cell>;
}

export interface GoalSite {
  readonly name: string;
  readonly span: Span;
  readonly hole?: Span;
  open(evaluator: Evaluator): OpenGoal;
}

/** A face of a filler has fewer parameters than the filler, and only then can it be seen to be a composite. */
function tightened(term: Term): Term {
  const { head, args, variables } = simplify(term);
  return !isLeaf(head) ? fill(openBox(head, args, freshVariable(variables)), targetOf(args)) : simplify(term);
}

const stating = (name: string, dims: readonly string[], faces: readonly Face[], recogniser: Recogniser): Stated => ({
  name,
  dims,
  faces: faces.map(({ where, term }) => ({ where, term: recogniser.fold(tightened(term)) })),
});

/** A term that shares its parts can be exponentially long when written out. Inner heads must come first. */
function requirePrintable(heads: Iterable<Head>): void {
  const sizes = new Map<Head, number>();
  for (const head of heads) {
    const size = head.kind === 'cell' ? 1 : partsOf(head).reduce((sum, part) => sum + (sizes.get(part.head) ?? 1), 1);
    if (size > MAX_AGDA_STEPS) throw new TooLarge(`written out, it has more than ${MAX_AGDA_STEPS} terms`);
    sizes.set(head, size);
  }
}

/** The cells that are sure to be of the goal's type, and those that they or the goal mention. */
function cellsFor({ world }: Evaluator, { boundary, nameless }: OpenGoal, naming: Naming): Cell[] {
  const { cells } = world;
  const stated = isDefinite(boundary.space) ? boundary.space : undefined;
  const useful = [...cells.origins].flatMap(([cell, { binding, space, argument }]) => {
    // An unknown name may be a constructor of two types, and so must not pass for a link between them.
    if (nameless && stated && isDefinite(space) && space !== stated) return [];
    // An argument that the clause does not bind is kept, so that the user can be asked to bind it.
    const canBeBound = binding.origin === 'binder' && !argument && !binding.isHidden;
    return cells.inhabits(cell, boundary, boundary.space) && (canBeBound || naming.spelling(cell)) ? cell : [];
  });
  const mentioned = headsWithin([...boundary.faces.map(({ term }) => term), ...useful.map(generic)]);
  requirePrintable(mentioned);
  return [...cells.origins.keys()].filter((cell) => mentioned.has(cell));
}

/** The goal and its cells as .cube text. */
export function translate(evaluator: Evaluator, site: GoalSite): ImportedGoal {
  const { world } = evaluator;
  const goal = site.open(evaluator);
  const { boundary, scope, binds, bound, firstFree, isWholeView } = goal;
  const unnamed = bound.find(({ text }) => text === '_');
  if (unnamed) throw new ParseError(unnamed, 'Give this interval variable a name, for the answer needs it.');
  world.cells.relate(boundary, boundary.space, cellsOn(boundary.faces), site.span);
  world.readHypotheses();

  const naming = new Naming(evaluator, scope);
  const stated = cellsFor(evaluator, goal, naming);
  const isNameless = (cell: Cell | undefined): boolean =>
    !!cell && (!!goal.nameless?.has(cell) || isNameless(world.cells.origins.get(cell)?.argument));
  const open = new Set(stated.filter(isNameless).map(({ name }) => name));
  const { cells, faces } = withFacesInferred({ cells: stated, faces: boundary.faces }, open);
  const byName = new Map(stated.map((cell) => [cell.name, cell]));
  const spellings = cells.flatMap(({ name }) => {
    const cell = byName.get(name);
    const text = cell && naming.spelling(cell);
    return cell && text === name && !world.cells.origins.get(cell)?.isPlain ? [] : [[name, text] as const];
  });
  const dims: string[] = [];
  while (dims.length < world.cubes.depth)
    dims.push(cubeName(bound[dims.length]?.text ?? '', DIMENSION_NAMES, new Set(dims)));

  const isComplete = isWholeView && world.isComplete(boundary.space);
  const leftOut = world.leftOut.map(({ name }) => name);
  const recogniser = new Recogniser(true);
  const goalName = cubeName(site.name, ['goal'], new Set(cells.map(({ name }) => name)));
  return {
    notes: {
      library: evaluator.is1Lab ? '1lab' : 'cubical',
      bound: bound.map(({ text }) => text),
      binds,
      extensionAt: boundary.extensionAt === undefined ? undefined : firstFree + boundary.extensionAt,
      spellings: new Map(spellings),
      ...naming.lacking(),
      isComplete,
    },
    leftOut,
    context: cells.map((cell) => stating(cell.name, cell.dims, cell.faces, recogniser)),
    goal: stating(goalName, dims, faces, recogniser),
  };
}
