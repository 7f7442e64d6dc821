// npm runs this for `npm pack` and for an install from git, which need dist/. It also runs it for a plain `npm ci` in a
// checkout, which does not.
import { spawnSync } from 'node:child_process';

const isInCheckout = ['ci', 'install'].includes(process.env.npm_command) && process.env.INIT_CWD === process.cwd();
if (!isInCheckout)
  process.exitCode = spawnSync('npm run --silent build', { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
