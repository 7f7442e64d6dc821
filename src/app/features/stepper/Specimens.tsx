import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { Term } from '../../../kernel/terms/term.js';
import { showBriefly } from '../../../syntax/cube/print.js';
import type { DimNames } from '../../../syntax/formula.js';
import { TermSwatch } from '../../ui/TermSwatch.js';

export interface ShownTerm {
  readonly term: Term;
  readonly names: DimNames;
  /** A line under the term. */
  readonly remark?: string;
}

interface Props {
  readonly label: string;
  readonly title: ReactNode;
  readonly terms: readonly ShownTerm[];
  readonly isStruck?: boolean;
  /** Whether these are only some of them. */
  readonly hasMore?: boolean;
}

const MAX_LENGTH = 34;

/** A titled row of terms, each with its small picture. */
export function Specimens({ label, title, terms, isStruck, hasMore }: Props) {
  if (terms.length === 0) return null;
  return (
    <section className={clsx('specimens', isStruck && 'struck')}>
      <h3>{title}</h3>
      <ul aria-label={label}>
        {terms.map(({ term, names, remark }, index) => {
          const text = <code>{showBriefly(term, names, MAX_LENGTH)}</code>;
          return (
            <li key={index}>
              <TermSwatch term={term} variables={[...names.keys()]} />
              <span>
                {isStruck ? <del>{text}</del> : text}
                {remark && <small>{remark}</small>}
              </span>
            </li>
          );
        })}
        {hasMore && <li className="more">and more</li>}
      </ul>
    </section>
  );
}
