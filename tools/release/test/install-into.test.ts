import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { createScratch, type Scratch, workspaceRoot } from "@autofluent/testing/scratch";
import { readManifest } from "@autofluent/workspace/manifest";
import { publicPackages } from "@autofluent/workspace/packages";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { choosePackages } from "../src/choose-packages.js";
import { exec } from "../src/exec.js";
import { addToProject } from "../src/install/add-to-project.js";
import { choosePeers } from "../src/install/choose-peers.js";
import { installInto } from "../src/install/install-into.js";
import { packPackage, type Tarball } from "../src/install/pack-packages.js";
import { installCommand, shellIn } from "../src/install/package-manager.js";
import { readProject } from "../src/install/project.js";
import { startMock } from "./support/mock-server.js";
import { createToy, installAndCommit, type Toy, toyPackage } from "./support/toy-workspace.js";

let toy: Toy;
const builds: Tarball[][] = [];

beforeAll(async () => {
  const scripts = { build: "echo built > built.log" };
  toy = await createToy({
    ...toyPackage("toy-core", { scripts }),
    ...toyPackage("toy-lib", {
      scripts,
      dependencies: { "toy-core": "workspace:^" },
      devDependencies: { "toy-other": "workspace:*" },
    }),
    ...toyPackage("toy-other", { scripts }),
    "packages/toy-lib/index.js": 'module.exports = require("toy-core");',
  });
  await installAndCommit(toy);
  const packages = choosePackages(publicPackages(toy.dir), ["toy-lib"]);
  const lib = await packPackage(toy.shell, packages[1]!, packages);
  for (const build of ["first", "second"]) {
    toy.write({ "packages/toy-core/index.js": `module.exports = "${build}";` });
    builds.push([await packPackage(toy.shell, packages[0]!, packages), lib]);
  }
});
afterAll(() => toy.remove());

const loaded = (cwd: string) => exec({ cwd, env: {} }, process.execPath, "--print", 'require("toy-lib")');

test("the command makes a project where its path was typed, builds no more than it needs, and `npm ci` works", async () => {
  using home = createScratch({ "yarn.lock": "" });
  const shell = { ...toy.shell, env: { ...toy.shell.env, INIT_CWD: home.dir, npm_config_audit: "false" } };
  await exec(shell, "tsx", "tools/release/src/cli/install-into.ts", "my app", "toy-lib");
  const built = readdirSync(toy.path("packages")).filter((name) => existsSync(toy.path("packages", name, "built.log")));
  expect(built).toEqual(["toy-core", "toy-lib"]);
  expect(readManifest(home.path("my app"))).toMatchObject({ private: true, type: "module" });

  rmSync(home.path("my app/node_modules"), { recursive: true });
  cpSync(home.path("my app"), home.path("checkout"), { recursive: true });
  rmSync(home.path("my app"), { recursive: true });
  await exec({ ...shell, cwd: home.path("checkout") }, "npm", "ci", `--cache=${home.path("empty")}`);
  expect(await loaded(home.path("checkout"))).toBe("second");
});

test.each([
  ["package-lock.json", "{}"],
  ["pnpm-lock.yaml", "lockfileVersion: '9.0'\n"],
  ["yarn.lock", "# yarn lockfile v1\n"],
])("a project with %s gets a new build of the same version, and keeps its own form", async (lockfile, empty) => {
  const manifest = '{\n\t"name": "app",\n\t"devDependencies": {\n\t\t"toy-lib": "^1.0.0"\n\t}\n}\n';
  using project = createScratch({ "package.json": manifest, [lockfile]: empty, "vendor/autofluent/notes.tgz": "" });
  const shell = { ...toy.shell, env: { ...toy.shell.env, CI: "true", npm_config_audit: "false" } };
  // The project's registry has nothing, so the core can only come from its tarball.
  using registry = await startMock();
  const command = await installCommand(shell, readProject(project.dir));
  for (const tarballs of builds) {
    const flags = [`--registry=${registry.url}`];
    const install = () => exec(shellIn(shell, readProject(project.dir)), ...command, ...flags);
    await addToProject(readProject(project.dir), tarballs, [], install);
  }

  const [core, lib] = builds[1]!.map(({ file }) => file);
  expect(await loaded(project.dir)).toBe("second");
  expect(project.read(lockfile)).toContain(core);
  expect(readdirSync(project.path("vendor/autofluent"))).toEqual(["notes.tgz", core, lib]);
  expect(project.read("package.json")).toContain(
    `"devDependencies": {\n\t\t"toy-lib": "file:vendor/autofluent/${lib}"`,
  );
});

