import { readFileSync } from 'node:fs';
import { withFile } from '../errors.js';

/** UTF-8, or the UTF-16 that Notepad, Excel and PowerShell can save, without its byte order mark. */
export function readText(path: string): string {
  const bytes = withFile('read', path, () => readFileSync(path));
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}
