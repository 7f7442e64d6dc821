import type { Library } from '../text/evaluate.js';

/** What it takes to put an answer back into the Agda hole that its goal came from. It is kept in comments. */
export interface HoleNotes {
  readonly library: Library;
  /** The names of the leading dimensions, which are bound outside the hole. */
  readonly bound: readonly string[];
  /** The arguments that the answer has to take before its dimensions. */
  readonly binds: readonly string[];
  /** After how many dimensions the answer needs `inS`. */
  readonly extensionAt?: number;
  /** Path notation to which the file gives a meaning of its own. */
  readonly redefined: readonly string[];
  /** For each cell that is not simply a path of that name: how to write it, or nothing if it cannot be named. */
  readonly spellings: ReadonlyMap<string, string | undefined>;
}

export function writeNotes({ library, bound, binds, extensionAt, redefined, spellings }: HoleNotes): string[] {
  const entries: [string, readonly string[]][] = [
    ['library', [library]],
    ['bound', bound],
    ['takes', binds],
    ['inS after', extensionAt === undefined ? [] : [`${extensionAt}`]],
    ['redefines', redefined],
    ['hidden', [...spellings].flatMap(([name, text]) => (text ? [] : name))],
    ...[...spellings].map(([name, text]): [string, string[]] => [`writes ${name}`, text ? [text] : []]),
  ];
  return entries.flatMap(([key, words]) => (words.length ? `-- agda ${key}: ${words.join(' ')}` : []));
}

export function readNotes(source: string): HoleNotes | undefined {
  const entries = new Map(
    Array.from(source.matchAll(/^-- agda ([^:\n]+): *(.*\S)/gm), ({ 1: key = '', 2: text = '' }) => [key, text]),
  );
  if (!entries.has('library')) return undefined;
  const words = (key: string) => entries.get(key)?.split(/\s+/) ?? [];
  const written = [...entries].flatMap(([key, text]) =>
    key.startsWith('writes ') ? [[key.slice('writes '.length), text] as const] : [],
  );
  return {
    library: entries.get('library') === '1lab' ? '1lab' : 'cubical',
    bound: words('bound'),
    binds: words('takes'),
    extensionAt: words('inS after').map(Number)[0],
    redefined: words('redefines'),
    spellings: new Map([...words('hidden').map((name) => [name, undefined] as const), ...written]),
  };
}
