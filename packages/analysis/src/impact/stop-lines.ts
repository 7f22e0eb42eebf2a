import type { TurnName } from '@corsim/scenario';
import { countsAs, TURNS } from '@corsim/scenario/internal';
import type { SurveyStopLine } from '@corsim/study';
import { lanesServing } from '@corsim/study/internal';
import { turnsOf, type Approach, type Intersection } from '../site/intersections.js';
import type { Site } from '../site/site.js';
import type { Times } from '../surveyed.js';

/** One lane of an approach, where it meets the intersection. */
export interface StopLine extends SurveyStopLine {
  approach: Approach;
  movements: TurnName[];
}

/** A quarter hour of seven and a half cycles has seven greens or eight, which would move its capacity by 7%. */
function wholeCycles({ from, to }: Times, { cycleSeconds = Infinity }: Intersection): Times {
  return { from: cycleSeconds <= to - from ? from + ((to - from) % cycleSeconds) : from, to };
}

/** Each is timed over all the windows. */
export function stopLinesOf({ intersections }: Site, windows: Times[]): StopLine[] {
  return intersections.flatMap((intersection) =>
    intersection.approaches.flatMap((approach) => {
      const { road, link } = approach;
      const turns = turnsOf(road);
      const opposing = intersection.approaches.find((other) => other.road.upNode === link.opposingNode);
      return [...new Set(turns.flatMap((turn) => lanesServing(link, turn)))].map((lane): StopLine => {
        const movements = turns.filter((turn) => lanesServing(link, turn).includes(lane));
        const chief = (['through', 'left', 'right'] as const).find((turn) => movements.includes(turn)) ?? movements[0];
        const left = movements.includes('left') ? 'left' : movements.find((turn) => countsAs(turn) === 'left');
        return {
          approach,
          movements,
          link: road.row,
          lane,
          indication: TURNS.indexOf(chief),
          ...(left && opposing && { opposed: { indication: TURNS.indexOf(left), link: opposing.road.row } }),
          windows: windows.map((times) => wholeCycles(times, intersection)),
        };
      });
    }),
  );
}
