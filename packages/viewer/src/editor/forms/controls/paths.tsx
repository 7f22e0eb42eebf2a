// Routes and medians, which a case has as lists of nodes. Whatever is chosen here, they follow the network.
import type { LinkRef } from '@corsim/scenario';
import { movementsOf } from '@corsim/scenario/internal';
import { FORM_SCHEMA } from '@corsim/scenario/internal/forms';
import { Minus, Plus, Waypoints } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../../../ui/widgets.js';
import { approachName, crossingName, linkName, nodeName, streetName } from '../../fields/names.js';
import { followRoute } from '../changes/route-changes.js';
import { setValue } from '../changes/spot-changes.js';
import { linksOfSort } from '../spots/choices.js';
import { isStreet, type Link, roadsOf } from '../spots/roads.js';
import { medianWaysOn, routeVia, toExit } from '../spots/routes.js';
import { type Spot, valueOf } from '../spots/spot.js';
import { apply } from './apply.js';
import { Select } from './leaf.js';
import { LinkPicker } from './picker.js';

const TURNS = FORM_SCHEMA.properties!['streets'].properties!['links'].items!.properties!['receivers'].properties!;

function turnName(link: Link, node: number): string {
  if (isStreet(link)) return TURNS[movementsOf(link).find((turn) => link.receivers[turn] === node) ?? 'through'].title;
  return node === link.offRamp?.node ? 'Exit' : 'Through';
}

/** Its start, and then a choice at each node that offers one. A change goes straight on from there to an exit. */
export function Route({ spot }: { spot: Spot }): JSX.Element {
  const { scenario } = spot.within;
  const roads = roadsOf(scenario);
  const nodes = valueOf(spot) as number[];
  const take = (start: number[]): void => void apply(followRoute(spot, toExit(scenario, start)));
  const steps = nodes.slice(1, -1).flatMap((downNode, place) => {
    const link = roads.get({ upNode: nodes[place], downNode });
    const ways = link ? roads.waysOn(link) : [];
    return link && (ways.length > 1 || !ways.includes(nodes[place + 2])) ? [{ link, ways, kept: place + 2 }] : [];
  });
  function via(link: LinkRef): void {
    // The turns that have been chosen stay, if the link can still be reached after them.
    const turned = steps.findLast(({ ways, kept }) => ways[0] !== nodes[kept]);
    const route = routeVia(scenario, nodes, (turned?.kept ?? 1) + 1, link) ?? routeVia(scenario, nodes, 2, link);
    apply(
      route
        ? followRoute(spot, route)
        : { refusal: `No road leads from the route’s start to ${linkName(scenario, link)}.` },
    );
  }
  return (
    <div class="form-path">
      <LinkPicker
        label="Start"
        text={
          nodes.length > 1 ? linkName(scenario, { upNode: nodes[0], downNode: nodes[1] }) : 'Choose where it enters'
        }
        values={() => linksOfSort(scenario, 'entry')}
        onChoose={({ upNode, downNode }) => take([upNode, downNode])}
      />
      {steps.map(({ link, ways, kept }) => {
        const place = `At ${crossingName(scenario, link.downNode, streetName(scenario, link))}`;
        const options = ways.map((downNode): [number, string] => [
          downNode,
          `${turnName(link, downNode)}: ${approachName(scenario, { upNode: link.downNode, downNode })}`,
        ]);
        return (
          <label key={kept}>
            <span>{place}</span>
            <Select
              label={place}
              value={nodes[kept]}
              placeholder="Choose a way"
              options={options}
              onChange={(node) => take([...nodes.slice(0, kept), node])}
            />
          </label>
        );
      })}
      {nodes.length > 1 && (
        <LinkPicker
          icon={Waypoints}
          label="Link"
          text="Go by way of a link"
          values={() => linksOfSort(scenario, 'road')}
          onChoose={via}
        />
      )}
    </div>
  );
}

/** A median is lengthened or shortened a block at a time, at either end. */
export function Extent({ spot }: { spot: Spot }): JSX.Element {
  const { scenario } = spot.within;
  const roads = roadsOf(scenario);
  const nodes = valueOf(spot) as number[];
  return (
    <div class="form-path">
      {(['From', 'To'] as const).map((end) => {
        const outwards = end === 'To' ? nodes : nodes.toReversed();
        const set = (fresh: number[]) => (): boolean =>
          apply(setValue([spot], end === 'To' ? fresh : fresh.toReversed()));
        const [upNode, downNode] = outwards.slice(-2);
        const [last, open] = [roads.get({ upNode, downNode }), medianWaysOn(scenario, outwards)];
        const next = (last ? roads.waysOn(last).slice(0, 1) : open).find((each) => open.includes(each));
        const name = nodeName(scenario, downNode);
        return (
          <div key={end}>
            <span class="grow">
              <span class="muted">{end}</span> {name}
            </span>
            <IconButton
              icon={Minus}
              label={`Shorten it at ${name}`}
              disabled={nodes.length <= 2}
              onClick={set(outwards.slice(0, -1))}
            />
            <IconButton
              icon={Plus}
              label={`Lengthen it past ${name}`}
              disabled={next === undefined}
              onClick={set([...outwards, next ?? 0])}
            />
          </div>
        );
      })}
    </div>
  );
}
