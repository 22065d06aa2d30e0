import { fileOf } from "./files.js";
import type { Host } from "./host.js";
import { findLibrary } from "./libraries/find-library.js";
import type { Options, UncompiledChain } from "./options.js";
import { printModule } from "./print/module.js";
import { type Output, type Printed, printOutput } from "./print/output.js";
import { findEntries } from "./read/entries.js";
import { type Module, readModule } from "./read/module.js";
import { type Plan, planModule } from "./read/plan.js";
import { readComponent } from "./report/component.js";
import { locate } from "./report/locate.js";
import { traceSkips } from "./report/trace-skips.js";

export interface Compiled {
  /** Missing if nothing changed. */
  readonly output?: Output | undefined;
  readonly uncompiled: readonly UncompiledChain[];
}

async function planOf(module: Module, file: string, host: Host, { compact = true }: Options): Promise<Plan> {
  const entries = await findEntries(module, async (specifier, names) => {
    const library = await findLibrary(specifier, file, host, names);
    return compact || typeof library !== "object" ? library : { ...library, compact: undefined };
  });
  return planModule(module, entries);
}

/** The chains work as they are written, so a module whose output would not parse is left alone. */
const print = async (module: Module, plan: Plan, id: string, host: Host): Promise<Printed> =>
  plan.imports.length === 0 ? {} : printOutput(id, host, (specifiers) => printModule(module, plan, specifiers));

/** Rewrites the chains of one module into plain statements, and lists those that it leaves alone. */
export async function compile(code: string, id: string, host: Host, options: Options = {}): Promise<Compiled> {
  const file = fileOf(id);
  const module = readModule(code, id);
  // A syntax error is the bundler's to report, and a later plugin may well understand the file.
  if ("reason" in module) return { uncompiled: locate(code, file, [module]) };
  const plan = await planOf(module, file, host, options);
  const { output, misprint } = await print(module, plan, id, host);
  return { output, uncompiled: locate(code, file, misprint ? [misprint] : plan.skips) };
}

/** The same for the JavaScript that a framework has made of a file. Gives `undefined` if `code` is anything else. */
export async function compileComponent(
  code: string,
  id: string,
  host: Host,
  options: Options,
): Promise<Compiled | undefined> {
  const file = fileOf(id);
  const module = readModule(code, id);
  if ("reason" in module) return undefined;
  const plan = await planOf(module, file, host, options);
  const { output, misprint } = await print(module, plan, id, host);
  if (misprint) return { uncompiled: locate(code, file, [misprint]) };

  const component = options.report && plan.skips.length > 0 ? readComponent(file) : undefined;
  if (!component || component.text === code) return { output, uncompiled: locate(code, file, plan.skips) };
  const scripts = readModule(component.scripts, `scripts.${component.language}`);
  const inScripts = "reason" in scripts ? [] : (await planOf(scripts, file, host, options)).skips;
  return {
    output,
    uncompiled: locate(component.text, file, traceSkips(code, plan.skips, inScripts, component.markup)),
  };
}
