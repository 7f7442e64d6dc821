import { looksLikeAgda } from '../../agda/parse/detect.js';
import { codeOfLiterate, isLiterate } from '../../agda/parse/literate.js';
import { decodeText } from '../../syntax/decode.js';
import { locate } from '../../syntax/diagnostic.js';
import { MAX_BYTES, tooLong } from '../../syntax/limits.js';
import { openText } from '../state/documents.js';
import { getState, notify } from '../state/store.js';
import { offerAgda } from './paste.js';

export async function openFile(file: File): Promise<void> {
  try {
    const text = decodeText(new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer()));
    const excess = tooLong(text);
    if (text.includes('\0')) notify(`${file.name} is not a text file. Kanvas opens .cube and Agda files.`, true);
    else if (excess) notify(`${file.name}, line ${locate(text, excess.span.from).line}: ${excess.message}`, true);
    else if (/^\s*\{\s*"/.test(text)) await (await import('../state/hand-ins.js')).addHandIns([file]);
    else if (isLiterate(file.name)) offerAgda(codeOfLiterate(text, file.name).replace(/ +$/gm, ''));
    else if (/\.(md|markdown)$/i.test(file.name)) (await import('../state/own-lessons.js')).openLessonFile(text);
    else if (/\.agda$/i.test(file.name) || looksLikeAgda(text)) offerAgda(text);
    else openText(file.name.replace(/\.cube$/i, ''), text);
  } catch {
    notify(`${file.name} could not be read.`, true);
  }
}

/** Where there is one hand-in, the rest are taken for hand-ins too, so that a damaged one gets its row. */
export async function openFiles(files: readonly File[], folders: readonly FileSystemEntry[] = []): Promise<void> {
  const isClass =
    folders.length > 0 || getState().dialog === 'marking' || files.some(({ name }) => /\.json$/i.test(name));
  if (isClass) return (await import('../state/hand-ins.js')).addHandIns(files, folders);
  for (const file of files) await openFile(file);
}

function openDropped({ items }: DataTransfer): void {
  // The browser empties the list once the event is over.
  const dropped = Array.from(items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  void openFiles(
    dropped.flatMap(({ entry, file }) => (file && !entry?.isDirectory ? file : [])),
    dropped.flatMap(({ entry }) => (entry?.isDirectory ? entry : [])),
  );
}

export function listenForDrops(): void {
  // Capturing keeps the editor from pasting a dropped file into the open document.
  const onFiles = (type: 'dragover' | 'drop', open?: (transfer: DataTransfer) => void) => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      open?.(event.dataTransfer);
    };
    addEventListener(type, listener, { capture: true });
  };
  onFiles('dragover');
  onFiles('drop', openDropped);
}
