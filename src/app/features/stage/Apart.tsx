import { useMemo, type ReactNode } from 'react';
import { showWhere } from '../../../syntax/formula.js';
import { ACTIONS } from '../../actions/actions.js';
import { openHole } from '../../state/holes.js';
import { enterSide, hoveredPart, hoverPart, pickPart } from '../../state/pointing.js';
import { inksFor, type Subject } from '../../state/subject.js';
import { useWorkbench } from '../../ui/hooks.js';
import { AxisControls } from '../../ui/picture/AxisControls.js';
import { figureOf, usualSpread } from '../../ui/picture/figure-of.js';
import type { KeyEntry } from '../../ui/picture/picture-key.js';
import { Picture } from '../../ui/picture/Picture.js';
import { Spread } from '../../ui/picture/Spread.js';
import { FamilyKey } from './FamilyKey.js';

const HANDLERS = { onHover: hoverPart, onPick: pickPart, onEnter: enterSide };

interface Props {
  readonly subject: Subject;
  readonly keyEntries: readonly KeyEntry[];
  /** The control that leads to the subject's other picture, if it has one. */
  readonly formToggle: ReactNode;
}

/** A boundary as its faces, or a proof as its outermost box. */
export function Apart({ subject, keyEntries, formToggle }: Props) {
  const inks = useWorkbench((state) => inksFor(state.document));
  const held = useWorkbench((state) => state.view.held);
  const labelsAll = useWorkbench((state) => !!state.view.labelsAll);
  const spread = useWorkbench((state) => state.view.spread) ?? usualSpread(subject);
  const figure = useMemo(() => {
    const vacancy = subject.item.kind === 'cell' ? 'free' : 'empty';
    return figureOf(subject, { inks, held, spread, clashes: subject.clashes, vacancy, labelsAll });
  }, [subject, inks, held, spread, labelsAll]);
  const hovered = useWorkbench(hoveredPart);
  const opened = useWorkbench((state) =>
    state.face ? showWhere(state.face, subject.names) : openHole(state)?.route[subject.route.length],
  );
  const isSolid = figure.kind !== 'flat';
  return (
    <>
      <AxisControls termView={subject} />
      <Picture
        figure={figure}
        names={subject.names}
        title={`Picture of ${subject.item.name}`}
        advice="The list of faces says the same in words."
        hovered={hovered}
        opened={opened}
        handlers={HANDLERS}
        keyEntries={keyEntries}
      />
      <FamilyKey entries={keyEntries} />
      {(formToggle || isSolid) && (
        <div className="stage-controls">
          {formToggle}
          {isSolid && <Spread value={spread} />}
          {isSolid && subject.filler && (
            <label className="spread">
              <input type="checkbox" checked={labelsAll} onChange={ACTIONS.labelAll.run} />
              {figure.kind === 'open box' ? 'Label edges' : 'Label the lid'}
            </label>
          )}
        </div>
      )}
    </>
  );
}
