import { linkName, listed } from '../diagnostics/wording.js';
import { byNode, nodesAfter } from '../network/links.js';
import type { FreewayLink } from '../model/freeways.js';
import type { StreetLink } from '../model/streets.js';
import type { Checker } from './checker.js';

type Link = StreetLink | FreewayLink;

const isStreet = (link: Link): boolean => 'receivers' in link;

function checkEnds(checker: Checker, link: Link): void {
  const name = `Link ${linkName(link)}`;
  if (link.upNode === link.downNode)
    checker.report(
      'badNode',
      link,
      'downNode',
      `${name} starts and ends at the same node.`,
      'Correct one of the nodes.',
    );
  else if (checker.nodes.isBoundary(link.downNode)) {
    checker.report(
      'badNode',
      link,
      'downNode',
      `${name} ends at an exit node, and an exit link is never defined.`,
      `Remove it. Naming node ${link.downNode} as a receiver is enough.`,
    );
  } else if (!checker.nodes.isInternal(link.upNode) && !checker.nodes.isInternal(link.downNode)) {
    checker.report(
      'badNode',
      link,
      'downNode',
      `${name} has no internal node.`,
      `Put a node ${checker.kindWording('internal')} between the two.`,
    );
  } else if (!checker.nodes.isEntry(link) && link.length === 0) {
    checker.report(
      'missingValue',
      link,
      'length',
      `${name} has no length.`,
      `Only an entry link, from a node ${checker.kindWording('boundary')}, has none.`,
    );
  } else if (!checker.nodes.isEntry(link) && link.freeFlowMph === 0) {
    checker.report('missingValue', link, 'freeFlowMph', `${name} has a free-flow speed of 0.`, 'Give it a speed.');
  }
}

export function checkLinkDefinitions(checker: Checker): void {
  const { streets, freeways } = checker.scenario;
  const links: Link[] = [...streets.links, ...freeways.links];
  if (links.length === 0) {
    checker.report(
      'missingRecord',
      streets,
      undefined,
      'The network has no links.',
      checker.wording('Add records 11 or 19.', 'Add streets.links or freeways.links.'),
    );
  }
  checker.uniqueByLink(links, 'link');
  for (const link of links) checkEnds(checker, link);
}

function checkInterface(checker: Checker, node: number, links: Link[]): void {
  const arriving = links.filter(({ downNode }) => downNode === node);
  const leaving = links.filter(({ upNode }) => upNode === node);
  if (arriving.length === 1 && leaving.length === 1 && isStreet(arriving[0]) !== isStreet(leaving[0])) return;
  if (!links.every((link) => checker.reporter.isSound(link)) || checker.reporter.isMissingAt(node)) return;
  const described = links.map((link) => `${isStreet(link) ? 'street' : 'freeway'} link ${linkName(link)}`);
  const last = links[links.length - 1];
  const remedy = 'An interface node needs one link that arrives from one model, and one that leaves in the other.';
  checker.report(
    'badNode',
    last,
    last.upNode === node ? 'upNode' : 'downNode',
    `Interface node ${node} has ${links.length === 1 ? 'only ' : ''}${listed(described)}.`,
    remedy,
  );
}

/** A node that no link names has most likely been given the wrong number. */
function checkListedNodes(checker: Checker, links: Link[]): void {
  const { nodes } = checker.scenario;
  if (!nodes) return;
  const named = new Set(links.flatMap((link) => [link.upNode, link.downNode, ...nodesAfter(link)]));
  checker.unique(nodes, ({ id }) => `node ${id}`);
  for (const node of nodes)
    if (!named.has(node.id)) checker.report('noEffect', node, 'id', `No link starts or ends at node ${node.id}.`);
}

export function checkNodes(checker: Checker): void {
  const links: Link[] = [...checker.streets.values(), ...checker.freeways.values()];
  checkListedNodes(checker, links);
  for (const [node, touching] of byNode(links)) {
    if (checker.nodes.isInterface(node)) checkInterface(checker, node, touching);
    else if (checker.nodes.isInternal(node) && touching.some(isStreet) && !touching.every(isStreet)) {
      const [street, freeway] = [touching[0], touching[touching.length - 1]];
      const message = `Node ${node} is on both street link ${linkName(street)} and freeway link ${linkName(freeway)}.`;
      checker.report(
        'badNode',
        freeway,
        freeway.upNode === node ? 'upNode' : 'downNode',
        message,
        `Streets and freeways meet only at interface nodes, ${checker.kindWording('interface')}.`,
      );
    }
  }
}
