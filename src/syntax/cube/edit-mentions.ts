import type { BoundarySyntax, Declaration, Name, PathSyntax, TermSyntax, StatedType } from './surface.js';

// What a declaration mentions decides which edits would break it.

type Subterm = TermSyntax | PathSyntax;

const termsOn = ({ faces }: BoundarySyntax): Subterm[] => faces.map(({ term }) => term);

/** The parameters in `(a b : B(x))` share one. */
const typesStatedBy = (statements: readonly StatedType[]): Subterm[] => [
  ...new Set(statements.flatMap(({ over }) => over ?? [])),
];

function partsOf(syntax: Subterm): readonly Subterm[] {
  switch (syntax.kind) {
    case 'hole':
    case 'apply':
    case 'named':
      return [];
    case 'instance':
      return syntax.operands;
    case 'level':
      return [...typesStatedBy([syntax]), ...termsOn(syntax.boundary)];
    case 'transp':
      return [syntax.line, syntax.point];
    case 'path':
      return [syntax.path];
    case 'refl':
      return [syntax.point];
    case 'fill':
      return [...(syntax.line ? [syntax.line] : []), ...termsOn(syntax.sides), syntax.base];
    case 'compose':
    case 'sym':
    case 'inv':
      return syntax.paths;
  }
}

const withParts = (syntax: Subterm): Subterm[] => [syntax, ...partsOf(syntax).flatMap(withParts)];

function subtermsOf(declaration: Declaration): Subterm[] {
  if (declaration.kind === 'definition') return withParts(declaration.body);
  const proof = declaration.kind === 'goal' && declaration.proof;
  const types = typesStatedBy([...(declaration.kind === 'cell' ? declaration.parameters : []), declaration]);
  return [...types, ...termsOn(declaration.boundary), ...(proof ? [proof] : [])].flatMap(withParts);
}

/** Each name in a declaration's terms, its own parameters included. */
export const namesInTerms = (declaration: Declaration): Name[] =>
  subtermsOf(declaration).flatMap((term) => (term.kind === 'instance' ? term.family : 'name' in term ? term.name : []));

export const parameterNames = (declaration: Declaration): string[] =>
  declaration.kind === 'cell' ? declaration.parameters.map(({ name }) => name.text) : [];

/** Each place where a declaration mentions a cell, family, definition or lemma. */
export function mentionsIn(declaration: Declaration): Name[] {
  const parameters = parameterNames(declaration);
  return namesInTerms(declaration).filter(({ text }) => !parameters.includes(text));
}

/** Each place where a declaration names a type. The parameters in `(a b : A)` share one. */
export function typesMentionedIn(declaration: Declaration): Name[] {
  const parameters = declaration.kind === 'cell' ? declaration.parameters : [];
  const stated = declaration.kind === 'definition' ? [] : [...parameters, declaration];
  const levels = subtermsOf(declaration).filter((term) => term.kind === 'level');
  return [...new Set([...stated, ...levels].flatMap(({ type }) => type ?? []))];
}

export const canBeMentioned = (declaration: Declaration): boolean => declaration.kind !== 'goal' || declaration.isLemma;

export const uses = (user: Declaration, used: Declaration): boolean =>
  canBeMentioned(used) && mentionsIn(user).some(({ text }) => text === used.name.text);
