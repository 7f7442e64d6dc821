import { ParseError, type Diagnostic } from '../diagnostic.js';
import type { Name } from './surface.js';

/** Nobody reads a longer list, and each fault may cost a look at the rest of the text. */
const MAX_FAULTS = 50;

/** A name that means nothing where it stands. Only its first use is reported. */
export class UnknownName extends ParseError {
  readonly text: string;

  constructor(name: Name, message: string) {
    super(name, message);
    this.text = name.text;
  }
}

/** Lets the reading of a text go on after a fault, and keeps out the faults that only follow from an earlier one. */
export class Recovery {
  private readonly faults: Diagnostic[] = [];
  private readonly unknown = new Set<string>();
  /** The names whose declarations could not be read. */
  private readonly lost = new Set<string>();
  /** The names that lack a face, or that rest on one which does. */
  private readonly damaged = new Set<string>();
  private hasLostType = false;
  private restsOnDamage = false;
  private hasLostPart = false;

  get isFull(): boolean {
    return this.faults.length >= MAX_FAULTS;
  }

  /** Whether a clash or a type error in the declaration in hand might vanish once an earlier fault is fixed. */
  get isUnsure(): boolean {
    return this.restsOnDamage || this.hasLostType;
  }

  report(fault: ParseError): void {
    if (fault instanceof UnknownName) {
      if (this.unknown.has(fault.text)) return;
      this.unknown.add(fault.text);
    }
    if (!this.isFull) this.faults.push({ span: fault.span, message: fault.message });
  }

  lose(name: string, isType = false): void {
    this.lost.add(name);
    this.unknown.add(name);
    this.hasLostType ||= isType;
  }

  /** @throws UnknownName, which is not reported, if nothing is known of the name. */
  mention(name: Name): void {
    if (this.lost.has(name.text)) throw new UnknownName(name, `The declaration of ${name.text} has a fault.`);
    this.restsOnDamage ||= this.damaged.has(name.text);
  }

  /** Reads a part that the rest of its declaration can do without. */
  part<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.report(error);
      this.hasLostPart = true;
      return undefined;
    }
  }

  declaration<T>({ text }: Name, read: () => T): T | undefined {
    this.restsOnDamage = this.hasLostPart = false;
    const item = this.isFull ? undefined : this.part(read);
    if (item === undefined) this.lose(text);
    else if (this.restsOnDamage || this.hasLostPart) this.damaged.add(text);
    return item;
  }

  /** @throws ParseError if there was any fault. It lists them all, and the lesser ones given here. */
  finish(lesser: readonly Diagnostic[] = []): void {
    const [first, ...others] = this.faults.toSorted((a, b) => a.span.from - b.span.from);
    if (first) throw new ParseError(first.span, first.message, [...others, ...lesser]);
  }
}
