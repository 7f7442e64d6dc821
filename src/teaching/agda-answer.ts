import { freeNames, nameAt, spineOf, type Expression } from '../agda/parse/expression.js';
import { LIBRARY_FIXITIES } from '../agda/parse/operators.js';
import { Parser } from '../agda/parse/parse.js';
import { tokenize } from '../agda/parse/tokens.js';
import { parametersOf } from '../kernel/terms/instance.js';
import { familiesOf, type Goal, type Problem } from '../kernel/terms/problem.js';
import { showTerm } from '../syntax/cube/print.js';
import { BINDER_NAMES, freshName } from '../syntax/names.js';
import { bind, bounded, dimension, explicit, refuse, type AnswerScope } from './agda-scope.js';

// An answer in Agda's syntax is rewritten as .cube text, which is then checked like any other answer.

/** Composites repeat their operands, so a short text could otherwise grow without bound. */
const MAX_PARTS = 20_000;

const inBrackets = (parts: readonly string[]): string => (parts.length ? `(${parts.join(', ')})` : '');

const isRefl = (expression: Expression): boolean => expression.kind === 'name' && expression.text === 'refl';

/** A box of paths keeps their ends where they are, by two more sides for each further dimension. */
const keepingEnds = (dims: readonly string[], base: string): string[] =>
  dims.flatMap((dim) => [0, 1].map((end) => `${dim} = ${end} -> ${base}`));

class Rewriting {
  private parts = 0;

  constructor(private readonly problem: Problem) {}

  /** The expression applied to some dimensions. */
  term(expression: Expression, dims: readonly string[], around: AnswerScope): string {
    if (++this.parts > MAX_PARTS) refuse(expression, 'This term is too large.');
    return bounded(this.rewritten(expression, dims, around), expression);
  }

  private rewritten(expression: Expression, dims: readonly string[], around: AnswerScope): string {
    const { head, args } = spineOf(expression);
    const given = explicit(args);
    const after = (count: number) => [...given.slice(count).map((arg) => dimension(arg, around)), ...dims];
    if (head.kind === 'hole') return '?';
    if (head.kind === 'lambda') {
      const [dim, ...rest] = after(0);
      if (!dim) return refuse(head.binder.name, 'This λ binds more dimensions than are needed here.');
      return this.term(head.body, rest, { ...bind(around, head.binder.name.text, dim), anchor: undefined });
    }
    if (head.kind !== 'name') return refuse(head, 'Kanvas cannot read this part of Agda in an answer.');

    const arg = (place: number) => given[place] ?? refuse(expression, `${head.text} needs more arguments here.`);
    const along = (count: number): [string, ...string[]] => {
      const [dim, ...rest] = after(count);
      return dim ? [dim, ...rest] : refuse(expression, 'This is a path, so it still needs a dimension.');
    };
    switch (head.text) {
      case 'inS':
        return this.term(arg(0), after(1), around);
      case 'hcomp':
        return this.box('hcomp', arg(0), arg(1), after(2), around);
      case 'hfill':
        return this.box(`fill 0 -> (${dimension(arg(2), around)})`, arg(0), arg(1), after(3), around);
      case 'transp':
        return this.carried(arg(0), dimension(arg(1), around), arg(2), after(3), around);
      case 'transport':
        return this.carried(arg(0), '0', arg(1), after(2), around);
      case 'subst': {
        const line = {
          ...expression,
          kind: 'application',
          head: nameAt(head, 'cong'),
          args: [{ value: arg(0) }, { value: arg(1) }],
        } as const;
        return this.carried(line, '0', arg(2), after(3), around);
      }
      case 'comp':
        return this.box('comp', arg(1), arg(2), after(3), around, arg(0));
      case 'sym': {
        const [dim, ...rest] = along(1);
        return this.term(arg(0), [`~${dim}`, ...rest], around);
      }
      case 'refl': {
        const point = args.findLast(({ isImplicit }) => isImplicit)?.value;
        const rest = along(0).slice(1);
        if (point) return this.term(point, rest, around);
        return around.anchor?.(rest) ?? refuse(head, 'Say where this refl stays, as in refl {x = y}.');
      }
      case 'cong': {
        const [dim, ...rest] = along(2);
        const [map, value] = [arg(0), this.term(arg(1), [dim], { ...around, anchor: undefined })];
        if (map.kind === 'lambda') return this.term(map.body, rest, bind(around, map.binder.name.text, value));
        const point = { ...map, kind: 'name', text: ' point' } as const;
        const applied = { ...expression, kind: 'application', head: map, args: [{ value: point }] } as const;
        return this.term(applied, rest, bind(around, point.text, value));
      }
      case '_∙_':
        return this.composite(undefined, arg(0), arg(1), along(2), around);
      case '_∙∙_∙∙_':
        return this.composite(arg(0), arg(1), arg(2), along(3), around);
      default: {
        const family = familiesOf(this.problem).find(({ name }) => name === head.text);
        const count = family ? parametersOf(family).length : 0;
        const points = given.slice(0, count).map((point) => this.term(point, [], { ...around, anchor: undefined }));
        return (around.values.get(head.text) ?? head.text) + inBrackets(points) + inBrackets(after(count));
      }
    }
  }

