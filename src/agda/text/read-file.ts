import { ParseError } from '../../syntax/diagnostic.js';
import { definitionsWithin, type DefiningClause, type AgdaDeclaration, type Signature } from '../parse/declaration.js';
import { declarationsIn } from '../parse/declarations.js';
import { peeled, spineOf } from '../parse/expression.js';
import { fixitiesIn } from '../parse/fixities.js';
import type { AgdaToken } from '../parse/tokens.js';
import { openBoundary } from './boundary.js';
import { unfinishedAt } from './circularity.js';
import { Declarer } from './declare.js';
import type { GoalSite, OpenGoal } from './goal.js';
import { ASSUMED_SCOPE, BARE_SCOPE, isLibraryModule, whyNotLibrary } from './library-modules.js';
import { offsetOf } from './namespaces.js';
import { assumeParameters, openClause } from './open-clause.js';
import { takenApart } from './take-apart.js';
import type { AgdaScope } from './values.js';

type Entrance = (declarer: Declarer) => AgdaScope;

interface Site extends Omit<GoalSite, 'open'> {
  open(declarer: Declarer): Omit<OpenGoal, 'isWholeView'>;
}

const PASTE = 'Paste its goal display instead.';

/** The scopes of a signature and of its clause. `own` starts with the signature. */
function scopesOf(declarer: Declarer, outer: AgdaScope, own: readonly AgdaDeclaration[], clause?: DefiningClause) {
  const start = clause?.tokens[0]?.from ?? 0;
  const isAhead = (each: AgdaDeclaration) => offsetOf(each) < start || (own[0]?.isMutual && each.isMutual);
  const between = own.filter((each, index) => index === 0 || isAhead(each));
  return { outer, around: (scope: AgdaScope) => declarer.shadow(scope, between) };
}

function openGoal(
  declarer: Declarer,
  scopes: ReturnType<typeof scopesOf>,
  signature: Signature,
  clause?: DefiningClause,
) {
  const { evaluator } = declarer;
  const { cubes } = evaluator.world;
  const [hole] = clause?.holes ?? [];
  if (hole && signature.clauses.length > 1)
    throw new ParseError(hole, `This hole is in a definition by cases. ${PASTE}`);
  const { binders: lambdas, body } = clause ? peeled('lambda', clause.body()) : { binders: [], body: undefined };
  if (hole && body?.kind !== 'hole') throw new ParseError(hole, `This hole is inside a larger term. ${PASTE}`);
  const patterns = [...(clause?.patterns() ?? []), ...lambdas];
  const opened = openClause(evaluator, scopes, signature, patterns, true);
  const { result, inType } = opened;
  const stated = evaluator.type(result, inType);
  // Hypotheses come before dimensions, so under a dimension the type stays whole.
  const { type, scope, binds, dims } = cubes.depth
    ? { ...opened, type: stated, binds: [] }
    : takenApart(evaluator.world, stated, opened.scope, opened.dims);
  const boundary = openBoundary(cubes, type, result);
  if (boundary.faces.length === 0) {
    const { head } = spineOf(result);
    const why = head.kind === 'name' ? whyNotLibrary(head.text, inType) : undefined;
    throw new ParseError(result, why ?? 'As far as Kanvas can see, this goal is not a path, a square or a cube.');
  }
  const surplus = dims[cubes.depth];
  if (surplus) throw new ParseError(surplus.name, 'The type has no dimension for this variable.');
  const inHole = declarer.shadow(scope, clause?.local ?? []);
  const shadowed = dims.find(
    (dim) =>
      dim.name.text !== '_' &&
      (patterns.findLast(({ name }) => name.text === dim.name.text) !== dim ||
        !inHole.isSure(dim.name.text) ||
        inHole.find(dim.name.text) !== scope.find(dim.name.text)),
  );
  if (shadowed) throw new ParseError(shadowed.name, 'This interval variable may be shadowed in the hole.');
  return {
    boundary,
    scope: inHole,
    binds: [...opened.binds, ...binds],
    bound: dims.map(({ name }) => name),
    firstFree: cubes.depth - boundary.arity,
  };
}

