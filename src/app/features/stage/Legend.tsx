import type { ReactNode } from 'react';
import type { Figure } from '../../../figure/figure.js';
import { facesIn, hasBox } from '../../../interactive/term-view.js';
import { EVERYWHERE, fixedBy } from '../../../kernel/interval/clause.js';
import { declarationAt } from '../../../syntax/cube/document.js';
import { describeClash } from '../../../syntax/cube/findings.js';
import { showBriefly, showDim } from '../../../syntax/cube/print.js';
import { locate } from '../../../syntax/diagnostic.js';
import { showWhere } from '../../../syntax/formula.js';
import { showInSource } from '../../state/editing.js';
import type { View } from '../../state/store.js';
import type { Subject } from '../../state/subject.js';
import { useWorkbench } from '../../ui/hooks.js';
import { sliceOf } from '../../ui/picture/figure-of.js';
import { FirstVisit } from './FirstVisit.js';

function explainBox({ filler, names, rows }: Subject, figure: Figure): ReactNode {
  if (!filler) return null;
  const { box, to } = filler;
  const direction = <code>{names[box.bound]}</code>;
  return (
    <>
      A box rises from its base along the extra dimension {direction}, and the term is{' '}
      {to.variables ? (
        <>
          its inside at {direction} = <code>{showDim(to, names)}</code>
        </>
      ) : (
        'its lid'
      )}
      .{figure.kind === 'cube in cube' && ' Each side is shown by a slice.'}
      {rows.some(({ term }) => hasBox(term)) && ' Double-click an hcomp or fill to enter it.'}
    </>
  );
}

function explainSlice(subject: Subject, wanted: View['held']): ReactNode {
  const { names, inside, filler } = subject;
  const slice = sliceOf(subject, wanted);
  if (!fixedBy(slice.held)) return null;
  const faces = inside ? [{ where: EVERYWHERE, term: inside }] : facesIn(subject);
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

function explainInside({ isProof, inside, names }: Subject): ReactNode {
  if (!isProof || !inside) return null;
  const { head } = inside;
  if (head.kind === 'cell' && head.origin.kind === 'level')
    return (
      <>
        No box is needed: the h-level of <code>{head.type.name}</code> fills this boundary.
      </>
    );
  return (
    <>
      No box is needed: the term is <code>{showBriefly(inside, names, 70)}</code>.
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
  if (showsHint && subject.item.kind === 'goal' && !subject.hasProof && subject.variables.length <= 3) {
    return <FirstVisit goal={subject.item} />;
  }
  return (
    <p className="legend">
      {explainSlice(subject, held)}
      {explainBox(subject, figure)}
      {explainInside(subject)}
    </p>
  );
}
