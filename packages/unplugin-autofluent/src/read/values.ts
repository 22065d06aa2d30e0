// An uncompiled step evaluates its arguments before it touches the object, whose getters and setters can run any code.
// These tests find the arguments for which that order cannot be observed.
import type { Reference, Variable } from "@typescript-eslint/scope-manager";
import type { Node } from "oxc-parser";
import { mayBeReactive } from "./macros.js";
import { asNode, type Module } from "./module.js";
import { innermost } from "./syntax.js";

export function isReassigned(variable: Variable): boolean {
  return variable.defs.length !== 1 || variable.references.some((reference) => reference.isWrite() && !reference.init);
}

/** Whether the declaration has surely run. A hoisted function, or a jump to a `case`, can get ahead of it. */
function isInitialised({ from, identifier }: Reference, variable: Variable, declaration: Node): boolean {
  if (declaration.end > asNode(identifier).start || asNode(variable.scope.block).type === "SwitchStatement")
    return false;
  for (let scope: typeof from | null = from; scope && scope !== variable.scope; scope = scope.upper) {
    if (asNode(scope.block).type === "FunctionDeclaration") return false;
  }
  return true;
}

/** Whether an identifier always gives the same value, and never throws. */
function isConstant(module: Module, identifier: Node & { name: string }): boolean {
  const reference = module.referenceOf(identifier);
  const variable = reference?.resolved;
  const [definition] = variable?.defs ?? [];
  if (!reference || !variable || !definition) return identifier.name === "undefined";
  // What a TypeScript namespace exports can be assigned to from outside.
  if (isReassigned(variable) || asNode(variable.scope.block).type === "TSModuleDeclaration") return false;
  if (mayBeReactive(module, variable)) return false;
  const declaration = asNode(definition.node);
  const statement = module.parentOf(declaration);
  if (statement.type === "VariableDeclaration" && declaration.type === "VariableDeclarator") {
    // Frameworks assign to a `let` in ways that the source does not show.
    const isConst = statement.kind !== "var" && statement.kind !== "let";
    return isConst && !statement.declare && isInitialised(reference, variable, declaration);
  }
  if (!("body" in declaration && "params" in declaration && declaration.body)) return false;
  const isParameter = variable.scope.block === definition.node;
  return !isParameter || declaration.body.start <= identifier.start;
}

/** The text of an expression that can be written anywhere in its chain, any number of times. */
export function constantText(module: Module, node: Node): string | undefined {
  const value = innermost(node);
  const isFixed =
    (value.type === "Literal" && !("regex" in value)) ||
    (value.type === "UnaryExpression" && value.operator === "-" && value.argument.type === "Literal") ||
    (value.type === "Identifier" && isConstant(module, value));
  return isFixed ? module.code.slice(value.start, value.end) : undefined;
}

/** Whether an expression neither runs code nor depends on any, so that it can be evaluated late. */
export function isInert(module: Module, node: Node): boolean {
  const value = innermost(node);
  switch (value.type) {
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "Literal":
      return true;
    case "ArrayExpression":
      return value.elements.every((element) => element === null || isInert(module, element));
    case "ObjectExpression":
      return value.properties.every(
        (item) => item.type === "Property" && !item.computed && isInert(module, item.value),
      );
    default:
      return constantText(module, value) !== undefined;
  }
}

/** The expression itself, or the one that initialises the `const` that it names. */
function originOf(module: Module, node: Node): Node {
  const value = innermost(node);
  const variable = module.referenceOf(value)?.resolved;
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition || mayBeReactive(module, variable)) return value;
  const declarator = asNode(definition.node);
  const statement = module.parentOf(declarator);
  if (statement.type !== "VariableDeclaration" || statement.kind !== "const") return value;
  if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return value;
  return declarator.init ? innermost(declarator.init) : value;
}

/** Whether an expression is surely neither `null` nor `undefined`. */
export const isPresent = (module: Module, node: Node): boolean =>
  /^(New|Object|Array)Expression$/.test(originOf(module, node).type);

/** Whether an expression surely gives the object of a literal, and so no function. */
export const isObjectLiteral = (module: Module, node: Node): boolean =>
  originOf(module, node).type === "ObjectExpression";
