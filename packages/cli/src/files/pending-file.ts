import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CommandError, withFile } from '../errors.js';
import { newDraftName, noteOf, removeAbandonedDrafts, tidyAway } from './drafts.js';
import { outwaitLock } from './locks.js';
import { unusedName } from './names.js';

const BUFFER_CHARACTERS = 1 << 16;

/** The paths that were found fit to write. A study asks before its runs, and a lock that comes later must not waste them. */
const cleared = new Set<string>();

/** On Windows, this also finds out whether Excel has it open. */
function tryOpening(path: string): void {
  try {
    fs.closeSync(outwaitLock(() => fs.openSync(path, 'r+')));
  } catch (error) {
    if (!cleared.has(path) || (error as NodeJS.ErrnoException).code !== 'EBUSY') throw error;
  }
}

/** A new file's mode is cut by the umask, which would take a shared case away from its group. */
function keepMode(descriptor: number, mode: number): void {
  try {
    fs.fchmodSync(descriptor, mode);
  } catch {
    // Some drives have no modes.
  }
}

/** A file that is written under another name beside its target, so that the target is never seen half done. */
export class PendingFile {
  private readonly target: string;
  private readonly draft: string;
  private descriptor: number | undefined;
  private buffer = '';
  private state: 'draft' | 'kept' | 'published' = 'draft';

  constructor(
    readonly path: string,
    private readonly encoding: BufferEncoding,
  ) {
    const folder = dirname(path);
    if (!fs.existsSync(folder)) withFile('make the folder', folder, () => fs.mkdirSync(folder, { recursive: true }));

    // A rename would replace a link, a device or a read-only file without complaint, so these are settled first.
    const existing = this.attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
    if (existing && !existing.isFile()) {
      throw new CommandError(`Cannot write ${path}: it is ${existing.isDirectory() ? 'a folder' : 'not a file'}.`);
    }
    if (existing) this.attempt(() => tryOpening(path));
    cleared.add(path);
    this.target = existing ? this.attempt(() => fs.realpathSync(path)) : path;

    removeAbandonedDrafts(dirname(this.target));
    this.draft = join(dirname(this.target), newDraftName());
    this.descriptor = this.attempt(() => fs.openSync(this.draft, 'wx', existing?.mode));
    if (existing) keepMode(this.descriptor, existing.mode);
  }

  get isOpen(): boolean {
    return this.descriptor !== undefined;
  }

  readonly write = (content: string | Uint8Array): void => {
    if (typeof content !== 'string') return this.flush(content);
    this.buffer += content;
    if (this.buffer.length >= BUFFER_CHARACTERS) this.flush();
  };

  /** Waits until the draft is on the disk, for a file that could not be made again after a power cut. */
  sync(): void {
    this.flush();
    this.attempt(() => fs.fsyncSync(this.descriptor!));
  }

  /** Finishes the draft. */
  close(): void {
    this.flush();
    this.release();
  }

  /** Puts the closed draft in the target's place, and waits up to this long for a lock on either to pass. */
  publish(milliseconds: number): void {
    this.attempt(() => outwaitLock(() => this.moveTo(this.target), milliseconds));
  }

  /** From now on, neither this command nor a later one removes the draft. */
  keep(): void {
    this.state = 'kept';
    try {
      fs.writeFileSync(noteOf(this.draft), `${basename(this.draft)} is a finished ${basename(this.target)}.\n`);
    } catch {
      // The drive may be full or gone. The draft is still left where it is.
    }
  }

  /** Gives a kept draft a name that can be seen, unless it is itself what is locked. Returns where it is. */
  setAside(): string {
    const spare = unusedName(this.target, 'new');
    try {
      this.moveTo(spare);
      return spare;
    } catch {
      return this.draft;
    }
  }

  discard(): void {
    this.release();
    if (this.state === 'draft') tidyAway(this.draft);
  }

  private moveTo(path: string): void {
    fs.renameSync(this.draft, path);
    if (this.state === 'kept') tidyAway(noteOf(this.draft));
    this.state = 'published';
  }

  private flush(bytes?: Uint8Array): void {
    const { descriptor, buffer, encoding } = this;
    this.buffer = '';
    if (descriptor === undefined) return;
    if (buffer !== '') this.attempt(() => fs.writeFileSync(descriptor, buffer, encoding));
    if (bytes) this.attempt(() => fs.writeFileSync(descriptor, bytes));
  }

  private release(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) this.attempt(() => fs.closeSync(descriptor));
  }

  private attempt<T>(action: () => T): T {
    return withFile('write', this.path, action);
  }
}
