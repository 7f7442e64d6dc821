import { useState } from 'react';
import type { MarkRow } from '../../../teaching/class-marking.js';
import { KEY_TO_SIGNS, scoreOf, SIGNS } from '../../../teaching/mark-sheet.js';

interface Props {
  readonly exercises: readonly string[];
  readonly rows: readonly MarkRow[];
}

export function MarkTable({ exercises, rows }: Props) {
  const [chosen, choose] = useState<{ row: MarkRow; place: number }>();
  const shown = chosen && rows.includes(chosen.row) ? chosen.row.grades?.[chosen.place] : undefined;
  const rightIn = (place: number) => rows.filter(({ grades }) => grades?.[place]?.verdict === 'right').length;
  return (
    <>
      <div className="mark-table" role="group" aria-label="Marks" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Name</th>
              <th scope="col">Right</th>
              {exercises.map((name, place) => (
                <th key={name} scope="col" className="sign" title={name} aria-label={name}>
                  {place + 1}
                </th>
              ))}
              <th scope="col">File</th>
              <th scope="col">Notes</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index} className={row.grades ? undefined : 'unmarked'}>
                <th scope="row">{row.name || <span className="muted">no name</span>}</th>
                {row.grades ? (
                  <td>
                    {scoreOf(row)}/{exercises.length}
                  </td>
                ) : (
                  <td colSpan={exercises.length + 1}>not marked</td>
                )}
                {row.grades?.map(({ verdict }, place) => (
                  <td key={place} className="sign">
                    <button
                      className={`quiet grade ${verdict}`}
                      aria-label={`${exercises[place]}: ${verdict}`}
                      aria-pressed={chosen?.row === row && chosen.place === place}
                      onClick={() => choose({ row, place })}
                    >
                      {SIGNS[verdict]}
                    </button>
                  </td>
                ))}
                <td className="muted">{row.file}</td>
                <td>
                  {row.notes.join(' ')} {row.help && <span className="muted">Used {row.help}.</span>}
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={2}>
                Right in all
              </th>
              {exercises.map((name, place) => (
                <td key={name} className="sign">
                  {rightIn(place)}
                </td>
              ))}
              <td colSpan={2} />
            </tr>
          </tfoot>
        </table>
      </div>
      <div className="marked-answer" role="status" aria-label="Answer" tabIndex={0}>
        {chosen && shown ? (
          <>
            <p>
              <b>
                {chosen.row.name || chosen.row.file}, exercise {exercises[chosen.place]}:
              </b>{' '}
              {shown.message}
            </p>
            <pre>{shown.answer}</pre>
          </>
        ) : (
          <p className="muted">{KEY_TO_SIGNS}. Click a mark to read the answer.</p>
        )}
      </div>
    </>
  );
}
