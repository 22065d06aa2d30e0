// Checks that a package's `extend` entry installs on the real library exactly what its types declare.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withPage } from "../package/shared-browser.js";
import type { Compiled } from "../programs.js";
import { run, tryRun } from "../run.js";
import { createScratch } from "../scratch.js";
import { type Audit, audit } from "./audit.js";
import { declaredMethodsOf } from "./declared-methods.js";

/** The part of `report.json` that is checked here. The generator's own type would make its tests depend on itself. */
interface Reported {
  readonly extensions?: {
    readonly classes: Record<string, { readonly steps: readonly string[] }>;
    readonly skippedClasses: Record<string, string>;
  };
}

export interface InstallChecks {
  /** Where the library runs. It is empty if the methods work only when compiled, since nothing is installed then. */
  readonly hosts: readonly ("browser" | "node")[];
  /** Whether the library is built into Node or the browser, whose version may lack some declared classes. */
  readonly mayLackClasses?: boolean;
  /** Further names of a class that the merged types have and the library lacks, as `module#Name`. */
  readonly absentNames?: readonly string[];
}

function auditScript(folder: string, compiled: Compiled): string {
  const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const classes = declaredMethodsOf(compiled, join(folder, "generated/extend.d.ts"));
  const modules = [...new Set(classes.flatMap(({ module }) => module ?? []))];
  return `${modules.map((module, index) => `import * as m${index} from "${module}";`).join("\n")}
    const modules = { ${modules.map((module, index) => `"${module}": m${index}`).join(", ")} };
    export const result = await (${String(audit)})(${JSON.stringify(classes)}, modules, () => import("${name}/extend"));`;
}

async function auditIn(host: "browser" | "node", folder: string, script: string): Promise<Audit | undefined> {
  const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const main = 'import { result } from "./audit.js"; console.log(JSON.stringify(result));';
  using project = createScratch({ "audit.js": script, "main.js": main }, { inside: folder }).link(name, folder);
  if (host === "node") return JSON.parse(await run(process.execPath, [project.path("main.js")]));
  let found: Audit | undefined;
  await withPage<{ result: Audit }>(project.path("audit.js"), async (_, exports) => {
    found = await exports.evaluate(({ result }) => result);
  });
  return found;
}

/** The part of `rules.json` that is checked here. */
interface Rules {
  readonly extend?: boolean | { readonly compiledOnly?: boolean };
  readonly entries?: Record<string, Rules>;
}

/** The files of a package's `extend` entries that work only when compiled. */
function compiledOnlyFiles(folder: string): string[] {
  const main: Rules = JSON.parse(readFileSync(join(folder, "generated/rules.json"), "utf8"));
  return Object.entries({ ".": main, ...main.entries }).flatMap(([entry, { extend }]) =>
    typeof extend === "object" && extend.compiledOnly ? `${entry}/extend.js` : [],
  );
}

/** Declares the tests for the package in `folder`. `compiled` gives a program that imports its `extend` entry. */
export function checkInstalled(folder: string, checks: InstallChecks, compiled: () => Compiled): void {
  const { hosts, mayLackClasses } = checks;
  const compiledOnly = compiledOnlyFiles(folder);
  if (hosts.length === 0 && !compiledOnly.includes("./extend.js")) throw new Error(`${folder} needs a host to run in.`);
  for (const file of compiledOnly) {
    test(`without the build plugin, ${file} throws an error that names the option`, async () => {
      const { stderr } = await tryRun(process.execPath, [join(folder, "generated", file)]);
      expect(stderr).toMatch(/^Error: .* `extensions` option of unplugin-autofluent/m);
    });
  }

  test.each(hosts)("in %s, just what the types declare is installed, and nothing is replaced", async (host) => {
    const result = await auditIn(host, folder, auditScript(folder, compiled()));
    const { extensions }: Reported = JSON.parse(readFileSync(join(folder, "generated/report.json"), "utf8"));
    const reported = Object.values(extensions?.classes ?? {}).filter(({ steps }) => steps.length > 0).length;
    expect(result?.faults).toEqual([]);
    expect(reported).toBeGreaterThan(0);
    expect(result?.found).toBeGreaterThanOrEqual(mayLackClasses ? reported * 0.8 : reported);
    // A class that the target excludes is listed too, because its type inherits extension methods.
    const missing = result?.missing.filter((label) => !extensions?.skippedClasses[label.replace(/^.*#/, "")]);
    if (!mayLackClasses) expect(missing).toEqual(checks.absentNames ?? []);
  });
}
