// What is checked: each package of the catalogue, with its target file and its committed output.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { catalogue, type PackageJson } from "@autofluent/catalogue/catalogue";

export type Kind = "property" | "method" | "event" | "set";

/** The part of a target file that changes what the design calls for. */
export interface Wishes {
  readonly input: string | readonly string[];
  readonly subpaths?: boolean;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly optIn?: readonly string[];
  readonly rename?: readonly ({ readonly to: string } & Partial<Record<Kind, string>>)[];
  readonly prefixes?: Partial<Record<"setter" | "do" | "when" | "set", string>>;
  readonly setterRoute?: { readonly method: string; readonly marker?: string };
}

export interface Subject {
  readonly name: string;
  /** It holds `generated/`, and the library resolves from it. */
  readonly folder: string;
  readonly manifest: PackageJson;
  readonly wishes: Wishes;
}

export const load = async <Module>(file: string): Promise<Module> => (await import(pathToFileURL(file).href)) as Module;

export const subjects: readonly Subject[] = await Promise.all(
  catalogue().map(async ({ folder, manifest }) => {
    const { default: wishes } = await load<{ default: Wishes }>(join(folder, "autofluent.config.ts"));
    return { name: manifest.name, folder, manifest, wishes };
  }),
);

export function subjectNamed(name: string): Subject {
  const subject = subjects.find((each) => each.name === name);
  if (!subject) throw new Error(`The catalogue has no ${name}.`);
  return subject;
}

export const outputFile = ({ folder }: Subject, file: string): string => join(folder, "generated", file);

export const readOutput = (subject: Subject, file: string): string => readFileSync(outputFile(subject, file), "utf8");

/** The route of a target's setters, if it has one, with the member that marks the objects which take it. */
export function setterRouteOf({ setterRoute }: Wishes): { method: string; marker: string } | undefined {
  return setterRoute && { method: setterRoute.method, marker: setterRoute.marker ?? setterRoute.method };
}
