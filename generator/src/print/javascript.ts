import {
  access,
  ARGUMENTS,
  around,
  HEADER,
  match,
  memberOf,
  quote,
  receiverOf,
  type Step,
} from "fluent-extensions/definitions";
import type { Dialect } from "fluent-extensions/runtime";
import type { Target } from "../config/target.js";
import { compare, memberName } from "../model/code.js";
import type { NamedLibrary } from "../name/name-library.js";
import { fastSteps } from "./fast-steps.js";
import { block, fileOf, indent } from "./layout.js";

/**
 * Returns a function that prints a step as a method. The runtime helpers that the methods call are added to `imports`.
 */
export function methodPrinter(
  dialect: Dialect,
  object: string,
  imports: Set<string>,
): (name: string, step: Step) => string {
  const call = (name: string, ...args: string[]): string => {
    imports.add(name);
    return `${name}(${args.join(", ")})`;
  };
  // Each method names its property literally (`o.size = value`), since engines can inline that but not
  // `o[name] = value`.
  return (name, step) => {
    const { operation } = step[0];
    const statements = step.map((statement, index) => {
      const receiver = access(object, ...receiverOf(statement));
      const plain = around(statement, object).join(ARGUMENTS[operation]);
      const text = match(statement, {
        assign: () =>
          dialect.setterRoute ? call("assign", "dialect", receiver, quote(memberOf(statement)), "value") : plain,
        call: () => plain,
        subscribe: ({ via, key }) => call(via, receiver, quote(key), "handler", "options"),
      });
      return `${index < step.length - 1 ? `if (${access(object, ...statement.path)}) ` : ""}${text};`;
    });
    const parameters = ARGUMENTS[operation] + (operation === "subscribe" ? ", options" : "");
    return `${memberName(name)}(${parameters}) { ${statements.join(" else ")} return this; }`;
  };
}

/** The first lines of each `.js` file. A project with `checkJs` would otherwise report its untyped parameters. */
export const JAVASCRIPT_HEADER = [HEADER, "// @ts-nocheck: the types are in the .d.ts file of the same name."];

export const runtimeImport = (names: ReadonlySet<string>): string[] =>
  names.size > 0 ? [`import { ${[...names].sort(compare).join(", ")} } from "fluent-extensions/runtime";`] : [];

export const dialectConstant = (dialect: Dialect): string[] => [
  `const dialect = ${JSON.stringify(dialect, undefined, 2)};`,
];

/**
 * The most methods in one class. V8 turns a prototype with over 1,020 properties into a hash table and stops inlining
 * its methods, so further steps go into subclasses.
 */
const MOST_METHODS = 1000;

/** Prints `index.js`: `fluent`, and one chain class that has the steps of every type. */
export function printJavaScript(named: NamedLibrary, target: Target): string {
  const { dialect } = named.library;
  const fast = fastSteps(named, target);
  const imports = new Set(["BaseChain", "inheriting", "noChain"]);
  const printMethod = methodPrinter(dialect, "this.$value", imports);
  const methods = ["get $$dialect() { return dialect; }"];
  const listed: string[] = [];
  for (const [name, step] of named.steps) {
    const [{ operation, path }] = step;
    const [property = ""] = path;
    if (fast.has(name) || operation !== "assign" || path.length > 1) methods.push(printMethod(name, step));
    else listed.push(name === property ? `${quote(name)},` : `[${quote(name)}, ${quote(property)}],`);
  }
  if (listed.length > 0) imports.add("withSetters");

  const nameOf = (count: number): string => (count === 0 ? "BaseChain" : `Steps${count}`);
  const classes = Array.from({ length: Math.ceil(methods.length / MOST_METHODS) }, (_, index) =>
    block(
      `class ${nameOf(index + 1)} extends ${nameOf(index)}`,
      methods.slice(index * MOST_METHODS, (index + 1) * MOST_METHODS),
    ),
  );
  const own = block("class Chain", ["constructor(value) { this.$value = value; }"]).join("\n");
  const chain = `/* @__PURE__ */ inheriting(${nameOf(classes.length)}, ${own})`;
  return fileOf([
    [...JAVASCRIPT_HEADER, ...runtimeImport(imports)],
    dialectConstant(dialect),
    ...classes,
    listed.length > 0
      ? [`const Chain = /* @__PURE__ */ withSetters(${chain}, [`, ...indent(listed), "]);"]
      : [`const Chain = ${chain};`],
    block("export function fluent(value)", ["return value == null ? noChain() : new Chain(value);"]),
  ]);
}
