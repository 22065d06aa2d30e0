import { readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { globSync } from "tinyglobby";

const ignore = ["**/{node_modules,dist,fixtures}/**", "**/CHANGELOG.md"];

/** The text of each Markdown page of the repository, by its path. */
export function readPages(): Map<string, string> {
  const paths = globSync("**/*.md", { cwd: workspaceRoot, ignore }).sort();
  return new Map(paths.map((path) => [path, readFileSync(join(workspaceRoot, path), "utf8")]));
}
