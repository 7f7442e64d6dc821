import { clsx } from 'clsx';
import { useMemo, useState } from 'react';
import { justCorner, type Corner } from '../../../solver/core/poset.js';
import { useExhibit } from '../../actions/on-show.js';
import { ExportMenu } from '../ExportMenu.js';
import { VirtualList } from '../VirtualList.js';
import { Arrows } from './Arrows.js';
import { arrowsOf, cornersOnFace, fitsHasse, showCell, showsTarget, valuesAt, type ShownPpm } from './cards.js';
import { cornersOf, isConsistent, showAxes, showCorner } from './corners.js';
import { Hasse } from './Hasse.js';
import { ppmDrawing } from './ppm-drawing.js';
import './ppm.css';

interface Props extends ShownPpm {
  readonly onValue?: (corner: Corner, value: Corner, withShift: boolean) => void;
}

function CornerCard({
  onValue,
  corner,
  onFace,
  ...shown
}: Props & { readonly corner: Corner; readonly onFace: boolean }) {
  const { source } = shown.ppm;
  const { values, more } = valuesAt(shown, corner);
  const name = showCorner(source, corner);
  return (
    <div
      className={clsx('corner', {
        'on-face': onFace,
        consistent: source.isDoubled && isConsistent(source, corner),
        shadow: !isConsistent(source, corner),
      })}
      data-corner={corner}
      role="group"
      aria-label={`Corner ${name}`}
    >
      <b>{name}</b>
      <span className="values">
        {values.map(({ value, text, fate, wasThere, isPicked }) => {
          const className = clsx('value', fate, isPicked && 'picked');
          if (fate !== 'kept') {
            const cause = fate === 'direct' ? shown.change?.cause : 'monotonicity';
            return (
              <del
                key={value}
                className={className}
                title={`${text}: ${wasThere ? `removed by ${cause}` : 'not possible here'}`}
              >
                {text}
              </del>
            );
          }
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
        {more > 0 && <span className="muted">+{more}</span>}
      </span>
    </div>
  );
}

/** A PPM: at each corner of the source, the corners of the target that it may still go to. */
export function PpmDiagram(props: Props) {
  const { ppm, names, change } = props;
  const { source, target } = ppm;
  const [hovered, setHovered] = useState<Corner>();
  const corners = useMemo(() => cornersOf(source), [source]);
  const face = cornersOnFace(props);
  const arrows = arrowsOf(props, hovered);
  const card = (corner: Corner) => (
    <div onPointerEnter={() => setHovered(corner)} onPointerLeave={() => setHovered(undefined)}>
      <CornerCard {...props} corner={corner} onFace={(face & justCorner(corner)) !== 0n} />
    </div>
  );
  useExhibit('PPM', () => ppmDrawing(props));
  const columns = target.axes.length > 2 ? 2 : 4;
  const reached = hovered === undefined ? 0n : (ppm.values[hovered] ?? 0n);

  return (
    <div className={clsx('ppm', source.axes.length > 3 && 'dense')}>
      <Arrows arrows={arrows} />
      <figure className="ppm-source">
        <figcaption>
          Corners of {props.source} <code>({showAxes(source, names)})</code>, and where each may go
        </figcaption>
        {fitsHasse(ppm) ? (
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
      {showsTarget(ppm) && (
        <figure className="ppm-target">
          <figcaption>
            Corners of <code>{showCell(props)}</code>
          </figcaption>
          <Hasse poset={target}>
            {(value) => (
              <span data-value={value} className={clsx('value kept', (reached & justCorner(value)) !== 0n && 'picked')}>
                {showCorner(target, value)}
              </span>
            )}
          </Hasse>
        </figure>
      )}
      <p className="ppm-key">
        {face !== 0n && (
          <span>
            <i className="corner on-face" /> on {change?.cause ?? 'the face'}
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
        {arrows.length > 0 && (
          <span>
            <i className="arrow sure" /> goes to <i className="arrow" /> may go to
          </span>
        )}
        {source.isDoubled && source.axes.length > 0 && (
          <span>
            <i className="corner consistent" /> consistent: each ~ is the opposite of its variable
          </span>
        )}
        {!change && <span>Going down a line, no digit may fall from 1 to 0. That is monotonicity.</span>}
      </p>
      <ExportMenu exhibit="PPM" />
    </div>
  );
}
