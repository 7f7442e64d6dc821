/** Takes a file's lines in order, without their ends, and says of each whether it is code. */
type LineReader = (line: string) => boolean;

/** Code stands between a line that opens it and one that closes it. `foreign` opens a block of another language. */
const fenced = (opens: RegExp, closes: RegExp, foreign?: RegExp) => (): LineReader => {
  let place: 'prose' | 'code' | 'foreign' = 'prose';
  return (line) => {
    if (place === 'prose') {
      place = opens.test(line) ? 'code' : foreign?.test(line) ? 'foreign' : 'prose';
      return false;
    }
    if (closes.test(line)) place = 'prose';
    return place === 'code';
  };
};

/** Code is the indented block after a line that ends in `::` and is not a comment or directive. */
function restructuredText(): LineReader {
  let isAnnounced = false;
  let indentation: string | undefined;
  return (line) => {
    if (line.trim() === '') return false;
    if (isAnnounced) indentation = /^\s+/.exec(line)?.[0];
    isAnnounced = false;
    if (indentation !== undefined && line.startsWith(indentation)) return true;
    indentation = undefined;
    isAnnounced = line.trimEnd().endsWith('::') && !/^\s*\.\.(\s|$)/.test(line);
    return false;
  };
}

// A command after an unescaped % is in a comment.
const tex = fenced(/^(?:[^\\%]|\\.)*\\begin\{code\}/, /^[ \t]*\\end\{code\}/);
const markdown = fenced(/```(?:agda)?\s*$/, /^\s*```\s*$/, /^\s*```[a-zA-Z0-9-]*\s*$/);

const FORMATS = new Map<string, () => LineReader>([
  ['', tex],
  ['.tex', tex],
  ['.md', markdown],
  ['.typ', markdown],
  ['.rst', restructuredText],
  ['.org', fenced(/#\+begin_src agda2(?:\s|$)/i, /^\s*#\+end_src/i)],
  ['.tree', fenced(/^(?:[^\\%]|\\.)*\\agda\{/, /^[ \t]*\}/)],
]);

function formatOf(fileName: string): (() => LineReader) | undefined {
  const match = /\.lagda(\.\w+)?$/.exec(fileName.toLowerCase());
  return match ? FORMATS.get(match[1] ?? '') : undefined;
}

export const isLiterate = (fileName: string): boolean => !!formatOf(fileName);

/** A literate file with its prose blanked out, so that every offset stays where it is. Other files are unchanged. */
export function codeOfLiterate(source: string, fileName: string): string {
  const isCode = formatOf(fileName)?.();
  return isCode ? source.replace(/[^\r\n]+/g, (line) => (isCode(line) ? line : ' '.repeat(line.length))) : source;
}
