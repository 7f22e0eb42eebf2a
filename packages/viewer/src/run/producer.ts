import { copyTotals, type RunView, type Sink } from '@corsim/txd';
import { Notices } from './notices.js';
import { reasonOf, type Reply, type Source } from './protocol.js';
import { standstillsOf } from './standstills.js';

/** Short enough that a pause or a seek is answered at once. */
const SLICE_MS = 40;

/** After a jump back, this many earlier seconds come too, so that stepping further back needs no new run. */
const LEAD_IN = 120;

/**
 * Makes the seconds that the page asks for. One run leads, and gives the results and messages. A second that the page
 * has dropped is made again by another, which is the same because a run depends only on its scenario.
 */
export class Producer {
  private readonly reply: Reply = { snapshots: [], messages: [], totals: [], reached: 0, made: 0 };
  private lead: Source | undefined;
  private rerun: Source | undefined;
  /** Only a simulation has them. */
  private watched: { run: RunView; notices: Notices } | undefined;
  private standstills = { count: 0, areOver: true };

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
        [reply.reached, reply.made] = [lead.step, source.step];
        // Stopping here lets the page pause before the first second of the run.
        if (!lead.warmingUp && reply.warmUpSteps === undefined) {
          reply.warmUpSteps = lead.step;
          break;
        }
      }
      if (!isPast) this.reportStandstills(lead.step);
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
    let counted = 0;
    function keepTotals(view: RunView): void {
      if (view.totals().seconds <= counted) return;
      counted = view.totals().seconds;
      if (counted > 0) reply.totals.push(copyTotals(view.totals()));
      reply.description = view.description;
    }
    const lead = this.open([
      {
        start: (run) => (this.watched = { run, notices: new Notices(run.description) }),
        notice: (notice): void => {
          const message = this.watched!.notices.messageOf(notice);
          if (message) reply.messages.push(message);
        },
        interval: keepTotals,
        end: keepTotals,
      },
    ]);
    if (!lead.warmingUp) reply.warmUpSteps = 0;
    reply.snapshots.push(lead.snapshot());
    return lead;
  }

  private reportStandstills(steps: number): void {
    if (!this.watched) return;
    const [all, { count, areOver }] = [standstillsOf(this.watched.run, steps), this.standstills];
    if (all.length === count && areOver) return;
    for (const standstill of all.slice(count)) this.reply.messages.push(this.watched.notices.ofStandstill(standstill));
    this.reply.standstills = all;
    this.standstills = { count: all.length, areOver: all.every(({ isOver }) => isOver) };
  }

  private guarded(work: () => void): Reply {
    const { reply } = this;
    try {
      work();
    } catch (error) {
      reply.messages.push({ severity: 'error', text: reasonOf(error) });
      reply.ended = 'failed';
      reply.isFailure = true;
    }
    const sent = { ...reply };
    Object.assign(reply, { snapshots: [], messages: [], totals: [] });
    reply.description = reply.standstills = reply.isFailure = undefined;
    return sent;
  }
}
