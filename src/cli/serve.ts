import sirv from 'sirv';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { SECRET_PREFIX } from '../engine/agda/hole-list.js';
import { cubeLink } from '../syntax/link.js';
import { holeOptions } from './agda/commands.js';
import { FollowedFile } from './agda/followed-file.js';
import { HoleRoutes } from './agda/hole-routes.js';
import type { AgdaFlags } from './agda/link.js';
import { Failure } from './failure.js';
import { hasAgdaEnding, readInput } from './input.js';
import type { SolveFlags } from './solve.js';

export interface ServeFlags extends Omit<SolveFlags, 'format'>, AgdaFlags {
  readonly port?: number;
}

const HOST = '127.0.0.1';

/** Browsers store work for each address, so the workbench keeps to one port when it can. */
const USUAL_PORT = 4127;

async function listen(server: Server, port: number): Promise<NodeJS.ErrnoException | undefined> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return undefined;
  } catch (error) {
    return error as NodeJS.ErrnoException;
  }
}

/** An Agda file with holes stays with the command, which follows it. Any other text travels in the link. */
async function opening(
  path: string | undefined,
  flags: ServeFlags,
): Promise<{ fragment: string; routes?: HoleRoutes }> {
  if (path === undefined) return { fragment: '' };
  const { source } = await readInput(path);
  if (!hasAgdaEnding(path)) return { fragment: cubeLink(source) };
  const routes = new HoleRoutes(new FollowedFile(path, flags, holeOptions(flags)));
  return { fragment: SECRET_PREFIX + routes.secret, routes };
}

/** Serves the built page. */
export async function serveCommand(site: URL, file: string | undefined, flags: ServeFlags): Promise<number> {
  const { port } = flags;
  const files = sirv(fileURLToPath(site), { etag: true, dev: false });
  const server = createServer();
  let error = await listen(server, port ?? USUAL_PORT);
  if (error && port === undefined) error = await listen(server, 0);
  if (error) {
    const why = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
    throw new Failure(`Cannot serve on port ${port ?? USUAL_PORT}: ${why}. Choose another with --port.`);
  }
  // Agda is started only now, so that nothing keeps the command running if it cannot serve.
  const { fragment, routes } = await opening(file, flags).catch((failure: unknown) => {
    server.close();
    throw failure;
  });
  server.on('request', (request, response) => {
    if (routes?.handles(request)) return void routes.answer(request, response);
    // A server may ignore a range, the page never asks for one, and sirv throws on one that runs backwards.
    delete request.headers.range;
    files(request, response);
  });
  console.log(`Kanvas is at http://${HOST}:${(server.address() as AddressInfo).port}/${fragment}`);
  return 0;
}
