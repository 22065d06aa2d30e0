// Finds the calls that start chains, by following the bindings of `fluent` from its imports.
import type { CallExpression, ImportDeclaration, Node } from "oxc-parser";
import type { Library, Lookup } from "../libraries/find-library.js";
import { followImport, type ImportUse } from "./bindings.js";
import type { Module, Skip } from "./module.js";
import { nameOf, usageOf, stringOf } from "./syntax.js";

/** A use of `fluent`. */
export interface Entry {
  readonly start: number;
  /** Missing where `fluent` is used as a value. */
  readonly call: CallExpression | undefined;
  readonly library: Library;
  readonly declaration: ImportDeclaration;
  /** Whether it is a member of a namespace that another module exports, as with `export * as`. */
  readonly isInNamespace: boolean;
}

export interface Entries {
  readonly uses: Entry[];
  readonly skips: Skip[];
}

/** The specifier of an import whose `fluent` is not followed to its calls, and the reason. */
function unfollowedImport(node: Node, parent: Node): [specifier: string | undefined, reason: string] | undefined {
  if (node.type === "ImportExpression") return [stringOf(node.source), "the package is loaded with import()"];
  if (node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require") {
    return [node.arguments[0] && stringOf(node.arguments[0]), "the package is loaded with require()"];
  }
  if (node.type !== "ExportSpecifier" || parent.type !== "ExportNamedDeclaration") return undefined;
  const isRenamed = nameOf(node.local, false) === "fluent" && nameOf(node.exported, false) !== "fluent";
  return isRenamed ? [parent.source?.value, "fluent is exported under another name"] : undefined;
}

/** Finds the library whose `fluent` some names lead to, from the module that `specifier` imports. */
type Find = (specifier: string, names: readonly string[]) => Promise<Lookup | undefined>;

/** The modules that import such an export are compiled in their turn. */
function isExportedAsIs(module: Module, { node, names }: ImportUse): boolean {
  const { parent } = usageOf(module, node);
  if (names.length === 0) {
    const isImport = module.referenceOf(node)?.resolved?.defs[0]?.parent?.type.startsWith("Import") ?? false;
    return isImport && /^Export(Specifier|DefaultDeclaration)$/.test(parent.type);
  }
  return parent.type === "ExportSpecifier" && nameOf(parent.exported, false) === "fluent";
}

async function entriesOf(module: Module, declaration: ImportDeclaration, find: Find): Promise<Entries> {
  const { uses, skips }: Entries = { uses: [], skips: [] };
  const specifier = declaration.source.value;
  const lookups = new Map<string, Lookup | undefined>();
  for (const use of followImport(module, declaration)) {
    const { start } = use.node;
    const isNamespace = use.names.length === 0;
    if ((!isNamespace && use.names.at(-1) !== "fluent") || isExportedAsIs(module, use)) continue;
    const names = isNamespace ? ["fluent"] : use.names;
    const key = JSON.stringify(names);
    if (!lookups.has(key)) lookups.set(key, await find(specifier, names));
    const library = lookups.get(key);

    if (typeof library === "string") skips.push({ start, reason: library });
    else if (library && isNamespace) skips.push({ start, reason: "the package's namespace is used as a value" });
    else if (library) {
      const { node, parent } = usageOf(module, use.node);
      const call = parent.type === "CallExpression" && parent.callee === node ? parent : undefined;
      uses.push({ start: call?.start ?? start, call, library, declaration, isInNamespace: names.length > 1 });
    } else if (use.names.length === 1) {
      // Any object can have a member of this name, but a module that exports one is likely meant to be a package.
      skips.push({
        start,
        reason: `${JSON.stringify(specifier)} does not lead to generated output or to fluent-extensions`,
      });
    }
  }
  return { uses, skips };
}

export async function findEntries(module: Module, find: Find): Promise<Entries> {
  const found: Entries[] = [];
  for (const node of module.program.body)
    if (node.type === "ImportDeclaration") found.push(await entriesOf(module, node, find));
  const [uses, skips] = [found.flatMap((entries) => entries.uses), found.flatMap((entries) => entries.skips)];
  for (const node of module.nodes) {
    const [specifier, reason] = unfollowedImport(node, module.parentOf(node)) ?? [];
    if (specifier && reason && typeof (await find(specifier, ["fluent"])) === "object")
      skips.push({ start: node.start, reason });
  }
  return { uses, skips };
}
