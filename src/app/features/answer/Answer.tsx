import { Copy, Hand } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useCallback, useState } from 'react';
import { proofForHole } from '../../../engine/agda/proof-for-hole.js';
import { asAgda } from '../../../engine/write-up.js';
import { ACTIONS } from '../../actions/actions.js';
import { goalNumber, isBeingChecked, resultsOf } from '../../state/answers.js';
import { hasChoiceOfStyle, isFromAgda, isWrittenInBoxes } from '../../state/for-hole.js';
import { setHover, setPreferences } from '../../state/store.js';
import { subjectOf } from '../../state/subject.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { Choice } from '../../ui/Choice.js';
import { useWorkbench } from '../../ui/hooks.js';
import { MarkedCode } from '../../ui/MarkedCode.js';
import { Result } from '../../ui/Result.js';
import { Toggle } from '../../ui/Toggle.js';
import './answer.css';
import { CopyMenu } from './CopyMenu.js';
import { proofWithDefinitions, withDefinitionsMarked } from './definitions.js';
import { Offers } from './Offers.js';
import { WriteToFile } from './WriteToFile.js';

const FORMATS = [
  { value: 'agda', name: 'agda/cubical', detail: 'imports the library' },
  { value: 'agda-standalone', name: 'Standalone', detail: 'needs only Agda' },
  { value: '1lab', name: '1Lab', detail: 'imports 1Lab.Prelude' },
] as const;

const STYLES = [
  { value: false, name: 'Lemmas', label: 'Lemmas of the library, where that is shorter' },
  { value: true, name: 'Boxes', label: 'Boxes, as the picture shows them' },
] as const;

function Proof() {
  const format = useWorkbench((state) => state.preferences.format);
  const boxes = useWorkbench((state) => state.preferences.boxes);
  const boxesForHole = useWorkbench(isWrittenInBoxes);
  const hasChoice = useWorkbench(hasChoiceOfStyle);
  const canKeep = useWorkbench(ACTIONS.keep.isEnabled);
  const canShorten = useWorkbench(ACTIONS.shorten.isEnabled);
  const hasHole = useWorkbench(isFromAgda);
  const [chosen, setTab] = useState('hole');
  const tab = chosen === 'hole' && !hasHole ? 'agda' : chosen;
  const { answered, reports } = useWorkbench(resultsOf);
  const number = useWorkbench((state) => goalNumber(state.document, state.selected));
  const lit = useWorkbench((state) => state.hover ?? subjectOf(state)?.route);
  const shared = { tag: `${number}`, lit, onHover: setHover };
  const writeAgda = useCallback(
    (width: number) =>
      withDefinitionsMarked(asAgda(answered, reports, { format, width, boxes }), answered.problem, number),
    [answered, reports, format, boxes, number],
  );
  const writeTerm = useCallback(
    (width: number) => proofWithDefinitions(answered.problem, number, width),
    [answered, number],
  );
  const writeForHole = useCallback(
    (width: number) => {
      const written = proofForHole(answered, number, width, boxesForHole);
      const text = written && 'refusal' in written ? written.refusal : (written?.text ?? '');
      return { text, marks: [{ from: 0, to: text.length, path: [`${number}`] }] };
    },
    [answered, number, boxesForHole],
  );
  const copy = { hole: ACTIONS.copyAgdaTerm, agda: ACTIONS.copy }[tab] ?? ACTIONS.copyCubeTerm;
  return (
    <Tabs.Root className="tabs" value={tab} onValueChange={setTab}>
      <div className="tab-bar">
        <Tabs.List className="tab-list" aria-label="The answer as">
          {hasHole && <Tabs.Trigger value="hole">For the hole</Tabs.Trigger>}
          <Tabs.Trigger value="agda">Agda</Tabs.Trigger>
          <Tabs.Trigger value="term">Term</Tabs.Trigger>
        </Tabs.List>
        {tab === 'agda' && (
          <Choice
            label="Agda format"
            value={format}
            options={FORMATS}
            onChange={(chosen) => setPreferences({ format: chosen })}
          />
        )}
        <span className="split-button">
          <button onClick={() => copy.run()}>
            <Copy /> Copy
          </button>
          <CopyMenu />
        </span>
      </div>
      <Tabs.Content value="hole" className="tab-panel" tabIndex={-1}>
        <MarkedCode label="Term for the hole" write={writeForHole} {...shared} />
      </Tabs.Content>
      <Tabs.Content value="agda" className="tab-panel" tabIndex={-1}>
        <MarkedCode label="Agda module" write={writeAgda} {...shared} />
      </Tabs.Content>
      <Tabs.Content value="term" className="tab-panel" tabIndex={-1}>
        <MarkedCode label="Proof term" write={writeTerm} {...shared} />
      </Tabs.Content>
      <div className="offers">
        {hasChoice && (tab === 'hole' ? !!answered.agda?.lemmas : tab === 'agda' && format !== 'agda-standalone') && (
          <Toggle
            label="Write the proof with"
            value={boxes}
            options={STYLES}
            onChange={(chosen) => setPreferences({ boxes: chosen })}
          />
        )}
        {canShorten && <ActionButton action={ACTIONS.shorten} />}
        {canKeep && <ActionButton action={ACTIONS.keep} />}
      </div>
    </Tabs.Root>
  );
}

export function Answer() {
  const isProved = useWorkbench(
    (state) => !state.error && !!resultsOf(state).proved[goalNumber(state.document, state.selected)],
  );
  const hasGivenUp = useWorkbench((state) => !state.error && ACTIONS.persevere.isEnabled(state));
  const canWorkByHand = useWorkbench(
    (state) => !state.error && !state.running && !isBeingChecked(state) && ACTIONS.byHand.isEnabled(state),
  );
  const isPicking = useWorkbench((state) => !!state.face);
  return (
    <section className={isProved && !isPicking ? 'answer full' : 'answer'} aria-labelledby="answer-heading">
      <h2 id="answer-heading">Answer</h2>
      <Result />
      {hasGivenUp && <Offers />}
      {canWorkByHand && !isProved && !isPicking && (
        <div className="offers">
          <ActionButton action={ACTIONS.byHand}>
            <Hand /> Work by hand
          </ActionButton>
        </div>
      )}
      <WriteToFile isProved={isProved} />
      {isProved && !isPicking && <Proof />}
    </section>
  );
}
