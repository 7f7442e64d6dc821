import { equations, lowestMember, members } from '../../kernel/interval/clause.js';
import { constant, identity, literal, reverse, ZERO, type Contortion } from '../../kernel/interval/dim.js';
import { partsAndArguments } from '../../kernel/terms/instance.js';
import { cellsOf, familiesOf, type Goal, type Problem } from '../../kernel/terms/problem.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply, generic, headsWithin, substitute } from '../../kernel/terms/term.js';
import type { Cell, Definition, Head, Named, Term } from '../../kernel/terms/term.js';
import { isTransport } from '../../kernel/terms/transport.js';
import { NEXT_DIMENSION, PART, type HoleNotes, type Template } from '../../syntax/cube/hole-notes.js';
import { writtenApplication } from '../../syntax/cube/instance-notation.js';
import { line, render } from '../../syntax/layout.js';
import { PATH_NOTATION, type LemmaScope } from '../lemmas/laws.js';
import { application, lambda, within, WORD, wordsOf, type PrintedTerm } from './expression.js';
import { Identifiers } from './identifiers.js';
import { levelUseOf } from './level-proof.js';
import { inlineWriter, letBinding } from './print-answer.js';
import { termExpression } from './print-term.js';
import { shortestProof } from './shortest-proof.js';
import { library, Unnameable, type Writer } from './writer.js';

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

/** A template's term at some dimension terms. */
function filledIn({ dims, text }: Template, args: readonly PrintedTerm[]): PrintedTerm {
  const filled = text.replace(WORD, (word) => {
    const arg = args[dims.indexOf(word)];
    return arg ? render(within('atom', arg)) : word;
  });
  return { layout: filled, binding: filled.startsWith('λ ') ? 'lambda' : filled.includes(' ') ? 'operator' : 'atom' };
}

function spelt(template: Template, args: readonly PrintedTerm[] | undefined): PrintedTerm {
  const { dims, text, path } = template;
  if (path) return application({ layout: path, binding: path.includes(' ') ? 'application' : 'atom' }, args ?? []);
  return args ? filledIn(template, args) : lambda(dims, text);
}

function writerFor(problem: Problem, notes: HoleNotes, helpers: readonly Definition[]): Writer {
  const { spellings, bound, binds, redefined, vocabulary, level, templates = new Map<string, Template>() } = notes;
  const cells = [...cellsOf(problem), ...familiesOf(problem)];
  const witnesses = [...(level ? [level] : []), ...(notes.levels?.values() ?? [])];
  const texts = cells.map(({ name }) => (templates.has(name) ? '' : (spellings.get(name) ?? name)));
  const free = [...templates.values()].flatMap(({ dims, text }) =>
    wordsOf(text).filter((word) => !dims.includes(word)),
  );
  const inScope = new Set([
    ...[...texts, ...binds, notes.type ?? ''].flatMap(wordsOf),
    ...free,
    ...witnesses.flatMap(({ proof, centre = '' }) => wordsOf(`${proof} ${centre}`)),
    ...bound,
    ...(notes.lemmas ?? []),
  ]);
  const identifiers = new Identifiers([...Array.from(inScope, (name) => ({ name })), ...helpers]);
  cells.forEach((cell, index) => identifiers.alias(cell, texts[index] ?? cell.name));
  const isUnusual = (head: Head) => head.kind === 'cell' && spellings.has(head.name);
  const isHidden = (head: Head) => head.kind === 'cell' && isUnusual(head) && !spellings.get(head.name);
  const hiddenFamilyOf = (head: Head) => [writtenApplication(generic(head))?.family ?? []].flat().find(isHidden);
  const known = revealings(cellsOf(problem), isHidden);
  const isSpeakable = (path: Named): boolean => {
    if (hiddenFamilyOf(path)) return false;
    if (path.kind === 'cell') return !isUnusual(path);
    const { notation } = path;
    if (!notation) return templates.has(path.name);
    if (notation.form === 'instance') return true;
    const name = notation.form === 'compose' ? (notation.paths.length > 2 ? '_∙∙_∙∙_' : '_∙_') : notation.form;
    return !redefined.includes(name) && (notation.form === 'refl' || notation.paths.every(isSpeakable));
  };
  const settle = (given: Term): Term => {
    const term = simplify(given);
    const { head, args } = term;
    if (head.kind === 'cell' && (head.origin.kind === 'declared' ? !levelUseOf(head) : hiddenFamilyOf(head))) {
      const reveal = known.get(head);
      if (reveal) return reveal(args);
      const { name } = hiddenFamilyOf(head) ?? head;
      throw new Unnameable(
        `The answer needs ${name}, which cannot be named here. It may be shadowed, or be an implicit argument that the clause does not bind, as {${name} = ${name}} would.`,
      );
    }
    return head.kind === 'definition' && head.notation && (head.notation.form === 'sym' || !isSpeakable(head))
      ? settle(substitute(head.body, args))
      : term;
  };
  const nameFor = (name: string): string => {
    const text = vocabulary.has(name) ? vocabulary.get(name) : name;
    if (!text) throw new Unnameable(`The answer needs ${name}, which is not in scope here or may mean something else.`);
    return text;
  };
  const spell: Writer['spell'] = ({ name }, args) => {
    const template = templates.get(name);
    return template && spelt(template, args);
  };
  const hasFill = ['hfill', 'inS'].every((name) => !vocabulary.has(name) || vocabulary.get(name));
  const format = notes.library === '1lab' ? '1lab' : hasFill ? 'agda' : 'agda-standalone';
  const levelWitness: Writer['levelWitness'] = ({ name }) => {
    const witness = notes.levels?.get(name) ?? level;
    if (!witness) throw new Unnameable(`The answer needs the h-level of ${name}, of which no proof is known here.`);
    return witness;
  };
  const transportRefl = vocabulary.has('transportRefl') ? vocabulary.get('transportRefl') : 'transportRefl';
  return {
    ...inlineWriter(identifiers, format, settle),
    avoidsCong: true,
    transportRefl,
    nameFor,
    spell,
    levelWitness,
  };
}

