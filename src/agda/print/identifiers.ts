import type { Item, Problem } from '../../kernel/terms/problem.js';
import type { BaseType } from '../../kernel/terms/term.js';
import type { LevelWitness } from '../../syntax/cube/hole-notes.js';
import { nameSupply } from '../../syntax/names.js';
import { cached } from '../../util/collections.js';

const RESERVED = new Set(
  `abstract codata coinductive constructor data do field forall hiding import in inductive infix infixl infixr
   instance interleaved let macro module mutual opaque open overlap pattern postulate primitive private public quote
   quoteContext quoteGoal quoteTerm record renaming rewrite syntax tactic unfolding unquote unquoteDecl unquoteDef using variable where with λ
   eta-equality no-eta-equality I i0 i1 Level Path PathP Square hcomp hfill inS inv primPOr refl sym cong ap
   isProp isSet isGroupoid is-prop is-set is-groupoid`.split(/\s+/),
);

/** Reserved only where types vary, so that elsewhere a cell called `comp` keeps its name. */
const FOR_VARYING_TYPES = ['comp', 'fill', 'transp', 'transport', 'subst'];

/** What an h-level can be declared for: a type, or a cell of the universe. */
export type LevelOwner = Pick<BaseType, 'name' | 'level'>;

const SORT = /^(Set|SSet|Prop|Type)ω?[\d₀-₉]*$/;

/**
 * An underscore marks an operator's argument in Agda, so it becomes a dash. A dash stands only between other
 * characters: at an end it could join a brace or another dash to mark a comment, or make a negative number.
 */
const withoutUnderscores = (name: string): string => name.replace(/_+/g, '-').replace(/^-/, 'x-').replace(/-$/, '′');

/** Gives each thing one Agda name, as close to the user's as Agda permits and shared with nothing else. */
export class Identifiers {
  private readonly taken = new Set<string>();
  private readonly supplies = new Map<string, ReturnType<typeof nameSupply>>();
  private readonly given = new Map<object, string>();

  has(name: string): boolean {
    return this.taken.has(name) || RESERVED.has(name) || SORT.test(name);
  }

  /** Names that are legal as they stand go first, so that no renamed thing takes one of them. */
  constructor(things: readonly { readonly name: string }[]) {
    for (const thing of things) if (this.nearest(thing.name) === thing.name) this.of(thing);
    for (const thing of things) this.of(thing);
  }

  of(thing: { readonly name: string }): string {
    return cached(this.given, thing, () => this.claim(this.nearest(thing.name)));
  }

  /** A new name for something that the user did not name. */
  invent(stems: readonly string[], avoid: ReadonlySet<string>): string {
    const supply = cached(this.supplies, stems.join(), () => nameSupply(stems));
    return this.claim(supply({ has: (name) => this.has(name) || avoid.has(name) }));
  }

  /** Lets a second thing go by a name that is already given. */
  alias(thing: object, name: string): void {
    this.given.set(thing, name);
  }

  /** Names for bound dimensions that capture nothing. */
  binders(dims: readonly string[]): string[] {
    const chosen: string[] = [];
    for (const dim of dims) chosen.push(this.nearest(dim, [...chosen, ...dims.filter((other) => other !== dim)]));
    return chosen;
  }

  private nearest(wanted: string, avoid: readonly string[] = []): string {
    let name = withoutUnderscores(wanted);
    while (this.has(name) || avoid.includes(name)) name += '′';
    return name;
  }

  private claim(name: string): string {
    this.taken.add(name);
    return name;
  }
}

const witnesses = new WeakMap<LevelOwner, readonly [{ name: string }, { name: string }]>();

/** The hypotheses that stand for a type's h-level. */
export function levelWitnessIn(identifiers: Identifiers, type: LevelOwner): LevelWitness {
  const stem = ['contract', 'isProp', 'isSet', 'isGroupoid'][type.level ?? 0] ?? 'truncated';
  const [proof, centre] = cached(
    witnesses,
    type,
    () => [{ name: `${stem}${type.name}` }, { name: `centre${type.name}` }] as const,
  );
  return { proof: identifiers.of(proof), centre: type.level === 0 ? identifiers.of(centre) : undefined };
}

export function identifiersFor(
  { items, types = [], hasVaryingTypes }: Problem,
  helpers: readonly Item[] = [],
): Identifiers {
  const library = hasVaryingTypes ? FOR_VARYING_TYPES.map((name) => ({ name })) : [];
  const identifiers = new Identifiers([...library, ...items, ...helpers, ...types]);
  for (const item of items) if (item.kind === 'goal' && item.lemma) identifiers.alias(item.lemma, identifiers.of(item));
  return identifiers;
}