function sitesIn(declarations: readonly AgdaDeclaration[], outer: Entrance): Site[] {
  return declarations.flatMap((declaration, index): Site[] => {
    const before: Entrance = (declarer) => declarer.declare(outer(declarer), declarations.slice(0, index));
    if (declaration.kind === 'module') {
      const { name, isRecord, parameters } = declaration;
      return sitesIn(declaration.body, (declarer) => {
        if (isRecord) throw new ParseError(name, `Kanvas does not read the goals inside a record. ${PASTE}`);
        return assumeParameters(declarer.evaluator, before(declarer), parameters(), name);
      });
    }
    if (declaration.kind !== 'definition') return [];
    const { name, clauses } = declaration;
    const scopes = (declarer: Declarer, clause?: DefiningClause) =>
      scopesOf(declarer, before(declarer), declarations.slice(index), clause);
    const site = (clause?: DefiningClause, hole?: AgdaToken): Site => ({
      name: name.text,
      span: hole ?? name,
      hole: hole && { from: hole.from, to: hole.to },
      open: (declarer) =>
        openGoal(declarer, scopes(declarer, clause), declaration, clause && hole && { ...clause, holes: [hole] }),
    });
    if (clauses.length === 0) return [site()];
    return clauses.flatMap((clause) => {
      const inClause: Entrance = (declarer) => {
        const { evaluator } = declarer;
        const { scope, dims } = openClause(evaluator, scopes(declarer, clause), declaration, clause.patterns(), false);
        if (dims[0]) throw new ParseError(dims[0].name, `This goal is under an interval variable. ${PASTE}`);
        return scope;
      };
      return [...sitesIn(clause.local, inClause), ...clause.holes.map((hole) => site(clause, hole))];
    });
  });
}

/** A hole in a type, a pattern, an import or anything else that is not the right side of a clause. */
const straySite = (hole: AgdaToken): Site => ({
  name: 'hole',
  span: hole,
  hole: { from: hole.from, to: hole.to },
  open: () => {
    throw new ParseError(hole, `This hole is not on the right side of a clause that Kanvas can read. ${PASTE}`);
  },
});

export const importsIn = (tokens: readonly AgdaToken[]): string[] =>
  tokens.flatMap(({ text }, index) => (tokens[index - 1]?.text === 'import' ? text : []));

/** Each hole of a file. In a few lines with no hole, each signature that has no clause. */
export function sitesInFile(tokens: readonly AgdaToken[]): GoalSite[] {
  const declarations = declarationsIn(tokens, fixitiesIn(tokens));
  const definitions = definitionsWithin(declarations);
  const [imports, holes] = [importsIn(tokens), tokens.filter(({ text }) => text === '?')];
  const [first] = declarations;
  const hasHeader = first?.kind === 'module' && first.name.text !== '_' && !first.hasParameters;
  const found = sitesIn(declarations, () => (imports.length || hasHeader ? BARE_SCOPE : ASSUMED_SCOPE));
  const placed = new Map(found.flatMap((site) => (site.hole ? [[site.hole.from, site] as const] : [])));
  const strays = holes.filter(({ from }) => !placed.has(from)).map(straySite);
  const sites = holes.length || imports.length ? [...placed.values(), ...strays] : found;

  const isAllLibrary = imports.every(isLibraryModule);
  // An axiom may be anywhere: in a module that is not open, in another file, or in a signature with no clause.
  const mayHaveAxioms = (site: Site) =>
    !isAllLibrary ||
    tokens.some(({ text }) => text === 'postulate' || text === 'primitive') ||
    definitions.some(({ name, clauses }) => clauses.length === 0 && name.from < site.span.from);
  return sites.map((site) => ({
    ...site,
    open: (evaluator) => {
      const unfinished = unfinishedAt(site.span.from, definitions);
      const goal = site.open(new Declarer(evaluator, unfinished, isAllLibrary));
      return { ...goal, isWholeView: !mayHaveAxioms(site) && unfinished.size <= 1 };
    },
  }));
}
