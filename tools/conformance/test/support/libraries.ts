// Each supported compiler's own `lib.*.d.ts` files.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { type Compiler, compilerFolder } from "@autofluent/testing/compilers";
import type { Overlay } from "../../src/program/compile.js";

/** TypeScript 7 keeps them beside its executable, in a package for each platform. */
export function libFolderOf(compiler: Compiler): string {
  const own = join(compilerFolder(compiler), "lib");
  if (existsSync(join(own, "lib.dom.d.ts"))) return own;
  const manifest = `@typescript/typescript-${process.platform}-${process.arch}/package.json`;
  return join(dirname(createRequire(join(own, "tsc.js")).resolve(manifest)), "lib");
}

/** Gives a program another compiler's DOM library. */
export function domLibraryOf(compiler: Compiler): Overlay {
  const folder = libFolderOf(compiler);
  return (file) =>
    /^lib\.dom\b/.test(basename(file)) ? readFileSync(join(folder, basename(file)), "utf8") : undefined;
}
