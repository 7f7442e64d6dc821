import { isAt, meet, ONE } from '../../../kernel/interval/dim.js';
import type { Cell } from '../../../kernel/terms/term.js';
import { ParseError } from '../../../syntax/diagnostic.js';
import { nameAt, type Expression, type AgdaName } from '../../parse/expression.js';
import type { AgdaToken } from '../../parse/tokens.js';
import { openBoundary } from '../boundary.js';
import { asDim } from '../cubes.js';
import type { Evaluator } from '../evaluate.js';
import type { GoalSite, OpenGoal } from '../goal.js';
import { ASSUMED_SCOPE } from '../library-modules.js';
import { ANY_SPACE, type Space } from '../spaces.js';
import { takenApart } from '../take-apart.js';
import { attempt, dimValue, given, lazily, opaque, type Binding } from '../values.js';
import type { World } from '../world.js';
import { entriesIn, type Entry } from './context.js';
import { parsed, sectionsOf, type Sections } from './sections.js';
import { settledFaces } from './settle.js';
import { facesInBoundary, facesInConstraints, type StatedFace } from './stated-faces.js';
import { unknownBinding } from './unknown-cell.js';
import { UnknownNames } from './unknown-names.js';

/** Each pass carries ranks one step further, from a use of a name to the names beside its other uses. */
const PASSES = 3;

/** An interval variable that nothing mentions is no dimension of the goal. One that the context lacks shows by its use. */
function dimensionsOf(entries: readonly Entry[], goal: readonly AgdaToken[], faces: readonly StatedFace[]): AgdaName[] {
  const fixed = faces.flatMap(({ equations }) => equations.map(([variable]) => variable));
  const terms = [...goal, ...faces.flatMap(({ term }) => term)];
  const mentioned = new Set([...fixed, ...terms].map(({ text }) => text));
  const declared = entries.filter((entry) => isInterval(entry) && !entry.value && mentioned.has(entry.name.text));
  const isOperator = (token: AgdaToken | undefined) => /^[~∧∨]$/.test(token?.text ?? '');
  const isBound = ({ text }: AgdaToken) =>
    terms.some((token, index) => token.text === text && terms[index - 1]?.text === 'λ');
  const operands = terms.filter(
    (token, index) =>
      /^(?!i[01]$)\p{L}/u.test(token.text) &&
      (isOperator(terms[index - 1]) || isOperator(terms[index + 1])) &&
      !isBound(token),
  );
  const undeclared = [...fixed, ...(entries.length ? [] : operands)].filter(
    ({ text }) => !entries.some(({ name }) => name.text === text),
  );
  return [...declared.map(({ name }) => name), ...new Map(undeclared.map((name) => [name.text, name])).values()];
}

const isInterval = ({ type }: Entry): boolean => type.length === 1 && type[0]?.text === 'I';

/** The display's terms, with those that it does not explain replaced by the names of cells. */
function withUnknownsNamed(
  entries: readonly Entry[],
  { goal, heading }: Sections,
  faces: readonly StatedFace[],
  dims: readonly AgdaName[],
) {
  const types = new Map(entries.map(({ name, type }) => [name.text, attempt(() => parsed(type, name))]));
  const unknown = new UnknownNames(types);
  const names = [...dims, ...entries.filter(isInterval).map(({ name }) => name)].map(({ text }) => text);
  const place = { dims: new Set(names), bound: new Set<string>(), isInContext: false };
  const inContext = { ...place, isInContext: true };
  const pass = () => {
    const context = entries.map((entry) => {
      const { name, type, value } = entry;
      const [stated, rank = 0] = attempt(() => unknown.type(parsed(type, name), inContext)) ?? [];
      unknown.ranks.set(name.text, rank);
      return { entry, stated, defined: value && attempt(() => unknown.term(parsed(value, name), rank, inContext)) };
    });
    const [type, rank] = goal.length ? unknown.type(parsed(goal, heading), place) : [nameAt(heading, '_'), 0];
    return { context, type, terms: faces.map(({ term, start }) => unknown.term(parsed(term, start), rank, place)) };
  };
  for (let count = 1; count < PASSES; count++) pass();
  return { ...pass(), cells: unknown.cells };
}

