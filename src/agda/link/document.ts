import { identity, ONE, ZERO } from '../../kernel/interval/dim.js';
import { facets } from '../../kernel/terms/face.js';
import { fill, openBox, targetOf } from '../../kernel/terms/filler.js';
import { isFiller, isNamed } from '../../kernel/terms/head.js';
import { partsAndArguments } from '../../kernel/terms/instance.js';
import { simplify, reduce } from '../../kernel/terms/reduce.js';
import { cell, definition, generic, headsWithin, partsOf, restrict, substitute } from '../../kernel/terms/term.js';
import type { Cell, Definition, Face, Filler, Head, Named, Term, CubeTyping } from '../../kernel/terms/term.js';
import { UNIVERSE } from '../../kernel/terms/universe.js';
import type { HoleNotes, Template } from '../../syntax/cube/hole-notes.js';
import type { ImportedGoal, Stated } from '../../syntax/cube/imported-goal.js';
import { Recogniser } from '../../syntax/cube/recognise.js';
import { DIMENSION_NAMES, freshNames } from '../../syntax/names.js';
import { range } from '../../util/collections.js';
import { cubeName } from '../text/cells.js';
import type { OpenedGoal } from './goal.js';
import { witnessOf, type Level } from './levels.js';
import { asWord, namesIn, replaced, showPhrase, type Phrase } from './phrase.js';
import { dimensionName, variablesIn } from './primitives.js';
import { unlessRefused } from './probe.js';
import { hasNoModule } from './records.js';
import { acceptedWriting, spell, withPlainBinders } from './spelling.js';
import type { TermReader } from './term-reader.js';
import { asPathType } from './types.js';

/** A filler with more fillers than this inside it gets a name, for written out a term can be exponentially long. */
const MAX_FILLERS_WRITTEN_OUT = 8;

export type Vocabulary = Pick<HoleNotes, 'library' | 'vocabulary' | 'redefined' | 'lemmas'>;

/** States a hole's goal and its cells, with notes on how Agda writes each cell in that hole. */
export class DocumentWriter {
  private readonly recogniser = new Recogniser(true);
  private readonly shortened = new Map<Head, Term>();
  private readonly sizes = new Map<Head, number>();
  private readonly namedFillers = new Map<Head, Named>();
  private readonly templates = new Map<string, Template | undefined>();

  constructor(
    private readonly reader: TermReader,
    private readonly goal: OpenedGoal,
    private readonly notes: Vocabulary,
    /** The fillers to state as cells. */
    private readonly opaque: ReadonlySet<Head> = new Set(),
  ) {}

  private async templateOf(
    spelt: Phrase | undefined,
    type: Phrase | undefined,
    arity: number,
    isApplication = false,
  ): Promise<Template | undefined> {
    const { probe } = this.reader;
    if (!spelt) return undefined;
    const phrase = withPlainBinders(probe, spelt, this.goal.bound);
    const dims = freshNames(arity, DIMENSION_NAMES, namesIn(phrase));
    const text = showPhrase(replaced(phrase, new Map(dims.map((name, variable) => [dimensionName(variable), name]))));
    const [start, own] = [phrase.slice(0, -arity), range(arity).map(dimensionName)];
    if (arity === 0 || showPhrase(phrase.slice(-arity)) !== own.join(' ') || variablesIn(start).length)
      return { dims, text };
    // A dimension may be the last operand of an operator, or the argument of a function that is no path.
    const [startType, regrouped] = [await unlessRefused(probe.normalType(start)), [asWord(start), ...own]];
    const isPath =
      own.reduce((rest, name) => rest && asPathType(rest, probe.pathTypes)?.at(name), startType) &&
      (start.length === 1 || isApplication || (await unlessRefused(probe.normalForm({ term: regrouped, type }))));
    return { dims, text, path: isPath ? showPhrase(start) : undefined };
  }

  private short(given: Term): Term {
    const term = simplify(given);
    const lid = isFiller(term.head) && targetOf(term.args) === ONE && this.shortened.get(term.head);
    return lid ? substitute(lid, term.args) : term;
  }

