import { compareClauses, freshVariable } from '../../kernel/clause.js';
import { fill, openBox, targetOf } from '../../kernel/filler.js';
import { TooLarge } from '../../kernel/limits.js';
import { simplify } from '../../kernel/reduce.js';
import { headsWithin, partsOf, type Cell, type Face, type Head, type Term } from '../../kernel/term.js';
import { showTerm } from '../../syntax/cube/print.js';
import { Recogniser } from '../../syntax/cube/recognise.js';
import { Unreadable, type Span } from '../../syntax/diagnostic.js';
import { showWhere } from '../../syntax/formula.js';
import { MAX_AGDA_STEPS } from '../../syntax/limits.js';
import { DIMENSION_NAMES, freshNames, listed } from '../../syntax/names.js';
import type { Boundary } from './boundary.js';
import type { Evaluator } from './evaluate.js';
import type { Name } from '../parse/expression.js';
import { writeNotes } from '../print/hole-notes.js';
import type { Binding, Scope } from './values.js';
import { cubeName, type World } from './world.js';

/** A goal whose hypotheses are assumed, and whose dimensions are the variables in use. */
export interface OpenGoal {
  readonly boundary: Boundary;
  /** What an answer may mention. */
  readonly scope: Scope;
  /** The arguments that the answer has to take before its dimensions. */
  readonly binds: readonly string[];
  /** The leading dimensions, which are bound outside the hole. */
  readonly bound: readonly Name[];
  /** How many dimensions come before those of `boundary`. */
  readonly firstFree: number;
}

export interface GoalSite {
  readonly name: string;
  readonly span: Span;
  /** Later lines of an answer must be indented to `margin`. */
  readonly hole?: Span & { readonly margin: number };
  open(evaluator: Evaluator): OpenGoal;
}

const PATH_NOTATION = ['refl', 'sym', '_∙_', '_∙∙_∙∙_'];
const WIDTH = 100;

/** A face of a filler has fewer parameters than the filler, and only then can it be seen to be a composite. */
function tightened(term: Term): Term {
  const { head, args, variables } = simplify(term);
  return head.kind === 'filler' ? fill(openBox(head, args, freshVariable(variables)), targetOf(args)) : simplify(term);
}

function declaration(name: string, dims: readonly string[], faces: readonly Face[], recogniser: Recogniser): string {
  const start = `${name} : (${dims.join(' ')})[`;
  const entries = faces
    .toSorted((a, b) => compareClauses(a.where, b.where))
    .map(({ where, term }) => `${showWhere(where, dims)} -> ${showTerm(recogniser.fold(tightened(term)), dims)}`);
  const flat = `${start}${entries.join(' | ')}]`;
  return flat.length <= WIDTH ? flat : `${start}\n    ${entries.join('\n  | ')}]`;
}

/** How Agda writes a cell in the hole, or nothing if it cannot be named there. */
function spelling(world: World, cell: Cell, names: ReadonlyMap<Binding, string>): string | undefined {
  const origin = world.origins.get(cell);
  const name = origin && names.get(origin.binding);
  if (!name) return undefined;
  const { argument, extensionAt } = origin;
  if (!argument && extensionAt === undefined) return name;
  const inner = argument && spelling(world, argument, names);
  if (argument && !inner) return undefined;
  const skipped = argument?.arity ?? 0;
  const dims = freshNames(skipped + (extensionAt ?? 0), DIMENSION_NAMES, new Set(names.values()));
  const point = inner && (skipped ? `(${[inner, ...dims.slice(0, skipped)].join(' ')})` : inner);
  const applied = [name, ...(point ? [point] : []), ...dims.slice(skipped)].join(' ');
  const body = extensionAt === undefined ? applied : `outS (${applied})`;
  return dims.length ? `(λ (${dims.join(' ')} : I) → ${body})` : `(${body})`;
}

/** A term that shares its parts can be exponentially long when written out. Inner heads must come first. */
function requirePrintable(heads: Iterable<Head>): void {
  const sizes = new Map<Head, number>();
  for (const head of heads) {
    const size = head.kind === 'cell' ? 1 : partsOf(head).reduce((sum, part) => sum + (sizes.get(part.head) ?? 1), 1);
    if (size > MAX_AGDA_STEPS) throw new TooLarge(`written out, it has more than ${MAX_AGDA_STEPS} terms`);
    sizes.set(head, size);
  }
}

interface Translation {
  /** The goal and its cells as .cube text. */
  readonly cube: string;
  /** False if Agda has hypotheses that the text lacks, so that "impossible" says nothing about the Agda goal. */
  readonly isComplete: boolean;
}

export function translate(evaluator: Evaluator, site: GoalSite): Translation {
  const { world } = evaluator;
  const { boundary, scope, binds, bound, firstFree } = site.open(evaluator);
  const nameless = bound.find(({ text }) => text === '_');
  if (nameless) throw new Unreadable(nameless, 'Give this interval variable a name, for the answer needs it.');
  world.readHypotheses();

  const ofType = [...world.origins].flatMap(([cell, { space }]) =>
    [space, boundary.space].includes(world.anySpace) || space === boundary.space ? cell : [],
  );
  const mentioned = headsWithin([...boundary.faces, ...ofType.flatMap(({ faces }) => faces)].map(({ term }) => term));
  requirePrintable(mentioned);
  const cells = [...world.origins.keys()].filter((cell) => ofType.includes(cell) || mentioned.has(cell));
  const names = new Map(
    [...scope.visible()].flatMap(([name, binding]) => (binding.isHidden ? [] : [[binding, name] as const])),
  );
  const spellings = cells.flatMap((cell) => {
    const text = spelling(world, cell, names);
    return text === cell.name && !world.origins.get(cell)?.isPlain ? [] : [[cell.name, text] as const];
  });
  const dims: string[] = [];
  while (dims.length < world.cubes.depth)
    dims.push(cubeName(bound[dims.length]?.text ?? '', DIMENSION_NAMES, new Set(dims)));

  const recogniser = new Recogniser(true);
  const goalName = cubeName(site.name, ['goal'], new Set(cells.map(({ name }) => name)));
  const lines = [
    ...writeNotes({
      library: evaluator.is1Lab ? '1lab' : 'cubical',
      bound: bound.map(({ text }) => text),
      binds,
      extensionAt: boundary.extensionAt === undefined ? undefined : firstFree + boundary.extensionAt,
      redefined: PATH_NOTATION.filter((name) => scope.find(name)),
      spellings: new Map(spellings),
      vocabulary: new Map(),
      isComplete: world.isComplete(),
    }),
    ...(world.leftOut.length ? [`-- Left out, for they are not cells: ${listed(world.leftOut)}.`] : []),
    ...(world.isComplete()
      ? []
      : ['-- Agda knows more than these cells, so what is impossible here may still hold there.']),
    ...cells.map((cell) => declaration(cell.name, cell.dims, cell.faces, recogniser)),
    '---',
    declaration(goalName, dims, boundary.faces, recogniser),
  ];
  return { cube: `${lines.join('\n')}\n`, isComplete: world.isComplete() };
}
