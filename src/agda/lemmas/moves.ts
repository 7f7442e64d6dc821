import type { Cell } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';
import type { Reason, PathRewrite } from './equation.js';
import { congIn, isInScope, LAWS, type LawUse, type LemmaScope } from './laws.js';
import { isReversed, type Path, type PathAlgebra } from './paths.js';

/** A cell that is an equation between two paths. */
export interface GivenEquation {
  readonly given: Cell;
  readonly sides: readonly Path[];
}

export interface PathMove {
  readonly to: Path;
  readonly route: readonly number[];
  readonly reason: Reason;
  readonly isBackwards: boolean;
}

/** The laws whose one side the path is. They only ever take a unit, an inverse or an image apart, for both ends search. */
function lawsAt(algebra: PathAlgebra, path: Path): (LawUse & { readonly isBackwards?: boolean })[] {
  const [p, q, r] = path.parts;
  const isBinary = (part: Path) => part.form === 'compose' && part.parts.length === 2;
  if (!p) return [];
  if (path.form === 'sym') return isBinary(p) ? [{ law: LAWS.inverseOfComposite, paths: p.parts }] : [];
  if (path.form === 'cong')
    return isBinary(p) ? [{ law: LAWS.imageOfComposite, paths: p.parts, family: path.family }] : [];
  if (!q || r) return [{ law: LAWS.doubleComposite, paths: path.parts }];
  const cancels = p.form !== 'refl' && p.size === q.size && algebra.sym(p) === q;
  const inverse = isReversed(p) ? { law: LAWS.leftInverse, paths: [q] } : { law: LAWS.rightInverse, paths: [p] };
  return [
    cancels ? inverse : [],
    q.form === 'refl' ? { law: LAWS.rightUnit, paths: [p] } : [],
    p.form === 'refl' ? { law: LAWS.leftUnit, paths: [q] } : [],
    isBinary(q) ? { law: LAWS.associativity, paths: [p, ...q.parts] } : [],
    isBinary(p) ? { law: LAWS.associativity, paths: [...p.parts, q], isBackwards: true } : [],
  ].flat();
}

/** The ways to rewrite a path, or a part of it, by one law or one given equation. */
export class Moves {
  private readonly known = new Map<Path, PathMove[]>();

  constructor(
    readonly algebra: PathAlgebra,
    private readonly scope: LemmaScope,
    private readonly equations: readonly GivenEquation[],
  ) {}

  from(path: Path): PathMove[] {
    const { algebra, scope } = this;
    return cached(this.known, path, () => {
      const byLaws = lawsAt(algebra, path)
        .filter(({ law }) => isInScope(law, scope))
        .map(({ isBackwards = false, ...use }) => {
          const to = at(use.law.faces(algebra, use.paths, use.family), isBackwards ? 0 : 1);
          return { to, route: [], reason: use, isBackwards };
        });
      const byCells = this.equations.flatMap(({ given, sides }) => {
        const side = sides.indexOf(path);
        return side < 0 ? [] : { to: at(sides, 1 - side), route: [], reason: { given }, isBackwards: side === 1 };
      });
      const inside = (scope.has(congIn(scope.library)) ? path.parts : []).flatMap((part, place) =>
        this.from(part).map((move) => ({
          ...move,
          to: algebra.withPart(path, place, move.to),
          route: [place, ...move.route],
        })),
      );
      return [...byLaws, ...byCells, ...inside];
    });
  }
}

export function rewriteOf(from: Path, move: PathMove): PathRewrite {
  const around = move.route.reduce((paths, place) => [...paths, at(at(paths, paths.length - 1).parts, place)], [from]);
  return { ...move, from, around };
}

const undone = (rewrite: PathRewrite): PathRewrite => ({
  ...rewrite,
  from: rewrite.to,
  to: rewrite.from,
  isBackwards: !rewrite.isBackwards,
});

/** From one side of an equation to the other, given the rewrites from each to the same path. */
export const meeting = (forth: readonly PathRewrite[], back: readonly PathRewrite[]): PathRewrite[] => [
  ...forth,
  ...back.map(undone).reverse(),
];
