import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** What Agda needs to load a copy of a file from another folder, as if it lay in its project. */
export interface Project {
  /** Where its imports are. */
  readonly includes: readonly string[];
  /** Its `.agda-lib` file without the name and the includes: the libraries that it depends on, and its flags. */
  readonly libraryFile?: string;
  /** It tells Agda the literate format. */
  readonly extension: string;
}

function libraryFilesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) =>
      entry.name.endsWith('.agda-lib') && !entry.isDirectory() ? join(folder, entry.name) : [],
    );
  } catch {
    return [];
  }
}

/** Each field with its text. A field goes on over the indented lines below it. */
function fieldsOf(file: string): (readonly [string, string])[] {
  const text = readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '')
    .replace(/--(?=\s|$).*/gm, '');
  return Array.from(
    text.matchAll(/^([\w-]+)[ \t]*:(.*(?:\r?\n(?:[ \t].*|(?=\r?\n)))*)/gm),
    ({ 1: name = '', 2: content = '' }) => [name, content] as const,
  );
}

/** Paths are separated by spaces, and `\ ` is a space within one. */
const pathsIn = (content: string): string[] =>
  (content.match(/(?:\\[ \\]|\S)+/g) ?? []).map((path) => path.replace(/\\([ \\])/g, '$1'));

/** `moduleName` is that of the file's header, if it has one. Standard input belongs to the project of the current folder. */
export function projectOf(file: string, moduleName: string | undefined): Project {
  const extension = /\.(agda|lagda(\.\w+)?)$/.exec(basename(file))?.[0] ?? '.agda';
  const folder = file === '-' ? process.cwd() : dirname(realpathSync(file));
  // The module A.B.C lies in A/B, below the root.
  const depth = file === '-' || !moduleName ? 0 : moduleName.split('.').length - 1;
  const root = resolve(folder, ...Array<string>(depth).fill('..'));
  for (let above = root; ; above = dirname(above)) {
    const fields = libraryFilesIn(above).flatMap(fieldsOf);
    if (fields.length) {
      const contentOf = (wanted: string) => fields.flatMap(([name, content]) => (name === wanted ? content : []));
      const includes = contentOf('include')
        .flatMap(pathsIn)
        .map((path) => resolve(above, path));
      const kept = ['depend', 'flags'].map((name) => `${name}: ${contentOf(name).join(' ').replace(/\s+/g, ' ')}\n`);
      return { includes: [...new Set([...includes, root])], libraryFile: `include: .\n${kept.join('')}`, extension };
    }
    if (above === dirname(above)) return { includes: [root], extension };
  }
}
