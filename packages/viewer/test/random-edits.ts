// What a user might do next to a case, by chance.
import { buildNetwork, planOf } from '@corsim/geometry';
import { lengthOfLine, moved, pointAlong } from '@corsim/geometry/internal';
import { linkRef, movementsOf } from '@corsim/scenario/internal';
import { drawDiamond, overpassesOf } from '../src/editor/drawing/operations/diamond.js';
import { drawFreeway } from '../src/editor/drawing/operations/freeway.js';
import { bendLink, moveNode } from '../src/editor/drawing/operations/move.js';
import { drawRamp } from '../src/editor/drawing/operations/ramp.js';
import { removeLinks, removeNode } from '../src/editor/drawing/operations/remove.js';
import { splitRoad } from '../src/editor/drawing/operations/split.js';
import { drawStreet } from '../src/editor/drawing/operations/street.js';
import { Layout } from '../src/editor/drawing/sketch/layout.js';
import { bothWays, wholeRoad } from '../src/editor/drawing/sketch/roads.js';
import { sketched } from '../src/editor/drawing/sketch/sketched.js';
import { removePeriod, splitPeriod } from '../src/editor/forms/changes/periods.js';
import { addItem, removeItem, setValue } from '../src/editor/forms/changes/spot-changes.js';
import { changeLanes as changeLaneCount, changeLength } from '../src/editor/forms/links/link-changes.js';
import { addOffer, offersAt, siteOf } from '../src/editor/forms/links/on-link.js';
import { itemsOf, memberOf, namesLink, rootOf, spotAt } from '../src/editor/forms/spots/spot.js';
import { junctionAt } from '../src/editor/junction/case/junction.js';
import { chooseKind, KINDS } from '../src/editor/junction/control/kinds.js';
import { possibleTurnsOf } from '../src/editor/junction/lanes/markings.js';
import { changeLanes } from '../src/editor/junction/lanes/write-lanes.js';
import { keepingVolumes } from '../src/editor/junction/volumes/keep-volumes.js';
import { typeVolumes } from '../src/editor/junction/volumes/type-volumes.js';
import { tried } from '../src/editor/working/outcome.js';

