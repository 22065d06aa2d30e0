import { AutoFluentError } from "autofluent";
import validate from "validate-npm-package-name";

export interface Names {
  /** The library's npm name. */
  readonly library: string;
  /** The version, range or tag to install. */
  readonly wanted: string;
  /** Where DefinitelyTyped would have its types. */
  readonly types: string;
  /** The name of the package to make. */
  readonly name: string;
}

/** `@babylonjs/core` and `@xterm/xterm` are known by their scope alone. */
function unscoped(library: string): string {
  const [scope = "", name] = library.replace(/^@/, "").split("/");
  const joined = name === undefined || name === scope || name === "core" ? scope : `${scope}-${name}`;
  return joined
    .toLowerCase()
    .replace(/[^a-z0-9._-]/g, "-")
    .replace(/^[._-]+/, "");
}

/** Reads `name` or `name@version`. */
export function namesFor(argument: string): Names {
  const [, library = "", wanted = "latest"] = /^(@?[^@]*)(?:@([\w.^~+-]+))?$/.exec(argument) ?? [];
  const name = `${unscoped(library)}.autofluent`;
  if (library.startsWith("-") || !validate(library).validForOldPackages || !validate(name).validForNewPackages) {
    throw new AutoFluentError(
      `${JSON.stringify(argument)} is not an npm package name, such as konva or @scope/name@2.`,
    );
  }
  if (library.startsWith("@types/")) {
    throw new AutoFluentError(`Name the library that ${library} describes. Its types are found from that.`);
  }
  return { library, wanted, types: `@types/${library.replace(/^@(.+)\//, "$1__")}`, name };
}