/** With no context to say otherwise, names of no stated type are in the one type whose h-level the goal assumes. */
function onlyTypeIn(world: World, assumed: readonly Binding[]): Space {
  for (const binding of assumed) attempt(binding.value);
  const [only, other] = new Set(world.truncations.map(({ space }) => space));
  return only && !other ? only : ANY_SPACE;
}

function openDisplay(evaluator: Evaluator, sections: Sections): OpenGoal {
  const { world } = evaluator;
  const { cubes } = world;
  const { heading } = sections;
  const entries = entriesIn(sections.context);
  const inContext = new Set(entries.map(({ name }) => name.text));
  const shown = facesInBoundary(sections.boundary);
  const stated = [...shown, ...facesInConstraints(sections.constraints, inContext, shown)];
  const dims = dimensionsOf(entries, sections.goal, stated);
  const { context, type, terms, cells } = withUnknownsNamed(entries, sections, stated, dims);
  const hidden = new Set(entries.flatMap(({ name, isHidden }) => (isHidden ? name.text : [])));

  // Editors list the context in different orders, so each entry is read in the scope of them all.
  let scope = ASSUMED_SCOPE;
  const bindingOf = ({ name, type: tokens, value, isRestricted }: Entry, read?: Expression, defined?: Expression) => {
    if (value) return lazily(() => evaluator.value(defined ?? parsed(value, name), scope));
    return world.assume(name, () => evaluator.type(read ?? parsed(tokens, name), scope), { isRestricted });
  };
  for (const { entry, stated: read, defined } of context) {
    const binding = isInterval(entry) && !entry.value ? opaque() : bindingOf(entry, read, defined);
    world.usesRestricted ||= entry.isRestricted && entry.type[0]?.text === 'Level';
    scope = scope.with(entry.name.text, Object.assign(binding, { isHidden: entry.isHidden }));
  }
  for (const { text } of dims) scope = scope.with(text, given(dimValue(cubes.push())));
  const nameless = new Set<Cell>();
  for (const [text, cell] of cells) {
    // Agda qualifies a name that is not in scope.
    const isHidden = cell.mentions.some((name) => hidden.has(name) || /.\./.test(name));
    scope = scope.with(text, Object.assign(unknownBinding(world, text, cell, nameless, heading), { isHidden }));
  }

  const whole = evaluator.type(type, scope);
  // The faces that a display shows are those of the whole term.
  const apart = stated.length ? { type: whole, scope, binds: [] } : takenApart(world, whole, scope, []);
  const assumed = apart.binds.flatMap((name) => apart.scope.find(name) ?? []);
  const opened = openBoundary(cubes, apart.type, type);
  const boundary =
    entries.length === 0 && opened.space === ANY_SPACE ? { ...opened, space: onlyTypeIn(world, assumed) } : opened;
  const constraints = stated.map(({ equations, start }, index) => {
    const when = equations.reduce((all, [variable, end]) => {
      const dim = asDim(evaluator.value(nameAt(variable, variable.text), scope), variable);
      return meet(all, isAt(dim, end.text === 'i1' ? 1 : 0));
    }, ONE);
    const term = terms[index] ?? nameAt(start, '_');
    return { when, value: cubes.element(evaluator.value(term, scope), term) };
  });
  const faces = settledFaces(cubes, boundary.faces, constraints, dims.length, type);
  if (faces.length === 0)
    throw new ParseError(
      type,
      'This goal is not a path, and the display shows no boundary, so Kanvas leaves it alone.',
    );
  return {
    boundary: { ...boundary, faces },
    scope: apart.scope,
    binds: apart.binds,
    bound: dims.map((name) => (hidden.has(name.text) ? { ...name, text: '_' } : name)),
    firstFree: dims.length,
    isWholeView:
      cells.size === 0 &&
      (entries.length > 0 || apart.binds.length === 0) &&
      dims.every(({ text }) => inContext.has(text)),
    nameless: cells.size ? nameless : undefined,
  };
}

/** What Agda shows for a hole: its type, its boundary, its context and its constraints, or some of these. */
export function siteInDisplay(source: string): GoalSite[] {
  const sections = sectionsOf(source);
  return [{ name: 'goal', span: sections.heading, open: (evaluator) => openDisplay(evaluator, sections) }];
}
