import { readDocument } from '../../syntax/cube/document.js';
import { documentIdIn, DocumentStorage, type Saved } from '../persistence/document-storage.js';
import { setSource, tryReading } from './editing.js';
import { stop } from './running.js';
import { FRESH_VIEW, getState, notify, setPreferences, setState, store, type State } from './store.js';

export const storage = new DocumentStorage(() => localStorage);

/** Each tab remembers which document it has open. */
export const tabMemory = new DocumentStorage(() => sessionStorage);
const OPEN_DOCUMENT = 'kanvas.open';

const STORAGE_WARNING =
  'This browser’s storage is full or blocked, so your work will be lost when the page closes. Use File ▸ Download to keep it.';

/** The text of the open document when this tab last read or wrote it. */
let lastSeen: string | undefined;
let isFollowing = false;
let hasWarned = false;
let isMeantToStore = true;

/** An embedded page shares its storage with the visitor's own workbench, and must leave no trace there. */
export function leaveStorageAlone(): void {
  isMeantToStore = false;
  storage.detach();
  tabMemory.detach();
}

const newId = (): string => Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join('');

const refreshList = (): void =>
  setState({ documents: storage.list().map(({ id, name, savedAt }) => ({ id, name, savedAt })) });

function unusedName(wanted: string): string {
  const taken = new Set(storage.list().map(({ name }) => name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}

/** Changes the state to match storage, without that counting as something to save. */
function follow(change: () => void): void {
  isFollowing = true;
  try {
    change();
  } finally {
    isFollowing = false;
  }
}

function save(): void {
  const stored = storage.read(getState().id);
  if (stored && stored.source !== lastSeen && stored.source !== getState().source) {
    // Another tab wrote first and this one has not heard yet. Both texts are kept.
    follow(() => setState({ id: newId(), name: unusedName(getState().name) }));
    notify(`Another tab changed this document, so your version is now "${getState().name}".`, true);
  }
  const { id, name, source, selected, answers, documents } = getState();
  const isStored = storage.write(id, { name, source, selected, answers, savedAt: Date.now() });
  lastSeen = source;
  tabMemory.set(OPEN_DOCUMENT, id);
  if (isMeantToStore && !isStored && !hasWarned) notify(STORAGE_WARNING, true);
  hasWarned = !isStored;
  if (!documents.some((listed) => listed.id === id && listed.name === name)) refreshList();
}

function show(id: string, { name, source, selected, answers }: Saved): void {
  stop();
  const { document = readDocument(''), error } = tryReading(source);
  const { items } = document.problem;
  const firstGoal = items.findIndex((item) => item.kind === 'goal');
  const item = selected !== undefined && items[selected] ? selected : firstGoal >= 0 ? firstGoal : items.length - 1;
  lastSeen = source;
  const fresh = {
    past: [],
    future: [],
    face: undefined,
    hover: undefined,
    renaming: undefined,
    stepping: undefined,
    isInPlayground: false,
    view: FRESH_VIEW,
  };
  follow(() => setState({ ...fresh, id, name, source, document, error, answers, selected: item, reveal: error?.span }));
  if (error) setPreferences({ tab: 'source' });
  save();
}

export function openSaved(id: string): boolean {
  const saved = storage.read(id);
  if (saved) show(id, saved);
  return saved !== undefined;
}

/** Opens text as a document of its own, unless there is one with just that text already. Nothing is overwritten. */
export function openText(name: string, text: string): void {
  const source = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const same = storage.list().find((saved) => saved.source === source);
  show(same?.id ?? newId(), same ?? { name: unusedName(name), source, answers: {}, savedAt: 0 });
}

/** Opens text as a new document, even if another has the same text. */
export const openAfresh = (name: string, source: string): void =>
  show(newId(), { name: unusedName(name), source, answers: {}, savedAt: 0 });

export const newDocument = (): void => openText('Untitled', '');

/** What this tab had open, or else the latest of any tab. */
export const reopen = (): boolean =>
  openSaved(tabMemory.get(OPEN_DOCUMENT) ?? '') || openSaved(storage.list()[0]?.id ?? '');

export function deleteDocument(id: string): void {
  if (id === getState().id) stop();
  storage.remove(id);
  if (id === getState().id && !reopen()) newDocument();
  refreshList();
}

/** Another tab's edit arrives as a step that can be undone. */
export function onStorageChanged(key: string | null): void {
  const id = documentIdIn(key);
  if (key !== null && id === undefined) return;
  const saved = id === getState().id ? storage.read(id) : undefined;
  if (saved) {
    lastSeen = saved.source;
    follow(() => {
      setSource(saved.source);
      setState(({ answers }) => ({ name: saved.name, answers: { ...answers, ...saved.answers } }));
    });
  }
  refreshList();
}

const SAVED_FIELDS = ['source', 'name', 'selected', 'answers'] satisfies (keyof State)[];

export function startSaving(): () => void {
  const preferences = storage.readPreferences();
  if (preferences) setState({ preferences });
  if (storage.setAsideDamaged()) {
    notify('A saved document was damaged. It has been kept aside: you can download it under File ▸ Documents.', true);
  }
  return store.subscribe((state, previous) => {
    if (state.preferences !== previous.preferences) storage.writePreferences(state.preferences);
    if (!isFollowing && SAVED_FIELDS.some((field) => state[field] !== previous[field])) save();
  });
}
