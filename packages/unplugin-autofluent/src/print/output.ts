import type MagicString from "magic-string";
import type { SourceMap } from "magic-string";
import { fileOf } from "../files.js";
import type { Host } from "../host.js";
import { compactSpecifier, runtimeSpecifier } from "../libraries/specifiers.js";
import type { Skip } from "../read/module.js";
import { findMisprint } from "./check.js";
import type { Specifiers } from "./helpers.js";

export interface Output {
  readonly code: string;
  readonly map: SourceMap;
}

export interface Printed {
  readonly output?: Output;
  /** Why there is no output after all. */
  readonly misprint?: Skip;
}

/** Runs a printer on one module, and checks what it wrote. */
export async function printOutput(
  id: string,
  host: Host,
  print: (specifiers: Specifiers) => Promise<MagicString>,
): Promise<Printed> {
  const file = fileOf(id);
  const text = await print({
    runtime: (library) => runtimeSpecifier(library, file, host),
    compact: (library) => compactSpecifier(library, file, host),
  });
  const code = text.toString();
  const misprint = findMisprint(code, id);
  if (misprint) return { misprint };
  return { output: { code, map: text.generateMap({ source: file, hires: "boundary", includeContent: true }) } };
}
