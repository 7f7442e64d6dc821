import * as z from 'zod/mini';
import { createStore } from 'zustand/vanilla';
import { storage } from './documents.js';

const KEY = 'kanvas.lessons';

const progressSchema = z.object({
  version: z.literal(1),
  open: z.optional(z.object({ id: z.string(), step: z.int() })),
  /** The Markdown of lessons that came by file or link. */
  own: z.record(z.string(), z.string()),
  /** Both are filed by lesson and step. */
  done: z.record(z.string(), z.boolean()),
  documents: z.record(z.string(), z.string()),
});

export type LessonProgress = z.infer<typeof progressSchema>;

export interface LessonState extends LessonProgress {
  /** Whether the lesson's tab is in front. It shows the list of lessons if none is open. */
  readonly isShown: boolean;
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
  isShown: false,
}));

export const loadProgress = (): void => lessonStore.setState({ ...stored() });

/** What another tab has saved meanwhile is kept. */
export function record(change: Partial<LessonProgress>): void {
  const [saved, now] = [stored(), lessonStore.getState()];
  const progress: LessonProgress = {
    version: 1,
    open: 'open' in change ? change.open : now.open,
    own: { ...now.own, ...saved?.own, ...change.own },
    done: { ...now.done, ...saved?.done, ...change.done },
    documents: { ...now.documents, ...saved?.documents, ...change.documents },
  };
  lessonStore.setState(progress);
  storage.set(KEY, JSON.stringify(progress));
}

export const showLessons = (isShown = true): void => lessonStore.setState({ isShown });

export const isInLesson = ({ isShown, open }: LessonState): boolean => isShown && !!open;

export const keyOf = (id: string, step: number): string => `${id}/${step}`;
