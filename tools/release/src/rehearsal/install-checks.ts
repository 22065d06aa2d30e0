import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "@autofluent/workspace/manifest";
import { isGenerated, type Package } from "@autofluent/workspace/packages";
import { exec, type Shell } from "../exec.js";
import type { Sandbox } from "./sandbox.js";

const chain = `
const scene = new Scene();
const sun = fluent(new DirectionalLight()).castShadow(true).setPosition(5, 10, 7).$addTo(scene).$value;
console.log(JSON.stringify([sun.castShadow, sun.position.toArray(), scene.children[0] === sun]));
`;
const programs = {
  "chain.mjs": `import { DirectionalLight, Scene } from "three";\nimport { fluent } from "three.autofluent";`,
  "chain.cjs": `const { DirectionalLight, Scene } = require("three");\nconst { fluent } = require("three.autofluent");`,
};

/** Runs a three.js chain in a project, through `import` and through `require`. */
export async function runChains(project: Shell): Promise<void> {
  for (const [file, imports] of Object.entries(programs)) {
    writeFileSync(join(project.cwd, file), imports + chain);
    assert.deepEqual(JSON.parse(await exec(project, process.execPath, file)), [true, [5, 10, 7], true], file);
  }
}

/** npm installs the peers by itself. pnpm does too, but lets a project import only what it has asked for. */
export async function installWith(sandbox: Sandbox, manager: "npm" | "pnpm"): Promise<void> {
  const project = sandbox.newConsumer();
  const pin = sandbox.packages().find(({ name }) => name === "three.autofluent")?.manifest.devDependencies?.three;
  const args = manager === "npm" ? ["install", "three.autofluent"] : ["add", "three.autofluent", `three@${pin}`];
  await exec(project, manager, ...args);
  assert(
    !("fluent-extensions" in (readManifest(project.cwd).dependencies ?? {})),
    "The core should be installed as an indirect dependency.",
  );
  await runChains(project);
}

/** The peers without which a hand-written package cannot load, as a lint plugin needs its linter. */
function hostsOf(pkg: Package): string[] {
  const { peerDependencies = {}, peerDependenciesMeta = {} } = pkg.manifest;
  const required = Object.entries(peerDependencies).filter(([name]) => !peerDependenciesMeta[name]?.optional);
  return isGenerated(pkg) ? [] : required.map(([name, range]) => `${name}@${range}`);
}

/**
 * Loads each package without its peers, so that it fails if a main entry imports its library or a dependency is not
 * declared. The packages that need a host come last, with that installed.
 */
export async function loadEveryPackage(sandbox: Sandbox): Promise<void> {
  const project = sandbox.newConsumer();
  const names = sandbox.packages().map(({ name }) => name);
  await exec(project, "npm", "install", "--legacy-peer-deps", ...names);
  const load = `for (const name of process.argv.slice(1)) {
    if (Object.keys(require(name)).length === 0) throw new Error(name + " exports nothing");
  }`;
  const hosted = sandbox.packages().filter((pkg) => hostsOf(pkg).length > 0);
  const alone = names.filter((name) => !hosted.some((pkg) => pkg.name === name));
  await exec(project, process.execPath, "--eval", load, ...alone);
  for (const pkg of hosted) {
    await exec(project, "npm", "install", "--legacy-peer-deps", ...hostsOf(pkg));
    await exec(project, process.execPath, "--eval", load, pkg.name);
  }
  for (const command of sandbox.packages().flatMap(({ manifest }) => Object.keys(manifest.bin ?? {}))) {
    assert.match(await exec(project, join(project.cwd, "node_modules", ".bin", command), "--help"), /Usage/);
  }
}
