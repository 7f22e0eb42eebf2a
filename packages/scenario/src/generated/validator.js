// Written by `npm run regenerate` from the scenario types. Do not edit.
export function loadValidator(maxErrors) {
const module = { exports: {} };
const note = (list, instancePath, keyword, params, data, members) => {
(list ??= []).push({instancePath, keyword, params, data, members: members && Object.keys(members)});
if (list.length > maxErrors) throw list;
return list;
};
const join = (list, {errors}) => {
if (list === null) return errors;
for (const error of errors) list.push(error);
if (list.length > maxErrors) throw list;
return list;
};

module.exports = validate21;
module.exports.default = validate21;
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"CORSIM scenario","type":"object","properties":{"$schema":{"type":"string"},"version":{"type":"number","const":1},"about":{"type":"object","properties":{"title":{"type":"array","items":{"type":"string"}},"user":{"type":"string"},"agency":{"type":"string"},"date":{"type":"object","properties":{"year":{"$ref":"#/definitions/Count"},"month":{"$ref":"#/definitions/Count"},"day":{"$ref":"#/definitions/Count"}},"required":["year","month","day"],"additionalProperties":false},"runId":{"$ref":"#/definitions/Count"}},"additionalProperties":false},"run":{"$ref":"#/definitions/RunInput"},"nodes":{"type":"array","items":{"$ref":"#/definitions/NetworkNode"}},"fleets":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"like":{"type":"string","enum":["auto","truck","carpool"]},"types":{"type":"array","items":{"type":"object","properties":{"id":{"$ref":"#/definitions/VehicleTypeNumber"},"percent":{"$ref":"#/definitions/Percent"}},"required":["id","percent"],"additionalProperties":false}},"name":{"type":"string"}},"required":["name"]},"maxItems":100},"streets":{"$ref":"#/definitions/StreetsInput"},"freeways":{"$ref":"#/definitions/FreewaysInput"},"transit":{"$ref":"#/definitions/TransitInput"},"performance":{"type":"object","properties":{"maxAcceleration":{"type":"array","items":{"$ref":"#/definitions/BySpeed"},"minItems":7,"maxItems":7},"gradeAcceleration":{"type":"array","items":{"$ref":"#/definitions/BySpeed"},"minItems":7,"maxItems":7},"gradeFuel":{"type":"array","items":{"$ref":"#/definitions/BySpeed"},"minItems":7,"maxItems":7}},"additionalProperties":false},"environment":{"type":"object","properties":{"rateSet":{"type":"string","enum":["corsim","moves"]},"rates":{"type":"array","items":{"$ref":"#/definitions/RateRow"}}},"additionalProperties":false},"assignment":{"type":"object","properties":{"impedance":{"type":"string","enum":["bpr","davidson"]},"a":{"$ref":"#/definitions/Amount"},"b":{"$ref":"#/definitions/Positive"},"optimum":{"type":"string","enum":["user","system"]},"maxIterations":{"$ref":"#/definitions/PositiveCount"},"tolerance":{"$ref":"#/definitions/Amount"},"relativeGap":{"$ref":"#/definitions/Amount"},"lineSearchTolerance":{"$ref":"#/definitions/Positive"},"capacityIterations":{"$ref":"#/definitions/PositiveCount"},"capacitySmoothingPercent":{"$ref":"#/definitions/Percent"},"serviceSaturationPercent":{"$ref":"#/definitions/Positive"},"incorporatedPercent":{"$ref":"#/definitions/Percent"},"centroids":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"id":{"$ref":"#/definitions/NodeNumber"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","id","upNode"]}},"prohibitions":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","movements","upNode"]}}},"additionalProperties":false},"periods":{"type":"array","items":{"$ref":"#/definitions/PeriodInput"},"minItems":1},"drawing":{"$ref":"#/definitions/DrawingInput"}},"required":["periods"],"additionalProperties":false,"definitions":{"Count":{"type":"integer","minimum":0,"maximum":9999999},"RunInput":{"type":"object","properties":{"task":{"type":"string","enum":["simulate","assign","assignAndSimulate"]},"checkOnly":{"type":"boolean"},"startClock":{"$ref":"#/definitions/Clock"},"syncClock":{"$ref":"#/definitions/Clock"},"intervalSeconds":{"$ref":"#/definitions/PositiveCount"},"freewayStepsPerSecond":{"$ref":"#/definitions/StepsPerSecond"},"signalTransitionCycles":{"$ref":"#/definitions/Count","maximum":3},"warmUp":{"type":"object","properties":{"mode":{"type":"string","enum":["untilEquilibrium","full","none"]},"maxSeconds":{"$ref":"#/definitions/Amount"},"requireEquilibrium":{"type":"boolean"}},"additionalProperties":false},"seeds":{"type":"object","properties":{"headway":{"$ref":"#/definitions/Seed"},"vehicle":{"$ref":"#/definitions/Seed"},"traffic":{"$ref":"#/definitions/Seed"}},"additionalProperties":false},"entryHeadways":{"type":"object","properties":{"distribution":{"type":"string","enum":["constant","normal","erlang"]},"erlangShape":{"$ref":"#/definitions/PositiveCount"}},"additionalProperties":false},"reports":{"type":"object","properties":{"everyIntervals":{"$ref":"#/definitions/Count"},"intermediate":{"type":"array","items":{"$ref":"#/definitions/IntermediateReport"}},"movements":{"type":"boolean"},"listInput":{"type":"boolean"},"echoNetwork":{"type":"boolean"},"rateTables":{"type":"boolean"}},"additionalProperties":false}},"additionalProperties":false},"Clock":{"type":"string","pattern":"^([01]\\d|2[0-3]):[0-5]\\d$"},"PositiveCount":{"type":"integer","minimum":1,"maximum":9999999},"StepsPerSecond":{"type":"integer","minimum":1,"maximum":100},"Amount":{"type":"number","minimum":0,"maximum":100000000},"Seed":{"type":"integer","minimum":0,"maximum":4294967295},"IntermediateReport":{"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Count"},"durationSeconds":{"$ref":"#/definitions/Positive"},"spacingSeconds":{"$ref":"#/definitions/PositiveCount"}},"required":["startSeconds","durationSeconds","spacingSeconds"],"additionalProperties":false},"Positive":{"type":"number","exclusiveMinimum":0,"maximum":100000000},"NetworkNode":{"type":"object","properties":{"id":{"$ref":"#/definitions/NodeNumber"},"kind":{"$ref":"#/definitions/NodeKind"},"name":{"type":"string"}},"required":["id"],"additionalProperties":false},"NodeNumber":{"type":"integer","minimum":1,"maximum":9007199254740991},"NodeKind":{"type":"string","enum":["internal","interface","boundary"]},"VehicleTypeNumber":{"type":"integer","minimum":1,"maximum":16},"Percent":{"type":"number","minimum":0,"maximum":100},"StreetsInput":{"type":"object","properties":{"shortEvents":{"type":"array","items":{"$ref":"#/definitions/ShortEvents"}},"longEvents":{"type":"array","items":{"$ref":"#/definitions/LongEvent"}},"sections":{"type":"array","items":{"$ref":"#/definitions/Section"}},"interchanges":{"type":"array","items":{"$ref":"#/definitions/Interchange"}},"links":{"type":"array","items":{"$ref":"#/definitions/StreetLinkInput"}},"vehicleTypes":{"type":"array","items":{"$ref":"#/definitions/StreetVehicleTypeInput"}},"behaviour":{"$ref":"#/definitions/StreetBehaviourInput"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"station":{"$ref":"#/definitions/Count"},"lanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1},"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"},"mode":{"type":"string","enum":["presence","passage"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}}},"additionalProperties":false},"ShortEvents":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"perHour":{"$ref":"#/definitions/Flow"},"meanSeconds":{"$ref":"#/definitions/Positive"}},"required":["downNode","meanSeconds","perHour","upNode"],"additionalProperties":false},"Flow":{"type":"number","minimum":0,"maximum":1000000},"LongEvent":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/StreetLaneNumber"},"startSeconds":{"$ref":"#/definitions/Amount"},"durationSeconds":{"$ref":"#/definitions/Positive"},"position":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"}},"required":["downNode","durationSeconds","lane","startSeconds","upNode"],"additionalProperties":false},"StreetLaneNumber":{"type":"integer","minimum":1,"maximum":7},"Section":{"type":"object","properties":{"id":{"$ref":"#/definitions/Id"},"links":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}}},"required":["id","links"],"additionalProperties":false},"Id":{"type":"integer","minimum":1,"maximum":9999999},"LinkRef":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["upNode","downNode"],"additionalProperties":false},"Interchange":{"type":"object","properties":{"id":{"$ref":"#/definitions/Id"},"links":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}}},"required":["id","links"],"additionalProperties":false},"StreetLinkInput":{"type":"object","properties":{"name":{"type":"string"},"length":{"$ref":"#/definitions/Amount"},"gradePercent":{"$ref":"#/definitions/Grade"},"freeFlowMph":{"$ref":"#/definitions/Mph"},"startupLostTime":{"$ref":"#/definitions/Amount"},"dischargeHeadway":{"$ref":"#/definitions/Positive"},"leftPocket":{"$ref":"#/definitions/Pocket"},"rightPocket":{"$ref":"#/definitions/Pocket"},"receivers":{"type":"object","properties":{"left":{"$ref":"#/definitions/NodeNumber"},"through":{"$ref":"#/definitions/NodeNumber"},"right":{"$ref":"#/definitions/NodeNumber"},"diagonal":{"$ref":"#/definitions/NodeNumber"},"uTurn":{"$ref":"#/definitions/NodeNumber"},"hardLeft":{"$ref":"#/definitions/NodeNumber"},"leftDiagonal":{"$ref":"#/definitions/NodeNumber"},"rightDiagonal":{"$ref":"#/definitions/NodeNumber"},"hardRight":{"$ref":"#/definitions/NodeNumber"}},"additionalProperties":false},"diagonalSide":{"type":"string","enum":["left","right"]},"opposingNode":{"$ref":"#/definitions/NodeNumber"},"alignment":{"type":"object","properties":{"lane":{"$ref":"#/definitions/StreetLaneNumber"},"receivingLane":{"$ref":"#/definitions/StreetLaneNumber"}},"required":["lane","receivingLane"],"additionalProperties":false},"connections":{"type":"array","items":{"$ref":"#/definitions/LaneConnection"}},"dischargeDistribution":{"$ref":"#/definitions/DistributionNumber"},"rightTurnOnRed":{"type":"boolean"},"pedestrians":{"type":"string","enum":["none","light","moderate","heavy"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lanes":{"$ref":"#/definitions/StreetLanesInput"},"geometry":{"type":"object","properties":{"laneWidths":{"type":"array","items":{"$ref":"#/definitions/Positive"},"minItems":7,"maxItems":7},"stopLineSetback":{"$ref":"#/definitions/Amount"},"sightDistance":{"$ref":"#/definitions/Positive"},"bearing":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false,"required":["downNode","upNode"]},"Grade":{"type":"number","minimum":-30,"maximum":30},"Mph":{"type":"number","minimum":0,"maximum":150},"Pocket":{"type":"object","properties":{"lanes":{"$ref":"#/definitions/PocketLaneCount"},"length":{"$ref":"#/definitions/Positive"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}}},"required":["lanes","length"],"additionalProperties":false},"PocketLaneCount":{"type":"integer","minimum":1,"maximum":3},"TurnName":{"type":"string","enum":["left","through","right","diagonal","uTurn","hardLeft","leftDiagonal","rightDiagonal","hardRight"]},"LaneConnection":{"type":"object","properties":{"lane":{"$ref":"#/definitions/StreetLaneNumber"},"toNode":{"$ref":"#/definitions/NodeNumber"},"toLanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1}},"required":["lane","toNode","toLanes"],"additionalProperties":false},"DistributionNumber":{"type":"integer","minimum":1,"maximum":4},"StreetLanesInput":{"type":["integer","array"],"allOf":[{"if":{"type":"integer"},"then":{"$ref":"#/definitions/LaneCount"}},{"if":{"type":"array"},"then":{"type":"array","items":{"type":"object","properties":{"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"channelized":{"type":"boolean"},"reservedFor":{"type":"string","enum":["buses","carpools","busesAndCarpools"]},"fleets":{"type":"array","items":{"type":"string"}}},"additionalProperties":false},"minItems":1,"maxItems":7}}]},"LaneCount":{"type":"integer","minimum":1,"maximum":7},"StreetVehicleTypeInput":{"type":"object","properties":{"headwayPercent":{"$ref":"#/definitions/Positive"},"counterpart":{"$ref":"#/definitions/VehicleTypeNumber"},"length":{"$ref":"#/definitions/VehicleLength"},"occupancy":{"$ref":"#/definitions/Positive"},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"id":{"$ref":"#/definitions/VehicleTypeNumber"},"fleetPercents":{"type":"object","properties":{"auto":{"$ref":"#/definitions/Percent"},"truck":{"$ref":"#/definitions/Percent"},"carpool":{"$ref":"#/definitions/Percent"},"bus":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false,"required":["id"]},"VehicleLength":{"type":"number","minimum":1,"maximum":500},"PerformanceIndex":{"type":"integer","minimum":1,"maximum":7},"StreetBehaviourInput":{"type":"object","properties":{"freeFlowPercents":{"$ref":"#/definitions/ByDriver"},"leftTurnSpeed":{"$ref":"#/definitions/Positive"},"rightTurnSpeed":{"$ref":"#/definitions/Positive"},"jumperPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":7,"maxItems":7},"laggerPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":3,"maxItems":3},"spillbackPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":4,"maxItems":4},"nearSideGaps":{"$ref":"#/definitions/ByDriver"},"farSideExtraGaps":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":10,"maxItems":10},"leftTurnGaps":{"$ref":"#/definitions/ByDriver"},"rightTurnGaps":{"$ref":"#/definitions/ByDriver"},"amberDecelerations":{"$ref":"#/definitions/ByDriver"},"weakPedestrianDelays":{"$ref":"#/definitions/Deciles"},"strongPedestrianDelays":{"$ref":"#/definitions/Deciles"},"strongPedestrianSeconds":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":3,"maxItems":3},"shortEventPercents":{"$ref":"#/definitions/Deciles"},"dwellPercents":{"type":"array","items":{"$ref":"#/definitions/Deciles"},"minItems":6,"maxItems":6},"dischargeDistributions":{"type":"array","items":{"$ref":"#/definitions/DischargeDistribution"}},"laneChanging":{"type":"object","properties":{"durationSeconds":{"$ref":"#/definitions/Positive"},"reactionSeconds":{"$ref":"#/definitions/Positive"},"successiveChangeSeconds":{"$ref":"#/definitions/Amount"},"minDeceleration":{"$ref":"#/definitions/Deceleration"},"mandatoryDecelerationRange":{"$ref":"#/definitions/Amount"},"discretionaryDecelerationRange":{"$ref":"#/definitions/Amount"},"leaderPanicDeceleration":{"$ref":"#/definitions/Deceleration"},"followerPanicDeceleration":{"$ref":"#/definitions/Deceleration"},"driverTypeFactor":{"$ref":"#/definitions/Positive"},"urgencyThreshold":{"$ref":"#/definitions/Amount"},"safetyFactor":{"$ref":"#/definitions/Positive"},"cooperativePercent":{"$ref":"#/definitions/Percent"},"minHeadway":{"$ref":"#/definitions/Amount"},"maxHeadway":{"$ref":"#/definitions/Positive"},"lookAheadDistance":{"$ref":"#/definitions/Positive"},"lookAheadPercents":{"$ref":"#/definitions/ByDriver"},"knowTwoTurnsPercent":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false},"ByDriver":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":10,"maxItems":10},"Deciles":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":10,"maxItems":10},"DischargeDistribution":{"type":"object","properties":{"id":{"$ref":"#/definitions/DistributionNumber"},"lostTimePercents":{"$ref":"#/definitions/ByDriver"},"headwayPercents":{"$ref":"#/definitions/ByDriver"}},"required":["id","lostTimePercents","headwayPercents"],"additionalProperties":false},"Deceleration":{"type":"number","minimum":0.1,"maximum":100},"FreewaysInput":{"type":"object","properties":{"links":{"type":"array","items":{"$ref":"#/definitions/FreewayLinkInput"}},"vehicleTypes":{"type":"array","items":{"$ref":"#/definitions/FreewayVehicleTypeInput"}},"behaviour":{"$ref":"#/definitions/FreewayBehaviourInput"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"kind":{"type":"string","enum":["radar","loop","coupledLoops"]},"length":{"$ref":"#/definitions/Amount"},"separation":{"$ref":"#/definitions/Amount"},"station":{"$ref":"#/definitions/Count"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"}},"required":["downNode","lane","position","upNode"]}},"incidents":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"blockedLanes":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"rubberneckLanes":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"rubberneckPercent":{"$ref":"#/definitions/Percent"},"startSeconds":{"$ref":"#/definitions/Amount"},"signDistance":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"position":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Positive"},"durationSeconds":{"$ref":"#/definitions/Positive"}},"required":["downNode","durationSeconds","length","position","upNode"]}},"surveillance":{"type":"array","items":{"$ref":"#/definitions/SurveillanceInput"}}},"additionalProperties":false},"FreewayLinkInput":{"type":"object","properties":{"name":{"type":"string"},"kind":{"type":"string","enum":["mainline","ramp"]},"length":{"$ref":"#/definitions/Amount"},"throughLanes":{"$ref":"#/definitions/ThroughLaneCount"},"throughNode":{"$ref":"#/definitions/NodeNumber"},"receivingLane":{"$ref":"#/definitions/FreewayLaneNumber"},"barriers":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"gradePercent":{"$ref":"#/definitions/Grade"},"superelevationPercent":{"$ref":"#/definitions/Percent"},"curveRadius":{"$ref":"#/definitions/Amount"},"pavement":{"$ref":"#/definitions/Pavement"},"freeFlowMph":{"$ref":"#/definitions/Mph"},"startupDelay":{"$ref":"#/definitions/Amount"},"dataStation":{"$ref":"#/definitions/Amount"},"sensitivityPercent":{"$ref":"#/definitions/Positive"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"auxiliaryLanes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"length":{"$ref":"#/definitions/Amount"},"lane":{"$ref":"#/definitions/AuxiliaryLaneNumber"},"kind":{"type":"string","enum":["acceleration","deceleration","full"]}},"required":["kind","lane"]}},"addsAndDrops":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"signDistance":{"$ref":"#/definitions/Amount"},"kind":{"type":"string","enum":["add","drop"]},"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"}},"required":["kind","lane","position"]}},"offRamp":{"type":"object","additionalProperties":false,"properties":{"feederLane":{"$ref":"#/definitions/FreewayLaneNumber"},"signDistance":{"$ref":"#/definitions/Amount"},"hovSignDistance":{"$ref":"#/definitions/Amount"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["node"]},"trucks":{"type":"object","additionalProperties":false,"properties":{"exclusive":{"type":"boolean"},"side":{"type":"string","enum":["right","left"]},"signDistance":{"$ref":"#/definitions/Amount"},"rule":{"type":"string","enum":["biased","restricted"]},"lane":{"$ref":"#/definitions/FreewayLaneNumber"}},"required":["lane","rule"]},"anticipation":{"type":"object","properties":{"belowMph":{"$ref":"#/definitions/Amount"},"distance":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false,"required":["downNode","upNode"]},"ThroughLaneCount":{"type":"integer","minimum":1,"maximum":5},"FreewayLaneNumber":{"type":"integer","minimum":1,"maximum":11},"Pavement":{"type":"string","enum":["dryConcrete","wetConcrete","dryAsphalt","wetAsphalt"]},"AuxiliaryLaneNumber":{"type":"integer","minimum":6,"maximum":11},"FreewayVehicleTypeInput":{"type":"object","properties":{"jerkLimit":{"$ref":"#/definitions/Positive"},"normalDeceleration":{"$ref":"#/definitions/Deceleration"},"emergencyDeceleration":{"$ref":"#/definitions/Deceleration"},"counterpart":{"$ref":"#/definitions/VehicleTypeNumber"},"length":{"$ref":"#/definitions/VehicleLength"},"occupancy":{"$ref":"#/definitions/Positive"},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"id":{"$ref":"#/definitions/VehicleTypeNumber"},"fleetPercents":{"type":"object","properties":{"auto":{"$ref":"#/definitions/Percent"},"truck":{"$ref":"#/definitions/Percent"},"carpool":{"$ref":"#/definitions/Percent"},"bus":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false,"required":["id"]},"FreewayBehaviourInput":{"type":"object","properties":{"freeFlowPercents":{"$ref":"#/definitions/ByDriver"},"sensitivities":{"$ref":"#/definitions/ByDriver"},"pittConstant":{"$ref":"#/definitions/Amount"},"accelerationLag":{"$ref":"#/definitions/Amount"},"decelerationLag":{"$ref":"#/definitions/Amount"},"laneChangeSeconds":{"$ref":"#/definitions/Positive"},"minEntryHeadway":{"$ref":"#/definitions/Amount"},"gapAcceptance":{"$ref":"#/definitions/OneToSix"},"yieldingPercent":{"$ref":"#/definitions/Percent"},"discretionaryMultiplier":{"$ref":"#/definitions/Amount"},"advantageThreshold":{"$ref":"#/definitions/Amount"},"hovUsePercent":{"$ref":"#/definitions/Percent"},"leaderDeceleration":{"$ref":"#/definitions/Deceleration"},"gravityTolerance":{"$ref":"#/definitions/Positive"},"friction":{"type":"object","properties":{"dryConcrete":{"$ref":"#/definitions/Positive"},"wetConcrete":{"$ref":"#/definitions/Positive"},"dryAsphalt":{"$ref":"#/definitions/Positive"},"wetAsphalt":{"$ref":"#/definitions/Positive"}},"additionalProperties":false}},"additionalProperties":false},"OneToSix":{"type":"integer","minimum":1,"maximum":6},"SurveillanceInput":{"type":"object","properties":{"timing":{"type":"string","enum":["online","offline"]},"pollingRate":{"$ref":"#/definitions/Positive"},"vehicleLength":{"$ref":"#/definitions/VehicleLength"},"detectionSeconds":{"$ref":"#/definitions/Positive"},"measureSeconds":{"$ref":"#/definitions/Positive"},"pointProcessing":{"type":"boolean"},"estimateSections":{"type":"boolean"},"estimationGain":{"$ref":"#/definitions/Fraction"},"stations":{"type":"array","items":{"$ref":"#/definitions/Id"}},"algorithms":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"parameters":{"type":"array","items":{"type":"number"}},"kind":{"type":"string","enum":["california","payne8","doubleExponential"]}},"required":["kind"]}}},"additionalProperties":false,"required":["stations"]},"Fraction":{"type":"number","minimum":0,"maximum":1},"TransitInput":{"type":"object","properties":{"stations":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"capacity":{"$ref":"#/definitions/PositiveCount"},"bay":{"type":"boolean"},"turnPocket":{"type":"boolean"},"dwellDistribution":{"$ref":"#/definitions/OneToSix"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"id":{"$ref":"#/definitions/Id"},"setback":{"$ref":"#/definitions/Amount"}},"required":["downNode","id","setback","upNode"]}},"routes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"stations":{"type":"array","items":{"$ref":"#/definitions/Id"}},"id":{"$ref":"#/definitions/Id"},"nodes":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}}},"required":["id","nodes"]}}},"additionalProperties":false},"BySpeed":{"type":"array","items":{"type":"number"},"minItems":12,"maxItems":12},"RateRow":{"type":"object","properties":{"quantity":{"type":"string","enum":["fuel","hc","co","nox"]},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"acceleration":{"type":"integer","minimum":-10,"maximum":10},"rates":{"$ref":"#/definitions/BySpeed"}},"required":["quantity","performanceIndex","acceleration","rates"],"additionalProperties":false},"PeriodInput":{"type":"object","properties":{"interchangeTrips":{"type":"array","items":{"$ref":"#/definitions/InterchangeTrips"}},"sources":{"type":"array","items":{"$ref":"#/definitions/SourceSink"}},"exitMultipliers":{"type":"array","items":{"$ref":"#/definitions/ExitMultiplier"}},"freewayTrips":{"type":"array","items":{"$ref":"#/definitions/FreewayTrips"}},"seconds":{"$ref":"#/definitions/PositiveCount"},"entries":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"vehiclesPerHour":{"$ref":"#/definitions/Flow"},"profile":{"type":"object","properties":{"kind":{"type":"string","enum":["counts","rates"]},"points":{"type":"array","items":{"$ref":"#/definitions/TimedValue"}}},"required":["kind","points"],"additionalProperties":false},"truckPercent":{"$ref":"#/definitions/Percent"},"carpoolPercent":{"$ref":"#/definitions/Percent"},"fleets":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"percent":{"$ref":"#/definitions/Percent"}},"required":["name","percent"],"additionalProperties":false}},"hovViolatorPercent":{"$ref":"#/definitions/Percent"},"lanePercents":{"type":"array","items":{"$ref":"#/definitions/Percent"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"streetOperations":{"type":"array","items":{"$ref":"#/definitions/StreetOperationInput"}},"turns":{"type":"array","items":{"$ref":"#/definitions/TurnSharesInput"}},"conditionalTurns":{"type":"array","items":{"$ref":"#/definitions/ConditionalTurnsInput"}},"turnMultipliers":{"type":"array","items":{"$ref":"#/definitions/TurnMultiplierInput"}},"parking":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"right":{"$ref":"#/definitions/ParkingZone"},"left":{"$ref":"#/definitions/ParkingZone"},"maneuversPerHour":{"$ref":"#/definitions/Flow"},"meanManeuverSeconds":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"controls":{"type":"array","items":{"$ref":"#/definitions/NodeControlInput"}},"exits":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"percent":{"$ref":"#/definitions/Percent"},"profile":{"type":"array","items":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"percent":{"$ref":"#/definitions/Percent"}},"required":["atSeconds","percent"],"additionalProperties":false},"minItems":1},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"hovLanes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"lanes":{"$ref":"#/definitions/PocketLaneCount"},"side":{"type":"string","enum":["left","right"]},"exclusive":{"type":"boolean"},"openTo":{"type":"string","enum":["busesAndCarpools","buses","carpools","all","none"]},"begin":{"$ref":"#/definitions/Amount"},"end":{"$ref":"#/definitions/Amount"},"signDistance":{"$ref":"#/definitions/Amount"},"usePercent":{"$ref":"#/definitions/Percent"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"meters":{"type":"array","items":{"$ref":"#/definitions/RampMeterInput"}},"busDwells":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"bypassPercent":{"$ref":"#/definitions/Percent"},"station":{"$ref":"#/definitions/Id"},"meanSeconds":{"$ref":"#/definitions/Positive"}},"required":["meanSeconds","station"]}},"busHeadways":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"offset":{"$ref":"#/definitions/Amount"},"route":{"$ref":"#/definitions/Id"},"seconds":{"$ref":"#/definitions/Positive"}},"required":["route","seconds"]}},"streetTrips":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"truckPercent":{"$ref":"#/definitions/Percent"},"carpoolPercent":{"$ref":"#/definitions/Percent"},"origin":{"$ref":"#/definitions/NodeNumber"},"destinations":{"type":"array","items":{"type":"object","properties":{"node":{"$ref":"#/definitions/NodeNumber"},"vehiclesPerHour":{"$ref":"#/definitions/Flow"}},"required":["node","vehiclesPerHour"],"additionalProperties":false}}},"required":["destinations","origin"]}}},"additionalProperties":false,"required":["seconds"]},"InterchangeTrips":{"type":"object","properties":{"interchange":{"$ref":"#/definitions/Id"},"origin":{"$ref":"#/definitions/LinkRef"},"destinations":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"movement":{"$ref":"#/definitions/TurnName"},"percent":{"$ref":"#/definitions/Percent"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","movement","percent","upNode"]}}},"required":["interchange","origin","destinations"],"additionalProperties":false},"SourceSink":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"centroid":{"$ref":"#/definitions/NodeNumber"},"flow":{"type":"array","items":{"$ref":"#/definitions/TimedValue"},"minItems":1}},"required":["downNode","flow","upNode"],"additionalProperties":false},"TimedValue":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"value":{"type":"number"}},"required":["atSeconds","value"],"additionalProperties":false},"ExitMultiplier":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"vehicleType":{"$ref":"#/definitions/VehicleTypeNumber"},"percent":{"$ref":"#/definitions/Amount"}},"required":["downNode","percent","upNode","vehicleType"],"additionalProperties":false},"FreewayTrips":{"type":"object","properties":{"origin":{"$ref":"#/definitions/NodeNumber"},"destination":{"$ref":"#/definitions/NodeNumber"},"percent":{"$ref":"#/definitions/Percent"}},"required":["origin","destination","percent"],"additionalProperties":false},"StreetOperationInput":{"type":"object","properties":{"dischargeDistribution":{"$ref":"#/definitions/DistributionNumber"},"rightTurnOnRed":{"type":"boolean"},"pedestrians":{"type":"string","enum":["none","light","moderate","heavy"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lanes":{"$ref":"#/definitions/StreetLanesInput"}},"additionalProperties":false,"required":["downNode","upNode"]},"TurnSharesInput":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"shares":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"profile":{"type":"array","items":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"shares":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"required":["atSeconds","shares"],"additionalProperties":false},"minItems":1}},"additionalProperties":false,"required":["downNode","upNode"]},"ConditionalTurnsInput":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"after":{"type":"object","properties":{"left":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"through":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"right":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"diagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"uTurn":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"hardLeft":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"leftDiagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"rightDiagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"hardRight":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false}},"required":["after","downNode","upNode"],"additionalProperties":false},"TurnMultiplierInput":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"vehicleType":{"$ref":"#/definitions/VehicleTypeNumber"},"percents":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"required":["downNode","percents","upNode","vehicleType"],"additionalProperties":false},"ParkingZone":{"type":"object","properties":{"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Positive"}},"required":["setback","length"],"additionalProperties":false},"NodeControlInput":{"type":"object","required":["kind"],"properties":{"kind":{"enum":["signs","pretimed","actuated"]}},"allOf":[{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"signs"}}},"then":{"$ref":"#/definitions/SignControlInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"pretimed"}}},"then":{"$ref":"#/definitions/PretimedSignalInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"actuated"}}},"then":{"$ref":"#/definitions/ActuatedSignalInput"}}]},"SignControlInput":{"type":"object","additionalProperties":false,"properties":{"approaches":{"type":"array","items":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"sign":{"$ref":"#/definitions/Sign"}},"required":["upNode","sign"],"additionalProperties":false}},"kind":{"type":"string","const":"signs"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["kind","node"]},"Sign":{"type":"string","enum":["none","yield","stop"]},"PretimedSignalInput":{"type":"object","additionalProperties":false,"properties":{"offset":{"$ref":"#/definitions/Amount"},"minMainGreen":{"$ref":"#/definitions/Amount"},"external":{"type":"boolean"},"kind":{"type":"string","const":"pretimed"},"node":{"$ref":"#/definitions/NodeNumber"},"approaches":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}},"intervals":{"type":"array","items":{"$ref":"#/definitions/SignalInterval"},"minItems":1}},"required":["approaches","intervals","kind","node"]},"SignalInterval":{"type":"object","properties":{"seconds":{"$ref":"#/definitions/Positive"},"displays":{"type":"array","items":{"$ref":"#/definitions/Display"}}},"required":["seconds","displays"],"additionalProperties":false},"Display":{"type":"string","enum":["amber","green","red","rightArrow","leftArrow","stop","diagonalArrow","throughArrow","leftAndRightArrows","throughAndRight"]},"ActuatedSignalInput":{"type":"object","properties":{"approaches":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}},"external":{"type":"boolean"},"kind":{"type":"string","const":"actuated"},"node":{"$ref":"#/definitions/NodeNumber"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseInput"}},"coordination":{"$ref":"#/definitions/CoordinationInput"},"transition":{"type":"object","properties":{"method":{"type":"string","enum":["shortWay","dwell","add","subtract","immediate"]},"maxAddPercent":{"$ref":"#/definitions/Percent"},"maxSubtractPercent":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"required":["kind","node","phases"],"additionalProperties":false},"PhaseInput":{"type":"object","properties":{"passage":{"$ref":"#/definitions/Amount"},"yellow":{"$ref":"#/definitions/Amount"},"redClearance":{"$ref":"#/definitions/Amount"},"redRevert":{"$ref":"#/definitions/Amount"},"lock":{"type":"string","enum":["none","red","yellow"]},"recall":{"type":"string","enum":["none","min","max"]},"dualEntry":{"type":"boolean"},"lastCarPassage":{"type":"boolean"},"redRest":{"type":"boolean"},"lag":{"type":"boolean"},"lagPhaseHold":{"type":"boolean"},"simultaneousGapOut":{"type":"boolean"},"conditionalService":{"type":"boolean"},"minConditionalService":{"$ref":"#/definitions/Amount"},"overlaps":{"type":"array","items":{"type":"string","enum":["A","B","C","D"]}},"id":{"$ref":"#/definitions/PhaseNumber"},"serves":{"type":"array","items":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}}},"required":["upNode","movements"],"additionalProperties":false}},"minGreen":{"$ref":"#/definitions/Amount"},"maxGreen":{"$ref":"#/definitions/Positive"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"role":{"type":"string","enum":["extending","calling"]},"delaySeconds":{"$ref":"#/definitions/Amount"},"carryoverSeconds":{"$ref":"#/definitions/Amount"},"limitSeconds":{"$ref":"#/definitions/Amount"},"lanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1},"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"},"mode":{"type":"string","enum":["presence","passage"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"variableInitial":{"type":"object","additionalProperties":false,"properties":{"method":{"type":"string","enum":["extensible","added","computed"]},"secondsPerActuation":{"$ref":"#/definitions/Amount"},"actuations":{"$ref":"#/definitions/Count"},"maxInitial":{"$ref":"#/definitions/Amount"}},"required":["maxInitial"]},"gapReduction":{"type":"object","additionalProperties":false,"properties":{"method":{"type":"string","enum":["stepped","linear"]},"reduceBy":{"$ref":"#/definitions/Amount"},"maxGap":{"$ref":"#/definitions/Amount"},"minGap":{"$ref":"#/definitions/Amount"},"reductionSeconds":{"$ref":"#/definitions/Positive"}},"required":["maxGap","minGap","reductionSeconds"]},"pedestrians":{"type":"object","additionalProperties":false,"properties":{"perHour":{"$ref":"#/definitions/Flow"},"headway":{"$ref":"#/definitions/Amount"},"startSeconds":{"$ref":"#/definitions/Amount"},"continuous":{"type":"array","items":{"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Amount"},"endSeconds":{"$ref":"#/definitions/Amount"}},"required":["startSeconds","endSeconds"],"additionalProperties":false}},"recall":{"type":"boolean"},"restInWalk":{"type":"boolean"},"walk":{"$ref":"#/definitions/Amount"},"clearance":{"$ref":"#/definitions/Amount"}},"required":["clearance","walk"]}},"additionalProperties":false,"required":["id","maxGreen","minGreen","serves"]},"PhaseNumber":{"type":"integer","minimum":1,"maximum":8},"CoordinationInput":{"type":"object","properties":{"yieldPoint":{"$ref":"#/definitions/Amount"},"permissives":{"type":"array","items":{"type":"object","properties":{"begin":{"$ref":"#/definitions/Amount"},"end":{"$ref":"#/definitions/Amount"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}}},"required":["begin","end","phases"],"additionalProperties":false}},"inhibitMax":{"type":"boolean"},"cycle":{"$ref":"#/definitions/Positive"},"forceOffs":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"extension":{"$ref":"#/definitions/Amount"},"phase":{"$ref":"#/definitions/PhaseNumber"},"seconds":{"$ref":"#/definitions/Amount"}},"required":["phase","seconds"]}}},"required":["cycle","forceOffs"],"additionalProperties":false},"RampMeterInput":{"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Amount"},"updateSeconds":{"$ref":"#/definitions/Positive"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","lane","position","upNode"]}},"external":{"type":"boolean"},"node":{"$ref":"#/definitions/NodeNumber"},"strategy":{"$ref":"#/definitions/MeterStrategyInput"}},"required":["node","strategy"],"additionalProperties":false},"MeterStrategyInput":{"type":"object","required":["kind"],"properties":{"kind":{"enum":["external","clockTime","demandCapacity","speed","occupancy","alinea"]}},"allOf":[{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"external"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"external"}},"required":["kind"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"clockTime"}}},"then":{"type":"object","additionalProperties":false,"properties":{"vehiclesPerGreen":{"$ref":"#/definitions/PositiveCount"},"kind":{"type":"string","const":"clockTime"},"headway":{"$ref":"#/definitions/Positive"}},"required":["headway","kind"]}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"demandCapacity"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"demandCapacity"},"laneCapacity":{"$ref":"#/definitions/Positive"}},"required":["kind","laneCapacity"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"speed"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"speed"},"thresholds":{"type":"array","items":{"type":"object","properties":{"belowMph":{"$ref":"#/definitions/Amount"},"headway":{"$ref":"#/definitions/Positive"}},"required":["belowMph","headway"],"additionalProperties":false}}},"required":["kind","thresholds"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"occupancy"}}},"then":{"type":"object","additionalProperties":false,"properties":{"minRate":{"$ref":"#/definitions/Positive"},"kind":{"type":"string","const":"occupancy"},"thresholds":{"type":"array","items":{"type":"object","properties":{"belowPercent":{"$ref":"#/definitions/Percent"},"rate":{"$ref":"#/definitions/Positive"}},"required":["belowPercent","rate"],"additionalProperties":false}}},"required":["kind","thresholds"]}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"alinea"}}},"then":{"type":"object","additionalProperties":false,"properties":{"initialRate":{"$ref":"#/definitions/Positive"},"minRate":{"$ref":"#/definitions/Positive"},"gain":{"$ref":"#/definitions/Amount"},"targetOccupancyPercent":{"$ref":"#/definitions/Percent"},"kind":{"type":"string","const":"alinea"}},"required":["kind"]}}]},"DrawingInput":{"type":"object","properties":{"nodes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"id":{"$ref":"#/definitions/NodeNumber"},"x":{"type":"number"},"y":{"type":"number"}},"required":["id","x","y"]}},"background":{"type":"object","properties":{"path":{"type":"string"},"min":{"$ref":"#/definitions/Point"},"max":{"$ref":"#/definitions/Point"}},"required":["path","min","max"],"additionalProperties":false},"shapes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"curve":{"type":"string","enum":["clockwise","counterClockwise"]},"minRadius":{"$ref":"#/definitions/Amount"},"controlPoints":{"type":"array","items":{"$ref":"#/definitions/Point"},"minItems":2,"maxItems":2},"over":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}}},"additionalProperties":false},"Point":{"type":"object","properties":{"x":{"type":"number"},"y":{"type":"number"}},"required":["x","y"],"additionalProperties":false}}};
const func2 = Object.prototype.hasOwnProperty;

function validate22(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 9999999 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 9999999},data);errors++;
}
if(data < 0 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0},data);errors++;
}
}
validate22.errors = vErrors;
return errors === 0;
}

