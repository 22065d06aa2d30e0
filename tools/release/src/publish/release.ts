import { idOf } from "@autofluent/workspace/manifest";
import { type Package, publicPackages } from "@autofluent/workspace/packages";
import { changesetFiles, readChangeset } from "../changesets/changeset-files.js";
import { choosePackages } from "../choose-packages.js";
import { ReleaseError } from "../errors.js";
import { buildTask, filtersFor, type Preparation, type Shell, turbo } from "../exec.js";
import { checkDestination, type Destination, isNew, readListing, toVariables } from "./destination.js";
import { hasJobIdentity } from "./publish-package.js";

/** Not plain `publish`: npm runs a script of that name as a hook of its own command. */
export const publishTask = "publish:npm";

export const publishScriptFor = (path: string): string =>
  `tsx ${path.replace(/[^/]+/g, "..")}/tools/release/src/cli/publish-package.ts`;

export type ReleaseOptions = Destination & Preparation;

/** Publishes every version that the registry lacks, and returns them. It can be run again at any point. */
export async function release(shell: Shell, options: ReleaseOptions): Promise<string[]> {
  const destination = checkDestination(options);
  const test = options.test || !destination.rehearsal;
  const packages = publicPackages(shell.cwd);
  packages.forEach(requirePublishScript);

  const missing: Package[] = [];
  const notOnRegistry: Package[] = [];
  for (const pkg of packages) {
    const listing = await readListing(destination.registry, pkg.manifest);
    if (!Object.hasOwn(listing.versions, pkg.manifest.version)) missing.push(pkg);
    if (isNew(listing)) notOnRegistry.push(pkg);
  }
  if (missing.length === 0) return [];
  refuseWaitingChangesets(shell.cwd);

  // npm trusts a workflow only for a package that exists, so a job leaves out a new one and what depends on it.
  const forOwner = hasJobIdentity(shell.env) && !destination.rehearsal ? notOnRegistry : [];
  const ready = missing.filter(({ name }) => !choosePackages(packages, [name]).some((pkg) => forOwner.includes(pkg)));
  if (ready.length > 0) {
    // All tests come first, so that a core does not go out while a package that needs it is broken.
    await turbo(shell, ...(test ? ["test"] : buildTask(options)), ...filtersFor(packages), "--output-logs=errors-only");
    const env = { ...shell.env, ...toVariables(destination) };
    // Without `--only`, Turbo would also publish the packages that these use in their tests.
    await turbo({ ...shell, env }, publishTask, ...filtersFor(ready), "--concurrency=2", "--only");
  }
  if (ready.length < missing.length) throw needsOwner(forOwner, ready);
  return ids(ready);
}

const ids = (packages: readonly Package[]): string[] => packages.map(({ manifest }) => idOf(manifest));

/** The job has to fail, or the next one would tag versions that were never published. */
function needsOwner(packages: readonly Package[], published: readonly Package[]): ReleaseError {
  const lines = [
    ...(published.length > 0 ? [`Published ${ids(published).join(", ")}.`] : []),
    `Not on npm yet: ${ids(packages).join(", ")}. A workflow cannot create a package, so these and their dependents were left out.`,
    "Run `npm run release:setup` at a terminal, and then this workflow again.",
  ];
  return new ReleaseError(lines.join("\n"));
}

/** Turbo passes over a package that lacks the script, and any other script would escape the rehearsal's guard. */
function requirePublishScript({ path, manifest }: Package): void {
  const script = publishScriptFor(path);
  if (manifest.scripts?.[publishTask] === script) return;
  throw new ReleaseError(`${path}/package.json needs the script "${publishTask}": "${script}".`);
}

export function refuseWaitingChangesets(root: string): void {
  // An empty changeset raises no version, so no version pull request would ever come to remove it.
  const waiting = changesetFiles(root).find((file) => readChangeset(root, file).length > 0);
  if (waiting === undefined) return;
  throw new ReleaseError(
    `${waiting} describes code that is newer than its version. Run \`npm run release:version\` first.`,
  );
}
