// The checks that every catalogue package's `extend` entry must pass.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { withPage } from "../browser.js";
import { type Compiler, type CompilerOptions, typeCheck } from "../compilers.js";
import { run } from "../run.js";
import { createScratch } from "../scratch.js";
import { expect, test } from "vitest";
import { type Audit, audit } from "./audit.js";
import { type Compiled, compile } from "./programs.js";
import { declaredMethodsOf } from "./declared-methods.js";

/** The part of `report.json` that is checked here. The generator's own type would make its tests depend on itself. */
interface Reported {
  readonly extensions?: {
    readonly classes: Record<string, { readonly steps: readonly string[] }>;
    readonly skippedClasses: Record<string, string>;
  };
}

export interface Checks {
  /** Where the library runs. */
  readonly hosts: readonly ("browser" | "node")[];
  /** Whether the library is built into Node or the browser, whose version may lack some declared classes. */
  readonly mayLackClasses?: boolean;
  /** Further names of a class that the merged types have and the library lacks, as `module#Name`. */
  readonly absentNames?: readonly string[];
  /** The files beside the test that are compiled with the declarations. */
  readonly files: readonly string[];
  /** Whether to compile on the oldest compiler too, which takes a program of its own. */
  readonly onOldest?: boolean;
  readonly options?: (compiler: Compiler) => CompilerOptions;
}

/** Ignored in upstream's files, which import the types of optional dependencies that are not installed. */
const MODULE_NOT_FOUND = 2307;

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

/** Declares the tests for the package whose test folder is `tests`. */
export function checkExtensions(tests: string, checks: Checks): void {
  const { hosts, mayLackClasses, files, options, onOldest } = checks;
  const folder = join(tests, "..");
  const paths = files.map((file) => join(tests, file));
  let compiled: Compiled | undefined;
  const onSix = () => (compiled ??= compile("6", paths, options?.("6")));

  test.each(hosts)("in %s, just what the types declare is installed, and nothing is replaced", async (host) => {
    const result = await auditIn(host, folder, auditScript(folder, onSix()));
    const { extensions }: Reported = JSON.parse(readFileSync(join(folder, "generated/report.json"), "utf8"));
    const reported = Object.values(extensions?.classes ?? {}).filter(({ steps }) => steps.length > 0).length;
    expect(result?.faults).toEqual([]);
    expect(reported).toBeGreaterThan(0);
    expect(result?.found).toBeGreaterThanOrEqual(mayLackClasses ? reported * 0.8 : reported);
    // A class that the target excludes is listed too, because its type inherits extension methods.
    const missing = result?.missing.filter((label) => !extensions?.skippedClasses[label.replace(/^.*#/, "")]);
    if (!mayLackClasses) expect(missing).toEqual(checks.absentNames ?? []);
  });

  test.each(onOldest ? ["5.9", "6"] : ["6"])("TypeScript %s accepts the declarations and their use", (compiler) => {
    expect((compiler === "6" ? onSix() : compile("5.9", paths, options?.("5.9"))).faults()).toEqual([]);
  });

  test("TypeScript 7 accepts those, and upstream's own files after the merge", async () => {
    const all = await typeCheck("7", paths, { skipLibCheck: false, ...options?.("7") });
    expect(all.filter(({ code, file }) => !(code === MODULE_NOT_FOUND && file?.includes("node_modules")))).toEqual([]);
  });
}
