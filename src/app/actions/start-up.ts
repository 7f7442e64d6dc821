import { followAgdaFile } from '../state/agda-file.js';
import { newDocument, onStorageChanged, reopen, storage, startSaving } from '../state/documents.js';
import { EXAMPLES, openExample } from '../state/examples.js';
import { checkLargeAnswers } from '../state/large-answers.js';
import { keyOf, lessonStore, loadProgress, showLessons } from '../state/lesson-store.js';
import { getState } from '../state/store.js';
import { solver } from '../state/workers.js';
import { listenForDrops } from './files.js';
import { openLink } from './links.js';
import { onPaste } from './paste.js';

const FIRST_EXAMPLE = 'The Eckmann-Hilton cube';

/** Decides what the page opens on, and listens for the other ways in which a document can arrive. */
export function startUp(): void {
  startSaving();
  loadProgress();
  const first = EXAMPLES.find(({ title }) => title === FIRST_EXAMPLE);
  if (followAgdaFile()) newDocument();
  else if (!openLink() && !reopen() && first) openExample(first);
  const { open, documents } = lessonStore.getState();
  if (open && documents[keyOf(open.id, open.step)] === getState().id) showLessons();
  solver.warmUp();
  checkLargeAnswers();

  addEventListener('hashchange', () => followAgdaFile() || openLink());
  addEventListener('paste', onPaste, { capture: true });
  addEventListener('storage', ({ key }) => onStorageChanged(key));
  addEventListener('beforeunload', (event) => {
    if (storage.hasUnsaved && getState().past.length) event.preventDefault();
  });
  listenForDrops();
}
