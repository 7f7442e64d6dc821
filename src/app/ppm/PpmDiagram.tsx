import { clsx } from 'clsx';
import { useMemo, useState } from 'react';
import type { Clause } from '../../kernel/clause.js';
import { at } from '../../kernel/collections.js';
import type { PosetMap, Ppm } from '../../solver/paper/ppm.js';
import { justCorner, type Corner, type Corners } from '../../solver/poset.js';
import type { DimNames } from '../../syntax/formula.js';
import { VirtualList } from '../shared/VirtualList.js';
import { cornersOf, isConsistent, showAxes, showCorner } from './corners.js';
import { Hasse } from './Hasse.js';
import './ppm.css';

/** What a step did to a PPM. */
export interface Change {
  readonly before: readonly Corners[];
  /** Whether a value went by the step's own cause. Any other went by monotonicity. */
  readonly isDirect: (corner: Corner, value: Corner) => boolean;
  /** That cause, such as `the face`. */
  readonly cause: string;
  readonly face?: Clause;
}

interface Props {
  readonly ppm: Ppm;
  readonly names: DimNames;
  /** What the two posets are the corners of. */
  readonly source: string;
  readonly cell: string;
  readonly cellDims: DimNames;
  readonly change?: Change;
  /** One map to pick out. */
  readonly map?: PosetMap;
  readonly onValue?: (corner: Corner, value: Corner, withShift: boolean) => void;
}

/** More values than this at one corner are only counted. */
const MAX_VALUES_SHOWN = 32;

function CornerCard({
  ppm,
  change,
  map,
  onValue,
  corner,
  onFace,
}: Props & { readonly corner: Corner; readonly onFace: boolean }) {
  const { source, target } = ppm;
  const [now, before] = [at(ppm.values, corner), change?.before[corner] ?? 0n];
  const shown = cornersOf(target).filter((value) => (now | before) & justCorner(value) || value === map?.[corner]);
  const name = showCorner(source, corner);
  return (
    <div
      className={clsx('corner', {
        'on-face': onFace,
        consistent: source.isDoubled && isConsistent(source, corner),
        shadow: !isConsistent(source, corner),
      })}
      role="group"
      aria-label={`Corner ${name}`}
    >
      <b>{name}</b>
      <span className="values">
        {shown.slice(0, MAX_VALUES_SHOWN).map((value) => {
          const isKept = (now & justCorner(value)) !== 0n;
          const text = showCorner(target, value);
          const picked = value === map?.[corner] && 'picked';
          if (!isKept) {
            const isDirect = !change || change.isDirect(corner, value);
            const why =
              before & justCorner(value)
                ? `removed by ${isDirect ? change?.cause : 'monotonicity'}`
                : 'not possible here';
            return (
              <del
                key={value}
                className={clsx('value', isDirect ? 'direct' : 'monotone', picked)}
                title={`${text}: ${why}`}
              >
                {text}
              </del>
            );
          }
          const className = clsx('value', 'kept', picked);
          if (!onValue)
            return (
              <span key={value} className={className}>
                {text}
              </span>
            );
          return (
            <button key={value} className={className} onClick={({ shiftKey }) => onValue(corner, value, shiftKey)}>
              {text}
            </button>
          );
        })}
        {shown.length > MAX_VALUES_SHOWN && <span className="muted">+{shown.length - MAX_VALUES_SHOWN}</span>}
      </span>
    </div>
  );
}

/** A PPM: at each corner of the source, the corners of the target that it may still go to. */
export function PpmDiagram(props: Props) {
  const { ppm, names, cell, cellDims, change } = props;
  const { source, target } = ppm;
  const [hovered, setHovered] = useState<Corner>();
  const corners = useMemo(() => cornersOf(source), [source]);
  const face = change?.face ? source.face(change.face) : 0n;
  const card = (corner: Corner) => (
    <div onPointerEnter={() => setHovered(corner)} onPointerLeave={() => setHovered(undefined)}>
      <CornerCard {...props} corner={corner} onFace={(face & justCorner(corner)) !== 0n} />
    </div>
  );
  const isSmall = source.axes.length + Math.max(target.axes.length, 2) <= 6 && target.axes.length <= 3;
  const columns = target.axes.length > 2 ? 2 : 4;
  const reached = hovered === undefined ? 0n : (ppm.values[hovered] ?? 0n);

  return (
    <div className={clsx('ppm', source.axes.length > 3 && 'dense')}>
      <figure className="ppm-source">
        <figcaption>
          Corners of {props.source} <code>({showAxes(source, names)})</code>, and where each may go
        </figcaption>
        {isSmall ? (
          <Hasse poset={source}>{card}</Hasse>
        ) : (
          <VirtualList
            label="Corners"
            className="corner-grid"
            count={Math.ceil(corners.length / columns)}
            height={target.axes.length > 3 ? 110 : 52}
          >
            {(row) =>
              corners.slice(row * columns, (row + 1) * columns).map((corner) => <div key={corner}>{card(corner)}</div>)
            }
          </VirtualList>
        )}
      </figure>
      {target.axes.length <= 3 && (
        <figure className="ppm-target">
          <figcaption>
            Corners of <code>{cellDims.length ? `${cell}(${cellDims.join(' ')})` : cell}</code>
          </figcaption>
          <Hasse poset={target}>
            {(value) => (
              <span className={clsx('value kept', (reached & justCorner(value)) !== 0n && 'picked')}>
                {showCorner(target, value)}
              </span>
            )}
          </Hasse>
        </figure>
      )}
      <p className="ppm-key">
        {change?.face && (
          <span>
            <i className="corner on-face" /> on {change.cause}
          </span>
        )}
        {change && (
          <span>
            <del className="value direct">01</del> removed by {change.cause}
          </span>
        )}
        {change && (
          <span>
            <del className="value monotone">01</del> removed by monotonicity
          </span>
        )}
        {source.isDoubled && source.axes.length > 0 && (
          <span>
            <i className="corner consistent" /> consistent: each ~ is the opposite of its variable
          </span>
        )}
        {!change && <span>Going down a line, no digit may fall from 1 to 0. That is monotonicity.</span>}
      </p>
    </div>
  );
}
