// The owner's command on a pseudo-terminal, with the real npm. The tests share a registry, and run in this order.
import { rmSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { createScratch } from "@autofluent/testing/scratch";
import { publicPackages } from "@autofluent/workspace/packages";
import { spawn } from "@lydell/node-pty";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Env, exec } from "../src/exec.js";
import { sealedEnv } from "../src/publish/sealed-env.js";
import { commitAll } from "../src/rehearsal/copy-work-tree.js";
import { findRepository, repositoryIn } from "../src/setup/find-repository.js";
import { requireTrustCommand } from "../src/setup/owner.js";
import { planSetup } from "../src/setup/plan-setup.js";
import { setUpPackages } from "../src/setup/set-up-packages.js";
import { type MockNpm, otp, startMockNpm } from "./support/mock-npm.js";
import { type MockServer, startMock } from "./support/mock-server.js";
import { pathWithRecentNpm } from "./support/recent-npm.js";
import { createToy, installAndCommit, type Toy, toyPackage } from "./support/toy-workspace.js";

const script = "tools/release/src/cli/set-up-release.ts";
const controlC = "\x03";
const dependent = { dependencies: { core: "workspace:^" } };
const home = createScratch();
let toy: Toy;
let npm: MockNpm;
let github: MockServer;
let env: Env;

beforeAll(async () => {
  npm = await startMockNpm();
  github = await startMock(({ url = "" }) =>
    /^.repos.toy.repo$/i.test(url) ? [200, { full_name: "toy/repo" }] : [404, {}],
  );
  toy = await createToy({
    ...toyPackage("app", dependent),
    ...toyPackage("core"),
    "packages/app/README.md": "The package is not on npm yet.\n\nSee [the verbs](../../docs/verbs.md).\n",
  });
  await installAndCommit(toy);
  await exec(toy.shell, "git", "remote", "add", "origin", "git@github.com:TOY/Repo.git");
  const PATH = await pathWithRecentNpm(toy.shell, home);
  env = { ...sealedEnv({ PATH }, home.dir), npm_config_registry: npm.url, npm_config_browser: "false" };
  // tools/with-pnpm.mjs leaves this behind, and with it npm would answer from its cache.
  env = { ...env, npm_config_prefer_offline: "true" };
  // npm would itself try a rate-limited request again, for over a minute.
  env = { ...env, npm_config_fetch_retries: "0", GITHUB_API_URL: github.url.slice(0, -1) };
});
afterAll(() => [toy, npm, github, home].forEach((each) => each[Symbol.dispose]()));

/** Types the next of `answers` each time that npm asks, and the right password once they run out. */
async function runAtTerminal(args: string[], answers: string[] = [], variables: Env = {}) {
  const terminal = spawn("tsx", [script, ...args], { cwd: toy.dir, env: { ...env, ...variables }, cols: 200 });
  let [printed, prompts] = ["", 0];
  terminal.onData((text) => {
    printed += text;
    if (printed.split("Enter OTP:").length - 1 > prompts) terminal.write(answers[prompts++] ?? `${otp}\r`);
  });
  const { exitCode } = await new Promise<{ exitCode: number }>((resolve) => terminal.onExit(resolve));
  const changes = npm.events.splice(0).filter((event) => !event.startsWith("serve"));
  return { exitCode, prompts, changes, printed: stripVTControlCharacters(printed) };
}

const setup = () => ({ registry: npm.url, repository: "toy/repo", names: [], renew: false });

test("it logs in, asks again after a wrong password, and keeps a dependent back while the core is scanned", async () => {
  npm.scan = { listing: Infinity, tarball: 0 };
  const run = await runAtTerminal([], ["000000\r"], { RELEASE_WAIT_MINUTES: "0.01" });
  expect(run.printed).toContain("app@1.0.0 was not sent, because core@1.0.0 still cannot be installed");
  expect(run).toMatchObject({ exitCode: 1, prompts: 2, changes: ["publish core"] });
  expect(home.read(".npmrc")).toContain(":_authToken=owner");
});

