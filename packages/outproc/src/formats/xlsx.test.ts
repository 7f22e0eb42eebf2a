import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { workbookBytes } from './xlsx.js';

const sheet = (name: string, ...rows: string[][]) => ({ name, keyColumns: 0, rows });

test("text is cut to Excel's 32,767 characters, at a whole character, and says so", async () => {
  const texts = [
    'h'.repeat(40_000),
    'a'.repeat(32_767),
    'b'.repeat(32_768),
    '🚦'.repeat(20_000),
    `c${'🚦'.repeat(20_000)}`,
  ];
  const bytes = await workbookBytes([sheet('Long', ...texts.map((text) => [text]))]);
  const [{ data }] = await readXlsxFile(Buffer.from(bytes));
  const [header, full, ...others] = data.map(([cell]) => cell as string);
  expect(full).toBe(texts[1]);
  expect(others).toHaveLength(3);
  for (const cell of [header, ...others]) {
    expect([32_766, 32_767]).toContain(cell.length);
    expect(cell).toMatch(/^[hbc🚦]+… \(cut short/u);
  }
});

test('every sheet prints on Letter, which is paper size 1', async () => {
  const files = unzipSync(await workbookBytes([sheet('A', ['a']), sheet('B', ['b'])]));
  for (const name of ['sheet1', 'sheet2'])
    expect(strFromU8(files[`xl/worksheets/${name}.xml`])).toMatch(/<pageSetup [^>]*paperSize="1"/);
});
