import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples } from '../../test-support/problems.js';
import { SEED } from '../../test-support/random-terms.js';
import { check, CubeError, parse, print, solve } from '../api.js';
import { decodeText } from './decode.js';
import { cubeLink, readLink } from './link.js';

const CLEAN =
  'x : ()[] -- café\np : (i)[i = 0 -> x | i = 1 -> x]\n---\n? : (i j)[i = 0 -> (p ∙ p)(j) | i = 1 -> (refl x ∙∙ p ∙∙ p)(j)]\n';
const RUNS = Number(process.env.KANVAS_RUNS ?? 60);

function answerTo(bytes) {
  const problem = parse(decodeText(bytes));
  const report = solve(problem);
  expect(report.goals).toMatchObject([{ status: 'solved' }]);
  return print(problem, report);
}

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${CLEAN}`)],
  ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['UTF-16 with no mark, starting outside ASCII', Buffer.from(`\u2003${CLEAN}`, 'utf16le')],
  ['Agda’s bar', Buffer.from(CLEAN.replaceAll('|', '∣'))],
  ['Latin-1', Buffer.from(CLEAN.replaceAll('∙', '·'), 'latin1')],
  ['UTF-8 and a comment in Latin-1', Buffer.concat([Buffer.from('-- déjà vu\n', 'latin1'), Buffer.from(CLEAN)])],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
  ['tabs', Buffer.from(CLEAN.replaceAll(' ', '\t'))],
  ['no-break spaces', Buffer.from(CLEAN.replaceAll(' ', '\u00A0'))],
  ['blank lines and no final newline', Buffer.from(`\n\n${CLEAN.replaceAll('\n', '\n \n').trimEnd()}`)],
  ...['·', '•', '⋅', '*'].map((dot) => [`${dot} for ∙`, Buffer.from(CLEAN.replaceAll('∙', dot))]),
])('a file with %s gives the same answer as a clean one', (_, bytes) => {
  expect(answerTo(bytes)).toBe(answerTo(Buffer.from(CLEAN)));
});

test.each([
  ['an accent as a mark of its own', 'é', 'e\u0301'],
  ['a curly prime', "y'", 'y’'],
])('a name with %s is the same name', (_, declared, used) => {
  const problem = parse(`${declared} : ()[]\n---\n? : (i)[i = 0 -> ${used}]`);
  expect(solve(problem).goals).toMatchObject([{ term: declared }]);
});

test.each([
  ['stray text after a goal', `${CLEAN}and so on`, /^5:1: /],
  ['a misspelt name', 'point : ()[]\n---\n? : (i)[i = 0 -> piont]', /^3:18: .*Did you mean point\?/],
  ['dashes that an editor has joined', CLEAN.replace('---', '—'), /^3:1: .*plain dashes/],
  ['a character that shows as nothing', CLEAN.replace('p :', 'p\u200B :'), /^2:\d+: /],
])('%s is an error with a place', (_, source, message) => {
  expect(() => parse(source)).toThrow(message);
});

const damaged = (texts, pieces) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(
        fc.tuple(fc.nat(), fc.nat(), fc.oneof(fc.constant(undefined), fc.string({ unit: 'binary', maxLength: 2 }))),
        { minLength: 1, maxLength: 4 },
      ),
    )
    .map(([text, changes]) =>
      changes
        .reduce(
          (all, [to, from, junk]) => all.with(to % all.length, junk ?? all[from % all.length]),
          text.split(pieces),
        )
        .join(''),
    );

test('damaged text is read or refused with a place, and never crashes the reader', () => {
  const faults = (source) => {
    try {
      return check(parse(source));
    } catch (error) {
      if (error instanceof CubeError) return error.issues;
      throw error;
    }
  };
  const property = fc.property(damaged(Object.values(examples), /\b/), (source) =>
    faults(source).every(({ line, column, message }) => line >= 1 && column >= 1 && message !== ''),
  );
  fc.assert(property, { seed: SEED, numRuns: 20 * RUNS });
});

test('a damaged link gives a text or a message', () => {
  const property = fc.property(damaged([cubeLink(CLEAN).slice('#cube='.length)], ''), (rest) => {
    const link = readLink(`#cube=${rest}`);
    return typeof (link.source ?? link.error) === 'string';
  });
  fc.assert(property, { seed: SEED, numRuns: 5 * RUNS });
});
