import { Option } from 'commander';
const WAYS = ['corsim', 'hcm'];
export const drivingOption = () =>
  new Option('--driving <way>', "drive as CORSIM does, or to the Highway Capacity Manual's capacities").choices(WAYS);
