import { ReleaseError } from "../errors.js";
import type { Shell } from "../exec.js";
import { askGit } from "../git.js";

export interface Base {
  readonly commit: string;
  readonly label: string;
}

const deepen = "Fetch the whole history (git fetch --unshallow origin main), or name a commit with --base.";

/**
 * The commit that the work tree is compared with: where it left `requested`, or else the main branch.
 * Without any commit there is no earlier API, and no base. A history that is cut short is an error, since a pass
 * would then mean nothing.
 */
export async function findBase(shell: Shell, requested?: string): Promise<Base | undefined> {
  const commitOf = (ref: string) =>
    askGit(shell, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  const head = await commitOf("HEAD");
  // GitHub names the commit before a branch's first push with zeros.
  if (!head || /^0{40,}$/.test(requested ?? "")) return undefined;

  for (const ref of requested ? [requested] : ["origin/main", "main"]) {
    const tip = await commitOf(ref);
    if (!tip) continue;
    const commit = await askGit(shell, "merge-base", tip, head);
    if (!commit) throw new ReleaseError(`HEAD and ${ref} share no commit in this clone. ${deepen}`);
    return { commit, label: ref };
  }
  if (requested) throw new ReleaseError(`The base ${requested} is not a commit of this clone. ${deepen}`);
  if ((await askGit(shell, "rev-parse", "--is-shallow-repository")) === "true") {
    throw new ReleaseError(`This shallow clone has no main branch to compare with. ${deepen}`);
  }
  return { commit: head, label: "HEAD, as there is no main branch" };
}
