import { describe, expect, test } from "vitest";
import { chooseVersions, type Release } from "../src/upstreams/choose-versions.js";
import { matchCompiler } from "../src/upstreams/match-compiler.js";
import { aliasedIn, pinsOf, withPins } from "../src/upstreams/pins.js";

const releases = (...all: (string | Release)[]) => all.map((r) => (typeof r === "string" ? { version: r } : r));
const needing = (version: string, node: string) => ({ version, engines: { node } });

describe("the choice of version", () => {
  test.each<[string, (string | Release)[], string | undefined]>([
    ["the newest, by number and across majors", ["1.9.0", "10.0.0", "9.0.0"], "10.0.0"],
    ["no prerelease", ["1.1.0", "2.0.0-rc.1"], "1.1.0"],
    ["nothing deprecated", ["1.1.0", { version: "1.2.0", deprecated: "broken" }], "1.1.0"],
    ["nothing that needs a newer Node", ["1.1.0", needing("2.0.0", ">=22")], "1.1.0"],
    ["nothing that needs a newer minor of Node", [needing("2.0.0", ">=20.20")], undefined],
    ["one that allows our floor among others", [needing("2.0.0", "^20.19.0 || >=22.12")], "2.0.0"],
    ["one whose engines field means nothing", [needing("2.0.0", "modern")], "2.0.0"],
    ["never an older one", ["0.9.0"], undefined],
  ])("%s", (_, all, expected) => {
    expect(chooseVersions({ lib: "1.0.0" }, { lib: releases(...all) }, "20.19.0").raised.lib).toBe(expected);
  });

  test("says what it held back", () => {
    const { heldBack } = chooseVersions({ lib: "1.0.0" }, { lib: [needing("2.0.0", ">=22")] }, "20.19.0");
    expect(heldBack).toEqual(["lib 2.0.0 needs Node >=22"]);
  });

  test("a library waits for its types", () => {
    const all = { lib: releases("0.2.1", "0.3.0"), "@types/lib": releases("0.2.0", "0.2.5") };
    expect(chooseVersions({ lib: "0.1.0", "@types/lib": "0.1.0" }, all, "20.19.0")).toEqual({
      raised: { lib: "0.2.1", "@types/lib": "0.2.5" },
      heldBack: ["lib 0.3.0 has no matching @types/lib"],
    });
  });

  test("types wait for a library that is held back", () => {
    const all = { "@a/b": releases("8.3.0", needing("9.0.0", ">=22")), "@types/a__b": releases("8.1.0", "9.0.0") };
    const { raised } = chooseVersions({ "@a/b": "8.2.0", "@types/a__b": "8.0.0" }, all, "20.19.0");
    expect(raised).toEqual({ "@a/b": "8.3.0", "@types/a__b": "8.1.0" });
  });

  test("types that are numbered on their own move on their own", () => {
    const all = { lib: releases("6.0.0"), "@types/lib": releases("2.1.0") };
    const { raised } = chooseVersions({ lib: "5.0.0", "@types/lib": "2.0.0" }, all, "20.19.0");
    expect(raised).toEqual({ lib: "6.0.0", "@types/lib": "2.1.0" });
  });
});

test.each([
  [1, { typescript: "6.0.4" }],
  [2, { "ts-morph": "29.0.0", typescript: "6.1.3" }],
])("TypeScript stays in the minor that ts-morph bundles, with %i releases of ts-morph", async (count, expected) => {
  const pins = { "ts-morph": "28.0.0", typescript: "6.0.3" };
  const morphs = [
    { version: "28.0.0", dependencies: { "@ts-morph/common": "~0.29.0" } },
    { version: "29.0.0", dependencies: { "@ts-morph/common": "~0.30.0" } },
  ];
  const commons = [
    { version: "0.29.0", devDependencies: { typescript: "6.0.2" } },
    { version: "0.30.0", devDependencies: { typescript: "6.1.2" } },
  ];
  const all = { "ts-morph": morphs.slice(0, count), typescript: releases("6.0.4", "6.1.3", "7.1.2") };
  const matched = await matchCompiler(pins, all, "20.19.0", async () => commons);
  expect(chooseVersions(pins, matched, "20.19.0").raised).toEqual(expected);
});

describe("pins", () => {
  const manifest = (fields: object) => ({ name: "x", version: "1.0.0", ...fields });

  test("are pinned peers and pinned dependencies, and neither aliases nor test tools", () => {
    const pins = pinsOf(
      manifest({
        dependencies: { compiler: "28.0.0", zod: "^4.0.0", core: "workspace:^" },
        peerDependencies: { lib: "^1.0.0", bundler: "^5.0.0" },
        devDependencies: { lib: "1.2.0", "lib-old": "npm:lib@1.0.0", bundler: "^5.1.0", tool: "3.0.0" },
      }),
    );
    expect(pins).toEqual({ compiler: "28.0.0", lib: "1.2.0" });
  });

  test.each([
    ["^1.0.0", "1.5.0", false, "^1.0.0"],
    ["^1.0.0", "2.1.0", false, "^2.1.0"],
    ["^1.0.0", "2.1.0", true, ">=1.0.0 <3.0.0"],
    [">=0.177.0 <0.188.0", "0.189.1", true, ">=0.177.0 <0.190.0"],
    [">=0.177.0", "0.189.1", true, ">=0.177.0"],
    ["^20.19.0 || ^22.0.0", "24.1.0", true, "^20.19.0 || ^22.0.0 || ^24.1.0"],
  ])("the range %s follows %s (older release tested: %s) to %s", (range, version, tested, expected) => {
    const aliased = aliasedIn([manifest({ devDependencies: { old: `npm:@types/${tested ? "lib" : "other"}@0.1.0` } })]);
    const devDependencies = { lib: "0.1.0", "@types/lib": "0.1.0" };
    const before = manifest({ peerDependencies: { lib: range, "@types/lib": range }, devDependencies });
    expect(withPins(before, { lib: version }, aliased)).toMatchObject({
      peerDependencies: { lib: expected, "@types/lib": range },
      devDependencies: { ...devDependencies, lib: version },
    });
  });
});
