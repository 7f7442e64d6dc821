import { useMemo } from 'react';
import type { Figure } from '../../../figure/figure.js';
import type { Step } from '../../../stepping/step.js';
import { updateStepping } from '../../state/stepping.js';
import { inksFor } from '../../state/subject.js';
import { ExportMenu } from '../../ui/ExportMenu.js';
import { useWorkbench } from '../../ui/hooks.js';
import { AxisControls } from '../../ui/picture/AxisControls.js';
import { figureOf, usualSpread } from '../../ui/picture/figure-of.js';
import { Picture } from '../../ui/picture/Picture.js';
import { Spread } from '../../ui/picture/Spread.js';
import type { StepScene } from './scene-of.js';

const annotated = (figure: Figure, { notes }: StepScene): Figure => ({
  ...figure,
  captions: figure.captions.map((caption) => ({ ...caption, ...notes?.get(caption.title ?? '') })),
});

export function StepPicture({ step, scene }: { readonly step: Step; readonly scene: StepScene }) {
  const { termView, route, lit, alsoLit, ridge } = scene;
  const name = useWorkbench((state) => state.document.problem.items[state.selected]?.name);
  const inks = useWorkbench((state) => inksFor(state.document));
  const held = useWorkbench((state) => state.view.held);
  const spread = useWorkbench((state) => state.view.spread) ?? usualSpread(termView);
  const figure = useMemo(
    () => annotated(figureOf(termView, { inks, held, spread, vacancy: 'free', focus: ridge }), scene),
    [scene, termView, inks, held, spread, ridge],
  );
  const onPick = (part: string | undefined) => {
    const side = 'box' in step ? step.box.sides.findIndex((each) => each.part === part && each.domain) : -1;
    if (side >= 0) updateStepping({ pinned: 'ppm', inspected: { side } });
  };
  return (
    <section className="stage" aria-label="Picture of the step">
      <div className="stage-bar">
        <p className="breadcrumb">{[name, ...route].join(' › ')}</p>
        {figure.kind !== 'flat' && <Spread value={spread} />}
        <ExportMenu exhibit="picture" />
      </div>
      <AxisControls termView={termView} />
      <Picture
        figure={figure}
        names={termView.names}
        title={termView.filler ? 'The box in hand' : 'The goal in hand'}
        opened={lit}
        hovered={alsoLit}
        handlers={{ onPick }}
      />
    </section>
  );
}
