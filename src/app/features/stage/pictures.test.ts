import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../../../bench/problems.js';
import { examples } from '../../../../test-support/problems.js';
import { SEED } from '../../../../test-support/random-terms.js';
import { parse, print, solve } from '../../../api.js';
import { UNTURNED } from '../../../figure/camera.js';
import { areaOf, middleOf, overlap } from '../../../figure/geometry.js';
import { HOLE_COLOUR, inksOf } from '../../../figure/inks.js';
import { DARK } from '../../../figure/palette.js';
import { sceneMarks } from '../../../figure/scene-marks.js';
import { NOTHING_HELD } from '../../../figure/slice.js';
import { Namer } from '../../../interactive/term-names.js';
import { viewOfBoundary, viewOfItem } from '../../../interactive/term-view.js';
import { goalsOf } from '../../../kernel/terms/problem.js';
import { readDocument } from '../../../syntax/cube/document.js';
import { termLayout } from '../../../syntax/cube/print.js';
import { renderMarked } from '../../../syntax/layout.js';
import { paint } from '../../../figure/paint.js';
import { headsWithin } from '../../../kernel/terms/term.js';
import { figureOf, sliceOf } from '../../ui/picture/figure-of.js';
import { pictureDrawing } from '../../ui/picture/picture-drawing.js';
import { familyKeyOf } from './family-key.js';
import { regionsOf, rootOf, subtermAt } from './film/regions.js';

function solved(source) {
  const document = parse(source);
  return readDocument(print(document, solve(document, { timeout: 100 }), { format: 'cube' })).problem;
}

function pictured(problem, showing, options = {}) {
  const [goal] = goalsOf(problem);
  const view = showing === 'proof' ? viewOfItem(goal, []) : viewOfBoundary(goal.faces, goal.dims);
  const [inks, namer] = [inksOf(problem), new Namer()];
  const figure = figureOf(view, { inks, held: NOTHING_HELD, spread: 0, vacancy: 'empty', ...options });
  const labels = figure.captions.map(({ title, content: [first = ''] }) =>
    [title, typeof first === 'string' ? first : namer.name(first, view.names)].filter(Boolean).join(': '),
  );
  const staging = { title: '', figure, names: view.names, namer, size: { width: 600, height: 500 }, turn: UNTURNED };
  const { marks } = pictureDrawing({ ...staging, magnification: 1, keyEntries: familyKeyOf(view, inks) });
  return { view, inks, figure, labels, exported: marks.flatMap((mark) => mark.text ?? []) };
}

const ASSOCIATIVITY = `${examples.associativity}
  = hcomp (k)[j = 0 -> w | j = 1 -> hcomp (l)[i = 0 -> r(l ∧ k) | k = 0 -> q(~i) | k = 1 -> r(l)] q(~i ∨ k)]
    fill 0 -> ~i (k)[j = 0 -> w | j = 1 -> q(k)] p(j)`;

test('the box of associativity names what it proves, and paints the sides that it leaves open', () => {
  const { problem } = readDocument(ASSOCIATIVITY);
  const { labels, figure } = pictured(problem, 'proof');
  expect(labels.toSorted()).toEqual([
    'base: filler of p ∙ q',
    'i = 0, open: filler of (p ∙ q) ∙ r',
    'i = 1, open: filler of p ∙ (q ∙ r)',
    'j = 0: w',
    'j = 1: lid of a box on q(~i ∨ k)',
    'lid at i = 0: ((p ∙ q) ∙ r)(j)',
    'lid at i = 1: (p ∙ (q ∙ r))(j)',
    'lid at j = 0: w',
    'lid at j = 1: z',
  ]);
  expect(figure.panels.filter(({ patches }) => !patches)).toEqual([]);
  const edges = pictured(problem, 'proof', { labelsAll: true }).labels.filter((label) => !labels.includes(label));
  expect(edges).toEqual(['(p ∙ q)(j)', 'p(j)', 'w', 'q(~i)', 'w', 'r(k)', 'w', '(q ∙ r)(k)']);
});

