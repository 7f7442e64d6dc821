import { Focus } from 'lucide-react';
import { Fragment, useMemo } from 'react';
import { locate } from '../../../syntax/diagnostic.js';
import { ACTIONS } from '../../actions/actions.js';
import { followRoute, showPicture, showWhole } from '../../state/pointing.js';
import { hasTwoPictures, inksFor, subjectOf, type Subject } from '../../state/subject.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { ExportMenu } from '../../ui/ExportMenu.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Toggle } from '../../ui/Toggle.js';
import { Apart } from './Apart.js';
import { familyKeyOf } from './family-key.js';
import { Whole } from './film/Whole.js';
import { WholeLegend } from './film/WholeLegend.js';
import { explainApart, Legend } from './Legend.js';
import './stage.css';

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

function FormToggle({ subject, isWhole }: { readonly subject: Subject; readonly isWhole: boolean }) {
  const options = [
    { value: true, name: subject.whole?.variables.length === 2 ? 'Whole' : 'Film' },
    { value: false, name: subject.filler ? 'Box' : 'Faces' },
  ];
  return <Toggle label="Picture of the proof" value={isWhole} options={options} onChange={showWhole} />;
}

function Staged({ subject }: { readonly subject: Subject }) {
  const { item, route, whole, screenplay } = subject;
  const inks = useWorkbench((state) => inksFor(state.document));
  const held = useWorkbench((state) => state.view.held);
  const isWhole = useWorkbench((state) => !!state.view.isWhole) && hasTwoPictures(subject);
  const keyEntries = useMemo(() => familyKeyOf(subject, inks), [subject, inks]);
  const formToggle = hasTwoPictures(subject) && <FormToggle subject={subject} isWhole={isWhole} />;
  const common = { subject, keyEntries, formToggle };
  const film = isWhole && whole && screenplay && { ...common, whole, screenplay };
  const pictures = [
    { value: 'statement', name: 'Boundary' },
    { value: 'proof', name: subject.item.kind === 'goal' ? 'Proof' : 'Inside' },
  ] as const;
  return (
    <>
      <div className="stage-bar">
        <Breadcrumb subject={subject} />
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
      {film ? <Whole key={[item.name, ...route, ...film.whole.variables].join()} {...film} /> : <Apart {...common} />}
      <Legend subject={subject}>{film ? <WholeLegend {...film} /> : explainApart(subject, held)}</Legend>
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
    <section className="stage subject-stage" aria-label="Stage">
      {subject ? <Staged subject={subject} /> : <Blank />}
    </section>
  );
}
