import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useDeferredValue, useMemo } from 'react';
import { varies } from '../../../cubical/varying.js';
import { hasBox, type Row } from '../../../interactive/term-view.js';
import { clauseKey, fixedBy, only } from '../../../kernel/interval/clause.js';
import { simplify } from '../../../kernel/terms/reduce.js';
import { restrict } from '../../../kernel/terms/term.js';
import { typeUnder } from '../../../kernel/terms/universe.js';
import { showBriefly, showTerm } from '../../../syntax/cube/print.js';
import { BASE } from '../../../syntax/formula.js';
import { openHole } from '../../state/holes.js';
import { enterSide, hoveredPart, hoverPart, pickPart } from '../../state/pointing.js';
import { namerOf, subjectOf, type Subject } from '../../state/subject.js';
import { useWorkbench } from '../../ui/hooks.js';
import { TermSwatch } from '../../ui/TermSwatch.js';
import './faces.css';
import { HolePanel } from './HolePanel.js';
import { Picker } from './Picker.js';
import { Signature } from './Signature.js';

function FaceRow({ subject, row }: { readonly subject: Subject; readonly row: Row }) {
  const { part, where, term } = row;
  const { item, names, filler } = subject;
  const isHole = !!filler && term?.head.kind === 'hole';
  const isOpen = useWorkbench((state) =>
    isHole
      ? openHole(state)?.route.join() === [...subject.route, part].join()
      : !!state.face && clauseKey(state.face) === clauseKey(where),
  );
  const isLit = useWorkbench((state) => hoveredPart(state) === part);
  const clashes = subject.clashes.some(({ first, second }) =>
    [first, second].some((face) => clauseKey(face.where) === clauseKey(where)),
  );
  const variables = [...subject.variables, ...(filler ? [filler.box.bound] : [])].filter(
    (v) => !(fixedBy(where) & only(v)),
  );

  const isEditable = isHole || (!filler && subject.route.length === 0 && item.kind !== 'definition');
  const canEnter = !!filler && hasBox(term);
  const namer = useWorkbench(namerOf);
  const [brief, spoken, whole] = useMemo(
    () => (term ? [namer.name(term, names, 36), showBriefly(term, names, 200), showTerm(term, names)] : []),
    [term, names, namer],
  );
  const text = brief ?? (item.kind === 'cell' ? 'free' : 'empty');
  const typesVary = useWorkbench((state) => state.document.problem.hasVaryingTypes);
  const under = typesVary && ((term && typeUnder(term)) ?? (subject.over && restrict(subject.over, where)));
  const type = under && `${varies(under) ? 'over' : 'in'} ${namer.name(simplify(under), names, 24)}`;
  const title = part === BASE ? 'Base' : `${filler ? 'Side' : 'Face'} ${part}`;
  return (
    <button
      className={clsx('face', { lit: isLit, clashing: clashes, wide: text.length > 11 || type })}
      aria-label={`${title}: ${spoken ?? text}${type ? `, ${type}` : ''}${clashes ? ', clashes' : ''}${canEnter ? ', go inside' : ''}`}
      aria-expanded={isEditable ? isOpen : undefined}
      aria-disabled={!isEditable && !canEnter}
      title={whole}
      data-part={part}
      onClick={() => (canEnter ? enterSide(part) : pickPart(part))}
      onPointerEnter={() => hoverPart(part)}
      onPointerLeave={() => hoverPart(undefined)}
      onFocus={() => hoverPart(part)}
      onBlur={() => hoverPart(undefined)}
    >
      <TermSwatch term={term} variables={variables} />
      <span className="where">{part}</span>
      <code className={term ? undefined : 'muted'}>{text}</code>
      {type && <span className="over">{type}</span>}
      {canEnter && <ChevronRight />}
    </button>
  );
}

/** The picture as a list. It is the way in by keyboard and by screen reader. */
export function Faces() {
  // The picture goes first, and this list follows in a task of its own.
  const subject = useDeferredValue(useWorkbench(subjectOf));
  const face = useWorkbench((state) => state.face);
  const hole = useWorkbench(openHole);
  if (!subject) return null;
  const { item, rows, filler } = subject;
  const isFamily = item.kind === 'cell' && item.origin.kind === 'family';
  return (
    <section className={face || hole ? 'faces picking' : 'faces'} aria-labelledby="faces-heading">
      <h2 id="faces-heading">
        {filler ? 'Sides of the box' : 'Faces of '}
        {!filler && <code>{item.name}</code>}
      </h2>
      {!subject.isProof && <Signature />}
      {rows.length === 0 && (
        <p className="placeholder">{isFamily ? 'Each value is a point, and has no faces.' : 'A point has no faces.'}</p>
      )}
      <div className="face-list">
        {rows.map((row, index) => (
          <FaceRow key={index} subject={subject} row={row} />
        ))}
      </div>
      {face && <Picker key={clauseKey(face)} where={face} />}
      {hole && <HolePanel key={`${item.name} ${hole.route.join()}`} hole={hole} />}
    </section>
  );
}
