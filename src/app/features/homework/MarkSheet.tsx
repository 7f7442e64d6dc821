import { useMemo } from 'react';
import { useStore } from 'zustand';
import type { HandedFile } from '../../../teaching/class-marking.js';
import { lessonFaults } from '../../../teaching/lesson-faults.js';
import { isExercise } from '../../../teaching/lesson.js';
import { csvOf, exerciseNames, summaryOf } from '../../../teaching/mark-sheet.js';
import { sortedBy } from '../../../util/sequences.js';
import { openFiles } from '../../actions/files.js';
import { download, pickFiles } from '../../actions/transfer.js';
import { lessonOf } from '../../state/course.js';
import { pile } from '../../state/hand-ins.js';
import { lessonStore } from '../../state/lesson-store.js';
import './homework.css';
import { MarkTable } from './MarkTable.js';
import { useMarks } from './use-marks.js';

const addFiles = <button onClick={() => pickFiles(openFiles, '')}>Add files…</button>;

function Marks({ markdown, files }: { readonly markdown: string; readonly files: readonly HandedFile[] }) {
  const lesson = lessonOf(markdown);
  const rows = useMarks(lesson, files);
  const [fault] = useMemo(() => lessonFaults(markdown), [markdown]);
  return (
    <>
      {fault && (
        <p className="grade wrong">
          Line {fault.line} of the lesson: {fault.message}
        </p>
      )}
      {rows && <MarkTable exercises={exerciseNames(lesson)} rows={rows} />}
      <div className="sheet-bar">
        <p className="grow" role="status" aria-label="Summary">
          {rows ? summaryOf(rows) : 'The kernel is checking every proof…'}
        </p>
        <button onClick={() => pile.setState({ files: [] })}>Clear</button>
        {addFiles}
        <button
          className="primary"
          disabled={!rows}
          onClick={() => rows && download(`${lesson.title} - marks.csv`, csvOf(lesson, rows))}
        >
          Download CSV
        </button>
      </div>
    </>
  );
}

/** The lesson that most files name. Of several with that title, it is the newest that the lecturer did not get by link. */
function likeliest(lessons: readonly [string, string][], files: readonly HandedFile[]): string | undefined {
  const { authored } = lessonStore.getState();
  const votes = (markdown: string) =>
    files.filter(({ content }) => 'lesson' in content && content.lesson === lessonOf(markdown).title).length;
  return sortedBy(lessons, ([id, markdown]) => 2 * votes(markdown) + Number(!!authored[id])).at(-1)?.[0];
}

export default function MarkSheet() {
  const { files, lesson: chosen = '' } = useStore(pile);
  const own = useStore(lessonStore, (state) => state.own);
  const lessons = Object.entries(own).filter(([, markdown]) => lessonOf(markdown).steps.some(isExercise));
  const id = (chosen in own ? chosen : likeliest(lessons, files)) ?? '';
  const markdown = own[id];
  const labelOf = (text: string, place: number) => {
    const { title } = lessonOf(text);
    const earlier = lessons.slice(0, place).filter(([, other]) => lessonOf(other).title === title).length;
    return earlier ? `${title} (version ${earlier + 1})` : title;
  };
  return (
    <>
      {markdown !== undefined && (
        <div className="sheet-bar">
          Lesson
          <select aria-label="Lesson" value={id} onChange={({ target }) => pile.setState({ lesson: target.value })}>
            {lessons.map(([key, text], place) => (
              <option key={key} value={key}>
                {labelOf(text, place)}
              </option>
            ))}
          </select>
          <span className="muted">To mark against another, drop its file here by itself.</span>
        </div>
      )}
      {markdown !== undefined && files.length > 0 ? (
        <Marks markdown={markdown} files={files} />
      ) : (
        <div className="drop-zone">
          {markdown === undefined && (
            <p>Drop the lesson’s Markdown file here, by itself. The proofs are checked against it.</p>
          )}
          <p>
            {files.length
              ? `${files.length} ${files.length > 1 ? 'files are' : 'file is'} waiting to be marked.`
              : 'Drop the students’ files here, or the folder that holds them. They stay on your computer.'}
          </p>
          {addFiles}
        </div>
      )}
    </>
  );
}
