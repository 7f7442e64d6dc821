import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { SEED } from '../../../test-support/random-terms.js';
import { readFragment, shareFragment } from './share-link.js';

const RUNS = { seed: SEED, numRuns: 10 * Number(process.env.KANVAS_RUNS ?? 60) };

const SHARED = {
  source: examples.associativity,
  name: 'Associativity',
  selected: 3,
  view: { showing: 'proof', route: ['j = 1'], held: { ones: 0, zeros: 0 }, yaw: 0, pitch: 0, zoom: 1 },
  answers: {},
  lesson: { markdown: '# A lesson', step: 0 },
  step: { method: 'auto', showsAll: false, position: 0 },
};

const linkTo = (bytes) => `#v1=${Buffer.from(bytes).toString('base64url')}`;
const packed = (text) => deflateSync(strToU8(text));

function givesTextOrMessage(fragment) {
  const link = readFragment(fragment);
  return typeof (link.source ?? link.error) === 'string';
}

test('version 1 of a link opens, and every cut through one is noticed', () => {
  expect(readFragment('#v1=q1Yqzi8tSk5VslKqULBS0NCMjlXSUcpLzAWJ-OekKOkoFafmpCaXpKYoWRnUAgA')).toEqual({
    source: 'x : ()[]',
    name: 'Old',
    selected: 0,
  });
  const link = shareFragment(SHARED);
  expect(readFragment(link)).toEqual(SHARED);
  for (let end = 4; end < link.length - 2; end++) expect(readFragment(link.slice(0, end)).error).toMatch('cut short');
});

test('a small link cannot unpack without bound', () => {
  expect(readFragment(linkTo(packed(' '.repeat(20_000_000)))).error).toMatch('too much');
});

test('a link to JSON that is nested very deeply gives a message', () => {
  expect(readFragment(linkTo(packed('['.repeat(500_000) + ']'.repeat(500_000)))).error).toMatch('damaged');
});

test('a link with changed bytes, or with any text at all, gives a text or a message', () => {
  const bytes = packed(JSON.stringify(SHARED));
  const changed = fc
    .array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
    .map((changes) => linkTo(changes.reduce((all, [place, byte]) => all.with(place, byte), bytes)));
  const arbitrary = fc.string({ unit: 'binary' }).map((text) => `#v1=${text}`);
  fc.assert(fc.property(fc.oneof(changed, arbitrary, fc.uint8Array().map(linkTo)), givesTextOrMessage), RUNS);
});

test('a link with any value in any field gives a text or a message', () => {
  const property = fc.property(fc.constantFrom(...Object.keys(SHARED)), fc.jsonValue(), (field, value) =>
    givesTextOrMessage(linkTo(packed(JSON.stringify({ ...SHARED, [field]: value })))),
  );
  fc.assert(property, RUNS);
});
