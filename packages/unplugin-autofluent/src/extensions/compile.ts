// Compiles a module's extension methods. This comes after its chains, whose steps have many of the same names.
import { dirname, sep } from "node:path";
import remapping from "@jridgewell/remapping";
import { HEADER } from "fluent-extensions/definitions";
import { SourceMap } from "magic-string";
import type { Compiled } from "../compile.js";
import { fileOf, SCRIPT } from "../files.js";
import { type Host, resolveInNode } from "../host.js";
import { manifestBeside } from "../libraries/listed.js";
import { RUNTIME } from "../libraries/specifiers.js";
import type { Options } from "../options.js";
import { type Output, printOutput } from "../print/output.js";
import { type Module, readModule } from "../read/module.js";
import { locate } from "../report/locate.js";
import type { Extensions } from "./extensions.js";
import { printExtensionModule } from "./print/module.js";
import { findCalls } from "./read/calls.js";
import { findImports, isCommonJs } from "./read/imports.js";
import { findLeftAlone, findUnreadExtensions } from "./report.js";

/** Generated code and the core call steps and verbs on chains only. They come here if they are outside node_modules. */
function isOurs(code: string, file: string, { modules }: Extensions): boolean {
  const runtime = resolveInNode(RUNTIME, modules[0].file);
  return (
    code.startsWith(HEADER) || (runtime !== undefined && file.replaceAll("/", sep).startsWith(dirname(runtime) + sep))
  );
}

async function outputOf(module: Module, id: string, host: Host, extensions: Extensions): Promise<Output | undefined> {
  const file = fileOf(id);
  const calls = findCalls(module, extensions);
  const imports = (await findImports(module, file, host, extensions)).filter(({ isListed }) => isListed);
  if (calls.length + imports.length === 0) return undefined;
  const plan = { extensions, calls, imports, isCommonJs: isCommonJs(module, file) };
  const { output, misprint } = await printOutput(id, host, (specifiers) =>
    printExtensionModule(module, plan, specifiers),
  );
  // Unlike a chain, a call that is left as it is would not work.
  if (misprint) throw new Error(`${file}: ${misprint.reason}`);
  return output;
}

function compose(first: Output | undefined, second: Output | undefined): Output | undefined {
  if (!first || !second) return second ?? first;
  const map = remapping([second.map.toString(), first.map.toString()], () => null, { decodedMappings: true });
  return { code: second.code, map: new SourceMap(map as unknown as ConstructorParameters<typeof SourceMap>[0]) };
}

/** Adds to what `chains` has made of `code`. */
export async function compileExtensions(
  chains: Compiled,
  code: string,
  id: string,
  host: Host,
  extensions: Extensions | undefined,
  { report }: Options,
): Promise<Compiled> {
  if (!extensions?.mayOccurIn(code)) return chains;
  // A name that is no method yet may be one after the next `autofluent generate`.
  for (const { file } of extensions.modules) host.watch(manifestBeside(file));
  const [file, source] = [fileOf(id), chains.output?.code ?? code];
  if (!extensions.occurIn(source) || isOurs(code, file, extensions)) return chains;

  const module = readModule(source, id);
  if ("reason" in module) {
    if (!report || chains.uncompiled.length > 0) return chains;
    if (SCRIPT.test(file)) return { uncompiled: locate(code, file, [module]) };
    return {
      uncompiled: await findUnreadExtensions(code, id, host, extensions, "no plugin has made JavaScript of the file"),
    };
  }
  const output = compose(chains.output, await outputOf(module, id, host, extensions));
  if (!report) return { ...chains, output };
  const asWritten = source === code ? module : readModule(code, id);
  return { output, uncompiled: [...chains.uncompiled, ...(await findLeftAlone(asWritten, file, host, extensions))] };
}
