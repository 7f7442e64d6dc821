import type { Contortion } from '../../../kernel/interval/dim.js';
import { lowestCorner, type Poset } from '../../../solver/core/poset.js';
import { showDim } from '../../../syntax/cube/print.js';
import type { DimNames } from '../../../syntax/formula.js';
import { at, range } from '../../../util/collections.js';
import { showCorner } from './corners.js';

interface Props {
  readonly source: Poset;
  readonly names: DimNames;
  readonly args: Contortion;
}

const ORDINALS = ['first', 'second', 'third'];

/** How a formula is read off a map: one clause for each least corner at which a digit is 1. */
export function Readout({ source, names, args }: Props) {
  return (
    <ul className="readout" aria-label="The formula, read off the map">
      {range(args.length).map((digit) => {
        const dim = at(args, digit);
        const least = dim.clauses.map((clause) => showCorner(source, lowestCorner(source.where(clause))));
        return (
          <li key={digit}>
            {args.length === 1 ? 'The value' : ORDINALS[digit] ? `The ${ORDINALS[digit]} digit` : `Digit ${digit + 1}`}{' '}
            is{' '}
            {least.length ? (
              <>
                1 from <code>{least.join(', ')}</code> on
              </>
            ) : (
              'never 1'
            )}
            , so it is <code>{showDim(dim, names)}</code>.
          </li>
        );
      })}
    </ul>
  );
}
