import { memo } from 'react';
import { HOLE_COLOUR } from '../../figure/inks.js';
import type { Patch } from '../../figure/paint.js';
import { pathsByColour } from '../../figure/svg-paths.js';

interface Props {
  /** None for a face that is empty. */
  readonly patches?: readonly Patch[];
  readonly arity: number;
}

const SHAPES = ['point', 'path'];

/** A small picture of a term: a disc, a strip or a square. */
export const Swatch = memo(function Swatch({ patches, arity }: Props) {
  return (
    <span className={`swatch ${SHAPES[arity] ?? 'square'} ${patches ? '' : 'ghost'}`} aria-hidden>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none">
        {pathsByColour(patches ?? [], ([u, v]) => [u, 1 - v]).map(({ colour, path }) => (
          <path key={colour} d={path} fill={colour === HOLE_COLOUR ? 'var(--wash)' : colour} />
        ))}
      </svg>
    </span>
  );
});
