import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { AutoFluentError } from "autofluent";
import { listFiles } from "../build/folders.js";
import { catalogue, printJson, type WorkspacePackage, workspacePackages, workspaceRoot } from "../catalogue.js";
import { pnpm } from "../pnpm.js";
import { Snapshot } from "../snapshot.js";
import { findExample } from "./find-example.js";
import { hasOwnTypes, install, lookUp } from "./install.js";
import type { Names } from "./names.js";
import * as templates from "./templates.js";

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function must(succeeded: boolean, action: string): void {
  if (!succeeded) throw new AutoFluentError(`Could not ${action}; the cause is above.`);
}

/** The tools that check the whole catalogue. Turbo knows to run them after a package only if they depend on it. */
function catalogueWideTools(): WorkspacePackage[] {
  const names = catalogue().map(({ manifest }) => manifest.name);
  return workspacePackages().filter(
    ({ manifest }) => manifest.private && names.length > 0 && names.every((name) => manifest.devDependencies?.[name]),
  );
}

/** Returns whether an example was found. */
async function fill(names: Names, version: string, folder: string): Promise<boolean> {
  const { library, types } = names;
  const upstreams = { [library]: version };
  function installUpstreams(): void {
    write(join(folder, "package.json"), printJson(templates.manifest(names, upstreams)));
    must(install(), `install ${Object.keys(upstreams).join(" and ")}`);
  }

  installUpstreams();
  // DefinitelyTyped follows a library's major version where it can. If no types exist, the generator reports it.
  const major = version.split(".")[0] ?? "latest";
  const typesVersion = hasOwnTypes(library, folder) ? undefined : (lookUp(types, major) ?? lookUp(types, "latest"));
  if (typesVersion) {
    upstreams[types] = typesVersion;
    installUpstreams();
  }
  write(join(folder, "autofluent.config.ts"), templates.target(names));
  must(pnpm(folder, "--silent", "run", "regenerate"), `generate chains for ${library}`);
  const generated = listFiles(join(folder, "generated"));
  write(join(folder, "package.json"), printJson(templates.manifest(names, upstreams, generated)));

  const example = await findExample(names, folder);
  write(join(folder, "README.md"), templates.readme(names, upstreams, example));
  write(join(folder, "test/types.test.ts"), templates.typesTest());
  if (example) write(join(folder, "test/chain.test.ts"), templates.exampleTest(names, example));
  must(pnpm(workspaceRoot, "exec", "biome", "format", "--write", folder), "format the new files");
  return example !== undefined;
}

/** Adds a package to the catalogue, or on failure leaves the work tree as it was. */
export async function createPackage(names: Names): Promise<{ folder: string; hasExample: boolean }> {
  const { library, wanted, name } = names;
  const folder = join(workspaceRoot, "packages", name);
  const existing = catalogue().find(({ manifest }) => Object.hasOwn(manifest.peerDependencies ?? {}, library));
  if (existing) throw new AutoFluentError(`${library} is in the catalogue already, as ${existing.manifest.name}.`);
  if (existsSync(folder)) throw new AutoFluentError(`${relative(workspaceRoot, folder)} exists already.`);
  const version = lookUp(library, wanted);
  if (!version) throw new AutoFluentError(`The registry has no ${library}@${wanted}.`);

  const tools = catalogueWideTools().map(({ folder, manifest }) => ({ file: join(folder, "package.json"), manifest }));
  const changeset = join(workspaceRoot, ".changeset", `add-${name.replaceAll(".", "-")}.md`);
  const before = new Snapshot([join(workspaceRoot, "pnpm-lock.yaml"), changeset, ...tools.map(({ file }) => file)]);
  try {
    const hasExample = await fill(names, version, folder);
    write(changeset, templates.changeset(names));
    for (const { file, manifest } of tools) {
      write(file, printJson(templates.withDevDependencies(manifest, { [name]: "workspace:*" })));
    }
    if (tools.length > 0) must(install(), `link ${name}`);
    return { folder, hasExample };
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    before.restore();
    console.error(`${name} was not added, and the work tree is as it was.`);
    throw error;
  }
}
