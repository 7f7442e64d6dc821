import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parse, print, solve } from '../api.js';
import { serve } from '../worker/serve.js';

const LOOP =
  'x : ()[]  p : (i)[i = 0 -> x | i = 1 -> x]\n---\ng : (i j)[i = 0 -> p(j) | i = 1 -> x | j = 0 -> x | j = 1 -> x]';
const PARTIAL = `-- agda library: cubical\n${LOOP}`;

describe.each([
  ['no notes', LOOP, 'impossible'],
  ['complete hypotheses', `-- agda hypotheses: complete\n${PARTIAL}`, 'impossible'],
  ['notes that do not call its hypotheses complete', PARTIAL, 'unknown'],
])('a refuted goal in a document with %s', (_, source, status) => {
  test('has that status in the library', () => {
    expect(solve(parse(source)).goals[0].status).toBe(status);
  });

  test.each(['solve', 'trace', 'hole'])('and in the worker’s %s request', (kind) => {
    const replies = [];
    const text = kind === 'hole' ? `${source} = ?` : source;
    const request = {
      kind,
      source: text,
      goals: [0],
      goal: 0,
      hole: 0,
      method: 'auto',
      theories: ['demorgan'],
      timeout: 10,
    };
    serve(request, (reply) => replies.push(reply));
    expect(replies.find(({ report }) => report).report.status).toBe(status);
  });

  test.each(['solve', '-f'])('and on the command line with %s', (command) => {
    const { stdout } = spawnSync(process.execPath, ['dist/cli.js', command, '-'], { input: source, encoding: 'utf8' });
    expect(stdout).toMatch(/impossible|Gave up|TIMEOUT/i);
    expect(/impossible/i.test(stdout)).toBe(status === 'impossible');
  });
});

test('a saved report that says impossible is not printed as such for a partial view', () => {
  expect(print(parse(PARTIAL), solve(parse(LOOP)))).toContain('Gave up. It does not follow');
});
