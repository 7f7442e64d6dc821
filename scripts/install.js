// Installs the dependencies unless they are there and as new as the lock file. It can use only what comes with Node.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.log('Installing dependencies…');
  // Run from `prepare`, it would inherit a global install's flags and start `prepare` again.
  process.exitCode =
    spawnSync('npm ci --include=dev --global=false --ignore-scripts --no-audit --no-fund', {
      shell: true,
      stdio: 'inherit',
    }).status ?? 1;
}
