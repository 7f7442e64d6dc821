import type { AgdaName } from './expression.js';
import { outsideBrackets, type AgdaToken } from './tokens.js';

/** `open`, `import`, or a module that is defined as another. A module in a list is written `module M`. */
export interface Opening {
  readonly kind: 'opening';
  readonly module: AgdaName;
  readonly alias?: string;
  readonly isImport: boolean;
  readonly isOpen: boolean;
  readonly isPublic: boolean;
  readonly hasArguments: boolean;
  readonly using?: readonly string[];
  readonly hiding: readonly string[];
  /** A name that is given a new fixity has no entry here: it is under `hiding`, and its new name under `unclear`. */
  readonly renaming: ReadonlyMap<string, string>;
  readonly unclear: readonly string[];
}

const DIRECTIVES = new Set(['using', 'hiding', 'renaming', 'public']);

/** The entries of every bracketed list that follows this word, each as its words. */
function listsAfter(word: string, tokens: readonly AgdaToken[]): string[][] {
  return tokens.flatMap(({ text }, index) => {
    if (text !== word) return [];
    const inside = tokens.slice(index + 2);
    const end = outsideBrackets(inside, (token) => token.text === ')');
    const words = inside.slice(0, Math.max(end, 0)).map((token) => token.text);
    return words
      .join(' ')
      .split(';')
      .flatMap((entry) => (entry.trim() ? [entry.trim().split(' ')] : []));
  });
}

export function openingIn(item: readonly AgdaToken[]): Opening | undefined {
  const isOpen = item[0]?.text === 'open';
  const [keyword, ...afterKeyword] = isOpen ? item.slice(1) : item;
  const isImport = keyword?.text === 'import';
  const equals = keyword?.text === 'module' ? outsideBrackets(afterKeyword, ({ text }) => text === '=') : -1;
  if (!keyword || !(isOpen || isImport || equals > 0)) return undefined;
  const [module, ...rest] = isImport || equals > 0 ? afterKeyword.slice(equals + 1) : [keyword, ...afterKeyword];
  if (!module) return undefined;

  const start = rest.findIndex(({ text }) => DIRECTIVES.has(text));
  const given = start < 0 ? rest : rest.slice(0, start);
  const isAliased = isImport && given.at(-2)?.text === 'as';
  const names = (word: string) => listsAfter(word, rest).map((words) => words.join(' '));
  const renamings = listsAfter('renaming', rest).map((words) => {
    const prefix = words[0] === 'module' ? 'module ' : '';
    const [from, to] = [prefix + words[prefix ? 1 : 0], prefix + words.at(-1)];
    return { from, to, isPlain: words.length === (prefix ? 4 : 3) };
  });
  const unclear = renamings.filter(({ isPlain }) => !isPlain);
  return {
    kind: 'opening',
    module,
    alias: equals > 0 ? afterKeyword[0]?.text : isAliased ? given.at(-1)?.text : undefined,
    isImport,
    isOpen,
    isPublic: rest.some(({ text }) => text === 'public'),
    hasArguments: equals > 1 || given.length > (isAliased ? 2 : 0),
    using: rest.some(({ text }) => text === 'using') ? names('using') : undefined,
    hiding: [...names('hiding'), ...unclear.map(({ from }) => from)],
    renaming: new Map(renamings.flatMap(({ from, to, isPlain }) => (isPlain ? [[from, to] as const] : []))),
    unclear: unclear.map(({ to }) => to),
  };
}
