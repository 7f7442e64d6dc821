import { grade } from '../teaching/class-marking.js';

addEventListener('message', ({ data }: MessageEvent<[exercise: string, answer: string]>) =>
  postMessage(grade(...data)),
);