/** The arguments and the dimensions that an answer binds, in order. */
function bindersOf(binds: readonly string[], dims: readonly string[]): string[] {
  const left = [...dims];
  return [...binds.flatMap((name) => (name === NEXT_DIMENSION ? left.splice(0, 1) : name)), ...left];
}

export interface HoleStyle {
  /** A `let` breaks only if the answer's column is known. */
  readonly knowsColumn?: boolean;
  /** Whether to write the proof's own boxes, and none of the library's lemmas. */
  readonly boxes?: boolean;
}

/** Only Agda can tell which of the library's lemmas a hole has. */
function lemmaScopeOf({ theory }: Problem, { library, lemmas, redefined }: HoleNotes): LemmaScope | undefined {
  if (!lemmas?.length || theory !== 'demorgan') return undefined;
  return { library, has: (name) => (PATH_NOTATION.includes(name) ? !redefined.includes(name) : lemmas.includes(name)) };
}

function answerForPart(problem: Problem, goal: Goal, proof: Term, notes: HoleNotes, style: HoleStyle): PrintedTerm {
  const { bound, binds, extensionAt, templates } = notes;
  const hasWords = (head: Head) => head.kind === 'cell' || (head.kind === 'definition' && !!templates?.has(head.name));
  const helpers = [...headsWithin([proof], (head) => !hasWords(head) || isTransport(head), partsAndArguments)].filter(
    (head): head is Definition => head.kind === 'definition' && !head.notation && !hasWords(head),
  );
  if (members(simplify(proof).variables).some((variable) => bound[variable] === '_'))
    throw new Unnameable('The answer needs an interval variable that has no name here. Give it one.');
  const writer = writerFor(problem, notes, helpers);
  const all = [...bound, ...writer.identifiers.binders(goal.dims.slice(bound.length))];
  const binders = bindersOf(binds, all.slice(bound.length));
  const afterArguments = binders.length - 1 - binders.findLastIndex((name) => !all.includes(name));
  const written = shortestProof(
    writer,
    {
      ...{ problem, goal, proof, helpers, names: all },
      ownBinders: Math.min(afterArguments, all.length - (extensionAt ?? 0)),
      writeHelper: (own, helper) => letBinding(own, helper, notes.type),
      writeBox: (own) => termExpression(own, proof, all),
    },
    style.boxes ? undefined : lemmaScopeOf(problem, notes),
  );
  const { names, body: term } = written;
  const bindings = written.helpers.map((helper) => [style.knowsColumn ? helper : render(helper), line]);
  const under = (outer: readonly string[], body: PrintedTerm) => (outer.length ? lambda(outer, body.layout) : body);
  const body: PrintedTerm = bindings.length ? { layout: [bindings, term.layout], binding: 'lambda' } : term;
  if (extensionAt === undefined || extensionAt < bound.length)
    return under(bindersOf(binds, names.slice(bound.length)), body);
  const inside = application(library(writer, 'inS'), [under(names.slice(extensionAt), body)]);
  return under(bindersOf(binds, names.slice(bound.length, extensionAt)), inside);
}

/**
 * The proof as it can stand in the hole that the goal came from.
 * @throws Unnameable
 */
export function answerForHole(
  problem: Problem,
  goal: Goal,
  proof: Term,
  notes: HoleNotes,
  style: HoleStyle,
): PrintedTerm {
  if (!notes.frame) return answerForPart(problem, goal, proof, notes, style);
  const [before = '', after = ''] = notes.frame.split(PART);
  return {
    layout: [before, answerForPart(problem, goal, proof, notes, { boxes: style.boxes }).layout, after],
    binding: 'lambda',
  };
}