  /** The lid of a filler in path notation, or else in the words that it was written in. Inner fillers come first. */
  private async shorten(head: Filler): Promise<Term> {
    const arity = head.arity - 1;
    const box = openBox(head, identity(head.arity), arity);
    const sides = box.sides.map(({ where, term }) => ({ where, term: this.short(term) }));
    const lid = fill({ ...box, sides, base: this.short(box.base) }, ONE);
    const folded = this.recogniser.fold(lid);
    if (folded !== lid && this.notes.redefined.length === 0 && !this.opaque.has(head)) return folded;
    const { reader } = this;
    const wording = reader.wordings.get(head) ?? reader.types?.wordings.get(head);
    const type = reader.types || variablesIn(this.goal.type).length ? undefined : this.goal.type;
    const template = wording && (await this.templateOf(await spell(this.reader.probe, [wording], type), type, arity));
    const size = partsOf(lid.head).reduce((sum, part) => sum + (this.sizes.get(part.head) ?? 0), 1);
    this.sizes.set(lid.head, size);
    if (!template && size <= MAX_FILLERS_WRITTEN_OUT) return folded;
    const name = this.reader.table.nameFor((template && wording) ?? ['part'], arity);
    const dims = freshNames(arity, DIMENSION_NAMES, new Set());
    const faces = () => facets(arity).map((where) => ({ where, term: restrict(lid, where) }));
    const named = template && this.opaque.has(head) ? cell(name, dims, faces()) : definition(name, dims, lid);
    if (template) this.templates.set(name, template);
    this.namedFillers.set(head, named);
    return generic(named);
  }

  private stating = ({ name, dims, faces, type, over }: Omit<Stated, 'typeName'> & Partial<CubeTyping>): Stated => ({
    name,
    dims,
    typeName: type === UNIVERSE ? type.name : undefined,
    over: over && this.short(over),
    faces: faces.map(({ where, term }) => ({ where, term: this.short(term) })),
  });

  private async speltType(): Promise<string | undefined> {
    const [{ probe, types }, { type }] = [this.reader, this.goal];
    const [head] = type;
    if (types || variablesIn(type).length || typeof head !== 'string' || hasNoModule(probe, head)) return undefined;
    const spelt = await acceptedWriting(probe, type, undefined);
    return spelt && showPhrase(withPlainBinders(probe, spelt, this.goal.bound));
  }

  async write(
    name: string,
    faces: readonly Face[],
    offered: Iterable<Cell>,
    isComplete: boolean,
    level?: Level,
    over?: Term,
  ): Promise<ImportedGoal> {
    const terms = [...(over ? [over] : []), ...faces.map(({ term }) => term), ...Array.from(offered, generic)];
    const heads = headsWithin(terms, undefined, partsAndArguments);
    // Over a cube of types the level is stated for one corner, and the solver transports the goal there.
    const corner = over && level && reduce(substitute(over, identity(this.goal.arity).fill(ZERO))).head;
    const context: (Stated | Definition)[] = [];
    const notes = { spellings: new Map<string, string | undefined>(), templates: new Map<string, Template>() };
    for (const head of heads) {
      if (isFiller(head) && !this.shortened.has(head)) this.shortened.set(head, await this.shorten(head));
      const { table, types } = this.reader;
      const entry = head.kind === 'cell' ? (table.entries.get(head) ?? types?.table.entries.get(head)) : undefined;
      if (entry && !this.templates.has(entry.cell.name)) {
        const { source, wordings, isSpelt } = entry;
        const spelt = isSpelt ? source.term : await spell(this.reader.probe, wordings, source.type);
        this.templates.set(entry.cell.name, await this.templateOf(spelt, source.type, head.arity, isSpelt));
      }
      const named = entry?.cell ?? this.namedFillers.get(head);
      if (!named) continue;
      context.push(
        named.kind === 'cell' ? { ...this.stating(named), level: named === corner ? level?.level : undefined } : named,
      );
      const template = this.templates.get(named.name);
      const isItsName =
        named.kind === 'cell' &&
        template?.text === [named.name, ...(template?.dims ?? [])].join(' ') &&
        (head.arity === 0 || template.path);
      if (template && !isItsName) notes.templates.set(named.name, template);
      if (!template && named.kind === 'cell') notes.spellings.set(named.name, undefined);
    }
    const { bound, binders, arity, extensionAt, frame } = this.goal;
    const dims: string[] = [];
    while (dims.length < arity)
      dims.push(
        cubeName(bound[dims.length] ?? '', DIMENSION_NAMES, new Set([...dims, ...bound.slice(dims.length + 1)])),
      );
    const binds = this.goal.args.length ? binders : [];
    const goalName = cubeName(name, ['goal'], new Set(context.map((item) => item.name)));
    return {
      notes: {
        ...this.notes,
        ...notes,
        bound,
        binds,
        extensionAt,
        frame,
        type: await this.speltType(),
        isComplete,
        level: level && !over ? witnessOf(level) : undefined,
        levels: corner && isNamed(corner) ? new Map([[corner.name, witnessOf(level)]]) : undefined,
      },
      level: over ? undefined : level?.level,
      leftOut: [],
      context,
      goal: this.stating({ name: goalName, dims, faces, over }),
    };
  }
}
