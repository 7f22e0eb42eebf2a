import type { Driving } from '@corsim/scenario';
import { Option } from 'commander';

export interface DrivingOptions {
  driving?: Driving;
}

const WAYS: Driving[] = ['corsim', 'hcm'];

export const drivingOption = (): Option =>
  new Option('--driving <way>', "drive as CORSIM does, or to the Highway Capacity Manual's capacities").choices(WAYS);
