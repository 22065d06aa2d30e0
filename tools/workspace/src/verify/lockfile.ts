/** A download address ties the lockfile to the registry of whoever wrote it. */
export function findAddresses(lockfile: string): string[] {
  return lockfile
    .split("\n")
    .flatMap((line, index) => (/\btarball:/.test(line) ? `pnpm-lock.yaml:${index + 1} holds a tarball address.` : []));
}
