import { NONE, type World } from '@corsim/core/internal';
import type { ActuatedSignal, NodeControl, PretimedSignal, TurnName } from '@corsim/scenario';
import {
  bearsLeft,
  channelSign,
  countsAs,
  goesUnder,
  isFreeAt,
  nodesRunBy,
  phasesServing,
  TURNS,
} from '@corsim/scenario/internal';
import type { ApproachIndications, ControlTable, IndicationName } from '@corsim/txd';
import { FITTED } from '../fitted.js';
import type { Conflicts } from '../junctions/conflicts.js';
import type { StreetNetwork } from '../network/network.js';
import { ActuatedSignals, type ActuatedNode } from './actuated-signals.js';
import { externalController, type Displays } from './external.js';
import {
  AMBER,
  type Controller,
  GO,
  headsOf,
  INDICATION_NAMES,
  pack,
  PERMITTED,
  PERMITTED_AMBER,
  unpack,
} from './indications.js';
import { meetsRightTurn, shownAt } from './own-signs.js';
import { PretimedController } from './pretimed.js';
import { asShown, type ShownControl, signController } from './signs.js';

/** Gives a link its new indications, which are packed, and the length of any amber that begins with them. */
export type Display = (link: number, packed: number, amberSeconds: number) => void;

const [THROUGH_HEAD, RIGHT_HEAD] = [TURNS.indexOf('through'), TURNS.indexOf('right')];

/** The signs and signals of all nodes, and what they show. */
export class Controls {
  /** By movement: what it is shown, and by which of its link's signal heads. */
  readonly indication: Uint8Array;
  readonly head: Uint8Array;
  /** By link: the clock time at which its present amber ends. */
  readonly amberEndsAt: Float64Array;
  /** By movement: how much of the time lost at its node counts as control delay. */
  readonly delayShare: Float64Array;

  readonly actuated: ActuatedSignals;
  /** Goes up whenever a node may have got another controller. */
  revision = 0;
  private readonly byNode = new Map<number, { kind: ShownControl['kind']; controller: Controller }>();
  private readonly plans = new Map<number, ShownControl>();
  private signals: Controller[] = [];
  /** When each of those has next to be moved on, and the first such time. */
  private dueAt = new Float64Array(0);
  private firstDue = 0;
  /** By each of those: its row of the cabinets if it is actuated, or else NONE. */
  private cabinetOf = new Int32Array(0);
  /** By link: whether an extension has taken its node over. The node's own controller runs on unseen. */
  private readonly isExternal: Uint8Array;
  /** By link: its signal heads, and what they show, packed. */
  private readonly heads: (readonly TurnName[])[];
  private readonly shown: Int32Array;
  /** The same for each approach, by a controller's pattern. */
  private readonly byPattern = new WeakMap<object, number[]>();
  /** By link: what `states` last found, until the node next shows something. False for a link without a signal. */
  private readonly knownStates: (ApproachIndications | false | undefined)[];

  constructor(
    private readonly world: World,
    private readonly network: StreetNetwork,
    private readonly conflicts: Conflicts,
    private readonly show: Display,
  ) {
    const { count, names } = network.movements;
    this.indication = new Uint8Array(count);
    this.head = Uint8Array.from(names, (name) => TURNS.indexOf(name));
    this.heads = network.links.map(headsOf);
    this.shown = new Int32Array(network.linkCount);
    this.amberEndsAt = new Float64Array(network.linkCount);
    this.delayShare = new Float64Array(count).fill(FITTED.uncontrolledShare);

    this.isExternal = new Uint8Array(network.linkCount);
    this.knownStates = network.links.map(() => undefined);
    this.actuated = new ActuatedSignals(world);
  }

  /** Every node starts without a sign or a signal. */
  begin(): void {
    for (const [node, approaches] of this.network.approaches) {
      const controller = signController(
        approaches,
        approaches.map(() => 'none'),
      );
      this.byNode.set(node, { kind: 'signs', controller });
      this.display(controller);
    }
  }

  /** A signal that is given a new plan of its own kind moves to it by its own rules. Other changes are at once. */
  update(controls: readonly NodeControl[]): void {
    this.revision++;
    for (const control of controls.map(asShown)) {
      const running = this.byNode.get(control.node);
      this.plans.set(control.node, control);
      if (control.kind === 'pretimed' && running?.controller instanceof PretimedController) {
        running.controller.setPlan(this.inOrderOf(running.controller.approaches, control));
      } else if (control.kind === 'actuated' && running?.kind === 'actuated') {
        (running.controller as ActuatedNode).setPlan(control);
      } else {
        const controller = this.create(control, this.world.clock.time);
        this.byNode.set(control.node, { kind: control.kind, controller });

        this.display(controller);
      }
      if (control.kind === 'actuated') this.share(control);
    }
    this.signals = [...this.byNode.values()].filter(({ kind }) => kind !== 'signs').map(({ controller }) => controller);
    this.dueAt = new Float64Array(this.signals.length);
    this.firstDue = 0;
    this.cabinetOf = Int32Array.from(this.signals, ({ actuated }) => actuated?.cabinet ?? NONE);
    this.actuated.keepRunning(new Set(this.cabinetOf));
  }

