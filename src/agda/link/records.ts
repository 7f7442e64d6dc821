import { cached } from '../../util/collections.js';
import { familyOf, type Family } from './family.js';
import { isVariable } from './matching.js';
import { asWord, baseName, namesIn, type Phrase } from './phrase.js';
import { unlessRefused, type Probe } from './probe.js';

/** Each field takes Agda a question, and algebraic structures have dozens. */
const MAX_QUESTIONS = 60;
const MAX_DEPTH = 3;

/** Agda is slow to say that a module does not exist, for it looks for names that are alike. */
export const hasNoModule = ({ context, names }: Probe, head: string): boolean =>
  isVariable(head) ||
  head === names.I ||
  /^(Level|Set|Type|PathP|_≡_)[₀-₉]*$/.test(baseName(head)) ||
  context.some(({ alias }) => alias === head);

/** What the record types of a hole hold. */
export class Records {
  private readonly members = new Map<string, Promise<string[]>>();
  private readonly opened = new Set<Family>();
  private questionsLeft = 0;

  constructor(private readonly probe: Probe) {}

  /** The qualified names of a record's fields and of what its module defines from them. None for any other type. */
  async membersOf([head, ...args]: Phrase): Promise<string[]> {
    const { probe } = this;
    if (typeof head !== 'string' || args.includes('→') || hasNoModule(probe, head)) return [];
    return cached(this.members, head, async () => {
      const isRecord = (word: unknown) => typeof word === 'string' && baseName(word) === baseName(head);
      const contents = (await probe.moduleContents(head)).map(({ name, type }) => ({
        name,
        ...familyOf(probe, [], type),
      }));
      const takesRecord = ({ parameters }: Family) =>
        isRecord(parameters.find(({ visibility }) => visibility === '(')?.type[0]);
      // A constructor of a data type may take the type too, but it also gives it.
      const isData = contents.every(({ type }) => [...namesIn(type)].some(isRecord) && isRecord(type[0]));
      return isData ? [] : contents.filter(takesRecord).map(({ name }) => `${head}.${name}`);
    });
  }

  private async fieldsOf({ term, parameters, dims, type }: Family): Promise<Family[]> {
    const binders = parameters.map((each) => ({ open: each.visibility, inside: [each.name, ':', ...each.type] }));
    const fields: Family[] = [];
    for (const member of dims.length ? [] : await this.membersOf(type)) {
      if (this.questionsLeft-- <= 0) break;
      const field = [member, asWord(term)];
      const whole = await unlessRefused(
        this.probe.normalType(binders.length ? ['λ', ...binders, '→', ...field] : field),
      );
      if (whole) fields.push(familyOf(this.probe, field, whole, parameters.length));
    }
    return fields;
  }

  /** The fields of those families that give records, and the fields of these in turn. */
  async fieldsWithin(families: readonly Family[]): Promise<Family[]> {
    this.questionsLeft = MAX_QUESTIONS;
    const found: Family[] = [];
    for (let [depth, layer] = [0, families]; depth < MAX_DEPTH; depth++) {
      const start = found.length;
      for (const family of layer.filter((each) => !this.opened.has(each))) found.push(...(await this.fieldsOf(family)));
      for (const family of layer) this.opened.add(family);
      layer = found.slice(start);
    }
    return found;
  }
}
