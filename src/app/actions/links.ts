import { looksLikeAgda } from '../../agda/parse/detect.js';
import { readFragment } from '../persistence/share-link.js';
import { openText, storage } from '../state/documents.js';
import { select } from '../state/editing.js';
import { titleOf } from '../state/examples.js';
import { showLessons } from '../state/lesson-store.js';
import { stepToBookmark } from '../state/stepping.js';
import { getState, notify, setState } from '../state/store.js';
import { offerAgda } from './paste.js';

const course = () => import('../state/course.js');

const forgetLink = (): void => history.replaceState(null, '', location.pathname + location.search);

/** True if it opened a document. A lesson opens its own a moment later. */
export function openLink(): boolean {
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
  if (link.step) stepToBookmark(link.step);
  if (link.view) setState({ view: link.view });
  // With the link left in the address, a reload would go back to it and hide any edits made since.
  if (!storage.hasUnsaved) forgetLink();
  return true;
}