test("the next run takes the staged core as sent, waits for it, and is interrupted between publish and trust", async () => {
  npm.scan = { listing: 0, tarball: 0 };
  npm.packages.core!.scan = { listing: 3, tarball: 1 };
  const run = await runAtTerminal([], [`${otp}\r`, `${otp}\r`, controlC]);
  expect(run.printed).toMatch(/previously staged[^]*Waiting until core@1.0.0[^]*Run the same command again/);
  expect(run).toMatchObject({ exitCode: 1, prompts: 3, changes: ["publish app"] });
  expect(npm.packages.app!.versions["1.0.0"].repository.url).toBe("git+https://github.com/toy/repo.git");
  expect(npm.packages.app!.tar).toContain("\0See [the verbs](https://github.com/toy/repo/blob/HEAD/docs/verbs.md).");
});

test("the run after that sets up the trust that is missing", async () => {
  expect(await runAtTerminal([])).toMatchObject({ exitCode: 0, changes: ["trust core", "trust app"] });
  const claims = { repository: "toy/repo", workflow_ref: { file: "release.yml" }, environment: "npm" };
  for (const { trust } of Object.values(npm.packages)) {
    expect(trust).toMatchObject([{ type: "github", claims, permissions: ["createPackage"] }]);
  }
});

test("when the catalogue gains a package, what is trusted stays, and what the workflow published is not asked about", async () => {
  npm.packages.core!.versions["1.0.0"]._npmUser = { trustedPublisher: { id: "github" } };
  toy.write(toyPackage("new", dependent));
  await commitAll(toy.shell, "Add a package");
  npm.scan = { listing: 1, tarball: 0 };
  expect(await runAtTerminal([])).toMatchObject({ exitCode: 0, prompts: 3, changes: ["publish new", "trust new"] });
});

test("--renew replaces the workflow's trusted publisher, and no other", async () => {
  const other = {
    id: "other",
    type: "github",
    claims: { repository: "toy/fork", workflow_ref: { file: "release.yml" } },
  };
  npm.packages.app!.trust.unshift(other);
  expect(await runAtTerminal(["--renew", "app"])).toMatchObject({ exitCode: 0, changes: ["revoke app", "trust app"] });
  expect(npm.packages.app!.trust).toMatchObject([other, { id: "id-4" }]);
});

test("a trusted publisher with the repository in another case is replaced", async () => {
  npm.packages.app!.trust.at(-1).claims.repository = "Toy/Repo";
  expect(await runAtTerminal(["app"])).toMatchObject({ exitCode: 0, changes: ["revoke app", "trust app"] });
  expect(npm.packages.app!.trust.at(-1).claims.repository).toBe("toy/repo");
});

test("it goes on after names that npm refuses or rate-limits, and lists what is left", async () => {
  const needsSpam = toyPackage("needs-spam", { dependencies: { spam: "workspace:^" } });
  toy.write(Object.assign(needsSpam, ...["spam", "limited", "busy", "last"].map((name) => toyPackage(name))));
  await commitAll(toy.shell, "Add packages");
  npm.scan = { listing: 0, tarball: 0 };
  Object.assign(npm.refusals, {
    "publish spam": [403],
    "publish limited": [429, 429, 429, 429],
    "publish busy": [429],
    "trust busy": [429],
  });
  const names = ["needs-spam", "limited", "busy", "last"];
  const run = await runAtTerminal(names, [], { RELEASE_WAIT_MINUTES: "0.2" });
  expect(run).toMatchObject({ exitCode: 1, changes: ["publish busy", "publish last", "trust busy", "trust last"] });
  expect(run.printed.match(/Trying again in \d+ s/g)?.map((line) => line.replace(/\D/g, ""))).toEqual([
    "1",
    "1",
    "1",
    "2",
    "1",
  ]);
  expect(run.printed.split("Left to do:")[1]?.trim().split(/\r?\n/)).toEqual([
    expect.stringMatching(/^- spam: not published\. E403 .*The name looks like spam/),
    "- needs-spam: it depends on spam",
    expect.stringMatching(/^- limited: not published\. E429 .*Slow down/),
  ]);
  expect(npm.requests).not.toContain("PUT /needs-spam");
  for (const name of ["spam", ...names]) rmSync(toy.path("packages", name), { recursive: true });
  await commitAll(toy.shell, "Remove packages");
});

