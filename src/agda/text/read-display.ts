import { both, fixedBy, implies, lowestMember, fixing, type Clause } from '../../kernel/clause.js';
import { at } from '../../kernel/collections.js';
import { identity, isAt, meet, ONE, type Dim } from '../../kernel/dim.js';
import { restrict, type Face } from '../../kernel/term.js';
import { Unreadable, type Span } from '../../syntax/diagnostic.js';
import { openBoundary } from './boundary.js';
import { adrift, asDim, termAt, type Cubes } from './cubes.js';
import type { Evaluator } from './evaluate.js';
import type { Name } from '../parse/expression.js';
import type { GoalSite, OpenGoal } from './goal.js';
import { LIBRARY_FIXITIES } from '../parse/operators.js';
import { Parser } from '../parse/parse.js';
import { facesWhere } from './systems.js';
import { itemsOf, tokenize, type Token } from '../parse/tokens.js';
import { dimValue, given, lazily, Scope, type Binding, type Cube, type Floating } from './values.js';

const RULE = /^[ \t]*(?:--[ \t]+)?[—─–-]{4,}([^—─–\n-]*).*$/gm;
const HIDDEN = '(not in scope)';

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** The tokens under each heading. The context's heading is empty, and the goal's is `Goal`. */
function sectionsOf(source: string): Map<string, Token[]> {
  const rules = [...source.matchAll(RULE)].map(({ index, 1: title = '' }) => ({
    index,
    title: title.trim().split(' ')[0],
  }));
  const text = source
    .replace(RULE, blank)
    .replace(/^[ \t]*--/gm, blank)
    .replace(/\((not in scope|instance|erased)[^)\n]*\)/g, (note) =>
      (note.startsWith(HIDDEN.slice(0, -1)) ? '⌀' : ' ').padEnd(note.length),
    )
    .replace(/^[^\n]*⊢/gm, (face) => face.replaceAll(',', ' '));
  const sections = new Map<string, Token[]>();
  for (const token of tokenize(text)) {
    const title = rules.findLast(({ index }) => index < token.from)?.title ?? 'Goal';
    const key = title === 'Context' ? '' : title;
    sections
      .set(key, sections.get(key) ?? [])
      .get(key)
      ?.push(token);
  }
  return sections;
}

const parsed = (tokens: readonly Token[], near: Span) => new Parser(tokens, LIBRARY_FIXITIES, near).wholeExpression();

/** The context is shown newest first. An interval variable that nothing mentions is no dimension of the goal. */
function readContext(evaluator: Evaluator, tokens: readonly Token[], mentioned: ReadonlySet<string>) {
  const { world } = evaluator;
  const entries = itemsOf(tokens);
  const isValue = (entry: readonly Token[]) => entry[1]?.text === '=' && !entry.some(({ text }) => text === ':');
  const bound: Name[] = [];
  const scope = entries.reduceRight((before, entry) => {
    if (isValue(entry)) return before;
    const colon = entry.findIndex(({ text }) => text === ':');
    const name = entry[colon - 1];
    if (!name) throw new Unreadable(at(entry, 0), 'Expected a line of the context here, such as p : x ≡ y.');
    const isHidden = entry.at(-1)?.text === '⌀';
    const type = entry.slice(colon + 1, isHidden ? -1 : undefined);
    const value = entries.find((other) => isValue(other) && other[0]?.text === name.text)?.slice(2);
    let binding: Binding;
    if (value) binding = lazily(() => evaluator.value(parsed(value, name), before));
    else if (type.length !== 1 || type[0]?.text !== 'I')
      binding = world.assume(name, () => evaluator.type(parsed(type, name), before));
    else if (!mentioned.has(name.text)) return before;
    else {
      bound.push(isHidden ? { ...name, text: '_' } : name);
      binding = given(dimValue(world.cubes.push()));
    }
    return before.with(name.text, Object.assign(binding, { isHidden }));
  }, new Scope());
  return { scope, bound };
}

