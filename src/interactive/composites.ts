import { hasVaryingType } from '../cubical/varying.js';
import { asApplication, parametersOf } from '../kernel/terms/instance.js';
import { reduce } from '../kernel/terms/reduce.js';
import { generic, type BaseType, type Cell, type Named, type Term } from '../kernel/terms/term.js';
import { Chainer } from '../syntax/cube/chains.js';
import { headOperand, instanceHead } from '../syntax/cube/instance-notation.js';
import { PathNotations } from '../syntax/cube/path-notation.js';
import { sortedBy, take } from '../util/sequences.js';
import { typeOfHead, type FaceSite } from './face-site.js';
import { nestingOf } from './site-instances.js';

// Round guesses. Larger numbers make a longer list.
const MAX_CHAINS = 24;
const MAX_IMAGES = 12;
const MAX_FUNCTIONS_DEEP = 2;

/** Either may be left open. */
type Ends = readonly (Term | undefined)[];

/** The x of f(x). Nothing if the point is not a value of this function. */
function preimage(point: Term, map: Cell): Term | undefined {
  const application = asApplication(reduce(point));
  return application?.family === map ? application.values[0] : undefined;
}

const isComposite = (path: Named): boolean => path.kind === 'definition' && path.notation?.form === 'compose';

/** The composites that fit an edge: those such as f(p) ∙ f(q), and then their like under a function, f(p ∙ q). */
export function compositesFor({ type, inScope, families, boundary, search }: FaceSite): Term[] {
  if (boundary.arity !== 1) return [];
  const notations = new PathNotations();
  const paths = sortedBy(
    inScope.filter(({ arity }) => arity === 1),
    nestingOf,
  );
  const chainsIn = (within: BaseType, [start, end]: Ends): Generator<Named> => {
    const links = paths.filter((path) => typeOfHead(path) === within && !hasVaryingType(generic(path)));
    return new Chainer(notations, links, search.theory).chains(start, end);
  };

  function* imagesIn(within: BaseType, ends: Ends, depth: number): Generator<Named> {
    for (const map of depth ? families : []) {
      const [parameter, another] = parametersOf(map);
      if (map.type !== within || map.arity || !parameter || another) continue;
      const below = ends.map((point) => point && preimage(point, map));
      if (ends.some((point, place) => point && !below[place])) continue;
      const image = (path: Named) => instanceHead(notations, map, [headOperand(path)]);
      for (const chain of chainsIn(parameter.type, below)) if (isComposite(chain)) yield image(chain);
      for (const inner of imagesIn(parameter.type, below, depth - 1)) yield image(inner);
    }
  }

  const ends = (['zeros', 'ones'] as const).map((side) => boundary.constraints.find(({ where }) => where[side])?.term);
  const images = take(imagesIn(type, ends, MAX_FUNCTIONS_DEEP), MAX_IMAGES);
  return [...take(chainsIn(type, ends), MAX_CHAINS), ...images].map(generic);
}
