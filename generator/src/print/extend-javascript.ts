import { EXTENSION_VERBS, quote } from "fluent-extensions/definitions";
import { isCompiledOnly } from "../config/entries.js";
import type { Target } from "../config/target.js";
import { compare } from "../model/code.js";
import { additionsOf, type Extensions, isExtended } from "../name/extensions.js";
import { identifierPart, uniqueName } from "../name/words.js";
import { dialectConstant, JAVASCRIPT_HEADER, methodPrinter, runtimeImport } from "./javascript.js";
import { fileOf, indent, list } from "./layout.js";

/**
 * Prints the `extend.js` of a target with `compiledOnly`. It throws when it is loaded, unless the build plugin has
 * emptied it.
 */
function printRefusal({ input }: Target): string {
  const message =
    `The extension methods for ${[input].flat().join(", ")} work only when they are compiled, because not all of their ` +
    "classes can be loaded. List this module in the `extensions` option of unplugin-autofluent, or use fluent().";
  return fileOf([JAVASCRIPT_HEADER, [`throw new Error(${JSON.stringify(message)});`], ["export {};"]]);
}

/**
 * Prints `extend.js`. It imports each module as a namespace and looks the classes up there, because an import by name
 * would fail for a class that the installed version of the library lacks.
 */
export function printExtendJavaScript({ named, all, steps, imports: bases }: Extensions, target: Target): string {
  if (isCompiledOnly(target)) return printRefusal(target);
  const { dialect } = named.library;
  const classes = all.filter(isExtended);
  const modules = new Set(classes.flatMap(({ constructors }) => constructors.flatMap(({ module }) => module ?? [])));
  const taken = new Set<string>();
  const aliases = new Map(
    [...modules]
      .sort(compare)
      .map((module) => [module, uniqueName(taken, `from${identifierPart(module.replace(/\.[cm]?js$/, ""))}`)]),
  );

  const entries = classes.flatMap((type) => {
    const at = type.constructors.map(
      ({ module, path }) => `[${[aliases.get(module ?? "") ?? "globalThis", ...path.map(quote)].join(", ")}]`,
    );
    const lists = { ...additionsOf(type), without: EXTENSION_VERBS.filter((verb) => !type.methods.has(verb)) };
    const fields = Object.entries(lists).flatMap(([key, names]) =>
      names.length > 0 ? list(`${key}: `, names.map(quote), ",", 2) : [],
    );
    return ["{", ...indent([`name: ${quote(type.named.label)},`, ...list("at: ", at, ",", 2), ...fields]), "},"];
  });

  const imports = new Set<string>();
  const printMethod = methodPrinter(dialect, "this", imports);
  const methods = Array.from(steps, ([name, step]) => `${printMethod(name, step)},`);
  return fileOf([
    [
      ...JAVASCRIPT_HEADER,
      `import { install } from "fluent-extensions/extend";`,
      ...runtimeImport(imports),
      ...bases.map((specifier) => `import ${quote(specifier)};`),
      ...Array.from(aliases, ([module, alias]) => `import * as ${alias} from ${quote(module)};`),
    ],
    dialectConstant(dialect),
    ["// Each step once, whichever classes get it.", "const steps = {", ...indent(methods), "};"],
    [
      "// Each class: where its constructor is, the classes whose methods it inherits, and the steps that it adds.",
      "install(dialect, steps, [",
      ...indent(entries),
      "]);",
    ],
  ]);
}
