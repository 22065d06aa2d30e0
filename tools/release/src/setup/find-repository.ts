import { ReleaseError } from "../errors.js";
import type { Shell } from "../exec.js";
import { askGit } from "../git.js";

const slug = /^[a-z\d][\w-]*\/[\w.-]+$/i;

/** The `owner/name` in a git address on GitHub. */
export function repositoryIn(address = ""): string | undefined {
  const path = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?github\.com[:/](.+?)(?:\.git)?\/?$/i.exec(address)?.[1];
  return path && slug.test(path) ? path : undefined;
}

/** A repository's current `owner/name` as GitHub spells it, or `undefined` if GitHub does not answer or does not show it. */
async function askGitHub({ env }: Shell, repository: string): Promise<string | undefined> {
  try {
    const address = `${env.GITHUB_API_URL || "https://api.github.com"}/repos/${repository}`;
    const response = await fetch(address, { signal: AbortSignal.timeout(15_000) });
    const { full_name: name } = (await response.json()) as { full_name?: unknown };
    return typeof name === "string" && slug.test(name) ? name : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The repository on GitHub whose workflow the packages will trust, as `owner/name`. npm compares that name exactly,
 * whereas a git remote also works in the wrong case and after a rename. So the spelling is GitHub's, or else the user's.
 */
export async function findRepository(shell: Shell, given?: string): Promise<string> {
  if (given !== undefined) {
    if (slug.test(given)) return (await askGitHub(shell, given)) ?? given;
    throw new ReleaseError(`--repo takes the form owner/name, not ${JSON.stringify(given)}.`);
  }
  const remote = repositoryIn(await askGit(shell, "remote", "get-url", "origin"));
  if (!remote)
    throw new ReleaseError("This clone has no remote `origin` on GitHub. Name the repository with --repo owner/name.");
  const exact = await askGitHub(shell, remote);
  if (exact) return exact;
  throw new ReleaseError(
    `GitHub did not say how ${remote} is spelt, and npm compares capital letters too. ` +
      "Name the repository with --repo owner/name, exactly as its page on GitHub does.",
  );
}
