import { notify } from '../state/store.js';

export function download(name: string, content: string | Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: 'text/plain;charset=utf-8' }) : content,
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

export function pickFiles(open: (files: File[]) => unknown, accept = '.cube,.agda,.lagda,.md,.json,text/plain'): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple: true,
  });
  input.onchange = () => open(Array.from(input.files ?? []));
  input.click();
}

/** The browser may refuse, as it does on a page that is not served securely. */
export async function toClipboard(text: string, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(confirmation);
  } catch {
    notify('The browser does not allow copying here. Select the text and copy it yourself.');
  }
}
