import { whyTooLarge } from '../../cubical/too-large.js';
import { clashesAmong, clashOf } from '../../kernel/check/check.js';
import { EVERYWHERE, fixedBy } from '../../kernel/interval/clause.js';
import type { Theory } from '../../kernel/interval/theory.js';
import type { Goal, Item, Problem } from '../../kernel/terms/problem.js';
import { cell, definition, ONLY_TYPE } from '../../kernel/terms/term.js';
import type { Face, Head, Named, Cell, BaseType } from '../../kernel/terms/term.js';
import { ParseError, type Diagnostic } from '../diagnostic.js';
import { freshName, suggestion } from '../names.js';
import { elaborateFace, elaborateTerm } from './elaborate-term.js';
import { elaborateParameter, typingOfStatement } from './elaborate-type.js';
import type { WrittenHole, Environment } from './environment.js';
import { Findings, type WrittenFace } from './findings.js';
import { PathNotations } from './path-notation.js';
import { UnknownName, type Recovery } from './recovery.js';
import { Scope } from './scope.js';
import type { BoundarySyntax, Declaration, GoalSyntax, Name, CellSyntax, FileSyntax } from './surface.js';
import { Types } from './typing.js';

const withoutSpans = (faces: readonly WrittenFace[]): Face[] => faces.map(({ where, term }) => ({ where, term }));

/** Keyboards and editors write accents and primes in more than one way. */
const looks = (name: string): string => name.normalize().replaceAll('’', "'");

class Elaborator {
  readonly findings: Findings;
  readonly holes = new Map<Head, WrittenHole>();
  private readonly declared = new Map<string, Named>();
  private readonly alike = new Map<string, Named>();
  private readonly written: ReadonlyMap<string, Declaration>;
  private readonly env: Environment;
  private goals = 0;

  /** Those of the family being read. They hide cells of the same name. */
  private parameters: readonly Cell[] = [];

  constructor(
    declarations: readonly Declaration[],
    private readonly types: Types,
    theory: Theory,
    private readonly recovery: Recovery,
  ) {
    this.findings = new Findings(theory, recovery);
    this.written = new Map(declarations.map((declaration) => [declaration.name.text, declaration]));
    this.env = {
      term: elaborateTerm,
      lookUp: (name) => this.lookUp(name),
      types,
      notations: new PathNotations(),
      findings: this.findings,
      multiplied: { faces: 0 },
    };
  }

  item(syntax: Declaration): Item {
    this.env.multiplied.faces = 0;
    this.parameters = [];
    const scope = Scope.of(syntax.dims);
    const name = syntax.name.text;
    if (syntax.kind === 'goal') return this.goal(syntax, scope);
    if (syntax.kind === 'definition') {
      return this.declare(syntax.name, definition(name, scope.names, elaborateTerm(this.env, scope, syntax.body)));
    }
    return this.declare(syntax.name, this.cell(syntax, scope));
  }

  private cell(syntax: CellSyntax, scope: Scope): Cell {
    const parameters: Cell[] = (this.parameters = []);
    const env = { ...this.env, isInFamily: syntax.parameters.length > 0 };
    for (const parameter of syntax.parameters) parameters.push(elaborateParameter(env, parameter, parameters));
    const written = this.boundary(syntax.boundary, scope);
    const { type, over } = typingOfStatement(env, scope, syntax, written);
    this.parameters = [];
    const origin = parameters.length ? ({ kind: 'family', parameters } as const) : undefined;
    return cell(syntax.name.text, scope.names, withoutSpans(written), type, origin, { over, level: syntax.level });
  }

