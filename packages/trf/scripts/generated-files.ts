import { format, resolveConfig } from 'prettier';
import { messagesPage, recordsPage } from './manual.js';
import { generateSchema, generateValidator, packagePath } from './schema.js';

async function page(name: string, markdown: string): Promise<Record<string, string>> {
  const filepath = packagePath(`../../docs/reference/${name}`);
  return { [filepath]: await format(markdown, { ...(await resolveConfig(filepath)), filepath }) };
}

/** What each generated file should hold, by absolute path. They are committed, so that a fresh clone needs no build. */
export async function generatedFiles(): Promise<Record<string, string>> {
  const schema = generateSchema();
  return {
    [packagePath('generated/scenario.schema.json')]: `${JSON.stringify(schema, null, 2)}\n`,
    [packagePath('src/generated/validator.js')]: generateValidator(schema),
    ...(await page('records.md', recordsPage())),
    ...(await page('messages.md', messagesPage())),
  };
}
