import { join } from "node:path";
import { readManifest } from "@autofluent/workspace/manifest";
import { expect, test } from "vitest";
import { peerFaults } from "../src/versions/peer-ranges.js";
import { setups } from "./support/releases.js";
import { packages } from "./support/packages.js";

const releases = setups.flatMap((setup) => setup.releases);

test.each(packages)("the peer ranges of $name are what the tests show", ({ manifest }) => {
  const tested = (peer: string) => releases.filter(({ name }) => name === peer).map(({ version }) => version);
  expect(peerFaults(manifest, tested)).toEqual([]);
});

test("Turbo knows that these tests read every package of the catalogue", () => {
  const { devDependencies } = readManifest(join(import.meta.dirname, ".."));
  expect(packages.map(({ name }) => name).filter((name) => !devDependencies?.[name])).toEqual([]);
});

test.each([
  ["a caret from the pin", "lib", "^2.1.0", "2.1.0", [], undefined],
  ["a caret after a compatible update", "lib", "^2.1.0", "2.4.0", [], undefined],
  ["a range from the older release", "lib", ">=0.7.0 <0.18.0", "0.17.0", ["0.7.0"], undefined],
  ["that range after a breaking update", "lib", ">=0.7.0 <0.19.0", "0.18.1", ["0.7.0"], undefined],
  ["a range that stays behind the pin", "lib", ">=0.7.0 <0.18.0", "0.18.0", ["0.7.0"], "leaves out the tested 0.18.0"],
  ["a range that starts too early", "lib", ">=0.6.0 <0.18.0", "0.17.0", ["0.7.0"], "does not start at"],
  ["an untested major", "lib", "^1.0.0 || ^2.1.0", "2.1.0", [], "does not start at"],
  ["an open end", "lib", ">=0.7.0", "0.17.0", ["0.7.0"], "goes beyond"],
  ["types that everyone would have to install", "@types/lib", "^2.1.0", "2.1.0", [], "is not optional"],
])("the rule judges %s", (_, peer, range, pin, older, fault) => {
  const manifest = {
    name: "a",
    version: "1.0.0",
    peerDependencies: { [peer]: range },
    devDependencies: { [peer]: pin },
  };
  expect(peerFaults(manifest, () => older)).toEqual(fault ? [expect.stringContaining(fault)] : []);
});
