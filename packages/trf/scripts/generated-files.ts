import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { messagesPage, recordsPage } from './manual.js';

async function page(name: string, markdown: string): Promise<Record<string, string>> {
  const filepath = fileURLToPath(new URL(`../../../docs/reference/${name}`, import.meta.url));
  return { [filepath]: await format(markdown, { ...(await resolveConfig(filepath)), filepath }) };
}

/** What each generated page should hold, by absolute path. */
export async function generatedFiles(): Promise<Record<string, string>> {
  return { ...(await page('records.md', recordsPage())), ...(await page('messages.md', messagesPage())) };
}
