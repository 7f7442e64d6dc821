import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

// Most goals take less time to solve than the solver takes to compile. So the build keeps V8's bytecode beside the
// bundle. V8 ignores it under another version of Node, and compiles as usual. Against a plain bundle, it saves about
// 18 ms of the 138 ms of processor time that the whole command takes on the median example.

type Commands = typeof import('./commands.js');

const BUNDLE = 'lib/commands.cjs';

export const cacheIn = (dist: URL): URL => new URL('lib/commands.cache', dist);

function readCache(dist: URL): Buffer | undefined {
  try {
    return readFileSync(cacheIn(dist));
  } catch {
    return undefined;
  }
}

export function loadCommands(dist: URL): { commands: Commands; script: Script } {
  const bundle = new URL(BUNDLE, dist);
  const source = `(function (exports, require) {${readFileSync(bundle, 'utf8')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData: readCache(dist) });
  const commands = {} as Commands;
  (script.runInThisContext() as (exports: Commands, require: NodeJS.Require) => void)(commands, createRequire(bundle));
  return { commands, script };
}
