import { ParseError } from '../../../syntax/diagnostic.js';
import { listed } from '../../../syntax/names.js';
import { at } from '../../../util/collections.js';
import { itemsOf, outsideBrackets, type AgdaToken } from '../../parse/tokens.js';

/** What the hole must be where each of some interval variables is at an end. */
export interface StatedFace {
  readonly equations: readonly (readonly [variable: AgdaToken, end: AgdaToken])[];
  readonly term: readonly AgdaToken[];
  readonly start: AgdaToken;
}

const isEnd = (token: AgdaToken | undefined): boolean => token?.text === 'i0' || token?.text === 'i1';

const isMeta = ({ text }: AgdaToken): boolean => /^\?\d+$/.test(text);

const isNote = (line: readonly AgdaToken[], index: number): boolean =>
  line[index]?.text === '(' && /^(blocked|belongs|stuck)\b/.test(line[index + 1]?.text ?? '');

/** A line of the boundary starts with its face, and may run on over several more. */
export function facesInBoundary(tokens: readonly AgdaToken[]): StatedFace[] {
  const lines: AgdaToken[][] = [];
  tokens.forEach((token, index) => {
    const last = lines.at(-1);
    const isFace = token.startsLine && tokens[index + 1]?.text === '=' && last?.some(({ text }) => text === '⊢');
    if (!last || isFace) lines.push([token]);
    else last.push(token);
  });
  return lines.map((line) => {
    const turnstile = line.findIndex(({ text }) => text === '⊢');
    const face = line.slice(0, Math.max(turnstile, 0));
    const equations = face.flatMap((token, index) =>
      index % 3 === 2 && isEnd(token) && face[index - 1]?.text === '=' ? [[at(face, index - 2), token] as const] : [],
    );
    if (equations.length === 0 || 3 * equations.length !== face.length)
      throw new ParseError(at(line, 0), 'Expected a line of the boundary here, such as i = i0 ⊢ p j.');
    const other = line.find(isMeta);
    if (other) throw new ParseError(other, 'This face is another hole, which must be filled first.');
    return { equations, term: line.slice(turnstile + 1), start: at(line, turnstile) };
  });
}

/** `?0 (i = i0) (p = p) j`: a hole, what stands for each name of its context, and what it is applied to. */
interface Occurrence {
  readonly meta: string;
  readonly substitution: readonly (readonly [AgdaToken, AgdaToken])[];
  readonly args: readonly AgdaToken[];
}

function occurrenceIn([meta, ...rest]: readonly AgdaToken[]): Occurrence | undefined {
  if (!meta || !isMeta(meta)) return undefined;
  const substitution: [AgdaToken, AgdaToken][] = [];
  while (rest[0]?.text === '(') {
    const [, name, equals, value, close] = rest.splice(0, 5);
    if (!name || !value || equals?.text !== '=' || close?.text !== ')') return undefined;
    substitution.push([name, value]);
  }
  return { meta: meta.text, substitution, args: rest };
}

interface Constraint {
  readonly tokens: readonly AgdaToken[];
  /** Empty unless it is an equation. */
  readonly sides: readonly (readonly AgdaToken[])[];
}

/** Agda does not always indent the later lines of a left side, so a constraint runs on until it has a type or a note. */
function linesOf(section: readonly AgdaToken[]): AgdaToken[][] {
  const isWhole = (line: readonly AgdaToken[]) =>
    outsideBrackets(line, ({ text }, index) => text === ':' || text === ':=' || isNote(line, index)) >= 0;
  const lines: AgdaToken[][] = [];
  for (const item of itemsOf(section)) {
    const last = lines.at(-1);
    if (last && !isWhole(last)) last.push(...item);
    else lines.push(item);
  }
  return lines;
}

/** Those that mention a hole. One that assigns a blocked term to a meta of Agda's own asks nothing of it. */
function constraintsIn(section: readonly AgdaToken[]): Constraint[] {
  return linesOf(section).flatMap((tokens) => {
    if (tokens[1]?.text === ':=' || !tokens.some(isMeta)) return [];
    const [equals = -1, colon = -1] = ['=', ':'].map((word) => outsideBrackets(tokens, ({ text }) => text === word));
    const isEquation = 0 < equals && equals < colon;
    return { tokens, sides: isEquation ? [tokens.slice(0, equals), tokens.slice(equals + 1, colon)] : [] };
  });
}

/** The display does not say which hole it is of. That one has no name in its substitution that the context lacks. */
function ownMeta(constraints: readonly Constraint[], context: ReadonlySet<string>): string | undefined {
  const metas = constraints.flatMap(({ tokens }) => tokens.filter(isMeta));
  const [first] = metas;
  if (!first) return undefined;
  const occurrences = constraints.flatMap(({ sides }) => sides.flatMap((side) => occurrenceIn(side) ?? []));
  const isForeign = ({ substitution }: Occurrence) =>
    context.size && substitution.some(([{ text }]) => !context.has(text));
  const all = [...new Set(metas.map(({ text }) => text))];
  const fitting = all.filter((meta) => !occurrences.some((each) => each.meta === meta && isForeign(each)));
  // Agda lists only the constraints that mention the hole.
  const everywhere = fitting.filter((meta) =>
    constraints.every(({ tokens }) => tokens.some(({ text }) => text === meta)),
  );
  const [only, rival] = everywhere.length ? everywhere : fitting;
  if (!only) throw new ParseError(first, 'These constraints are on a hole with another context.');
  if (rival) throw new ParseError(first, `Kanvas cannot tell which of ${listed(fitting)} is this hole.`);
  return only;
}

const keyOf = (equations: StatedFace['equations']): string =>
  equations
    .map(([variable, end]) => `${variable.text} ${end.text}`)
    .sort()
    .join();

/**
 * Before 2.6.4, Agda shows the faces of a hole under a λ or in a box only as equations that it cannot yet solve. It
 * repeats there, half unfolded, the faces that are `shown` under Boundary.
 */
export function facesInConstraints(
  section: readonly AgdaToken[],
  context: ReadonlySet<string>,
  shown: readonly StatedFace[],
): StatedFace[] {
  const constraints = constraintsIn(section);
  const own = ownMeta(constraints, context);
  return constraints.flatMap(({ tokens, sides }) => {
    if (!tokens.some(({ text }) => text === own)) return [];
    const place = sides.findIndex((side) => occurrenceIn(side)?.meta === own);
    const [hole, term] = [occurrenceIn(sides[place] ?? []), sides[1 - place]];
    const start = at(tokens, 0);
    if (term?.some(isMeta)) throw new ParseError(start, 'This constraint ties the hole to one that is not yet filled.');
    const equations = hole?.substitution.filter(([name, value]) => name.text !== value.text);
    // A hole that is a path is applied to variables of the constraint's own.
    const args = hole?.args ?? [];
    const isFresh = (arg: AgdaToken) => /^\p{L}/u.test(arg.text) && !isEnd(arg) && !context.has(arg.text);
    const areFresh = args.every(isFresh) && new Set(args.map(({ text }) => text)).size === args.length;
    if (!term || !areFresh || !equations?.every(([, value]) => isEnd(value)))
      throw new ParseError(start, 'Kanvas cannot read this constraint as a face of the hole.');
    if (shown.some((face) => keyOf(face.equations) === keyOf(equations))) return [];
    const binders = args.flatMap((arg) => [{ ...arg, text: 'λ' }, arg, { ...arg, text: '→' }]);
    return { equations, term: [...binders, ...term], start };
  });
}
