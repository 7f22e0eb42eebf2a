interface Message {
  code: number;
  severity: 'warning' | 'error';
  /** For the list of messages in the manual. */
  meaning: string;
  /** Used when the message has no remedy of its own. */
  remedy?: string;
}

const warning = (code: number, meaning: string, remedy?: string): Message => ({
  code,
  severity: 'warning',
  meaning,
  remedy,
});
const error = (code: number, meaning: string, remedy?: string): Message => ({
  code,
  severity: 'error',
  meaning,
  remedy,
});

/** Every message. Numbers below 9000 are CORSIM's. A number never changes its meaning. */
export const MESSAGES = {
  mixWithoutFlow: warning(
    252,
    'An entry has trucks or carpools but no flow.',
    'Give the entry a flow if it should have traffic.',
  ),
  unusualFlow: warning(
    259,
    'An entry flow is unusually high.',
    'Check the flow. What cannot enter waits outside the network.',
  ),
  curveTooShort: warning(
    402,
    'A curved link is no longer than the line between its nodes.',
    'Only the drawing is affected. Check the length and the node positions.',
  ),
  opposingWithoutReceiver: warning(
    500,
    'A link names an opposing node but sends no traffic to it.',
    'Check the opposing node.',
  ),
  exitSignMoved: warning(
    702,
    'An off-ramp sign lies before the start of the freeway.',
    'Lengthen the freeway upstream if drivers need more room to reach the exit.',
  ),
  dropSignMoved: warning(
    713,
    'A lane-drop sign lies before the start of the freeway.',
    'Lengthen the freeway upstream if drivers need more room to leave the lane.',
  ),
  laneWithoutMovement: error(2083, 'A street lane serves no movement that the link has.'),
  channelWithoutLane: error(
    2084,
    'A lane that does not exist has a channelization code.',
    'Blank the code, or raise the number of full lanes.',
  ),
  leftWithoutLane: error(2089, 'A link has a left receiver but no lane that turns left.'),
  diagonalWithoutLane: error(2091, 'A link has a diagonal receiver but no lane that serves it.'),
  rightWithoutLane: error(2094, 'A link has a right receiver but no lane that turns right.'),
  badConnector: error(
    6189,
    'A ramp or connector is malformed.',
    'A ramp is a chain of ramp links that ends on a mainline, at an interface node or at an exit.',
  ),
  laneBalance: error(
    6404,
    'The lanes that leave a freeway node cannot receive those that arrive.',
    'Check the lane counts and the lane that lane 1 feeds; use a lane add or drop to change the count.',
  ),
  outsideSegment: error(
    6500,
    'A freeway link belongs to no connected freeway.',
    'Check its link type, and that an upstream link, entry or interface node leads into it.',
  ),

  notAScenario: error(9001, 'The file is neither a .trf file nor scenario JSON.'),
  cutOff: error(
    9002,
    'The file ends before its last period does.',
    'The file may have been cut off. Its last record must be a 210 with 1 in column 4.',
  ),
  misaligned: error(9003, 'A record is not in its columns.'),
  unknownRecord: warning(
    9004,
    'Columns 78-80 hold no known record type, so the line is skipped.',
    'Correct the type, or blank columns 78-80 to make the line a comment.',
  ),
  missingRecord: error(9005, 'A record that is needed is missing.'),
  misplacedRecord: warning(9006, 'A record is where it has no effect, or where CORSIM would not expect it.'),
  periodCount: error(9007, 'There are more periods than durations.', 'Give each period a duration on record 03.'),
  badJson: error(9008, 'The text is not valid JSON.'),
  schema: error(9009, 'A value does not fit the scenario schema.'),
  tooLarge: error(9010, 'The file or the run is past one of the limits.'),
  cannotImport: error(9011, "Another program's file cannot be imported."),

  notANumber: error(9101, 'A numeric field holds something else.'),
  outOfRange: error(9102, 'A value is not one that the field allows.'),
  missingValue: error(9103, 'A required value is missing.'),
  unusualValue: warning(9104, 'A value is unusual, and is used as given.', 'Check the value and its columns.'),
  notRightJustified: warning(
    9105,
    'A number stops short of the end of its field, and the blanks count as zeros.',
    'Move the number to the right-hand end of the field if that is not meant.',
  ),
  strayText: warning(
    9106,
    'There is text in columns that belong to no field.',
    'Check that the fields are in their columns.',
  ),
  notSimulated: warning(9107, 'A record or field is read but not simulated.'),
  guessedLayout: warning(
    9108,
    'A record was read with a layout that has not been checked against CORSIM.',
    'Convert the file to JSON to check how it was read.',
  ),
  guessSkipped: warning(9109, 'A record of unverified layout made no sense, and is skipped.'),
  guessRefused: error(9110, 'A record of unverified layout made no sense, and the run cannot do without it.'),
  adjusted: warning(9111, 'A value was replaced by one that can be simulated.'),
  noEffect: warning(9112, 'An input has no effect on this run.'),
  unsupported: error(9113, 'The input asks for something that cannot be simulated.'),
  brokenNumber: warning(
    9114,
    'A number runs over the end of its field, or has blanks inside it.',
    'Keep each number within its own columns.',
  ),

  duplicate: error(9201, 'Something is defined twice.', 'Remove one of the two.'),
  restated: warning(9202, 'A period gives the same thing twice, and the last one is used.', 'Remove one of the two.'),
  unknownLink: error(9203, 'A link is named but not defined.', 'Correct the node numbers, or define the link.'),
  unknownReference: error(9204, 'A node, lane, station, route, phase or vehicle type is named but not defined.'),
  wrongPlace: error(9205, 'Something is on a kind of link or node that cannot have it.'),
  doesNotFit: error(9206, 'A position or length does not fit on its link.'),
  badTotal: error(9207, 'Shares do not have the total that they must.'),
  badOrder: error(9208, 'Times or thresholds are out of order.'),
  inconsistent: error(9209, 'Two values contradict each other.'),
  doubtful: warning(9210, 'The input can be simulated, but is probably not what was meant.'),
  mistypedNode: error(9211, 'A node number is at odds with the rest of the input, and another would fit.'),
  badEdit: error(9212, 'An edit is malformed, or names something that the scenario does not have.'),
  badAlternative: error(9213, 'An alternative is malformed, or its base cannot be read or leads back to it.'),

  badNode: error(9301, 'A node is not joined to its links as its kind requires.'),
  noWayOut: error(9302, 'Traffic on a link has nowhere to go.'),
  unservedMovement: error(9303, 'A movement has traffic but no receiver or lane.'),
  badControl: error(9304, 'A sign or signal does not match the links that enter its node.'),
  noControl: warning(9305, 'A node has no working control.'),
  badRoute: error(9306, 'A bus route, section, interchange or trip does not follow the network.'),
  neverGreen: warning(9307, 'A movement has traffic, and is never given a green.'),
  conflictingGreens: warning(
    9308,
    'Movements that cross are green together.',
    'Check the movements of each interval or phase, and the order of the approaches.',
  ),
  unopposedLeft: warning(9309, 'A left turn goes with the oncoming traffic, and does not give way to it.'),
  idleEntry: warning(9310, 'An entry has no flow in any period.'),
  neverWalk: warning(9311, 'A crosswalk has pedestrians, and is never given a walk.'),
  idleStation: warning(9312, 'No route stops at a station, or no truck comes to a weigh station.'),

  badCrossing: error(9560, 'The settings of a railway crossing or a drawbridge do not go together.'),
  badRail: error(9561, 'The trains of a rail route cannot use its track or its stations.'),
  trainAcrossNode: warning(9562, 'A train that dwells at a station reaches back across a node.'),

  badRings: error(
    9520,
    'The rings of a signal do not give each phase one place, or keep its coordinated phases apart.',
  ),
  badSplits: error(9521, 'Splits do not hold their phases, meet at the barriers or add up to the cycle.'),
  walkOutlastsSplit: warning(9522, 'A walk and its clearance take longer than the split of their phase.'),
  badSharing: error(
    9523,
    'A node that shares a controller has another control too, or shares it in only some periods.',
  ),
  walkInTraffic: warning(9524, 'A crosswalk has its walk while traffic may cross it with the right of way.'),

  cannotWrite: error(
    9401,
    'A .trf file cannot hold a value of the scenario.',
    'Change the value, or keep this scenario as JSON.',
  ),
  writtenInexactly: warning(9402, 'A value was rounded, shortened or left out to fit a .trf file.'),

  badPriority: error(9540, 'Transit priority or a queue jump does not match its signal or its routes.'),
  badPreemption: error(9541, 'A preemption does not have one cause, or asks for phases that cannot run together.'),
  idlePriority: warning(9542, 'Priority, a queue jump or a preemption can never act.'),
  latePreemption: warning(9543, 'A train may come before its signal has cleared the track.'),
  noPreemption: warning(9544, 'A crossing is close before a signal that it does not preempt.'),
  badRoundabout: error(9501, 'A roundabout does not fit its links, or changes between periods.'),
  roundaboutLanes: warning(9502, 'A roundabout makes less than full use of the lanes of an approach.'),
  uTurnOverlap: warning(
    9600,
    'A U-turn is green together with a right turn into the same lane.',
    'Take the overlap out, ban the U-turn, or channelize the right turn.',
  ),
  noAddedLane: error(9601, 'A channelized right turn has lanes of its own that its receiving link cannot spare.'),
  badMedian: error(9602, 'A median or a two-way left-turn lane does not follow a two-way street.'),
  uTurnAgainstGreen: warning(
    9603,
    'A U-turn has an arrow while the traffic that it joins has a green.',
    'Hold the oncoming traffic, or make the U-turn a permitted one.',
  ),
  plazaOverlap: error(
    9580,
    'Something else lies within a toll plaza or a weigh station.',
    'Move one of the two, or shorten the plaza.',
  ),
  detectorInPlaza: warning(
    9581,
    'A detector lies within a toll plaza or a weigh station, and does not see the vehicles that stop there.',
    'It does not see the vehicles that stop there. Move it to before or after the plaza.',
  ),
  noBooth: error(9582, 'Some drivers at a toll plaza have no open booth that takes their payment.'),
} satisfies Record<string, Message>;

export type MessageName = keyof typeof MESSAGES;
