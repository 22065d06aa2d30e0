import semver from "semver";
import { exportsFor } from "../build/entries.js";
import type { PackageJson, Ranges } from "../manifest.js";
import type { Request } from "./request.js";

/** Exact versions, by package name. */
export interface Upstreams {
  /** The library, its types, and the peers that it requires. */
  readonly pins: Ranges;
  /** The older releases of the library and its types that are tested too. */
  readonly oldest: Ranges;
}

const sorted = (ranges: Ranges): Ranges =>
  Object.fromEntries(Object.entries(ranges).sort(([a], [b]) => (a < b ? -1 : 1)));

export const withDevDependencies = (manifest: PackageJson, added: Ranges): PackageJson => ({
  ...manifest,
  devDependencies: sorted({ ...manifest.devDependencies, ...added }),
});

/** From the oldest tested release to the last that is compatible with the pinned one. */
export function peerRange(pin: string, oldest = pin): string {
  if (semver.satisfies(pin, `^${oldest}`)) return `^${oldest}`;
  return `>=${oldest} <${semver.inc(pin, semver.major(pin) > 0 ? "major" : "minor")}`;
}

/** `generated` lists the files in that folder. */
export function manifest(
  { name, library, extend }: Request,
  { pins, oldest }: Upstreams,
  generated: readonly string[] = [],
): PackageJson {
  const peers = Object.entries(pins).map(([peer, pin]) => [peer, peerRange(pin, oldest[peer])]);
  const optional = Object.keys(pins).filter((peer) => peer.startsWith("@types/"));
  const base = {
    name,
    // The changeset makes the first release 1.0.0.
    version: "0.0.0",
    description: `Typed method chains for ${library}`,
    keywords: ["fluent", "chain", "autofluent", library],
    license: "MIT",
    type: "module",
    sideEffects: extend && ["./generated/extend.js"],
    engines: { node: ">=20" },
    exports: exportsFor(generated, "./generated"),
    types: "./generated/index.d.ts",
    typesVersions: { "*": { "*": ["generated/*.d.ts", "generated/*/index.d.ts", "*"] } },
    files: ["generated"],
    publishConfig: { directory: "dist", linkDirectory: false },
    scripts: {
      regenerate: "jiti ../../tools/workspace/src/regenerate-package.ts",
      build: "jiti ../../tools/workspace/src/build-package.ts",
      test: "jiti ../../tools/workspace/src/test-package.ts",
      "publish:npm": "tsx ../../tools/release/src/cli/publish-package.ts",
    },
    dependencies: { "fluent-extensions": "workspace:^" },
    peerDependencies: sorted(Object.fromEntries(peers)),
    // A JavaScript user has no need of the types.
    ...(optional.length > 0 && {
      peerDependenciesMeta: Object.fromEntries(optional.map((peer) => [peer, { optional: true }])),
    }),
  };
  const tools = {
    "@autofluent/workspace": "workspace:*",
    "@autofluent/testing": "workspace:*",
    autofluent: "workspace:*",
  };
  return withDevDependencies(base, { ...tools, ...pins });
}
