import type { ReactNode } from 'react';
import type { Holding, Slice } from '../../../figure/slice.js';
import { Namer } from '../../../interactive/term-names.js';
import { facesIn, hasBox } from '../../../interactive/term-view.js';
import { EVERYWHERE, fixedBy, implies, only, type Clause } from '../../../kernel/interval/clause.js';
import { simplify } from '../../../kernel/terms/reduce.js';
import { restrict } from '../../../kernel/terms/term.js';
import { declarationAt } from '../../../syntax/cube/document.js';
import { describeClash } from '../../../syntax/cube/findings.js';
import { showBriefly, showDim } from '../../../syntax/cube/print.js';
import { locate } from '../../../syntax/diagnostic.js';
import { showInSource } from '../../state/editing.js';
import { allows } from '../../state/lesson-store.js';
import type { Subject } from '../../state/subject.js';
import { useWorkbench } from '../../ui/hooks.js';
import { sliceOf } from '../../ui/picture/figure-of.js';
import { FirstVisit } from './FirstVisit.js';

function explainBox({ filler, names, rows, variables }: Subject, slice: Slice): ReactNode {
  if (!filler) return null;
  const { box, to } = filler;
  const direction = <code>{names[box.bound]}</code>;
  const hasOpenSide = slice.faces(1).some((facet) => !slice.lookUp(box.sides, facet));
  return (
    <>
      The sides rise from the base along {direction}, and{' '}
      {to.variables ? (
        <>
          the term is the box’s inside at {direction} = <code>{showDim(to, names)}</code>.
        </>
      ) : (
        'the dashed lid is what the box proves.'
      )}
      {box.line && (
        <>
          {' '}
          Its inside lies over <code>{new Namer().name(simplify(box.line), names, 50)}</code>.
        </>
      )}
      {variables.length > 2 && ' Each side is shown by a slice.'}
      {variables.length < 3 && hasOpenSide && ' An open side is filled by the box itself.'}
      {variables.length < 4 && rows.some(({ term }) => hasBox(term)) && ' Double-click a filler or lid to enter it.'}
    </>
  );
}

function explainSlice(subject: Subject, { held, halves }: Slice): ReactNode {
  const { names, variables } = subject;
  const levels = variables.flatMap((variable) => {
    const level = halves & only(variable) ? '½' : held.ones & only(variable) ? '1' : '0';
    return (halves | fixedBy(held)) & only(variable) ? `${names[variable]} = ${level}` : [];
  });
  if (levels.length === 0) return null;
  return (
    <>
      Showing the {halves ? 'slice' : 'face'} <code>{levels.join(', ')}</code>
      {explainFace(subject, held)}.{' '}
    </>
  );
}

function explainFace(subject: Subject, held: Clause): ReactNode {
  const { names, inside, filler } = subject;
  const faces = inside ? [{ where: EVERYWHERE, term: inside }] : facesIn(subject);
  const face = !filler && fixedBy(held) ? faces.find(({ where }) => implies(held, where)) : undefined;
  return (
    face && (
      <>
        , which is <code>{showBriefly(simplify(restrict(face.term, held)), names, 50)}</code>
      </>
    )
  );
}

function explainInside({ isProof, inside, names }: Subject): ReactNode {
  if (!isProof || !inside) return null;
  const { head } = inside;
  if (head.kind === 'cell' && head.origin.kind === 'level')
    return (
      <>
        The h-level of <code>{showBriefly(head.origin.witness, [])}</code> fills this boundary.
      </>
    );
  return (
    <>
      The whole proof is the term <code>{showBriefly(inside, names, 70)}</code>.
    </>
  );
}

/** How to read a boundary or a box. */
export function explainApart(subject: Subject, held: Holding): ReactNode {
  const slice = sliceOf(subject, held);
  return (
    <>
      {explainSlice(subject, slice)}
      {explainBox(subject, slice)}
      {explainInside(subject)}
    </>
  );
}

/** A line or two under the picture that says what is wrong with it, or else how to read it. */
export function Legend({ subject, children }: { readonly subject: Subject; readonly children: ReactNode }) {
  const source = useWorkbench((state) => state.source);
  const showsHint = useWorkbench((state) => !state.preferences.hintDismissed && allows('solver', state));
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
  return <p className="legend">{children}</p>;
}
