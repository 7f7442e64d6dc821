import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { lessonOf } from '../../state/course.js';
import type { Listed } from '../../state/lesson-catalogue.js';
import { removeLesson } from '../../state/own-lessons.js';

export function RemoveLesson({ listed: { id, markdown } }: { readonly listed: Listed }) {
  const [isAsking, setAsking] = useState(false);
  const label = `Remove ${lessonOf(markdown).title}`;
  if (!isAsking)
    return (
      <button className="icon" aria-label={label} title={label} onClick={() => setAsking(true)}>
        <Trash2 />
      </button>
    );
  return (
    <div className="removal">
      <button className="danger" onClick={() => removeLesson(id)}>
        Remove it and your answers
      </button>
      <button autoFocus onClick={() => setAsking(false)}>
        Keep
      </button>
    </div>
  );
}
