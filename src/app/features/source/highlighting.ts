import { RangeSetBuilder, StateEffect, StateField, type EditorState } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Inks } from '../../../figure/inks.js';
import { tokenize, type Token } from '../../../syntax/cube/tokens.js';
import type { Span } from '../../../syntax/diagnostic.js';

export const setInks = StateEffect.define<Inks>();
export const setLit = StateEffect.define<Span | undefined>();

function markFor({ kind, text }: Token, inks: Inks): Decoration | undefined {
  const colour = kind === 'name' ? inks.get(text)?.colour : undefined;
  if (colour) return Decoration.mark({ class: 'cell-name', attributes: { style: `text-decoration-color: ${colour}` } });
  if (text === '0' || text === '1') return Decoration.mark({ class: 'endpoint' });
  return kind === 'name' || kind === 'stray' ? undefined : Decoration.mark({ class: `token-${kind}` });
}

const inksField = StateField.define<Inks>({
  create: () => new Map(),
  update: (inks, { effects }) => effects.find((effect) => effect.is(setInks))?.value ?? inks,
});

export const inksShown = (state: EditorState): Inks => state.field(inksField);

/** No token spans a line, so only the lines in view need reading. */
const tokens = EditorView.decorations.of(({ state, visibleRanges }) => {
  const builder = new RangeSetBuilder<Decoration>();
  const start = state.doc.lineAt(visibleRanges[0]?.from ?? 0).from;
  const end = state.doc.lineAt(visibleRanges.at(-1)?.to ?? 0).to;
  for (const token of tokenize(state.sliceDoc(start, end))) {
    const mark = markFor(token, state.field(inksField));
    if (mark) builder.add(start + token.from, start + token.to, mark);
  }
  return builder.finish();
});

const litField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lit, { effects, changes }) {
    const effect = effects.find((each) => each.is(setLit));
    if (!effect) return lit.map(changes);
    const span = effect.value;
    return span ? Decoration.set(Decoration.mark({ class: 'lit' }).range(span.from, span.to)) : Decoration.none;
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

export const highlighting = [inksField, tokens, litField];
