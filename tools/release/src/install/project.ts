import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type PackageJson, parseJson } from "@autofluent/workspace/manifest";
import { ReleaseError } from "../errors.js";

/** Where a project keeps our tarballs. */
export const vendorFolder = "vendor/autofluent";

export type Section = "dependencies" | "devDependencies" | "optionalDependencies";

export interface Addition {
  readonly name: string;
  readonly spec: string;
  /** Where it goes if the project does not list it yet. */
  readonly section: Section;
}

/** The user's project. Its folder may not exist yet. */
export interface Project {
  readonly dir: string;
  readonly manifest: Partial<PackageJson>;
  /** The `package.json` as it was found, if there was one. */
  readonly text?: string;
}

const sections: readonly Section[] = ["dependencies", "devDependencies", "optionalDependencies"];

/** These run only during development, and so do their peers. */
const tools = ["autofluent", "eslint-plugin-autofluent", "unplugin-autofluent"];

/** Where one of our packages belongs. */
export const sectionOf = (name: string): Section => (tools.includes(name) ? "devDependencies" : "dependencies");

export function readProject(dir: string): Project {
  if (existsSync(dir) && !statSync(dir).isDirectory()) throw new ReleaseError(`${dir} is a file, not a folder.`);
  const file = join(dir, "package.json");
  if (!existsSync(file)) return { dir, manifest: { private: true, type: "module" } };
  const text = readFileSync(file, "utf8");
  const manifest = parseJson<unknown>(text.replace(/^\uFEFF/, ""), file);
  if (typeof manifest !== "object" || !manifest || Array.isArray(manifest)) {
    throw new ReleaseError(`${file} does not hold an object.`);
  }
  return { dir, manifest, text };
}

/** The range or address under which the project lists `name`. */
export function specIn({ manifest }: Project, name: string): string | undefined {
  return sections.map((section) => manifest[section]?.[name]).find((spec) => spec !== undefined);
}

/** The project's `package.json` with the additions, indented as it was. */
export function manifestWith({ manifest, text = "" }: Project, additions: readonly Addition[]): string {
  const result = { ...manifest };
  for (const { name, spec, section: preferred } of additions) {
    const listedIn = sections.filter((section) => manifest[section]?.[name] !== undefined);
    for (const section of listedIn.length > 0 ? listedIn : [preferred]) {
      const entries = Object.entries({ ...result[section], [name]: spec });
      result[section] = Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, "en")));
    }
  }
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2;
  return `${JSON.stringify(result, null, indent)}\n`.replaceAll("\n", text.includes("\r\n") ? "\r\n" : "\n");
}
