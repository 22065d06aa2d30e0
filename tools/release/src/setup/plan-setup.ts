import type { Package } from "@autofluent/workspace/packages";
import { choosePackages } from "../choose-packages.js";
import { ReleaseError } from "../errors.js";
import { isNew, type Listing, readListing } from "../publish/destination.js";
import { repositoryIn } from "./find-repository.js";

export interface Setup {
  readonly registry: string;
  /** As `owner/name`. */
  readonly repository: string;
  /** The packages to set up. With none, it is all that need it. */
  readonly names: readonly string[];
  /** Whether to replace the trusted publishers that exist. npm does not list which of them have expired. */
  readonly renew: boolean;
}

export interface Plan {
  /** The packages that the registry does not have, each after its dependencies. */
  readonly publish: readonly Package[];
  /** The packages that it has, and that may not trust the workflow yet. */
  readonly check: readonly Package[];
}

/** What is left to do. It is read from the registry alone, so a run can resume another, even in another clone. */
export async function planSetup(packages: readonly Package[], setup: Setup, user: string): Promise<Plan> {
  const { registry, repository, names } = setup;
  const publish: Package[] = [];
  const check: Package[] = [];
  for (const pkg of choosePackages(packages, names.length > 0 ? names : packages.map(({ name }) => name))) {
    const listing = await readListing(registry, pkg.manifest);
    if (isNew(listing)) {
      publish.push(pkg);
      continue;
    }
    const latest = listing.versions[listing["dist-tags"]?.latest ?? ""];
    const isFromHere = repositoryIn(latest?.repository?.url)?.toLowerCase() === repository.toLowerCase();
    if (!isFromHere) refuseOthersName(pkg, listing, user);
    // A trusted publisher that has published does not expire, and each question about one costs a second factor.
    const isProven = isFromHere && latest?._npmUser?.trustedPublisher !== undefined;
    if (names.length > 0 ? names.includes(pkg.name) : !isProven) check.push(pkg);
  }
  return { publish, check };
}

/** Were the core's name someone else's, every other package would go out depending on a stranger's code. */
function refuseOthersName({ name }: Package, { maintainers = [] }: Listing, user: string): void {
  const owners = maintainers.map((maintainer) => maintainer.name);
  if (owners.length === 0 || owners.includes(user)) return;
  throw new ReleaseError(`The name ${name} belongs to ${owners.join(", ")}, and you are logged in as ${user}.`);
}
