import { freshNames } from '../../syntax/names.js';
import { at, cached } from '../../util/collections.js';
import {
  asWord,
  hasMeta,
  holeNumber,
  namesBoundBy,
  namesIn,
  parsePhrase,
  replaced,
  showPhrase,
  showWord,
  unbracketed,
} from './phrase.js';
import type { Phrase, Word } from './phrase.js';
import { DIMENSIONS, PRIM, PRIMITIVES, type PrimitiveNames } from './primitives.js';
import { AgdaRefusal, type GoalInfo } from './protocol.js';
import type { AgdaSession } from './session.js';
import { withSystemsRepaired } from './systems.js';

/** The hole is not a boundary problem that Kanvas can state. The message says why, for the user. */
export class Unsupported extends Error {}

/** A term, and its type where that is known. Agda prints constructors in a form whose type it cannot infer. */
export interface Typed {
  readonly term: Phrase;
  readonly type?: Phrase;
}

export interface ContextVariable {
  /** As printed terms have it. */
  readonly name: string;
  /** What the probe calls it: its name, or an alias if that is not in scope. */
  readonly alias: string;
  readonly type: Phrase;
}

export interface ProbeWatcher {
  /** Called before each question. It throws to stop. */
  checkTime(): void;
  /** Called when a term mentions a hole, or the goal mentions something that Agda has not inferred. */
  onMeta(): void;
}

