import { compare } from "../../model/code.js";
import { type Extended, type Extensions, VERBS } from "../../name/extend/name-extensions.js";
import type { NamedType } from "../../name/name-library.js";

/** A class that gets methods of its own, as both the code and the report list it. */
export interface Installed {
  readonly extended: Extended;
  readonly type: NamedType;
  /** The labels of its nearest ancestors that do. */
  readonly bases: readonly string[];
  /** What it adds to those. */
  readonly steps: readonly string[];
}

const isInstalled = ({ obstacle, names }: Extended): boolean => obstacle === undefined && names.size > 0;

const installedAbove = ({ parents }: Extended): Extended[] =>
  parents.flatMap((parent) => (isInstalled(parent) ? [parent] : installedAbove(parent)));

/** Each comes after its bases. */
export function installedClasses({ types }: Extensions): Installed[] {
  return types.filter(isInstalled).flatMap((extended) => {
    const bases = [...new Set(installedAbove(extended))];
    const isNew = (name: string): boolean => !VERBS.includes(name) && !bases.some(({ names }) => names.has(name));
    const { type } = extended;
    const steps = [...extended.names].filter(isNew).sort(compare);
    return type ? [{ extended, type, bases: bases.flatMap((base) => base.type?.label ?? []), steps }] : [];
  });
}
