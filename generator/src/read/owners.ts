import type { ts } from "ts-morph";
import type { Source, SourceInput } from "../inputs/source.js";

/** Whether a symbol is declared in an input's own files. Adding members to another library's type does not count. */
export function declares({ owns }: SourceInput, symbol: ts.Symbol | undefined): boolean {
  const node = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  return node !== undefined && owns(node.getSourceFile());
}

/** Among the inputs that are packages of chains (`three.autofluent`), the first whose library declares the symbol. */
export const packageDeclaring = ({ inputs }: Source, symbol: ts.Symbol | undefined): SourceInput | undefined =>
  inputs.find((input) => input.rules && declares(input, symbol));