  /** Shows what the signals do in this second. The actuated ones have been moved on to it already. */
  advance(show = this.show): void {
    const { time } = this.world.clock;
    if (time < this.firstDue) return;
    const { signals, dueAt, cabinetOf } = this;
    const { hasChanged } = this.actuated.cabinets;
    let firstDue = Infinity;
    for (let i = 0; i < signals.length; i++) {
      if (cabinetOf[i] === NONE ? time >= dueAt[i] : hasChanged[cabinetOf[i]] === 1) {
        if (signals[i].advance(time)) this.display(signals[i], show);
        dueAt[i] = signals[i].endsAt ?? 0;
      }
      if (dueAt[i] < firstDue) firstDue = dueAt[i];
    }
    this.firstDue = firstDue;
  }

  /** Whether a movement is ever let go under its node's latest plan. What an extension will show cannot be known. */
  serves(movement: number): boolean {
    const [link, name] = [this.network.movements.link[movement], this.network.movements.names[movement]];
    const street = this.network.links[link];
    const { upNode, downNode } = street;
    const plan = this.plans.get(downNode);
    if (!plan || plan.kind === 'signs' || plan.external || this.isExternal[link] === 1) return true;
    if ((plan.node === downNode && !plan.approaches.includes(upNode)) || channelSign(street, name)) return true;
    if (plan.kind === 'actuated') return phasesServing(plan, street, name).length > 0 || isFreeAt(plan, street, name);
    const approach = plan.approaches.indexOf(upNode);
    return plan.intervals.some(({ displays }) => goesUnder(displays[approach], street, name));
  }

  hasSignal(node: number): boolean {
    return this.byNode.get(node)?.kind !== 'signs';
  }

  /** Undefined while an extension has the node. */
  controllerAt(node: number): Controller | undefined {
    const controller = this.byNode.get(node)?.controller;
    return controller && this.isExternal[controller.approaches[0]] === 0 ? controller : undefined;
  }

  isActuated(link: number): boolean {
    return this.byNode.get(this.network.links[link].downNode)?.kind === 'actuated';
  }

  /** Takes a node over, or gives it back. Says whether there is such a node. */
  setExternal(node: number, displays: Displays | undefined): boolean {
    const approaches = this.network.approaches.get(node);
    const own = this.byNode.get(node);
    if (!approaches || !own) return false;
    if ((this.isExternal[approaches[0]] === 1) !== (displays !== undefined)) this.revision++;
    const upNodes = approaches.map((link) => this.network.links[link].upNode);
    for (const link of approaches) this.isExternal[link] = 0;
    this.display(displays ? externalController(approaches, upNodes, displays) : own.controller);
    for (const link of approaches) this.isExternal[link] = displays ? 1 : 0;
    return true;
  }

  /** What every signalised approach is shown now. */
  states(): ApproachIndications[] {
    const states: ApproachIndications[] = [];
    for (let link = 0; link < this.network.linkCount; link++) {
      const state = (this.knownStates[link] ??= this.stateOf(link));
      if (state) states.push(state);
    }
    return states;
  }

  /** What a node with signs or a pretimed signal shows in each interval. */
  table(given: NodeControl): ControlTable[] {
    const control = asShown(given);
    if (control.kind === 'actuated') return [];
    let time = control.kind === 'pretimed' ? control.offset : 0;
    const controller = this.create(control, time);
    const indications = (control.kind === 'pretimed' ? control.intervals : [{ seconds: 0 }]).map(({ seconds }) => {
      controller.advance(time);
      time += seconds;
      return controller.approaches.map((link, approach) =>
        this.heads[link].map((name, head) => {
          if (this.network.movements.find(link, name) === NONE) return undefined;
          return nameOf(this.resolve(controller, approach, head), name);
        }),
      );
    });
    return [{ node: control.node, indications }];
  }

