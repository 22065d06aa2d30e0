import { matcherOf } from "../files/patterns.js";
import { describedBy, packageNameOf } from "../packages/package-json.js";
import { hasExportsMap, subpathsOf } from "../packages/subpaths.js";
import type { Project } from "../project/project.js";
import { isEmptyInNode } from "./empty-in-node.js";
import { preferGlobalDeclarations } from "./global-declarations.js";
import { listedRoots } from "./listed-modules.js";
import { notFound } from "./not-found.js";
import { ambientRoot } from "./resolve-ambient.js";
import { moduleRoot, type Root } from "./root.js";

/**
 * An `exports` wildcard that matches more modules than this, such as `./src/*`, is taken for the package's internals
 * and skipped.
 */
const WILDCARD_LIMIT = 100;

function foundRoots(specifiers: readonly string[], foundBy: Root["foundBy"], project: Project): Root[] {
  return specifiers.flatMap((specifier) => {
    const root = moduleRoot(specifier, specifier, project);
    return root ? { ...root, foundBy } : [];
  });
}

function exportedRoots(name: string, project: Project): Root[] {
  if (!hasExportsMap(name, project.cwd)) return [];
  const huge: string[] = [];
  const roots = subpathsOf(name, project.cwd).flatMap(({ key, specifiers }) => {
    const found = foundRoots(specifiers, "exports", project);
    if (found.length <= WILDCARD_LIMIT) return found;
    huge.push(
      JSON.stringify(
        name +
          key
            .slice(1)
            .replace(/\*$/, "**")
            .replace(/\/\*(?!\*)/, "/**/*"),
      ),
    );
    return [];
  });
  if (huge.length > 0) {
    project.warn(
      `Passed over ${huge.join(", ")}: more than ${WILDCARD_LIMIT} modules each. To get their types too, add such a pattern, or single modules, to the inputs.`,
    );
  }
  const empty = roots.filter((root) => isEmptyInNode(root, project));
  if (empty.length > 0) {
    const more = empty.length > 1 ? ` and ${empty.length - 1} more` : "";
    project.warn(`Passed over ${empty[0]?.specifier}${more}: its imports lack the file extensions that Node needs.`);
  }
  return roots.filter((root) => !empty.includes(root));
}

/** The roots for an input that is a package, one of its modules, or a pattern of its modules. */
export function resolvePackage(input: string, withSubpaths: boolean, project: Project): Root[] {
  const specifier = describedBy(input).replace(/\/$/, "");
  const name = packageNameOf(specifier);
  const roots: Root[] = [];
  if (specifier.includes("*")) {
    const specifiers = subpathsOf(name, project.cwd).flatMap((subpath) => subpath.specifiers);
    roots.push(...foundRoots(specifiers.filter(matcherOf(specifier)), "pattern", project));
  } else {
    const root = moduleRoot(specifier, input, project) ?? ambientRoot(specifier, project);
    if (root) roots.push(preferGlobalDeclarations(root, project));
    if (withSubpaths && specifier === name)
      roots.push(...exportedRoots(name, project), ...(root ? listedRoots(root, project) : []));
  }
  if (roots.length === 0) throw notFound(input, specifier, project);
  return roots;
}
