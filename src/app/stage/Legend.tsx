import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Figure } from '../../figure/figure.js';
import { Slice } from '../../figure/slice.js';
import { EVERYWHERE, fixedBy, opposite } from '../../kernel/clause.js';
import { describeClash } from '../../syntax/cube/findings.js';
import { showBriefly, showDim } from '../../syntax/cube/print.js';
import { locate } from '../../syntax/diagnostic.js';
import { showWhere } from '../../syntax/formula.js';
import { useWorkbench } from '../shared/hooks.js';
import { showInSource } from '../store/editing.js';
import { setPreferences, type View } from '../store/store.js';
import { isFiller, type Subject } from '../store/subject.js';
import { declarationAt } from '../../syntax/cube/document.js';

function explainBox({ filler, names, rows }: Subject, figure: Figure): ReactNode {
  if (!filler) return null;
  const { box, to } = filler;
  const direction = names[box.bound];
  const place = {
    flat: 'from the base',
    cube: '',
    'open box': 'outwards from the base',
    'cube in cube': 'outwards',
  }[figure.kind];
  const runs = box.from ? `runs back from 1 to 0 ${place}` : `runs ${place}`;
  return (
    <>
      An open box: <code>{direction}</code> {runs}.{' '}
      {to.variables ? (
        <>
          The term is its inside, at <code>{`${direction} = ${showDim(to, names)}`}</code>.
        </>
      ) : (
        <>
          The term is its dashed lid, at <code>{`${direction} = ${opposite(box.from)}`}</code>.
        </>
      )}
      {figure.kind === 'cube in cube' && ' Tiles are slices of its sides.'}
      {rows.some(({ term }) => isFiller(term)) && ' Double-click a filler to go inside.'}
    </>
  );
}

function explainSlice({ variables, names, rows, inside, filler }: Subject, wanted: View['held']): ReactNode {
  const slice = new Slice(variables, wanted);
  if (!fixedBy(slice.held)) return null;
  const faces = inside
    ? [{ where: EVERYWHERE, term: inside }]
    : rows.flatMap(({ where, term }) => (term ? { where, term } : []));
  const term = filler ? undefined : slice.lookUp(faces, EVERYWHERE)?.term;
  return (
    <>
      Showing the face <code>{showWhere(slice.held, names)}</code>
      {term && (
        <>
          , which is <code>{showBriefly(term, names, 50)}</code>
        </>
      )}
      .{' '}
    </>
  );
}

/** A line or two under the picture that says what is wrong with it, or else how to read it. */
export function Legend({ subject, figure }: { readonly subject: Subject; readonly figure: Figure }) {
  const held = useWorkbench((state) => state.view.held);
  const source = useWorkbench((state) => state.source);
  const showsHint = useWorkbench((state) => !state.preferences.hintDismissed);
  const fault = useWorkbench(
    ({ error, document, selected }) =>
      error ?? document.diagnostics.find(({ span }) => declarationAt(document.syntax, span.from) === selected),
  );
  const isBroken = useWorkbench((state) => !!state.error);
  const [clash] = subject.clashes;

  if (clash && !isBroken) return <p className="legend fault">{describeClash(clash, subject.names)}</p>;
  if (fault) {
    return (
      <p className="legend fault">
        <button className="link" onClick={() => showInSource(fault.span)}>
          Line {locate(source, fault.span.from).line}
        </button>
        : {fault.message}
      </p>
    );
  }
  if (showsHint && !subject.isProof) {
    return (
      <p className="legend hint">
        <span>
          Click <b>Solve</b> to fill this boundary, or click a face to change it.
        </span>
        <button className="icon" aria-label="Dismiss the hint" onClick={() => setPreferences({ hintDismissed: true })}>
          <X />
        </button>
      </p>
    );
  }
  return (
    <p className="legend">
      {explainSlice(subject, held)}
      {explainBox(subject, figure)}
      {subject.isProof && subject.inside && (
        <>
          No box is needed: the term is <code>{showBriefly(subject.inside, subject.names, 70)}</code>.
        </>
      )}
    </p>
  );
}
