import { chmodSync, readdirSync, statSync } from "node:fs";
import { applyPatch } from "diff";
import { describe, expect, test } from "vitest";
import { tryRun } from "@autofluent/testing/run";
import { autofluent, autofluentAfter, bin, expectRefusal } from "../cli/command.js";
import { createShapesProject, EXTEND } from "./project.js";

const PLAIN = 'import { Item } from "shapes";\r\nconst a = new Item();\r\na.size = 2;\r\na.show();\r\na.area();\r\n';
const CHAINED =
  'import { Item } from "shapes";\r\nimport "../chains/extend.js";\r\nconst a = new Item()\r\n  .withSize(2)\r\n  .doShow();\r\na.area();\r\n';
const CONVERT = ["convert", "src", "--with", EXTEND];

describe("autofluent convert", { timeout: 120_000 }, () => {
  test("prints a diff that applies, and a summary, and writes nothing", async () => {
    using project = createShapesProject({ "src/a.ts": PLAIN });
    const { status, stdout, stderr } = await autofluent(project, ...CONVERT);
    const [diff, summary] = stdout.split(/^(?=Would)/m);
    expect(applyPatch(PLAIN, diff)).toBe(CHAINED);
    expect(summary).toBe(
      "Would convert 1 run of 2 statements in 1 of 1 file. Add --write to change them.\n" +
        "Left 1 statement:\n  1 no-step: it has no step (src/a.ts:6)\n",
    );
    expect({ status, stderr, text: project.read("src/a.ts") }).toEqual({ status: 0, stderr: "", text: PLAIN });
  });

  test("has colours and progress on a terminal, and --check exits with 1", async () => {
    using project = createShapesProject({ "src/a.ts": `${PLAIN}// \u001B[2J\n` });
    const terminal = "process.stderr.isTTY = process.stdout.isTTY = true; process.stdout.hasColors = () => true;";
    const { status, stdout, stderr } = await autofluentAfter(terminal, project, ...CONVERT, "--check");
    expect(stdout).toContain("\u001B[31m-a.size = 2;\u001B[0m\n");
    expect(stdout).toContain("// \\u001b[2J");
    expect(stderr).toContain("convert: checking 0/1");
    expect(status).toBe(1);
  });

  test("--write keeps permissions, names a file with a syntax error, and goes on", async () => {
    const broken = `${PLAIN}const = ;\n`;
    using project = createShapesProject({ "src/a.ts": PLAIN, "src/b.ts": broken, "src/c.test.ts": PLAIN });
    chmodSync(project.path("src/a.ts"), 0o750);
    const { mode } = statSync(project.path("src/a.ts"));
    const { status, stdout } = await autofluent(project, ...CONVERT, "!**/*.test.ts", "--write", "--json");
    expect(JSON.parse(stdout)).toEqual({
      ok: false,
      totals: { files: 1, changed: 1, converted: 1, steps: 2, savedTokens: 3, left: { "no-step": 1 } },
      files: [{ file: "src/a.ts", changed: true, converted: 1, left: [{ line: 6, reason: "no-step" }] }],
      skipped: [{ file: "src/b.ts", error: expect.stringMatching(/^src\/b\.ts:6: /) }],
      warnings: [],
    });
    expect(["a", "b", "c.test"].map((name) => project.read(`src/${name}.ts`))).toEqual([CHAINED, broken, PLAIN]);
    expect([status, statSync(project.path("src/a.ts")).mode]).toEqual([2, mode]);

    expect((await autofluent(project, "convert", "src/a.ts", "--to", "statements", "--write")).stdout).toBe(
      "Converted 1 chain of 2 steps in 1 of 1 file.\n",
    );
    expect(project.read("src/a.ts")).toBe(PLAIN);
  });

  test("a failed write leaves every file as it was", async () => {
    using project = createShapesProject({ "src/a.ts": PLAIN, "src/b.ts": PLAIN });
    const failing = `const rename = fs.renameSync;
      fs.renameSync = (from, to) => { if (to.endsWith("b.ts")) throw new Error("disk failure"); rename(from, to); };`;
    expectRefusal(await autofluentAfter(failing, project, ...CONVERT, "--write"), "disk failure");
    expect(readdirSync(project.path("src")).map((name) => project.read(`src/${name}`))).toEqual([PLAIN, PLAIN]);
  });

  test.each([
    [["--with", EXTEND, "--min-steps", "0"], "whole number"],
    [["--to", "chains"], "statements"],
    [["--to", "statements", "--write", "--check"], "cannot be used with"],
    [[], "Say what to convert to"],
  ])("refuses %j", async (flags, message) => {
    expectRefusal(await tryRun(process.execPath, [bin, "convert", "src", ...flags]), message);
  });
});
