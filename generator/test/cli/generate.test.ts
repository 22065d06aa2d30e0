import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { autofluent, autofluentAfter, contentsOf, createProject, expectRefusal, lamp } from "./command.js";

const args = ["generate", "lamp.ts", "--out", "out"];

test("writes what the library function returns, and --check tells when that has drifted", async () => {
  using project = createProject({ "lamp.ts": lamp.replace("watts", "\n/** Gives light. */\nwatts") });
  const { files, report } = generate({ input: "lamp.ts", out: "out", docs: true }, { cwd: project.dir });
  expect(report.totals).toEqual({ types: 1, members: 2, skipped: 1 });
  expect(files.get("index.d.ts")).toContain("Gives light.");
  expect(existsSync(project.path("out"))).toBe(false);

  expect(await autofluent(project, ...args, "--docs")).toEqual({
    status: 0,
    stdout: `Wrote out: 1 type, 2 members, 1 skip.
  import { fluent } from "./out/index.js";
  Each skip and its reason is in out/report.json. For one type: npx autofluent explain lamp.ts Lamp
`,
    stderr: "",
  });
  expect(contentsOf(project, "out")).toEqual(Object.fromEntries(files));
  expect(await autofluent(project, ...args, "--docs", "--check")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("out is up to date"),
  });

  project.write({ "out/index.js": `${files.get("index.js")}// An edit.\n` });
  const edited = contentsOf(project, "out");
  expect(await autofluent(project, ...args, "--docs", "--check")).toMatchObject({
    status: 1,
    stdout: "out is out of date: index.js differs. Run autofluent generate.\n",
  });
  expect(contentsOf(project, "out")).toEqual(edited);
});

test("--json prints one object and nothing else, for drift and for errors", async () => {
  using project = createProject({ "lamp.ts": lamp });
  const drift = await autofluent(project, ...args, "--json", "--check");
  expect(drift).toMatchObject({ status: 1, stderr: "" });
  expect(JSON.parse(drift.stdout)).toEqual({
    ok: false,
    outputs: [
      {
        input: ["lamp.ts"],
        out: "out",
        totals: { types: 1, members: 2, skipped: 1 },
        warnings: [],
        files: {
          "index.js": "create",
          "index.d.ts": "create",
          "compact.js": "create",
          "compact.d.ts": "create",
          "steps.json": "create",
          "report.json": "create",
        },
      },
    ],
  });

  const failure = await autofluent(project, "generate", "lamp.ts", "--json");
  expect(failure).toMatchObject({ status: 2, stderr: "" });
  expect(JSON.parse(failure.stdout)).toEqual({
    ok: false,
    error: "Say where to write the chains for lamp.ts: --out <dir>",
  });
});

test("--extend adds its files, and a terminal sees progress that is then cleared", async () => {
  using project = createProject({ "lamp.ts": lamp });
  const { stderr } = await autofluentAfter("process.stderr.isTTY = true;", project, ...args, "--extend");
  const lines = stderr.split("\r\u001B[K");
  expect(lines).toEqual(
    expect.arrayContaining(["out: reading files 1", expect.stringMatching(/^out: reading types \d+\/\d+$/)]),
  );
  expect(lines.at(-1)).toBe("");
  expect(readdirSync(project.path("out"))).toEqual(expect.arrayContaining(["extend.js", "extend.d.ts"]));
});

test("control codes in an input do not reach the terminal", async () => {
  using project = createProject();
  expectRefusal(
    await autofluent(project, "generate", "./\u001B[2J.ts", "--out", "out"),
    "Cannot find the file ./\\u001b[2J.ts.",
  );
});

test("--version, --help and mistakes in flags", async () => {
  using project = createProject();
  const read = (file: string) => readFileSync(new URL(file, import.meta.url), "utf8");
  expect((await autofluent(project, "--version")).stdout).toBe(`${JSON.parse(read("../../package.json")).version}\n`);
  expect(await autofluent(project, "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/generate[^]*explain/),
  });

  const flags = (await autofluent(project, "generate", "--help")).stdout.match(/--[a-z-]+/g) ?? [];
  expect(flags).toContain("--check");
  for (const flag of flags) expect(read("../../../docs/command.md")).toContain(flag);

  expect(await autofluent(project, "generate", "--chek")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Did you mean --check?"),
  });
  expectRefusal(await autofluent(project, "generate", "--check", "--watch"), "cannot be used with");
});
