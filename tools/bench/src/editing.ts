// How long an edit takes, from the key that makes it until the map shows it, against opening the same case.
import type { Scenario } from '@corsim/trf';
import type { Page } from 'playwright-core';

const EDITS = 12;
/** Long enough for the work of one edit to be stored before the next. */
const PAUSE_MILLISECONDS = 400;

/** Reading a pixel waits until the GPU has drawn the map. */
export const FINISH = `((gl) => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4)))
  (document.querySelector('.layers canvas').getContext('webgl2'))`;

/** The page's own frame was asked for earlier than this one, and so comes before it. */
const timeKey = (
  key: string,
): string => `window.timed = new Promise((resolve) => addEventListener('keydown', function time(event) {
  if (event.key !== '${key}') return;
  removeEventListener('keydown', time, true);
  const start = event.timeStamp;
  requestAnimationFrame(() => setTimeout(() => (${FINISH}, resolve(performance.now() - start))));
}, true)), 0`;

async function timePress(page: Page, key: string, label: RegExp): Promise<number> {
  await page.waitForTimeout(PAUSE_MILLISECONDS);
  await page.evaluate(timeKey(key));
  await page.keyboard.press(key);
  const time = await page.evaluate<number>('timed');
  const undone = await page.locator('[aria-label^="Undo"]').getAttribute('aria-label');
  if (!label.test(undone ?? '')) throw new Error(`The edit was not made. The last step is "${undone}".`);
  return time;
}

/** Junctions with three approaches or more, spread through the network. */
function junctionsOf({ streets, periods: [{ controls }] }: Scenario): number[] {
  const isCross = (node: number): boolean => streets.links.filter(({ downNode }) => downNode === node).length >= 3;
  const all = controls.map(({ node }) => node).filter(isCross);
  if (all.length < EDITS) throw new Error(`The case has fewer than ${EDITS} junctions of streets.`);
  return Array.from({ length: EDITS }, (_, place) => all[Math.floor((place * all.length) / EDITS)]);
}

/** At each of some junctions, with the whole network in view: types a turning volume, and nudges the node. */
export async function timeEdits(page: Page, scenario: Scenario): Promise<{ values: number[]; moves: number[] }> {
  const [values, moves]: number[][] = [[], []];
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByRole('complementary').waitFor();
  for (const [place, node] of junctionsOf(scenario).entries()) {
    await page.locator('#search').fill(String(node));
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Fit the network' }).click();
    await page.getByRole('tab', { name: 'Volumes' }).click();
    await page
      .getByRole('tabpanel')
      .locator('table input:enabled')
      .first()
      .fill(String(311 + place));
    values.push(await timePress(page, 'Enter', /volume/i));
    await page.getByRole('application').focus();
    moves.push(await timePress(page, 'ArrowRight', /Move/));
  }
  return { values, moves };
}
