import { existsSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { AutoFluentError } from "autofluent";
import { listFiles } from "../build/folders.js";
import { printJson, readJson, readManifest, workspaceRoot } from "../manifest.js";
import { catalogue } from "../packages.js";
import { pnpm } from "../pnpm.js";
import { Snapshot } from "../snapshot.js";
import { adviceOn } from "./advice.js";
import type { Example } from "./example.js";
import { findExample } from "./find-example.js";
import { must } from "./install.js";
import { manifest, type Upstreams } from "./manifest.js";
import { mayLoad } from "./may-load.js";
import { addToReadme, addToTools, catalogueWideTools } from "./register.js";
import type { Request } from "./request.js";
import * as templates from "./templates.js";
import { testFiles } from "./test-templates.js";
import { installUpstreams, lookUpNamed } from "./upstreams.js";
import { write } from "./write.js";

function untestedAdvice({ library, typesOnly }: Request, loadable: boolean, example?: Example): string[] {
  if (typesOnly) return [`Only the types were installed. If ${library} is on npm too, add it under that name instead.`];
  if (!loadable)
    return [`${library} has a command or an install script, so it was not loaded. Test it if that is safe.`];
  return example?.host ? [] : ["No class was simple to make, so write a test that runs the library."];
}

/** Returns what is left to do by hand. */
async function fill(request: Request, upstreams: Upstreams, folder: string): Promise<string[]> {
  const { library, typesOnly, extend } = request;
  const loadable = !typesOnly && mayLoad(readManifest(join(folder, "node_modules", library)));
  if (extend && !loadable) throw new AutoFluentError(`--extend needs a library that can be loaded, unlike ${library}.`);

  write(join(folder, "autofluent.config.ts"), templates.target(request));
  await must(pnpm(folder, "--silent", "run", "regenerate"), `generate chains for ${library}`);
  write(join(folder, "package.json"), printJson(manifest(request, upstreams, listFiles(join(folder, "generated")))));

  const example = await findExample(request, folder, loadable);
  write(join(folder, "README.md"), templates.readme(request, Object.keys(upstreams.pins), example));
  for (const [file, text] of Object.entries(testFiles(request, example))) write(join(folder, "test", file), text);
  await must(pnpm(workspaceRoot, "exec", "biome", "format", "--write", folder), "format the new files");

  return [untestedAdvice(request, loadable, example), ...adviceOn(readJson(folder, "generated/report.json"))].flat();
}

/** Adds a package to the catalogue, or on failure leaves the work tree as it was. */
export async function createPackage(request: Request): Promise<{ folder: string; advice: string[] }> {
  const { library, types, name } = request;
  const folder = join(workspaceRoot, "packages", name);
  const existing = catalogue().find(
    ({ manifest: { name: other, peerDependencies: peers = {} } }) =>
      other === name && [library, types].some((upstream) => Object.hasOwn(peers, upstream)),
  );
  if (existing) throw new AutoFluentError(`${library} is in the catalogue already, as ${name}.`);
  if (existsSync(folder)) throw new AutoFluentError(`${relative(workspaceRoot, folder)} exists already.`);
  const named = await lookUpNamed(request);

  const tools = catalogueWideTools();
  const changeset = join(workspaceRoot, ".changeset", `add-${name.replaceAll(".", "-")}.md`);
  const readme = join(workspaceRoot, "README.md");
  const manifests = tools.map((tool) => join(tool.folder, "package.json"));
  const before = new Snapshot([join(workspaceRoot, "pnpm-lock.yaml"), changeset, readme, ...manifests]);
  try {
    const upstreams = await installUpstreams(request, named, folder);
    const advice = await fill(request, upstreams, folder);
    write(changeset, templates.changeset(request));
    await addToTools(tools, request, upstreams);
    if (!addToReadme(readme, request)) advice.push("List the package in the root README.md.");
    return { folder, advice };
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    before.restore();
    console.error(`${name} was not added, and the work tree is as it was.`);
    throw error;
  }
}