export function dice(seed: number) {
  let state = Math.imul(seed, 2654435761);
  const draw = (count: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { draw, one: (choices) => choices[draw(choices.length)] };
}

export const drawnOf = (working) => ({ ...working, places: buildNetwork(planOf(working.scenario)).nodes });

/** Each gives an operation on a sketch, or nothing if the case has nothing for it. */
function drawings(layout: Layout, { draw, one }) {
  const real = layout.links.filter((link) => !layout.kinds.isEntry(link));
  const nodes = [...layout.places.keys()];
  const on = (link) => pointAlong(layout.lineOf(link), (lengthOfLine(layout.lineOf(link)) * draw(101)) / 100);
  const near = (from, feet) => moved(from, draw(3) ? 90 * draw(4) : draw(360), draw(feet));
  const anywhere = () => near(layout.places.get(one(nodes)) ?? { x: 0, y: 0 }, 2000);
  const somewhere = () => (real.length === 0 || draw(2) ? anywhere() : draw(2) ? on(one(real)) : layout.at(one(nodes)));
  const way = (feet) => {
    const points = [somewhere()];
    for (let more = 1 + Number(draw(3) === 0); more > 0; more--)
      points.push(draw(3) ? near(points.at(-1), feet) : somewhere());
    return points;
  };
  const options = (mph) => ({
    name: one(['', 'A St', 'B St']),
    lanes: 1 + draw(draw(4) ? 2 : 5),
    mph,
    isOneWay: draw(4) === 0,
  });
  const mainlines = real.filter((link) => layout.freeways.includes(link) && link.kind !== 'ramp');
  const streets = real.filter((link) => layout.streets.includes(link));
  const onFreeway = (link = one(mainlines)) => ({ at: on(link), on: linkRef(link) });
  const otherEnd = () =>
    draw(5) === 0
      ? onFreeway()
      : streets.length > 0 && draw(4)
        ? { at: on(one(streets)), on: 'street' }
        : { at: anywhere() };
  const [link, node] = [one(real), one(nodes)];
  const street = (sketch) => drawStreet(sketch, way(4000), options(35));
  return {
    street,
    'another street': street,
    'a third street': street,
    freeway: (sketch) => drawFreeway(sketch, way(9000), options(65)),
    ramp:
      mainlines.length > 0 &&
      ((sketch) => drawRamp(sketch, draw(2) ? [onFreeway(), otherEnd()] : [otherEnd(), onFreeway()])),
    diamond: overpassesOf(layout).length > 0 && ((sketch) => drawDiamond(sketch, one(overpassesOf(layout)).at)),
    move: node && ((sketch) => moveNode(sketch, node, near(layout.at(node), 600))),
    bend: link && ((sketch) => bendLink(sketch, link, near(on(link), 300))),
    split: link && ((sketch) => splitRoad(sketch, link, on(link))),
    'delete links':
      link &&
      ((sketch) => removeLinks(sketch, one([[one(layout.links)], bothWays(layout, [link]), wholeRoad(layout, link)]))),
    'delete a node': node && ((sketch) => removeNode(sketch, node)),
  };
}

const LISTS = [
  'streets.detectors',
  'streets.longEvents',
  'streets.sections',
  'freeways.detectors',
  'freeways.incidents',
  'transit.stations',
  'transit.routes',
  'periods.0.meters',
  'periods.0.parking',
  'periods.0.hovLanes',
];

function panels(working, { draw, one }) {
  const { scenario } = working;
  const list = spotAt(
    rootOf(working),
    one(LISTS)
      .split('.')
      .map((step) => (step === '0' ? 0 : step)),
  );
  const road = one([...scenario.streets.links, ...scenario.freeways.links].filter(({ length }) => length > 0));
  const junction = junctionAt(scenario, one(scenario.streets.links)?.downNode);
  const period = draw(scenario.periods.length);
  const link = junction && one(junction.approaches).link;
  const site = road && siteOf(working, road, period);
  const offers = site ? offersAt(site) : [];
  const mark = (change) => junction && (() => changeLanes(junction, link, change));
  const anyTurn = () => one([...possibleTurnsOf(junction, link).keys()]);
  const retype = (name, member, value) => {
    const items = itemsOf(spotAt(rootOf(working), ['periods', period, name]));
    return items.length > 0 && (() => setValue([memberOf(one(items), member)], value));
  };
  return {
    'entry flow': retype('entries', 'vehiclesPerHour', draw(1500)),
    'exit share': retype('exits', 'percent', draw(40)),
    'add a lane': mark((markings) => markings.addLane()),
    'remove a lane': mark((markings) => markings.removeLane(one(markings.lanes))),
    arrow: mark((markings) => markings.toggle(one(markings.lanes), anyTurn())),
    'ban or allow': mark((markings, turn = anyTurn()) => markings[link.receivers[turn] ? 'ban' : 'allow'](turn)),
    'add an item': !namesLink(list.schema.items) && (() => addItem(list)),
    'add to a link': offers.length > 0 && (() => addOffer(site, ...one(offers))),
    'remove an item': itemsOf(list).length > 0 && (() => removeItem(one(itemsOf(list)))),
    lanes: road && (() => changeLaneCount(working, [road], 1 + draw(4))),
    length: road && (() => changeLength(working, [road], 50 + draw(2000))),
    period: () => (draw(2) ? splitPeriod(working, period) : removePeriod(working, period)),
    control:
      junction &&
      (() => chooseKind(junction, one(Object.keys(KINDS)), { period, isAlone: false, usesForceOffs: draw(2) === 0 })),
    volume:
      junction && (() => typeVolumes(scenario, [{ period, link, turn: one(movementsOf(link)), volume: draw(400) }])),
    pocket: mark((markings) => markings.setPocket(one(['left', 'right']), draw(3))),
  };
}

/** The edits of one step, or why it was refused. `isDrawing` is for those of the map's tools. */
export function randomStep(working, random, isDrawing = random.draw(2) > 0) {
  const drawn = drawnOf(working);
  const steps = isDrawing ? drawings(new Layout(drawn.input, drawn.places), random) : panels(working, random);
  const [label, step] = random.one(Object.entries(steps).filter(([, each]) => each)) ?? [];
  if (!step) return randomStep(working, random);
  const outcome = isDrawing ? sketched(drawn, step) : tried(step);
  const isDeletion = isDrawing && label.startsWith('delete') && outcome.edits;
  return { ...(isDeletion ? keepingVolumes(working, outcome) : outcome), label, isDrawing };
}
