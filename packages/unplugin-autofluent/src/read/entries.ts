// Finds the calls that start chains, by following the bindings of `fluent` from its imports.
import type { CallExpression, ImportDeclaration, Node } from "oxc-parser";
import type { Library, Lookup } from "../libraries/find-library.js";
import type { Module, Skip } from "./module.js";
import { nameOf, usageOf, stringOf } from "./syntax.js";

/** A use of `fluent`. */
export interface Entry {
  readonly start: number;
  /** Missing where `fluent` is used as a value. */
  readonly call: CallExpression | undefined;
  readonly library: Library;
  readonly declaration: ImportDeclaration;
}

export interface Entries {
  readonly uses: Entry[];
  readonly skips: Skip[];
}

/** The uses of the constant that `id` declares, if it is one. */
function usesOfConstant(module: Module, declarator: Node, id: Node): Node[] | undefined {
  const statement = module.parentOf(declarator);
  if (statement.type !== "VariableDeclaration" || statement.kind !== "const") return undefined;
  if (id.type !== "Identifier" || module.parentOf(statement).type === "ExportNamedDeclaration") return undefined;
  return module.usesOf(module.variableOf(id));
}

/** Follows `const f = fluent` to the uses of `f`. */
function throughAliases(module: Module, use: Node): Node[] {
  const { node, parent } = usageOf(module, use);
  const uses =
    parent.type === "VariableDeclarator" && parent.init === node && usesOfConstant(module, parent, parent.id);
  return uses ? uses.flatMap((alias) => throughAliases(module, alias)) : [use];
}

/** The expressions that take `fluent` out of a module's namespace object. */
function takenFrom(module: Module, namespace: Node): Node[] {
  const { node, parent } = usageOf(module, namespace);
  if (parent.type === "MemberExpression" && parent.object === node) {
    return nameOf(parent.property, parent.computed) === "fluent" ? [parent] : [];
  }
  if (parent.type !== "VariableDeclarator" || parent.id.type !== "ObjectPattern") return [];
  return parent.id.properties.flatMap((property) =>
    property.type === "Property" && nameOf(property.key, property.computed) === "fluent"
      ? (usesOfConstant(module, parent, property.value) ?? [property])
      : [],
  );
}

function usesOfFluent(module: Module, { specifiers }: ImportDeclaration): Node[] {
  return specifiers
    .flatMap((specifier) => {
      const uses = module.usesOf(module.variableOf(specifier.local));
      if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported, false) === "fluent" ? uses : [];
      if (specifier.type === "ImportDefaultSpecifier") return [];
      return uses.flatMap((use) => throughAliases(module, use)).flatMap((use) => takenFrom(module, use));
    })
    .flatMap((use) => throughAliases(module, use));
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

export async function findEntries(module: Module, find: (specifier: string) => Promise<Lookup>): Promise<Entries> {
  const { uses, skips }: Entries = { uses: [], skips: [] };
  for (const declaration of module.program.body) {
    if (declaration.type !== "ImportDeclaration") continue;
    let library: Lookup | undefined;
    for (const use of usesOfFluent(module, declaration)) {
      const { node, parent } = usageOf(module, use);
      // The modules that import it from here are compiled in their turn.
      if (parent.type === "ExportSpecifier" && nameOf(parent.exported, false) === "fluent") continue;
      library ??= await find(declaration.source.value);
      const call = parent.type === "CallExpression" && parent.callee === node ? parent : undefined;
      if (typeof library === "string") skips.push({ start: use.start, reason: library });
      else uses.push({ start: (call ?? use).start, call, library, declaration });
    }
  }
  for (const node of module.nodes) {
    const [specifier, reason] = unfollowedImport(node, module.parentOf(node)) ?? [];
    if (specifier && reason && typeof (await find(specifier)) !== "string") skips.push({ start: node.start, reason });
  }
  return { uses, skips };
}
