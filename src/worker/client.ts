import type { Reply, Request } from './messages.js';

/** The part of a Web Worker that the client uses. */
export interface WorkerHandle {
  onmessage: ((event: MessageEvent<Reply>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
  postMessage(request: Request): void;
  terminate(): void;
}

/** Runs one request at a time in a worker. A search never yields, so the way to stop it is to replace the worker. */
export class WorkerClient {
  private worker: WorkerHandle | undefined;
  private listener: ((reply: Reply) => void) | undefined;

  constructor(private readonly spawn: () => WorkerHandle) {}

  /** Starts the worker ahead of its first request. */
  warmUp(): WorkerHandle {
    if (this.worker) return this.worker;
    const worker = (this.worker = this.spawn());
    worker.onmessage = ({ data }) => this.receive(worker, data);
    worker.onerror = (event) =>
      this.receive(worker, { kind: 'failed', message: event.message || 'it could not be started' });
    return worker;
  }

  /** Cancels the request in hand, if there is one. */
  send(request: Request, listener: (reply: Reply) => void): void {
    this.cancel();
    this.listener = listener;
    this.warmUp().postMessage(request);
  }

  cancel(): void {
    if (!this.listener) return;
    this.listener = undefined;
    this.discard();
    this.warmUp();
  }

  private receive(from: WorkerHandle, reply: Reply): void {
    if (from !== this.worker) return;
    const { listener } = this;
    if (reply.kind === 'done' || reply.kind === 'failed') this.listener = undefined;
    // The next request starts another. Starting one now would loop if the worker's script cannot load.
    if (reply.kind === 'failed') this.discard();
    listener?.(reply);
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
