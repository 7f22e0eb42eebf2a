import type { LinkRef } from '@corsim/scenario';
import { counted, linkKey, reverseOf } from '@corsim/scenario/internal';
import { Eraser } from 'lucide-preact';
import { approachName, nodeName, streetName } from '../../fields/names.js';
import { keepingVolumes } from '../../junction/volumes/keep-volumes.js';
import { type Picked, working } from '../../state.js';
import { refuse } from '../../working/apply.js';
import { change } from '../../working/change.js';
import { isPlain } from '../operations/join.js';
import { goingWith, linksAt, removeLinks, removeNode } from '../operations/remove.js';
import { wholeRoad } from '../sketch/roads.js';
import { sketched } from '../sketch/sketched.js';
import { drawn, layout, network, type Pointer } from './state.js';
import { roadsOf, targetAt } from './targets.js';
import type { Tool } from './tool.js';

function nameOf(chosen: Picked): string {
  const { scenario } = working.value!;
  if ('node' in chosen) return nodeName(scenario, chosen.node);
  const names = new Set(chosen.links.map((link) => streetName(scenario, link)));
  if (chosen.links.length === 1) return approachName(scenario, chosen.links[0]);
  return (names.size === 1 && [...names][0]) || counted(chosen.links.length, 'link');
}

export function erase(chosen: Picked): void {
  const outcome = sketched(drawn.value, (sketch) =>
    'node' in chosen ? removeNode(sketch, chosen.node) : removeLinks(sketch, chosen.links),
  );
  if ('refusal' in outcome) return void refuse(outcome.refusal);
  const { edits, remarks } = keepingVolumes(working.value!, outcome);
  change(`Delete ${nameOf(chosen)}`, edits, { remarks });
}

function chosenBy({ at, shiftKey, altKey }: Pointer): Picked | undefined {
  const target = targetAt(at);
  if (!target || 'node' in target) return target;
  const link = layout.value.link(target.link);
  if (shiftKey && link) return { links: wholeRoad(layout.value, link) };
  return {
    links: altKey ? [target.link] : [target.link, reverseOf(target.link)].filter((each) => network.value.find(each)),
  };
}

/** What would go, for the last thing that was pointed at. It takes a while to work out in a large network. */
let shown: { key: string; of: unknown; links: LinkRef[] } | undefined;

function goingOf(chosen: Picked): LinkRef[] {
  const [roads, key] = [layout.value, 'node' in chosen ? String(chosen.node) : chosen.links.map(linkKey).join(' ,')];
  if (shown?.key === key && shown.of === roads) return shown.links;
  const links = 'links' in chosen ? chosen.links : isPlain(roads, chosen.node) ? [] : linksAt(roads, chosen.node);
  shown = { key, of: roads, links: goingWith(roads, links) };
  return shown.links;
}

export const deleteTool: Tool = {
  label: 'Delete',
  icon: Eraser,
  hint: () => 'Click a road or a node. Shift takes the whole road, Alt one direction.',
  click(pointer): void {
    const chosen = !pointer.isRepeat && chosenBy(pointer);
    if (chosen) erase(chosen);
  },
  paint(painter, pointer): void {
    const chosen = pointer && chosenBy(pointer);
    if (!chosen) return;
    for (const road of roadsOf(goingOf(chosen))) painter.road(road, 'red');
    if ('node' in chosen) painter.ring(layout.value.at(chosen.node), 'red');
  },
};
