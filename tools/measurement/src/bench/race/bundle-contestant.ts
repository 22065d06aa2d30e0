import type { Scratch } from "@autofluent/testing/scratch";
import type { BuildOptions } from "esbuild";
import { bundle } from "../bundle.js";
import type { Script } from "./race.js";

let bundled = 0;

/** Bundles a contestant into `project`, so that its process runs plain JavaScript with no loader in the way. */
export async function bundleContestant(project: Scratch, file: string, options: BuildOptions = {}): Promise<Script> {
  const { text } = await bundle(file, { platform: "node", minify: false, external: ["typescript"], ...options });
  const output = `contestant-${bundled++}.js`;
  return [project.write({ [output]: text }).path(output)];
}
