// Keeps the generated output out of the inputs. The user's files may import it, and if that import were followed, each
// run's result would depend on the run before.
import { isGenerated, MODULES } from "../../generated-files.js";
import { isWithin } from "../../paths.js";
import type { System } from "../files/system.js";

const declarationsIn = (out: string): string[] => MODULES.map((name) => `${out}/${name}.d.ts`);

/**
 * Whether a file belongs to the output in `out`: it was generated earlier, or it is a declaration file that this run
 * will create.
 */
export function isOutputFile(file: string, out: string, { fileExists }: Pick<System, "fileExists">): boolean {
  if (!file.startsWith(`${out}/`) || file.includes("/node_modules/", out.length)) return false;
  return isGenerated(file) || (declarationsIn(out).includes(file) && !fileExists(file));
}

/**
 * A file system in which the output's declarations already exist, so that an import of them resolves the same on the
 * first run.
 */
export function withOutputNames(system: System, out: string): System {
  const declarations = declarationsIn(out);
  return {
    ...system,
    fileExists: (file) => declarations.includes(file) || system.fileExists(file),
    directoryExists: (folder) => isWithin(out, folder) || system.directoryExists(folder),
  };
}
