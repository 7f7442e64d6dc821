import { createStore } from 'zustand/vanilla';
import { HOLES_PATH, SECRET_PREFIX, WRITE_PATH } from '../../engine/agda/hole-list.js';
import type { HoleList, HolesRequest, ListedHole, WriteReply, WriteRequest } from '../../engine/agda/hole-list.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import { readDocument } from '../../syntax/cube/document.js';
import { definitionLayout, showTerm } from '../../syntax/cube/print.js';
import { render } from '../../syntax/layout.js';
import { goalNumber, resultsOf } from './answers.js';
import { openSaved, openText, tabMemory } from './documents.js';
import { helpersOf } from './exports.js';
import { isWrittenInBoxes } from './for-hole.js';
import { getState, notify } from './store.js';

const MS_BEFORE_TRYING_AGAIN = 2000;
const OPEN_HOLE = 'kanvas.hole';

/** The Agda file that the command follows, if the command opened this page. */
interface AgdaFileState {
  readonly secret?: string;
  readonly list?: HoleList;
  /** Why the command does not answer. */
  readonly lostContact?: string;
  /** Whether the tab of holes is in front. */
  readonly isShown: boolean;
  /** The hole that was opened last, as it was then, and the document that it became. */
  readonly open?: { readonly hole: ListedHole; readonly documentId: string };
  readonly isWriting?: boolean;
  /** What came of the last "Write to file" for the open hole. */
  readonly written?: WriteReply;
}

export const agdaFileStore = createStore<AgdaFileState>(() => ({ isShown: false }));

export const showHoles = (isShown: boolean): void => agdaFileStore.setState({ isShown });

/** Work by hand changes a hole's document, so the text alone would not find it again. It is kept for a reload too. */
const memoryKey = ({ source }: ListedHole): string => `${OPEN_HOLE} ${source}`;

export function openListedHole(hole: ListedHole): void {
  if (hole.source === undefined) return;
  if (!openSaved(tabMemory.get(memoryKey(hole)) ?? ''))
    openText(`${hole.name} in ${agdaFileStore.getState().list?.fileName}`, hole.source);
  tabMemory.set(memoryKey(hole), getState().id);
  tabMemory.set(OPEN_HOLE, hole.key);
  agdaFileStore.setState({ open: { hole, documentId: getState().id }, written: undefined });
}

function onList(list: HoleList): void {
  const { open, isWriting, written } = agdaFileStore.getState();
  agdaFileStore.setState({ list, lostContact: undefined });
  if (!open) {
    const wanted =
      list.holes.find(({ key, reason }) => key === tabMemory.get(OPEN_HOLE) && !reason) ??
      list.holes.find(({ reason }) => !reason);
    if (wanted) openListedHole(wanted);
  } else if (open.documentId === getState().id && !isWriting && !(written && 'isCheckedByAgda' in written)) {
    const same = list.holes.find(({ key }) => key === open.hole.key);
    if (same?.source === undefined || same.source === open.hole.source) return;
    openListedHole(same);
    notify(
      `The goal of ${same.name} has changed in the file. Your work on the earlier goal is under File ▸ Documents.`,
    );
  }
}

async function post<Reply>(path: string, request: HolesRequest | WriteRequest): Promise<Reply> {
  const headers = { Authorization: `Bearer ${agdaFileStore.getState().secret}` };
  const response = await fetch(path, { method: 'POST', headers, body: JSON.stringify(request) }).catch(() => undefined);
  if (!response) throw new Error('The kanvas command has stopped. Run it again, and open the address that it prints.');
  if (!response.ok)
    throw new Error('This address is from an earlier run of kanvas. Open the one that it printed last.');
  return (await response.json()) as Reply;
}

/** Starts to follow the file, if the address has the command's secret. */
export function followAgdaFile(): boolean {
  if (!location.hash.startsWith(SECRET_PREFIX)) return false;
  const secret = location.hash.slice(SECRET_PREFIX.length);
  if (secret === agdaFileStore.getState().secret) return true;
  agdaFileStore.setState({ secret, isShown: true }, true);
  const follow = async () => {
    while (agdaFileStore.getState().secret === secret) {
      try {
        const list = await post<HoleList>(HOLES_PATH, { after: agdaFileStore.getState().list?.revision ?? -1 });
        if (agdaFileStore.getState().secret === secret) onList(list);
      } catch (error) {
        if (agdaFileStore.getState().secret === secret)
          agdaFileStore.setState({ lostContact: (error as Error).message });
        await new Promise((resolve) => setTimeout(resolve, MS_BEFORE_TRYING_AGAIN));
      }
    }
  };
  void follow();
  return true;
}

/** Sends the selected goal's proof to the open hole. The command checks it against the hole's own goal. */
export async function writeToFile(): Promise<void> {
  const { open } = agdaFileStore.getState();
  const state = getState();
  const goal = goalsOf(resultsOf(state).answered.problem)[goalNumber(state.document, state.selected)];
  if (open?.hole.source === undefined || !goal?.proof) return;
  const { key, source } = open.hole;
  const boxes = isWrittenInBoxes(state);
  const { problem } = readDocument(source);
  const defs = helpersOf(problem, goal.proof).map((helper) => render(definitionLayout(helper)));
  const term = showTerm(
    goal.proof,
    goal.dims.map((name, place) => goalsOf(problem)[0]?.dims[place] ?? name),
  );
  agdaFileStore.setState({ isWriting: true, written: undefined });
  const written = await post<WriteReply>(WRITE_PATH, { key, source, defs, term, boxes }).catch((error: Error) => ({
    refusal: error.message,
  }));
  const isStillOpen = agdaFileStore.getState().open === open;
  agdaFileStore.setState({ isWriting: false, written: isStillOpen ? written : undefined });
  if (!isStillOpen)
    notify(
      'refusal' in written ? written.refusal : `The answer for ${open.hole.name} is in the file.`,
      'refusal' in written,
    );
}
