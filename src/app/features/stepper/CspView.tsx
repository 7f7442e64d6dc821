import { clsx } from 'clsx';
import { generic } from '../../../kernel/terms/term.js';
import { addUp, countPool, multiply, counting, showCount } from '../../../stepping/counts.js';
import type { Pool, SideState, Step, Count } from '../../../stepping/step.js';
import { capitalised } from '../../../syntax/names.js';
import { range } from '../../../util/collections.js';
import { updateStepping } from '../../state/stepping.js';
import { useWorkbench } from '../../ui/hooks.js';
import { TermSwatch } from '../../ui/TermSwatch.js';

const MAX_POOLS_SHOWN = 6;

const STATUSES: Record<SideState['status'], string> = {
  variable: '',
  chosen: 'chosen',
  natural: 'natural filler',
  open: 'open: a subgoal for later',
  solved: 'subgoal, solved',
  absent: 'left out: the goal gives no face here',
};

function PoolChip({ side, before, after }: { readonly side: number; readonly before: Pool; readonly after?: Pool }) {
  const cell = useWorkbench(({ document }) => document.problem.items.find(({ name }) => name === before.cell));
  const head = cell?.kind === 'goal' ? cell.lemma : cell;
  const [was, now] = [before, after].map((pool) => pool && showCount(countPool(pool)));
  return (
    <button
      className="pool"
      title={`Show the PPM of ${before.cell} on this side`}
      onClick={() => updateStepping({ pinned: 'ppm', inspected: { side, cell: before.cell } })}
    >
      {head && <TermSwatch term={generic(head)} variables={range(head.arity)} />}
      <code>{before.cell}</code> {was !== now && <del>{was}</del>} {now}
    </button>
  );
}

const sizeOf = ({ status, domain }: SideState): Count =>
  status === 'variable' && domain ? addUp(domain.map(countPool)) : { value: 1n };

/** Each side's domain: which cells it may still be a contortion of, and in how many ways. */
export function CspView({ step }: { readonly step: Extract<Step, { box: unknown }> }) {
  const { sides } = step.box;
  const inHand = 'side' in step ? step.side : undefined;
  const change = step.kind === 'restrict' ? step : undefined;
  return (
    <>
      <p className="tally">
        <b>{capitalised(counting(multiply(sides.map(sizeOf)), 'box', 'boxes'))} left.</b>
        <br />
        Brute force would try {showCount(step.box.combinations)}.
      </p>
      <div className="table-scroller" tabIndex={0} role="group" aria-label="Domains">
        <table className="domains">
          <thead>
            <tr>
              <th scope="col">Side</th>
              <th scope="col">What it may still be</th>
            </tr>
          </thead>
          <tbody>
            {sides.map(({ part, status, text, domain }, side) => {
              const pools = (side === change?.side ? change.before : domain) ?? [];
              const showsPools = status === 'variable' || side === change?.side;
              return (
                <tr
                  key={side}
                  className={clsx({
                    'in-hand': side === inHand,
                    neighbour: side === change?.cause,
                    emptied: domain?.length === 0,
                  })}
                >
                  <th scope="row">{part}</th>
                  <td>
                    {text && <code title={text}>{text}</code>}
                    {showsPools &&
                      pools
                        .slice(0, MAX_POOLS_SHOWN)
                        .map((pool) => (
                          <PoolChip
                            key={pool.cell}
                            side={side}
                            before={pool}
                            after={domain?.find(({ cell }) => cell === pool.cell)}
                          />
                        ))}
                    {showsPools && pools.length > MAX_POOLS_SHOWN && (
                      <span className="muted">and {pools.length - MAX_POOLS_SHOWN} more</span>
                    )}
                    {step.kind === 'backtrack' && side === inHand && (
                      <del>
                        <code>{step.text}</code>
                      </del>
                    )}
                    <span className="muted">{domain?.length === 0 ? 'nothing is left' : STATUSES[status]}</span>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p className="placeholder">Each number counts the contortions of that cell. Click one to see its PPM.</p>
    </>
  );
}
