import type { Cell } from '../../kernel/terms/term.js';
import type { HoleNotes } from '../../syntax/cube/hole-notes.js';
import { DIMENSION_NAMES, freshNames } from '../../syntax/names.js';
import type { Evaluator } from './evaluate.js';
import { PATH_NOTATION, VOCABULARY } from './library-modules.js';
import type { Binding, AgdaScope } from './values.js';

/** What can be named in a hole, and how. */
export class Naming {
  private readonly names = new Map<Binding, string>();

  constructor(
    private readonly evaluator: Evaluator,
    private readonly scope: AgdaScope,
  ) {
    for (const [name, binding] of scope.visible()) if (!binding.isHidden) this.names.set(binding, name);
  }

  /** How Agda writes a cell in the hole, or nothing if it cannot be named there. */
  spelling(cell: Cell): string | undefined {
    const origin = this.evaluator.world.cells.origins.get(cell);
    const bare = origin && this.names.get(origin.binding);
    if (!bare || bare.startsWith('.') || !this.scope.isSure(bare)) return undefined;
    // A dash before a closing brace would end a comment.
    const name = bare.endsWith('-') ? `(${bare})` : bare;
    const { argument, extensionAt } = origin;
    if (!argument && extensionAt === undefined) return name;
    const inner = argument && this.spelling(argument);
    if (argument && !inner) return undefined;
    const skipped = argument?.arity ?? 0;
    const dims = freshNames(skipped + (extensionAt ?? 0), DIMENSION_NAMES, new Set(this.names.values()));
    if ((dims.length && !this.has('I')) || (extensionAt !== undefined && !this.has('outS'))) return undefined;
    const point = inner && (skipped ? `(${[inner, ...dims.slice(0, skipped)].join(' ')})` : inner);
    const applied = [name, ...(point ? [point] : []), ...dims.slice(skipped)].join(' ');
    const body = extensionAt === undefined ? applied : `outS (${applied})`;
    return dims.length ? `(λ (${dims.join(' ')} : I) → ${body})` : `(${body})`;
  }

  /** The library's names that an answer must do without. */
  lacking(): Pick<HoleNotes, 'redefined' | 'vocabulary'> {
    const { is1Lab, world } = this.evaluator;
    const takesTheType = (name: string) => PATH_NOTATION.includes(name) || name === 'hcomp' || name === 'hfill';
    const isLacking = (name: string) => !this.has(name) || (world.usesRestricted && takesTheType(name));
    const words = is1Lab ? [...VOCABULARY, '∂'] : VOCABULARY;
    return {
      redefined: PATH_NOTATION.filter(isLacking),
      vocabulary: new Map(words.filter(isLacking).map((name) => [name, undefined])),
    };
  }

  private has(name: string): boolean {
    return this.scope.find(name)?.library === name && this.scope.isSure(name);
  }
}
