import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { VERSION } from './version.js';
/** The engine is in `start.script`. Bytecode is left out, because it differs from one machine to the next. */
const CODE = /\.(js|script)$/;
/** With a hash of the command's code, since two builds between releases have one number and may give other results. */
export function buildVersion() {
  const folder = new URL('.', import.meta.url);
  const hash = createHash('sha256');
  for (const name of readdirSync(folder).sort()) if (CODE.test(name)) hash.update(readFileSync(new URL(name, folder)));
  return `${VERSION}+${hash.digest('hex').slice(0, 8)}`;
}
