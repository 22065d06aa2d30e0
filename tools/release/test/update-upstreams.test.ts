import { readdirSync } from "node:fs";
import { type Finished, tryRun } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { readManifest, writeManifest } from "@autofluent/workspace/manifest";
import parseChangeset from "@changesets/parse";
import { afterAll, beforeAll, expect, test } from "vitest";
import { exec } from "../src/exec.js";
import { createConsumer } from "../src/rehearsal/create-consumer.js";
import { type LocalRegistry, startRegistry } from "../src/rehearsal/start-registry.js";
import { describeOutcomes } from "../src/upstreams/describe-outcomes.js";
import { updateUpstreams } from "../src/upstreams/update-upstreams.js";
import { reportOf } from "./support/reports.js";
import { createToy, installAndCommit, type Toy, toyPackage } from "./support/toy-workspace.js";

// A toy upstream carries its report and its prose in its manifest, and the toy generator copies them out.
const size = "(value: number)";
const first = { version: "1.0.0", report: reportOf({ Box: { members: { size } } }), prose: "A box." };
const later: Record<string, object[]> = {
  // It sorts first, so that the others have to go on after it.
  failing: [{ version: "1.1.0", report: reportOf({}), failsTests: true }],
  // A library is followed whatever Node it needs, but the tool's own dependency has to run on ours.
  growing: [
    { version: "1.1.0", engines: { node: ">=99" }, report: reportOf({ Box: { members: { size, color: size } } }) },
  ],
  quiet: [{ version: "1.0.1" }, { version: "3.0.0", tag: "next" }],
  compiler: [
    { version: "1.0.1", prose: "A crate." },
    { version: "2.0.0", engines: { node: ">=99" } },
  ],
};

const script = `
const fs = require("node:fs");
const { name, version, peerDependencies } = require(process.cwd() + "/package.json");
const folder = peerDependencies ? Object.keys(peerDependencies) : "tool/node_modules/compiler";
const upstream = JSON.parse(fs.readFileSync("node_modules/" + folder + "/package.json"));
const write = (dir, file, text) => { fs.mkdirSync(dir, { recursive: true }); fs.writeFileSync(dir + "/" + file, text); };
if (process.argv[2] === "regenerate") write("generated", "report.json", JSON.stringify(upstream.report));
if (process.argv[2] === "build") {
  write("dist", "package.json", JSON.stringify({ name, version, peerDependencies }));
  write("dist", "index.d.ts", upstream.prose);
}
if (process.argv[2] === "test" && upstream.failsTests) throw new Error("The box is gone");
`;

const generated = (name: string, manifest: object) => ({
  ...toyPackage(name, {
    publishConfig: { directory: "dist" },
    scripts: Object.fromEntries(["regenerate", "build", "test"].map((task) => [task, `node ../../toy.cjs ${task}`])),
    ...manifest,
  }),
  [`packages/${name}/autofluent.config.ts`]: "",
  [`packages/${name}/generated/report.json`]: JSON.stringify(first.report),
});
const following = (upstream: string) =>
  generated(`${upstream}.toy`, {
    peerDependencies: { [upstream]: "^1.0.0" },
    devDependencies: { [upstream]: "1.0.0" },
  });
const files = {
  "toy.cjs": script,
  ...following("failing"),
  ...following("growing"),
  ...following("quiet"),
  "packages/bench/package.json": {
    name: "bench",
    private: true,
    devDependencies: { failing: "1.0.0", growing: "1.0.0" },
  },
  // As the DOM package does, this one follows the compiler that the generator pins.
  ...generated("dom.toy", { devDependencies: { tool: "workspace:*" } }),
  ...toyPackage("tool", { dependencies: { compiler: "1.0.0" } }),
};

const home = createScratch();
let registry: LocalRegistry;
let toy: Toy;
let result: Finished;
const changesets = () => readdirSync(toy.path(".changeset")).filter((file) => file !== "README.md");
const changesetOf = (name: string) =>
  changesets()
    .map((file) => parseChangeset(toy.read(`.changeset/${file}`)))
    .find(({ releases }) => releases[0]?.name === name);

