// The library as the reading stage describes it, in plain data. Steps and chain types get their names in a later stage.
import { setterRoutesOf, type Statement } from "fluent-extensions/definitions";
import type { Dialect, SetterRoute } from "fluent-extensions/runtime";
import type { PackageRules } from "../config/package-rules.js";
import { type Code, type ExportPath, hasParameters, substitute } from "./code.js";
import type { Input } from "./input.js";
import type { Rank } from "./rank.js";
import { instantiateSignature, type Signature, signatureCode, type TypeParameter } from "./signature.js";
import type { Cause, Skip } from "./skips.js";

/** The names of an object's members. */
export interface Keys {
  /** The public members' names: `keyof` the object's type, without symbols and index signatures. */
  readonly keys: ReadonlySet<string>;
  /** The private and protected members' names. They matter because `"name" in object` finds them at run time. */
  readonly hiddenKeys: ReadonlySet<string>;
}

/** Whether an object has a member at run time, be it public, protected or private. */
export const hasKey = ({ keys, hiddenKeys }: Keys, name: string): boolean => keys.has(name) || hiddenKeys.has(name);

/** The setter route that applies to an object: the first whose marker member the object has. */
export const routeOn = (object: Keys, dialect: Dialect): SetterRoute | undefined =>
  setterRoutesOf(dialect).find(({ marker }) => hasKey(object, marker));

/** How a method's step adapts when a user's subclass overrides the method with other parameters. */
export interface Override {
  /**
   * With `exact`, the step takes its parameters from the object's own method. Otherwise it gets one extra overload, for
   * the arguments (`added`) or the events (`event`) that the subclass adds.
   */
  readonly kind: "exact" | "added" | "event";
  /** The type of the library's method. */
  readonly callee: Code;
  /** The index among the step's signatures at which the extra overload is inserted. */
  readonly position: number;
}

export interface Member {
  readonly statement: Statement;
  readonly signatures: readonly Signature[];
  /** The library type that the step's doc comment links to, as in `{@link Mesh.visible}`. */
  readonly owner?: Code;
  readonly override?: Override;
  /** For a nested step such as `positionY`, the member names of the nested object (`position`). */
  readonly receiver?: Keys;
  /** Whether this member loses a clash over a name to the basic kinds of step, as a nested step or a hook does. */
  readonly lowPriority?: boolean;
  /**
   * Whether this member is named in a second round, after all other members of all inputs, low-priority ones included.
   * A new member rule sets this, so that its steps cannot take a name from the steps of earlier releases.
   */
  readonly isLate?: boolean;
}

export interface Base {
  readonly type: LibraryType;
  /** The base's type arguments, in parentheses where needed, so that `T[]` stays right when `T` is `A | B`. */
  readonly typeArguments: readonly Code[];
}

export interface LibraryType extends Keys {
  /**
   * The type's name, split at its dots: `["shapes", "Circle"]`. An anonymous type is named after the property that
   * holds it: `["Widget", "options"]`.
   */
  readonly path: readonly string[];
  /** The module that exports the type, or that exports the type through which it is reached. */
  readonly module?: string;
  readonly input: Input;
  /** The packages whose naming rules apply to this type: its own package, then those of its base types' libraries. */
  readonly packages: readonly PackageRules[];
  readonly rank: Rank;
  /** Whether `code` names a class, and so a value too. */
  readonly isClass: boolean;
  /** Whether the type is just an alias of its base, as in `type Names = List<string>`. */
  readonly isAlias: boolean;
  /** The code that refers to the type, without its type arguments. */
  readonly code: Code;
  readonly typeParameters: readonly TypeParameter[];
  /** The nearest ancestors that have chains. */
  readonly bases: readonly Base[];
  /** The members that can become steps, inherited ones included. */
  readonly members: readonly Member[];
  readonly skipped: readonly Skip[];
}

/**
 * The module and name under which the output can declare an interface that merges with a class, to add methods to it.
 */
export interface Merge extends ExportPath {
  /** Whether the class's own module cannot be augmented, so that the output re-exports the class and augments that. */
  readonly isReexported?: boolean;
}

/**
 * A class of the library, or a class or interface that derives from one. Unexported types are included, because they
 * too inherit the extension methods that are added to a class.
 */
