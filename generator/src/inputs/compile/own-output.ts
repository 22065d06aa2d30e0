// The user's files may import the very output that is made from them. If reading followed such an import, each run
// would depend on the one before, and could undo it.
import { isGenerated, MODULES } from "../../generated-files.js";
import type { System } from "../files/system.js";

const declarationsIn = (out: string): string[] => MODULES.map((name) => `${out}/${name}.d.ts`);

/** Whether a file is part of the output in `out`, or will be. */
export function isOutputFile(file: string, out: string, { fileExists }: Pick<System, "fileExists">): boolean {
  if (!file.startsWith(`${out}/`) || file.includes("/node_modules/", out.length)) return false;
  return isGenerated(file) || (declarationsIn(out).includes(file) && !fileExists(file));
}

/** The file system as if the output had been written, so that an import of it resolves alike before the first run. */
export function withOutputNames(system: System, out: string): System {
  const declarations = declarationsIn(out);
  return {
    ...system,
    fileExists: (file) => declarations.includes(file) || system.fileExists(file),
    directoryExists: (folder) => `${out}/`.startsWith(folder.replace(/\/?$/, "/")) || system.directoryExists(folder),
  };
}
