import type { Problem } from '../../kernel/terms/problem.js';
import { AGDA_INPUT } from '../../teaching/agda-input.js';
import './symbol-keys.css';

/** The symbols that a keyboard lacks, each with the keys that type it. */
function symbolsFor({ items }: Problem): { symbol: string; keys?: string }[] {
  const letters = items.flatMap(({ name }) => Array.from(name).filter((letter) => /[^ -~]/.test(letter)));
  return [...new Set(['~', '∧', '∨', '∙', ...letters])].map((symbol) => ({
    symbol,
    keys: [...AGDA_INPUT].find(([, each]) => each === symbol)?.[0],
  }));
}

interface Props {
  readonly problem: Problem;
  readonly onType: (symbol: string) => void;
}

export function SymbolKeys({ problem, onType }: Props) {
  return symbolsFor(problem).map(({ symbol, keys }) => (
    <button
      key={symbol}
      className="quiet symbol-key"
      aria-label={`Type ${symbol}`}
      title={keys && `Or type \\${keys}`}
      onClick={() => onType(symbol)}
    >
      {symbol}
    </button>
  ));
}