const schema8 = {"type":"object","properties":{"task":{"type":"string","enum":["simulate","assign","assignAndSimulate"]},"checkOnly":{"type":"boolean"},"startClock":{"$ref":"#/definitions/Clock"},"syncClock":{"$ref":"#/definitions/Clock"},"intervalSeconds":{"$ref":"#/definitions/PositiveCount"},"freewayStepsPerSecond":{"$ref":"#/definitions/StepsPerSecond"},"signalTransitionCycles":{"$ref":"#/definitions/Count","maximum":3},"warmUp":{"type":"object","properties":{"mode":{"type":"string","enum":["untilEquilibrium","full","none"]},"maxSeconds":{"$ref":"#/definitions/Amount"},"requireEquilibrium":{"type":"boolean"}},"additionalProperties":false},"seeds":{"type":"object","properties":{"headway":{"$ref":"#/definitions/Seed"},"vehicle":{"$ref":"#/definitions/Seed"},"traffic":{"$ref":"#/definitions/Seed"}},"additionalProperties":false},"entryHeadways":{"type":"object","properties":{"distribution":{"type":"string","enum":["constant","normal","erlang"]},"erlangShape":{"$ref":"#/definitions/PositiveCount"}},"additionalProperties":false},"reports":{"type":"object","properties":{"everyIntervals":{"$ref":"#/definitions/Count"},"intermediate":{"type":"array","items":{"$ref":"#/definitions/IntermediateReport"}},"movements":{"type":"boolean"},"listInput":{"type":"boolean"},"echoNetwork":{"type":"boolean"},"rateTables":{"type":"boolean"}},"additionalProperties":false}},"additionalProperties":false};
const pattern0 = new RegExp("^([01]\\d|2[0-3]):[0-5]\\d$", "u");

function validate28(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data === "string"){
if(!pattern0.test(data)){
vErrors = note(vErrors,instancePath,"pattern",{pattern: "^([01]\\d|2[0-3]):[0-5]\\d$"},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
validate28.errors = vErrors;
return errors === 0;
}


function validate31(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 9999999 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 9999999},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate31.errors = vErrors;
return errors === 0;
}


function validate33(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 100 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 100},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate33.errors = vErrors;
return errors === 0;
}


function validate36(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 100000000 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 100000000},data);errors++;
}
if(data < 0 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate36.errors = vErrors;
return errors === 0;
}


function validate38(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 4294967295 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 4294967295},data);errors++;
}
if(data < 0 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0},data);errors++;
}
}
validate38.errors = vErrors;
return errors === 0;
}

const schema14 = {"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Count"},"durationSeconds":{"$ref":"#/definitions/Positive"},"spacingSeconds":{"$ref":"#/definitions/PositiveCount"}},"required":["startSeconds","durationSeconds","spacingSeconds"],"additionalProperties":false};

