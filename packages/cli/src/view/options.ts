import type { DrivingOptions } from '../driving-option.js';

export interface ViewOptions extends DrivingOptions {
  port?: number;
  open: boolean;
}
