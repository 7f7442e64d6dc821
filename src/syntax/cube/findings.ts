import type { Clash } from '../../kernel/check/check.js';
import { fixedBy, type Clause } from '../../kernel/interval/clause.js';
import { THEORIES, type Theory } from '../../kernel/interval/theory.js';
import { typeOf } from '../../kernel/terms/level.js';
import type { Face } from '../../kernel/terms/term.js';
import type { Diagnostic, Span } from '../diagnostic.js';
import { showWhere, type DimNames } from '../formula.js';
import { THEORY_NAMES } from '../theory-names.js';
import { showBriefly } from './print.js';
import type { Recovery } from './recovery.js';

/** A face together with where it was written. A base and a proof count as faces when they are compared with one. */
export interface WrittenFace extends Face {
  readonly span: Span;
  readonly role?: 'the base' | 'the proof';
}

const MAX_FINDINGS = 100;

/** Faults that leave the text with a meaning, so that it can still be drawn. */
export class Findings {
  private readonly found = new Map<string, Diagnostic>();

  constructor(
    private readonly theory: Theory,
    private readonly recovery: Recovery,
  ) {}

  get all(): Diagnostic[] {
    return [...this.found.values()].sort((a, b) => a.span.from - b.span.from);
  }

  add(span: Span, message: string): void {
    if (!this.recovery.isUnsure) this.keep(span, message);
  }

  private keep({ from, to }: Span, message: string): void {
    if (this.found.size < MAX_FINDINGS) this.found.set(`${from} ${message}`, { span: { from, to }, message });
  }

  requireTheory(span: Span, needed: Theory, feature: string, advice = ''): void {
    if (THEORIES.indexOf(needed) <= THEORIES.indexOf(this.theory)) return;
    const [has, needs] = [THEORY_NAMES[this.theory], THEORY_NAMES[needed]];
    this.keep(span, `The ${has} theory has no ${feature}. That needs the ${needs} theory.${advice}`);
  }

  addClash(clash: Clash<WrittenFace>, names: DimNames): void {
    // Terms of two types have been reported as that.
    if (typeOf(clash.terms[0]) === typeOf(clash.terms[1])) this.add(clash.second.span, describeClash(clash, names));
  }
}

export function describeClash(
  { first, second, edge, terms }: Clash<Omit<WrittenFace, 'span'>>,
  names: DimNames,
): string {
  const title = (face: typeof first): string => face.role ?? `the face ${showWhere(face.where, names)}`;
  const place = (where: Clause): string => (fixedBy(where) ? ` at ${showWhere(where, names)}` : '');
  const [a, b] = terms.map((term) => showBriefly(term, names));
  return `Clash${place(edge)}: ${title(first)} gives ${a}, but ${title(second)} gives ${b}.`;
}
