import { reduce } from '../kernel/terms/reduce.js';
import type { Term } from '../kernel/terms/term.js';
import { isTransport } from '../kernel/terms/transport.js';
import { typeUnder, typingOf } from '../kernel/terms/universe.js';
import type { Caption, Figure } from './figure.js';

const termOf = ({ content: [piece, more] }: Caption): Term | undefined =>
  typeof piece === 'string' || more !== undefined ? undefined : piece;

/**
 * The figure with the type that each face lies over in its caption, unless all are plainly in one declared type.
 * `underVacancy` gives the type for a caption that has no term.
 */
export function withTypes(figure: Figure, underVacancy: (caption: Caption) => Term | undefined): Figure {
  const typeFor = (caption: Caption) => {
    const term = termOf(caption);
    if (caption.kind === 'corner' || caption.kind === 'edge') return undefined;
    return term ? typeUnder(term) : caption.kind === 'ghost' ? underVacancy(caption) : undefined;
  };
  const captions = figure.captions.map((caption) => ({ ...caption, over: typeFor(caption) }));
  const typings = captions.flatMap(({ over }) => (over ? typingOf(over) : []));
  const hasTransport = captions.map(termOf).some((term) => term && isTransport(reduce(term).head));
  const areOne = typings.every(({ type, over }) => !over && type === typings[0]?.type);
  return areOne && !hasTransport ? figure : { ...figure, captions };
}
