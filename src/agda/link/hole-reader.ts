import { clauseKey, implies } from '../../kernel/interval/clause.js';
import { identity, literal, type Contortion, type Dim } from '../../kernel/interval/dim.js';
import { substituteFaces } from '../../kernel/terms/filler.js';
import { partsAndArguments } from '../../kernel/terms/instance.js';
import { apply, generic, headsWithin, hole as holeHead } from '../../kernel/terms/term.js';
import type { Cell, Face, Head, Hole, Term } from '../../kernel/terms/term.js';
import type { Library } from '../../syntax/cube/hole-notes.js';
import type { ImportedGoal } from '../../syntax/cube/imported-goal.js';
import { at, range } from '../../util/collections.js';
import { CellTable } from './cell-table.js';
import { DocumentWriter, type Vocabulary } from './document.js';
import { asHoleUse, type HoleUse } from './faces.js';
import { fittingLemma } from './fitting-lemma.js';
import type { OpenedGoal } from './goal.js';
import { Hypotheses, ROUNDS_OF_INSTANCES } from './hypotheses.js';
import { lemmasInScope } from './lemma-scope.js';
import { atFirstCorner } from './levels.js';
import { likelyLemmas } from './likely-lemmas.js';
import { mentionsTransport } from './outline.js';
import { Parts } from './parts.js';
import { isBracket, namesIn, showPhrase, type Phrase } from './phrase.js';
import { dimensionName, readInterval, variablesIn } from './primitives.js';
import { Unsupported } from './probe.js';
import { AgdaRefusal } from './protocol.js';
import type { ShownHole } from './shown-hole.js';
import { requireAgreement, TermReader } from './term-reader.js';
import { TypesOfHole } from './types-of-hole.js';
import { fillerOverLevel } from './varying-level.js';
import { vocabularyOf, withTransport } from './vocabulary.js';

export const STEPS_OF_WIDENING = 1 + ROUNDS_OF_INSTANCES;
const STEP_OF_LEMMAS = 3;

export class Program extends Unsupported {
  constructor() {
    super('It has no boundary and is not a path, so it is a program. Kanvas leaves it to you.');
  }
}

/** Whether a filler was written as a composite, and not under a name of its own. */
function isPathAlgebra(phrase: Phrase): boolean {
  const [head] = phrase;
  return isBracket(head) ? isPathAlgebra(head.inside) : /∙|^λ$|^sym$/.test(showPhrase(phrase.slice(0, 1)));
}

/** One hole as a boundary problem. */
export class HoleReading {
  /** Stands for this hole in the faces of the holes that it meets. */
  readonly head: Hole;
  faces: readonly Face[] = [];
  /** In a type that varies, a cell with the goal's own boundary that the type's h-level gives. */
  filler?: Cell;
  /** A lemma in scope that has the goal's own boundary. */
  private lemma?: Cell;
  private isComplete = false;
  /** Present if the reader asks for types. */
  private types?: TypesOfHole;
  private hypotheses?: Hypotheses;
  private vocabulary?: Vocabulary;
  private writer?: DocumentWriter;

  constructor(
    readonly shown: ShownHole,
    private readonly reader: TermReader,
    readonly goal: OpenedGoal,
    private readonly library: Library,
  ) {
    this.head = holeHead(goal.arity);
  }

  get hasVaryingType(): boolean {
    return variablesIn(this.goal.type).length > 0;
  }

  /** Whether the cells, read as if they were in one type, may lie over others. Then only a contortion is likely to be right. */
  get hidesTypes(): boolean {
    return this.hasVaryingType && !this.reader.types;
  }

  /** A reading with the type of each cell, whose faces are yet to be read. Nothing if all is plainly in one type. */
  withTypes(): HoleReading | undefined {
    const inGoal = [...headsWithin(this.faces.map(({ term }) => term))];
    const hasTransport = inGoal.some(
      (head) => head.kind === 'cell' && mentionsTransport(this.reader.table.entries.get(head)?.normal ?? []),
    );
    if (!this.hasVaryingType && !hasTransport) return undefined;
    const reading = new HoleReading(this.shown, TermReader.withTypes(this.reader.probe), this.goal, this.library);
    reading.vocabulary = this.vocabulary;
    return reading;
  }

