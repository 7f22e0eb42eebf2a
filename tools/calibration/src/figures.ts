import { fileURLToPath } from 'node:url';
import { renderPage, type Html } from '@corsim/pages';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../workspace/src/chromium.js';

/** Saves each figure in docs/images, as a PNG file of its name. */
export async function screenshotFigures(figures: Record<string, Html>): Promise<void> {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    const sections = [{ title: 'Figures', blocks: Object.values(figures) }];
    await page.setContent(
      renderPage({ title: 'Validation', subtitles: [], sections, provenance: { version: '', inputs: [], runs: [] } }),
    );
    for (const [i, name] of Object.keys(figures).entries()) {
      const path = fileURLToPath(new URL(`../../../docs/images/${name}.png`, import.meta.url));
      await page.locator('figure').nth(i).screenshot({ path });
    }
  } finally {
    await browser.close();
  }
}
