import { formatNumber, laneDiagram, turningDiagram, type JunctionDiagram, type Sketches } from '@corsim/pages';
import type { ImpactIntersection, Operation } from './findings.js';
import { intersectionText, isUnserved, SPAN_WORDS, type SpanName } from './rows.js';
import { caseHeadings } from './tables.js';

/** A leg that is within this many radians of a point of the compass is drawn on it, as in an agency's figures. */
const SQUARED = 0.5;

function squared(heading: number): number {
  const nearest = (Math.PI / 2) * Math.round(heading / (Math.PI / 2));
  return Math.abs(heading - nearest) < SQUARED ? nearest : heading;
}

function volumeText({ volume, demand }: Operation): string {
  return formatNumber(volume.mean) + (isUnserved(volume, demand) ? '*' : '');
}

function diagramOf(
  { layouts, approaches }: ImpactIntersection,
  place: number,
  span: SpanName,
): Omit<JunctionDiagram, 'caption'> {
  const { control, exits } = layouts[place]!;
  const present = approaches.filter((each) => each.layouts[place]);
  const isSquare =
    new Set(present.map((each) => Math.cos(squared(each.layouts[place]!.heading) - 0.1))).size === present.length;
  const drawn = (heading: number): number => (isSquare ? squared(heading) : heading);
  return {
    centre: control === 'signal' || control === 'roundabout' ? control : undefined,
    exits: exits.map(drawn),
    approaches: present.map((approach) => {
      const { heading, turns, lanes, control: sign } = approach.layouts[place]!;
      return {
        heading: drawn(heading),
        movements: turns
          .toSorted((a, b) => b.angle - a.angle)
          .map(({ movement, angle }) => ({
            turn: angle,
            text: volumeText(approach.movements.find((each) => each.movement === movement)!.cases[place]![span]),
          })),
        lanes: lanes.map(({ movements, isPocket }) => ({
          isPocket,
          turns: turns.filter(({ movement }) => movements.includes(movement)).map(({ angle }) => angle),
        })),
        sign: control !== 'roundabout' && (sign === 'stop' || sign === 'yield') ? sign.toUpperCase() : undefined,
      };
    }),
  };
}

/** The lanes, once for the cases that have the same, and each case's volumes in the given spans. */
export function diagramsOf(intersection: ImpactIntersection, names: string[], spans: SpanName[]): Sketches[] {
  const places = [...names.keys()].filter((place) => intersection.layouts[place]);
  const byLanes = new Map<string, number[]>();
  for (const place of places) {
    const { approaches, ...rest } = diagramOf(intersection, place, 'whole');
    const key = JSON.stringify([rest, approaches.map(({ movements, ...lanes }) => lanes)]);
    byLanes.set(key, [...(byLanes.get(key) ?? []), place]);
  }
  const title = intersectionText(intersection);
  const streets = intersection.approaches.flatMap(({ bound, street }) => (street ? [`${bound}: ${street}`] : []));
  const north = intersection.hasNorth ? 'North is up.' : 'The case has no coordinates, so north is not known.';
  const headings = caseHeadings(intersection, names);
  return [
    {
      title: `${title}, lanes and control`,
      staysWithNext: true,
      note: streets.length > 0 ? `${north} ${streets.join('; ')}.` : north,
      sketches: [...byLanes.values()].map((same) =>
        laneDiagram({
          ...diagramOf(intersection, same[0], 'whole'),
          caption: same.length === names.length ? 'Every case' : same.map((place) => names[place]).join(', '),
        }),
      ),
    },
    ...spans.map((span) => ({
      staysWithNext: span !== spans.at(-1),
      title: `${title}, turning volumes in veh/h, ${SPAN_WORDS[span]}`,
      sketches: places.map((place) =>
        turningDiagram({ ...diagramOf(intersection, place, span), caption: headings[place] }),
      ),
    })),
  ];
}
