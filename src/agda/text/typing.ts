import { headsWithin, type Cell, type Face } from '../../kernel/terms/term.js';

/** The cells that the faces are made of, without those that are only faces of these. */
export const cellsOn = (faces: readonly Pick<Face, 'term'>[]): Cell[] =>
  [
    ...headsWithin(
      faces.map(({ term }) => term),
      (head) => head.kind !== 'cell',
    ),
  ].filter((head) => head.kind === 'cell');

/**
 * Classes of things that are known to have one type: cells, spaces, the domains of functions, and the goal. It is how
 * the reader learns types that the text leaves for Agda to infer.
 */
export class Typing {
  private readonly parents = new Map<object, object>();

  join(first: object, others: readonly object[]): void {
    for (const other of others) {
      const [a, b] = [this.classOf(first), this.classOf(other)];
      if (a !== b) this.parents.set(a, b);
    }
  }

  isJoined(a: object, b: object): boolean {
    return this.classOf(a) === this.classOf(b);
  }

  private classOf(member: object): object {
    let root = member;
    for (let parent = this.parents.get(root); parent; parent = this.parents.get(root)) root = parent;
    if (root !== member) this.parents.set(member, root);
    return root;
  }
}
