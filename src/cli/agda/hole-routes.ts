import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { HOLES_PATH, WRITE_PATH, type WriteRequest } from '../../engine/agda/hole-list.js';
import { MAX_BYTES } from '../../syntax/limits.js';
import type { FollowedFile } from './followed-file.js';

/** Proxies and browsers give up on a request after about a minute. */
const MS_TO_HOLD_A_REQUEST = 25_000;

class Refused extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

async function bodyOf(request: IncomingMessage): Promise<Record<string, unknown>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_BYTES) throw new Refused(413, 'The request is too large.');
    chunks.push(chunk);
  }
  try {
    return { ...(JSON.parse(Buffer.concat(chunks).toString()) as object) };
  } catch {
    throw new Refused(400, 'The request is not JSON.');
  }
}

const isText = (value: unknown): value is string => typeof value === 'string';

function writeRequest({ key, source, defs, term, boxes }: Record<string, unknown>): WriteRequest {
  if (isText(key) && isText(source) && isText(term) && Array.isArray(defs) && defs.every(isText))
    return { key, source, defs, term, boxes: boxes === true };
  throw new Refused(400, 'The request needs a key, a source, defs and a term.');
}

/** Lets the page that the command opened list the holes of one file and write to them. No request names a file. */
export class HoleRoutes {
  readonly secret = randomBytes(24).toString('base64url');

  constructor(private readonly file: FollowedFile) {}

  handles = ({ url }: IncomingMessage): boolean => url === HOLES_PATH || url === WRITE_PATH;

  /** The host keeps out a site whose name has been pointed at this machine, and the origin every other site. */
  private admit({ method, headers, socket }: IncomingMessage): void {
    const { host = '', origin, authorization = '' } = headers;
    const isOwnHost = ['127.0.0.1', 'localhost'].some(
      (name) => host === `${name}:${socket.localPort}` || (host === name && socket.localPort === 80),
    );
    const [given, wanted] = [Buffer.from(authorization), Buffer.from(`Bearer ${this.secret}`)];
    if (!isOwnHost || origin !== `http://${host}` || given.length !== wanted.length || !timingSafeEqual(given, wanted))
      throw new Refused(403, 'Only the page at the address that kanvas printed may use this.');
    if (method !== 'POST') throw new Refused(405, 'Use POST.');
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    let status = 200;
    let reply: object;
    try {
      this.admit(request);
      const body = await bodyOf(request);
      if (request.url === WRITE_PATH) reply = await this.file.write(writeRequest(body));
      else reply = await this.file.listAfter(Number(body.after), AbortSignal.timeout(MS_TO_HOLD_A_REQUEST));
    } catch (error) {
      [status, reply] = [
        error instanceof Refused ? error.status : 500,
        { refusal: error instanceof Error ? error.message : String(error) },
      ];
    }
    response
      .writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
      .end(JSON.stringify(reply));
  }
}
