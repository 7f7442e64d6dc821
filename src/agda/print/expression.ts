import { group, indent, line, type Layout } from '../../syntax/layout.js';

/**
 * How tightly an expression binds, loosest first. A mixfix such as `p ∙∙ q ∙∙ r` needs brackets beside any operator, for Agda
 * can read `a ∙∙ b ∙∙ c ≡ d ∙∙ e ∙∙ f` with the `≡` between the outer two `∙∙`.
 */
const BINDINGS = ['lambda', 'mixfix', 'operator', 'application', 'atom'] as const;

export interface PrintedTerm {
  readonly layout: Layout;
  readonly binding: (typeof BINDINGS)[number];
}

export const atom = (layout: Layout): PrintedTerm => ({ layout, binding: 'atom' });

/** The expression, bracketed unless it binds at least as tightly as its place needs. */
export const within = (needed: PrintedTerm['binding'], { layout, binding }: PrintedTerm): Layout =>
  BINDINGS.indexOf(binding) < BINDINGS.indexOf(needed) ? ['(', layout, ')'] : layout;

export function application(head: PrintedTerm, args: readonly PrintedTerm[]): PrintedTerm {
  if (args.length === 0) return head;
  const rest = args.map((arg) => [line, within('atom', arg)]);
  return { layout: group(within('application', head), indent(rest)), binding: 'application' };
}

export const lambda = (binders: readonly string[], body: Layout): PrintedTerm => ({
  layout: group(`λ ${binders.join(' ')} →`, indent(line, body)),
  binding: 'lambda',
});

export const WORD = /[^\s(){};]+/g;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];
