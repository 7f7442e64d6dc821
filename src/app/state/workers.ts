import { WorkerClient } from '../../worker/client.js';

const spawn = () => new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' });

export const solver = new WorkerClient(spawn);

/** A worker of its own, so that sketching goes on during a long search. */
export const suggester = new WorkerClient(spawn);
