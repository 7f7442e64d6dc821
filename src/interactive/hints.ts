import { METHOD_NAMES, type SolvedGoal } from '../engine/report.js';
import type { Problem } from '../kernel/terms/problem.js';
import { parseWholeTerm } from '../syntax/cube/read-term.js';
import type { Span } from '../syntax/diagnostic.js';

export interface Hint {
  readonly text: string;
  readonly code?: string;
}

/** A solution given away in steps: the method, one side if it is a box, and the whole. */
export function hintsFrom(
  { method, term, defs }: Pick<SolvedGoal, 'method' | 'term' | 'defs'>,
  problem: Problem,
): Hint[] {
  const syntax = parseWholeTerm(term, problem);
  const quoted = ({ from, to }: Span) => term.slice(from, to);
  const whole = { text: 'The whole:', code: [term, ...defs].join('\n') };
  if (syntax.kind === 'fill') {
    // The longest side is the one that is hardest to guess.
    const [side] = syntax.sides.faces.map(quoted).sort((a, b) => b.length - a.length);
    return [
      { text: `It takes a box. The solver found one by ${METHOD_NAMES[method]}.` },
      side
        ? { text: `One side, along ${syntax.bound.text}:`, code: side }
        : { text: 'The base:', code: quoted(syntax.base) },
      whole,
    ];
  }
  if (syntax.kind === 'level')
    return [
      { text: 'No box is needed: it is filled by the h-level of', code: quoted(syntax.type ?? syntax.over ?? syntax) },
      whole,
    ];
  if (syntax.kind === 'transp') return [{ text: 'One transport is enough.' }, whole];
  if (defs.length) return [{ text: `The solver found it by ${METHOD_NAMES[method]}.` }, whole];
  if (syntax.kind === 'instance')
    return [
      { text: 'One instance of a family is enough.' },
      { text: 'The family is', code: syntax.family.text },
      whole,
    ];
  const contorted = syntax.kind === 'hole' ? syntax : syntax.kind === 'path' ? syntax.path : syntax.name;
  return [{ text: 'A contortion is enough.' }, { text: 'It is made from', code: quoted(contorted) }, whole];
}
