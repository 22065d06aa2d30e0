// The comparison has to notice each kind of loss, and to tell the library's doing from ours.
import { join } from "node:path";
import { generate, loadConfig } from "autofluent";
import { expect, test } from "vitest";
import { isUpstreams, lossesOf, textOf } from "./support/losses.js";
import { outputOf } from "./support/outputs.js";
import { createProject, releases } from "./support/project.js";

const released = await outputOf(join(releases[0].folder, "outputs/speed/chains"));

/** Generates with other rules, from a library with some of its text replaced. */
async function lossesWith(rules: object, edits: [string, string][] = []) {
  using project = createProject();
  const file = "node_modules/theatre/index.d.ts";
  project.write({ [file]: edits.reduce((text, [from, to]) => text.replace(from, to), project.read(file)) });
  const { cwd, targets } = await loadConfig({ cwd: project.dir });
  const after = await outputOf(generate({ ...targets[0], ...rules }, { cwd }).files);
  const losses = lossesOf(released, after);
  return { all: losses.map(textOf), ours: losses.filter((loss) => !isUpstreams(loss, released, after)).map(textOf) };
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
      "removed Actor.doTurn",
      "changed Actor.doBow",
      "removed Bell.whenCrack",
      "removed TicketChain",
      "removed Lamp.withWatts",
      "removed extension methods of Rig",
      expect.stringMatching(/^removed container .*hang/),
    ]),
  );
  expect(ours).toEqual(all);
});

test("a lost setter route, another suffix and a lost /extend are ours", async () => {
  const { all, ours } = await lossesWith({ setterRoute: undefined, suffix: "Steps", extend: false });
  expect(all).toEqual(
    expect.arrayContaining(["removed ActorChain", "removed extension methods of Actor", "changed $set"]),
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
    ["Trunk<Item, Label extends string = string> {", "Trunk<Label extends string, Item> {"],
    ['Trunk<Lamp, "lamps">', 'Trunk<"lamps", Lamp>'],
  ]);
  expect(all).toEqual(
    expect.arrayContaining([
      "removed Actor.doBow",
      "removed Actor.doTurn",
      "removed Lamp.withWatts",
      "changed Bell.whenCrack",
      "removed DebugHelperChain",
      "changed TrunkChain",
    ]),
  );
  expect(ours).toEqual([]);
});
