import { writeFileSync } from 'node:fs';
import { configurationSchema } from '../src/configuration/schema.js';

const file = new URL('../generated/configuration.schema.json', import.meta.url);
writeFileSync(file, `${JSON.stringify(configurationSchema(), null, 2)}\n`);
