import type { Target } from "../config/target.js";
import { access, compare, memberName, quote } from "../model/code.js";
import type { Route, Step } from "../model/manifest.js";
import type { NamedLibrary } from "../name/name-library.js";
import { HEADER } from "./header.js";
import { block } from "./members.js";

function subscription(routes: readonly Route[], object: string): string {
  return routes
    .map(({ via, member, key }, index) => {
      const call = `${via}(${object}, ${quote(key)}, handler, options);`;
      return index === routes.length - 1 ? call : `if (${object}${access(member)}) ${call}`;
    })
    .join(" else ");
}

/** Every step is spelled out, since an engine can inline a literal method but not a lookup by name. */
export function method(name: string, step: Step, isRouted: boolean, object = "this.$value"): string {
  const define = (parameters: string, body: string): string =>
    `${memberName(name)}(${parameters}) { ${body} return this; }`;
  switch (step.kind) {
    case "assign":
      return isRouted
        ? define("value", `assign(dialect, ${object}, ${quote(step.property)}, value);`)
        : define("value", `${object}${access(step.property)} = value;`);
    case "call":
      return define("...args", `${object}${access(step.method)}(...args);`);
    case "event":
      return define("handler, options", subscription(step.routes, object));
    case "set":
      return define("...args", `${object}${access(step.property)}.set(...args);`);
  }
}

/** V8 keeps a prototype with more than 1,020 properties as a hash table, and then inlines none of its methods. */
const MOST_METHODS = 1000;

function classCode(steps: NamedLibrary["steps"], isRouted: boolean, listSetters: boolean): string {
  const methods = ["get $$dialect() { return dialect; }"];
  const listed: string[] = [];
  for (const [name, step] of steps) {
    if (!listSetters || step.kind !== "assign") methods.push(method(name, step, isRouted));
    else listed.push(`  ${name === step.property ? quote(name) : `[${quote(name)}, ${quote(step.property)}]`},\n`);
  }
  const parts = Array.from({ length: Math.ceil(methods.length / MOST_METHODS) }, (_, index) => index);
  const nameOf = (index: number): string => (index < 0 ? "BaseChain" : `Steps${index + 1}`);
  const classes = parts.map((index) =>
    block(
      `class ${nameOf(index)} extends ${nameOf(index - 1)}`,
      methods.slice(index * MOST_METHODS, (index + 1) * MOST_METHODS),
    ),
  );
  const own = block("class Chain", ["constructor(value) { this.$value = value; }"]);
  const chain = `/* @__PURE__ */ inheriting(${nameOf(parts.length - 1)}, ${own})`;
  const whole = listSetters ? `/* @__PURE__ */ withSetters(${chain}, [\n${listed.join("")}])` : chain;
  return [...classes, `const Chain = ${whole};`].join("\n\n");
}

/** `index.js` */
export function printJavaScript({ library: { dialect }, steps }: NamedLibrary, { optimize }: Target): string {
  const isRouted = dialect.setterRoute !== undefined;
  const listSetters = optimize === "size";
  const helpers = listSetters ? ["withSetters"] : isRouted ? ["assign"] : [];
  const vias = [...steps.values()].flatMap((step) => (step.kind === "event" ? step.routes.map(({ via }) => via) : []));
  const imports = [...new Set(["BaseChain", "inheriting", "noChain", ...helpers, ...vias])].sort(compare);
  return `${HEADER}
import { ${imports.join(", ")} } from "fluent-extensions/runtime";

const dialect = ${JSON.stringify(dialect, undefined, 2)};

${classCode(steps, isRouted, listSetters)}

export function fluent(value) {
  return value == null ? noChain() : new Chain(value);
}
`;
}
