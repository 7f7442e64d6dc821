import { freeOn } from '../../../cubical/faces.js';
import { both, clauseKey, EVERYWHERE, fixing, type Clause } from '../../../kernel/interval/clause.js';
import { literal } from '../../../kernel/interval/dim.js';
import { facets, onFace } from '../../../kernel/terms/face.js';
import { apply, substitute, type Cell, type Term } from '../../../kernel/terms/term.js';
import { ParseError, type Span } from '../../../syntax/diagnostic.js';
import { at, cached } from '../../../util/collections.js';
import { ANY_SPACE } from '../spaces.js';
import { lazily, opaque, type Binding } from '../values.js';
import type { World } from '../world.js';
import type { UnknownCell } from './unknown-names.js';

const MAX_ARITY = 4;

/** A cell with a new, nameless cell on each of its faces, of any dimension. Those are added to `nameless`. */
export function unknownBinding(
  world: World,
  text: string,
  { arity, isPath }: UnknownCell,
  nameless: Set<Cell>,
  near: Span,
): Binding {
  const made = new Map<string, Term>();
  const on = (where: Clause): Term =>
    cached(made, clauseKey(where), () => {
      const free = freeOn(where, arity);
      const faces = facets(free.length).map((facet, index) => {
        const inner = both(where, fixing(at(free, index >> 1), index & 1 ? 1 : 0));
        return { where: facet, term: onFace(on(inner), where, arity) };
      });
      const isWhole = free.length === arity;
      const origin = { space: ANY_SPACE, isPlain: !isPath && arity > 0, binding: isWhole ? binding : opaque() };
      const head = world.cells.declare(
        isWhole ? text.replace(/^\(λ .*? → /, '') : '',
        free.length,
        faces,
        origin,
        near,
      );
      if (!isWhole) nameless.add(head);
      return apply(
        head,
        free.map((variable) => literal(variable)),
      );
    });
  const { value } = lazily(() => {
    if (arity > MAX_ARITY)
      throw new ParseError(near, `The context lacks ${text}, and it has more than ${MAX_ARITY} dimensions.`);
    return world.cubes.make(arity, (dims) => substitute(on(EVERYWHERE), dims));
  });
  const binding: Binding = { value, origin: 'postulate' };
  return binding;
}
