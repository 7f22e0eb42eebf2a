// Max-pressure control of every signal, after Varaiya (2013): serve the phase whose demand most exceeds the queues
// that it would feed. A phase here is an approach and the one opposite, with permitted left turns.
//   corsim main.trf rte=examples/extensions/max-pressure.js

/** @import { Extension, ExtensionHost, MovementName } from '@corsim/txd' */
/** @typedef {{ row: number, upNode: number, through?: number, exits: number[] }} Approach */
/** @typedef {{ approaches: Approach[], servedAt: number }} Phase */
/** @typedef {{ node: number, phases: Phase[], current: Phase, next?: Phase, since: number }} Signal */

// Seconds.
const MIN_GREEN = 10;
const AMBER = 3;
const ALL_RED = 1;
const MAX_WAIT = 90;

/** A change of phase loses time, so the new one must lead by this many vehicles. */
const MARGIN = 3;

/** A vehicle wants the green if it is within these feet of the stop line, or slower than these feet a second. */
const NEAR = 250;
const QUEUED = 10;

/** @type {MovementName[]} */
const MOVEMENTS = ['left', 'through', 'right', 'diagonal'];

/** @param {ExtensionHost} host @returns {Signal[]} */
function findSignals(host) {
  const { links } = host.description;
  /** @type {Map<number, Phase[]>} */
  const phasesByNode = new Map();
  for (const { link: row } of host.frame().signals) {
    const { upNode, downNode } = links[row];
    const receivers = host.receivers([upNode, downNode]);
    // A movement that leaves the network has no link to fill.
    const exits = Object.values(receivers).map((to) =>
      links.findIndex((link) => link.upNode === downNode && link.downNode === to),
    );
    const approach = { row, upNode, through: receivers.through, exits };

    const phases = phasesByNode.get(downNode) ?? [];
    const opposite = phases.find(
      ({ approaches: [other] }) => other.through === upNode || other.upNode === approach.through,
    );
    if (opposite) opposite.approaches.push(approach);
    else phases.push({ approaches: [approach], servedAt: 0 });
    phasesByNode.set(downNode, phases);
  }
  return [...phasesByNode].map(([node, phases]) => ({ node, phases, current: phases[0], since: 0 }));
}

/** Vehicles on each link that want the green, and those that are queued. @param {ExtensionHost} host */
function countVehicles(host) {
  const { links } = host.description;
  const { count, link, position, speed } = host.frame().vehicles;
  const demand = links.map(() => 0);
  const queued = links.map(() => 0);
  for (let i = 0; i < count; i++) {
    if (speed[i] < QUEUED) queued[link[i]]++;
    if (speed[i] < QUEUED || links[link[i]].length - position[i] < NEAR) demand[link[i]]++;
  }
  return { demand, queued };
}

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @param {Signal} signal @param {ReturnType<typeof countVehicles>} counts @param {number} now */
function choosePhase({ phases, current }, { demand, queued }, now) {
  /** @param {Phase} phase */
  const pressure = ({ approaches }) =>
    sum(approaches.map(({ row, exits }) => demand[row] - sum(exits.map((exit) => queued[exit] ?? 0)) / exits.length));
  const waiting = phases.filter((phase) => phase !== current && phase.approaches.some(({ row }) => demand[row] > 0));
  const overdue = waiting.find(({ servedAt }) => now - servedAt >= MAX_WAIT);
  const [best] = waiting.sort((a, b) => pressure(b) - pressure(a));
  const isIdle = current.approaches.every(({ row }) => demand[row] === 0);
  return overdue ?? (best && (isIdle || pressure(best) >= pressure(current) + MARGIN) ? best : undefined);
}

/** @param {ExtensionHost} host @param {Signal} signal */
function show(host, { node, current, next, since }) {
  const colour = !next ? 'green' : host.clock - since < AMBER ? 'amber' : 'red';
  const display = Object.fromEntries(MOVEMENTS.map((movement) => [movement, colour]));
  host.setSignal(node, Object.fromEntries(current.approaches.map(({ upNode }) => [upNode, display])));
}

/** @returns {Extension} */
export default function maxPressure() {
  /** @type {Signal[]} */
  let signals = [];
  return {
    name: 'max-pressure',
    init(host) {
      signals = findSignals(host);
      if (signals.length === 0) host.send('warning', 'The case has no signal to control.');
      else host.send('information', `Controlling the signals at nodes ${signals.map(({ node }) => node).join(', ')}.`);
    },
    main(host) {
      const now = host.clock;
      const counts = countVehicles(host);
      for (const signal of signals) {
        if (signal.next && now - signal.since >= AMBER + ALL_RED) {
          Object.assign(signal, { current: signal.next, next: undefined, since: now });
        } else if (!signal.next && now - signal.since >= MIN_GREEN) {
          signal.next = choosePhase(signal, counts, now);
          if (signal.next) signal.since = signal.current.servedAt = now;
        }
        show(host, signal);
      }
    },
  };
}
