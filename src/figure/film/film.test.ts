import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { randomApplication, randomDim, randomTerm, SEED } from '../../../test-support/random-terms.js';
import { parse, print, solve } from '../../api.js';
import { viewOfItem } from '../../interactive/term-view.js';
import { equations, fixing, freshVariable } from '../../kernel/interval/clause.js';
import { ONE } from '../../kernel/interval/dim.js';
import { asComposition, fill } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { cellsOf, familiesOf, goalsOf } from '../../kernel/terms/problem.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { restrict, substitute } from '../../kernel/terms/term.js';
import { readDocument } from '../../syntax/cube/document.js';
import { range } from '../../util/collections.js';
import { areaOf, overlap } from '../geometry.js';
import { inksOf } from '../inks.js';
import { paint } from '../paint.js';
import { frameAt, ifSuited, unpacked } from './frame.js';
import { paced, usualShot } from './pacing.js';
import { plainGrid } from './survey.js';

const EXACT = { smallestArea: 0, pieces: Infinity };

/** Never on the line between two stripes, where either colour would be right. */
const level = fc.nat(996).map((n) => 0.001 + (((n + 1) * Math.SQRT2) % 0.998));
const point = (arity) => fc.uniqueArray(level, { minLength: arity, maxLength: arity });

const colourIn = (patches, spot) => patches.find(({ polygon }) => overlap(polygon, [spot])).colour;
/** A function's lines depend on the place on the screen, so that is always the same. */
const colourAt = (inks, term, levels) => colourIn(paint(inks, term, [], levels, EXACT), [0.31, 0.47]);

function proofsOf(name) {
  const document = parse(examples[name]);
  const { problem } = readDocument(print(document, solve(document, { timeout: 100 }), { format: 'cube' }));
  return goalsOf(problem).map((goal) => ({ goal, inks: inksOf(problem), whole: viewOfItem(goal, []).whole }));
}

describe('on the boundary, the painting of a proof is that of its goal’s faces', () => {
  test.each(Object.keys(examples))('%s', (name) => {
    for (const { goal, inks } of proofsOf(name)) {
      const agrees = (face, inside, spot) => {
        const levels = { ...inside, ...Object.fromEntries(equations(face.where)) };
        const shown = range(goal.dims.length).filter((variable) => levels[variable] % 1);
        const [proved, stated] = [goal.proof, face.term].map((term) =>
          paint(inks, term, shown.slice(-2), levels, EXACT),
        );
        expect(colourIn(proved, spot)).toBe(colourIn(stated, spot));
      };
      const property = fc.property(fc.constantFrom(...goal.faces), point(goal.dims.length), point(2), agrees);
      fc.assert(property, { seed: SEED, numRuns: 25 });
    }
  });

  // These cells have no faces, so their colours run on to their boundaries and any seam would show.
  const { problem } = readDocument('p : (i)[]\ns : (i j)[]\nf(a) : ()[]\nop(a b) : ()[]');
  const [inks, cells] = [inksOf(problem), cellsOf(problem)];
  const cube = fc.oneof(randomTerm(cells, 3, 1), randomTerm(cells, 3, 2), randomTerm(cells, 3, 3));

  test('a random cube comes to each of its faces with no seam', () => {
    const meets = (term, variable, end, inside) => {
      const face = simplify(restrict(term, fixing(variable, end)));
      expect(colourAt(inks, term, inside.with(variable, end ? 1 - 1e-8 : 1e-8))).toBe(colourAt(inks, face, inside));
    };
    const terms = fc.oneof(cube, cube, randomApplication(familiesOf(problem), cells, 3));
    fc.assert(fc.property(terms, fc.nat(2), fc.nat(1), point(3), meets), { seed: SEED, numRuns: 300 });
  });

  test('a filler is painted as the hcomp that it unfolds to, however it is contorted', () => {
    const agrees = (given, contortion, inside) => {
      const term = simplify(substitute(given, contortion));
      fc.pre(!isLeaf(term.head));
      const unfolded = fill(asComposition(term.head, term.args, freshVariable(0b111)), ONE);
      expect(colourAt(inks, term, inside)).toBe(colourAt(inks, unfolded, inside));
    };
    const contortion = fc.tuple(randomDim(3), randomDim(3), randomDim(3));
    fc.assert(fc.property(cube, contortion, point(3), agrees), { seed: SEED, numRuns: 200 });
  });

  test('a frame has at each point the colour that the term has there', () => {
    const agrees = (term, inside) => {
      expect(colourIn(paint(inks, term, [1, 2], inside, EXACT), inside.slice(1))).toBe(colourAt(inks, term, inside));
    };
    fc.assert(fc.property(randomTerm(cells, 3, 2), point(3), agrees), { seed: SEED, numRuns: 60 });
  });
});

describe('the film of Eckmann-Hilton', () => {
  const [{ inks, whole }] = proofsOf('eckmann-hilton');
  const shot = usualShot(inks, whole);
  const { moments, poster } = paced(inks, whole, shot);

  test('runs forwards from one side of the equation to the other, and lingers where most happens', () => {
    expect(shot).toEqual({ time: 0, shown: [1, 2], levels: {} });
    expect([moments[0], moments.at(-1), poster]).toEqual([0, 1, moments.length - 1]);
    expect(moments).toEqual(moments.toSorted((a, b) => a - b));
    const steps = moments.slice(1).map((moment, frame) => moment - moments[frame]);
    expect(Math.max(...steps)).toBeGreaterThan(5 * Math.min(...steps));
  });

  test('takes no shot that is meant for another cube', () => {
    const others = [{ shown: [0, 1] }, { shown: [1, 3], time: 0 }, { shown: [0, 1], time: 1 }, { shown: [1], time: 0 }];
    expect([shot, ...others].filter((each) => ifSuited(each, whole))).toEqual([shot]);
  });

  test('has its two spheres change places', () => {
    const leftToRight = (moment) =>
      frameAt(inks, whole, shot, moment)
        .tags.filter(({ name }) => name !== 'x')
        .sort((a, b) => a.at[0] - b.at[0])
        .map(({ name }) => name);
    expect([0, 1].map(leftToRight)).toEqual([
      ['p', 'q'],
      ['q', 'p'],
    ]);
  });

  test('has frames that cover the screen after they are packed', () => {
    for (const panel of frameAt(inks, whole, shot, 0.45).panels)
      expect(unpacked(panel).reduce((area, { polygon }) => area + areaOf(polygon), 0)).toBeCloseTo(1, 3);
  });
});

test.each([
  ['square-to-cube', ['s', 'x']],
  ['square-to-cube-6', ['s', 'x']],
  ['syllepsis', ['p', 'q', 'x']],
])('the film of %s comes to rest on a frame that shows every cell', (name, cells) => {
  const [{ inks, whole }] = proofsOf(name);
  const shot = usualShot(inks, whole);
  const { moments, poster } = paced(inks, whole, shot);
  const grid = plainGrid(inks, whole.term, shot.shown, { [shot.time]: moments[poster] });
  expect([...new Set(grid.map((cell) => cell?.name ?? 'x'))].sort()).toEqual(cells);
});
