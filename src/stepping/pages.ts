import { parse, stringify } from 'devalue';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { at, cached, Memo } from '../util/collections.js';
import type { Sink } from './step-log.js';
import { isDetail, viewOf, VIEWS, type Step, type StepView, type TreeNode } from './step.js';

/** A run of steps, packed. Beside it, unpacked, is what the timeline and the tree need without opening it. */
export interface Page {
  readonly packed: Uint8Array;
  /** For each step, its level, its view and whether it is a detail, in one number. */
  readonly outline: Uint16Array;
  readonly nodes: readonly TreeNode[];
}

// The numbers in this file are round guesses. `npm run bench:stepper` measures the memory and the delays that they
// give.

/** Larger pages pack better, and take longer to unpack when the user jumps into one. */
const STEPS_IN_A_PAGE = 500;
/** These two end the recording. More shows more of a long search, and takes more of the page’s memory. */
const MAX_STEPS = 500_000;
const MAX_BYTES = 64_000_000;
/** More makes scrubbing back and forth smoother, but an unpacked page is large. */
const PAGES_KEPT_OPEN = 8;

export const outlineOf = (step: Step): number =>
  2 * (step.level * VIEWS.length + VIEWS.indexOf(viewOf(step))) + Number(isDetail(step));
export const levelIn = (outline: number): number => Math.floor((outline >> 1) / VIEWS.length);
export const viewIn = (outline: number): StepView => at(VIEWS, (outline >> 1) % VIEWS.length);
export const isDetailIn = (outline: number): boolean => (outline & 1) === 1;

/** Packs steps as they come. When the limit is reached it sends nothing in place of a page, once, and falls silent. */
export class PageWriter implements Sink {
  private steps: Step[] = [];
  private nodes: TreeNode[] = [];
  private written = { steps: 0, bytes: 0 };

  constructor(private readonly send: (page: Page | undefined) => void) {}

  private get isFull(): boolean {
    return this.written.steps >= MAX_STEPS || this.written.bytes >= MAX_BYTES;
  }

  step(step: Step): void {
    if (!this.isFull && this.steps.push(step) === STEPS_IN_A_PAGE) this.flush();
  }

  node(node: TreeNode): void {
    if (!this.isFull) this.nodes.push(node);
  }

  flush(): void {
    const { steps, nodes, written } = this;
    if (steps.length === 0) return;
    const packed = deflateSync(strToU8(stringify(steps)), { level: 1 });
    this.send({ packed, outline: Uint16Array.from(steps, outlineOf), nodes });
    [this.steps, this.nodes] = [[], []];
    this.written = { steps: written.steps + steps.length, bytes: written.bytes + packed.length };
    if (this.isFull) this.send(undefined);
  }
}

/** All the pages of one search. Only a few are ever unpacked at once. */
export class Recording {
  readonly outline: number[] = [];
  readonly nodes: TreeNode[] = [];
  private readonly pages: { readonly start: number; readonly packed: Uint8Array }[] = [];
  private readonly opened = new Memo<readonly Step[]>(PAGES_KEPT_OPEN);

  add({ packed, outline, nodes }: Page): void {
    this.pages.push({ start: this.outline.length, packed });
    this.outline.push(...outline);
    this.nodes.push(...nodes);
  }

  at(index: number): Step | undefined {
    const page = this.pages.findLast(({ start }) => start <= index);
    if (!page) return undefined;
    return cached(this.opened, `${page.start}`, () => parse(strFromU8(inflateSync(page.packed))) as Step[])[
      index - page.start
    ];
  }
}