beforeAll(async () => {
  registry = await startRegistry({ dir: home.path("registry"), names: Object.keys(later) });
  const author = createConsumer({ cwd: home.dir, env: process.env }, home.dir, registry.url);
  const token = `--${registry.url.slice("http:".length)}:_authToken=test`;
  for (const [name, releases] of Object.entries(later)) {
    for (const { tag = "latest", ...release } of [{}, ...releases] as { tag?: string }[]) {
      writeManifest(author.cwd, { name, ...first, ...release });
      await exec(author, "npm", "publish", `--registry=${registry.url}`, `--tag=${tag}`, token);
    }
  }
  const [store, cache] = [home.path("store"), home.path("cache")];
  const settings = { registry: registry.url, store_dir: store, cache, cache_dir: cache };
  toy = await createToy(files, Object.fromEntries(Object.entries(settings).map(([k, v]) => [`npm_config_${k}`, v])));
  writeManifest(toy.dir, { ...readManifest(toy.dir), dependencies: { compiler: "1.0.0" } });
  await installAndCommit(toy);
  // An edit that is not committed, in the package that is going to fail.
  const failing = toy.path("packages/failing.toy");
  writeManifest(failing, { ...readManifest(failing), description: "Edited" });
  result = await tryRun("tsx", ["tools/release/src/cli/update-upstreams.ts", "--report", "report.log"], toy.shell);
});

afterAll(async () => {
  await registry[Symbol.asyncDispose]();
  toy.remove();
  home.remove();
});

test("the report tells what became of each library, and the command fails because one did", () => {
  expect(toy.read("report.log").split("\n").slice(0, 4)).toEqual([
    "- `failing.toy`: **failed** to move `failing` from 1.0.0 to 1.1.0, and is left as it was.",
    "- `growing.toy`: moved `growing` from 1.0.0 to 1.1.0 (minor).",
    "- `quiet.toy`: moved `quiet` from 1.0.0 to 1.0.1 (nothing to release).",
    "- `tool`: moved `compiler` from 1.0.0 to 1.0.1 (patch for `dom.toy`, patch for `tool`). Held back: `compiler 2.0.0 needs Node >=99`.",
  ]);
  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining("The box is gone") });
});

test("an addition is minor, new prose is a patch, and an equal tarball gets no changeset", () => {
  expect(changesets()).toEqual(["dom-toy-1-0-1.md", "growing-toy-1-1-0.md", "tool-1-0-1.md"]);
  expect(changesetOf("growing.toy")).toEqual({
    releases: [{ name: "growing.toy", type: "minor" }],
    summary: "Move `growing` from 1.0.0 to 1.1.0.\n\n- Added `Box.color`",
  });
  expect(changesetOf("dom.toy")?.releases).toEqual([{ name: "dom.toy", type: "patch" }]);
});

test("other manifests that named the same versions follow the pins that moved", () => {
  expect(readManifest(toy.path("packages/bench")).devDependencies).toEqual({ failing: "1.0.0", growing: "1.1.0" });
  expect(readManifest(toy.dir).dependencies).toEqual({ compiler: "1.0.1" });
});

test("the library that failed is as it was: manifest, edits, generated code, lockfile and installed version", () => {
  const manifest = readManifest(toy.path("packages/failing.toy"));
  expect(manifest).toMatchObject({ description: "Edited", devDependencies: { failing: "1.0.0" } });
  expect(JSON.parse(toy.read("packages/failing.toy/generated/report.json"))).toEqual(first.report);
  expect(toy.read("pnpm-lock.yaml").match(/failing@[\d.]+/g)).toEqual(["failing@1.0.0", "failing@1.0.0"]);
  expect(readManifest(toy.path("packages/failing.toy/node_modules/failing")).version).toBe("1.0.0");
});

test("a second run finds nothing to do", async () => {
  const before = await exec(toy.shell, "git", "status", "--porcelain");
  const outcomes = await updateUpstreams(toy.shell, { only: ["tool"], test: true });
  expect(describeOutcomes(outcomes)).toBe("- `tool`: up to date. Held back: `compiler 2.0.0 needs Node >=99`.\n");
  expect(await exec(toy.shell, "git", "status", "--porcelain")).toBe(before);
});

test("an unknown package is refused, with the names that there are", async () => {
  await expect(updateUpstreams(toy.shell, { only: ["typo"], test: true })).rejects.toThrow(
    "typo is not a package with an upstream of its own. These are: failing.toy, growing.toy,",
  );
});
