import type { Cell } from '../../kernel/terms/term.js';
import { at } from '../../util/collections.js';
import type { LawUse } from './laws.js';
import type { Path } from './paths.js';

/** A square that needs no proof: a law, or a cell. */
export type Reason = LawUse | { readonly given: Cell };

/** One rewrite of a whole path. */
export interface PathRewrite {
  readonly from: Path;
  readonly to: Path;
  /** Which part is rewritten, from the outside in. */
  readonly route: readonly number[];
  readonly reason: Reason;
  readonly isBackwards: boolean;
  /** The paths on the route, which keep their other parts. */
  readonly around: readonly Path[];
}

/** A proof that two paths are equal. */
export type Equation =
  | { readonly form: 'reason'; readonly reason: Reason; readonly isBackwards: boolean }
  /** `inner` rewrites the part of `whole` at `place`. */
  | { readonly form: 'under'; readonly whole: Path; readonly place: number; readonly inner: Equation }
  /** `stages` are the paths before, between and after the links. Only the outermost chain has them. */
  | { readonly form: 'chain'; readonly links: readonly Equation[]; readonly stages?: readonly Path[] };

/** Rewrites that follow each other within one part of a path go under one `cong`. */
export function equationFrom(rewrites: readonly PathRewrite[], depth = 0): Equation {
  const runs: PathRewrite[][] = [];
  for (const rewrite of rewrites) {
    const [run, place] = [runs.at(-1), rewrite.route[depth]];
    const isSamePart = (other: PathRewrite) =>
      other.route[depth] === place && other.around[depth]?.parts.length === rewrite.around[depth]?.parts.length;
    if (run && place !== undefined && isSamePart(at(run, 0))) run.push(rewrite);
    else runs.push([rewrite]);
  }
  const links = runs.map((run): Equation => {
    const { route, around, reason, isBackwards } = at(run, 0);
    const place = route[depth];
    return place === undefined
      ? { form: 'reason', reason, isBackwards }
      : { form: 'under', whole: at(around, depth), place, inner: equationFrom(run, depth + 1) };
  });
  if (links.length === 1) return at(links, 0);
  const stages = [...runs.map((run) => at(run, 0).from), at(rewrites, rewrites.length - 1).to];
  return { form: 'chain', links, stages: depth === 0 ? stages : undefined };
}
