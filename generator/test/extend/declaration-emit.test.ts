// A declaration file spells out all that an exported class expression inherits, and so the extension methods too.
import { compilers, typeCheck } from "@autofluent/testing/compilers";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { afterAll, expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { packageOf } from "../cli/command.js";

const library = `
  export type Tree = { leaves: Tree[] };
  export interface Sent<T> { readonly target: T }
  export class Source<Map = {}> {
    addEventListener<K extends keyof Map & string>(type: K, listener: (event: Map[K] & Sent<this>) => void): void;
    removeEventListener<K extends keyof Map & string>(type: K, listener: (event: Map[K]) => void): void;
  }
  export class Part<Data = string> extends Source<{ moved: { by: number } }> {
    name?: string;
    data: Data;
    get size(): number;
    set size(value: number | string);
    readonly at: { x: number; set(x: number): void; get y(): number; set y(value: number | string) };
    readonly children: Part[];
    add(child: Part): this;
    remove(child: Part): this;
    grow<T>(seed: T, tree: Tree): void;
  }`;

// As under pnpm, the application cannot import the core: only the package of chains can.
const project = createScratch({
  "package.json": { type: "module" },
  ...packageOf("parts", { type: "module" }, { "index.d.ts": library }),
  "node_modules/chains/package.json": { name: "chains", type: "module", exports: { "./extend": "./extend.js" } },
  "setup.ts": 'import "chains/extend";',
  "mixins.ts": `import { Part } from "parts";
    export const Pickable = <Base extends new (...args: any[]) => Part>(base: Base) => class extends base { picked = false; };
    export const Wheel = class extends Part<number> { spokes = 32; };
    export const boxOf = <T>() => class<U> extends Part<[T, U]> {};
    export class Door extends Pickable(Part) {}
    export const one = new (class extends Part {})();
    export const { withName, whenMoved, $set, $in } = new Part();`,
});
afterAll(() => project.remove());
project.link("chains/node_modules/fluent-extensions", packageFolder("fluent-extensions"));
const containers = [{ add: "add", remove: "remove", children: "children" }];
const { files } = generate(
  { input: "parts", out: "out", extend: true, containers, flatten: ["Part.at.*"] },
  { cwd: project.dir, check: false },
);
project.write(Object.fromEntries(Array.from(files, ([name, text]) => [`node_modules/chains/${name}`, text])));

const consumer = `import "./setup.js";
  import { Door, Wheel } from "./mixins.js";
  new Door().withName("front").$set({ picked: true }).picked satisfies boolean;
  new Wheel().whenMoved((event) => event.by.toFixed());
  // @ts-expect-error: the emitted signature has not become \`any\`.
  new Wheel().withData("text");
  // @ts-expect-error: nor has that of a verb.
  new Wheel().$set({ spokes: "many" });`;

test.each(compilers)(
  "TypeScript %s emits declarations that compile, and that do not import the core",
  async (compiler) => {
    const options = { lib: ["es2022"], skipLibCheck: false };
    const emit = {
      ...options,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: project.dir,
      outDir: project.path(compiler),
    };
    expect(await typeCheck(compiler, [project.path("setup.ts"), project.path("mixins.ts")], emit)).toEqual([]);
    expect(project.read(`${compiler}/mixins.d.ts`)).not.toContain("fluent-extensions");
    project.write({ [`${compiler}/consumer.ts`]: consumer });
    expect(await typeCheck(compiler, [project.path(`${compiler}/consumer.ts`)], options)).toEqual([]);
  },
);
