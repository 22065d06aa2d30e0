// What an editor says about the chain that an object gets.
import { openEditor } from "@autofluent/testing/editor";
import { createScratch } from "@autofluent/testing/scratch";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { linkWorkspace } from "../src/link-workspace.js";

const project = linkWorkspace(createScratch());
afterAll(() => project.remove());
const options = { strict: true, module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [] };
const editor = openEditor(ts, project.path("open.ts"), options);
const openFile = () => editor.service.getProgram()!.getSourceFile(editor.file)!;

/** What a hover over the variable `name` shows as its type. */
const typeOf = (name: string) =>
  editor.hover(openFile().text.indexOf(`const ${name} `) + "const ".length).declaration.replace(`const ${name}: `, "");

/** The classes in `library` whose instances have members, each with its own name and those of its bases. */
function classesIn(imports: string, only: RegExp): Map<string, string[]> {
  editor.type(`${imports}\nlibrary;`);
  const [checker, source] = [editor.service.getProgram()!.getTypeChecker(), openFile()];
  const lineage = (type: ts.Type): string[] => {
    if (type.isIntersection()) return type.types.flatMap(lineage);
    const declared = (type as ts.TypeReference).target ?? type;
    return [declared.symbol?.name ?? "", ...(declared.getBaseTypes() ?? []).flatMap(lineage)];
  };
  const library = checker.getTypeAtLocation((source.statements.at(-1) as ts.ExpressionStatement).expression);
  const classes = new Map<string, string[]>();
  for (const member of library.getProperties().filter(({ name }) => only.test(name))) {
    const prototype = checker.getTypeOfSymbol(member).getProperty("prototype");
    const instance = prototype && checker.getTypeOfSymbol(prototype);
    if (instance?.getProperties().length) classes.set(member.name, [member.name, ...lineage(instance)]);
  }
  return classes;
}

/** The classes whose chain's hover names none of the `allowed` types. `declare` gives `aMesh` for `Mesh`. */
function misnamed(imports: string, allowed: Map<string, string[]>, declare: (name: string) => string): string[] {
  const names = [...allowed.keys()];
  editor.type([imports, ...names.map((name) => `${declare(name)} const on${name} = fluent(a${name});`)].join("\n"));
  return names.flatMap((name) => {
    const shown = /^\w+/.exec(typeOf(`on${name}`))?.[0];
    return allowed.get(name)?.some((each) => shown === `${each}Chain`) ? [] : `${name} shows ${shown}`;
  });
}

const importing = (name: string): string =>
  `import * as library from "${name}"; import { fluent } from "${name}.autofluent";`;
const DOM = 'import { fluent } from "dom.autofluent"; declare const library: typeof globalThis;';
const instance = (name: string): string => `const a${name} = library.${name}.prototype;`;

test.each([
  ["the DOM's elements", DOM, /^(HTML|SVG)\w*Element$/, 140],
  ["three.js", importing("three"), /^[A-Z]/, 200],
  ["Fabric", importing("fabric"), /^(?!Object$|Text$|Image$)[A-Z]/, 25],
])("a hover names the very class, in %s", (_, imports, only, atLeast) => {
  const own = new Map(Array.from(classesIn(imports, only).keys(), (name) => [name, [name]]));
  expect(own.size).toBeGreaterThan(atLeast);
  expect(misnamed(imports, own, instance)).toEqual([]);
});

test("a hover over a subclass of one of three.js's classes names one of its bases", () => {
  const classes = classesIn(importing("three"), /(Geometry|Light|Material|Helper|Attribute|Texture|Mesh|Loader)$/);
  const subclass = (name: string): string =>
    `declare class My${name} extends library.${name} { fuel: number } declare const a${name}: My${name};`;
  expect(classes.size).toBeGreaterThan(80);
  expect(misnamed(importing("three"), classes, subclass)).toEqual([]);
});

test("a hover names what the DOM's functions give, a custom element, and any tag at all", () => {
  editor.type(`${DOM}
    declare const tag: keyof HTMLElementTagNameMap, shape: keyof SVGElementTagNameMap;
    class Card extends HTMLElement { flipped = false }
    const paragraph = fluent(document.createElement("p"));
    const body = fluent(document.body);
    const card = fluent(new Card());
    const element = fluent(document.createElement(tag));
    const drawn = fluent(document.createElementNS("http://www.w3.org/2000/svg", shape));`);
  expect(["paragraph", "body", "card", "element", "drawn"].map((name) => typeOf(name).split("<")[0])).toEqual([
    "HTMLParagraphElementChain",
    "HTMLElementChain",
    "HTMLElementChain",
    "HTMLElementChain",
    "SVGElementChain",
  ]);
});

test("assigning to a readonly property points to its set step, and completion offers that step alone", () => {
  editor.type(`${importing("three")} fluent(new library.Mesh()).position(new library.Vector3());`);
  expect(editor.errors()).toEqual([expect.stringContaining('ReadonlyProperty<"use setPosition">')]);
  editor.type(`${importing("three")} fluent(new library.Mesh()).`);
  expect(editor.completions()).toContain("setPosition");
  expect(editor.completions()).not.toContain("position");
});

test("a value of type any is offered every step", () => {
  const source = `${importing("three")} declare const part: unknown;
    if (part instanceof library.Mesh) fluent(part).$in("material", (material) => material.roughness(1).fov(2));
    fluent(JSON.parse("{}")).castShadow(true)`;
  editor.type(source);
  expect(editor.errors()).toEqual([]);
  editor.type(`${source}.`);
  expect(editor.completions()).toEqual(expect.arrayContaining(["roughness", "whenAdded", "$value"]));
});

test("an object that Vue has unwrapped keeps its chain", () => {
  editor.type(`import { reactive, ref } from "vue";
    import * as fabric from "fabric";
    import * as pixi from "pixi.js";
    import { fluent as onFabric } from "fabric.autofluent";
    import { fluent as onPixi } from "pixi.js.autofluent";
    const canvas = onFabric(ref(new fabric.Canvas()).value).whenMouseDown((event) => event.scenePoint.x);
    const rect = onFabric(reactive({ rect: new fabric.Rect() }).rect).rx(2).doSetCoords();
    const sprite = onPixi(reactive(new pixi.Sprite())).setAnchor(0.5).whenClick((event) => event.global.x);
    const text = onPixi(ref(new pixi.Text()).value).text("a").doDestroy();`);
  expect(editor.errors()).toEqual([]);
  expect(["canvas", "rect", "sprite", "text"].map((name) => typeOf(name).split("<")[0])).toEqual([
    "CanvasChain",
    "RectChain",
    "SpriteChain",
    "TextChain",
  ]);
});
