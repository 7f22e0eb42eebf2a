import type { Diagnostic, Scenario, StreetLink, TurnName } from '@corsim/scenario';
import {
  bearsLeft,
  CORSIM_RANGES,
  counted,
  countsAs,
  fitsCorsim,
  furtherTurnsOf,
  linkName,
  movementsOf,
  Nodes,
  nodesAfter,
  noticesOf,
  turnWords,
} from '@corsim/scenario/internal';
import { diagnose } from '@corsim/scenario/internal/formats';
import { beyondPriority } from './beyond-priority.js';
import { beyondControllers } from './beyond-controllers.js';

const RENUMBER = 'Renumber the nodes, with --renumber or renumberNodes(), or keep this scenario as JSON.';

function misfitNodes(scenario: Scenario): Diagnostic[] {
  const nodes = new Nodes(scenario);
  const links = [...scenario.streets.links, ...scenario.freeways.links];
  const all = new Set(links.flatMap((link) => [link.upNode, link.downNode, ...nodesAfter(link)]));
  const [node, ...more] = [...all].filter((each) => !fitsCorsim(each, nodes.kindOf(each)));
  if (node === undefined) return [];
  const kind = nodes.kindOf(node);
  const others = more.length > 0 ? ` Nor can it hold ${counted(more.length, 'more node')}.` : '';
  const { first, last } = CORSIM_RANGES[kind];
  const message = `A .trf file cannot hold node ${node}: its ${kind} nodes are numbered ${first}-${last}.${others}`;
  return [diagnose('cannotWrite', { node }, message, RENUMBER)];
}

function remedyFor(link: StreetLink, turn: TurnName): string {
  const usual = countsAs(turn);
  const isTaken = movementsOf(link).some((other) => other !== turn && countsAs(other) === usual);
  const side = usual === 'diagonal' ? `, with "diagonalSide": "${bearsLeft(link, turn) ? 'left' : 'right'}"` : '';
  if (!isTaken) return `Name it "${usual}"${side}, or keep this scenario as JSON.`;
  return `Keep this scenario as JSON, or take the movement out and add its share to the ${usual === 'diagonal' ? 'other diagonal' : `${usual} turn`}.`;
}

function beyondCorsimDriving({ run, streets, freeways, fleets = [], periods }: Scenario): Diagnostic[] {
  const refuse = <Item>(
    list: string,
    items: readonly Item[],
    member: keyof Item & string,
    what: string,
  ): Diagnostic[] =>
    items.flatMap((item, place) => {
      if (item[member] === undefined) return [];
      const remedy = `Keep this scenario as JSON, or take "${member}" out.`;
      return diagnose(
        'cannotWrite',
        { path: `${list}[${place}].${member}` },
        `A .trf file cannot hold ${what}.`,
        remedy,
      );
    });
  const driving = diagnose(
    'cannotWrite',
    { path: 'run.driving' },
    'A .trf file cannot say that its driving is "hcm".',
    'Keep this scenario as JSON, or write the .trf with --driving corsim and run it with --driving hcm.',
  );
  return [
    ...(run.driving === 'hcm' ? [driving] : []),
    ...refuse('streets.links', streets.links, 'saturationFlows', 'the saturation flows of movements'),
    ...refuse('streets.links', streets.links, 'criticalHeadways', 'the critical headways of movements'),
    ...refuse('streets.links', streets.links, 'followUpHeadways', 'the follow-up headways of movements'),
    ...refuse('streets.links', streets.links, 'channelizedRight', 'a channelized right turn'),
    ...refuse('freeways.links', freeways.links, 'laneCapacity', "a link's lane capacity"),
    ...refuse('freeways.incidents', freeways.incidents, 'laneCapacity', 'the lane capacity past an incident'),
    ...refuse('fleets', fleets, 'automation', 'automated vehicles'),
    ...periods.flatMap(({ hovLanes, meters, sources }, place) => [
      ...refuse(`periods[${place}].sources`, sources, 'side', 'the side of a source or sink'),
      ...refuse(`periods[${place}].sources`, sources, 'position', 'the position of a source or sink'),
      ...refuse(`periods[${place}].hovLanes`, hovLanes, 'fleets', "lanes for the scenario's own fleets"),
      ...refuse(`periods[${place}].meters`, meters, 'queueOverride', "a meter's queue override"),
    ]),
  ];
}

