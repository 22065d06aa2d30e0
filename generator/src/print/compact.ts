import { HEADER, type Manifest, quote, readSteps, VIAS } from "fluent-extensions/definitions";
import { dialectConstant, JAVASCRIPT_HEADER, runtimeImport } from "./javascript.js";
import { block, fileOf, indent } from "./layout.js";
import { nameTableOf } from "./name-table.js";

const printRow = (row: readonly string[]): string => `[${row.map(quote).join(", ")}]`;

/** Prints `compact.js`, which builds each step from its name at run time and so is far smaller than `index.js`. */
export function printCompact(manifest: Manifest): string {
  const steps = readSteps(manifest);
  const { rules, exceptions } = nameTableOf(steps);
  const used = new Set([...steps.values()].flat().flatMap((statement) => ("via" in statement ? statement.via : [])));
  const vias = VIAS.filter((via) => used.has(via));
  return fileOf([
    [...JAVASCRIPT_HEADER, ...runtimeImport(new Set(["compactChain", "noChain", ...vias]))],
    dialectConstant(manifest.dialect),
    ["const rules = [", ...indent(rules.map((rule) => `${printRow(rule)},`)), "];"],
    [
      "const exceptions = {",
      ...indent(exceptions.map(([name, rows]) => `${quote(name)}: [${rows.map(printRow).join(", ")}],`)),
      "};",
    ],
    [`const Chain = /* @__PURE__ */ compactChain(dialect, { ${vias.join(", ")} }, rules, exceptions);`],
    block("export function fluent(value)", ["return value == null ? noChain() : new Chain(value);"]),
  ]);
}

/** The text of `compact.d.ts`. The compact entry has the same types as the main one. */
export const COMPACT_DECLARATIONS = fileOf([[HEADER, 'export * from "./index.js";']]);
