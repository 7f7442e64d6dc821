import { clsx } from 'clsx';
import { headlineOf } from '../../../stepping/headlines.js';
import { listingOf } from '../../../stepping/pseudo-code.js';
import { sentenceOf } from '../../../stepping/sentences.js';
import type { Step } from '../../../stepping/step.js';
import { goTo, type Timeline } from '../../state/timeline.js';
import { VirtualList } from '../../ui/VirtualList.js';

export function PseudoCode({ step }: { readonly step: Step }) {
  const found = listingOf(step);
  return (
    <section className="pseudo-code" aria-label="Algorithm">
      <h2>{found?.listing.title}</h2>
      <ol>
        {found?.listing.lines.map(([text], line) => (
          <li key={line} aria-current={found.marked[line] ? 'step' : undefined}>
            {text}
          </li>
        ))}
      </ol>
    </section>
  );
}

const MAX_INDENT = 8;

export function StepList({ timeline, position }: { readonly timeline: Timeline; readonly position: number }) {
  return (
    <VirtualList label="Steps" className="steps" count={timeline.length} height={26} current={position}>
      {(index) => {
        const step = timeline.at(index);
        if (!step) return null;
        const { label, count } = headlineOf(step);
        return (
          <button
            className={clsx('quiet grow', index === position && 'current')}
            title={sentenceOf(step)}
            onClick={() => goTo(index)}
          >
            <span className="muted">{index + 1}</span>
            <span className="headline" style={{ paddingLeft: 3 * Math.min(step.level, MAX_INDENT) }}>
              {label}
            </span>
            {count && <b>{count}</b>}
          </button>
        );
      }}
    </VirtualList>
  );
}