test("without a terminal it says so, and asks the registry nothing", async () => {
  const asked = npm.requests.length;
  await expect(exec({ cwd: toy.dir, env }, "tsx", script)).rejects.toThrow("Run this at a terminal");
  expect(npm.requests).toHaveLength(asked);
});

test.each([
  [".changeset/a.md", "describes code that is newer"],
  ["packages/app/draft.js", "Commit or stash these first"],
])("nothing is published beside %s", async (file, message) => {
  toy.write({ [file]: "---\napp: patch\n---\n" });
  const plan = { publish: publicPackages(toy.dir), check: [] };
  await expect(setUpPackages({ cwd: toy.dir, env }, setup(), plan)).rejects.toThrow(message);
  rmSync(toy.path(file));
});

test("nothing is published after a failed test", async () => {
  // The empty changeset must not stop it before the tests do.
  toy.write({ ...toyPackage("broken", { scripts: { test: "exit 1" } }), ".changeset/empty.md": "---\n---\n" });
  await commitAll(toy.shell, "Add a package");
  const plan = await planSetup(publicPackages(toy.dir), setup(), "owner");
  await expect(setUpPackages({ cwd: toy.dir, env }, setup(), plan)).rejects.toThrow("--filter=broken");
  expect(npm.requests).not.toContain("PUT /broken");
});

test("a name that is someone else's is left, with all that depends on it", async () => {
  npm.add("broken", "3.0.0").maintainers = [{ name: "stranger" }];
  toy.write({ ...toyPackage("user", { dependencies: { broken: "workspace:^" } }), ...toyPackage("free") });
  const { publish, refused } = await planSetup(publicPackages(toy.dir), setup(), "owner");
  expect(publish.map(({ name }) => name)).toEqual(["free"]);
  await expect(setUpPackages({ cwd: toy.dir, env }, setup(), { publish: [], check: [], refused })).rejects.toThrow(
    /- broken: the name belongs to stranger.*\n- user: it depends on broken$/,
  );
});

test.each([
  ["https://github.com/a/b.js", "a/b.js"],
  ["ssh://git@github.com/a/b.git/", "a/b"],
  ["https://github.com.test/a/b", undefined],
  ["/home/github.com/a/b", undefined],
])("the remote %s is the repository %s", (address, repository) => expect(repositoryIn(address)).toBe(repository));

test("the repository is spelt as on GitHub, or else as the user types it", async () => {
  const shell = { cwd: toy.dir, env };
  expect(await findRepository(shell)).toBe("toy/repo");
  expect(await findRepository(shell, "Toy/REPO")).toBe("toy/repo");
  expect(await findRepository(shell, "Toy/Hidden")).toBe("Toy/Hidden");
  await exec(toy.shell, "git", "remote", "set-url", "origin", "https://github.com/toy/hidden");
  await expect(findRepository(shell)).rejects.toThrow(/how toy.hidden is spelt.*--repo owner.name/);
});

test("a missing or malformed repository and an old npm are refused with their remedies", async () => {
  await expect(findRepository({ cwd: home.dir, env })).rejects.toThrow("--repo owner/name");
  await expect(findRepository({ cwd: toy.dir, env }, "repo")).rejects.toThrow('owner/name, not "repo"');
  expect(() => requireTrustCommand("11.14.1")).toThrow("npm install --global npm@^11.15.0");
});
