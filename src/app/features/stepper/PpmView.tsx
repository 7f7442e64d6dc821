import { clsx } from 'clsx';
import type { Clause } from '../../../kernel/interval/clause.js';
import { cornersIn, justCorner } from '../../../solver/core/poset.js';
import { posetMapOf } from '../../../solver/methods/paper/ppm.js';
import { countAllOf, counting, countPool, ppmOf, showCount } from '../../../stepping/counts.js';
import type { StepTermReader } from '../../../stepping/specimens.js';
import type { Pool } from '../../../stepping/states.js';
import { sideName, type Step } from '../../../stepping/step.js';
import { capitalised } from '../../../syntax/names.js';
import { at } from '../../../util/collections.js';
import { updateStepping } from '../../state/stepping.js';
import { useWorkbench } from '../../ui/hooks.js';
import type { Change } from '../../ui/ppm/cards.js';
import { PpmDiagram } from '../../ui/ppm/PpmDiagram.js';
import { Readout } from '../../ui/ppm/Readout.js';
import { Toggle } from '../../ui/Toggle.js';
import { UnfoldedMaps } from './Reasons.js';

/** One cell's contortions at one step. `after` is missing if the step left none. */
interface Narrowing {
  readonly before: Pool;
  readonly after?: Pool;
  readonly face?: Clause;
  readonly cause: string;
  /** What the contortions are to fill. */
  readonly place: string;
  readonly chosen?: string;
}

function Listed({ before, after, chosen }: Narrowing) {
  if (before.kind !== 'list') return null;
  const left = after?.kind === 'list' ? after.terms : [];
  // Both lists are in one order, so a term that is in the first part of one and survives is in that of the other.
  const terms = [...new Set([...before.terms, ...left])];
  return (
    <ul className="candidates" aria-label="Candidates" tabIndex={0}>
      {terms.map((text) => (
        <li key={text} className={clsx(text === chosen && 'picked')}>
          {left.includes(text) ? (
            <code>{text}</code>
          ) : (
            <del>
              <code>{text}</code>
            </del>
          )}
        </li>
      ))}
      {before.count > terms.length && (
        <li className="muted">and {(before.count - terms.length).toLocaleString('en')} more</li>
      )}
    </ul>
  );
}

function Potential({ before, after, face, cause, place, chosen, read }: Narrowing & { readonly read: StepTermReader }) {
  if (before.kind !== 'ppm') return null;
  const { names, cell, cellDims } = before;
  const start = ppmOf(before);
  const onFace = face ? cornersIn(start.source.face(face)) : [];
  const kept = after?.kind === 'ppm' ? after : undefined;
  const values = kept?.values ?? start.values.map((set, corner) => (onFace.includes(corner) ? 0n : set));
  const isDirect = (corner: number, value: number) =>
    onFace.includes(corner) && !((kept?.allowed?.[onFace.indexOf(corner)] ?? 0n) & justCorner(value));
  const change: Change | undefined = face && { before: start.values, face, cause, isDirect };
  // An instance at a filler is read back as another cell, whose arguments need not be this map's.
  const term = chosen === undefined ? undefined : read(chosen, names);
  const args = term?.head.kind === 'cell' && term.head.name === cell ? term.args : undefined;
  return (
    <>
      <PpmDiagram
        ppm={{ ...start, values }}
        {...{ names, cell, cellDims, change }}
        source={place}
        map={args && posetMapOf(start.source, args)}
      />
      {args && <Readout source={start.source} names={names} args={args} />}
    </>
  );
}

function Tally({ before, after }: Pick<Narrowing, 'before' | 'after'>) {
  const left = after ? countPool(after) : { value: 0n };
  return (
    <p className="tally">
      <b>{capitalised(counting(left, before.kind === 'ppm' ? 'map' : 'candidate'))} left</b> for{' '}
      <code>{before.cell}</code>, of {showCount(countAllOf(before))} in all
    </p>
  );
}

