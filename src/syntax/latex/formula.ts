import { tokenize, type Token } from '../cube/tokens.js';
import { mathSymbol, textLetter, typewritten } from './characters.js';

const SYMBOLS = new Map([
  ['/\\', ' \\wedge '],
  ['\\/', ' \\vee '],
  ['~', '{\\sim}'],
  ['|', ' \\mid '],
  ['∙', ' \\cdot '],
  ['∙∙', ' \\mathbin{\\cdot\\cdot} '],
  ['=', ' = '],
  [',', ', '],
]);

function nameCharacter(character: string): string {
  if (/[a-z\d]/i.test(character)) return character;
  if (character === '_') return '\\_';
  if (character === "'") return "{}'";
  const symbol = mathSymbol(character);
  return symbol ? `{${symbol}}` : `\\textit{${textLetter(character)}}`;
}

function name(text: string): string {
  const spelt = Array.from(text.normalize('NFC'), nameCharacter).join('');
  // Two letters side by side would be spaced as a product.
  return /[a-z].*[a-z]/i.test(text) ? `\\mathit{${spelt}}` : spelt;
}

function spelling({ kind, text }: Token, isDirection: boolean): string {
  if (kind === 'name') return name(text);
  if (kind === 'keyword') return `\\mathsf{${text}}`;
  if (text === '->') return isDirection ? ' \\to ' : ' \\mapsto ';
  return SYMBOLS.get(text) ?? (/^[\d()[\]?]$/.test(text) ? text : `\\texttt{${typewritten(text)}}`);
}

const isInfix = ({ text }: Token): boolean => text === '->' || (SYMBOLS.get(text)?.endsWith(' ') ?? false);

function row(line: string): string {
  const tokens = tokenize(line).filter(({ kind }) => kind !== 'end');
  const words = tokens.map((token, index) => {
    const before = tokens[index - 1];
    // LaTeX spaces operators by itself, but drops the space that stands for application.
    const isApart = before && before.to < token.from && !isInfix(before) && !isInfix(token);
    return (isApart ? '\\;' : '') + spelling(token, tokens[index - 2]?.text === 'fill');
  });
  const depth = line.length - line.trimStart().length;
  // The group keeps a `[` from being read as an option of the `\\` before it.
  return `${depth ? `\\hspace*{${depth / 2}em}` : ''}{}${words.join('').trim()}`;
}

/** Terms and definitions in .cube syntax as displayed mathematics, with the same lines. It needs no package. */
export function asLatex(cubeText: string): string {
  const rows = cubeText.split('\n').filter((line) => line.trim());
  return `\\[\n\\begin{array}{l}\n${rows.map(row).join(' \\\\\n')}\n\\end{array}\n\\]\n`;
}
