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
const schema6 = {"$schema":"http://json-schema.org/draft-07/schema#","type":"object","properties":{"$schema":{"type":"string"},"version":{"type":"number","const":1},"about":{"type":"object","properties":{"title":{"type":"array","items":{"type":"string"}},"user":{"type":"string"},"agency":{"type":"string"},"date":{"type":"object","properties":{"year":{"$ref":"#/definitions/Count"},"month":{"$ref":"#/definitions/Count"},"day":{"$ref":"#/definitions/Count"}},"required":["year","month","day"],"additionalProperties":false},"runId":{"$ref":"#/definitions/Count"},"notices":{"type":"array","items":{"type":"string"}},"synchroFiles":{"type":"array","items":{"type":"string"}}},"additionalProperties":false},"run":{"$ref":"#/definitions/RunInput"},"nodes":{"type":"array","items":{"$ref":"#/definitions/NetworkNode"}},"fleets":{"type":"array","items":{"$ref":"#/definitions/OwnFleetInput"},"maxItems":100},"streets":{"$ref":"#/definitions/StreetsInput"},"freeways":{"$ref":"#/definitions/FreewaysInput"},"transit":{"$ref":"#/definitions/TransitInput"},"tollPlazas":{"type":"array","items":{"$ref":"#/definitions/TollPlaza"}},"weighStations":{"type":"array","items":{"$ref":"#/definitions/WeighStation"}},"performance":{"type":"object","properties":{"maxAcceleration":{"type":"array","items":{"$ref":"#/definitions/BySpeed"},"minItems":7,"maxItems":7},"gradeAcceleration":{"type":"array","items":{"$ref":"#/definitions/BySpeed"},"minItems":7,"maxItems":7},"gradeFuel":{"type":"array","items":{"$ref":"#/definitions/BySpeed"},"minItems":7,"maxItems":7}},"additionalProperties":false},"environment":{"type":"object","properties":{"rateSet":{"type":"string","enum":["corsim","moves"]},"rates":{"type":"array","items":{"$ref":"#/definitions/RateRow"}}},"additionalProperties":false},"assignment":{"type":"object","properties":{"impedance":{"type":"string","enum":["bpr","davidson"]},"a":{"$ref":"#/definitions/Amount"},"b":{"$ref":"#/definitions/Positive"},"optimum":{"type":"string","enum":["user","system"]},"maxIterations":{"$ref":"#/definitions/PositiveCount"},"tolerance":{"$ref":"#/definitions/Amount"},"relativeGap":{"$ref":"#/definitions/Amount"},"lineSearchTolerance":{"$ref":"#/definitions/Positive"},"capacityIterations":{"$ref":"#/definitions/PositiveCount"},"capacitySmoothingPercent":{"$ref":"#/definitions/Percent"},"serviceSaturationPercent":{"$ref":"#/definitions/Positive"},"incorporatedPercent":{"$ref":"#/definitions/Percent"},"centroids":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"id":{"$ref":"#/definitions/NodeNumber"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","id","upNode"]}},"prohibitions":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","movements","upNode"]}}},"additionalProperties":false},"periods":{"type":"array","items":{"$ref":"#/definitions/PeriodInput"},"minItems":1},"drawing":{"$ref":"#/definitions/DrawingInput"}},"required":["periods"],"additionalProperties":false,"definitions":{"Count":{"type":"integer","minimum":0,"maximum":9999999},"RunInput":{"type":"object","properties":{"driving":{"$ref":"#/definitions/Driving"},"task":{"type":"string","enum":["simulate","assign","assignAndSimulate"]},"checkOnly":{"type":"boolean"},"startClock":{"$ref":"#/definitions/Clock"},"syncClock":{"$ref":"#/definitions/Clock"},"intervalSeconds":{"$ref":"#/definitions/PositiveCount"},"freewayStepsPerSecond":{"$ref":"#/definitions/StepsPerSecond"},"signalTransitionCycles":{"$ref":"#/definitions/Count","maximum":3},"warmUp":{"type":"object","properties":{"mode":{"type":"string","enum":["untilEquilibrium","full","none"]},"maxSeconds":{"$ref":"#/definitions/Amount"},"requireEquilibrium":{"type":"boolean"}},"additionalProperties":false},"seeds":{"type":"object","properties":{"headway":{"$ref":"#/definitions/Seed"},"vehicle":{"$ref":"#/definitions/Seed"},"traffic":{"$ref":"#/definitions/Seed"}},"additionalProperties":false},"entryHeadways":{"type":"object","properties":{"distribution":{"type":"string","enum":["constant","normal","erlang"]},"erlangShape":{"$ref":"#/definitions/PositiveCount"}},"additionalProperties":false},"reports":{"type":"object","properties":{"everyIntervals":{"$ref":"#/definitions/Count"},"intermediate":{"type":"array","items":{"$ref":"#/definitions/IntermediateReport"}},"movements":{"type":"boolean"},"listInput":{"type":"boolean"},"echoNetwork":{"type":"boolean"},"rateTables":{"type":"boolean"}},"additionalProperties":false}},"additionalProperties":false},"Driving":{"type":"string","enum":["corsim","hcm"]},"Clock":{"type":"string","pattern":"^([01]\\d|2[0-3]):[0-5]\\d$"},"PositiveCount":{"type":"integer","minimum":1,"maximum":9999999},"StepsPerSecond":{"type":"integer","minimum":1,"maximum":100},"Amount":{"type":"number","minimum":0,"maximum":100000000},"Seed":{"type":"integer","minimum":0,"maximum":4294967295},"IntermediateReport":{"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Count"},"durationSeconds":{"$ref":"#/definitions/Positive"},"spacingSeconds":{"$ref":"#/definitions/PositiveCount"}},"required":["startSeconds","durationSeconds","spacingSeconds"],"additionalProperties":false},"Positive":{"type":"number","exclusiveMinimum":0,"maximum":100000000},"NetworkNode":{"type":"object","properties":{"id":{"$ref":"#/definitions/NodeNumber"},"kind":{"$ref":"#/definitions/NodeKind"},"name":{"type":"string"}},"required":["id"],"additionalProperties":false},"NodeNumber":{"type":"integer","minimum":1,"maximum":9007199254740991},"NodeKind":{"type":"string","enum":["internal","interface","boundary"]},"OwnFleetInput":{"type":"object","properties":{"like":{"type":"string","enum":["auto","truck","carpool"]},"types":{"type":"array","items":{"type":"object","properties":{"id":{"$ref":"#/definitions/VehicleTypeNumber"},"percent":{"$ref":"#/definitions/Percent"}},"required":["id","percent"],"additionalProperties":false}},"name":{"type":"string"},"automation":{"type":"object","properties":{"cooperative":{"type":"boolean"},"adaptiveGap":{"$ref":"#/definitions/Headway"},"platoonGaps":{"type":"array","items":{"type":"object","properties":{"seconds":{"$ref":"#/definitions/Headway"},"percent":{"$ref":"#/definitions/Percent"}},"required":["seconds","percent"],"additionalProperties":false},"minItems":1,"maxItems":10},"leaderGap":{"$ref":"#/definitions/Headway"},"platoonSize":{"$ref":"#/definitions/PositiveCount","maximum":50}},"additionalProperties":false}},"additionalProperties":false,"required":["name"]},"VehicleTypeNumber":{"type":"integer","minimum":1,"maximum":16},"Percent":{"type":"number","minimum":0,"maximum":100},"Headway":{"type":"number","minimum":0.3,"maximum":20},"StreetsInput":{"type":"object","properties":{"shortEvents":{"type":"array","items":{"$ref":"#/definitions/ShortEvents"}},"longEvents":{"type":"array","items":{"$ref":"#/definitions/LongEvent"}},"crossings":{"type":"array","items":{"$ref":"#/definitions/Crossing"}},"sections":{"type":"array","items":{"$ref":"#/definitions/Section"}},"interchanges":{"type":"array","items":{"$ref":"#/definitions/Interchange"}},"medians":{"type":"array","items":{"$ref":"#/definitions/Median"}},"links":{"type":"array","items":{"$ref":"#/definitions/StreetLinkInput"}},"vehicleTypes":{"type":"array","items":{"$ref":"#/definitions/StreetVehicleTypeInput"}},"behaviour":{"$ref":"#/definitions/StreetBehaviourInput"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"station":{"$ref":"#/definitions/Count"},"lanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1},"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"},"mode":{"type":"string","enum":["presence","passage"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}}},"additionalProperties":false},"ShortEvents":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"perHour":{"$ref":"#/definitions/Flow"},"meanSeconds":{"$ref":"#/definitions/Positive"}},"required":["downNode","meanSeconds","perHour","upNode"],"additionalProperties":false},"Flow":{"type":"number","minimum":0,"maximum":1000000},"LongEvent":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/StreetLaneNumber"},"startSeconds":{"$ref":"#/definitions/Amount"},"durationSeconds":{"$ref":"#/definitions/Positive"},"position":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"}},"required":["downNode","durationSeconds","lane","startSeconds","upNode"],"additionalProperties":false},"StreetLaneNumber":{"type":"integer","minimum":1,"maximum":7},"Crossing":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"position":{"$ref":"#/definitions/Amount"},"id":{"$ref":"#/definitions/Id"},"name":{"type":"string"},"kind":{"type":"string","enum":["railway","drawbridge"]},"width":{"$ref":"#/definitions/Positive"},"oneWay":{"type":"boolean"},"alsoCloses":{"type":"array","items":{"$ref":"#/definitions/CrossingPlace"}},"closures":{"type":"array","items":{"$ref":"#/definitions/Closures"},"minItems":1},"warningSeconds":{"$ref":"#/definitions/Amount"},"advanceSeconds":{"$ref":"#/definitions/Amount"},"saturationFlow":{"$ref":"#/definitions/LaneCapacity"}},"required":["closures","downNode","id","upNode"],"additionalProperties":false},"Id":{"type":"integer","minimum":1,"maximum":9999999},"CrossingPlace":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"position":{"$ref":"#/definitions/Amount"}},"additionalProperties":false,"required":["downNode","upNode"]},"Closures":{"type":"object","properties":{"atSeconds":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":1},"headway":{"$ref":"#/definitions/Positive"},"offset":{"$ref":"#/definitions/Amount"},"perHour":{"$ref":"#/definitions/Flow"},"closedSeconds":{"$ref":"#/definitions/Positive"},"trainLength":{"$ref":"#/definitions/Positive"},"trainMph":{"$ref":"#/definitions/Positive"}},"additionalProperties":false},"LaneCapacity":{"type":"number","minimum":300,"maximum":3000},"Section":{"type":"object","properties":{"id":{"$ref":"#/definitions/Id"},"links":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}}},"required":["id","links"],"additionalProperties":false},"LinkRef":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["upNode","downNode"],"additionalProperties":false},"Interchange":{"type":"object","properties":{"id":{"$ref":"#/definitions/Id"},"links":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}}},"required":["id","links"],"additionalProperties":false},"Median":{"type":"object","properties":{"kind":{"type":"string","enum":["raised","twoWayLeftTurnLane"]},"nodes":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"},"minItems":2},"width":{"$ref":"#/definitions/Positive"},"storage":{"type":"integer","minimum":0,"maximum":3}},"required":["nodes"],"additionalProperties":false},"StreetLinkInput":{"type":"object","properties":{"name":{"type":"string"},"length":{"$ref":"#/definitions/Amount"},"gradePercent":{"$ref":"#/definitions/Grade"},"freeFlowMph":{"$ref":"#/definitions/Mph"},"startupLostTime":{"$ref":"#/definitions/Amount"},"dischargeHeadway":{"$ref":"#/definitions/Positive"},"saturationFlows":{"type":"object","properties":{"left":{"$ref":"#/definitions/LaneCapacity"},"through":{"$ref":"#/definitions/LaneCapacity"},"right":{"$ref":"#/definitions/LaneCapacity"},"diagonal":{"$ref":"#/definitions/LaneCapacity"},"uTurn":{"$ref":"#/definitions/LaneCapacity"},"hardLeft":{"$ref":"#/definitions/LaneCapacity"},"leftDiagonal":{"$ref":"#/definitions/LaneCapacity"},"rightDiagonal":{"$ref":"#/definitions/LaneCapacity"},"hardRight":{"$ref":"#/definitions/LaneCapacity"}},"additionalProperties":false},"criticalHeadways":{"type":"object","properties":{"left":{"$ref":"#/definitions/Headway"},"through":{"$ref":"#/definitions/Headway"},"right":{"$ref":"#/definitions/Headway"},"diagonal":{"$ref":"#/definitions/Headway"},"uTurn":{"$ref":"#/definitions/Headway"},"hardLeft":{"$ref":"#/definitions/Headway"},"leftDiagonal":{"$ref":"#/definitions/Headway"},"rightDiagonal":{"$ref":"#/definitions/Headway"},"hardRight":{"$ref":"#/definitions/Headway"}},"additionalProperties":false},"followUpHeadways":{"type":"object","properties":{"left":{"$ref":"#/definitions/Headway"},"through":{"$ref":"#/definitions/Headway"},"right":{"$ref":"#/definitions/Headway"},"diagonal":{"$ref":"#/definitions/Headway"},"uTurn":{"$ref":"#/definitions/Headway"},"hardLeft":{"$ref":"#/definitions/Headway"},"leftDiagonal":{"$ref":"#/definitions/Headway"},"rightDiagonal":{"$ref":"#/definitions/Headway"},"hardRight":{"$ref":"#/definitions/Headway"}},"additionalProperties":false},"leftPocket":{"$ref":"#/definitions/Pocket"},"rightPocket":{"$ref":"#/definitions/Pocket"},"channelizedRight":{"$ref":"#/definitions/ChannelizedRight"},"receivers":{"type":"object","properties":{"left":{"$ref":"#/definitions/NodeNumber"},"through":{"$ref":"#/definitions/NodeNumber"},"right":{"$ref":"#/definitions/NodeNumber"},"diagonal":{"$ref":"#/definitions/NodeNumber"},"uTurn":{"$ref":"#/definitions/NodeNumber"},"hardLeft":{"$ref":"#/definitions/NodeNumber"},"leftDiagonal":{"$ref":"#/definitions/NodeNumber"},"rightDiagonal":{"$ref":"#/definitions/NodeNumber"},"hardRight":{"$ref":"#/definitions/NodeNumber"}},"additionalProperties":false},"diagonalSide":{"type":"string","enum":["left","right"]},"opposingNode":{"$ref":"#/definitions/NodeNumber"},"alignment":{"type":"object","properties":{"lane":{"$ref":"#/definitions/StreetLaneNumber"},"receivingLane":{"$ref":"#/definitions/StreetLaneNumber"}},"required":["lane","receivingLane"],"additionalProperties":false},"connections":{"type":"array","items":{"$ref":"#/definitions/LaneConnection"}},"dischargeDistribution":{"$ref":"#/definitions/DistributionNumber"},"rightTurnOnRed":{"type":"boolean"},"pedestrians":{"type":"string","enum":["none","light","moderate","heavy"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lanes":{"$ref":"#/definitions/StreetLanesInput"},"geometry":{"type":"object","properties":{"laneWidths":{"type":"array","items":{"$ref":"#/definitions/Positive"},"minItems":7,"maxItems":7},"stopLineSetback":{"$ref":"#/definitions/Amount"},"sightDistance":{"$ref":"#/definitions/Positive"},"bearing":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false,"required":["downNode","upNode"]},"Grade":{"type":"number","minimum":-30,"maximum":30},"Mph":{"type":"number","minimum":0,"maximum":150},"Pocket":{"type":"object","properties":{"lanes":{"$ref":"#/definitions/PocketLaneCount"},"length":{"$ref":"#/definitions/Positive"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}}},"required":["lanes","length"],"additionalProperties":false},"PocketLaneCount":{"type":"integer","minimum":1,"maximum":3},"TurnName":{"type":"string","enum":["left","through","right","diagonal","uTurn","hardLeft","leftDiagonal","rightDiagonal","hardRight"]},"ChannelizedRight":{"type":"object","properties":{"control":{"type":"string","enum":["free","yield","stop","signal"]},"radius":{"$ref":"#/definitions/Positive"},"addedLanes":{"type":"integer","minimum":0,"maximum":3}},"additionalProperties":false},"LaneConnection":{"type":"object","properties":{"lane":{"$ref":"#/definitions/StreetLaneNumber"},"toNode":{"$ref":"#/definitions/NodeNumber"},"toLanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1}},"required":["lane","toNode","toLanes"],"additionalProperties":false},"DistributionNumber":{"type":"integer","minimum":1,"maximum":4},"StreetLanesInput":{"type":["integer","array"],"allOf":[{"if":{"type":"integer"},"then":{"$ref":"#/definitions/LaneCount"}},{"if":{"type":"array"},"then":{"type":"array","items":{"type":"object","properties":{"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"channelized":{"type":"boolean"},"reservedFor":{"type":"string","enum":["buses","carpools","busesAndCarpools"]},"fleets":{"type":"array","items":{"type":"string"}}},"additionalProperties":false},"minItems":1,"maxItems":7}}]},"LaneCount":{"type":"integer","minimum":1,"maximum":7},"StreetVehicleTypeInput":{"type":"object","properties":{"headwayPercent":{"$ref":"#/definitions/Positive"},"counterpart":{"$ref":"#/definitions/VehicleTypeNumber"},"length":{"$ref":"#/definitions/VehicleLength"},"occupancy":{"$ref":"#/definitions/Positive"},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"id":{"$ref":"#/definitions/VehicleTypeNumber"},"fleetPercents":{"type":"object","properties":{"auto":{"$ref":"#/definitions/Percent"},"truck":{"$ref":"#/definitions/Percent"},"carpool":{"$ref":"#/definitions/Percent"},"bus":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false,"required":["id"]},"VehicleLength":{"type":"number","minimum":1,"maximum":500},"PerformanceIndex":{"type":"integer","minimum":1,"maximum":7},"StreetBehaviourInput":{"type":"object","properties":{"freeFlowPercents":{"$ref":"#/definitions/ByDriver"},"leftTurnSpeed":{"$ref":"#/definitions/Positive"},"rightTurnSpeed":{"$ref":"#/definitions/Positive"},"jumperPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":7,"maxItems":7},"laggerPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":3,"maxItems":3},"spillbackPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":4,"maxItems":4},"nearSideGaps":{"$ref":"#/definitions/ByDriver"},"farSideExtraGaps":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":10,"maxItems":10},"leftTurnGaps":{"$ref":"#/definitions/ByDriver"},"rightTurnGaps":{"$ref":"#/definitions/ByDriver"},"amberDecelerations":{"$ref":"#/definitions/ByDriver"},"weakPedestrianDelays":{"$ref":"#/definitions/Deciles"},"strongPedestrianDelays":{"$ref":"#/definitions/Deciles"},"strongPedestrianSeconds":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":3,"maxItems":3},"shortEventPercents":{"$ref":"#/definitions/Deciles"},"dwellPercents":{"type":"array","items":{"$ref":"#/definitions/Deciles"},"minItems":6,"maxItems":6},"dischargeDistributions":{"type":"array","items":{"$ref":"#/definitions/DischargeDistribution"}},"laneChanging":{"type":"object","properties":{"durationSeconds":{"$ref":"#/definitions/Positive"},"reactionSeconds":{"$ref":"#/definitions/Positive"},"successiveChangeSeconds":{"$ref":"#/definitions/Amount"},"minDeceleration":{"$ref":"#/definitions/Deceleration"},"mandatoryDecelerationRange":{"$ref":"#/definitions/Amount"},"discretionaryDecelerationRange":{"$ref":"#/definitions/Amount"},"leaderPanicDeceleration":{"$ref":"#/definitions/Deceleration"},"followerPanicDeceleration":{"$ref":"#/definitions/Deceleration"},"driverTypeFactor":{"$ref":"#/definitions/Positive"},"urgencyThreshold":{"$ref":"#/definitions/Amount"},"safetyFactor":{"$ref":"#/definitions/Positive"},"cooperativePercent":{"$ref":"#/definitions/Percent"},"minHeadway":{"$ref":"#/definitions/Amount"},"maxHeadway":{"$ref":"#/definitions/Positive"},"lookAheadDistance":{"$ref":"#/definitions/Positive"},"lookAheadPercents":{"$ref":"#/definitions/ByDriver"},"knowTwoTurnsPercent":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false},"ByDriver":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":10,"maxItems":10},"Deciles":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":10,"maxItems":10},"DischargeDistribution":{"type":"object","properties":{"id":{"$ref":"#/definitions/DistributionNumber"},"lostTimePercents":{"$ref":"#/definitions/ByDriver"},"headwayPercents":{"$ref":"#/definitions/ByDriver"}},"required":["id","lostTimePercents","headwayPercents"],"additionalProperties":false},"Deceleration":{"type":"number","minimum":0.1,"maximum":100},"FreewaysInput":{"type":"object","properties":{"links":{"type":"array","items":{"$ref":"#/definitions/FreewayLinkInput"}},"vehicleTypes":{"type":"array","items":{"$ref":"#/definitions/FreewayVehicleTypeInput"}},"behaviour":{"$ref":"#/definitions/FreewayBehaviourInput"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"kind":{"type":"string","enum":["radar","loop","coupledLoops"]},"length":{"$ref":"#/definitions/Amount"},"separation":{"$ref":"#/definitions/Amount"},"station":{"$ref":"#/definitions/Count"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"}},"required":["downNode","lane","position","upNode"]}},"incidents":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"blockedLanes":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"rubberneckLanes":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"rubberneckPercent":{"$ref":"#/definitions/Percent"},"startSeconds":{"$ref":"#/definitions/Amount"},"signDistance":{"$ref":"#/definitions/Amount"},"laneCapacity":{"$ref":"#/definitions/LaneCapacity"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"position":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Positive"},"durationSeconds":{"$ref":"#/definitions/Positive"}},"required":["downNode","durationSeconds","length","position","upNode"]}},"surveillance":{"type":"array","items":{"$ref":"#/definitions/SurveillanceInput"}}},"additionalProperties":false},"FreewayLinkInput":{"type":"object","properties":{"name":{"type":"string"},"kind":{"type":"string","enum":["mainline","ramp"]},"length":{"$ref":"#/definitions/Amount"},"throughLanes":{"$ref":"#/definitions/ThroughLaneCount"},"throughNode":{"$ref":"#/definitions/NodeNumber"},"receivingLane":{"$ref":"#/definitions/FreewayLaneNumber"},"barriers":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"gradePercent":{"$ref":"#/definitions/Grade"},"superelevationPercent":{"$ref":"#/definitions/Percent"},"curveRadius":{"$ref":"#/definitions/Amount"},"pavement":{"$ref":"#/definitions/Pavement"},"freeFlowMph":{"$ref":"#/definitions/Mph"},"startupDelay":{"$ref":"#/definitions/Amount"},"dataStation":{"$ref":"#/definitions/Amount"},"sensitivityPercent":{"$ref":"#/definitions/Positive"},"laneCapacity":{"$ref":"#/definitions/LaneCapacity"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"auxiliaryLanes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"length":{"$ref":"#/definitions/Amount"},"lane":{"$ref":"#/definitions/AuxiliaryLaneNumber"},"kind":{"type":"string","enum":["acceleration","deceleration","full"]}},"required":["kind","lane"]}},"addsAndDrops":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"signDistance":{"$ref":"#/definitions/Amount"},"kind":{"type":"string","enum":["add","drop"]},"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"}},"required":["kind","lane","position"]}},"offRamp":{"type":"object","additionalProperties":false,"properties":{"feederLane":{"$ref":"#/definitions/FreewayLaneNumber"},"signDistance":{"$ref":"#/definitions/Amount"},"hovSignDistance":{"$ref":"#/definitions/Amount"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["node"]},"trucks":{"type":"object","additionalProperties":false,"properties":{"exclusive":{"type":"boolean"},"side":{"type":"string","enum":["right","left"]},"signDistance":{"$ref":"#/definitions/Amount"},"rule":{"type":"string","enum":["biased","restricted"]},"lane":{"$ref":"#/definitions/FreewayLaneNumber"}},"required":["lane","rule"]},"anticipation":{"type":"object","properties":{"belowMph":{"$ref":"#/definitions/Amount"},"distance":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false,"required":["downNode","upNode"]},"ThroughLaneCount":{"type":"integer","minimum":1,"maximum":5},"FreewayLaneNumber":{"type":"integer","minimum":1,"maximum":11},"Pavement":{"type":"string","enum":["dryConcrete","wetConcrete","dryAsphalt","wetAsphalt"]},"AuxiliaryLaneNumber":{"type":"integer","minimum":6,"maximum":11},"FreewayVehicleTypeInput":{"type":"object","properties":{"jerkLimit":{"$ref":"#/definitions/Positive"},"normalDeceleration":{"$ref":"#/definitions/Deceleration"},"emergencyDeceleration":{"$ref":"#/definitions/Deceleration"},"counterpart":{"$ref":"#/definitions/VehicleTypeNumber"},"length":{"$ref":"#/definitions/VehicleLength"},"occupancy":{"$ref":"#/definitions/Positive"},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"id":{"$ref":"#/definitions/VehicleTypeNumber"},"fleetPercents":{"type":"object","properties":{"auto":{"$ref":"#/definitions/Percent"},"truck":{"$ref":"#/definitions/Percent"},"carpool":{"$ref":"#/definitions/Percent"},"bus":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false,"required":["id"]},"FreewayBehaviourInput":{"type":"object","properties":{"freeFlowPercents":{"$ref":"#/definitions/ByDriver"},"sensitivities":{"$ref":"#/definitions/ByDriver"},"pittConstant":{"$ref":"#/definitions/Amount"},"accelerationLag":{"$ref":"#/definitions/Amount"},"decelerationLag":{"$ref":"#/definitions/Amount"},"laneChangeSeconds":{"$ref":"#/definitions/Positive"},"minEntryHeadway":{"$ref":"#/definitions/Amount"},"gapAcceptance":{"$ref":"#/definitions/OneToSix"},"yieldingPercent":{"$ref":"#/definitions/Percent"},"discretionaryMultiplier":{"$ref":"#/definitions/Amount"},"advantageThreshold":{"$ref":"#/definitions/Amount"},"hovUsePercent":{"$ref":"#/definitions/Percent"},"leaderDeceleration":{"$ref":"#/definitions/Deceleration"},"gravityTolerance":{"$ref":"#/definitions/Positive"},"friction":{"type":"object","properties":{"dryConcrete":{"$ref":"#/definitions/Positive"},"wetConcrete":{"$ref":"#/definitions/Positive"},"dryAsphalt":{"$ref":"#/definitions/Positive"},"wetAsphalt":{"$ref":"#/definitions/Positive"}},"additionalProperties":false}},"additionalProperties":false},"OneToSix":{"type":"integer","minimum":1,"maximum":6},"SurveillanceInput":{"type":"object","properties":{"timing":{"type":"string","enum":["online","offline"]},"pollingRate":{"$ref":"#/definitions/Positive"},"vehicleLength":{"$ref":"#/definitions/VehicleLength"},"detectionSeconds":{"$ref":"#/definitions/Positive"},"measureSeconds":{"$ref":"#/definitions/Positive"},"pointProcessing":{"type":"boolean"},"estimateSections":{"type":"boolean"},"estimationGain":{"$ref":"#/definitions/Fraction"},"stations":{"type":"array","items":{"$ref":"#/definitions/Id"}},"algorithms":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"parameters":{"type":"array","items":{"type":"number"}},"kind":{"type":"string","enum":["california","payne8","doubleExponential"]}},"required":["kind"]}}},"additionalProperties":false,"required":["stations"]},"Fraction":{"type":"number","minimum":0,"maximum":1},"TransitInput":{"type":"object","properties":{"stations":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"capacity":{"$ref":"#/definitions/PositiveCount"},"bay":{"type":"boolean"},"turnPocket":{"type":"boolean"},"dwellDistribution":{"$ref":"#/definitions/OneToSix"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"id":{"$ref":"#/definitions/Id"},"setback":{"$ref":"#/definitions/Amount"}},"required":["downNode","id","setback","upNode"]}},"routes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"stations":{"type":"array","items":{"$ref":"#/definitions/Id"}},"rail":{"$ref":"#/definitions/Rail"},"fleet":{"type":"string"},"schedule":{"type":"array","items":{"type":"object","properties":{"node":{"$ref":"#/definitions/NodeNumber"},"seconds":{"$ref":"#/definitions/Amount"}},"required":["node","seconds"],"additionalProperties":false}},"id":{"$ref":"#/definitions/Id"},"nodes":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}}},"required":["id","nodes"]}}},"additionalProperties":false},"Rail":{"type":"object","properties":{"track":{"type":"string","enum":["median","mixed"]},"except":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}},"lane":{"$ref":"#/definitions/StreetLaneNumber"},"length":{"$ref":"#/definitions/Positive","maximum":450},"occupancy":{"$ref":"#/definitions/Positive"},"mph":{"$ref":"#/definitions/Positive"},"acceleration":{"$ref":"#/definitions/Positive","minimum":2},"deceleration":{"$ref":"#/definitions/Deceleration"}},"required":["track"],"additionalProperties":false},"TollPlaza":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"name":{"type":"string"},"position":{"$ref":"#/definitions/Amount"},"storageLength":{"$ref":"#/definitions/Amount","minimum":80},"taperLength":{"$ref":"#/definitions/Amount","minimum":100},"mergeLength":{"$ref":"#/definitions/Amount","minimum":100},"mph":{"$ref":"#/definitions/Amount","minimum":5,"maximum":60},"signDistance":{"$ref":"#/definitions/Amount","minimum":200},"booths":{"type":["integer","array"],"allOf":[{"if":{"type":"integer"},"then":{"type":"integer","minimum":1,"maximum":40}},{"if":{"type":"array"},"then":{"type":"array","items":{"$ref":"#/definitions/BoothGroup"},"minItems":1,"maxItems":40}}]},"openRoadLanes":{"type":"integer","minimum":0,"maximum":11},"shares":{"$ref":"#/definitions/PaymentShares"},"truckShares":{"$ref":"#/definitions/PaymentShares"},"service":{"type":"object","properties":{"cash":{"$ref":"#/definitions/TollService"},"card":{"$ref":"#/definitions/TollService"},"coins":{"$ref":"#/definitions/TollService"},"ticket":{"$ref":"#/definitions/TollService"},"tag":{"$ref":"#/definitions/TollService"}},"additionalProperties":false},"queueChoice":{"type":"string","enum":["quickest","shortest"]}},"required":["booths","downNode","upNode"],"additionalProperties":false},"BoothGroup":{"type":"object","properties":{"count":{"type":"integer","minimum":1,"maximum":40},"takes":{"type":"array","items":{"$ref":"#/definitions/Payment"},"minItems":1}},"required":["takes"],"additionalProperties":false},"Payment":{"type":"string","enum":["cash","card","coins","ticket","tag"]},"PaymentShares":{"type":"object","properties":{"cash":{"$ref":"#/definitions/Amount"},"card":{"$ref":"#/definitions/Amount"},"coins":{"$ref":"#/definitions/Amount"},"ticket":{"$ref":"#/definitions/Amount"},"tag":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"TollService":{"type":"object","properties":{"seconds":{"$ref":"#/definitions/Positive"},"distribution":{"type":"string","enum":["constant","exponential","lognormal"]},"deviation":{"$ref":"#/definitions/Amount"},"rollingMph":{"$ref":"#/definitions/Amount","maximum":30},"truckSeconds":{"$ref":"#/definitions/Positive"}},"additionalProperties":false},"WeighStation":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"name":{"type":"string"},"position":{"$ref":"#/definitions/Amount"},"storageLength":{"$ref":"#/definitions/Amount","minimum":80},"taperLength":{"$ref":"#/definitions/Amount","minimum":100},"mergeLength":{"$ref":"#/definitions/Amount","minimum":100},"mph":{"$ref":"#/definitions/Amount","minimum":5,"maximum":60},"signDistance":{"$ref":"#/definitions/Amount","minimum":200},"calledPercent":{"$ref":"#/definitions/Percent"},"scales":{"type":"integer","minimum":1,"maximum":4},"service":{"$ref":"#/definitions/ServiceTime"},"whenFull":{"type":"string","enum":["close","backUp"]}},"additionalProperties":false,"required":["downNode","upNode"]},"ServiceTime":{"type":"object","properties":{"seconds":{"$ref":"#/definitions/Positive"},"distribution":{"type":"string","enum":["constant","exponential","lognormal"]},"deviation":{"$ref":"#/definitions/Amount"},"rollingMph":{"$ref":"#/definitions/Amount","maximum":30}},"additionalProperties":false},"BySpeed":{"type":"array","items":{"type":"number"},"minItems":12,"maxItems":12},"RateRow":{"type":"object","properties":{"quantity":{"type":"string","enum":["fuel","hc","co","nox"]},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"acceleration":{"type":"integer","minimum":-10,"maximum":10},"rates":{"$ref":"#/definitions/BySpeed"}},"required":["quantity","performanceIndex","acceleration","rates"],"additionalProperties":false},"PeriodInput":{"type":"object","properties":{"interchangeTrips":{"type":"array","items":{"$ref":"#/definitions/InterchangeTrips"}},"sources":{"type":"array","items":{"$ref":"#/definitions/SourceSink"}},"exitMultipliers":{"type":"array","items":{"$ref":"#/definitions/ExitMultiplier"}},"freewayTrips":{"type":"array","items":{"$ref":"#/definitions/FreewayTrips"}},"crosswalks":{"type":"array","items":{"$ref":"#/definitions/Crosswalk"}},"seconds":{"$ref":"#/definitions/PositiveCount"},"entries":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"vehiclesPerHour":{"$ref":"#/definitions/Flow"},"profile":{"type":"object","properties":{"kind":{"type":"string","enum":["counts","rates"]},"points":{"type":"array","items":{"$ref":"#/definitions/TimedValue"}}},"required":["kind","points"],"additionalProperties":false},"truckPercent":{"$ref":"#/definitions/Percent"},"carpoolPercent":{"$ref":"#/definitions/Percent"},"fleets":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"percent":{"$ref":"#/definitions/Percent"}},"required":["name","percent"],"additionalProperties":false}},"hovViolatorPercent":{"$ref":"#/definitions/Percent"},"lanePercents":{"type":"array","items":{"$ref":"#/definitions/Percent"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"streetOperations":{"type":"array","items":{"$ref":"#/definitions/StreetOperationInput"}},"turns":{"type":"array","items":{"$ref":"#/definitions/TurnSharesInput"}},"conditionalTurns":{"type":"array","items":{"$ref":"#/definitions/ConditionalTurnsInput"}},"turnMultipliers":{"type":"array","items":{"$ref":"#/definitions/TurnMultiplierInput"}},"parking":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"right":{"$ref":"#/definitions/ParkingZone"},"left":{"$ref":"#/definitions/ParkingZone"},"maneuversPerHour":{"$ref":"#/definitions/Flow"},"meanManeuverSeconds":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"controls":{"type":"array","items":{"$ref":"#/definitions/NodeControlInput"}},"exits":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"percent":{"$ref":"#/definitions/Percent"},"profile":{"type":"array","items":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"percent":{"$ref":"#/definitions/Percent"}},"required":["atSeconds","percent"],"additionalProperties":false},"minItems":1},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"hovLanes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"lanes":{"$ref":"#/definitions/PocketLaneCount"},"side":{"type":"string","enum":["left","right"]},"exclusive":{"type":"boolean"},"openTo":{"type":"string","enum":["busesAndCarpools","buses","carpools","all","none"]},"fleets":{"type":"array","items":{"type":"string"}},"begin":{"$ref":"#/definitions/Amount"},"end":{"$ref":"#/definitions/Amount"},"signDistance":{"$ref":"#/definitions/Amount"},"usePercent":{"$ref":"#/definitions/Percent"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"meters":{"type":"array","items":{"$ref":"#/definitions/RampMeterInput"}},"tollPlazas":{"type":"array","items":{"$ref":"#/definitions/TollOperation"}},"weighStations":{"type":"array","items":{"$ref":"#/definitions/WeighOperation"}},"busDwells":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"bypassPercent":{"$ref":"#/definitions/Percent"},"station":{"$ref":"#/definitions/Id"},"meanSeconds":{"$ref":"#/definitions/Positive"}},"required":["meanSeconds","station"]}},"busHeadways":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"offset":{"$ref":"#/definitions/Amount"},"meanLateness":{"$ref":"#/definitions/Amount"},"latenessDeviation":{"$ref":"#/definitions/Amount"},"route":{"$ref":"#/definitions/Id"},"seconds":{"$ref":"#/definitions/Positive"}},"required":["route","seconds"]}},"streetTrips":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"truckPercent":{"$ref":"#/definitions/Percent"},"carpoolPercent":{"$ref":"#/definitions/Percent"},"origin":{"$ref":"#/definitions/NodeNumber"},"destinations":{"type":"array","items":{"type":"object","properties":{"node":{"$ref":"#/definitions/NodeNumber"},"vehiclesPerHour":{"$ref":"#/definitions/Flow"}},"required":["node","vehiclesPerHour"],"additionalProperties":false}}},"required":["destinations","origin"]}}},"additionalProperties":false,"required":["seconds"]},"InterchangeTrips":{"type":"object","properties":{"interchange":{"$ref":"#/definitions/Id"},"origin":{"$ref":"#/definitions/LinkRef"},"destinations":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"movement":{"$ref":"#/definitions/TurnName"},"percent":{"$ref":"#/definitions/Percent"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","movement","percent","upNode"]}}},"required":["interchange","origin","destinations"],"additionalProperties":false},"SourceSink":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"side":{"type":"string","enum":["left","right"]},"position":{"$ref":"#/definitions/Positive"},"flow":{"type":"array","items":{"$ref":"#/definitions/TimedValue"},"minItems":1},"centroid":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","flow","upNode"],"additionalProperties":false},"TimedValue":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"value":{"type":"number"}},"required":["atSeconds","value"],"additionalProperties":false},"ExitMultiplier":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"vehicleType":{"$ref":"#/definitions/VehicleTypeNumber"},"percent":{"$ref":"#/definitions/Amount"}},"required":["downNode","percent","upNode","vehicleType"],"additionalProperties":false},"FreewayTrips":{"type":"object","properties":{"origin":{"$ref":"#/definitions/NodeNumber"},"destination":{"$ref":"#/definitions/NodeNumber"},"percent":{"$ref":"#/definitions/Percent"}},"required":["origin","destination","percent"],"additionalProperties":false},"Crosswalk":{"type":"object","properties":{"node":{"$ref":"#/definitions/NodeNumber"},"leg":{"$ref":"#/definitions/NodeNumber"},"pedestriansPerHour":{"$ref":"#/definitions/Flow"}},"required":["node","leg","pedestriansPerHour"],"additionalProperties":false},"StreetOperationInput":{"type":"object","properties":{"dischargeDistribution":{"$ref":"#/definitions/DistributionNumber"},"rightTurnOnRed":{"type":"boolean"},"pedestrians":{"type":"string","enum":["none","light","moderate","heavy"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lanes":{"$ref":"#/definitions/StreetLanesInput"}},"additionalProperties":false,"required":["downNode","upNode"]},"TurnSharesInput":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"shares":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"profile":{"type":"array","items":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"shares":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"required":["atSeconds","shares"],"additionalProperties":false},"minItems":1}},"additionalProperties":false,"required":["downNode","upNode"]},"ConditionalTurnsInput":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"after":{"type":"object","properties":{"left":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"through":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"right":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"diagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"uTurn":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"hardLeft":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"leftDiagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"rightDiagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"hardRight":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false}},"required":["after","downNode","upNode"],"additionalProperties":false},"TurnMultiplierInput":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"vehicleType":{"$ref":"#/definitions/VehicleTypeNumber"},"percents":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"required":["downNode","percents","upNode","vehicleType"],"additionalProperties":false},"ParkingZone":{"type":"object","properties":{"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Positive"}},"required":["setback","length"],"additionalProperties":false},"NodeControlInput":{"type":"object","required":["kind"],"properties":{"kind":{"enum":["signs","pretimed","actuated","roundabout"]}},"allOf":[{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"signs"}}},"then":{"$ref":"#/definitions/SignControlInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"pretimed"}}},"then":{"$ref":"#/definitions/PretimedSignalInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"actuated"}}},"then":{"$ref":"#/definitions/ActuatedSignalInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"roundabout"}}},"then":{"$ref":"#/definitions/RoundaboutInput"}}]},"SignControlInput":{"type":"object","additionalProperties":false,"properties":{"approaches":{"type":"array","items":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"sign":{"$ref":"#/definitions/Sign"}},"required":["upNode","sign"],"additionalProperties":false}},"kind":{"type":"string","const":"signs"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["kind","node"]},"Sign":{"type":"string","enum":["none","yield","stop"]},"PretimedSignalInput":{"type":"object","additionalProperties":false,"properties":{"offset":{"$ref":"#/definitions/Amount"},"minMainGreen":{"$ref":"#/definitions/Amount"},"external":{"type":"boolean"},"kind":{"type":"string","const":"pretimed"},"node":{"$ref":"#/definitions/NodeNumber"},"approaches":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}},"intervals":{"type":"array","items":{"$ref":"#/definitions/SignalInterval"},"minItems":1}},"required":["approaches","intervals","kind","node"]},"SignalInterval":{"type":"object","properties":{"seconds":{"$ref":"#/definitions/Positive"},"displays":{"type":"array","items":{"$ref":"#/definitions/Display"}}},"required":["seconds","displays"],"additionalProperties":false},"Display":{"type":"string","enum":["amber","green","red","rightArrow","leftArrow","stop","diagonalArrow","throughArrow","leftAndRightArrows","throughAndRight"]},"ActuatedSignalInput":{"type":"object","properties":{"approaches":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}},"rings":{"type":"array","items":{"type":"array","items":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}}},"minItems":1,"maxItems":4},"clearTogether":{"type":"boolean"},"overlaps":{"type":"array","items":{"$ref":"#/definitions/Overlap"}},"free":{"type":"array","items":{"$ref":"#/definitions/ApproachMovements"}},"external":{"type":"boolean"},"kind":{"type":"string","const":"actuated"},"node":{"$ref":"#/definitions/NodeNumber"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseInput"}},"coordination":{"$ref":"#/definitions/CoordinationInput"},"transition":{"type":"object","properties":{"method":{"type":"string","enum":["shortWay","dwell","add","subtract","immediate"]},"maxAddPercent":{"$ref":"#/definitions/Percent"},"maxSubtractPercent":{"$ref":"#/definitions/Percent"}},"additionalProperties":false},"priority":{"type":"object","properties":{"routes":{"type":"array","items":{"$ref":"#/definitions/PriorityRoute"}},"checkIn":{"$ref":"#/definitions/Positive"},"checkOut":{"$ref":"#/definitions/Amount"},"afterStop":{"type":"boolean"},"maxExtension":{"$ref":"#/definitions/Amount"},"maxEarlyGreen":{"$ref":"#/definitions/Amount"},"minLateness":{"$ref":"#/definitions/Amount"},"minHeadway":{"$ref":"#/definitions/Amount"},"lockOutSeconds":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"preemptions":{"type":"array","items":{"type":"object","properties":{"crossing":{"$ref":"#/definitions/Id"},"routes":{"type":"array","items":{"$ref":"#/definitions/Id"},"minItems":1},"fleet":{"type":"string"},"upNode":{"$ref":"#/definitions/NodeNumber"},"rank":{"$ref":"#/definitions/PositiveCount"},"checkIn":{"$ref":"#/definitions/Positive"},"delaySeconds":{"$ref":"#/definitions/Amount"},"entry":{"$ref":"#/definitions/PreemptionEntry"},"trackClearance":{"$ref":"#/definitions/TrackClearance"},"dwellPhases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}},"limitedService":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}},"minDwell":{"$ref":"#/definitions/Amount"},"maxSeconds":{"$ref":"#/definitions/Positive"},"exitPhases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}}},"additionalProperties":false}}},"required":["kind","node","phases"],"additionalProperties":false},"PhaseNumber":{"type":"integer","minimum":1,"maximum":32},"Overlap":{"type":"object","properties":{"name":{"type":"string"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"},"minItems":1},"serves":{"type":"array","items":{"$ref":"#/definitions/ServedMovements"}},"trailingGreen":{"$ref":"#/definitions/Amount"}},"required":["name","phases","serves"],"additionalProperties":false},"ServedMovements":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"protection":{"$ref":"#/definitions/Protection"}},"additionalProperties":false,"required":["movements","upNode"]},"Protection":{"type":"string","enum":["protected","permitted"]},"ApproachMovements":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}}},"required":["upNode","movements"],"additionalProperties":false},"PhaseInput":{"type":"object","properties":{"leastGreen":{"$ref":"#/definitions/Amount"},"passage":{"$ref":"#/definitions/Amount"},"yellow":{"$ref":"#/definitions/Amount"},"redClearance":{"$ref":"#/definitions/Amount"},"redRevert":{"$ref":"#/definitions/Amount"},"lock":{"type":"string","enum":["none","red","yellow"]},"recall":{"type":"string","enum":["none","min","max"]},"dualEntry":{"type":"boolean"},"lastCarPassage":{"type":"boolean"},"redRest":{"type":"boolean"},"lag":{"type":"boolean"},"lagPhaseHold":{"type":"boolean"},"inhibitMax":{"type":"boolean"},"simultaneousGapOut":{"type":"boolean"},"conditionalService":{"type":"boolean"},"minConditionalService":{"$ref":"#/definitions/Amount"},"overlaps":{"type":"array","items":{"type":"string","enum":["A","B","C","D"]}},"id":{"$ref":"#/definitions/PhaseNumber"},"serves":{"type":"array","items":{"$ref":"#/definitions/ServedMovements"}},"minGreen":{"$ref":"#/definitions/Amount"},"maxGreen":{"$ref":"#/definitions/Positive"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"role":{"type":"string","enum":["extending","calling"]},"delaySeconds":{"$ref":"#/definitions/Amount"},"carryoverSeconds":{"$ref":"#/definitions/Amount"},"limitSeconds":{"$ref":"#/definitions/Amount"},"lanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1},"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"},"mode":{"type":"string","enum":["presence","passage"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"variableInitial":{"type":"object","additionalProperties":false,"properties":{"method":{"type":"string","enum":["extensible","added","computed"]},"secondsPerActuation":{"$ref":"#/definitions/Amount"},"actuations":{"$ref":"#/definitions/Count"},"maxInitial":{"$ref":"#/definitions/Amount"}},"required":["maxInitial"]},"gapReduction":{"type":"object","additionalProperties":false,"properties":{"method":{"type":"string","enum":["stepped","linear"]},"reduceBy":{"$ref":"#/definitions/Amount"},"maxGap":{"$ref":"#/definitions/Amount"},"minGap":{"$ref":"#/definitions/Amount"},"reductionSeconds":{"$ref":"#/definitions/Positive"}},"required":["maxGap","minGap","reductionSeconds"]},"pedestrians":{"type":"object","additionalProperties":false,"properties":{"leadingInterval":{"$ref":"#/definitions/Amount"},"perHour":{"$ref":"#/definitions/Flow"},"headway":{"$ref":"#/definitions/Amount"},"startSeconds":{"$ref":"#/definitions/Amount"},"continuous":{"type":"array","items":{"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Amount"},"endSeconds":{"$ref":"#/definitions/Amount"}},"required":["startSeconds","endSeconds"],"additionalProperties":false}},"recall":{"type":"boolean"},"restInWalk":{"type":"boolean"},"walk":{"$ref":"#/definitions/Amount"},"clearance":{"$ref":"#/definitions/Amount"}},"required":["clearance","walk"]},"queueJump":{"type":"object","additionalProperties":false,"properties":{"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/StreetLaneNumber"},"length":{"$ref":"#/definitions/Positive"},"routes":{"type":"array","items":{"$ref":"#/definitions/Id"}},"upNode":{"$ref":"#/definitions/NodeNumber"}},"required":["upNode"]}},"additionalProperties":false,"required":["id","maxGreen","minGreen","serves"]},"CoordinationInput":{"type":"object","properties":{"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"},"minItems":1},"splits":{"type":"array","items":{"type":"object","properties":{"phase":{"$ref":"#/definitions/PhaseNumber"},"seconds":{"$ref":"#/definitions/Positive"}},"required":["phase","seconds"],"additionalProperties":false}},"offset":{"$ref":"#/definitions/Amount"},"reference":{"$ref":"#/definitions/OffsetReference"},"forceOffMode":{"type":"string","enum":["fixed","floating"]},"yieldPoint":{"$ref":"#/definitions/Amount"},"permissives":{"type":"array","items":{"type":"object","properties":{"begin":{"$ref":"#/definitions/Amount"},"end":{"$ref":"#/definitions/Amount"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}}},"required":["begin","end","phases"],"additionalProperties":false}},"inhibitMax":{"type":"boolean"},"cycle":{"$ref":"#/definitions/Positive"},"forceOffs":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"extension":{"$ref":"#/definitions/Amount"},"phase":{"$ref":"#/definitions/PhaseNumber"},"seconds":{"$ref":"#/definitions/Amount"}},"required":["phase","seconds"]}}},"additionalProperties":false,"required":["cycle"]},"OffsetReference":{"type":"string","enum":["firstGreen","lastGreen","yellow","endOfRed","dontWalk"]},"PriorityRoute":{"type":"object","properties":{"route":{"$ref":"#/definitions/Id"},"checkIn":{"$ref":"#/definitions/Positive"},"checkOut":{"$ref":"#/definitions/Amount"},"phase":{"$ref":"#/definitions/PhaseNumber"}},"required":["route"],"additionalProperties":false},"PreemptionEntry":{"type":"object","properties":{"minGreen":{"$ref":"#/definitions/Amount"},"walk":{"$ref":"#/definitions/Amount"},"pedestrianClearance":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"TrackClearance":{"type":"object","properties":{"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}},"seconds":{"$ref":"#/definitions/Positive"}},"additionalProperties":false},"RoundaboutInput":{"type":"object","additionalProperties":false,"properties":{"diameter":{"type":"number","minimum":45,"maximum":600},"circulatingMph":{"type":"number","minimum":5,"maximum":40},"circulatingLanes":{"$ref":"#/definitions/CirculatingLaneCount"},"approaches":{"type":"array","items":{"$ref":"#/definitions/RoundaboutApproach"}},"kind":{"type":"string","const":"roundabout"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["kind","node"]},"CirculatingLaneCount":{"type":"integer","minimum":1,"maximum":2},"RoundaboutApproach":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"circulatingLanes":{"$ref":"#/definitions/CirculatingLaneCount"},"lanes":{"type":"array","items":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"minItems":1,"maxItems":2},"bypass":{"type":"string","enum":["free","yield"]}},"required":["upNode"],"additionalProperties":false},"RampMeterInput":{"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Amount"},"updateSeconds":{"$ref":"#/definitions/Positive"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","lane","position","upNode"]}},"external":{"type":"boolean"},"node":{"$ref":"#/definitions/NodeNumber"},"queueOverride":{"type":"object","additionalProperties":false,"properties":{"headway":{"$ref":"#/definitions/Headway"},"distance":{"$ref":"#/definitions/Positive"}},"required":["distance"]},"strategy":{"$ref":"#/definitions/MeterStrategyInput"}},"required":["node","strategy"],"additionalProperties":false},"MeterStrategyInput":{"type":"object","required":["kind"],"properties":{"kind":{"enum":["external","clockTime","demandCapacity","speed","occupancy","alinea"]}},"allOf":[{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"external"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"external"}},"required":["kind"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"clockTime"}}},"then":{"type":"object","additionalProperties":false,"properties":{"vehiclesPerGreen":{"$ref":"#/definitions/PositiveCount"},"kind":{"type":"string","const":"clockTime"},"headway":{"$ref":"#/definitions/Positive"}},"required":["headway","kind"]}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"demandCapacity"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"demandCapacity"},"laneCapacity":{"$ref":"#/definitions/Positive"}},"required":["kind","laneCapacity"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"speed"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"speed"},"thresholds":{"type":"array","items":{"type":"object","properties":{"belowMph":{"$ref":"#/definitions/Amount"},"headway":{"$ref":"#/definitions/Positive"}},"required":["belowMph","headway"],"additionalProperties":false}}},"required":["kind","thresholds"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"occupancy"}}},"then":{"type":"object","additionalProperties":false,"properties":{"minRate":{"$ref":"#/definitions/Positive"},"kind":{"type":"string","const":"occupancy"},"thresholds":{"type":"array","items":{"type":"object","properties":{"belowPercent":{"$ref":"#/definitions/Percent"},"rate":{"$ref":"#/definitions/Positive"}},"required":["belowPercent","rate"],"additionalProperties":false}}},"required":["kind","thresholds"]}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"alinea"}}},"then":{"type":"object","additionalProperties":false,"properties":{"initialRate":{"$ref":"#/definitions/Positive"},"minRate":{"$ref":"#/definitions/Positive"},"gain":{"$ref":"#/definitions/Amount"},"targetOccupancyPercent":{"$ref":"#/definitions/Percent"},"kind":{"type":"string","const":"alinea"}},"required":["kind"]}}]},"TollOperation":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"closedBooths":{"type":"array","items":{"type":"integer","minimum":1,"maximum":40}},"shares":{"$ref":"#/definitions/PaymentShares"},"truckShares":{"$ref":"#/definitions/PaymentShares"}},"additionalProperties":false,"required":["downNode","upNode"]},"WeighOperation":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"calledPercent":{"$ref":"#/definitions/Percent"}},"required":["calledPercent","downNode","upNode"],"additionalProperties":false},"DrawingInput":{"type":"object","properties":{"nodes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"id":{"$ref":"#/definitions/NodeNumber"},"x":{"type":"number"},"y":{"type":"number"}},"required":["id","x","y"]}},"background":{"type":"object","properties":{"path":{"type":"string"},"min":{"$ref":"#/definitions/Point"},"max":{"$ref":"#/definitions/Point"}},"required":["path","min","max"],"additionalProperties":false},"projection":{"$ref":"#/definitions/Projection"},"shapes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"curve":{"type":"string","enum":["clockwise","counterClockwise"]},"minRadius":{"$ref":"#/definitions/Amount"},"controlPoints":{"type":"array","items":{"$ref":"#/definitions/Point"},"minItems":2,"maxItems":2},"over":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}}},"additionalProperties":false},"Point":{"type":"object","properties":{"x":{"type":"number"},"y":{"type":"number"}},"required":["x","y"],"additionalProperties":false},"Projection":{"type":"object","properties":{"kind":{"type":"string","const":"tangentPlane"},"latitude":{"type":"number","minimum":-90,"maximum":90},"longitude":{"type":"number","minimum":-180,"maximum":180}},"required":["kind","latitude","longitude"],"additionalProperties":false}}};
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

const schema8 = {"type":"object","properties":{"driving":{"$ref":"#/definitions/Driving"},"task":{"type":"string","enum":["simulate","assign","assignAndSimulate"]},"checkOnly":{"type":"boolean"},"startClock":{"$ref":"#/definitions/Clock"},"syncClock":{"$ref":"#/definitions/Clock"},"intervalSeconds":{"$ref":"#/definitions/PositiveCount"},"freewayStepsPerSecond":{"$ref":"#/definitions/StepsPerSecond"},"signalTransitionCycles":{"$ref":"#/definitions/Count","maximum":3},"warmUp":{"type":"object","properties":{"mode":{"type":"string","enum":["untilEquilibrium","full","none"]},"maxSeconds":{"$ref":"#/definitions/Amount"},"requireEquilibrium":{"type":"boolean"}},"additionalProperties":false},"seeds":{"type":"object","properties":{"headway":{"$ref":"#/definitions/Seed"},"vehicle":{"$ref":"#/definitions/Seed"},"traffic":{"$ref":"#/definitions/Seed"}},"additionalProperties":false},"entryHeadways":{"type":"object","properties":{"distribution":{"type":"string","enum":["constant","normal","erlang"]},"erlangShape":{"$ref":"#/definitions/PositiveCount"}},"additionalProperties":false},"reports":{"type":"object","properties":{"everyIntervals":{"$ref":"#/definitions/Count"},"intermediate":{"type":"array","items":{"$ref":"#/definitions/IntermediateReport"}},"movements":{"type":"boolean"},"listInput":{"type":"boolean"},"echoNetwork":{"type":"boolean"},"rateTables":{"type":"boolean"}},"additionalProperties":false}},"additionalProperties":false};
const schema9 = {"type":"string","enum":["corsim","hcm"]};

function validate28(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!((data === "corsim") || (data === "hcm"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema9.enum},data);errors++;
}
validate28.errors = vErrors;
return errors === 0;
}

const pattern0 = new RegExp("^([01]\\d|2[0-3]):[0-5]\\d$", "u");

function validate30(data, {instancePath=""}={}){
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
validate30.errors = vErrors;
return errors === 0;
}


function validate33(data, {instancePath=""}={}){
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
validate33.errors = vErrors;
return errors === 0;
}


function validate35(data, {instancePath=""}={}){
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
validate35.errors = vErrors;
return errors === 0;
}


function validate38(data, {instancePath=""}={}){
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
validate38.errors = vErrors;
return errors === 0;
}


function validate40(data, {instancePath=""}={}){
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
validate40.errors = vErrors;
return errors === 0;
}

const schema15 = {"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Count"},"durationSeconds":{"$ref":"#/definitions/Positive"},"spacingSeconds":{"$ref":"#/definitions/PositiveCount"}},"required":["startSeconds","durationSeconds","spacingSeconds"],"additionalProperties":false};

function validate48(data, {instancePath=""}={}){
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
validate48.errors = vErrors;
return errors === 0;
}


function validate46(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema15.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "startSeconds") || (key0 === "durationSeconds")) || (key0 === "spacingSeconds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema15.properties);errors++;
}
}
if(data.startSeconds !== undefined){
if(!(validate22(data.startSeconds, {instancePath:instancePath+"/startSeconds"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data.durationSeconds !== undefined){
if(!(validate48(data.durationSeconds, {instancePath:instancePath+"/durationSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.spacingSeconds !== undefined){
if(!(validate33(data.spacingSeconds, {instancePath:instancePath+"/spacingSeconds"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate46.errors = vErrors;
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
if(data.driving !== undefined){
if(!(validate28(data.driving, {instancePath:instancePath+"/driving"}))){
vErrors = join(vErrors, validate28);
errors = vErrors.length;
}
}
if(data.task !== undefined){
let data1 = data.task;
if(typeof data1 !== "string"){
vErrors = note(vErrors,instancePath+"/task","type",{type: "string"},data1);errors++;
}
if(!(((data1 === "simulate") || (data1 === "assign")) || (data1 === "assignAndSimulate"))){
vErrors = note(vErrors,instancePath+"/task","enum",{allowedValues: schema8.properties.task.enum},data1);errors++;
}
}
if(data.checkOnly !== undefined){
let data2 = data.checkOnly;
if(typeof data2 !== "boolean"){
vErrors = note(vErrors,instancePath+"/checkOnly","type",{type: "boolean"},data2);errors++;
}
}
if(data.startClock !== undefined){
if(!(validate30(data.startClock, {instancePath:instancePath+"/startClock"}))){
vErrors = join(vErrors, validate30);
errors = vErrors.length;
}
}
if(data.syncClock !== undefined){
if(!(validate30(data.syncClock, {instancePath:instancePath+"/syncClock"}))){
vErrors = join(vErrors, validate30);
errors = vErrors.length;
}
}
if(data.intervalSeconds !== undefined){
if(!(validate33(data.intervalSeconds, {instancePath:instancePath+"/intervalSeconds"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
}
if(data.freewayStepsPerSecond !== undefined){
if(!(validate35(data.freewayStepsPerSecond, {instancePath:instancePath+"/freewayStepsPerSecond"}))){
vErrors = join(vErrors, validate35);
errors = vErrors.length;
}
}
if(data.signalTransitionCycles !== undefined){
let data7 = data.signalTransitionCycles;
if(!(validate22(data7, {instancePath:instancePath+"/signalTransitionCycles"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 > 3 || isNaN(data7)){
vErrors = note(vErrors,instancePath+"/signalTransitionCycles","maximum",{comparison: "<=", limit: 3},data7);errors++;
}
}
}
if(data.warmUp !== undefined){
let data8 = data.warmUp;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
for(const key1 in data8){
if(!(((key1 === "mode") || (key1 === "maxSeconds")) || (key1 === "requireEquilibrium"))){
vErrors = note(vErrors,instancePath+"/warmUp","additionalProperties",{additionalProperty: key1},data8,schema8.properties.warmUp.properties);errors++;
}
}
if(data8.mode !== undefined){
let data9 = data8.mode;
if(typeof data9 !== "string"){
vErrors = note(vErrors,instancePath+"/warmUp/mode","type",{type: "string"},data9);errors++;
}
if(!(((data9 === "untilEquilibrium") || (data9 === "full")) || (data9 === "none"))){
vErrors = note(vErrors,instancePath+"/warmUp/mode","enum",{allowedValues: schema8.properties.warmUp.properties.mode.enum},data9);errors++;
}
}
if(data8.maxSeconds !== undefined){
if(!(validate38(data8.maxSeconds, {instancePath:instancePath+"/warmUp/maxSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data8.requireEquilibrium !== undefined){
let data11 = data8.requireEquilibrium;
if(typeof data11 !== "boolean"){
vErrors = note(vErrors,instancePath+"/warmUp/requireEquilibrium","type",{type: "boolean"},data11);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/warmUp","type",{type: "object"},data8);errors++;
}
}
if(data.seeds !== undefined){
let data12 = data.seeds;
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
for(const key2 in data12){
if(!(((key2 === "headway") || (key2 === "vehicle")) || (key2 === "traffic"))){
vErrors = note(vErrors,instancePath+"/seeds","additionalProperties",{additionalProperty: key2},data12,schema8.properties.seeds.properties);errors++;
}
}
if(data12.headway !== undefined){
if(!(validate40(data12.headway, {instancePath:instancePath+"/seeds/headway"}))){
vErrors = join(vErrors, validate40);
errors = vErrors.length;
}
}
if(data12.vehicle !== undefined){
if(!(validate40(data12.vehicle, {instancePath:instancePath+"/seeds/vehicle"}))){
vErrors = join(vErrors, validate40);
errors = vErrors.length;
}
}
if(data12.traffic !== undefined){
if(!(validate40(data12.traffic, {instancePath:instancePath+"/seeds/traffic"}))){
vErrors = join(vErrors, validate40);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/seeds","type",{type: "object"},data12);errors++;
}
}
if(data.entryHeadways !== undefined){
let data16 = data.entryHeadways;
if(data16 && typeof data16 == "object" && !Array.isArray(data16)){
for(const key3 in data16){
if(!((key3 === "distribution") || (key3 === "erlangShape"))){
vErrors = note(vErrors,instancePath+"/entryHeadways","additionalProperties",{additionalProperty: key3},data16,schema8.properties.entryHeadways.properties);errors++;
}
}
if(data16.distribution !== undefined){
let data17 = data16.distribution;
if(typeof data17 !== "string"){
vErrors = note(vErrors,instancePath+"/entryHeadways/distribution","type",{type: "string"},data17);errors++;
}
if(!(((data17 === "constant") || (data17 === "normal")) || (data17 === "erlang"))){
vErrors = note(vErrors,instancePath+"/entryHeadways/distribution","enum",{allowedValues: schema8.properties.entryHeadways.properties.distribution.enum},data17);errors++;
}
}
if(data16.erlangShape !== undefined){
if(!(validate33(data16.erlangShape, {instancePath:instancePath+"/entryHeadways/erlangShape"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entryHeadways","type",{type: "object"},data16);errors++;
}
}
if(data.reports !== undefined){
let data19 = data.reports;
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
for(const key4 in data19){
if(!((((((key4 === "everyIntervals") || (key4 === "intermediate")) || (key4 === "movements")) || (key4 === "listInput")) || (key4 === "echoNetwork")) || (key4 === "rateTables"))){
vErrors = note(vErrors,instancePath+"/reports","additionalProperties",{additionalProperty: key4},data19,schema8.properties.reports.properties);errors++;
}
}
if(data19.everyIntervals !== undefined){
if(!(validate22(data19.everyIntervals, {instancePath:instancePath+"/reports/everyIntervals"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data19.intermediate !== undefined){
let data21 = data19.intermediate;
if(Array.isArray(data21)){
const len0 = data21.length;
for(let i0=0; i0<len0; i0++){
if(!(validate46(data21[i0], {instancePath:instancePath+"/reports/intermediate/" + i0}))){
vErrors = join(vErrors, validate46);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/reports/intermediate","type",{type: "array"},data21);errors++;
}
}
if(data19.movements !== undefined){
let data23 = data19.movements;
if(typeof data23 !== "boolean"){
vErrors = note(vErrors,instancePath+"/reports/movements","type",{type: "boolean"},data23);errors++;
}
}
if(data19.listInput !== undefined){
let data24 = data19.listInput;
if(typeof data24 !== "boolean"){
vErrors = note(vErrors,instancePath+"/reports/listInput","type",{type: "boolean"},data24);errors++;
}
}
if(data19.echoNetwork !== undefined){
let data25 = data19.echoNetwork;
if(typeof data25 !== "boolean"){
vErrors = note(vErrors,instancePath+"/reports/echoNetwork","type",{type: "boolean"},data25);errors++;
}
}
if(data19.rateTables !== undefined){
let data26 = data19.rateTables;
if(typeof data26 !== "boolean"){
vErrors = note(vErrors,instancePath+"/reports/rateTables","type",{type: "boolean"},data26);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/reports","type",{type: "object"},data19);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate27.errors = vErrors;
return errors === 0;
}

const schema17 = {"type":"object","properties":{"id":{"$ref":"#/definitions/NodeNumber"},"kind":{"$ref":"#/definitions/NodeKind"},"name":{"type":"string"}},"required":["id"],"additionalProperties":false};

function validate54(data, {instancePath=""}={}){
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
validate54.errors = vErrors;
return errors === 0;
}

const schema19 = {"type":"string","enum":["internal","interface","boundary"]};

function validate56(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!(((data === "internal") || (data === "interface")) || (data === "boundary"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema19.enum},data);errors++;
}
validate56.errors = vErrors;
return errors === 0;
}


function validate53(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "id"},data);errors++;
}
for(const key0 in data){
if(!(((key0 === "id") || (key0 === "kind")) || (key0 === "name"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema17.properties);errors++;
}
}
if(data.id !== undefined){
if(!(validate54(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.kind !== undefined){
if(!(validate56(data.kind, {instancePath:instancePath+"/kind"}))){
vErrors = join(vErrors, validate56);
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
validate53.errors = vErrors;
return errors === 0;
}

const schema20 = {"type":"object","properties":{"like":{"type":"string","enum":["auto","truck","carpool"]},"types":{"type":"array","items":{"type":"object","properties":{"id":{"$ref":"#/definitions/VehicleTypeNumber"},"percent":{"$ref":"#/definitions/Percent"}},"required":["id","percent"],"additionalProperties":false}},"name":{"type":"string"},"automation":{"type":"object","properties":{"cooperative":{"type":"boolean"},"adaptiveGap":{"$ref":"#/definitions/Headway"},"platoonGaps":{"type":"array","items":{"type":"object","properties":{"seconds":{"$ref":"#/definitions/Headway"},"percent":{"$ref":"#/definitions/Percent"}},"required":["seconds","percent"],"additionalProperties":false},"minItems":1,"maxItems":10},"leaderGap":{"$ref":"#/definitions/Headway"},"platoonSize":{"$ref":"#/definitions/PositiveCount","maximum":50}},"additionalProperties":false}},"additionalProperties":false,"required":["name"]};

function validate60(data, {instancePath=""}={}){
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
validate60.errors = vErrors;
return errors === 0;
}


function validate62(data, {instancePath=""}={}){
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
validate62.errors = vErrors;
return errors === 0;
}


function validate64(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 20 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 20},data);errors++;
}
if(data < 0.3 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 0.3},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate64.errors = vErrors;
return errors === 0;
}


function validate59(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.name === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "name"},data);errors++;
}
for(const key0 in data){
if(!((((key0 === "like") || (key0 === "types")) || (key0 === "name")) || (key0 === "automation"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema20.properties);errors++;
}
}
if(data.like !== undefined){
let data0 = data.like;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/like","type",{type: "string"},data0);errors++;
}
if(!(((data0 === "auto") || (data0 === "truck")) || (data0 === "carpool"))){
vErrors = note(vErrors,instancePath+"/like","enum",{allowedValues: schema20.properties.like.enum},data0);errors++;
}
}
if(data.types !== undefined){
let data1 = data.types;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const prop0 of schema20.properties.types.items.required){
if(data2[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/types/" + i0,"required",{missingProperty: prop0},data2);errors++;
}
}
for(const key1 in data2){
if(!((key1 === "id") || (key1 === "percent"))){
vErrors = note(vErrors,instancePath+"/types/" + i0,"additionalProperties",{additionalProperty: key1},data2,schema20.properties.types.items.properties);errors++;
}
}
if(data2.id !== undefined){
if(!(validate60(data2.id, {instancePath:instancePath+"/types/" + i0+"/id"}))){
vErrors = join(vErrors, validate60);
errors = vErrors.length;
}
}
if(data2.percent !== undefined){
if(!(validate62(data2.percent, {instancePath:instancePath+"/types/" + i0+"/percent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/types/" + i0,"type",{type: "object"},data2);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/types","type",{type: "array"},data1);errors++;
}
}
if(data.name !== undefined){
let data5 = data.name;
if(typeof data5 !== "string"){
vErrors = note(vErrors,instancePath+"/name","type",{type: "string"},data5);errors++;
}
}
if(data.automation !== undefined){
let data6 = data.automation;
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key2 in data6){
if(!(((((key2 === "cooperative") || (key2 === "adaptiveGap")) || (key2 === "platoonGaps")) || (key2 === "leaderGap")) || (key2 === "platoonSize"))){
vErrors = note(vErrors,instancePath+"/automation","additionalProperties",{additionalProperty: key2},data6,schema20.properties.automation.properties);errors++;
}
}
if(data6.cooperative !== undefined){
let data7 = data6.cooperative;
if(typeof data7 !== "boolean"){
vErrors = note(vErrors,instancePath+"/automation/cooperative","type",{type: "boolean"},data7);errors++;
}
}
if(data6.adaptiveGap !== undefined){
if(!(validate64(data6.adaptiveGap, {instancePath:instancePath+"/automation/adaptiveGap"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data6.platoonGaps !== undefined){
let data9 = data6.platoonGaps;
if(Array.isArray(data9)){
if(data9.length > 10){
vErrors = note(vErrors,instancePath+"/automation/platoonGaps","maxItems",{limit: 10},data9);errors++;
}
if(data9.length < 1){
vErrors = note(vErrors,instancePath+"/automation/platoonGaps","minItems",{limit: 1},data9);errors++;
}
const len1 = data9.length;
for(let i1=0; i1<len1; i1++){
let data10 = data9[i1];
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
for(const prop1 of schema20.properties.automation.properties.platoonGaps.items.required){
if(data10[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/automation/platoonGaps/" + i1,"required",{missingProperty: prop1},data10);errors++;
}
}
for(const key3 in data10){
if(!((key3 === "seconds") || (key3 === "percent"))){
vErrors = note(vErrors,instancePath+"/automation/platoonGaps/" + i1,"additionalProperties",{additionalProperty: key3},data10,schema20.properties.automation.properties.platoonGaps.items.properties);errors++;
}
}
if(data10.seconds !== undefined){
if(!(validate64(data10.seconds, {instancePath:instancePath+"/automation/platoonGaps/" + i1+"/seconds"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data10.percent !== undefined){
if(!(validate62(data10.percent, {instancePath:instancePath+"/automation/platoonGaps/" + i1+"/percent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/automation/platoonGaps/" + i1,"type",{type: "object"},data10);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/automation/platoonGaps","type",{type: "array"},data9);errors++;
}
}
if(data6.leaderGap !== undefined){
if(!(validate64(data6.leaderGap, {instancePath:instancePath+"/automation/leaderGap"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data6.platoonSize !== undefined){
let data14 = data6.platoonSize;
if(!(validate33(data14, {instancePath:instancePath+"/automation/platoonSize"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
if((typeof data14 == "number") && (isFinite(data14))){
if(data14 > 50 || isNaN(data14)){
vErrors = note(vErrors,instancePath+"/automation/platoonSize","maximum",{comparison: "<=", limit: 50},data14);errors++;
}
}
}
}
else {
vErrors = note(vErrors,instancePath+"/automation","type",{type: "object"},data6);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate59.errors = vErrors;
return errors === 0;
}

const schema24 = {"type":"object","properties":{"shortEvents":{"type":"array","items":{"$ref":"#/definitions/ShortEvents"}},"longEvents":{"type":"array","items":{"$ref":"#/definitions/LongEvent"}},"crossings":{"type":"array","items":{"$ref":"#/definitions/Crossing"}},"sections":{"type":"array","items":{"$ref":"#/definitions/Section"}},"interchanges":{"type":"array","items":{"$ref":"#/definitions/Interchange"}},"medians":{"type":"array","items":{"$ref":"#/definitions/Median"}},"links":{"type":"array","items":{"$ref":"#/definitions/StreetLinkInput"}},"vehicleTypes":{"type":"array","items":{"$ref":"#/definitions/StreetVehicleTypeInput"}},"behaviour":{"$ref":"#/definitions/StreetBehaviourInput"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"station":{"$ref":"#/definitions/Count"},"lanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1},"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"},"mode":{"type":"string","enum":["presence","passage"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}}},"additionalProperties":false};
const schema25 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"perHour":{"$ref":"#/definitions/Flow"},"meanSeconds":{"$ref":"#/definitions/Positive"}},"required":["downNode","meanSeconds","perHour","upNode"],"additionalProperties":false};

function validate75(data, {instancePath=""}={}){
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
validate75.errors = vErrors;
return errors === 0;
}


function validate72(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema25.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "perHour")) || (key0 === "meanSeconds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema25.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.perHour !== undefined){
if(!(validate75(data.perHour, {instancePath:instancePath+"/perHour"}))){
vErrors = join(vErrors, validate75);
errors = vErrors.length;
}
}
if(data.meanSeconds !== undefined){
if(!(validate48(data.meanSeconds, {instancePath:instancePath+"/meanSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate72.errors = vErrors;
return errors === 0;
}

const schema27 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/StreetLaneNumber"},"startSeconds":{"$ref":"#/definitions/Amount"},"durationSeconds":{"$ref":"#/definitions/Positive"},"position":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"}},"required":["downNode","durationSeconds","lane","startSeconds","upNode"],"additionalProperties":false};

function validate82(data, {instancePath=""}={}){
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
validate82.errors = vErrors;
return errors === 0;
}


function validate79(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema27.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "lane")) || (key0 === "startSeconds")) || (key0 === "durationSeconds")) || (key0 === "position")) || (key0 === "length"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema27.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.lane !== undefined){
if(!(validate82(data.lane, {instancePath:instancePath+"/lane"}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
if(data.startSeconds !== undefined){
if(!(validate38(data.startSeconds, {instancePath:instancePath+"/startSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.durationSeconds !== undefined){
if(!(validate48(data.durationSeconds, {instancePath:instancePath+"/durationSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.position !== undefined){
if(!(validate38(data.position, {instancePath:instancePath+"/position"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate38(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate79.errors = vErrors;
return errors === 0;
}

const schema29 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"position":{"$ref":"#/definitions/Amount"},"id":{"$ref":"#/definitions/Id"},"name":{"type":"string"},"kind":{"type":"string","enum":["railway","drawbridge"]},"width":{"$ref":"#/definitions/Positive"},"oneWay":{"type":"boolean"},"alsoCloses":{"type":"array","items":{"$ref":"#/definitions/CrossingPlace"}},"closures":{"type":"array","items":{"$ref":"#/definitions/Closures"},"minItems":1},"warningSeconds":{"$ref":"#/definitions/Amount"},"advanceSeconds":{"$ref":"#/definitions/Amount"},"saturationFlow":{"$ref":"#/definitions/LaneCapacity"}},"required":["closures","downNode","id","upNode"],"additionalProperties":false};

function validate93(data, {instancePath=""}={}){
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
validate93.errors = vErrors;
return errors === 0;
}

const schema31 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"position":{"$ref":"#/definitions/Amount"}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate96(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema31.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "upNode") || (key0 === "downNode")) || (key0 === "position"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema31.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.position !== undefined){
if(!(validate38(data.position, {instancePath:instancePath+"/position"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate96.errors = vErrors;
return errors === 0;
}

const schema32 = {"type":"object","properties":{"atSeconds":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":1},"headway":{"$ref":"#/definitions/Positive"},"offset":{"$ref":"#/definitions/Amount"},"perHour":{"$ref":"#/definitions/Flow"},"closedSeconds":{"$ref":"#/definitions/Positive"},"trainLength":{"$ref":"#/definitions/Positive"},"trainMph":{"$ref":"#/definitions/Positive"}},"additionalProperties":false};

function validate101(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((((((key0 === "atSeconds") || (key0 === "headway")) || (key0 === "offset")) || (key0 === "perHour")) || (key0 === "closedSeconds")) || (key0 === "trainLength")) || (key0 === "trainMph"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema32.properties);errors++;
}
}
if(data.atSeconds !== undefined){
let data0 = data.atSeconds;
if(Array.isArray(data0)){
if(data0.length < 1){
vErrors = note(vErrors,instancePath+"/atSeconds","minItems",{limit: 1},data0);errors++;
}
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate38(data0[i0], {instancePath:instancePath+"/atSeconds/" + i0}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/atSeconds","type",{type: "array"},data0);errors++;
}
}
if(data.headway !== undefined){
if(!(validate48(data.headway, {instancePath:instancePath+"/headway"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.offset !== undefined){
if(!(validate38(data.offset, {instancePath:instancePath+"/offset"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.perHour !== undefined){
if(!(validate75(data.perHour, {instancePath:instancePath+"/perHour"}))){
vErrors = join(vErrors, validate75);
errors = vErrors.length;
}
}
if(data.closedSeconds !== undefined){
if(!(validate48(data.closedSeconds, {instancePath:instancePath+"/closedSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.trainLength !== undefined){
if(!(validate48(data.trainLength, {instancePath:instancePath+"/trainLength"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.trainMph !== undefined){
if(!(validate48(data.trainMph, {instancePath:instancePath+"/trainMph"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate101.errors = vErrors;
return errors === 0;
}


function validate112(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((typeof data == "number") && (isFinite(data))){
if(data > 3000 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 3000},data);errors++;
}
if(data < 300 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 300},data);errors++;
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "number"},data);errors++;
}
validate112.errors = vErrors;
return errors === 0;
}


function validate89(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema29.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema29.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema29.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.position !== undefined){
if(!(validate38(data.position, {instancePath:instancePath+"/position"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.id !== undefined){
if(!(validate93(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data.name !== undefined){
let data4 = data.name;
if(typeof data4 !== "string"){
vErrors = note(vErrors,instancePath+"/name","type",{type: "string"},data4);errors++;
}
}
if(data.kind !== undefined){
let data5 = data.kind;
if(typeof data5 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data5);errors++;
}
if(!((data5 === "railway") || (data5 === "drawbridge"))){
vErrors = note(vErrors,instancePath+"/kind","enum",{allowedValues: schema29.properties.kind.enum},data5);errors++;
}
}
if(data.width !== undefined){
if(!(validate48(data.width, {instancePath:instancePath+"/width"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.oneWay !== undefined){
let data7 = data.oneWay;
if(typeof data7 !== "boolean"){
vErrors = note(vErrors,instancePath+"/oneWay","type",{type: "boolean"},data7);errors++;
}
}
if(data.alsoCloses !== undefined){
let data8 = data.alsoCloses;
if(Array.isArray(data8)){
const len0 = data8.length;
for(let i0=0; i0<len0; i0++){
if(!(validate96(data8[i0], {instancePath:instancePath+"/alsoCloses/" + i0}))){
vErrors = join(vErrors, validate96);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/alsoCloses","type",{type: "array"},data8);errors++;
}
}
if(data.closures !== undefined){
let data10 = data.closures;
if(Array.isArray(data10)){
if(data10.length < 1){
vErrors = note(vErrors,instancePath+"/closures","minItems",{limit: 1},data10);errors++;
}
const len1 = data10.length;
for(let i1=0; i1<len1; i1++){
if(!(validate101(data10[i1], {instancePath:instancePath+"/closures/" + i1}))){
vErrors = join(vErrors, validate101);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/closures","type",{type: "array"},data10);errors++;
}
}
if(data.warningSeconds !== undefined){
if(!(validate38(data.warningSeconds, {instancePath:instancePath+"/warningSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.advanceSeconds !== undefined){
if(!(validate38(data.advanceSeconds, {instancePath:instancePath+"/advanceSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.saturationFlow !== undefined){
if(!(validate112(data.saturationFlow, {instancePath:instancePath+"/saturationFlow"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate89.errors = vErrors;
return errors === 0;
}

const schema34 = {"type":"object","properties":{"id":{"$ref":"#/definitions/Id"},"links":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}}},"required":["id","links"],"additionalProperties":false};
const schema35 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["upNode","downNode"],"additionalProperties":false};

function validate117(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema35.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "upNode") || (key0 === "downNode"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema35.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate117.errors = vErrors;
return errors === 0;
}


function validate115(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema34.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "id") || (key0 === "links"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema34.properties);errors++;
}
}
if(data.id !== undefined){
if(!(validate93(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data.links !== undefined){
let data1 = data.links;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate117(data1[i0], {instancePath:instancePath+"/links/" + i0}))){
vErrors = join(vErrors, validate117);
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
validate115.errors = vErrors;
return errors === 0;
}

const schema36 = {"type":"object","properties":{"id":{"$ref":"#/definitions/Id"},"links":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}}},"required":["id","links"],"additionalProperties":false};

function validate122(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema36.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "id") || (key0 === "links"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema36.properties);errors++;
}
}
if(data.id !== undefined){
if(!(validate93(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data.links !== undefined){
let data1 = data.links;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate117(data1[i0], {instancePath:instancePath+"/links/" + i0}))){
vErrors = join(vErrors, validate117);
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
validate122.errors = vErrors;
return errors === 0;
}

const schema37 = {"type":"object","properties":{"kind":{"type":"string","enum":["raised","twoWayLeftTurnLane"]},"nodes":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"},"minItems":2},"width":{"$ref":"#/definitions/Positive"},"storage":{"type":"integer","minimum":0,"maximum":3}},"required":["nodes"],"additionalProperties":false};

function validate126(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.nodes === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "nodes"},data);errors++;
}
for(const key0 in data){
if(!((((key0 === "kind") || (key0 === "nodes")) || (key0 === "width")) || (key0 === "storage"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema37.properties);errors++;
}
}
if(data.kind !== undefined){
let data0 = data.kind;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data0);errors++;
}
if(!((data0 === "raised") || (data0 === "twoWayLeftTurnLane"))){
vErrors = note(vErrors,instancePath+"/kind","enum",{allowedValues: schema37.properties.kind.enum},data0);errors++;
}
}
if(data.nodes !== undefined){
let data1 = data.nodes;
if(Array.isArray(data1)){
if(data1.length < 2){
vErrors = note(vErrors,instancePath+"/nodes","minItems",{limit: 2},data1);errors++;
}
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate54(data1[i0], {instancePath:instancePath+"/nodes/" + i0}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/nodes","type",{type: "array"},data1);errors++;
}
}
if(data.width !== undefined){
if(!(validate48(data.width, {instancePath:instancePath+"/width"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.storage !== undefined){
let data4 = data.storage;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
vErrors = note(vErrors,instancePath+"/storage","type",{type: "integer"},data4);errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 3 || isNaN(data4)){
vErrors = note(vErrors,instancePath+"/storage","maximum",{comparison: "<=", limit: 3},data4);errors++;
}
if(data4 < 0 || isNaN(data4)){
vErrors = note(vErrors,instancePath+"/storage","minimum",{comparison: ">=", limit: 0},data4);errors++;
}
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate126.errors = vErrors;
return errors === 0;
}

const schema38 = {"type":"object","properties":{"name":{"type":"string"},"length":{"$ref":"#/definitions/Amount"},"gradePercent":{"$ref":"#/definitions/Grade"},"freeFlowMph":{"$ref":"#/definitions/Mph"},"startupLostTime":{"$ref":"#/definitions/Amount"},"dischargeHeadway":{"$ref":"#/definitions/Positive"},"saturationFlows":{"type":"object","properties":{"left":{"$ref":"#/definitions/LaneCapacity"},"through":{"$ref":"#/definitions/LaneCapacity"},"right":{"$ref":"#/definitions/LaneCapacity"},"diagonal":{"$ref":"#/definitions/LaneCapacity"},"uTurn":{"$ref":"#/definitions/LaneCapacity"},"hardLeft":{"$ref":"#/definitions/LaneCapacity"},"leftDiagonal":{"$ref":"#/definitions/LaneCapacity"},"rightDiagonal":{"$ref":"#/definitions/LaneCapacity"},"hardRight":{"$ref":"#/definitions/LaneCapacity"}},"additionalProperties":false},"criticalHeadways":{"type":"object","properties":{"left":{"$ref":"#/definitions/Headway"},"through":{"$ref":"#/definitions/Headway"},"right":{"$ref":"#/definitions/Headway"},"diagonal":{"$ref":"#/definitions/Headway"},"uTurn":{"$ref":"#/definitions/Headway"},"hardLeft":{"$ref":"#/definitions/Headway"},"leftDiagonal":{"$ref":"#/definitions/Headway"},"rightDiagonal":{"$ref":"#/definitions/Headway"},"hardRight":{"$ref":"#/definitions/Headway"}},"additionalProperties":false},"followUpHeadways":{"type":"object","properties":{"left":{"$ref":"#/definitions/Headway"},"through":{"$ref":"#/definitions/Headway"},"right":{"$ref":"#/definitions/Headway"},"diagonal":{"$ref":"#/definitions/Headway"},"uTurn":{"$ref":"#/definitions/Headway"},"hardLeft":{"$ref":"#/definitions/Headway"},"leftDiagonal":{"$ref":"#/definitions/Headway"},"rightDiagonal":{"$ref":"#/definitions/Headway"},"hardRight":{"$ref":"#/definitions/Headway"}},"additionalProperties":false},"leftPocket":{"$ref":"#/definitions/Pocket"},"rightPocket":{"$ref":"#/definitions/Pocket"},"channelizedRight":{"$ref":"#/definitions/ChannelizedRight"},"receivers":{"type":"object","properties":{"left":{"$ref":"#/definitions/NodeNumber"},"through":{"$ref":"#/definitions/NodeNumber"},"right":{"$ref":"#/definitions/NodeNumber"},"diagonal":{"$ref":"#/definitions/NodeNumber"},"uTurn":{"$ref":"#/definitions/NodeNumber"},"hardLeft":{"$ref":"#/definitions/NodeNumber"},"leftDiagonal":{"$ref":"#/definitions/NodeNumber"},"rightDiagonal":{"$ref":"#/definitions/NodeNumber"},"hardRight":{"$ref":"#/definitions/NodeNumber"}},"additionalProperties":false},"diagonalSide":{"type":"string","enum":["left","right"]},"opposingNode":{"$ref":"#/definitions/NodeNumber"},"alignment":{"type":"object","properties":{"lane":{"$ref":"#/definitions/StreetLaneNumber"},"receivingLane":{"$ref":"#/definitions/StreetLaneNumber"}},"required":["lane","receivingLane"],"additionalProperties":false},"connections":{"type":"array","items":{"$ref":"#/definitions/LaneConnection"}},"dischargeDistribution":{"$ref":"#/definitions/DistributionNumber"},"rightTurnOnRed":{"type":"boolean"},"pedestrians":{"type":"string","enum":["none","light","moderate","heavy"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lanes":{"$ref":"#/definitions/StreetLanesInput"},"geometry":{"type":"object","properties":{"laneWidths":{"type":"array","items":{"$ref":"#/definitions/Positive"},"minItems":7,"maxItems":7},"stopLineSetback":{"$ref":"#/definitions/Amount"},"sightDistance":{"$ref":"#/definitions/Positive"},"bearing":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate132(data, {instancePath=""}={}){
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
validate132.errors = vErrors;
return errors === 0;
}


function validate134(data, {instancePath=""}={}){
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
validate134.errors = vErrors;
return errors === 0;
}

const schema41 = {"type":"object","properties":{"lanes":{"$ref":"#/definitions/PocketLaneCount"},"length":{"$ref":"#/definitions/Positive"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}}},"required":["lanes","length"],"additionalProperties":false};

function validate166(data, {instancePath=""}={}){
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
validate166.errors = vErrors;
return errors === 0;
}

const schema43 = {"type":"string","enum":["left","through","right","diagonal","uTurn","hardLeft","leftDiagonal","rightDiagonal","hardRight"]};

function validate169(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!(((((((((data === "left") || (data === "through")) || (data === "right")) || (data === "diagonal")) || (data === "uTurn")) || (data === "hardLeft")) || (data === "leftDiagonal")) || (data === "rightDiagonal")) || (data === "hardRight"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema43.enum},data);errors++;
}
validate169.errors = vErrors;
return errors === 0;
}


function validate165(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema41.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "lanes") || (key0 === "length")) || (key0 === "movements"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema41.properties);errors++;
}
}
if(data.lanes !== undefined){
if(!(validate166(data.lanes, {instancePath:instancePath+"/lanes"}))){
vErrors = join(vErrors, validate166);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate48(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.movements !== undefined){
let data2 = data.movements;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
if(!(validate169(data2[i0], {instancePath:instancePath+"/movements/" + i0}))){
vErrors = join(vErrors, validate169);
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
validate165.errors = vErrors;
return errors === 0;
}

const schema44 = {"type":"object","properties":{"control":{"type":"string","enum":["free","yield","stop","signal"]},"radius":{"$ref":"#/definitions/Positive"},"addedLanes":{"type":"integer","minimum":0,"maximum":3}},"additionalProperties":false};

function validate173(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((key0 === "control") || (key0 === "radius")) || (key0 === "addedLanes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema44.properties);errors++;
}
}
if(data.control !== undefined){
let data0 = data.control;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/control","type",{type: "string"},data0);errors++;
}
if(!((((data0 === "free") || (data0 === "yield")) || (data0 === "stop")) || (data0 === "signal"))){
vErrors = note(vErrors,instancePath+"/control","enum",{allowedValues: schema44.properties.control.enum},data0);errors++;
}
}
if(data.radius !== undefined){
if(!(validate48(data.radius, {instancePath:instancePath+"/radius"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.addedLanes !== undefined){
let data2 = data.addedLanes;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
vErrors = note(vErrors,instancePath+"/addedLanes","type",{type: "integer"},data2);errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 3 || isNaN(data2)){
vErrors = note(vErrors,instancePath+"/addedLanes","maximum",{comparison: "<=", limit: 3},data2);errors++;
}
if(data2 < 0 || isNaN(data2)){
vErrors = note(vErrors,instancePath+"/addedLanes","minimum",{comparison: ">=", limit: 0},data2);errors++;
}
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate173.errors = vErrors;
return errors === 0;
}

const schema45 = {"type":"object","properties":{"lane":{"$ref":"#/definitions/StreetLaneNumber"},"toNode":{"$ref":"#/definitions/NodeNumber"},"toLanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1}},"required":["lane","toNode","toLanes"],"additionalProperties":false};

function validate188(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema45.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "lane") || (key0 === "toNode")) || (key0 === "toLanes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema45.properties);errors++;
}
}
if(data.lane !== undefined){
if(!(validate82(data.lane, {instancePath:instancePath+"/lane"}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
if(data.toNode !== undefined){
if(!(validate54(data.toNode, {instancePath:instancePath+"/toNode"}))){
vErrors = join(vErrors, validate54);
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
if(!(validate82(data2[i0], {instancePath:instancePath+"/toLanes/" + i0}))){
vErrors = join(vErrors, validate82);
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
validate188.errors = vErrors;
return errors === 0;
}


function validate193(data, {instancePath=""}={}){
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
validate193.errors = vErrors;
return errors === 0;
}

const schema47 = {"type":["integer","array"],"allOf":[{"if":{"type":"integer"},"then":{"$ref":"#/definitions/LaneCount"}},{"if":{"type":"array"},"then":{"type":"array","items":{"type":"object","properties":{"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"channelized":{"type":"boolean"},"reservedFor":{"type":"string","enum":["buses","carpools","busesAndCarpools"]},"fleets":{"type":"array","items":{"type":"string"}}},"additionalProperties":false},"minItems":1,"maxItems":7}}]};

function validate198(data, {instancePath=""}={}){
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
validate198.errors = vErrors;
return errors === 0;
}


function validate197(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if((!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))) && (!(Array.isArray(data)))){
vErrors = note(vErrors,instancePath,"type",{type: schema47.type},data);errors++;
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
if(!(validate198(data, {instancePath}))){
vErrors = join(vErrors, validate198);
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
vErrors = note(vErrors,instancePath+"/" + i0,"additionalProperties",{additionalProperty: key0},data0,schema47.allOf[1].then.items.properties);errors++;
}
}
if(data0.movements !== undefined){
let data1 = data0.movements;
if(Array.isArray(data1)){
const len1 = data1.length;
for(let i1=0; i1<len1; i1++){
if(!(validate169(data1[i1], {instancePath:instancePath+"/" + i0+"/movements/" + i1}))){
vErrors = join(vErrors, validate169);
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
vErrors = note(vErrors,instancePath+"/" + i0+"/reservedFor","enum",{allowedValues: schema47.allOf[1].then.items.properties.reservedFor.enum},data4);errors++;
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
validate197.errors = vErrors;
return errors === 0;
}


function validate130(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema38.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema38.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema38.properties);errors++;
}
}
if(data.name !== undefined){
let data0 = data.name;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/name","type",{type: "string"},data0);errors++;
}
}
if(data.length !== undefined){
if(!(validate38(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.gradePercent !== undefined){
if(!(validate132(data.gradePercent, {instancePath:instancePath+"/gradePercent"}))){
vErrors = join(vErrors, validate132);
errors = vErrors.length;
}
}
if(data.freeFlowMph !== undefined){
if(!(validate134(data.freeFlowMph, {instancePath:instancePath+"/freeFlowMph"}))){
vErrors = join(vErrors, validate134);
errors = vErrors.length;
}
}
if(data.startupLostTime !== undefined){
if(!(validate38(data.startupLostTime, {instancePath:instancePath+"/startupLostTime"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.dischargeHeadway !== undefined){
if(!(validate48(data.dischargeHeadway, {instancePath:instancePath+"/dischargeHeadway"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.saturationFlows !== undefined){
let data6 = data.saturationFlows;
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key1 in data6){
if(!(func2.call(schema38.properties.saturationFlows.properties, key1))){
vErrors = note(vErrors,instancePath+"/saturationFlows","additionalProperties",{additionalProperty: key1},data6,schema38.properties.saturationFlows.properties);errors++;
}
}
if(data6.left !== undefined){
if(!(validate112(data6.left, {instancePath:instancePath+"/saturationFlows/left"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data6.through !== undefined){
if(!(validate112(data6.through, {instancePath:instancePath+"/saturationFlows/through"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data6.right !== undefined){
if(!(validate112(data6.right, {instancePath:instancePath+"/saturationFlows/right"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data6.diagonal !== undefined){
if(!(validate112(data6.diagonal, {instancePath:instancePath+"/saturationFlows/diagonal"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data6.uTurn !== undefined){
if(!(validate112(data6.uTurn, {instancePath:instancePath+"/saturationFlows/uTurn"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data6.hardLeft !== undefined){
if(!(validate112(data6.hardLeft, {instancePath:instancePath+"/saturationFlows/hardLeft"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data6.leftDiagonal !== undefined){
if(!(validate112(data6.leftDiagonal, {instancePath:instancePath+"/saturationFlows/leftDiagonal"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data6.rightDiagonal !== undefined){
if(!(validate112(data6.rightDiagonal, {instancePath:instancePath+"/saturationFlows/rightDiagonal"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data6.hardRight !== undefined){
if(!(validate112(data6.hardRight, {instancePath:instancePath+"/saturationFlows/hardRight"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/saturationFlows","type",{type: "object"},data6);errors++;
}
}
if(data.criticalHeadways !== undefined){
let data16 = data.criticalHeadways;
if(data16 && typeof data16 == "object" && !Array.isArray(data16)){
for(const key2 in data16){
if(!(func2.call(schema38.properties.criticalHeadways.properties, key2))){
vErrors = note(vErrors,instancePath+"/criticalHeadways","additionalProperties",{additionalProperty: key2},data16,schema38.properties.criticalHeadways.properties);errors++;
}
}
if(data16.left !== undefined){
if(!(validate64(data16.left, {instancePath:instancePath+"/criticalHeadways/left"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data16.through !== undefined){
if(!(validate64(data16.through, {instancePath:instancePath+"/criticalHeadways/through"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data16.right !== undefined){
if(!(validate64(data16.right, {instancePath:instancePath+"/criticalHeadways/right"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data16.diagonal !== undefined){
if(!(validate64(data16.diagonal, {instancePath:instancePath+"/criticalHeadways/diagonal"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data16.uTurn !== undefined){
if(!(validate64(data16.uTurn, {instancePath:instancePath+"/criticalHeadways/uTurn"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data16.hardLeft !== undefined){
if(!(validate64(data16.hardLeft, {instancePath:instancePath+"/criticalHeadways/hardLeft"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data16.leftDiagonal !== undefined){
if(!(validate64(data16.leftDiagonal, {instancePath:instancePath+"/criticalHeadways/leftDiagonal"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data16.rightDiagonal !== undefined){
if(!(validate64(data16.rightDiagonal, {instancePath:instancePath+"/criticalHeadways/rightDiagonal"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data16.hardRight !== undefined){
if(!(validate64(data16.hardRight, {instancePath:instancePath+"/criticalHeadways/hardRight"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/criticalHeadways","type",{type: "object"},data16);errors++;
}
}
if(data.followUpHeadways !== undefined){
let data26 = data.followUpHeadways;
if(data26 && typeof data26 == "object" && !Array.isArray(data26)){
for(const key3 in data26){
if(!(func2.call(schema38.properties.followUpHeadways.properties, key3))){
vErrors = note(vErrors,instancePath+"/followUpHeadways","additionalProperties",{additionalProperty: key3},data26,schema38.properties.followUpHeadways.properties);errors++;
}
}
if(data26.left !== undefined){
if(!(validate64(data26.left, {instancePath:instancePath+"/followUpHeadways/left"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data26.through !== undefined){
if(!(validate64(data26.through, {instancePath:instancePath+"/followUpHeadways/through"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data26.right !== undefined){
if(!(validate64(data26.right, {instancePath:instancePath+"/followUpHeadways/right"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data26.diagonal !== undefined){
if(!(validate64(data26.diagonal, {instancePath:instancePath+"/followUpHeadways/diagonal"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data26.uTurn !== undefined){
if(!(validate64(data26.uTurn, {instancePath:instancePath+"/followUpHeadways/uTurn"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data26.hardLeft !== undefined){
if(!(validate64(data26.hardLeft, {instancePath:instancePath+"/followUpHeadways/hardLeft"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data26.leftDiagonal !== undefined){
if(!(validate64(data26.leftDiagonal, {instancePath:instancePath+"/followUpHeadways/leftDiagonal"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data26.rightDiagonal !== undefined){
if(!(validate64(data26.rightDiagonal, {instancePath:instancePath+"/followUpHeadways/rightDiagonal"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data26.hardRight !== undefined){
if(!(validate64(data26.hardRight, {instancePath:instancePath+"/followUpHeadways/hardRight"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/followUpHeadways","type",{type: "object"},data26);errors++;
}
}
if(data.leftPocket !== undefined){
if(!(validate165(data.leftPocket, {instancePath:instancePath+"/leftPocket"}))){
vErrors = join(vErrors, validate165);
errors = vErrors.length;
}
}
if(data.rightPocket !== undefined){
if(!(validate165(data.rightPocket, {instancePath:instancePath+"/rightPocket"}))){
vErrors = join(vErrors, validate165);
errors = vErrors.length;
}
}
if(data.channelizedRight !== undefined){
if(!(validate173(data.channelizedRight, {instancePath:instancePath+"/channelizedRight"}))){
vErrors = join(vErrors, validate173);
errors = vErrors.length;
}
}
if(data.receivers !== undefined){
let data39 = data.receivers;
if(data39 && typeof data39 == "object" && !Array.isArray(data39)){
for(const key4 in data39){
if(!(func2.call(schema38.properties.receivers.properties, key4))){
vErrors = note(vErrors,instancePath+"/receivers","additionalProperties",{additionalProperty: key4},data39,schema38.properties.receivers.properties);errors++;
}
}
if(data39.left !== undefined){
if(!(validate54(data39.left, {instancePath:instancePath+"/receivers/left"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data39.through !== undefined){
if(!(validate54(data39.through, {instancePath:instancePath+"/receivers/through"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data39.right !== undefined){
if(!(validate54(data39.right, {instancePath:instancePath+"/receivers/right"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data39.diagonal !== undefined){
if(!(validate54(data39.diagonal, {instancePath:instancePath+"/receivers/diagonal"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data39.uTurn !== undefined){
if(!(validate54(data39.uTurn, {instancePath:instancePath+"/receivers/uTurn"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data39.hardLeft !== undefined){
if(!(validate54(data39.hardLeft, {instancePath:instancePath+"/receivers/hardLeft"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data39.leftDiagonal !== undefined){
if(!(validate54(data39.leftDiagonal, {instancePath:instancePath+"/receivers/leftDiagonal"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data39.rightDiagonal !== undefined){
if(!(validate54(data39.rightDiagonal, {instancePath:instancePath+"/receivers/rightDiagonal"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data39.hardRight !== undefined){
if(!(validate54(data39.hardRight, {instancePath:instancePath+"/receivers/hardRight"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/receivers","type",{type: "object"},data39);errors++;
}
}
if(data.diagonalSide !== undefined){
let data49 = data.diagonalSide;
if(typeof data49 !== "string"){
vErrors = note(vErrors,instancePath+"/diagonalSide","type",{type: "string"},data49);errors++;
}
if(!((data49 === "left") || (data49 === "right"))){
vErrors = note(vErrors,instancePath+"/diagonalSide","enum",{allowedValues: schema38.properties.diagonalSide.enum},data49);errors++;
}
}
if(data.opposingNode !== undefined){
if(!(validate54(data.opposingNode, {instancePath:instancePath+"/opposingNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.alignment !== undefined){
let data51 = data.alignment;
if(data51 && typeof data51 == "object" && !Array.isArray(data51)){
for(const prop1 of schema38.properties.alignment.required){
if(data51[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/alignment","required",{missingProperty: prop1},data51);errors++;
}
}
for(const key5 in data51){
if(!((key5 === "lane") || (key5 === "receivingLane"))){
vErrors = note(vErrors,instancePath+"/alignment","additionalProperties",{additionalProperty: key5},data51,schema38.properties.alignment.properties);errors++;
}
}
if(data51.lane !== undefined){
if(!(validate82(data51.lane, {instancePath:instancePath+"/alignment/lane"}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
if(data51.receivingLane !== undefined){
if(!(validate82(data51.receivingLane, {instancePath:instancePath+"/alignment/receivingLane"}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/alignment","type",{type: "object"},data51);errors++;
}
}
if(data.connections !== undefined){
let data54 = data.connections;
if(Array.isArray(data54)){
const len0 = data54.length;
for(let i0=0; i0<len0; i0++){
if(!(validate188(data54[i0], {instancePath:instancePath+"/connections/" + i0}))){
vErrors = join(vErrors, validate188);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/connections","type",{type: "array"},data54);errors++;
}
}
if(data.dischargeDistribution !== undefined){
if(!(validate193(data.dischargeDistribution, {instancePath:instancePath+"/dischargeDistribution"}))){
vErrors = join(vErrors, validate193);
errors = vErrors.length;
}
}
if(data.rightTurnOnRed !== undefined){
let data57 = data.rightTurnOnRed;
if(typeof data57 !== "boolean"){
vErrors = note(vErrors,instancePath+"/rightTurnOnRed","type",{type: "boolean"},data57);errors++;
}
}
if(data.pedestrians !== undefined){
let data58 = data.pedestrians;
if(typeof data58 !== "string"){
vErrors = note(vErrors,instancePath+"/pedestrians","type",{type: "string"},data58);errors++;
}
if(!((((data58 === "none") || (data58 === "light")) || (data58 === "moderate")) || (data58 === "heavy"))){
vErrors = note(vErrors,instancePath+"/pedestrians","enum",{allowedValues: schema38.properties.pedestrians.enum},data58);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.lanes !== undefined){
if(!(validate197(data.lanes, {instancePath:instancePath+"/lanes"}))){
vErrors = join(vErrors, validate197);
errors = vErrors.length;
}
}
if(data.geometry !== undefined){
let data62 = data.geometry;
if(data62 && typeof data62 == "object" && !Array.isArray(data62)){
for(const key6 in data62){
if(!((((key6 === "laneWidths") || (key6 === "stopLineSetback")) || (key6 === "sightDistance")) || (key6 === "bearing"))){
vErrors = note(vErrors,instancePath+"/geometry","additionalProperties",{additionalProperty: key6},data62,schema38.properties.geometry.properties);errors++;
}
}
if(data62.laneWidths !== undefined){
let data63 = data62.laneWidths;
if(Array.isArray(data63)){
if(data63.length > 7){
vErrors = note(vErrors,instancePath+"/geometry/laneWidths","maxItems",{limit: 7},data63);errors++;
}
if(data63.length < 7){
vErrors = note(vErrors,instancePath+"/geometry/laneWidths","minItems",{limit: 7},data63);errors++;
}
const len1 = data63.length;
for(let i1=0; i1<len1; i1++){
if(!(validate48(data63[i1], {instancePath:instancePath+"/geometry/laneWidths/" + i1}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/geometry/laneWidths","type",{type: "array"},data63);errors++;
}
}
if(data62.stopLineSetback !== undefined){
if(!(validate38(data62.stopLineSetback, {instancePath:instancePath+"/geometry/stopLineSetback"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data62.sightDistance !== undefined){
if(!(validate48(data62.sightDistance, {instancePath:instancePath+"/geometry/sightDistance"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data62.bearing !== undefined){
if(!(validate38(data62.bearing, {instancePath:instancePath+"/geometry/bearing"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/geometry","type",{type: "object"},data62);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate130.errors = vErrors;
return errors === 0;
}

const schema49 = {"type":"object","properties":{"headwayPercent":{"$ref":"#/definitions/Positive"},"counterpart":{"$ref":"#/definitions/VehicleTypeNumber"},"length":{"$ref":"#/definitions/VehicleLength"},"occupancy":{"$ref":"#/definitions/Positive"},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"id":{"$ref":"#/definitions/VehicleTypeNumber"},"fleetPercents":{"type":"object","properties":{"auto":{"$ref":"#/definitions/Percent"},"truck":{"$ref":"#/definitions/Percent"},"carpool":{"$ref":"#/definitions/Percent"},"bus":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false,"required":["id"]};

function validate210(data, {instancePath=""}={}){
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
validate210.errors = vErrors;
return errors === 0;
}


function validate213(data, {instancePath=""}={}){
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
validate213.errors = vErrors;
return errors === 0;
}


function validate207(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "id"},data);errors++;
}
for(const key0 in data){
if(!(((((((key0 === "headwayPercent") || (key0 === "counterpart")) || (key0 === "length")) || (key0 === "occupancy")) || (key0 === "performanceIndex")) || (key0 === "id")) || (key0 === "fleetPercents"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema49.properties);errors++;
}
}
if(data.headwayPercent !== undefined){
if(!(validate48(data.headwayPercent, {instancePath:instancePath+"/headwayPercent"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.counterpart !== undefined){
if(!(validate60(data.counterpart, {instancePath:instancePath+"/counterpart"}))){
vErrors = join(vErrors, validate60);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate210(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
if(data.occupancy !== undefined){
if(!(validate48(data.occupancy, {instancePath:instancePath+"/occupancy"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.performanceIndex !== undefined){
if(!(validate213(data.performanceIndex, {instancePath:instancePath+"/performanceIndex"}))){
vErrors = join(vErrors, validate213);
errors = vErrors.length;
}
}
if(data.id !== undefined){
if(!(validate60(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate60);
errors = vErrors.length;
}
}
if(data.fleetPercents !== undefined){
let data6 = data.fleetPercents;
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key1 in data6){
if(!((((key1 === "auto") || (key1 === "truck")) || (key1 === "carpool")) || (key1 === "bus"))){
vErrors = note(vErrors,instancePath+"/fleetPercents","additionalProperties",{additionalProperty: key1},data6,schema49.properties.fleetPercents.properties);errors++;
}
}
if(data6.auto !== undefined){
if(!(validate62(data6.auto, {instancePath:instancePath+"/fleetPercents/auto"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data6.truck !== undefined){
if(!(validate62(data6.truck, {instancePath:instancePath+"/fleetPercents/truck"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data6.carpool !== undefined){
if(!(validate62(data6.carpool, {instancePath:instancePath+"/fleetPercents/carpool"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data6.bus !== undefined){
if(!(validate62(data6.bus, {instancePath:instancePath+"/fleetPercents/bus"}))){
vErrors = join(vErrors, validate62);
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
validate207.errors = vErrors;
return errors === 0;
}

const schema52 = {"type":"object","properties":{"freeFlowPercents":{"$ref":"#/definitions/ByDriver"},"leftTurnSpeed":{"$ref":"#/definitions/Positive"},"rightTurnSpeed":{"$ref":"#/definitions/Positive"},"jumperPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":7,"maxItems":7},"laggerPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":3,"maxItems":3},"spillbackPercents":{"type":"array","items":{"$ref":"#/definitions/Percent"},"minItems":4,"maxItems":4},"nearSideGaps":{"$ref":"#/definitions/ByDriver"},"farSideExtraGaps":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":10,"maxItems":10},"leftTurnGaps":{"$ref":"#/definitions/ByDriver"},"rightTurnGaps":{"$ref":"#/definitions/ByDriver"},"amberDecelerations":{"$ref":"#/definitions/ByDriver"},"weakPedestrianDelays":{"$ref":"#/definitions/Deciles"},"strongPedestrianDelays":{"$ref":"#/definitions/Deciles"},"strongPedestrianSeconds":{"type":"array","items":{"$ref":"#/definitions/Amount"},"minItems":3,"maxItems":3},"shortEventPercents":{"$ref":"#/definitions/Deciles"},"dwellPercents":{"type":"array","items":{"$ref":"#/definitions/Deciles"},"minItems":6,"maxItems":6},"dischargeDistributions":{"type":"array","items":{"$ref":"#/definitions/DischargeDistribution"}},"laneChanging":{"type":"object","properties":{"durationSeconds":{"$ref":"#/definitions/Positive"},"reactionSeconds":{"$ref":"#/definitions/Positive"},"successiveChangeSeconds":{"$ref":"#/definitions/Amount"},"minDeceleration":{"$ref":"#/definitions/Deceleration"},"mandatoryDecelerationRange":{"$ref":"#/definitions/Amount"},"discretionaryDecelerationRange":{"$ref":"#/definitions/Amount"},"leaderPanicDeceleration":{"$ref":"#/definitions/Deceleration"},"followerPanicDeceleration":{"$ref":"#/definitions/Deceleration"},"driverTypeFactor":{"$ref":"#/definitions/Positive"},"urgencyThreshold":{"$ref":"#/definitions/Amount"},"safetyFactor":{"$ref":"#/definitions/Positive"},"cooperativePercent":{"$ref":"#/definitions/Percent"},"minHeadway":{"$ref":"#/definitions/Amount"},"maxHeadway":{"$ref":"#/definitions/Positive"},"lookAheadDistance":{"$ref":"#/definitions/Positive"},"lookAheadPercents":{"$ref":"#/definitions/ByDriver"},"knowTwoTurnsPercent":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false};

function validate222(data, {instancePath=""}={}){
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
if(!(validate38(data[i0], {instancePath:instancePath+"/" + i0}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "array"},data);errors++;
}
validate222.errors = vErrors;
return errors === 0;
}


function validate235(data, {instancePath=""}={}){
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
if(!(validate38(data[i0], {instancePath:instancePath+"/" + i0}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "array"},data);errors++;
}
validate235.errors = vErrors;
return errors === 0;
}

const schema55 = {"type":"object","properties":{"id":{"$ref":"#/definitions/DistributionNumber"},"lostTimePercents":{"$ref":"#/definitions/ByDriver"},"headwayPercents":{"$ref":"#/definitions/ByDriver"}},"required":["id","lostTimePercents","headwayPercents"],"additionalProperties":false};

function validate242(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema55.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "id") || (key0 === "lostTimePercents")) || (key0 === "headwayPercents"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema55.properties);errors++;
}
}
if(data.id !== undefined){
if(!(validate193(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate193);
errors = vErrors.length;
}
}
if(data.lostTimePercents !== undefined){
if(!(validate222(data.lostTimePercents, {instancePath:instancePath+"/lostTimePercents"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
if(data.headwayPercents !== undefined){
if(!(validate222(data.headwayPercents, {instancePath:instancePath+"/headwayPercents"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate242.errors = vErrors;
return errors === 0;
}


function validate250(data, {instancePath=""}={}){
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
validate250.errors = vErrors;
return errors === 0;
}


function validate221(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema52.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema52.properties);errors++;
}
}
if(data.freeFlowPercents !== undefined){
if(!(validate222(data.freeFlowPercents, {instancePath:instancePath+"/freeFlowPercents"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
if(data.leftTurnSpeed !== undefined){
if(!(validate48(data.leftTurnSpeed, {instancePath:instancePath+"/leftTurnSpeed"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.rightTurnSpeed !== undefined){
if(!(validate48(data.rightTurnSpeed, {instancePath:instancePath+"/rightTurnSpeed"}))){
vErrors = join(vErrors, validate48);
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
if(!(validate62(data3[i0], {instancePath:instancePath+"/jumperPercents/" + i0}))){
vErrors = join(vErrors, validate62);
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
if(!(validate62(data5[i1], {instancePath:instancePath+"/laggerPercents/" + i1}))){
vErrors = join(vErrors, validate62);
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
if(!(validate62(data7[i2], {instancePath:instancePath+"/spillbackPercents/" + i2}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/spillbackPercents","type",{type: "array"},data7);errors++;
}
}
if(data.nearSideGaps !== undefined){
if(!(validate222(data.nearSideGaps, {instancePath:instancePath+"/nearSideGaps"}))){
vErrors = join(vErrors, validate222);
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
if(!(validate38(data10[i3], {instancePath:instancePath+"/farSideExtraGaps/" + i3}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/farSideExtraGaps","type",{type: "array"},data10);errors++;
}
}
if(data.leftTurnGaps !== undefined){
if(!(validate222(data.leftTurnGaps, {instancePath:instancePath+"/leftTurnGaps"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
if(data.rightTurnGaps !== undefined){
if(!(validate222(data.rightTurnGaps, {instancePath:instancePath+"/rightTurnGaps"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
if(data.amberDecelerations !== undefined){
if(!(validate222(data.amberDecelerations, {instancePath:instancePath+"/amberDecelerations"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
if(data.weakPedestrianDelays !== undefined){
if(!(validate235(data.weakPedestrianDelays, {instancePath:instancePath+"/weakPedestrianDelays"}))){
vErrors = join(vErrors, validate235);
errors = vErrors.length;
}
}
if(data.strongPedestrianDelays !== undefined){
if(!(validate235(data.strongPedestrianDelays, {instancePath:instancePath+"/strongPedestrianDelays"}))){
vErrors = join(vErrors, validate235);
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
if(!(validate38(data17[i4], {instancePath:instancePath+"/strongPedestrianSeconds/" + i4}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/strongPedestrianSeconds","type",{type: "array"},data17);errors++;
}
}
if(data.shortEventPercents !== undefined){
if(!(validate235(data.shortEventPercents, {instancePath:instancePath+"/shortEventPercents"}))){
vErrors = join(vErrors, validate235);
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
if(!(validate235(data20[i5], {instancePath:instancePath+"/dwellPercents/" + i5}))){
vErrors = join(vErrors, validate235);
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
if(!(validate242(data22[i6], {instancePath:instancePath+"/dischargeDistributions/" + i6}))){
vErrors = join(vErrors, validate242);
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
if(!(func2.call(schema52.properties.laneChanging.properties, key1))){
vErrors = note(vErrors,instancePath+"/laneChanging","additionalProperties",{additionalProperty: key1},data24,schema52.properties.laneChanging.properties);errors++;
}
}
if(data24.durationSeconds !== undefined){
if(!(validate48(data24.durationSeconds, {instancePath:instancePath+"/laneChanging/durationSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data24.reactionSeconds !== undefined){
if(!(validate48(data24.reactionSeconds, {instancePath:instancePath+"/laneChanging/reactionSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data24.successiveChangeSeconds !== undefined){
if(!(validate38(data24.successiveChangeSeconds, {instancePath:instancePath+"/laneChanging/successiveChangeSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.minDeceleration !== undefined){
if(!(validate250(data24.minDeceleration, {instancePath:instancePath+"/laneChanging/minDeceleration"}))){
vErrors = join(vErrors, validate250);
errors = vErrors.length;
}
}
if(data24.mandatoryDecelerationRange !== undefined){
if(!(validate38(data24.mandatoryDecelerationRange, {instancePath:instancePath+"/laneChanging/mandatoryDecelerationRange"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.discretionaryDecelerationRange !== undefined){
if(!(validate38(data24.discretionaryDecelerationRange, {instancePath:instancePath+"/laneChanging/discretionaryDecelerationRange"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.leaderPanicDeceleration !== undefined){
if(!(validate250(data24.leaderPanicDeceleration, {instancePath:instancePath+"/laneChanging/leaderPanicDeceleration"}))){
vErrors = join(vErrors, validate250);
errors = vErrors.length;
}
}
if(data24.followerPanicDeceleration !== undefined){
if(!(validate250(data24.followerPanicDeceleration, {instancePath:instancePath+"/laneChanging/followerPanicDeceleration"}))){
vErrors = join(vErrors, validate250);
errors = vErrors.length;
}
}
if(data24.driverTypeFactor !== undefined){
if(!(validate48(data24.driverTypeFactor, {instancePath:instancePath+"/laneChanging/driverTypeFactor"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data24.urgencyThreshold !== undefined){
if(!(validate38(data24.urgencyThreshold, {instancePath:instancePath+"/laneChanging/urgencyThreshold"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.safetyFactor !== undefined){
if(!(validate48(data24.safetyFactor, {instancePath:instancePath+"/laneChanging/safetyFactor"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data24.cooperativePercent !== undefined){
if(!(validate62(data24.cooperativePercent, {instancePath:instancePath+"/laneChanging/cooperativePercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data24.minHeadway !== undefined){
if(!(validate38(data24.minHeadway, {instancePath:instancePath+"/laneChanging/minHeadway"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.maxHeadway !== undefined){
if(!(validate48(data24.maxHeadway, {instancePath:instancePath+"/laneChanging/maxHeadway"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data24.lookAheadDistance !== undefined){
if(!(validate48(data24.lookAheadDistance, {instancePath:instancePath+"/laneChanging/lookAheadDistance"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data24.lookAheadPercents !== undefined){
if(!(validate222(data24.lookAheadPercents, {instancePath:instancePath+"/laneChanging/lookAheadPercents"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
if(data24.knowTwoTurnsPercent !== undefined){
if(!(validate62(data24.knowTwoTurnsPercent, {instancePath:instancePath+"/laneChanging/knowTwoTurnsPercent"}))){
vErrors = join(vErrors, validate62);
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
validate221.errors = vErrors;
return errors === 0;
}


function validate71(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema24.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema24.properties);errors++;
}
}
if(data.shortEvents !== undefined){
let data0 = data.shortEvents;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate72(data0[i0], {instancePath:instancePath+"/shortEvents/" + i0}))){
vErrors = join(vErrors, validate72);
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
if(!(validate79(data2[i1], {instancePath:instancePath+"/longEvents/" + i1}))){
vErrors = join(vErrors, validate79);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/longEvents","type",{type: "array"},data2);errors++;
}
}
if(data.crossings !== undefined){
let data4 = data.crossings;
if(Array.isArray(data4)){
const len2 = data4.length;
for(let i2=0; i2<len2; i2++){
if(!(validate89(data4[i2], {instancePath:instancePath+"/crossings/" + i2}))){
vErrors = join(vErrors, validate89);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/crossings","type",{type: "array"},data4);errors++;
}
}
if(data.sections !== undefined){
let data6 = data.sections;
if(Array.isArray(data6)){
const len3 = data6.length;
for(let i3=0; i3<len3; i3++){
if(!(validate115(data6[i3], {instancePath:instancePath+"/sections/" + i3}))){
vErrors = join(vErrors, validate115);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/sections","type",{type: "array"},data6);errors++;
}
}
if(data.interchanges !== undefined){
let data8 = data.interchanges;
if(Array.isArray(data8)){
const len4 = data8.length;
for(let i4=0; i4<len4; i4++){
if(!(validate122(data8[i4], {instancePath:instancePath+"/interchanges/" + i4}))){
vErrors = join(vErrors, validate122);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/interchanges","type",{type: "array"},data8);errors++;
}
}
if(data.medians !== undefined){
let data10 = data.medians;
if(Array.isArray(data10)){
const len5 = data10.length;
for(let i5=0; i5<len5; i5++){
if(!(validate126(data10[i5], {instancePath:instancePath+"/medians/" + i5}))){
vErrors = join(vErrors, validate126);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/medians","type",{type: "array"},data10);errors++;
}
}
if(data.links !== undefined){
let data12 = data.links;
if(Array.isArray(data12)){
const len6 = data12.length;
for(let i6=0; i6<len6; i6++){
if(!(validate130(data12[i6], {instancePath:instancePath+"/links/" + i6}))){
vErrors = join(vErrors, validate130);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/links","type",{type: "array"},data12);errors++;
}
}
if(data.vehicleTypes !== undefined){
let data14 = data.vehicleTypes;
if(Array.isArray(data14)){
const len7 = data14.length;
for(let i7=0; i7<len7; i7++){
if(!(validate207(data14[i7], {instancePath:instancePath+"/vehicleTypes/" + i7}))){
vErrors = join(vErrors, validate207);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/vehicleTypes","type",{type: "array"},data14);errors++;
}
}
if(data.behaviour !== undefined){
if(!(validate221(data.behaviour, {instancePath:instancePath+"/behaviour"}))){
vErrors = join(vErrors, validate221);
errors = vErrors.length;
}
}
if(data.detectors !== undefined){
let data17 = data.detectors;
if(Array.isArray(data17)){
const len8 = data17.length;
for(let i8=0; i8<len8; i8++){
let data18 = data17[i8];
if(data18 && typeof data18 == "object" && !Array.isArray(data18)){
for(const prop0 of schema24.properties.detectors.items.required){
if(data18[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/detectors/" + i8,"required",{missingProperty: prop0},data18);errors++;
}
}
for(const key1 in data18){
if(!(((((((key1 === "station") || (key1 === "lanes")) || (key1 === "setback")) || (key1 === "length")) || (key1 === "mode")) || (key1 === "upNode")) || (key1 === "downNode"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i8,"additionalProperties",{additionalProperty: key1},data18,schema24.properties.detectors.items.properties);errors++;
}
}
if(data18.station !== undefined){
if(!(validate22(data18.station, {instancePath:instancePath+"/detectors/" + i8+"/station"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data18.lanes !== undefined){
let data20 = data18.lanes;
if(Array.isArray(data20)){
if(data20.length < 1){
vErrors = note(vErrors,instancePath+"/detectors/" + i8+"/lanes","minItems",{limit: 1},data20);errors++;
}
const len9 = data20.length;
for(let i9=0; i9<len9; i9++){
if(!(validate82(data20[i9], {instancePath:instancePath+"/detectors/" + i8+"/lanes/" + i9}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i8+"/lanes","type",{type: "array"},data20);errors++;
}
}
if(data18.setback !== undefined){
if(!(validate38(data18.setback, {instancePath:instancePath+"/detectors/" + i8+"/setback"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data18.length !== undefined){
if(!(validate38(data18.length, {instancePath:instancePath+"/detectors/" + i8+"/length"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data18.mode !== undefined){
let data24 = data18.mode;
if(typeof data24 !== "string"){
vErrors = note(vErrors,instancePath+"/detectors/" + i8+"/mode","type",{type: "string"},data24);errors++;
}
if(!((data24 === "presence") || (data24 === "passage"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i8+"/mode","enum",{allowedValues: schema24.properties.detectors.items.properties.mode.enum},data24);errors++;
}
}
if(data18.upNode !== undefined){
if(!(validate54(data18.upNode, {instancePath:instancePath+"/detectors/" + i8+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data18.downNode !== undefined){
if(!(validate54(data18.downNode, {instancePath:instancePath+"/detectors/" + i8+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i8,"type",{type: "object"},data18);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors","type",{type: "array"},data17);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate71.errors = vErrors;
return errors === 0;
}

const schema57 = {"type":"object","properties":{"links":{"type":"array","items":{"$ref":"#/definitions/FreewayLinkInput"}},"vehicleTypes":{"type":"array","items":{"$ref":"#/definitions/FreewayVehicleTypeInput"}},"behaviour":{"$ref":"#/definitions/FreewayBehaviourInput"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"kind":{"type":"string","enum":["radar","loop","coupledLoops"]},"length":{"$ref":"#/definitions/Amount"},"separation":{"$ref":"#/definitions/Amount"},"station":{"$ref":"#/definitions/Count"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"}},"required":["downNode","lane","position","upNode"]}},"incidents":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"blockedLanes":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"rubberneckLanes":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"rubberneckPercent":{"$ref":"#/definitions/Percent"},"startSeconds":{"$ref":"#/definitions/Amount"},"signDistance":{"$ref":"#/definitions/Amount"},"laneCapacity":{"$ref":"#/definitions/LaneCapacity"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"position":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Positive"},"durationSeconds":{"$ref":"#/definitions/Positive"}},"required":["downNode","durationSeconds","length","position","upNode"]}},"surveillance":{"type":"array","items":{"$ref":"#/definitions/SurveillanceInput"}}},"additionalProperties":false};
const schema58 = {"type":"object","properties":{"name":{"type":"string"},"kind":{"type":"string","enum":["mainline","ramp"]},"length":{"$ref":"#/definitions/Amount"},"throughLanes":{"$ref":"#/definitions/ThroughLaneCount"},"throughNode":{"$ref":"#/definitions/NodeNumber"},"receivingLane":{"$ref":"#/definitions/FreewayLaneNumber"},"barriers":{"type":"array","items":{"$ref":"#/definitions/FreewayLaneNumber"}},"gradePercent":{"$ref":"#/definitions/Grade"},"superelevationPercent":{"$ref":"#/definitions/Percent"},"curveRadius":{"$ref":"#/definitions/Amount"},"pavement":{"$ref":"#/definitions/Pavement"},"freeFlowMph":{"$ref":"#/definitions/Mph"},"startupDelay":{"$ref":"#/definitions/Amount"},"dataStation":{"$ref":"#/definitions/Amount"},"sensitivityPercent":{"$ref":"#/definitions/Positive"},"laneCapacity":{"$ref":"#/definitions/LaneCapacity"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"auxiliaryLanes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"length":{"$ref":"#/definitions/Amount"},"lane":{"$ref":"#/definitions/AuxiliaryLaneNumber"},"kind":{"type":"string","enum":["acceleration","deceleration","full"]}},"required":["kind","lane"]}},"addsAndDrops":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"signDistance":{"$ref":"#/definitions/Amount"},"kind":{"type":"string","enum":["add","drop"]},"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"}},"required":["kind","lane","position"]}},"offRamp":{"type":"object","additionalProperties":false,"properties":{"feederLane":{"$ref":"#/definitions/FreewayLaneNumber"},"signDistance":{"$ref":"#/definitions/Amount"},"hovSignDistance":{"$ref":"#/definitions/Amount"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["node"]},"trucks":{"type":"object","additionalProperties":false,"properties":{"exclusive":{"type":"boolean"},"side":{"type":"string","enum":["right","left"]},"signDistance":{"$ref":"#/definitions/Amount"},"rule":{"type":"string","enum":["biased","restricted"]},"lane":{"$ref":"#/definitions/FreewayLaneNumber"}},"required":["lane","rule"]},"anticipation":{"type":"object","properties":{"belowMph":{"$ref":"#/definitions/Amount"},"distance":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate276(data, {instancePath=""}={}){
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
validate276.errors = vErrors;
return errors === 0;
}


function validate279(data, {instancePath=""}={}){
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
validate279.errors = vErrors;
return errors === 0;
}

const schema61 = {"type":"string","enum":["dryConcrete","wetConcrete","dryAsphalt","wetAsphalt"]};

function validate285(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!((((data === "dryConcrete") || (data === "wetConcrete")) || (data === "dryAsphalt")) || (data === "wetAsphalt"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema61.enum},data);errors++;
}
validate285.errors = vErrors;
return errors === 0;
}


function validate295(data, {instancePath=""}={}){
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
validate295.errors = vErrors;
return errors === 0;
}


function validate274(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema58.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema58.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema58.properties);errors++;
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
vErrors = note(vErrors,instancePath+"/kind","enum",{allowedValues: schema58.properties.kind.enum},data1);errors++;
}
}
if(data.length !== undefined){
if(!(validate38(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.throughLanes !== undefined){
if(!(validate276(data.throughLanes, {instancePath:instancePath+"/throughLanes"}))){
vErrors = join(vErrors, validate276);
errors = vErrors.length;
}
}
if(data.throughNode !== undefined){
if(!(validate54(data.throughNode, {instancePath:instancePath+"/throughNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.receivingLane !== undefined){
if(!(validate279(data.receivingLane, {instancePath:instancePath+"/receivingLane"}))){
vErrors = join(vErrors, validate279);
errors = vErrors.length;
}
}
if(data.barriers !== undefined){
let data6 = data.barriers;
if(Array.isArray(data6)){
const len0 = data6.length;
for(let i0=0; i0<len0; i0++){
if(!(validate279(data6[i0], {instancePath:instancePath+"/barriers/" + i0}))){
vErrors = join(vErrors, validate279);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/barriers","type",{type: "array"},data6);errors++;
}
}
if(data.gradePercent !== undefined){
if(!(validate132(data.gradePercent, {instancePath:instancePath+"/gradePercent"}))){
vErrors = join(vErrors, validate132);
errors = vErrors.length;
}
}
if(data.superelevationPercent !== undefined){
if(!(validate62(data.superelevationPercent, {instancePath:instancePath+"/superelevationPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data.curveRadius !== undefined){
if(!(validate38(data.curveRadius, {instancePath:instancePath+"/curveRadius"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.pavement !== undefined){
if(!(validate285(data.pavement, {instancePath:instancePath+"/pavement"}))){
vErrors = join(vErrors, validate285);
errors = vErrors.length;
}
}
if(data.freeFlowMph !== undefined){
if(!(validate134(data.freeFlowMph, {instancePath:instancePath+"/freeFlowMph"}))){
vErrors = join(vErrors, validate134);
errors = vErrors.length;
}
}
if(data.startupDelay !== undefined){
if(!(validate38(data.startupDelay, {instancePath:instancePath+"/startupDelay"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.dataStation !== undefined){
if(!(validate38(data.dataStation, {instancePath:instancePath+"/dataStation"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.sensitivityPercent !== undefined){
if(!(validate48(data.sensitivityPercent, {instancePath:instancePath+"/sensitivityPercent"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.laneCapacity !== undefined){
if(!(validate112(data.laneCapacity, {instancePath:instancePath+"/laneCapacity"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.auxiliaryLanes !== undefined){
let data19 = data.auxiliaryLanes;
if(Array.isArray(data19)){
const len1 = data19.length;
for(let i1=0; i1<len1; i1++){
let data20 = data19[i1];
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
for(const prop1 of schema58.properties.auxiliaryLanes.items.required){
if(data20[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1,"required",{missingProperty: prop1},data20);errors++;
}
}
for(const key1 in data20){
if(!(((key1 === "length") || (key1 === "lane")) || (key1 === "kind"))){
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1,"additionalProperties",{additionalProperty: key1},data20,schema58.properties.auxiliaryLanes.items.properties);errors++;
}
}
if(data20.length !== undefined){
if(!(validate38(data20.length, {instancePath:instancePath+"/auxiliaryLanes/" + i1+"/length"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data20.lane !== undefined){
if(!(validate295(data20.lane, {instancePath:instancePath+"/auxiliaryLanes/" + i1+"/lane"}))){
vErrors = join(vErrors, validate295);
errors = vErrors.length;
}
}
if(data20.kind !== undefined){
let data23 = data20.kind;
if(typeof data23 !== "string"){
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1+"/kind","type",{type: "string"},data23);errors++;
}
if(!(((data23 === "acceleration") || (data23 === "deceleration")) || (data23 === "full"))){
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1+"/kind","enum",{allowedValues: schema58.properties.auxiliaryLanes.items.properties.kind.enum},data23);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/auxiliaryLanes/" + i1,"type",{type: "object"},data20);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/auxiliaryLanes","type",{type: "array"},data19);errors++;
}
}
if(data.addsAndDrops !== undefined){
let data24 = data.addsAndDrops;
if(Array.isArray(data24)){
const len2 = data24.length;
for(let i2=0; i2<len2; i2++){
let data25 = data24[i2];
if(data25 && typeof data25 == "object" && !Array.isArray(data25)){
for(const prop2 of schema58.properties.addsAndDrops.items.required){
if(data25[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2,"required",{missingProperty: prop2},data25);errors++;
}
}
for(const key2 in data25){
if(!((((key2 === "signDistance") || (key2 === "kind")) || (key2 === "lane")) || (key2 === "position"))){
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2,"additionalProperties",{additionalProperty: key2},data25,schema58.properties.addsAndDrops.items.properties);errors++;
}
}
if(data25.signDistance !== undefined){
if(!(validate38(data25.signDistance, {instancePath:instancePath+"/addsAndDrops/" + i2+"/signDistance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data25.kind !== undefined){
let data27 = data25.kind;
if(typeof data27 !== "string"){
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2+"/kind","type",{type: "string"},data27);errors++;
}
if(!((data27 === "add") || (data27 === "drop"))){
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2+"/kind","enum",{allowedValues: schema58.properties.addsAndDrops.items.properties.kind.enum},data27);errors++;
}
}
if(data25.lane !== undefined){
if(!(validate279(data25.lane, {instancePath:instancePath+"/addsAndDrops/" + i2+"/lane"}))){
vErrors = join(vErrors, validate279);
errors = vErrors.length;
}
}
if(data25.position !== undefined){
if(!(validate38(data25.position, {instancePath:instancePath+"/addsAndDrops/" + i2+"/position"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/addsAndDrops/" + i2,"type",{type: "object"},data25);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/addsAndDrops","type",{type: "array"},data24);errors++;
}
}
if(data.offRamp !== undefined){
let data30 = data.offRamp;
if(data30 && typeof data30 == "object" && !Array.isArray(data30)){
if(data30.node === undefined){
vErrors = note(vErrors,instancePath+"/offRamp","required",{missingProperty: "node"},data30);errors++;
}
for(const key3 in data30){
if(!((((key3 === "feederLane") || (key3 === "signDistance")) || (key3 === "hovSignDistance")) || (key3 === "node"))){
vErrors = note(vErrors,instancePath+"/offRamp","additionalProperties",{additionalProperty: key3},data30,schema58.properties.offRamp.properties);errors++;
}
}
if(data30.feederLane !== undefined){
if(!(validate279(data30.feederLane, {instancePath:instancePath+"/offRamp/feederLane"}))){
vErrors = join(vErrors, validate279);
errors = vErrors.length;
}
}
if(data30.signDistance !== undefined){
if(!(validate38(data30.signDistance, {instancePath:instancePath+"/offRamp/signDistance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data30.hovSignDistance !== undefined){
if(!(validate38(data30.hovSignDistance, {instancePath:instancePath+"/offRamp/hovSignDistance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data30.node !== undefined){
if(!(validate54(data30.node, {instancePath:instancePath+"/offRamp/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/offRamp","type",{type: "object"},data30);errors++;
}
}
if(data.trucks !== undefined){
let data35 = data.trucks;
if(data35 && typeof data35 == "object" && !Array.isArray(data35)){
for(const prop3 of schema58.properties.trucks.required){
if(data35[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/trucks","required",{missingProperty: prop3},data35);errors++;
}
}
for(const key4 in data35){
if(!(((((key4 === "exclusive") || (key4 === "side")) || (key4 === "signDistance")) || (key4 === "rule")) || (key4 === "lane"))){
vErrors = note(vErrors,instancePath+"/trucks","additionalProperties",{additionalProperty: key4},data35,schema58.properties.trucks.properties);errors++;
}
}
if(data35.exclusive !== undefined){
let data36 = data35.exclusive;
if(typeof data36 !== "boolean"){
vErrors = note(vErrors,instancePath+"/trucks/exclusive","type",{type: "boolean"},data36);errors++;
}
}
if(data35.side !== undefined){
let data37 = data35.side;
if(typeof data37 !== "string"){
vErrors = note(vErrors,instancePath+"/trucks/side","type",{type: "string"},data37);errors++;
}
if(!((data37 === "right") || (data37 === "left"))){
vErrors = note(vErrors,instancePath+"/trucks/side","enum",{allowedValues: schema58.properties.trucks.properties.side.enum},data37);errors++;
}
}
if(data35.signDistance !== undefined){
if(!(validate38(data35.signDistance, {instancePath:instancePath+"/trucks/signDistance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data35.rule !== undefined){
let data39 = data35.rule;
if(typeof data39 !== "string"){
vErrors = note(vErrors,instancePath+"/trucks/rule","type",{type: "string"},data39);errors++;
}
if(!((data39 === "biased") || (data39 === "restricted"))){
vErrors = note(vErrors,instancePath+"/trucks/rule","enum",{allowedValues: schema58.properties.trucks.properties.rule.enum},data39);errors++;
}
}
if(data35.lane !== undefined){
if(!(validate279(data35.lane, {instancePath:instancePath+"/trucks/lane"}))){
vErrors = join(vErrors, validate279);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/trucks","type",{type: "object"},data35);errors++;
}
}
if(data.anticipation !== undefined){
let data41 = data.anticipation;
if(data41 && typeof data41 == "object" && !Array.isArray(data41)){
for(const key5 in data41){
if(!((key5 === "belowMph") || (key5 === "distance"))){
vErrors = note(vErrors,instancePath+"/anticipation","additionalProperties",{additionalProperty: key5},data41,schema58.properties.anticipation.properties);errors++;
}
}
if(data41.belowMph !== undefined){
if(!(validate38(data41.belowMph, {instancePath:instancePath+"/anticipation/belowMph"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data41.distance !== undefined){
if(!(validate38(data41.distance, {instancePath:instancePath+"/anticipation/distance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/anticipation","type",{type: "object"},data41);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate274.errors = vErrors;
return errors === 0;
}

const schema63 = {"type":"object","properties":{"jerkLimit":{"$ref":"#/definitions/Positive"},"normalDeceleration":{"$ref":"#/definitions/Deceleration"},"emergencyDeceleration":{"$ref":"#/definitions/Deceleration"},"counterpart":{"$ref":"#/definitions/VehicleTypeNumber"},"length":{"$ref":"#/definitions/VehicleLength"},"occupancy":{"$ref":"#/definitions/Positive"},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"id":{"$ref":"#/definitions/VehicleTypeNumber"},"fleetPercents":{"type":"object","properties":{"auto":{"$ref":"#/definitions/Percent"},"truck":{"$ref":"#/definitions/Percent"},"carpool":{"$ref":"#/definitions/Percent"},"bus":{"$ref":"#/definitions/Percent"}},"additionalProperties":false}},"additionalProperties":false,"required":["id"]};

function validate309(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "id"},data);errors++;
}
for(const key0 in data){
if(!(func2.call(schema63.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema63.properties);errors++;
}
}
if(data.jerkLimit !== undefined){
if(!(validate48(data.jerkLimit, {instancePath:instancePath+"/jerkLimit"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.normalDeceleration !== undefined){
if(!(validate250(data.normalDeceleration, {instancePath:instancePath+"/normalDeceleration"}))){
vErrors = join(vErrors, validate250);
errors = vErrors.length;
}
}
if(data.emergencyDeceleration !== undefined){
if(!(validate250(data.emergencyDeceleration, {instancePath:instancePath+"/emergencyDeceleration"}))){
vErrors = join(vErrors, validate250);
errors = vErrors.length;
}
}
if(data.counterpart !== undefined){
if(!(validate60(data.counterpart, {instancePath:instancePath+"/counterpart"}))){
vErrors = join(vErrors, validate60);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate210(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
if(data.occupancy !== undefined){
if(!(validate48(data.occupancy, {instancePath:instancePath+"/occupancy"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.performanceIndex !== undefined){
if(!(validate213(data.performanceIndex, {instancePath:instancePath+"/performanceIndex"}))){
vErrors = join(vErrors, validate213);
errors = vErrors.length;
}
}
if(data.id !== undefined){
if(!(validate60(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate60);
errors = vErrors.length;
}
}
if(data.fleetPercents !== undefined){
let data8 = data.fleetPercents;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
for(const key1 in data8){
if(!((((key1 === "auto") || (key1 === "truck")) || (key1 === "carpool")) || (key1 === "bus"))){
vErrors = note(vErrors,instancePath+"/fleetPercents","additionalProperties",{additionalProperty: key1},data8,schema63.properties.fleetPercents.properties);errors++;
}
}
if(data8.auto !== undefined){
if(!(validate62(data8.auto, {instancePath:instancePath+"/fleetPercents/auto"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data8.truck !== undefined){
if(!(validate62(data8.truck, {instancePath:instancePath+"/fleetPercents/truck"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data8.carpool !== undefined){
if(!(validate62(data8.carpool, {instancePath:instancePath+"/fleetPercents/carpool"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data8.bus !== undefined){
if(!(validate62(data8.bus, {instancePath:instancePath+"/fleetPercents/bus"}))){
vErrors = join(vErrors, validate62);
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
validate309.errors = vErrors;
return errors === 0;
}

const schema64 = {"type":"object","properties":{"freeFlowPercents":{"$ref":"#/definitions/ByDriver"},"sensitivities":{"$ref":"#/definitions/ByDriver"},"pittConstant":{"$ref":"#/definitions/Amount"},"accelerationLag":{"$ref":"#/definitions/Amount"},"decelerationLag":{"$ref":"#/definitions/Amount"},"laneChangeSeconds":{"$ref":"#/definitions/Positive"},"minEntryHeadway":{"$ref":"#/definitions/Amount"},"gapAcceptance":{"$ref":"#/definitions/OneToSix"},"yieldingPercent":{"$ref":"#/definitions/Percent"},"discretionaryMultiplier":{"$ref":"#/definitions/Amount"},"advantageThreshold":{"$ref":"#/definitions/Amount"},"hovUsePercent":{"$ref":"#/definitions/Percent"},"leaderDeceleration":{"$ref":"#/definitions/Deceleration"},"gravityTolerance":{"$ref":"#/definitions/Positive"},"friction":{"type":"object","properties":{"dryConcrete":{"$ref":"#/definitions/Positive"},"wetConcrete":{"$ref":"#/definitions/Positive"},"dryAsphalt":{"$ref":"#/definitions/Positive"},"wetAsphalt":{"$ref":"#/definitions/Positive"}},"additionalProperties":false}},"additionalProperties":false};

function validate331(data, {instancePath=""}={}){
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
validate331.errors = vErrors;
return errors === 0;
}


function validate323(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema64.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema64.properties);errors++;
}
}
if(data.freeFlowPercents !== undefined){
if(!(validate222(data.freeFlowPercents, {instancePath:instancePath+"/freeFlowPercents"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
if(data.sensitivities !== undefined){
if(!(validate222(data.sensitivities, {instancePath:instancePath+"/sensitivities"}))){
vErrors = join(vErrors, validate222);
errors = vErrors.length;
}
}
if(data.pittConstant !== undefined){
if(!(validate38(data.pittConstant, {instancePath:instancePath+"/pittConstant"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.accelerationLag !== undefined){
if(!(validate38(data.accelerationLag, {instancePath:instancePath+"/accelerationLag"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.decelerationLag !== undefined){
if(!(validate38(data.decelerationLag, {instancePath:instancePath+"/decelerationLag"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.laneChangeSeconds !== undefined){
if(!(validate48(data.laneChangeSeconds, {instancePath:instancePath+"/laneChangeSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.minEntryHeadway !== undefined){
if(!(validate38(data.minEntryHeadway, {instancePath:instancePath+"/minEntryHeadway"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.gapAcceptance !== undefined){
if(!(validate331(data.gapAcceptance, {instancePath:instancePath+"/gapAcceptance"}))){
vErrors = join(vErrors, validate331);
errors = vErrors.length;
}
}
if(data.yieldingPercent !== undefined){
if(!(validate62(data.yieldingPercent, {instancePath:instancePath+"/yieldingPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data.discretionaryMultiplier !== undefined){
if(!(validate38(data.discretionaryMultiplier, {instancePath:instancePath+"/discretionaryMultiplier"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.advantageThreshold !== undefined){
if(!(validate38(data.advantageThreshold, {instancePath:instancePath+"/advantageThreshold"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.hovUsePercent !== undefined){
if(!(validate62(data.hovUsePercent, {instancePath:instancePath+"/hovUsePercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data.leaderDeceleration !== undefined){
if(!(validate250(data.leaderDeceleration, {instancePath:instancePath+"/leaderDeceleration"}))){
vErrors = join(vErrors, validate250);
errors = vErrors.length;
}
}
if(data.gravityTolerance !== undefined){
if(!(validate48(data.gravityTolerance, {instancePath:instancePath+"/gravityTolerance"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.friction !== undefined){
let data14 = data.friction;
if(data14 && typeof data14 == "object" && !Array.isArray(data14)){
for(const key1 in data14){
if(!((((key1 === "dryConcrete") || (key1 === "wetConcrete")) || (key1 === "dryAsphalt")) || (key1 === "wetAsphalt"))){
vErrors = note(vErrors,instancePath+"/friction","additionalProperties",{additionalProperty: key1},data14,schema64.properties.friction.properties);errors++;
}
}
if(data14.dryConcrete !== undefined){
if(!(validate48(data14.dryConcrete, {instancePath:instancePath+"/friction/dryConcrete"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data14.wetConcrete !== undefined){
if(!(validate48(data14.wetConcrete, {instancePath:instancePath+"/friction/wetConcrete"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data14.dryAsphalt !== undefined){
if(!(validate48(data14.dryAsphalt, {instancePath:instancePath+"/friction/dryAsphalt"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data14.wetAsphalt !== undefined){
if(!(validate48(data14.wetAsphalt, {instancePath:instancePath+"/friction/wetAsphalt"}))){
vErrors = join(vErrors, validate48);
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
validate323.errors = vErrors;
return errors === 0;
}

const schema66 = {"type":"object","properties":{"timing":{"type":"string","enum":["online","offline"]},"pollingRate":{"$ref":"#/definitions/Positive"},"vehicleLength":{"$ref":"#/definitions/VehicleLength"},"detectionSeconds":{"$ref":"#/definitions/Positive"},"measureSeconds":{"$ref":"#/definitions/Positive"},"pointProcessing":{"type":"boolean"},"estimateSections":{"type":"boolean"},"estimationGain":{"$ref":"#/definitions/Fraction"},"stations":{"type":"array","items":{"$ref":"#/definitions/Id"}},"algorithms":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"parameters":{"type":"array","items":{"type":"number"}},"kind":{"type":"string","enum":["california","payne8","doubleExponential"]}},"required":["kind"]}}},"additionalProperties":false,"required":["stations"]};

function validate367(data, {instancePath=""}={}){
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
validate367.errors = vErrors;
return errors === 0;
}


function validate362(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.stations === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "stations"},data);errors++;
}
for(const key0 in data){
if(!(func2.call(schema66.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema66.properties);errors++;
}
}
if(data.timing !== undefined){
let data0 = data.timing;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/timing","type",{type: "string"},data0);errors++;
}
if(!((data0 === "online") || (data0 === "offline"))){
vErrors = note(vErrors,instancePath+"/timing","enum",{allowedValues: schema66.properties.timing.enum},data0);errors++;
}
}
if(data.pollingRate !== undefined){
if(!(validate48(data.pollingRate, {instancePath:instancePath+"/pollingRate"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.vehicleLength !== undefined){
if(!(validate210(data.vehicleLength, {instancePath:instancePath+"/vehicleLength"}))){
vErrors = join(vErrors, validate210);
errors = vErrors.length;
}
}
if(data.detectionSeconds !== undefined){
if(!(validate48(data.detectionSeconds, {instancePath:instancePath+"/detectionSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.measureSeconds !== undefined){
if(!(validate48(data.measureSeconds, {instancePath:instancePath+"/measureSeconds"}))){
vErrors = join(vErrors, validate48);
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
if(!(validate367(data.estimationGain, {instancePath:instancePath+"/estimationGain"}))){
vErrors = join(vErrors, validate367);
errors = vErrors.length;
}
}
if(data.stations !== undefined){
let data8 = data.stations;
if(Array.isArray(data8)){
const len0 = data8.length;
for(let i0=0; i0<len0; i0++){
if(!(validate93(data8[i0], {instancePath:instancePath+"/stations/" + i0}))){
vErrors = join(vErrors, validate93);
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
vErrors = note(vErrors,instancePath+"/algorithms/" + i1,"additionalProperties",{additionalProperty: key1},data11,schema66.properties.algorithms.items.properties);errors++;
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
vErrors = note(vErrors,instancePath+"/algorithms/" + i1+"/kind","enum",{allowedValues: schema66.properties.algorithms.items.properties.kind.enum},data14);errors++;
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
validate362.errors = vErrors;
return errors === 0;
}


function validate273(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((((key0 === "links") || (key0 === "vehicleTypes")) || (key0 === "behaviour")) || (key0 === "detectors")) || (key0 === "incidents")) || (key0 === "surveillance"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema57.properties);errors++;
}
}
if(data.links !== undefined){
let data0 = data.links;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate274(data0[i0], {instancePath:instancePath+"/links/" + i0}))){
vErrors = join(vErrors, validate274);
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
if(!(validate309(data2[i1], {instancePath:instancePath+"/vehicleTypes/" + i1}))){
vErrors = join(vErrors, validate309);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/vehicleTypes","type",{type: "array"},data2);errors++;
}
}
if(data.behaviour !== undefined){
if(!(validate323(data.behaviour, {instancePath:instancePath+"/behaviour"}))){
vErrors = join(vErrors, validate323);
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
for(const prop0 of schema57.properties.detectors.items.required){
if(data6[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/detectors/" + i2,"required",{missingProperty: prop0},data6);errors++;
}
}
for(const key1 in data6){
if(!((((((((key1 === "kind") || (key1 === "length")) || (key1 === "separation")) || (key1 === "station")) || (key1 === "upNode")) || (key1 === "downNode")) || (key1 === "lane")) || (key1 === "position"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i2,"additionalProperties",{additionalProperty: key1},data6,schema57.properties.detectors.items.properties);errors++;
}
}
if(data6.kind !== undefined){
let data7 = data6.kind;
if(typeof data7 !== "string"){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/kind","type",{type: "string"},data7);errors++;
}
if(!(((data7 === "radar") || (data7 === "loop")) || (data7 === "coupledLoops"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/kind","enum",{allowedValues: schema57.properties.detectors.items.properties.kind.enum},data7);errors++;
}
}
if(data6.length !== undefined){
if(!(validate38(data6.length, {instancePath:instancePath+"/detectors/" + i2+"/length"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data6.separation !== undefined){
if(!(validate38(data6.separation, {instancePath:instancePath+"/detectors/" + i2+"/separation"}))){
vErrors = join(vErrors, validate38);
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
if(!(validate54(data6.upNode, {instancePath:instancePath+"/detectors/" + i2+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data6.downNode !== undefined){
if(!(validate54(data6.downNode, {instancePath:instancePath+"/detectors/" + i2+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data6.lane !== undefined){
if(!(validate279(data6.lane, {instancePath:instancePath+"/detectors/" + i2+"/lane"}))){
vErrors = join(vErrors, validate279);
errors = vErrors.length;
}
}
if(data6.position !== undefined){
if(!(validate38(data6.position, {instancePath:instancePath+"/detectors/" + i2+"/position"}))){
vErrors = join(vErrors, validate38);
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
for(const prop1 of schema57.properties.incidents.items.required){
if(data16[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/incidents/" + i3,"required",{missingProperty: prop1},data16);errors++;
}
}
for(const key2 in data16){
if(!(func2.call(schema57.properties.incidents.items.properties, key2))){
vErrors = note(vErrors,instancePath+"/incidents/" + i3,"additionalProperties",{additionalProperty: key2},data16,schema57.properties.incidents.items.properties);errors++;
}
}
if(data16.blockedLanes !== undefined){
let data17 = data16.blockedLanes;
if(Array.isArray(data17)){
const len4 = data17.length;
for(let i4=0; i4<len4; i4++){
if(!(validate279(data17[i4], {instancePath:instancePath+"/incidents/" + i3+"/blockedLanes/" + i4}))){
vErrors = join(vErrors, validate279);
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
if(!(validate279(data19[i5], {instancePath:instancePath+"/incidents/" + i3+"/rubberneckLanes/" + i5}))){
vErrors = join(vErrors, validate279);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/incidents/" + i3+"/rubberneckLanes","type",{type: "array"},data19);errors++;
}
}
if(data16.rubberneckPercent !== undefined){
if(!(validate62(data16.rubberneckPercent, {instancePath:instancePath+"/incidents/" + i3+"/rubberneckPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data16.startSeconds !== undefined){
if(!(validate38(data16.startSeconds, {instancePath:instancePath+"/incidents/" + i3+"/startSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data16.signDistance !== undefined){
if(!(validate38(data16.signDistance, {instancePath:instancePath+"/incidents/" + i3+"/signDistance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data16.laneCapacity !== undefined){
if(!(validate112(data16.laneCapacity, {instancePath:instancePath+"/incidents/" + i3+"/laneCapacity"}))){
vErrors = join(vErrors, validate112);
errors = vErrors.length;
}
}
if(data16.upNode !== undefined){
if(!(validate54(data16.upNode, {instancePath:instancePath+"/incidents/" + i3+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data16.downNode !== undefined){
if(!(validate54(data16.downNode, {instancePath:instancePath+"/incidents/" + i3+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data16.position !== undefined){
if(!(validate38(data16.position, {instancePath:instancePath+"/incidents/" + i3+"/position"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data16.length !== undefined){
if(!(validate48(data16.length, {instancePath:instancePath+"/incidents/" + i3+"/length"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data16.durationSeconds !== undefined){
if(!(validate48(data16.durationSeconds, {instancePath:instancePath+"/incidents/" + i3+"/durationSeconds"}))){
vErrors = join(vErrors, validate48);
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
let data30 = data.surveillance;
if(Array.isArray(data30)){
const len6 = data30.length;
for(let i6=0; i6<len6; i6++){
if(!(validate362(data30[i6], {instancePath:instancePath+"/surveillance/" + i6}))){
vErrors = join(vErrors, validate362);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/surveillance","type",{type: "array"},data30);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate273.errors = vErrors;
return errors === 0;
}

const schema68 = {"type":"object","properties":{"stations":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"capacity":{"$ref":"#/definitions/PositiveCount"},"bay":{"type":"boolean"},"turnPocket":{"type":"boolean"},"dwellDistribution":{"$ref":"#/definitions/OneToSix"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"id":{"$ref":"#/definitions/Id"},"setback":{"$ref":"#/definitions/Amount"}},"required":["downNode","id","setback","upNode"]}},"routes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"stations":{"type":"array","items":{"$ref":"#/definitions/Id"}},"rail":{"$ref":"#/definitions/Rail"},"fleet":{"type":"string"},"schedule":{"type":"array","items":{"type":"object","properties":{"node":{"$ref":"#/definitions/NodeNumber"},"seconds":{"$ref":"#/definitions/Amount"}},"required":["node","seconds"],"additionalProperties":false}},"id":{"$ref":"#/definitions/Id"},"nodes":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}}},"required":["id","nodes"]}}},"additionalProperties":false};
const schema69 = {"type":"object","properties":{"track":{"type":"string","enum":["median","mixed"]},"except":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}},"lane":{"$ref":"#/definitions/StreetLaneNumber"},"length":{"$ref":"#/definitions/Positive","maximum":450},"occupancy":{"$ref":"#/definitions/Positive"},"mph":{"$ref":"#/definitions/Positive"},"acceleration":{"$ref":"#/definitions/Positive","minimum":2},"deceleration":{"$ref":"#/definitions/Deceleration"}},"required":["track"],"additionalProperties":false};

function validate380(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.track === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "track"},data);errors++;
}
for(const key0 in data){
if(!((((((((key0 === "track") || (key0 === "except")) || (key0 === "lane")) || (key0 === "length")) || (key0 === "occupancy")) || (key0 === "mph")) || (key0 === "acceleration")) || (key0 === "deceleration"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema69.properties);errors++;
}
}
if(data.track !== undefined){
let data0 = data.track;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/track","type",{type: "string"},data0);errors++;
}
if(!((data0 === "median") || (data0 === "mixed"))){
vErrors = note(vErrors,instancePath+"/track","enum",{allowedValues: schema69.properties.track.enum},data0);errors++;
}
}
if(data.except !== undefined){
let data1 = data.except;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate117(data1[i0], {instancePath:instancePath+"/except/" + i0}))){
vErrors = join(vErrors, validate117);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/except","type",{type: "array"},data1);errors++;
}
}
if(data.lane !== undefined){
if(!(validate82(data.lane, {instancePath:instancePath+"/lane"}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
if(data.length !== undefined){
let data4 = data.length;
if(!(validate48(data4, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 450 || isNaN(data4)){
vErrors = note(vErrors,instancePath+"/length","maximum",{comparison: "<=", limit: 450},data4);errors++;
}
}
}
if(data.occupancy !== undefined){
if(!(validate48(data.occupancy, {instancePath:instancePath+"/occupancy"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.mph !== undefined){
if(!(validate48(data.mph, {instancePath:instancePath+"/mph"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.acceleration !== undefined){
let data7 = data.acceleration;
if(!(validate48(data7, {instancePath:instancePath+"/acceleration"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 < 2 || isNaN(data7)){
vErrors = note(vErrors,instancePath+"/acceleration","minimum",{comparison: ">=", limit: 2},data7);errors++;
}
}
}
if(data.deceleration !== undefined){
if(!(validate250(data.deceleration, {instancePath:instancePath+"/deceleration"}))){
vErrors = join(vErrors, validate250);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate380.errors = vErrors;
return errors === 0;
}


function validate372(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "stations") || (key0 === "routes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema68.properties);errors++;
}
}
if(data.stations !== undefined){
let data0 = data.stations;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const prop0 of schema68.properties.stations.items.required){
if(data1[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/stations/" + i0,"required",{missingProperty: prop0},data1);errors++;
}
}
for(const key1 in data1){
if(!((((((((key1 === "capacity") || (key1 === "bay")) || (key1 === "turnPocket")) || (key1 === "dwellDistribution")) || (key1 === "upNode")) || (key1 === "downNode")) || (key1 === "id")) || (key1 === "setback"))){
vErrors = note(vErrors,instancePath+"/stations/" + i0,"additionalProperties",{additionalProperty: key1},data1,schema68.properties.stations.items.properties);errors++;
}
}
if(data1.capacity !== undefined){
if(!(validate33(data1.capacity, {instancePath:instancePath+"/stations/" + i0+"/capacity"}))){
vErrors = join(vErrors, validate33);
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
if(!(validate331(data1.dwellDistribution, {instancePath:instancePath+"/stations/" + i0+"/dwellDistribution"}))){
vErrors = join(vErrors, validate331);
errors = vErrors.length;
}
}
if(data1.upNode !== undefined){
if(!(validate54(data1.upNode, {instancePath:instancePath+"/stations/" + i0+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data1.downNode !== undefined){
if(!(validate54(data1.downNode, {instancePath:instancePath+"/stations/" + i0+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data1.id !== undefined){
if(!(validate93(data1.id, {instancePath:instancePath+"/stations/" + i0+"/id"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data1.setback !== undefined){
if(!(validate38(data1.setback, {instancePath:instancePath+"/stations/" + i0+"/setback"}))){
vErrors = join(vErrors, validate38);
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
for(const prop1 of schema68.properties.routes.items.required){
if(data11[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/routes/" + i1,"required",{missingProperty: prop1},data11);errors++;
}
}
for(const key2 in data11){
if(!((((((key2 === "stations") || (key2 === "rail")) || (key2 === "fleet")) || (key2 === "schedule")) || (key2 === "id")) || (key2 === "nodes"))){
vErrors = note(vErrors,instancePath+"/routes/" + i1,"additionalProperties",{additionalProperty: key2},data11,schema68.properties.routes.items.properties);errors++;
}
}
if(data11.stations !== undefined){
let data12 = data11.stations;
if(Array.isArray(data12)){
const len2 = data12.length;
for(let i2=0; i2<len2; i2++){
if(!(validate93(data12[i2], {instancePath:instancePath+"/routes/" + i1+"/stations/" + i2}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/stations","type",{type: "array"},data12);errors++;
}
}
if(data11.rail !== undefined){
if(!(validate380(data11.rail, {instancePath:instancePath+"/routes/" + i1+"/rail"}))){
vErrors = join(vErrors, validate380);
errors = vErrors.length;
}
}
if(data11.fleet !== undefined){
let data15 = data11.fleet;
if(typeof data15 !== "string"){
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/fleet","type",{type: "string"},data15);errors++;
}
}
if(data11.schedule !== undefined){
let data16 = data11.schedule;
if(Array.isArray(data16)){
const len3 = data16.length;
for(let i3=0; i3<len3; i3++){
let data17 = data16[i3];
if(data17 && typeof data17 == "object" && !Array.isArray(data17)){
for(const prop2 of schema68.properties.routes.items.properties.schedule.items.required){
if(data17[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/schedule/" + i3,"required",{missingProperty: prop2},data17);errors++;
}
}
for(const key3 in data17){
if(!((key3 === "node") || (key3 === "seconds"))){
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/schedule/" + i3,"additionalProperties",{additionalProperty: key3},data17,schema68.properties.routes.items.properties.schedule.items.properties);errors++;
}
}
if(data17.node !== undefined){
if(!(validate54(data17.node, {instancePath:instancePath+"/routes/" + i1+"/schedule/" + i3+"/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data17.seconds !== undefined){
if(!(validate38(data17.seconds, {instancePath:instancePath+"/routes/" + i1+"/schedule/" + i3+"/seconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/schedule/" + i3,"type",{type: "object"},data17);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/schedule","type",{type: "array"},data16);errors++;
}
}
if(data11.id !== undefined){
if(!(validate93(data11.id, {instancePath:instancePath+"/routes/" + i1+"/id"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data11.nodes !== undefined){
let data21 = data11.nodes;
if(Array.isArray(data21)){
const len4 = data21.length;
for(let i4=0; i4<len4; i4++){
if(!(validate54(data21[i4], {instancePath:instancePath+"/routes/" + i1+"/nodes/" + i4}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/routes/" + i1+"/nodes","type",{type: "array"},data21);errors++;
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
validate372.errors = vErrors;
return errors === 0;
}

const schema70 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"name":{"type":"string"},"position":{"$ref":"#/definitions/Amount"},"storageLength":{"$ref":"#/definitions/Amount","minimum":80},"taperLength":{"$ref":"#/definitions/Amount","minimum":100},"mergeLength":{"$ref":"#/definitions/Amount","minimum":100},"mph":{"$ref":"#/definitions/Amount","minimum":5,"maximum":60},"signDistance":{"$ref":"#/definitions/Amount","minimum":200},"booths":{"type":["integer","array"],"allOf":[{"if":{"type":"integer"},"then":{"type":"integer","minimum":1,"maximum":40}},{"if":{"type":"array"},"then":{"type":"array","items":{"$ref":"#/definitions/BoothGroup"},"minItems":1,"maxItems":40}}]},"openRoadLanes":{"type":"integer","minimum":0,"maximum":11},"shares":{"$ref":"#/definitions/PaymentShares"},"truckShares":{"$ref":"#/definitions/PaymentShares"},"service":{"type":"object","properties":{"cash":{"$ref":"#/definitions/TollService"},"card":{"$ref":"#/definitions/TollService"},"coins":{"$ref":"#/definitions/TollService"},"ticket":{"$ref":"#/definitions/TollService"},"tag":{"$ref":"#/definitions/TollService"}},"additionalProperties":false},"queueChoice":{"type":"string","enum":["quickest","shortest"]}},"required":["booths","downNode","upNode"],"additionalProperties":false};
const schema71 = {"type":"object","properties":{"count":{"type":"integer","minimum":1,"maximum":40},"takes":{"type":"array","items":{"$ref":"#/definitions/Payment"},"minItems":1}},"required":["takes"],"additionalProperties":false};
const schema72 = {"type":"string","enum":["cash","card","coins","ticket","tag"]};

function validate404(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!(((((data === "cash") || (data === "card")) || (data === "coins")) || (data === "ticket")) || (data === "tag"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema72.enum},data);errors++;
}
validate404.errors = vErrors;
return errors === 0;
}


function validate403(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.takes === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "takes"},data);errors++;
}
for(const key0 in data){
if(!((key0 === "count") || (key0 === "takes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema71.properties);errors++;
}
}
if(data.count !== undefined){
let data0 = data.count;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
vErrors = note(vErrors,instancePath+"/count","type",{type: "integer"},data0);errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 40 || isNaN(data0)){
vErrors = note(vErrors,instancePath+"/count","maximum",{comparison: "<=", limit: 40},data0);errors++;
}
if(data0 < 1 || isNaN(data0)){
vErrors = note(vErrors,instancePath+"/count","minimum",{comparison: ">=", limit: 1},data0);errors++;
}
}
}
if(data.takes !== undefined){
let data1 = data.takes;
if(Array.isArray(data1)){
if(data1.length < 1){
vErrors = note(vErrors,instancePath+"/takes","minItems",{limit: 1},data1);errors++;
}
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate404(data1[i0], {instancePath:instancePath+"/takes/" + i0}))){
vErrors = join(vErrors, validate404);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/takes","type",{type: "array"},data1);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate403.errors = vErrors;
return errors === 0;
}

const schema73 = {"type":"object","properties":{"cash":{"$ref":"#/definitions/Amount"},"card":{"$ref":"#/definitions/Amount"},"coins":{"$ref":"#/definitions/Amount"},"ticket":{"$ref":"#/definitions/Amount"},"tag":{"$ref":"#/definitions/Amount"}},"additionalProperties":false};

function validate407(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((((key0 === "cash") || (key0 === "card")) || (key0 === "coins")) || (key0 === "ticket")) || (key0 === "tag"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema73.properties);errors++;
}
}
if(data.cash !== undefined){
if(!(validate38(data.cash, {instancePath:instancePath+"/cash"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.card !== undefined){
if(!(validate38(data.card, {instancePath:instancePath+"/card"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.coins !== undefined){
if(!(validate38(data.coins, {instancePath:instancePath+"/coins"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.ticket !== undefined){
if(!(validate38(data.ticket, {instancePath:instancePath+"/ticket"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.tag !== undefined){
if(!(validate38(data.tag, {instancePath:instancePath+"/tag"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate407.errors = vErrors;
return errors === 0;
}

const schema74 = {"type":"object","properties":{"seconds":{"$ref":"#/definitions/Positive"},"distribution":{"type":"string","enum":["constant","exponential","lognormal"]},"deviation":{"$ref":"#/definitions/Amount"},"rollingMph":{"$ref":"#/definitions/Amount","maximum":30},"truckSeconds":{"$ref":"#/definitions/Positive"}},"additionalProperties":false};

function validate415(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((((key0 === "seconds") || (key0 === "distribution")) || (key0 === "deviation")) || (key0 === "rollingMph")) || (key0 === "truckSeconds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema74.properties);errors++;
}
}
if(data.seconds !== undefined){
if(!(validate48(data.seconds, {instancePath:instancePath+"/seconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.distribution !== undefined){
let data1 = data.distribution;
if(typeof data1 !== "string"){
vErrors = note(vErrors,instancePath+"/distribution","type",{type: "string"},data1);errors++;
}
if(!(((data1 === "constant") || (data1 === "exponential")) || (data1 === "lognormal"))){
vErrors = note(vErrors,instancePath+"/distribution","enum",{allowedValues: schema74.properties.distribution.enum},data1);errors++;
}
}
if(data.deviation !== undefined){
if(!(validate38(data.deviation, {instancePath:instancePath+"/deviation"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.rollingMph !== undefined){
let data3 = data.rollingMph;
if(!(validate38(data3, {instancePath:instancePath+"/rollingMph"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 30 || isNaN(data3)){
vErrors = note(vErrors,instancePath+"/rollingMph","maximum",{comparison: "<=", limit: 30},data3);errors++;
}
}
}
if(data.truckSeconds !== undefined){
if(!(validate48(data.truckSeconds, {instancePath:instancePath+"/truckSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate415.errors = vErrors;
return errors === 0;
}


function validate394(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema70.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema70.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema70.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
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
if(data.position !== undefined){
if(!(validate38(data.position, {instancePath:instancePath+"/position"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.storageLength !== undefined){
let data4 = data.storageLength;
if(!(validate38(data4, {instancePath:instancePath+"/storageLength"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 < 80 || isNaN(data4)){
vErrors = note(vErrors,instancePath+"/storageLength","minimum",{comparison: ">=", limit: 80},data4);errors++;
}
}
}
if(data.taperLength !== undefined){
let data5 = data.taperLength;
if(!(validate38(data5, {instancePath:instancePath+"/taperLength"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data5 == "number") && (isFinite(data5))){
if(data5 < 100 || isNaN(data5)){
vErrors = note(vErrors,instancePath+"/taperLength","minimum",{comparison: ">=", limit: 100},data5);errors++;
}
}
}
if(data.mergeLength !== undefined){
let data6 = data.mergeLength;
if(!(validate38(data6, {instancePath:instancePath+"/mergeLength"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 < 100 || isNaN(data6)){
vErrors = note(vErrors,instancePath+"/mergeLength","minimum",{comparison: ">=", limit: 100},data6);errors++;
}
}
}
if(data.mph !== undefined){
let data7 = data.mph;
if(!(validate38(data7, {instancePath:instancePath+"/mph"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 > 60 || isNaN(data7)){
vErrors = note(vErrors,instancePath+"/mph","maximum",{comparison: "<=", limit: 60},data7);errors++;
}
if(data7 < 5 || isNaN(data7)){
vErrors = note(vErrors,instancePath+"/mph","minimum",{comparison: ">=", limit: 5},data7);errors++;
}
}
}
if(data.signDistance !== undefined){
let data8 = data.signDistance;
if(!(validate38(data8, {instancePath:instancePath+"/signDistance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data8 == "number") && (isFinite(data8))){
if(data8 < 200 || isNaN(data8)){
vErrors = note(vErrors,instancePath+"/signDistance","minimum",{comparison: ">=", limit: 200},data8);errors++;
}
}
}
if(data.booths !== undefined){
let data9 = data.booths;
if((!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))) && (!(Array.isArray(data9)))){
vErrors = note(vErrors,instancePath+"/booths","type",{type: schema70.properties.booths.type},data9);errors++;
}
const _errs15 = errors;
let valid2 = true;
const _errs16 = errors;
if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){
const err10 = {};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
var _valid0 = _errs16 === errors;
errors = _errs15;
if(vErrors !== null){
if(_errs15){
vErrors.length = _errs15;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs18 = errors;
if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){
vErrors = note(vErrors,instancePath+"/booths","type",{type: "integer"},data9);errors++;
}
if((typeof data9 == "number") && (isFinite(data9))){
if(data9 > 40 || isNaN(data9)){
vErrors = note(vErrors,instancePath+"/booths","maximum",{comparison: "<=", limit: 40},data9);errors++;
}
if(data9 < 1 || isNaN(data9)){
vErrors = note(vErrors,instancePath+"/booths","minimum",{comparison: ">=", limit: 1},data9);errors++;
}
}
var _valid0 = _errs18 === errors;
valid2 = _valid0;
}
if(!valid2){
vErrors = note(vErrors,instancePath+"/booths","if",{failingKeyword: "then"},data9);errors++;
}
const _errs21 = errors;
let valid3 = true;
const _errs22 = errors;
if(!(Array.isArray(data9))){
const err15 = {};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
var _valid1 = _errs22 === errors;
errors = _errs21;
if(vErrors !== null){
if(_errs21){
vErrors.length = _errs21;
}
else {
vErrors = null;
}
}
if(_valid1){
const _errs24 = errors;
if(Array.isArray(data9)){
if(data9.length > 40){
vErrors = note(vErrors,instancePath+"/booths","maxItems",{limit: 40},data9);errors++;
}
if(data9.length < 1){
vErrors = note(vErrors,instancePath+"/booths","minItems",{limit: 1},data9);errors++;
}
const len0 = data9.length;
for(let i0=0; i0<len0; i0++){
if(!(validate403(data9[i0], {instancePath:instancePath+"/booths/" + i0}))){
vErrors = join(vErrors, validate403);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/booths","type",{type: "array"},data9);errors++;
}
var _valid1 = _errs24 === errors;
valid3 = _valid1;
}
if(!valid3){
vErrors = note(vErrors,instancePath+"/booths","if",{failingKeyword: "then"},data9);errors++;
}
}
if(data.openRoadLanes !== undefined){
let data11 = data.openRoadLanes;
if(!(((typeof data11 == "number") && (!(data11 % 1) && !isNaN(data11))) && (isFinite(data11)))){
vErrors = note(vErrors,instancePath+"/openRoadLanes","type",{type: "integer"},data11);errors++;
}
if((typeof data11 == "number") && (isFinite(data11))){
if(data11 > 11 || isNaN(data11)){
vErrors = note(vErrors,instancePath+"/openRoadLanes","maximum",{comparison: "<=", limit: 11},data11);errors++;
}
if(data11 < 0 || isNaN(data11)){
vErrors = note(vErrors,instancePath+"/openRoadLanes","minimum",{comparison: ">=", limit: 0},data11);errors++;
}
}
}
if(data.shares !== undefined){
if(!(validate407(data.shares, {instancePath:instancePath+"/shares"}))){
vErrors = join(vErrors, validate407);
errors = vErrors.length;
}
}
if(data.truckShares !== undefined){
if(!(validate407(data.truckShares, {instancePath:instancePath+"/truckShares"}))){
vErrors = join(vErrors, validate407);
errors = vErrors.length;
}
}
if(data.service !== undefined){
let data14 = data.service;
if(data14 && typeof data14 == "object" && !Array.isArray(data14)){
for(const key1 in data14){
if(!(((((key1 === "cash") || (key1 === "card")) || (key1 === "coins")) || (key1 === "ticket")) || (key1 === "tag"))){
vErrors = note(vErrors,instancePath+"/service","additionalProperties",{additionalProperty: key1},data14,schema70.properties.service.properties);errors++;
}
}
if(data14.cash !== undefined){
if(!(validate415(data14.cash, {instancePath:instancePath+"/service/cash"}))){
vErrors = join(vErrors, validate415);
errors = vErrors.length;
}
}
if(data14.card !== undefined){
if(!(validate415(data14.card, {instancePath:instancePath+"/service/card"}))){
vErrors = join(vErrors, validate415);
errors = vErrors.length;
}
}
if(data14.coins !== undefined){
if(!(validate415(data14.coins, {instancePath:instancePath+"/service/coins"}))){
vErrors = join(vErrors, validate415);
errors = vErrors.length;
}
}
if(data14.ticket !== undefined){
if(!(validate415(data14.ticket, {instancePath:instancePath+"/service/ticket"}))){
vErrors = join(vErrors, validate415);
errors = vErrors.length;
}
}
if(data14.tag !== undefined){
if(!(validate415(data14.tag, {instancePath:instancePath+"/service/tag"}))){
vErrors = join(vErrors, validate415);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/service","type",{type: "object"},data14);errors++;
}
}
if(data.queueChoice !== undefined){
let data20 = data.queueChoice;
if(typeof data20 !== "string"){
vErrors = note(vErrors,instancePath+"/queueChoice","type",{type: "string"},data20);errors++;
}
if(!((data20 === "quickest") || (data20 === "shortest"))){
vErrors = note(vErrors,instancePath+"/queueChoice","enum",{allowedValues: schema70.properties.queueChoice.enum},data20);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate394.errors = vErrors;
return errors === 0;
}

const schema75 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"name":{"type":"string"},"position":{"$ref":"#/definitions/Amount"},"storageLength":{"$ref":"#/definitions/Amount","minimum":80},"taperLength":{"$ref":"#/definitions/Amount","minimum":100},"mergeLength":{"$ref":"#/definitions/Amount","minimum":100},"mph":{"$ref":"#/definitions/Amount","minimum":5,"maximum":60},"signDistance":{"$ref":"#/definitions/Amount","minimum":200},"calledPercent":{"$ref":"#/definitions/Percent"},"scales":{"type":"integer","minimum":1,"maximum":4},"service":{"$ref":"#/definitions/ServiceTime"},"whenFull":{"type":"string","enum":["close","backUp"]}},"additionalProperties":false,"required":["downNode","upNode"]};
const schema76 = {"type":"object","properties":{"seconds":{"$ref":"#/definitions/Positive"},"distribution":{"type":"string","enum":["constant","exponential","lognormal"]},"deviation":{"$ref":"#/definitions/Amount"},"rollingMph":{"$ref":"#/definitions/Amount","maximum":30}},"additionalProperties":false};

function validate436(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((key0 === "seconds") || (key0 === "distribution")) || (key0 === "deviation")) || (key0 === "rollingMph"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema76.properties);errors++;
}
}
if(data.seconds !== undefined){
if(!(validate48(data.seconds, {instancePath:instancePath+"/seconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.distribution !== undefined){
let data1 = data.distribution;
if(typeof data1 !== "string"){
vErrors = note(vErrors,instancePath+"/distribution","type",{type: "string"},data1);errors++;
}
if(!(((data1 === "constant") || (data1 === "exponential")) || (data1 === "lognormal"))){
vErrors = note(vErrors,instancePath+"/distribution","enum",{allowedValues: schema76.properties.distribution.enum},data1);errors++;
}
}
if(data.deviation !== undefined){
if(!(validate38(data.deviation, {instancePath:instancePath+"/deviation"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.rollingMph !== undefined){
let data3 = data.rollingMph;
if(!(validate38(data3, {instancePath:instancePath+"/rollingMph"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 30 || isNaN(data3)){
vErrors = note(vErrors,instancePath+"/rollingMph","maximum",{comparison: "<=", limit: 30},data3);errors++;
}
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate436.errors = vErrors;
return errors === 0;
}


function validate426(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema75.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema75.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema75.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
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
if(data.position !== undefined){
if(!(validate38(data.position, {instancePath:instancePath+"/position"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.storageLength !== undefined){
let data4 = data.storageLength;
if(!(validate38(data4, {instancePath:instancePath+"/storageLength"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 < 80 || isNaN(data4)){
vErrors = note(vErrors,instancePath+"/storageLength","minimum",{comparison: ">=", limit: 80},data4);errors++;
}
}
}
if(data.taperLength !== undefined){
let data5 = data.taperLength;
if(!(validate38(data5, {instancePath:instancePath+"/taperLength"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data5 == "number") && (isFinite(data5))){
if(data5 < 100 || isNaN(data5)){
vErrors = note(vErrors,instancePath+"/taperLength","minimum",{comparison: ">=", limit: 100},data5);errors++;
}
}
}
if(data.mergeLength !== undefined){
let data6 = data.mergeLength;
if(!(validate38(data6, {instancePath:instancePath+"/mergeLength"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 < 100 || isNaN(data6)){
vErrors = note(vErrors,instancePath+"/mergeLength","minimum",{comparison: ">=", limit: 100},data6);errors++;
}
}
}
if(data.mph !== undefined){
let data7 = data.mph;
if(!(validate38(data7, {instancePath:instancePath+"/mph"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 > 60 || isNaN(data7)){
vErrors = note(vErrors,instancePath+"/mph","maximum",{comparison: "<=", limit: 60},data7);errors++;
}
if(data7 < 5 || isNaN(data7)){
vErrors = note(vErrors,instancePath+"/mph","minimum",{comparison: ">=", limit: 5},data7);errors++;
}
}
}
if(data.signDistance !== undefined){
let data8 = data.signDistance;
if(!(validate38(data8, {instancePath:instancePath+"/signDistance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
if((typeof data8 == "number") && (isFinite(data8))){
if(data8 < 200 || isNaN(data8)){
vErrors = note(vErrors,instancePath+"/signDistance","minimum",{comparison: ">=", limit: 200},data8);errors++;
}
}
}
if(data.calledPercent !== undefined){
if(!(validate62(data.calledPercent, {instancePath:instancePath+"/calledPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data.scales !== undefined){
let data10 = data.scales;
if(!(((typeof data10 == "number") && (!(data10 % 1) && !isNaN(data10))) && (isFinite(data10)))){
vErrors = note(vErrors,instancePath+"/scales","type",{type: "integer"},data10);errors++;
}
if((typeof data10 == "number") && (isFinite(data10))){
if(data10 > 4 || isNaN(data10)){
vErrors = note(vErrors,instancePath+"/scales","maximum",{comparison: "<=", limit: 4},data10);errors++;
}
if(data10 < 1 || isNaN(data10)){
vErrors = note(vErrors,instancePath+"/scales","minimum",{comparison: ">=", limit: 1},data10);errors++;
}
}
}
if(data.service !== undefined){
if(!(validate436(data.service, {instancePath:instancePath+"/service"}))){
vErrors = join(vErrors, validate436);
errors = vErrors.length;
}
}
if(data.whenFull !== undefined){
let data12 = data.whenFull;
if(typeof data12 !== "string"){
vErrors = note(vErrors,instancePath+"/whenFull","type",{type: "string"},data12);errors++;
}
if(!((data12 === "close") || (data12 === "backUp"))){
vErrors = note(vErrors,instancePath+"/whenFull","enum",{allowedValues: schema75.properties.whenFull.enum},data12);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate426.errors = vErrors;
return errors === 0;
}


function validate442(data, {instancePath=""}={}){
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
validate442.errors = vErrors;
return errors === 0;
}

const schema78 = {"type":"object","properties":{"quantity":{"type":"string","enum":["fuel","hc","co","nox"]},"performanceIndex":{"$ref":"#/definitions/PerformanceIndex"},"acceleration":{"type":"integer","minimum":-10,"maximum":10},"rates":{"$ref":"#/definitions/BySpeed"}},"required":["quantity","performanceIndex","acceleration","rates"],"additionalProperties":false};

function validate446(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema78.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "quantity") || (key0 === "performanceIndex")) || (key0 === "acceleration")) || (key0 === "rates"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema78.properties);errors++;
}
}
if(data.quantity !== undefined){
let data0 = data.quantity;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/quantity","type",{type: "string"},data0);errors++;
}
if(!((((data0 === "fuel") || (data0 === "hc")) || (data0 === "co")) || (data0 === "nox"))){
vErrors = note(vErrors,instancePath+"/quantity","enum",{allowedValues: schema78.properties.quantity.enum},data0);errors++;
}
}
if(data.performanceIndex !== undefined){
if(!(validate213(data.performanceIndex, {instancePath:instancePath+"/performanceIndex"}))){
vErrors = join(vErrors, validate213);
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
if(!(validate442(data.rates, {instancePath:instancePath+"/rates"}))){
vErrors = join(vErrors, validate442);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate446.errors = vErrors;
return errors === 0;
}

const schema79 = {"type":"object","properties":{"interchangeTrips":{"type":"array","items":{"$ref":"#/definitions/InterchangeTrips"}},"sources":{"type":"array","items":{"$ref":"#/definitions/SourceSink"}},"exitMultipliers":{"type":"array","items":{"$ref":"#/definitions/ExitMultiplier"}},"freewayTrips":{"type":"array","items":{"$ref":"#/definitions/FreewayTrips"}},"crosswalks":{"type":"array","items":{"$ref":"#/definitions/Crosswalk"}},"seconds":{"$ref":"#/definitions/PositiveCount"},"entries":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"vehiclesPerHour":{"$ref":"#/definitions/Flow"},"profile":{"type":"object","properties":{"kind":{"type":"string","enum":["counts","rates"]},"points":{"type":"array","items":{"$ref":"#/definitions/TimedValue"}}},"required":["kind","points"],"additionalProperties":false},"truckPercent":{"$ref":"#/definitions/Percent"},"carpoolPercent":{"$ref":"#/definitions/Percent"},"fleets":{"type":"array","items":{"type":"object","properties":{"name":{"type":"string"},"percent":{"$ref":"#/definitions/Percent"}},"required":["name","percent"],"additionalProperties":false}},"hovViolatorPercent":{"$ref":"#/definitions/Percent"},"lanePercents":{"type":"array","items":{"$ref":"#/definitions/Percent"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"streetOperations":{"type":"array","items":{"$ref":"#/definitions/StreetOperationInput"}},"turns":{"type":"array","items":{"$ref":"#/definitions/TurnSharesInput"}},"conditionalTurns":{"type":"array","items":{"$ref":"#/definitions/ConditionalTurnsInput"}},"turnMultipliers":{"type":"array","items":{"$ref":"#/definitions/TurnMultiplierInput"}},"parking":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"right":{"$ref":"#/definitions/ParkingZone"},"left":{"$ref":"#/definitions/ParkingZone"},"maneuversPerHour":{"$ref":"#/definitions/Flow"},"meanManeuverSeconds":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"controls":{"type":"array","items":{"$ref":"#/definitions/NodeControlInput"}},"exits":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"percent":{"$ref":"#/definitions/Percent"},"profile":{"type":"array","items":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"percent":{"$ref":"#/definitions/Percent"}},"required":["atSeconds","percent"],"additionalProperties":false},"minItems":1},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"hovLanes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"lanes":{"$ref":"#/definitions/PocketLaneCount"},"side":{"type":"string","enum":["left","right"]},"exclusive":{"type":"boolean"},"openTo":{"type":"string","enum":["busesAndCarpools","buses","carpools","all","none"]},"fleets":{"type":"array","items":{"type":"string"}},"begin":{"$ref":"#/definitions/Amount"},"end":{"$ref":"#/definitions/Amount"},"signDistance":{"$ref":"#/definitions/Amount"},"usePercent":{"$ref":"#/definitions/Percent"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"meters":{"type":"array","items":{"$ref":"#/definitions/RampMeterInput"}},"tollPlazas":{"type":"array","items":{"$ref":"#/definitions/TollOperation"}},"weighStations":{"type":"array","items":{"$ref":"#/definitions/WeighOperation"}},"busDwells":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"bypassPercent":{"$ref":"#/definitions/Percent"},"station":{"$ref":"#/definitions/Id"},"meanSeconds":{"$ref":"#/definitions/Positive"}},"required":["meanSeconds","station"]}},"busHeadways":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"offset":{"$ref":"#/definitions/Amount"},"meanLateness":{"$ref":"#/definitions/Amount"},"latenessDeviation":{"$ref":"#/definitions/Amount"},"route":{"$ref":"#/definitions/Id"},"seconds":{"$ref":"#/definitions/Positive"}},"required":["route","seconds"]}},"streetTrips":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"truckPercent":{"$ref":"#/definitions/Percent"},"carpoolPercent":{"$ref":"#/definitions/Percent"},"origin":{"$ref":"#/definitions/NodeNumber"},"destinations":{"type":"array","items":{"type":"object","properties":{"node":{"$ref":"#/definitions/NodeNumber"},"vehiclesPerHour":{"$ref":"#/definitions/Flow"}},"required":["node","vehiclesPerHour"],"additionalProperties":false}}},"required":["destinations","origin"]}}},"additionalProperties":false,"required":["seconds"]};
const schema80 = {"type":"object","properties":{"interchange":{"$ref":"#/definitions/Id"},"origin":{"$ref":"#/definitions/LinkRef"},"destinations":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"movement":{"$ref":"#/definitions/TurnName"},"percent":{"$ref":"#/definitions/Percent"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","movement","percent","upNode"]}}},"required":["interchange","origin","destinations"],"additionalProperties":false};

function validate467(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema80.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "interchange") || (key0 === "origin")) || (key0 === "destinations"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema80.properties);errors++;
}
}
if(data.interchange !== undefined){
if(!(validate93(data.interchange, {instancePath:instancePath+"/interchange"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data.origin !== undefined){
if(!(validate117(data.origin, {instancePath:instancePath+"/origin"}))){
vErrors = join(vErrors, validate117);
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
for(const prop1 of schema80.properties.destinations.items.required){
if(data3[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/destinations/" + i0,"required",{missingProperty: prop1},data3);errors++;
}
}
for(const key1 in data3){
if(!((((key1 === "movement") || (key1 === "percent")) || (key1 === "upNode")) || (key1 === "downNode"))){
vErrors = note(vErrors,instancePath+"/destinations/" + i0,"additionalProperties",{additionalProperty: key1},data3,schema80.properties.destinations.items.properties);errors++;
}
}
if(data3.movement !== undefined){
if(!(validate169(data3.movement, {instancePath:instancePath+"/destinations/" + i0+"/movement"}))){
vErrors = join(vErrors, validate169);
errors = vErrors.length;
}
}
if(data3.percent !== undefined){
if(!(validate62(data3.percent, {instancePath:instancePath+"/destinations/" + i0+"/percent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data3.upNode !== undefined){
if(!(validate54(data3.upNode, {instancePath:instancePath+"/destinations/" + i0+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data3.downNode !== undefined){
if(!(validate54(data3.downNode, {instancePath:instancePath+"/destinations/" + i0+"/downNode"}))){
vErrors = join(vErrors, validate54);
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
validate467.errors = vErrors;
return errors === 0;
}

const schema81 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"side":{"type":"string","enum":["left","right"]},"position":{"$ref":"#/definitions/Positive"},"flow":{"type":"array","items":{"$ref":"#/definitions/TimedValue"},"minItems":1},"centroid":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","flow","upNode"],"additionalProperties":false};
const schema82 = {"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"value":{"type":"number"}},"required":["atSeconds","value"],"additionalProperties":false};

function validate479(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema82.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "atSeconds") || (key0 === "value"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema82.properties);errors++;
}
}
if(data.atSeconds !== undefined){
if(!(validate38(data.atSeconds, {instancePath:instancePath+"/atSeconds"}))){
vErrors = join(vErrors, validate38);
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
validate479.errors = vErrors;
return errors === 0;
}


function validate475(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema81.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "side")) || (key0 === "position")) || (key0 === "flow")) || (key0 === "centroid"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema81.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.side !== undefined){
let data2 = data.side;
if(typeof data2 !== "string"){
vErrors = note(vErrors,instancePath+"/side","type",{type: "string"},data2);errors++;
}
if(!((data2 === "left") || (data2 === "right"))){
vErrors = note(vErrors,instancePath+"/side","enum",{allowedValues: schema81.properties.side.enum},data2);errors++;
}
}
if(data.position !== undefined){
if(!(validate48(data.position, {instancePath:instancePath+"/position"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.flow !== undefined){
let data4 = data.flow;
if(Array.isArray(data4)){
if(data4.length < 1){
vErrors = note(vErrors,instancePath+"/flow","minItems",{limit: 1},data4);errors++;
}
const len0 = data4.length;
for(let i0=0; i0<len0; i0++){
if(!(validate479(data4[i0], {instancePath:instancePath+"/flow/" + i0}))){
vErrors = join(vErrors, validate479);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/flow","type",{type: "array"},data4);errors++;
}
}
if(data.centroid !== undefined){
if(!(validate54(data.centroid, {instancePath:instancePath+"/centroid"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate475.errors = vErrors;
return errors === 0;
}

const schema83 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"vehicleType":{"$ref":"#/definitions/VehicleTypeNumber"},"percent":{"$ref":"#/definitions/Amount"}},"required":["downNode","percent","upNode","vehicleType"],"additionalProperties":false};

function validate484(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema83.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "vehicleType")) || (key0 === "percent"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema83.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.vehicleType !== undefined){
if(!(validate60(data.vehicleType, {instancePath:instancePath+"/vehicleType"}))){
vErrors = join(vErrors, validate60);
errors = vErrors.length;
}
}
if(data.percent !== undefined){
if(!(validate38(data.percent, {instancePath:instancePath+"/percent"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate484.errors = vErrors;
return errors === 0;
}

const schema84 = {"type":"object","properties":{"origin":{"$ref":"#/definitions/NodeNumber"},"destination":{"$ref":"#/definitions/NodeNumber"},"percent":{"$ref":"#/definitions/Percent"}},"required":["origin","destination","percent"],"additionalProperties":false};

function validate490(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema84.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "origin") || (key0 === "destination")) || (key0 === "percent"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema84.properties);errors++;
}
}
if(data.origin !== undefined){
if(!(validate54(data.origin, {instancePath:instancePath+"/origin"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.destination !== undefined){
if(!(validate54(data.destination, {instancePath:instancePath+"/destination"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.percent !== undefined){
if(!(validate62(data.percent, {instancePath:instancePath+"/percent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate490.errors = vErrors;
return errors === 0;
}

const schema85 = {"type":"object","properties":{"node":{"$ref":"#/definitions/NodeNumber"},"leg":{"$ref":"#/definitions/NodeNumber"},"pedestriansPerHour":{"$ref":"#/definitions/Flow"}},"required":["node","leg","pedestriansPerHour"],"additionalProperties":false};

function validate495(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema85.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "node") || (key0 === "leg")) || (key0 === "pedestriansPerHour"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema85.properties);errors++;
}
}
if(data.node !== undefined){
if(!(validate54(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.leg !== undefined){
if(!(validate54(data.leg, {instancePath:instancePath+"/leg"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.pedestriansPerHour !== undefined){
if(!(validate75(data.pedestriansPerHour, {instancePath:instancePath+"/pedestriansPerHour"}))){
vErrors = join(vErrors, validate75);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate495.errors = vErrors;
return errors === 0;
}

const schema86 = {"type":"object","properties":{"dischargeDistribution":{"$ref":"#/definitions/DistributionNumber"},"rightTurnOnRed":{"type":"boolean"},"pedestrians":{"type":"string","enum":["none","light","moderate","heavy"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"lanes":{"$ref":"#/definitions/StreetLanesInput"}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate510(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema86.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((((key0 === "dischargeDistribution") || (key0 === "rightTurnOnRed")) || (key0 === "pedestrians")) || (key0 === "upNode")) || (key0 === "downNode")) || (key0 === "lanes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema86.properties);errors++;
}
}
if(data.dischargeDistribution !== undefined){
if(!(validate193(data.dischargeDistribution, {instancePath:instancePath+"/dischargeDistribution"}))){
vErrors = join(vErrors, validate193);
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
vErrors = note(vErrors,instancePath+"/pedestrians","enum",{allowedValues: schema86.properties.pedestrians.enum},data2);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.lanes !== undefined){
if(!(validate197(data.lanes, {instancePath:instancePath+"/lanes"}))){
vErrors = join(vErrors, validate197);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate510.errors = vErrors;
return errors === 0;
}

const schema87 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"shares":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"profile":{"type":"array","items":{"type":"object","properties":{"atSeconds":{"$ref":"#/definitions/Amount"},"shares":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"required":["atSeconds","shares"],"additionalProperties":false},"minItems":1}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate516(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema87.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "shares")) || (key0 === "profile"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema87.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.shares !== undefined){
let data2 = data.shares;
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const key1 in data2){
if(!(func2.call(schema87.properties.shares.properties, key1))){
vErrors = note(vErrors,instancePath+"/shares","additionalProperties",{additionalProperty: key1},data2,schema87.properties.shares.properties);errors++;
}
}
if(data2.left !== undefined){
if(!(validate38(data2.left, {instancePath:instancePath+"/shares/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data2.through !== undefined){
if(!(validate38(data2.through, {instancePath:instancePath+"/shares/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data2.right !== undefined){
if(!(validate38(data2.right, {instancePath:instancePath+"/shares/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data2.diagonal !== undefined){
if(!(validate38(data2.diagonal, {instancePath:instancePath+"/shares/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data2.uTurn !== undefined){
if(!(validate38(data2.uTurn, {instancePath:instancePath+"/shares/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data2.hardLeft !== undefined){
if(!(validate38(data2.hardLeft, {instancePath:instancePath+"/shares/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data2.leftDiagonal !== undefined){
if(!(validate38(data2.leftDiagonal, {instancePath:instancePath+"/shares/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data2.rightDiagonal !== undefined){
if(!(validate38(data2.rightDiagonal, {instancePath:instancePath+"/shares/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data2.hardRight !== undefined){
if(!(validate38(data2.hardRight, {instancePath:instancePath+"/shares/hardRight"}))){
vErrors = join(vErrors, validate38);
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
for(const prop1 of schema87.properties.profile.items.required){
if(data13[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/profile/" + i0,"required",{missingProperty: prop1},data13);errors++;
}
}
for(const key2 in data13){
if(!((key2 === "atSeconds") || (key2 === "shares"))){
vErrors = note(vErrors,instancePath+"/profile/" + i0,"additionalProperties",{additionalProperty: key2},data13,schema87.properties.profile.items.properties);errors++;
}
}
if(data13.atSeconds !== undefined){
if(!(validate38(data13.atSeconds, {instancePath:instancePath+"/profile/" + i0+"/atSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.shares !== undefined){
let data15 = data13.shares;
if(data15 && typeof data15 == "object" && !Array.isArray(data15)){
for(const key3 in data15){
if(!(func2.call(schema87.properties.profile.items.properties.shares.properties, key3))){
vErrors = note(vErrors,instancePath+"/profile/" + i0+"/shares","additionalProperties",{additionalProperty: key3},data15,schema87.properties.profile.items.properties.shares.properties);errors++;
}
}
if(data15.left !== undefined){
if(!(validate38(data15.left, {instancePath:instancePath+"/profile/" + i0+"/shares/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data15.through !== undefined){
if(!(validate38(data15.through, {instancePath:instancePath+"/profile/" + i0+"/shares/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data15.right !== undefined){
if(!(validate38(data15.right, {instancePath:instancePath+"/profile/" + i0+"/shares/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data15.diagonal !== undefined){
if(!(validate38(data15.diagonal, {instancePath:instancePath+"/profile/" + i0+"/shares/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data15.uTurn !== undefined){
if(!(validate38(data15.uTurn, {instancePath:instancePath+"/profile/" + i0+"/shares/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data15.hardLeft !== undefined){
if(!(validate38(data15.hardLeft, {instancePath:instancePath+"/profile/" + i0+"/shares/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data15.leftDiagonal !== undefined){
if(!(validate38(data15.leftDiagonal, {instancePath:instancePath+"/profile/" + i0+"/shares/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data15.rightDiagonal !== undefined){
if(!(validate38(data15.rightDiagonal, {instancePath:instancePath+"/profile/" + i0+"/shares/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data15.hardRight !== undefined){
if(!(validate38(data15.hardRight, {instancePath:instancePath+"/profile/" + i0+"/shares/hardRight"}))){
vErrors = join(vErrors, validate38);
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
validate516.errors = vErrors;
return errors === 0;
}

const schema88 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"after":{"type":"object","properties":{"left":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"through":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"right":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"diagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"uTurn":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"hardLeft":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"leftDiagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"rightDiagonal":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"hardRight":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"additionalProperties":false}},"required":["after","downNode","upNode"],"additionalProperties":false};

function validate539(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema88.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "upNode") || (key0 === "downNode")) || (key0 === "after"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema88.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.after !== undefined){
let data2 = data.after;
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const key1 in data2){
if(!(func2.call(schema88.properties.after.properties, key1))){
vErrors = note(vErrors,instancePath+"/after","additionalProperties",{additionalProperty: key1},data2,schema88.properties.after.properties);errors++;
}
}
if(data2.left !== undefined){
let data3 = data2.left;
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
for(const key2 in data3){
if(!(func2.call(schema88.properties.after.properties.left.properties, key2))){
vErrors = note(vErrors,instancePath+"/after/left","additionalProperties",{additionalProperty: key2},data3,schema88.properties.after.properties.left.properties);errors++;
}
}
if(data3.left !== undefined){
if(!(validate38(data3.left, {instancePath:instancePath+"/after/left/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.through !== undefined){
if(!(validate38(data3.through, {instancePath:instancePath+"/after/left/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.right !== undefined){
if(!(validate38(data3.right, {instancePath:instancePath+"/after/left/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.diagonal !== undefined){
if(!(validate38(data3.diagonal, {instancePath:instancePath+"/after/left/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.uTurn !== undefined){
if(!(validate38(data3.uTurn, {instancePath:instancePath+"/after/left/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.hardLeft !== undefined){
if(!(validate38(data3.hardLeft, {instancePath:instancePath+"/after/left/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.leftDiagonal !== undefined){
if(!(validate38(data3.leftDiagonal, {instancePath:instancePath+"/after/left/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.rightDiagonal !== undefined){
if(!(validate38(data3.rightDiagonal, {instancePath:instancePath+"/after/left/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.hardRight !== undefined){
if(!(validate38(data3.hardRight, {instancePath:instancePath+"/after/left/hardRight"}))){
vErrors = join(vErrors, validate38);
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
if(!(func2.call(schema88.properties.after.properties.through.properties, key3))){
vErrors = note(vErrors,instancePath+"/after/through","additionalProperties",{additionalProperty: key3},data13,schema88.properties.after.properties.through.properties);errors++;
}
}
if(data13.left !== undefined){
if(!(validate38(data13.left, {instancePath:instancePath+"/after/through/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.through !== undefined){
if(!(validate38(data13.through, {instancePath:instancePath+"/after/through/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.right !== undefined){
if(!(validate38(data13.right, {instancePath:instancePath+"/after/through/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.diagonal !== undefined){
if(!(validate38(data13.diagonal, {instancePath:instancePath+"/after/through/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.uTurn !== undefined){
if(!(validate38(data13.uTurn, {instancePath:instancePath+"/after/through/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.hardLeft !== undefined){
if(!(validate38(data13.hardLeft, {instancePath:instancePath+"/after/through/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.leftDiagonal !== undefined){
if(!(validate38(data13.leftDiagonal, {instancePath:instancePath+"/after/through/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.rightDiagonal !== undefined){
if(!(validate38(data13.rightDiagonal, {instancePath:instancePath+"/after/through/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data13.hardRight !== undefined){
if(!(validate38(data13.hardRight, {instancePath:instancePath+"/after/through/hardRight"}))){
vErrors = join(vErrors, validate38);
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
if(!(func2.call(schema88.properties.after.properties.right.properties, key4))){
vErrors = note(vErrors,instancePath+"/after/right","additionalProperties",{additionalProperty: key4},data23,schema88.properties.after.properties.right.properties);errors++;
}
}
if(data23.left !== undefined){
if(!(validate38(data23.left, {instancePath:instancePath+"/after/right/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data23.through !== undefined){
if(!(validate38(data23.through, {instancePath:instancePath+"/after/right/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data23.right !== undefined){
if(!(validate38(data23.right, {instancePath:instancePath+"/after/right/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data23.diagonal !== undefined){
if(!(validate38(data23.diagonal, {instancePath:instancePath+"/after/right/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data23.uTurn !== undefined){
if(!(validate38(data23.uTurn, {instancePath:instancePath+"/after/right/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data23.hardLeft !== undefined){
if(!(validate38(data23.hardLeft, {instancePath:instancePath+"/after/right/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data23.leftDiagonal !== undefined){
if(!(validate38(data23.leftDiagonal, {instancePath:instancePath+"/after/right/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data23.rightDiagonal !== undefined){
if(!(validate38(data23.rightDiagonal, {instancePath:instancePath+"/after/right/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data23.hardRight !== undefined){
if(!(validate38(data23.hardRight, {instancePath:instancePath+"/after/right/hardRight"}))){
vErrors = join(vErrors, validate38);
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
if(!(func2.call(schema88.properties.after.properties.diagonal.properties, key5))){
vErrors = note(vErrors,instancePath+"/after/diagonal","additionalProperties",{additionalProperty: key5},data33,schema88.properties.after.properties.diagonal.properties);errors++;
}
}
if(data33.left !== undefined){
if(!(validate38(data33.left, {instancePath:instancePath+"/after/diagonal/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.through !== undefined){
if(!(validate38(data33.through, {instancePath:instancePath+"/after/diagonal/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.right !== undefined){
if(!(validate38(data33.right, {instancePath:instancePath+"/after/diagonal/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.diagonal !== undefined){
if(!(validate38(data33.diagonal, {instancePath:instancePath+"/after/diagonal/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.uTurn !== undefined){
if(!(validate38(data33.uTurn, {instancePath:instancePath+"/after/diagonal/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.hardLeft !== undefined){
if(!(validate38(data33.hardLeft, {instancePath:instancePath+"/after/diagonal/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.leftDiagonal !== undefined){
if(!(validate38(data33.leftDiagonal, {instancePath:instancePath+"/after/diagonal/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.rightDiagonal !== undefined){
if(!(validate38(data33.rightDiagonal, {instancePath:instancePath+"/after/diagonal/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.hardRight !== undefined){
if(!(validate38(data33.hardRight, {instancePath:instancePath+"/after/diagonal/hardRight"}))){
vErrors = join(vErrors, validate38);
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
if(!(func2.call(schema88.properties.after.properties.uTurn.properties, key6))){
vErrors = note(vErrors,instancePath+"/after/uTurn","additionalProperties",{additionalProperty: key6},data43,schema88.properties.after.properties.uTurn.properties);errors++;
}
}
if(data43.left !== undefined){
if(!(validate38(data43.left, {instancePath:instancePath+"/after/uTurn/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data43.through !== undefined){
if(!(validate38(data43.through, {instancePath:instancePath+"/after/uTurn/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data43.right !== undefined){
if(!(validate38(data43.right, {instancePath:instancePath+"/after/uTurn/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data43.diagonal !== undefined){
if(!(validate38(data43.diagonal, {instancePath:instancePath+"/after/uTurn/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data43.uTurn !== undefined){
if(!(validate38(data43.uTurn, {instancePath:instancePath+"/after/uTurn/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data43.hardLeft !== undefined){
if(!(validate38(data43.hardLeft, {instancePath:instancePath+"/after/uTurn/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data43.leftDiagonal !== undefined){
if(!(validate38(data43.leftDiagonal, {instancePath:instancePath+"/after/uTurn/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data43.rightDiagonal !== undefined){
if(!(validate38(data43.rightDiagonal, {instancePath:instancePath+"/after/uTurn/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data43.hardRight !== undefined){
if(!(validate38(data43.hardRight, {instancePath:instancePath+"/after/uTurn/hardRight"}))){
vErrors = join(vErrors, validate38);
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
if(!(func2.call(schema88.properties.after.properties.hardLeft.properties, key7))){
vErrors = note(vErrors,instancePath+"/after/hardLeft","additionalProperties",{additionalProperty: key7},data53,schema88.properties.after.properties.hardLeft.properties);errors++;
}
}
if(data53.left !== undefined){
if(!(validate38(data53.left, {instancePath:instancePath+"/after/hardLeft/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.through !== undefined){
if(!(validate38(data53.through, {instancePath:instancePath+"/after/hardLeft/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.right !== undefined){
if(!(validate38(data53.right, {instancePath:instancePath+"/after/hardLeft/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.diagonal !== undefined){
if(!(validate38(data53.diagonal, {instancePath:instancePath+"/after/hardLeft/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.uTurn !== undefined){
if(!(validate38(data53.uTurn, {instancePath:instancePath+"/after/hardLeft/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.hardLeft !== undefined){
if(!(validate38(data53.hardLeft, {instancePath:instancePath+"/after/hardLeft/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.leftDiagonal !== undefined){
if(!(validate38(data53.leftDiagonal, {instancePath:instancePath+"/after/hardLeft/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.rightDiagonal !== undefined){
if(!(validate38(data53.rightDiagonal, {instancePath:instancePath+"/after/hardLeft/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.hardRight !== undefined){
if(!(validate38(data53.hardRight, {instancePath:instancePath+"/after/hardLeft/hardRight"}))){
vErrors = join(vErrors, validate38);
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
if(!(func2.call(schema88.properties.after.properties.leftDiagonal.properties, key8))){
vErrors = note(vErrors,instancePath+"/after/leftDiagonal","additionalProperties",{additionalProperty: key8},data63,schema88.properties.after.properties.leftDiagonal.properties);errors++;
}
}
if(data63.left !== undefined){
if(!(validate38(data63.left, {instancePath:instancePath+"/after/leftDiagonal/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data63.through !== undefined){
if(!(validate38(data63.through, {instancePath:instancePath+"/after/leftDiagonal/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data63.right !== undefined){
if(!(validate38(data63.right, {instancePath:instancePath+"/after/leftDiagonal/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data63.diagonal !== undefined){
if(!(validate38(data63.diagonal, {instancePath:instancePath+"/after/leftDiagonal/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data63.uTurn !== undefined){
if(!(validate38(data63.uTurn, {instancePath:instancePath+"/after/leftDiagonal/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data63.hardLeft !== undefined){
if(!(validate38(data63.hardLeft, {instancePath:instancePath+"/after/leftDiagonal/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data63.leftDiagonal !== undefined){
if(!(validate38(data63.leftDiagonal, {instancePath:instancePath+"/after/leftDiagonal/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data63.rightDiagonal !== undefined){
if(!(validate38(data63.rightDiagonal, {instancePath:instancePath+"/after/leftDiagonal/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data63.hardRight !== undefined){
if(!(validate38(data63.hardRight, {instancePath:instancePath+"/after/leftDiagonal/hardRight"}))){
vErrors = join(vErrors, validate38);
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
if(!(func2.call(schema88.properties.after.properties.rightDiagonal.properties, key9))){
vErrors = note(vErrors,instancePath+"/after/rightDiagonal","additionalProperties",{additionalProperty: key9},data73,schema88.properties.after.properties.rightDiagonal.properties);errors++;
}
}
if(data73.left !== undefined){
if(!(validate38(data73.left, {instancePath:instancePath+"/after/rightDiagonal/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data73.through !== undefined){
if(!(validate38(data73.through, {instancePath:instancePath+"/after/rightDiagonal/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data73.right !== undefined){
if(!(validate38(data73.right, {instancePath:instancePath+"/after/rightDiagonal/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data73.diagonal !== undefined){
if(!(validate38(data73.diagonal, {instancePath:instancePath+"/after/rightDiagonal/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data73.uTurn !== undefined){
if(!(validate38(data73.uTurn, {instancePath:instancePath+"/after/rightDiagonal/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data73.hardLeft !== undefined){
if(!(validate38(data73.hardLeft, {instancePath:instancePath+"/after/rightDiagonal/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data73.leftDiagonal !== undefined){
if(!(validate38(data73.leftDiagonal, {instancePath:instancePath+"/after/rightDiagonal/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data73.rightDiagonal !== undefined){
if(!(validate38(data73.rightDiagonal, {instancePath:instancePath+"/after/rightDiagonal/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data73.hardRight !== undefined){
if(!(validate38(data73.hardRight, {instancePath:instancePath+"/after/rightDiagonal/hardRight"}))){
vErrors = join(vErrors, validate38);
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
if(!(func2.call(schema88.properties.after.properties.hardRight.properties, key10))){
vErrors = note(vErrors,instancePath+"/after/hardRight","additionalProperties",{additionalProperty: key10},data83,schema88.properties.after.properties.hardRight.properties);errors++;
}
}
if(data83.left !== undefined){
if(!(validate38(data83.left, {instancePath:instancePath+"/after/hardRight/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data83.through !== undefined){
if(!(validate38(data83.through, {instancePath:instancePath+"/after/hardRight/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data83.right !== undefined){
if(!(validate38(data83.right, {instancePath:instancePath+"/after/hardRight/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data83.diagonal !== undefined){
if(!(validate38(data83.diagonal, {instancePath:instancePath+"/after/hardRight/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data83.uTurn !== undefined){
if(!(validate38(data83.uTurn, {instancePath:instancePath+"/after/hardRight/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data83.hardLeft !== undefined){
if(!(validate38(data83.hardLeft, {instancePath:instancePath+"/after/hardRight/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data83.leftDiagonal !== undefined){
if(!(validate38(data83.leftDiagonal, {instancePath:instancePath+"/after/hardRight/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data83.rightDiagonal !== undefined){
if(!(validate38(data83.rightDiagonal, {instancePath:instancePath+"/after/hardRight/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data83.hardRight !== undefined){
if(!(validate38(data83.hardRight, {instancePath:instancePath+"/after/hardRight/hardRight"}))){
vErrors = join(vErrors, validate38);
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
validate539.errors = vErrors;
return errors === 0;
}

const schema89 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"vehicleType":{"$ref":"#/definitions/VehicleTypeNumber"},"percents":{"type":"object","properties":{"left":{"$ref":"#/definitions/Amount"},"through":{"$ref":"#/definitions/Amount"},"right":{"$ref":"#/definitions/Amount"},"diagonal":{"$ref":"#/definitions/Amount"},"uTurn":{"$ref":"#/definitions/Amount"},"hardLeft":{"$ref":"#/definitions/Amount"},"leftDiagonal":{"$ref":"#/definitions/Amount"},"rightDiagonal":{"$ref":"#/definitions/Amount"},"hardRight":{"$ref":"#/definitions/Amount"}},"additionalProperties":false}},"required":["downNode","percents","upNode","vehicleType"],"additionalProperties":false};

function validate624(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema89.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "vehicleType")) || (key0 === "percents"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema89.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.vehicleType !== undefined){
if(!(validate60(data.vehicleType, {instancePath:instancePath+"/vehicleType"}))){
vErrors = join(vErrors, validate60);
errors = vErrors.length;
}
}
if(data.percents !== undefined){
let data3 = data.percents;
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
for(const key1 in data3){
if(!(func2.call(schema89.properties.percents.properties, key1))){
vErrors = note(vErrors,instancePath+"/percents","additionalProperties",{additionalProperty: key1},data3,schema89.properties.percents.properties);errors++;
}
}
if(data3.left !== undefined){
if(!(validate38(data3.left, {instancePath:instancePath+"/percents/left"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.through !== undefined){
if(!(validate38(data3.through, {instancePath:instancePath+"/percents/through"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.right !== undefined){
if(!(validate38(data3.right, {instancePath:instancePath+"/percents/right"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.diagonal !== undefined){
if(!(validate38(data3.diagonal, {instancePath:instancePath+"/percents/diagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.uTurn !== undefined){
if(!(validate38(data3.uTurn, {instancePath:instancePath+"/percents/uTurn"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.hardLeft !== undefined){
if(!(validate38(data3.hardLeft, {instancePath:instancePath+"/percents/hardLeft"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.leftDiagonal !== undefined){
if(!(validate38(data3.leftDiagonal, {instancePath:instancePath+"/percents/leftDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.rightDiagonal !== undefined){
if(!(validate38(data3.rightDiagonal, {instancePath:instancePath+"/percents/rightDiagonal"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.hardRight !== undefined){
if(!(validate38(data3.hardRight, {instancePath:instancePath+"/percents/hardRight"}))){
vErrors = join(vErrors, validate38);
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
validate624.errors = vErrors;
return errors === 0;
}

const schema90 = {"type":"object","properties":{"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Positive"}},"required":["setback","length"],"additionalProperties":false};

function validate638(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema90.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "setback") || (key0 === "length"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema90.properties);errors++;
}
}
if(data.setback !== undefined){
if(!(validate38(data.setback, {instancePath:instancePath+"/setback"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.length !== undefined){
if(!(validate48(data.length, {instancePath:instancePath+"/length"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate638.errors = vErrors;
return errors === 0;
}

const schema91 = {"type":"object","required":["kind"],"properties":{"kind":{"enum":["signs","pretimed","actuated","roundabout"]}},"allOf":[{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"signs"}}},"then":{"$ref":"#/definitions/SignControlInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"pretimed"}}},"then":{"$ref":"#/definitions/PretimedSignalInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"actuated"}}},"then":{"$ref":"#/definitions/ActuatedSignalInput"}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"roundabout"}}},"then":{"$ref":"#/definitions/RoundaboutInput"}}]};
const schema92 = {"type":"object","additionalProperties":false,"properties":{"approaches":{"type":"array","items":{"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"sign":{"$ref":"#/definitions/Sign"}},"required":["upNode","sign"],"additionalProperties":false}},"kind":{"type":"string","const":"signs"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["kind","node"]};
const schema93 = {"type":"string","enum":["none","yield","stop"]};

function validate650(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!(((data === "none") || (data === "yield")) || (data === "stop"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema93.enum},data);errors++;
}
validate650.errors = vErrors;
return errors === 0;
}


function validate648(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema92.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "approaches") || (key0 === "kind")) || (key0 === "node"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema92.properties);errors++;
}
}
if(data.approaches !== undefined){
let data0 = data.approaches;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const prop1 of schema92.properties.approaches.items.required){
if(data1[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/approaches/" + i0,"required",{missingProperty: prop1},data1);errors++;
}
}
for(const key1 in data1){
if(!((key1 === "upNode") || (key1 === "sign"))){
vErrors = note(vErrors,instancePath+"/approaches/" + i0,"additionalProperties",{additionalProperty: key1},data1,schema92.properties.approaches.items.properties);errors++;
}
}
if(data1.upNode !== undefined){
if(!(validate54(data1.upNode, {instancePath:instancePath+"/approaches/" + i0+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data1.sign !== undefined){
if(!(validate650(data1.sign, {instancePath:instancePath+"/approaches/" + i0+"/sign"}))){
vErrors = join(vErrors, validate650);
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
if(!(validate54(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate648.errors = vErrors;
return errors === 0;
}

const schema94 = {"type":"object","additionalProperties":false,"properties":{"offset":{"$ref":"#/definitions/Amount"},"minMainGreen":{"$ref":"#/definitions/Amount"},"external":{"type":"boolean"},"kind":{"type":"string","const":"pretimed"},"node":{"$ref":"#/definitions/NodeNumber"},"approaches":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}},"intervals":{"type":"array","items":{"$ref":"#/definitions/SignalInterval"},"minItems":1}},"required":["approaches","intervals","kind","node"]};
const schema95 = {"type":"object","properties":{"seconds":{"$ref":"#/definitions/Positive"},"displays":{"type":"array","items":{"$ref":"#/definitions/Display"}}},"required":["seconds","displays"],"additionalProperties":false};
const schema96 = {"type":"string","enum":["amber","green","red","rightArrow","leftArrow","stop","diagonalArrow","throughArrow","leftAndRightArrows","throughAndRight"]};

function validate661(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!((((((((((data === "amber") || (data === "green")) || (data === "red")) || (data === "rightArrow")) || (data === "leftArrow")) || (data === "stop")) || (data === "diagonalArrow")) || (data === "throughArrow")) || (data === "leftAndRightArrows")) || (data === "throughAndRight"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema96.enum},data);errors++;
}
validate661.errors = vErrors;
return errors === 0;
}


function validate659(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema95.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "seconds") || (key0 === "displays"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema95.properties);errors++;
}
}
if(data.seconds !== undefined){
if(!(validate48(data.seconds, {instancePath:instancePath+"/seconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.displays !== undefined){
let data1 = data.displays;
if(Array.isArray(data1)){
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate661(data1[i0], {instancePath:instancePath+"/displays/" + i0}))){
vErrors = join(vErrors, validate661);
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
validate659.errors = vErrors;
return errors === 0;
}


function validate654(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema94.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((((((key0 === "offset") || (key0 === "minMainGreen")) || (key0 === "external")) || (key0 === "kind")) || (key0 === "node")) || (key0 === "approaches")) || (key0 === "intervals"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema94.properties);errors++;
}
}
if(data.offset !== undefined){
if(!(validate38(data.offset, {instancePath:instancePath+"/offset"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.minMainGreen !== undefined){
if(!(validate38(data.minMainGreen, {instancePath:instancePath+"/minMainGreen"}))){
vErrors = join(vErrors, validate38);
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
if(!(validate54(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.approaches !== undefined){
let data5 = data.approaches;
if(Array.isArray(data5)){
const len0 = data5.length;
for(let i0=0; i0<len0; i0++){
if(!(validate54(data5[i0], {instancePath:instancePath+"/approaches/" + i0}))){
vErrors = join(vErrors, validate54);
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
if(!(validate659(data7[i1], {instancePath:instancePath+"/intervals/" + i1}))){
vErrors = join(vErrors, validate659);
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
validate654.errors = vErrors;
return errors === 0;
}

const schema97 = {"type":"object","properties":{"approaches":{"type":"array","items":{"$ref":"#/definitions/NodeNumber"}},"rings":{"type":"array","items":{"type":"array","items":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}}},"minItems":1,"maxItems":4},"clearTogether":{"type":"boolean"},"overlaps":{"type":"array","items":{"$ref":"#/definitions/Overlap"}},"free":{"type":"array","items":{"$ref":"#/definitions/ApproachMovements"}},"external":{"type":"boolean"},"kind":{"type":"string","const":"actuated"},"node":{"$ref":"#/definitions/NodeNumber"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseInput"}},"coordination":{"$ref":"#/definitions/CoordinationInput"},"transition":{"type":"object","properties":{"method":{"type":"string","enum":["shortWay","dwell","add","subtract","immediate"]},"maxAddPercent":{"$ref":"#/definitions/Percent"},"maxSubtractPercent":{"$ref":"#/definitions/Percent"}},"additionalProperties":false},"priority":{"type":"object","properties":{"routes":{"type":"array","items":{"$ref":"#/definitions/PriorityRoute"}},"checkIn":{"$ref":"#/definitions/Positive"},"checkOut":{"$ref":"#/definitions/Amount"},"afterStop":{"type":"boolean"},"maxExtension":{"$ref":"#/definitions/Amount"},"maxEarlyGreen":{"$ref":"#/definitions/Amount"},"minLateness":{"$ref":"#/definitions/Amount"},"minHeadway":{"$ref":"#/definitions/Amount"},"lockOutSeconds":{"$ref":"#/definitions/Amount"}},"additionalProperties":false},"preemptions":{"type":"array","items":{"type":"object","properties":{"crossing":{"$ref":"#/definitions/Id"},"routes":{"type":"array","items":{"$ref":"#/definitions/Id"},"minItems":1},"fleet":{"type":"string"},"upNode":{"$ref":"#/definitions/NodeNumber"},"rank":{"$ref":"#/definitions/PositiveCount"},"checkIn":{"$ref":"#/definitions/Positive"},"delaySeconds":{"$ref":"#/definitions/Amount"},"entry":{"$ref":"#/definitions/PreemptionEntry"},"trackClearance":{"$ref":"#/definitions/TrackClearance"},"dwellPhases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}},"limitedService":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}},"minDwell":{"$ref":"#/definitions/Amount"},"maxSeconds":{"$ref":"#/definitions/Positive"},"exitPhases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}}},"additionalProperties":false}}},"required":["kind","node","phases"],"additionalProperties":false};

function validate667(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 32 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 32},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate667.errors = vErrors;
return errors === 0;
}

const schema99 = {"type":"object","properties":{"name":{"type":"string"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"},"minItems":1},"serves":{"type":"array","items":{"$ref":"#/definitions/ServedMovements"}},"trailingGreen":{"$ref":"#/definitions/Amount"}},"required":["name","phases","serves"],"additionalProperties":false};
const schema100 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"protection":{"$ref":"#/definitions/Protection"}},"additionalProperties":false,"required":["movements","upNode"]};
const schema101 = {"type":"string","enum":["protected","permitted"]};

function validate675(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!((data === "protected") || (data === "permitted"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema101.enum},data);errors++;
}
validate675.errors = vErrors;
return errors === 0;
}


function validate671(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema100.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "movements")) || (key0 === "protection"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema100.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.movements !== undefined){
let data2 = data.movements;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
if(!(validate169(data2[i0], {instancePath:instancePath+"/movements/" + i0}))){
vErrors = join(vErrors, validate169);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/movements","type",{type: "array"},data2);errors++;
}
}
if(data.protection !== undefined){
if(!(validate675(data.protection, {instancePath:instancePath+"/protection"}))){
vErrors = join(vErrors, validate675);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate671.errors = vErrors;
return errors === 0;
}


function validate669(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema99.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((key0 === "name") || (key0 === "phases")) || (key0 === "serves")) || (key0 === "trailingGreen"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema99.properties);errors++;
}
}
if(data.name !== undefined){
let data0 = data.name;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/name","type",{type: "string"},data0);errors++;
}
}
if(data.phases !== undefined){
let data1 = data.phases;
if(Array.isArray(data1)){
if(data1.length < 1){
vErrors = note(vErrors,instancePath+"/phases","minItems",{limit: 1},data1);errors++;
}
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
if(!(validate667(data1[i0], {instancePath:instancePath+"/phases/" + i0}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/phases","type",{type: "array"},data1);errors++;
}
}
if(data.serves !== undefined){
let data3 = data.serves;
if(Array.isArray(data3)){
const len1 = data3.length;
for(let i1=0; i1<len1; i1++){
if(!(validate671(data3[i1], {instancePath:instancePath+"/serves/" + i1}))){
vErrors = join(vErrors, validate671);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/serves","type",{type: "array"},data3);errors++;
}
}
if(data.trailingGreen !== undefined){
if(!(validate38(data.trailingGreen, {instancePath:instancePath+"/trailingGreen"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate669.errors = vErrors;
return errors === 0;
}

const schema102 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"movements":{"type":"array","items":{"$ref":"#/definitions/TurnName"}}},"required":["upNode","movements"],"additionalProperties":false};

function validate680(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema102.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "upNode") || (key0 === "downNode")) || (key0 === "movements"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema102.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.movements !== undefined){
let data2 = data.movements;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
if(!(validate169(data2[i0], {instancePath:instancePath+"/movements/" + i0}))){
vErrors = join(vErrors, validate169);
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
validate680.errors = vErrors;
return errors === 0;
}

const schema103 = {"type":"object","properties":{"leastGreen":{"$ref":"#/definitions/Amount"},"passage":{"$ref":"#/definitions/Amount"},"yellow":{"$ref":"#/definitions/Amount"},"redClearance":{"$ref":"#/definitions/Amount"},"redRevert":{"$ref":"#/definitions/Amount"},"lock":{"type":"string","enum":["none","red","yellow"]},"recall":{"type":"string","enum":["none","min","max"]},"dualEntry":{"type":"boolean"},"lastCarPassage":{"type":"boolean"},"redRest":{"type":"boolean"},"lag":{"type":"boolean"},"lagPhaseHold":{"type":"boolean"},"inhibitMax":{"type":"boolean"},"simultaneousGapOut":{"type":"boolean"},"conditionalService":{"type":"boolean"},"minConditionalService":{"$ref":"#/definitions/Amount"},"overlaps":{"type":"array","items":{"type":"string","enum":["A","B","C","D"]}},"id":{"$ref":"#/definitions/PhaseNumber"},"serves":{"type":"array","items":{"$ref":"#/definitions/ServedMovements"}},"minGreen":{"$ref":"#/definitions/Amount"},"maxGreen":{"$ref":"#/definitions/Positive"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"role":{"type":"string","enum":["extending","calling"]},"delaySeconds":{"$ref":"#/definitions/Amount"},"carryoverSeconds":{"$ref":"#/definitions/Amount"},"limitSeconds":{"$ref":"#/definitions/Amount"},"lanes":{"type":"array","items":{"$ref":"#/definitions/StreetLaneNumber"},"minItems":1},"setback":{"$ref":"#/definitions/Amount"},"length":{"$ref":"#/definitions/Amount"},"mode":{"type":"string","enum":["presence","passage"]},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}},"variableInitial":{"type":"object","additionalProperties":false,"properties":{"method":{"type":"string","enum":["extensible","added","computed"]},"secondsPerActuation":{"$ref":"#/definitions/Amount"},"actuations":{"$ref":"#/definitions/Count"},"maxInitial":{"$ref":"#/definitions/Amount"}},"required":["maxInitial"]},"gapReduction":{"type":"object","additionalProperties":false,"properties":{"method":{"type":"string","enum":["stepped","linear"]},"reduceBy":{"$ref":"#/definitions/Amount"},"maxGap":{"$ref":"#/definitions/Amount"},"minGap":{"$ref":"#/definitions/Amount"},"reductionSeconds":{"$ref":"#/definitions/Positive"}},"required":["maxGap","minGap","reductionSeconds"]},"pedestrians":{"type":"object","additionalProperties":false,"properties":{"leadingInterval":{"$ref":"#/definitions/Amount"},"perHour":{"$ref":"#/definitions/Flow"},"headway":{"$ref":"#/definitions/Amount"},"startSeconds":{"$ref":"#/definitions/Amount"},"continuous":{"type":"array","items":{"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Amount"},"endSeconds":{"$ref":"#/definitions/Amount"}},"required":["startSeconds","endSeconds"],"additionalProperties":false}},"recall":{"type":"boolean"},"restInWalk":{"type":"boolean"},"walk":{"$ref":"#/definitions/Amount"},"clearance":{"$ref":"#/definitions/Amount"}},"required":["clearance","walk"]},"queueJump":{"type":"object","additionalProperties":false,"properties":{"downNode":{"$ref":"#/definitions/NodeNumber"},"lane":{"$ref":"#/definitions/StreetLaneNumber"},"length":{"$ref":"#/definitions/Positive"},"routes":{"type":"array","items":{"$ref":"#/definitions/Id"}},"upNode":{"$ref":"#/definitions/NodeNumber"}},"required":["upNode"]}},"additionalProperties":false,"required":["id","maxGreen","minGreen","serves"]};

function validate686(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema103.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema103.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema103.properties);errors++;
}
}
if(data.leastGreen !== undefined){
if(!(validate38(data.leastGreen, {instancePath:instancePath+"/leastGreen"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.passage !== undefined){
if(!(validate38(data.passage, {instancePath:instancePath+"/passage"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.yellow !== undefined){
if(!(validate38(data.yellow, {instancePath:instancePath+"/yellow"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.redClearance !== undefined){
if(!(validate38(data.redClearance, {instancePath:instancePath+"/redClearance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.redRevert !== undefined){
if(!(validate38(data.redRevert, {instancePath:instancePath+"/redRevert"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.lock !== undefined){
let data5 = data.lock;
if(typeof data5 !== "string"){
vErrors = note(vErrors,instancePath+"/lock","type",{type: "string"},data5);errors++;
}
if(!(((data5 === "none") || (data5 === "red")) || (data5 === "yellow"))){
vErrors = note(vErrors,instancePath+"/lock","enum",{allowedValues: schema103.properties.lock.enum},data5);errors++;
}
}
if(data.recall !== undefined){
let data6 = data.recall;
if(typeof data6 !== "string"){
vErrors = note(vErrors,instancePath+"/recall","type",{type: "string"},data6);errors++;
}
if(!(((data6 === "none") || (data6 === "min")) || (data6 === "max"))){
vErrors = note(vErrors,instancePath+"/recall","enum",{allowedValues: schema103.properties.recall.enum},data6);errors++;
}
}
if(data.dualEntry !== undefined){
let data7 = data.dualEntry;
if(typeof data7 !== "boolean"){
vErrors = note(vErrors,instancePath+"/dualEntry","type",{type: "boolean"},data7);errors++;
}
}
if(data.lastCarPassage !== undefined){
let data8 = data.lastCarPassage;
if(typeof data8 !== "boolean"){
vErrors = note(vErrors,instancePath+"/lastCarPassage","type",{type: "boolean"},data8);errors++;
}
}
if(data.redRest !== undefined){
let data9 = data.redRest;
if(typeof data9 !== "boolean"){
vErrors = note(vErrors,instancePath+"/redRest","type",{type: "boolean"},data9);errors++;
}
}
if(data.lag !== undefined){
let data10 = data.lag;
if(typeof data10 !== "boolean"){
vErrors = note(vErrors,instancePath+"/lag","type",{type: "boolean"},data10);errors++;
}
}
if(data.lagPhaseHold !== undefined){
let data11 = data.lagPhaseHold;
if(typeof data11 !== "boolean"){
vErrors = note(vErrors,instancePath+"/lagPhaseHold","type",{type: "boolean"},data11);errors++;
}
}
if(data.inhibitMax !== undefined){
let data12 = data.inhibitMax;
if(typeof data12 !== "boolean"){
vErrors = note(vErrors,instancePath+"/inhibitMax","type",{type: "boolean"},data12);errors++;
}
}
if(data.simultaneousGapOut !== undefined){
let data13 = data.simultaneousGapOut;
if(typeof data13 !== "boolean"){
vErrors = note(vErrors,instancePath+"/simultaneousGapOut","type",{type: "boolean"},data13);errors++;
}
}
if(data.conditionalService !== undefined){
let data14 = data.conditionalService;
if(typeof data14 !== "boolean"){
vErrors = note(vErrors,instancePath+"/conditionalService","type",{type: "boolean"},data14);errors++;
}
}
if(data.minConditionalService !== undefined){
if(!(validate38(data.minConditionalService, {instancePath:instancePath+"/minConditionalService"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.overlaps !== undefined){
let data16 = data.overlaps;
if(Array.isArray(data16)){
const len0 = data16.length;
for(let i0=0; i0<len0; i0++){
let data17 = data16[i0];
if(typeof data17 !== "string"){
vErrors = note(vErrors,instancePath+"/overlaps/" + i0,"type",{type: "string"},data17);errors++;
}
if(!((((data17 === "A") || (data17 === "B")) || (data17 === "C")) || (data17 === "D"))){
vErrors = note(vErrors,instancePath+"/overlaps/" + i0,"enum",{allowedValues: schema103.properties.overlaps.items.enum},data17);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/overlaps","type",{type: "array"},data16);errors++;
}
}
if(data.id !== undefined){
if(!(validate667(data.id, {instancePath:instancePath+"/id"}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
if(data.serves !== undefined){
let data19 = data.serves;
if(Array.isArray(data19)){
const len1 = data19.length;
for(let i1=0; i1<len1; i1++){
if(!(validate671(data19[i1], {instancePath:instancePath+"/serves/" + i1}))){
vErrors = join(vErrors, validate671);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/serves","type",{type: "array"},data19);errors++;
}
}
if(data.minGreen !== undefined){
if(!(validate38(data.minGreen, {instancePath:instancePath+"/minGreen"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.maxGreen !== undefined){
if(!(validate48(data.maxGreen, {instancePath:instancePath+"/maxGreen"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.detectors !== undefined){
let data23 = data.detectors;
if(Array.isArray(data23)){
const len2 = data23.length;
for(let i2=0; i2<len2; i2++){
let data24 = data23[i2];
if(data24 && typeof data24 == "object" && !Array.isArray(data24)){
for(const prop1 of schema103.properties.detectors.items.required){
if(data24[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/detectors/" + i2,"required",{missingProperty: prop1},data24);errors++;
}
}
for(const key1 in data24){
if(!(func2.call(schema103.properties.detectors.items.properties, key1))){
vErrors = note(vErrors,instancePath+"/detectors/" + i2,"additionalProperties",{additionalProperty: key1},data24,schema103.properties.detectors.items.properties);errors++;
}
}
if(data24.role !== undefined){
let data25 = data24.role;
if(typeof data25 !== "string"){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/role","type",{type: "string"},data25);errors++;
}
if(!((data25 === "extending") || (data25 === "calling"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/role","enum",{allowedValues: schema103.properties.detectors.items.properties.role.enum},data25);errors++;
}
}
if(data24.delaySeconds !== undefined){
if(!(validate38(data24.delaySeconds, {instancePath:instancePath+"/detectors/" + i2+"/delaySeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.carryoverSeconds !== undefined){
if(!(validate38(data24.carryoverSeconds, {instancePath:instancePath+"/detectors/" + i2+"/carryoverSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.limitSeconds !== undefined){
if(!(validate38(data24.limitSeconds, {instancePath:instancePath+"/detectors/" + i2+"/limitSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.lanes !== undefined){
let data29 = data24.lanes;
if(Array.isArray(data29)){
if(data29.length < 1){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/lanes","minItems",{limit: 1},data29);errors++;
}
const len3 = data29.length;
for(let i3=0; i3<len3; i3++){
if(!(validate82(data29[i3], {instancePath:instancePath+"/detectors/" + i2+"/lanes/" + i3}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/lanes","type",{type: "array"},data29);errors++;
}
}
if(data24.setback !== undefined){
if(!(validate38(data24.setback, {instancePath:instancePath+"/detectors/" + i2+"/setback"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.length !== undefined){
if(!(validate38(data24.length, {instancePath:instancePath+"/detectors/" + i2+"/length"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data24.mode !== undefined){
let data33 = data24.mode;
if(typeof data33 !== "string"){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/mode","type",{type: "string"},data33);errors++;
}
if(!((data33 === "presence") || (data33 === "passage"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i2+"/mode","enum",{allowedValues: schema103.properties.detectors.items.properties.mode.enum},data33);errors++;
}
}
if(data24.upNode !== undefined){
if(!(validate54(data24.upNode, {instancePath:instancePath+"/detectors/" + i2+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data24.downNode !== undefined){
if(!(validate54(data24.downNode, {instancePath:instancePath+"/detectors/" + i2+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors/" + i2,"type",{type: "object"},data24);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/detectors","type",{type: "array"},data23);errors++;
}
}
if(data.variableInitial !== undefined){
let data36 = data.variableInitial;
if(data36 && typeof data36 == "object" && !Array.isArray(data36)){
if(data36.maxInitial === undefined){
vErrors = note(vErrors,instancePath+"/variableInitial","required",{missingProperty: "maxInitial"},data36);errors++;
}
for(const key2 in data36){
if(!((((key2 === "method") || (key2 === "secondsPerActuation")) || (key2 === "actuations")) || (key2 === "maxInitial"))){
vErrors = note(vErrors,instancePath+"/variableInitial","additionalProperties",{additionalProperty: key2},data36,schema103.properties.variableInitial.properties);errors++;
}
}
if(data36.method !== undefined){
let data37 = data36.method;
if(typeof data37 !== "string"){
vErrors = note(vErrors,instancePath+"/variableInitial/method","type",{type: "string"},data37);errors++;
}
if(!(((data37 === "extensible") || (data37 === "added")) || (data37 === "computed"))){
vErrors = note(vErrors,instancePath+"/variableInitial/method","enum",{allowedValues: schema103.properties.variableInitial.properties.method.enum},data37);errors++;
}
}
if(data36.secondsPerActuation !== undefined){
if(!(validate38(data36.secondsPerActuation, {instancePath:instancePath+"/variableInitial/secondsPerActuation"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data36.actuations !== undefined){
if(!(validate22(data36.actuations, {instancePath:instancePath+"/variableInitial/actuations"}))){
vErrors = join(vErrors, validate22);
errors = vErrors.length;
}
}
if(data36.maxInitial !== undefined){
if(!(validate38(data36.maxInitial, {instancePath:instancePath+"/variableInitial/maxInitial"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/variableInitial","type",{type: "object"},data36);errors++;
}
}
if(data.gapReduction !== undefined){
let data41 = data.gapReduction;
if(data41 && typeof data41 == "object" && !Array.isArray(data41)){
for(const prop2 of schema103.properties.gapReduction.required){
if(data41[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/gapReduction","required",{missingProperty: prop2},data41);errors++;
}
}
for(const key3 in data41){
if(!(((((key3 === "method") || (key3 === "reduceBy")) || (key3 === "maxGap")) || (key3 === "minGap")) || (key3 === "reductionSeconds"))){
vErrors = note(vErrors,instancePath+"/gapReduction","additionalProperties",{additionalProperty: key3},data41,schema103.properties.gapReduction.properties);errors++;
}
}
if(data41.method !== undefined){
let data42 = data41.method;
if(typeof data42 !== "string"){
vErrors = note(vErrors,instancePath+"/gapReduction/method","type",{type: "string"},data42);errors++;
}
if(!((data42 === "stepped") || (data42 === "linear"))){
vErrors = note(vErrors,instancePath+"/gapReduction/method","enum",{allowedValues: schema103.properties.gapReduction.properties.method.enum},data42);errors++;
}
}
if(data41.reduceBy !== undefined){
if(!(validate38(data41.reduceBy, {instancePath:instancePath+"/gapReduction/reduceBy"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data41.maxGap !== undefined){
if(!(validate38(data41.maxGap, {instancePath:instancePath+"/gapReduction/maxGap"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data41.minGap !== undefined){
if(!(validate38(data41.minGap, {instancePath:instancePath+"/gapReduction/minGap"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data41.reductionSeconds !== undefined){
if(!(validate48(data41.reductionSeconds, {instancePath:instancePath+"/gapReduction/reductionSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/gapReduction","type",{type: "object"},data41);errors++;
}
}
if(data.pedestrians !== undefined){
let data47 = data.pedestrians;
if(data47 && typeof data47 == "object" && !Array.isArray(data47)){
for(const prop3 of schema103.properties.pedestrians.required){
if(data47[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/pedestrians","required",{missingProperty: prop3},data47);errors++;
}
}
for(const key4 in data47){
if(!(func2.call(schema103.properties.pedestrians.properties, key4))){
vErrors = note(vErrors,instancePath+"/pedestrians","additionalProperties",{additionalProperty: key4},data47,schema103.properties.pedestrians.properties);errors++;
}
}
if(data47.leadingInterval !== undefined){
if(!(validate38(data47.leadingInterval, {instancePath:instancePath+"/pedestrians/leadingInterval"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data47.perHour !== undefined){
if(!(validate75(data47.perHour, {instancePath:instancePath+"/pedestrians/perHour"}))){
vErrors = join(vErrors, validate75);
errors = vErrors.length;
}
}
if(data47.headway !== undefined){
if(!(validate38(data47.headway, {instancePath:instancePath+"/pedestrians/headway"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data47.startSeconds !== undefined){
if(!(validate38(data47.startSeconds, {instancePath:instancePath+"/pedestrians/startSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data47.continuous !== undefined){
let data52 = data47.continuous;
if(Array.isArray(data52)){
const len4 = data52.length;
for(let i4=0; i4<len4; i4++){
let data53 = data52[i4];
if(data53 && typeof data53 == "object" && !Array.isArray(data53)){
for(const prop4 of schema103.properties.pedestrians.properties.continuous.items.required){
if(data53[prop4] === undefined){
vErrors = note(vErrors,instancePath+"/pedestrians/continuous/" + i4,"required",{missingProperty: prop4},data53);errors++;
}
}
for(const key5 in data53){
if(!((key5 === "startSeconds") || (key5 === "endSeconds"))){
vErrors = note(vErrors,instancePath+"/pedestrians/continuous/" + i4,"additionalProperties",{additionalProperty: key5},data53,schema103.properties.pedestrians.properties.continuous.items.properties);errors++;
}
}
if(data53.startSeconds !== undefined){
if(!(validate38(data53.startSeconds, {instancePath:instancePath+"/pedestrians/continuous/" + i4+"/startSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data53.endSeconds !== undefined){
if(!(validate38(data53.endSeconds, {instancePath:instancePath+"/pedestrians/continuous/" + i4+"/endSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/pedestrians/continuous/" + i4,"type",{type: "object"},data53);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/pedestrians/continuous","type",{type: "array"},data52);errors++;
}
}
if(data47.recall !== undefined){
let data56 = data47.recall;
if(typeof data56 !== "boolean"){
vErrors = note(vErrors,instancePath+"/pedestrians/recall","type",{type: "boolean"},data56);errors++;
}
}
if(data47.restInWalk !== undefined){
let data57 = data47.restInWalk;
if(typeof data57 !== "boolean"){
vErrors = note(vErrors,instancePath+"/pedestrians/restInWalk","type",{type: "boolean"},data57);errors++;
}
}
if(data47.walk !== undefined){
if(!(validate38(data47.walk, {instancePath:instancePath+"/pedestrians/walk"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data47.clearance !== undefined){
if(!(validate38(data47.clearance, {instancePath:instancePath+"/pedestrians/clearance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/pedestrians","type",{type: "object"},data47);errors++;
}
}
if(data.queueJump !== undefined){
let data60 = data.queueJump;
if(data60 && typeof data60 == "object" && !Array.isArray(data60)){
if(data60.upNode === undefined){
vErrors = note(vErrors,instancePath+"/queueJump","required",{missingProperty: "upNode"},data60);errors++;
}
for(const key6 in data60){
if(!(((((key6 === "downNode") || (key6 === "lane")) || (key6 === "length")) || (key6 === "routes")) || (key6 === "upNode"))){
vErrors = note(vErrors,instancePath+"/queueJump","additionalProperties",{additionalProperty: key6},data60,schema103.properties.queueJump.properties);errors++;
}
}
if(data60.downNode !== undefined){
if(!(validate54(data60.downNode, {instancePath:instancePath+"/queueJump/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data60.lane !== undefined){
if(!(validate82(data60.lane, {instancePath:instancePath+"/queueJump/lane"}))){
vErrors = join(vErrors, validate82);
errors = vErrors.length;
}
}
if(data60.length !== undefined){
if(!(validate48(data60.length, {instancePath:instancePath+"/queueJump/length"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data60.routes !== undefined){
let data64 = data60.routes;
if(Array.isArray(data64)){
const len5 = data64.length;
for(let i5=0; i5<len5; i5++){
if(!(validate93(data64[i5], {instancePath:instancePath+"/queueJump/routes/" + i5}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/queueJump/routes","type",{type: "array"},data64);errors++;
}
}
if(data60.upNode !== undefined){
if(!(validate54(data60.upNode, {instancePath:instancePath+"/queueJump/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/queueJump","type",{type: "object"},data60);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate686.errors = vErrors;
return errors === 0;
}

const schema104 = {"type":"object","properties":{"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"},"minItems":1},"splits":{"type":"array","items":{"type":"object","properties":{"phase":{"$ref":"#/definitions/PhaseNumber"},"seconds":{"$ref":"#/definitions/Positive"}},"required":["phase","seconds"],"additionalProperties":false}},"offset":{"$ref":"#/definitions/Amount"},"reference":{"$ref":"#/definitions/OffsetReference"},"forceOffMode":{"type":"string","enum":["fixed","floating"]},"yieldPoint":{"$ref":"#/definitions/Amount"},"permissives":{"type":"array","items":{"type":"object","properties":{"begin":{"$ref":"#/definitions/Amount"},"end":{"$ref":"#/definitions/Amount"},"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}}},"required":["begin","end","phases"],"additionalProperties":false}},"inhibitMax":{"type":"boolean"},"cycle":{"$ref":"#/definitions/Positive"},"forceOffs":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"extension":{"$ref":"#/definitions/Amount"},"phase":{"$ref":"#/definitions/PhaseNumber"},"seconds":{"$ref":"#/definitions/Amount"}},"required":["phase","seconds"]}}},"additionalProperties":false,"required":["cycle"]};
const schema105 = {"type":"string","enum":["firstGreen","lastGreen","yellow","endOfRed","dontWalk"]};

function validate731(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(typeof data !== "string"){
vErrors = note(vErrors,instancePath,"type",{type: "string"},data);errors++;
}
if(!(((((data === "firstGreen") || (data === "lastGreen")) || (data === "yellow")) || (data === "endOfRed")) || (data === "dontWalk"))){
vErrors = note(vErrors,instancePath,"enum",{allowedValues: schema105.enum},data);errors++;
}
validate731.errors = vErrors;
return errors === 0;
}


function validate726(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.cycle === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "cycle"},data);errors++;
}
for(const key0 in data){
if(!(func2.call(schema104.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema104.properties);errors++;
}
}
if(data.phases !== undefined){
let data0 = data.phases;
if(Array.isArray(data0)){
if(data0.length < 1){
vErrors = note(vErrors,instancePath+"/phases","minItems",{limit: 1},data0);errors++;
}
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate667(data0[i0], {instancePath:instancePath+"/phases/" + i0}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/phases","type",{type: "array"},data0);errors++;
}
}
if(data.splits !== undefined){
let data2 = data.splits;
if(Array.isArray(data2)){
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
let data3 = data2[i1];
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
for(const prop0 of schema104.properties.splits.items.required){
if(data3[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/splits/" + i1,"required",{missingProperty: prop0},data3);errors++;
}
}
for(const key1 in data3){
if(!((key1 === "phase") || (key1 === "seconds"))){
vErrors = note(vErrors,instancePath+"/splits/" + i1,"additionalProperties",{additionalProperty: key1},data3,schema104.properties.splits.items.properties);errors++;
}
}
if(data3.phase !== undefined){
if(!(validate667(data3.phase, {instancePath:instancePath+"/splits/" + i1+"/phase"}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
if(data3.seconds !== undefined){
if(!(validate48(data3.seconds, {instancePath:instancePath+"/splits/" + i1+"/seconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/splits/" + i1,"type",{type: "object"},data3);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/splits","type",{type: "array"},data2);errors++;
}
}
if(data.offset !== undefined){
if(!(validate38(data.offset, {instancePath:instancePath+"/offset"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.reference !== undefined){
if(!(validate731(data.reference, {instancePath:instancePath+"/reference"}))){
vErrors = join(vErrors, validate731);
errors = vErrors.length;
}
}
if(data.forceOffMode !== undefined){
let data8 = data.forceOffMode;
if(typeof data8 !== "string"){
vErrors = note(vErrors,instancePath+"/forceOffMode","type",{type: "string"},data8);errors++;
}
if(!((data8 === "fixed") || (data8 === "floating"))){
vErrors = note(vErrors,instancePath+"/forceOffMode","enum",{allowedValues: schema104.properties.forceOffMode.enum},data8);errors++;
}
}
if(data.yieldPoint !== undefined){
if(!(validate38(data.yieldPoint, {instancePath:instancePath+"/yieldPoint"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.permissives !== undefined){
let data10 = data.permissives;
if(Array.isArray(data10)){
const len2 = data10.length;
for(let i2=0; i2<len2; i2++){
let data11 = data10[i2];
if(data11 && typeof data11 == "object" && !Array.isArray(data11)){
for(const prop1 of schema104.properties.permissives.items.required){
if(data11[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/permissives/" + i2,"required",{missingProperty: prop1},data11);errors++;
}
}
for(const key2 in data11){
if(!(((key2 === "begin") || (key2 === "end")) || (key2 === "phases"))){
vErrors = note(vErrors,instancePath+"/permissives/" + i2,"additionalProperties",{additionalProperty: key2},data11,schema104.properties.permissives.items.properties);errors++;
}
}
if(data11.begin !== undefined){
if(!(validate38(data11.begin, {instancePath:instancePath+"/permissives/" + i2+"/begin"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data11.end !== undefined){
if(!(validate38(data11.end, {instancePath:instancePath+"/permissives/" + i2+"/end"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data11.phases !== undefined){
let data14 = data11.phases;
if(Array.isArray(data14)){
const len3 = data14.length;
for(let i3=0; i3<len3; i3++){
if(!(validate667(data14[i3], {instancePath:instancePath+"/permissives/" + i2+"/phases/" + i3}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/permissives/" + i2+"/phases","type",{type: "array"},data14);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/permissives/" + i2,"type",{type: "object"},data11);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/permissives","type",{type: "array"},data10);errors++;
}
}
if(data.inhibitMax !== undefined){
let data16 = data.inhibitMax;
if(typeof data16 !== "boolean"){
vErrors = note(vErrors,instancePath+"/inhibitMax","type",{type: "boolean"},data16);errors++;
}
}
if(data.cycle !== undefined){
if(!(validate48(data.cycle, {instancePath:instancePath+"/cycle"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.forceOffs !== undefined){
let data18 = data.forceOffs;
if(Array.isArray(data18)){
const len4 = data18.length;
for(let i4=0; i4<len4; i4++){
let data19 = data18[i4];
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
for(const prop2 of schema104.properties.forceOffs.items.required){
if(data19[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/forceOffs/" + i4,"required",{missingProperty: prop2},data19);errors++;
}
}
for(const key3 in data19){
if(!(((key3 === "extension") || (key3 === "phase")) || (key3 === "seconds"))){
vErrors = note(vErrors,instancePath+"/forceOffs/" + i4,"additionalProperties",{additionalProperty: key3},data19,schema104.properties.forceOffs.items.properties);errors++;
}
}
if(data19.extension !== undefined){
if(!(validate38(data19.extension, {instancePath:instancePath+"/forceOffs/" + i4+"/extension"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data19.phase !== undefined){
if(!(validate667(data19.phase, {instancePath:instancePath+"/forceOffs/" + i4+"/phase"}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
if(data19.seconds !== undefined){
if(!(validate38(data19.seconds, {instancePath:instancePath+"/forceOffs/" + i4+"/seconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/forceOffs/" + i4,"type",{type: "object"},data19);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/forceOffs","type",{type: "array"},data18);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate726.errors = vErrors;
return errors === 0;
}

const schema106 = {"type":"object","properties":{"route":{"$ref":"#/definitions/Id"},"checkIn":{"$ref":"#/definitions/Positive"},"checkOut":{"$ref":"#/definitions/Amount"},"phase":{"$ref":"#/definitions/PhaseNumber"}},"required":["route"],"additionalProperties":false};

function validate744(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.route === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "route"},data);errors++;
}
for(const key0 in data){
if(!((((key0 === "route") || (key0 === "checkIn")) || (key0 === "checkOut")) || (key0 === "phase"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema106.properties);errors++;
}
}
if(data.route !== undefined){
if(!(validate93(data.route, {instancePath:instancePath+"/route"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data.checkIn !== undefined){
if(!(validate48(data.checkIn, {instancePath:instancePath+"/checkIn"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.checkOut !== undefined){
if(!(validate38(data.checkOut, {instancePath:instancePath+"/checkOut"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.phase !== undefined){
if(!(validate667(data.phase, {instancePath:instancePath+"/phase"}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate744.errors = vErrors;
return errors === 0;
}

const schema107 = {"type":"object","properties":{"minGreen":{"$ref":"#/definitions/Amount"},"walk":{"$ref":"#/definitions/Amount"},"pedestrianClearance":{"$ref":"#/definitions/Amount"}},"additionalProperties":false};

function validate763(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(((key0 === "minGreen") || (key0 === "walk")) || (key0 === "pedestrianClearance"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema107.properties);errors++;
}
}
if(data.minGreen !== undefined){
if(!(validate38(data.minGreen, {instancePath:instancePath+"/minGreen"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.walk !== undefined){
if(!(validate38(data.walk, {instancePath:instancePath+"/walk"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.pedestrianClearance !== undefined){
if(!(validate38(data.pedestrianClearance, {instancePath:instancePath+"/pedestrianClearance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate763.errors = vErrors;
return errors === 0;
}

const schema108 = {"type":"object","properties":{"phases":{"type":"array","items":{"$ref":"#/definitions/PhaseNumber"}},"seconds":{"$ref":"#/definitions/Positive"}},"additionalProperties":false};

function validate768(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((key0 === "phases") || (key0 === "seconds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema108.properties);errors++;
}
}
if(data.phases !== undefined){
let data0 = data.phases;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate667(data0[i0], {instancePath:instancePath+"/phases/" + i0}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/phases","type",{type: "array"},data0);errors++;
}
}
if(data.seconds !== undefined){
if(!(validate48(data.seconds, {instancePath:instancePath+"/seconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate768.errors = vErrors;
return errors === 0;
}


function validate665(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema97.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(func2.call(schema97.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema97.properties);errors++;
}
}
if(data.approaches !== undefined){
let data0 = data.approaches;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate54(data0[i0], {instancePath:instancePath+"/approaches/" + i0}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/approaches","type",{type: "array"},data0);errors++;
}
}
if(data.rings !== undefined){
let data2 = data.rings;
if(Array.isArray(data2)){
if(data2.length > 4){
vErrors = note(vErrors,instancePath+"/rings","maxItems",{limit: 4},data2);errors++;
}
if(data2.length < 1){
vErrors = note(vErrors,instancePath+"/rings","minItems",{limit: 1},data2);errors++;
}
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
let data3 = data2[i1];
if(Array.isArray(data3)){
const len2 = data3.length;
for(let i2=0; i2<len2; i2++){
let data4 = data3[i2];
if(Array.isArray(data4)){
const len3 = data4.length;
for(let i3=0; i3<len3; i3++){
if(!(validate667(data4[i3], {instancePath:instancePath+"/rings/" + i1+"/" + i2+"/" + i3}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/rings/" + i1+"/" + i2,"type",{type: "array"},data4);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/rings/" + i1,"type",{type: "array"},data3);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/rings","type",{type: "array"},data2);errors++;
}
}
if(data.clearTogether !== undefined){
let data6 = data.clearTogether;
if(typeof data6 !== "boolean"){
vErrors = note(vErrors,instancePath+"/clearTogether","type",{type: "boolean"},data6);errors++;
}
}
if(data.overlaps !== undefined){
let data7 = data.overlaps;
if(Array.isArray(data7)){
const len4 = data7.length;
for(let i4=0; i4<len4; i4++){
if(!(validate669(data7[i4], {instancePath:instancePath+"/overlaps/" + i4}))){
vErrors = join(vErrors, validate669);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/overlaps","type",{type: "array"},data7);errors++;
}
}
if(data.free !== undefined){
let data9 = data.free;
if(Array.isArray(data9)){
const len5 = data9.length;
for(let i5=0; i5<len5; i5++){
if(!(validate680(data9[i5], {instancePath:instancePath+"/free/" + i5}))){
vErrors = join(vErrors, validate680);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/free","type",{type: "array"},data9);errors++;
}
}
if(data.external !== undefined){
let data11 = data.external;
if(typeof data11 !== "boolean"){
vErrors = note(vErrors,instancePath+"/external","type",{type: "boolean"},data11);errors++;
}
}
if(data.kind !== undefined){
let data12 = data.kind;
if(typeof data12 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data12);errors++;
}
if("actuated" !== data12){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "actuated"},data12);errors++;
}
}
if(data.node !== undefined){
if(!(validate54(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.phases !== undefined){
let data14 = data.phases;
if(Array.isArray(data14)){
const len6 = data14.length;
for(let i6=0; i6<len6; i6++){
if(!(validate686(data14[i6], {instancePath:instancePath+"/phases/" + i6}))){
vErrors = join(vErrors, validate686);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/phases","type",{type: "array"},data14);errors++;
}
}
if(data.coordination !== undefined){
if(!(validate726(data.coordination, {instancePath:instancePath+"/coordination"}))){
vErrors = join(vErrors, validate726);
errors = vErrors.length;
}
}
if(data.transition !== undefined){
let data17 = data.transition;
if(data17 && typeof data17 == "object" && !Array.isArray(data17)){
for(const key1 in data17){
if(!(((key1 === "method") || (key1 === "maxAddPercent")) || (key1 === "maxSubtractPercent"))){
vErrors = note(vErrors,instancePath+"/transition","additionalProperties",{additionalProperty: key1},data17,schema97.properties.transition.properties);errors++;
}
}
if(data17.method !== undefined){
let data18 = data17.method;
if(typeof data18 !== "string"){
vErrors = note(vErrors,instancePath+"/transition/method","type",{type: "string"},data18);errors++;
}
if(!(((((data18 === "shortWay") || (data18 === "dwell")) || (data18 === "add")) || (data18 === "subtract")) || (data18 === "immediate"))){
vErrors = note(vErrors,instancePath+"/transition/method","enum",{allowedValues: schema97.properties.transition.properties.method.enum},data18);errors++;
}
}
if(data17.maxAddPercent !== undefined){
if(!(validate62(data17.maxAddPercent, {instancePath:instancePath+"/transition/maxAddPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data17.maxSubtractPercent !== undefined){
if(!(validate62(data17.maxSubtractPercent, {instancePath:instancePath+"/transition/maxSubtractPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/transition","type",{type: "object"},data17);errors++;
}
}
if(data.priority !== undefined){
let data21 = data.priority;
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
for(const key2 in data21){
if(!(func2.call(schema97.properties.priority.properties, key2))){
vErrors = note(vErrors,instancePath+"/priority","additionalProperties",{additionalProperty: key2},data21,schema97.properties.priority.properties);errors++;
}
}
if(data21.routes !== undefined){
let data22 = data21.routes;
if(Array.isArray(data22)){
const len7 = data22.length;
for(let i7=0; i7<len7; i7++){
if(!(validate744(data22[i7], {instancePath:instancePath+"/priority/routes/" + i7}))){
vErrors = join(vErrors, validate744);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/priority/routes","type",{type: "array"},data22);errors++;
}
}
if(data21.checkIn !== undefined){
if(!(validate48(data21.checkIn, {instancePath:instancePath+"/priority/checkIn"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data21.checkOut !== undefined){
if(!(validate38(data21.checkOut, {instancePath:instancePath+"/priority/checkOut"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data21.afterStop !== undefined){
let data26 = data21.afterStop;
if(typeof data26 !== "boolean"){
vErrors = note(vErrors,instancePath+"/priority/afterStop","type",{type: "boolean"},data26);errors++;
}
}
if(data21.maxExtension !== undefined){
if(!(validate38(data21.maxExtension, {instancePath:instancePath+"/priority/maxExtension"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data21.maxEarlyGreen !== undefined){
if(!(validate38(data21.maxEarlyGreen, {instancePath:instancePath+"/priority/maxEarlyGreen"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data21.minLateness !== undefined){
if(!(validate38(data21.minLateness, {instancePath:instancePath+"/priority/minLateness"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data21.minHeadway !== undefined){
if(!(validate38(data21.minHeadway, {instancePath:instancePath+"/priority/minHeadway"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data21.lockOutSeconds !== undefined){
if(!(validate38(data21.lockOutSeconds, {instancePath:instancePath+"/priority/lockOutSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/priority","type",{type: "object"},data21);errors++;
}
}
if(data.preemptions !== undefined){
let data32 = data.preemptions;
if(Array.isArray(data32)){
const len8 = data32.length;
for(let i8=0; i8<len8; i8++){
let data33 = data32[i8];
if(data33 && typeof data33 == "object" && !Array.isArray(data33)){
for(const key3 in data33){
if(!(func2.call(schema97.properties.preemptions.items.properties, key3))){
vErrors = note(vErrors,instancePath+"/preemptions/" + i8,"additionalProperties",{additionalProperty: key3},data33,schema97.properties.preemptions.items.properties);errors++;
}
}
if(data33.crossing !== undefined){
if(!(validate93(data33.crossing, {instancePath:instancePath+"/preemptions/" + i8+"/crossing"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data33.routes !== undefined){
let data35 = data33.routes;
if(Array.isArray(data35)){
if(data35.length < 1){
vErrors = note(vErrors,instancePath+"/preemptions/" + i8+"/routes","minItems",{limit: 1},data35);errors++;
}
const len9 = data35.length;
for(let i9=0; i9<len9; i9++){
if(!(validate93(data35[i9], {instancePath:instancePath+"/preemptions/" + i8+"/routes/" + i9}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/preemptions/" + i8+"/routes","type",{type: "array"},data35);errors++;
}
}
if(data33.fleet !== undefined){
let data37 = data33.fleet;
if(typeof data37 !== "string"){
vErrors = note(vErrors,instancePath+"/preemptions/" + i8+"/fleet","type",{type: "string"},data37);errors++;
}
}
if(data33.upNode !== undefined){
if(!(validate54(data33.upNode, {instancePath:instancePath+"/preemptions/" + i8+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data33.rank !== undefined){
if(!(validate33(data33.rank, {instancePath:instancePath+"/preemptions/" + i8+"/rank"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
}
if(data33.checkIn !== undefined){
if(!(validate48(data33.checkIn, {instancePath:instancePath+"/preemptions/" + i8+"/checkIn"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data33.delaySeconds !== undefined){
if(!(validate38(data33.delaySeconds, {instancePath:instancePath+"/preemptions/" + i8+"/delaySeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.entry !== undefined){
if(!(validate763(data33.entry, {instancePath:instancePath+"/preemptions/" + i8+"/entry"}))){
vErrors = join(vErrors, validate763);
errors = vErrors.length;
}
}
if(data33.trackClearance !== undefined){
if(!(validate768(data33.trackClearance, {instancePath:instancePath+"/preemptions/" + i8+"/trackClearance"}))){
vErrors = join(vErrors, validate768);
errors = vErrors.length;
}
}
if(data33.dwellPhases !== undefined){
let data44 = data33.dwellPhases;
if(Array.isArray(data44)){
const len10 = data44.length;
for(let i10=0; i10<len10; i10++){
if(!(validate667(data44[i10], {instancePath:instancePath+"/preemptions/" + i8+"/dwellPhases/" + i10}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/preemptions/" + i8+"/dwellPhases","type",{type: "array"},data44);errors++;
}
}
if(data33.limitedService !== undefined){
let data46 = data33.limitedService;
if(Array.isArray(data46)){
const len11 = data46.length;
for(let i11=0; i11<len11; i11++){
if(!(validate667(data46[i11], {instancePath:instancePath+"/preemptions/" + i8+"/limitedService/" + i11}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/preemptions/" + i8+"/limitedService","type",{type: "array"},data46);errors++;
}
}
if(data33.minDwell !== undefined){
if(!(validate38(data33.minDwell, {instancePath:instancePath+"/preemptions/" + i8+"/minDwell"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data33.maxSeconds !== undefined){
if(!(validate48(data33.maxSeconds, {instancePath:instancePath+"/preemptions/" + i8+"/maxSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data33.exitPhases !== undefined){
let data50 = data33.exitPhases;
if(Array.isArray(data50)){
const len12 = data50.length;
for(let i12=0; i12<len12; i12++){
if(!(validate667(data50[i12], {instancePath:instancePath+"/preemptions/" + i8+"/exitPhases/" + i12}))){
vErrors = join(vErrors, validate667);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/preemptions/" + i8+"/exitPhases","type",{type: "array"},data50);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/preemptions/" + i8,"type",{type: "object"},data33);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/preemptions","type",{type: "array"},data32);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate665.errors = vErrors;
return errors === 0;
}

const schema109 = {"type":"object","additionalProperties":false,"properties":{"diameter":{"type":"number","minimum":45,"maximum":600},"circulatingMph":{"type":"number","minimum":5,"maximum":40},"circulatingLanes":{"$ref":"#/definitions/CirculatingLaneCount"},"approaches":{"type":"array","items":{"$ref":"#/definitions/RoundaboutApproach"}},"kind":{"type":"string","const":"roundabout"},"node":{"$ref":"#/definitions/NodeNumber"}},"required":["kind","node"]};

function validate779(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(!(((typeof data == "number") && (!(data % 1) && !isNaN(data))) && (isFinite(data)))){
vErrors = note(vErrors,instancePath,"type",{type: "integer"},data);errors++;
}
if((typeof data == "number") && (isFinite(data))){
if(data > 2 || isNaN(data)){
vErrors = note(vErrors,instancePath,"maximum",{comparison: "<=", limit: 2},data);errors++;
}
if(data < 1 || isNaN(data)){
vErrors = note(vErrors,instancePath,"minimum",{comparison: ">=", limit: 1},data);errors++;
}
}
validate779.errors = vErrors;
return errors === 0;
}

const schema111 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"circulatingLanes":{"$ref":"#/definitions/CirculatingLaneCount"},"lanes":{"type":"array","items":{"type":"array","items":{"$ref":"#/definitions/TurnName"}},"minItems":1,"maxItems":2},"bypass":{"type":"string","enum":["free","yield"]}},"required":["upNode"],"additionalProperties":false};

function validate781(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.upNode === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "upNode"},data);errors++;
}
for(const key0 in data){
if(!((((key0 === "upNode") || (key0 === "circulatingLanes")) || (key0 === "lanes")) || (key0 === "bypass"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema111.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.circulatingLanes !== undefined){
if(!(validate779(data.circulatingLanes, {instancePath:instancePath+"/circulatingLanes"}))){
vErrors = join(vErrors, validate779);
errors = vErrors.length;
}
}
if(data.lanes !== undefined){
let data2 = data.lanes;
if(Array.isArray(data2)){
if(data2.length > 2){
vErrors = note(vErrors,instancePath+"/lanes","maxItems",{limit: 2},data2);errors++;
}
if(data2.length < 1){
vErrors = note(vErrors,instancePath+"/lanes","minItems",{limit: 1},data2);errors++;
}
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(Array.isArray(data3)){
const len1 = data3.length;
for(let i1=0; i1<len1; i1++){
if(!(validate169(data3[i1], {instancePath:instancePath+"/lanes/" + i0+"/" + i1}))){
vErrors = join(vErrors, validate169);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/lanes/" + i0,"type",{type: "array"},data3);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/lanes","type",{type: "array"},data2);errors++;
}
}
if(data.bypass !== undefined){
let data5 = data.bypass;
if(typeof data5 !== "string"){
vErrors = note(vErrors,instancePath+"/bypass","type",{type: "string"},data5);errors++;
}
if(!((data5 === "free") || (data5 === "yield"))){
vErrors = note(vErrors,instancePath+"/bypass","enum",{allowedValues: schema111.properties.bypass.enum},data5);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate781.errors = vErrors;
return errors === 0;
}


function validate778(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema109.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((((((key0 === "diameter") || (key0 === "circulatingMph")) || (key0 === "circulatingLanes")) || (key0 === "approaches")) || (key0 === "kind")) || (key0 === "node"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema109.properties);errors++;
}
}
if(data.diameter !== undefined){
let data0 = data.diameter;
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 600 || isNaN(data0)){
vErrors = note(vErrors,instancePath+"/diameter","maximum",{comparison: "<=", limit: 600},data0);errors++;
}
if(data0 < 45 || isNaN(data0)){
vErrors = note(vErrors,instancePath+"/diameter","minimum",{comparison: ">=", limit: 45},data0);errors++;
}
}
else {
vErrors = note(vErrors,instancePath+"/diameter","type",{type: "number"},data0);errors++;
}
}
if(data.circulatingMph !== undefined){
let data1 = data.circulatingMph;
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 40 || isNaN(data1)){
vErrors = note(vErrors,instancePath+"/circulatingMph","maximum",{comparison: "<=", limit: 40},data1);errors++;
}
if(data1 < 5 || isNaN(data1)){
vErrors = note(vErrors,instancePath+"/circulatingMph","minimum",{comparison: ">=", limit: 5},data1);errors++;
}
}
else {
vErrors = note(vErrors,instancePath+"/circulatingMph","type",{type: "number"},data1);errors++;
}
}
if(data.circulatingLanes !== undefined){
if(!(validate779(data.circulatingLanes, {instancePath:instancePath+"/circulatingLanes"}))){
vErrors = join(vErrors, validate779);
errors = vErrors.length;
}
}
if(data.approaches !== undefined){
let data3 = data.approaches;
if(Array.isArray(data3)){
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
if(!(validate781(data3[i0], {instancePath:instancePath+"/approaches/" + i0}))){
vErrors = join(vErrors, validate781);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/approaches","type",{type: "array"},data3);errors++;
}
}
if(data.kind !== undefined){
let data5 = data.kind;
if(typeof data5 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data5);errors++;
}
if("roundabout" !== data5){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "roundabout"},data5);errors++;
}
}
if(data.node !== undefined){
if(!(validate54(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate778.errors = vErrors;
return errors === 0;
}


function validate647(data, {instancePath=""}={}){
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
if(!(validate648(data, {instancePath}))){
vErrors = join(vErrors, validate648);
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
if(!(validate654(data, {instancePath}))){
vErrors = join(vErrors, validate654);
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
if(!(validate665(data, {instancePath}))){
vErrors = join(vErrors, validate665);
errors = vErrors.length;
}
var _valid2 = _errs18 === errors;
valid5 = _valid2;
}
if(!valid5){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
const _errs20 = errors;
let valid7 = true;
const _errs21 = errors;
if(errors === _errs21){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing3;
if((data.kind === undefined) && (missing3 = "kind")){
const err12 = {};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
else {
if(data.kind !== undefined){
if("roundabout" !== data.kind){
const err13 = {};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
}
else {
const err14 = {};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
var _valid3 = _errs21 === errors;
errors = _errs20;
if(vErrors !== null){
if(_errs20){
vErrors.length = _errs20;
}
else {
vErrors = null;
}
}
if(_valid3){
const _errs24 = errors;
if(!(validate778(data, {instancePath}))){
vErrors = join(vErrors, validate778);
errors = vErrors.length;
}
var _valid3 = _errs24 === errors;
valid7 = _valid3;
}
if(!valid7){
vErrors = note(vErrors,instancePath,"if",{failingKeyword: "then"},data);errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.kind === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "kind"},data);errors++;
}
if(data.kind !== undefined){
let data4 = data.kind;
if(!((((data4 === "signs") || (data4 === "pretimed")) || (data4 === "actuated")) || (data4 === "roundabout"))){
vErrors = note(vErrors,instancePath+"/kind","enum",{allowedValues: schema91.properties.kind.enum},data4);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate647.errors = vErrors;
return errors === 0;
}

const schema112 = {"type":"object","properties":{"startSeconds":{"$ref":"#/definitions/Amount"},"updateSeconds":{"$ref":"#/definitions/Positive"},"detectors":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"lane":{"$ref":"#/definitions/FreewayLaneNumber"},"position":{"$ref":"#/definitions/Amount"},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","lane","position","upNode"]}},"external":{"type":"boolean"},"node":{"$ref":"#/definitions/NodeNumber"},"queueOverride":{"type":"object","additionalProperties":false,"properties":{"headway":{"$ref":"#/definitions/Headway"},"distance":{"$ref":"#/definitions/Positive"}},"required":["distance"]},"strategy":{"$ref":"#/definitions/MeterStrategyInput"}},"required":["node","strategy"],"additionalProperties":false};
const schema113 = {"type":"object","required":["kind"],"properties":{"kind":{"enum":["external","clockTime","demandCapacity","speed","occupancy","alinea"]}},"allOf":[{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"external"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"external"}},"required":["kind"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"clockTime"}}},"then":{"type":"object","additionalProperties":false,"properties":{"vehiclesPerGreen":{"$ref":"#/definitions/PositiveCount"},"kind":{"type":"string","const":"clockTime"},"headway":{"$ref":"#/definitions/Positive"}},"required":["headway","kind"]}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"demandCapacity"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"demandCapacity"},"laneCapacity":{"$ref":"#/definitions/Positive"}},"required":["kind","laneCapacity"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"speed"}}},"then":{"type":"object","properties":{"kind":{"type":"string","const":"speed"},"thresholds":{"type":"array","items":{"type":"object","properties":{"belowMph":{"$ref":"#/definitions/Amount"},"headway":{"$ref":"#/definitions/Positive"}},"required":["belowMph","headway"],"additionalProperties":false}}},"required":["kind","thresholds"],"additionalProperties":false}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"occupancy"}}},"then":{"type":"object","additionalProperties":false,"properties":{"minRate":{"$ref":"#/definitions/Positive"},"kind":{"type":"string","const":"occupancy"},"thresholds":{"type":"array","items":{"type":"object","properties":{"belowPercent":{"$ref":"#/definitions/Percent"},"rate":{"$ref":"#/definitions/Positive"}},"required":["belowPercent","rate"],"additionalProperties":false}}},"required":["kind","thresholds"]}},{"if":{"type":"object","required":["kind"],"properties":{"kind":{"const":"alinea"}}},"then":{"type":"object","additionalProperties":false,"properties":{"initialRate":{"$ref":"#/definitions/Positive"},"minRate":{"$ref":"#/definitions/Positive"},"gain":{"$ref":"#/definitions/Amount"},"targetOccupancyPercent":{"$ref":"#/definitions/Percent"},"kind":{"type":"string","const":"alinea"}},"required":["kind"]}}]};

function validate811(data, {instancePath=""}={}){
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
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema113.allOf[0].then.properties);errors++;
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
for(const prop0 of schema113.allOf[1].then.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key1 in data){
if(!(((key1 === "vehiclesPerGreen") || (key1 === "kind")) || (key1 === "headway"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key1},data,schema113.allOf[1].then.properties);errors++;
}
}
if(data.vehiclesPerGreen !== undefined){
if(!(validate33(data.vehiclesPerGreen, {instancePath:instancePath+"/vehiclesPerGreen"}))){
vErrors = join(vErrors, validate33);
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
if(!(validate48(data.headway, {instancePath:instancePath+"/headway"}))){
vErrors = join(vErrors, validate48);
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
for(const prop1 of schema113.allOf[2].then.required){
if(data[prop1] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop1},data);errors++;
}
}
for(const key2 in data){
if(!((key2 === "kind") || (key2 === "laneCapacity"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key2},data,schema113.allOf[2].then.properties);errors++;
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
if(!(validate48(data.laneCapacity, {instancePath:instancePath+"/laneCapacity"}))){
vErrors = join(vErrors, validate48);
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
for(const prop2 of schema113.allOf[3].then.required){
if(data[prop2] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop2},data);errors++;
}
}
for(const key3 in data){
if(!((key3 === "kind") || (key3 === "thresholds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key3},data,schema113.allOf[3].then.properties);errors++;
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
for(const prop3 of schema113.allOf[3].then.properties.thresholds.items.required){
if(data12[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/thresholds/" + i0,"required",{missingProperty: prop3},data12);errors++;
}
}
for(const key4 in data12){
if(!((key4 === "belowMph") || (key4 === "headway"))){
vErrors = note(vErrors,instancePath+"/thresholds/" + i0,"additionalProperties",{additionalProperty: key4},data12,schema113.allOf[3].then.properties.thresholds.items.properties);errors++;
}
}
if(data12.belowMph !== undefined){
if(!(validate38(data12.belowMph, {instancePath:instancePath+"/thresholds/" + i0+"/belowMph"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data12.headway !== undefined){
if(!(validate48(data12.headway, {instancePath:instancePath+"/thresholds/" + i0+"/headway"}))){
vErrors = join(vErrors, validate48);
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
for(const prop4 of schema113.allOf[4].then.required){
if(data[prop4] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop4},data);errors++;
}
}
for(const key5 in data){
if(!(((key5 === "minRate") || (key5 === "kind")) || (key5 === "thresholds"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key5},data,schema113.allOf[4].then.properties);errors++;
}
}
if(data.minRate !== undefined){
if(!(validate48(data.minRate, {instancePath:instancePath+"/minRate"}))){
vErrors = join(vErrors, validate48);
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
for(const prop5 of schema113.allOf[4].then.properties.thresholds.items.required){
if(data19[prop5] === undefined){
vErrors = note(vErrors,instancePath+"/thresholds/" + i1,"required",{missingProperty: prop5},data19);errors++;
}
}
for(const key6 in data19){
if(!((key6 === "belowPercent") || (key6 === "rate"))){
vErrors = note(vErrors,instancePath+"/thresholds/" + i1,"additionalProperties",{additionalProperty: key6},data19,schema113.allOf[4].then.properties.thresholds.items.properties);errors++;
}
}
if(data19.belowPercent !== undefined){
if(!(validate62(data19.belowPercent, {instancePath:instancePath+"/thresholds/" + i1+"/belowPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data19.rate !== undefined){
if(!(validate48(data19.rate, {instancePath:instancePath+"/thresholds/" + i1+"/rate"}))){
vErrors = join(vErrors, validate48);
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
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key7},data,schema113.allOf[5].then.properties);errors++;
}
}
if(data.initialRate !== undefined){
if(!(validate48(data.initialRate, {instancePath:instancePath+"/initialRate"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.minRate !== undefined){
if(!(validate48(data.minRate, {instancePath:instancePath+"/minRate"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data.gain !== undefined){
if(!(validate38(data.gain, {instancePath:instancePath+"/gain"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.targetOccupancyPercent !== undefined){
if(!(validate62(data.targetOccupancyPercent, {instancePath:instancePath+"/targetOccupancyPercent"}))){
vErrors = join(vErrors, validate62);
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
vErrors = note(vErrors,instancePath+"/kind","enum",{allowedValues: schema113.properties.kind.enum},data28);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate811.errors = vErrors;
return errors === 0;
}


function validate801(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema112.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((((((key0 === "startSeconds") || (key0 === "updateSeconds")) || (key0 === "detectors")) || (key0 === "external")) || (key0 === "node")) || (key0 === "queueOverride")) || (key0 === "strategy"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema112.properties);errors++;
}
}
if(data.startSeconds !== undefined){
if(!(validate38(data.startSeconds, {instancePath:instancePath+"/startSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data.updateSeconds !== undefined){
if(!(validate48(data.updateSeconds, {instancePath:instancePath+"/updateSeconds"}))){
vErrors = join(vErrors, validate48);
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
for(const prop1 of schema112.properties.detectors.items.required){
if(data3[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/detectors/" + i0,"required",{missingProperty: prop1},data3);errors++;
}
}
for(const key1 in data3){
if(!((((key1 === "lane") || (key1 === "position")) || (key1 === "upNode")) || (key1 === "downNode"))){
vErrors = note(vErrors,instancePath+"/detectors/" + i0,"additionalProperties",{additionalProperty: key1},data3,schema112.properties.detectors.items.properties);errors++;
}
}
if(data3.lane !== undefined){
if(!(validate279(data3.lane, {instancePath:instancePath+"/detectors/" + i0+"/lane"}))){
vErrors = join(vErrors, validate279);
errors = vErrors.length;
}
}
if(data3.position !== undefined){
if(!(validate38(data3.position, {instancePath:instancePath+"/detectors/" + i0+"/position"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data3.upNode !== undefined){
if(!(validate54(data3.upNode, {instancePath:instancePath+"/detectors/" + i0+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data3.downNode !== undefined){
if(!(validate54(data3.downNode, {instancePath:instancePath+"/detectors/" + i0+"/downNode"}))){
vErrors = join(vErrors, validate54);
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
if(!(validate54(data.node, {instancePath:instancePath+"/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.queueOverride !== undefined){
let data10 = data.queueOverride;
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
if(data10.distance === undefined){
vErrors = note(vErrors,instancePath+"/queueOverride","required",{missingProperty: "distance"},data10);errors++;
}
for(const key2 in data10){
if(!((key2 === "headway") || (key2 === "distance"))){
vErrors = note(vErrors,instancePath+"/queueOverride","additionalProperties",{additionalProperty: key2},data10,schema112.properties.queueOverride.properties);errors++;
}
}
if(data10.headway !== undefined){
if(!(validate64(data10.headway, {instancePath:instancePath+"/queueOverride/headway"}))){
vErrors = join(vErrors, validate64);
errors = vErrors.length;
}
}
if(data10.distance !== undefined){
if(!(validate48(data10.distance, {instancePath:instancePath+"/queueOverride/distance"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/queueOverride","type",{type: "object"},data10);errors++;
}
}
if(data.strategy !== undefined){
if(!(validate811(data.strategy, {instancePath:instancePath+"/strategy"}))){
vErrors = join(vErrors, validate811);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate801.errors = vErrors;
return errors === 0;
}

const schema114 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"closedBooths":{"type":"array","items":{"type":"integer","minimum":1,"maximum":40}},"shares":{"$ref":"#/definitions/PaymentShares"},"truckShares":{"$ref":"#/definitions/PaymentShares"}},"additionalProperties":false,"required":["downNode","upNode"]};

function validate826(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema114.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((((key0 === "upNode") || (key0 === "downNode")) || (key0 === "closedBooths")) || (key0 === "shares")) || (key0 === "truckShares"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema114.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.closedBooths !== undefined){
let data2 = data.closedBooths;
if(Array.isArray(data2)){
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
vErrors = note(vErrors,instancePath+"/closedBooths/" + i0,"type",{type: "integer"},data3);errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 40 || isNaN(data3)){
vErrors = note(vErrors,instancePath+"/closedBooths/" + i0,"maximum",{comparison: "<=", limit: 40},data3);errors++;
}
if(data3 < 1 || isNaN(data3)){
vErrors = note(vErrors,instancePath+"/closedBooths/" + i0,"minimum",{comparison: ">=", limit: 1},data3);errors++;
}
}
}
}
else {
vErrors = note(vErrors,instancePath+"/closedBooths","type",{type: "array"},data2);errors++;
}
}
if(data.shares !== undefined){
if(!(validate407(data.shares, {instancePath:instancePath+"/shares"}))){
vErrors = join(vErrors, validate407);
errors = vErrors.length;
}
}
if(data.truckShares !== undefined){
if(!(validate407(data.truckShares, {instancePath:instancePath+"/truckShares"}))){
vErrors = join(vErrors, validate407);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate826.errors = vErrors;
return errors === 0;
}

const schema115 = {"type":"object","properties":{"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"},"calledPercent":{"$ref":"#/definitions/Percent"}},"required":["calledPercent","downNode","upNode"],"additionalProperties":false};

function validate832(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema115.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "upNode") || (key0 === "downNode")) || (key0 === "calledPercent"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema115.properties);errors++;
}
}
if(data.upNode !== undefined){
if(!(validate54(data.upNode, {instancePath:instancePath+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.downNode !== undefined){
if(!(validate54(data.downNode, {instancePath:instancePath+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data.calledPercent !== undefined){
if(!(validate62(data.calledPercent, {instancePath:instancePath+"/calledPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate832.errors = vErrors;
return errors === 0;
}


function validate466(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.seconds === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: "seconds"},data);errors++;
}
for(const key0 in data){
if(!(func2.call(schema79.properties, key0))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema79.properties);errors++;
}
}
if(data.interchangeTrips !== undefined){
let data0 = data.interchangeTrips;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
if(!(validate467(data0[i0], {instancePath:instancePath+"/interchangeTrips/" + i0}))){
vErrors = join(vErrors, validate467);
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
if(!(validate475(data2[i1], {instancePath:instancePath+"/sources/" + i1}))){
vErrors = join(vErrors, validate475);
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
if(!(validate484(data4[i2], {instancePath:instancePath+"/exitMultipliers/" + i2}))){
vErrors = join(vErrors, validate484);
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
if(!(validate490(data6[i3], {instancePath:instancePath+"/freewayTrips/" + i3}))){
vErrors = join(vErrors, validate490);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/freewayTrips","type",{type: "array"},data6);errors++;
}
}
if(data.crosswalks !== undefined){
let data8 = data.crosswalks;
if(Array.isArray(data8)){
const len4 = data8.length;
for(let i4=0; i4<len4; i4++){
if(!(validate495(data8[i4], {instancePath:instancePath+"/crosswalks/" + i4}))){
vErrors = join(vErrors, validate495);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/crosswalks","type",{type: "array"},data8);errors++;
}
}
if(data.seconds !== undefined){
if(!(validate33(data.seconds, {instancePath:instancePath+"/seconds"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
}
if(data.entries !== undefined){
let data11 = data.entries;
if(Array.isArray(data11)){
const len5 = data11.length;
for(let i5=0; i5<len5; i5++){
let data12 = data11[i5];
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
for(const prop0 of schema79.properties.entries.items.required){
if(data12[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/entries/" + i5,"required",{missingProperty: prop0},data12);errors++;
}
}
for(const key1 in data12){
if(!(func2.call(schema79.properties.entries.items.properties, key1))){
vErrors = note(vErrors,instancePath+"/entries/" + i5,"additionalProperties",{additionalProperty: key1},data12,schema79.properties.entries.items.properties);errors++;
}
}
if(data12.vehiclesPerHour !== undefined){
if(!(validate75(data12.vehiclesPerHour, {instancePath:instancePath+"/entries/" + i5+"/vehiclesPerHour"}))){
vErrors = join(vErrors, validate75);
errors = vErrors.length;
}
}
if(data12.profile !== undefined){
let data14 = data12.profile;
if(data14 && typeof data14 == "object" && !Array.isArray(data14)){
for(const prop1 of schema79.properties.entries.items.properties.profile.required){
if(data14[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/profile","required",{missingProperty: prop1},data14);errors++;
}
}
for(const key2 in data14){
if(!((key2 === "kind") || (key2 === "points"))){
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/profile","additionalProperties",{additionalProperty: key2},data14,schema79.properties.entries.items.properties.profile.properties);errors++;
}
}
if(data14.kind !== undefined){
let data15 = data14.kind;
if(typeof data15 !== "string"){
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/profile/kind","type",{type: "string"},data15);errors++;
}
if(!((data15 === "counts") || (data15 === "rates"))){
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/profile/kind","enum",{allowedValues: schema79.properties.entries.items.properties.profile.properties.kind.enum},data15);errors++;
}
}
if(data14.points !== undefined){
let data16 = data14.points;
if(Array.isArray(data16)){
const len6 = data16.length;
for(let i6=0; i6<len6; i6++){
if(!(validate479(data16[i6], {instancePath:instancePath+"/entries/" + i5+"/profile/points/" + i6}))){
vErrors = join(vErrors, validate479);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/profile/points","type",{type: "array"},data16);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/profile","type",{type: "object"},data14);errors++;
}
}
if(data12.truckPercent !== undefined){
if(!(validate62(data12.truckPercent, {instancePath:instancePath+"/entries/" + i5+"/truckPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data12.carpoolPercent !== undefined){
if(!(validate62(data12.carpoolPercent, {instancePath:instancePath+"/entries/" + i5+"/carpoolPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data12.fleets !== undefined){
let data20 = data12.fleets;
if(Array.isArray(data20)){
const len7 = data20.length;
for(let i7=0; i7<len7; i7++){
let data21 = data20[i7];
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
for(const prop2 of schema79.properties.entries.items.properties.fleets.items.required){
if(data21[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/fleets/" + i7,"required",{missingProperty: prop2},data21);errors++;
}
}
for(const key3 in data21){
if(!((key3 === "name") || (key3 === "percent"))){
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/fleets/" + i7,"additionalProperties",{additionalProperty: key3},data21,schema79.properties.entries.items.properties.fleets.items.properties);errors++;
}
}
if(data21.name !== undefined){
let data22 = data21.name;
if(typeof data22 !== "string"){
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/fleets/" + i7+"/name","type",{type: "string"},data22);errors++;
}
}
if(data21.percent !== undefined){
if(!(validate62(data21.percent, {instancePath:instancePath+"/entries/" + i5+"/fleets/" + i7+"/percent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/fleets/" + i7,"type",{type: "object"},data21);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/fleets","type",{type: "array"},data20);errors++;
}
}
if(data12.hovViolatorPercent !== undefined){
if(!(validate62(data12.hovViolatorPercent, {instancePath:instancePath+"/entries/" + i5+"/hovViolatorPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data12.lanePercents !== undefined){
let data25 = data12.lanePercents;
if(Array.isArray(data25)){
const len8 = data25.length;
for(let i8=0; i8<len8; i8++){
if(!(validate62(data25[i8], {instancePath:instancePath+"/entries/" + i5+"/lanePercents/" + i8}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i5+"/lanePercents","type",{type: "array"},data25);errors++;
}
}
if(data12.upNode !== undefined){
if(!(validate54(data12.upNode, {instancePath:instancePath+"/entries/" + i5+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data12.downNode !== undefined){
if(!(validate54(data12.downNode, {instancePath:instancePath+"/entries/" + i5+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries/" + i5,"type",{type: "object"},data12);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/entries","type",{type: "array"},data11);errors++;
}
}
if(data.streetOperations !== undefined){
let data29 = data.streetOperations;
if(Array.isArray(data29)){
const len9 = data29.length;
for(let i9=0; i9<len9; i9++){
if(!(validate510(data29[i9], {instancePath:instancePath+"/streetOperations/" + i9}))){
vErrors = join(vErrors, validate510);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetOperations","type",{type: "array"},data29);errors++;
}
}
if(data.turns !== undefined){
let data31 = data.turns;
if(Array.isArray(data31)){
const len10 = data31.length;
for(let i10=0; i10<len10; i10++){
if(!(validate516(data31[i10], {instancePath:instancePath+"/turns/" + i10}))){
vErrors = join(vErrors, validate516);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/turns","type",{type: "array"},data31);errors++;
}
}
if(data.conditionalTurns !== undefined){
let data33 = data.conditionalTurns;
if(Array.isArray(data33)){
const len11 = data33.length;
for(let i11=0; i11<len11; i11++){
if(!(validate539(data33[i11], {instancePath:instancePath+"/conditionalTurns/" + i11}))){
vErrors = join(vErrors, validate539);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/conditionalTurns","type",{type: "array"},data33);errors++;
}
}
if(data.turnMultipliers !== undefined){
let data35 = data.turnMultipliers;
if(Array.isArray(data35)){
const len12 = data35.length;
for(let i12=0; i12<len12; i12++){
if(!(validate624(data35[i12], {instancePath:instancePath+"/turnMultipliers/" + i12}))){
vErrors = join(vErrors, validate624);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/turnMultipliers","type",{type: "array"},data35);errors++;
}
}
if(data.parking !== undefined){
let data37 = data.parking;
if(Array.isArray(data37)){
const len13 = data37.length;
for(let i13=0; i13<len13; i13++){
let data38 = data37[i13];
if(data38 && typeof data38 == "object" && !Array.isArray(data38)){
for(const prop3 of schema79.properties.parking.items.required){
if(data38[prop3] === undefined){
vErrors = note(vErrors,instancePath+"/parking/" + i13,"required",{missingProperty: prop3},data38);errors++;
}
}
for(const key4 in data38){
if(!((((((key4 === "right") || (key4 === "left")) || (key4 === "maneuversPerHour")) || (key4 === "meanManeuverSeconds")) || (key4 === "upNode")) || (key4 === "downNode"))){
vErrors = note(vErrors,instancePath+"/parking/" + i13,"additionalProperties",{additionalProperty: key4},data38,schema79.properties.parking.items.properties);errors++;
}
}
if(data38.right !== undefined){
if(!(validate638(data38.right, {instancePath:instancePath+"/parking/" + i13+"/right"}))){
vErrors = join(vErrors, validate638);
errors = vErrors.length;
}
}
if(data38.left !== undefined){
if(!(validate638(data38.left, {instancePath:instancePath+"/parking/" + i13+"/left"}))){
vErrors = join(vErrors, validate638);
errors = vErrors.length;
}
}
if(data38.maneuversPerHour !== undefined){
if(!(validate75(data38.maneuversPerHour, {instancePath:instancePath+"/parking/" + i13+"/maneuversPerHour"}))){
vErrors = join(vErrors, validate75);
errors = vErrors.length;
}
}
if(data38.meanManeuverSeconds !== undefined){
if(!(validate38(data38.meanManeuverSeconds, {instancePath:instancePath+"/parking/" + i13+"/meanManeuverSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data38.upNode !== undefined){
if(!(validate54(data38.upNode, {instancePath:instancePath+"/parking/" + i13+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data38.downNode !== undefined){
if(!(validate54(data38.downNode, {instancePath:instancePath+"/parking/" + i13+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/parking/" + i13,"type",{type: "object"},data38);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/parking","type",{type: "array"},data37);errors++;
}
}
if(data.controls !== undefined){
let data45 = data.controls;
if(Array.isArray(data45)){
const len14 = data45.length;
for(let i14=0; i14<len14; i14++){
if(!(validate647(data45[i14], {instancePath:instancePath+"/controls/" + i14}))){
vErrors = join(vErrors, validate647);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/controls","type",{type: "array"},data45);errors++;
}
}
if(data.exits !== undefined){
let data47 = data.exits;
if(Array.isArray(data47)){
const len15 = data47.length;
for(let i15=0; i15<len15; i15++){
let data48 = data47[i15];
if(data48 && typeof data48 == "object" && !Array.isArray(data48)){
for(const prop4 of schema79.properties.exits.items.required){
if(data48[prop4] === undefined){
vErrors = note(vErrors,instancePath+"/exits/" + i15,"required",{missingProperty: prop4},data48);errors++;
}
}
for(const key5 in data48){
if(!((((key5 === "percent") || (key5 === "profile")) || (key5 === "upNode")) || (key5 === "downNode"))){
vErrors = note(vErrors,instancePath+"/exits/" + i15,"additionalProperties",{additionalProperty: key5},data48,schema79.properties.exits.items.properties);errors++;
}
}
if(data48.percent !== undefined){
if(!(validate62(data48.percent, {instancePath:instancePath+"/exits/" + i15+"/percent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data48.profile !== undefined){
let data50 = data48.profile;
if(Array.isArray(data50)){
if(data50.length < 1){
vErrors = note(vErrors,instancePath+"/exits/" + i15+"/profile","minItems",{limit: 1},data50);errors++;
}
const len16 = data50.length;
for(let i16=0; i16<len16; i16++){
let data51 = data50[i16];
if(data51 && typeof data51 == "object" && !Array.isArray(data51)){
for(const prop5 of schema79.properties.exits.items.properties.profile.items.required){
if(data51[prop5] === undefined){
vErrors = note(vErrors,instancePath+"/exits/" + i15+"/profile/" + i16,"required",{missingProperty: prop5},data51);errors++;
}
}
for(const key6 in data51){
if(!((key6 === "atSeconds") || (key6 === "percent"))){
vErrors = note(vErrors,instancePath+"/exits/" + i15+"/profile/" + i16,"additionalProperties",{additionalProperty: key6},data51,schema79.properties.exits.items.properties.profile.items.properties);errors++;
}
}
if(data51.atSeconds !== undefined){
if(!(validate38(data51.atSeconds, {instancePath:instancePath+"/exits/" + i15+"/profile/" + i16+"/atSeconds"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data51.percent !== undefined){
if(!(validate62(data51.percent, {instancePath:instancePath+"/exits/" + i15+"/profile/" + i16+"/percent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exits/" + i15+"/profile/" + i16,"type",{type: "object"},data51);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exits/" + i15+"/profile","type",{type: "array"},data50);errors++;
}
}
if(data48.upNode !== undefined){
if(!(validate54(data48.upNode, {instancePath:instancePath+"/exits/" + i15+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data48.downNode !== undefined){
if(!(validate54(data48.downNode, {instancePath:instancePath+"/exits/" + i15+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exits/" + i15,"type",{type: "object"},data48);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/exits","type",{type: "array"},data47);errors++;
}
}
if(data.hovLanes !== undefined){
let data56 = data.hovLanes;
if(Array.isArray(data56)){
const len17 = data56.length;
for(let i17=0; i17<len17; i17++){
let data57 = data56[i17];
if(data57 && typeof data57 == "object" && !Array.isArray(data57)){
for(const prop6 of schema79.properties.hovLanes.items.required){
if(data57[prop6] === undefined){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17,"required",{missingProperty: prop6},data57);errors++;
}
}
for(const key7 in data57){
if(!(func2.call(schema79.properties.hovLanes.items.properties, key7))){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17,"additionalProperties",{additionalProperty: key7},data57,schema79.properties.hovLanes.items.properties);errors++;
}
}
if(data57.lanes !== undefined){
if(!(validate166(data57.lanes, {instancePath:instancePath+"/hovLanes/" + i17+"/lanes"}))){
vErrors = join(vErrors, validate166);
errors = vErrors.length;
}
}
if(data57.side !== undefined){
let data59 = data57.side;
if(typeof data59 !== "string"){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17+"/side","type",{type: "string"},data59);errors++;
}
if(!((data59 === "left") || (data59 === "right"))){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17+"/side","enum",{allowedValues: schema79.properties.hovLanes.items.properties.side.enum},data59);errors++;
}
}
if(data57.exclusive !== undefined){
let data60 = data57.exclusive;
if(typeof data60 !== "boolean"){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17+"/exclusive","type",{type: "boolean"},data60);errors++;
}
}
if(data57.openTo !== undefined){
let data61 = data57.openTo;
if(typeof data61 !== "string"){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17+"/openTo","type",{type: "string"},data61);errors++;
}
if(!(((((data61 === "busesAndCarpools") || (data61 === "buses")) || (data61 === "carpools")) || (data61 === "all")) || (data61 === "none"))){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17+"/openTo","enum",{allowedValues: schema79.properties.hovLanes.items.properties.openTo.enum},data61);errors++;
}
}
if(data57.fleets !== undefined){
let data62 = data57.fleets;
if(Array.isArray(data62)){
const len18 = data62.length;
for(let i18=0; i18<len18; i18++){
let data63 = data62[i18];
if(typeof data63 !== "string"){
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17+"/fleets/" + i18,"type",{type: "string"},data63);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17+"/fleets","type",{type: "array"},data62);errors++;
}
}
if(data57.begin !== undefined){
if(!(validate38(data57.begin, {instancePath:instancePath+"/hovLanes/" + i17+"/begin"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data57.end !== undefined){
if(!(validate38(data57.end, {instancePath:instancePath+"/hovLanes/" + i17+"/end"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data57.signDistance !== undefined){
if(!(validate38(data57.signDistance, {instancePath:instancePath+"/hovLanes/" + i17+"/signDistance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data57.usePercent !== undefined){
if(!(validate62(data57.usePercent, {instancePath:instancePath+"/hovLanes/" + i17+"/usePercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data57.upNode !== undefined){
if(!(validate54(data57.upNode, {instancePath:instancePath+"/hovLanes/" + i17+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data57.downNode !== undefined){
if(!(validate54(data57.downNode, {instancePath:instancePath+"/hovLanes/" + i17+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/hovLanes/" + i17,"type",{type: "object"},data57);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/hovLanes","type",{type: "array"},data56);errors++;
}
}
if(data.meters !== undefined){
let data70 = data.meters;
if(Array.isArray(data70)){
const len19 = data70.length;
for(let i19=0; i19<len19; i19++){
if(!(validate801(data70[i19], {instancePath:instancePath+"/meters/" + i19}))){
vErrors = join(vErrors, validate801);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/meters","type",{type: "array"},data70);errors++;
}
}
if(data.tollPlazas !== undefined){
let data72 = data.tollPlazas;
if(Array.isArray(data72)){
const len20 = data72.length;
for(let i20=0; i20<len20; i20++){
if(!(validate826(data72[i20], {instancePath:instancePath+"/tollPlazas/" + i20}))){
vErrors = join(vErrors, validate826);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/tollPlazas","type",{type: "array"},data72);errors++;
}
}
if(data.weighStations !== undefined){
let data74 = data.weighStations;
if(Array.isArray(data74)){
const len21 = data74.length;
for(let i21=0; i21<len21; i21++){
if(!(validate832(data74[i21], {instancePath:instancePath+"/weighStations/" + i21}))){
vErrors = join(vErrors, validate832);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/weighStations","type",{type: "array"},data74);errors++;
}
}
if(data.busDwells !== undefined){
let data76 = data.busDwells;
if(Array.isArray(data76)){
const len22 = data76.length;
for(let i22=0; i22<len22; i22++){
let data77 = data76[i22];
if(data77 && typeof data77 == "object" && !Array.isArray(data77)){
for(const prop7 of schema79.properties.busDwells.items.required){
if(data77[prop7] === undefined){
vErrors = note(vErrors,instancePath+"/busDwells/" + i22,"required",{missingProperty: prop7},data77);errors++;
}
}
for(const key8 in data77){
if(!(((key8 === "bypassPercent") || (key8 === "station")) || (key8 === "meanSeconds"))){
vErrors = note(vErrors,instancePath+"/busDwells/" + i22,"additionalProperties",{additionalProperty: key8},data77,schema79.properties.busDwells.items.properties);errors++;
}
}
if(data77.bypassPercent !== undefined){
if(!(validate62(data77.bypassPercent, {instancePath:instancePath+"/busDwells/" + i22+"/bypassPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data77.station !== undefined){
if(!(validate93(data77.station, {instancePath:instancePath+"/busDwells/" + i22+"/station"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data77.meanSeconds !== undefined){
if(!(validate48(data77.meanSeconds, {instancePath:instancePath+"/busDwells/" + i22+"/meanSeconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/busDwells/" + i22,"type",{type: "object"},data77);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/busDwells","type",{type: "array"},data76);errors++;
}
}
if(data.busHeadways !== undefined){
let data81 = data.busHeadways;
if(Array.isArray(data81)){
const len23 = data81.length;
for(let i23=0; i23<len23; i23++){
let data82 = data81[i23];
if(data82 && typeof data82 == "object" && !Array.isArray(data82)){
for(const prop8 of schema79.properties.busHeadways.items.required){
if(data82[prop8] === undefined){
vErrors = note(vErrors,instancePath+"/busHeadways/" + i23,"required",{missingProperty: prop8},data82);errors++;
}
}
for(const key9 in data82){
if(!(((((key9 === "offset") || (key9 === "meanLateness")) || (key9 === "latenessDeviation")) || (key9 === "route")) || (key9 === "seconds"))){
vErrors = note(vErrors,instancePath+"/busHeadways/" + i23,"additionalProperties",{additionalProperty: key9},data82,schema79.properties.busHeadways.items.properties);errors++;
}
}
if(data82.offset !== undefined){
if(!(validate38(data82.offset, {instancePath:instancePath+"/busHeadways/" + i23+"/offset"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data82.meanLateness !== undefined){
if(!(validate38(data82.meanLateness, {instancePath:instancePath+"/busHeadways/" + i23+"/meanLateness"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data82.latenessDeviation !== undefined){
if(!(validate38(data82.latenessDeviation, {instancePath:instancePath+"/busHeadways/" + i23+"/latenessDeviation"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data82.route !== undefined){
if(!(validate93(data82.route, {instancePath:instancePath+"/busHeadways/" + i23+"/route"}))){
vErrors = join(vErrors, validate93);
errors = vErrors.length;
}
}
if(data82.seconds !== undefined){
if(!(validate48(data82.seconds, {instancePath:instancePath+"/busHeadways/" + i23+"/seconds"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/busHeadways/" + i23,"type",{type: "object"},data82);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/busHeadways","type",{type: "array"},data81);errors++;
}
}
if(data.streetTrips !== undefined){
let data88 = data.streetTrips;
if(Array.isArray(data88)){
const len24 = data88.length;
for(let i24=0; i24<len24; i24++){
let data89 = data88[i24];
if(data89 && typeof data89 == "object" && !Array.isArray(data89)){
for(const prop9 of schema79.properties.streetTrips.items.required){
if(data89[prop9] === undefined){
vErrors = note(vErrors,instancePath+"/streetTrips/" + i24,"required",{missingProperty: prop9},data89);errors++;
}
}
for(const key10 in data89){
if(!((((key10 === "truckPercent") || (key10 === "carpoolPercent")) || (key10 === "origin")) || (key10 === "destinations"))){
vErrors = note(vErrors,instancePath+"/streetTrips/" + i24,"additionalProperties",{additionalProperty: key10},data89,schema79.properties.streetTrips.items.properties);errors++;
}
}
if(data89.truckPercent !== undefined){
if(!(validate62(data89.truckPercent, {instancePath:instancePath+"/streetTrips/" + i24+"/truckPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data89.carpoolPercent !== undefined){
if(!(validate62(data89.carpoolPercent, {instancePath:instancePath+"/streetTrips/" + i24+"/carpoolPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data89.origin !== undefined){
if(!(validate54(data89.origin, {instancePath:instancePath+"/streetTrips/" + i24+"/origin"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data89.destinations !== undefined){
let data93 = data89.destinations;
if(Array.isArray(data93)){
const len25 = data93.length;
for(let i25=0; i25<len25; i25++){
let data94 = data93[i25];
if(data94 && typeof data94 == "object" && !Array.isArray(data94)){
for(const prop10 of schema79.properties.streetTrips.items.properties.destinations.items.required){
if(data94[prop10] === undefined){
vErrors = note(vErrors,instancePath+"/streetTrips/" + i24+"/destinations/" + i25,"required",{missingProperty: prop10},data94);errors++;
}
}
for(const key11 in data94){
if(!((key11 === "node") || (key11 === "vehiclesPerHour"))){
vErrors = note(vErrors,instancePath+"/streetTrips/" + i24+"/destinations/" + i25,"additionalProperties",{additionalProperty: key11},data94,schema79.properties.streetTrips.items.properties.destinations.items.properties);errors++;
}
}
if(data94.node !== undefined){
if(!(validate54(data94.node, {instancePath:instancePath+"/streetTrips/" + i24+"/destinations/" + i25+"/node"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data94.vehiclesPerHour !== undefined){
if(!(validate75(data94.vehiclesPerHour, {instancePath:instancePath+"/streetTrips/" + i24+"/destinations/" + i25+"/vehiclesPerHour"}))){
vErrors = join(vErrors, validate75);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetTrips/" + i24+"/destinations/" + i25,"type",{type: "object"},data94);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetTrips/" + i24+"/destinations","type",{type: "array"},data93);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetTrips/" + i24,"type",{type: "object"},data89);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/streetTrips","type",{type: "array"},data88);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate466.errors = vErrors;
return errors === 0;
}

const schema116 = {"type":"object","properties":{"nodes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"id":{"$ref":"#/definitions/NodeNumber"},"x":{"type":"number"},"y":{"type":"number"}},"required":["id","x","y"]}},"background":{"type":"object","properties":{"path":{"type":"string"},"min":{"$ref":"#/definitions/Point"},"max":{"$ref":"#/definitions/Point"}},"required":["path","min","max"],"additionalProperties":false},"projection":{"$ref":"#/definitions/Projection"},"shapes":{"type":"array","items":{"type":"object","additionalProperties":false,"properties":{"curve":{"type":"string","enum":["clockwise","counterClockwise"]},"minRadius":{"$ref":"#/definitions/Amount"},"controlPoints":{"type":"array","items":{"$ref":"#/definitions/Point"},"minItems":2,"maxItems":2},"over":{"type":"array","items":{"$ref":"#/definitions/LinkRef"}},"upNode":{"$ref":"#/definitions/NodeNumber"},"downNode":{"$ref":"#/definitions/NodeNumber"}},"required":["downNode","upNode"]}}},"additionalProperties":false};
const schema117 = {"type":"object","properties":{"x":{"type":"number"},"y":{"type":"number"}},"required":["x","y"],"additionalProperties":false};

function validate853(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema117.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!((key0 === "x") || (key0 === "y"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema117.properties);errors++;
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
validate853.errors = vErrors;
return errors === 0;
}

const schema118 = {"type":"object","properties":{"kind":{"type":"string","const":"tangentPlane"},"latitude":{"type":"number","minimum":-90,"maximum":90},"longitude":{"type":"number","minimum":-180,"maximum":180}},"required":["kind","latitude","longitude"],"additionalProperties":false};

function validate856(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const prop0 of schema118.required){
if(data[prop0] === undefined){
vErrors = note(vErrors,instancePath,"required",{missingProperty: prop0},data);errors++;
}
}
for(const key0 in data){
if(!(((key0 === "kind") || (key0 === "latitude")) || (key0 === "longitude"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema118.properties);errors++;
}
}
if(data.kind !== undefined){
let data0 = data.kind;
if(typeof data0 !== "string"){
vErrors = note(vErrors,instancePath+"/kind","type",{type: "string"},data0);errors++;
}
if("tangentPlane" !== data0){
vErrors = note(vErrors,instancePath+"/kind","const",{allowedValue: "tangentPlane"},data0);errors++;
}
}
if(data.latitude !== undefined){
let data1 = data.latitude;
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 90 || isNaN(data1)){
vErrors = note(vErrors,instancePath+"/latitude","maximum",{comparison: "<=", limit: 90},data1);errors++;
}
if(data1 < -90 || isNaN(data1)){
vErrors = note(vErrors,instancePath+"/latitude","minimum",{comparison: ">=", limit: -90},data1);errors++;
}
}
else {
vErrors = note(vErrors,instancePath+"/latitude","type",{type: "number"},data1);errors++;
}
}
if(data.longitude !== undefined){
let data2 = data.longitude;
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 180 || isNaN(data2)){
vErrors = note(vErrors,instancePath+"/longitude","maximum",{comparison: "<=", limit: 180},data2);errors++;
}
if(data2 < -180 || isNaN(data2)){
vErrors = note(vErrors,instancePath+"/longitude","minimum",{comparison: ">=", limit: -180},data2);errors++;
}
}
else {
vErrors = note(vErrors,instancePath+"/longitude","type",{type: "number"},data2);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate856.errors = vErrors;
return errors === 0;
}


function validate851(data, {instancePath=""}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!((((key0 === "nodes") || (key0 === "background")) || (key0 === "projection")) || (key0 === "shapes"))){
vErrors = note(vErrors,instancePath,"additionalProperties",{additionalProperty: key0},data,schema116.properties);errors++;
}
}
if(data.nodes !== undefined){
let data0 = data.nodes;
if(Array.isArray(data0)){
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
for(const prop0 of schema116.properties.nodes.items.required){
if(data1[prop0] === undefined){
vErrors = note(vErrors,instancePath+"/nodes/" + i0,"required",{missingProperty: prop0},data1);errors++;
}
}
for(const key1 in data1){
if(!(((key1 === "id") || (key1 === "x")) || (key1 === "y"))){
vErrors = note(vErrors,instancePath+"/nodes/" + i0,"additionalProperties",{additionalProperty: key1},data1,schema116.properties.nodes.items.properties);errors++;
}
}
if(data1.id !== undefined){
if(!(validate54(data1.id, {instancePath:instancePath+"/nodes/" + i0+"/id"}))){
vErrors = join(vErrors, validate54);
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
for(const prop1 of schema116.properties.background.required){
if(data5[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/background","required",{missingProperty: prop1},data5);errors++;
}
}
for(const key2 in data5){
if(!(((key2 === "path") || (key2 === "min")) || (key2 === "max"))){
vErrors = note(vErrors,instancePath+"/background","additionalProperties",{additionalProperty: key2},data5,schema116.properties.background.properties);errors++;
}
}
if(data5.path !== undefined){
let data6 = data5.path;
if(typeof data6 !== "string"){
vErrors = note(vErrors,instancePath+"/background/path","type",{type: "string"},data6);errors++;
}
}
if(data5.min !== undefined){
if(!(validate853(data5.min, {instancePath:instancePath+"/background/min"}))){
vErrors = join(vErrors, validate853);
errors = vErrors.length;
}
}
if(data5.max !== undefined){
if(!(validate853(data5.max, {instancePath:instancePath+"/background/max"}))){
vErrors = join(vErrors, validate853);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/background","type",{type: "object"},data5);errors++;
}
}
if(data.projection !== undefined){
if(!(validate856(data.projection, {instancePath:instancePath+"/projection"}))){
vErrors = join(vErrors, validate856);
errors = vErrors.length;
}
}
if(data.shapes !== undefined){
let data10 = data.shapes;
if(Array.isArray(data10)){
const len1 = data10.length;
for(let i1=0; i1<len1; i1++){
let data11 = data10[i1];
if(data11 && typeof data11 == "object" && !Array.isArray(data11)){
for(const prop2 of schema116.properties.shapes.items.required){
if(data11[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/shapes/" + i1,"required",{missingProperty: prop2},data11);errors++;
}
}
for(const key3 in data11){
if(!((((((key3 === "curve") || (key3 === "minRadius")) || (key3 === "controlPoints")) || (key3 === "over")) || (key3 === "upNode")) || (key3 === "downNode"))){
vErrors = note(vErrors,instancePath+"/shapes/" + i1,"additionalProperties",{additionalProperty: key3},data11,schema116.properties.shapes.items.properties);errors++;
}
}
if(data11.curve !== undefined){
let data12 = data11.curve;
if(typeof data12 !== "string"){
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/curve","type",{type: "string"},data12);errors++;
}
if(!((data12 === "clockwise") || (data12 === "counterClockwise"))){
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/curve","enum",{allowedValues: schema116.properties.shapes.items.properties.curve.enum},data12);errors++;
}
}
if(data11.minRadius !== undefined){
if(!(validate38(data11.minRadius, {instancePath:instancePath+"/shapes/" + i1+"/minRadius"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data11.controlPoints !== undefined){
let data14 = data11.controlPoints;
if(Array.isArray(data14)){
if(data14.length > 2){
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/controlPoints","maxItems",{limit: 2},data14);errors++;
}
if(data14.length < 2){
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/controlPoints","minItems",{limit: 2},data14);errors++;
}
const len2 = data14.length;
for(let i2=0; i2<len2; i2++){
if(!(validate853(data14[i2], {instancePath:instancePath+"/shapes/" + i1+"/controlPoints/" + i2}))){
vErrors = join(vErrors, validate853);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/controlPoints","type",{type: "array"},data14);errors++;
}
}
if(data11.over !== undefined){
let data16 = data11.over;
if(Array.isArray(data16)){
const len3 = data16.length;
for(let i3=0; i3<len3; i3++){
if(!(validate117(data16[i3], {instancePath:instancePath+"/shapes/" + i1+"/over/" + i3}))){
vErrors = join(vErrors, validate117);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shapes/" + i1+"/over","type",{type: "array"},data16);errors++;
}
}
if(data11.upNode !== undefined){
if(!(validate54(data11.upNode, {instancePath:instancePath+"/shapes/" + i1+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data11.downNode !== undefined){
if(!(validate54(data11.downNode, {instancePath:instancePath+"/shapes/" + i1+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shapes/" + i1,"type",{type: "object"},data11);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/shapes","type",{type: "array"},data10);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath,"type",{type: "object"},data);errors++;
}
validate851.errors = vErrors;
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
if(!(((((((key1 === "title") || (key1 === "user")) || (key1 === "agency")) || (key1 === "date")) || (key1 === "runId")) || (key1 === "notices")) || (key1 === "synchroFiles"))){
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
if(data2.notices !== undefined){
let data12 = data2.notices;
if(Array.isArray(data12)){
const len1 = data12.length;
for(let i1=0; i1<len1; i1++){
let data13 = data12[i1];
if(typeof data13 !== "string"){
vErrors = note(vErrors,instancePath+"/about/notices/" + i1,"type",{type: "string"},data13);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/about/notices","type",{type: "array"},data12);errors++;
}
}
if(data2.synchroFiles !== undefined){
let data14 = data2.synchroFiles;
if(Array.isArray(data14)){
const len2 = data14.length;
for(let i2=0; i2<len2; i2++){
let data15 = data14[i2];
if(typeof data15 !== "string"){
vErrors = note(vErrors,instancePath+"/about/synchroFiles/" + i2,"type",{type: "string"},data15);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/about/synchroFiles","type",{type: "array"},data14);errors++;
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
let data17 = data.nodes;
if(Array.isArray(data17)){
const len3 = data17.length;
for(let i3=0; i3<len3; i3++){
if(!(validate53(data17[i3], {instancePath:instancePath+"/nodes/" + i3}))){
vErrors = join(vErrors, validate53);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/nodes","type",{type: "array"},data17);errors++;
}
}
if(data.fleets !== undefined){
let data19 = data.fleets;
if(Array.isArray(data19)){
if(data19.length > 100){
vErrors = note(vErrors,instancePath+"/fleets","maxItems",{limit: 100},data19);errors++;
}
const len4 = data19.length;
for(let i4=0; i4<len4; i4++){
if(!(validate59(data19[i4], {instancePath:instancePath+"/fleets/" + i4}))){
vErrors = join(vErrors, validate59);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/fleets","type",{type: "array"},data19);errors++;
}
}
if(data.streets !== undefined){
if(!(validate71(data.streets, {instancePath:instancePath+"/streets"}))){
vErrors = join(vErrors, validate71);
errors = vErrors.length;
}
}
if(data.freeways !== undefined){
if(!(validate273(data.freeways, {instancePath:instancePath+"/freeways"}))){
vErrors = join(vErrors, validate273);
errors = vErrors.length;
}
}
if(data.transit !== undefined){
if(!(validate372(data.transit, {instancePath:instancePath+"/transit"}))){
vErrors = join(vErrors, validate372);
errors = vErrors.length;
}
}
if(data.tollPlazas !== undefined){
let data24 = data.tollPlazas;
if(Array.isArray(data24)){
const len5 = data24.length;
for(let i5=0; i5<len5; i5++){
if(!(validate394(data24[i5], {instancePath:instancePath+"/tollPlazas/" + i5}))){
vErrors = join(vErrors, validate394);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/tollPlazas","type",{type: "array"},data24);errors++;
}
}
if(data.weighStations !== undefined){
let data26 = data.weighStations;
if(Array.isArray(data26)){
const len6 = data26.length;
for(let i6=0; i6<len6; i6++){
if(!(validate426(data26[i6], {instancePath:instancePath+"/weighStations/" + i6}))){
vErrors = join(vErrors, validate426);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/weighStations","type",{type: "array"},data26);errors++;
}
}
if(data.performance !== undefined){
let data28 = data.performance;
if(data28 && typeof data28 == "object" && !Array.isArray(data28)){
for(const key3 in data28){
if(!(((key3 === "maxAcceleration") || (key3 === "gradeAcceleration")) || (key3 === "gradeFuel"))){
vErrors = note(vErrors,instancePath+"/performance","additionalProperties",{additionalProperty: key3},data28,schema6.properties.performance.properties);errors++;
}
}
if(data28.maxAcceleration !== undefined){
let data29 = data28.maxAcceleration;
if(Array.isArray(data29)){
if(data29.length > 7){
vErrors = note(vErrors,instancePath+"/performance/maxAcceleration","maxItems",{limit: 7},data29);errors++;
}
if(data29.length < 7){
vErrors = note(vErrors,instancePath+"/performance/maxAcceleration","minItems",{limit: 7},data29);errors++;
}
const len7 = data29.length;
for(let i7=0; i7<len7; i7++){
if(!(validate442(data29[i7], {instancePath:instancePath+"/performance/maxAcceleration/" + i7}))){
vErrors = join(vErrors, validate442);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/performance/maxAcceleration","type",{type: "array"},data29);errors++;
}
}
if(data28.gradeAcceleration !== undefined){
let data31 = data28.gradeAcceleration;
if(Array.isArray(data31)){
if(data31.length > 7){
vErrors = note(vErrors,instancePath+"/performance/gradeAcceleration","maxItems",{limit: 7},data31);errors++;
}
if(data31.length < 7){
vErrors = note(vErrors,instancePath+"/performance/gradeAcceleration","minItems",{limit: 7},data31);errors++;
}
const len8 = data31.length;
for(let i8=0; i8<len8; i8++){
if(!(validate442(data31[i8], {instancePath:instancePath+"/performance/gradeAcceleration/" + i8}))){
vErrors = join(vErrors, validate442);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/performance/gradeAcceleration","type",{type: "array"},data31);errors++;
}
}
if(data28.gradeFuel !== undefined){
let data33 = data28.gradeFuel;
if(Array.isArray(data33)){
if(data33.length > 7){
vErrors = note(vErrors,instancePath+"/performance/gradeFuel","maxItems",{limit: 7},data33);errors++;
}
if(data33.length < 7){
vErrors = note(vErrors,instancePath+"/performance/gradeFuel","minItems",{limit: 7},data33);errors++;
}
const len9 = data33.length;
for(let i9=0; i9<len9; i9++){
if(!(validate442(data33[i9], {instancePath:instancePath+"/performance/gradeFuel/" + i9}))){
vErrors = join(vErrors, validate442);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/performance/gradeFuel","type",{type: "array"},data33);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/performance","type",{type: "object"},data28);errors++;
}
}
if(data.environment !== undefined){
let data35 = data.environment;
if(data35 && typeof data35 == "object" && !Array.isArray(data35)){
for(const key4 in data35){
if(!((key4 === "rateSet") || (key4 === "rates"))){
vErrors = note(vErrors,instancePath+"/environment","additionalProperties",{additionalProperty: key4},data35,schema6.properties.environment.properties);errors++;
}
}
if(data35.rateSet !== undefined){
let data36 = data35.rateSet;
if(typeof data36 !== "string"){
vErrors = note(vErrors,instancePath+"/environment/rateSet","type",{type: "string"},data36);errors++;
}
if(!((data36 === "corsim") || (data36 === "moves"))){
vErrors = note(vErrors,instancePath+"/environment/rateSet","enum",{allowedValues: schema6.properties.environment.properties.rateSet.enum},data36);errors++;
}
}
if(data35.rates !== undefined){
let data37 = data35.rates;
if(Array.isArray(data37)){
const len10 = data37.length;
for(let i10=0; i10<len10; i10++){
if(!(validate446(data37[i10], {instancePath:instancePath+"/environment/rates/" + i10}))){
vErrors = join(vErrors, validate446);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/environment/rates","type",{type: "array"},data37);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/environment","type",{type: "object"},data35);errors++;
}
}
if(data.assignment !== undefined){
let data39 = data.assignment;
if(data39 && typeof data39 == "object" && !Array.isArray(data39)){
for(const key5 in data39){
if(!(func2.call(schema6.properties.assignment.properties, key5))){
vErrors = note(vErrors,instancePath+"/assignment","additionalProperties",{additionalProperty: key5},data39,schema6.properties.assignment.properties);errors++;
}
}
if(data39.impedance !== undefined){
let data40 = data39.impedance;
if(typeof data40 !== "string"){
vErrors = note(vErrors,instancePath+"/assignment/impedance","type",{type: "string"},data40);errors++;
}
if(!((data40 === "bpr") || (data40 === "davidson"))){
vErrors = note(vErrors,instancePath+"/assignment/impedance","enum",{allowedValues: schema6.properties.assignment.properties.impedance.enum},data40);errors++;
}
}
if(data39.a !== undefined){
if(!(validate38(data39.a, {instancePath:instancePath+"/assignment/a"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data39.b !== undefined){
if(!(validate48(data39.b, {instancePath:instancePath+"/assignment/b"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data39.optimum !== undefined){
let data43 = data39.optimum;
if(typeof data43 !== "string"){
vErrors = note(vErrors,instancePath+"/assignment/optimum","type",{type: "string"},data43);errors++;
}
if(!((data43 === "user") || (data43 === "system"))){
vErrors = note(vErrors,instancePath+"/assignment/optimum","enum",{allowedValues: schema6.properties.assignment.properties.optimum.enum},data43);errors++;
}
}
if(data39.maxIterations !== undefined){
if(!(validate33(data39.maxIterations, {instancePath:instancePath+"/assignment/maxIterations"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
}
if(data39.tolerance !== undefined){
if(!(validate38(data39.tolerance, {instancePath:instancePath+"/assignment/tolerance"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data39.relativeGap !== undefined){
if(!(validate38(data39.relativeGap, {instancePath:instancePath+"/assignment/relativeGap"}))){
vErrors = join(vErrors, validate38);
errors = vErrors.length;
}
}
if(data39.lineSearchTolerance !== undefined){
if(!(validate48(data39.lineSearchTolerance, {instancePath:instancePath+"/assignment/lineSearchTolerance"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data39.capacityIterations !== undefined){
if(!(validate33(data39.capacityIterations, {instancePath:instancePath+"/assignment/capacityIterations"}))){
vErrors = join(vErrors, validate33);
errors = vErrors.length;
}
}
if(data39.capacitySmoothingPercent !== undefined){
if(!(validate62(data39.capacitySmoothingPercent, {instancePath:instancePath+"/assignment/capacitySmoothingPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data39.serviceSaturationPercent !== undefined){
if(!(validate48(data39.serviceSaturationPercent, {instancePath:instancePath+"/assignment/serviceSaturationPercent"}))){
vErrors = join(vErrors, validate48);
errors = vErrors.length;
}
}
if(data39.incorporatedPercent !== undefined){
if(!(validate62(data39.incorporatedPercent, {instancePath:instancePath+"/assignment/incorporatedPercent"}))){
vErrors = join(vErrors, validate62);
errors = vErrors.length;
}
}
if(data39.centroids !== undefined){
let data52 = data39.centroids;
if(Array.isArray(data52)){
const len11 = data52.length;
for(let i11=0; i11<len11; i11++){
let data53 = data52[i11];
if(data53 && typeof data53 == "object" && !Array.isArray(data53)){
for(const prop1 of schema6.properties.assignment.properties.centroids.items.required){
if(data53[prop1] === undefined){
vErrors = note(vErrors,instancePath+"/assignment/centroids/" + i11,"required",{missingProperty: prop1},data53);errors++;
}
}
for(const key6 in data53){
if(!(((key6 === "id") || (key6 === "upNode")) || (key6 === "downNode"))){
vErrors = note(vErrors,instancePath+"/assignment/centroids/" + i11,"additionalProperties",{additionalProperty: key6},data53,schema6.properties.assignment.properties.centroids.items.properties);errors++;
}
}
if(data53.id !== undefined){
if(!(validate54(data53.id, {instancePath:instancePath+"/assignment/centroids/" + i11+"/id"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data53.upNode !== undefined){
if(!(validate54(data53.upNode, {instancePath:instancePath+"/assignment/centroids/" + i11+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data53.downNode !== undefined){
if(!(validate54(data53.downNode, {instancePath:instancePath+"/assignment/centroids/" + i11+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/centroids/" + i11,"type",{type: "object"},data53);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/centroids","type",{type: "array"},data52);errors++;
}
}
if(data39.prohibitions !== undefined){
let data57 = data39.prohibitions;
if(Array.isArray(data57)){
const len12 = data57.length;
for(let i12=0; i12<len12; i12++){
let data58 = data57[i12];
if(data58 && typeof data58 == "object" && !Array.isArray(data58)){
for(const prop2 of schema6.properties.assignment.properties.prohibitions.items.required){
if(data58[prop2] === undefined){
vErrors = note(vErrors,instancePath+"/assignment/prohibitions/" + i12,"required",{missingProperty: prop2},data58);errors++;
}
}
for(const key7 in data58){
if(!(((key7 === "movements") || (key7 === "upNode")) || (key7 === "downNode"))){
vErrors = note(vErrors,instancePath+"/assignment/prohibitions/" + i12,"additionalProperties",{additionalProperty: key7},data58,schema6.properties.assignment.properties.prohibitions.items.properties);errors++;
}
}
if(data58.movements !== undefined){
let data59 = data58.movements;
if(Array.isArray(data59)){
const len13 = data59.length;
for(let i13=0; i13<len13; i13++){
if(!(validate169(data59[i13], {instancePath:instancePath+"/assignment/prohibitions/" + i12+"/movements/" + i13}))){
vErrors = join(vErrors, validate169);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/prohibitions/" + i12+"/movements","type",{type: "array"},data59);errors++;
}
}
if(data58.upNode !== undefined){
if(!(validate54(data58.upNode, {instancePath:instancePath+"/assignment/prohibitions/" + i12+"/upNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
if(data58.downNode !== undefined){
if(!(validate54(data58.downNode, {instancePath:instancePath+"/assignment/prohibitions/" + i12+"/downNode"}))){
vErrors = join(vErrors, validate54);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/prohibitions/" + i12,"type",{type: "object"},data58);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment/prohibitions","type",{type: "array"},data57);errors++;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/assignment","type",{type: "object"},data39);errors++;
}
}
if(data.periods !== undefined){
let data63 = data.periods;
if(Array.isArray(data63)){
if(data63.length < 1){
vErrors = note(vErrors,instancePath+"/periods","minItems",{limit: 1},data63);errors++;
}
const len14 = data63.length;
for(let i14=0; i14<len14; i14++){
if(!(validate466(data63[i14], {instancePath:instancePath+"/periods/" + i14}))){
vErrors = join(vErrors, validate466);
errors = vErrors.length;
}
}
}
else {
vErrors = note(vErrors,instancePath+"/periods","type",{type: "array"},data63);errors++;
}
}
if(data.drawing !== undefined){
if(!(validate851(data.drawing, {instancePath:instancePath+"/drawing"}))){
vErrors = join(vErrors, validate851);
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
