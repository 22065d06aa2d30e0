// Finds the properties that hold another package's objects. Those get no steps until that package is an input too.
import { ts } from "ts-morph";
import { isLanguageFile, isLibFile } from "../../inputs/files/libs.js";
import { describedBy, packageFolderOf, readPackageJson } from "../../inputs/packages/package-json.js";
import type { MissingInput } from "../../model/library.js";
import { classOf } from "../compiler/symbols.js";
import type { Context } from "../context.js";
import type { TypePath } from "./type-paths.js";

/** The input that would give a type its chain: a module that exports it, a compiler library, or else its package. */
function inputFor({ indirectNames }: Context, symbol: ts.Symbol, { fileName }: ts.SourceFile): string | undefined {
  if (isLibFile(fileName)) return `lib:${/\/lib\.(\w+)/.exec(fileName)?.[1]}`;
  const { name } = readPackageJson(packageFolderOf(fileName));
  // Node's globals, such as `Buffer`, belong to no module that could be an input.
  return indirectNames().of(symbol)?.module ?? (name && name !== "@types/node" ? describedBy(name) : undefined);
}

/**
 * Lists the properties whose objects would get a chain from a further input. `refused` has the paths to the types that
 * got no chain. `chained` has the symbols of the types that did, in any input.
 */
export function missingInputs(
  context: Context,
  refused: readonly TypePath[],
  chained: ReadonlySet<unknown>,
): MissingInput[] {
  return refused.flatMap(({ type, path }) => {
    const symbol = classOf(type)?.symbol;
    const file = (symbol?.valueDeclaration ?? symbol?.declarations?.[0])?.getSourceFile();
    if (
      !symbol ||
      !file ||
      chained.has(symbol) ||
      chained.has(type) ||
      context.source.owns(file) ||
      isLanguageFile(file)
    )
      return [];
    const input = context.checker.getPropertiesOfType(type).length > 0 && inputFor(context, symbol, file);
    return input ? { input, property: path.join(".") } : [];
  });
}
