import { signal } from '@preact/signals';
import type { Picked } from '../state.js';

/** Set while a field waits for a link or a node. A click on the map then goes to it, and does not change what is picked. */
export const asking = signal<((clicked: Picked | undefined) => void) | undefined>(undefined);
