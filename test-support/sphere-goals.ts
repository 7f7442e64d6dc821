import { range } from '../src/util/collections.js';

// Equations between random nested boxes of spheres, as .cube text. The degrees are tracked here, apart from the solver.

const ends = (dims, term = 'x') => dims.flatMap((dim) => [`${dim} = 0 -> ${term}`, `${dim} = 1 -> ${term}`]);
const loop = (name) => `${name} : (i)[${ends(['i']).join(' | ')}]`;
const equation = (name, left, right) =>
  `${name} : (i j)[i = 0 -> (${left})(j) | i = 1 -> (${right})(j) | j = 0 -> x | j = 1 -> x]`;

/** The cells below the spheres, and the path m that they lie over, with its far end. */
export const GROUNDS = {
  'a point': { cells: [] },
  'a path': { cells: ['y : ()[]', 'm : (i)[i = 0 -> x | i = 1 -> y]'], far: 'y' },
  'a loop that a disc kills': { cells: [loop('m'), equation('d', 'm', 'refl x')], far: 'x' },
  'a loop that is killed inside a filler': {
    cells: [loop('l'), loop('m'), equation('d', 'l ∙ m', 'l ∙ l'), equation('e', 'refl x', 'l ∙ refl x')],
    far: 'x',
  },
  'a loop that is its own square': { cells: [loop('m'), equation('d', 'm ∙ m', 'm')], far: 'x' },
};

function randomBelow(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** With an `order`, a cube says that so many copies of the first sphere are trivial. */
export function sphereGoal({ seed, arity, ground = 'a point', isTrue = true, reversals = true, boxes = 3, order = 0 }) {
  const below = randomBelow(seed);
  const dims = ['i', 'j', 'k', 'l', 'n'].slice(0, arity);
  const [others, last] = [dims.slice(0, -1), dims.at(-1)];
  const { cells, far } = GROUNDS[ground];
  const lines = ['x : ()[]', ...cells];
  const define = (sides, base, degree) => {
    const name = `u${lines.length}`;
    lines.push(`def ${name}(${dims.join(' ')}) = hcomp (t)[${sides.join(' | ')}] ${base}`);
    return { name, degree };
  };
  const generators = ['a', 'b'].map((name, index) => {
    const degree = [1 - index, index];
    const faces = far ? [...ends(others, `m(${last})`), `${last} = 0 -> x`, `${last} = 1 -> ${far}`] : ends(dims);
    lines.push(`${name} : (${dims.join(' ')})[${faces.join(' | ')}]`);
    if (!far) return { name, degree };
    // The sphere is pulled back to x by a box, which needs no reversal if it is filled from 1 to 0.
    const sides = [...ends(others, `m(${last} /\\ t)`), `${last} = 0 -> x`, `${last} = 1 -> m(t)`];
    lines.push(`def ${name}0(${dims.join(' ')}) = fill 1 -> 0 (t)[${sides.join(' | ')}] ${name}(${dims})`);
    return { name: `${name}0`, degree };
  });

  /** A copy in these variables whose orientation has this sign. */
  const copy = ({ name }, variables, sign) => {
    const left = [...variables];
    let turned = 1;
    const args = variables.map(() => {
      const [place, isReversed] = [below(left.length), reversals && below(3) === 0];
      turned *= (place % 2 ? -1 : 1) * (isReversed ? -1 : 1);
      return (isReversed ? '~' : '') + left.splice(place, 1);
    });
    return `${name}(${turned === sign ? args : [args[1], args[0], ...args.slice(2)]})`;
  };
  /** A box whose degree is the sum of the signed parts. The first part is its base. */
  const box = ([[base, baseSign], ...parts]) => {
    const [sides, free] = [ends(dims), range(2 * arity)];
    for (const [part, sign] of parts) {
      const [facet] = free.splice(below(free.length), 1);
      // The direction of filling takes the place of the side's variable, and leads outwards.
      const term = copy(part, dims.with(facet >> 1, 't'), facet & 1 ? sign : -sign);
      sides[facet] = `${dims[facet >> 1]} = ${facet & 1} -> ${term}`;
    }
    const all = [[base, baseSign], ...parts];
    const degree = [0, 1].map((index) => all.reduce((sum, [part, sign]) => sum + sign * part.degree[index], 0));
    return define(sides, copy(base, dims, baseSign), degree);
  };

  if (order) {
    const multiple = range(order - 1).reduce(
      (sum) => box([sum, generators[0]].map((each) => [each, 1])),
      generators[0],
    );
    lines.push(
      `kills : (h ${dims.join(' ')})[h = 0 -> ${multiple.name}(${dims}) | h = 1 -> x | ${ends(dims).join(' | ')}]`,
    );
  }
  const pool = [...generators];
  const signed = () => [pool[below(pool.length)], below(2) ? 1 : -1];
  for (let made = 0; made < boxes; made++) pool.push(box(range(2 + below(2)).map(signed)));
  const left = pool.at(-1);
  const wanted = [left.degree[0] + order * (below(3) - 1), left.degree[1]];
  if (!isTrue) wanted[below(2)] += below(2) ? 1 : -1;
  let right = box([pool[below(pool.length - 1)], generators[below(2)]].map((part) => [part, 1]));
  for (;;) {
    const missing = generators.flatMap((generator, index) => {
      const count = wanted[index] - right.degree[index];
      return range(Math.abs(count)).map(() => [generator, Math.sign(count)]);
    });
    if (missing.length === 0) break;
    right = box([[right, 1], ...missing.slice(0, 3)]);
  }
  const faces = [`h = 0 -> ${left.name}(${dims})`, `h = 1 -> ${right.name}(${dims})`, ...ends(dims)];
  return `${lines.join('\n')}\n---\nsame : (h ${dims.join(' ')})[${faces.join(' | ')}]\n`;
}
