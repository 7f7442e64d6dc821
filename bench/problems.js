// Problems of any size, and searches that never end. The same size always gives the same text.

const range = (length) => Array.from({ length }, (_, n) => n);
const lines = (count, line) => `${range(count).map(line).join('\n')}\n`;

/** Lehmer's generator: whole numbers below a bound. */
function randomNumbers(state = 1) {
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

/** `split` says how many of so many paths go on the left. */
function bracketed(paths, split) {
  if (paths.length === 1) return paths[0];
  const left = split(paths.length);
  return `(${bracketed(paths.slice(0, left), split)} ∙ ${bracketed(paths.slice(left), split)})`;
}

const anywhere = (random) => (length) => 1 + random(length - 1);

const flat = (dims, point = 'x') => dims.map((dim) => `${dim} = 0 -> ${point} | ${dim} = 1 -> ${point}`).join(' | ');
const sphere = (name, dims, point) => `${name} : (${dims.join(' ')})[${flat(dims, point)}]`;
const loops = (names) => `x : ()[]\n${names.map((name) => `${sphere(name, ['i'])}\n`).join('')}`;
const equation = (name, left, right, [start, end] = ['x', 'x']) =>
  `${name} : (i j)[i = 0 -> (${left})(j) | i = 1 -> (${right})(j) | j = 0 -> ${start} | j = 1 -> ${end}]\n`;

const chain = (count) =>
  lines(count + 1, (n) => `x${n} : ()[]`) + lines(count, (n) => `p${n} : (i)[i = 0 -> x${n} | i = 1 -> x${n + 1}]`);

function rebracketing(count, extra = '') {
  const split = anywhere(randomNumbers());
  const paths = range(count).map((n) => `p${n}`);
  const goal = equation('rebracket', bracketed(paths, split), bracketed(paths, split), ['x0', `x${count}`]);
  return `${chain(count)}${extra}---\n${goal}`;
}

function cancelling(count) {
  const random = randomNumbers();
  const word = () => {
    const letters = ['a', 'b'];
    while (letters.length < count) {
      const letter = 'abc'[random(3)];
      letters.splice(random(letters.length + 1), 0, letter, `(sym ${letter})`);
    }
    return bracketed(letters, anywhere(random));
  };
  return `${loops(['a', 'b', 'c'])}---\n${equation('cancel', word(), word())}`;
}

/** Whiskers, short cuts, spheres and islands, which all have nothing to do with the goal. */
const clutter = (count) =>
  lines(count, (n) => {
    const [here, there] = [`x${n % 5}`, `x${n % 3}`];
    const kinds = [
      `c${n} : (i)[i = 0 -> ${here}]`,
      `c${n} : (i j)[i = 0 -> c${n - 1}(j)]`,
      `c${n} : (i)[i = 0 -> ${here} | i = 1 -> ${there}]`,
      sphere(`c${n}`, ['i', 'j'], here),
      `c${n} : (i)[]`,
    ];
    return kinds[n % kinds.length];
  });

export const FAMILIES = {
  'paths rebracketed': { sizes: [10, 100, 1000], make: rebracketing },
  'loops cancelled': { sizes: [10, 100, 1000], make: cancelling },
  'paths to be joined': {
    sizes: [10, 100, 1000],
    make: (count) => `${chain(count)}---\njoin : (i)[i = 0 -> x0 | i = 1 -> x${count}]\n`,
  },
  'cells that do not matter': { sizes: [100, 1000, 10_000], make: (count) => rebracketing(5, clutter(count)) },
};

export const HUNDRED_CELLS = rebracketing(5, clutter(89));

export const COMMUTING_LOOPS = `${loops(['p', 'q'])}---\n${equation('commute', 'p ∙ q', 'q ∙ p')}`;

/** Higman's group has no finite quotient, so no certificate shows that its generator is not trivial. */
const HIGMAN = `${loops([...'abcd'])}${lines(4, (n) => {
  const [a, b] = ['abcd'[n], 'bcda'[n]];
  return equation(`r${n}`, `${a} ∙ ${b}`, `${b} ∙ ${b} ∙ ${a}`).trim();
})}---\n${equation('trivial', 'a', 'refl x')}`;

/** A loop moves a sphere to another element of π₃. Both have the same degree, so counting does not refute it. */
const SPHERE_ROUND_A_LOOP = `${loops(['p'])}${sphere('t', [...'ijk'])}
---
carry : (i j k l)[i = 0 -> t(j, k, l) | i = 1 -> t(j, k, l) | ${[...'jkl'].map((d) => `${d} = 0 -> p(i) | ${d} = 1 -> p(i)`).join(' | ')}]\n`;

export const ENDLESS = {
  'a word problem': { source: HIGMAN, flags: [] },
  'a 4-cube over a 3-sphere': { source: SPHERE_ROUND_A_LOOP, flags: [] },
  'the paper’s algorithms': { source: COMMUTING_LOOPS, flags: ['--method', 'paper'] },
};
