import { fixing } from '../../kernel/interval/clause.js';
import { literal, ONE, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { fill } from '../../kernel/terms/filler.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply, definition, someDimensions } from '../../kernel/terms/term.js';
import type { Definition, Named, PathNotation, Term, Cell } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';

const [ALONG, FILLING] = [0, 1];

export const pathAt = (path: Named, place: Dim): Term => simplify(apply(path, [place]));

function lid(left: Term, base: Term, right: Term): Term {
  const sides = [
    { where: fixing(ALONG, 0), term: left },
    { where: fixing(ALONG, 1), term: right },
  ];
  return fill({ from: 0, bound: FILLING, sides, base }, ONE);
}

type OfPaths = Exclude<PathNotation, { form: 'instance' }>;

function meaning(notation: OfPaths): Term {
  if (notation.form === 'refl') return notation.point;
  const { form, paths } = notation;
  const first = at(paths, 0);
  const start = pathAt(first, ZERO);
  if (form === 'sym') return pathAt(first, literal(ALONG, 0));
  if (form === 'inv') return lid(pathAt(first, literal(FILLING)), start, start);
  const left = paths.length > 2 ? pathAt(first, literal(FILLING, 0)) : start;
  const [middle, last] = [at(paths, paths.length - 2), at(paths, paths.length - 1)];
  return lid(left, pathAt(middle, literal(ALONG)), pathAt(last, literal(FILLING)));
}

/** Makes each form of path notation a nameless definition, and the same one each time that it is written. */
export class PathNotations {
  private readonly known = new Map<string, Definition>();

  defineInstance(family: Cell, args: readonly Term[], body: Term, arity: number): Definition {
    const key = `${family.id} ${args.map((arg) => arg.key).join(' ')}`;
    return cached(this.known, key, () =>
      definition('', someDimensions(arity), body, { form: 'instance', family, args }),
    );
  }

  define(notation: OfPaths): Definition {
    const parts = notation.form === 'refl' ? notation.point.key : notation.paths.map((path) => path.id).join(' ');
    return cached(this.known, `${notation.form} ${parts}`, () => definition('', ['i'], meaning(notation), notation));
  }
}
