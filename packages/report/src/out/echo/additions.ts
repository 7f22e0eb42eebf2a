import type { Scenario } from '@corsim/scenario';
import { type Nodes, nodesAfter } from '@corsim/scenario/internal';
import type { Printer } from '../../text/printer.js';
import { column, listed, printTable, words } from '../../text/table.js';

/** The highest number that fits the four columns of CORSIM's tables. */
const WIDEST_NODE = 9999;

/** What a scenario has that CORSIM's report has no table for. */
export function printAdditions(out: Printer, scenario: Scenario, nodes: Nodes): void {
  const links = [...scenario.streets.links, ...scenario.freeways.links];
  if (links.some((link) => Math.max(link.upNode, link.downNode, ...nodesAfter(link)) > WIDEST_NODE)) {
    out.print(
      '',
      `   *** NOTE ***    NODES ABOVE ${WIDEST_NODE} PUSH THE TABLES OUT OF CORSIM'S COLUMNS.`,
      '                   FOR A SCRIPT THAT READS BY COLUMN, FIRST USE: corsim convert --renumber',
    );
  }
  printTable(out, 'NODES', scenario.nodes ?? [], [
    column('NODE', ({ id }) => id),
    column('KIND', ({ id }) => words(nodes.kindOf(id))),
    column('NAME', ({ name }) => name),
  ]);
  printTable(out, 'FURTHER FLEETS', scenario.fleets ?? [], [
    column('FLEET', ({ name }) => name),
    column('COUNTED AS', ({ like }) => words(like)),
    column('STREET TYPES (PERCENT)', ({ types }) => listed(types.map(({ id, percent }) => `${id} (${percent})`))),
  ]);
}
