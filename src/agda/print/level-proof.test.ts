import { describe, expect, test } from 'vitest';
import { agdaComplaintAboutAll, hasAgda } from '../../../test-support/agda.js';
import { parse, print, solve } from '../../api.js';
import { range } from '../../util/collections.js';

const NAMES = [...'ijmn'];

/** A goal with the boundary of a generic cube, except that one face is another cell. Nothing but a level fills it. */
function hollowCube(level, arity) {
  const dims = NAMES.slice(0, arity);
  const inner = dims.slice(1);
  const faces = (args, given) => given.flatMap((dim) => [0, 1].map((end) => `${dim} = ${end} -> c(${args})`));
  if (arity === 0) return `type A : level ${level}\n---\n? : A`;
  return `type A : level ${level}
    c : (${dims})[]
    d : (${inner})[${faces(['1', ...inner], inner).join(' | ')}]
    ---
    ? : (${dims})[${[`i = 0 -> c(${dims})`, `i = 1 -> d(${inner})`, ...faces(dims, inner)].join(' | ')}]`;
}

const CASES = range(5).flatMap((level) => range(5).flatMap((arity) => (arity < level ? [] : [[level, arity]])));

test.each(CASES)('level %i fills a %i-cube with no search', (level, arity) => {
  expect(solve(parse(hollowCube(level, arity))).goals).toMatchObject([{ status: 'solved', method: 'level' }]);
});

test.each([2, 3])('level %i does not fill a cube of one dimension less', (level) => {
  expect(solve(parse(hollowCube(level, level - 1)), { timeout: 100 }).goals[0].status).toBe('unknown');
});

const FREE_FACES =
  'type A : set\nx : A\np : (i)[i = 0 -> x]\nq : (i)[i = 0 -> x]\n---\n? : (i j)[i = 0 -> p(j) | i = 1 -> q(j)]';

describe.skipIf(!hasAgda)('Agda accepts what a level gives', () => {
  async function complaintAbout(texts, format) {
    const modules = texts.map((text) => parse(text)).map((problem) => print(problem, solve(problem), { format }));
    expect(modules.join()).not.toContain('Gave up');
    return agdaComplaintAboutAll(Object.fromEntries(modules.map((module, n) => [`case${n}`, module])));
  }

  test('at every level and dimension, and where the goal leaves faces free', async () => {
    const cubes = CASES.map(([level, arity]) => hollowCube(level, arity));
    expect(await complaintAbout([...cubes, FREE_FACES], 'agda')).toBe('');
  });

  test.each(['agda-standalone', '1lab'])('in the %s format', async (format) => {
    const cubes = range(4).map((level) => hollowCube(level, Math.max(2, level)));
    expect(await complaintAbout(cubes, format)).toBe('');
  });
});