function PoolView({ read, ...narrowing }: Narrowing & { readonly read: StepTermReader }) {
  return (
    <>
      <Tally before={narrowing.before} after={narrowing.after} />
      <Listed {...narrowing} />
      <Potential {...narrowing} read={read} />
    </>
  );
}

function SidePools({ step, read }: { readonly step: Extract<Step, { box: unknown }>; readonly read: StepTermReader }) {
  const inspected = useWorkbench((state) => state.stepping?.inspected);
  const { sides } = step.box;
  const index =
    inspected && sides[inspected.side]?.domain
      ? inspected.side
      : 'side' in step
        ? step.side
        : sides.findIndex(({ domain }) => domain);
  const side = sides[index];
  const change = step.kind === 'restrict' && step.side === index ? step : undefined;
  const pools = change?.before ?? side?.domain ?? [];
  if (!step.box.combinations)
    return <p className="placeholder">The full solver keeps no PPMs for the sides of a box.</p>;
  if (!side || pools.length === 0)
    return <p className="placeholder">This side is not a contortion, so it has no PPM.</p>;

  const afterOf = (pool: Pool) => side.domain?.find(({ cell }) => cell === pool.cell);
  const picked = side.text === undefined ? undefined : read(side.text, step.box.names).head;
  const pickedCell = picked?.kind === 'cell' ? picked.name : undefined;
  const wanted = inspected?.cell ?? pickedCell;
  const before = pools.find(({ cell }) => cell === wanted) ?? pools.findLast(afterOf) ?? at(pools, pools.length - 1);
  const choices = sides.flatMap(({ part, domain }, value) => (domain ? { value, name: part } : []));
  const cause = typeof change?.cause === 'number' ? 'the ridge' : 'the goal’s face';
  return (
    <>
      <div className="pool-choice">
        <Toggle
          label="Side"
          value={index}
          options={choices}
          onChange={(chosen) => updateStepping({ inspected: { side: chosen } })}
        />
        <Toggle
          label="Cell"
          value={before.cell}
          options={pools.slice(0, 12).map(({ cell }) => ({ value: cell, name: cell }))}
          onChange={(cell) => updateStepping({ inspected: { side: index, cell } })}
        />
      </div>
      <PoolView
        before={before}
        after={afterOf(before)}
        face={change?.here}
        cause={cause}
        place={sideName(side.part)}
        chosen={before.cell === pickedCell ? side.text : undefined}
        read={read}
      />
    </>
  );
}

/** The PPM before a face is used, with that face marked and, if it gives a map, the map. */
function OnFace({ step }: { readonly step: Extract<Step, { kind: 'same-cell' | 'unfold' }> }) {
  const { pool, where } = step;
  if (pool.kind !== 'ppm') return null;
  const ppm = ppmOf(pool);
  const corners = cornersIn(ppm.source.face(where));
  const map = step.kind === 'same-cell' ? ppm.values.map((_, corner) => step.map[corners.indexOf(corner)]) : undefined;
  const { names, cell, cellDims } = pool;
  return (
    <>
      <Tally before={pool} after={pool} />
      <PpmDiagram {...{ ppm, names, cell, cellDims, map }} face={where} source="the goal" />
    </>
  );
}

export function PpmView({ step, read }: { readonly step: Step; readonly read: StepTermReader }) {
  const common = { cause: 'the face', place: 'the goal', read };
  if ('box' in step) return <SidePools step={step} read={read} />;
  if (step.kind === 'narrow') return <PoolView {...common} before={step.before} after={step.pool} face={step.where} />;
  if (step.kind === 'unfold' && step.outcome) return <UnfoldedMaps step={step} read={read} />;
  if (step.kind === 'unfold' || step.kind === 'same-cell') return <OnFace step={step} />;
  if (step.kind === 'contort') return <PoolView {...common} before={step.pool} after={step.pool} />;
  if (step.kind !== 'contorted') return null;
  if (step.culprit) return <PoolView {...common} before={step.pool} face={step.culprit} />;
  return <PoolView {...common} before={step.pool} after={step.pool} chosen={step.text} />;
}
