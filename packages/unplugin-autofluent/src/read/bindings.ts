// Follows what a module imports through members, constants and destructuring, to the expressions that give `fluent`.
import type { ImportDeclaration, Node } from "oxc-parser";
import type { Module } from "./module.js";
import { nameOf, usageOf } from "./syntax.js";

/** An expression, and the names that lead to it from the imported module: `["scene", "fluent"]` for `scene.fluent`. */
export interface ImportUse {
  readonly node: Node;
  readonly names: readonly string[];
}

/** The `const` declarator that an expression initialises, unless it is exported. */
export function aliasOf(module: Module, expression: Node): Extract<Node, { type: "VariableDeclarator" }> | undefined {
  const { node, parent } = usageOf(module, expression);
  if (parent.type !== "VariableDeclarator" || parent.init !== node) return undefined;
  const statement = module.parentOf(parent);
  const isConstant = statement.type === "VariableDeclaration" && statement.kind === "const";
  return isConstant && module.parentOf(statement).type !== "ExportNamedDeclaration" ? parent : undefined;
}

/** The uses of the variables in a pattern. Without `isConstant`, each variable's declaration counts as its one use. */
function followPattern(module: Module, pattern: Node, names: readonly string[], isConstant: boolean): ImportUse[] {
  if (pattern.type === "Identifier" && isConstant) {
    return module.usesOf(module.variableOf(pattern)).flatMap((node) => follow(module, { node, names }));
  }
  if (pattern.type !== "ObjectPattern" || names.at(-1) === "fluent") return [{ node: pattern, names }];
  return pattern.properties.flatMap((property) => {
    const name = property.type === "Property" ? nameOf(property.key, property.computed) : undefined;
    if (name === undefined) return [{ node: property, names }];
    return followPattern(module, property.value ?? property, [...names, name], isConstant);
  });
}

function follow(module: Module, use: ImportUse): ImportUse[] {
  const { node, parent } = usageOf(module, use.node);
  if (parent.type === "MemberExpression" && parent.object === node) {
    const name = nameOf(parent.property, parent.computed);
    // `fluent.call` uses the function as a value, while `fluent.fluent` takes it from a namespace of that name.
    const goesOn = name === "fluent" || (name !== undefined && use.names.at(-1) !== "fluent");
    return goesOn ? follow(module, { node: parent, names: [...use.names, name] }) : [use];
  }
  if (parent.type !== "VariableDeclarator" || parent.init !== node) return [use];
  const isConstant = aliasOf(module, node) !== undefined;
  return isConstant || parent.id.type === "ObjectPattern"
    ? followPattern(module, parent.id, use.names, isConstant)
    : [use];
}

/** Where the trail of each use of a declaration's imports ends. */
export function followImport(module: Module, { specifiers }: ImportDeclaration): ImportUse[] {
  return specifiers.flatMap((specifier) => {
    const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported, false) : undefined;
    const names = specifier.type === "ImportNamespaceSpecifier" ? [] : [name ?? "default"];
    return followPattern(module, specifier.local, names, true);
  });
}
