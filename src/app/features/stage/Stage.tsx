import { Focus } from 'lucide-react';
import { Fragment, useMemo } from 'react';
import { locate } from '../../../syntax/diagnostic.js';
import { showWhere } from '../../../syntax/formula.js';
import { ACTIONS } from '../../actions/actions.js';
import { openHole } from '../../state/holes.js';
import { enterSide, followRoute, hoveredPart, hoverPart, pickPart, showPicture } from '../../state/pointing.js';
import { inksFor, subjectOf, type Subject } from '../../state/subject.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { ExportMenu } from '../../ui/ExportMenu.js';
import { useWorkbench } from '../../ui/hooks.js';
import { AxisControls } from '../../ui/picture/AxisControls.js';
import { figureOf, usualSpread } from '../../ui/picture/figure-of.js';
import { Picture } from '../../ui/picture/Picture.js';
import { Spread } from '../../ui/picture/Spread.js';
import { Toggle } from '../../ui/Toggle.js';
import { FamilyKey } from './FamilyKey.js';
import { Legend } from './Legend.js';
import './stage.css';

const HANDLERS = { onHover: hoverPart, onPick: pickPart, onEnter: enterSide };

function Breadcrumb({ subject: { item, route } }: { readonly subject: Subject }) {
  return (
    <nav className="breadcrumb" aria-label="Place in the proof">
      {[item.name, ...route].map((crumb, depth) => (
        <Fragment key={depth}>
          {depth > 0 && <span aria-hidden>›</span>}
          {depth < route.length ? (
            <button className="link" onClick={() => followRoute(route.slice(0, depth))}>
              {crumb}
            </button>
          ) : (
            <b aria-current="location">{crumb}</b>
          )}
        </Fragment>
      ))}
    </nav>
  );
}

function Staged({ subject }: { readonly subject: Subject }) {
  const inks = useWorkbench((state) => inksFor(state.document));
  const held = useWorkbench((state) => state.view.held);
  const spread = useWorkbench((state) => state.view.spread) ?? usualSpread(subject);
  const figure = useMemo(
    () =>
      figureOf(subject, {
        inks,
        held,
        spread,
        clashes: subject.clashes,
        vacancy: subject.item.kind === 'cell' ? 'free' : 'empty',
      }),
    [subject, inks, held, spread],
  );
  const hovered = useWorkbench(hoveredPart);
  const opened = useWorkbench((state) =>
    state.face ? showWhere(state.face, subject.names) : openHole(state)?.route[subject.route?.length ?? 0],
  );
  const pictures = [
    { value: 'statement', name: 'Boundary' },
    { value: 'proof', name: subject.item.kind === 'goal' ? 'Proof' : 'Inside' },
  ] as const;
  return (
    <>
      <div className="stage-bar">
        <Breadcrumb subject={subject} />
        {figure.kind !== 'flat' && <Spread value={spread} />}
        <ActionButton action={ACTIONS.resetView} className="icon">
          <Focus />
        </ActionButton>
        <ExportMenu exhibit="picture" />
        {subject.hasProof && (
          <Toggle
            label="Picture"
            value={subject.isProof ? 'proof' : 'statement'}
            options={pictures}
            onChange={showPicture}
          />
        )}
      </div>
      <AxisControls termView={subject} />
      <Picture
        figure={figure}
        names={subject.names}
        title={`Picture of ${subject.item.name}`}
        advice="The list of faces says the same in words."
        hovered={hovered}
        opened={opened}
        handlers={HANDLERS}
      />
      <FamilyKey subject={subject} />
      <Legend subject={subject} figure={figure} />
    </>
  );
}

function Blank() {
  const error = useWorkbench((state) => state.error);
  const source = useWorkbench((state) => state.source);
  return (
    <p className="placeholder blank">
      {error
        ? `Line ${locate(source, error.span.from).line}: ${error.message}`
        : 'Nothing to draw yet. Add a point or a path under Cells, or open one of the Examples.'}
    </p>
  );
}

export function Stage() {
  const subject = useWorkbench(subjectOf);
  return (
    <section className="stage" aria-label="Stage">
      {subject ? <Staged subject={subject} /> : <Blank />}
    </section>
  );
}
