// A variable speed limit: while a freeway link is congested, traffic on the link before it is slowed, so that it
// does not meet the queue at full speed. It has RunCORSIM's form: three exported functions, and state in the module.
//   corsim examples/corridor.trf rte=examples/extensions/speed-limit.js

/** @import { ExtensionHost } from '@corsim/txd' */

const LIMIT_MPH = 45;

/** The sign goes on below the first of these mean speeds downstream, and off above the second. */
const ON_MPH = 35;
const OFF_MPH = 50;

const REVIEW_SECONDS = 60;
const FPS_PER_MPH = 5280 / 3600;

/** @type {{ row: number, ahead: number, label: string, isOn: boolean }[]} */
let signs = [];
/** For each link, the sum of the speeds seen since the last review, and how many they were. @type {number[][]} */
let seen = [];
/** @type {Set<number>} */
let slowed = new Set();

export const name = 'speed-limit';

/** @param {ExtensionHost} host */
export function init({ description: { links }, send }) {
  const mainline = [...links.entries()].filter(([, link]) => link.model === 'freeway' && !link.isRamp && !link.isEntry);
  signs = mainline.flatMap(([row, { upNode, downNode, freeFlowMph }]) => {
    const ahead = mainline.find(([, link]) => link.upNode === downNode && link.downNode !== upNode);
    return ahead && freeFlowMph > OFF_MPH
      ? { row, ahead: ahead[0], label: `(${upNode},${downNode})`, isOn: false }
      : [];
  });
  seen = links.map(() => [0, 0]);
  slowed = new Set();
  if (signs.length === 0) send('warning', 'The case has no freeway link on which to post a limit.');
}

/** @param {ExtensionHost} host */
function review(host) {
  for (const sign of signs) {
    const [speeds, count] = seen[sign.ahead];
    const isOn = count > 0 && speeds / count / FPS_PER_MPH < (sign.isOn ? OFF_MPH : ON_MPH);
    if (isOn !== sign.isOn) host.send('information', `${isOn ? `${LIMIT_MPH} mph` : 'No limit'} on ${sign.label}.`);
    sign.isOn = isOn;
  }
  seen = seen.map(() => [0, 0]);
}

/** @param {ExtensionHost} host */
export function main(host) {
  if (host.clock % REVIEW_SECONDS === 0) review(host);
  const limited = new Set(signs.filter(({ isOn }) => isOn).map(({ row }) => row));
  const { count, id, link, speed } = host.frame().vehicles;
  const underLimit = new Set();
  for (let i = 0; i < count; i++) {
    seen[link[i]][0] += speed[i];
    seen[link[i]][1]++;
    if (limited.has(link[i])) underLimit.add(id[i]);
  }
  for (const vehicle of underLimit) if (!slowed.has(vehicle)) host.setDesiredSpeed(vehicle, LIMIT_MPH * FPS_PER_MPH);
  for (const vehicle of slowed) if (!underLimit.has(vehicle)) host.setDesiredSpeed(vehicle, undefined);
  slowed = underLimit;
}

/** @param {ExtensionHost} host */
export function shutdown(host) {
  const posted = signs.filter(({ isOn }) => isOn).map(({ label }) => label);
  if (posted.length > 0) host.send('warning', `The run ended with the limit still on ${posted.join(', ')}.`);
}
