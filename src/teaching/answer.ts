import { whyTooLarge } from '../cubical/too-large.js';
import { goalSyntaxOf } from '../engine/answered.js';
import { withAdvice } from '../interactive/slips.js';
import { goalsOf, type Problem } from '../kernel/terms/problem.js';
import { readDocument, type CubeDocument } from '../syntax/cube/document.js';
import { parseWholeTerm } from '../syntax/cube/read-term.js';
import type { CellSyntax, GoalSyntax } from '../syntax/cube/surface.js';
import { tokenize } from '../syntax/cube/tokens.js';
import { ParseError, type Diagnostic, type Span } from '../syntax/diagnostic.js';
import { listed, suggestion } from '../syntax/names.js';
import { cubeTermFromAgda } from './agda-answer.js';
import { AGDA_INPUT, withSymbols } from './agda-input.js';

// An answer is text: one term, in the syntax of .cube or of Agda. Definitions and lemmas of the student's own may come
// before it, and then a line of dashes.

export const lastGoal = (document: CubeDocument): GoalSyntax | undefined => goalSyntaxOf(document).at(-1);

export const wordsIn = ({ source }: CubeDocument, { from, to }: Span): string[] =>
  tokenize(source.slice(from, to)).flatMap(({ kind, text }) => (kind === 'comment' ? [] : text));

/** From its name to the end of its faces, or of the type that it lies over. */
export const statementSpan = ({ name, boundary, over }: CellSyntax | GoalSyntax): Span => ({
  from: name.from,
  to: Math.max(boundary.to, over?.to ?? 0),
});

export function withProof(document: CubeDocument, proof: string): string {
  const { source } = document;
  const goal = lastGoal(document);
  if (!goal) return source;
  return `${source.slice(0, statementSpan(goal).to)}${proof.trim() && `\n  = ${proof.trim()}`}${source.slice(goal.to)}`;
}

/** The answer that a student's document holds: the helpers that the exercise did not give, and the last goal's proof. */
export function answerIn(set: CubeDocument, work: CubeDocument): string {
  const goal = lastGoal(work);
  if (!goal?.proof) return '';
  const quoted = ({ from, to }: Span) => work.source.slice(from, to);
  const given = new Set(set.syntax.declarations.map((each) => wordsIn(set, each).join(' ')));
  const helpers = work.syntax.declarations.filter(
    (each) => each.to <= goal.from && each.kind !== 'cell' && !given.has(wordsIn(work, each).join(' ')),
  );
  return [...helpers.map(quoted), ...(helpers.length ? ['---'] : []), quoted(goal.proof)].join('\n');
}

export function partsOfAnswer(answer: string): { helpers: string; term: string } {
  const divider = tokenize(answer).findLast(({ kind }) => kind === 'divider');
  return { helpers: answer.slice(0, divider?.from ?? 0).trim(), term: answer.slice(divider?.to ?? 0).trim() };
}

/** A goal of the exercise that the student has restated, to prove it, takes the place of the one that was set. */
function withHelpers(set: CubeDocument, helpers: string): string {
  const goal = lastGoal(set);
  if (!goal) return set.source;
  const tokens = tokenize(helpers);
  const restated = new Set(tokens.flatMap(({ text }, place) => (tokens[place + 1]?.text === ':' ? text : [])));
  const before = goalSyntaxOf(set)
    .filter((each) => each !== goal && restated.has(each.name.text))
    .reduceRight((text, { from, to }) => text.slice(0, from) + text.slice(to), set.source.slice(0, goal.from));
  return `${before}${helpers}\n${set.source.slice(goal.from)}`;
}

/** The reader's complaints about a name speak of declarations, which the student has not seen. */
function aboutName(message: string, name: string, problem: Problem): string {
  if (!/ is not declared| is a goal\.|after its declaration/.test(message)) return message;
  const goal = goalsOf(problem).at(-1);
  if (name === goal?.name) return `${name} is what you are proving, so you cannot use it yet.`;
  if (goal?.dims.includes(name))
    return `${name} is a dimension, so it goes in brackets after a cell, as in p(${name}).`;
  const known = problem.items.flatMap((item) =>
    item === goal || (item.kind === 'goal' && !item.lemma) ? [] : item.name,
  );
  const letter = AGDA_INPUT.get(name);
  if (letter && known.includes(letter))
    return `There is nothing called ${name} here. To type ${letter}, type \\${name}.`;
  return `There is nothing called ${name} here.${suggestion(name, known) || ` You have ${listed(known)}.`}`;
}

export interface ReadAnswer {
  /** The exercise with the answer written into it, in the syntax of .cube. */
  readonly document: CubeDocument;
  /** Where a stretch of that document stands in the answer. */
  readonly spanInAnswer: (span: Span) => Span;
}

/** Any error that is not the answer's fault is thrown again. */
export function faultOf(error: unknown, whole: Span): Diagnostic {
  if (error instanceof ParseError) return error;
  const why = whyTooLarge(error);
  if (!why) throw error;
  return { span: whole, message: `This is too large: ${why}.` };
}

/** The span of a fault is in the answer. */
export function readAnswer(set: CubeDocument, answer: string): ReadAnswer | { readonly fault: Diagnostic } {
  const { helpers, term: text } = partsOfAnswer(answer);
  const start = answer.trimEnd().length - text.length;
  const whole = { from: start, to: start + text.length };
  let stated: CubeDocument;
  try {
    stated = helpers ? readDocument(withHelpers(set, helpers)) : set;
  } catch (error) {
    return { fault: { message: faultOf(error, whole).message, span: { from: 0, to: start } } };
  }
  const { problem } = stated;
  const statement = lastGoal(stated);
  const offset = (statement ? statementSpan(statement).to : 0) + '\n  = '.length;

  const reading = (write: () => string): ReadAnswer | { fault: Diagnostic } => {
    let [term, base] = [text, 0];
    const spanInAnswer = ({ from, to }: Span): Span =>
      term === text && from >= base && to <= base + text.length
        ? { from: from - base + start, to: to - base + start }
        : whole;
    try {
      term = write();
      // Read alone first, so that nothing can spill out of the term and into the document.
      parseWholeTerm(term, problem);
      base = offset;
      return { document: readDocument(withProof(stated, term)), spanInAnswer };
    } catch (error) {
      const { span, message } = faultOf(error, whole);
      const name = term.slice(span.from - base, span.to - base);
      return { fault: { span: spanInAnswer(span), message: withAdvice(aboutName(message, name, problem), term) } };
    }
  };
  if (!text) return { document: stated, spanInAnswer: () => whole };
  const spelt = withSymbols(text, true);
  const asCube = reading(() => spelt);
  const goal = goalsOf(problem).at(-1);
  if ('document' in asCube || !goal) return asCube;
  const asAgda = reading(() => cubeTermFromAgda(spelt, problem, goal));
  return 'document' in asAgda || /λ|^\\|\b(cong|hfill)\b/.test(spelt) ? asAgda : asCube;
}
