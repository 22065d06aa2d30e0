import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { publishedReadme } from "@autofluent/workspace/build/published-readme";
import {
  idOf,
  type PackageJson,
  parseJson,
  type Ranges,
  readManifest,
  writeManifest,
} from "@autofluent/workspace/manifest";
import { type Package, publicPackages } from "@autofluent/workspace/packages";
import { ReleaseError } from "../errors.js";
import { type Env, exec, type Shell } from "../exec.js";
import { createTemp, type TempFolder } from "../temp.js";

const knownPublishSettings = ["directory", "linkDirectory"];
const leftBehind = ["node_modules", ".npmrc", ".scratch", ".turbo"];

/** Copies a built package to a folder of its own, with the manifest and README that users get. npm packs that folder. */
export function preparePackage(root: string, name: string, env: Env): TempFolder {
  const packages = publicPackages(root);
  const pkg = packages.find((candidate) => candidate.name === name);
  if (!pkg) throw new ReleaseError(`${name} is not a public package of this workspace.`);
  const source = join(pkg.folder, pkg.manifest.publishConfig?.directory ?? ".");
  const built = existsSync(join(source, "package.json")) ? readManifest(source) : undefined;
  if (!built || idOf(built) !== idOf(pkg.manifest)) {
    throw new ReleaseError(`${idOf(pkg.manifest)} has not been built: ${source} does not hold that version.`);
  }
  for (const manifest of [pkg.manifest, built]) refusePublishSettings(manifest);
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: slug } = env;
  const repository = server && slug ? `${server}/${slug}` : undefined;
  const manifest = publishedManifest(built, pkg, packages, repository);

  const copy = createTemp("package");
  cpSync(source, copy.dir, { recursive: true, filter: (path) => !leftBehind.includes(basename(path)) });
  writeManifest(copy.dir, manifest);
  // The build did not know the repository's address, so it could not link there.
  const readme = join(pkg.folder, "README.md");
  if (existsSync(readme)) {
    const text = publishedReadme(readFileSync(readme, "utf8"), pkg.folder, { root, repository });
    writeFileSync(join(copy.dir, "README.md"), text);
  }
  return copy;
}

/** A `publishConfig` that names a private registry is refused: ignoring it would publish the package publicly. */
function refusePublishSettings({ name, publishConfig = {} }: PackageJson): void {
  const setting = Object.keys(publishConfig).find((key) => !knownPublishSettings.includes(key));
  if (setting === undefined) return;
  throw new ReleaseError(`Remove publishConfig.${setting} from ${name}: one release publishes all packages alike.`);
}

function publishedManifest(
  built: PackageJson,
  pkg: Package,
  packages: readonly Package[],
  repository?: string,
): PackageJson {
  const { scripts: _scripts, devDependencies: _devDependencies, publishConfig: _publishConfig, ...manifest } = built;
  for (const section of ["dependencies", "optionalDependencies", "peerDependencies"] as const) {
    const ranges = manifest[section];
    if (ranges) manifest[section] = resolveWorkspaceRanges(ranges, pkg, packages);
  }
  // npm accepts provenance only from the repository that the manifest names, which is the one that the job runs in.
  if (repository) manifest.repository = { type: "git", url: `git+${repository}.git`, directory: pkg.path };
  return manifest;
}

function resolveWorkspaceRanges(ranges: Ranges, pkg: Package, packages: readonly Package[]): Ranges {
  const entries = Object.entries(ranges).map(([name, spec]) => {
    const range = /^workspace:(.*)$/.exec(spec)?.[1];
    if (range === undefined) return [name, spec];
    const version = packages.find((other) => other.name === name)?.manifest.version;
    if (!version) throw new ReleaseError(`${pkg.name} depends on ${name}, which is not published.`);
    return [name, /^[*^~]$/.test(range) ? range.replace("*", "") + version : range];
  });
  return Object.fromEntries(entries);
}

/** The hash of the tarball that a package would have now. npm packs the same files into the same bytes. */
export async function fingerprint(shell: Shell, name: string): Promise<string> {
  using copy = preparePackage(shell.cwd, name, {});
  const json = await exec({ ...shell, cwd: copy.dir, verbose: false }, "npm", "pack", "--dry-run", "--json");
  const [packed] = Object.values(parseJson<Record<string, { integrity: string }>>(json, "npm pack's answer"));
  if (!packed) throw new ReleaseError(`npm packed nothing for ${name}.`);
  return packed.integrity;
}
