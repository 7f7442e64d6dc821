import { useMemo } from 'react';
import { inksOf } from '../../../../figure/inks.js';
import { EVERYWHERE } from '../../../../kernel/interval/clause.js';
import type { HomeworkRules } from '../../../../teaching/homework-rules.js';
import { isExercise, type ExerciseStep, type LessonStep } from '../../../../teaching/lesson.js';
import { inlineTokensOf } from '../../../../teaching/markdown.js';
import { markAnswer } from '../../../../teaching/marking.js';
import { sourceOf } from '../../../state/course.js';
import { tryReading } from '../../../state/editing.js';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.js';
import { figureOf } from '../../../ui/picture/figure-of.js';
import { Picture } from '../../../ui/picture/Picture.js';
import { sceneOf } from '../attempt-scene.js';
import { Prose } from '../Prose.js';

const NO_HANDLERS = { onHover() {}, onPick() {}, onEnter() {} };

function Drawing({ source }: { readonly source: string }) {
  const drawn = useMemo(() => {
    const { document } = tryReading(source);
    const scene = sceneOf(document, undefined);
    if (!document || !scene) return undefined;
    const figure = figureOf(scene.view, { inks: inksOf(document.problem), held: EVERYWHERE, ...scene.options });
    return { figure, names: scene.view.names };
  }, [source]);
  return (
    drawn && (
      <div className="preview-picture">
        <Picture
          {...drawn}
          title="Picture of this step"
          advice="It shows the step’s last goal."
          handlers={NO_HANDLERS}
        />
      </div>
    )
  );
}

const NOT_SENT = ' (not sent to students)';

function Assistance({ step, rules }: { readonly step: ExerciseStep; readonly rules?: HomeworkRules }) {
  const { source, solution } = step.exhibit;
  const model = useMemo(() => solution && markAnswer(source, solution), [source, solution]);
  return (
    <div className="exhibit">
      {step.hints.length > 0 && <h4>Hints{rules?.hints === false && NOT_SENT}</h4>}
      {step.hints.map((tokens, place) => (
        <div key={place} className="lesson-hint">
          <Prose tokens={tokens} />
        </div>
      ))}
      <h4>Model answer{rules?.solutions === false && NOT_SENT}</h4>
      {model ? (
        <p className={`mark ${model.verdict}`}>
          <code>{solution}</code>
          <br />
          {{ right: 'The kernel accepts it.', open: 'It is not finished.', wrong: model.message }[model.verdict]}
        </p>
      ) : (
        <p className="muted">There is none, so Kanvas has not checked that the exercise can be solved.</p>
      )}
    </div>
  );
}

/** A step as students will read it, and with it all that they must ask for or never get. */
export function StepPreview({ step, rules }: { readonly step: LessonStep; readonly rules?: HomeworkRules }) {
  const source = sourceOf(step);
  return (
    <section className="lesson" tabIndex={0} aria-label="Preview">
      <h3>
        <Prose tokens={inlineTokensOf(step.heading)} />
      </h3>
      <Prose tokens={step.prose} />
      <ErrorBoundary key={step.number}>
        {source !== undefined && <Drawing source={source} />}
        {isExercise(step) && <Assistance step={step} rules={rules} />}
      </ErrorBoundary>
    </section>
  );
}
