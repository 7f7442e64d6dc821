import { looksLikeAgda } from '../../agda/parse/detect.js';
import { codeOfLiterate, isLiterate } from '../../agda/parse/literate.js';
import { decodeText } from '../../syntax/decode.js';
import { locate } from '../../syntax/diagnostic.js';
import { MAX_BYTES, tooLong } from '../../syntax/limits.js';
import { keyOf, lessonStore, showLessons } from '../state/lesson-store.js';
import { followAgdaFile } from '../state/agda-file.js';
import { newDocument, onStorageChanged, openText, reopen, storage, startSaving } from '../state/documents.js';
import { select } from '../state/editing.js';
import { EXAMPLES, openExample, titleOf } from '../state/examples.js';
import { readFragment } from '../persistence/share-link.js';
import { startStepping } from '../state/stepping.js';
import { getState, notify, setState } from '../state/store.js';
import { solver } from '../state/workers.js';

const FIRST_EXAMPLE = 'The Eckmann-Hilton cube';

// A text field turns every line end into one character, and faults are shown by their offsets.
const offerAgda = (text: string): void => setState({ dialog: 'agda', agda: text.replace(/\r\n?/g, '\n') });

/** Agda that is pasted anywhere is offered as goals, unless it lands in a comment of the source. */
function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const line = getSelection()?.anchorNode?.parentElement?.closest('.cm-line')?.textContent;
  if (getState().dialog || line?.includes('--') || !looksLikeAgda(text)) return;
  event.preventDefault();
  event.stopPropagation();
  offerAgda(text);
}

const course = () => import('../state/course.js');

const forgetLink = (): void => history.replaceState(null, '', location.pathname + location.search);

/** True if it opened a document. A lesson opens its own a moment later. */
function openLink(): boolean {
  const [, lesson, step = '1'] = /^#lesson=([\w-]+)(?:\/(\d{1,4}))?/.exec(location.hash) ?? [];
  if (lesson)
    void course()
      .then(({ openLesson }) => openLesson(lesson, Number(step) - 1))
      .then(forgetLink);
  const link = readFragment(location.hash);
  if (!link) return false;
  if ('error' in link) {
    notify(link.error, true);
    return false;
  }
  if (link.lesson) {
    const { markdown, step: number } = link.lesson;
    void course()
      .then(({ openOwnLesson }) => openOwnLesson(markdown, number))
      .then(forgetLink);
    return false;
  }
  if (looksLikeAgda(link.source)) {
    offerAgda(link.source);
    forgetLink();
    return false;
  }
  showLessons(false);
  openText(link.name ?? titleOf(link.source) ?? 'From a link', link.source);
  if (link.selected !== undefined && getState().document.problem.items[link.selected]) select(link.selected);
  // Only proofs are taken from a link, for they are checked before they are shown.
  const proofs = Object.entries(link.answers ?? {}).filter(([, report]) => report.status === 'solved');
  setState(({ answers }) => ({ answers: { ...answers, ...Object.fromEntries(proofs) } }));
  // A link carries no steps, but the search is deterministic and takes the same ones again.
  if (link.step) startStepping(link.step);
  if (link.view) setState({ view: link.view });
  // With the link left in the address, a reload would go back to it and hide any edits made since.
  if (!storage.hasUnsaved) forgetLink();
  return true;
}

export async function openFile(file: File): Promise<void> {
  try {
    const text = decodeText(new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer()));
    const excess = tooLong(text);
    if (text.includes('\0')) notify(`${file.name} is not a text file. Kanvas opens .cube and Agda files.`, true);
    else if (excess) notify(`${file.name}, line ${locate(text, excess.span.from).line}: ${excess.message}`, true);
    else if (isLiterate(file.name)) offerAgda(codeOfLiterate(text, file.name).replace(/ +$/gm, ''));
    else if (/\.(md|markdown)$/i.test(file.name)) (await course()).openOwnLesson(text);
    else if (/\.agda$/i.test(file.name) || looksLikeAgda(text)) offerAgda(text);
    else openText(file.name.replace(/\.cube$/i, ''), text);
  } catch {
    notify(`${file.name} could not be read.`, true);
  }
}

/** Decides what the page opens on, and listens for the other ways in which a document can arrive. */
export function startUp(): void {
  startSaving();
  const first = EXAMPLES.find(({ title }) => title === FIRST_EXAMPLE);
  if (followAgdaFile()) newDocument();
  else if (!openLink() && !reopen() && first) openExample(first);
  const { open, documents } = lessonStore.getState();
  if (open && documents[keyOf(open.id, open.step)] === getState().id) showLessons();
  solver.warmUp();

  addEventListener('hashchange', () => followAgdaFile() || openLink());
  addEventListener('paste', onPaste, { capture: true });
  addEventListener('storage', ({ key }) => onStorageChanged(key));
  addEventListener('beforeunload', (event) => {
    if (storage.hasUnsaved && getState().past.length) event.preventDefault();
  });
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
