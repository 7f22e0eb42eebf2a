import { copyTotals, type RunView, type Sink } from '@corsim/txd';
import { messageOf } from './notices.js';
import { reasonOf, type Reply, type Source } from './protocol.js';

/** Short enough that a pause or a seek is answered at once. */
const SLICE_MS = 40;

/** After a jump back, this many earlier seconds come too, so that stepping further back needs no new run. */
const LEAD_IN = 120;

/**
 * Makes the seconds that the page asks for. One run leads, and gives the results and messages. A second that the page
 * has dropped is made again by another, which is the same because a run depends only on its scenario.
 */
export class Producer {
  private readonly reply: Reply = { snapshots: [], messages: [], totals: [], reached: 0 };
  private lead: Source | undefined;
  private rerun: Source | undefined;

  constructor(private readonly open: (sinks?: Sink[]) => Source) {}

  produce(from: number, to: number): Reply {
    return this.guarded(() => {
      const { reply } = this;
      const lead = (this.lead ??= this.start());
      const isPast = from <= lead.step && reply.snapshots.length === 0;
      if (isPast && (!this.rerun || this.rerun.step >= from)) {
        this.rerun = this.open();
        reply.snapshots.push(this.rerun.snapshot());
      }
      const source = isPast ? this.rerun! : lead;
      const last = isPast ? Math.min(to, reply.reached) : reply.ended ? 0 : to;
      for (const until = Date.now() + SLICE_MS; source.step < last && !source.finished && Date.now() < until;) {
        source.advance();
        if (!isPast || source.step >= from - LEAD_IN) reply.snapshots.push(source.snapshot());
        reply.reached = lead.step;
        // Stopping here lets the page pause before the first second of the run.
        if (!lead.warmingUp && reply.warmUpSteps === undefined) {
          reply.warmUpSteps = lead.step;
          break;
        }
      }
      if (lead.finished) reply.ended ??= 'finished';
    });
  }

  abort(): Reply {
    return this.guarded(() => {
      if (this.reply.ended) return;
      this.reply.ended = 'aborted';
      this.lead?.abort?.();
    });
  }

  private start(): Source {
    const { reply } = this;
    let [run, counted]: [RunView | undefined, number] = [undefined, 0];
    function keepTotals(view: RunView): void {
      if (view.totals().seconds <= counted) return;
      counted = view.totals().seconds;
      if (counted > 0) reply.totals.push(copyTotals(view.totals()));
      reply.description = view.description;
    }
    const lead = this.open([
      {
        start: (view) => (run = view),
        notice: (notice) => reply.messages.push(messageOf(notice, run!.description)),
        interval: keepTotals,
        end: keepTotals,
      },
    ]);
    if (!lead.warmingUp) reply.warmUpSteps = 0;
    reply.snapshots.push(lead.snapshot());
    return lead;
  }

  private guarded(work: () => void): Reply {
    const { reply } = this;
    try {
      work();
    } catch (error) {
      reply.messages.push({ severity: 'error', text: reasonOf(error) });
      reply.ended = 'failed';
    }
    const sent = { ...reply };
    Object.assign(reply, { snapshots: [], messages: [], totals: [], description: undefined });
    return sent;
  }
}
