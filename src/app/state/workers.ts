import { WorkerClient } from '../../worker/client.js';

const spawn = () => new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' });

export const solver = new WorkerClient(spawn);

/** A worker of its own, so that sketching goes on during a long search. */
export const suggester = new WorkerClient(spawn);

/** Looks for a shorter proof while the first is on show, and holds up no new search. */
export const shortener = new WorkerClient(spawn);
