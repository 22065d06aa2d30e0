import { access, compare, memberName, quote } from "../model/code.js";
import type { Route, Step } from "../model/manifest.js";
import type { NamedLibrary } from "../name/name-library.js";
import { HEADER } from "./header.js";
import { block } from "./members.js";

function subscription(routes: readonly Route[]): string {
  return routes
    .map(({ via, member, key }, index) => {
      const call = `${via}(this.$value, ${quote(key)}, handler, options);`;
      return index === routes.length - 1 ? call : `if (this.$value${access(member)}) ${call}`;
    })
    .join(" else ");
}

/** Every step is spelled out, since an engine can inline a literal method but not a lookup by name. */
function method(name: string, step: Step, isRouted: boolean): string {
  const define = (parameters: string, body: string): string =>
    `${memberName(name)}(${parameters}) { ${body} return this; }`;
  switch (step.kind) {
    case "assign":
      return isRouted
        ? define("value", `assign(dialect, this.$value, ${quote(step.property)}, value);`)
        : define("value", `this.$value${access(step.property)} = value;`);
    case "call":
      return define("...args", `this.$value${access(step.method)}(...args);`);
    case "event":
      return define("handler, options", subscription(step.routes));
    case "set":
      return define("...args", `this.$value${access(step.property)}.set(...args);`);
  }
}

/** `index.js` */
export function printJavaScript({ library: { dialect }, steps }: NamedLibrary): string {
  const isRouted = dialect.setterRoute !== undefined;
  const vias = [...steps.values()].flatMap((step) => (step.kind === "event" ? step.routes.map(({ via }) => via) : []));
  const imports = [...new Set(["BaseChain", ...(isRouted ? ["assign"] : []), ...vias])].sort(compare);
  const methods = Array.from(steps, ([name, step]) => method(name, step, isRouted));
  return `${HEADER}
import { ${imports.join(", ")} } from "fluent-extensions/runtime";

const dialect = ${JSON.stringify(dialect, undefined, 2)};

${block("class Chain extends BaseChain", ["get $$dialect() { return dialect; }", ...methods])}

export function fluent(value) {
  return value == null ? undefined : new Chain(value);
}
`;
}
