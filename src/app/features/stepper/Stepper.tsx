import { ArrowLeft } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useMemo } from 'react';
import type { Term } from '../../../kernel/terms/term.js';
import type { StepTermReader } from '../../../stepping/specimens.js';
import { VIEWS, type Step, type StepView } from '../../../stepping/step.js';
import { termReader } from '../../../syntax/cube/read-term.js';
import { cached, Memo } from '../../../util/collections.js';
import { ACTIONS } from '../../actions/actions.js';
import type { Stepping } from '../../state/stepping-state.js';
import { closeStepper, restartStepping } from '../../state/stepping.js';
import { currentStep, currentView, hasView, positionOf, showAll, showView, timelineOf } from '../../state/timeline.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { useWorkbench } from '../../ui/hooks.js';
import { TheoryChoice } from '../../ui/TheoryChoice.js';
import { Toggle } from '../../ui/Toggle.js';
import { BuildView } from './BuildView.js';
import { CspView } from './CspView.js';
import { PpmView } from './PpmView.js';
import { sceneOf } from './scene-of.js';
import { PseudoCode, StepList } from './StepList.js';
import './stepper.css';
import './step-views.css';
import { StepPicture } from './StepPicture.js';
import './timeline.css';
import { TimelineBar } from './TimelineBar.js';
import { TreeView } from './TreeView.js';

const TITLES: Record<StepView, readonly [name: string, meaning: string]> = {
  ppm: ['PPM', 'Potential poset map: the ways in which one cell may still be contorted'],
  csp: ['CSP', 'Constraint problem: what each side of a box may still be'],
  tree: ['Tree', 'Everything that was tried'],
  build: ['Build', 'The answer, put together side by side'],
};

const LISTED = 'This theory has so few contortions that they are listed, and need no PPM';

const METHODS = [
  { value: 'paper', name: 'The paper’s algorithms' },
  { value: 'auto', name: 'The full solver' },
] as const;

function View({
  view,
  step,
  stepping,
  read,
}: {
  view: StepView;
  step: Step;
  stepping: Stepping;
  read: StepTermReader;
}) {
  if (view === 'ppm') return <PpmView step={step} read={read} />;
  if (view === 'csp') return 'box' in step && <CspView step={step} read={read} />;
  if (view === 'build') return stepping.answer && <BuildView step={step} answer={stepping.answer} />;
  return <TreeView step={step} stepping={stepping} />;
}

function remembering(read: StepTermReader): StepTermReader {
  const known = new Memo<Term>(500);
  return (text, names) => cached(known, `${names.join()} ${text}`, () => read(text, names));
}

export default function Stepper({ stepping }: { readonly stepping: Stepping }) {
  const { problem, answer, method, theory, theories, theoryFrom } = stepping;
  const step = useWorkbench(currentStep);
  const view = useWorkbench(currentView);
  const timeline = timelineOf(stepping);
  const read = useMemo(() => remembering(termReader(problem)), [problem]);
  const scene = useMemo(() => step && sceneOf(step, read, answer?.goal), [step, read, answer]);
  const listsContortions = theory === 'cartesian' || theory === 'disjunctive';
  const ranges = [
    { value: false, name: 'Path to the answer', disabled: !answer },
    { value: true, name: 'Whole search' },
  ];
  return (
    <div className="stepper">
      <div className="mode-bar">
        <button className="quiet" onClick={closeStepper}>
          <ArrowLeft /> Back
        </button>
        <Toggle
          label="Method"
          value={method}
          options={METHODS}
          onChange={(chosen) => restartStepping({ method: chosen })}
        />
        {theory && (
          <span className="step-theory">
            <span aria-hidden>Theory</span>
            <TheoryChoice
              label="Theory"
              value={theory}
              among={theories}
              onChange={(chosen) => restartStepping({ theory: chosen })}
            />
            {theoryFrom === 'trial' && !stepping.hasGivenUp && <span className="muted">the weakest that serves</span>}
          </span>
        )}
        <Toggle label="Steps to play" value={timeline.isWhole} options={ranges} onChange={showAll} />
        <ActionButton action={ACTIONS.playground} className="quiet apart" />
      </div>
      <div className="stepper-body">
        {step && scene ? (
          <StepPicture step={step} scene={scene} />
        ) : (
          <p className="placeholder blank">
            {theory ? 'Starting the search…' : 'Looking for the weakest theory that serves…'}
          </p>
        )}
        <Tabs.Root className="tabs step-view" value={view} activationMode="manual">
          <Tabs.List className="tab-list" aria-label="Views">
            {VIEWS.map((each) => (
              <Tabs.Trigger
                key={each}
                value={each}
                title={TITLES[each][1]}
                disabled={!hasView(stepping, each)}
                onClick={() => showView(each)}
              >
                {TITLES[each][0]}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <Tabs.Content value={view} className="tab-panel" tabIndex={-1}>
            <p className="view-meaning">{view === 'ppm' && listsContortions ? LISTED : TITLES[view][1]}</p>
            {step && <View view={view} step={step} stepping={stepping} read={read} />}
          </Tabs.Content>
        </Tabs.Root>
        <div className="column step-column">
          {step && <PseudoCode step={step} />}
          <StepList timeline={timeline} position={positionOf(stepping)} />
        </div>
      </div>
      <TimelineBar stepping={stepping} step={step} />
    </div>
  );
}
