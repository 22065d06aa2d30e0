// Reads a generated `extend.js`, without running it, for what its `steps.json` does not say.
import { IDIOMS, type Statement, type Step, VIAS } from "fluent-extensions/definitions";
import { type Node, parseSync } from "oxc-parser";
import { nameOf, stringOf } from "../read/syntax.js";
import { cacheByFile } from "./file-cache.js";

export interface ExtendSource {
  /** Missing if a method is not in a form that the generator has written. */
  readonly steps: Map<string, Step> | undefined;
  /** The steps of each class, inherited ones included, by the name of its constructor. */
  readonly classes: ReadonlyMap<string, ReadonlySet<string>>;
}

/** The keys that follow `this` in `this.position.y`. */
function pathOf(node: Node | undefined): string[] | undefined {
  if (node?.type !== "MemberExpression") return node?.type === "ThisExpression" ? [] : undefined;
  const [path, key] = [pathOf(node.object), nameOf(node.property, node.computed)];
  return path && key !== undefined ? [...path, key] : undefined;
}

/** Reads `assign(dialect, this, "left", value)` and `viaEmitter(this, "close", handler, options)`. */
function statementThrough(helper: string, args: readonly Node[]): Statement | undefined {
  const [object, name] = helper === "assign" ? args.slice(1) : args;
  const [receiver, key] = [pathOf(object), name && stringOf(name)];
  if (!receiver || key === undefined) return undefined;
  if (helper === "assign") return { operation: "assign", path: [...receiver, key] };
  const via = VIAS.find((each) => each === helper);
  if (!via) return undefined;
  const idiom = IDIOMS[via];
  return { operation: "subscribe", path: [...receiver, idiom.form === "named" ? idiom.method : key], via, key };
}

function statementOf(node: Node | null | undefined): Statement | undefined {
  const expression = node?.type === "ExpressionStatement" ? node.expression : undefined;
  if (expression?.type === "AssignmentExpression") {
    const path = pathOf(expression.left);
    return path && { operation: "assign", path };
  }
  if (expression?.type !== "CallExpression") return undefined;
  if (expression.callee.type === "Identifier") return statementThrough(expression.callee.name, expression.arguments);
  const path = pathOf(expression.callee);
  return path && { operation: "call", path };
}

/** A method has one statement, or an `if` for each way to subscribe but the last. */
function stepOf(node: Node | null | undefined): Step | undefined {
  const first = statementOf(node?.type === "IfStatement" ? node.consequent : node);
  const others = node?.type === "IfStatement" ? stepOf(node.alternate) : [];
  return first && others && [first, ...others];
}

function propertiesOf(node: Node | null | undefined): Map<string, Node> {
  const properties = node?.type === "ObjectExpression" ? node.properties : [];
  return new Map(
    properties.flatMap((each) => (each.type === "Property" ? [[nameOf(each.key, false) ?? "", each.value]] : [])),
  );
}

const elementsOf = (node: Node | undefined): Node[] =>
  node?.type === "ArrayExpression" ? node.elements.filter((element) => element !== null) : [];

const stringsOf = (node: Node | undefined): string[] => elementsOf(node).flatMap((element) => stringOf(element) ?? []);

function readMethods(literal: Node | null | undefined): ExtendSource["steps"] {
  if (literal?.type !== "ObjectExpression") return undefined;
  const steps = new Map<string, Step>();
  for (const [name, method] of propertiesOf(literal)) {
    const step = method.type === "FunctionExpression" ? stepOf(method.body?.body[0]) : undefined;
    if (!step) return undefined;
    steps.set(name, step);
  }
  return steps;
}

function readClasses(list: Node | undefined): ExtendSource["classes"] {
  const [byLabel, byConstructor] = [new Map<string | undefined, string[]>(), new Map<string, Set<string>>()];
  for (const entry of elementsOf(list).map(propertiesOf)) {
    const inherited = stringsOf(entry.get("extends")).flatMap((base) => byLabel.get(base) ?? []);
    const steps = [...inherited, ...stringsOf(entry.get("steps"))];
    const label = entry.get("name");
    byLabel.set(label && stringOf(label), steps);
    for (const path of elementsOf(entry.get("at"))) byConstructor.set(stringsOf(path).at(-1) ?? "", new Set(steps));
  }
  return byConstructor;
}

export const readExtendSource = cacheByFile((text, file): ExtendSource => {
  const { body } = parseSync(file, text, { sourceType: "module" }).program;
  const declarators = body.flatMap((node) => (node.type === "VariableDeclaration" ? node.declarations : []));
  const calls = body.flatMap((node) =>
    node.type === "ExpressionStatement" && node.expression.type === "CallExpression" ? node.expression : [],
  );
  return {
    steps: readMethods(declarators.find(({ id }) => nameOf(id, false) === "steps")?.init),
    classes: readClasses(calls.find(({ callee }) => nameOf(callee, false) === "install")?.arguments[2]),
  };
});
