// The comparison has to notice each kind of loss, and to tell the library's doing from ours.
import { join } from "node:path";
import { generate, loadConfig } from "autofluent";
import { expect, test } from "vitest";
import { readChains } from "./support/chains.js";
import { isUpstreams, lossesOf } from "./support/losses.js";
import { createProject, releases } from "./support/project.js";

const released = readChains(join(releases[0].folder, "outputs/speed/chains"));

/** Generates with other rules, from a library with some of its text replaced. */
async function lossesWith(rules: object, edits: [string, string][] = []) {
  using project = createProject();
  const file = "node_modules/theatre/index.d.ts";
  project.write({ [file]: edits.reduce((text, [from, to]) => text.replace(from, to), project.read(file)) });
  const { cwd, targets } = await loadConfig({ cwd: project.dir });
  const { files, report } = generate({ ...targets[0], ...rules }, { cwd });
  const after = readChains(project.write(Object.fromEntries(files)).dir);
  const losses = lossesOf(released, after);
  const texts = (list) => list.map(({ text }) => text);
  return { all: texts(losses), ours: texts(losses.filter((loss) => !isUpstreams(loss, after, report))) };
}

test("losses that the rules cause are ours, even when the library has a new version", async () => {
  const { all, ours } = await lossesWith({
    exclude: ["Actor.turn", "Ticket"],
    rename: [
      { method: "exit", to: "doBow" },
      { event: "crack", to: "whenBroken" },
    ],
    extend: { exclude: ["Lamp.withWatts", "Rig"] },
    containers: [{ add: "add", remove: "remove", children: "members" }],
  });
  expect(all).toEqual(
    expect.arrayContaining([
      "LeadChain.doTurn was turn() and is gone",
      "ActorChain.doBow was bow() and is exit()",
      "BellChain.whenCrack was on(crack, h) and is gone",
      "TicketChain is no longer exported",
      "the extension method Lamp.withWatts is gone",
      "Rig has no extension methods",
      expect.stringMatching(/^the rules were .*hang/),
    ]),
  );
  expect(ours).toEqual(all);
});

test("a lost setter route, another suffix and a lost /extend are ours", async () => {
  const { all, ours } = await lossesWith({ setterRoute: undefined, suffix: "Steps", extend: false });
  expect(all).toEqual(
    expect.arrayContaining([
      "ActorChain is no longer exported",
      "Actor has no extension methods",
      expect.stringContaining("plain assignment"),
    ]),
  );
  expect(ours).toEqual(all);
});

test("losses that a new version of the library causes are not ours", async () => {
  const { all, ours } = await lossesWith({}, [
    ["bow(): void;", ""],
    ["turn(degrees: number): this;", "turn(degrees: number): number;"],
    ["watts: number;", "readonly watts: number;"],
    ['on(event: "crack", listener: () => void): this;', "onCrack(listener: () => void): void;"],
    ["export declare class DebugHelper", "declare class DebugHelper"],
    [
      "Trunk<Item, Label extends string = string> {\n  label: Label;",
      "Trunk<Item, Tag extends string = string> {\n  label: Tag;",
    ],
  ]);
  expect(all).toEqual(
    expect.arrayContaining([
      "CastChain.doBow was bow() and is gone",
      "ActorChain.doTurn was turn() and is gone",
      "the extension method Lamp.withWatts is gone",
      "BellChain.whenCrack was on(crack, h) and is onCrack(h)",
      "DebugHelperChain is no longer exported",
      expect.stringMatching(/^TrunkChain<.*Label.* is now .*Tag/),
    ]),
  );
  expect(ours).toEqual([]);
});
