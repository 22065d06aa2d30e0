import type { Ranges } from "@autofluent/workspace/manifest";
import { installWith, loadEveryPackage } from "./install-checks.js";
import { completeRelease, cutOffHalfway, inspectTarballs, releaseAgain } from "./publish-checks.js";
import type { Sandbox } from "./sandbox.js";
import { releaseThree, rewindThree, updateThree } from "./upstream-checks.js";

/** A title that says what should happen, and a function that throws if it does not. */
export type Check = readonly [title: string, check: (sandbox: Sandbox) => Promise<void>];

/** The checks of the release rehearsal. They share one sandbox, and have to run in this order. */
export function createChecks(): Check[] {
  let currentPins: Ranges = {};
  const prepare = async (sandbox: Sandbox) => {
    await sandbox.version();
    currentPins = await rewindThree(sandbox);
  };
  return [
    ["waiting changesets are applied, and three.js goes back to an older release", prepare],
    ["a first run is cut off halfway", cutOffHalfway],
    ["the next run publishes the rest, the core before its dependents", completeRelease],
    ["another run publishes nothing", releaseAgain],
    ["moving three.js to its current release changes that package alone", (box) => updateThree(box, currentPins)],
    ["that package alone gets a major version, a changelog entry and a release", releaseThree],
    ["every tarball passes publint and Are the Types Wrong, and holds only what users need", inspectTarballs],
    ["npm install brings in the core, and a chain runs by import and require", (box) => installWith(box, "npm")],
    ["pnpm add brings in the core, and a chain runs by import and require", (box) => installWith(box, "pnpm")],
    ["every package loads as installed, and every command starts", loadEveryPackage],
  ];
}