/** Nothing, if Agda refuses the question. */
export async function unlessRefused<T>(question: Promise<T>): Promise<T | undefined> {
  try {
    return await question;
  } catch (error) {
    if (error instanceof AgdaRefusal || error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** It is defined once, because each binder in a question costs Agda a pass over the whole scope. */
const ANNOTATION = `let ⌟the = λ {⌟ℓ : ${PRIM}.Level} (⌟A : ${PRIM}.Set ⌟ℓ) (⌟a : ⌟A) → ⌟a in `;

/** A term with its type stated, for a question. */
export const annotated = (term: Phrase, type: Phrase): Word => asWord(['⌟the', asWord(type), asWord(term)]);

/** The time that Agda takes to show a context grows faster than its length. */
export const MAX_CONTEXT_SHOWN = 40;

const MAX_STATEMENTS_OF_A_VARIABLE = 12;

const aliasFor = (name: string): string => `⌜${name.replace(/[._]/g, '·')}⌝`;

export const isAlias = (name: string): boolean => name.startsWith('⌜');

/** For a message. */
export const withoutAliases = (text: string): string =>
  text.replace(/⌜([^⌝]*)⌝/g, (_, name: string) => name.replaceAll('·', '.'));

export async function primitiveNames(session: AgdaSession, hole: number): Promise<PrimitiveNames> {
  const names = { ...PRIMITIVES } as Record<keyof typeof PRIMITIVES, string>;
  for (const [name, own] of Object.entries(PRIMITIVES))
    names[name as keyof typeof PRIMITIVES] = await session.normalForm(hole, `${PRIM}.${own}`);
  const sample = await session.normalForm(hole, `λ (⌟ : ${PRIM}.I) → ${PRIM}.primIMax (${PRIM}.primIMin ⌟ ⌟) ⌟`);
  return { ...names, isMeetTighter: !sample.includes('(') };
}

/**
 * A new hole inside the user's, where Agda can be asked about any term. It has interval variables to spare, and a name for
 * each variable of the context that is out of scope. It lasts until the file is loaded again.
 */
export class Probe {
  /** The names that Agda has confirmed to be types of paths. */
  readonly pathTypes = new Set<string>();
  private readonly answers = new Map<string, Promise<Phrase>>();
  /** What the probe calls each variable that Agda prints otherwise. */
  private readonly aliases = new Map<string, Word>();
  /** The variables that the probe has and the hole does not. */
  readonly added = new Set(DIMENSIONS);

  private constructor(
    private readonly session: AgdaSession,
    private hole: number,
    readonly names: PrimitiveNames,
    readonly context: readonly ContextVariable[],
    private readonly watcher: ProbeWatcher,
  ) {}

  static async open(
    session: AgdaSession,
    hole: number,
    names: PrimitiveNames,
    { entries, type: goal }: GoalInfo,
    watcher: ProbeWatcher,
  ): Promise<Probe> {
    const aliases = new Map(
      entries.flatMap(({ reifiedName: name, inScope }) => (inScope ? [] : [[name, aliasFor(name)] as const])),
    );
    const readType = (text: string) => withSystemsRepaired(names, replaced(parsePhrase(text), aliases));
    const context = entries.map(({ reifiedName: name, binding }) => ({
      name,
      alias: aliases.get(name) ?? name,
      type: readType(binding),
    }));
    const probe = new Probe(session, hole, names, context, watcher);
    for (const [name, alias] of aliases) probe.aliases.set(name, alias);
    if (hasMeta(parsePhrase(goal))) watcher.onMeta();
    await probe.enter(readType(goal));
    return probe;
  }

  /**
   * A variable that is out of scope cannot be mentioned, but it can be inferred. So its alias is `_`, and stating the
   * types of the other variables, and of the goal, makes Agda find it. One that is not found becomes a new variable.
   */
  private async enter(goal: Phrase): Promise<void> {
    const hidden = this.context.filter(({ alias }) => isAlias(alias));
    const mentionsHidden = (type: Phrase) => [...namesIn(type)].some(isAlias) && !hasMeta(type);
    const declared = hidden.map(({ alias }) => `let ${alias} = _ in `).join('');
    const mentioning = (alias: string) =>
      this.context.filter(({ type }) => mentionsHidden(type) && namesIn(type).has(alias));
    const telling = new Set(hidden.flatMap(({ alias }) => mentioning(alias).slice(0, MAX_STATEMENTS_OF_A_VARIABLE)));
    const stated = this.context.filter((variable) => telling.has(variable));
    const statements = stated.map(
      ({ alias, type }) => `let ⌟${alias} : ${showPhrase(type)} ; ⌟${alias} = ${alias} in `,
    );
    const inner = `${ANNOTATION}let ⌟ = λ (${DIMENSIONS.join(' ')} : ${PRIM}.I) → ${PRIM}.lsuc ? in `;
    const attempt = (usable: readonly string[], last: string) =>
      this.refine(`${declared}${usable.join('')}${inner}${last}`);
    const last = mentionsHidden(goal) ? `(λ (⌟⌟ : ${showPhrase(goal)}) → ⌟⌟) ?` : '?';
    if (!(await unlessRefused(attempt(statements, last)))) {
      const usable = [];
      for (const statement of statements)
        if (await unlessRefused(this.session.normalForm(this.hole, `${declared}${statement}${PRIM}.lzero`)))
          usable.push(statement);
      if (!(await unlessRefused(attempt(usable, last)))) await attempt(usable, '?');
    }
    const unfound = [];
    for (const { alias, type } of hidden) {
      const printed = await unlessRefused(this.session.normalForm(this.hole, alias));
      if (printed && !hasMeta(parsePhrase(printed))) {
        if (!/\s/.test(printed)) this.aliases.set(printed, alias);
      } else unfound.push({ open: '(', inside: [alias, ':', ...type] } as const);
    }
    if (unfound.length && !(await unlessRefused(this.assume(unfound))))
      for (const binder of unfound) await unlessRefused(this.assume([binder]));
  }

  private async refine(term: string): Promise<true> {
    const [first] = await this.session.refine(this.hole, term);
    if (first === undefined) throw new Unsupported('Agda has not reached this hole, because it waits for another.');
    this.hole = first;
    this.answers.clear();
    // Agda may print a new variable under the name of a binder in an earlier reply, whose number it has reused.
    if (this.context.length > MAX_CONTEXT_SHOWN)
      for (const name of this.added) this.aliases.set(await this.session.normalForm(first, name), name);
    else
      for (const { originalName, reifiedName } of await this.session.context(first))
        if (this.added.has(originalName)) this.aliases.set(reifiedName, originalName);
    return true;
  }

  /** Adds variables to the context. */
  assume(binders: Phrase): Promise<true> {
    for (const name of binders.flatMap(namesBoundBy)) this.added.add(name);
    return this.refine(`let ⌟ = λ ${binders.map(showWord).join(' ')} → ${PRIM}.lsuc ? in ${PRIM}.lzero`);
  }

  /** A term that Agda has printed, in the probe's names. */
  received(text: string | Phrase): Phrase {
    const phrase = replaced(typeof text === 'string' ? parsePhrase(text) : text, this.aliases);
    if ([...namesIn(phrase)].some((name) => holeNumber(name) !== undefined)) this.watcher.onMeta();
    // A binder may have one of the probe's own names, which must not reach an answer.
    const taken = namesIn([...phrase, ...this.context.map(({ name }) => name)]);
    const strays = [...taken].filter((name) => name.startsWith('⌟'));
    const fresh = freshNames(strays.length, ['y'], taken);
    return withSystemsRepaired(
      this.names,
      replaced(phrase, new Map(strays.map((name, place) => [name, at(fresh, place)]))),
    );
  }

  private ask(question: 'normalForm' | 'headNormalForm' | 'normalType', { term, type }: Typed): Promise<Phrase> {
    const value = showPhrase(withSystemsRepaired(this.names, term));
    const text = type ? `⌟the (${showPhrase(withSystemsRepaired(this.names, type))}) (${value})` : value;
    return cached(this.answers, `${question} ${text}`, async () => {
      // In a question, ?3 would be read as a name, and the error would not say so.
      if (hasMeta([...term, ...(type ?? [])]))
        throw new Unsupported('Its goal mentions another hole, or a term that Agda has not inferred.');
      this.watcher.checkTime();
      return unbracketed(this.received(await this.session[question](this.hole, text)));
    });
  }

  normalForm = (value: Typed) => this.ask('normalForm', value);

  headNormalForm = (value: Typed) => this.ask('headNormalForm', value);

  normalType = (term: Phrase) => this.ask('normalType', { term });

  /** The type of each variable in normal form. */
  async normalContext(): Promise<Map<string, Phrase>> {
    this.watcher.checkTime();
    const entries = (await unlessRefused(this.session.context(this.hole, 'Normalised'))) ?? [];
    const usable = entries.filter(({ originalName, inScope }) => inScope && !/^[⌟⌞]/.test(originalName));
    return new Map(usable.map(({ originalName, binding }) => [originalName, unbracketed(this.received(binding))]));
  }

  /** Whether Agda accepts this term. */
  async accepts(text: string): Promise<boolean> {
    return (
      (await unlessRefused(this.session.headNormalForm(this.hole, `let ⌟⌟ = ${text} in ${PRIM}.lzero`))) !== undefined
    );
  }

  async moduleContents(name: string): Promise<{ name: string; type: Phrase }[]> {
    const contents = (await unlessRefused(this.session.moduleContents(this.hole, name))) ?? [];
    return contents.map((entry) => ({ name: entry.name, type: parsePhrase(entry.term) }));
  }
}
