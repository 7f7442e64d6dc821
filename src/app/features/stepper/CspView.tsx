import { clsx } from 'clsx';
import { generic } from '../../../kernel/terms/term.js';
import { countPool, multiply, counting, showCount } from '../../../stepping/counts.js';
import { sizeOfDomain } from '../../../stepping/phrases.js';
import type { StepTermReader } from '../../../stepping/specimens.js';
import type { Pool, SideState, Count } from '../../../stepping/states.js';
import type { Step } from '../../../stepping/step.js';
import { capitalised } from '../../../syntax/names.js';
import { range } from '../../../util/collections.js';
import { updateStepping } from '../../state/stepping.js';
import { useWorkbench } from '../../ui/hooks.js';
import { TermSwatch } from '../../ui/TermSwatch.js';
import { WhyChosen, WhyShrunk } from './Reasons.js';

const MAX_POOLS_SHOWN = 6;

const STATUSES: Record<SideState['status'], string> = {
  variable: '',
  waiting: 'still to choose',
  chosen: 'chosen',
  natural: 'natural filler',
  open: 'open: a subgoal for later',
  solved: 'subgoal, solved',
  absent: 'left out: the goal gives no face here',
};

function Fall({ before, after }: { readonly before: Count; readonly after?: Count }) {
  const [was, now] = [showCount(before), after && showCount(after)];
  return (
    <>
      {was !== now && <del>{was}</del>} {now}
    </>
  );
}

function PoolChip({ side, before, after }: { readonly side: number; readonly before: Pool; readonly after?: Pool }) {
  const cell = useWorkbench(({ document }) => document.problem.items.find(({ name }) => name === before.cell));
  const head = cell?.kind === 'goal' ? cell.lemma : cell;
  return (
    <button
      className="pool"
      title={`Show the PPM of ${before.cell} on this side`}
      onClick={() => updateStepping({ pinned: 'ppm', inspected: { side, cell: before.cell } })}
    >
      {head && <TermSwatch term={generic(head)} variables={range(head.arity)} />}
      <code>{before.cell}</code> <Fall before={countPool(before)} after={after && countPool(after)} />
    </button>
  );
}

const sizeOf = ({ status, domain }: SideState): Count =>
  status === 'variable' && domain ? sizeOfDomain(domain) : { value: 1n };

/** Each side's domain: which cells it may still be a contortion of, and in how many ways. */
export function CspView({
  step,
  read,
}: {
  readonly step: Extract<Step, { box: unknown }>;
  readonly read: StepTermReader;
}) {
  const { sides, combinations } = step.box;
  const inHand = 'side' in step ? step.side : undefined;
  const change = step.kind === 'restrict' ? step : undefined;
  return (
    <>
      {combinations && (
        <p className="tally">
          <b>{capitalised(counting(multiply(sides.map(sizeOf)), 'box', 'boxes'))} left</b> of {showCount(combinations)}
        </p>
      )}
      <div className="table-scroller" tabIndex={0} role="group" aria-label="Domains">
        <table className="domains">
          <thead>
            <tr>
              <th scope="col">Side</th>
              <th scope="col">{combinations ? 'Contortions left of each cell (click for its PPM)' : 'Term'}</th>
              {combinations && (
                <th scope="col" className="total">
                  In all
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {sides.map(({ part, status, text, label = text, domain }, side) => {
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
                  <td className="domain">
                    {text && <code title={text}>{label}</code>}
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
                  {combinations && (
                    <td className="total">
                      {showsPools && <Fall before={sizeOfDomain(pools)} after={sizeOfDomain(domain ?? [])} />}
                    </td>
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {change && <WhyShrunk step={change} read={read} />}
      {(step.kind === 'box-side' || step.kind === 'box-open') && <WhyChosen step={step} read={read} />}
    </>
  );
}
