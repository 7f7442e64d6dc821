import { familiesOf, type Problem } from '../../kernel/terms/problem.js';
import type { Named, Term } from '../../kernel/terms/term.js';
import { ParseError } from '../diagnostic.js';
import type { DimNames } from '../formula.js';
import { Cursor } from './cursor.js';
import { elaborateTerm } from './elaborate-term.js';
import { parseTerm } from './parse-term.js';
import { PathNotations } from './path-notation.js';
import { Scope } from './scope.js';
import type { Name, TermSyntax } from './surface.js';
import { Types } from './typing.js';

/** @throws ParseError unless the text is one term and nothing more. The problem says which names are families. */
export function parseWholeTerm(text: string, problem: Problem): TermSyntax {
  const namesOf = (items: readonly { name: string }[]) => new Set(items.map(({ name }) => name));
  const cursor = new Cursor(text, namesOf(familiesOf(problem)), namesOf(problem.items), namesOf(problem.types ?? []));
  const syntax = parseTerm(cursor);
  return cursor.next.kind === 'end' ? syntax : cursor.fail('the end of the term');
}

/** Why the text is not one whole term. Anything more would spill out of its place and into the document. */
export function syntaxFault(text: string, problem: Problem): string | undefined {
  if (text.includes('--')) return 'Comments go in the source.';
  try {
    return void parseWholeTerm(text, problem);
  } catch (error) {
    if (error instanceof ParseError) return error.message;
    throw error;
  }
}

/** Reads terms over everything that a problem declares. It checks names and arities, but not that faces agree. */
export function termReader(problem: Problem): (text: string, names: DimNames) => Term {
  const heads = problem.items.flatMap((item): Named | [] => (item.kind === 'goal' ? (item.lemma ?? []) : item));
  const declared = new Map(heads.map((head) => [head.name, head]));
  const types = new Types(problem.types);
  types.vary = !!problem.hasVaryingTypes;
  const lookUp = (name: Name): Named => {
    const head = declared.get(name.text) ?? types.asTerm(name.text);
    if (!head) throw new ParseError(name, `${name.text} is not declared.`);
    return head;
  };
  const environment = { term: elaborateTerm, lookUp, types, notations: new PathNotations() };
  return (text, names) =>
    elaborateTerm(
      { ...environment, multiplied: { faces: 0 } },
      Scope.of(names.map((name) => ({ text: name, from: 0, to: 0 }))),
      parseWholeTerm(text, problem),
    );
}
