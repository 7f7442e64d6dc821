import { ArrowLeft } from 'lucide-react';
import { useMemo, useState } from 'react';
import { inksOf } from '../../../figure/inks.js';
import { paint } from '../../../figure/paint.js';
import { apply } from '../../../kernel/terms/term.js';
import { posetMapOf, ppmHolds } from '../../../solver/methods/paper/ppm.js';
import { countAll, counting, showCount } from '../../../stepping/counts.js';
import { showTerm } from '../../../syntax/cube/print.js';
import { at } from '../../../util/collections.js';
import { notify, setState } from '../../state/store.js';
import { PpmDiagram } from '../../ui/ppm/PpmDiagram.js';
import { Readout } from '../../ui/ppm/Readout.js';
import { Swatch } from '../../ui/Swatch.js';
import { TheoryChoice } from '../../ui/TheoryChoice.js';
import { Toggle } from '../../ui/Toggle.js';
import { VirtualList } from '../../ui/VirtualList.js';
import { castOf, holding, mapsLeft, play, readFormula, startOf } from './playground-model.js';
import type { PlaygroundPosition, Setup } from './playground-model.js';
import './playground.css';

const FIRST_SETUP: Setup = { theory: 'dedekind', arity: 2, cellArity: 2 };
const SIZES = [1, 2, 3].map((value) => ({ value, name: `${value}` }));
const MOVES = [
  { value: false, name: 'Strike out' },
  { value: true, name: 'Pin' },
];

/** Two opposite edges of a square, as maps from a line. */
const EDGES = {
  setup: { theory: 'dedekind', arity: 1, cellArity: 2 },
  maps: [
    [0b00, 0b01],
    [0b10, 0b11],
  ],
} as const;

export default function Playground() {
  const [setup, setSetup] = useState(FIRST_SETUP);
  const [history, setHistory] = useState<readonly PlaygroundPosition[]>([startOf(FIRST_SETUP)]);
  const [pins, setPins] = useState(false);
  const [typed, setTyped] = useState('');
  const [showsEdges, setShowsEdges] = useState(false);

  const position = at(history, history.length - 1);
  const { ppm } = position;
  const { head, names } = useMemo(() => castOf(setup), [setup]);
  const inks = useMemo(() => inksOf({ theory: setup.theory, items: [head] }), [setup, head]);
  const { contortions, count } = useMemo(() => mapsLeft(ppm, setup.theory), [ppm, setup]);
  const formula = typed.trim() ? readFormula(setup, typed) : undefined;
  const map = typeof formula === 'object' ? posetMapOf(ppm.source, formula) : undefined;

  const restart = (next: Setup, start = startOf(next)) => {
    setSetup(next);
    setHistory([start]);
    setTyped('');
    setShowsEdges(false);
  };
  const onValue = (corner: number, value: number, withShift: boolean) => {
    const next = play(position, corner, value, pins !== withShift);
    if (next) setHistory([...history, next]);
    else notify('That would leave no map at all: some corner would have nowhere to go.');
  };
  const showEdges = () => {
    restart(EDGES.setup, holding(startOf(EDGES.setup).ppm, EDGES.maps));
    setShowsEdges(true);
  };

  return (
    <section className="playground" aria-label="PPM playground">
      <div className="mode-bar">
        <button className="quiet" onClick={() => setState({ isInPlayground: false })}>
          <ArrowLeft /> Back
        </button>
        <h2>PPM playground</h2>
        <span>Contort a cell of dimension</span>
        <Toggle
          label="Dimension of the cell"
          value={setup.cellArity}
          options={SIZES}
          onChange={(cellArity) => restart({ ...setup, cellArity })}
        />
        <span>into dimension</span>
        <Toggle
          label="Dimension of the goal"
          value={setup.arity}
          options={SIZES}
          onChange={(arity) => restart({ ...setup, arity })}
        />
        <span aria-hidden>in the theory</span>
        <TheoryChoice label="Theory" value={setup.theory} onChange={(theory) => restart({ ...setup, theory })} />
      </div>
      <div className="playground-body">
        <div className="playground-board">
          <div className="playground-tools">
            <span>Click a value to</span>
            <Toggle label="What a click does" value={pins} options={MOVES} onChange={setPins} />
            <button disabled={history.length < 2} onClick={() => setHistory(history.slice(0, -1))}>
              Take back
            </button>
            <button onClick={() => restart(setup)}>Start again</button>
            <button className="link" onClick={showEdges}>
              A map nobody put in
            </button>
          </div>
          {showsEdges && (
            <p className="note">
              Only two maps were put in here, <code>s(i, 0)</code> and <code>s(i, 1)</code>. But a PPM keeps values, not
              maps, so it also holds the diagonal <code>s(i, i)</code>. That is why the solver checks what is left at
              the end.
            </p>
          )}
          <PpmDiagram
            ppm={ppm}
            names={names}
            source="the goal"
            cell={head.name}
            cellDims={head.dims}
            change={position.change}
            map={map}
            onValue={onValue}
          />
        </div>
        <div className="playground-maps">
          <p role="status" aria-label="Maps left" className="tally">
            <b>{counting(count, 'map')} left</b> of {showCount(countAll(setup.theory, setup.arity, setup.cellArity))}
          </p>
          <input
            aria-label="Formula"
            placeholder={`Type a formula, as in ${head.name}(${head.dims.map(() => names.join(' \\/ ')).join(', ')})`}
            value={typed}
            spellCheck={false}
            onChange={({ target }) => setTyped(target.value)}
          />
          {typeof formula === 'string' && <p className="placeholder">{formula}</p>}
          {typeof formula === 'object' && map && (
            <>
              <p className="placeholder">
                {ppmHolds(ppm, map)
                  ? 'Its map is picked out, and the PPM holds it.'
                  : 'Its map is picked out, but the PPM does not hold it.'}
              </p>
              <Readout source={ppm.source} names={names} args={formula} />
            </>
          )}
          <VirtualList label="Maps that are left" className="maps" count={contortions.length} height={46}>
            {(index) => {
              const term = apply(head, at(contortions, index));
              const text = showTerm(term, names);
              return (
                <button className="quiet grow" title={text} onClick={() => setTyped(text)}>
                  <Swatch patches={paint(inks, term, [0, 1])} arity={setup.arity} />
                  <code>{text}</code>
                </button>
              );
            }}
          </VirtualList>
          {BigInt(contortions.length) < count.value && (
            <p className="placeholder">Only {contortions.length} of them are listed.</p>
          )}
        </div>
      </div>
    </section>
  );
}
