import { useMemo } from 'react';
import { paint, THUMBNAIL } from '../../figure/paint.js';
import { only, type Variable } from '../../kernel/interval/clause.js';
import type { Term } from '../../kernel/terms/term.js';
import { inksFor } from '../state/subject.js';
import { useWorkbench } from './hooks.js';
import { Swatch } from './Swatch.js';

/** `variables` are those of the face that the term stands on. */
export function TermSwatch({ term, variables }: { readonly term?: Term; readonly variables: readonly Variable[] }) {
  const inks = useWorkbench((state) => inksFor(state.document));
  const moving = variables.filter((variable) => term && term.variables & only(variable));
  const [across = -1, up = -1] = variables.length > 2 ? moving : variables;
  const patches = useMemo(
    () => term && paint(inks, term, [across, up], undefined, THUMBNAIL),
    [inks, term, across, up],
  );
  return <Swatch patches={patches} arity={variables.length} />;
}
