import { messageOf, npmErrorCode, ReleaseError } from "../errors.js";
import type { Shell } from "../exec.js";
import { registryFlags } from "../publish/send-version.js";
import { withRetries } from "./owner.js";
import type { Setup } from "./plan-setup.js";
import { npmOnTerminal, readNpmOnTerminal } from "./terminal.js";

/** The file in .github/workflows that publishes, and the environment of its job. */
export const workflow = { file: "release.yml", environment: "npm" };

/** A trusted publisher as `npm trust list` prints it. */
type Publisher = Partial<Record<"id" | "type" | "repository" | "file" | "environment" | "permissions", string>>;

const trustArgs = ({ registry }: Setup, command: string, name: string, ...flags: string[]): string[] => [
  "trust",
  command,
  name,
  ...flags,
  "--loglevel=error",
  ...registryFlags(registry, name),
];

export async function addTrust(shell: Shell, setup: Setup, name: string): Promise<void> {
  const claims = [
    `--repository=${setup.repository}`,
    `--file=${workflow.file}`,
    `--environment=${workflow.environment}`,
  ];
  try {
    await withRetries(() =>
      npmOnTerminal(shell, trustArgs(setup, "github", name, ...claims, "--allow-publish", "--yes")),
    );
  } catch (cause) {
    if (npmErrorCode(cause) !== "E409") throw cause;
    const advice = `Another trusted publisher of ${name} is in the way. \`npm trust list ${name}\` shows it, and \`npm trust revoke\` removes it.`;
    throw new ReleaseError(`${messageOf(cause)}\n${advice}`, { cause });
  }
}

/** Makes a package that may have trusted publishers trust the workflow. Those of other workflows are left alone. */
export async function ensureTrust(shell: Shell, setup: Setup, name: string): Promise<void> {
  // With --json, npm would hold back the address at which the second factor is given until it has been given.
  const printed = await withRetries(() => readNpmOnTerminal(shell, trustArgs(setup, "list", name, "--no-json")));
  const own = parsePublishers(printed).filter(
    ({ type, repository, file }) =>
      type === "github" && repository?.toLowerCase() === setup.repository.toLowerCase() && file === workflow.file,
  );
  // npm compares case when a job publishes, so a publisher whose repository is spelt otherwise has to be replaced.
  if (!setup.renew && own.some((each) => each.repository === setup.repository && letsWorkflowPublish(each))) return;
  // A trusted publisher cannot be edited, and npm refuses a second one that the same job could match.
  for (const { id } of own.filter(matchesJob)) {
    await withRetries(() => npmOnTerminal(shell, trustArgs(setup, "revoke", name, `--id=${id}`)));
  }
  await addTrust(shell, setup, name);
}

const matchesJob = ({ environment = workflow.environment }: Publisher): boolean => environment === workflow.environment;

const letsWorkflowPublish = (publisher: Publisher): boolean =>
  matchesJob(publisher) && (publisher.permissions ?? "publish").split(", ").includes("publish");

function parsePublishers(printed: string): Publisher[] {
  return printed
    .split(/^(?=type: )/m)
    .map((block) => Object.fromEntries([...block.matchAll(/^(\w+): (.*\S)/gm)].map(([, key, value]) => [key, value])));
}
