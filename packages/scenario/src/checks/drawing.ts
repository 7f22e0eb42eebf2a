import { linkName } from '../diagnostics/wording.js';
import type { Checker } from './checker.js';

export function checkDrawing(checker: Checker): void {
  const { nodes, shapes } = checker.scenario.drawing;
  const positions = new Map(nodes.map((node) => [node.id, node]));
  for (const shape of shapes) {
    const link = checker.streets.get(shape) ?? checker.freeways.get(shape);
    if (!link && !checker.nodes.isBoundary(shape.downNode) && !checker.reporter.isMissingAt(shape.upNode)) {
      checker.report('noEffect', shape, 'upNode', `There is no link ${linkName(shape)} to draw with this shape.`);
    }
    const [from, to] = [positions.get(shape.upNode), positions.get(shape.downNode)];
    if (!link || !shape.curve || !from || !to) continue;
    const chord = Math.floor(Math.hypot(to.x - from.x, to.y - from.y));
    if (link.length <= chord) {
      checker.report(
        'curveTooShort',
        shape,
        'curve',
        `Link ${linkName(link)} cannot be drawn as a curve: it is ${link.length} ft long, and its nodes are ${chord} ft apart.`,
      );
    }
  }
}
