import { changesetFiles } from "../changesets/changeset-files.js";
import { ReleaseError } from "../errors.js";
import { filtersFor, type Shell, turbo } from "../exec.js";
import { idOf, type Package, publicPackages } from "../workspace.js";
import { checkDestination, type Destination, isPublished, toVariables } from "./destination.js";

/** Not plain `publish`: npm runs a script of that name as a hook of its own command. */
export const publishTask = "publish:npm";

export const publishScriptFor = (path: string): string =>
  `tsx ${path.replace(/[^/]+/g, "..")}/tools/release/src/cli/publish-package.ts`;

export interface ReleaseOptions extends Destination {
  /** Only a rehearsal may go without the packages' tests. */
  readonly test: boolean;
}

/** Publishes every version that the registry lacks, and returns them. It can be run again at any point. */
export async function release(shell: Shell, options: ReleaseOptions): Promise<string[]> {
  const destination = checkDestination(options);
  const test = options.test || !destination.rehearsal;
  const packages = publicPackages(shell.cwd);
  packages.forEach(requirePublishScript);

  const missing: Package[] = [];
  for (const pkg of packages) if (!(await isPublished(destination, pkg.manifest))) missing.push(pkg);
  if (missing.length === 0) return [];
  refuseWaitingChangesets(shell.cwd);

  // All tests come first, so that a core does not go out while a package that needs it is broken.
  await turbo(shell, test ? "test" : "build", ...filtersFor(packages), "--output-logs=errors-only");
  const env = { ...shell.env, ...toVariables(destination) };
  await turbo({ ...shell, env }, publishTask, ...filtersFor(missing), "--concurrency=2", ...(test ? [] : ["--only"]));
  return missing.map(({ manifest }) => idOf(manifest));
}

/** Turbo passes over a package that lacks the script, and any other script would escape the rehearsal's guard. */
function requirePublishScript({ path, manifest }: Package): void {
  const script = publishScriptFor(path);
  if (manifest.scripts?.[publishTask] === script) return;
  throw new ReleaseError(`${path}/package.json needs the script "${publishTask}": "${script}".`);
}

function refuseWaitingChangesets(root: string): void {
  const [waiting] = changesetFiles(root);
  if (waiting === undefined) return;
  throw new ReleaseError(
    `${waiting} describes code that is newer than its version. Run \`npm run release:version\` first.`,
  );
}
