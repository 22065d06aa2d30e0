import { parseArgs } from "node:util";
import { type Package, publicPackages } from "@autofluent/workspace/packages";
import { exec, withoutVariables } from "../exec.js";
import { checkDestination } from "../publish/destination.js";
import { waitDeadline } from "../publish/wait-until-installable.js";
import { findRepository } from "../setup/find-repository.js";
import { logIn, requireTrustCommand } from "../setup/owner.js";
import { planSetup } from "../setup/plan-setup.js";
import { setUpPackages } from "../setup/set-up-packages.js";
import { requireTerminal } from "../setup/terminal.js";
import { workflow } from "../setup/trust.js";
import { command } from "./command.js";

const usage = "Usage: npm run release:setup -- [--repo <owner/name>] [--renew] [<package>...]";
const options = { repo: { type: "string" }, renew: { type: "boolean" }, help: { type: "boolean" } } as const;
const list = (packages: readonly Package[]): string => packages.map(({ name }) => name).join(", ") || "none";

// The scripts of this repository start with `--prefer-offline`, under which npm would list old trusted publishers.
const online = { npm_config_prefer_offline: "false", npm_config_prefer_online: "true" };
// pnpm hands these settings to its scripts, and npm would warn of each before every prompt.
const pnpmSettings = /^npm_config_(reporter|verify_deps_before_run|npm_globalconfig|_jsr_registry)$/;

await command(async (base) => {
  const shell = { ...base, env: { ...withoutVariables(base.env, pnpmSettings), ...online } };
  const { values, positionals: names } = parseArgs({ options, allowPositionals: true });
  if (values.help) return console.log(usage);
  requireTerminal();
  // A bad RELEASE_WAIT_MINUTES should stop the run now, not after the tests.
  waitDeadline(shell);
  const repository = await findRepository(shell, values.repo);
  requireTrustCommand(await exec(shell, "npm", "--version"));
  const address = await exec(shell, "npm", "config", "get", "registry");
  const { registry } = checkDestination({ registry: address, rehearsal: false });

  const setup = { registry, repository, names, renew: values.renew ?? false };
  const user = await logIn(shell, registry);
  const plan = await planSetup(publicPackages(shell.cwd), setup, user);
  if (plan.publish.length + plan.check.length === 0 && !plan.refused?.size) {
    return console.log("Nothing to do: the workflow has published every package.");
  }
  console.log(`As ${user} on ${registry}, for ${workflow.file} in ${repository}:`);
  console.log(`- to publish and trust: ${list(plan.publish)}`);
  console.log(`- to ${setup.renew ? "renew" : "check"} the trust of: ${list(plan.check)}`);
  try {
    await setUpPackages(shell, setup, plan);
  } catch (error) {
    console.error("\nStopped. Run the same command again to go on from here.");
    throw error;
  }
  console.log("\nDone. A trusted publisher expires unless the workflow publishes its package within two days.");
  console.log("If one has, run this with --renew.");
});
