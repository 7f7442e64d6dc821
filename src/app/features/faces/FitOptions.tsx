import { clsx } from 'clsx';
import { Command } from 'cmdk';
import type { Patch } from '../../../figure/paint.js';
import { Swatch } from '../../ui/Swatch.js';
import { squeezed } from './typed-term.js';

interface Offer {
  readonly text: string;
  /** What the picture would call it, where that is easier to read than the text. */
  readonly name?: string;
  readonly patches?: readonly Patch[];
  readonly finishes?: boolean;
}

/** The term that was typed, if there is one, and then the other fits that contain the query. */
export function offersFor(fits: readonly Offer[] | undefined, query: string, typed: string | undefined): Offer[] {
  const matching = (fits ?? []).filter(({ text }) => squeezed(text).includes(squeezed(query)));
  if (!typed) return matching;
  const exact = matching.find(({ text }) => squeezed(text) === squeezed(typed));
  return [exact ?? { text: typed }, ...matching.filter((fit) => fit !== exact)];
}

interface Props {
  readonly offers: readonly Offer[];
  readonly arity: number;
  readonly onChoose: (text: string) => void;
}

export function FitOptions({ offers, arity, onChoose }: Props) {
  return offers.map(({ text, name, patches, finishes }) => (
    <Command.Item
      key={text}
      value={text}
      className={clsx('fit', { wide: text.length > 13, finishes })}
      title={finishes ? `${text}: leads to a finished proof` : text}
      onSelect={() => onChoose(text)}
    >
      <Swatch patches={patches} arity={arity} />
      {name && <span className="fit-name">{name}:</span>}
      <code>{text}</code>
    </Command.Item>
  ));
}
