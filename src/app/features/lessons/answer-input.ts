import { snippetCompletion, type Completion, type CompletionSource } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { goalsOf, type Goal, type Problem } from '../../../kernel/terms/problem.js';
import { showWhere } from '../../../syntax/formula.js';
import { BINDER_NAMES, freshName } from '../../../syntax/names.js';
import { AGDA_INPUT, SEQUENCE_AT_END, withSymbols } from '../../../teaching/agda-input.js';
import { describe } from '../../ui/describe.js';

/** Turns a sequence such as `\and` into its symbol as it is typed. */
export const agdaInput = EditorState.transactionFilter.of((transaction) => {
  if (!transaction.isUserEvent('input.type')) return transaction;
  const { head } = transaction.newSelection.main;
  const line = transaction.newDoc.lineAt(head);
  // One character after a sequence may be the one that ends it.
  const typed = /(?<!\/)\\[^\s\\]+[\s\\]?$/.exec(line.text.slice(0, head - line.from))?.[0];
  const insert = typed && withSymbols(typed);
  if (!typed || insert === typed) return transaction;
  return [transaction, { changes: { from: head - typed.length, to: head, insert }, sequential: true }];
});

/** Tab goes from one hole of the template to the next. */
function boxTemplates({ faces, dims }: Goal): Completion[] {
  const bound = freshName(BINDER_NAMES, new Set(dims));
  const box = (sides: readonly string[]) =>
    `(${bound})[${sides.map((side, place) => `${side} -> \${${place + 2}:?}`).join(' | ')}] \${${sides.length + 2}:?}`;
  const sides = faces.map(({ where }) => showWhere(where, dims));
  return [
    snippetCompletion(`hcomp ${box(sides)}`, { label: 'hcomp', detail: 'the lid of a box' }),
    snippetCompletion(`fill 0 -> \${1:${dims.at(-1) ?? 1}} ${box(sides.slice(0, 2))}`, {
      label: 'fill',
      detail: 'the inside of a box',
    }),
  ];
}

const spokenName = (symbol: string): string => [...AGDA_INPUT].find(([, each]) => each === symbol)?.[0] ?? '';

export const completing =
  (problem: Problem): CompletionSource =>
  (context) => {
    const sequence = context.matchBefore(SEQUENCE_AT_END);
    if (sequence) {
      const options = [...AGDA_INPUT]
        .filter(([keys]) => keys.startsWith(sequence.text.slice(1)))
        .map(([keys, symbol]) => ({ label: `\\${keys}`, detail: symbol, apply: symbol }));
      return { from: sequence.from, options, filter: false };
    }
    const word = context.matchBefore(/[\p{L}\p{N}_'′⋆]*/u);
    // One letter is usually a whole name, and a list would then be in the way of Enter.
    if (!word || (word.text.length < 2 && !context.explicit)) return null;
    const goal = goalsOf(problem).at(-1);
    const cells = problem.items.filter((item) => item !== goal);
    if (!context.explicit && cells.some(({ name }) => name === word.text)) return null;
    const options = [
      ...cells.map((item) => ({ label: item.name, detail: describe(item) })),
      ...(goal ? boxTemplates(goal) : []),
    ].filter(({ label }) => label.startsWith(word.text) || spokenName(label).startsWith(word.text));
    return { from: word.from, options, filter: false };
  };
