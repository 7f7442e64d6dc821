import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { cubeLink } from '../syntax/link.js';
import { Failure } from './failure.js';
import { readText } from './input.js';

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

/** Serves the built page. A file travels in the link, never through the server. */
export async function serveCommand(site: URL, file: string | undefined, port: number | undefined): Promise<number> {
  const fragment = file === undefined ? '' : cubeLink(await readText(file));
  const server = createServer(sirv(fileURLToPath(site), { etag: true, dev: false }));
  let error = await listen(server, port ?? USUAL_PORT);
  if (error && port === undefined) error = await listen(server, 0);
  if (error) {
    const why = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
    throw new Failure(`Cannot serve on port ${port ?? USUAL_PORT}: ${why}. Choose another with --port.`);
  }
  console.log(`Kanvas is at http://${HOST}:${(server.address() as AddressInfo).port}/${fragment}`);
  return 0;
}
