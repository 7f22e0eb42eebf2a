import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/universal';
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

test('the rows are just what the library would have written of every cell', async () => {
  const wide = Array.from({ length: 55 }, (_, column) => column);
  const rows = [['<b> & "q"', 1.5, 7], ['', NaN, Infinity], ['0', 1e-7, -2], [], ['<b> & "q"', 'none', 1e21], wide];
  const header = wide.map(String);
  const ours = unzipSync(await workbookBytes([{ name: 'A', keyColumns: 0, rows: [header, ...rows] }]));

  const cellOf = (cell: string | number, column: number) =>
    typeof cell === 'string'
      ? cell || null
      : !isFinite(cell)
        ? null
        : column === 1
          ? { value: cell, format: '0.00' }
          : cell;
  const data = [header.map((value) => ({ value, fontWeight: 'bold' as const })), ...rows.map((row) => row.map(cellOf))];
  const blob = await writeXlsxFile([{ data }], { fontFamily: 'Arial', fontSize: 10 }).toBlob();
  const theirs = unzipSync(new Uint8Array(await blob.arrayBuffer()));

  // The headers have different styles, which moves the numbers of the others.
  const bodyOf = (files: typeof ours) => {
    const body = /<row r="2".*<\/sheetData>/s.exec(strFromU8(files['xl/worksheets/sheet1.xml']))![0];
    const styles = [...new Set(body.match(/ s="\d+"/g))];
    return body.replace(/ s="\d+"/g, (style) => ` s="${styles.indexOf(style)}"`);
  };
  expect(bodyOf(ours)).toBe(bodyOf(theirs));
  expect(strFromU8(ours['xl/sharedStrings.xml'])).toBe(strFromU8(theirs['xl/sharedStrings.xml']));
});
