// What the `report` option lists of extension methods.
import { DEPENDENCIES, fileOf, SCRIPT } from "../files.js";
import type { Host } from "../host.js";
import type { UncompiledChain } from "../options.js";
import { type Module, readModule, type Skip } from "../read/module.js";
import { type Component, readComponent, splitComponent } from "../report/component.js";
import { locate } from "../report/locate.js";
import { traceSkips } from "../report/trace-skips.js";
import type { Extensions } from "./extensions.js";
import { findImports } from "./read/imports.js";
import { findSureCall, findUnbound } from "./read/unbound.js";

const readScripts = ({ scripts, language }: Component): Module | Skip => readModule(scripts, `scripts.${language}`);

async function skipsOf(module: Module | Skip, file: string, host: Host, extensions: Extensions): Promise<Skip[]> {
  if ("reason" in module) return [];
  const unlisted = (await findImports(module, file, host, extensions))
    .filter(({ isListed }) => !isListed)
    .map(({ node, specifier }) => ({
      start: node.start,
      reason: `the extensions option does not list ${JSON.stringify(specifier)}`,
    }));
  return [...unlisted, ...findUnbound(module, extensions)];
}

/** What a compiled file keeps as it is. In a component, that is traced back to its scripts. */
export async function findLeftAlone(
  module: Module | Skip,
  file: string,
  host: Host,
  extensions: Extensions,
): Promise<UncompiledChain[]> {
  const skips = await skipsOf(module, file, host, extensions);
  if ("reason" in module || skips.length === 0) return [];
  const component = SCRIPT.test(file) ? undefined : readComponent(file);
  if (!component) return locate(module.code, file, skips);
  const inScripts = await skipsOf(readScripts(component), file, host, extensions);
  return locate(component.text, file, traceSkips(module.code, skips, inScripts, component.markup));
}

/** One entry for a file that is not compiled, if it imports an `extend.js` or surely calls one of its methods. */
export async function findUnreadExtensions(
  code: string,
  id: string,
  host: Host,
  extensions: Extensions,
  why: string,
): Promise<UncompiledChain[]> {
  // A dependency can be large, and often has methods of its own with these names. It would import what it calls.
  if (!(DEPENDENCIES.test(id) ? extensions.areImportedIn(code) : extensions.occurIn(code))) return [];
  const file = fileOf(id);
  const text = readComponent(file)?.text ?? code;
  const module = SCRIPT.test(file) ? readModule(text, id) : readScripts(splitComponent(text));
  if ("reason" in module) return [];
  const [loaded] = await findImports(module, file, host, extensions);
  if (loaded) {
    const reason = `${why}, and imports ${JSON.stringify(loaded.specifier)}, which is then loaded whole`;
    return locate(text, file, [{ start: loaded.node.start, reason }]);
  }
  const call = findSureCall(module, extensions);
  const reason = `${why}, and calls the extension method ${call?.name}`;
  return call ? locate(text, file, [{ start: call.member.property.start, reason }]) : [];
}