  /** Puts a signal's other nodes under its controller. */
  private share(signal: ActuatedSignal): void {
    const own = this.byNode.get(signal.node)!.controller as ActuatedNode;
    for (const node of nodesRunBy(signal).slice(1)) {
      this.plans.set(node, signal);
      if (this.byNode.get(node)?.kind === 'actuated') continue;
      const controller = own.sharedWith(this.network.approaches.get(node)!);
      this.byNode.set(node, { kind: 'actuated', controller });
      this.display(controller);
    }
  }

  private stateOf(link: number): ApproachIndications | false {
    const { downNode, diagonalSide } = this.network.links[link];
    if (this.isExternal[link] === 0 && this.byNode.get(downNode)?.kind === 'signs') return false;
    return {
      link,
      indications: this.heads[link].map((name, head) => nameOf(unpack(this.shown[link], head), name)),
      diagonalSide,
    };
  }

  private create(control: ShownControl, time: number): Controller {
    const { links, scenario } = this.world;
    const linkFrom = (upNode: number): number => links.indexOf({ upNode, downNode: control.node });
    if (control.kind === 'signs') {
      return signController(
        control.approaches.map(({ upNode }) => linkFrom(upNode)),
        control.approaches.map(({ sign }) => sign),
      );
    }
    const approaches = control.approaches.map(linkFrom);
    if (control.kind === 'actuated') return this.actuated.create(control, approaches);
    const streets = approaches.map((link) => this.network.links[link]);
    return new PretimedController(control, approaches, streets, time, scenario.run.signalTransitionCycles || 1);
  }

  private inOrderOf(approaches: readonly number[], plan: PretimedSignal): PretimedSignal {
    const places = approaches.map((link) => plan.approaches.indexOf(this.network.links[link].upNode));
    const intervals = plan.intervals.map(({ seconds, displays }) => ({
      seconds,
      displays: places.map((place) => displays[place]),
    }));
    return { ...plan, intervals };
  }

  private display(controller: Controller, show = this.show): void {
    const { approaches } = controller;
    if (this.isExternal[approaches[0]] === 1) return;
    const pattern = controller.pattern?.();
    const known = pattern && this.byPattern.get(pattern);
    const indications = known ?? approaches.map((_, approach) => this.pack(controller, approach));
    if (pattern && !known) this.byPattern.set(pattern, indications);
    for (let approach = 0; approach < approaches.length; approach++) {
      const link = approaches[approach];
      const packed = indications[approach];
      this.knownStates[link] = undefined;
      if (packed === this.shown[link]) continue;
      this.shown[link] = packed;
      if (!this.isControlled(link)) this.markControlled(link);
      show(link, packed, controller.amberSeconds(approach));
    }
  }

  private pack(controller: Controller, approach: number): number {
    let packed = 0;
    const { length } = this.heads[controller.approaches[approach]];
    for (let head = 0; head < length; head++) packed |= pack(this.resolve(controller, approach, head), head);
    return packed;
  }

  private isControlled(link: number): boolean {
    return this.delayShare[this.network.movements.first[link]] === 1;
  }

  /** A sign or signal also controls the links that lead straight to its approach. */
  private markControlled(approach: number): void {
    const { network, delayShare } = this;
    const { movements } = network;
    const pending = [approach];
    for (const link of pending) {
      delayShare.fill(1, movements.first[link], movements.first[link + 1]);
      const upstream = network.approaches.get(network.links[link].upNode) ?? [];
      pending.push(
        ...upstream.filter((other) => movements.throughReceiver(other) === link && !this.isControlled(other)),
      );
    }
  }

  /** A left turn without an arrow gives way while the opposing traffic may go. */
  private resolve(controller: Controller, approach: number, head: number): number {
    const link = controller.approaches[approach];
    const street = this.network.links[link];
    const shown = shownAt(controller, approach, street, TURNS[head]);
    if (shown <= AMBER && TURNS[head] === 'uTurn' && meetsRightTurn(controller, this.network.links, street))
      return shown === GO ? PERMITTED : PERMITTED_AMBER;
    if (shown > AMBER || !bearsLeft(this.network.links[link], TURNS[head]) || controller.hasLeftArrow(approach))
      return shown;
    const opposing = this.conflicts.opposing[link];
    const place = controller.approaches.indexOf(opposing);
    const protection = controller.protection?.(approach, head);
    if (place < 0 || protection === 'protected') return shown;
    const against = this.network.movements.through[opposing] === NONE ? RIGHT_HEAD : THROUGH_HEAD;
    if (!protection && controller.show(place, against) > AMBER) return shown;
    return shown === GO ? PERMITTED : PERMITTED_AMBER;
  }
}

const nameOf = (shown: number, movement: TurnName): IndicationName =>
  shown === GO && countsAs(movement) === 'left' ? 'protected' : INDICATION_NAMES[shown];
