import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { generatedFiles } from './schema.js';

for (const [path, text] of Object.entries(generatedFiles())) {
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}
