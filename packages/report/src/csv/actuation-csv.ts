import type { Actuation, RunView, Sink } from '@corsim/txd';
import { fixed } from '../text/format.js';
import { Printer, type Write } from '../text/printer.js';

/** A sink that writes a line each time that a detector's output goes on or off. */
export function createActuationCsv(write: Write): Sink {
  const out = new Printer(write);
  let detectors: string[] = [];
  return {
    start({ description }: RunView): void {
      detectors = description.detectors.map(({ link, lanes, position, kind, station, signal }, place) => {
        const { upNode, downNode } = description.links[link];
        return [
          place + 1,
          upNode,
          downNode,
          lanes.join(' '),
          position,
          kind,
          station,
          signal?.node,
          signal?.phase,
        ].join(',');
      });
      out.print('Seconds,On,Detector,UpNode,DownNode,Lanes,Position,Kind,Station,SignalNode,Phase');
    },
    actuation({ detector, time, on }: Actuation): void {
      out.print(`${fixed(time, 2)},${on ? 1 : 0},${detectors[detector]}`);
    },
    end(): void {
      out.flush();
    },
  };
}
