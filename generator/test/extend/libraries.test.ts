// Ways in which real libraries declare their classes. All are in one project, so that each compiler runs once.
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { afterAll, expect, test } from "vitest";
import { packageOf } from "../cli/command.js";
import { createProject, evaluate, extend } from "./project.js";

const esm = (name: string, files: Record<string, string>) =>
  packageOf(name, { type: "module", main: "index.js" }, files);

const packages = {
  ...esm("bundled", {
    "index.d.ts": `declare class Set$1 { title: string }
      export interface Stage { props: Set<string>; set: Set$1 }
      declare class Lens { focus: number }
      declare const everything: { Lens: typeof Lens };
      export type { Lens };
      export { Set$1 as Set, everything as default };`,
    "index.js": "export class Set {} export default { Lens: class {} };",
  }),
  ...esm("toolbox", {
    "index.d.ts": `import { Saw } from "./saw.js";
      declare const Toolbox: { hand: { Saw: typeof Saw }; favourite: typeof Drill };
      declare namespace Toolbox { type Saw = import("./saw.js").Saw }
      declare class Drill { speed: number }
      export type { Drill };
      export default Toolbox;`,
    "saw.d.ts": "export declare class Saw { teeth: number }",
    "index.js": "export default { hand: { Saw: class {} } };",
  }),
  ...packageOf(
    "scripted",
    { exports: { ".": "./index.js", "./all": "./all.js" } },
    {
      "index.d.ts": `/// <reference path="all.d.ts" />
        declare module "scripted" { const lib: typeof motion; export { lib as motion } }`,
      "all.d.ts": `declare namespace motion {
          namespace core { class Track { length: number } }
          namespace extend { class Loop { times: number } }
        }
        declare class Swipe { force: number }
        declare module "scripted/swipe" { class Exported extends Swipe {} export { Exported as Swipe } }
        declare module "scripted-pro/swipe" { export * from "scripted/swipe"; }`,
      "index.js": "exports.motion = { core: { Track: class {} }, extend: { Loop: class {} } };",
    },
  ),
  ...esm("mapped", {
    "index.d.ts": `export declare class Radio { private tuner; band: string; scan(): void }
      export interface Preset extends Omit<Radio, "band"> { slot: number }
      declare const Base: new () => Omit<Radio, "scan">;
      export declare class Scanner extends Base { scan(fast: boolean): void; squelch: number }
      export declare class Clock { private gears; ring(): void }
      export declare class Timer { private spring; wind(): void }
      export interface Alarm extends Readonly<Clock>, Timer {}

      export declare class Engine { private fuel; start(): void }
      export declare class Petrol extends Engine { choke: number }
      export declare class Electric extends Engine { charge: number }
      export declare class Hybrid extends Petrol {}
      export interface Hybrid extends Omit<Electric, keyof Petrol> {}

      export declare class Queue { private jobs; push(): void; clear(): void }
      type Methods<T> = Pick<T, keyof T>;
      export interface Queueing extends Methods<Queue> {}
      export declare class Facade implements Queueing { open: boolean; push(): void; clear(): void }
      export declare class Log { private lines; level: number; write(): void }
      export declare class Writer implements Pick<Log, "write"> { write(): void }`,
    "index.js": `export class Radio {} export class Scanner extends Radio {} export class Facade {} export class Log {}
      export class Engine {} export class Petrol extends Engine {} export class Hybrid extends Petrol {}`,
  }),
  ...esm("loose", { "index.d.ts": "export declare class Bag<Item extends any = any> { item: Item }" }),
  ...packageOf("erased", {}, { "index.ts": "export declare class Socket { open: boolean }" }),
};

const project = createProject({
  ...packages,
  "use.ts": `import "./out/extend.js";
    import everything, { Set, type Stage } from "bundled";
    import { Engine, Facade, Hybrid, Log, Radio, Scanner } from "mapped";
    export const engines = () => [new Engine().doStart(), new Hybrid().withChoke(1).doStart().choke];
    import { motion } from "scripted";
    import Toolbox from "toolbox";
    export const made = {
      renamed: new Set().withTitle("a"),
      held: [new everything.Lens().withFocus(2), new Toolbox.hand.Saw().withTeeth(24)],
      namespaced: [new motion.core.Track().withLength(3), new motion.extend.Loop().withTimes(2)],
      mapped: [new Radio().withBand("fm"), new Scanner().withSquelch(1), new Facade().withOpen(true), new Log().withLevel(1)],
    };
    export function neverCalled(stage: Stage, value: unknown) {
      const props: globalThis.Set<string> = stage.props;
      // @ts-expect-error: the library's \`Set<string>\` is still the global, and not \`any\`.
      stage.props.add(1);
      return [props, stage.set.withTitle("b"), value instanceof Set && value.withTitle("c")];
    }`,
});
afterAll(() => project.remove());
const { files, report } = extend(project, { input: ["bundled", "toolbox", "scripted", "mapped", "loose", "erased"] });

test.each(compilers)(
  "TypeScript %s accepts the libraries' own files after the merge, and the use",
  async (compiler) => {
    expect(await typeCheck(compiler, [project.path("use.ts")], { skipLibCheck: false, lib: ["es2022"] })).toEqual([]);
  },
);

test("each constructor is found at run time", async () => {
  expect(await evaluate(project, "use.made")).toEqual({
    renamed: { title: "a" },
    held: [{ focus: 2 }, { teeth: 24 }],
    namespaced: [{ length: 3 }, { times: 2 }],
    mapped: [{ band: "fm" }, { squelch: 1 }, { open: true }, { level: 1 }],
  });
});

test("the code imports only modules that were asked for and that have code", () => {
  const imported = Array.from(
    files.get("extend.js")?.matchAll(/^import \* .* from "(.*)"/gm) ?? [],
    ([, name]) => name,
  );
  expect(imported).toEqual(["bundled", "mapped", "scripted", "toolbox"]);
});

test.each([
  ["Drill", "its constructor is not exported"],
  ["Socket", "its constructor is not exported"],
  ["Queue", "Facade implements a mapped type of it, and could not have the same methods"],
  ["Bag", "its type parameter Item extends `any`, so an interface merges with it only under skipLibCheck"],
  ["Swipe", "exported only by scripted/swipe, which is not among the inputs"],
])("%s is left alone: %s", (name, reason) => {
  expect(report.extensions?.skippedClasses[name]).toBe(reason);
});

test("a class gives up the names that would reach an interface both mapped and unmapped", () => {
  expect(report.extensions?.classes.Clock).toMatchObject({
    steps: ["doRing"],
    skipped: expect.arrayContaining([expect.objectContaining({ member: "$tap", code: "conflicting-bases" })]),
  });
});
