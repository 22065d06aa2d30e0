import type { ts } from "ts-morph";
import { AutoFluentError } from "../../errors.js";
import { type Compilation, reachableFrom } from "../compile/compile.js";
import { ownership, ownFiles } from "../compile/ownership.js";
import { isLibFile } from "../files/libs.js";
import { locationOf } from "../files/system.js";
import type { Project } from "../project/project.js";
import type { Root } from "../resolve/root.js";
import { type Fault, faultsOf } from "./faults.js";

/** The most warnings of one kind that are shown. More would bury the rest of the command's output. */
const SHOWN = 5;

function warnOfSome(warnings: readonly string[], rest: string, { warn }: Project): void {
  for (const warning of warnings.slice(0, SHOWN)) warn(warning);
  if (warnings.length > SHOWN) warn(`${warnings.length - SHOWN} more ${rest}`);
}

/**
 * Drops the roots whose files have faults. If the user named such a root, that is an error. If it was found through
 * `exports` or a pattern, it is skipped with a warning. A fault in a library's dependency is only a warning, since the
 * user cannot mend it.
 */
export function readableRoots(compilation: Compilation, roots: readonly Root[], project: Project): readonly Root[] {
  const behind = (some: readonly Root[]) =>
    reachableFrom(
      compilation,
      some.map((root) => root.file),
    );
  const owns = ownership(compilation, roots);
  const own = ownFiles(compilation, roots);
  const faults = [...behind(roots)]
    .filter((file) => !isLibFile(file.fileName))
    .flatMap((file) => faultsOf(compilation, file, own.has(file), project).map((fault) => ({ ...fault, file })));
  const describe = ({ file, position, message }: Fault & { file: ts.SourceFile }) =>
    `${locationOf(file, position, project.cwd)}: ${message}`;

  const asked = behind(roots.filter(({ foundBy }) => foundBy !== "exports"));
  // A broken import inside a library is normally only a warning. The exception is a module that the user did not name,
  // in a project without `skipLibCheck`. That module is skipped, since importing it would give the project a new error.
  const named = behind(roots.filter(({ foundBy }) => !foundBy));
  const checksLibraries = project.tsconfig !== undefined && !project.tsconfig.options.skipLibCheck;
  const suspects = faults
    .filter(({ file }) => owns(file))
    .map((fault) =>
      fault.isDangling && (named.has(fault.file) || !checksLibraries) ? { ...fault, mild: true } : fault,
    );
  function faultBehind(root: Root) {
    const candidates = suspects.filter(({ file, mild, needsPackage }) => {
      // A subpath such as `library/react` is skipped when `react` is not installed: the project cannot use it, and it
      // would not compile.
      if (root.foundBy === "exports") return !mild || (needsPackage && !asked.has(file));
      return !mild && !(root.foundBy === "pattern" && needsPackage);
    });
    const files = behind(candidates.length > 0 ? [root] : []);
    return candidates.find(({ file }) => files.has(file));
  }

  const verdicts = roots.map((root) => ({ root, fault: faultBehind(root) }));
  const readable = verdicts.flatMap(({ root, fault }) => (fault ? [] : root));
  const broken = verdicts.flatMap(({ root, fault }) => (fault ? { root, why: describe(fault) } : []));
  const fatal = broken.find(({ root }) => !root.foundBy || readable.length === 0);
  if (fatal) throw new AutoFluentError(`Cannot read ${fatal.root.input}: ${fatal.why}`);

  const used = behind(readable);
  warnOfSome(
    broken.map(({ root, why }) => `Passed over ${root.specifier}: ${why}`),
    "modules were passed over.",
    project,
  );
  // One missing package is one warning, however many files import it.
  const remaining = faults.filter(({ file }) => used.has(file));
  const distinct = remaining.filter(
    (fault, index) => remaining.findIndex(({ message }) => message === fault.message) === index,
  );
  warnOfSome(distinct.map(describe), "faults are not shown.", project);
  return readable;
}
