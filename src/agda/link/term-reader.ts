import { clashesAmong } from '../../kernel/check/check.js';
import { illTyped } from '../../kernel/check/typing.js';
import { firstVariables, freshVariable, members, only, satisfiable } from '../../kernel/interval/clause.js';
import type { Clause, VariableSet } from '../../kernel/interval/clause.js';
import { literal, ONE, type Contortion } from '../../kernel/interval/dim.js';
import { facets } from '../../kernel/terms/face.js';
import { facesOfBox, fill } from '../../kernel/terms/filler.js';
import { isFiller } from '../../kernel/terms/head.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply, substitute, ONLY_TYPE } from '../../kernel/terms/term.js';
import type { Face, Head, Term, BaseType, CubeTyping } from '../../kernel/terms/term.js';
import { transport } from '../../kernel/terms/transport.js';
import { UNIVERSE, typingOf } from '../../kernel/terms/universe.js';
import { cached } from '../../util/collections.js';
import { BY_ANOTHER_RULE, CellTable, type Identity } from './cell-table.js';
import {
  asComposition,
  GENERALISATIONS,
  generalised,
  hasTiedTransport,
  outlineOf,
  asTransportPhrase,
} from './outline.js';
import type { Composition } from './outline.js';
import { applied, namesIn, replaced, showPhrase, valueOf, type Phrase } from './phrase.js';
import { dimensionName, endpointsOn, PRIM, readInterval, variablesIn } from './primitives.js';
import { unlessRefused, Unsupported, type Probe, type Typed } from './probe.js';
import { withSystemsRepaired } from './systems.js';

/** A cell of n dimensions takes 3ⁿ questions to read. */
export const MAX_ARITY = 5;

const variableSet = (phrase: Phrase): VariableSet => variablesIn(phrase).reduce((set, each) => set | only(each), 0);

/** Turns Agda's terms into the kernel's. An `hcomp` is a filler, and any other head normal form is a contorted cell. */
export class TermReader {
  /** How someone wrote the lid of a filler, such as `rUnit p i j`, over the filler's own variables. */
  readonly wordings = new Map<Head, Phrase>();
  private readonly known = new Map<string, Promise<Term>>();
  private untyped?: TermReader;

  constructor(
    readonly probe: Probe,
    readonly table: CellTable,
    /** The reader for the types that the cells lie over, or else the one type that they are all taken to be in. */
    private readonly typing: TermReader | BaseType = ONLY_TYPE,
  ) {}

  /** A reader that asks for the type of each cell too, and knows a transport when it sees one. */
  static withTypes(probe: Probe): TermReader {
    const names = new Set([UNIVERSE.name, 'over']);
    return new TermReader(probe, new CellTable(names), new TermReader(probe, new CellTable(names), UNIVERSE));
  }

  get types(): TermReader | undefined {
    return this.typing instanceof TermReader ? this.typing : undefined;
  }

  /** @throws Unsupported or AgdaRefusal */
  async typingOf({ term, type }: Typed, arity: number): Promise<CubeTyping> {
    if (!(this.typing instanceof TermReader)) return { type: this.typing };
    const over = await this.typing.read({ term: type ?? (await this.probe.normalType(term)) });
    if (over.variables & ~firstVariables(arity)) throw new Unsupported(`${showPhrase(term)} has more than one type.`);
    return typingOf(over);
  }

  /** @throws Unsupported or AgdaRefusal */
  read(given: Typed): Promise<Term> {
    const value = { ...given, term: withSystemsRepaired(this.probe.names, given.term) };
    return cached(this.known, showPhrase(value.term), async () => {
      const head = await this.probe.headNormalForm(value);
      const composition = asComposition(this.probe.names, head);
      // A filler whose parts cannot be asked about, as when they are private, is still a cell.
      const term =
        (composition && (await unlessRefused(this.filler(composition)))) ??
        (await unlessRefused(this.transport(head))) ??
        (await this.neutral(value, head));
      this.noteWording(value.term, term);
      return term;
    });
  }

  readOn(where: Clause, { term, type }: Typed): Promise<Term> {
    const ends = endpointsOn(this.probe.names, where);
    return this.read({ term: replaced(term, ends), type: type && replaced(type, ends) });
  }

  private noteWording(phrase: Phrase, term: Term): void {
    const { names } = this.probe;
    const words = namesIn(phrase);
    if (words.has(names.hcomp) || words.has('_') || words.has(`${PRIM}.itIsOne`)) return;
    if (isFiller(term.head)) {
      const variables = members(term.variables);
      const isGeneric = apply(term.head, [...variables.map((each) => literal(each)), ONE]).key === term.key;
      const earlier = this.wordings.get(term.head);
      if (
        !isGeneric ||
        variableSet(phrase) !== term.variables ||
        (earlier && showPhrase(earlier).length <= showPhrase(phrase).length)
      )
        return;
      this.wordings.set(
        term.head,
        replaced(phrase, new Map(variables.map((each, place) => [dimensionName(each), dimensionName(place)]))),
      );
    } else if (term.head.kind === 'cell') {
      const {
        parts: [own = []],
        args,
      } = generalised(names, [phrase], 'occurrences');
      const isSame = args.length === term.args.length && args.every(({ key }, place) => key === term.args[place]?.key);
      if (isSame) this.table.entries.get(term.head)?.wordings.push(own);
    }
  }

