import { expect, test } from 'vitest';
import { hasLatex, printedByLatex } from '../../test-support/latex.js';
import { both, fixing } from '../kernel/interval/clause.js';
import { identity } from '../kernel/interval/dim.js';
import { openBox } from '../kernel/terms/filler.js';
import { readDocument } from '../syntax/cube/document.js';
import { typewritten } from '../syntax/latex/characters.js';
import { framed } from './drawing.js';
import { Slice } from './slice.js';
import { asSvg } from './svg.js';
import { asTikz, mayExhaustTex } from './tikz.js';

const saying = (text) => framed(text, [{ kind: 'text', text, centre: [0, 0], size: 10, colour: '#000000' }]);

const SHAPES = framed('Shapes', [
  {
    kind: 'polygons',
    polygons: [
      [
        [0, 0],
        [100, 0],
        [0, 40],
      ],
    ],
    fill: '#0072b2',
    fillOpacity: 0.5,
  },
  {
    kind: 'line',
    points: [
      [0, 0],
      [100, 40],
    ],
    stroke: '#0072b2',
    strokeWidth: 2,
    dashes: [6, 4],
  },
  { kind: 'circle', centre: [100, 40], radius: 10, fill: '#e69f00' },
  { kind: 'box', box: { x: 0, y: 0, width: 20, height: 10 }, radius: 2, stroke: '#000000' },
  { kind: 'text', text: 'up', centre: [50, 20], size: 10, colour: '#000000', isUpright: true },
]);

test('the frame holds every mark, with a margin', () => {
  expect(SHAPES.frame).toEqual({ x: -8, y: -8, width: 126, height: 66 });
});

test('SVG has an element for each mark', () => {
  const svg = asSvg(SHAPES);
  expect(svg).toContain('viewBox="-8 -8 126 66"');
  expect(svg).toContain('<path d="M0 0L100 0L0 40Z" fill="#0072b2" fill-opacity="0.5"/>');
  expect(svg).toContain('<path d="M0 0L100 40" fill="none" stroke="#0072b2" stroke-width="2" stroke-dasharray="6 4"/>');
  expect(svg).toContain('<circle cx="100" cy="40" r="10" fill="#e69f00"/>');
  expect(svg).toContain('transform="rotate(-90 50 20)">up</text>');
});

test('markup and control characters in a name stay text in SVG', () => {
  const svg = asSvg(saying('</text><b a="1">&amp;\u0000'));
  expect(svg.match(/<\/?\w+/g)).toEqual(['<svg', '<title', '</title', '<rect', '<text', '</text', '</svg']);
  expect(svg).toContain('>&#60;/text&#62;&#60;b a=&#34;1&#34;&#62;&#38;amp;\uFFFD</text>');
});

test('TikZ counts upwards in points, and names each colour once', () => {
  const tikz = asTikz(SHAPES, typewritten);
  expect(tikz).toContain('\\path[fill=kanvas0, fill opacity=0.5] (4,29) -- (54,29) -- (4,9) -- cycle;');
  expect(tikz.match(/definecolor.*0072B2/g)).toHaveLength(1);
});

test('only a drawing with thousands of marks may exhaust TeX', () => {
  const crowded = framed('Crowded', Array(2000).fill(SHAPES.marks).flat());
  expect([SHAPES, crowded].map(mayExhaustTex)).toEqual([false, true]);
});

test('commands and line breaks in a name stay text in TikZ', () => {
  expect(asTikz(saying('\\b}%\n'), typewritten)).toContain('{{\\symbol{92}}b{\\symbol{125}}{\\symbol{37}}[U+000A]};');
});

test.skipIf(!hasLatex)('LaTeX compiles every kind of mark, however large the drawing', () => {
  const line = {
    kind: 'line',
    points: [
      [0, 0],
      [90_000, 0],
    ],
    stroke: '#000000',
  };
  expect(printedByLatex(asTikz(SHAPES, typewritten))).toContain('up');
  expect(() => printedByLatex(asTikz(framed('Long', [line]), typewritten))).not.toThrow();
});

test.skipIf(!hasLatex)('LaTeX prints a name as it was written', () => {
  const name = String.raw`\relax{a_b}$&#^%;--<>|"`;
  expect(printedByLatex(asTikz(saying(name), typewritten)).trim()).toBe(name);
  expect(printedByLatex(asTikz(saying('α₁′(~i ∧ j) ⋆ é 道'), typewritten))).toMatch(/α[^]*∧[^]*U\+9053/);
});

test('a corner between a hole and a side that is there shows the side’s term', () => {
  const { problem } = readDocument('p : (i)[]\n---\n? : (i j)[] = hcomp (k)[i = 0 -> ? | j = 0 -> p(k)] ?');
  const { sides } = openBox(problem.items[1].proof.head, identity(3), 2);
  const corner = new Slice([0, 1]).lookUp(sides, both(fixing(0, 0), fixing(1, 0)));
  expect(corner.term.head.name).toBe('p');
});
