import { renameSync, rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { tryRun } from "@autofluent/testing/run";
import { createScratch } from "@autofluent/testing/scratch";
import { describe, expect, test } from "vitest";
import { checkChangesets } from "../src/changesets/check-changesets.js";
import { findBase } from "../src/changesets/find-base.js";
import { exec } from "../src/exec.js";
import { commitAll } from "../src/rehearsal/copy-work-tree.js";
import { reportOf } from "./support/reports.js";
import { createToy, toyPackage } from "./support/toy-workspace.js";

const api = (members: Record<string, string>, folder = "lib") => ({
  [`packages/${folder}/generated/report.json`]: reportOf({ Box: { members } }),
});
const changeset = (level: string, name = "lib") => ({ ".changeset/a.md": `---\n"${name}": ${level}\n---\n\nText.\n` });
const size = "(value: number)";
const [broken, grown] = [api({ size: "(value: string)" }), api({ size, color: size })];
const source = (text: string) => ({ "packages/core/src/index.ts": text });

/** A repository on a branch that has just left main. */
async function branch(files = {}) {
  const core = toyPackage("core", { exports: { ".": { types: "./dist/index.d.ts" } } });
  const toy = await createToy({
    ...toyPackage("lib"),
    ...api({ size }),
    ...core,
    ...source("export let a;"),
    ...files,
  });
  await commitAll(toy.shell, "Start");
  await exec(toy.shell, "git", "switch", "--quiet", "--create", "work");
  return toy;
}

describe("levels", () => {
  test.each<[string, object, string[]]>([
    ["no change", {}, []],
    ["a change to tests", { "packages/lib/test/a.ts": "" }, []],
    ["a break without a changeset", broken, ["lib major none"]],
    ["a break with too low a changeset", { ...broken, ...changeset("minor") }, ["lib major minor"]],
    ["a break with another package's changeset", { ...broken, ...changeset("major", "core") }, ["lib major none"]],
    ["a break with its changeset", { ...broken, ...changeset("major") }, []],
    ["a break that has been versioned", { ...broken, ...toyPackage("lib", { version: "2.0.0" }) }, []],
    ["a break versioned too low", { ...broken, ...toyPackage("lib", { version: "1.1.0" }) }, ["lib major minor"]],
    ["an addition with a patch", { ...grown, ...changeset("patch") }, ["lib minor patch"]],
    ["an addition with more than it needs", { ...grown, ...changeset("major") }, []],
    ["a new package", { ...toyPackage("new"), ...api({ size }, "new") }, []],
    ["a removed export", source("export let b;"), ["core major none"]],
    ["a new export", source("export let a, b;"), ["core minor none"]],
    ["other code", source("export let a = 1;"), ["core patch none"]],
  ])("%s", async (_, files, expected) => {
    using toy = await branch();
    const check = async () =>
      (await checkChangesets(toy.shell, "main")).map(({ name, needed, declared }) => `${name} ${needed} ${declared}`);
    toy.write(files as {});
    expect(await check()).toEqual(expected);
    await commitAll(toy.shell, "Change");
    expect(await check()).toEqual(expected);
  });

  test("a changeset that was waiting already does not cover a new break", async () => {
    using toy = await branch(changeset("major"));
    expect(await checkChangesets(toy.write(broken).shell, "main")).toMatchObject([{ declared: "none" }]);
  });

  test("a package in another folder is not new", async () => {
    using toy = await branch();
    renameSync(toy.path("packages/lib"), toy.path("packages/moved"));
    expect(await checkChangesets(toy.write(api({}, "moved")).shell, "main")).toMatchObject([{ needed: "major" }]);
  });

  test("a malformed changeset is named", async () => {
    using toy = await branch();
    toy.write(changeset("huge"));
    await expect(checkChangesets(toy.shell, "main")).rejects.toThrow(".changeset/a.md is not a valid changeset");
  });
});

describe("the base", () => {
  test("is where the branch left main, although main went on and there is no remote", async () => {
    using toy = await branch();
    const start = await exec(toy.shell, "git", "rev-parse", "HEAD");
    await commitAll(toy.shell, "Work");
    await exec(toy.shell, "git", "switch", "--quiet", "main");
    await commitAll(toy.shell, "Other work");
    await exec(toy.shell, "git", "switch", "--quiet", "work");
    expect(await findBase(toy.shell)).toEqual({ commit: start, label: "main" });
    expect(await findBase(toy.shell, "0".repeat(40))).toBeUndefined();
    await expect(findBase(toy.shell, "nowhere")).rejects.toThrow("The base nowhere is not a commit of this clone");
    await exec(toy.shell, "git", "branch", "--delete", "--force", "main");
    expect(await findBase(toy.shell)).toMatchObject({ label: "HEAD, as there is no main branch" });
  });

  test("is absent before the first commit, and outside a repository", async () => {
    using toy = await createToy({});
    expect(await findBase(toy.shell)).toBeUndefined();
    rmSync(toy.path(".git"), { recursive: true });
    expect(await findBase(toy.shell)).toBeUndefined();
  });

  test.each([
    ["--single-branch", "This shallow clone has no main branch"],
    ["--no-single-branch", "HEAD and origin/main share no commit"],
  ])("cannot be guessed in a shallow clone made with %s", async (option, message) => {
    using toy = await branch();
    using parent = createScratch();
    await commitAll(toy.write(broken).shell, "Break");
    await exec(toy.shell, "git", "clone", "--depth=1", option, pathToFileURL(toy.dir).href, parent.path("clone"));
    await expect(findBase({ ...toy.shell, cwd: parent.path("clone") })).rejects.toThrow(message);
  });
});

test("the command fails with the change and the level that it needs, until the changeset is there", async () => {
  using toy = await branch();
  const check = () => tryRun("tsx", ["tools/release/src/cli/check-changesets.ts"], toy.shell);
  toy.write(broken);
  const failed = await check();
  expect(failed.status).toBe(1);
  expect(failed.stderr).toContain("lib needs a major changeset, and has none:\n- Changed `Box.size`: was");
  toy.write(changeset("major"));
  expect(await check()).toMatchObject({ status: 0, stdout: expect.stringContaining("Changesets cover every change") });
});