  /** The goal's parts, if its type is a pair or a record. */
  parts = (): Promise<Parts | undefined> => Parts.of(this.reader.probe, this.goal);

  /** A reading of one of those parts, whose faces are yet to be read. */
  ofPart(goal: OpenedGoal): HoleReading {
    const shown = { ...this.shown, showsAllHypotheses: false };
    const reading = new HoleReading(shown, new TermReader(this.reader.probe, new CellTable()), goal, this.library);
    reading.vocabulary = this.vocabulary;
    return reading;
  }

  get cells(): Cell[] {
    return [
      ...(this.hypotheses?.pool.cells.keys() ?? []),
      ...[this.filler, this.lemma].filter((cell) => !!cell),
      ...(this.types?.cells ?? []),
    ];
  }

  /** This hole at the dimension terms that another's face has. Nothing if they are not all known. */
  private usedAs({ values, args }: HoleUse, from: HoleReading): Term | undefined {
    const { names } = from.reader.probe;
    const own = (name: string) => (from.goal.bound.includes(name) ? literal(from.goal.bound.indexOf(name)) : undefined);
    const dims = [
      ...this.goal.bound.map((name) => (values.has(name) ? readInterval(names, values.get(name) ?? []) : own(name))),
      ...args.map((arg) => readInterval(names, [arg])),
    ];
    const known = dims.filter((dim): dim is Dim => !!dim);
    return known.length === this.goal.arity && known.length === dims.length ? apply(this.head, known) : undefined;
  }

  /** @throws Unsupported or AgdaRefusal */
  async readFaces(group: readonly HoleReading[]): Promise<void> {
    const [faces, meetings]: [Face[], Face[]] = [[], []];
    const failures = new Map<string, unknown>();
    for (const { where, term } of this.goal.faces) {
      if (faces.some((face) => implies(where, face.where))) continue;
      const use = asHoleUse(term);
      const neighbour = use && group.find(({ shown }) => shown.id === use.hole)?.usedAs(use, this);
      if (neighbour) meetings.push({ where, term: neighbour });
      if (use) continue;
      try {
        faces.push({ where, term: await this.reader.readOn(where, { term, type: this.goal.type }) });
        failures.delete(clauseKey(where));
      } catch (error) {
        if (!(error instanceof Unsupported || error instanceof AgdaRefusal)) throw error;
        failures.set(clauseKey(where), error);
      }
    }
    const varying = this.reader.probe.context.find(({ type }) =>
      this.goal.bound.some((name) => namesIn(type).has(name)),
    );
    if (failures.size && varying)
      throw new Unsupported(`The type of the variable ${varying.name} varies along the cube, so it is not a cell.`);
    if (failures.size) throw at([...failures.values()], 0);
    requireAgreement(faces);
    if (faces.length + meetings.length === 0)
      throw this.goal.faces.length ? new Unsupported('Its boundary is made of other holes.') : new Program();
    this.faces = [...faces, ...meetings];
    if (this.reader.types) this.types = await TypesOfHole.read(this.reader.types, this.goal, faces);
    this.hypotheses = new Hypotheses(
      this.reader,
      this.goal,
      faces.map(({ term }) => term),
    );
    this.isComplete =
      (await this.hypotheses.addContext()) && this.shown.showsAllHypotheses && group.length === 1 && !this.types;
    await this.hypotheses.addConstructors(this.shown.hints);
    if (group.length === 1) await this.addFillerOverLevel();
  }

  private async addFillerOverLevel(): Promise<void> {
    const level = this.hidesTypes && !this.filler && this.hypotheses?.level;
    const term = level && (await fillerOverLevel(this.reader.probe, this.goal, level));
    if (term) this.filler = this.reader.table.addUnread({ term, type: this.goal.type }, this.goal.arity, this.faces);
  }

