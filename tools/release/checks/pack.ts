import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildAll, ROOT } from '../../workspace/src/prepare.js';
import { run } from './outside.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The path of each package's tarball, by the package's name. */
    tarballs: Record<string, string>;
  }
}

/** Packs every package once, as publishing would, and the example of an output processor with them. */
export async function setup(project: TestProject): Promise<() => void> {
  buildAll();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'corsim-packed-')));
  const filters = '--filter "./packages/*" --filter corsim-markdown-processor';
  const packed = JSON.parse(await run(ROOT, `npx pnpm ${filters} pack --json --pack-destination "${folder}"`));
  project.provide('tarballs', Object.fromEntries(packed.map(({ name, filename }) => [name, filename])));
  return () => rmSync(folder, { recursive: true });
}
