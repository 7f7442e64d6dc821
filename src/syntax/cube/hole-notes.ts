export const LIBRARIES = ['cubical', '1lab'] as const;

export type Library = (typeof LIBRARIES)[number];

/** Stands for the next dimension among the arguments that an answer takes. */
export const NEXT_DIMENSION = '*';

/** Stands for the goal's own answer in the frame around it. */
export const PART = '⬚';

/** An Agda term for a cell or a definition, with names for its dimensions: `f (p i)` over `i`. */
export interface Template {
  readonly dims: readonly string[];
  readonly text: string;
  /** The same as a path, where that is shorter than a λ: `merid a`. */
  readonly path?: string;
}

/** Agda terms that show a type to have its h-level. Each must be able to take arguments without further brackets. */
export interface LevelWitness {
  /** Of `isProp A`, `isSet A` and so on. For a contractible type, a function from each point to a path from the centre. */
  readonly proof: string;
  /** For a contractible type. */
  readonly centre?: string;
}

/** What it takes to put an answer back into the Agda hole that its goal came from. It is kept in comments. */
export interface HoleNotes {
  readonly library: Library;
  /** The names of the leading dimensions, which are bound outside the hole. */
  readonly bound: readonly string[];
  /** The arguments that the answer has to take. The dimensions that are not marked among them come last. */
  readonly binds: readonly string[];
  /** After how many dimensions the answer needs `inS`. */
  readonly extensionAt?: number;
  /** The pair or record that the answer is the last part of, with `PART` in its place. */
  readonly frame?: string;
  /** How the hole writes the goal's type, if that may have constructors. Agda cannot always infer which type has one. */
  readonly type?: string;
  /** Path notation to which the file gives a meaning of its own. */
  readonly redefined: readonly string[];
  /** The library's lemmas about paths that Agda has found in scope. */
  readonly lemmas?: readonly string[];
  /** For each cell that is not simply a path of that name: how to write it, or nothing if it cannot be named. */
  readonly spellings: ReadonlyMap<string, string | undefined>;
  /** For each cell or definition whose dimensions stand inside its term. */
  readonly templates?: ReadonlyMap<string, Template>;
  /** Names such as `hcomp` and `_∧_` that the hole knows by another name, or not at all. */
  readonly vocabulary: ReadonlyMap<string, string | undefined>;
  /** How the hole knows the h-level of the goal's type, if it has one. */
  readonly level?: LevelWitness;
  /** The same for each type by its name, in a document of several. */
  readonly levels?: ReadonlyMap<string, LevelWitness>;
  /** Whether the type is abstract and every hypothesis is a cell, so that what is impossible here is so in Agda. */
  readonly isComplete: boolean;
}

type Entry = [string, readonly string[]];

/** One entry that lists the names with no text, then one for each of the others. */
const entriesOf = (table: ReadonlyMap<string, string | undefined>, missing: string, given: string): Entry[] => [
  [missing, [...table].flatMap(([name, text]) => (text ? [] : name))],
  ...[...table].map(([name, text]): Entry => [`${given} ${name}`, text ? [text] : []]),
];

export function writeNotes(notes: HoleNotes): string[] {
  const { library, bound, binds, extensionAt, redefined, spellings, vocabulary, isComplete } = notes;
  const entries: Entry[] = [
    ['library', [library]],
    ['bound', bound],
    ['takes', binds],
    ['inS after', extensionAt === undefined ? [] : [`${extensionAt}`]],
    ['part of', notes.frame ? [notes.frame] : []],
    ['type', notes.type ? [notes.type] : []],
    ['redefines', redefined],
    ['lemmas', notes.lemmas ?? []],
    ['hypotheses', isComplete ? ['complete'] : []],
    ['level', notes.level ? [notes.level.proof] : []],
    ['centre', notes.level?.centre ? [notes.level.centre] : []],
    ...[...(notes.levels ?? [])].flatMap(([type, { proof, centre }]): Entry[] => [
      [`level ${type}`, [proof]],
      [`centre ${type}`, centre ? [centre] : []],
    ]),
    ...entriesOf(vocabulary, 'lacks', 'calls'),
    ...entriesOf(spellings, 'hidden', 'writes'),
    ...[...(notes.templates ?? [])].flatMap(([name, { dims, text, path }]): Entry[] => [
      [`applies ${name}(${dims.join(' ')})`, [text]],
      [`path ${name}`, path ? [path] : []],
    ]),
  ];
  return entries.flatMap(([key, words]) => (words.length ? `-- agda ${key}: ${words.join(' ')}` : []));
}

export function readNotes(source: string): HoleNotes | undefined {
  const entries = new Map(
    Array.from(source.matchAll(/^-- agda ([^:\n]+): *(.*\S)/gm), ({ 1: key = '', 2: text = '' }) => [key, text]),
  );
  if (!entries.has('library')) return undefined;
  const words = (key: string) => entries.get(key)?.split(/\s+/) ?? [];
  const table = (missing: string, given: string) =>
    new Map<string, string | undefined>([
      ...words(missing).map((name) => [name, undefined] as const),
      ...[...entries].flatMap(([key, text]) =>
        key.startsWith(`${given} `) ? [[key.slice(given.length + 1), text] as const] : [],
      ),
    ]);
  const templates = [...entries].flatMap(([key, text]) => {
    const [, name, dims = ''] = /^applies (\S+)\((.*)\)$/.exec(key) ?? [];
    return name
      ? [[name, { dims: dims.split(' ').filter(Boolean), text, path: entries.get(`path ${name}`) }] as const]
      : [];
  });
  const proof = entries.get('level');
  const levels = [...entries].flatMap(([key, text]) => {
    const [, type] = /^level (\S+)$/.exec(key) ?? [];
    return type ? [[type, { proof: text, centre: entries.get(`centre ${type}`) }] as const] : [];
  });
  return {
    library: entries.get('library') === '1lab' ? '1lab' : 'cubical',
    bound: words('bound'),
    binds: words('takes'),
    extensionAt: words('inS after').map(Number)[0],
    frame: entries.get('part of'),
    type: entries.get('type'),
    redefined: words('redefines'),
    lemmas: entries.has('lemmas') ? words('lemmas') : undefined,
    spellings: table('hidden', 'writes'),
    templates: new Map(templates),
    vocabulary: table('lacks', 'calls'),
    level: proof === undefined ? undefined : { proof, centre: entries.get('centre') },
    levels: new Map(levels),
    isComplete: entries.get('hypotheses') === 'complete',
  };
}
