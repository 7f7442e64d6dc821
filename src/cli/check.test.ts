import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const check = (goals) =>
  spawnSync(process.execPath, ['dist/cli.js', 'check', '-'], {
    input: `x : ()[]  y : ()[]  p : (i)[i = 0 -> x | i = 1 -> y]\n---\n${goals}`,
    encoding: 'utf8',
  });

const BACK = '(i)[i = 0 -> y | i = 1 -> x]';

test.each(['', '= ?'])('a proof that rests on an unproved lemma is named with it, and not counted (%#)', (proof) => {
  const { status, stdout } = check(`lemma gap : ${BACK} ${proof}
    lemma middle : ${BACK} = gap(i)
    def same(i) = middle(i)
    far : ${BACK} = same(i)
    apart : ${BACK} = p(~i)`);
  expect(status).toBe(1);
  expect(stdout.trimEnd().split('\n')).toEqual([
    '<stdin>: middle: Its proof rests on the lemma gap, which is not proved.',
    '<stdin>: far: Its proof rests on the lemma gap, which is not proved.',
    '<stdin>: 4 goals, 1 with a proof, 2 resting on an unproved lemma',
  ]);
});

test('a proved lemma, and an unproved one that nothing uses, are ok', () => {
  expect(check(`lemma a : ${BACK} = p(~i)\nlemma b : ${BACK}\nc : ${BACK} = a(i)`)).toMatchObject({
    status: 0,
    stdout: '<stdin>: ok, 3 goals, 2 with a proof\n',
  });
});
