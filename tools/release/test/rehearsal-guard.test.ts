// Every "elsewhere" here is a mock on loopback, so a guard that failed would reach nothing real.
import { existsSync, rmSync } from "node:fs";
import { createScratch } from "@autofluent/testing/scratch";
import { expect, test } from "vitest";
import { fromVariables } from "../src/publish/destination.js";
import { publishPackage } from "../src/publish/publish-package.js";
import { release } from "../src/publish/release.js";
import { commitAll, copyWorkTree } from "../src/rehearsal/copy-work-tree.js";
import { startRegistry } from "../src/rehearsal/start-registry.js";
import { startMock } from "./support/mock-server.js";
import { createToy, installAndCommit, toyPackage } from "./support/toy-workspace.js";

const lib = { name: "lib", version: "1.0.0" };

test("no setting of npm and no variable sends a rehearsal elsewhere", async () => {
  using elsewhere = await startMock();
  using home = createScratch();
  using toy = await createToy({ ...toyPackage("lib"), ...toyPackage("scoped", { name: "@toy/scoped" }) });
  await using registry = await startRegistry({ dir: home.dir, names: ["lib", "@toy/scoped"], uplink: elsewhere.url });
  await installAndCommit(toy);

  const keys = ["registry", "@toy:registry", "proxy", "https-proxy"];
  const npmrc = keys.map((key) => `${key}=${elsewhere.url}\n`).join("");
  toy.write({ ".npmrc": npmrc, "packages/lib/.npmrc": npmrc, "packages/scoped/.npmrc": npmrc });
  home.write({ ".npmrc": npmrc, "global-npmrc": npmrc });
  const variables = [
    "NPM_CONFIG_REGISTRY",
    "HTTP_PROXY",
    "http_proxy",
    "RELEASE_REGISTRY",
    "ACTIONS_ID_TOKEN_REQUEST_URL",
  ];
  const env = {
    ...toy.shell.env,
    ...Object.fromEntries([...variables, ...keys.map((key) => `npm_config_${key}`)].map((key) => [key, elsewhere.url])),
    npm_config_userconfig: home.path(".npmrc"),
    npm_config_globalconfig: home.path("global-npmrc"),
    RELEASE_REHEARSAL: "false",
    GITHUB_ACTIONS: "true",
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: "request",
  };
  await release({ cwd: toy.dir, env }, { registry: registry.url, rehearsal: true, test: false });
  expect(registry.uploads.toSorted()).toEqual(["@toy/scoped", "lib"]);
  expect(elsewhere.requests).toEqual([]);
});

test.each([
  ["registry", "packages/lib"],
  ["@toy:registry", "packages/lib"],
  ["proxy", "packages/lib"],
  ["registry", "packages/lib/dist"],
])("publishConfig.%s in %s is refused", async (key, folder) => {
  using elsewhere = await startMock();
  using registry = await startMock();
  using toy = await createToy(toyPackage("lib", { publishConfig: { directory: "dist" } }));
  toy.write({ "packages/lib/dist/package.json": lib });
  toy.write({ [`${folder}/package.json`]: { ...lib, publishConfig: { directory: "dist", [key]: elsewhere.url } } });
  const published = publishPackage(toy.shell, lib, { registry: registry.url, rehearsal: true });
  await expect(published).rejects.toThrow(`Remove publishConfig.${key} from lib`);
  expect([...elsewhere.requests, ...registry.requests]).toEqual(["GET /lib"]);
});

test("a rehearsal refuses any host but 127.0.0.1 before it connects", async () => {
  using elsewhere = await startMock();
  using toy = await createToy(toyPackage("lib"));
  const registry = elsewhere.url.replace("127.0.0.1", "localhost");
  const refusal = "A rehearsal publishes only to 127.0.0.1, not to localhost";
  await expect(release(toy.shell, { registry, rehearsal: true, test: false })).rejects.toThrow(refusal);
  expect(() => fromVariables({ RELEASE_REGISTRY: registry, RELEASE_REHEARSAL: "true" })).toThrow(refusal);
  expect(elsewhere.requests).toEqual([]);
});

test("the publishing step has no destination of its own", () => {
  expect(() => fromVariables({ npm_config_registry: "http://127.0.0.1/" })).toThrow("No destination is set");
  expect(() => fromVariables({ RELEASE_REGISTRY: "http://127.0.0.1/" })).toThrow("No destination is set");
});

test("the local registry asks its uplink about other packages only, and takes none of them", async () => {
  using uplink = await startMock();
  using toy = await createToy(toyPackage("other"));
  await using registry = await startRegistry({ dir: toy.path("registry"), names: ["lib"], uplink: uplink.url });
  for (const path of ["lib", "lib/-/lib-1.0.0.tgz"]) expect((await fetch(registry.url + path)).status).toBe(404);
  const published = publishPackage(toy.shell, { ...lib, name: "other" }, { registry: registry.url, rehearsal: true });
  await expect(published).rejects.toThrow(/E40[13]/);
  expect(new Set(uplink.requests)).toEqual(new Set(["GET /other"]));
});

test("the copy holds the work tree's edits and new files, and nothing ignored or deleted", async () => {
  using toy = await createToy({ "edited.txt": "old", "deleted.txt": "" });
  using target = createScratch();
  await commitAll(toy.shell, "Start");
  toy.write({ "edited.txt": "new", "né w.txt": "new", "ignored.log": "" });
  rmSync(toy.path("deleted.txt"));
  await copyWorkTree(toy.shell, target.path("copy"));
  expect(["edited.txt", "né w.txt"].map((file) => target.read(`copy/${file}`))).toEqual(["new", "new"]);
  expect(["deleted.txt", "ignored.log"].filter((file) => existsSync(target.path("copy", file)))).toEqual([]);
});
