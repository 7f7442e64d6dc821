import { Projection, type ProjectionRequest } from './projection.js';

const projection = new Projection();

self.onmessage = ({ data }: MessageEvent<ProjectionRequest>) => self.postMessage(projection.answer(data));
