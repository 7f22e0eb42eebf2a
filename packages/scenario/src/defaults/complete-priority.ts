import type { ActuatedSignalInput } from '../model/input.js';
import { fill } from './fill.js';

const PRIORITY = { checkIn: 500, checkOut: 0, afterStop: true, maxExtension: 10, maxEarlyGreen: 10, lockOutSeconds: 0 };
const QUEUE_JUMP = { lane: 1, length: 100 };
const PREEMPTION = { delaySeconds: 0, minDwell: 5 };
const BY_VEHICLES = { checkIn: 1000, maxSeconds: 120 };

export function completePriority({ priority, preemptions = [], phases }: ActuatedSignalInput): void {
  if (priority) fill(priority, PRIORITY);
  for (const { queueJump } of phases) if (queueJump) fill(queueJump, QUEUE_JUMP);
  for (const preemption of preemptions) {
    fill(preemption, PREEMPTION);
    if (preemption.crossing !== undefined) fill(preemption, { rank: 1 });
    else fill(preemption, { rank: preemption.routes ? 2 : 3, ...BY_VEHICLES });
  }
}
