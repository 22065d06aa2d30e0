import { gunzipSync } from "node:zlib";
import { createScratch, type Scratch, workspaceRoot } from "@autofluent/testing/scratch";
import { readManifest } from "@autofluent/workspace/manifest";
import { publicPackages } from "@autofluent/workspace/packages";
import { describe, expect, test } from "vitest";
import { isPublished } from "../src/publish/destination.js";
import { publishPackage, requireTrustedPublishing } from "../src/publish/publish-package.js";
import { publishScriptFor, publishTask, release } from "../src/publish/release.js";
import { sealedEnv } from "../src/publish/sealed-env.js";
import { preparePackage } from "../src/publish/prepare-package.js";
import { waitDeadline, waitUntilInstallable } from "../src/publish/wait-until-installable.js";
import { startMockNpm } from "./support/mock-npm.js";
import { startMock } from "./support/mock-server.js";
import { pathWithRecentNpm } from "./support/recent-npm.js";
import { createToy, installAndCommit, type Toy, toyPackage } from "./support/toy-workspace.js";

const lib = { name: "lib", version: "1.0.0" };
const accepting = () => startMock(({ method }) => (method === "PUT" ? [201, {}] : [404, {}]));

test("every public package has the publishing script", () => {
  for (const { path, manifest } of publicPackages(workspaceRoot)) {
    expect(manifest.scripts?.[publishTask], path).toBe(publishScriptFor(path));
  }
});

describe("the order of a release", () => {
  const step = 'require("node:fs").appendFileSync("../../steps.log", process.argv[2] + "\\n");';
  const scripts = (name: string) =>
    Object.fromEntries(["regenerate", "build", "test"].map((task) => [task, `node ../../step.cjs ${name}:${task}`]));
  const workspace = (test?: string) => ({
    "step.cjs": step,
    ...toyPackage("app", {
      dependencies: { core: "workspace:^" },
      scripts: { ...scripts("app"), ...(test && { test }) },
    }),
    ...toyPackage("core", { scripts: scripts("core") }),
  });

  test("is regenerate, build, test, and then the core before its dependents", async () => {
    using toy = await createToy(workspace());
    const stepsAtUpload: string[][] = [];
    using registry = await startMock(({ method, url, headers }) => {
      const versions = { "1.0.0": { dist: { tarball: `http://${headers.host}/core` } } };
      if (url === "/core" && stepsAtUpload.length > 0) return [200, { versions }];
      if (method === "PUT") stepsAtUpload.push(toy.read("steps.log").trim().split("\n"));
      return [method === "PUT" ? 201 : 404, {}];
    });
    await installAndCommit(toy);
    await release(toy.shell, { registry: registry.url, rehearsal: true, test: true });
    expect(registry.requests.filter((line) => line.startsWith("PUT"))).toEqual(["PUT /core", "PUT /app"]);
    for (const name of ["app", "core"]) {
      const steps = stepsAtUpload[0]?.filter((line) => line.startsWith(name));
      expect(steps).toEqual([`${name}:regenerate`, `${name}:build`, `${name}:test`]);
    }
  });

  test("one failing test keeps every package back, and a real release cannot leave the tests out", async () => {
    using registry = await accepting();
    using toy = await createToy(workspace("exit 1"));
    await installAndCommit(toy);
    const options = { registry: registry.url, rehearsal: false, test: false };
    await expect(release(toy.shell, options)).rejects.toThrow("app#test");
    expect(registry.requests).toEqual(["GET /app", "GET /core"]);
  });

  test.each([
    [
      toyPackage("lib", { scripts: { [publishTask]: "exit 0" } }),
      'packages/lib/package.json needs the script "publish',
    ],
    [
      { ...toyPackage("lib"), ".changeset/a.md": "---\n---\n", ".changeset/b.md": "---\nlib: patch\n---\n" },
      ".changeset/b.md describes code that is newer",
    ],
  ])("does not start in a workspace that is not ready (%#)", async (files, message) => {
    using registry = await accepting();
    using toy = await createToy(files);
    await expect(release(toy.shell, { registry: registry.url, rehearsal: true, test: true })).rejects.toThrow(message);
  });
});

describe("the published manifest", () => {
  test("has real ranges, the job's repository, and nothing for developers", async () => {
    const manifest = { dependencies: { core: "workspace:^" }, devDependencies: { secret: "workspace:*" } };
    using toy = await createToy({ ...toyPackage("lib", manifest), ...toyPackage("core", { version: "1.2.0" }) });
    using copy = preparePackage(toy.dir, "lib", { GITHUB_SERVER_URL: "https://host.test", GITHUB_REPOSITORY: "a/b" });
    expect(readManifest(copy.dir)).toEqual({
      ...lib,
      dependencies: { core: "^1.2.0" },
      repository: { type: "git", url: "git+https://host.test/a/b.git", directory: "packages/lib" },
    });
  });

  test.each([
    [{ dependencies: { tool: "workspace:*" } }, "lib depends on tool, which is not published"],
    [{ publishConfig: { directory: "missing" } }, "lib@1.0.0 has not been built"],
    [{ publishConfig: { directory: "stale" } }, "lib@1.0.0 has not been built"],
  ])("is refused for %j", async (manifest, message) => {
    const stale = { "packages/lib/stale/package.json": { ...lib, version: "0.9.0" } };
    using toy = await createToy({ ...toyPackage("lib", manifest), ...toyPackage("tool", { private: true }), ...stale });
    expect(() => preparePackage(toy.dir, "lib", {})).toThrow(message);
  });
});

