import type { LinkRef } from './common.js';
import type { Deceleration, Positive, StreetLaneNumber } from './quantities.js';

/** Makes a transit route one of light rail trains or trams, on a track along its streets. */
export interface Rail {
  /** A `median` is a track of its own, to the left of all the lanes. A `mixed` track lies in a traffic lane. */
  track: 'median' | 'mixed';
  /** Links of the route that have the other kind of track. @links street @item Link */
  except?: LinkRef[];
  /** That of a mixed track. Where it does not serve the route's movement, the nearest lane that does. @default 1 */
  lane?: StreetLaneNumber;
  /**
   * Of a whole train: 180 ft in a median and 90 ft in mixed traffic if absent.
   * @maximum 450
   */
  length?: Positive;
  /** Persons aboard; one for every 2 ft if absent. */
  occupancy?: Positive;
  /**
   * The top speed. If absent, each link's `freeFlowMph`, which a tram in mixed traffic never exceeds.
   * @title Top speed
   */
  mph?: Positive;
  /**
   * Up to 20 mph, beyond which it falls in proportion to the speed.
   * @default 4
   * @minimum 2
   */
  acceleration?: Positive;
  /** Of a service stop. @default 4 */
  deceleration?: Deceleration;
}
