// Today's tools on the `report.json` and `steps.json` of a release.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { levelOf } from "@autofluent/release/api/change";
import { compareApis, readApi } from "@autofluent/release/api/package-api";
import { generate, loadConfig, membersOf, skipsOf } from "autofluent";
import { describe, expect, test } from "vitest";
import { explain } from "../../../../generator/src/cli/explain.js";
import { createProject, releases } from "./support/project.js";

const apiOf = (read: (file: string) => string | undefined) =>
  readApi({ name: "theatre.autofluent", version: "1.0.0" }, async (path) => read(path.replace("generated/", "")));

describe.each(releases)("release $commit", ({ folder }) => {
  const read = (file: string) => readFileSync(join(folder, "outputs/speed/chains", file), "utf8");
  const [report, manifest] = ["report.json", "steps.json"].map((file) => JSON.parse(read(file)));

  test("membersOf and skipsOf read its report", () => {
    const members = membersOf(report, "Lead");
    expect(members.get("doWalk")).toEqual({
      from: "walk",
      signatures: ["(to: theatre.Point)", "(x: number, y: number)"],
    });
    expect(members.has("dressing-room")).toBe(false);
    expect(skipsOf(report, "Lead")).toContainEqual(
      expect.objectContaining({ member: "countLines", reason: "returns a value" }),
    );
  });

  test.each([
    ["Sword.length", expect.stringMatching(/^o\.(length = value|set\("length", value\))$/)],
    ["Lamp.watts", 'o.set("watts", value)'],
    ["Lead.bow", "o.bow(...args)"],
    ["Actor.position", "o.position.set(...args)"],
    ["Actor.line:spoken", 'o.addEventListener("line:spoken", handler)'],
    ["Bell.crack", 'o.on("crack", handler)'],
    ["Trunk.whenPacked", "o.onPackedObservable.add(handler)"],
    ["Prompter.whenCue", "o.onCue(handler)"],
  ])("explain gives the statement of %s", (query, statement) => {
    const { members } = explain({ report, manifest, files: new Map(), warnings: [] }, query, "theatre");
    expect(members.map((member) => member.statement)).toEqual([statement]);
  });

  test("explain gives the reason for a skip", () => {
    const { skipped } = explain({ report, manifest, files: new Map(), warnings: [] }, "Lead.id", "theatre");
    expect(skipped).toMatchObject([{ member: "id", reason: "readonly" }]);
  });

  test("the release tools find no break between its output and today's, and find a real one", async () => {
    using project = createProject();
    const { cwd, targets } = await loadConfig({ cwd: project.dir });
    const before = await apiOf(read);
    const changesWith = async (rules: object) => {
      const { files } = generate({ ...targets[0], ...rules }, { cwd });
      return compareApis(before, await apiOf((file) => files.get(file)));
    };
    expect((await changesWith({})).filter((change) => levelOf([change]) === "major")).toEqual([]);
    expect(await changesWith({ exclude: ["Actor.bow"] })).toContainEqual(
      expect.objectContaining({ kind: "removed", name: "doBow" }),
    );
  });
});
