import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, it } from 'vitest';
import { exampleText } from './cases.js';
import { hasBrowser, useBrowser } from './page.js';

describe.skipIf(!hasBrowser)('an alternative', () => {
  const { view, inFolder } = useBrowser();

  it('asks for a base that is missing, and opens when it is dropped with its bases', async () => {
    const files = ['alternatives/build.json', 'alternatives/no-build.json', 'mill-road-utdf.csv'].map((name) => {
      writeFileSync(inFolder(basename(name)), exampleText(name));
      return inFolder(basename(name));
    });
    const { shows, drop } = await view();
    await drop(files[0], files[1]);
    await shows('alert', 'no-build.json needs its base, mill-road-utdf.csv');
    await drop(...files);
    await shows('banner', 'build.json');
  });

  it('is served with its base, and follows a change to that', async () => {
    const [base, alternative] = [inFolder('arterial.trf'), inFolder('grown.json')];
    writeFileSync(base, exampleText('arterial.trf'));
    const edits = [{ kind: 'retime', node: 1, offset: 5 }];
    writeFileSync(alternative, JSON.stringify({ version: 1, base: 'arterial.trf', edits }));
    const { page, shows } = await view(alternative);
    await shows('banner', 'grown.json');
    writeFileSync(base, exampleText('corridor.trf'));
    await page.getByText('Node 1 has no signal').first().waitFor();
  });
});
