import { describe, expect, test } from "vitest";
import { chooseVersions, type Release } from "../src/upstreams/choose-versions.js";
import { aliasedIn, pinsOf, withPins, withSharedRanges } from "../src/upstreams/pins.js";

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

  test("a dependency that is shared with a pinned one takes that one's range", () => {
    const theirs = { common: "~0.30.0", other: "^1.0.0" };
    const generator = manifest({ dependencies: { compiler: "29.0.0", common: "~0.29.0", zod: "^4.0.0" } });
    const { dependencies } = withSharedRanges(generator, "compiler", theirs);
    expect(dependencies).toEqual({ compiler: "29.0.0", common: "~0.30.0", zod: "^4.0.0" });
    expect(withSharedRanges(generator, "a-peer", theirs)).toEqual(generator);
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
