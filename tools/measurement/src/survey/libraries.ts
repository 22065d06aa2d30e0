import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** One entry of `libraries.json`. */
export interface Library {
  /** What a user imports. */
  readonly name: string;
  readonly area: "browser" | "server" | "host";
  /** Exact versions by package name. The first is the one that the table shows. */
  readonly install: Readonly<Record<string, string>>;
  /** What the command is given, where that is not the name. */
  readonly input?: string;
  /** The globals of a user's project. The default is the DOM's in a browser, and Node's on a server. */
  readonly globals?: readonly ("dom" | "node")[];
  /** Further entries of the tsconfig's `types`, where the library's own guide asks for them. */
  readonly types?: readonly string[];
  /** Modules that the host supplies at run time, and that no package has. */
  readonly hostModules?: readonly string[];
}

export const surveyFile = (path: string): string => fileURLToPath(new URL(`../../survey/${path}`, import.meta.url));

export const readLibraries = (file = surveyFile("libraries.json")): Library[] => JSON.parse(readFileSync(file, "utf8"));

export const inputOf = ({ name, input = name }: Library): string => input;

export const globalsOf = ({ area, globals }: Library): readonly string[] =>
  globals ?? [area === "server" ? "node" : "dom"];

/** The name of the library's install folder and of its set-up: `@tiptap/core` gives `tiptap-core`. */
export const slugOf = ({ name }: Library): string => name.replace("@", "").replace("/", "-");

/** No names stand for all of the libraries. */
export function selectLibraries(all: readonly Library[], names: readonly string[]): readonly Library[] {
  if (names.length === 0) return all;
  return names.map((name) => {
    const library = all.find((each) => each.name === name);
    if (!library) throw new Error(`${name} is not in the list of libraries.`);
    return library;
  });
}
