import { NEXT_DIMENSION, PART } from '../../syntax/cube/hole-notes.js';
import { DIMENSION_NAMES, freshNames } from '../../syntax/names.js';
import { at, range } from '../../util/collections.js';
import { openPart, type OpenedGoal } from './goal.js';
import { asWord, baseName, namesIn, parsePhrase, replaced, showPhrase, type Phrase, type Word } from './phrase.js';
import { dimensionName, endpointsOn, PRIM, variablesIn } from './primitives.js';
import { annotated, unlessRefused, type Probe } from './probe.js';
import { comparable } from './projections.js';
import { Records } from './records.js';
import { asFunctionType } from './types.js';

const MAX_FIELDS = 12;
const WHOLE = '⌟r';
const UNKNOWN = '⌜part⌝';

interface Field {
  readonly name: string;
  readonly projection: string;
  /** It mentions the fields before it as fields of `WHOLE`. */
  readonly type: Phrase;
}

/** A type with the values of some fields in it. */
function withValues(row: Phrase, values: ReadonlyMap<string, Word>): Phrase {
  const words: Word[] = [];
  for (const word of row) {
    const last = words.at(-1);
    const value = word === WHOLE && typeof last === 'string' && values.get(baseName(last));
    if (value) words.splice(-1, 1, value);
    else words.push(typeof word === 'string' ? word : { ...word, inside: withValues(word.inside, values) });
  }
  return words;
}

/** In an order in which each depends only on those before it. None if the type is no record. */
async function fieldsOf(probe: Probe, type: Phrase): Promise<Field[]> {
  const left: Field[] = [];
  for (const projection of await new Records(probe).membersOf(type)) {
    // Only a field can be written after its record.
    const term = ['λ', { open: '(', inside: [WHOLE, ':', ...type] } as const, '→', WHOLE, `.${projection}`];
    const func = asFunctionType((await unlessRefused(probe.normalType(term))) ?? []);
    const own = func && replaced(func.codomain, new Map(func.name === '_' ? [] : [[func.name, WHOLE]]));
    if (own) left.push({ name: baseName(projection), projection, type: comparable(own) });
  }
  const fields: Field[] = [];
  while (left.length) {
    const known = new Map(fields.map(({ name }) => [name, name]));
    const next = left.findIndex((field) => !namesIn(withValues(field.type, known)).has(WHOLE));
    if (next < 0) return [];
    fields.push(...left.splice(next, 1));
  }
  return fields;
}

/** A goal in a pair or record type as one goal for each field. A record is its fields, so their boundaries are all of its own. */
export class Parts {
  /** The names of all the goal's dimensions, which its parts find bound. */
  private readonly bound: readonly string[];

  private constructor(
    private readonly probe: Probe,
    private readonly goal: OpenedGoal,
    private readonly fields: readonly Field[],
  ) {
    const taken = namesIn([...probe.context.map(({ name }) => name), ...probe.added, ...goal.bound, ...goal.type]);
    for (const { term } of goal.faces) namesIn(term, taken);
    this.bound = [...goal.bound, ...freshNames(goal.arity - goal.bound.length, DIMENSION_NAMES, taken)];
  }

  /** Nothing unless the goal's type is a record. */
  static async of(probe: Probe, goal: OpenedGoal): Promise<Parts | undefined> {
    const fields = goal.extensionAt === undefined ? await fieldsOf(probe, goal.type) : [];
    return fields.length && fields.length <= MAX_FIELDS ? new Parts(probe, goal, fields) : undefined;
  }

  get names(): string[] {
    return this.fields.map(({ name }) => name);
  }

  /** The whole answer, from the answers to all the parts but the last. */
  private frame(answers: readonly string[]): string {
    const { goal, fields } = this;
    const dims = this.bound.slice(goal.bound.length);
    const binders = goal.binders.map((name) => (name === NEXT_DIMENSION ? (dims.shift() ?? '_') : name));
    const parts = [...answers, PART];
    const body =
      this.names.join() === 'fst,snd' && baseName(showPhrase(goal.type.slice(0, 1))) === 'Σ'
        ? parts.map((part) => (/^(λ|let) | , /.test(part) ? `(${part})` : part)).join(' , ')
        : `record { ${parts.map((part, place) => `${at(fields, place).name} = ${part}`).join(' ; ')} }`;
    const whole = binders.length ? `λ ${binders.join(' ')} → ${body}` : body;
    return goal.frame?.replace(PART, () => `(${whole})`) ?? whole;
  }

  private async open(
    place: number,
    values: ReadonlyMap<string, Word>,
    answers: readonly string[],
  ): Promise<OpenedGoal> {
    const { probe, goal } = this;
    const { projection, type } = at(this.fields, place);
    const faces = [];
    for (const { where, term } of goal.faces) {
      const whole = annotated(term, replaced(goal.type, endpointsOn(probe.names, where)));
      faces.push({ where, term: await probe.headNormalForm({ term: [projection, whole] }) });
      // That may unfold to names that are not in scope.
      faces.push({ where, term: [projection, asWord(term)] });
    }
    const frame = place === this.fields.length - 1 ? this.frame(answers) : undefined;
    return openPart(probe, { ...goal, bound: this.bound, type: withValues(type, values), faces, frame });
  }

  /** The goal of the part after those that have these answers. */
  after(answers: readonly string[]): Promise<OpenedGoal> {
    const dims = new Map(
      this.bound.flatMap((name, variable) => (name === '_' ? [] : [[name, dimensionName(variable)]])),
    );
    const values = new Map<string, Word>();
    answers.forEach((answer, place) => {
      const { name, type } = at(this.fields, place);
      values.set(name, annotated(replaced(parsePhrase(answer), dims), withValues(type, values)));
    });
    return this.open(answers.length, values, answers);
  }

  /**
   * The second of two parts with a face left open, where the first part is that face and nothing more. Any path there
   * will do for the first part, and Agda infers it, while an answer that was chosen for it beforehand might not fit.
   */
  async withFirstInferred(): Promise<OpenedGoal | undefined> {
    const { probe, goal, fields } = this;
    const first = at(fields, 0);
    if (fields.length !== 2 || goal.faces.length === 0 || variablesIn(first.type).length) return undefined;
    if (probe.added.has(UNKNOWN)) return undefined;
    const type = [...range(goal.arity).flatMap(() => [`${PRIM}.I`, '→']), ...first.type];
    await probe.assume([{ open: '(', inside: [UNKNOWN, ':', ...type] }]);
    const unknown = [UNKNOWN, ...range(goal.arity).map(dimensionName)];
    const part = await this.open(1, new Map([[first.name, asWord(unknown)]]), ['_']);
    const faces = part.faces.filter(({ term }) => showPhrase(term) !== showPhrase(unknown));
    const isElsewhere = namesIn([...part.type, ...faces.flatMap(({ term }) => term)]).has(UNKNOWN);
    return faces.length === part.faces.length - 1 && !isElsewhere ? { ...part, faces } : undefined;
  }
}
