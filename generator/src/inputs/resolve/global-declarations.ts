import { ts } from "ts-morph";
import { type Project, resolveTypes } from "../project/project.js";
import type { Root } from "./root.js";

/**
 * Switches a package's root to its global declarations, if the tsconfig lists the package under `types`. Some packages
 * declare everything twice, as a module in `index.ts` and as globals in `index.d.ts`, and such a project uses the
 * globals.
 */
export function preferGlobalDeclarations(root: Root, project: Project): Root {
  if (!project.tsconfig?.options.types?.includes(root.specifier)) return root;
  const file = resolveTypes(project, root.specifier);
  if (file !== root.file.replace(/\.ts$/, ".d.ts")) return root;
  const parsed = ts.createSourceFile(file, project.system.readFile(file) ?? "", ts.ScriptTarget.Latest);
  return ts.isExternalModule(parsed) ? root : { ...root, file };
}
