import { createStore } from 'zustand/vanilla';
import { decodeText } from '../../syntax/decode.js';
import { MAX_BYTES } from '../../syntax/limits.js';
import { isClutter, type HandedFile } from '../../teaching/class-marking.js';
import { MAX_HAND_IN_BYTES, readHandIn } from '../../teaching/hand-in.js';
import { isExercise } from '../../teaching/lesson.js';
import { lessonOf } from './course.js';
import { keepLesson } from './own-lessons.js';
import { setState } from './store.js';

interface Pile {
  readonly files: readonly HandedFile[];
  /** The id of the lesson to mark them against, if the lecturer has said. */
  readonly lesson?: string;
}

/** The files that wait to be marked. They are never stored. */
export const pile = createStore<Pile>(() => ({ files: [] }));

interface Found {
  readonly path: string;
  readonly open: () => Promise<File>;
}

async function filesUnder(entry: FileSystemEntry): Promise<Found[]> {
  if (isClutter(entry.name)) return [];
  const path = entry.fullPath.slice(1);
  if (!entry.isDirectory)
    return [{ path, open: () => new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)) }];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Found[] = [];
  try {
    // The browser lists a folder in batches.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
      if (batch.length === 0) return found;
      for (const each of batch) found.push(...(await filesUnder(each)));
    }
  } catch (cause) {
    return [...found, { path, open: () => Promise.reject(new Error(path, { cause })) }];
  }
}

async function read({ path, open }: Found): Promise<HandedFile> {
  try {
    const bytes = await (await open()).slice(0, MAX_HAND_IN_BYTES + 1).arrayBuffer();
    return { file: path, content: readHandIn(new Uint8Array(bytes)) };
  } catch {
    return { file: path, content: { name: '', fault: 'The browser could not read it.' } };
  }
}

/** A lesson counts only if it comes alone. One among the hand-ins may be a student's, with easier exercises. */
async function lessonIn([file, ...others]: readonly File[]): Promise<string | undefined> {
  if (!file || others.length > 0 || !/\.(md|markdown)$/i.test(file.name) || file.size > MAX_BYTES) return undefined;
  const markdown = decodeText(new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0))));
  return lessonOf(markdown).steps.some(isExercise) ? markdown : undefined;
}

/** Adds to the pile, and shows the marks. A file that is there already is not added again. */
export async function addHandIns(files: readonly File[], folders: readonly FileSystemEntry[] = []): Promise<void> {
  const markdown = folders.length ? undefined : await lessonIn(files);
  if (markdown !== undefined) return pile.setState({ lesson: keepLesson(markdown) });
  const loose = files.filter(({ name }) => !isClutter(name));
  const found = [
    ...loose.map((file) => ({ path: file.name, open: () => Promise.resolve(file) })),
    ...(await Promise.all(folders.map(filesUnder))).flat(),
  ];
  const handed = await Promise.all(found.map(read));
  pile.setState(({ files: before }) => ({
    files: [...new Map([...before, ...handed].map((each) => [JSON.stringify(each), each])).values()],
  }));
  setState({ dialog: 'marking' });
}
