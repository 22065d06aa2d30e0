import { cpSync } from "node:fs";
import { join } from "node:path";
import { install, installedVersion, pack } from "@autofluent/testing/pack";
import type { Scratch } from "@autofluent/testing/scratch";
import { readManifest } from "@autofluent/workspace/manifest";
import { catalogue, allPackages } from "@autofluent/workspace/packages";

/** Exact versions, so that a new release of Jest does not change the result of an old commit. */
const TOOLS = {
  "@babel/core": "7.29.21",
  "@babel/preset-env": "7.29.20",
  "@types/jest": "30.0.0",
  jest: "30.5.2",
  "jest-environment-jsdom": "30.5.2",
  "ts-jest": "29.4.15",
  typescript: "5.9.3",
};

/** Makes `project` a CommonJS project with Jest, the tarball of every public package, and every library. */
export async function installCommonJsProject(project: Scratch): Promise<void> {
  cpSync(join(import.meta.dirname, "../test/fixtures/commonjs"), project.dir, { recursive: true });
  project.write({ "package.json": { private: true } });
  const names = allPackages().flatMap(({ manifest }) => (manifest.private ? [] : manifest.name));
  const libraries = catalogue().flatMap(({ manifest: { name, peerDependencies = {} } }) =>
    Object.keys(peerDependencies).map((peer) => [peer, installedVersion(name, peer)]),
  );
  await install(project, { ...(await pack(project, names)), ...Object.fromEntries(libraries), ...TOOLS }, "pnpm");
}

/** The specifier of each module that the installed core and catalogue export. */
export function runtimeEntries(project: Scratch): string[] {
  return ["fluent-extensions", ...catalogue().map(({ manifest }) => manifest.name)].flatMap((name) =>
    Object.keys(readManifest(project.path("node_modules", name)).exports ?? {})
      .filter((subpath) => !subpath.endsWith(".json"))
      .map((subpath) => name + subpath.slice(1)),
  );
}
