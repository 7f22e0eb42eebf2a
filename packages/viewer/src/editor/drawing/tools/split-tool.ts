import { lengthOfLine, nearestOn } from '@corsim/geometry/internal';
import { Scissors } from 'lucide-preact';
import { approachName } from '../../fields/names.js';
import { formatLength } from '../../fields/quantity.js';
import { units, working } from '../../state.js';
import { splitRoad } from '../operations/split.js';
import { layout, perform } from './state.js';
import { linkUnder } from './targets.js';
import type { Tool } from './tool.js';

export const splitTool: Tool = {
  label: 'Split',
  icon: Scissors,
  hint: () => 'Click a road where its lanes or its speed change.',
  click({ at }): void {
    const link = linkUnder(at);
    if (link) perform(`Split ${approachName(working.value!.scenario, link)}`, (sketch) => splitRoad(sketch, link, at));
  },
  paint(painter, pointer): void {
    const link = pointer && linkUnder(pointer.at);
    if (!link) return;
    const line = layout.value.lineOf(link);
    const share = nearestOn(line, pointer.at).along / (lengthOfLine(line) || 1);
    const parts = [share, 1 - share].map((part) => formatLength(part * (link.length ?? 0), units.value));
    painter.ring(layout.value.onLine(link, pointer.at));
    painter.label(pointer.at, parts.join(' and '));
  },
};