export interface ClassType {
  /** Where the class is declared. It identifies the class across the outputs of one target, and is never printed. */
  readonly id: string;
  readonly name: string;
  /** The class's entry in `Library.types`. It is missing if the class gets no chain. */
  readonly type?: LibraryType;
  readonly isClass: boolean;
  /** The names of all its members, including inherited, protected and private ones. */
  readonly keys: ReadonlySet<string>;
  /**
   * The key prefixes of its index signatures: `"on"` for keys such as `on${string}`, and `""` for `string`. An
   * extension method whose name has such a prefix would have to match the index signature's type.
   */
  readonly indexedPrefixes: readonly string[];
  /** The types whose members this class inherits. */
  readonly parents: readonly ClassType[];
  /** The parents that this class inherits from through a mapped type, such as `Omit<Parent, "key">`. */
  readonly mappedParents: readonly ClassType[];
  /** The types in its `implements` clause. It must have their members, but does not inherit them. */
  readonly implemented: readonly ClassType[];
  /** The exports through which the class's constructor can be imported, according to the declarations. */
  readonly constructors: readonly ExportPath[];
  /** The names under which the output can add methods to the class's type, by declaration merging. */
  readonly merges: readonly Merge[];
  /** Why the class gets no extension methods, if it gets none. */
  readonly skip?: Cause;
  /** The extension methods that were left out because they did not compile, by name. */
  readonly rejected?: ReadonlyMap<string, Cause>;
}

export interface Classes {
  /** Every class and derived type, each listed after its parents. */
  readonly all: readonly ClassType[];
  /**
   * The names that the augmented modules and namespaces export. Inside `declare module`, an exported `Event` hides the
   * global `Event`, so the printer has to refer to the global another way.
   */
  readonly exportNames: ReadonlySet<string>;
}

/** A copy of a library type that the output declares itself, because it cannot import the original. */
export interface Copy {
  readonly name: string;
  /** The placeholder by which other code refers to the copy. */
  readonly code: Code;
  readonly typeParameters: readonly TypeParameter[];
  readonly type: Code;
}

/** A property whose objects have no chain, and the further input that would give them one. */
export interface MissingInput {
  readonly property: string;
  readonly input: string;
}

export interface Library {
  /** The types that get chains, each listed after its bases. */
  readonly types: readonly LibraryType[];
  /** The packages of chains among the inputs. */
  readonly packages: readonly PackageRules[];
  readonly skippedTypes: readonly Skip[];
  readonly copies: readonly Copy[];
  readonly dialect: Dialect;
  /** The class hierarchy. It is present only if the target asks for extension methods. */
  readonly classes?: Classes;
  readonly missingInputs: readonly MissingInput[];
  /** What the reading stage had to pass over, in words for the user. */
  readonly warnings: readonly string[];
  readonly directives: readonly { readonly kind: string; readonly value: string }[];
}

/** Rewrites a base type's member for a derived type, by filling in the base's type arguments. */
export function inherit(member: Member, typeArguments: readonly Code[]): Member {
  const signatures = member.signatures.map((signature) => instantiateSignature(signature, typeArguments));
  const { override } = member;
  if (override && override.kind !== "exact" && hasParameters(override.callee)) {
    return { ...member, signatures, override: { ...override, callee: substitute(override.callee, typeArguments) } };
  }
  return signatures.every((each, index) => each === member.signatures[index]) ? member : { ...member, signatures };
}

/**
 * Whether a derived type's member has the same signatures as its base's, so that it need not be declared again. With
 * `resolved`, the library's own types are compared (`boolean`) instead of the lookups (`Write<Self, "visible">`).
 */
export function isInherited(
  member: Member | undefined,
  base: Member,
  typeArguments: readonly Code[],
  resolved = false,
): boolean {
  if (member === base && typeArguments.length === 0) return true;
  if (member?.signatures.length !== base.signatures.length) return false;
  if (!resolved && member.override?.kind !== base.override?.kind) return false;
  return inherit(base, typeArguments).signatures.every((signature, index) => {
    const own = member.signatures[index];
    if (own?.misleading?.reason !== signature.misleading?.reason) return false;
    return own === signature || (own && signatureCode(own, resolved).id === signatureCode(signature, resolved).id);
  });
}

/** A class together with all its ancestors. */
export function ancestryOf(type: ClassType): Set<ClassType> {
  const all = new Set([type]);
  for (const { parents } of all) for (const parent of parents) all.add(parent);
  return all;
}
