// Small files through which CommonJS reaches an ES module, or its declarations.
import { posix } from "node:path";

/**
 * The `.d.cts` that re-exports the declarations of `module`. Both formats then have the same types, at no cost in size.
 * Under `module: node16` TypeScript reports such a re-export, and follows it all the same.
 */
export function declarationStub(module: string, hasDefault = false): string {
  const from = `from "./${posix.basename(module)}";\n`;
  const comment = "// @ts-nocheck: the CommonJS entry has the same types as the ES module.\n";
  return `${comment}export * ${from}${hasDefault ? `export { default } ${from}` : ""}`;
}

/** A `.d.cts` for each of the ES modules `entries`, which re-exports its declarations. */
export function sharedDeclarations(entries: readonly string[]): Map<string, string> {
  return new Map(entries.map((name) => [name.replace(/js$/, "d.cts"), declarationStub(name)]));
}

/** The `.cjs` that loads `module` itself. It needs a Node that can `require` ES modules. */
export function moduleStub(module: string, hasDefault: boolean): string {
  const load = `require("./${posix.basename(module)}")`;
  if (!hasDefault) return `module.exports = ${load};\n`;
  // Tools that read a CommonJS file without running it find a default export only in this form.
  return `Object.defineProperty(exports, "__esModule", { value: true });
const { default: main, __esModule, ...named } = ${load};
Object.assign(exports, named);
exports.default = main;
`;
}
