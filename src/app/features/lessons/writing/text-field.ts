const linesIn = (text: string): number => text.split('\n').length;

function startOfLine(text: string, line: number): number {
  const before = text.split('\n').slice(0, line - 1);
  return Math.min(text.length, before.join('').length + before.length);
}

export const lineOfCursor = ({ value, selectionStart }: HTMLTextAreaElement): number =>
  linesIn(value.slice(0, selectionStart));

export function goToLine(field: HTMLTextAreaElement, line: number): void {
  const offset = startOfLine(field.value, line);
  // A browser scrolls to the cursor only as the field takes the focus.
  field.blur();
  field.setSelectionRange(offset, offset);
  field.focus();
}

/** Puts blocks of Markdown before a line, set apart by blank lines. Gives the line on which they start. */
export function insertBefore(field: HTMLTextAreaElement, line: number, blocks: string): number {
  const offset = startOfLine(field.value, line);
  const before = field.value.slice(0, offset);
  const gap = !before || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n';
  const text = gap + blocks + (offset < field.value.length ? '\n' : '');
  field.focus();
  field.setSelectionRange(offset, offset);
  // It is deprecated, but nothing else enters the field's own undo history.
  document.execCommand('insertText', false, text);
  return linesIn(before + gap);
}
