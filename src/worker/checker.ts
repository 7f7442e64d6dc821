import { checked } from '../engine/answered.js';
import { goalsOf } from '../kernel/terms/problem.js';
import { readDocument } from '../syntax/cube/document.js';

// It is sent a .cube text, and says for each goal whether the kernel passes its proof.
self.onmessage = ({ data }: MessageEvent<string>) => {
  const { problem, proved } = checked(readDocument(data));
  self.postMessage(goalsOf(problem).map((goal) => proved.has(goal)));
};
