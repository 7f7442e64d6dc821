import { readdirSync, readFileSync } from 'node:fs';
import { readLesson } from '../src/teaching/lesson.js';

/** The built-in lessons, in order. */
export const lessons = readdirSync('lessons').flatMap((track) =>
  readdirSync(`lessons/${track}`).map((file) => ({
    track,
    id: file.replace(/^\d+-|\.md$/g, ''),
    ...readLesson(readFileSync(`lessons/${track}/${file}`, 'utf8')),
  })),
);

export const steps = lessons.flatMap(({ track, id, steps }) =>
  steps.map((step) => ({ ...step, ...step.exhibit, track, name: `${id}: ${step.heading}` })),
);

export const exercises = steps.filter(({ kind }) => kind === 'exercise');
