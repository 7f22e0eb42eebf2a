// The pockets that a roundabout would leave unused.
import { nodesRunBy } from '@corsim/scenario/internal';
import { joined, type Outcome, outcomeOf } from '../../working/outcome.js';
import type { Junction } from '../case/junction.js';
import { changeLanes } from '../lanes/write-lanes.js';

/** An entry has as many lanes as circulate. A pocket stays only as a flare up to that number, or as a bypass. */
export function withoutIdlePockets(junction: Junction, circulatingLanes: number): Outcome {
  const { scenario, node, approaches } = junction;
  // The old control is going, so it need not follow the lanes.
  const periods = scenario.periods.map((period) => ({
    ...period,
    controls: period.controls.filter((control) => !nodesRunBy(control).includes(node)),
  }));
  // A two-way left-turn lane gives a roundabout's entry no pocket.
  const streets = { ...scenario.streets, medians: [] };
  const bare = { ...junction, scenario: { ...scenario, streets, periods } };
  const changes = approaches.flatMap(({ link }) => {
    const room = Math.max(0, circulatingLanes - link.lanes.length);
    const [left, right] = [link.leftPocket?.lanes ?? 0, link.channelizedRight ? 0 : (link.rightPocket?.lanes ?? 0)];
    if (left + right <= room) return [];
    return changeLanes(bare, link, (markings) => {
      markings.setPocket('left', Math.min(left, room));
      if (right > 0) markings.setPocket('right', Math.max(0, Math.min(right, room - left)));
    });
  });
  const remark = 'The turn pockets that its entries could not use were taken out.';
  return joined(...changes, outcomeOf([], ...(changes.length > 0 ? [remark] : [])));
}
