import { linkName } from '../../diagnostics/wording.js';
import { firstRepeat } from '../../lists.js';
import { lanesAt } from '../../network/freeway-lanes.js';
import { byNode, linkKey } from '../../network/links.js';
import type { FreewayDetector, FreewayLink, RampMeter, Surveillance } from '../../model/freeways.js';
import type { Checker } from '../checker.js';

/** CORSIM's shortest green-to-green time with two vehicles a green. */
const MIN_PAIR_HEADWAY = 5;

function checkDetector(checker: Checker, detector: FreewayDetector): void {
  const link = checker.host(detector, checker.freeway(detector, detector), 'a detector');
  if (!link || !checker.fits(detector, 'position', detector.position, link, 'a detector')) return;
  checker.hasLanes(
    detector,
    'lane',
    [detector.lane],
    lanesAt(link, detector.position),
    link,
    ` at ${detector.position} ft`,
  );
  if (detector.kind === 'coupledLoops' && detector.separation === 0) {
    checker.report(
      'missingValue',
      detector,
      'separation',
      `The coupled loops on link ${linkName(link)} have no distance between them.`,
    );
  }
}

function checkThresholds(checker: Checker, { node, strategy }: RampMeter): void {
  if (strategy.kind !== 'speed' && strategy.kind !== 'occupancy') return;
  const levels = strategy.thresholds.map((threshold) =>
    'belowMph' in threshold ? -threshold.belowMph : threshold.belowPercent,
  );
  const wrong = levels.findIndex((level, index) => index > 0 && level <= levels[index - 1]);
  if (levels.length === 0)
    checker.report(
      'missingValue',
      strategy,
      'thresholds',
      `The meter at node ${node} has no ${strategy.kind} thresholds.`,
    );
  else if (wrong >= 0) {
    const remedy =
      strategy.kind === 'speed' ? 'List them from the highest speed down.' : 'List them from the lowest occupancy up.';
    checker.report(
      'badOrder',
      strategy.thresholds[wrong],
      undefined,
      `The thresholds of the meter at node ${node} are out of order.`,
      remedy,
    );
  }
}

const siteOf = (detector: RampMeter['detectors'][number]): string =>
  `${linkKey(detector)} ${detector.lane} ${detector.position}`;

function checkMeter(
  checker: Checker,
  meter: RampMeter,
  atNode: readonly FreewayLink[],
  sites: ReadonlySet<string>,
): void {
  const { node, strategy, detectors } = meter;
  const name = `The meter at node ${node}`;
  if (!atNode.every((link) => checker.reporter.isSound(link))) return;
  const ramps = atNode.filter(({ kind }) => kind === 'ramp');
  const approach = ramps.find(({ downNode }) => downNode === node);
  if (
    !approach ||
    checker.nodes.isEntry(approach) ||
    !checker.nodes.isInternal(node) ||
    !ramps.some(({ upNode }) => upNode === node)
  ) {
    if (!checker.reporter.isMissingAt(node))
      checker.report(
        'wrongPlace',
        meter,
        'node',
        `${name} is not between two ramp links that have a length.`,
        'Add a node on the ramp, upstream of the merge, and put the meter there.',
      );
    return;
  }
  checkThresholds(checker, meter);
  if (strategy.kind === 'clockTime' && strategy.vehiclesPerGreen > 1 && strategy.headway < MIN_PAIR_HEADWAY) {
    checker.report(
      'doubtful',
      strategy,
      'headway',
      `${name} releases ${strategy.vehiclesPerGreen} vehicles every ${strategy.headway} s.`,
      `CORSIM needs at least ${MIN_PAIR_HEADWAY} s for two.`,
    );
  }
  if (strategy.kind === 'external' || meter.external) {
    checker.report(
      'noEffect',
      meter,
      'node',
      `${name} is marked for external control, and ${strategy.kind === 'external' ? 'stays green' : 'runs as coded'} unless an extension sets it.`,
    );
  } else if (strategy.kind !== 'clockTime' && detectors.length === 0) {
    checker.report(
      'missingRecord',
      meter,
      'node',
      `${name} responds to traffic, but has no detectors.`,
      checker.wording('Add a record 38.', 'List some of freeways.detectors in its detectors.'),
    );
  }
  const wanted = detectors.find((detector) => !sites.has(siteOf(detector)));
  if (!wanted) return;
  checker.report(
    'unknownReference',
    wanted,
    'lane',
    `${name} uses a detector in lane ${wanted.lane} of link ${linkName(wanted)} at ${wanted.position} ft, but there is none.`,
    `The link, lane and position must be those of ${checker.wording('a record 28', 'one of freeways.detectors')}.`,
  );
}

function checkSurveillance(checker: Checker, surveillance: Surveillance, defined: ReadonlySet<number>): void {
  const { stations, algorithms, estimateSections } = surveillance;
  const unknown = stations.findIndex((station) => !defined.has(station));
  const repeated = firstRepeat(stations);
  const needed =
    estimateSections || algorithms.some(({ kind }) => kind !== 'doubleExponential') ? 2 : algorithms.length > 0 ? 1 : 0;
  if (unknown >= 0)
    checker.report(
      'unknownReference',
      surveillance,
      ['stations', unknown],
      `No freeway detector belongs to station ${stations[unknown]}.`,
    );
  else if (repeated >= 0)
    checker.report('duplicate', surveillance, ['stations', repeated], `Station ${stations[repeated]} is listed twice.`);
  else if (stations.length < needed)
    checker.report(
      'missingValue',
      surveillance,
      'stations',
      'There are too few stations for incident detection or section estimates.',
      'A section lies between two stations.',
    );
}

/** Detectors, and the meters and algorithms that use them. */
export function checkFreewayDetection(checker: Checker): void {
  const { freeways, periods } = checker.scenario;
  for (const detector of freeways.detectors) checkDetector(checker, detector);
  const sites = new Set(freeways.detectors.map(siteOf));
  const linksAt = byNode(checker.freeways.values());
  for (const { meters } of periods) {
    checker.unique(meters, ({ node }) => `the meter at node ${node}`);
    for (const meter of meters) checkMeter(checker, meter, linksAt.get(meter.node) ?? [], sites);
    checker.reporter.endStage();
  }
  const stations = new Set(freeways.detectors.map(({ station }) => station));
  for (const surveillance of freeways.surveillance) checkSurveillance(checker, surveillance, stations);
}
