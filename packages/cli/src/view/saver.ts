import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { basename } from 'node:path';
import { LIMITS } from '@corsim/scenario';
import { CommandError } from '../errors.js';
import { PendingFile } from '../files/pending-file.js';
import { readCaseBytes } from '../files/read-case.js';

export type Reply = [status: number, text: string];

/** How long a save waits for another program to let go of the file. */
const PATIENCE_MILLISECONDS = 2000;

export const digestOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

function replace(path: string, content: Uint8Array): void {
  const file = new PendingFile(path, 'utf8');
  try {
    file.write(content);
    file.sync();
    file.close();
    file.publish(PATIENCE_MILLISECONDS);
  } finally {
    file.discard();
  }
}

/** Writes one file, for the one page that was given the token. */
export class Saver {
  readonly token = randomBytes(16).toString('hex');

  constructor(readonly target: string) {}

  /** The request's Host is known to be the server's own. */
  private refusalOf({ headers }: IncomingMessage): Reply | undefined {
    if (headers.origin !== `http://${headers.host}`) return [403, 'Only the editor’s own page may save.'];
    const [given, wanted] = [headers.authorization ?? '', `Bearer ${this.token}`].map((text) =>
      Buffer.from(digestOf(text)),
    );
    if (!timingSafeEqual(given, wanted))
      return [403, 'This page may not save. Open the whole address that `corsim edit` printed last.'];
    // Node reads no more of a request than this header announces.
    const length = Number(headers['content-length']);
    if (!(length > 0)) return [411, 'There is nothing to save.'];
    if (length > LIMITS.fileBytes) return [413, `A case may have ${LIMITS.fileBytes} bytes at most.`];
    return undefined;
  }

  /** `If-Match` has the SHA-256 of the version that is to be replaced, or `*` for whichever there is. */
  async save(request: IncomingMessage): Promise<Reply> {
    const refusal = this.refusalOf(request);
    if (refusal) return refusal;
    const content = Buffer.concat(await request.toArray());
    const expected = request.headers['if-match'];
    try {
      const present = expected !== '*' && existsSync(this.target) ? readCaseBytes(this.target) : undefined;
      if (present?.length && expected !== `"${digestOf(present)}"`)
        return [412, `${basename(this.target)} has changed on disk.`];
      replace(this.target, content);
      return [200, 'Saved.'];
    } catch (error) {
      if (error instanceof CommandError) return [500, error.message];
      throw error;
    }
  }
}