/** A line of the boundary starts with its face, and may run on over several more. */
function boundaryLines(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [];
  tokens.forEach((token, index) => {
    const last = lines.at(-1);
    const isFace = token.startsLine && tokens[index + 1]?.text === '=' && last?.some(({ text }) => text === '⊢');
    if (!last || isFace) lines.push([token]);
    else last.push(token);
  });
  return lines;
}

interface Demand {
  readonly when: Dim;
  readonly value: Cube | Floating;
}

/** Agda shows `refl j` without its point, which is then read off a face that it meets. */
function settledFaces(
  cubes: Cubes,
  known: readonly Face[],
  demands: readonly Demand[],
  first: number,
  span: Span,
): Face[] {
  const faces = [...known];
  const own = identity(cubes.depth).slice(first);
  const neighbour = (where: Clause, { consumed, depth }: Floating): Cube | undefined => {
    const ways = [...consumed, ...own.slice(0, depth)].filter(
      ({ variables }) => variables && !(variables & fixedBy(where)),
    );
    const edges = ways.flatMap(({ variables }) =>
      ([0, 1] as const).map((end) => both(where, fixing(lowestMember(variables), end))),
    );
    const [term] = edges.flatMap((edge) =>
      faces.flatMap((face) => (implies(edge, face.where) ? restrict(face.term, edge) : [])),
    );
    return term && { kind: 'cube', first, rank: own.length, term };
  };
  for (let left = demands; left.length;) {
    const waiting = left.filter(({ when, value }) => {
      const near = value.kind === 'cube' ? value : when.clauses[0] && neighbour(when.clauses[0], value);
      const cube = near && cubes.anchored(value, near);
      if (cube && cube.rank !== own.length)
        throw new Unreadable(span, 'A face of the boundary does not have the goal’s type.');
      if (cube) faces.push(...facesWhere(when, () => termAt(cube, own)));
      return !cube;
    });
    const stuck = waiting[0]?.value;
    if (waiting.length === left.length && stuck?.kind === 'floating') throw adrift(stuck);
    left = waiting;
  }
  return faces;
}

function openDisplay(evaluator: Evaluator, sections: ReadonlyMap<string, Token[]>, heading: Token): OpenGoal {
  const { cubes } = evaluator.world;
  const after = (sections.get('Goal') ?? []).filter(({ from }) => from > heading.from);
  const have = after.findIndex(({ text, startsLine }) => startsLine && /^\w+:$/.test(text));
  const [goal, lines] = [have < 0 ? after : after.slice(0, have), sections.get('Boundary') ?? []];
  const { scope, bound } = readContext(
    evaluator,
    sections.get('') ?? [],
    new Set([...goal, ...lines].map(({ text }) => text)),
  );
  const type = parsed(goal, heading);
  const boundary = openBoundary(cubes, evaluator.type(type, scope), type);
  const demands = boundaryLines(lines).map((line): Demand => {
    const turnstile = line.findIndex(({ text }) => text === '⊢');
    if (turnstile < 3) throw new Unreadable(at(line, 0), 'Expected a line of the boundary here, such as i = i0 ⊢ p j.');
    const dim = (index: number) =>
      asDim(evaluator.value(parsed(line.slice(index, index + 1), heading), scope), at(line, index));
    const when = line
      .slice(0, turnstile)
      .reduce(
        (all, { text }, index) =>
          text === '=' ? meet(all, isAt(dim(index - 1), dim(index + 1) === ONE ? 1 : 0)) : all,
        ONE,
      );
    const term = parsed(line.slice(turnstile + 1), at(line, turnstile));
    return { when, value: cubes.element(evaluator.value(term, scope), term) };
  });
  const faces = settledFaces(cubes, boundary.faces, demands, bound.length, type);
  return { boundary: { ...boundary, faces }, scope, binds: [], bound, firstFree: bound.length };
}

/** What Agda shows for a hole: its type, its boundary, and its context. */
export function siteInDisplay(source: string): GoalSite[] {
  const sections = sectionsOf(source);
  const heading = sections.get('Goal')?.find(({ text }) => text === 'Goal:');
  return heading
    ? [{ name: 'goal', span: heading, open: (evaluator) => openDisplay(evaluator, sections, heading) }]
    : [];
}
