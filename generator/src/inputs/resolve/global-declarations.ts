import { ts } from "ts-morph";
import { type Project, resolveTypes } from "../project/project.js";
import type { Root } from "./root.js";

/**
 * A package can declare everything twice: as a module in `index.ts`, which an import finds, and as globals in
 * `index.d.ts`. A project that lists the package under `types` holds the globals, so those get the chains.
 */
export function withGlobalTwin(root: Root, project: Project): Root {
  if (!project.tsconfig?.options.types?.includes(root.specifier)) return root;
  const file = resolveTypes(project, root.specifier);
  if (file !== root.file.replace(/\.ts$/, ".d.ts")) return root;
  const twin = ts.createSourceFile(file, project.system.readFile(file) ?? "", ts.ScriptTarget.Latest);
  return ts.isExternalModule(twin) ? root : { ...root, file };
}
