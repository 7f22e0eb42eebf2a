import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { CommandError, withFile } from '../errors.js';
import { newDraftName, removeAbandonedDrafts } from './drafts.js';

const BUFFER_CHARACTERS = 1 << 16;

/** A file that is written under another name beside its target, so that the target is never seen half done. */
export class PendingFile {
  private readonly target: string;
  private readonly draft: string;
  private descriptor: number | undefined;
  private buffer = '';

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
    // On Windows, opening it also finds out whether Excel has it open.
    if (existing) this.attempt(() => fs.closeSync(fs.openSync(path, 'r+')));
    this.target = existing ? this.attempt(() => fs.realpathSync(path)) : path;

    removeAbandonedDrafts(dirname(this.target));
    this.draft = join(dirname(this.target), newDraftName());
    this.descriptor = this.attempt(() => fs.openSync(this.draft, 'wx', existing?.mode));
  }

  get isOpen(): boolean {
    return this.descriptor !== undefined;
  }

  readonly write = (content: string | Uint8Array): void => {
    if (typeof content !== 'string') return this.flush(content);
    this.buffer += content;
    if (this.buffer.length >= BUFFER_CHARACTERS) this.flush();
  };

  /** Finishes the draft. */
  close(): void {
    this.flush();
    this.release();
  }

  /** Puts the closed draft in the target's place. */
  publish(): void {
    this.attempt(() => fs.renameSync(this.draft, this.target));
  }

  discard(): void {
    this.release();
    fs.rmSync(this.draft, { force: true });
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