function crosswalks({ periods }: Scenario): Diagnostic[] {
  const period = periods.findIndex((each) => each.crosswalks?.length);
  if (period < 0) return [];
  const remedy =
    'Keep this scenario as JSON, or take the crosswalks out and give their approaches a class of "pedestrians".';
  return [diagnose('cannotWrite', { path: `periods[${period}].crosswalks` }, 'A .trf file has no crosswalks.', remedy)];
}

function railRoutes({ transit }: Scenario): Diagnostic[] {
  const route = transit.routes.findIndex(({ rail }) => rail);
  if (route < 0) return [];
  const remedy = 'Keep this scenario as JSON, or take "rail" out to leave a bus route.';
  const place = { path: `transit.routes[${route}].rail` };
  return [diagnose('cannotWrite', place, 'A .trf file has no light rail or trams.', remedy)];
}

function crossings({ streets }: Scenario): Diagnostic[] {
  if (!streets.crossings?.length) return [];
  const message = 'A .trf file has no railway crossings or drawbridges.';
  const remedy = 'Keep this scenario as JSON, or code each closure as long events or as an incident.';
  return [diagnose('cannotWrite', { path: 'streets.crossings' }, message, remedy)];
}

function roundabouts({ periods: [{ controls }] }: Scenario): Diagnostic[] {
  return controls.flatMap(({ kind, node }, place) => {
    if (kind !== 'roundabout') return [];
    const message = `A .trf file cannot hold the roundabout at node ${node}.`;
    const remedy = 'Keep this scenario as JSON, or give the node signs or a signal.';
    return diagnose('cannotWrite', { path: `periods[0].controls[${place}]` }, message, remedy);
  });
}

function medians({ streets }: Scenario): Diagnostic[] {
  if (!streets.medians?.length) return [];
  const message = 'A .trf file has no medians or two-way left-turn lanes.';
  const remedy = 'Keep this scenario as JSON, or take "medians" out and give the left turns pockets.';
  return [diagnose('cannotWrite', { path: 'streets.medians' }, message, remedy)];
}

function plazas(scenario: Scenario): Diagnostic[] {
  const names = { tollPlazas: 'toll plaza', weighStations: 'weigh station' };
  return (['tollPlazas', 'weighStations'] as const).flatMap((list) =>
    (scenario[list] ?? []).map((site, place) =>
      diagnose(
        'cannotWrite',
        { path: `${list}[${place}]` },
        `A .trf file cannot hold the ${names[list]} on link ${linkName(site)}.`,
        `Keep this scenario as JSON, or take "${list}" out of it and of its periods.`,
      ),
    ),
  );
}

function notices(scenario: Scenario): Diagnostic[] {
  const texts = noticesOf(scenario);
  if (texts.length === 0) return [];
  const message = `A .trf file has no notices, so its results will not say: ${texts.join(' ')}`;
  return [diagnose('writtenInexactly', { path: 'about.notices' }, message, 'Pass that on with the file.')];
}

/** What a scenario has that no record has a field for, in plainer words than reading the file back would give. */
export function beyondCards(scenario: Scenario): Diagnostic[] {
  const turns = scenario.streets.links.flatMap((link, place) =>
    furtherTurnsOf(link).map((turn) =>
      diagnose(
        'cannotWrite',
        { path: `streets.links[${place}].receivers.${turn}` },
        `A .trf file cannot hold the ${turnWords(turn)} of link ${linkName(link)}: it has only left, through, right and one diagonal.`,
        remedyFor(link, turn),
      ),
    ),
  );
  const fleets = scenario.fleets?.length
    ? [
        diagnose(
          'cannotWrite',
          { path: 'fleets' },
          'A .trf file has no fleets but its four.',
          'Keep this scenario as JSON, or take the fleets out and add the share of each to the one that it is like.',
        ),
      ]
    : [];
  const named = scenario.nodes?.filter(({ name }) => name !== undefined) ?? [];
  const message = `A .trf file has no names for nodes, so ${counted(named.length, 'name')} ${named.length > 1 ? 'are' : 'is'} left out.`;
  const names = named.length > 0 ? [diagnose('writtenInexactly', { path: 'nodes' }, message)] : [];
  return [
    ...misfitNodes(scenario),
    ...roundabouts(scenario),
    ...crosswalks(scenario),
    ...crossings(scenario),
    ...railRoutes(scenario),
    ...beyondPriority(scenario),
    ...beyondControllers(scenario),
    ...plazas(scenario),
    ...turns,
    ...medians(scenario),
    ...fleets,
    ...beyondCorsimDriving(scenario),
    ...names,
    ...notices(scenario),
  ];
}
