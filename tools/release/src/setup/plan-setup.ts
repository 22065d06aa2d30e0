import type { Package } from "@autofluent/workspace/packages";
import { choosePackages } from "../choose-packages.js";
import { isNew, type Listing, readListing } from "../publish/destination.js";
import { repositoryIn } from "./find-repository.js";
import { blockerOf, type Left } from "./refusals.js";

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
  /** The packages whose names are someone else's, and those that depend on one of them. */
  readonly refused?: Left;
}

/** What is left to do. It is read from the registry alone, so a run can resume another, even in another clone. */
export async function planSetup(packages: readonly Package[], setup: Setup, user: string): Promise<Plan> {
  const { registry, repository, names } = setup;
  const publish: Package[] = [];
  const check: Package[] = [];
  const refused: Left = new Map();
  for (const pkg of choosePackages(packages, names.length > 0 ? names : packages.map(({ name }) => name))) {
    const listing = await readListing(registry, pkg.manifest);
    const latest = listing.versions[listing["dist-tags"]?.latest ?? ""];
    const isFromHere = repositoryIn(latest?.repository?.url)?.toLowerCase() === repository.toLowerCase();
    const refusal = blockerOf(pkg, packages, refused) ?? (isFromHere ? undefined : otherOwners(listing, user));
    // A trusted publisher that has published does not expire, and each question about one costs a second factor.
    const isProven = isFromHere && latest?._npmUser?.trustedPublisher !== undefined;
    if (refusal) refused.set(pkg.name, refusal);
    else if (isNew(listing)) publish.push(pkg);
    else if (names.length > 0 ? names.includes(pkg.name) : !isProven) check.push(pkg);
  }
  return { publish, check, refused };
}

/** The reason to leave a package alone, if its name on the registry is someone else's. */
function otherOwners({ maintainers = [] }: Listing, user: string): string | undefined {
  const owners = maintainers.map((maintainer) => maintainer.name);
  if (owners.length === 0 || owners.includes(user)) return undefined;
  return `the name belongs to ${owners.join(", ")}, and you are logged in as ${user}`;
}
