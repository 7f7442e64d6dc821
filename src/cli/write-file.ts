import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chownSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withEditsEncoded } from '../syntax/decode.js';
import type { Edit } from '../syntax/edit.js';
import { Failure } from './failure.js';
import { whyInaccessible } from './input.js';

/**
 * Makes edits to the text of a file that held these bytes when it was read. The file changes all at once, or not at all.
 * @throws Failure
 */
export function writeEdits(file: string, asRead: Uint8Array, edits: readonly Edit[]): void {
  let temporary: string | undefined;
  try {
    // A symbolic link stays one.
    const target = realpathSync(file);
    accessSync(target, constants.W_OK);
    const { mode, uid, gid } = statSync(target);
    temporary = join(dirname(target), `.${basename(target)}.${randomUUID()}.tmp`);
    const handle = openSync(temporary, 'wx', 0o600);
    try {
      writeFileSync(handle, withEditsEncoded(asRead, edits));
      fchmodSync(handle, mode);
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
    if (!readFileSync(target).equals(asRead))
      throw new Failure(`${file}: It has changed since Kanvas read it, so nothing was written.`);
    renameSync(temporary, target);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw error instanceof Failure ? error : new Failure(`${file}: Cannot write it: ${whyInaccessible(error)}.`);
  }
}
