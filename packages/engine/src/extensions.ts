import type { Extension, ExtensionHost } from '@corsim/txd';
import { ExtensionError } from './errors.js';

export type Hook = 'init' | 'main' | 'shutdown';

/** Calls the hooks of a run's extensions, in order, and names the one that fails. */
export class Extensions {
  /** Those whose `shutdown` is owed. */
  private readonly started: Extension[] = [];
  private readonly hosts: Map<Extension, ExtensionHost>;

  constructor(
    private readonly all: readonly Extension[],
    createHost: (extension: Extension) => ExtensionHost,
  ) {
    this.hosts = new Map(all.map((extension) => [extension, createHost(extension)]));
  }

  call(hook: Hook): void {
    for (const [extension, host] of this.due(hook)) {
      try {
        const result = extension[hook]?.(host);
        if (!isPromise(result)) continue;
        // The error below is the one to report, so a later rejection must not also end the process.
        result.then(undefined, () => undefined);
        throw new Error('it is asynchronous, so the run must be made with runAsync');
      } catch (cause) {
        throw new ExtensionError(extension.name, hook, host, cause);
      }
    }
  }

  async callAsync(hook: Hook): Promise<void> {
    for (const [extension, host] of this.due(hook)) {
      try {
        await extension[hook]?.(host);
      } catch (cause) {
        throw new ExtensionError(extension.name, hook, host, cause);
      }
    }
  }

  get needShutdown(): boolean {
    return this.started.length > 0;
  }

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  private *due(hook: Hook): Generator<[Extension, ExtensionHost]> {
    for (const [extension, host] of this.hosts) {
      if (hook === 'init') this.started.push(extension);
      if (hook === 'shutdown' && this.started[0] !== extension) continue;
      if (hook === 'shutdown') this.started.shift();
      yield [extension, host];
    }
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
