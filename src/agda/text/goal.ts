import { freshVariable } from '../../kernel/interval/clause.js';
import { fill, openBox, targetOf } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { applyFamily, asApplication, parametersOf } from '../../kernel/terms/instance.js';
import { simplify } from '../../kernel/terms/reduce.js';
import type { Cell, Term } from '../../kernel/terms/term.js';
import type { HoleNotes } from '../../syntax/cube/hole-notes.js';
import type { ImportedGoal, Stated } from '../../syntax/cube/imported-goal.js';
import { Recogniser } from '../../syntax/cube/recognise.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { DIMENSION_NAMES } from '../../syntax/names.js';
import { at, cached } from '../../util/collections.js';
import type { AgdaName } from '../parse/expression.js';
import type { Boundary } from './boundary.js';
import { cubeName } from './cells.js';
import type { Evaluator } from './evaluate.js';
import { Naming } from './naming.js';
import { selectCells, selectWithFamilies, type Carrier } from './select.js';
import { rootOf } from './spaces.js';
import { cellsOn } from './typing.js';
import { withFacesInferred } from './unknown-faces.js';
import type { AgdaScope } from './values.js';
import type { World } from './world.js';

/** For the types that the text leaves to Agda to infer. */
const TYPE_NAMES = ['X', 'Y', 'Z'];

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
function tightened(given: Term): Term {
  const term = simplify(given);
  const { head, args, variables } = term;
  const application = asApplication(term);
  if (application) return applyFamily({ ...application, values: application.values.map(tightened) });
  return !isLeaf(head) ? fill(openBox(head, args, freshVariable(variables)), targetOf(args)) : term;
}

const stating = ({ name, dims, faces }: Stated, recogniser: Recogniser): Stated => ({
  name,
  dims,
  faces: faces.map(({ where, term }) => ({ where, term: recogniser.fold(tightened(term)) })),
});

/** The types and cells of a goal's document, and how the hole writes them. */
interface Picture extends Pick<ImportedGoal, 'level' | 'types'> {
  readonly context: readonly Stated[];
  readonly goal: Pick<Stated, 'faces' | 'typeName'>;
  readonly notes: Pick<HoleNotes, 'spellings' | 'templates' | 'level' | 'levels'>;
}

/** Nothing for a cell that the hole writes by its own name. */
function spellingOf({ cells }: World, naming: Naming, name: string, cell: Cell | undefined) {
  const text = cell && naming.spelling(cell);
  return cell && text === name && !cells.originOf(cell).isPlain ? [] : [[name, text] as const];
}

function inOneType(world: World, { boundary, nameless }: OpenGoal, naming: Naming, recogniser: Recogniser): Picture {
  const stated = selectCells(world, boundary, naming, !!nameless);
  const isNameless = (cell: Cell | undefined): boolean =>
    !!cell && (!!nameless?.has(cell) || isNameless(world.cells.origins.get(cell)?.argument));
  const open = new Set(stated.filter(isNameless).map(({ name }) => name));
  const { cells, faces } = withFacesInferred({ cells: stated, faces: boundary.faces }, open);
  const byName = new Map(stated.map((cell) => [cell.name, cell]));
  const spellings = new Map(cells.flatMap(({ name }) => spellingOf(world, naming, name, byName.get(name))));
  const truncation = naming.levelOf(boundary, boundary.space);
  return {
    level: truncation?.level,
    context: cells.map((cell) => stating(cell, recogniser)),
    goal: { faces },
    notes: { spellings, level: truncation?.witness },
  };
}

function withFamilies(world: World, goal: OpenGoal, naming: Naming, recogniser: Recogniser, span: Span): Picture {
  const { boundary, nameless } = goal;
  if (nameless) throw new ParseError(span, 'Kanvas cannot tell the types of the names that the context lacks.');
  const own: Carrier = { thing: boundary, space: boundary.space };
  const selected = selectWithFamilies(world, boundary, own, naming, span);
  const names = new Map<Carrier, string>();
  const nameOf = (carrier: Carrier) =>
    cached(names, carrier, () => {
      const space = world.cells.inferred(carrier.thing, carrier.space);
      // The row `A × B` starts with a type that it is not.
      const { name = '' } = rootOf(space).isAbstract ? space : rootOf(space);
      return cubeName(name, TYPE_NAMES, new Set(names.values()));
    });
  const context = selected.map(({ cell, type, domains }) => ({
    ...stating(cell, recogniser),
    parameters: domains.map((domain, place) => ({ name: at(parametersOf(cell), place).name, type: nameOf(domain) })),
    typeName: nameOf(type),
  }));
  const typeName = nameOf(own);
  const types = [...names].map(([{ thing, space }, name]) => ({ name, ...naming.levelOf(thing, space) }));
  const cells = selected.map(({ cell }) => cell);
  const templates = new Map(
    cells.flatMap((cell) => {
      const template = naming.template(cell, cells);
      return template ? [[cell.name, template] as const] : [];
    }),
  );
  const spelt = cells.filter(({ name }) => !templates.has(name));
  return {
    types,
    context,
    goal: { faces: boundary.faces, typeName },
    notes: {
      spellings: new Map(spelt.flatMap((cell) => spellingOf(world, naming, cell.name, cell))),
      templates,
      levels: new Map(types.flatMap(({ name, witness }) => (witness ? [[name, witness] as const] : []))),
    },
  };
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

  const [naming, recogniser] = [new Naming(evaluator, scope), new Recogniser(true)];
  const picture = world.hasFamilies
    ? withFamilies(world, goal, naming, recogniser, site.span)
    : inOneType(world, goal, naming, recogniser);
  const dims: string[] = [];
  while (dims.length < world.cubes.depth)
    dims.push(cubeName(bound[dims.length]?.text ?? '', DIMENSION_NAMES, new Set(dims)));
  const name = cubeName(site.name, ['goal'], new Set(picture.context.map((cell) => cell.name)));
  return {
    ...picture,
    notes: {
      library: evaluator.is1Lab ? '1lab' : 'cubical',
      bound: bound.map(({ text }) => text),
      binds,
      extensionAt: boundary.extensionAt === undefined ? undefined : firstFree + boundary.extensionAt,
      ...picture.notes,
      ...naming.lacking(),
      isComplete: isWholeView && world.isComplete(boundary.space),
    },
    leftOut: world.leftOut.map((each) => each.name),
    goal: { ...picture.goal, ...stating({ name, dims, faces: picture.goal.faces }, recogniser) },
  };
}
