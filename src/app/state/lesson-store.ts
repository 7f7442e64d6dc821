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

/** What another tab has saved meanwhile is kept. */
export function record(change: Partial<LessonProgress>): void {
  const now = lessonStore.getState();
  const saved = isStorageBehind ? undefined : stored();
  const progress: LessonProgress = {
    version: 1,
    open: 'open' in change ? change.open : now.open,
    own: { ...now.own, ...saved?.own, ...change.own },
    done: { ...now.done, ...saved?.done, ...change.done },
    documents: { ...now.documents, ...saved?.documents, ...change.documents },
    answers: { ...now.answers, ...saved?.answers, ...change.answers },
    drafts: { ...now.drafts, ...saved?.drafts, ...change.drafts },
    help: { ...now.help, ...saved?.help, ...change.help },
  };
  lessonStore.setState(progress);
  const text = JSON.stringify(progress);
  storage.set(KEY, text);
  isStorageBehind = storage.get(KEY) !== text;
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