  private goal(syntax: GoalSyntax, scope: Scope): Goal {
    this.goals++;
    const isNamed = syntax.name.text !== '?';
    const name = isNamed ? syntax.name.text : freshName([`goal${this.goals}`], this.written);
    const written = this.boundary(syntax.boundary, scope);
    const faces = withoutSpans(written);
    let proof;
    const typed = [...written];
    if (syntax.proof) {
      proof = elaborateTerm({ ...this.env, holes: this.holes }, scope, syntax.proof);
      const whole: WrittenFace = { where: EVERYWHERE, term: proof, span: syntax.proof, role: 'the proof' };
      typed.push(whole);
      for (const clash of written.flatMap((face) => clashOf(face, whole) ?? [])) {
        this.findings.addClash(clash, scope.names);
      }
    }
    const { type, over } = typingOfStatement(this.env, scope, syntax, typed);
    const lemma =
      syntax.isLemma && isNamed
        ? this.declare(syntax.name, cell(name, scope.names, faces, type, undefined, { over }))
        : undefined;
    return {
      kind: 'goal',
      name,
      dims: scope.names,
      faces,
      type: this.types.all.length || type !== ONLY_TYPE ? type : undefined,
      over,
      proof,
      lemma,
    };
  }

  private boundary(syntax: BoundarySyntax, scope: Scope): WrittenFace[] {
    const env = { ...this.env, isInFamily: this.parameters.length > 0 };
    const faces = syntax.faces.flatMap((face) => this.recovery.part(() => elaborateFace(env, scope, face)) ?? []);
    const everywhere = faces.find((face) => !fixedBy(face.where));
    if (everywhere) throw new ParseError(everywhere.span, 'This face holds everywhere. To name a term, use def.');
    for (const clash of clashesAmong(faces)) this.findings.addClash(clash, scope.names);
    return faces;
  }

  private declare<T extends Named>(name: Name, head: T): T {
    if (this.declared.has(name.text)) throw new ParseError(name, `${name.text} is already declared.`);
    this.declared.set(name.text, head);
    this.alike.set(looks(name.text), head);
    return head;
  }

  private lookUp(name: Name): Named {
    const { text } = name;
    this.recovery.mention(name);
    const head =
      this.parameters.find((parameter) => parameter.name === text) ??
      this.declared.get(text) ??
      this.alike.get(looks(text)) ??
      this.types.asTerm(text);
    if (head) return head;
    const elsewhere = this.written.get(text);
    if (!elsewhere)
      throw new UnknownName(name, `${text} is not declared.${suggestion(text, [...this.declared.keys()])}`);
    if (elsewhere.kind === 'goal' && !elsewhere.isLemma) {
      throw new UnknownName(name, `${text} is a goal. To use it here, put "lemma" before its declaration.`);
    }
    throw new UnknownName(name, `${text} can only be used after its declaration.`);
  }
}

/**
 * The problem has one item for each declaration, and is well formed if there are no diagnostics. It pauses before each.
 * A wrong name or number of dimensions goes to `recovery`, and the problem is then of no use.
 */
export function* elaborating(
  { declarations, types: written }: FileSyntax,
  theory: Theory,
  recovery: Recovery,
): Generator<void, { problem: Problem; diagnostics: Diagnostic[]; holes: ReadonlyMap<Head, WrittenHole> }> {
  const names = new Set<string>();
  const types = written.map(({ name, level }): BaseType => {
    if (names.has(name.text)) recovery.report(new ParseError(name, `The type ${name.text} is already declared.`));
    names.add(name.text);
    return { name: name.text, level };
  });
  const named = new Types(types);
  const elaborator = new Elaborator(declarations, named, theory, recovery);
  const itemOf = (declaration: Declaration): Item => {
    try {
      return elaborator.item(declaration);
    } catch (error) {
      const why = whyTooLarge(error);
      throw why ? new ParseError(declaration.name, `This is too large: ${why}.`) : error;
    }
  };
  const items: Item[] = [];
  for (const each of declarations) {
    yield;
    const item = recovery.declaration(each.name, () => itemOf(each));
    if (item) items.push(item);
  }
  const namesake = named.vary && declarations.find(({ name }) => names.has(name.text));
  if (namesake)
    elaborator.findings.add(
      namesake.name,
      `${namesake.name.text} is also a type. Where types are terms, each needs its own name.`,
    );
  const problem = { theory, types, items, hasVaryingTypes: named.vary };
  return { problem, diagnostics: elaborator.findings.all, holes: elaborator.holes };
}
