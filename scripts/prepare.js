// npm runs this for `npm pack` and for an install from git, which need dist/. It also runs it for a plain `npm ci` in a
// checkout, which does not.
import { spawnSync } from 'node:child_process';

const isInCheckout = ['ci', 'install'].includes(process.env.npm_command) && process.env.INIT_CWD === process.cwd();
const BUILD = 'node scripts/install.js && npm run --silent build';
if (!isInCheckout) process.exitCode = spawnSync(BUILD, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
