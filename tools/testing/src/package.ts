// What a catalogue package's `test/package.test.ts` is made of.
export { checkObjects } from "./package/check-objects.js";
export { checkPackage } from "./package/check-package.js";
export { eachScenario } from "./package/scenarios.js";
export { withPage } from "./package/shared-browser.js";
