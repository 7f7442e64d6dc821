import { whyTooLarge } from '../../cubical/too-large.js';
import { clashesAmong, clashOf } from '../../kernel/check/check.js';
import { EVERYWHERE, fixedBy } from '../../kernel/interval/clause.js';
import type { Theory } from '../../kernel/interval/theory.js';
import type { Goal, Item, Problem } from '../../kernel/terms/problem.js';
import { cell, definition, type Face, type Head, type Named } from '../../kernel/terms/term.js';
import { ParseError, type Diagnostic } from '../diagnostic.js';
import { freshName, suggestion } from '../names.js';
import { elaborateFace, elaborateTerm, type Environment, type WrittenHole } from './elaborate-term.js';
import { Findings, type WrittenFace } from './findings.js';
import { PathNotations } from './path-notation.js';
import { Scope } from './scope.js';
import type { BoundarySyntax, Declaration, GoalSyntax, Name } from './surface.js';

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

  constructor(declarations: readonly Declaration[], theory: Theory) {
    this.findings = new Findings(theory);
    this.written = new Map(declarations.map((declaration) => [declaration.name.text, declaration]));
    this.env = {
      lookUp: (name) => this.lookUp(name),
      notations: new PathNotations(),
      findings: this.findings,
      multiplied: { faces: 0 },
    };
  }

  item(syntax: Declaration): Item {
    this.env.multiplied.faces = 0;
    const scope = Scope.of(syntax.dims);
    const name = syntax.name.text;
    if (syntax.kind === 'goal') return this.goal(syntax, scope);
    if (syntax.kind === 'definition') {
      return this.declare(syntax.name, definition(name, scope.names, elaborateTerm(this.env, scope, syntax.body)));
    }
    return this.declare(syntax.name, cell(name, scope.names, withoutSpans(this.boundary(syntax.boundary, scope))));
  }

  private goal(syntax: GoalSyntax, scope: Scope): Goal {
    this.goals++;
    const isNamed = syntax.name.text !== '?';
    const name = isNamed ? syntax.name.text : freshName([`goal${this.goals}`], this.written);
    const written = this.boundary(syntax.boundary, scope);
    const faces = withoutSpans(written);
    let proof;
    if (syntax.proof) {
      proof = elaborateTerm({ ...this.env, holes: this.holes }, scope, syntax.proof);
      const whole: WrittenFace = { where: EVERYWHERE, term: proof, span: syntax.proof, role: 'the proof' };
      for (const clash of written.flatMap((face) => clashOf(face, whole) ?? [])) {
        this.findings.addClash(clash, scope.names);
      }
    }
    const lemma = syntax.isLemma && isNamed ? this.declare(syntax.name, cell(name, scope.names, faces)) : undefined;
    return { kind: 'goal', name, dims: scope.names, faces, proof, lemma };
  }

  private boundary(syntax: BoundarySyntax, scope: Scope): WrittenFace[] {
    const faces = syntax.faces.flatMap((face) => elaborateFace(this.env, scope, face));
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
    const head = this.declared.get(text) ?? this.alike.get(looks(text));
    if (head) return head;
    const elsewhere = this.written.get(text);
    if (!elsewhere)
      throw new ParseError(name, `${text} is not declared.${suggestion(text, [...this.declared.keys()])}`);
    if (elsewhere.kind === 'goal' && !elsewhere.isLemma) {
      throw new ParseError(name, `${text} is a goal. To use it here, put "lemma" before its declaration.`);
    }
    throw new ParseError(name, `${text} can only be used after its declaration.`);
  }
}

/**
 * The problem has one item for each declaration, and is well formed if there are no diagnostics.
 * @throws ParseError when a name or a number of dimensions is wrong.
 */
export function elaborate(
  declarations: readonly Declaration[],
  theory: Theory,
): { problem: Problem; diagnostics: Diagnostic[]; holes: ReadonlyMap<Head, WrittenHole> } {
  const elaborator = new Elaborator(declarations, theory);
  const items = declarations.map((declaration) => {
    try {
      return elaborator.item(declaration);
    } catch (error) {
      const why = whyTooLarge(error);
      throw why ? new ParseError(declaration.name, `This is too large: ${why}.`) : error;
    }
  });
  return { problem: { theory, items }, diagnostics: elaborator.findings.all, holes: elaborator.holes };
}