function validate46(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 100000000 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 100000000},data);errors++;
}
if(data <= 0 || isNaN(data)){
vErrors = note(vErrors,instancePath,"exclusiveMinimum",{comparison: ">", limit: 0},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate46.errors = vErrors;
return errors === 0;
}


function validate44(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema14.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "startSeconds") || (key0 === "durationSeconds")) || (key0 === "spacingSeconds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema14.properties);errors++;
}
}
if(data.startSeconds !== undefined){
if(!(validate22(data.startSeconds, {instancePath:instancePath+"/startSeconds"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data.durationSeconds !== undefined){
if(!(validate46(data.durationSeconds, {instancePath:instancePath+"/durationSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.spacingSeconds !== undefined){
if(!(validate31(data.spacingSeconds, {instancePath:instancePath+"/spacingSeconds"}))){
vErrors = join(vErrors, validate31);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate44.errors = vErrors;
return errors === 0;
}


function validate27(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema8.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema8.properties);errors++;
}
}
if(data.task !== undefined){
let data0 = data.task;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/task","type",{type: "string"},data0);errors++;
}
if(!(((data0 === "simulate") || (data0 === "assign")) || (data0 === "assignAndSimulate"))){
vErrors = note(vErrors,instancePath+"/task","enum",{allowedValues: schema8.properties.task.enum},data0);errors++;
}
}
if(data.checkOnly !== undefined){
let data1 = data.checkOnly;
if(typeof data1 !== "boolean"){
vErrors = note(vErrors,instancePath+"/checkOnly","type",{type: "boolean"},data1);errors++;
}
}
if(data.startClock !== undefined){
if(!(validate28(data.startClock, {instancePath:instancePath+"/startClock"}))){
vErrors = join(vErrors, validate28);
errors = vErrors.length;
}
}
if(data.syncClock !== undefined){
if(!(validate28(data.syncClock, {instancePath:instancePath+"/syncClock"}))){
vErrors = join(vErrors, validate28);
errors = vErrors.length;
}
}
if(data.intervalSeconds !== undefined){
if(!(validate31(data.intervalSeconds, {instancePath:instancePath+"/intervalSeconds"}))){
vErrors = join(vErrors, validate31);
errors = vErrors.length;
}
}
if(data.freewayStepsPerSecond !== undefined){
if(!(validate33(data.freewayStepsPerSecond, {instancePath:instancePath+"/freewayStepsPerSecond"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
}
if(data.signalTransitionCycles !== undefined){
let data6 = data.signalTransitionCycles;
if(!(validate22(data6, {instancePath:instancePath+"/signalTransitionCycles"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 > 3 || isNaN(data6)){
vErrors = note(vErrors,instancePath+"/signalTransitionCycles","maximum",{comparison: "<=", limit: 3},data6);errors++;
}
}
}
if(data.warmUp !== undefined){
let data7 = data.warmUp;
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
for(const key1 in data7){
if(!(((key1 === "mode") || (key1 === "maxSeconds")) || (key1 === "requireEquilibrium"))){
vErrors = note(vErrors,instancePath+"/warmUp","additionalProperties",{additionalProperty: key1},data7,schema8.properties.warmUp.properties);errors++;
}
}
if(data7.mode !== undefined){
let data8 = data7.mode;
if(typeof data8 !== "string"){
vErrors = note(vErrors,instancePath+"/warmUp/mode","type",{type: "string"},data8);errors++;
}
if(!(((data8 === "untilEquilibrium") || (data8 === "full")) || (data8 === "none"))){
vErrors = note(vErrors,instancePath+"/warmUp/mode","enum",{allowedValues: schema8.properties.warmUp.properties.mode.enum},data8);errors++;
}
}
if(data7.maxSeconds !== undefined){
if(!(validate36(data7.maxSeconds, {instancePath:instancePath+"/warmUp/maxSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data7.requireEquilibrium !== undefined){
let data10 = data7.requireEquilibrium;
if(typeof data10 !== "boolean"){
vErrors = note(vErrors,instancePath+"/warmUp/requireEquilibrium","type",{type: "boolean"},data10);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/warmUp","type",{type: "object"},data7);errors++;
}
}
if(data.seeds !== undefined){
let data11 = data.seeds;
if(data11 && typeof data11 == "object" && !Array.isArray(data11)){
for(const key2 in data11){
if(!(((key2 === "headway") || (key2 === "vehicle")) || (key2 === "traffic"))){
vErrors = note(vErrors,instancePath+"/seeds","additionalProperties",{additionalProperty: key2},data11,schema8.properties.seeds.properties);errors++;
}
}
if(data11.headway !== undefined){
if(!(validate38(data11.headway, {instancePath:instancePath+"/seeds/headway"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data11.vehicle !== undefined){
if(!(validate38(data11.vehicle, {instancePath:instancePath+"/seeds/vehicle"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data11.traffic !== undefined){
if(!(validate38(data11.traffic, {instancePath:instancePath+"/seeds/traffic"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/seeds","type",{type: "object"},data11);errors++;
}
}
if(data.entryHeadways !== undefined){
let data15 = data.entryHeadways;
if(data15 && typeof data15 == "object" && !Array.isArray(data15)){
for(const key3 in data15){
if(!((key3 === "distribution") || (key3 === "erlangShape"))){
vErrors = note(vErrors,instancePath+"/entryHeadways","additionalProperties",{additionalProperty: key3},data15,schema8.properties.entryHeadways.properties);errors++;
}
}
if(data15.distribution !== undefined){
let data16 = data15.distribution;
if(typeof data16 !== "string"){
vErrors = note(vErrors,instancePath+"/entryHeadways/distribution","type",{type: "string"},data16);errors++;
}
if(!(((data16 === "constant") || (data16 === "normal")) || (data16 === "erlang"))){
vErrors = note(vErrors,instancePath+"/entryHeadways/distribution","enum",{allowedValues: schema8.properties.entryHeadways.properties.distribution.enum},data16);errors++;
}
}
if(data15.erlangShape !== undefined){
if(!(validate31(data15.erlangShape, {instancePath:instancePath+"/entryHeadways/erlangShape"}))){
vErrors = join(vErrors, validate31);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entryHeadways","type",{type: "object"},data15);errors++;
}
}
if(data.reports !== undefined){
let data18 = data.reports;
if(data18 && typeof data18 == "object" && !Array.isArray(data18)){
for(const key4 in data18){
if(!((((((key4 === "everyIntervals") || (key4 === "intermediate")) || (key4 === "movements")) || (key4 === "listInput")) || (key4 === "echoNetwork")) || (key4 === "rateTables"))){
vErrors = note(vErrors,instancePath+"/reports","additionalProperties",{additionalProperty: key4},data18,schema8.properties.reports.properties);errors++;
}
}
if(data18.everyIntervals !== undefined){
if(!(validate22(data18.everyIntervals, {instancePath:instancePath+"/reports/everyIntervals"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data18.intermediate !== undefined){
let data20 = data18.intermediate;
if(Array.isArray(data20)){
const len0 = data20.length;
for(let i0=0; i0<len0; i0++){
if(!(validate44(data20[i0], {instancePath:instancePath+"/reports/intermediate/" + i0}))){
vErrors = join(vErrors, validate44);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/reports/intermediate","type",{type: "array"},data20);errors++;
}
}
if(data18.movements !== undefined){
let data22 = data18.movements;
if(typeof data22 !== "boolean"){
vErrors = note(vErrors,instancePath+"/reports/movements","type",{type: "boolean"},data22);errors++;
}
}
if(data18.listInput !== undefined){
let data23 = data18.listInput;
if(typeof data23 !== "boolean"){
vErrors = note(vErrors,instancePath+"/reports/listInput","type",{type: "boolean"},data23);errors++;
}
}
if(data18.echoNetwork !== undefined){
let data24 = data18.echoNetwork;
if(typeof data24 !== "boolean"){
vErrors = note(vErrors,instancePath+"/reports/echoNetwork","type",{type: "boolean"},data24);errors++;
}
}
if(data18.rateTables !== undefined){
let data25 = data18.rateTables;
if(typeof data25 !== "boolean"){
vErrors = note(vErrors,instancePath+"/reports/rateTables","type",{type: "boolean"},data25);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/reports","type",{type: "object"},data18);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate27.errors = vErrors;
return errors === 0;
}

const schema16 = {"type":"object","properties":{"id":{"$ref":"#/definitions/NodeNumber"},"kind":{"$ref":"#/definitions/NodeKind"},"name":{"type":"string"}},"required":["id"],"additionalProperties":false};

function validate52(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 9007199254740991 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 9007199254740991},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate52.errors = vErrors;
return errors === 0;
}

const schema18 = {"type":"string","enum":["internal","interface","boundary"]};

function validate54(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!(((data === "internal") || (data === "interface")) || (data === "boundary"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema18.enum},data);errors++;
}
validate54.errors = vErrors;
return errors === 0;
}


function validate51(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "id"},data);errors++;
}
for(const key0 in data){
if(!(((key0 === "id") || (key0 === "kind")) || (key0 === "name"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema16.properties);errors++;
}
}
if(data.id !== undefined){
if(!(validate52(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.kind !== undefined){
if(!(validate54(data.kind, {instancePath:instancePath+"/kind"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.name !== undefined){
let data2 = data.name;
if(typeof data2 !== "string"){
vErrors = note(vErrors,instancePath+"/name","type",{type: "string"},data2);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate51.errors = vErrors;
return errors === 0;
}


function validate57(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 16 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 16},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate57.errors = vErrors;
return errors === 0;
}


function validate59(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 100 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 100},data);errors++;
}
if(data < 0 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate59.errors = vErrors;
return errors === 0;
}

const schema21 = {"type":"object","properties":{"shortEvents":{"type":"array","items":{"$ref":"#/definitions/ShortEvents"}},"longEvents":{"type":"array","items":{"$ref":"#/definitions/LongEvent"}},"sections":{"type":"array","items":{"$ref":"#/definitions/Section"}},"interchanges":{"type":"array","items":{"$ref":"#/definitions/Interchange"}},"links":{"type":"array","items":{"$ref":"#/definitions/StreetLinkInput"}},"vehicleTypes":{"type":"array","items":{"$ref":"#/definitions/StreetVehicleTypeInput"}},"behaviour":{"$ref":"#/definitions/StreetBehaviourInput"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"station":{"$ref":"#/definitions/Count"},"lanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1},"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"},"mode":{"type":"string","enum":["presence","passage"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}}},"additionalProperties":false};
const schema22 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"perHour":{"$ref":"#/definitions/Flow"},"meanSeconds":{"$ref":"#/definitions/Positive"}},"required":["downNode","meanSeconds","perHour","upNode"],"additionalProperties":false};

function validate65(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 1000000 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 1000000},data);errors++;
}
if(data < 0 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate65.errors = vErrors;
return errors === 0;
}


function validate62(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema22.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "perHour")) || (key0 === "meanSeconds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema22.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.perHour !== undefined){
if(!(validate65(data.perHour, {instancePath:instancePath+"/perHour"}))){
vErrors = join(vErrors, validate65);
errors = vErrors.length;
}
}
if(data.meanSeconds !== undefined){
if(!(validate46(data.meanSeconds, {instancePath:instancePath+"/meanSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate62.errors = vErrors;
return errors === 0;
}

const schema24 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/StreetLaneNumber"},"startSeconds":{"$ref":"#/definitions/Amount"},"durationSeconds":{"$ref":"#/definitions/Positive"},"position":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"}},"required":["downNode","durationSeconds","lane","startSeconds","upNode"],"additionalProperties":false};

function validate72(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 7 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 7},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate72.errors = vErrors;
return errors === 0;
}


function validate69(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema24.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "lane")) || (key0 === "startSeconds")) || (key0 === "durationSeconds")) || (key0 === "position")) || (key0 === "length"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema24.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.lane !== undefined){
if(!(validate72(data.lane, {instancePath:instancePath+"/lane"}))){
vErrors = join(vErrors, validate72);
errors = vErrors.length;
}
}
if(data.startSeconds !== undefined){
if(!(validate36(data.startSeconds, {instancePath:instancePath+"/startSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.durationSeconds !== undefined){
if(!(validate46(data.durationSeconds, {instancePath:instancePath+"/durationSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.position !== undefined){
if(!(validate36(data.position, {instancePath:instancePath+"/position"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate36(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate69.errors = vErrors;
return errors === 0;
}

const schema26 = {"type":"object","properties":{"id":{"$ref":"#/definitions/Id"},"links":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}}},"required":["id","links"],"additionalProperties":false};

function validate80(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 9999999 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 9999999},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate80.errors = vErrors;
return errors === 0;
}

const schema28 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["upNode","downNode"],"additionalProperties":false};

function validate82(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema28.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "upNode") || (key0 === "downNode"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema28.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate82.errors = vErrors;
return errors === 0;
}


function validate79(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema26.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "id") || (key0 === "links"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema26.properties);errors++;
}
}
if(data.id !== undefined){
if(!(validate80(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
if(data.links !== undefined){
let data1 = data.links;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate82(data1[i0], {instancePath:instancePath+"/links/" + i0}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/links","type",{type: "array"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate79.errors = vErrors;
return errors === 0;
}

const schema29 = {"type":"object","properties":{"id":{"$ref":"#/definitions/Id"},"links":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}}},"required":["id","links"],"additionalProperties":false};

function validate87(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema29.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "id") || (key0 === "links"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema29.properties);errors++;
}
}
if(data.id !== undefined){
if(!(validate80(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
if(data.links !== undefined){
let data1 = data.links;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate82(data1[i0], {instancePath:instancePath+"/links/" + i0}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/links","type",{type: "array"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate87.errors = vErrors;
return errors === 0;
}

const schema30 = {"type":"object","properties":{"name":{"type":"string"},"length":{"$ref":"#/definitions/Amount"},"gradePercent":{"$ref":"#/definitions/Grade"},"freeFlowMph":{"$ref":"#/definitions/Mph"},"startupLostTime":{"$ref":"#/definitions/Amount"},"dischargeHeadway":{"$ref":"#/definitions/Positive"},"leftPocket":{"$ref":"#/definitions/Pocket"},"rightPocket":{"$ref":"#/definitions/Pocket"},"receivers":{"type":"object","properties":{"left":{"$ref":"#/definitions/NodeNumber"},"through":{"$ref":"#/definitions/NodeNumber"},"right":{"$ref":"#/definitions/NodeNumber"},"diagonal":{"$ref":"#/definitions/NodeNumber"},"uTurn":{"$ref":"#/definitions/NodeNumber"},"hardLeft":{"$ref":"#/definitions/NodeNumber"},"leftDiagonal":{"$ref":"#/definitions/NodeNumber"},"rightDiagonal":{"$ref":"#/definitions/NodeNumber"},"hardRight":{"$ref":"#/definitions/NodeNumber"}},"additionalProperties":false},"diagonalSide":{"type":"string","enum":["left","right"]},"opposingNode":{"$ref":"#/definitions/NodeNumber"},"alignment":{"type":"object","properties":{"lane":{"$ref":"#/definitions/StreetLaneNumber"},"receivingLane":{"$ref":"#/definitions/StreetLaneNumber"}},"required":["lane","receivingLane"],"additionalProperties":false},"connections":{"type":"array","items":{"$ref":"#/definitions/LaneConnection"}},"dischargeDistribution":{"$ref":"#/definitions/DistributionNumber"},"rightTurnOnRed":{"type":"boolean"},"pedestrians":{"type":"string","enum":["none","light","moderate","heavy"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lanes":{"$ref":"#/definitions/StreetLanesInput"},"geometry":{"type":"object","properties":{"laneWidths":{"type":"array","items":{"$ref":"#/definitions/Positive"},"minItems":7,"maxItems":7},"stopLineSetback":{"$ref":"#/definitions/Amount"},"sightDistance":{"$ref":"#/definitions/Positive"},"bearing":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate93(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 30 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 30},data);errors++;
}
if(data < -30 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: -30},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate93.errors = vErrors;
return errors === 0;
}


function validate95(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 150 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 150},data);errors++;
}
if(data < 0 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate95.errors = vErrors;
return errors === 0;
}

const schema33 = {"type":"object","properties":{"lanes":{"$ref":"#/definitions/PocketLaneCount"},"length":{"$ref":"#/definitions/Positive"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}}},"required":["lanes","length"],"additionalProperties":false};

function validate100(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 3 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 3},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate100.errors = vErrors;
return errors === 0;
}

const schema35 = {"type":"string","enum":["left","through","right","diagonal","uTurn","hardLeft","leftDiagonal","rightDiagonal","hardRight"]};

function validate103(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!(((((((((data === "left") || (data === "through")) || (data === "right")) || (data === "diagonal")) || (data === "uTurn")) || (data === "hardLeft")) || (data === "leftDiagonal")) || (data === "rightDiagonal")) || (data === "hardRight"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema35.enum},data);errors++;
}
validate103.errors = vErrors;
return errors === 0;
}


function validate99(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema33.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "lanes") || (key0 === "length")) || (key0 === "movements"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema33.properties);errors++;
}
}
if(data.lanes !== undefined){
if(!(validate100(data.lanes, {instancePath:instancePath+"/lanes"}))){
vErrors = join(vErrors, validate100);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate46(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.movements !== undefined){
let data2 = data.movements;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
if(!(validate103(data2[i0], {instancePath:instancePath+"/movements/" + i0}))){
vErrors = join(vErrors, validate103);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/movements","type",{type: "array"},data2);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate99.errors = vErrors;
return errors === 0;
}

const schema36 = {"type":"object","properties":{"lane":{"$ref":"#/definitions/StreetLaneNumber"},"toNode":{"$ref":"#/definitions/NodeNumber"},"toLanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1}},"required":["lane","toNode","toLanes"],"additionalProperties":false};

function validate119(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema36.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "lane") || (key0 === "toNode")) || (key0 === "toLanes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema36.properties);errors++;
}
}
if(data.lane !== undefined){
if(!(validate72(data.lane, {instancePath:instancePath+"/lane"}))){
vErrors = join(vErrors, validate72);
errors = vErrors.length;
}
}
if(data.toNode !== undefined){
if(!(validate52(data.toNode, {instancePath:instancePath+"/toNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.toLanes !== undefined){
let data2 = data.toLanes;
if(Array.isArray(data2)){
if(data2.length < 1){
vErrors = note(vErrors,instancePath+"/toLanes","minItems",{limit: 1},data2);errors++;
}
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
if(!(validate72(data2[i0], {instancePath:instancePath+"/toLanes/" + i0}))){
vErrors = join(vErrors, validate72);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/toLanes","type",{type: "array"},data2);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate119.errors = vErrors;
return errors === 0;
}


function validate124(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 4 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 4},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate124.errors = vErrors;
return errors === 0;
}

const schema38 = {"type":["integer","array"],"allOf":[{"if":{"type":"integer"},"then":{"$ref":"#/definitions/LaneCount"}},{"if":{"type":"array"},"then":{"type":"array","items":{"type":"object","properties":{"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"channelized":{"type":"boolean"},"reservedFor":{"type":"string","enum":["buses","carpools","busesAndCarpools"]},"fleets":{"type":"array","items":{"type":"string"}}},"additionalProperties":false},"minItems":1,"maxItems":7}}]};

function validate129(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 7 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 7},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate129.errors = vErrors;
return errors === 0;
}


function validate128(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))) && (!(Array.isArray(data)))){
vErrors = note(vErrors,instancePath,"type",{type: schema38.type},data);errors++;
}
const _errs2 = errors;
let valid1 = true;
const _errs3 = errors;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
const err1 = {};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
var _valid0 = _errs3 === errors;
errors = _errs2;
if(vErrors !== null){
if(_errs2){
vErrors.length = _errs2;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs5 = errors;
if(!(validate129(data, {instancePath}))){
vErrors = join(vErrors, validate129);
errors = vErrors.length;
}
var _valid0 = _errs5 === errors;
valid1 = _valid0;
}
if(!valid1){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs7 = errors;
let valid2 = true;
const _errs8 = errors;
if(!(Array.isArray(data))){
const err3 = {};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
var _valid1 = _errs8 === errors;
errors = _errs7;
if(vErrors !== null){
if(_errs7){
vErrors.length = _errs7;
}
else {
vErrors = null;
}
}
if(_valid1){
const _errs10 = errors;
if(Array.isArray(data)){
if(data.length > 7){
vErrors = note(vErrors,instancePath,"maxItems",{limit: 7},data);errors++;
}
if(data.length < 1){
vErrors = note(vErrors,instancePath,"minItems",{limit: 1},data);errors++;
}
const len0 = data.length;
for(let i0=0; i0<len0; i0++){
let data0 = data[i0];
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
for(const key0 in data0){
if(!((((key0 === "movements") || (key0 === "channelized")) || (key0 === "reservedFor")) || (key0 === "fleets"))){
vErrors = note(vErrors,instancePath+"/" + i0,"additionalProperties",{additionalProperty: key0},data0,schema38.allOf[1].then.items.properties);errors++;
}
}
if(data0.movements !== undefined){
let data1 = data0.movements;
if(Array.isArray(data1)){
const len1 = data1.length;
for(let i1=0; i1<len1; i1++){
if(!(validate103(data1[i1], {instancePath:instancePath+"/" + i0+"/movements/" + i1}))){
vErrors = join(vErrors, validate103);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/" + i0+"/movements","type",{type: "array"},data1);errors++;
}
}
if(data0.channelized !== undefined){
let data3 = data0.channelized;
if(typeof data3 !== "boolean"){
vErrors = note(vErrors,instancePath+"/" + i0+"/channelized","type",{type: "boolean"},data3);errors++;
}
}
if(data0.reservedFor !== undefined){
let data4 = data0.reservedFor;
if(typeof data4 !== "string"){
vErrors = note(vErrors,instancePath+"/" + i0+"/reservedFor","type",{type: "string"},data4);errors++;
}
if(!(((data4 === "buses") || (data4 === "carpools")) || (data4 === "busesAndCarpools"))){
vErrors = note(vErrors,instancePath+"/" + i0+"/reservedFor","enum",{allowedValues: schema38.allOf[1].then.items.properties.reservedFor.enum},data4);errors++;
}
}
if(data0.fleets !== undefined){
let data5 = data0.fleets;
if(Array.isArray(data5)){
const len2 = data5.length;
for(let i2=0; i2<len2; i2++){
let data6 = data5[i2];
if(typeof data6 !== "string"){
vErrors = note(vErrors,instancePath+"/" + i0+"/fleets/" + i2,"type",{type: "string"},data6);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/" + i0+"/fleets","type",{type: "array"},data5);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/" + i0,"type",{type: "object"},data0);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "array"},data);errors++;
}
var _valid1 = _errs10 === errors;
valid2 = _valid1;
}
if(!valid2){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
validate128.errors = vErrors;
return errors === 0;
}


function validate91(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema30.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema30.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema30.properties);errors++;
}
}
if(data.name !== undefined){
let data0 = data.name;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/name","type",{type: "string"},data0);errors++;
}
}
if(data.length !== undefined){
if(!(validate36(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.gradePercent !== undefined){
if(!(validate93(data.gradePercent, {instancePath:instancePath+"/gradePercent"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data.freeFlowMph !== undefined){
if(!(validate95(data.freeFlowMph, {instancePath:instancePath+"/freeFlowMph"}))){
vErrors = join(vErrors, validate95);
errors = vErrors.length;
}
}
if(data.startupLostTime !== undefined){
if(!(validate36(data.startupLostTime, {instancePath:instancePath+"/startupLostTime"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.dischargeHeadway !== undefined){
if(!(validate46(data.dischargeHeadway, {instancePath:instancePath+"/dischargeHeadway"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.leftPocket !== undefined){
if(!(validate99(data.leftPocket, {instancePath:instancePath+"/leftPocket"}))){
vErrors = join(vErrors, validate99);
errors = vErrors.length;
}
}
if(data.rightPocket !== undefined){
if(!(validate99(data.rightPocket, {instancePath:instancePath+"/rightPocket"}))){
vErrors = join(vErrors, validate99);
errors = vErrors.length;
}
}
if(data.receivers !== undefined){
let data8 = data.receivers;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
for(const key1 in data8){
if(!(func2.call(schema30.properties.receivers.properties, key1))){
vErrors = note(vErrors,instancePath+"/receivers","additionalProperties",{additionalProperty: key1},data8,schema30.properties.receivers.properties);errors++;
}
}
if(data8.left !== undefined){
if(!(validate52(data8.left, {instancePath:instancePath+"/receivers/left"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data8.through !== undefined){
if(!(validate52(data8.through, {instancePath:instancePath+"/receivers/through"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data8.right !== undefined){
if(!(validate52(data8.right, {instancePath:instancePath+"/receivers/right"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data8.diagonal !== undefined){
if(!(validate52(data8.diagonal, {instancePath:instancePath+"/receivers/diagonal"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data8.uTurn !== undefined){
if(!(validate52(data8.uTurn, {instancePath:instancePath+"/receivers/uTurn"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data8.hardLeft !== undefined){
if(!(validate52(data8.hardLeft, {instancePath:instancePath+"/receivers/hardLeft"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data8.leftDiagonal !== undefined){
if(!(validate52(data8.leftDiagonal, {instancePath:instancePath+"/receivers/leftDiagonal"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data8.rightDiagonal !== undefined){
if(!(validate52(data8.rightDiagonal, {instancePath:instancePath+"/receivers/rightDiagonal"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data8.hardRight !== undefined){
if(!(validate52(data8.hardRight, {instancePath:instancePath+"/receivers/hardRight"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/receivers","type",{type: "object"},data8);errors++;
}
}
if(data.diagonalSide !== undefined){
let data18 = data.diagonalSide;
if(typeof data18 !== "string"){
vErrors = note(vErrors,instancePath+"/diagonalSide","type",{type: "string"},data18);errors++;
}
if(!((data18 === "left") || (data18 === "right"))){
vErrors = note(vErrors,instancePath+"/diagonalSide","enum",{allowedValues: schema30.properties.diagonalSide.enum},data18);errors++;
}
}
if(data.opposingNode !== undefined){
if(!(validate52(data.opposingNode, {instancePath:instancePath+"/opposingNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.alignment !== undefined){
let data20 = data.alignment;
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
for(const prop1 of schema30.properties.alignment.required){
if(data20[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/alignment","required",{missingProperty: prop1},data20);errors++;
}
}
for(const key2 in data20){
if(!((key2 === "lane") || (key2 === "receivingLane"))){
vErrors = note(vErrors,instancePath+"/alignment","additionalProperties",{additionalProperty: key2},data20,schema30.properties.alignment.properties);errors++;
}
}
if(data20.lane !== undefined){
if(!(validate72(data20.lane, {instancePath:instancePath+"/alignment/lane"}))){
vErrors = join(vErrors, validate72);
errors = vErrors.length;
}
}
if(data20.receivingLane !== undefined){
if(!(validate72(data20.receivingLane, {instancePath:instancePath+"/alignment/receivingLane"}))){
vErrors = join(vErrors, validate72);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/alignment","type",{type: "object"},data20);errors++;
}
}
if(data.connections !== undefined){
let data23 = data.connections;
if(Array.isArray(data23)){
const len0 = data23.length;
for(let i0=0; i0<len0; i0++){
if(!(validate119(data23[i0], {instancePath:instancePath+"/connections/" + i0}))){
vErrors = join(vErrors, validate119);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/connections","type",{type: "array"},data23);errors++;
}
}
if(data.dischargeDistribution !== undefined){
if(!(validate124(data.dischargeDistribution, {instancePath:instancePath+"/dischargeDistribution"}))){
vErrors = join(vErrors, validate124);
errors = vErrors.length;
}
}
if(data.rightTurnOnRed !== undefined){
let data26 = data.rightTurnOnRed;
if(typeof data26 !== "boolean"){
vErrors = note(vErrors,instancePath+"/rightTurnOnRed","type",{type: "boolean"},data26);errors++;
}
}
if(data.pedestrians !== undefined){
let data27 = data.pedestrians;
if(typeof data27 !== "string"){
vErrors = note(vErrors,instancePath+"/pedestrians","type",{type: "string"},data27);errors++;
}
if(!((((data27 === "none") || (data27 === "light")) || (data27 === "moderate")) || (data27 === "heavy"))){
vErrors = note(vErrors,instancePath+"/pedestrians","enum",{allowedValues: schema30.properties.pedestrians.enum},data27);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.lanes !== undefined){
if(!(validate128(data.lanes, {instancePath:instancePath+"/lanes"}))){
vErrors = join(vErrors, validate128);
errors = vErrors.length;
}
}
if(data.geometry !== undefined){
let data31 = data.geometry;
if(data31 && typeof data31 == "object" && !Array.isArray(data31)){
for(const key3 in data31){
if(!((((key3 === "laneWidths") || (key3 === "stopLineSetback")) || (key3 === "sightDistance")) || (key3 === "bearing"))){
vErrors = note(vErrors,instancePath+"/geometry","additionalProperties",{additionalProperty: key3},data31,schema30.properties.geometry.properties);errors++;
}
}
if(data31.laneWidths !== undefined){
let data32 = data31.laneWidths;
if(Array.isArray(data32)){
if(data32.length > 7){
vErrors = note(vErrors,instancePath+"/geometry/laneWidths","maxItems",{limit: 7},data32);errors++;
}
if(data32.length < 7){
vErrors = note(vErrors,instancePath+"/geometry/laneWidths","minItems",{limit: 7},data32);errors++;
}
const len1 = data32.length;
for(let i1=0; i1<len1; i1++){
if(!(validate46(data32[i1], {instancePath:instancePath+"/geometry/laneWidths/" + i1}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/geometry/laneWidths","type",{type: "array"},data32);errors++;
}
}
if(data31.stopLineSetback !== undefined){
if(!(validate36(data31.stopLineSetback, {instancePath:instancePath+"/geometry/stopLineSetback"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data31.sightDistance !== undefined){
if(!(validate46(data31.sightDistance, {instancePath:instancePath+"/geometry/sightDistance"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data31.bearing !== undefined){
if(!(validate36(data31.bearing, {instancePath:instancePath+"/geometry/bearing"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/geometry","type",{type: "object"},data31);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate91.errors = vErrors;
return errors === 0;
}

const schema40 = {"type":"object","properties":{"headwayPercent":{"$ref":"#/definitions/Positive"},"counterpart":{"$ref":"#/definitions/VehicleTypeNumber"},"length":{"$ref":"#/definitions/VehicleLength"},"occupancy":{"$ref":"#/definitions/Positive"},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"id":{"$ref":"#/definitions/VehicleTypeNumber"},"fleetPercents":{"type":"object","properties":{"auto":{"$ref":"#/definitions/Percent"},"truck":{"$ref":"#/definitions/Percent"},"carpool":{"$ref":"#/definitions/Percent"},"bus":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false,"required":["id"]};

function validate141(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 500 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 500},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate141.errors = vErrors;
return errors === 0;
}


function validate144(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 7 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 7},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate144.errors = vErrors;
return errors === 0;
}


function validate138(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "id"},data);errors++;
}
for(const key0 in data){
if(!(((((((key0 === "headwayPercent") || (key0 === "counterpart")) || (key0 === "length")) || (key0 === "occupancy")) || (key0 === "performanceIndex")) || (key0 === "id")) || (key0 === "fleetPercents"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema40.properties);errors++;
}
}
if(data.headwayPercent !== undefined){
if(!(validate46(data.headwayPercent, {instancePath:instancePath+"/headwayPercent"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.counterpart !== undefined){
if(!(validate57(data.counterpart, {instancePath:instancePath+"/counterpart"}))){
vErrors = join(vErrors, validate57);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate141(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate141);
errors = vErrors.length;
}
}
if(data.occupancy !== undefined){
if(!(validate46(data.occupancy, {instancePath:instancePath+"/occupancy"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.performanceIndex !== undefined){
if(!(validate144(data.performanceIndex, {instancePath:instancePath+"/performanceIndex"}))){
vErrors = join(vErrors, validate144);
errors = vErrors.length;
}
}
if(data.id !== undefined){
if(!(validate57(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate57);
errors = vErrors.length;
}
}
if(data.fleetPercents !== undefined){
let data6 = data.fleetPercents;
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key1 in data6){
if(!((((key1 === "auto") || (key1 === "truck")) || (key1 === "carpool")) || (key1 === "bus"))){
vErrors = note(vErrors,instancePath+"/fleetPercents","additionalProperties",{additionalProperty: key1},data6,schema40.properties.fleetPercents.properties);errors++;
}
}
if(data6.auto !== undefined){
if(!(validate59(data6.auto, {instancePath:instancePath+"/fleetPercents/auto"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data6.truck !== undefined){
if(!(validate59(data6.truck, {instancePath:instancePath+"/fleetPercents/truck"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data6.carpool !== undefined){
if(!(validate59(data6.carpool, {instancePath:instancePath+"/fleetPercents/carpool"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data6.bus !== undefined){
if(!(validate59(data6.bus, {instancePath:instancePath+"/fleetPercents/bus"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/fleetPercents","type",{type: "object"},data6);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate138.errors = vErrors;
return errors === 0;
}

const schema43 = {"type":"object","properties":{"freeFlowPercents":{"$ref":"#/definitions/ByDriver"},"leftTurnSpeed":{"$ref":"#/definitions/Positive"},"rightTurnSpeed":{"$ref":"#/definitions/Positive"},"jumperPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":7,"maxItems":7},"laggerPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":3,"maxItems":3},"spillbackPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":4,"maxItems":4},"nearSideGaps":{"$ref":"#/definitions/ByDriver"},"farSideExtraGaps":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":10,"maxItems":10},"leftTurnGaps":{"$ref":"#/definitions/ByDriver"},"rightTurnGaps":{"$ref":"#/definitions/ByDriver"},"amberDecelerations":{"$ref":"#/definitions/ByDriver"},"weakPedestrianDelays":{"$ref":"#/definitions/Deciles"},"strongPedestrianDelays":{"$ref":"#/definitions/Deciles"},"strongPedestrianSeconds":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":3,"maxItems":3},"shortEventPercents":{"$ref":"#/definitions/Deciles"},"dwellPercents":{"type":"array","items":{"$ref":"#/definitions/Deciles"},"minItems":6,"maxItems":6},"dischargeDistributions":{"type":"array","items":{"$ref":"#/definitions/DischargeDistribution"}},"laneChanging":{"type":"object","properties":{"durationSeconds":{"$ref":"#/definitions/Positive"},"reactionSeconds":{"$ref":"#/definitions/Positive"},"successiveChangeSeconds":{"$ref":"#/definitions/Amount"},"minDeceleration":{"$ref":"#/definitions/Deceleration"},"mandatoryDecelerationRange":{"$ref":"#/definitions/Amount"},"discretionaryDecelerationRange":{"$ref":"#/definitions/Amount"},"leaderPanicDeceleration":{"$ref":"#/definitions/Deceleration"},"followerPanicDeceleration":{"$ref":"#/definitions/Deceleration"},"driverTypeFactor":{"$ref":"#/definitions/Positive"},"urgencyThreshold":{"$ref":"#/definitions/Amount"},"safetyFactor":{"$ref":"#/definitions/Positive"},"cooperativePercent":{"$ref":"#/definitions/Percent"},"minHeadway":{"$ref":"#/definitions/Amount"},"maxHeadway":{"$ref":"#/definitions/Positive"},"lookAheadDistance":{"$ref":"#/definitions/Positive"},"lookAheadPercents":{"$ref":"#/definitions/ByDriver"},"knowTwoTurnsPercent":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false};

function validate153(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(Array.isArray(data)){
if(data.length > 10){
vErrors = note(vErrors,instancePath,"maxItems",{limit: 10},data);errors++;
}
if(data.length < 10){
vErrors = note(vErrors,instancePath,"minItems",{limit: 10},data);errors++;
}
const len0 = data.length;
for(let i0=0; i0<len0; i0++){
if(!(validate36(data[i0], {instancePath:instancePath+"/" + i0}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "array"},data);errors++;
}
validate153.errors = vErrors;
return errors === 0;
}


function validate166(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(Array.isArray(data)){
if(data.length > 10){
vErrors = note(vErrors,instancePath,"maxItems",{limit: 10},data);errors++;
}
if(data.length < 10){
vErrors = note(vErrors,instancePath,"minItems",{limit: 10},data);errors++;
}
const len0 = data.length;
for(let i0=0; i0<len0; i0++){
if(!(validate36(data[i0], {instancePath:instancePath+"/" + i0}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "array"},data);errors++;
}
validate166.errors = vErrors;
return errors === 0;
}

const schema46 = {"type":"object","properties":{"id":{"$ref":"#/definitions/DistributionNumber"},"lostTimePercents":{"$ref":"#/definitions/ByDriver"},"headwayPercents":{"$ref":"#/definitions/ByDriver"}},"required":["id","lostTimePercents","headwayPercents"],"additionalProperties":false};

function validate173(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema46.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "id") || (key0 === "lostTimePercents")) || (key0 === "headwayPercents"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema46.properties);errors++;
}
}
if(data.id !== undefined){
if(!(validate124(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate124);
errors = vErrors.length;
}
}
if(data.lostTimePercents !== undefined){
if(!(validate153(data.lostTimePercents, {instancePath:instancePath+"/lostTimePercents"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data.headwayPercents !== undefined){
if(!(validate153(data.headwayPercents, {instancePath:instancePath+"/headwayPercents"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate173.errors = vErrors;
return errors === 0;
}


function validate181(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 100 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 100},data);errors++;
}
if(data < 0.1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0.1},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate181.errors = vErrors;
return errors === 0;
}


function validate152(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema43.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema43.properties);errors++;
}
}
if(data.freeFlowPercents !== undefined){
if(!(validate153(data.freeFlowPercents, {instancePath:instancePath+"/freeFlowPercents"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data.leftTurnSpeed !== undefined){
if(!(validate46(data.leftTurnSpeed, {instancePath:instancePath+"/leftTurnSpeed"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.rightTurnSpeed !== undefined){
if(!(validate46(data.rightTurnSpeed, {instancePath:instancePath+"/rightTurnSpeed"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.jumperPercents !== undefined){
let data3 = data.jumperPercents;
if(Array.isArray(data3)){
if(data3.length > 7){
vErrors = note(vErrors,instancePath+"/jumperPercents","maxItems",{limit: 7},data3);errors++;
}
if(data3.length < 7){
vErrors = note(vErrors,instancePath+"/jumperPercents","minItems",{limit: 7},data3);errors++;
}
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
if(!(validate59(data3[i0], {instancePath:instancePath+"/jumperPercents/" + i0}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/jumperPercents","type",{type: "array"},data3);errors++;
}
}
if(data.laggerPercents !== undefined){
let data5 = data.laggerPercents;
if(Array.isArray(data5)){
if(data5.length > 3){
vErrors = note(vErrors,instancePath+"/laggerPercents","maxItems",{limit: 3},data5);errors++;
}
if(data5.length < 3){
vErrors = note(vErrors,instancePath+"/laggerPercents","minItems",{limit: 3},data5);errors++;
}
const len1 = data5.length;
for(let i1=0; i1<len1; i1++){
if(!(validate59(data5[i1], {instancePath:instancePath+"/laggerPercents/" + i1}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/laggerPercents","type",{type: "array"},data5);errors++;
}
}
if(data.spillbackPercents !== undefined){
let data7 = data.spillbackPercents;
if(Array.isArray(data7)){
if(data7.length > 4){
vErrors = note(vErrors,instancePath+"/spillbackPercents","maxItems",{limit: 4},data7);errors++;
}
if(data7.length < 4){
vErrors = note(vErrors,instancePath+"/spillbackPercents","minItems",{limit: 4},data7);errors++;
}
const len2 = data7.length;
for(let i2=0; i2<len2; i2++){
if(!(validate59(data7[i2], {instancePath:instancePath+"/spillbackPercents/" + i2}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/spillbackPercents","type",{type: "array"},data7);errors++;
}
}
if(data.nearSideGaps !== undefined){
if(!(validate153(data.nearSideGaps, {instancePath:instancePath+"/nearSideGaps"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data.farSideExtraGaps !== undefined){
let data10 = data.farSideExtraGaps;
if(Array.isArray(data10)){
if(data10.length > 10){
vErrors = note(vErrors,instancePath+"/farSideExtraGaps","maxItems",{limit: 10},data10);errors++;
}
if(data10.length < 10){
vErrors = note(vErrors,instancePath+"/farSideExtraGaps","minItems",{limit: 10},data10);errors++;
}
const len3 = data10.length;
for(let i3=0; i3<len3; i3++){
if(!(validate36(data10[i3], {instancePath:instancePath+"/farSideExtraGaps/" + i3}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/farSideExtraGaps","type",{type: "array"},data10);errors++;
}
}
if(data.leftTurnGaps !== undefined){
if(!(validate153(data.leftTurnGaps, {instancePath:instancePath+"/leftTurnGaps"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data.rightTurnGaps !== undefined){
if(!(validate153(data.rightTurnGaps, {instancePath:instancePath+"/rightTurnGaps"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data.amberDecelerations !== undefined){
if(!(validate153(data.amberDecelerations, {instancePath:instancePath+"/amberDecelerations"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data.weakPedestrianDelays !== undefined){
if(!(validate166(data.weakPedestrianDelays, {instancePath:instancePath+"/weakPedestrianDelays"}))){
vErrors = join(vErrors, validate166);
errors = vErrors.length;
}
}
if(data.strongPedestrianDelays !== undefined){
if(!(validate166(data.strongPedestrianDelays, {instancePath:instancePath+"/strongPedestrianDelays"}))){
vErrors = join(vErrors, validate166);
errors = vErrors.length;
}
}
if(data.strongPedestrianSeconds !== undefined){
let data17 = data.strongPedestrianSeconds;
if(Array.isArray(data17)){
if(data17.length > 3){
vErrors = note(vErrors,instancePath+"/strongPedestrianSeconds","maxItems",{limit: 3},data17);errors++;
}
if(data17.length < 3){
vErrors = note(vErrors,instancePath+"/strongPedestrianSeconds","minItems",{limit: 3},data17);errors++;
}
const len4 = data17.length;
for(let i4=0; i4<len4; i4++){
if(!(validate36(data17[i4], {instancePath:instancePath+"/strongPedestrianSeconds/" + i4}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/strongPedestrianSeconds","type",{type: "array"},data17);errors++;
}
}
if(data.shortEventPercents !== undefined){
if(!(validate166(data.shortEventPercents, {instancePath:instancePath+"/shortEventPercents"}))){
vErrors = join(vErrors, validate166);
errors = vErrors.length;
}
}
if(data.dwellPercents !== undefined){
let data20 = data.dwellPercents;
if(Array.isArray(data20)){
if(data20.length > 6){
vErrors = note(vErrors,instancePath+"/dwellPercents","maxItems",{limit: 6},data20);errors++;
}
if(data20.length < 6){
vErrors = note(vErrors,instancePath+"/dwellPercents","minItems",{limit: 6},data20);errors++;
}
const len5 = data20.length;
for(let i5=0; i5<len5; i5++){
if(!(validate166(data20[i5], {instancePath:instancePath+"/dwellPercents/" + i5}))){
vErrors = join(vErrors, validate166);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/dwellPercents","type",{type: "array"},data20);errors++;
}
}
if(data.dischargeDistributions !== undefined){
let data22 = data.dischargeDistributions;
if(Array.isArray(data22)){
const len6 = data22.length;
for(let i6=0; i6<len6; i6++){
if(!(validate173(data22[i6], {instancePath:instancePath+"/dischargeDistributions/" + i6}))){
vErrors = join(vErrors, validate173);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/dischargeDistributions","type",{type: "array"},data22);errors++;
}
}
if(data.laneChanging !== undefined){
let data24 = data.laneChanging;
if(data24 && typeof data24 == "object" && !Array.isArray(data24)){
for(const key1 in data24){
if(!(func2.call(schema43.properties.laneChanging.properties, key1))){
vErrors = note(vErrors,instancePath+"/laneChanging","additionalProperties",{additionalProperty: key1},data24,schema43.properties.laneChanging.properties);errors++;
}
}
if(data24.durationSeconds !== undefined){
if(!(validate46(data24.durationSeconds, {instancePath:instancePath+"/laneChanging/durationSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data24.reactionSeconds !== undefined){
if(!(validate46(data24.reactionSeconds, {instancePath:instancePath+"/laneChanging/reactionSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data24.successiveChangeSeconds !== undefined){
if(!(validate36(data24.successiveChangeSeconds, {instancePath:instancePath+"/laneChanging/successiveChangeSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data24.minDeceleration !== undefined){
if(!(validate181(data24.minDeceleration, {instancePath:instancePath+"/laneChanging/minDeceleration"}))){
vErrors = join(vErrors, validate181);
errors = vErrors.length;
}
}
if(data24.mandatoryDecelerationRange !== undefined){
if(!(validate36(data24.mandatoryDecelerationRange, {instancePath:instancePath+"/laneChanging/mandatoryDecelerationRange"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data24.discretionaryDecelerationRange !== undefined){
if(!(validate36(data24.discretionaryDecelerationRange, {instancePath:instancePath+"/laneChanging/discretionaryDecelerationRange"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data24.leaderPanicDeceleration !== undefined){
if(!(validate181(data24.leaderPanicDeceleration, {instancePath:instancePath+"/laneChanging/leaderPanicDeceleration"}))){
vErrors = join(vErrors, validate181);
errors = vErrors.length;
}
}
if(data24.followerPanicDeceleration !== undefined){
if(!(validate181(data24.followerPanicDeceleration, {instancePath:instancePath+"/laneChanging/followerPanicDeceleration"}))){
vErrors = join(vErrors, validate181);
errors = vErrors.length;
}
}
if(data24.driverTypeFactor !== undefined){
if(!(validate46(data24.driverTypeFactor, {instancePath:instancePath+"/laneChanging/driverTypeFactor"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data24.urgencyThreshold !== undefined){
if(!(validate36(data24.urgencyThreshold, {instancePath:instancePath+"/laneChanging/urgencyThreshold"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data24.safetyFactor !== undefined){
if(!(validate46(data24.safetyFactor, {instancePath:instancePath+"/laneChanging/safetyFactor"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data24.cooperativePercent !== undefined){
if(!(validate59(data24.cooperativePercent, {instancePath:instancePath+"/laneChanging/cooperativePercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data24.minHeadway !== undefined){
if(!(validate36(data24.minHeadway, {instancePath:instancePath+"/laneChanging/minHeadway"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data24.maxHeadway !== undefined){
if(!(validate46(data24.maxHeadway, {instancePath:instancePath+"/laneChanging/maxHeadway"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data24.lookAheadDistance !== undefined){
if(!(validate46(data24.lookAheadDistance, {instancePath:instancePath+"/laneChanging/lookAheadDistance"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data24.lookAheadPercents !== undefined){
if(!(validate153(data24.lookAheadPercents, {instancePath:instancePath+"/laneChanging/lookAheadPercents"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data24.knowTwoTurnsPercent !== undefined){
if(!(validate59(data24.knowTwoTurnsPercent, {instancePath:instancePath+"/laneChanging/knowTwoTurnsPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/laneChanging","type",{type: "object"},data24);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate152.errors = vErrors;
return errors === 0;
}


function validate61(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((((key0 === "shortEvents") || (key0 === "longEvents")) || (key0 === "sections")) || (key0 === "interchanges")) || (key0 === "links")) || (key0 === "vehicleTypes")) || (key0 === "behaviour")) || (key0 === "detectors"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema21.properties);errors++;
}
}
if(data.shortEvents !== undefined){
let data0 = data.shortEvents;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate62(data0[i0], {instancePath:instancePath+"/shortEvents/" + i0}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shortEvents","type",{type: "array"},data0);errors++;
}
}
if(data.longEvents !== undefined){
let data2 = data.longEvents;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate69(data2[i1], {instancePath:instancePath+"/longEvents/" + i1}))){
vErrors = join(vErrors, validate69);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/longEvents","type",{type: "array"},data2);errors++;
}
}
if(data.sections !== undefined){
let data4 = data.sections;
if(Array.isArray(data4)){
const len2 = data4.length;
for(let i2=0; i2<len2; i2++){
if(!(validate79(data4[i2], {instancePath:instancePath+"/sections/" + i2}))){
vErrors = join(vErrors, validate79);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/sections","type",{type: "array"},data4);errors++;
}
}
if(data.interchanges !== undefined){
let data6 = data.interchanges;
if(Array.isArray(data6)){
const len3 = data6.length;
for(let i3=0; i3<len3; i3++){
if(!(validate87(data6[i3], {instancePath:instancePath+"/interchanges/" + i3}))){
vErrors = join(vErrors, validate87);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/interchanges","type",{type: "array"},data6);errors++;
}
}
if(data.links !== undefined){
let data8 = data.links;
if(Array.isArray(data8)){
const len4 = data8.length;
for(let i4=0; i4<len4; i4++){
if(!(validate91(data8[i4], {instancePath:instancePath+"/links/" + i4}))){
vErrors = join(vErrors, validate91);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/links","type",{type: "array"},data8);errors++;
}
}
if(data.vehicleTypes !== undefined){
let data10 = data.vehicleTypes;
if(Array.isArray(data10)){
const len5 = data10.length;
for(let i5=0; i5<len5; i5++){
if(!(validate138(data10[i5], {instancePath:instancePath+"/vehicleTypes/" + i5}))){
vErrors = join(vErrors, validate138);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/vehicleTypes","type",{type: "array"},data10);errors++;
}
}
if(data.behaviour !== undefined){
if(!(validate152(data.behaviour, {instancePath:instancePath+"/behaviour"}))){
vErrors = join(vErrors, validate152);
errors = vErrors.length;
}
}
if(data.detectors !== undefined){
let data13 = data.detectors;
if(Array.isArray(data13)){
const len6 = data13.length;
for(let i6=0; i6<len6; i6++){
let data14 = data13[i6];
if(data14 && typeof data14 == "object" && !Array.isArray(data14)){
for(const prop0 of schema21.properties.detectors.items.required){
if(data14[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/detectors/" + i6,"required",{missingProperty: prop0},data14);errors++;
}
}
for(const key1 in data14){
if(!(((((((key1 === "station") || (key1 === "lanes")) || (key1 === "setback")) || (key1 === "length")) || (key1 === "mode")) || (key1 === "upNode")) || (key1 === "downNode"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i6,"additionalProperties",{additionalProperty: key1},data14,schema21.properties.detectors.items.properties);errors++;
}
}
if(data14.station !== undefined){
if(!(validate22(data14.station, {instancePath:instancePath+"/detectors/" + i6+"/station"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data14.lanes !== undefined){
let data16 = data14.lanes;
if(Array.isArray(data16)){
if(data16.length < 1){
vErrors = note(vErrors,instancePath+"/detectors/" + i6+"/lanes","minItems",{limit: 1},data16);errors++;
}
const len7 = data16.length;
for(let i7=0; i7<len7; i7++){
if(!(validate72(data16[i7], {instancePath:instancePath+"/detectors/" + i6+"/lanes/" + i7}))){
vErrors = join(vErrors, validate72);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i6+"/lanes","type",{type: "array"},data16);errors++;
}
}
if(data14.setback !== undefined){
if(!(validate36(data14.setback, {instancePath:instancePath+"/detectors/" + i6+"/setback"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data14.length !== undefined){
if(!(validate36(data14.length, {instancePath:instancePath+"/detectors/" + i6+"/length"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data14.mode !== undefined){
let data20 = data14.mode;
if(typeof data20 !== "string"){
vErrors = note(vErrors,instancePath+"/detectors/" + i6+"/mode","type",{type: "string"},data20);errors++;
}
if(!((data20 === "presence") || (data20 === "passage"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i6+"/mode","enum",{allowedValues: schema21.properties.detectors.items.properties.mode.enum},data20);errors++;
}
}
if(data14.upNode !== undefined){
if(!(validate52(data14.upNode, {instancePath:instancePath+"/detectors/" + i6+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data14.downNode !== undefined){
if(!(validate52(data14.downNode, {instancePath:instancePath+"/detectors/" + i6+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i6,"type",{type: "object"},data14);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors","type",{type: "array"},data13);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate61.errors = vErrors;
return errors === 0;
}

const schema48 = {"type":"object","properties":{"links":{"type":"array","items":{"$ref":"#/definitions/FreewayLinkInput"}},"vehicleTypes":{"type":"array","items":{"$ref":"#/definitions/FreewayVehicleTypeInput"}},"behaviour":{"$ref":"#/definitions/FreewayBehaviourInput"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"kind":{"type":"string","enum":["radar","loop","coupledLoops"]},"length":{"$ref":"#/definitions/Amount"},"separation":{"$ref":"#/definitions/Amount"},"station":{"$ref":"#/definitions/Count"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"}},"required":["downNode","lane","position","upNode"]}},"incidents":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"blockedLanes":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"rubberneckLanes":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"rubberneckPercent":{"$ref":"#/definitions/Percent"},"startSeconds":{"$ref":"#/definitions/Amount"},"signDistance":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"position":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Positive"},"durationSeconds":{"$ref":"#/definitions/Positive"}},"required":["downNode","durationSeconds","length","position","upNode"]}},"surveillance":{"type":"array","items":{"$ref":"#/definitions/SurveillanceInput"}}},"additionalProperties":false};
const schema49 = {"type":"object","properties":{"name":{"type":"string"},"kind":{"type":"string","enum":["mainline","ramp"]},"length":{"$ref":"#/definitions/Amount"},"throughLanes":{"$ref":"#/definitions/ThroughLaneCount"},"throughNode":{"$ref":"#/definitions/NodeNumber"},"receivingLane":{"$ref":"#/definitions/FreewayLaneNumber"},"barriers":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"gradePercent":{"$ref":"#/definitions/Grade"},"superelevationPercent":{"$ref":"#/definitions/Percent"},"curveRadius":{"$ref":"#/definitions/Amount"},"pavement":{"$ref":"#/definitions/Pavement"},"freeFlowMph":{"$ref":"#/definitions/Mph"},"startupDelay":{"$ref":"#/definitions/Amount"},"dataStation":{"$ref":"#/definitions/Amount"},"sensitivityPercent":{"$ref":"#/definitions/Positive"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"auxiliaryLanes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"length":{"$ref":"#/definitions/Amount"},"lane":{"$ref":"#/definitions/AuxiliaryLaneNumber"},"kind":{"type":"string","enum":["acceleration","deceleration","full"]}},"required":["kind","lane"]}},"addsAndDrops":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"signDistance":{"$ref":"#/definitions/Amount"},"kind":{"type":"string","enum":["add","drop"]},"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"}},"required":["kind","lane","position"]}},"offRamp":{"type":"object","additionalProperties":false,"properties":{"feederLane":{"$ref":"#/definitions/FreewayLaneNumber"},"signDistance":{"$ref":"#/definitions/Amount"},"hovSignDistance":{"$ref":"#/definitions/Amount"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["node"]},"trucks":{"type":"object","additionalProperties":false,"properties":{"exclusive":{"type":"boolean"},"side":{"type":"string","enum":["right","left"]},"signDistance":{"$ref":"#/definitions/Amount"},"rule":{"type":"string","enum":["biased","restricted"]},"lane":{"$ref":"#/definitions/FreewayLaneNumber"}},"required":["lane","rule"]},"anticipation":{"type":"object","properties":{"belowMph":{"$ref":"#/definitions/Amount"},"distance":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate207(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 5 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 5},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate207.errors = vErrors;
return errors === 0;
}


function validate210(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 11 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 11},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate210.errors = vErrors;
return errors === 0;
}

const schema52 = {"type":"string","enum":["dryConcrete","wetConcrete","dryAsphalt","wetAsphalt"]};

function validate216(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!((((data === "dryConcrete") || (data === "wetConcrete")) || (data === "dryAsphalt")) || (data === "wetAsphalt"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema52.enum},data);errors++;
}
validate216.errors = vErrors;
return errors === 0;
}


function validate225(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 11 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 11},data);errors++;
}
if(data < 6 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 6},data);errors++;
}
}
validate225.errors = vErrors;
return errors === 0;
}


function validate205(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema49.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema49.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema49.properties);errors++;
}
}
if(data.name !== undefined){
let data0 = data.name;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/name","type",{type: "string"},data0);errors++;
}
}
if(data.kind !== undefined){
let data1 = data.kind;
if(typeof data1 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data1);errors++;
}
if(!((data1 === "mainline") || (data1 === "ramp"))){
vErrors = note(vErrors,instancePath+"/kind","enum",{allowedValues: schema49.properties.kind.enum},data1);errors++;
}
}
if(data.length !== undefined){
if(!(validate36(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.throughLanes !== undefined){
if(!(validate207(data.throughLanes, {instancePath:instancePath+"/throughLanes"}))){
vErrors = join(vErrors, validate207);
errors = vErrors.length;
}
}
if(data.throughNode !== undefined){
if(!(validate52(data.throughNode, {instancePath:instancePath+"/throughNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.receivingLane !== undefined){
if(!(validate210(data.receivingLane, {instancePath:instancePath+"/receivingLane"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
if(data.barriers !== undefined){
let data6 = data.barriers;
if(Array.isArray(data6)){
const len0 = data6.length;
for(let i0=0; i0<len0; i0++){
if(!(validate210(data6[i0], {instancePath:instancePath+"/barriers/" + i0}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/barriers","type",{type: "array"},data6);errors++;
}
}
if(data.gradePercent !== undefined){
if(!(validate93(data.gradePercent, {instancePath:instancePath+"/gradePercent"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data.superelevationPercent !== undefined){
if(!(validate59(data.superelevationPercent, {instancePath:instancePath+"/superelevationPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data.curveRadius !== undefined){
if(!(validate36(data.curveRadius, {instancePath:instancePath+"/curveRadius"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.pavement !== undefined){
if(!(validate216(data.pavement, {instancePath:instancePath+"/pavement"}))){
vErrors = join(vErrors, validate216);
errors = vErrors.length;
}
}
if(data.freeFlowMph !== undefined){
if(!(validate95(data.freeFlowMph, {instancePath:instancePath+"/freeFlowMph"}))){
vErrors = join(vErrors, validate95);
errors = vErrors.length;
}
}
if(data.startupDelay !== undefined){
if(!(validate36(data.startupDelay, {instancePath:instancePath+"/startupDelay"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.dataStation !== undefined){
if(!(validate36(data.dataStation, {instancePath:instancePath+"/dataStation"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.sensitivityPercent !== undefined){
if(!(validate46(data.sensitivityPercent, {instancePath:instancePath+"/sensitivityPercent"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.auxiliaryLanes !== undefined){
let data18 = data.auxiliaryLanes;
if(Array.isArray(data18)){
const len1 = data18.length;
for(let i1=0; i1<len1; i1++){
let data19 = data18[i1];
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
for(const prop1 of schema49.properties.auxiliaryLanes.items.required){
if(data19[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1,"required",{missingProperty: prop1},data19);errors++;
}
}
for(const key1 in data19){
if(!(((key1 === "length") || (key1 === "lane")) || (key1 === "kind"))){
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1,"additionalProperties",{additionalProperty: key1},data19,schema49.properties.auxiliaryLanes.items.properties);errors++;
}
}
if(data19.length !== undefined){
if(!(validate36(data19.length, {instancePath:instancePath+"/auxiliaryLanes/" + i1+"/length"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data19.lane !== undefined){
if(!(validate225(data19.lane, {instancePath:instancePath+"/auxiliaryLanes/" + i1+"/lane"}))){
vErrors = join(vErrors, validate225);
errors = vErrors.length;
}
}
if(data19.kind !== undefined){
let data22 = data19.kind;
if(typeof data22 !== "string"){
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1+"/kind","type",{type: "string"},data22);errors++;
}
if(!(((data22 === "acceleration") || (data22 === "deceleration")) || (data22 === "full"))){
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1+"/kind","enum",{allowedValues: schema49.properties.auxiliaryLanes.items.properties.kind.enum},data22);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1,"type",{type: "object"},data19);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/auxiliaryLanes","type",{type: "array"},data18);errors++;
}
}
if(data.addsAndDrops !== undefined){
let data23 = data.addsAndDrops;
if(Array.isArray(data23)){
const len2 = data23.length;
for(let i2=0; i2<len2; i2++){
let data24 = data23[i2];
if(data24 && typeof data24 == "object" && !Array.isArray(data24)){
for(const prop2 of schema49.properties.addsAndDrops.items.required){
if(data24[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2,"required",{missingProperty: prop2},data24);errors++;
}
}
for(const key2 in data24){
if(!((((key2 === "signDistance") || (key2 === "kind")) || (key2 === "lane")) || (key2 === "position"))){
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2,"additionalProperties",{additionalProperty: key2},data24,schema49.properties.addsAndDrops.items.properties);errors++;
}
}
if(data24.signDistance !== undefined){
if(!(validate36(data24.signDistance, {instancePath:instancePath+"/addsAndDrops/" + i2+"/signDistance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data24.kind !== undefined){
let data26 = data24.kind;
if(typeof data26 !== "string"){
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2+"/kind","type",{type: "string"},data26);errors++;
}
if(!((data26 === "add") || (data26 === "drop"))){
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2+"/kind","enum",{allowedValues: schema49.properties.addsAndDrops.items.properties.kind.enum},data26);errors++;
}
}
if(data24.lane !== undefined){
if(!(validate210(data24.lane, {instancePath:instancePath+"/addsAndDrops/" + i2+"/lane"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
if(data24.position !== undefined){
if(!(validate36(data24.position, {instancePath:instancePath+"/addsAndDrops/" + i2+"/position"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2,"type",{type: "object"},data24);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/addsAndDrops","type",{type: "array"},data23);errors++;
}
}
if(data.offRamp !== undefined){
let data29 = data.offRamp;
if(data29 && typeof data29 == "object" && !Array.isArray(data29)){
if(data29.node === undefined){
vErrors = note(vErrors,instancePath+"/offRamp","required",{missingProperty: "node"},data29);errors++;
}
for(const key3 in data29){
if(!((((key3 === "feederLane") || (key3 === "signDistance")) || (key3 === "hovSignDistance")) || (key3 === "node"))){
vErrors = note(vErrors,instancePath+"/offRamp","additionalProperties",{additionalProperty: key3},data29,schema49.properties.offRamp.properties);errors++;
}
}
if(data29.feederLane !== undefined){
if(!(validate210(data29.feederLane, {instancePath:instancePath+"/offRamp/feederLane"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
if(data29.signDistance !== undefined){
if(!(validate36(data29.signDistance, {instancePath:instancePath+"/offRamp/signDistance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data29.hovSignDistance !== undefined){
if(!(validate36(data29.hovSignDistance, {instancePath:instancePath+"/offRamp/hovSignDistance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data29.node !== undefined){
if(!(validate52(data29.node, {instancePath:instancePath+"/offRamp/node"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/offRamp","type",{type: "object"},data29);errors++;
}
}
if(data.trucks !== undefined){
let data34 = data.trucks;
if(data34 && typeof data34 == "object" && !Array.isArray(data34)){
for(const prop3 of schema49.properties.trucks.required){
if(data34[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/trucks","required",{missingProperty: prop3},data34);errors++;
}
}
for(const key4 in data34){
if(!(((((key4 === "exclusive") || (key4 === "side")) || (key4 === "signDistance")) || (key4 === "rule")) || (key4 === "lane"))){
vErrors = note(vErrors,instancePath+"/trucks","additionalProperties",{additionalProperty: key4},data34,schema49.properties.trucks.properties);errors++;
}
}
if(data34.exclusive !== undefined){
let data35 = data34.exclusive;
if(typeof data35 !== "boolean"){
vErrors = note(vErrors,instancePath+"/trucks/exclusive","type",{type: "boolean"},data35);errors++;
}
}
if(data34.side !== undefined){
let data36 = data34.side;
if(typeof data36 !== "string"){
vErrors = note(vErrors,instancePath+"/trucks/side","type",{type: "string"},data36);errors++;
}
if(!((data36 === "right") || (data36 === "left"))){
vErrors = note(vErrors,instancePath+"/trucks/side","enum",{allowedValues: schema49.properties.trucks.properties.side.enum},data36);errors++;
}
}
if(data34.signDistance !== undefined){
if(!(validate36(data34.signDistance, {instancePath:instancePath+"/trucks/signDistance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data34.rule !== undefined){
let data38 = data34.rule;
if(typeof data38 !== "string"){
vErrors = note(vErrors,instancePath+"/trucks/rule","type",{type: "string"},data38);errors++;
}
if(!((data38 === "biased") || (data38 === "restricted"))){
vErrors = note(vErrors,instancePath+"/trucks/rule","enum",{allowedValues: schema49.properties.trucks.properties.rule.enum},data38);errors++;
}
}
if(data34.lane !== undefined){
if(!(validate210(data34.lane, {instancePath:instancePath+"/trucks/lane"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/trucks","type",{type: "object"},data34);errors++;
}
}
if(data.anticipation !== undefined){
let data40 = data.anticipation;
if(data40 && typeof data40 == "object" && !Array.isArray(data40)){
for(const key5 in data40){
if(!((key5 === "belowMph") || (key5 === "distance"))){
vErrors = note(vErrors,instancePath+"/anticipation","additionalProperties",{additionalProperty: key5},data40,schema49.properties.anticipation.properties);errors++;
}
}
if(data40.belowMph !== undefined){
if(!(validate36(data40.belowMph, {instancePath:instancePath+"/anticipation/belowMph"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data40.distance !== undefined){
if(!(validate36(data40.distance, {instancePath:instancePath+"/anticipation/distance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/anticipation","type",{type: "object"},data40);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate205.errors = vErrors;
return errors === 0;
}

const schema54 = {"type":"object","properties":{"jerkLimit":{"$ref":"#/definitions/Positive"},"normalDeceleration":{"$ref":"#/definitions/Deceleration"},"emergencyDeceleration":{"$ref":"#/definitions/Deceleration"},"counterpart":{"$ref":"#/definitions/VehicleTypeNumber"},"length":{"$ref":"#/definitions/VehicleLength"},"occupancy":{"$ref":"#/definitions/Positive"},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"id":{"$ref":"#/definitions/VehicleTypeNumber"},"fleetPercents":{"type":"object","properties":{"auto":{"$ref":"#/definitions/Percent"},"truck":{"$ref":"#/definitions/Percent"},"carpool":{"$ref":"#/definitions/Percent"},"bus":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false,"required":["id"]};

function validate239(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "id"},data);errors++;
}
for(const key0 in data){
if(!(func2.call(schema54.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema54.properties);errors++;
}
}
if(data.jerkLimit !== undefined){
if(!(validate46(data.jerkLimit, {instancePath:instancePath+"/jerkLimit"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.normalDeceleration !== undefined){
if(!(validate181(data.normalDeceleration, {instancePath:instancePath+"/normalDeceleration"}))){
vErrors = join(vErrors, validate181);
errors = vErrors.length;
}
}
if(data.emergencyDeceleration !== undefined){
if(!(validate181(data.emergencyDeceleration, {instancePath:instancePath+"/emergencyDeceleration"}))){
vErrors = join(vErrors, validate181);
errors = vErrors.length;
}
}
if(data.counterpart !== undefined){
if(!(validate57(data.counterpart, {instancePath:instancePath+"/counterpart"}))){
vErrors = join(vErrors, validate57);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate141(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate141);
errors = vErrors.length;
}
}
if(data.occupancy !== undefined){
if(!(validate46(data.occupancy, {instancePath:instancePath+"/occupancy"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.performanceIndex !== undefined){
if(!(validate144(data.performanceIndex, {instancePath:instancePath+"/performanceIndex"}))){
vErrors = join(vErrors, validate144);
errors = vErrors.length;
}
}
if(data.id !== undefined){
if(!(validate57(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate57);
errors = vErrors.length;
}
}
if(data.fleetPercents !== undefined){
let data8 = data.fleetPercents;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
for(const key1 in data8){
if(!((((key1 === "auto") || (key1 === "truck")) || (key1 === "carpool")) || (key1 === "bus"))){
vErrors = note(vErrors,instancePath+"/fleetPercents","additionalProperties",{additionalProperty: key1},data8,schema54.properties.fleetPercents.properties);errors++;
}
}
if(data8.auto !== undefined){
if(!(validate59(data8.auto, {instancePath:instancePath+"/fleetPercents/auto"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data8.truck !== undefined){
if(!(validate59(data8.truck, {instancePath:instancePath+"/fleetPercents/truck"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data8.carpool !== undefined){
if(!(validate59(data8.carpool, {instancePath:instancePath+"/fleetPercents/carpool"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data8.bus !== undefined){
if(!(validate59(data8.bus, {instancePath:instancePath+"/fleetPercents/bus"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/fleetPercents","type",{type: "object"},data8);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate239.errors = vErrors;
return errors === 0;
}

const schema55 = {"type":"object","properties":{"freeFlowPercents":{"$ref":"#/definitions/ByDriver"},"sensitivities":{"$ref":"#/definitions/ByDriver"},"pittConstant":{"$ref":"#/definitions/Amount"},"accelerationLag":{"$ref":"#/definitions/Amount"},"decelerationLag":{"$ref":"#/definitions/Amount"},"laneChangeSeconds":{"$ref":"#/definitions/Positive"},"minEntryHeadway":{"$ref":"#/definitions/Amount"},"gapAcceptance":{"$ref":"#/definitions/OneToSix"},"yieldingPercent":{"$ref":"#/definitions/Percent"},"discretionaryMultiplier":{"$ref":"#/definitions/Amount"},"advantageThreshold":{"$ref":"#/definitions/Amount"},"hovUsePercent":{"$ref":"#/definitions/Percent"},"leaderDeceleration":{"$ref":"#/definitions/Deceleration"},"gravityTolerance":{"$ref":"#/definitions/Positive"},"friction":{"type":"object","properties":{"dryConcrete":{"$ref":"#/definitions/Positive"},"wetConcrete":{"$ref":"#/definitions/Positive"},"dryAsphalt":{"$ref":"#/definitions/Positive"},"wetAsphalt":{"$ref":"#/definitions/Positive"}},"additionalProperties":false}},"additionalProperties":false};

function validate261(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 6 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 6},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate261.errors = vErrors;
return errors === 0;
}


function validate253(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema55.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema55.properties);errors++;
}
}
if(data.freeFlowPercents !== undefined){
if(!(validate153(data.freeFlowPercents, {instancePath:instancePath+"/freeFlowPercents"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data.sensitivities !== undefined){
if(!(validate153(data.sensitivities, {instancePath:instancePath+"/sensitivities"}))){
vErrors = join(vErrors, validate153);
errors = vErrors.length;
}
}
if(data.pittConstant !== undefined){
if(!(validate36(data.pittConstant, {instancePath:instancePath+"/pittConstant"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.accelerationLag !== undefined){
if(!(validate36(data.accelerationLag, {instancePath:instancePath+"/accelerationLag"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.decelerationLag !== undefined){
if(!(validate36(data.decelerationLag, {instancePath:instancePath+"/decelerationLag"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.laneChangeSeconds !== undefined){
if(!(validate46(data.laneChangeSeconds, {instancePath:instancePath+"/laneChangeSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.minEntryHeadway !== undefined){
if(!(validate36(data.minEntryHeadway, {instancePath:instancePath+"/minEntryHeadway"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.gapAcceptance !== undefined){
if(!(validate261(data.gapAcceptance, {instancePath:instancePath+"/gapAcceptance"}))){
vErrors = join(vErrors, validate261);
errors = vErrors.length;
}
}
if(data.yieldingPercent !== undefined){
if(!(validate59(data.yieldingPercent, {instancePath:instancePath+"/yieldingPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data.discretionaryMultiplier !== undefined){
if(!(validate36(data.discretionaryMultiplier, {instancePath:instancePath+"/discretionaryMultiplier"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.advantageThreshold !== undefined){
if(!(validate36(data.advantageThreshold, {instancePath:instancePath+"/advantageThreshold"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.hovUsePercent !== undefined){
if(!(validate59(data.hovUsePercent, {instancePath:instancePath+"/hovUsePercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data.leaderDeceleration !== undefined){
if(!(validate181(data.leaderDeceleration, {instancePath:instancePath+"/leaderDeceleration"}))){
vErrors = join(vErrors, validate181);
errors = vErrors.length;
}
}
if(data.gravityTolerance !== undefined){
if(!(validate46(data.gravityTolerance, {instancePath:instancePath+"/gravityTolerance"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.friction !== undefined){
let data14 = data.friction;
if(data14 && typeof data14 == "object" && !Array.isArray(data14)){
for(const key1 in data14){
if(!((((key1 === "dryConcrete") || (key1 === "wetConcrete")) || (key1 === "dryAsphalt")) || (key1 === "wetAsphalt"))){
vErrors = note(vErrors,instancePath+"/friction","additionalProperties",{additionalProperty: key1},data14,schema55.properties.friction.properties);errors++;
}
}
if(data14.dryConcrete !== undefined){
if(!(validate46(data14.dryConcrete, {instancePath:instancePath+"/friction/dryConcrete"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data14.wetConcrete !== undefined){
if(!(validate46(data14.wetConcrete, {instancePath:instancePath+"/friction/wetConcrete"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data14.dryAsphalt !== undefined){
if(!(validate46(data14.dryAsphalt, {instancePath:instancePath+"/friction/dryAsphalt"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data14.wetAsphalt !== undefined){
if(!(validate46(data14.wetAsphalt, {instancePath:instancePath+"/friction/wetAsphalt"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/friction","type",{type: "object"},data14);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate253.errors = vErrors;
return errors === 0;
}

const schema57 = {"type":"object","properties":{"timing":{"type":"string","enum":["online","offline"]},"pollingRate":{"$ref":"#/definitions/Positive"},"vehicleLength":{"$ref":"#/definitions/VehicleLength"},"detectionSeconds":{"$ref":"#/definitions/Positive"},"measureSeconds":{"$ref":"#/definitions/Positive"},"pointProcessing":{"type":"boolean"},"estimateSections":{"type":"boolean"},"estimationGain":{"$ref":"#/definitions/Fraction"},"stations":{"type":"array","items":{"$ref":"#/definitions/Id"}},"algorithms":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"parameters":{"type":"array","items":{"type":"number"}},"kind":{"type":"string","enum":["california","payne8","doubleExponential"]}},"required":["kind"]}}},"additionalProperties":false,"required":["stations"]};

function validate296(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 1},data);errors++;
}
if(data < 0 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate296.errors = vErrors;
return errors === 0;
}


function validate291(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.stations === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "stations"},data);errors++;
}
for(const key0 in data){
if(!(func2.call(schema57.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema57.properties);errors++;
}
}
if(data.timing !== undefined){
let data0 = data.timing;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/timing","type",{type: "string"},data0);errors++;
}
if(!((data0 === "online") || (data0 === "offline"))){
vErrors = note(vErrors,instancePath+"/timing","enum",{allowedValues: schema57.properties.timing.enum},data0);errors++;
}
}
if(data.pollingRate !== undefined){
if(!(validate46(data.pollingRate, {instancePath:instancePath+"/pollingRate"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.vehicleLength !== undefined){
if(!(validate141(data.vehicleLength, {instancePath:instancePath+"/vehicleLength"}))){
vErrors = join(vErrors, validate141);
errors = vErrors.length;
}
}
if(data.detectionSeconds !== undefined){
if(!(validate46(data.detectionSeconds, {instancePath:instancePath+"/detectionSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.measureSeconds !== undefined){
if(!(validate46(data.measureSeconds, {instancePath:instancePath+"/measureSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.pointProcessing !== undefined){
let data5 = data.pointProcessing;
if(typeof data5 !== "boolean"){
vErrors = note(vErrors,instancePath+"/pointProcessing","type",{type: "boolean"},data5);errors++;
}
}
if(data.estimateSections !== undefined){
let data6 = data.estimateSections;
if(typeof data6 !== "boolean"){
vErrors = note(vErrors,instancePath+"/estimateSections","type",{type: "boolean"},data6);errors++;
}
}
if(data.estimationGain !== undefined){
if(!(validate296(data.estimationGain, {instancePath:instancePath+"/estimationGain"}))){
vErrors = join(vErrors, validate296);
errors = vErrors.length;
}
}
if(data.stations !== undefined){
let data8 = data.stations;
if(Array.isArray(data8)){
const len0 = data8.length;
for(let i0=0; i0<len0; i0++){
if(!(validate80(data8[i0], {instancePath:instancePath+"/stations/" + i0}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/stations","type",{type: "array"},data8);errors++;
}
}
if(data.algorithms !== undefined){
let data10 = data.algorithms;
if(Array.isArray(data10)){
const len1 = data10.length;
for(let i1=0; i1<len1; i1++){
let data11 = data10[i1];
if(data11 && typeof data11 == "object" && !Array.isArray(data11)){
if(data11.kind === undefined){
vErrors = note(vErrors,instancePath+"/algorithms/" + i1,"required",{missingProperty: "kind"},data11);errors++;
}
for(const key1 in data11){
if(!((key1 === "parameters") || (key1 === "kind"))){
vErrors = note(vErrors,instancePath+"/algorithms/" + i1,"additionalProperties",{additionalProperty: key1},data11,schema57.properties.algorithms.items.properties);errors++;
}
}
if(data11.parameters !== undefined){
let data12 = data11.parameters;
if(Array.isArray(data12)){
const len2 = data12.length;
for(let i2=0; i2<len2; i2++){
let data13 = data12[i2];
if(!((typeof data13 == "number") && (isFinite(data13)))){
vErrors = note(vErrors,instancePath+"/algorithms/" + i1+"/parameters/" + i2,"type",{type: "number"},data13);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/algorithms/" + i1+"/parameters","type",{type: "array"},data12);errors++;
}
}
if(data11.kind !== undefined){
let data14 = data11.kind;
if(typeof data14 !== "string"){
vErrors = note(vErrors,instancePath+"/algorithms/" + i1+"/kind","type",{type: "string"},data14);errors++;
}
if(!(((data14 === "california") || (data14 === "payne8")) || (data14 === "doubleExponential"))){
vErrors = note(vErrors,instancePath+"/algorithms/" + i1+"/kind","enum",{allowedValues: schema57.properties.algorithms.items.properties.kind.enum},data14);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/algorithms/" + i1,"type",{type: "object"},data11);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/algorithms","type",{type: "array"},data10);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate291.errors = vErrors;
return errors === 0;
}


function validate204(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((key0 === "links") || (key0 === "vehicleTypes")) || (key0 === "behaviour")) || (key0 === "detectors")) || (key0 === "incidents")) || (key0 === "surveillance"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema48.properties);errors++;
}
}
if(data.links !== undefined){
let data0 = data.links;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate205(data0[i0], {instancePath:instancePath+"/links/" + i0}))){
vErrors = join(vErrors, validate205);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/links","type",{type: "array"},data0);errors++;
}
}
if(data.vehicleTypes !== undefined){
let data2 = data.vehicleTypes;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate239(data2[i1], {instancePath:instancePath+"/vehicleTypes/" + i1}))){
vErrors = join(vErrors, validate239);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/vehicleTypes","type",{type: "array"},data2);errors++;
}
}
if(data.behaviour !== undefined){
if(!(validate253(data.behaviour, {instancePath:instancePath+"/behaviour"}))){
vErrors = join(vErrors, validate253);
errors = vErrors.length;
}
}
if(data.detectors !== undefined){
let data5 = data.detectors;
if(Array.isArray(data5)){
const len2 = data5.length;
for(let i2=0; i2<len2; i2++){
let data6 = data5[i2];
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const prop0 of schema48.properties.detectors.items.required){
if(data6[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/detectors/" + i2,"required",{missingProperty: prop0},data6);errors++;
}
}
for(const key1 in data6){
if(!((((((((key1 === "kind") || (key1 === "length")) || (key1 === "separation")) || (key1 === "station")) || (key1 === "upNode")) || (key1 === "downNode")) || (key1 === "lane")) || (key1 === "position"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i2,"additionalProperties",{additionalProperty: key1},data6,schema48.properties.detectors.items.properties);errors++;
}
}
if(data6.kind !== undefined){
let data7 = data6.kind;
if(typeof data7 !== "string"){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/kind","type",{type: "string"},data7);errors++;
}
if(!(((data7 === "radar") || (data7 === "loop")) || (data7 === "coupledLoops"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/kind","enum",{allowedValues: schema48.properties.detectors.items.properties.kind.enum},data7);errors++;
}
}
if(data6.length !== undefined){
if(!(validate36(data6.length, {instancePath:instancePath+"/detectors/" + i2+"/length"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data6.separation !== undefined){
if(!(validate36(data6.separation, {instancePath:instancePath+"/detectors/" + i2+"/separation"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data6.station !== undefined){
if(!(validate22(data6.station, {instancePath:instancePath+"/detectors/" + i2+"/station"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data6.upNode !== undefined){
if(!(validate52(data6.upNode, {instancePath:instancePath+"/detectors/" + i2+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data6.downNode !== undefined){
if(!(validate52(data6.downNode, {instancePath:instancePath+"/detectors/" + i2+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data6.lane !== undefined){
if(!(validate210(data6.lane, {instancePath:instancePath+"/detectors/" + i2+"/lane"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
if(data6.position !== undefined){
if(!(validate36(data6.position, {instancePath:instancePath+"/detectors/" + i2+"/position"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i2,"type",{type: "object"},data6);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors","type",{type: "array"},data5);errors++;
}
}
if(data.incidents !== undefined){
let data15 = data.incidents;
if(Array.isArray(data15)){
const len3 = data15.length;
for(let i3=0; i3<len3; i3++){
let data16 = data15[i3];
if(data16 && typeof data16 == "object" && !Array.isArray(data16)){
for(const prop1 of schema48.properties.incidents.items.required){
if(data16[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/incidents/" + i3,"required",{missingProperty: prop1},data16);errors++;
}
}
for(const key2 in data16){
if(!(func2.call(schema48.properties.incidents.items.properties, key2))){
vErrors = note(vErrors,instancePath+"/incidents/" + i3,"additionalProperties",{additionalProperty: key2},data16,schema48.properties.incidents.items.properties);errors++;
}
}
if(data16.blockedLanes !== undefined){
let data17 = data16.blockedLanes;
if(Array.isArray(data17)){
const len4 = data17.length;
for(let i4=0; i4<len4; i4++){
if(!(validate210(data17[i4], {instancePath:instancePath+"/incidents/" + i3+"/blockedLanes/" + i4}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/incidents/" + i3+"/blockedLanes","type",{type: "array"},data17);errors++;
}
}
if(data16.rubberneckLanes !== undefined){
let data19 = data16.rubberneckLanes;
if(Array.isArray(data19)){
const len5 = data19.length;
for(let i5=0; i5<len5; i5++){
if(!(validate210(data19[i5], {instancePath:instancePath+"/incidents/" + i3+"/rubberneckLanes/" + i5}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/incidents/" + i3+"/rubberneckLanes","type",{type: "array"},data19);errors++;
}
}
if(data16.rubberneckPercent !== undefined){
if(!(validate59(data16.rubberneckPercent, {instancePath:instancePath+"/incidents/" + i3+"/rubberneckPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data16.startSeconds !== undefined){
if(!(validate36(data16.startSeconds, {instancePath:instancePath+"/incidents/" + i3+"/startSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data16.signDistance !== undefined){
if(!(validate36(data16.signDistance, {instancePath:instancePath+"/incidents/" + i3+"/signDistance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data16.upNode !== undefined){
if(!(validate52(data16.upNode, {instancePath:instancePath+"/incidents/" + i3+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data16.downNode !== undefined){
if(!(validate52(data16.downNode, {instancePath:instancePath+"/incidents/" + i3+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data16.position !== undefined){
if(!(validate36(data16.position, {instancePath:instancePath+"/incidents/" + i3+"/position"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data16.length !== undefined){
if(!(validate46(data16.length, {instancePath:instancePath+"/incidents/" + i3+"/length"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data16.durationSeconds !== undefined){
if(!(validate46(data16.durationSeconds, {instancePath:instancePath+"/incidents/" + i3+"/durationSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/incidents/" + i3,"type",{type: "object"},data16);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/incidents","type",{type: "array"},data15);errors++;
}
}
if(data.surveillance !== undefined){
let data29 = data.surveillance;
if(Array.isArray(data29)){
const len6 = data29.length;
for(let i6=0; i6<len6; i6++){
if(!(validate291(data29[i6], {instancePath:instancePath+"/surveillance/" + i6}))){
vErrors = join(vErrors, validate291);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/surveillance","type",{type: "array"},data29);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate204.errors = vErrors;
return errors === 0;
}

const schema59 = {"type":"object","properties":{"stations":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"capacity":{"$ref":"#/definitions/PositiveCount"},"bay":{"type":"boolean"},"turnPocket":{"type":"boolean"},"dwellDistribution":{"$ref":"#/definitions/OneToSix"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"id":{"$ref":"#/definitions/Id"},"setback":{"$ref":"#/definitions/Amount"}},"required":["downNode","id","setback","upNode"]}},"routes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"stations":{"type":"array","items":{"$ref":"#/definitions/Id"}},"id":{"$ref":"#/definitions/Id"},"nodes":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}}},"required":["id","nodes"]}}},"additionalProperties":false};

function validate301(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "stations") || (key0 === "routes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema59.properties);errors++;
}
}
if(data.stations !== undefined){
let data0 = data.stations;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const prop0 of schema59.properties.stations.items.required){
if(data1[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/stations/" + i0,"required",{missingProperty: prop0},data1);errors++;
}
}
for(const key1 in data1){
if(!((((((((key1 === "capacity") || (key1 === "bay")) || (key1 === "turnPocket")) || (key1 === "dwellDistribution")) || (key1 === "upNode")) || (key1 === "downNode")) || (key1 === "id")) || (key1 === "setback"))){
vErrors = note(vErrors,instancePath+"/stations/" + i0,"additionalProperties",{additionalProperty: key1},data1,schema59.properties.stations.items.properties);errors++;
}
}
if(data1.capacity !== undefined){
if(!(validate31(data1.capacity, {instancePath:instancePath+"/stations/" + i0+"/capacity"}))){
vErrors = join(vErrors, validate31);
errors = vErrors.length;
}
}
if(data1.bay !== undefined){
let data3 = data1.bay;
if(typeof data3 !== "boolean"){
vErrors = note(vErrors,instancePath+"/stations/" + i0+"/bay","type",{type: "boolean"},data3);errors++;
}
}
if(data1.turnPocket !== undefined){
let data4 = data1.turnPocket;
if(typeof data4 !== "boolean"){
vErrors = note(vErrors,instancePath+"/stations/" + i0+"/turnPocket","type",{type: "boolean"},data4);errors++;
}
}
if(data1.dwellDistribution !== undefined){
if(!(validate261(data1.dwellDistribution, {instancePath:instancePath+"/stations/" + i0+"/dwellDistribution"}))){
vErrors = join(vErrors, validate261);
errors = vErrors.length;
}
}
if(data1.upNode !== undefined){
if(!(validate52(data1.upNode, {instancePath:instancePath+"/stations/" + i0+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data1.downNode !== undefined){
if(!(validate52(data1.downNode, {instancePath:instancePath+"/stations/" + i0+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data1.id !== undefined){
if(!(validate80(data1.id, {instancePath:instancePath+"/stations/" + i0+"/id"}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
if(data1.setback !== undefined){
if(!(validate36(data1.setback, {instancePath:instancePath+"/stations/" + i0+"/setback"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/stations/" + i0,"type",{type: "object"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/stations","type",{type: "array"},data0);errors++;
}
}
if(data.routes !== undefined){
let data10 = data.routes;
if(Array.isArray(data10)){
const len1 = data10.length;
for(let i1=0; i1<len1; i1++){
let data11 = data10[i1];
if(data11 && typeof data11 == "object" && !Array.isArray(data11)){
for(const prop1 of schema59.properties.routes.items.required){
if(data11[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/routes/" + i1,"required",{missingProperty: prop1},data11);errors++;
}
}
for(const key2 in data11){
if(!(((key2 === "stations") || (key2 === "id")) || (key2 === "nodes"))){
vErrors = note(vErrors,instancePath+"/routes/" + i1,"additionalProperties",{additionalProperty: key2},data11,schema59.properties.routes.items.properties);errors++;
}
}
if(data11.stations !== undefined){
let data12 = data11.stations;
if(Array.isArray(data12)){
const len2 = data12.length;
for(let i2=0; i2<len2; i2++){
if(!(validate80(data12[i2], {instancePath:instancePath+"/routes/" + i1+"/stations/" + i2}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/stations","type",{type: "array"},data12);errors++;
}
}
if(data11.id !== undefined){
if(!(validate80(data11.id, {instancePath:instancePath+"/routes/" + i1+"/id"}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
if(data11.nodes !== undefined){
let data15 = data11.nodes;
if(Array.isArray(data15)){
const len3 = data15.length;
for(let i3=0; i3<len3; i3++){
if(!(validate52(data15[i3], {instancePath:instancePath+"/routes/" + i1+"/nodes/" + i3}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/nodes","type",{type: "array"},data15);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/routes/" + i1,"type",{type: "object"},data11);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/routes","type",{type: "array"},data10);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate301.errors = vErrors;
return errors === 0;
}


function validate312(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(Array.isArray(data)){
if(data.length > 12){
vErrors = note(vErrors,instancePath,"maxItems",{limit: 12},data);errors++;
}
if(data.length < 12){
vErrors = note(vErrors,instancePath,"minItems",{limit: 12},data);errors++;
}
const len0 = data.length;
for(let i0=0; i0<len0; i0++){
let data0 = data[i0];
if(!((typeof data0 == "number") && (isFinite(data0)))){
vErrors = note(vErrors,instancePath+"/" + i0,"type",{type: "number"},data0);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "array"},data);errors++;
}
validate312.errors = vErrors;
return errors === 0;
}

const schema61 = {"type":"object","properties":{"quantity":{"type":"string","enum":["fuel","hc","co","nox"]},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"acceleration":{"type":"integer","minimum":-10,"maximum":10},"rates":{"$ref":"#/definitions/BySpeed"}},"required":["quantity","performanceIndex","acceleration","rates"],"additionalProperties":false};

function validate316(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema61.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "quantity") || (key0 === "performanceIndex")) || (key0 === "acceleration")) || (key0 === "rates"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema61.properties);errors++;
}
}
if(data.quantity !== undefined){
let data0 = data.quantity;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/quantity","type",{type: "string"},data0);errors++;
}
if(!((((data0 === "fuel") || (data0 === "hc")) || (data0 === "co")) || (data0 === "nox"))){
vErrors = note(vErrors,instancePath+"/quantity","enum",{allowedValues: schema61.properties.quantity.enum},data0);errors++;
}
}
if(data.performanceIndex !== undefined){
if(!(validate144(data.performanceIndex, {instancePath:instancePath+"/performanceIndex"}))){
vErrors = join(vErrors, validate144);
errors = vErrors.length;
}
}
if(data.acceleration !== undefined){
let data2 = data.acceleration;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
vErrors = note(vErrors,instancePath+"/acceleration","type",{type: "integer"},data2);errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 10 || isNaN(data2)){
vErrors = note(vErrors,instancePath+"/acceleration","maximum",{comparison: "<=", limit: 10},data2);errors++;
}
if(data2 < -10 || isNaN(data2)){
vErrors = note(vErrors,instancePath+"/acceleration","minimum",{comparison: ">=", limit: -10},data2);errors++;
}
}
}
if(data.rates !== undefined){
if(!(validate312(data.rates, {instancePath:instancePath+"/rates"}))){
vErrors = join(vErrors, validate312);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate316.errors = vErrors;
return errors === 0;
}

const schema62 = {"type":"object","properties":{"interchangeTrips":{"type":"array","items":{"$ref":"#/definitions/InterchangeTrips"}},"sources":{"type":"array","items":{"$ref":"#/definitions/SourceSink"}},"exitMultipliers":{"type":"array","items":{"$ref":"#/definitions/ExitMultiplier"}},"freewayTrips":{"type":"array","items":{"$ref":"#/definitions/FreewayTrips"}},"seconds":{"$ref":"#/definitions/PositiveCount"},"entries":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"vehiclesPerHour":{"$ref":"#/definitions/Flow"},"profile":{"type":"object","properties":{"kind":{"type":"string","enum":["counts","rates"]},"points":{"type":"array","items":{"$ref":"#/definitions/TimedValue"}}},"required":["kind","points"],"additionalProperties":false},"truckPercent":{"$ref":"#/definitions/Percent"},"carpoolPercent":{"$ref":"#/definitions/Percent"},"fleets":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"percent":{"$ref":"#/definitions/Percent"}},"required":["name","percent"],"additionalProperties":false}},"hovViolatorPercent":{"$ref":"#/definitions/Percent"},"lanePercents":{"type":"array","items":{"$ref":"#/definitions/Percent"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"streetOperations":{"type":"array","items":{"$ref":"#/definitions/StreetOperationInput"}},"turns":{"type":"array","items":{"$ref":"#/definitions/TurnSharesInput"}},"conditionalTurns":{"type":"array","items":{"$ref":"#/definitions/ConditionalTurnsInput"}},"turnMultipliers":{"type":"array","items":{"$ref":"#/definitions/TurnMultiplierInput"}},"parking":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"right":{"$ref":"#/definitions/ParkingZone"},"left":{"$ref":"#/definitions/ParkingZone"},"maneuversPerHour":{"$ref":"#/definitions/Flow"},"meanManeuverSeconds":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"controls":{"type":"array","items":{"$ref":"#/definitions/NodeControlInput"}},"exits":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"percent":{"$ref":"#/definitions/Percent"},"profile":{"type":"array","items":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"percent":{"$ref":"#/definitions/Percent"}},"required":["atSeconds","percent"],"additionalProperties":false},"minItems":1},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"hovLanes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"lanes":{"$ref":"#/definitions/PocketLaneCount"},"side":{"type":"string","enum":["left","right"]},"exclusive":{"type":"boolean"},"openTo":{"type":"string","enum":["busesAndCarpools","buses","carpools","all","none"]},"begin":{"$ref":"#/definitions/Amount"},"end":{"$ref":"#/definitions/Amount"},"signDistance":{"$ref":"#/definitions/Amount"},"usePercent":{"$ref":"#/definitions/Percent"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"meters":{"type":"array","items":{"$ref":"#/definitions/RampMeterInput"}},"busDwells":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"bypassPercent":{"$ref":"#/definitions/Percent"},"station":{"$ref":"#/definitions/Id"},"meanSeconds":{"$ref":"#/definitions/Positive"}},"required":["meanSeconds","station"]}},"busHeadways":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"offset":{"$ref":"#/definitions/Amount"},"route":{"$ref":"#/definitions/Id"},"seconds":{"$ref":"#/definitions/Positive"}},"required":["route","seconds"]}},"streetTrips":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"truckPercent":{"$ref":"#/definitions/Percent"},"carpoolPercent":{"$ref":"#/definitions/Percent"},"origin":{"$ref":"#/definitions/NodeNumber"},"destinations":{"type":"array","items":{"type":"object","properties":{"node":{"$ref":"#/definitions/NodeNumber"},"vehiclesPerHour":{"$ref":"#/definitions/Flow"}},"required":["node","vehiclesPerHour"],"additionalProperties":false}}},"required":["destinations","origin"]}}},"additionalProperties":false,"required":["seconds"]};
const schema63 = {"type":"object","properties":{"interchange":{"$ref":"#/definitions/Id"},"origin":{"$ref":"#/definitions/LinkRef"},"destinations":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"movement":{"$ref":"#/definitions/TurnName"},"percent":{"$ref":"#/definitions/Percent"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","movement","percent","upNode"]}}},"required":["interchange","origin","destinations"],"additionalProperties":false};

function validate337(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema63.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "interchange") || (key0 === "origin")) || (key0 === "destinations"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema63.properties);errors++;
}
}
if(data.interchange !== undefined){
if(!(validate80(data.interchange, {instancePath:instancePath+"/interchange"}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
if(data.origin !== undefined){
if(!(validate82(data.origin, {instancePath:instancePath+"/origin"}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
if(data.destinations !== undefined){
let data2 = data.destinations;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
for(const prop1 of schema63.properties.destinations.items.required){
if(data3[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/destinations/" + i0,"required",{missingProperty: prop1},data3);errors++;
}
}
for(const key1 in data3){
if(!((((key1 === "movement") || (key1 === "percent")) || (key1 === "upNode")) || (key1 === "downNode"))){
vErrors = note(vErrors,instancePath+"/destinations/" + i0,"additionalProperties",{additionalProperty: key1},data3,schema63.properties.destinations.items.properties);errors++;
}
}
if(data3.movement !== undefined){
if(!(validate103(data3.movement, {instancePath:instancePath+"/destinations/" + i0+"/movement"}))){
vErrors = join(vErrors, validate103);
errors = vErrors.length;
}
}
if(data3.percent !== undefined){
if(!(validate59(data3.percent, {instancePath:instancePath+"/destinations/" + i0+"/percent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data3.upNode !== undefined){
if(!(validate52(data3.upNode, {instancePath:instancePath+"/destinations/" + i0+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data3.downNode !== undefined){
if(!(validate52(data3.downNode, {instancePath:instancePath+"/destinations/" + i0+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/destinations/" + i0,"type",{type: "object"},data3);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/destinations","type",{type: "array"},data2);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate337.errors = vErrors;
return errors === 0;
}

const schema64 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"centroid":{"$ref":"#/definitions/NodeNumber"},"flow":{"type":"array","items":{"$ref":"#/definitions/TimedValue"},"minItems":1}},"required":["downNode","flow","upNode"],"additionalProperties":false};
const schema65 = {"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"value":{"type":"number"}},"required":["atSeconds","value"],"additionalProperties":false};

function validate349(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema65.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "atSeconds") || (key0 === "value"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema65.properties);errors++;
}
}
if(data.atSeconds !== undefined){
if(!(validate36(data.atSeconds, {instancePath:instancePath+"/atSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.value !== undefined){
let data1 = data.value;
if(!((typeof data1 == "number") && (isFinite(data1)))){
vErrors = note(vErrors,instancePath+"/value","type",{type: "number"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate349.errors = vErrors;
return errors === 0;
}


function validate345(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema64.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "centroid")) || (key0 === "flow"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema64.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.centroid !== undefined){
if(!(validate52(data.centroid, {instancePath:instancePath+"/centroid"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.flow !== undefined){
let data3 = data.flow;
if(Array.isArray(data3)){
if(data3.length < 1){
vErrors = note(vErrors,instancePath+"/flow","minItems",{limit: 1},data3);errors++;
}
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
if(!(validate349(data3[i0], {instancePath:instancePath+"/flow/" + i0}))){
vErrors = join(vErrors, validate349);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/flow","type",{type: "array"},data3);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate345.errors = vErrors;
return errors === 0;
}

const schema66 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"vehicleType":{"$ref":"#/definitions/VehicleTypeNumber"},"percent":{"$ref":"#/definitions/Amount"}},"required":["downNode","percent","upNode","vehicleType"],"additionalProperties":false};

function validate353(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema66.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "vehicleType")) || (key0 === "percent"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema66.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.vehicleType !== undefined){
if(!(validate57(data.vehicleType, {instancePath:instancePath+"/vehicleType"}))){
vErrors = join(vErrors, validate57);
errors = vErrors.length;
}
}
if(data.percent !== undefined){
if(!(validate36(data.percent, {instancePath:instancePath+"/percent"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate353.errors = vErrors;
return errors === 0;
}

const schema67 = {"type":"object","properties":{"origin":{"$ref":"#/definitions/NodeNumber"},"destination":{"$ref":"#/definitions/NodeNumber"},"percent":{"$ref":"#/definitions/Percent"}},"required":["origin","destination","percent"],"additionalProperties":false};

function validate359(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema67.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "origin") || (key0 === "destination")) || (key0 === "percent"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema67.properties);errors++;
}
}
if(data.origin !== undefined){
if(!(validate52(data.origin, {instancePath:instancePath+"/origin"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.destination !== undefined){
if(!(validate52(data.destination, {instancePath:instancePath+"/destination"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.percent !== undefined){
if(!(validate59(data.percent, {instancePath:instancePath+"/percent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate359.errors = vErrors;
return errors === 0;
}

const schema68 = {"type":"object","properties":{"dischargeDistribution":{"$ref":"#/definitions/DistributionNumber"},"rightTurnOnRed":{"type":"boolean"},"pedestrians":{"type":"string","enum":["none","light","moderate","heavy"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lanes":{"$ref":"#/definitions/StreetLanesInput"}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate374(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema68.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((((key0 === "dischargeDistribution") || (key0 === "rightTurnOnRed")) || (key0 === "pedestrians")) || (key0 === "upNode")) || (key0 === "downNode")) || (key0 === "lanes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema68.properties);errors++;
}
}
if(data.dischargeDistribution !== undefined){
if(!(validate124(data.dischargeDistribution, {instancePath:instancePath+"/dischargeDistribution"}))){
vErrors = join(vErrors, validate124);
errors = vErrors.length;
}
}
if(data.rightTurnOnRed !== undefined){
let data1 = data.rightTurnOnRed;
if(typeof data1 !== "boolean"){
vErrors = note(vErrors,instancePath+"/rightTurnOnRed","type",{type: "boolean"},data1);errors++;
}
}
if(data.pedestrians !== undefined){
let data2 = data.pedestrians;
if(typeof data2 !== "string"){
vErrors = note(vErrors,instancePath+"/pedestrians","type",{type: "string"},data2);errors++;
}
if(!((((data2 === "none") || (data2 === "light")) || (data2 === "moderate")) || (data2 === "heavy"))){
vErrors = note(vErrors,instancePath+"/pedestrians","enum",{allowedValues: schema68.properties.pedestrians.enum},data2);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.lanes !== undefined){
if(!(validate128(data.lanes, {instancePath:instancePath+"/lanes"}))){
vErrors = join(vErrors, validate128);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate374.errors = vErrors;
return errors === 0;
}

const schema69 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"shares":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"profile":{"type":"array","items":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"shares":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"required":["atSeconds","shares"],"additionalProperties":false},"minItems":1}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate380(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema69.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "shares")) || (key0 === "profile"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema69.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.shares !== undefined){
let data2 = data.shares;
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const key1 in data2){
if(!(func2.call(schema69.properties.shares.properties, key1))){
vErrors = note(vErrors,instancePath+"/shares","additionalProperties",{additionalProperty: key1},data2,schema69.properties.shares.properties);errors++;
}
}
if(data2.left !== undefined){
if(!(validate36(data2.left, {instancePath:instancePath+"/shares/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.through !== undefined){
if(!(validate36(data2.through, {instancePath:instancePath+"/shares/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.right !== undefined){
if(!(validate36(data2.right, {instancePath:instancePath+"/shares/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.diagonal !== undefined){
if(!(validate36(data2.diagonal, {instancePath:instancePath+"/shares/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.uTurn !== undefined){
if(!(validate36(data2.uTurn, {instancePath:instancePath+"/shares/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.hardLeft !== undefined){
if(!(validate36(data2.hardLeft, {instancePath:instancePath+"/shares/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.leftDiagonal !== undefined){
if(!(validate36(data2.leftDiagonal, {instancePath:instancePath+"/shares/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.rightDiagonal !== undefined){
if(!(validate36(data2.rightDiagonal, {instancePath:instancePath+"/shares/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.hardRight !== undefined){
if(!(validate36(data2.hardRight, {instancePath:instancePath+"/shares/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shares","type",{type: "object"},data2);errors++;
}
}
if(data.profile !== undefined){
let data12 = data.profile;
if(Array.isArray(data12)){
if(data12.length < 1){
vErrors = note(vErrors,instancePath+"/profile","minItems",{limit: 1},data12);errors++;
}
const len0 = data12.length;
for(let i0=0; i0<len0; i0++){
let data13 = data12[i0];
if(data13 && typeof data13 == "object" && !Array.isArray(data13)){
for(const prop1 of schema69.properties.profile.items.required){
if(data13[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/profile/" + i0,"required",{missingProperty: prop1},data13);errors++;
}
}
for(const key2 in data13){
if(!((key2 === "atSeconds") || (key2 === "shares"))){
vErrors = note(vErrors,instancePath+"/profile/" + i0,"additionalProperties",{additionalProperty: key2},data13,schema69.properties.profile.items.properties);errors++;
}
}
if(data13.atSeconds !== undefined){
if(!(validate36(data13.atSeconds, {instancePath:instancePath+"/profile/" + i0+"/atSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.shares !== undefined){
let data15 = data13.shares;
if(data15 && typeof data15 == "object" && !Array.isArray(data15)){
for(const key3 in data15){
if(!(func2.call(schema69.properties.profile.items.properties.shares.properties, key3))){
vErrors = note(vErrors,instancePath+"/profile/" + i0+"/shares","additionalProperties",{additionalProperty: key3},data15,schema69.properties.profile.items.properties.shares.properties);errors++;
}
}
if(data15.left !== undefined){
if(!(validate36(data15.left, {instancePath:instancePath+"/profile/" + i0+"/shares/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data15.through !== undefined){
if(!(validate36(data15.through, {instancePath:instancePath+"/profile/" + i0+"/shares/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data15.right !== undefined){
if(!(validate36(data15.right, {instancePath:instancePath+"/profile/" + i0+"/shares/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data15.diagonal !== undefined){
if(!(validate36(data15.diagonal, {instancePath:instancePath+"/profile/" + i0+"/shares/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data15.uTurn !== undefined){
if(!(validate36(data15.uTurn, {instancePath:instancePath+"/profile/" + i0+"/shares/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data15.hardLeft !== undefined){
if(!(validate36(data15.hardLeft, {instancePath:instancePath+"/profile/" + i0+"/shares/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data15.leftDiagonal !== undefined){
if(!(validate36(data15.leftDiagonal, {instancePath:instancePath+"/profile/" + i0+"/shares/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data15.rightDiagonal !== undefined){
if(!(validate36(data15.rightDiagonal, {instancePath:instancePath+"/profile/" + i0+"/shares/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data15.hardRight !== undefined){
if(!(validate36(data15.hardRight, {instancePath:instancePath+"/profile/" + i0+"/shares/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/profile/" + i0+"/shares","type",{type: "object"},data15);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/profile/" + i0,"type",{type: "object"},data13);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/profile","type",{type: "array"},data12);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate380.errors = vErrors;
return errors === 0;
}

const schema70 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"after":{"type":"object","properties":{"left":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"through":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"right":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"diagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"uTurn":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"hardLeft":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"leftDiagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"rightDiagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"hardRight":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false}},"required":["after","downNode","upNode"],"additionalProperties":false};

function validate403(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema70.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "upNode") || (key0 === "downNode")) || (key0 === "after"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema70.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.after !== undefined){
let data2 = data.after;
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const key1 in data2){
if(!(func2.call(schema70.properties.after.properties, key1))){
vErrors = note(vErrors,instancePath+"/after","additionalProperties",{additionalProperty: key1},data2,schema70.properties.after.properties);errors++;
}
}
if(data2.left !== undefined){
let data3 = data2.left;
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
for(const key2 in data3){
if(!(func2.call(schema70.properties.after.properties.left.properties, key2))){
vErrors = note(vErrors,instancePath+"/after/left","additionalProperties",{additionalProperty: key2},data3,schema70.properties.after.properties.left.properties);errors++;
}
}
if(data3.left !== undefined){
if(!(validate36(data3.left, {instancePath:instancePath+"/after/left/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.through !== undefined){
if(!(validate36(data3.through, {instancePath:instancePath+"/after/left/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.right !== undefined){
if(!(validate36(data3.right, {instancePath:instancePath+"/after/left/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.diagonal !== undefined){
if(!(validate36(data3.diagonal, {instancePath:instancePath+"/after/left/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.uTurn !== undefined){
if(!(validate36(data3.uTurn, {instancePath:instancePath+"/after/left/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.hardLeft !== undefined){
if(!(validate36(data3.hardLeft, {instancePath:instancePath+"/after/left/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.leftDiagonal !== undefined){
if(!(validate36(data3.leftDiagonal, {instancePath:instancePath+"/after/left/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.rightDiagonal !== undefined){
if(!(validate36(data3.rightDiagonal, {instancePath:instancePath+"/after/left/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.hardRight !== undefined){
if(!(validate36(data3.hardRight, {instancePath:instancePath+"/after/left/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/left","type",{type: "object"},data3);errors++;
}
}
if(data2.through !== undefined){
let data13 = data2.through;
if(data13 && typeof data13 == "object" && !Array.isArray(data13)){
for(const key3 in data13){
if(!(func2.call(schema70.properties.after.properties.through.properties, key3))){
vErrors = note(vErrors,instancePath+"/after/through","additionalProperties",{additionalProperty: key3},data13,schema70.properties.after.properties.through.properties);errors++;
}
}
if(data13.left !== undefined){
if(!(validate36(data13.left, {instancePath:instancePath+"/after/through/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.through !== undefined){
if(!(validate36(data13.through, {instancePath:instancePath+"/after/through/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.right !== undefined){
if(!(validate36(data13.right, {instancePath:instancePath+"/after/through/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.diagonal !== undefined){
if(!(validate36(data13.diagonal, {instancePath:instancePath+"/after/through/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.uTurn !== undefined){
if(!(validate36(data13.uTurn, {instancePath:instancePath+"/after/through/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.hardLeft !== undefined){
if(!(validate36(data13.hardLeft, {instancePath:instancePath+"/after/through/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.leftDiagonal !== undefined){
if(!(validate36(data13.leftDiagonal, {instancePath:instancePath+"/after/through/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.rightDiagonal !== undefined){
if(!(validate36(data13.rightDiagonal, {instancePath:instancePath+"/after/through/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data13.hardRight !== undefined){
if(!(validate36(data13.hardRight, {instancePath:instancePath+"/after/through/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/through","type",{type: "object"},data13);errors++;
}
}
if(data2.right !== undefined){
let data23 = data2.right;
if(data23 && typeof data23 == "object" && !Array.isArray(data23)){
for(const key4 in data23){
if(!(func2.call(schema70.properties.after.properties.right.properties, key4))){
vErrors = note(vErrors,instancePath+"/after/right","additionalProperties",{additionalProperty: key4},data23,schema70.properties.after.properties.right.properties);errors++;
}
}
if(data23.left !== undefined){
if(!(validate36(data23.left, {instancePath:instancePath+"/after/right/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data23.through !== undefined){
if(!(validate36(data23.through, {instancePath:instancePath+"/after/right/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data23.right !== undefined){
if(!(validate36(data23.right, {instancePath:instancePath+"/after/right/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data23.diagonal !== undefined){
if(!(validate36(data23.diagonal, {instancePath:instancePath+"/after/right/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data23.uTurn !== undefined){
if(!(validate36(data23.uTurn, {instancePath:instancePath+"/after/right/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data23.hardLeft !== undefined){
if(!(validate36(data23.hardLeft, {instancePath:instancePath+"/after/right/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data23.leftDiagonal !== undefined){
if(!(validate36(data23.leftDiagonal, {instancePath:instancePath+"/after/right/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data23.rightDiagonal !== undefined){
if(!(validate36(data23.rightDiagonal, {instancePath:instancePath+"/after/right/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data23.hardRight !== undefined){
if(!(validate36(data23.hardRight, {instancePath:instancePath+"/after/right/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/right","type",{type: "object"},data23);errors++;
}
}
if(data2.diagonal !== undefined){
let data33 = data2.diagonal;
if(data33 && typeof data33 == "object" && !Array.isArray(data33)){
for(const key5 in data33){
if(!(func2.call(schema70.properties.after.properties.diagonal.properties, key5))){
vErrors = note(vErrors,instancePath+"/after/diagonal","additionalProperties",{additionalProperty: key5},data33,schema70.properties.after.properties.diagonal.properties);errors++;
}
}
if(data33.left !== undefined){
if(!(validate36(data33.left, {instancePath:instancePath+"/after/diagonal/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data33.through !== undefined){
if(!(validate36(data33.through, {instancePath:instancePath+"/after/diagonal/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data33.right !== undefined){
if(!(validate36(data33.right, {instancePath:instancePath+"/after/diagonal/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data33.diagonal !== undefined){
if(!(validate36(data33.diagonal, {instancePath:instancePath+"/after/diagonal/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data33.uTurn !== undefined){
if(!(validate36(data33.uTurn, {instancePath:instancePath+"/after/diagonal/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data33.hardLeft !== undefined){
if(!(validate36(data33.hardLeft, {instancePath:instancePath+"/after/diagonal/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data33.leftDiagonal !== undefined){
if(!(validate36(data33.leftDiagonal, {instancePath:instancePath+"/after/diagonal/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data33.rightDiagonal !== undefined){
if(!(validate36(data33.rightDiagonal, {instancePath:instancePath+"/after/diagonal/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data33.hardRight !== undefined){
if(!(validate36(data33.hardRight, {instancePath:instancePath+"/after/diagonal/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/diagonal","type",{type: "object"},data33);errors++;
}
}
if(data2.uTurn !== undefined){
let data43 = data2.uTurn;
if(data43 && typeof data43 == "object" && !Array.isArray(data43)){
for(const key6 in data43){
if(!(func2.call(schema70.properties.after.properties.uTurn.properties, key6))){
vErrors = note(vErrors,instancePath+"/after/uTurn","additionalProperties",{additionalProperty: key6},data43,schema70.properties.after.properties.uTurn.properties);errors++;
}
}
if(data43.left !== undefined){
if(!(validate36(data43.left, {instancePath:instancePath+"/after/uTurn/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data43.through !== undefined){
if(!(validate36(data43.through, {instancePath:instancePath+"/after/uTurn/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data43.right !== undefined){
if(!(validate36(data43.right, {instancePath:instancePath+"/after/uTurn/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data43.diagonal !== undefined){
if(!(validate36(data43.diagonal, {instancePath:instancePath+"/after/uTurn/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data43.uTurn !== undefined){
if(!(validate36(data43.uTurn, {instancePath:instancePath+"/after/uTurn/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data43.hardLeft !== undefined){
if(!(validate36(data43.hardLeft, {instancePath:instancePath+"/after/uTurn/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data43.leftDiagonal !== undefined){
if(!(validate36(data43.leftDiagonal, {instancePath:instancePath+"/after/uTurn/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data43.rightDiagonal !== undefined){
if(!(validate36(data43.rightDiagonal, {instancePath:instancePath+"/after/uTurn/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data43.hardRight !== undefined){
if(!(validate36(data43.hardRight, {instancePath:instancePath+"/after/uTurn/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/uTurn","type",{type: "object"},data43);errors++;
}
}
if(data2.hardLeft !== undefined){
let data53 = data2.hardLeft;
if(data53 && typeof data53 == "object" && !Array.isArray(data53)){
for(const key7 in data53){
if(!(func2.call(schema70.properties.after.properties.hardLeft.properties, key7))){
vErrors = note(vErrors,instancePath+"/after/hardLeft","additionalProperties",{additionalProperty: key7},data53,schema70.properties.after.properties.hardLeft.properties);errors++;
}
}
if(data53.left !== undefined){
if(!(validate36(data53.left, {instancePath:instancePath+"/after/hardLeft/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.through !== undefined){
if(!(validate36(data53.through, {instancePath:instancePath+"/after/hardLeft/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.right !== undefined){
if(!(validate36(data53.right, {instancePath:instancePath+"/after/hardLeft/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.diagonal !== undefined){
if(!(validate36(data53.diagonal, {instancePath:instancePath+"/after/hardLeft/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.uTurn !== undefined){
if(!(validate36(data53.uTurn, {instancePath:instancePath+"/after/hardLeft/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.hardLeft !== undefined){
if(!(validate36(data53.hardLeft, {instancePath:instancePath+"/after/hardLeft/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.leftDiagonal !== undefined){
if(!(validate36(data53.leftDiagonal, {instancePath:instancePath+"/after/hardLeft/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.rightDiagonal !== undefined){
if(!(validate36(data53.rightDiagonal, {instancePath:instancePath+"/after/hardLeft/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.hardRight !== undefined){
if(!(validate36(data53.hardRight, {instancePath:instancePath+"/after/hardLeft/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/hardLeft","type",{type: "object"},data53);errors++;
}
}
if(data2.leftDiagonal !== undefined){
let data63 = data2.leftDiagonal;
if(data63 && typeof data63 == "object" && !Array.isArray(data63)){
for(const key8 in data63){
if(!(func2.call(schema70.properties.after.properties.leftDiagonal.properties, key8))){
vErrors = note(vErrors,instancePath+"/after/leftDiagonal","additionalProperties",{additionalProperty: key8},data63,schema70.properties.after.properties.leftDiagonal.properties);errors++;
}
}
if(data63.left !== undefined){
if(!(validate36(data63.left, {instancePath:instancePath+"/after/leftDiagonal/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data63.through !== undefined){
if(!(validate36(data63.through, {instancePath:instancePath+"/after/leftDiagonal/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data63.right !== undefined){
if(!(validate36(data63.right, {instancePath:instancePath+"/after/leftDiagonal/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data63.diagonal !== undefined){
if(!(validate36(data63.diagonal, {instancePath:instancePath+"/after/leftDiagonal/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data63.uTurn !== undefined){
if(!(validate36(data63.uTurn, {instancePath:instancePath+"/after/leftDiagonal/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data63.hardLeft !== undefined){
if(!(validate36(data63.hardLeft, {instancePath:instancePath+"/after/leftDiagonal/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data63.leftDiagonal !== undefined){
if(!(validate36(data63.leftDiagonal, {instancePath:instancePath+"/after/leftDiagonal/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data63.rightDiagonal !== undefined){
if(!(validate36(data63.rightDiagonal, {instancePath:instancePath+"/after/leftDiagonal/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data63.hardRight !== undefined){
if(!(validate36(data63.hardRight, {instancePath:instancePath+"/after/leftDiagonal/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/leftDiagonal","type",{type: "object"},data63);errors++;
}
}
if(data2.rightDiagonal !== undefined){
let data73 = data2.rightDiagonal;
if(data73 && typeof data73 == "object" && !Array.isArray(data73)){
for(const key9 in data73){
if(!(func2.call(schema70.properties.after.properties.rightDiagonal.properties, key9))){
vErrors = note(vErrors,instancePath+"/after/rightDiagonal","additionalProperties",{additionalProperty: key9},data73,schema70.properties.after.properties.rightDiagonal.properties);errors++;
}
}
if(data73.left !== undefined){
if(!(validate36(data73.left, {instancePath:instancePath+"/after/rightDiagonal/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data73.through !== undefined){
if(!(validate36(data73.through, {instancePath:instancePath+"/after/rightDiagonal/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data73.right !== undefined){
if(!(validate36(data73.right, {instancePath:instancePath+"/after/rightDiagonal/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data73.diagonal !== undefined){
if(!(validate36(data73.diagonal, {instancePath:instancePath+"/after/rightDiagonal/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data73.uTurn !== undefined){
if(!(validate36(data73.uTurn, {instancePath:instancePath+"/after/rightDiagonal/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data73.hardLeft !== undefined){
if(!(validate36(data73.hardLeft, {instancePath:instancePath+"/after/rightDiagonal/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data73.leftDiagonal !== undefined){
if(!(validate36(data73.leftDiagonal, {instancePath:instancePath+"/after/rightDiagonal/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data73.rightDiagonal !== undefined){
if(!(validate36(data73.rightDiagonal, {instancePath:instancePath+"/after/rightDiagonal/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data73.hardRight !== undefined){
if(!(validate36(data73.hardRight, {instancePath:instancePath+"/after/rightDiagonal/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/rightDiagonal","type",{type: "object"},data73);errors++;
}
}
if(data2.hardRight !== undefined){
let data83 = data2.hardRight;
if(data83 && typeof data83 == "object" && !Array.isArray(data83)){
for(const key10 in data83){
if(!(func2.call(schema70.properties.after.properties.hardRight.properties, key10))){
vErrors = note(vErrors,instancePath+"/after/hardRight","additionalProperties",{additionalProperty: key10},data83,schema70.properties.after.properties.hardRight.properties);errors++;
}
}
if(data83.left !== undefined){
if(!(validate36(data83.left, {instancePath:instancePath+"/after/hardRight/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data83.through !== undefined){
if(!(validate36(data83.through, {instancePath:instancePath+"/after/hardRight/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data83.right !== undefined){
if(!(validate36(data83.right, {instancePath:instancePath+"/after/hardRight/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data83.diagonal !== undefined){
if(!(validate36(data83.diagonal, {instancePath:instancePath+"/after/hardRight/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data83.uTurn !== undefined){
if(!(validate36(data83.uTurn, {instancePath:instancePath+"/after/hardRight/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data83.hardLeft !== undefined){
if(!(validate36(data83.hardLeft, {instancePath:instancePath+"/after/hardRight/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data83.leftDiagonal !== undefined){
if(!(validate36(data83.leftDiagonal, {instancePath:instancePath+"/after/hardRight/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data83.rightDiagonal !== undefined){
if(!(validate36(data83.rightDiagonal, {instancePath:instancePath+"/after/hardRight/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data83.hardRight !== undefined){
if(!(validate36(data83.hardRight, {instancePath:instancePath+"/after/hardRight/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after/hardRight","type",{type: "object"},data83);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/after","type",{type: "object"},data2);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate403.errors = vErrors;
return errors === 0;
}

const schema71 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"vehicleType":{"$ref":"#/definitions/VehicleTypeNumber"},"percents":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"required":["downNode","percents","upNode","vehicleType"],"additionalProperties":false};

function validate488(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema71.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "vehicleType")) || (key0 === "percents"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema71.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate52(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate52(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.vehicleType !== undefined){
if(!(validate57(data.vehicleType, {instancePath:instancePath+"/vehicleType"}))){
vErrors = join(vErrors, validate57);
errors = vErrors.length;
}
}
if(data.percents !== undefined){
let data3 = data.percents;
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
for(const key1 in data3){
if(!(func2.call(schema71.properties.percents.properties, key1))){
vErrors = note(vErrors,instancePath+"/percents","additionalProperties",{additionalProperty: key1},data3,schema71.properties.percents.properties);errors++;
}
}
if(data3.left !== undefined){
if(!(validate36(data3.left, {instancePath:instancePath+"/percents/left"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.through !== undefined){
if(!(validate36(data3.through, {instancePath:instancePath+"/percents/through"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.right !== undefined){
if(!(validate36(data3.right, {instancePath:instancePath+"/percents/right"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.diagonal !== undefined){
if(!(validate36(data3.diagonal, {instancePath:instancePath+"/percents/diagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.uTurn !== undefined){
if(!(validate36(data3.uTurn, {instancePath:instancePath+"/percents/uTurn"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.hardLeft !== undefined){
if(!(validate36(data3.hardLeft, {instancePath:instancePath+"/percents/hardLeft"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.leftDiagonal !== undefined){
if(!(validate36(data3.leftDiagonal, {instancePath:instancePath+"/percents/leftDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.rightDiagonal !== undefined){
if(!(validate36(data3.rightDiagonal, {instancePath:instancePath+"/percents/rightDiagonal"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.hardRight !== undefined){
if(!(validate36(data3.hardRight, {instancePath:instancePath+"/percents/hardRight"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/percents","type",{type: "object"},data3);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate488.errors = vErrors;
return errors === 0;
}

const schema72 = {"type":"object","properties":{"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Positive"}},"required":["setback","length"],"additionalProperties":false};

function validate502(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema72.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "setback") || (key0 === "length"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema72.properties);errors++;
}
}
if(data.setback !== undefined){
if(!(validate36(data.setback, {instancePath:instancePath+"/setback"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate46(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate502.errors = vErrors;
return errors === 0;
}

const schema73 = {"type":"object","required":["kind"],"properties":{"kind":{"enum":["signs","pretimed","actuated"]}},"allOf":[{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"signs"}}},"then":{"$ref":"#/definitions/SignControlInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"pretimed"}}},"then":{"$ref":"#/definitions/PretimedSignalInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"actuated"}}},"then":{"$ref":"#/definitions/ActuatedSignalInput"}}]};
const schema74 = {"type":"object","additionalProperties":false,"properties":{"approaches":{"type":"array","items":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"sign":{"$ref":"#/definitions/Sign"}},"required":["upNode","sign"],"additionalProperties":false}},"kind":{"type":"string","const":"signs"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["kind","node"]};
const schema75 = {"type":"string","enum":["none","yield","stop"]};

function validate514(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!(((data === "none") || (data === "yield")) || (data === "stop"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema75.enum},data);errors++;
}
validate514.errors = vErrors;
return errors === 0;
}


function validate512(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema74.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "approaches") || (key0 === "kind")) || (key0 === "node"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema74.properties);errors++;
}
}
if(data.approaches !== undefined){
let data0 = data.approaches;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const prop1 of schema74.properties.approaches.items.required){
if(data1[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/approaches/" + i0,"required",{missingProperty: prop1},data1);errors++;
}
}
for(const key1 in data1){
if(!((key1 === "upNode") || (key1 === "sign"))){
vErrors = note(vErrors,instancePath+"/approaches/" + i0,"additionalProperties",{additionalProperty: key1},data1,schema74.properties.approaches.items.properties);errors++;
}
}
if(data1.upNode !== undefined){
if(!(validate52(data1.upNode, {instancePath:instancePath+"/approaches/" + i0+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data1.sign !== undefined){
if(!(validate514(data1.sign, {instancePath:instancePath+"/approaches/" + i0+"/sign"}))){
vErrors = join(vErrors, validate514);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/approaches/" + i0,"type",{type: "object"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/approaches","type",{type: "array"},data0);errors++;
}
}
if(data.kind !== undefined){
let data4 = data.kind;
if(typeof data4 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data4);errors++;
}
if("signs" !== data4){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "signs"},data4);errors++;
}
}
if(data.node !== undefined){
if(!(validate52(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate512.errors = vErrors;
return errors === 0;
}

const schema76 = {"type":"object","additionalProperties":false,"properties":{"offset":{"$ref":"#/definitions/Amount"},"minMainGreen":{"$ref":"#/definitions/Amount"},"external":{"type":"boolean"},"kind":{"type":"string","const":"pretimed"},"node":{"$ref":"#/definitions/NodeNumber"},"approaches":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}},"intervals":{"type":"array","items":{"$ref":"#/definitions/SignalInterval"},"minItems":1}},"required":["approaches","intervals","kind","node"]};
const schema77 = {"type":"object","properties":{"seconds":{"$ref":"#/definitions/Positive"},"displays":{"type":"array","items":{"$ref":"#/definitions/Display"}}},"required":["seconds","displays"],"additionalProperties":false};
const schema78 = {"type":"string","enum":["amber","green","red","rightArrow","leftArrow","stop","diagonalArrow","throughArrow","leftAndRightArrows","throughAndRight"]};

function validate525(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!((((((((((data === "amber") || (data === "green")) || (data === "red")) || (data === "rightArrow")) || (data === "leftArrow")) || (data === "stop")) || (data === "diagonalArrow")) || (data === "throughArrow")) || (data === "leftAndRightArrows")) || (data === "throughAndRight"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema78.enum},data);errors++;
}
validate525.errors = vErrors;
return errors === 0;
}


function validate523(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema77.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "seconds") || (key0 === "displays"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema77.properties);errors++;
}
}
if(data.seconds !== undefined){
if(!(validate46(data.seconds, {instancePath:instancePath+"/seconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.displays !== undefined){
let data1 = data.displays;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate525(data1[i0], {instancePath:instancePath+"/displays/" + i0}))){
vErrors = join(vErrors, validate525);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/displays","type",{type: "array"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate523.errors = vErrors;
return errors === 0;
}


function validate518(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema76.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((((((key0 === "offset") || (key0 === "minMainGreen")) || (key0 === "external")) || (key0 === "kind")) || (key0 === "node")) || (key0 === "approaches")) || (key0 === "intervals"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema76.properties);errors++;
}
}
if(data.offset !== undefined){
if(!(validate36(data.offset, {instancePath:instancePath+"/offset"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.minMainGreen !== undefined){
if(!(validate36(data.minMainGreen, {instancePath:instancePath+"/minMainGreen"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.external !== undefined){
let data2 = data.external;
if(typeof data2 !== "boolean"){
vErrors = note(vErrors,instancePath+"/external","type",{type: "boolean"},data2);errors++;
}
}
if(data.kind !== undefined){
let data3 = data.kind;
if(typeof data3 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data3);errors++;
}
if("pretimed" !== data3){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "pretimed"},data3);errors++;
}
}
if(data.node !== undefined){
if(!(validate52(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.approaches !== undefined){
let data5 = data.approaches;
if(Array.isArray(data5)){
const len0 = data5.length;
for(let i0=0; i0<len0; i0++){
if(!(validate52(data5[i0], {instancePath:instancePath+"/approaches/" + i0}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/approaches","type",{type: "array"},data5);errors++;
}
}
if(data.intervals !== undefined){
let data7 = data.intervals;
if(Array.isArray(data7)){
if(data7.length < 1){
vErrors = note(vErrors,instancePath+"/intervals","minItems",{limit: 1},data7);errors++;
}
const len1 = data7.length;
for(let i1=0; i1<len1; i1++){
if(!(validate523(data7[i1], {instancePath:instancePath+"/intervals/" + i1}))){
vErrors = join(vErrors, validate523);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/intervals","type",{type: "array"},data7);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate518.errors = vErrors;
return errors === 0;
}

const schema79 = {"type":"object","properties":{"approaches":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}},"external":{"type":"boolean"},"kind":{"type":"string","const":"actuated"},"node":{"$ref":"#/definitions/NodeNumber"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseInput"}},"coordination":{"$ref":"#/definitions/CoordinationInput"},"transition":{"type":"object","properties":{"method":{"type":"string","enum":["shortWay","dwell","add","subtract","immediate"]},"maxAddPercent":{"$ref":"#/definitions/Percent"},"maxSubtractPercent":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"required":["kind","node","phases"],"additionalProperties":false};
const schema80 = {"type":"object","properties":{"passage":{"$ref":"#/definitions/Amount"},"yellow":{"$ref":"#/definitions/Amount"},"redClearance":{"$ref":"#/definitions/Amount"},"redRevert":{"$ref":"#/definitions/Amount"},"lock":{"type":"string","enum":["none","red","yellow"]},"recall":{"type":"string","enum":["none","min","max"]},"dualEntry":{"type":"boolean"},"lastCarPassage":{"type":"boolean"},"redRest":{"type":"boolean"},"lag":{"type":"boolean"},"lagPhaseHold":{"type":"boolean"},"simultaneousGapOut":{"type":"boolean"},"conditionalService":{"type":"boolean"},"minConditionalService":{"$ref":"#/definitions/Amount"},"overlaps":{"type":"array","items":{"type":"string","enum":["A","B","C","D"]}},"id":{"$ref":"#/definitions/PhaseNumber"},"serves":{"type":"array","items":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}}},"required":["upNode","movements"],"additionalProperties":false}},"minGreen":{"$ref":"#/definitions/Amount"},"maxGreen":{"$ref":"#/definitions/Positive"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"role":{"type":"string","enum":["extending","calling"]},"delaySeconds":{"$ref":"#/definitions/Amount"},"carryoverSeconds":{"$ref":"#/definitions/Amount"},"limitSeconds":{"$ref":"#/definitions/Amount"},"lanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1},"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"},"mode":{"type":"string","enum":["presence","passage"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"variableInitial":{"type":"object","additionalProperties":false,"properties":{"method":{"type":"string","enum":["extensible","added","computed"]},"secondsPerActuation":{"$ref":"#/definitions/Amount"},"actuations":{"$ref":"#/definitions/Count"},"maxInitial":{"$ref":"#/definitions/Amount"}},"required":["maxInitial"]},"gapReduction":{"type":"object","additionalProperties":false,"properties":{"method":{"type":"string","enum":["stepped","linear"]},"reduceBy":{"$ref":"#/definitions/Amount"},"maxGap":{"$ref":"#/definitions/Amount"},"minGap":{"$ref":"#/definitions/Amount"},"reductionSeconds":{"$ref":"#/definitions/Positive"}},"required":["maxGap","minGap","reductionSeconds"]},"pedestrians":{"type":"object","additionalProperties":false,"properties":{"perHour":{"$ref":"#/definitions/Flow"},"headway":{"$ref":"#/definitions/Amount"},"startSeconds":{"$ref":"#/definitions/Amount"},"continuous":{"type":"array","items":{"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Amount"},"endSeconds":{"$ref":"#/definitions/Amount"}},"required":["startSeconds","endSeconds"],"additionalProperties":false}},"recall":{"type":"boolean"},"restInWalk":{"type":"boolean"},"walk":{"$ref":"#/definitions/Amount"},"clearance":{"$ref":"#/definitions/Amount"}},"required":["clearance","walk"]}},"additionalProperties":false,"required":["id","maxGreen","minGreen","serves"]};

function validate538(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 8 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 8},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate538.errors = vErrors;
return errors === 0;
}


function validate532(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema80.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema80.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema80.properties);errors++;
}
}
if(data.passage !== undefined){
if(!(validate36(data.passage, {instancePath:instancePath+"/passage"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.yellow !== undefined){
if(!(validate36(data.yellow, {instancePath:instancePath+"/yellow"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.redClearance !== undefined){
if(!(validate36(data.redClearance, {instancePath:instancePath+"/redClearance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.redRevert !== undefined){
if(!(validate36(data.redRevert, {instancePath:instancePath+"/redRevert"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.lock !== undefined){
let data4 = data.lock;
if(typeof data4 !== "string"){
vErrors = note(vErrors,instancePath+"/lock","type",{type: "string"},data4);errors++;
}
if(!(((data4 === "none") || (data4 === "red")) || (data4 === "yellow"))){
vErrors = note(vErrors,instancePath+"/lock","enum",{allowedValues: schema80.properties.lock.enum},data4);errors++;
}
}
if(data.recall !== undefined){
let data5 = data.recall;
if(typeof data5 !== "string"){
vErrors = note(vErrors,instancePath+"/recall","type",{type: "string"},data5);errors++;
}
if(!(((data5 === "none") || (data5 === "min")) || (data5 === "max"))){
vErrors = note(vErrors,instancePath+"/recall","enum",{allowedValues: schema80.properties.recall.enum},data5);errors++;
}
}
if(data.dualEntry !== undefined){
let data6 = data.dualEntry;
if(typeof data6 !== "boolean"){
vErrors = note(vErrors,instancePath+"/dualEntry","type",{type: "boolean"},data6);errors++;
}
}
if(data.lastCarPassage !== undefined){
let data7 = data.lastCarPassage;
if(typeof data7 !== "boolean"){
vErrors = note(vErrors,instancePath+"/lastCarPassage","type",{type: "boolean"},data7);errors++;
}
}
if(data.redRest !== undefined){
let data8 = data.redRest;
if(typeof data8 !== "boolean"){
vErrors = note(vErrors,instancePath+"/redRest","type",{type: "boolean"},data8);errors++;
}
}
if(data.lag !== undefined){
let data9 = data.lag;
if(typeof data9 !== "boolean"){
vErrors = note(vErrors,instancePath+"/lag","type",{type: "boolean"},data9);errors++;
}
}
if(data.lagPhaseHold !== undefined){
let data10 = data.lagPhaseHold;
if(typeof data10 !== "boolean"){
vErrors = note(vErrors,instancePath+"/lagPhaseHold","type",{type: "boolean"},data10);errors++;
}
}
if(data.simultaneousGapOut !== undefined){
let data11 = data.simultaneousGapOut;
if(typeof data11 !== "boolean"){
vErrors = note(vErrors,instancePath+"/simultaneousGapOut","type",{type: "boolean"},data11);errors++;
}
}
if(data.conditionalService !== undefined){
let data12 = data.conditionalService;
if(typeof data12 !== "boolean"){
vErrors = note(vErrors,instancePath+"/conditionalService","type",{type: "boolean"},data12);errors++;
}
}
if(data.minConditionalService !== undefined){
if(!(validate36(data.minConditionalService, {instancePath:instancePath+"/minConditionalService"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.overlaps !== undefined){
let data14 = data.overlaps;
if(Array.isArray(data14)){
const len0 = data14.length;
for(let i0=0; i0<len0; i0++){
let data15 = data14[i0];
if(typeof data15 !== "string"){
vErrors = note(vErrors,instancePath+"/overlaps/" + i0,"type",{type: "string"},data15);errors++;
}
if(!((((data15 === "A") || (data15 === "B")) || (data15 === "C")) || (data15 === "D"))){
vErrors = note(vErrors,instancePath+"/overlaps/" + i0,"enum",{allowedValues: schema80.properties.overlaps.items.enum},data15);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/overlaps","type",{type: "array"},data14);errors++;
}
}
if(data.id !== undefined){
if(!(validate538(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate538);
errors = vErrors.length;
}
}
if(data.serves !== undefined){
let data17 = data.serves;
if(Array.isArray(data17)){
const len1 = data17.length;
for(let i1=0; i1<len1; i1++){
let data18 = data17[i1];
if(data18 && typeof data18 == "object" && !Array.isArray(data18)){
for(const prop1 of schema80.properties.serves.items.required){
if(data18[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/serves/" + i1,"required",{missingProperty: prop1},data18);errors++;
}
}
for(const key1 in data18){
if(!((key1 === "upNode") || (key1 === "movements"))){
vErrors = note(vErrors,instancePath+"/serves/" + i1,"additionalProperties",{additionalProperty: key1},data18,schema80.properties.serves.items.properties);errors++;
}
}
if(data18.upNode !== undefined){
if(!(validate52(data18.upNode, {instancePath:instancePath+"/serves/" + i1+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data18.movements !== undefined){
let data20 = data18.movements;
if(Array.isArray(data20)){
const len2 = data20.length;
for(let i2=0; i2<len2; i2++){
if(!(validate103(data20[i2], {instancePath:instancePath+"/serves/" + i1+"/movements/" + i2}))){
vErrors = join(vErrors, validate103);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/serves/" + i1+"/movements","type",{type: "array"},data20);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/serves/" + i1,"type",{type: "object"},data18);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/serves","type",{type: "array"},data17);errors++;
}
}
if(data.minGreen !== undefined){
if(!(validate36(data.minGreen, {instancePath:instancePath+"/minGreen"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.maxGreen !== undefined){
if(!(validate46(data.maxGreen, {instancePath:instancePath+"/maxGreen"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.detectors !== undefined){
let data24 = data.detectors;
if(Array.isArray(data24)){
const len3 = data24.length;
for(let i3=0; i3<len3; i3++){
let data25 = data24[i3];
if(data25 && typeof data25 == "object" && !Array.isArray(data25)){
for(const prop2 of schema80.properties.detectors.items.required){
if(data25[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/detectors/" + i3,"required",{missingProperty: prop2},data25);errors++;
}
}
for(const key2 in data25){
if(!(func2.call(schema80.properties.detectors.items.properties, key2))){
vErrors = note(vErrors,instancePath+"/detectors/" + i3,"additionalProperties",{additionalProperty: key2},data25,schema80.properties.detectors.items.properties);errors++;
}
}
if(data25.role !== undefined){
let data26 = data25.role;
if(typeof data26 !== "string"){
vErrors = note(vErrors,instancePath+"/detectors/" + i3+"/role","type",{type: "string"},data26);errors++;
}
if(!((data26 === "extending") || (data26 === "calling"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i3+"/role","enum",{allowedValues: schema80.properties.detectors.items.properties.role.enum},data26);errors++;
}
}
if(data25.delaySeconds !== undefined){
if(!(validate36(data25.delaySeconds, {instancePath:instancePath+"/detectors/" + i3+"/delaySeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data25.carryoverSeconds !== undefined){
if(!(validate36(data25.carryoverSeconds, {instancePath:instancePath+"/detectors/" + i3+"/carryoverSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data25.limitSeconds !== undefined){
if(!(validate36(data25.limitSeconds, {instancePath:instancePath+"/detectors/" + i3+"/limitSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data25.lanes !== undefined){
let data30 = data25.lanes;
if(Array.isArray(data30)){
if(data30.length < 1){
vErrors = note(vErrors,instancePath+"/detectors/" + i3+"/lanes","minItems",{limit: 1},data30);errors++;
}
const len4 = data30.length;
for(let i4=0; i4<len4; i4++){
if(!(validate72(data30[i4], {instancePath:instancePath+"/detectors/" + i3+"/lanes/" + i4}))){
vErrors = join(vErrors, validate72);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i3+"/lanes","type",{type: "array"},data30);errors++;
}
}
if(data25.setback !== undefined){
if(!(validate36(data25.setback, {instancePath:instancePath+"/detectors/" + i3+"/setback"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data25.length !== undefined){
if(!(validate36(data25.length, {instancePath:instancePath+"/detectors/" + i3+"/length"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data25.mode !== undefined){
let data34 = data25.mode;
if(typeof data34 !== "string"){
vErrors = note(vErrors,instancePath+"/detectors/" + i3+"/mode","type",{type: "string"},data34);errors++;
}
if(!((data34 === "presence") || (data34 === "passage"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i3+"/mode","enum",{allowedValues: schema80.properties.detectors.items.properties.mode.enum},data34);errors++;
}
}
if(data25.upNode !== undefined){
if(!(validate52(data25.upNode, {instancePath:instancePath+"/detectors/" + i3+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data25.downNode !== undefined){
if(!(validate52(data25.downNode, {instancePath:instancePath+"/detectors/" + i3+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i3,"type",{type: "object"},data25);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors","type",{type: "array"},data24);errors++;
}
}
if(data.variableInitial !== undefined){
let data37 = data.variableInitial;
if(data37 && typeof data37 == "object" && !Array.isArray(data37)){
if(data37.maxInitial === undefined){
vErrors = note(vErrors,instancePath+"/variableInitial","required",{missingProperty: "maxInitial"},data37);errors++;
}
for(const key3 in data37){
if(!((((key3 === "method") || (key3 === "secondsPerActuation")) || (key3 === "actuations")) || (key3 === "maxInitial"))){
vErrors = note(vErrors,instancePath+"/variableInitial","additionalProperties",{additionalProperty: key3},data37,schema80.properties.variableInitial.properties);errors++;
}
}
if(data37.method !== undefined){
let data38 = data37.method;
if(typeof data38 !== "string"){
vErrors = note(vErrors,instancePath+"/variableInitial/method","type",{type: "string"},data38);errors++;
}
if(!(((data38 === "extensible") || (data38 === "added")) || (data38 === "computed"))){
vErrors = note(vErrors,instancePath+"/variableInitial/method","enum",{allowedValues: schema80.properties.variableInitial.properties.method.enum},data38);errors++;
}
}
if(data37.secondsPerActuation !== undefined){
if(!(validate36(data37.secondsPerActuation, {instancePath:instancePath+"/variableInitial/secondsPerActuation"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data37.actuations !== undefined){
if(!(validate22(data37.actuations, {instancePath:instancePath+"/variableInitial/actuations"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data37.maxInitial !== undefined){
if(!(validate36(data37.maxInitial, {instancePath:instancePath+"/variableInitial/maxInitial"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/variableInitial","type",{type: "object"},data37);errors++;
}
}
if(data.gapReduction !== undefined){
let data42 = data.gapReduction;
if(data42 && typeof data42 == "object" && !Array.isArray(data42)){
for(const prop3 of schema80.properties.gapReduction.required){
if(data42[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/gapReduction","required",{missingProperty: prop3},data42);errors++;
}
}
for(const key4 in data42){
if(!(((((key4 === "method") || (key4 === "reduceBy")) || (key4 === "maxGap")) || (key4 === "minGap")) || (key4 === "reductionSeconds"))){
vErrors = note(vErrors,instancePath+"/gapReduction","additionalProperties",{additionalProperty: key4},data42,schema80.properties.gapReduction.properties);errors++;
}
}
if(data42.method !== undefined){
let data43 = data42.method;
if(typeof data43 !== "string"){
vErrors = note(vErrors,instancePath+"/gapReduction/method","type",{type: "string"},data43);errors++;
}
if(!((data43 === "stepped") || (data43 === "linear"))){
vErrors = note(vErrors,instancePath+"/gapReduction/method","enum",{allowedValues: schema80.properties.gapReduction.properties.method.enum},data43);errors++;
}
}
if(data42.reduceBy !== undefined){
if(!(validate36(data42.reduceBy, {instancePath:instancePath+"/gapReduction/reduceBy"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data42.maxGap !== undefined){
if(!(validate36(data42.maxGap, {instancePath:instancePath+"/gapReduction/maxGap"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data42.minGap !== undefined){
if(!(validate36(data42.minGap, {instancePath:instancePath+"/gapReduction/minGap"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data42.reductionSeconds !== undefined){
if(!(validate46(data42.reductionSeconds, {instancePath:instancePath+"/gapReduction/reductionSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/gapReduction","type",{type: "object"},data42);errors++;
}
}
if(data.pedestrians !== undefined){
let data48 = data.pedestrians;
if(data48 && typeof data48 == "object" && !Array.isArray(data48)){
for(const prop4 of schema80.properties.pedestrians.required){
if(data48[prop4] === undefined){
vErrors = note(vErrors,instancePath+"/pedestrians","required",{missingProperty: prop4},data48);errors++;
}
}
for(const key5 in data48){
if(!((((((((key5 === "perHour") || (key5 === "headway")) || (key5 === "startSeconds")) || (key5 === "continuous")) || (key5 === "recall")) || (key5 === "restInWalk")) || (key5 === "walk")) || (key5 === "clearance"))){
vErrors = note(vErrors,instancePath+"/pedestrians","additionalProperties",{additionalProperty: key5},data48,schema80.properties.pedestrians.properties);errors++;
}
}
if(data48.perHour !== undefined){
if(!(validate65(data48.perHour, {instancePath:instancePath+"/pedestrians/perHour"}))){
vErrors = join(vErrors, validate65);
errors = vErrors.length;
}
}
if(data48.headway !== undefined){
if(!(validate36(data48.headway, {instancePath:instancePath+"/pedestrians/headway"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data48.startSeconds !== undefined){
if(!(validate36(data48.startSeconds, {instancePath:instancePath+"/pedestrians/startSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data48.continuous !== undefined){
let data52 = data48.continuous;
if(Array.isArray(data52)){
const len5 = data52.length;
for(let i5=0; i5<len5; i5++){
let data53 = data52[i5];
if(data53 && typeof data53 == "object" && !Array.isArray(data53)){
for(const prop5 of schema80.properties.pedestrians.properties.continuous.items.required){
if(data53[prop5] === undefined){
vErrors = note(vErrors,instancePath+"/pedestrians/continuous/" + i5,"required",{missingProperty: prop5},data53);errors++;
}
}
for(const key6 in data53){
if(!((key6 === "startSeconds") || (key6 === "endSeconds"))){
vErrors = note(vErrors,instancePath+"/pedestrians/continuous/" + i5,"additionalProperties",{additionalProperty: key6},data53,schema80.properties.pedestrians.properties.continuous.items.properties);errors++;
}
}
if(data53.startSeconds !== undefined){
if(!(validate36(data53.startSeconds, {instancePath:instancePath+"/pedestrians/continuous/" + i5+"/startSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data53.endSeconds !== undefined){
if(!(validate36(data53.endSeconds, {instancePath:instancePath+"/pedestrians/continuous/" + i5+"/endSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/pedestrians/continuous/" + i5,"type",{type: "object"},data53);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/pedestrians/continuous","type",{type: "array"},data52);errors++;
}
}
if(data48.recall !== undefined){
let data56 = data48.recall;
if(typeof data56 !== "boolean"){
vErrors = note(vErrors,instancePath+"/pedestrians/recall","type",{type: "boolean"},data56);errors++;
}
}
if(data48.restInWalk !== undefined){
let data57 = data48.restInWalk;
if(typeof data57 !== "boolean"){
vErrors = note(vErrors,instancePath+"/pedestrians/restInWalk","type",{type: "boolean"},data57);errors++;
}
}
if(data48.walk !== undefined){
if(!(validate36(data48.walk, {instancePath:instancePath+"/pedestrians/walk"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data48.clearance !== undefined){
if(!(validate36(data48.clearance, {instancePath:instancePath+"/pedestrians/clearance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/pedestrians","type",{type: "object"},data48);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate532.errors = vErrors;
return errors === 0;
}

const schema82 = {"type":"object","properties":{"yieldPoint":{"$ref":"#/definitions/Amount"},"permissives":{"type":"array","items":{"type":"object","properties":{"begin":{"$ref":"#/definitions/Amount"},"end":{"$ref":"#/definitions/Amount"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}}},"required":["begin","end","phases"],"additionalProperties":false}},"inhibitMax":{"type":"boolean"},"cycle":{"$ref":"#/definitions/Positive"},"forceOffs":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"extension":{"$ref":"#/definitions/Amount"},"phase":{"$ref":"#/definitions/PhaseNumber"},"seconds":{"$ref":"#/definitions/Amount"}},"required":["phase","seconds"]}}},"required":["cycle","forceOffs"],"additionalProperties":false};

function validate567(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema82.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((((key0 === "yieldPoint") || (key0 === "permissives")) || (key0 === "inhibitMax")) || (key0 === "cycle")) || (key0 === "forceOffs"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema82.properties);errors++;
}
}
if(data.yieldPoint !== undefined){
if(!(validate36(data.yieldPoint, {instancePath:instancePath+"/yieldPoint"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.permissives !== undefined){
let data1 = data.permissives;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const prop1 of schema82.properties.permissives.items.required){
if(data2[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/permissives/" + i0,"required",{missingProperty: prop1},data2);errors++;
}
}
for(const key1 in data2){
if(!(((key1 === "begin") || (key1 === "end")) || (key1 === "phases"))){
vErrors = note(vErrors,instancePath+"/permissives/" + i0,"additionalProperties",{additionalProperty: key1},data2,schema82.properties.permissives.items.properties);errors++;
}
}
if(data2.begin !== undefined){
if(!(validate36(data2.begin, {instancePath:instancePath+"/permissives/" + i0+"/begin"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.end !== undefined){
if(!(validate36(data2.end, {instancePath:instancePath+"/permissives/" + i0+"/end"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data2.phases !== undefined){
let data5 = data2.phases;
if(Array.isArray(data5)){
const len1 = data5.length;
for(let i1=0; i1<len1; i1++){
if(!(validate538(data5[i1], {instancePath:instancePath+"/permissives/" + i0+"/phases/" + i1}))){
vErrors = join(vErrors, validate538);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/permissives/" + i0+"/phases","type",{type: "array"},data5);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/permissives/" + i0,"type",{type: "object"},data2);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/permissives","type",{type: "array"},data1);errors++;
}
}
if(data.inhibitMax !== undefined){
let data7 = data.inhibitMax;
if(typeof data7 !== "boolean"){
vErrors = note(vErrors,instancePath+"/inhibitMax","type",{type: "boolean"},data7);errors++;
}
}
if(data.cycle !== undefined){
if(!(validate46(data.cycle, {instancePath:instancePath+"/cycle"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.forceOffs !== undefined){
let data9 = data.forceOffs;
if(Array.isArray(data9)){
const len2 = data9.length;
for(let i2=0; i2<len2; i2++){
let data10 = data9[i2];
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
for(const prop2 of schema82.properties.forceOffs.items.required){
if(data10[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/forceOffs/" + i2,"required",{missingProperty: prop2},data10);errors++;
}
}
for(const key2 in data10){
if(!(((key2 === "extension") || (key2 === "phase")) || (key2 === "seconds"))){
vErrors = note(vErrors,instancePath+"/forceOffs/" + i2,"additionalProperties",{additionalProperty: key2},data10,schema82.properties.forceOffs.items.properties);errors++;
}
}
if(data10.extension !== undefined){
if(!(validate36(data10.extension, {instancePath:instancePath+"/forceOffs/" + i2+"/extension"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data10.phase !== undefined){
if(!(validate538(data10.phase, {instancePath:instancePath+"/forceOffs/" + i2+"/phase"}))){
vErrors = join(vErrors, validate538);
errors = vErrors.length;
}
}
if(data10.seconds !== undefined){
if(!(validate36(data10.seconds, {instancePath:instancePath+"/forceOffs/" + i2+"/seconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/forceOffs/" + i2,"type",{type: "object"},data10);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/forceOffs","type",{type: "array"},data9);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate567.errors = vErrors;
return errors === 0;
}


function validate529(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema79.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((((((key0 === "approaches") || (key0 === "external")) || (key0 === "kind")) || (key0 === "node")) || (key0 === "phases")) || (key0 === "coordination")) || (key0 === "transition"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema79.properties);errors++;
}
}
if(data.approaches !== undefined){
let data0 = data.approaches;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate52(data0[i0], {instancePath:instancePath+"/approaches/" + i0}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/approaches","type",{type: "array"},data0);errors++;
}
}
if(data.external !== undefined){
let data2 = data.external;
if(typeof data2 !== "boolean"){
vErrors = note(vErrors,instancePath+"/external","type",{type: "boolean"},data2);errors++;
}
}
if(data.kind !== undefined){
let data3 = data.kind;
if(typeof data3 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data3);errors++;
}
if("actuated" !== data3){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "actuated"},data3);errors++;
}
}
if(data.node !== undefined){
if(!(validate52(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.phases !== undefined){
let data5 = data.phases;
if(Array.isArray(data5)){
const len1 = data5.length;
for(let i1=0; i1<len1; i1++){
if(!(validate532(data5[i1], {instancePath:instancePath+"/phases/" + i1}))){
vErrors = join(vErrors, validate532);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/phases","type",{type: "array"},data5);errors++;
}
}
if(data.coordination !== undefined){
if(!(validate567(data.coordination, {instancePath:instancePath+"/coordination"}))){
vErrors = join(vErrors, validate567);
errors = vErrors.length;
}
}
if(data.transition !== undefined){
let data8 = data.transition;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
for(const key1 in data8){
if(!(((key1 === "method") || (key1 === "maxAddPercent")) || (key1 === "maxSubtractPercent"))){
vErrors = note(vErrors,instancePath+"/transition","additionalProperties",{additionalProperty: key1},data8,schema79.properties.transition.properties);errors++;
}
}
if(data8.method !== undefined){
let data9 = data8.method;
if(typeof data9 !== "string"){
vErrors = note(vErrors,instancePath+"/transition/method","type",{type: "string"},data9);errors++;
}
if(!(((((data9 === "shortWay") || (data9 === "dwell")) || (data9 === "add")) || (data9 === "subtract")) || (data9 === "immediate"))){
vErrors = note(vErrors,instancePath+"/transition/method","enum",{allowedValues: schema79.properties.transition.properties.method.enum},data9);errors++;
}
}
if(data8.maxAddPercent !== undefined){
if(!(validate59(data8.maxAddPercent, {instancePath:instancePath+"/transition/maxAddPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data8.maxSubtractPercent !== undefined){
if(!(validate59(data8.maxSubtractPercent, {instancePath:instancePath+"/transition/maxSubtractPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/transition","type",{type: "object"},data8);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate529.errors = vErrors;
return errors === 0;
}


function validate511(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
const _errs2 = errors;
let valid1 = true;
const _errs3 = errors;
if(errors === _errs3){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.kind === undefined) && (missing0 = "kind")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
else {
if(data.kind !== undefined){
if("signs" !== data.kind){
const err1 = {};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
else {
const err2 = {};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
var _valid0 = _errs3 === errors;
errors = _errs2;
if(vErrors !== null){
if(_errs2){
vErrors.length = _errs2;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs6 = errors;
if(!(validate512(data, {instancePath}))){
vErrors = join(vErrors, validate512);
errors = vErrors.length;
}
var _valid0 = _errs6 === errors;
valid1 = _valid0;
}
if(!valid1){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs8 = errors;
let valid3 = true;
const _errs9 = errors;
if(errors === _errs9){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((data.kind === undefined) && (missing1 = "kind")){
const err4 = {};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
else {
if(data.kind !== undefined){
if("pretimed" !== data.kind){
const err5 = {};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
}
else {
const err6 = {};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
var _valid1 = _errs9 === errors;
errors = _errs8;
if(vErrors !== null){
if(_errs8){
vErrors.length = _errs8;
}
else {
vErrors = null;
}
}
if(_valid1){
const _errs12 = errors;
if(!(validate518(data, {instancePath}))){
vErrors = join(vErrors, validate518);
errors = vErrors.length;
}
var _valid1 = _errs12 === errors;
valid3 = _valid1;
}
if(!valid3){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs14 = errors;
let valid5 = true;
const _errs15 = errors;
if(errors === _errs15){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if((data.kind === undefined) && (missing2 = "kind")){
const err8 = {};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
else {
if(data.kind !== undefined){
if("actuated" !== data.kind){
const err9 = {};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
else {
const err10 = {};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
var _valid2 = _errs15 === errors;
errors = _errs14;
if(vErrors !== null){
if(_errs14){
vErrors.length = _errs14;
}
else {
vErrors = null;
}
}
if(_valid2){
const _errs18 = errors;
if(!(validate529(data, {instancePath}))){
vErrors = join(vErrors, validate529);
errors = vErrors.length;
}
var _valid2 = _errs18 === errors;
valid5 = _valid2;
}
if(!valid5){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.kind === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "kind"},data);errors++;
}
if(data.kind !== undefined){
let data3 = data.kind;
if(!(((data3 === "signs") || (data3 === "pretimed")) || (data3 === "actuated"))){
vErrors = note(vErrors,instancePath+"/kind","enum",{allowedValues: schema73.properties.kind.enum},data3);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate511.errors = vErrors;
return errors === 0;
}

const schema83 = {"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Amount"},"updateSeconds":{"$ref":"#/definitions/Positive"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","lane","position","upNode"]}},"external":{"type":"boolean"},"node":{"$ref":"#/definitions/NodeNumber"},"strategy":{"$ref":"#/definitions/MeterStrategyInput"}},"required":["node","strategy"],"additionalProperties":false};
const schema84 = {"type":"object","required":["kind"],"properties":{"kind":{"enum":["external","clockTime","demandCapacity","speed","occupancy","alinea"]}},"allOf":[{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"external"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"external"}},"required":["kind"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"clockTime"}}},"then":{"type":"object","additionalProperties":false,"properties":{"vehiclesPerGreen":{"$ref":"#/definitions/PositiveCount"},"kind":{"type":"string","const":"clockTime"},"headway":{"$ref":"#/definitions/Positive"}},"required":["headway","kind"]}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"demandCapacity"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"demandCapacity"},"laneCapacity":{"$ref":"#/definitions/Positive"}},"required":["kind","laneCapacity"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"speed"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"speed"},"thresholds":{"type":"array","items":{"type":"object","properties":{"belowMph":{"$ref":"#/definitions/Amount"},"headway":{"$ref":"#/definitions/Positive"}},"required":["belowMph","headway"],"additionalProperties":false}}},"required":["kind","thresholds"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"occupancy"}}},"then":{"type":"object","additionalProperties":false,"properties":{"minRate":{"$ref":"#/definitions/Positive"},"kind":{"type":"string","const":"occupancy"},"thresholds":{"type":"array","items":{"type":"object","properties":{"belowPercent":{"$ref":"#/definitions/Percent"},"rate":{"$ref":"#/definitions/Positive"}},"required":["belowPercent","rate"],"additionalProperties":false}}},"required":["kind","thresholds"]}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"alinea"}}},"then":{"type":"object","additionalProperties":false,"properties":{"initialRate":{"$ref":"#/definitions/Positive"},"minRate":{"$ref":"#/definitions/Positive"},"gain":{"$ref":"#/definitions/Amount"},"targetOccupancyPercent":{"$ref":"#/definitions/Percent"},"kind":{"type":"string","const":"alinea"}},"required":["kind"]}}]};

function validate601(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
const _errs2 = errors;
let valid1 = true;
const _errs3 = errors;
if(errors === _errs3){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.kind === undefined) && (missing0 = "kind")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
else {
if(data.kind !== undefined){
if("external" !== data.kind){
const err1 = {};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
else {
const err2 = {};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
var _valid0 = _errs3 === errors;
errors = _errs2;
if(vErrors !== null){
if(_errs2){
vErrors.length = _errs2;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs6 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.kind === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "kind"},data);errors++;
}
for(const key0 in data){
if(!(key0 === "kind")){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema84.allOf[0].then.properties);errors++;
}
}
if(data.kind !== undefined){
let data1 = data.kind;
if(typeof data1 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data1);errors++;
}
if("external" !== data1){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "external"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
var _valid0 = _errs6 === errors;
valid1 = _valid0;
}
if(!valid1){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs12 = errors;
let valid4 = true;
const _errs13 = errors;
if(errors === _errs13){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((data.kind === undefined) && (missing1 = "kind")){
const err9 = {};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
else {
if(data.kind !== undefined){
if("clockTime" !== data.kind){
const err10 = {};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
}
else {
const err11 = {};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
var _valid1 = _errs13 === errors;
errors = _errs12;
if(vErrors !== null){
if(_errs12){
vErrors.length = _errs12;
}
else {
vErrors = null;
}
}
if(_valid1){
const _errs16 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema84.allOf[1].then.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key1 in data){
if(!(((key1 === "vehiclesPerGreen") || (key1 === "kind")) || (key1 === "headway"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key1},data,schema84.allOf[1].then.properties);errors++;
}
}
if(data.vehiclesPerGreen !== undefined){
if(!(validate31(data.vehiclesPerGreen, {instancePath:instancePath+"/vehiclesPerGreen"}))){
vErrors = join(vErrors, validate31);
errors = vErrors.length;
}
}
if(data.kind !== undefined){
let data4 = data.kind;
if(typeof data4 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data4);errors++;
}
if("clockTime" !== data4){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "clockTime"},data4);errors++;
}
}
if(data.headway !== undefined){
if(!(validate46(data.headway, {instancePath:instancePath+"/headway"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
var _valid1 = _errs16 === errors;
valid4 = _valid1;
}
if(!valid4){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs24 = errors;
let valid7 = true;
const _errs25 = errors;
if(errors === _errs25){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if((data.kind === undefined) && (missing2 = "kind")){
const err18 = {};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
else {
if(data.kind !== undefined){
if("demandCapacity" !== data.kind){
const err19 = {};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
}
else {
const err20 = {};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
var _valid2 = _errs25 === errors;
errors = _errs24;
if(vErrors !== null){
if(_errs24){
vErrors.length = _errs24;
}
else {
vErrors = null;
}
}
if(_valid2){
const _errs28 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop1 of schema84.allOf[2].then.required){
if(data[prop1] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop1},data);errors++;
}
}
for(const key2 in data){
if(!((key2 === "kind") || (key2 === "laneCapacity"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key2},data,schema84.allOf[2].then.properties);errors++;
}
}
if(data.kind !== undefined){
let data7 = data.kind;
if(typeof data7 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data7);errors++;
}
if("demandCapacity" !== data7){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "demandCapacity"},data7);errors++;
}
}
if(data.laneCapacity !== undefined){
if(!(validate46(data.laneCapacity, {instancePath:instancePath+"/laneCapacity"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
var _valid2 = _errs28 === errors;
valid7 = _valid2;
}
if(!valid7){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs35 = errors;
let valid10 = true;
const _errs36 = errors;
if(errors === _errs36){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing3;
if((data.kind === undefined) && (missing3 = "kind")){
const err27 = {};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
else {
if(data.kind !== undefined){
if("speed" !== data.kind){
const err28 = {};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
}
}
else {
const err29 = {};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
var _valid3 = _errs36 === errors;
errors = _errs35;
if(vErrors !== null){
if(_errs35){
vErrors.length = _errs35;
}
else {
vErrors = null;
}
}
if(_valid3){
const _errs39 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop2 of schema84.allOf[3].then.required){
if(data[prop2] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop2},data);errors++;
}
}
for(const key3 in data){
if(!((key3 === "kind") || (key3 === "thresholds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key3},data,schema84.allOf[3].then.properties);errors++;
}
}
if(data.kind !== undefined){
let data10 = data.kind;
if(typeof data10 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data10);errors++;
}
if("speed" !== data10){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "speed"},data10);errors++;
}
}
if(data.thresholds !== undefined){
let data11 = data.thresholds;
if(Array.isArray(data11)){
const len0 = data11.length;
for(let i0=0; i0<len0; i0++){
let data12 = data11[i0];
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
for(const prop3 of schema84.allOf[3].then.properties.thresholds.items.required){
if(data12[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/thresholds/" + i0,"required",{missingProperty: prop3},data12);errors++;
}
}
for(const key4 in data12){
if(!((key4 === "belowMph") || (key4 === "headway"))){
vErrors = note(vErrors,instancePath+"/thresholds/" + i0,"additionalProperties",{additionalProperty: key4},data12,schema84.allOf[3].then.properties.thresholds.items.properties);errors++;
}
}
if(data12.belowMph !== undefined){
if(!(validate36(data12.belowMph, {instancePath:instancePath+"/thresholds/" + i0+"/belowMph"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data12.headway !== undefined){
if(!(validate46(data12.headway, {instancePath:instancePath+"/thresholds/" + i0+"/headway"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/thresholds/" + i0,"type",{type: "object"},data12);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/thresholds","type",{type: "array"},data11);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
var _valid3 = _errs39 === errors;
valid10 = _valid3;
}
if(!valid10){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs52 = errors;
let valid16 = true;
const _errs53 = errors;
if(errors === _errs53){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing4;
if((data.kind === undefined) && (missing4 = "kind")){
const err40 = {};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
else {
if(data.kind !== undefined){
if("occupancy" !== data.kind){
const err41 = {};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
}
}
else {
const err42 = {};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
var _valid4 = _errs53 === errors;
errors = _errs52;
if(vErrors !== null){
if(_errs52){
vErrors.length = _errs52;
}
else {
vErrors = null;
}
}
if(_valid4){
const _errs56 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop4 of schema84.allOf[4].then.required){
if(data[prop4] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop4},data);errors++;
}
}
for(const key5 in data){
if(!(((key5 === "minRate") || (key5 === "kind")) || (key5 === "thresholds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key5},data,schema84.allOf[4].then.properties);errors++;
}
}
if(data.minRate !== undefined){
if(!(validate46(data.minRate, {instancePath:instancePath+"/minRate"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.kind !== undefined){
let data17 = data.kind;
if(typeof data17 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data17);errors++;
}
if("occupancy" !== data17){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "occupancy"},data17);errors++;
}
}
if(data.thresholds !== undefined){
let data18 = data.thresholds;
if(Array.isArray(data18)){
const len1 = data18.length;
for(let i1=0; i1<len1; i1++){
let data19 = data18[i1];
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
for(const prop5 of schema84.allOf[4].then.properties.thresholds.items.required){
if(data19[prop5] === undefined){
vErrors = note(vErrors,instancePath+"/thresholds/" + i1,"required",{missingProperty: prop5},data19);errors++;
}
}
for(const key6 in data19){
if(!((key6 === "belowPercent") || (key6 === "rate"))){
vErrors = note(vErrors,instancePath+"/thresholds/" + i1,"additionalProperties",{additionalProperty: key6},data19,schema84.allOf[4].then.properties.thresholds.items.properties);errors++;
}
}
if(data19.belowPercent !== undefined){
if(!(validate59(data19.belowPercent, {instancePath:instancePath+"/thresholds/" + i1+"/belowPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data19.rate !== undefined){
if(!(validate46(data19.rate, {instancePath:instancePath+"/thresholds/" + i1+"/rate"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/thresholds/" + i1,"type",{type: "object"},data19);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/thresholds","type",{type: "array"},data18);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
var _valid4 = _errs56 === errors;
valid16 = _valid4;
}
if(!valid16){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs70 = errors;
let valid22 = true;
const _errs71 = errors;
if(errors === _errs71){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing5;
if((data.kind === undefined) && (missing5 = "kind")){
const err53 = {};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
else {
if(data.kind !== undefined){
if("alinea" !== data.kind){
const err54 = {};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
}
}
}
else {
const err55 = {};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
var _valid5 = _errs71 === errors;
errors = _errs70;
if(vErrors !== null){
if(_errs70){
vErrors.length = _errs70;
}
else {
vErrors = null;
}
}
if(_valid5){
const _errs74 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.kind === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "kind"},data);errors++;
}
for(const key7 in data){
if(!(((((key7 === "initialRate") || (key7 === "minRate")) || (key7 === "gain")) || (key7 === "targetOccupancyPercent")) || (key7 === "kind"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key7},data,schema84.allOf[5].then.properties);errors++;
}
}
if(data.initialRate !== undefined){
if(!(validate46(data.initialRate, {instancePath:instancePath+"/initialRate"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.minRate !== undefined){
if(!(validate46(data.minRate, {instancePath:instancePath+"/minRate"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.gain !== undefined){
if(!(validate36(data.gain, {instancePath:instancePath+"/gain"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.targetOccupancyPercent !== undefined){
if(!(validate59(data.targetOccupancyPercent, {instancePath:instancePath+"/targetOccupancyPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data.kind !== undefined){
let data27 = data.kind;
if(typeof data27 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data27);errors++;
}
if("alinea" !== data27){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "alinea"},data27);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
var _valid5 = _errs74 === errors;
valid22 = _valid5;
}
if(!valid22){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.kind === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "kind"},data);errors++;
}
if(data.kind !== undefined){
let data28 = data.kind;
if(!((((((data28 === "external") || (data28 === "clockTime")) || (data28 === "demandCapacity")) || (data28 === "speed")) || (data28 === "occupancy")) || (data28 === "alinea"))){
vErrors = note(vErrors,instancePath+"/kind","enum",{allowedValues: schema84.properties.kind.enum},data28);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate601.errors = vErrors;
return errors === 0;
}


function validate593(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema83.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((((key0 === "startSeconds") || (key0 === "updateSeconds")) || (key0 === "detectors")) || (key0 === "external")) || (key0 === "node")) || (key0 === "strategy"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema83.properties);errors++;
}
}
if(data.startSeconds !== undefined){
if(!(validate36(data.startSeconds, {instancePath:instancePath+"/startSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data.updateSeconds !== undefined){
if(!(validate46(data.updateSeconds, {instancePath:instancePath+"/updateSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data.detectors !== undefined){
let data2 = data.detectors;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
for(const prop1 of schema83.properties.detectors.items.required){
if(data3[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/detectors/" + i0,"required",{missingProperty: prop1},data3);errors++;
}
}
for(const key1 in data3){
if(!((((key1 === "lane") || (key1 === "position")) || (key1 === "upNode")) || (key1 === "downNode"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i0,"additionalProperties",{additionalProperty: key1},data3,schema83.properties.detectors.items.properties);errors++;
}
}
if(data3.lane !== undefined){
if(!(validate210(data3.lane, {instancePath:instancePath+"/detectors/" + i0+"/lane"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
if(data3.position !== undefined){
if(!(validate36(data3.position, {instancePath:instancePath+"/detectors/" + i0+"/position"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data3.upNode !== undefined){
if(!(validate52(data3.upNode, {instancePath:instancePath+"/detectors/" + i0+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data3.downNode !== undefined){
if(!(validate52(data3.downNode, {instancePath:instancePath+"/detectors/" + i0+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i0,"type",{type: "object"},data3);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors","type",{type: "array"},data2);errors++;
}
}
if(data.external !== undefined){
let data8 = data.external;
if(typeof data8 !== "boolean"){
vErrors = note(vErrors,instancePath+"/external","type",{type: "boolean"},data8);errors++;
}
}
if(data.node !== undefined){
if(!(validate52(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data.strategy !== undefined){
if(!(validate601(data.strategy, {instancePath:instancePath+"/strategy"}))){
vErrors = join(vErrors, validate601);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate593.errors = vErrors;
return errors === 0;
}


function validate336(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.seconds === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "seconds"},data);errors++;
}
for(const key0 in data){
if(!(func2.call(schema62.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema62.properties);errors++;
}
}
if(data.interchangeTrips !== undefined){
let data0 = data.interchangeTrips;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate337(data0[i0], {instancePath:instancePath+"/interchangeTrips/" + i0}))){
vErrors = join(vErrors, validate337);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/interchangeTrips","type",{type: "array"},data0);errors++;
}
}
if(data.sources !== undefined){
let data2 = data.sources;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
if(!(validate345(data2[i1], {instancePath:instancePath+"/sources/" + i1}))){
vErrors = join(vErrors, validate345);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/sources","type",{type: "array"},data2);errors++;
}
}
if(data.exitMultipliers !== undefined){
let data4 = data.exitMultipliers;
if(Array.isArray(data4)){
const len2 = data4.length;
for(let i2=0; i2<len2; i2++){
if(!(validate353(data4[i2], {instancePath:instancePath+"/exitMultipliers/" + i2}))){
vErrors = join(vErrors, validate353);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exitMultipliers","type",{type: "array"},data4);errors++;
}
}
if(data.freewayTrips !== undefined){
let data6 = data.freewayTrips;
if(Array.isArray(data6)){
const len3 = data6.length;
for(let i3=0; i3<len3; i3++){
if(!(validate359(data6[i3], {instancePath:instancePath+"/freewayTrips/" + i3}))){
vErrors = join(vErrors, validate359);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/freewayTrips","type",{type: "array"},data6);errors++;
}
}
if(data.seconds !== undefined){
if(!(validate31(data.seconds, {instancePath:instancePath+"/seconds"}))){
vErrors = join(vErrors, validate31);
errors = vErrors.length;
}
}
if(data.entries !== undefined){
let data9 = data.entries;
if(Array.isArray(data9)){
const len4 = data9.length;
for(let i4=0; i4<len4; i4++){
let data10 = data9[i4];
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
for(const prop0 of schema62.properties.entries.items.required){
if(data10[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/entries/" + i4,"required",{missingProperty: prop0},data10);errors++;
}
}
for(const key1 in data10){
if(!(func2.call(schema62.properties.entries.items.properties, key1))){
vErrors = note(vErrors,instancePath+"/entries/" + i4,"additionalProperties",{additionalProperty: key1},data10,schema62.properties.entries.items.properties);errors++;
}
}
if(data10.vehiclesPerHour !== undefined){
if(!(validate65(data10.vehiclesPerHour, {instancePath:instancePath+"/entries/" + i4+"/vehiclesPerHour"}))){
vErrors = join(vErrors, validate65);
errors = vErrors.length;
}
}
if(data10.profile !== undefined){
let data12 = data10.profile;
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
for(const prop1 of schema62.properties.entries.items.properties.profile.required){
if(data12[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/profile","required",{missingProperty: prop1},data12);errors++;
}
}
for(const key2 in data12){
if(!((key2 === "kind") || (key2 === "points"))){
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/profile","additionalProperties",{additionalProperty: key2},data12,schema62.properties.entries.items.properties.profile.properties);errors++;
}
}
if(data12.kind !== undefined){
let data13 = data12.kind;
if(typeof data13 !== "string"){
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/profile/kind","type",{type: "string"},data13);errors++;
}
if(!((data13 === "counts") || (data13 === "rates"))){
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/profile/kind","enum",{allowedValues: schema62.properties.entries.items.properties.profile.properties.kind.enum},data13);errors++;
}
}
if(data12.points !== undefined){
let data14 = data12.points;
if(Array.isArray(data14)){
const len5 = data14.length;
for(let i5=0; i5<len5; i5++){
if(!(validate349(data14[i5], {instancePath:instancePath+"/entries/" + i4+"/profile/points/" + i5}))){
vErrors = join(vErrors, validate349);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/profile/points","type",{type: "array"},data14);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/profile","type",{type: "object"},data12);errors++;
}
}
if(data10.truckPercent !== undefined){
if(!(validate59(data10.truckPercent, {instancePath:instancePath+"/entries/" + i4+"/truckPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data10.carpoolPercent !== undefined){
if(!(validate59(data10.carpoolPercent, {instancePath:instancePath+"/entries/" + i4+"/carpoolPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data10.fleets !== undefined){
let data18 = data10.fleets;
if(Array.isArray(data18)){
const len6 = data18.length;
for(let i6=0; i6<len6; i6++){
let data19 = data18[i6];
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
for(const prop2 of schema62.properties.entries.items.properties.fleets.items.required){
if(data19[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/fleets/" + i6,"required",{missingProperty: prop2},data19);errors++;
}
}
for(const key3 in data19){
if(!((key3 === "name") || (key3 === "percent"))){
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/fleets/" + i6,"additionalProperties",{additionalProperty: key3},data19,schema62.properties.entries.items.properties.fleets.items.properties);errors++;
}
}
if(data19.name !== undefined){
let data20 = data19.name;
if(typeof data20 !== "string"){
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/fleets/" + i6+"/name","type",{type: "string"},data20);errors++;
}
}
if(data19.percent !== undefined){
if(!(validate59(data19.percent, {instancePath:instancePath+"/entries/" + i4+"/fleets/" + i6+"/percent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/fleets/" + i6,"type",{type: "object"},data19);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/fleets","type",{type: "array"},data18);errors++;
}
}
if(data10.hovViolatorPercent !== undefined){
if(!(validate59(data10.hovViolatorPercent, {instancePath:instancePath+"/entries/" + i4+"/hovViolatorPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data10.lanePercents !== undefined){
let data23 = data10.lanePercents;
if(Array.isArray(data23)){
const len7 = data23.length;
for(let i7=0; i7<len7; i7++){
if(!(validate59(data23[i7], {instancePath:instancePath+"/entries/" + i4+"/lanePercents/" + i7}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i4+"/lanePercents","type",{type: "array"},data23);errors++;
}
}
if(data10.upNode !== undefined){
if(!(validate52(data10.upNode, {instancePath:instancePath+"/entries/" + i4+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data10.downNode !== undefined){
if(!(validate52(data10.downNode, {instancePath:instancePath+"/entries/" + i4+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i4,"type",{type: "object"},data10);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries","type",{type: "array"},data9);errors++;
}
}
if(data.streetOperations !== undefined){
let data27 = data.streetOperations;
if(Array.isArray(data27)){
const len8 = data27.length;
for(let i8=0; i8<len8; i8++){
if(!(validate374(data27[i8], {instancePath:instancePath+"/streetOperations/" + i8}))){
vErrors = join(vErrors, validate374);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetOperations","type",{type: "array"},data27);errors++;
}
}
if(data.turns !== undefined){
let data29 = data.turns;
if(Array.isArray(data29)){
const len9 = data29.length;
for(let i9=0; i9<len9; i9++){
if(!(validate380(data29[i9], {instancePath:instancePath+"/turns/" + i9}))){
vErrors = join(vErrors, validate380);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/turns","type",{type: "array"},data29);errors++;
}
}
if(data.conditionalTurns !== undefined){
let data31 = data.conditionalTurns;
if(Array.isArray(data31)){
const len10 = data31.length;
for(let i10=0; i10<len10; i10++){
if(!(validate403(data31[i10], {instancePath:instancePath+"/conditionalTurns/" + i10}))){
vErrors = join(vErrors, validate403);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/conditionalTurns","type",{type: "array"},data31);errors++;
}
}
if(data.turnMultipliers !== undefined){
let data33 = data.turnMultipliers;
if(Array.isArray(data33)){
const len11 = data33.length;
for(let i11=0; i11<len11; i11++){
if(!(validate488(data33[i11], {instancePath:instancePath+"/turnMultipliers/" + i11}))){
vErrors = join(vErrors, validate488);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/turnMultipliers","type",{type: "array"},data33);errors++;
}
}
if(data.parking !== undefined){
let data35 = data.parking;
if(Array.isArray(data35)){
const len12 = data35.length;
for(let i12=0; i12<len12; i12++){
let data36 = data35[i12];
if(data36 && typeof data36 == "object" && !Array.isArray(data36)){
for(const prop3 of schema62.properties.parking.items.required){
if(data36[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/parking/" + i12,"required",{missingProperty: prop3},data36);errors++;
}
}
for(const key4 in data36){
if(!((((((key4 === "right") || (key4 === "left")) || (key4 === "maneuversPerHour")) || (key4 === "meanManeuverSeconds")) || (key4 === "upNode")) || (key4 === "downNode"))){
vErrors = note(vErrors,instancePath+"/parking/" + i12,"additionalProperties",{additionalProperty: key4},data36,schema62.properties.parking.items.properties);errors++;
}
}
if(data36.right !== undefined){
if(!(validate502(data36.right, {instancePath:instancePath+"/parking/" + i12+"/right"}))){
vErrors = join(vErrors, validate502);
errors = vErrors.length;
}
}
if(data36.left !== undefined){
if(!(validate502(data36.left, {instancePath:instancePath+"/parking/" + i12+"/left"}))){
vErrors = join(vErrors, validate502);
errors = vErrors.length;
}
}
if(data36.maneuversPerHour !== undefined){
if(!(validate65(data36.maneuversPerHour, {instancePath:instancePath+"/parking/" + i12+"/maneuversPerHour"}))){
vErrors = join(vErrors, validate65);
errors = vErrors.length;
}
}
if(data36.meanManeuverSeconds !== undefined){
if(!(validate36(data36.meanManeuverSeconds, {instancePath:instancePath+"/parking/" + i12+"/meanManeuverSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data36.upNode !== undefined){
if(!(validate52(data36.upNode, {instancePath:instancePath+"/parking/" + i12+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data36.downNode !== undefined){
if(!(validate52(data36.downNode, {instancePath:instancePath+"/parking/" + i12+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/parking/" + i12,"type",{type: "object"},data36);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/parking","type",{type: "array"},data35);errors++;
}
}
if(data.controls !== undefined){
let data43 = data.controls;
if(Array.isArray(data43)){
const len13 = data43.length;
for(let i13=0; i13<len13; i13++){
if(!(validate511(data43[i13], {instancePath:instancePath+"/controls/" + i13}))){
vErrors = join(vErrors, validate511);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/controls","type",{type: "array"},data43);errors++;
}
}
if(data.exits !== undefined){
let data45 = data.exits;
if(Array.isArray(data45)){
const len14 = data45.length;
for(let i14=0; i14<len14; i14++){
let data46 = data45[i14];
if(data46 && typeof data46 == "object" && !Array.isArray(data46)){
for(const prop4 of schema62.properties.exits.items.required){
if(data46[prop4] === undefined){
vErrors = note(vErrors,instancePath+"/exits/" + i14,"required",{missingProperty: prop4},data46);errors++;
}
}
for(const key5 in data46){
if(!((((key5 === "percent") || (key5 === "profile")) || (key5 === "upNode")) || (key5 === "downNode"))){
vErrors = note(vErrors,instancePath+"/exits/" + i14,"additionalProperties",{additionalProperty: key5},data46,schema62.properties.exits.items.properties);errors++;
}
}
if(data46.percent !== undefined){
if(!(validate59(data46.percent, {instancePath:instancePath+"/exits/" + i14+"/percent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data46.profile !== undefined){
let data48 = data46.profile;
if(Array.isArray(data48)){
if(data48.length < 1){
vErrors = note(vErrors,instancePath+"/exits/" + i14+"/profile","minItems",{limit: 1},data48);errors++;
}
const len15 = data48.length;
for(let i15=0; i15<len15; i15++){
let data49 = data48[i15];
if(data49 && typeof data49 == "object" && !Array.isArray(data49)){
for(const prop5 of schema62.properties.exits.items.properties.profile.items.required){
if(data49[prop5] === undefined){
vErrors = note(vErrors,instancePath+"/exits/" + i14+"/profile/" + i15,"required",{missingProperty: prop5},data49);errors++;
}
}
for(const key6 in data49){
if(!((key6 === "atSeconds") || (key6 === "percent"))){
vErrors = note(vErrors,instancePath+"/exits/" + i14+"/profile/" + i15,"additionalProperties",{additionalProperty: key6},data49,schema62.properties.exits.items.properties.profile.items.properties);errors++;
}
}
if(data49.atSeconds !== undefined){
if(!(validate36(data49.atSeconds, {instancePath:instancePath+"/exits/" + i14+"/profile/" + i15+"/atSeconds"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data49.percent !== undefined){
if(!(validate59(data49.percent, {instancePath:instancePath+"/exits/" + i14+"/profile/" + i15+"/percent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exits/" + i14+"/profile/" + i15,"type",{type: "object"},data49);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exits/" + i14+"/profile","type",{type: "array"},data48);errors++;
}
}
if(data46.upNode !== undefined){
if(!(validate52(data46.upNode, {instancePath:instancePath+"/exits/" + i14+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data46.downNode !== undefined){
if(!(validate52(data46.downNode, {instancePath:instancePath+"/exits/" + i14+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exits/" + i14,"type",{type: "object"},data46);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exits","type",{type: "array"},data45);errors++;
}
}
if(data.hovLanes !== undefined){
let data54 = data.hovLanes;
if(Array.isArray(data54)){
const len16 = data54.length;
for(let i16=0; i16<len16; i16++){
let data55 = data54[i16];
if(data55 && typeof data55 == "object" && !Array.isArray(data55)){
for(const prop6 of schema62.properties.hovLanes.items.required){
if(data55[prop6] === undefined){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i16,"required",{missingProperty: prop6},data55);errors++;
}
}
for(const key7 in data55){
if(!(func2.call(schema62.properties.hovLanes.items.properties, key7))){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i16,"additionalProperties",{additionalProperty: key7},data55,schema62.properties.hovLanes.items.properties);errors++;
}
}
if(data55.lanes !== undefined){
if(!(validate100(data55.lanes, {instancePath:instancePath+"/hovLanes/" + i16+"/lanes"}))){
vErrors = join(vErrors, validate100);
errors = vErrors.length;
}
}
if(data55.side !== undefined){
let data57 = data55.side;
if(typeof data57 !== "string"){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i16+"/side","type",{type: "string"},data57);errors++;
}
if(!((data57 === "left") || (data57 === "right"))){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i16+"/side","enum",{allowedValues: schema62.properties.hovLanes.items.properties.side.enum},data57);errors++;
}
}
if(data55.exclusive !== undefined){
let data58 = data55.exclusive;
if(typeof data58 !== "boolean"){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i16+"/exclusive","type",{type: "boolean"},data58);errors++;
}
}
if(data55.openTo !== undefined){
let data59 = data55.openTo;
if(typeof data59 !== "string"){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i16+"/openTo","type",{type: "string"},data59);errors++;
}
if(!(((((data59 === "busesAndCarpools") || (data59 === "buses")) || (data59 === "carpools")) || (data59 === "all")) || (data59 === "none"))){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i16+"/openTo","enum",{allowedValues: schema62.properties.hovLanes.items.properties.openTo.enum},data59);errors++;
}
}
if(data55.begin !== undefined){
if(!(validate36(data55.begin, {instancePath:instancePath+"/hovLanes/" + i16+"/begin"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data55.end !== undefined){
if(!(validate36(data55.end, {instancePath:instancePath+"/hovLanes/" + i16+"/end"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data55.signDistance !== undefined){
if(!(validate36(data55.signDistance, {instancePath:instancePath+"/hovLanes/" + i16+"/signDistance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data55.usePercent !== undefined){
if(!(validate59(data55.usePercent, {instancePath:instancePath+"/hovLanes/" + i16+"/usePercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data55.upNode !== undefined){
if(!(validate52(data55.upNode, {instancePath:instancePath+"/hovLanes/" + i16+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data55.downNode !== undefined){
if(!(validate52(data55.downNode, {instancePath:instancePath+"/hovLanes/" + i16+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/hovLanes/" + i16,"type",{type: "object"},data55);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/hovLanes","type",{type: "array"},data54);errors++;
}
}
if(data.meters !== undefined){
let data66 = data.meters;
if(Array.isArray(data66)){
const len17 = data66.length;
for(let i17=0; i17<len17; i17++){
if(!(validate593(data66[i17], {instancePath:instancePath+"/meters/" + i17}))){
vErrors = join(vErrors, validate593);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/meters","type",{type: "array"},data66);errors++;
}
}
if(data.busDwells !== undefined){
let data68 = data.busDwells;
if(Array.isArray(data68)){
const len18 = data68.length;
for(let i18=0; i18<len18; i18++){
let data69 = data68[i18];
if(data69 && typeof data69 == "object" && !Array.isArray(data69)){
for(const prop7 of schema62.properties.busDwells.items.required){
if(data69[prop7] === undefined){
vErrors = note(vErrors,instancePath+"/busDwells/" + i18,"required",{missingProperty: prop7},data69);errors++;
}
}
for(const key8 in data69){
if(!(((key8 === "bypassPercent") || (key8 === "station")) || (key8 === "meanSeconds"))){
vErrors = note(vErrors,instancePath+"/busDwells/" + i18,"additionalProperties",{additionalProperty: key8},data69,schema62.properties.busDwells.items.properties);errors++;
}
}
if(data69.bypassPercent !== undefined){
if(!(validate59(data69.bypassPercent, {instancePath:instancePath+"/busDwells/" + i18+"/bypassPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data69.station !== undefined){
if(!(validate80(data69.station, {instancePath:instancePath+"/busDwells/" + i18+"/station"}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
if(data69.meanSeconds !== undefined){
if(!(validate46(data69.meanSeconds, {instancePath:instancePath+"/busDwells/" + i18+"/meanSeconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/busDwells/" + i18,"type",{type: "object"},data69);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/busDwells","type",{type: "array"},data68);errors++;
}
}
if(data.busHeadways !== undefined){
let data73 = data.busHeadways;
if(Array.isArray(data73)){
const len19 = data73.length;
for(let i19=0; i19<len19; i19++){
let data74 = data73[i19];
if(data74 && typeof data74 == "object" && !Array.isArray(data74)){
for(const prop8 of schema62.properties.busHeadways.items.required){
if(data74[prop8] === undefined){
vErrors = note(vErrors,instancePath+"/busHeadways/" + i19,"required",{missingProperty: prop8},data74);errors++;
}
}
for(const key9 in data74){
if(!(((key9 === "offset") || (key9 === "route")) || (key9 === "seconds"))){
vErrors = note(vErrors,instancePath+"/busHeadways/" + i19,"additionalProperties",{additionalProperty: key9},data74,schema62.properties.busHeadways.items.properties);errors++;
}
}
if(data74.offset !== undefined){
if(!(validate36(data74.offset, {instancePath:instancePath+"/busHeadways/" + i19+"/offset"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data74.route !== undefined){
if(!(validate80(data74.route, {instancePath:instancePath+"/busHeadways/" + i19+"/route"}))){
vErrors = join(vErrors, validate80);
errors = vErrors.length;
}
}
if(data74.seconds !== undefined){
if(!(validate46(data74.seconds, {instancePath:instancePath+"/busHeadways/" + i19+"/seconds"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/busHeadways/" + i19,"type",{type: "object"},data74);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/busHeadways","type",{type: "array"},data73);errors++;
}
}
if(data.streetTrips !== undefined){
let data78 = data.streetTrips;
if(Array.isArray(data78)){
const len20 = data78.length;
for(let i20=0; i20<len20; i20++){
let data79 = data78[i20];
if(data79 && typeof data79 == "object" && !Array.isArray(data79)){
for(const prop9 of schema62.properties.streetTrips.items.required){
if(data79[prop9] === undefined){
vErrors = note(vErrors,instancePath+"/streetTrips/" + i20,"required",{missingProperty: prop9},data79);errors++;
}
}
for(const key10 in data79){
if(!((((key10 === "truckPercent") || (key10 === "carpoolPercent")) || (key10 === "origin")) || (key10 === "destinations"))){
vErrors = note(vErrors,instancePath+"/streetTrips/" + i20,"additionalProperties",{additionalProperty: key10},data79,schema62.properties.streetTrips.items.properties);errors++;
}
}
if(data79.truckPercent !== undefined){
if(!(validate59(data79.truckPercent, {instancePath:instancePath+"/streetTrips/" + i20+"/truckPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data79.carpoolPercent !== undefined){
if(!(validate59(data79.carpoolPercent, {instancePath:instancePath+"/streetTrips/" + i20+"/carpoolPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data79.origin !== undefined){
if(!(validate52(data79.origin, {instancePath:instancePath+"/streetTrips/" + i20+"/origin"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data79.destinations !== undefined){
let data83 = data79.destinations;
if(Array.isArray(data83)){
const len21 = data83.length;
for(let i21=0; i21<len21; i21++){
let data84 = data83[i21];
if(data84 && typeof data84 == "object" && !Array.isArray(data84)){
for(const prop10 of schema62.properties.streetTrips.items.properties.destinations.items.required){
if(data84[prop10] === undefined){
vErrors = note(vErrors,instancePath+"/streetTrips/" + i20+"/destinations/" + i21,"required",{missingProperty: prop10},data84);errors++;
}
}
for(const key11 in data84){
if(!((key11 === "node") || (key11 === "vehiclesPerHour"))){
vErrors = note(vErrors,instancePath+"/streetTrips/" + i20+"/destinations/" + i21,"additionalProperties",{additionalProperty: key11},data84,schema62.properties.streetTrips.items.properties.destinations.items.properties);errors++;
}
}
if(data84.node !== undefined){
if(!(validate52(data84.node, {instancePath:instancePath+"/streetTrips/" + i20+"/destinations/" + i21+"/node"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data84.vehiclesPerHour !== undefined){
if(!(validate65(data84.vehiclesPerHour, {instancePath:instancePath+"/streetTrips/" + i20+"/destinations/" + i21+"/vehiclesPerHour"}))){
vErrors = join(vErrors, validate65);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetTrips/" + i20+"/destinations/" + i21,"type",{type: "object"},data84);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetTrips/" + i20+"/destinations","type",{type: "array"},data83);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetTrips/" + i20,"type",{type: "object"},data79);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetTrips","type",{type: "array"},data78);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate336.errors = vErrors;
return errors === 0;
}

const schema85 = {"type":"object","properties":{"nodes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"id":{"$ref":"#/definitions/NodeNumber"},"x":{"type":"number"},"y":{"type":"number"}},"required":["id","x","y"]}},"background":{"type":"object","properties":{"path":{"type":"string"},"min":{"$ref":"#/definitions/Point"},"max":{"$ref":"#/definitions/Point"}},"required":["path","min","max"],"additionalProperties":false},"shapes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"curve":{"type":"string","enum":["clockwise","counterClockwise"]},"minRadius":{"$ref":"#/definitions/Amount"},"controlPoints":{"type":"array","items":{"$ref":"#/definitions/Point"},"minItems":2,"maxItems":2},"over":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}}},"additionalProperties":false};
const schema86 = {"type":"object","properties":{"x":{"type":"number"},"y":{"type":"number"}},"required":["x","y"],"additionalProperties":false};

function validate630(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema86.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "x") || (key0 === "y"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema86.properties);errors++;
}
}
if(data.x !== undefined){
let data0 = data.x;
if(!((typeof data0 == "number") && (isFinite(data0)))){
vErrors = note(vErrors,instancePath+"/x","type",{type: "number"},data0);errors++;
}
}
if(data.y !== undefined){
let data1 = data.y;
if(!((typeof data1 == "number") && (isFinite(data1)))){
vErrors = note(vErrors,instancePath+"/y","type",{type: "number"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate630.errors = vErrors;
return errors === 0;
}


function validate628(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((key0 === "nodes") || (key0 === "background")) || (key0 === "shapes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema85.properties);errors++;
}
}
if(data.nodes !== undefined){
let data0 = data.nodes;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const prop0 of schema85.properties.nodes.items.required){
if(data1[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/nodes/" + i0,"required",{missingProperty: prop0},data1);errors++;
}
}
for(const key1 in data1){
if(!(((key1 === "id") || (key1 === "x")) || (key1 === "y"))){
vErrors = note(vErrors,instancePath+"/nodes/" + i0,"additionalProperties",{additionalProperty: key1},data1,schema85.properties.nodes.items.properties);errors++;
}
}
if(data1.id !== undefined){
if(!(validate52(data1.id, {instancePath:instancePath+"/nodes/" + i0+"/id"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data1.x !== undefined){
let data3 = data1.x;
if(!((typeof data3 == "number") && (isFinite(data3)))){
vErrors = note(vErrors,instancePath+"/nodes/" + i0+"/x","type",{type: "number"},data3);errors++;
}
}
if(data1.y !== undefined){
let data4 = data1.y;
if(!((typeof data4 == "number") && (isFinite(data4)))){
vErrors = note(vErrors,instancePath+"/nodes/" + i0+"/y","type",{type: "number"},data4);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/nodes/" + i0,"type",{type: "object"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/nodes","type",{type: "array"},data0);errors++;
}
}
if(data.background !== undefined){
let data5 = data.background;
if(data5 && typeof data5 == "object" && !Array.isArray(data5)){
for(const prop1 of schema85.properties.background.required){
if(data5[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/background","required",{missingProperty: prop1},data5);errors++;
}
}
for(const key2 in data5){
if(!(((key2 === "path") || (key2 === "min")) || (key2 === "max"))){
vErrors = note(vErrors,instancePath+"/background","additionalProperties",{additionalProperty: key2},data5,schema85.properties.background.properties);errors++;
}
}
if(data5.path !== undefined){
let data6 = data5.path;
if(typeof data6 !== "string"){
vErrors = note(vErrors,instancePath+"/background/path","type",{type: "string"},data6);errors++;
}
}
if(data5.min !== undefined){
if(!(validate630(data5.min, {instancePath:instancePath+"/background/min"}))){
vErrors = join(vErrors, validate630);
errors = vErrors.length;
}
}
if(data5.max !== undefined){
if(!(validate630(data5.max, {instancePath:instancePath+"/background/max"}))){
vErrors = join(vErrors, validate630);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/background","type",{type: "object"},data5);errors++;
}
}
if(data.shapes !== undefined){
let data9 = data.shapes;
if(Array.isArray(data9)){
const len1 = data9.length;
for(let i1=0; i1<len1; i1++){
let data10 = data9[i1];
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
for(const prop2 of schema85.properties.shapes.items.required){
if(data10[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/shapes/" + i1,"required",{missingProperty: prop2},data10);errors++;
}
}
for(const key3 in data10){
if(!((((((key3 === "curve") || (key3 === "minRadius")) || (key3 === "controlPoints")) || (key3 === "over")) || (key3 === "upNode")) || (key3 === "downNode"))){
vErrors = note(vErrors,instancePath+"/shapes/" + i1,"additionalProperties",{additionalProperty: key3},data10,schema85.properties.shapes.items.properties);errors++;
}
}
if(data10.curve !== undefined){
let data11 = data10.curve;
if(typeof data11 !== "string"){
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/curve","type",{type: "string"},data11);errors++;
}
if(!((data11 === "clockwise") || (data11 === "counterClockwise"))){
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/curve","enum",{allowedValues: schema85.properties.shapes.items.properties.curve.enum},data11);errors++;
}
}
if(data10.minRadius !== undefined){
if(!(validate36(data10.minRadius, {instancePath:instancePath+"/shapes/" + i1+"/minRadius"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data10.controlPoints !== undefined){
let data13 = data10.controlPoints;
if(Array.isArray(data13)){
if(data13.length > 2){
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/controlPoints","maxItems",{limit: 2},data13);errors++;
}
if(data13.length < 2){
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/controlPoints","minItems",{limit: 2},data13);errors++;
}
const len2 = data13.length;
for(let i2=0; i2<len2; i2++){
if(!(validate630(data13[i2], {instancePath:instancePath+"/shapes/" + i1+"/controlPoints/" + i2}))){
vErrors = join(vErrors, validate630);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/controlPoints","type",{type: "array"},data13);errors++;
}
}
if(data10.over !== undefined){
let data15 = data10.over;
if(Array.isArray(data15)){
const len3 = data15.length;
for(let i3=0; i3<len3; i3++){
if(!(validate82(data15[i3], {instancePath:instancePath+"/shapes/" + i1+"/over/" + i3}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/over","type",{type: "array"},data15);errors++;
}
}
if(data10.upNode !== undefined){
if(!(validate52(data10.upNode, {instancePath:instancePath+"/shapes/" + i1+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data10.downNode !== undefined){
if(!(validate52(data10.downNode, {instancePath:instancePath+"/shapes/" + i1+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shapes/" + i1,"type",{type: "object"},data10);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shapes","type",{type: "array"},data9);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate628.errors = vErrors;
return errors === 0;
}


function validate21(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.periods === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "periods"},data);errors++;
}
for(const key0 in data){
if(!(func2.call(schema6.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema6.properties);errors++;
}
}
if(data.$schema !== undefined){
let data0 = data.$schema;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/$schema","type",{type: "string"},data0);errors++;
}
}
if(data.version !== undefined){
let data1 = data.version;
if(!((typeof data1 == "number") && (isFinite(data1)))){
vErrors = note(vErrors,instancePath+"/version","type",{type: "number"},data1);errors++;
}
if(1 !== data1){
vErrors = note(vErrors,instancePath+"/version","const",{allowedValue: 1},data1);errors++;
}
}
if(data.about !== undefined){
let data2 = data.about;
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const key1 in data2){
if(!(((((key1 === "title") || (key1 === "user")) || (key1 === "agency")) || (key1 === "date")) || (key1 === "runId"))){
vErrors = note(vErrors,instancePath+"/about","additionalProperties",{additionalProperty: key1},data2,schema6.properties.about.properties);errors++;
}
}
if(data2.title !== undefined){
let data3 = data2.title;
if(Array.isArray(data3)){
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
let data4 = data3[i0];
if(typeof data4 !== "string"){
vErrors = note(vErrors,instancePath+"/about/title/" + i0,"type",{type: "string"},data4);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/about/title","type",{type: "array"},data3);errors++;
}
}
if(data2.user !== undefined){
let data5 = data2.user;
if(typeof data5 !== "string"){
vErrors = note(vErrors,instancePath+"/about/user","type",{type: "string"},data5);errors++;
}
}
if(data2.agency !== undefined){
let data6 = data2.agency;
if(typeof data6 !== "string"){
vErrors = note(vErrors,instancePath+"/about/agency","type",{type: "string"},data6);errors++;
}
}
if(data2.date !== undefined){
let data7 = data2.date;
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
for(const prop0 of schema6.properties.about.properties.date.required){
if(data7[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/about/date","required",{missingProperty: prop0},data7);errors++;
}
}
for(const key2 in data7){
if(!(((key2 === "year") || (key2 === "month")) || (key2 === "day"))){
vErrors = note(vErrors,instancePath+"/about/date","additionalProperties",{additionalProperty: key2},data7,schema6.properties.about.properties.date.properties);errors++;
}
}
if(data7.year !== undefined){
if(!(validate22(data7.year, {instancePath:instancePath+"/about/date/year"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data7.month !== undefined){
if(!(validate22(data7.month, {instancePath:instancePath+"/about/date/month"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data7.day !== undefined){
if(!(validate22(data7.day, {instancePath:instancePath+"/about/date/day"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/about/date","type",{type: "object"},data7);errors++;
}
}
if(data2.runId !== undefined){
if(!(validate22(data2.runId, {instancePath:instancePath+"/about/runId"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/about","type",{type: "object"},data2);errors++;
}
}
if(data.run !== undefined){
if(!(validate27(data.run, {instancePath:instancePath+"/run"}))){
vErrors = join(vErrors, validate27);
errors = vErrors.length;
}
}
if(data.nodes !== undefined){
let data13 = data.nodes;
if(Array.isArray(data13)){
const len1 = data13.length;
for(let i1=0; i1<len1; i1++){
if(!(validate51(data13[i1], {instancePath:instancePath+"/nodes/" + i1}))){
vErrors = join(vErrors, validate51);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/nodes","type",{type: "array"},data13);errors++;
}
}
if(data.fleets !== undefined){
let data15 = data.fleets;
if(Array.isArray(data15)){
if(data15.length > 100){
vErrors = note(vErrors,instancePath+"/fleets","maxItems",{limit: 100},data15);errors++;
}
const len2 = data15.length;
for(let i2=0; i2<len2; i2++){
let data16 = data15[i2];
if(data16 && typeof data16 == "object" && !Array.isArray(data16)){
if(data16.name === undefined){
vErrors = note(vErrors,instancePath+"/fleets/" + i2,"required",{missingProperty: "name"},data16);errors++;
}
for(const key3 in data16){
if(!(((key3 === "like") || (key3 === "types")) || (key3 === "name"))){
vErrors = note(vErrors,instancePath+"/fleets/" + i2,"additionalProperties",{additionalProperty: key3},data16,schema6.properties.fleets.items.properties);errors++;
}
}
if(data16.like !== undefined){
let data17 = data16.like;
if(typeof data17 !== "string"){
vErrors = note(vErrors,instancePath+"/fleets/" + i2+"/like","type",{type: "string"},data17);errors++;
}
if(!(((data17 === "auto") || (data17 === "truck")) || (data17 === "carpool"))){
vErrors = note(vErrors,instancePath+"/fleets/" + i2+"/like","enum",{allowedValues: schema6.properties.fleets.items.properties.like.enum},data17);errors++;
}
}
if(data16.types !== undefined){
let data18 = data16.types;
if(Array.isArray(data18)){
const len3 = data18.length;
for(let i3=0; i3<len3; i3++){
let data19 = data18[i3];
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
for(const prop1 of schema6.properties.fleets.items.properties.types.items.required){
if(data19[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/fleets/" + i2+"/types/" + i3,"required",{missingProperty: prop1},data19);errors++;
}
}
for(const key4 in data19){
if(!((key4 === "id") || (key4 === "percent"))){
vErrors = note(vErrors,instancePath+"/fleets/" + i2+"/types/" + i3,"additionalProperties",{additionalProperty: key4},data19,schema6.properties.fleets.items.properties.types.items.properties);errors++;
}
}
if(data19.id !== undefined){
if(!(validate57(data19.id, {instancePath:instancePath+"/fleets/" + i2+"/types/" + i3+"/id"}))){
vErrors = join(vErrors, validate57);
errors = vErrors.length;
}
}
if(data19.percent !== undefined){
if(!(validate59(data19.percent, {instancePath:instancePath+"/fleets/" + i2+"/types/" + i3+"/percent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/fleets/" + i2+"/types/" + i3,"type",{type: "object"},data19);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/fleets/" + i2+"/types","type",{type: "array"},data18);errors++;
}
}
if(data16.name !== undefined){
let data22 = data16.name;
if(typeof data22 !== "string"){
vErrors = note(vErrors,instancePath+"/fleets/" + i2+"/name","type",{type: "string"},data22);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/fleets/" + i2,"type",{type: "object"},data16);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/fleets","type",{type: "array"},data15);errors++;
}
}
if(data.streets !== undefined){
if(!(validate61(data.streets, {instancePath:instancePath+"/streets"}))){
vErrors = join(vErrors, validate61);
errors = vErrors.length;
}
}
if(data.freeways !== undefined){
if(!(validate204(data.freeways, {instancePath:instancePath+"/freeways"}))){
vErrors = join(vErrors, validate204);
errors = vErrors.length;
}
}
if(data.transit !== undefined){
if(!(validate301(data.transit, {instancePath:instancePath+"/transit"}))){
vErrors = join(vErrors, validate301);
errors = vErrors.length;
}
}
if(data.performance !== undefined){
let data26 = data.performance;
if(data26 && typeof data26 == "object" && !Array.isArray(data26)){
for(const key5 in data26){
if(!(((key5 === "maxAcceleration") || (key5 === "gradeAcceleration")) || (key5 === "gradeFuel"))){
vErrors = note(vErrors,instancePath+"/performance","additionalProperties",{additionalProperty: key5},data26,schema6.properties.performance.properties);errors++;
}
}
if(data26.maxAcceleration !== undefined){
let data27 = data26.maxAcceleration;
if(Array.isArray(data27)){
if(data27.length > 7){
vErrors = note(vErrors,instancePath+"/performance/maxAcceleration","maxItems",{limit: 7},data27);errors++;
}
if(data27.length < 7){
vErrors = note(vErrors,instancePath+"/performance/maxAcceleration","minItems",{limit: 7},data27);errors++;
}
const len4 = data27.length;
for(let i4=0; i4<len4; i4++){
if(!(validate312(data27[i4], {instancePath:instancePath+"/performance/maxAcceleration/" + i4}))){
vErrors = join(vErrors, validate312);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/performance/maxAcceleration","type",{type: "array"},data27);errors++;
}
}
if(data26.gradeAcceleration !== undefined){
let data29 = data26.gradeAcceleration;
if(Array.isArray(data29)){
if(data29.length > 7){
vErrors = note(vErrors,instancePath+"/performance/gradeAcceleration","maxItems",{limit: 7},data29);errors++;
}
if(data29.length < 7){
vErrors = note(vErrors,instancePath+"/performance/gradeAcceleration","minItems",{limit: 7},data29);errors++;
}
const len5 = data29.length;
for(let i5=0; i5<len5; i5++){
if(!(validate312(data29[i5], {instancePath:instancePath+"/performance/gradeAcceleration/" + i5}))){
vErrors = join(vErrors, validate312);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/performance/gradeAcceleration","type",{type: "array"},data29);errors++;
}
}
if(data26.gradeFuel !== undefined){
let data31 = data26.gradeFuel;
if(Array.isArray(data31)){
if(data31.length > 7){
vErrors = note(vErrors,instancePath+"/performance/gradeFuel","maxItems",{limit: 7},data31);errors++;
}
if(data31.length < 7){
vErrors = note(vErrors,instancePath+"/performance/gradeFuel","minItems",{limit: 7},data31);errors++;
}
const len6 = data31.length;
for(let i6=0; i6<len6; i6++){
if(!(validate312(data31[i6], {instancePath:instancePath+"/performance/gradeFuel/" + i6}))){
vErrors = join(vErrors, validate312);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/performance/gradeFuel","type",{type: "array"},data31);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/performance","type",{type: "object"},data26);errors++;
}
}
if(data.environment !== undefined){
let data33 = data.environment;
if(data33 && typeof data33 == "object" && !Array.isArray(data33)){
for(const key6 in data33){
if(!((key6 === "rateSet") || (key6 === "rates"))){
vErrors = note(vErrors,instancePath+"/environment","additionalProperties",{additionalProperty: key6},data33,schema6.properties.environment.properties);errors++;
}
}
if(data33.rateSet !== undefined){
let data34 = data33.rateSet;
if(typeof data34 !== "string"){
vErrors = note(vErrors,instancePath+"/environment/rateSet","type",{type: "string"},data34);errors++;
}
if(!((data34 === "corsim") || (data34 === "moves"))){
vErrors = note(vErrors,instancePath+"/environment/rateSet","enum",{allowedValues: schema6.properties.environment.properties.rateSet.enum},data34);errors++;
}
}
if(data33.rates !== undefined){
let data35 = data33.rates;
if(Array.isArray(data35)){
const len7 = data35.length;
for(let i7=0; i7<len7; i7++){
if(!(validate316(data35[i7], {instancePath:instancePath+"/environment/rates/" + i7}))){
vErrors = join(vErrors, validate316);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/environment/rates","type",{type: "array"},data35);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/environment","type",{type: "object"},data33);errors++;
}
}
if(data.assignment !== undefined){
let data37 = data.assignment;
if(data37 && typeof data37 == "object" && !Array.isArray(data37)){
for(const key7 in data37){
if(!(func2.call(schema6.properties.assignment.properties, key7))){
vErrors = note(vErrors,instancePath+"/assignment","additionalProperties",{additionalProperty: key7},data37,schema6.properties.assignment.properties);errors++;
}
}
if(data37.impedance !== undefined){
let data38 = data37.impedance;
if(typeof data38 !== "string"){
vErrors = note(vErrors,instancePath+"/assignment/impedance","type",{type: "string"},data38);errors++;
}
if(!((data38 === "bpr") || (data38 === "davidson"))){
vErrors = note(vErrors,instancePath+"/assignment/impedance","enum",{allowedValues: schema6.properties.assignment.properties.impedance.enum},data38);errors++;
}
}
if(data37.a !== undefined){
if(!(validate36(data37.a, {instancePath:instancePath+"/assignment/a"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data37.b !== undefined){
if(!(validate46(data37.b, {instancePath:instancePath+"/assignment/b"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data37.optimum !== undefined){
let data41 = data37.optimum;
if(typeof data41 !== "string"){
vErrors = note(vErrors,instancePath+"/assignment/optimum","type",{type: "string"},data41);errors++;
}
if(!((data41 === "user") || (data41 === "system"))){
vErrors = note(vErrors,instancePath+"/assignment/optimum","enum",{allowedValues: schema6.properties.assignment.properties.optimum.enum},data41);errors++;
}
}
if(data37.maxIterations !== undefined){
if(!(validate31(data37.maxIterations, {instancePath:instancePath+"/assignment/maxIterations"}))){
vErrors = join(vErrors, validate31);
errors = vErrors.length;
}
}
if(data37.tolerance !== undefined){
if(!(validate36(data37.tolerance, {instancePath:instancePath+"/assignment/tolerance"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data37.relativeGap !== undefined){
if(!(validate36(data37.relativeGap, {instancePath:instancePath+"/assignment/relativeGap"}))){
vErrors = join(vErrors, validate36);
errors = vErrors.length;
}
}
if(data37.lineSearchTolerance !== undefined){
if(!(validate46(data37.lineSearchTolerance, {instancePath:instancePath+"/assignment/lineSearchTolerance"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data37.capacityIterations !== undefined){
if(!(validate31(data37.capacityIterations, {instancePath:instancePath+"/assignment/capacityIterations"}))){
vErrors = join(vErrors, validate31);
errors = vErrors.length;
}
}
if(data37.capacitySmoothingPercent !== undefined){
if(!(validate59(data37.capacitySmoothingPercent, {instancePath:instancePath+"/assignment/capacitySmoothingPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data37.serviceSaturationPercent !== undefined){
if(!(validate46(data37.serviceSaturationPercent, {instancePath:instancePath+"/assignment/serviceSaturationPercent"}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
if(data37.incorporatedPercent !== undefined){
if(!(validate59(data37.incorporatedPercent, {instancePath:instancePath+"/assignment/incorporatedPercent"}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
if(data37.centroids !== undefined){
let data50 = data37.centroids;
if(Array.isArray(data50)){
const len8 = data50.length;
for(let i8=0; i8<len8; i8++){
let data51 = data50[i8];
if(data51 && typeof data51 == "object" && !Array.isArray(data51)){
for(const prop2 of schema6.properties.assignment.properties.centroids.items.required){
if(data51[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/assignment/centroids/" + i8,"required",{missingProperty: prop2},data51);errors++;
}
}
for(const key8 in data51){
if(!(((key8 === "id") || (key8 === "upNode")) || (key8 === "downNode"))){
vErrors = note(vErrors,instancePath+"/assignment/centroids/" + i8,"additionalProperties",{additionalProperty: key8},data51,schema6.properties.assignment.properties.centroids.items.properties);errors++;
}
}
if(data51.id !== undefined){
if(!(validate52(data51.id, {instancePath:instancePath+"/assignment/centroids/" + i8+"/id"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data51.upNode !== undefined){
if(!(validate52(data51.upNode, {instancePath:instancePath+"/assignment/centroids/" + i8+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data51.downNode !== undefined){
if(!(validate52(data51.downNode, {instancePath:instancePath+"/assignment/centroids/" + i8+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/centroids/" + i8,"type",{type: "object"},data51);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/centroids","type",{type: "array"},data50);errors++;
}
}
if(data37.prohibitions !== undefined){
let data55 = data37.prohibitions;
if(Array.isArray(data55)){
const len9 = data55.length;
for(let i9=0; i9<len9; i9++){
let data56 = data55[i9];
if(data56 && typeof data56 == "object" && !Array.isArray(data56)){
for(const prop3 of schema6.properties.assignment.properties.prohibitions.items.required){
if(data56[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/assignment/prohibitions/" + i9,"required",{missingProperty: prop3},data56);errors++;
}
}
for(const key9 in data56){
if(!(((key9 === "movements") || (key9 === "upNode")) || (key9 === "downNode"))){
vErrors = note(vErrors,instancePath+"/assignment/prohibitions/" + i9,"additionalProperties",{additionalProperty: key9},data56,schema6.properties.assignment.properties.prohibitions.items.properties);errors++;
}
}
if(data56.movements !== undefined){
let data57 = data56.movements;
if(Array.isArray(data57)){
const len10 = data57.length;
for(let i10=0; i10<len10; i10++){
if(!(validate103(data57[i10], {instancePath:instancePath+"/assignment/prohibitions/" + i9+"/movements/" + i10}))){
vErrors = join(vErrors, validate103);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/prohibitions/" + i9+"/movements","type",{type: "array"},data57);errors++;
}
}
if(data56.upNode !== undefined){
if(!(validate52(data56.upNode, {instancePath:instancePath+"/assignment/prohibitions/" + i9+"/upNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
if(data56.downNode !== undefined){
if(!(validate52(data56.downNode, {instancePath:instancePath+"/assignment/prohibitions/" + i9+"/downNode"}))){
vErrors = join(vErrors, validate52);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/prohibitions/" + i9,"type",{type: "object"},data56);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/prohibitions","type",{type: "array"},data55);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment","type",{type: "object"},data37);errors++;
}
}
if(data.periods !== undefined){
let data61 = data.periods;
if(Array.isArray(data61)){
if(data61.length < 1){
vErrors = note(vErrors,instancePath+"/periods","minItems",{limit: 1},data61);errors++;
}
const len11 = data61.length;
for(let i11=0; i11<len11; i11++){
if(!(validate336(data61[i11], {instancePath:instancePath+"/periods/" + i11}))){
vErrors = join(vErrors, validate336);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/periods","type",{type: "array"},data61);errors++;
}
}
if(data.drawing !== undefined){
if(!(validate628(data.drawing, {instancePath:instancePath+"/drawing"}))){
vErrors = join(vErrors, validate628);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate21.errors = vErrors;
return errors === 0;
}

return module.exports;
}
