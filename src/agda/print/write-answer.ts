import { equations, lowestMember } from '../../kernel/clause.js';
import { constant, identity, literal, reverse, ZERO, type Contortion } from '../../kernel/dim.js';
import { cellsOf, type Goal, type Problem } from '../../kernel/problem.js';
import { simplify } from '../../kernel/reduce.js';
import { apply, headsWithin, substitute, type Cell, type Definition, type Head, type Term } from '../../kernel/term.js';
import { application, lambda, type Expression } from './expression.js';
import { Identifiers } from './identifiers.js';
import { inlineWriter, letBinding } from './print-answer.js';
import { termExpression } from './print-term.js';
import { library, type Writer } from './writer.js';
import { line, renderMarked } from '../../syntax/layout.js';
import type { HoleNotes } from './hole-notes.js';

/** The answer needs a cell that cannot be named in the hole. */
export class Unnameable extends Error {}

type Revealing = (args: Contortion) => Term;

/** A hidden cell is written as a face of one that can be named: `p i0` for the start of `p`. */
function revealings(cells: readonly Cell[], isHidden: (head: Head) => boolean): Map<Head, Revealing> {
  const found = new Map<Head, Revealing>();
  for (const cell of cells.toSorted((a, b) => a.arity - b.arity))
    if (!isHidden(cell)) found.set(cell, (args) => apply(cell, args));
  for (const [host, writeHost] of found) {
    for (const face of host.kind === 'cell' ? host.faces : []) {
      const { head, args: own } = simplify(face.term);
      const variables = own.map(({ variables }) => lowestMember(variables));
      const isLiteral = own.every(({ key }, index) =>
        ([0, 1] as const).some((end) => own[index]?.variables && key === literal(variables[index] ?? 0, end).key),
      );
      if (head.kind !== 'cell' || found.has(head) || !isLiteral || new Set(variables).size < own.length) continue;
      found.set(head, (args) => {
        const onHost = identity(host.arity).map(() => ZERO);
        for (const [variable, end] of equations(face.where)) onHost[variable] = constant(end);
        variables.forEach((variable, index) => {
          const arg = args[index] ?? ZERO;
          onHost[variable] = own[index]?.key === literal(variable).key ? arg : reverse(arg);
        });
        return writeHost(onHost);
      });
    }
  }
  return found;
}

function writerFor(problem: Problem, notes: HoleNotes, helpers: readonly Definition[]): Writer {
  const { spellings, bound, binds, redefined, vocabulary } = notes;
  const cells = cellsOf(problem);
  const spelt = cells.map(({ name }) => spellings.get(name) ?? name);
  const inScope = new Set([...spelt.flatMap((text) => text.split(/[\s()]+/)), ...bound, ...binds]);
  const identifiers = new Identifiers([...Array.from(inScope, (name) => ({ name })), ...helpers]);
  cells.forEach((cell, index) => identifiers.alias(cell, spelt[index] ?? cell.name));
  const isUnusual = (head: Head) => head.kind === 'cell' && spellings.has(head.name);
  const known = revealings(cells, (head) => head.kind === 'cell' && isUnusual(head) && !spellings.get(head.name));
  const settle = (given: Term): Term => {
    const term = simplify(given);
    const { head, args } = term;
    if (head.kind === 'cell') {
      const reveal = known.get(head);
      if (!reveal)
        throw new Unnameable(
          `The answer needs ${head.name}, which cannot be named here. Bind it on the left, as {${head.name} = ${head.name}}.`,
        );
      return reveal(args);
    }
    if (head.kind !== 'definition' || !head.notation) return term;
    const isNotation = (inner: Head) => inner.kind === 'definition' && !!inner.notation;
    const paths = (of: Definition): Head[] =>
      of.notation && of.notation.form !== 'refl'
        ? of.notation.paths.flatMap((path) => (path.kind === 'definition' && isNotation(path) ? paths(path) : path))
        : [];
    const isSpeakable = !redefined.length && paths(head).every((path) => path.kind === 'cell' && !isUnusual(path));
    return isSpeakable ? term : settle(substitute(head.body, args));
  };
  const nameFor = (name: string): string => {
    const text = vocabulary.has(name) ? vocabulary.get(name) : name;
    if (!text) throw new Unnameable(`The answer needs ${name}, which is not in scope here or means something else.`);
    return text;
  };
  const hasFill = ['hfill', 'inS'].every((name) => !vocabulary.has(name) || vocabulary.get(name));
  const format = notes.library === '1lab' ? '1lab' : hasFill ? 'agda' : 'agda-standalone';
  return { ...inlineWriter(identifiers, format, settle), nameFor };
}

/**
 * The proof as it can stand in the hole that the goal came from. Lines after the first are indented to `margin`.
 * @throws Unnameable
 */
export function answerForHole(
  problem: Problem,
  goal: Goal,
  proof: Term,
  notes: HoleNotes,
  width: number,
  margin = 2,
): string {
  const helpers = [...headsWithin([proof], (head) => head.kind !== 'cell')].filter(
    (head): head is Definition => head.kind === 'definition' && !head.notation,
  );
  const writer = writerFor(problem, notes, helpers);
  const { identifiers } = writer;
  const bindings = helpers.map((helper) => [letBinding(writer, helper), line]);
  const { bound, binds, extensionAt } = notes;
  const names = [...bound, ...identifiers.binders(goal.dims.slice(bound.length))];
  const under = (binders: readonly string[], body: Expression) =>
    binders.length ? lambda(binders, body.layout) : body;
  const term = termExpression(writer, proof, names);
  const body: Expression = bindings.length ? { layout: [bindings, term.layout], binding: 'lambda' } : term;
  const whole =
    extensionAt === undefined || extensionAt < bound.length
      ? under([...binds, ...names.slice(bound.length)], body)
      : under(
          [...binds, ...names.slice(bound.length, extensionAt)],
          application(library(writer, 'inS'), [under(names.slice(extensionAt), body)]),
        );
  return renderMarked(whole.layout, width, margin).text.trimStart();
}
