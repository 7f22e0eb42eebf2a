import type { JSX } from 'preact';
import { Switch } from '../../ui/widgets.js';
import { units } from '../state.js';

export function UnitsSwitch(): JSX.Element {
  return (
    <Switch
      label="Units"
      value={units.value}
      options={[
        ['us', 'Feet'],
        ['metric', 'Metres'],
      ]}
      onChange={(chosen) => (units.value = chosen)}
    />
  );
}
