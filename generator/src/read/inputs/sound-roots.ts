import type { ts } from "ts-morph";
import { AutoFluentError } from "../../errors.js";
import { type Compilation, reachableFrom } from "./compile.js";
import { type Fault, faultsOf, nameFaults } from "./faults.js";
import { isLibFile } from "./libs.js";
import { ownFiles, ownership } from "./ownership.js";
import type { Project } from "./project.js";
import type { Root } from "./root.js";
import { placeOf } from "./system.js";

/** Beyond this, more warnings of one kind hide the rest of the output. */
const SHOWN = 5;

function warnOfSome(warnings: readonly string[], rest: string, { warn }: Project): void {
  for (const warning of warnings.slice(0, SHOWN)) warn(warning);
  if (warnings.length > SHOWN) warn(`${warnings.length - SHOWN} more ${rest}`);
}

/**
 * The roots that lead to no fault. A fault behind a root that was asked for by name is an error. One behind a
 * root that was only found drops that root, and one in a dependency, which the user cannot mend, is a warning.
 */
export function soundRoots(compilation: Compilation, roots: readonly Root[], project: Project): readonly Root[] {
  const owns = ownership(compilation, roots);
  const own = ownFiles(compilation, roots);
  const describe = (file: ts.SourceFile, { position, message }: Fault) =>
    `${placeOf(file, position, project.cwd)}: ${message}`;
  const grave = new Map<ts.SourceFile, string>();
  const mild = new Map<ts.SourceFile, string>();
  for (const file of reachableFrom(
    compilation,
    roots.map((root) => root.file),
  )) {
    if (isLibFile(file.fileName)) continue;
    for (const fault of [...faultsOf(compilation, file), ...(own.has(file) ? nameFaults(compilation, file) : [])]) {
      const list = owns(file) && !fault.mild ? grave : mild;
      if (!list.has(file)) list.set(file, describe(file, fault));
    }
  }

  const faultBehind = (root: Root) =>
    [...reachableFrom(compilation, [root.file])].map((file) => grave.get(file)).find(Boolean);
  const broken = new Map(grave.size === 0 ? [] : roots.map((root) => [root, faultBehind(root)]));
  const sound = roots.filter((root) => !broken.get(root));
  const fatal = roots.find((root) => broken.get(root) && (!root.optional || sound.length === 0));
  if (fatal) throw new AutoFluentError(`Cannot read ${fatal.input}: ${broken.get(fatal)}`);

  const passedOver = [...broken].flatMap(([root, fault]) => (fault ? `Passed over ${root.specifier}: ${fault}` : []));
  warnOfSome(passedOver, "modules were passed over.", project);
  const used = [
    ...reachableFrom(
      compilation,
      sound.map((root) => root.file),
    ),
  ];
  warnOfSome(
    used.flatMap((file) => mild.get(file) ?? []),
    "files have such faults.",
    project,
  );
  return sound;
}
