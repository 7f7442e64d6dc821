import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { examples } from '../../test-support/problems.js';

// These run the built command, as users do.
const CLI = 'dist/cli.js';
const INVERSE = 'examples/01-inverse.cube';

const kanvas = (args, input?) => spawnSync(process.execPath, [CLI, ...args], { input, encoding: 'utf8' });

test('solve prints an Agda module, or the format asked for', () => {
  expect(kanvas(['solve', INVERSE])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Prelude[^]*inverse i = p \(~ i\)/),
  });
  expect(kanvas(['solve', INVERSE, '--format', 'agda-standalone']).stdout).not.toMatch(/Prelude|Sub/);
  expect(kanvas(['solve', INVERSE, '--format', 'cube']).stdout).toMatch(/\n {2}= p\(~i\)\n$/);
});

test('solve reads standard input and reports JSON, under the chosen theory and method', () => {
  const { stdout } = kanvas(['solve', '-', '--json', '--theory', 'cartesian', '--method', 'paper'], examples.inverse);
  expect(JSON.parse(stdout).goals).toMatchObject([
    { status: 'solved', method: 'paper', term: expect.stringMatching(/^hcomp/) },
  ]);
});

test('a goal that is not solved gives status 1, and the other goals are still printed', () => {
  const text = 'x : ()[] y : ()[]\n---\napart : (i)[i = 0 -> x | i = 1 -> y]\nstay : (i)[i = 0 -> x]';
  const { status, stdout, stderr } = kanvas(['solve', '-', '--timeout', '0.3'], text);
  expect(status).toBe(1);
  expect(stdout).toMatch(/-- apart : x ≡ y[^]*stay i = x/);
  expect(stderr).toMatch('<stdin>: apart: ');
});

test('bad input gives status 2 and shows the place', () => {
  expect(kanvas(['check', '-'], 'x : ()[]\np : (i)[i = 0 -> y]\n')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `<stdin>:2:18: y is not declared.\n  p : (i)[i = 0 -> y]\n${' '.repeat(19)}^\n`,
  });
});

test.each([
  [['solve', 'missing.cube'], 'missing.cube: Cannot read it: there is no such file.'],
  [['solve', 'examples'], 'it is a folder'],
  [['slove', INVERSE], 'There is no command "slove"'],
  [['solve'], 'missing required argument'],
  [['solve', INVERSE, '--timeout', 'soon'], 'number of seconds'],
  [['solve', INVERSE, '--theory', 'euclid'], 'cartesian, disjunctive'],
  [['solve', 'examples/11-reversal.cube', '--theory', 'dedekind'], 'The Dedekind theory has no ~'],
  [['--port', '99999'], 'port from 0 to 65535'],
])('%j is refused with a reason and no stack trace', (args, reason) => {
  const { status, stderr } = kanvas(args);
  expect(status).toBe(2);
  expect(stderr).toContain(reason);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('check looks at given proofs and solves nothing', () => {
  expect(kanvas(['check', INVERSE])).toMatchObject({ status: 0, stdout: `${INVERSE}: ok, 1 goal, 0 with a proof\n` });
  expect(kanvas(['check', '-'], `${examples.inverse} = p(i)`).status).toBe(2);
});

test('a file saved as UTF-16 with Windows line ends gives the same answer', () => {
  const saved = Buffer.from(`\uFEFF${examples.associativity.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { stdout } = spawnSync(process.execPath, [CLI, 'solve', '-'], { input: saved });
  expect(stdout.toString()).toContain('hcomp');
  expect(stdout.toString()).toBe(kanvas(['solve', '-'], examples.associativity).stdout);
});

test('-v tells the steps on standard error', () => {
  const { stdout, stderr } = kanvas([
    'solve',
    'examples/09-square-to-cube.cube',
    '-v',
    '--method',
    'paper',
    '--theory',
    'dedekind',
  ]);
  expect(stderr).toContain('Face i = 0 must be s(j ∧ k, j ∨ k). That leaves 10 of 400 maps.');
  expect(stdout).not.toContain('maps');
});

test('the flags and lines of dedekind are kept', () => {
  expect(kanvas(['-f', INVERSE, '-t', '5']).stdout).toMatch(
    /^SOLVING problem 1\.\.\.\nSOLVED IN \d+ms\nλ i → p \(~ i\)\n$/,
  );
  const apart = kanvas(
    ['-f', '-', '-t', '0.1', '-v', '--method', 'paper'],
    'x : ()[] y : ()[]\n---\n? : (i)[i = 0 -> x | i = 1 -> y]',
  );
  expect(apart).toMatchObject({ status: 1, stdout: expect.stringMatching(/The plan[^]*\nTIMEOUT\n$/) });
});

test('with a file and no command it serves the workbench, at an address that opens the file', async () => {
  const server = spawn(process.execPath, [CLI, INVERSE, '--port', '0']);
  onTestFinished(() => void server.kill());
  const address = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
  expect(address.hostname).toBe('127.0.0.1');
  expect(decodeURIComponent(address.hash)).toBe(`#cube=${examples.inverse}`);
  expect(await (await fetch(address)).text()).toContain('<title>Kanvas');
  expect(kanvas(['--port', address.port])).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
});

test('the server gives nothing but the built files', async () => {
  const server = spawn(process.execPath, [CLI, '--port', '0']);
  onTestFinished(() => void server.kill());
  const { hostname, port } = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
  // `fetch` would tidy these paths before sending them.
  const statusOf = async (path) => (await once(get({ hostname, port, path }), 'response'))[0].resume().statusCode;
  const outside = ['/../package.json', '/%2e%2e/package.json', '/..%2fpackage.json', '/assets/', '/%', '/%00'];
  expect(await Promise.all(outside.map(statusOf))).toEqual(outside.map(() => 404));
  expect(await statusOf('/icon.svg')).toBe(200);
});

test('input that goes on past the limit is refused at its line, without being read to its end', () => {
  expect(kanvas(['check', '-'], '-- x\n'.repeat(5_000_000))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^<stdin>:800001:1: The text may have/),
  });
});

test('Agda past a limit is bad input', () => {
  expect(kanvas(['solve', '-', '--agda', 'none'], `module M where\ng : x ≡ x\n${'g = ?\n'.repeat(501)}`)).toMatchObject(
    {
      status: 2,
      stderr: expect.stringMatching(/^<stdin>:503:5: Agda text may have 500 goals/),
    },
  );
});

test('the deepest composites are solved with the small stack that a worker has', () => {
  const goal = `? : (i j)[i = 0 -> (${'p ∙ '.repeat(480)}p)(j) | i = 1 -> (${'p ∙ '.repeat(481)}refl x)(j) | j = 0 -> x | j = 1 -> x]`;
  const args = ['--stack-size=400', CLI, 'solve', '-', '--json', '--timeout', '100'];
  const input = `x : ()[] p : (i)[i = 0 -> x | i = 1 -> x]\n---\n${goal}`;
  const { stdout } = spawnSync(process.execPath, args, { input, encoding: 'utf8', maxBuffer: 2 ** 26 });
  expect(JSON.parse(stdout).goals).toMatchObject([{ status: 'solved', method: 'contract' }]);
});
