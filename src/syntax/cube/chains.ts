import { equal } from '../../kernel/check/equal.js';
import { ONE, ZERO } from '../../kernel/interval/dim.js';
import type { Theory } from '../../kernel/interval/theory.js';
import type { Named, Term } from '../../kernel/terms/term.js';
import { at } from '../../util/collections.js';
import { pathAt, type PathNotations } from './path-notation.js';

/** Joins paths end to end in path notation. */
export class Chainer {
  /** Each path forwards, then each backwards. */
  private readonly links: readonly Named[];

  constructor(
    private readonly notations: PathNotations,
    private readonly paths: readonly Named[],
    theory: Theory,
  ) {
    const form = theory === 'demorgan' ? 'sym' : 'inv';
    this.links = [...paths, ...paths.map((path) => notations.define({ form, paths: [path] }))];
  }

  compose(first: Named, second: Named): Named {
    return this.notations.define({ form: 'compose', paths: [first, second] });
  }

  startingAt(point: Term): Named[] {
    return this.links.filter((link) => equal(pathAt(link, ZERO), point));
  }

  endingAt(point: Term): Named[] {
    return this.links.filter((link) => equal(pathAt(link, ONE), point));
  }

  /** Inverses, and composites of two or three paths in each bracketing. None goes straight back the way it came. */
  *chains(start: Term | undefined, end: Term | undefined): Generator<Named> {
    const arrives = (chain: readonly Named[]) => !end || equal(pathAt(at(chain, chain.length - 1), ONE), end);
    // With an end left open, nearly every chain would fit, so only forward ones are offered.
    const isAllowed = (link: Named) => (start && end) || this.paths.includes(link);
    const extend = (chain: readonly Named[]): Named[][] => {
      const last = at(chain, chain.length - 1);
      const back = this.links[(this.links.indexOf(last) + this.paths.length) % this.links.length];
      return this.startingAt(pathAt(last, ONE)).flatMap((next) =>
        next !== back && isAllowed(next) ? [[...chain, next]] : [],
      );
    };
    const firsts = start ? this.startingAt(start) : this.links;
    yield* firsts.filter((link) => !this.paths.includes(link) && arrives([link]));
    const pairs = firsts
      .filter(isAllowed)
      .slice(0, MAX_BRANCHES)
      .flatMap((link) => extend([link]))
      .slice(0, MAX_BRANCHES);
    for (const pair of pairs.filter(arrives)) yield this.compose(at(pair, 0), at(pair, 1));
    for (const triple of pairs.flatMap(extend).filter(arrives)) {
      const [p, q, r] = [at(triple, 0), at(triple, 1), at(triple, 2)];
      yield this.compose(this.compose(p, q), r);
      yield this.compose(p, this.compose(q, r));
    }
  }
}

const MAX_BRANCHES = 60;
