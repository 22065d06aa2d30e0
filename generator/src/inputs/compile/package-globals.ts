import { AutoFluentError } from "../../errors.js";
import { domLibs, isLibFile, libFileName, libFolder } from "../files/libs.js";
import type { InputGroup } from "../packages/groups.js";
import { installTypes } from "../packages/package-json.js";
import { type Project, resolveTypes } from "../project/project.js";
import type { Directive } from "../resolve/root.js";
import type { Globals } from "./globals.js";

/**
 * Adds the `lib` and `types` that each package of chains was generated with. The project's tsconfig may lack them, so
 * the output gets a `/// <reference>` line for each. ECMAScript libraries get none, since the project chooses its own
 * language version.
 */
export function withPackageGlobals(
  globals: Globals,
  groups: readonly InputGroup[],
  project: Project,
): Globals & { readonly directives: readonly Directive[] } {
  const [files, libs] = [new Set(globals.files), new Set(globals.libs)];
  const directives: Directive[] = [];
  for (const { name, target } of groups.flatMap(({ rules }) => rules ?? [])) {
    for (const value of target.compilerOptions?.lib ?? []) {
      const lib = libFileName(value);
      const isThere = libs.has(lib) || (domLibs.includes(lib) && !globals.lacksDom);
      if (isThere || !isLibFile(`${libFolder}/${lib}`)) continue;
      libs.add(lib);
      if (!/^(?:es|decorators)/.test(value)) directives.push({ kind: "lib", value });
    }
    for (const value of target.compilerOptions?.types?.filter((each) => each !== "*") ?? []) {
      const file = resolveTypes(project, value);
      if (!file) throw new AutoFluentError(`${name} needs the types of ${value}. ${installTypes(value)}`);
      if (!files.has(file)) directives.push({ kind: "types", value });
      files.add(file);
    }
  }
  return { ...globals, files: [...files], libs: [...libs], directives };
}
