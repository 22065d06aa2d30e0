// A user's project, as it was written against a release: the library `theatre`, a config file and programs.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "@autofluent/testing/run";
import { createScratch, type Scratch, workspaceRoot } from "@autofluent/testing/scratch";
import { generate, loadConfig } from "autofluent";
import { build } from "esbuild";

export const fixtures = join(import.meta.dirname, "../fixtures");

/** The folders that `record` has written, each named after its release's commit. */
export const releases = readdirSync(join(fixtures, "releases")).map((commit) => ({
  commit,
  folder: join(fixtures, "releases", commit),
}));

/** The hand-written packages, and their folders in a checkout. */
export const handWritten = {
  autofluent: "generator",
  "fluent-extensions": "packages/fluent-extensions",
  "unplugin-autofluent": "packages/unplugin-autofluent",
};

/** The config file's targets. Each writes to `<name>/chains`. */
export const targets = ["speed", "size", "renamed"];

/** The later releases that have a config file and a program of their own, in a folder named after their commit. */
export const additions = readdirSync(join(fixtures, "additions"));

/** The project with the packages of one checkout installed, and with no output yet. */
export function createProject(checkout = workspaceRoot, without: string[] = []) {
  const project = createScratch();
  const copy = (from: string, to: string) => cpSync(join(fixtures, from), project.path(to), { recursive: true });
  copy("theatre", "node_modules/theatre");
  copy("project", ".");
  copy("additions", ".");
  copy("programs", "speed");
  copy("programs", "size");
  for (const [name, folder] of Object.entries(handWritten))
    if (!without.includes(name)) project.link(name, join(checkout, folder));
  return project;
}

export const commandOf = (checkout = workspaceRoot) => join(checkout, "generator/bin/autofluent.js");

/** Writes what today's generator gives for the config file in `folder`. */
export async function generateIn(project: Scratch, folder = "."): Promise<void> {
  const config = await loadConfig({ cwd: project.path(folder) });
  for (const target of config.targets) {
    const { files } = generate(target, { cwd: config.cwd });
    for (const [name, text] of files) project.write({ [join(folder, target.out, name)]: text });
  }
}

/** Bundles a program and runs it. It throws if one of its own checks fails. */
export async function runProgram(project, file: string, plugins: any[] = []) {
  const outfile = project.path("bundles", `${file}.js`);
  const options = { bundle: true, format: "esm", platform: "node", metafile: true, logLevel: "silent" } as const;
  // The core stays outside, so that Node finds its entries as it would for a stored output.
  const external = ["autofluent", "unplugin-autofluent", ...(plugins.length > 0 ? [] : ["fluent-extensions"])];
  const { metafile } = await build({
    ...options,
    absWorkingDir: project.dir,
    entryPoints: [file],
    outfile,
    external,
    plugins,
  });
  await run(process.execPath, [outfile], { cwd: project.dir });
  return Object.keys(Object.values(metafile.outputs)[0].inputs);
}
