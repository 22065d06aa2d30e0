// What is checked: the files that were generated for one target.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export type Kind = "property" | "method" | "event" | "set";

/** The keys of a target that decide which steps there should be. */
export interface Target {
  readonly input: string | readonly string[];
  readonly subpaths?: boolean;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly optIn?: readonly string[];
  readonly hooks?: readonly string[];
  readonly events?: readonly string[];
  readonly flatten?: readonly string[];
  readonly deprecate?: readonly { readonly member: string; readonly reason: string }[];
  readonly entries?: Readonly<Record<string, Target>>;
  readonly rename?: readonly ({ readonly to: string } & Partial<Record<Kind, string>>)[];
  readonly prefixes?: Partial<Record<"setter" | "do" | "when" | "set", string>>;
  readonly setterRoute?: { readonly method: string; readonly marker?: string };
}

export interface Output {
  /** The library resolves from this folder. */
  readonly folder: string;
  /** Where the generated files are, from `folder`. The default is `generated`. */
  readonly out?: string;
  readonly target: Target;
  /** As in a tsconfig. They go over those of a strict project with the DOM's types. */
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

export const outputFile = ({ folder, out = "generated" }: Output, file: string): string => join(folder, out, file);

export const readOutput = (output: Output, file: string): string => readFileSync(outputFile(output, file), "utf8");

/** A target's further entries. Each has the target's rules, but for those that it gives itself. */
export function furtherEntries<T extends Output>(output: T): (T & { readonly entry: string })[] {
  const { entries = {}, ...rules } = output.target;
  return Object.entries(entries).map(([entry, own]) => ({
    ...output,
    entry,
    out: `${output.out ?? "generated"}/${entry}`,
    target: { ...rules, ...own },
  }));
}

/** The route of a target's setters, if it has one, with the member that marks the objects which take it. */
export function setterRouteOf({ setterRoute }: Target): { method: string; marker: string } | undefined {
  return setterRoute && { method: setterRoute.method, marker: setterRoute.marker ?? setterRoute.method };
}
