const fenced = (kind, text) => `\`\`\`${kind}\n${text}\n\`\`\``;

const PATHS = `type A
x : A
y : A
z : A
p : (i)[i = 0 -> x | i = 1 -> y]
q : (i)[i = 0 -> y | i = 1 -> z]
---`;

export const BACK = `-- theory: cartesian\n${PATHS}\nback : (i)[i = 0 -> y | i = 1 -> x]`;

export const SOLUTIONS = [
  'hcomp (k)[i = 0 -> p(k) | i = 1 -> x] x',
  'p(i ∧ j)',
  'hcomp (k)[i = 0 -> x | i = 1 -> q(k)] p(i)',
];

/** A lecturer's own copy, with three exercises. */
export const HOMEWORK = `# Week 1

${fenced('homework', 'solver: off\nhints: off\nsolutions: off')}

## Backwards

Find $p^{-1}$, without [Solve](#solve) or [the stepper](#step).

${fenced('cube exercise', `${BACK}\n  -- Climb p on the left.\n  = ${SOLUTIONS[0]}`)}

${fenced('hint', 'Climb with a box.')}

## A corner

${fenced('cube exercise', `${PATHS}\ncorner : (i j)[i = 0 -> x | i = 1 -> p(j) | j = 0 -> x | j = 1 -> p(i)] = ${SOLUTIONS[1]}`)}

## Composition

${fenced('cube exercise', `${PATHS}\nboth : (i)[i = 0 -> x | i = 1 -> z]\n  = ${SOLUTIONS[2]}`)}

${fenced('sketch', 'hcomp (k)[i = 0 -> ? | i = 1 -> ?] p(i)')}
`;
