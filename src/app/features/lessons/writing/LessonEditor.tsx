import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useDeferredValue, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { rulesInWords } from '../../../../teaching/homework-rules.js';
import { lessonFaults } from '../../../../teaching/lesson-faults.js';
import { readLesson } from '../../../../teaching/lesson.js';
import { at } from '../../../../util/collections.js';
import { download } from '../../../actions/transfer.js';
import { writeLesson } from '../../../actions/teaching-actions.js';
import { lessonOf, markdownOf, openLesson } from '../../../state/course.js';
import { LESSONS } from '../../../state/lesson-catalogue.js';
import { lessonStore, record } from '../../../state/lesson-store.js';
import { dropManuscript, keepLesson, replaceLesson } from '../../../state/own-lessons.js';
import { setState } from '../../../state/store.js';
import { copyLessonLink } from '../lesson-link.js';
import '../lessons.css';
import { EXAMPLE, EXERCISE, HOMEWORK } from './snippets.js';
import { StepPreview } from './StepPreview.js';
import template from './template.md?raw';
import { goToLine, insertBefore, lineOfCursor } from './text-field.js';
import './writing.css';

/** What the manuscript of a new lesson is filed under. No lesson has an empty id. */
const NEW = '';

/** An own lesson is replaced. A built-in one stays, and the text becomes a lesson of its own. */
function save(id: string, markdown: string, step: number): void {
  const before = lessonStore.getState().own[id];
  if (before !== undefined) replaceLesson(id, before, markdown);
  openLesson(before === undefined ? keepLesson(markdown) : id, step);
  dropManuscript(id);
  setState({ dialog: undefined });
}

/** Each starting point has a manuscript of its own, so going to another loses nothing. */
function StartingPoint({ id }: { readonly id: string }) {
  return (
    <select aria-label="Start from" value={id} onChange={({ target }) => writeLesson(target.value)}>
      <option value={NEW}>From the template</option>
      {LESSONS.map((listed) => (
        <option key={listed.id} value={listed.id}>
          From “{lessonOf(listed.markdown).title}”
        </option>
      ))}
    </select>
  );
}

function Discard({ onDiscard }: { readonly onDiscard: () => void }) {
  const [isAsking, setAsking] = useState(false);
  return (
    <button
      className={isAsking ? 'danger' : undefined}
      onClick={() => (isAsking ? onDiscard() : setAsking(true))}
      onBlur={() => setAsking(false)}
    >
      {isAsking ? 'Discard for good' : 'Discard changes'}
    </button>
  );
}

/** The text is kept at every key, so closing the editor loses nothing. The preview follows the cursor. */
export default function LessonEditor() {
  const id = useStore(lessonStore, (state) => state.editing ?? NEW);
  const original = useStore(lessonStore, (state) => (markdownOf(state, id) ?? template).replace(/\r\n?/g, '\n'));
  const text = useStore(lessonStore, (state) => state.manuscripts[id]) ?? original;
  const isOwn = useStore(lessonStore, (state) => id in state.own);
  const field = useRef<HTMLTextAreaElement>(null);
  const [line, setLine] = useState(1);

  const previewed = useDeferredValue(text);
  const lesson = useMemo(() => readLesson(previewed), [previewed]);
  const faults = useMemo(() => lessonFaults(previewed, lesson), [previewed, lesson]);
  const { steps, homework } = lesson;
  const position = Math.max(
    0,
    steps.findLastIndex((step) => step.line <= line),
  );
  const step = at(steps, position);

  const go = (wanted: number) => {
    setLine(wanted);
    if (field.current) goToLine(field.current, wanted);
  };
  const insert = (snippet: string, before = Infinity) => {
    if (field.current) go(insertBefore(field.current, before, snippet));
  };
  const [previous, next] = [steps[position - 1], steps[position + 1]];
  return (
    <>
      <div className="writing-panes">
        <div className="writing-pane">
          <div className="writing-bar">
            {!isOwn && <StartingPoint id={id} />}
            <button onClick={() => insert(EXAMPLE, next?.line)}>Add an example</button>
            <button onClick={() => insert(EXERCISE, next?.line)}>Add an exercise</button>
            {!homework && <button onClick={() => insert(HOMEWORK, at(steps, 0).line)}>Make it homework</button>}
          </div>
          <textarea
            key={id}
            ref={field}
            aria-label="Lesson text"
            autoFocus
            spellCheck={false}
            autoCapitalize="off"
            value={text}
            onChange={({ target }) => {
              record({ manuscripts: { [id]: target.value } });
              setLine(lineOfCursor(target));
            }}
            onSelect={({ currentTarget }) => setLine(lineOfCursor(currentTarget))}
          />
        </div>
        <div className="writing-pane preview">
          <div className="lesson-bar">
            <b className="grow">{lesson.title}</b>
            <button
              className="icon"
              aria-label="Previous step"
              disabled={!previous}
              onClick={() => previous && go(previous.line)}
            >
              <ChevronLeft />
            </button>
            <span className="muted">
              {position + 1} of {steps.length}
            </span>
            <button className="icon" aria-label="Next step" disabled={!next} onClick={() => next && go(next.line)}>
              <ChevronRight />
            </button>
          </div>
          {homework && <div className="homework-bar">{rulesInWords(homework)}</div>}
          <StepPreview step={step} rules={homework} />
        </div>
      </div>
      <div className="lesson-faults" role="status" aria-label="Warnings">
        {faults.map((fault, place) => (
          <p key={place}>
            <button className="link" onClick={() => go(fault.line)}>
              Line {fault.line}
            </button>{' '}
            {fault.message}
          </p>
        ))}
      </div>
      <div className="writing-bar">
        {text !== original && <Discard onDiscard={() => dropManuscript(id)} />}
        <span className="grow" />
        <button onClick={() => download(`${lesson.title}.md`, text)}>Download your copy</button>
        <button onClick={() => copyLessonLink(text)}>Copy the link for students</button>
        <button className="primary" onClick={() => save(id, text, step.number)}>
          Save and open
        </button>
      </div>
    </>
  );
}
