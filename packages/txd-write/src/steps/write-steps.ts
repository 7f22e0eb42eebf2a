import type { LinkDescription, VehicleColumns } from '@corsim/txd';
import { ByteBuffer } from '../byte-buffer.js';
import { HEADER_BYTES, linkId, Preamble, Request, VEHICLE_BYTES, type LinkNodes } from '../format.js';
import {
  beginMessage,
  completeMessage,
  endMessage,
  IndexedOutput,
  type OpenOutput,
  type WriteOptions,
} from '../output.js';
import { LEFT_OUT, writeFrameVehicles } from './frame-records.js';
import { writeIncident } from './records.js';
import { SignalList } from './signal-list.js';
import type { IncidentRecord, TimeStep, VehicleRecord } from './time-step.js';
import { writeVehicle } from './vehicle-records.js';

export interface TimeStepOptions extends WriteOptions {
  /** A step that would take a file past this size starts the next file. The default, 2³¹ − 1, is also the most. */
  maxFileBytes?: number;
}

const MAX_FILE_BYTES = 2 ** 31 - 1;

/** What `beginLink` writes. */
const LINK_BYTES = HEADER_BYTES + 2 * Preamble.vehicles.length + 6;

/** Builds each step from its parts, in the order of these methods, and adds it to the files. */
export class StepFiles {
  private readonly output: IndexedOutput;
  private readonly step = new ByteBuffer();
  private readonly maxFileBytes: number;
  /** Where in the step each vehicle of a frame goes. */
  private places = new Int32Array(0);
  private time = 0;
  private fileNumber = 0;
  private linkStart = 0;
  private hasControls = false;

  constructor(
    private readonly open: OpenOutput,
    { sync, maxFileBytes = MAX_FILE_BYTES }: TimeStepOptions,
  ) {
    if (!(maxFileBytes > 0 && maxFileBytes <= MAX_FILE_BYTES)) {
      throw new RangeError(`maxFileBytes is from 1 to ${MAX_FILE_BYTES}, not ${maxFileBytes}.`);
    }
    this.maxFileBytes = maxFileBytes;
    this.output = new IndexedOutput(open('.ts0'), open('.tsi'), sync);
  }

  begin(time: number): void {
    // The index finds a step by its place.
    if (time !== this.time) throw new RangeError(`Steps count from 0, so the next is ${this.time}, not ${time}.`);
    this.step.length = 0;
  }

  beginLink(link: LinkNodes, vehicleCount: number): void {
    this.linkStart = beginMessage(this.step, this.time, Request.vehicles);
    this.step.words(Preamble.vehicles);
    this.step.u32(linkId(link));
    this.step.u16(vehicleCount);
  }

  vehicle(vehicle: VehicleRecord): void {
    writeVehicle(this.step, vehicle);
  }

  /** In place of `beginLink`, `vehicle` and `endLink`: all the links of a frame that are not entries. */
  links(links: readonly LinkDescription[], columns: VehicleColumns): void {
    const { count, link } = columns;
    if (this.places.length < count) this.places = new Int32Array(2 * count);
    const { places, step } = this;
    for (let first = 0, end = 0; first < count; first = end) {
      const row = link[first];
      const start = step.length + LINK_BYTES;
      for (; end < count && link[end] === row; end++) places[end] = start + (end - first) * VEHICLE_BYTES;
      if (links[row].isEntry) places.fill(LEFT_OUT, first, end);
      else {
        this.beginLink(links[row], end - first);
        step.reserve((end - first) * VEHICLE_BYTES);
        this.endLink();
      }
    }
    writeFrameVehicles(step.view, columns, places);
  }

  endLink(): void {
    endMessage(this.step, this.linkStart);
  }

  endTraffic(incidents: readonly IncidentRecord[]): void {
    this.list(Request.incidents, Preamble.incidents, incidents.length, () => {
      for (const incident of incidents) writeIncident(this.step, incident);
    });
    completeMessage(this.step, this.time, Request.vehicles);
  }

  end(signals: SignalList, meters: SignalList): void {
    const { step, output } = this;
    const trafficBytes = step.length;
    this.list(Request.signals, Preamble.signals, signals.count, () => step.append(signals.bytes));
    this.list(Request.meters, Preamble.signals, meters.count, () => step.append(meters.bytes));
    // The group is kept up once it has appeared, so that a reader can tell a whole step from one that is cut off.
    this.hasControls ||= step.length > trafficBytes;
    if (this.hasControls) completeMessage(step, this.time, Request.signals);

    if (this.time > 0 && output.offset + step.length > this.maxFileBytes) {
      output.continueIn(this.open(`.ts${++this.fileNumber}`));
    }
    output.add(step.bytes, [this.fileNumber, output.offset, this.hasControls ? output.offset + trafficBytes : 0]);
    this.time++;
  }

  flush(): void {
    this.output.flush();
  }

  private list(request: number, preamble: readonly number[], count: number, writeItems: () => void): void {
    if (count === 0) return;
    const start = beginMessage(this.step, this.time, request);
    this.step.words(preamble);
    this.step.u16(count);
    writeItems();
    endMessage(this.step, start);
  }
}

/** Writes steps, stamped from 0, to a .ts0, any later files and a .tsi. */
export function writeTimeSteps(steps: Iterable<TimeStep>, open: OpenOutput, options: TimeStepOptions = {}): void {
  const files = new StepFiles(open, options);
  try {
    for (const { time, links, incidents, signals, meters } of steps) {
      files.begin(time);
      for (const link of links) {
        files.beginLink(link, link.vehicles.length);
        for (const vehicle of link.vehicles) files.vehicle(vehicle);
        files.endLink();
      }
      files.endTraffic(incidents);
      files.end(SignalList.of(signals), SignalList.of(meters));
    }
  } finally {
    files.flush();
  }
}