  private carried(line: Expression, extent: string, point: Expression, dims: string[], outer: AnswerScope): string {
    if (dims.length) refuse(point, 'Kanvas transports points only. Bind the dimensions with λ first.');
    const bound = freshName(BINDER_NAMES, new Set(outer.taken));
    const around = { ...outer, taken: [...outer.taken, bound], anchor: undefined };
    return `transp (${bound} -> ${this.term(line, [bound], around)}) (${extent}) ${this.term(point, [], around)}`;
  }

  private composite(
    left: Expression | undefined,
    middle: Expression,
    right: Expression,
    [dim, ...rest]: readonly [string, ...string[]],
    outer: AnswerScope,
  ): string {
    const bound = freshName(BINDER_NAMES, new Set(outer.taken));
    const around = { ...outer, taken: [...outer.taken, bound] };
    const base = (place: string): string =>
      isRefl(middle) && !isRefl(right)
        ? this.term(right, ['0', ...rest], around)
        : this.term(middle, [place, ...rest], around);
    const side = (path: Expression | undefined, place: string, end: string) =>
      path ? this.term(path, [place, ...rest], { ...around, anchor: () => base(end) }) : base(end);
    const sides = [`${dim} = 0 -> ${side(left, `~${bound}`, '0')}`, `${dim} = 1 -> ${side(right, bound, '1')}`];
    return `hcomp (${bound})[${[...sides, ...keepingEnds(rest, base(dim))].join(' | ')}] ${base(dim)}`;
  }

  private box(
    keyword: string,
    system: Expression,
    floor: Expression,
    dims: string[],
    outer: AnswerScope,
    line?: Expression,
  ): string {
    const [name, cases] = system.kind === 'lambda' ? [system.binder.name.text, system.body] : [undefined, system];
    if (cases.kind !== 'cases')
      return refuse(system, 'Write the sides as in λ k → λ { (i = i0) → x ; (i = i1) → q k }.');
    const isPlain = name && /^\p{L}$/u.test(name);
    const bound = freshName(isPlain ? [name, ...BINDER_NAMES] : BINDER_NAMES, new Set(outer.taken));
    const around = { ...outer, taken: [...outer.taken, bound], anchor: undefined };
    const sides = cases.cases.map(({ binders, equations, body }) => {
      const inside = bind(around, name ?? binders[0]?.name.text ?? '', bound);
      const conditions = equations.map((sides) => sides.map((side) => dimension(side, around)).join(' = '));
      return `${conditions.join(', ')} -> ${this.term(body, dims, inside)}`;
    });
    const base = this.term(floor, dims, around);
    const direction = line ? `${bound} -> ${this.term(line, [bound], around)}` : bound;
    return `${keyword} (${direction})[${[...sides, ...keepingEnds(dims, base)].join(' | ')}] ${base}`;
  }
}

/**
 * An expression that mentions the goal's own dimensions is the right side of a clause. Any other is the whole path.
 * @throws ParseError
 */
export function cubeTermFromAgda(text: string, problem: Problem, goal: Goal): string {
  const expression = new Parser(tokenize(text), LIBRARY_FIXITIES, { from: 0, to: text.length }).wholeExpression();
  const isClause = freeNames(expression).some((name) => goal.dims.includes(name.replace(/^~+/, '')));
  const start = goal.faces.find(({ where }) => where.zeros === 1 && !where.ones)?.term;
  return new Rewriting(problem).term(expression, isClause ? [] : goal.dims, {
    values: new Map(goal.dims.map((name) => [name, name])),
    taken: goal.dims,
    anchor: start && (() => showTerm(start, goal.dims)),
  });
}
