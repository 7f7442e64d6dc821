import { countOf } from '../../cubical/clauses.js';
import { cell, type Cell, type CubeTyping } from '../../kernel/terms/term.js';
import { typeUnder, typingOf, UNIVERSE } from '../../kernel/terms/universe.js';
import { sortedBy } from '../../util/sequences.js';
import { ParseError } from '../diagnostic.js';
import { elaborateStatedType, typedFaces } from './elaborate-term.js';
import type { Environment } from './environment.js';
import type { WrittenFace } from './findings.js';
import { Scope } from './scope.js';
import type { CellSyntax, GoalSyntax, ParameterSyntax } from './surface.js';
import { requireOneType } from './typing.js';

/** Its type may mention the parameters before it. */
export function elaborateParameter(env: Environment, syntax: ParameterSyntax, earlier: readonly Cell[]): Cell {
  const { name } = syntax;
  if (earlier.some((parameter) => parameter.name === name.text))
    throw new ParseError(name, `The parameter ${name.text} is listed twice.`);
  const stated = elaborateStatedType(env, Scope.empty, syntax);
  const { type, over }: CubeTyping = stated ? typingOf(stated) : { type: env.types.usual };
  if (type === UNIVERSE)
    throw new ParseError(name, 'A parameter ranges over the points of a type, and not over types.');
  return cell(name.text, [], [], type, undefined, { over });
}

/** The type that a cell or a goal states, or else that of its faces. */
export function typingOfStatement(
  env: Environment,
  scope: Scope,
  syntax: CellSyntax | GoalSyntax,
  faces: readonly WrittenFace[],
): CubeTyping {
  const { types, findings } = env;
  const stated = elaborateStatedType(env, scope, syntax);
  if (types.areOne) return { type: types.usual };
  const wanted = stated && {
    type: stated,
    title: `${syntax.name.text === '?' ? 'the goal' : syntax.name.text} is declared in`,
  };
  // The face that shows most of the type speaks first. A proof has no say, for an answer must not change its goal.
  const shown = ({ term, role }: WrittenFace) => (role ? -1 : countOf(typeUnder(term)?.variables ?? 0));
  const parts = typedFaces(
    sortedBy(faces, (face) => -shown(face)),
    scope,
  );
  const advice = types.vary ? ' If the type varies, say how after the faces, as in "over L(i)".' : '';
  const type = requireOneType(findings, parts, scope.names, wanted, advice);
  return type ? typingOf(type) : { type: types.usual };
}
