import type { Scratch } from "@autofluent/testing/scratch";
import type { BuildOptions } from "esbuild";
import { bundle } from "../bundle.js";
import type { Entrant } from "./race.js";

let entered = 0;

/** Bundles a contestant into `project`, so that its process runs plain JavaScript with no loader in the way. */
export async function enter(project: Scratch, file: string, options: BuildOptions = {}): Promise<Entrant> {
  const { text } = await bundle(file, { platform: "node", minify: false, external: ["typescript"], ...options });
  const output = `contestant-${entered++}.js`;
  return [project.write({ [output]: text }).path(output)];
}
