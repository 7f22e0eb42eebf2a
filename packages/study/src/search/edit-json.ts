import { plainText } from '@corsim/trf';
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import type { Edit, Setting } from './settings.js';

/** A member, an item's place, or the members that pick out an item of a list. */
type Step = string | number | object;

function pathOf({ link, target }: Setting): Step[] {
  const [street, freeway] = ['streets', 'freeways'].map((model) => [model, 'links', link]);
  switch (target.field) {
    case 'dischargeHeadway':
    case 'startupLostTime':
      return [...street, target.field];
    case 'streetMph':
      return [...street, 'freeFlowMph'];
    case 'freewayMph':
      return [...freeway, 'freeFlowMph'];
    case 'sensitivityPercent':
      return [...freeway, target.field];
    case 'exitSign':
      return [...freeway, 'offRamp', 'signDistance'];
    case 'mergeSign':
      return [...freeway, 'anticipation', 'distance'];
    case 'dropSign':
      return [...freeway, 'addsAndDrops', { kind: 'drop', position: target.position }, 'signDistance'];
    case 'incidentSign': {
      const { position, startSeconds } = target;
      return ['freeways', 'incidents', { ...link, position, startSeconds }, 'signDistance'];
    }
    case 'entryVolume': {
      const { period, atSeconds } = target;
      const volume = atSeconds === undefined ? ['vehiclesPerHour'] : ['profile', 'points', { atSeconds }, 'value'];
      return ['periods', period, 'entries', link, ...volume];
    }
  }
}

/** Of the members that pick out an item, only an incident's start may be left out, and it is then 0. */
function childOf(node: Node, step: Step): Node | undefined {
  if (typeof step !== 'object') return findNodeAtLocation(node, [step]);
  const members = Object.entries(step);
  return node.children?.find((item) => members.every(([name, value]) => (childOf(item, name)?.value ?? 0) === value));
}

/** A new member goes last in its object: on a line of its own if the last one has that, and otherwise beside it. */
function spliceOf(text: string, root: Node, { setting, value }: Edit): { start: number; end: number; text: string } {
  const path = pathOf(setting);
  let node = root;
  for (const [depth, step] of path.entries()) {
    const child = childOf(node, step);
    if (!child) {
      const member = path.slice(depth).reduceRight<string>((inner, name, at) => {
        return at === 0 ? `"${name}": ${inner}` : `{ "${name}": ${inner} }`;
      }, String(value));
      const last = node.children?.at(-1);
      const start = last ? last.offset + last.length : node.offset + 1;
      const space = last && /\s*$/.exec(text.slice(Math.max(0, last.offset - 200), last.offset))?.[0];
      return { start, end: start, text: last ? `,${space}${member}` : member };
    }
    node = child;
  }
  return { start: node.offset, end: node.offset + node.length, text: String(value) };
}

/** Scenario JSON with the edits made, in UTF-8. Its layout stays, and so do the members that it leaves to their defaults. */
export function editJson(source: Uint8Array, edits: readonly Edit[]): Uint8Array {
  const text = plainText(source);
  const root = parseTree(text);
  if (!root) return source;
  let done = 0;
  let edited = '';
  for (const splice of edits.map((edit) => spliceOf(text, root, edit)).sort((a, b) => a.start - b.start)) {
    edited += text.slice(done, splice.start) + splice.text;
    done = splice.end;
  }
  return new TextEncoder().encode(edited + text.slice(done));
}
