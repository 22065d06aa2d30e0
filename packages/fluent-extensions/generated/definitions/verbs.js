const CONTAINER_OR_MAP = [["unwrapped"], ["value", "unwrapped"]];
export const VERBS = {
    $add: { rest: { role: "unwrapped", least: 0 }, extension: true },
    $addTo: { forms: CONTAINER_OR_MAP, extension: true, helper: "addTo" },
    $call: { rest: { role: "value", least: 1 }, extension: true },
    $each: { forms: [["value", "piece"]], extension: true },
    $enqueueIn: { forms: [["unwrapped"]] },
    $if: {
        forms: [
            ["value", "piece"],
            ["value", "piece", "piece"],
        ],
        extension: true,
    },
    $ifDefined: { forms: [["value", "piece"]], extension: true },
    $in: {
        forms: [
            ["value", "values"],
            ["value", "piece"],
        ],
        extension: true,
    },
    $indexIn: { forms: [["unwrapped"]], answers: true },
    $insertIn: { forms: [["value", "unwrapped"]] },
    $isIn: { forms: CONTAINER_OR_MAP, answers: true, helper: "isIn" },
    $isKeyIn: { forms: [["unwrapped"]], answers: true },
    $map: { forms: [["value"]] },
    $pushIn: { forms: [["unwrapped"]] },
    $removeFrom: { forms: CONTAINER_OR_MAP, extension: true, helper: "removeFrom" },
    $removeKeyFrom: { forms: [["unwrapped"]] },
    $set: { forms: [["value"]], extension: true },
    $setIn: { forms: [["value", "unwrapped"]] },
    $setInAt: { forms: [["value", "unwrapped"]] },
    $tap: { forms: [["action"]], extension: true },
    $use: { forms: [["piece"]], extension: true },
};
export const isVerb = (name) => Object.hasOwn(VERBS, name);
export const definitionOf = (verb) => VERBS[verb];
export const EXTENSION_VERBS = Object.keys(VERBS).filter((name) => isVerb(name) && "extension" in VERBS[name]);
