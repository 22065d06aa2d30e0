import path from "node:path";
import { configFiles, loadConfig } from "../config/load-config.js";
import type { Target } from "../config/target.js";
import { AutoFluentError } from "../errors.js";
import { generate } from "../generate.js";
import { realPath, shown } from "../paths.js";
import { applyChanges } from "../write/apply.js";
import { planChanges, refuseOverwrites } from "../write/plan.js";
import type { Outcome } from "./outcome.js";
import { printOutcomes } from "./print-outcomes.js";
import { withProgress } from "./progress.js";
import { exitCodes, reportingErrors } from "./terminal.js";
import { uninterrupted } from "./uninterrupted.js";
import { type Watcher, watch } from "./watch.js";

export interface GenerateFlags {
  readonly out?: string;
  readonly config?: string;
  readonly tsconfig?: string;
  readonly subpaths?: boolean;
  readonly docs?: boolean;
  readonly extend?: boolean;
  readonly check?: boolean;
  readonly watch?: boolean;
  readonly force?: boolean;
  readonly json?: boolean;
}

async function targetsOf(inputs: string[], flags: GenerateFlags, watcher?: Watcher) {
  const cwd = process.cwd();
  // Paths in flags are relative to the working folder, even if the configuration file is somewhere else.
  const overrides: Partial<Target> = {
    ...(flags.out && { out: path.resolve(flags.out) }),
    ...(flags.tsconfig && { tsconfig: path.resolve(flags.tsconfig) }),
    ...(flags.subpaths === false && { subpaths: false }),
    ...(flags.docs && { docs: true }),
    ...(flags.extend && { extend: true }),
  };
  if (inputs.length > 0) {
    if (flags.config) throw new AutoFluentError("Give either inputs or --config, not both.");
    if (!overrides.out)
      throw new AutoFluentError(`Say where to write the chains for ${inputs.join(", ")}: --out <dir>`);
    return { cwd, targets: [{ input: inputs, out: overrides.out, ...overrides }] };
  }
  for (const file of configFiles(cwd, flags.config)) watcher?.add(file);
  const config = await loadConfig({ cwd, file: flags.config });
  if (flags.out && config.targets.length > 1) {
    throw new AutoFluentError(
      `--out names one folder, but ${shown(config.file, cwd)} has ${config.targets.length} targets.`,
    );
  }
  // A target's own `extend` wins over `--extend`, because it may hold a list of exclusions that `true` would lose.
  const targets = config.targets.map((target) => ({ ...target, ...overrides, extend: target.extend || flags.extend }));
  return { cwd: config.cwd, targets };
}

async function runOnce(inputs: string[], flags: GenerateFlags, watcher?: Watcher): Promise<number> {
  const here = process.cwd();
  const { cwd, targets } = await targetsOf(inputs, flags, watcher);
  // All targets are generated before any is written, so that an error in one leaves every output folder as it was.
  const outcomes = targets.map((target): Outcome => {
    const folder = realPath(path.resolve(cwd, target.out));
    const out = shown(folder, here);
    const onRead = watcher?.forOutput(folder);
    const { files, report, leftOut, warnings, suggestions } = withProgress(out, (onProgress) =>
      generate(target, { cwd, onProgress, onRead }),
    );
    const changes = planChanges(folder, files, here);
    return { input: [target.input].flat(), out, report, leftOut, warnings, suggestions, changes };
  });
  const changes = outcomes.flatMap((outcome) => outcome.changes);
  if (!flags.check) {
    refuseOverwrites(changes, flags.force ?? false, here);
    await uninterrupted(() => applyChanges(changes, here));
  }
  const drift = flags.check === true && changes.some(({ action }) => action !== "keep");
  printOutcomes(outcomes, { ...flags, ok: !drift, isConfigured: inputs.length === 0 });
  return drift ? exitCodes.drift : exitCodes.ok;
}

export function generateCommand(inputs: string[], flags: GenerateFlags): Promise<number> {
  const run = (watcher?: Watcher) => reportingErrors(flags.json, () => runOnce(inputs, flags, watcher));
  return flags.watch ? watch(run) : run();
}
