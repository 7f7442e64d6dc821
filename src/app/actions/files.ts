import { looksLikeAgda } from '../../agda/parse/detect.js';
import { codeOfLiterate, isLiterate } from '../../agda/parse/literate.js';
import { decodeText } from '../../syntax/decode.js';
import { locate } from '../../syntax/diagnostic.js';
import { MAX_BYTES, tooLong } from '../../syntax/limits.js';
import { openText } from '../state/documents.js';
import { notify } from '../state/store.js';
import { offerAgda } from './paste.js';

export async function openFile(file: File): Promise<void> {
  try {
    const text = decodeText(new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer()));
    const excess = tooLong(text);
    if (text.includes('\0')) notify(`${file.name} is not a text file. Kanvas opens .cube and Agda files.`, true);
    else if (excess) notify(`${file.name}, line ${locate(text, excess.span.from).line}: ${excess.message}`, true);
    else if (isLiterate(file.name)) offerAgda(codeOfLiterate(text, file.name).replace(/ +$/gm, ''));
    else if (/\.(md|markdown)$/i.test(file.name)) (await import('../state/course.js')).openOwnLesson(text);
    else if (/\.agda$/i.test(file.name) || looksLikeAgda(text)) offerAgda(text);
    else openText(file.name.replace(/\.cube$/i, ''), text);
  } catch {
    notify(`${file.name} could not be read.`, true);
  }
}

export function listenForDrops(): void {
  // Capturing keeps the editor from pasting a dropped file into the open document.
  const onFiles = (type: 'dragover' | 'drop', open?: (file: File) => unknown) => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      for (const file of event.dataTransfer.files) open?.(file);
    };
    addEventListener(type, listener, { capture: true });
  };
  onFiles('dragover');
  onFiles('drop', openFile);
}