test.each(['square-to-cube', 'square-to-cube-6', 'syllepsis'])('%s opens with a pattern in plain sight', (name) => {
  const { panels } = pictured(readDocument(examples[name]).problem, 'boundary').figure;
  const solid = panels.filter(({ isGlass }) => !isGlass);
  expect(solid.length).toBeGreaterThan(0);
  for (const { patches } of solid) expect(new Set(patches.map(({ colour }) => colour)).size).toBeGreaterThan(2);
});

test('a link that knows no halves keeps its slice, and each side there has a title of its own', () => {
  const { view, figure } = pictured(solved(examples.syllepsis), 'proof', { held: { ones: 0, zeros: 0b11 } });
  const titles = figure.captions.flatMap(({ title }) => title ?? []);
  expect(new Set(titles).size).toBe(7);
  const [{ faces, dims }] = goalsOf(readDocument(examples.syllepsis).problem);
  const released = sliceOf(viewOfBoundary(faces, dims), { ones: 0, zeros: 0 });
  expect(released).toMatchObject({ shown: [0, 1, 2], held: { ones: 0, zeros: 0b11000 }, halves: 0 });
  expect(sliceOf(view, NOTHING_HELD).held).toEqual({ ones: 0, zeros: 0 });
});

test('an export has every label in full, and the key', () => {
  const sources = [examples['half-adjoint'], examples['square-to-cube-6'], FAMILIES['paths rebracketed'].make(25)];
  for (const problem of sources.map(solved)) {
    for (const { labels, exported, figure } of ['boundary', 'proof'].map((showing) => pictured(problem, showing))) {
      const named = labels.filter((_, index) => figure.captions[index].kind !== 'corner');
      for (const label of named) expect(exported.join(' ')).toContain(label.replace(': ', ' '));
    }
  }
  expect(pictured(solved(examples['retract-of-a-set']), 'proof').exported).toEqual(
    expect.arrayContaining(['f(…)', 'g(…)', 'r(…)', 'B : set']),
  );
});

test('a hole is dark on a dark page', () => {
  const { problem } = readDocument('x : ()[]\n---\n? : (i)[i = 0 -> x] = hcomp (k)[i = 0 -> ?] ?');
  const camera = { yaw: 0, pitch: 0, scale: 100, width: 200, height: 200 };
  const fills = sceneMarks(pictured(problem, 'proof').figure, camera, DARK).map(({ fill }) => fill);
  expect(fills).toContain(DARK.hole);
  expect(fills).not.toContain(HOLE_COLOUR);
});

test.each(['associativity', 'eckmann-hilton', 'syllepsis', 'connection-by-filling'])(
  'each region of %s is a subterm of its text, and shows only cells of that subterm',
  (name) => {
    const { view, inks } = pictured(solved(examples[name]), 'proof');
    const root = rootOf(view, view.whole);
    const written = renderMarked(termLayout(root.term, root.names), 80).marks.map(({ path }) => path.join());
    const shown = view.whole.variables.slice(-2);
    const agrees = (percents) => {
      const levels = percents.map((percent) => (percent + 0.37) / 100);
      const regions = regionsOf(root, shown, levels);
      const patches = paint(inks, root.term, shown, levels, { smallestArea: 0, pieces: Infinity, isPlain: true });
      expect(regions.reduce((area, { polygon }) => area + areaOf(polygon), 0)).toBeCloseTo(1, 6);
      for (const { path, polygon } of regions.filter((region) => areaOf(region.polygon) > 1e-3)) {
        expect(written).toContain(path.join());
        const { cell } = patches.find((patch) => overlap(patch.polygon, [middleOf(polygon)]));
        expect([...headsWithin([subtermAt(root, path).term])].map((head) => head.name)).toContain(cell.name);
      }
    };
    fc.assert(fc.property(fc.array(fc.nat(99), { minLength: 3, maxLength: 3 }), agrees), { seed: SEED, numRuns: 8 });
  },
);
