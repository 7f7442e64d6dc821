import * as z from 'zod/mini';
import type { GoalReport } from '../../engine/report.js';
import { METHODS } from '../../solver/core/method-names.js';
import { preferencesSchema, type Preferences } from './preferences.js';

const attempted = { name: z.string(), ms: z.number() };

const reportSchema = z.union([
  z.object({
    ...attempted,
    status: z.literal('solved'),
    method: z.enum([...METHODS, 'given', 'sketch']),
    defs: z.readonly(z.array(z.string())),
    term: z.string(),
    agda: z.string(),
  }),
  z.object({ ...attempted, status: z.enum(['impossible', 'unknown']), reason: z.string() }),
]);

export const answersSchema = z.catch(z.record(z.string(), reportSchema), {});

const VERSION = 1;

/** The text is the user's work. The rest can be made again, so a fault there does not cost the document. */
const savedSchema = z.object({
  version: z.literal(VERSION),
  source: z.string(),
  name: z.catch(z.string(), 'Untitled'),
  savedAt: z.catch(z.number(), 0),
  selected: z.catch(z.optional(z.int()), undefined),
  answers: answersSchema,
});

export interface Saved {
  readonly name: string;
  readonly source: string;
  readonly savedAt: number;
  readonly selected?: number;
  readonly answers: Readonly<Record<string, GoalReport>>;
}

const DOCUMENT = 'kanvas.document.';
const DAMAGED = 'kanvas.damaged.';
const PREFERENCES = 'kanvas.preferences';

export const documentIdIn = (key: string | null): string | undefined =>
  key?.startsWith(DOCUMENT) ? key.slice(DOCUMENT.length) : undefined;

function parseJson(text: string | null | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** Documents in browser storage, one key each so that tabs working on different ones never write to the same key. */
export class DocumentStorage {
  /** What could not be stored. It lasts as long as the page, so that switching documents loses nothing. */
  private readonly unsaved = new Map<string, Saved>();

  private isDetached = false;

  /** `storage` is a function because even naming it throws where storage is blocked. */
  constructor(private readonly storage: () => Storage) {}

  /** From now on storage is neither read nor written, and documents last as long as the page. */
  detach(): void {
    this.isDetached = true;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  read(id: string): Saved | undefined {
    return this.unsaved.get(id) ?? savedSchema.safeParse(parseJson(this.get(DOCUMENT + id))).data;
  }

  /** False if it could only be kept in memory. */
  write(id: string, saved: Saved): boolean {
    const isStored = this.set(DOCUMENT + id, JSON.stringify({ version: VERSION, ...saved }));
    if (isStored) this.unsaved.delete(id);
    else this.unsaved.set(id, saved);
    return isStored;
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    this.attempt((storage) => storage.removeItem(DOCUMENT + id));
  }

  /** Most recently saved first. */
  list(): (Saved & { id: string })[] {
    const ids = new Set([...this.keys().flatMap((key) => documentIdIn(key) ?? []), ...this.unsaved.keys()]);
    const found = [...ids].flatMap((id) => {
      const saved = this.read(id);
      return saved ? { ...saved, id } : [];
    });
    return found.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Moves what cannot be read out of the way and counts it. What a later version wrote stays where it is. */
  setAsideDamaged(): number {
    return this.keys().filter((key) => {
      const [id, text] = [documentIdIn(key), this.get(key) ?? ''];
      if (id === undefined || this.read(id)) return false;
      if (z.object({ version: z.number().check(z.gt(VERSION)) }).safeParse(parseJson(text)).success) return false;
      if (this.set(DAMAGED + id, text)) this.remove(id);
      return true;
    }).length;
  }

  damaged(): string[] {
    return this.keys().flatMap((key) => (key.startsWith(DAMAGED) ? (this.get(key) ?? []) : []));
  }

  readPreferences(): Preferences | undefined {
    return preferencesSchema.safeParse(parseJson(this.get(PREFERENCES))).data;
  }

  writePreferences(preferences: Preferences): void {
    this.set(PREFERENCES, JSON.stringify({ version: VERSION, ...preferences }));
  }

  get(key: string): string | undefined {
    return this.attempt((storage) => storage.getItem(key)) ?? undefined;
  }

  set(key: string, value: string): boolean {
    return this.attempt((storage) => (storage.setItem(key, value), true)) ?? false;
  }

  private keys(): string[] {
    return this.attempt((storage) => Array.from({ length: storage.length }, (_, n) => storage.key(n) ?? '')) ?? [];
  }

  private attempt<T>(action: (storage: Storage) => T): T | undefined {
    if (this.isDetached) return undefined;
    try {
      return action(this.storage());
    } catch {
      return undefined;
    }
  }
}
