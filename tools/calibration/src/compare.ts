// Prints how the measures beyond link volumes and speeds differ from CORSIM's.
import { RIVER_EAST, RIVER_WEST } from './cases.js';
import { DRIVING, fourLegErrors, fourLegTrajectories } from './four-leg.js';
import { laneShares, runRiver, secondRankErrors } from './river.js';

const percent = (error: number): string => `${error > 0 ? '+' : ''}${(100 * error).toFixed(0)}%`;

for (const base of [RIVER_WEST, RIVER_EAST]) {
  const river = runRiver(base);
  console.log(base);
  for (const { name, error } of secondRankErrors(river)) console.log(`  ${name}`, percent(error));
  for (const { model, agreeing, of } of laneShares(river))
    console.log(`  ${model} flows by lane within 10 points on ${agreeing} of ${of} links`);
}
console.log('four-leg travel times');
for (const { upNode, downNode, error } of fourLegErrors()) console.log(`  (${upNode},${downNode})`, percent(error));
console.log("four-leg trajectories, ours and CORSIM's");
const { ours, corsim } = fourLegTrajectories();
for (const { name, of } of DRIVING) console.log(`  ${name}`, of(ours).toFixed(2), of(corsim).toFixed(2));
