import { isFiller } from '../../kernel/terms/head.js';
import { instanceOf, parametersOf } from '../../kernel/terms/instance.js';
import { fillsAt, typeOf } from '../../kernel/terms/level.js';
import { generic, headsWithin } from '../../kernel/terms/term.js';
import type { BaseType, Cell, Face, Head, Term } from '../../kernel/terms/term.js';
import { cached } from '../../util/collections.js';
import { product, sortedBy, sum, take } from '../../util/sequences.js';
import type { Meter } from '../core/meter.js';
import { cubesBetweenParallels, filledImage } from './level-cubes.js';
import { depthOf, familiesIn, instanceParts, matching, triggersOf, type Match } from './matching.js';

// Every cell widens the search, so these trade reach for speed. They are round numbers that the examples stay well within.
const MAX_INSTANCES_IN_A_ROUND = 48;
const MAX_COMPLETIONS = 24;
const MAX_DEPTH = 5;

/**
 * Which families a round may use: those whose faces are made of families that the goal already has, also those that bring
 * in a family that something else knows about, or all.
 */
export type Reach = 'familiar' | 'connected' | 'any';

/** The cells that a goal is about, in every type, and the instances that have been chosen to go with them. */
export class InstancePool {
  private readonly heads = new Map<BaseType | undefined, Set<Head>>();
  private readonly familiar = new Set<Cell>();
  /** The fillers that the goal mentions. Those in an instance's faces would multiply with each round. */
  private readonly goalFillers: ReadonlySet<Head>;
  private readonly triggers = new Map<Cell, Cell[]>();
  private users?: Map<Cell, number>;

  constructor(
    private readonly families: readonly Cell[],
    atHand: readonly Term[],
    private readonly goal: { readonly type: BaseType; readonly arity: number; readonly faces: readonly Face[] },
    private readonly meter: Meter,
  ) {
    this.include([...goal.faces.map(({ term }) => term), ...atHand]);
    this.goalFillers = new Set([...this.heads.values()].flatMap((heads) => [...heads].filter(isFiller)));
  }

  private of = (type: BaseType | undefined): Set<Head> => cached(this.heads, type, () => new Set());

  /** Those in the goal's type, each after the cells in its boundary. */
  get cells(): Cell[] {
    return [...this.of(this.goal.type)].filter((head) => head.kind === 'cell');
  }

  get cellsOfEveryType(): Cell[] {
    return [...this.heads.values()].flatMap((heads) => [...heads].filter((head) => head.kind === 'cell'));
  }

  private include(terms: readonly Term[]): void {
    const isNew = (head: Head) => !this.of(typeOf(generic(head))).has(head);
    for (const head of headsWithin(terms, isNew)) {
      if (head.kind === 'definition' || head.kind === 'hole' || !isNew(head)) continue;
      this.of(typeOf(generic(head))).add(head);
      const parts = instanceParts(head);
      if (!parts) continue;
      this.familiar.add(parts.family);
      this.include(parts.args.map(generic));
    }
  }

  private triggersOf = (family: Cell): Cell[] => cached(this.triggers, family, () => triggersOf(family));

  /** A function that only one family mentions, into a type about which nothing else is known, leads nowhere. */
  private isConnected(func: Cell): boolean {
    if (!this.users) {
      this.users = new Map();
      for (const used of this.families.flatMap((family) => [...new Set(this.triggersOf(family).flatMap(familiesIn))]))
        this.users.set(used, (this.users.get(used) ?? 0) + 1);
    }
    const types = [func.type, ...parametersOf(func).map(({ type }) => type)];
    return (this.users.get(func) ?? 0) > 1 || types.some((type) => type !== this.goal.type && type.level !== undefined);
  }

  private mayUse(family: Cell, reach: Reach): boolean {
    if (reach === 'any' || family.faces.length === 0) return family.faces.length > 0;
    const isUsable = (func: Cell) => this.familiar.has(func) || (reach === 'connected' && this.isConnected(func));
    return this.triggersOf(family).flatMap(familiesIn).every(isUsable);
  }

  /** The families that may be used, and the paths of every type. */
  laws(reach: Reach): Cell[] {
    const declared = this.cellsOfEveryType.filter(({ origin }) => origin.kind === 'declared');
    return [...declared, ...this.families.filter((family) => this.mayUse(family, reach))];
  }

  private argumentsOf = (type: BaseType): Head[] =>
    [...this.of(type)].filter((head) => head.kind === 'cell' || this.goalFillers.has(head));

