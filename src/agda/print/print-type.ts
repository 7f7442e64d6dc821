import { hasVaryingType } from '../../cubical/varying.js';
import { fixing, only, type Clause, type Variable } from '../../kernel/interval/clause.js';
import { literal } from '../../kernel/interval/dim.js';
import { isNamed } from '../../kernel/terms/head.js';
import { apply, generic, restrict, type Term, type Named } from '../../kernel/terms/term.js';
import { typeUnder, typingOf } from '../../kernel/terms/universe.js';
import { hasName, writtenApplication } from '../../syntax/cube/instance-notation.js';
import type { DimNames } from '../../syntax/formula.js';
import { group, line } from '../../syntax/layout.js';
import { at, range } from '../../util/collections.js';
import { application, atom, lambda, within, type PrintedTerm } from './expression.js';
import { headExpression, termExpression } from './print-term.js';
import { dimExpression, library, type Writer } from './writer.js';

/** A cube, as far as its type has to state it. */
export interface Statement {
  readonly names: DimNames;
  /** How many dimensions come before the path type. */
  readonly plain: number;
  /** The cube of types that it lies over, unless that is just the writer's type. */
  readonly over?: Term;
  /** Nothing where the face is not known, which prints as `_`. */
  readonly facet: (where: Clause) => Term | undefined;
}

export function statementOf(writer: Writer, head: Named): Statement {
  const [whole, type] = [head.kind === 'cell' ? generic(head) : head.body, typeUnder(generic(head))];
  return {
    names: writer.identifiers.binders(head.dims),
    plain: writer.plainDimensions(head),
    facet: (where) => restrict(whole, where),
    over: type && typingOf(type).over,
  };
}

interface End extends PrintedTerm {
  /** Whether Agda can infer its type, or must be told. */
  readonly inferred: 'wholly' | 'in part' | 'not';
}

/** `p` for `λ i → p i`, and `sym p` for `λ i → p (~ i)`. */
export function withoutLambda(writer: Writer, { head, args }: Term, bound: readonly Variable[], names: DimNames) {
  if (!isNamed(head)) return undefined;
  // Only a path can do without its λ, for an instance takes dimensions in its arguments and after them.
  if (!hasName(head) || (writtenApplication(apply(head, args)) && head.arity > 1)) return undefined;
  if (args.length - bound.length < writer.plainDimensions(head)) return undefined;
  const [kept, dropped] = [args.slice(0, -bound.length), args.slice(-bound.length)];
  if (kept.some((arg) => bound.some((variable) => arg.variables & only(variable)))) return undefined;
  const inOrder = bound.every((variable, index) => at(dropped, index).key === literal(variable).key);
  const shorter = application(
    headExpression(writer, head),
    kept.map((arg) => dimExpression(writer, arg, names)),
  );
  if (inOrder) return shorter;
  const isReversed =
    !hasVaryingType(apply(head, args)) && bound.length === 1 && at(dropped, 0).key === literal(at(bound, 0), 0).key;
  return isReversed ? application(library(writer, 'sym'), [shorter]) : undefined;
}

class TypePrinter {
  private readonly arity: number;

  constructor(
    private readonly writer: Writer,
    private readonly statement: Statement,
  ) {
    this.arity = statement.names.length;
  }

  /** The type of what is left once the variables before this one are given. */
  from(variable: Variable): PrintedTerm {
    const { writer, arity } = this;
    const { over } = this.statement;
    if (variable === arity) return over ? termExpression(writer, over, this.statement.names) : atom(writer.type);
    const name = at(this.statement.names, variable);
    if (variable < this.statement.plain) return this.functionType();
    const varies = this.matters(variable);
    const ends = this.ends(variable);
    if (varies && variable === arity - 2 && ![variable, variable + 1].some(this.movesType)) {
      const across = this.ends(variable + 1, [variable]);
      // The 1Lab takes j = 0, i = 0, i = 1, j = 1, where agda/cubical takes both ends of i first.
      const faces = writer.format === '1lab' ? across.toSpliced(1, 0, ...ends) : [...ends, ...across];
      return application(library(writer, 'Square'), faces);
    }
    if (varies) {
      const family = lambda([name], this.from(variable + 1).layout);
      return application(library(writer, 'PathP'), [family, ...ends]);
    }
    if (ends.some((end) => end.inferred === 'wholly') && ends.every((end) => end.inferred !== 'not')) {
      writer.used.add('_≡_');
      const [left, right] = ends.map((end) => within('operator', end));
      return { layout: group(left ?? '', line, '≡ ', right ?? ''), binding: 'lambda' };
    }
    return application(library(writer, 'Path'), [this.from(variable + 1), ...ends]);
  }

  private functionType(): PrintedTerm {
    const { plain } = this.statement;
    const names = this.statement.names.slice(0, plain);
    const domain = range(plain).some(this.matters) ? `(${names.join(' ')} : I)` : names.map(() => 'I').join(' → ');
    return { layout: group(domain, ' →', line, this.from(plain).layout), binding: 'lambda' };
  }

  private after = (variable: Variable): Variable[] => range(this.arity).slice(variable + 1);

  private facets(variable: Variable): (Term | undefined)[] {
    const terms = [fixing(variable, 0), fixing(variable, 1)].map(this.statement.facet);
    return terms.map((term) => term && this.writer.settle(term));
  }

  private movesType = (variable: Variable): boolean => !!((this.statement.over?.variables ?? 0) & only(variable));

  /** Whether the type of what is left depends on the variable. */
  private matters = (variable: Variable): boolean =>
    this.movesType(variable) ||
    this.after(variable)
      .filter((later) => later >= this.statement.plain)
      .some((later) => this.facets(later).some((term) => !term || term.variables & only(variable)));

  private ends(variable: Variable, bound = this.after(variable)): End[] {
    return this.facets(variable).map((term) => this.end(term, bound));
  }

  private end(term: Term | undefined, bound: readonly Variable[]): End {
    const { writer } = this;
    const { names } = this.statement;
    if (!term) return { ...atom('_'), inferred: 'in part' };
    if (bound.length === 0) return { ...termExpression(writer, term, names), inferred: 'wholly' };
    const occurs = (variable: Variable) => (term.variables & only(variable)) !== 0;
    if (!bound.some(occurs)) return { ...library(writer, 'refl'), inferred: 'in part' };
    const short = withoutLambda(writer, term, bound, names);
    if (short) return { ...short, inferred: 'wholly' };
    const binders = bound.map((variable) => (occurs(variable) ? at(names, variable) : '_'));
    return { ...lambda(binders, termExpression(writer, term, names).layout), inferred: 'not' };
  }
}

/** The type of a cube with the stated faces, in the shortest form that Agda can read without help. */
export const typeExpression = (writer: Writer, statement: Statement): PrintedTerm =>
  new TypePrinter({ ...writer, place: 'statement' }, statement).from(0);
