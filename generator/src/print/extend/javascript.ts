import { compare, quote } from "../../model/code.js";
import type { Place } from "../../model/extend/family.js";
import { type Extensions, VERBS } from "../../name/extend/name-extensions.js";
import { claim, identifierPart } from "../../name/words.js";
import { HEADER } from "../header.js";
import { method } from "../javascript.js";
import { block } from "../members.js";
import { type Installed, installedClasses } from "./installed.js";

const list = (items: readonly string[]): string => `[${items.join(", ")}]`;

function entryOf({ extended, type, bases, steps }: Installed, rootOf: (place: Place) => string): string {
  const at = extended.relative.constructors.map((place) => list([rootOf(place), ...place.path.map(quote)]));
  const lists = { extends: bases, steps, without: VERBS.filter((verb) => !extended.names.has(verb)) };
  const fields = Object.entries(lists).flatMap(([key, names]) =>
    names.length > 0 ? `${key}: ${list(names.map(quote))}` : [],
  );
  return `  { ${[`name: ${quote(type.label)}`, `at: ${list(at)}`, ...fields].join(", ")} },\n`;
}

/**
 * `extend.js`. It looks classes up in namespaces, since importing by name fails, in Node and in bundlers, for a
 * class that the installed version lacks.
 */
export function printExtendJavaScript(extensions: Extensions): string {
  const { dialect } = extensions.named.library;
  const classes = installedClasses(extensions);
  const modules = classes.flatMap(({ extended }) =>
    extended.relative.constructors.flatMap(({ module }) => module ?? []),
  );
  const taken = new Set<string>();
  const aliases = new Map(
    [...new Set(modules)]
      .sort(compare)
      .map((module) => [module, claim(taken, `from${identifierPart(module.replace(/\.[cm]?js$/, ""))}`)]),
  );
  const rootOf = ({ module }: Place): string => aliases.get(module ?? "") ?? "globalThis";

  const used = new Set(classes.flatMap(({ steps }) => steps));
  const steps = [...extensions.named.steps].filter(([name]) => used.has(name));
  const isRouted = dialect.setterRoute !== undefined;
  const helpers = new Set(
    steps.flatMap(([, step]) => {
      if (step.kind === "event") return step.routes.map(({ via }) => via);
      return step.kind === "assign" && isRouted ? ["assign"] : [];
    }),
  );
  const top = [
    HEADER,
    `import { install } from "fluent-extensions/extend";`,
    ...(helpers.size > 0
      ? [`import { ${[...helpers].sort(compare).join(", ")} } from "fluent-extensions/runtime";`]
      : []),
    ...Array.from(aliases, ([module, alias]) => `import * as ${alias} from ${quote(module)};`),
  ];
  const methods = steps.map(([name, step]) => `${method(name, step, isRouted, "this")},`);
  return `${top.join("\n")}

const dialect = ${JSON.stringify(dialect, undefined, 2)};

${block("const steps =", methods)};

install(dialect, steps, [
${classes.map((installed) => entryOf(installed, rootOf)).join("")}]);
`;
}