  /** A parameter that no face has settled may be any point, or any head if it is the only one. */
  private completions(family: Cell, match: Match): (readonly Head[])[] {
    const parameters = parametersOf(family);
    const options = parameters.map((parameter) => {
      const settled = match.get(parameter);
      return settled
        ? [settled]
        : this.argumentsOf(parameter.type).filter(({ arity }) => arity === 0 || parameters.length === 1);
    });
    return take(product(options), MAX_COMPLETIONS);
  }

  /** Where a face of a family is a head at hand. */
  private *triggered(reach: Reach): Generator<readonly [Cell, readonly Head[]], void, void> {
    for (const family of this.families) {
      if (!this.mayUse(family, reach)) continue;
      const triggers = this.triggersOf(family);
      const matches = triggers.flatMap((trigger) =>
        this.argumentsOf(trigger.type).flatMap((head) => matching(family, trigger, head) ?? []),
      );
      this.meter.tick(matches.length);
      // A family such as the meridians of a suspension has no parameter in its faces.
      for (const match of triggers.length ? matches : [new Map()])
        for (const args of this.completions(family, match)) yield [family, args];
    }
  }

  /** An instance with a larger cell in place of one of its arguments: `f(p)` beside `f(x)`. */
  private *images(): Generator<readonly [Cell, readonly Head[]], void, void> {
    const around = new Map<Head, Head[]>();
    for (const head of [...this.heads.values()].flatMap((heads) => [...heads])) {
      const faces = head.kind === 'cell' ? head.faces.map(({ term }) => term) : [];
      for (const inner of headsWithin(faces, ({ kind }) => kind !== 'cell'))
        cached(around, inner, (): Head[] => []).push(head);
    }
    for (const head of [...this.heads.values()].flatMap((heads) => [...heads])) {
      const { family, args = [] } = instanceParts(head) ?? {};
      for (const [place, arg] of args.entries())
        for (const larger of around.get(arg) ?? []) if (family) yield [family, args.with(place, larger)];
    }
  }

  /** A first point for each type that has none, as the value of a function. */
  private *firstPoints(): Generator<readonly [Cell, readonly Head[]], void, void> {
    if (this.of(this.goal.type).size > 0) return;
    for (const family of this.families) {
      const args = parametersOf(family).map(({ type }) => this.argumentsOf(type)[0]);
      if (this.of(family.type).size === 0 && args.every((arg) => arg !== undefined)) yield [family, args];
    }
  }

  /** What the h-levels of the other types give. */
  private levelCubes(): Cell[] {
    const { type: own, arity, faces } = this.goal;
    const others = [...this.heads].filter(([type]) => type && type !== own && fillsAt(type, arity));
    const functions = this.families.filter((family) => this.familiar.has(family));
    return [
      ...functions.flatMap((func) => filledImage(func, own, arity, faces) ?? []),
      ...others.flatMap(([, heads]) =>
        cubesBetweenParallels(
          [...heads].filter((head) => head.kind === 'cell'),
          this.meter,
        ),
      ),
    ];
  }

  /** Adds one round of instances, smallest first. Gives whether there were any new ones. */
  grow(reach: Reach): boolean {
    const size = () => sum([...this.heads.values()].map((heads) => heads.size));
    const before = size();
    this.include(this.levelCubes().slice(0, MAX_INSTANCES_IN_A_ROUND).map(generic));
    const found = new Map<string, { family: Cell; args: readonly Head[]; rank: number }>();
    for (const [family, args] of [...this.firstPoints(), ...this.images(), ...this.triggered(reach)]) {
      const [arity, depth] = [family.arity + sum(args.map((arg) => arg.arity)), Math.max(...args.map(depthOf))];
      // A filler has one more dimension than its lid.
      const room = this.goal.arity + 1 + args.filter(isFiller).length;
      if (arity <= room && depth < MAX_DEPTH)
        found.set([family, ...args].map(({ id }) => id).join(), { family, args, rank: 2 * depth + arity });
    }
    const fresh: Cell[] = [];
    for (const { family, args } of sortedBy([...found.values()], ({ rank }) => rank)) {
      if (fresh.length === MAX_INSTANCES_IN_A_ROUND) break;
      this.meter.tick();
      const instance = instanceOf(family, args);
      if (!this.of(instance.type).has(instance)) fresh.push(instance);
    }
    this.include(fresh.map(generic));
    return size() > before;
  }
}
