import { AutoFluentError } from "autofluent";
import validate from "validate-npm-package-name";

export interface Names {
  /** The name by which programs import the library. */
  readonly library: string;
  /** The version, range or tag to install. */
  readonly wanted: string;
  /** Where DefinitelyTyped would have its types. */
  readonly types: string;
  /** Whether a host provides the library, as VS Code provides `vscode`, so that only its types are installed. */
  readonly typesOnly: boolean;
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

/** Reads `name` or `name@version`. `@types/name` stands for a library that has nothing else to install. */
export function namesFor(argument: string): Names {
  const [, given = "", wanted = "latest"] = /^(@?[^@]*)(?:@([\w.^~+-]+))?$/.exec(argument) ?? [];
  const typesOnly = given.startsWith("@types/");
  const library = typesOnly ? given.slice("@types/".length).replace(/^(.+)__/, "@$1/") : given;
  const name = `${unscoped(library)}.autofluent`;
  if (library.startsWith("-") || !validate(library).validForOldPackages || !validate(name).validForNewPackages) {
    throw new AutoFluentError(
      `${JSON.stringify(argument)} is not an npm package name, such as konva or @scope/name@2.`,
    );
  }
  return { library, wanted, types: `@types/${library.replace(/^@(.+)\//, "$1__")}`, typesOnly, name };
}
