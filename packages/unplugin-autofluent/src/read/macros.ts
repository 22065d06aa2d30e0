// A framework's compiler may run after this plugin, and give ordinary syntax another meaning. These tests find such
// syntax by its shape, whatever the file is called. A false alarm costs one temporary.
import type { Variable } from "@typescript-eslint/scope-manager";
import type { Node } from "oxc-parser";
import { commentsBefore } from "./comments.js";
import { asNode, type Module } from "./module.js";
import { innermost, nameOf, usageOf } from "./syntax.js";

/** Whether a node calls a Svelte rune or a macro of Vue or Solid, such as `$derived.by(f)` or `$computed(f)`. */
function isMacroCall(module: Module, node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  let callee = innermost(node.callee);
  if (callee.type === "MemberExpression") callee = innermost(callee.object);
  if (callee.type !== "Identifier") return false;
  const [definition] = module.referenceOf(callee)?.resolved?.defs ?? [];
  const declaration = definition && asNode(definition.node);
  const imported = declaration?.type === "ImportSpecifier" ? nameOf(declaration.imported, false) : undefined;
  return (imported ?? callee.name).startsWith("$");
}

/** solid-labels makes a signal or a memo of `memo: { const a = b }`, and of a declaration after `// @memo`. */
function isLabelled(module: Module, statement: Node): boolean {
  const parent = module.parentOf(statement);
  if (module.parentOf(parent).type === "LabeledStatement") return true;
  const start = parent.type === "ExportNamedDeclaration" ? parent : statement;
  return commentsBefore(module, start).some(({ value }) => /^\s*@[a-z]+(\s|$)/.test(value));
}

/** Whether a framework may evaluate `child` later than the code around it, and more than once. */
export function isLazy(module: Module, child: Node, parent: Node): boolean {
  if (/^JSX(ExpressionContainer|SpreadAttribute|SpreadChild)$/.test(parent.type)) return true;
  if (parent.type === "VariableDeclaration") return isLabelled(module, parent);
  return parent.type === "CallExpression" && parent.callee !== child && isMacroCall(module, parent);
}

/** Solid's `ref={x}` and Vue's `v-model={x}` assign to `x`. */
function isBoundInJsx(module: Module, use: Node): boolean {
  const { parent } = usageOf(module, use);
  if (parent.type === "ArrayExpression") return isBoundInJsx(module, parent);
  const attribute = module.parentOf(parent);
  if (parent.type !== "JSXExpressionContainer" || attribute.type !== "JSXAttribute") return false;
  return /^(ref$|v-?model)/i.test(module.code.slice(attribute.name.start, attribute.name.end));
}

/**
 * Whether two reads of a variable may differ although nothing in the source assigns to it. After
 * `const first = $derived(list[0])`, each read of `first` looks at `list` again. Vue, and Solid with a plugin, do the
 * same for destructured props.
 */
export function mayBeReactive(module: Module, variable: Variable): boolean {
  const [name] = variable.identifiers;
  const declarator = name && module.parentOf(asNode(name));
  if (!declarator) return false;
  const holder = declarator.type === "AssignmentPattern" ? module.parentOf(declarator) : declarator;
  if (/^(ArrayPattern|Property|RestElement)$/.test(holder.type)) return true;
  if (declarator.type !== "VariableDeclarator") return module.usesOf(variable).some((use) => isBoundInJsx(module, use));
  const isMacro = declarator.init !== null && isMacroCall(module, innermost(declarator.init));
  return isMacro || isLabelled(module, module.parentOf(declarator));
}
