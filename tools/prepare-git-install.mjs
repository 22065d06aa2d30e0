// The root's `prepare` script. npm installs only the root of a git URL, so the root stands in for the generator:
// it repeats the generator's `bin`, `exports` and dependencies, and this builds what they point to.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @param {string} path */
const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const COMMONJS_STEPS = { generator: "build-require-stubs", "packages/fluent-extensions": "build-core" };

// In an installed workspace Turbo does the building, and only when it is needed.
if (!existsSync(inRoot("generator/node_modules"))) {
  const args = [inRoot("node_modules/typescript/bin/tsc"), "--project", inRoot("generator/tsconfig.git.json")];
  execFileSync(process.execPath, args, { stdio: "inherit" });
  for (const [folder, script] of Object.entries(COMMONJS_STEPS)) {
    const file = inRoot(`tools/workspace/src/${script}.ts`);
    execFileSync(process.execPath, ["--import=tsx", file], { cwd: inRoot(folder), stdio: "inherit" });
  }
  // The generator imports the core's definitions, and no workspace links the two here.
  for (const part of ["generated", "package.json"]) {
    const to = inRoot(`generator/dist/node_modules/fluent-extensions/${part}`);
    cpSync(inRoot(`packages/fluent-extensions/${part}`), to, { recursive: true });
  }
}