describe("the registry", () => {
  test("stops the release when it does not answer plainly", async () => {
    using registry = await startMock(() => [503, {}]);
    const answer = isPublished({ registry: registry.url, rehearsal: true }, lib);
    await expect(answer).rejects.toThrow(`Could not ask ${registry.url} about lib@1.0.0: status 503`);
  });

  test.each([
    [403, "You cannot publish over the previously published versions: 1.0.0.", false],
    [409, 'Cannot publish over previously staged version "1.0.0".', false],
    [409, "Failed to save packument.", "Failed to save packument"],
  ])("answers %i %s to a version that it does not list: %s", async (status, error, outcome) => {
    using registry = await startMock(({ method }) => (method === "PUT" ? [status, { error }] : [404, {}]));
    using toy = await createToy(toyPackage("lib"));
    const published = publishPackage(toy.shell, lib, { registry: registry.url, rehearsal: true });
    expect(await published.catch((error: Error) => error.message)).toEqual(outcome && expect.stringContaining(outcome));
  });
});

describe("the wait for a version", () => {
  const shell = { cwd: workspaceRoot, env: {} };

  test("ends at its deadline if the version is listed and has no tarball", async () => {
    using npm = await startMockNpm();
    npm.add("lib", "1.0.0").scan.tarball = Infinity;
    expect(await waitUntilInstallable(shell, lib, npm.url, Date.now() + 300)).toBe(false);
  });

  test("outlasts a few failures of the registry, but not five in a row", async () => {
    using registry = await startMock(() => [503, {}]);
    await expect(waitUntilInstallable(shell, lib, registry.url, Infinity)).rejects.toThrow("status 503");
    expect(registry.requests).toHaveLength(5);
  });

  test.each(["soon", "-1", "Infinity"])("cannot be %s minutes", (minutes) => {
    expect(() => waitDeadline({ ...shell, env: { RELEASE_WAIT_MINUTES: minutes } })).toThrow("a number of minutes");
  });
});

describe("signing in", () => {
  async function jobEnv(toy: Toy, home: Scratch, registry: string) {
    return {
      ...sealedEnv({ PATH: await pathWithRecentNpm(toy.shell, home) }, home.dir),
      npm_config_registry: registry,
      npm_config_provenance: "false",
      GITHUB_ACTIONS: "true",
      ACTIONS_ID_TOKEN_REQUEST_URL: `${registry}identity`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: "request",
    };
  }

  test("a job publishes by its identity, a dependent once the core can be installed, and no new package", async () => {
    using npm = await startMockNpm();
    using home = createScratch();
    using toy = await createToy({
      ...toyPackage("core"),
      ...toyPackage("app", { dependencies: { core: "workspace:^" }, devDependencies: { new: "workspace:*" } }),
      ...toyPackage("new"),
      ...toyPackage("needs-new", { dependencies: { new: "workspace:^" } }),
    });
    await installAndCommit(toy);
    for (const name of ["core", "app", "needs-new"]) npm.add(name, "0.9.0").trust.push({});
    npm.scan = { listing: 1, tarball: 1 };
    const shell = { cwd: toy.dir, env: await jobEnv(toy, home, npm.url) };
    await expect(release(shell, { registry: npm.url, rehearsal: false, test: true })).rejects.toThrow(
      /^Published app@1.0.0, core@1.0.0.\nNot on npm yet: new@1.0.0[^]*npm run release:setup/,
    );
    expect(npm.events).toEqual(["publish core", "serve core", "publish app"]);
  });

  test("a job that is not trusted is told how to renew the trust", async () => {
    using npm = await startMockNpm();
    using home = createScratch();
    using toy = await createToy(toyPackage("lib"));
    npm.add("lib", "0.9.0");
    const shell = { cwd: toy.dir, env: await jobEnv(toy, home, npm.url) };
    const published = publishPackage(shell, lib, { registry: npm.url, rehearsal: false });
    await expect(published).rejects.toThrow("npm run release:setup -- --renew lib");
  });

  test("an old npm is refused by name", () => {
    expect(() => requireTrustedPublishing("11.5.0")).toThrow("needs npm 11.5.1 or later, and this is 11.5.0");
  });

  test("a token for another registry is sent, and is not in the tarball", async () => {
    let upload = { authorization: "", files: [""] };
    using registry = await startMock(({ method, headers: { authorization = "" } }, body) => {
      if (method !== "PUT") return [404, {}];
      const [{ data }] = Object.values<any>(JSON.parse(body)._attachments);
      const tar = gunzipSync(Buffer.from(data, "base64")).toString();
      upload = { authorization, files: tar.match(/package\/[\w.]+/g) ?? [] };
      return [201, {}];
    });
    using home = createScratch();
    using toy = await createToy(toyPackage("lib"));
    const env = { ...sealedEnv(toy.shell.env, home.dir), npm_config_registry: registry.url, NPM_TOKEN: "first" };
    await publishPackage({ cwd: toy.dir, env }, lib, { registry: registry.url, rehearsal: false });
    expect(upload).toEqual({ authorization: "Bearer first", files: ["package/package.json"] });
  });
});
