import { chmod, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { describe, expect, test, vi } from 'vitest';
import { hasAgda } from '../../../test-support/agda.js';
import { agdaModule, Project, startKanvas } from '../../../test-support/kanvas.js';

const FILE = agdaModule('M', 'back : {A : Type} {x y : A} → x ≡ y → y ≡ x\nback p = ?');

const GREETING = (version = '2.6.4') =>
  `printf 'JSON> '; read command; echo '{"kind":"DisplayInfo","info":{"kind":"Version","version":"${version}"}}'; printf 'JSON> '; read command`;

/** A wrapper script whose own child hangs, as a real Agda behind one would. */
const HANGS = `${GREETING()}; sleep 600 & echo $$ $! > pids; wait`;

function withFakeAgda(script, use) {
  return Project.with({ 'M.agda': FILE, 'fake.sh': `#!/bin/sh\n${script}\n` }, async (project) => {
    await chmod(project.path('fake.sh'), 0o755);
    await mkdir(project.path('tmp'));
    const options = { cwd: project.folder, env: { ...process.env, TMPDIR: project.path('tmp') } };
    return use((...flags) => startKanvas(['solve', 'M.agda', '--agda', './fake.sh', ...flags], options), project);
  });
}

/** A process that has been killed may wait a while for its parent to collect it. */
async function isRunning(pid) {
  const state = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => undefined);
  if (state) return !/\) Z /.test(state);
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

async function expectNothingLeft(project) {
  const pids = (await project.read('pids')).trim().split(' ');
  await vi.waitFor(async () => {
    expect(await Promise.all(pids.map(isRunning))).toEqual(pids.map(() => false));
    expect(await readdir(project.path('tmp'))).toEqual([]);
  }, 20_000);
}

describe.skipIf(process.platform === 'win32').concurrent('when Agda fails', () => {
  test.each([
    ['crashes at once', 'echo "out of memory" >&2; exit 251', 'Agda stopped with status 251. It said: out of memory'],
    ['is killed in a load', `${GREETING()}; kill -9 $$`, 'Agda stopped on the signal SIGKILL.'],
    [
      'is some other program',
      "printf 'JSON> hello\\nJSON> '; cat >/dev/null",
      'The program does not answer as Agda does.',
    ],
    ['is too old', GREETING('2.6.1.3'), 'This is Agda 2.6.1.3, and Kanvas needs 2.6.2 to 2.8.'],
  ])('one that %s is reported, and the text reader takes over', (_, script, message) =>
    withFakeAgda(script, async (start) => {
      const { status, stdout, stderr } = await start().ended;
      expect(stderr).toBe(`M.agda: ${message}\nM.agda: Solved 1 of 1 hole. Agda has not checked the answer.\n`);
      expect([status, stdout]).toEqual([0, FILE.replace('?', 'λ i → p (~ i)')]);
    }),
  );

  test('one that hangs is stopped, along with all that it has started', () =>
    withFakeAgda(HANGS, async (start, project) => {
      expect((await start('--agda-timeout', '3').ended).stderr).toMatch(/no answer for 3 s.*raise --agda-timeout/);
      await expectNothingLeft(project);
    }));

  test.each(['SIGINT', 'SIGKILL'])('nothing is left after %s', (signal) =>
    withFakeAgda(HANGS, async (start, project) => {
      const { child, ended } = start();
      await vi.waitFor(async () => expect(await project.read('pids')).toMatch(/\d+ \d+/), 60_000);
      child.kill(signal);
      await ended;
      await expectNothingLeft(project);
    }),
  );

  test.skipIf(!hasAgda)('a crash over one hole costs only that hole', () => {
    const once = `if [ -e crashed ]; then exec agda "$@"; fi; touch crashed; sed -u '/Cmd_give/Q' | agda "$@"; exit 1`;
    return withFakeAgda(once, async (start, project) => {
      await writeFile(project.path('M.agda'), FILE + FILE.slice(FILE.indexOf('back')).replaceAll('back', 'again'));
      expect(JSON.parse((await start('--json').ended).stdout).goals).toMatchObject([
        { status: 'unknown', reason: expect.stringContaining('Agda stopped with status 1') },
        { status: 'solved', checkedByAgda: true },
      ]);
    });
  });

  test('an Agda that is named must exist, and one that is not named need not', () =>
    Project.with({ 'M.agda': FILE }, async (project) => {
      expect(await project.kanvas('solve', 'M.agda', '--agda', './nowhere')).toMatchObject({
        status: 2,
        stderr: 'There is no program "./nowhere". Give --agda the path of Agda, or none.\n',
      });
      const without = await startKanvas(['solve', 'M.agda'], { cwd: project.folder, env: { PATH: project.folder } })
        .ended;
      expect(without).toMatchObject({ status: 0, stderr: expect.stringMatching(/not on the path[^]*has not checked/) });
    }));
});
