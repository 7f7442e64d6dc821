import { equal } from '../../kernel/check/equal.js';
import { clauseKey, freshVariable, satisfiable, type Clause } from '../../kernel/interval/clause.js';
import { join, literal, meet, restrictDim } from '../../kernel/interval/dim.js';
import { MAX_VARIABLES } from '../../kernel/interval/limits.js';
import { onFace } from '../../kernel/terms/face.js';
import { asComposition, extentAsComposition, facesOfBox, filledTo, targetOf } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { asApplication } from '../../kernel/terms/instance.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { apply, substitute, type Filler, type Term } from '../../kernel/terms/term.js';
import { cached, Memo } from '../../util/collections.js';

/**
 * With more similar fillers than this, working out their heights costs less than comparing them all. A round guess that
 * passes the benchmarks.
 */
const FEW = 8;

/** The direction of filling, where two boxes have to name it alike. */
const SHARED_BOUND = MAX_VARIABLES - 1;

/** A filler's extent, and the cell on each side where that is a declared cell. Equal fillers agree on this. */
function outlineOf(head: Filler, { args, variables }: Term): string {
  const extent = extentAsComposition(head, args);
  if (head.line || variables >> SHARED_BOUND) return extent.key;
  const to = targetOf(args);
  const inside = filledTo(args, head.from ? join(to, literal(SHARED_BOUND, 0)) : meet(to, literal(SHARED_BOUND)));
  let outline = extent.key;
  for (const where of extent.clauses) {
    if (!satisfiable(where)) continue;
    const side = reduce(
      apply(
        head,
        inside.map((arg) => restrictDim(arg, where)),
      ),
    );
    outline += side.head.kind === 'cell' && side.head.origin.kind === 'declared' ? ` ${side.key}` : ' _';
  }
  return outline;
}

/** Picks one term from each class of equal terms, so that a search can compare and file terms by their keys. */
export class TermIndex {
  private readonly known = new Memo<Term>();
  private readonly faces = new Memo<Term>();
  private readonly fillers = new Memo<Term[]>(100_000);
  private readonly heights = new Memo<number>();
  private readonly kept = new WeakMap<object, object>();

  /**
   * Keeps a method's cache for one search. In a `WeakMap` of a module it would outlive every minor collection, because
   * it refers to its own key, and copying it would slow the next goal.
   */
  keptFor<T extends object>(search: object, make: () => T): T {
    return cached(this.kept, search, make) as T;
  }

  canonical(given: Term): Term {
    const known = this.known.get(given.key);
    if (known) return known;
    // A filler is filed under its base, so a tower of them is filed from the foot up.
    const tower = [given];
    let below: Term | undefined;
    for (let top = reduce(given); !isLeaf(top.head) && !below;) {
      const base = substitute(top.head.base, top.args);
      below = this.known.get(base.key);
      if (!below) tower.push(base);
      top = reduce(base);
    }
    for (const term of tower.reverse()) this.known.set(term.key, (below = this.filed(reduce(term), below)));
    return below ?? given;
  }

  private filed(term: Term, base: Term | undefined): Term {
    const { head } = term;
    if (isLeaf(head)) return this.filedByArguments(term);
    const similar = cached(this.fillers, `${base?.key} ${outlineOf(head, term)}`, (): Term[] => []);
    // An equal term may mention a variable that it does not depend on, and that the caller does not have.
    const isCrowded = similar.length > FEW;
    const earlier = similar.find(
      (other) =>
        !(other.variables & ~term.variables) &&
        (!isCrowded || this.heightOf(other) === this.heightOf(term)) &&
        equal(other, term),
    );
    if (!earlier) similar.push(term);
    return earlier ?? term;
  }

  /** Instances at equal fillers are equal. */
  private filedByArguments(term: Term): Term {
    const application = asApplication(term);
    if (!application) return term;
    const values = application.values.map((value) => this.canonical(value).key);
    const key = [application.family.id, ...values, ...application.dims.map((dim) => dim.key)].join(' ');
    const [earlier = term] = cached(this.fillers, key, () => [term]);
    return earlier.variables & ~term.variables ? term : earlier;
  }

  /** How deeply fillers nest, which equal terms agree on. It tells apart long composites that start alike. */
  private heightOf(given: Term): number {
    return cached(this.heights, given.key, () => {
      const { head, args, variables } = reduce(given);
      if (isLeaf(head)) return 0;
      const box = asComposition(head, args, freshVariable(variables));
      return 1 + Math.max(...facesOfBox(box).map(({ term }) => this.heightOf(term)));
    });
  }

  /** A face of an `arity`-cube, in the face's own variables. */
  faceOf(term: Term, where: Clause, arity: number): Term {
    return cached(this.faces, `${term.key}@${clauseKey(where)}`, () => this.canonical(onFace(term, where, arity)));
  }
}
