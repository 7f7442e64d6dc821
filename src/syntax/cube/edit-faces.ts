import { clauseKey, compareClauses, EVERYWHERE, satisfiable, type Clause } from '../../kernel/interval/clause.js';
import { at } from '../../util/collections.js';
import type { Span } from '../diagnostic.js';
import { newlineOf, type Edit } from '../edit.js';
import { showWhere } from '../formula.js';
import { extentOfFace } from './elaborate-term.js';
import { Scope } from './scope.js';
import type { CellSyntax, FaceSyntax, GoalSyntax } from './surface.js';
import { tokenize } from './tokens.js';

type Statement = CellSyntax | GoalSyntax;

/** Replaces a stretch of text, but keeps any comments that were in it. */
export function replacing(source: string, { from, to }: Span, text: string): Edit {
  const comments = tokenize(source.slice(from, to)).filter(({ kind }) => kind === 'comment');
  return { from, to, insert: text + comments.map((comment) => ` ${comment.text}${newlineOf(source)}`).join('') };
}

/** The faces of the cube that one written face stands for: `i ∧ j = 0` stands for two. */
export const clausesOf = (statement: Statement, face: FaceSyntax): Clause[] =>
  extentOfFace(Scope.of(statement.dims), face).clauses.filter(satisfiable);

/** The separator that the boundary already uses, so that one written a face to a line stays so. */
function separatorIn(source: string, faces: readonly Span[]): string {
  const gaps = faces.slice(1).map((face, index) => source.slice(at(faces, index).to, face.from));
  const [gap] = gaps;
  return gap && gaps.every((other) => other === gap) && /^[\s|]*$/.test(gap) ? gap : ' | ';
}

function removing(source: string, { boundary }: Statement, face: FaceSyntax): Edit {
  const index = boundary.faces.indexOf(face);
  const [before, after] = [boundary.faces[index - 1], boundary.faces[index + 1]];
  if (after) return replacing(source, { from: face.from, to: after.from }, '');
  return replacing(source, before ? { from: before.to, to: face.to } : { from: face.from, to: boundary.to - 1 }, '');
}

function adding(source: string, statement: Statement, where: Clause, text: string): Edit {
  const { faces, from } = statement.boundary;
  const separator = separatorIn(source, faces);
  const previous = faces.findLast((face) => compareClauses(clausesOf(statement, face)[0] ?? EVERYWHERE, where) < 0);
  if (previous) return { from: previous.to, to: previous.to, insert: separator + text };
  const start = faces[0]?.from ?? from + 1;
  return { from: start, to: start, insert: faces.length ? text + separator : text };
}

/** The edit that puts a term on one face or, given no term, clears it. All else stays as it was written. */
export function settingFace(source: string, statement: Statement, where: Clause, term: string | undefined): Edit[] {
  const names = statement.dims.map(({ text }) => text);
  const entry = (clause: Clause, text: string) => `${showWhere(clause, names)} -> ${text}`;
  const isHere = (clause: Clause) => clauseKey(clause) === clauseKey(where);
  const written = statement.boundary.faces.find((face) => clausesOf(statement, face).some(isHere));
  if (!written) return term === undefined ? [] : [adding(source, statement, where, entry(where, term))];

  const clauses = clausesOf(statement, written);
  if (clauses.length === 1)
    return [term === undefined ? removing(source, statement, written) : replacing(source, written.term, term)];
  // The other faces that it stood for keep its term.
  const kept = source.slice(written.term.from, written.term.to);
  const entries = clauses.flatMap((clause) =>
    isHere(clause) ? (term ? entry(clause, term) : []) : entry(clause, kept),
  );
  return [{ from: written.from, to: written.to, insert: entries.join(' | ') }];
}
