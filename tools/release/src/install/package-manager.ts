import { sep } from "node:path";
import { readManifest } from "@autofluent/workspace/manifest";
import { detect } from "package-manager-detector";
import { ReleaseError } from "../errors.js";
import { exec, type Shell, withoutVariables } from "../exec.js";
import type { Project } from "./project.js";

type Command = readonly [command: string, ...args: string[]];

/** Runs a command with a package on its PATH that need not be installed. */
export const withPackage = (spec: string, ...command: Command): Command => [
  "npm",
  "exec",
  "--yes",
  "--prefer-offline",
  `--package=${spec}`,
  "--",
  ...command,
];

/** A shell in the project, without the variables by which `npm run` ties its children to the clone. */
export function shellIn(shell: Shell, { dir }: Project): Shell {
  const clone = /^(npm_(package_|lifecycle_|execpath|command|config_(local_prefix|user_agent))|INIT_CWD$|NODE_PATH$)/i;
  return { ...shell, cwd: dir, env: withoutVariables(shell.env, clone) };
}

/** The command that makes the project's `node_modules` and lockfile agree with its `package.json`. */
export async function installCommand(shell: Shell, project: Project): Promise<Command> {
  // A member of a monorepo has its lockfile further up. A new project, or one inside the clone, is no such member.
  const stopDir = project.text === undefined || project.dir.startsWith(shell.cwd + sep) ? project.dir : undefined;
  const { name = "npm", agent, version } = (await detect({ cwd: project.dir, stopDir })) ?? {};
  if (name === "npm") return ["npm", "install"];
  if (name !== "pnpm" && name !== "yarn") {
    throw new ReleaseError(`${project.dir} uses ${name}. Only npm, pnpm and Yarn projects are supported.`);
  }

  // Where `CI` is set, these two refuse to change a lockfile unless they are told to.
  const flags = name === "pnpm" ? ["--no-frozen-lockfile"] : agent === "yarn@berry" ? ["--no-immutable"] : [];
  const command: Command = [name, "install", ...flags];
  if (await isInstalled(shellIn(shell, project), name)) return command;
  if (name === "pnpm") return withPackage(version ? `pnpm@${version}` : pnpmOf(shell.cwd), ...command);
  if (agent === "yarn") return withPackage("yarn@1", ...command);
  throw new ReleaseError(`${project.dir} uses Yarn, and \`yarn --version\` fails there.`);
}

export const pnpmOf = (root: string): string => readManifest(root).packageManager ?? "pnpm";

const isInstalled = (shell: Shell, command: string): Promise<boolean> =>
  exec({ ...shell, verbose: false }, command, "--version").then(
    () => true,
    () => false,
  );
