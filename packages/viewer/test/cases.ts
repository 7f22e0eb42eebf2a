import { readFileSync } from 'node:fs';
import { readScenario, type Scenario } from '@corsim/trf';

export const exampleText = (name: string): string =>
  readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');

/** The interchange example: three minutes of warm-up, and then so many seconds from 16:30. */
export function interchange(seconds = 240): Scenario {
  const scenario = readScenario(exampleText('interchange.trf')).scenario!;
  scenario.run.warmUp = { mode: 'full', maxSeconds: 180, requireEquilibrium: false };
  scenario.periods = [{ ...scenario.periods[0], seconds }];
  return scenario;
}

/** The same for 13 minutes, with both lanes of link 1 → 2 blocked at 500 ft from 16:31 to 16:41. */
export function blockedInterchange(): Scenario {
  const scenario = interchange(780);
  const blockage = { upNode: 1, downNode: 2, startSeconds: 60, durationSeconds: 600, position: 500 };
  scenario.streets.longEvents = [1, 2].map((lane) => ({ ...blockage, lane }));
  return scenario;
}
