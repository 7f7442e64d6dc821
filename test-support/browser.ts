import { vi } from 'vitest';
import { serve } from '../src/worker/serve.js';

export class FakeStorage {
  entries = new Map();
  isFull = false;
  get length() {
    return this.entries.size;
  }
  key = (index) => [...this.entries.keys()][index];
  getItem = (key) => this.entries.get(key) ?? null;
  removeItem = (key) => this.entries.delete(key);
  setItem(key, value) {
    if (this.isFull) throw new Error('Quota exceeded');
    this.entries.set(key, value);
  }
}

/** Does the real work, but at once. */
export class InlineWorker {
  postMessage = (request) => serve(request, (data) => this.onmessage({ data }));
  terminate = vi.fn();
}
