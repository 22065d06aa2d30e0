import type { Ranges } from "../workspace.js";
import { installWith, loadEveryPackage } from "./install-scenes.js";
import { completeRelease, cutOffHalfway, inspectTarballs, releaseAgain } from "./publish-scenes.js";
import type { Stage } from "./stage.js";
import { releaseThree, rewindThree, updateThree } from "./upstream-scenes.js";

/** What a scene shows, and the code that throws if it does not. */
export type Scene = readonly [title: string, play: (stage: Stage) => Promise<void>];

/** The rehearsal. Each scene starts where the one before it ended. */
export function createScenes(): Scene[] {
  let currentPins: Ranges = {};
  const prepare = async (stage: Stage) => {
    await stage.version();
    currentPins = await rewindThree(stage);
  };
  return [
    ["waiting changesets are applied, and three.js goes back to an older release", prepare],
    ["a first run is cut off halfway", cutOffHalfway],
    ["the next run publishes the rest, the core before its dependents", completeRelease],
    ["another run publishes nothing", releaseAgain],
    ["moving three.js to its current release changes that package alone", (stage) => updateThree(stage, currentPins)],
    ["that package alone gets a major version, a changelog entry and a release", releaseThree],
    ["every tarball passes publint and Are the Types Wrong, and holds only what users need", inspectTarballs],
    ["npm install brings in the core, and a chain runs by import and require", (stage) => installWith(stage, "npm")],
    ["pnpm add brings in the core, and a chain runs by import and require", (stage) => installWith(stage, "pnpm")],
    ["every package loads as installed, and every command starts", loadEveryPackage],
  ];
}
