import { tryRun } from "@autofluent/testing/run";

export interface Command {
  /** A script for Node, and its arguments. */
  readonly args: readonly string[];
  readonly cwd: string;
  /** Throws unless the command did its work. Without it, the command has to exit with 0. */
  readonly verify?: (stdout: string) => void;
}

export interface Usage {
  /** CPU time in milliseconds. */
  readonly cpu: number;
  /** Peak resident memory in bytes. */
  readonly memory: number;
}

/** Node cannot read a child process's CPU time or memory, so the child prints its own as it exits. */
const REPORTER = `import { writeSync } from "node:fs";
process.on("exit", () => writeSync(2, "\\nusage:" + JSON.stringify(process.resourceUsage())));`;

async function measure(name: string, { args, cwd, verify }: Command): Promise<Usage> {
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORTER)}`;
  const { status, stdout, stderr } = await tryRun(process.execPath, [preload, ...args], { cwd });
  const report = /^usage:(.*)$/m.exec(stderr)?.[1];
  try {
    if (!report || (!verify && status !== 0)) throw new Error(`It exited with ${status}`);
    verify?.(stdout);
  } catch (cause) {
    throw new Error(`"${name}" did not do its work:\n${(stdout + stderr).slice(0, 4000)}`, { cause });
  }
  const usage: NodeJS.ResourceUsage = JSON.parse(report);
  return { cpu: (usage.userCPUTime + usage.systemCPUTime) / 1e3, memory: usage.maxRSS * 1024 };
}

/** Runs the commands in turns, and gives each one's lowest time and highest memory. */
export async function raceCommands<Name extends string>(
  commands: Record<Name, Command>,
  rounds: number,
): Promise<Record<Name, Usage>> {
  const best: Record<string, Usage> = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, command] of Object.entries<Command>(commands)) {
      const usage = await measure(name, command);
      const { cpu, memory } = best[name] ?? usage;
      best[name] = { cpu: Math.min(cpu, usage.cpu), memory: Math.max(memory, usage.memory) };
    }
  }
  return best;
}