test("a failed install leaves the project as it was", async () => {
  const manifest = '{"name":"app"}';
  using project = createScratch({ "package.json": manifest });
  const added = addToProject(readProject(project.dir), builds[0]!, [], () => Promise.reject(new Error("Offline")));
  await expect(added).rejects.toThrow(/Offline[^]*are as they were/);
  expect(project.read("package.json")).toBe(manifest);
  expect(existsSync(project.path("vendor"))).toBe(false);
});

describe("the real packages", () => {
  const shell = { cwd: workspaceRoot, env: {} };
  const peers = (project: Scratch, name: string) =>
    choosePeers(readProject(project.dir), choosePackages(publicPackages(workspaceRoot), [name])).map(
      ({ name, spec, section }) => `${section} ${name}@${spec}`,
    );
  const pins = readManifest(`${workspaceRoot}/packages/three.autofluent`).devDependencies!;

  test.each([
    [
      "three.autofluent",
      {},
      [`devDependencies @types/three@^${pins["@types/three"]}`, `dependencies three@^${pins.three}`],
    ],
    ["three.autofluent", { three: "^0.180.1" }, ["devDependencies @types/three@~0.180.0"]],
    ["three.autofluent", { three: "latest", "@types/three": "catalog:" }, []],
    ["exceljs.autofluent", { exceljs: "4" }, [`devDependencies @types/node@^${parseInt(process.versions.node)}.0.0`]],
    ["babylonjs-gui.autofluent", { "@babylonjs/gui": "9" }, [expect.stringMatching(/^dependencies @babylonjs\/core@/)]],
    ["dom.autofluent", {}, []],
    ["eslint-plugin-autofluent", { eslint: "^9.30.0" }, ["devDependencies typescript@>=5.9.0 <6.1.0"]],
    ["electron.autofluent", {}, []],
  ])("%s beside %j adds %j", (name, dependencies, expected) => {
    using project = createScratch({ "package.json": { dependencies } });
    expect(peers(project, name)).toEqual(expected);
  });

  test("an extension gets the types of the oldest host that it supports", () => {
    using project = createScratch({ "package.json": { engines: { vscode: "^1.125.0" } } });
    expect(peers(project, "vscode.autofluent")).toEqual(["devDependencies @types/vscode@~1.125.0"]);
  });

  test.each([
    [{}, ["three"], 'no package "three". Did you mean three.autofluent?'],
    [{}, ["@xterm/xterm"], "Did you mean xterm.autofluent?"],
    [{}, ["@autofluent/release"], "The packages are autofluent, "],
    [{}, [], "one or more of these packages: autofluent, "],
    [{ "package.json": "{" }, ["autofluent"], "package.json is not valid JSON"],
    [{ "package.json": "null" }, ["autofluent"], "package.json does not hold an object"],
    [{ "bun.lock": "" }, ["autofluent"], "uses bun. Only npm, pnpm and Yarn"],
    [{ "package.json": { dependencies: { three: "0.100.0" } } }, ["three.autofluent"], "the project has 0.100.0"],
  ])("%j and %j are refused before anything is built", async (files, names, message) => {
    using project = createScratch(files);
    await expect(installInto(shell, project.dir, names)).rejects.toThrow(message);
  });

  test.each([
    ["", "is a part of this repository"],
    ["/generator", "is a part of this repository"],
    ["/LICENSE", "is a file, not a folder"],
  ])("the clone's %j is no project", async (path, message) => {
    await expect(installInto(shell, workspaceRoot + path, ["autofluent"])).rejects.toThrow(message);
  });
});
