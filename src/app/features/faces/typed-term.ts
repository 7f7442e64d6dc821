import type { FaceSite } from '../../../interactive/face-site.js';
import { orientations } from '../../../interactive/what-fits.js';
import type { Clause } from '../../../kernel/interval/clause.js';
import { showTerm } from '../../../syntax/cube/print.js';
import { syntaxFault } from '../../../syntax/cube/read-term.js';
import { tokenize } from '../../../syntax/cube/tokens.js';
import { tryReading } from '../../state/editing.js';
import { withFaces } from '../../state/sketching.js';
import type { State } from '../../state/store.js';

export const squeezed = (text: string): string =>
  text.replaceAll(' ', '').replaceAll('/\\', '∧').replaceAll('\\/', '∨').replaceAll('*', '∙');

/** What typed text would put on a face. A bare `α`, `f(p)` or `p ∙ q` is taken to run along the face's dimensions. */
export function typedTerm(
  { document, selected }: State,
  site: FaceSite,
  where: Clause,
  typed: string,
): { text: string } | { fault: string } {
  const faultOf = (text: string) =>
    syntaxFault(text, document.problem) ??
    tryReading(withFaces(document.source, selected, [where], text)).error?.message;
  const fault = faultOf(typed);
  if (!fault) return { text: typed };
  const head = site.inScope.find(({ name }) => name === typed);
  const [plain] = head ? orientations(head, site.names.length, site.search.theory) : [];
  const dims = `(${site.names.join(', ')})`;
  const guesses = plain ? [showTerm(plain, site.names)] : [typed + dims, `(${typed})${dims}`];
  const text = guesses.find((guess) => !faultOf(guess));
  return text ? { text } : { fault };
}

const MAX_COMPLETIONS = 6;

/** The typed text with its last word finished in each way that is declared. */
export function completions({ inScope, families }: FaceSite, typed: string): string[] {
  const last = tokenize(typed).at(-1);
  if (last?.kind !== 'name' || last.to < typed.length) return [];
  const names = [...inScope, ...families]
    .map(({ name }) => name)
    .filter((name) => name !== last.text && name.startsWith(last.text));
  return names.slice(0, MAX_COMPLETIONS).map((name) => typed.slice(0, last.from) + name);
}
