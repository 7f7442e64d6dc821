import * as z from 'zod/mini';
import { createStore } from 'zustand/vanilla';
import { HELPS, type Help } from '../../teaching/help.js';
import { storage } from './documents.js';
import { getState } from './store.js';

const KEY = 'kanvas.lessons';

const draftSchema = z.object({
  text: z.string(),
  /** The answer that the document held. The draft is put aside while the document holds another. */
  over: z.string(),
  /** It has been checked, and `over` is the same answer as the document spells it. */
  isWritten: z.optional(z.boolean()),
});

export type AnswerDraft = z.infer<typeof draftSchema>;

const progressSchema = z.object({
  version: z.literal(1),
  open: z.optional(z.object({ id: z.string(), step: z.int() })),
  /** The Markdown of lessons that came by file or link. */
  own: z.record(z.string(), z.string()),
  /** The own lessons that were written here or opened from a file. */
  authored: z._default(z.record(z.string(), z.boolean()), {}),
  /** Text in the lesson editor that has not been saved, by the lesson that it started from. */
  manuscripts: z._default(z.record(z.string(), z.string()), {}),
  /** What each homework turns off. It is kept here so that it holds before any lesson has been read. */
  withheld: z._default(z.record(z.string(), z.array(z.enum(HELPS))), {}),
  /** The name for hand-ins. */
  student: z.optional(z.string()),
  /** The rest are filed by lesson and step. */
  done: z.record(z.string(), z.boolean()),
  documents: z.record(z.string(), z.string()),
  /** The last answer that was right. */
  answers: z._default(z.record(z.string(), z.string()), {}),
  drafts: z._default(z.record(z.string(), draftSchema), {}),
  /** What was used before the exercise was first proved. */
  help: z._default(z.record(z.string(), z.array(z.enum(HELPS))), {}),
});

export type LessonProgress = z.infer<typeof progressSchema>;

/** An exercise, and the document in which it is being worked. */
export interface ExerciseInHand {
  readonly key: string;
  readonly document: string;
  readonly source: string;
  readonly solution?: string;
}

export interface LessonState extends LessonProgress {
  /** Whether the lesson's tab is in front. It shows the list of lessons if none is open. */
  readonly isShown: boolean;
  readonly exercise?: ExerciseInHand;
  /** Whether the stage draws the answer that is being typed, in place of the document. */
  readonly isTrying?: boolean;
  /** The lesson that the editor started from. Nothing for a new one. */
  readonly editing?: string;
}

function stored(): LessonProgress | undefined {
  const text = storage.get(KEY);
  try {
    return text === undefined ? undefined : progressSchema.parse(JSON.parse(text));
  } catch {
    storage.set(`${KEY}.damaged`, text ?? '');
    return undefined;
  }
}

export const lessonStore = createStore<LessonState>(() => ({
  version: 1,
  own: {},
  authored: {},
  manuscripts: {},
  withheld: {},
  done: {},
  documents: {},
  answers: {},
  drafts: {},
  help: {},
  isShown: false,
}));

export const loadProgress = (): void => lessonStore.setState({ ...stored() });

/** Storage is full, so what it holds is older than what this tab has. */
let isStorageBehind = false;

/** Starts from what is saved, so that what another tab has added or removed meanwhile stays so. */
export function revise(change: (progress: LessonProgress) => Partial<LessonProgress>): void {
  const now = lessonStore.getState();
  const before = { ...((!isStorageBehind && stored()) || progressSchema.parse(now)), open: now.open };
  const progress = { ...before, ...change(before) };
  lessonStore.setState(progress);
  const text = JSON.stringify(progress);
  storage.set(KEY, text);
  isStorageBehind = storage.get(KEY) !== text;
}

/** Adds entries to the tables. */
export const record = (change: Partial<LessonProgress>): void =>
  revise((before) => ({
    ...change,
    own: { ...before.own, ...change.own },
    authored: { ...before.authored, ...change.authored },
    manuscripts: { ...before.manuscripts, ...change.manuscripts },
    withheld: { ...before.withheld, ...change.withheld },
    done: { ...before.done, ...change.done },
    documents: { ...before.documents, ...change.documents },
    answers: { ...before.answers, ...change.answers },
    drafts: { ...before.drafts, ...change.drafts },
    help: { ...before.help, ...change.help },
  }));

export const lessonIdIn = (key: string): string => key.slice(0, key.lastIndexOf('/'));

/** False in the document of a homework that turns this help off, whichever tab of the sidebar is in front. */
export function allows(kind: Help, { id }: { readonly id: string }): boolean {
  const { documents, withheld } = lessonStore.getState();
  return !Object.keys(documents).some((key) => documents[key] === id && withheld[lessonIdIn(key)]?.includes(kind));
}

/** Counts against each step that the open document belongs to, from whichever part of the page the help came. */
export function noteHelp(kind: Help): void {
  const { documents, done, help } = lessonStore.getState();
  for (const [key, id] of Object.entries(documents)) {
    const used = help[key] ?? [];
    if (id === getState().id && !done[key] && !used.includes(kind)) record({ help: { [key]: [...used, kind] } });
  }
}

export const exerciseIn = ({ exercise }: LessonState, document: string): ExerciseInHand | undefined =>
  exercise?.document === document ? exercise : undefined;

export const showLessons = (isShown = true): void => lessonStore.setState({ isShown });

export const isInLesson = ({ isShown, open }: LessonState): boolean => isShown && !!open;

export const keyOf = (id: string, step: number): string => `${id}/${step}`;