  private async filler({ type, extent: written, sides: system, base: bottom }: Composition): Promise<Term> {
    const { names } = this.probe;
    const extent = readInterval(names, written) ?? readInterval(names, await this.probe.normalForm({ term: written }));
    if (!extent)
      throw new Unsupported(`The extent ${showPhrase(written)} of an hcomp is not made of interval variables.`);
    const bound = freshVariable(variableSet([...type, ...written, ...system, ...bottom]));
    const sides: Face[] = [];
    for (const where of extent.clauses.filter(satisfiable)) {
      const onFace = withSystemsRepaired(names, replaced(system, endpointsOn(names, where)));
      sides.push({
        where,
        term: await this.readOn(where, { term: applied(onFace, [dimensionName(bound), `${PRIM}.itIsOne`]), type }),
      });
    }
    const base = await this.read({ term: bottom, type });
    const box = { from: 0, bound, sides, base, vacuous: extent.clauses.filter((each) => !satisfiable(each)) } as const;
    requireAgreement(facesOfBox(box));
    return this.wellTyped(fill(box, ONE));
  }

  /** A transport that Agda cannot compute, because its line of types is neutral. */
  private async transport(head: Phrase): Promise<Term | undefined> {
    const [{ types, probe }, written] = [this, asTransportPhrase(head)];
    const extent = written?.args.length === 0 && readInterval(probe.names, valueOf(written.extent));
    if (!types || !written || !extent) return undefined;
    const bound = freshVariable(variableSet(head));
    const line = await types.read({ term: applied(written.line, [dimensionName(bound)]) });
    const point = await this.read({ term: valueOf(written.point), type: applied(written.line, [probe.names.i0]) });
    return simplify(this.wellTyped(transport({ bound, line, extent, point })));
  }

  private wellTyped(term: Term): Term {
    if (this.types && illTyped(term)) throw new Unsupported(BY_ANOTHER_RULE);
    return term;
  }

  /** The boxes inside a neutral term only tell it from others. They are in any type, so theirs is not asked for. */
  private get shapes(): TermReader {
    return this.typing === ONLY_TYPE ? this : (this.untyped ??= new TermReader(this.probe, new CellTable()));
  }

  private async identify(normal: Phrase): Promise<Identity> {
    const { names } = this.probe;
    const { key, intervals, compositions } = outlineOf(names, normal);
    const fillers: Term[] = [];
    for (const term of asComposition(names, normal) ? [] : compositions) {
      const filler = await unlessRefused(this.shapes.read({ term, type: asComposition(names, term)?.type }));
      if (filler) fillers.push(filler);
    }
    return fillers.length === compositions.length
      ? { key, intervals, fillers }
      : { ...outlineOf(names, normal, { keepsCompositions: true }), fillers: [] };
  }

  private async neutral(value: Typed, head: Phrase): Promise<Term> {
    const { names } = this.probe;
    const normal = await this.probe.normalForm(value);
    const identity = await this.identify(normal);
    const hints = generalised(names, [head, value.term], 'terms').args;
    const known = this.table.find(identity, hints);
    if (known) return simplify(known);
    // A system mentions a variable many times over, and the words that it came from mention it once.
    const hasSystem = namesIn(normal).has(names.hcomp) || namesIn(normal).has('=');
    const phrases = hasSystem ? [head, value.term, normal] : [normal, head, value.term];
    const tried = new Set<string>();
    for (const by of hasTiedTransport(normal) ? (['variables'] as const) : GENERALISATIONS) {
      for (const phrase of phrases) {
        const hasType = value.type && (by !== 'occurrences' || variablesIn(value.type).length === 0);
        const {
          parts: [term = [], type],
          args,
        } = generalised(names, hasType && value.type ? [phrase, value.type] : [phrase], by);
        const arity = variablesIn(term).length;
        const key = showPhrase([...term, ...(type ?? [])]);
        if (arity > MAX_ARITY || tried.has(key)) continue;
        tried.add(key);
        // The type may vary along a dimension that the term does not mention.
        const made = await this.newCell({ term, type: arity === args.length ? type : undefined }, args.slice(0, arity));
        if (made) return made;
      }
    }
    throw new Unsupported(`Kanvas cannot read ${showPhrase(value.term).slice(0, 80)} as a cell.`);
  }

  /** Nothing, if the source is ill-typed, or if it does not depend on all its variables. */
  private async newCell(source: Typed, args: Contortion): Promise<Term | undefined> {
    const normal = await unlessRefused(this.probe.normalForm(source));
    if (!normal || variableSet(normal) !== firstVariables(args.length)) return undefined;
    const identity = await this.identify(normal);
    const known = this.table.find(identity, []);
    if (known) return simplify(substitute(known, args));
    const faces: Face[] = [];
    for (const where of facets(args.length)) faces.push({ where, term: await this.readOn(where, source) });
    requireAgreement(faces);
    const made = this.table.newCell(source.term, args.length, faces, await this.typingOf(source, args.length));
    this.table.add({ cell: made, identity, source, normal, wordings: [source.term] });
    return apply(made, args);
  }
}

/** Agda has checked that they agree. It may have used an equality that is not about cubes, such as η for a record. */
export function requireAgreement(faces: readonly Face[]): void {
  if (clashesAmong(faces).length) throw new Unsupported(BY_ANOTHER_RULE);
}
