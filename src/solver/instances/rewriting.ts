import { fixing } from '../../kernel/interval/clause.js';
import { identity } from '../../kernel/interval/dim.js';
import { applyFamily, parametersOf, partsAndArguments } from '../../kernel/terms/instance.js';
import { generic, headsWithin, restrict, type Cell, type Term } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';
import { product, sortedBy, take } from '../../util/sequences.js';
import type { Meter } from '../core/meter.js';
import { Expressions, pointOf, subexpressions, type Expression } from './expression.js';

/** Keeps the search within about a hundred megabytes. */
const MAX_EXPRESSIONS = 300_000;
/** For the parameters that one side of a law does not mention. The smallest parts of the goal come first. */
const MAX_GUESSES = 12;

/** A path or a family of paths, read from one end to the other. */
interface Rule {
  readonly law: Cell;
  readonly parameters: readonly Expression[];
  readonly from: Expression;
  readonly to: Expression;
}

/** A rule at some values, used at the place to which `route` leads. */
interface Rewrite {
  readonly law: Cell;
  readonly values: readonly Expression[];
  readonly route: readonly number[];
  readonly result: Expression;
}

interface Visit {
  readonly at: Expression;
  readonly end: number;
  readonly distance: number;
  readonly came?: { readonly from: Visit; readonly by: Rewrite };
}

type Values = Map<Expression, Expression>;

function matches({ parameters }: Rule, pattern: Expression, given: Expression, values: Values): boolean {
  const fits = (wanted: Expression, found: Expression): boolean => {
    if (parameters.includes(wanted)) return wanted.type === found.type && cached(values, wanted, () => found) === found;
    if (!wanted.func) return wanted === found;
    return wanted.func === found.func && wanted.args.every((arg, place) => fits(arg, at(found.args, place)));
  };
  return fits(pattern, given);
}

/** The path that a rewrite runs along, in one direction or the other. */
function pathOf({ func, args }: Expression, rewrite: Rewrite, depth = 0): Term {
  const { law, values, route } = rewrite;
  if (!func || depth === route.length)
    return values.length ? applyFamily({ family: law, values: values.map(pointOf), dims: identity(1) }) : generic(law);
  const moved = args.map((arg, place) => (place === route[depth] ? pathOf(arg, rewrite, depth + 1) : pointOf(arg)));
  return applyFamily({ family: func, values: moved, dims: [] });
}

const pathsTo = ({ came }: Visit): Term[] => (came ? [...pathsTo(came.from), pathOf(came.from.at, came.by)] : []);

/** Joins two points by a calculation: it rewrites both with the laws, smallest expression first, until they meet. */
export class Rewriter {
  private readonly expressions = new Expressions();
  /** By the function that they start from. The others may apply to anything. */
  private readonly rules = new Map<Cell | undefined, Rule[]>();
  private readonly ends: readonly Expression[];
  private readonly parts: readonly Expression[];
  private readonly rewrites = new Map<Expression, Rewrite[]>();

  constructor(
    laws: readonly Cell[],
    ends: readonly Term[],
    private readonly meter: Meter,
  ) {
    this.ends = ends.map((end) => this.expressions.of(end));
    this.parts = sortedBy([...new Set(this.ends.flatMap(subexpressions))], ({ size }) => size);
    for (const rule of laws.flatMap((law) => this.rulesOf(law)))
      cached(this.rules, rule.from.func, () => []).push(rule);
  }

  private rulesOf(law: Cell): Rule[] {
    if (law.arity !== 1) return [];
    const own = parametersOf(law);
    const parameters = own.map((parameter) => this.expressions.of(generic(parameter)));
    const side = (end: 0 | 1) => this.expressions.of(restrict(generic(law), fixing(0, end)));
    const [from, to] = [side(0), side(1)];
    // A parameter inside a filler, or behind an end that is not stated, could not be given its value.
    const hidesParameter = ({ atom }: Expression) =>
      atom &&
      [...headsWithin([atom], undefined, partsAndArguments)].some((head) =>
        [law, ...own].some((each) => each === head),
      );
    const atoms = [from, to].flatMap(subexpressions).filter((part) => !parameters.includes(part));
    if (from === to || (own.length && atoms.some(hidesParameter))) return [];
    return [
      { law, parameters, from, to },
      { law, parameters, from: to, to: from },
    ];
  }

  private at(rule: Rule, whole: Expression): Rewrite[] {
    const found: Values = new Map();
    if (!matches(rule, rule.from, whole, found)) return [];
    const options = rule.parameters.map((parameter) => {
      const value = found.get(parameter);
      return value ? [value] : this.parts.filter(({ type }) => type === parameter.type);
    });
    return take(product(options), MAX_GUESSES).map((values) => {
      const filled = (part: Expression): Expression =>
        values[rule.parameters.indexOf(part)] ??
        (part.func ? this.expressions.applied(part.func, part.args.map(filled)) : part);
      return { law: rule.law, values, route: [], result: filled(rule.to) };
    });
  }

  private rewritesOf(whole: Expression): Rewrite[] {
    return cached(this.rewrites, whole, () => {
      const { func, args } = whole;
      const rules = [...(this.rules.get(undefined) ?? []), ...((func && this.rules.get(func)) ?? [])];
      const inside = func
        ? args.flatMap((arg, place) =>
            this.rewritesOf(arg).map((inner) => ({
              ...inner,
              route: [place, ...inner.route],
              result: this.expressions.applied(func, args.with(place, inner.result)),
            })),
          )
        : [];
      this.meter.tick(rules.length + inside.length);
      return [...rules.flatMap((rule) => this.at(rule, whole)), ...inside];
    });
  }

  /** The paths of a calculation, in no particular direction. */
  findPaths(): Term[] | undefined {
    const visits = new Map<Expression, Visit>();
    const waiting: Visit[][] = [];
    const meeting = (visit: Visit): Visit | undefined => {
      const first = cached(visits, visit.at, () => visit);
      if (first === visit) (waiting[2 * visit.at.size + visit.distance] ??= []).push(visit);
      return first.end === visit.end ? undefined : first;
    };
    for (const [end, start] of this.ends.entries()) if (meeting({ at: start, end, distance: 0 })) return [];
    while (this.expressions.count < MAX_EXPRESSIONS) {
      const from = waiting.find((visits?: Visit[]) => visits?.length)?.pop();
      if (!from) return undefined;
      for (const by of this.rewritesOf(from.at)) {
        const visit = { at: by.result, end: from.end, distance: from.distance + 1, came: { from, by } };
        const other = meeting(visit);
        if (other) return [...pathsTo(visit), ...pathsTo(other)];
      }
      // Only the parts of an expression come up again.
      this.rewrites.delete(from.at);
    }
    return undefined;
  }
}