  /** Adds a lemma in scope that is the whole answer, if there is one, and gives that answer. */
  async addFittingLemma(
    mayReverse: boolean,
    isLate: () => boolean,
  ): Promise<{ head: Cell; args: Contortion } | undefined> {
    const [{ probe, table }, { goal, shown }] = [this.reader, this];
    if (!this.hypotheses || this.faces.some(({ term }) => term.head.hasHoles)) return undefined;
    const terms = [probe.received(shown.info.type), goal.type, ...goal.faces.map(({ term }) => term)];
    const names = likelyLemmas(probe, shown, this.library, terms, isLate);
    const found = await fittingLemma(probe, goal, names, { mayReverse: mayReverse && !this.hasVaryingType, isLate });
    if (!found) return undefined;
    const args = identity(goal.arity).with(0, literal(0, found.isReversed ? 0 : 1));
    const term = [...found.term, ...range(goal.arity).map(dimensionName)];
    this.lemma = table.addUnread({ term, type: goal.type }, goal.arity, substituteFaces(this.faces, args));
    return { head: this.lemma, args };
  }

  /**
   * Brings in more cells that may help. What the hole has at hand comes first: inner fillers, fields and their instances.
   * The lemmas of the file come later, for they are many and each costs a question.
   */
  async widen(step: number): Promise<void> {
    const { hypotheses, shown } = this;
    if (!hypotheses) return;
    if (step === 0) {
      await hypotheses.addLevelLemmas();
      await hypotheses.addFields();
    }
    if (step === STEP_OF_LEMMAS) {
      await hypotheses.addRecursion(shown.recursion);
      if (await hypotheses.addLemmas(shown.lemmas)) this.isComplete = false;
      await hypotheses.addInnerFamilies();
      await hypotheses.addFields();
    }
    if (!this.faces.some(({ term }) => term.head.hasHoles)) await this.addFillerOverLevel();
    if (step > 0 && !(this.filler ?? (hypotheses.hasLowLevel && !this.hidesTypes))) await hypotheses.addInstances();
    await hypotheses.pool.addFillers(this.goal.arity);
    await this.types?.widen(step);
  }

  /** The same with each named composite that two faces share as a cell. Nothing if there is none. */
  async writeFolded(banned: ReadonlySet<string>): Promise<ImportedGoal | undefined> {
    const within = this.faces.map(({ term }) => headsWithin([term], ({ kind }) => kind !== 'cell'));
    const isShared = (head: Head) => within.filter((heads) => heads.has(head)).length > 1;
    const shared = [...this.reader.wordings].filter(([head, phrase]) => isShared(head) && !isPathAlgebra(phrase));
    if (shared.length === 0 || banned.size || this.types) return undefined;
    const writer = new DocumentWriter(
      this.reader,
      this.goal,
      await this.notes(),
      new Set(shared.map(([head]) => head)),
    );
    return writer.write(this.shown.name, this.faces, this.cells, false);
  }

  private async notes() {
    return (this.vocabulary ??= {
      library: this.library,
      ...(await vocabularyOf(this.reader.probe, this.library, this.shown.modules)),
      lemmas: await lemmasInScope(this.reader.probe, this.library, this.shown.recursion.names),
    });
  }

  private async newWriter(): Promise<DocumentWriter> {
    const notes = await this.notes();
    const vocabulary = this.types
      ? await withTransport(this.reader.probe, notes, this.shown.modules)
      : notes.vocabulary;
    return new DocumentWriter(this.reader, this.goal, { ...notes, vocabulary });
  }

  /** The problem without the cells that are banned by name or that rest on those. */
  async write(
    banned: ReadonlySet<string>,
    faces: readonly Face[] = this.faces,
    offered: readonly Cell[] = this.cells,
  ): Promise<ImportedGoal> {
    const isBanned = (head: Head) => head.kind === 'cell' && banned.has(head.name);
    const cells = offered.filter(
      (cell) => banned.size === 0 || ![...headsWithin([generic(cell)], undefined, partsAndArguments)].some(isBanned),
    );
    const level = this.hypotheses?.level;
    this.writer ??= await this.newWriter();
    return this.writer.write(
      this.shown.name,
      faces.filter(({ term }) => !term.head.hasHoles),
      cells,
      this.isComplete && banned.size === 0 && !level,
      this.hidesTypes ? undefined : level && atFirstCorner(this.reader.probe, level, this.goal.arity),
      this.types?.over,
    );
  }
}
