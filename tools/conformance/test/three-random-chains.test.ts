// Random chains on real three.js objects, each beside the plain statements that it stands for.
import { join } from "node:path";
import { compileFunction } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { setupsOf } from "./support/releases.js";
import { outputFile } from "../src/output.js";
import { load, packageNamed } from "./support/packages.js";

const output = packageNamed("three.autofluent");
const { fluent } = await load<{ fluent: unknown }>(outputFile(output, "index.js"));
const folders = [
  ["the pinned three.js", join(output.folder, "node_modules/three")],
  ...setupsOf(output).flatMap(({ releases }) =>
    releases.filter(({ name }) => name === "three").map(({ version, folder }) => [`three.js ${version}`, folder]),
  ),
] as [string, string][];

/** The source of a step, and of its statement. */
type Pair = [chained: string, plain: string];

const number = fc.integer({ min: -40, max: 40 }).map((quarters) => quarters / 4);
const triple = fc.tuple(number, number, number).map((numbers) => numbers.join(", "));
const pair = <T>(input: fc.Arbitrary<T>, write: (input: T) => Pair) => input.map(write);
const fixed = (...both: Pair) => fc.constant(both);

const anyObject = [
  pair(fc.boolean(), (flag) => [`.castShadow(${flag})`, `o.castShadow = ${flag}`]),
  pair(fc.boolean(), (flag) => [`.matrixAutoUpdate(${flag})`, `o.matrixAutoUpdate = ${flag}`]),
  pair(
    fc.string().map((text) => JSON.stringify(text)),
    (text) => [`.name(${text})`, `o.name = ${text}`],
  ),
  pair(triple, (xyz) => [`.setPosition(${xyz})`, `o.position.set(${xyz})`]),
  pair(triple, (xyz) => [`.setRotation(${xyz}, "ZYX")`, `o.rotation.set(${xyz}, "ZYX")`]),
  pair(triple, (xyz) => [`.setScale(${xyz})`, `o.scale.set(${xyz})`]),
  pair(triple, (xyz) => [`.doLookAt(${xyz})`, `o.lookAt(${xyz})`]),
  pair(triple, (xyz) => [`.doLookAt(new T.Vector3(${xyz}))`, `o.lookAt(new T.Vector3(${xyz}))`]),
  pair(number, (n) => [`.doRotateY(${n})`, `o.rotateY(${n})`]),
  pair(number, (n) => [`.doTranslateZ(${n})`, `o.translateZ(${n})`]),
  pair(number, (n) => [`.$in("position", (p) => p.x(${n}).doNegate())`, `o.position.x = ${n}; o.position.negate()`]),
  pair(number, (n) => [`.$set({ renderOrder: ${n} })`, `o.renderOrder = ${n}`]),
  pair(number, (n) => [`.$if(${n} > 0, (c) => c.visible(false))`, `if (${n} > 0) o.visible = false`]),
  pair(triple, (xyz) => [`.$each([${xyz}], (c, n) => c.doRotateX(n))`, `for (const n of [${xyz}]) o.rotateX(n)`]),
  fixed(".doUpdateMatrixWorld(true)", "o.updateMatrixWorld(true)"),
  fixed(".whenAdded(note)", 'o.addEventListener("added", note)'),
  fixed(".whenChildadded(note)", 'o.addEventListener("childadded", note)'),
  fixed(".whenRemoved(note)", 'o.addEventListener("removed", note)'),
  fixed(".$add(fluent(new T.Group()))", "o.add(new T.Group())"),
  fixed(".doClear()", "o.clear()"),
  fixed(".$addTo(scene)", "scene.add(o)"),
  fixed(".$removeFrom(scene)", "scene.remove(o)"),
];

const byObject: Record<string, fc.Arbitrary<Pair>[]> = {
  "new T.Mesh(new T.BoxGeometry(), new T.MeshStandardMaterial())": [
    pair(number, (n) => [`.$in("material", (m) => m.alphaTest(${n}))`, `o.material.alphaTest = ${n}`]),
    pair(triple, (xyz) => [`.$in("geometry", (g) => g.doTranslate(${xyz}))`, `o.geometry.translate(${xyz})`]),
  ],
  "new T.DirectionalLight()": [
    pair(fc.nat(0xffffff), (hex) => [`.setColor(${hex})`, `o.color.set(${hex})`]),
    pair(number, (n) => [`.$in((l) => l.shadow.camera, (c) => c.far(${n}))`, `o.shadow.camera.far = ${n}`]),
  ],
  "new T.PerspectiveCamera()": [
    pair(number, (n) => [`.fov(${n})`, `o.fov = ${n}`]),
    fixed(".doUpdateProjectionMatrix()", "o.updateProjectionMatrix()"),
  ],
};

/** All the state that can be reached, less the identifiers that differ between any two objects. */
function stateOf(value: unknown, seen = new Map<unknown, number>()): unknown {
  if (typeof value === "function") return value.name;
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value)) return `object ${seen.get(value)}`;
  seen.set(value, seen.size);
  const entries = Object.entries(value).filter(([key]) => key !== "uuid" && key !== "id");
  return Object.fromEntries(entries.map(([key, inner]) => [key, stateOf(inner, seen)]));
}

describe.each(folders)("on %s", async (_, folder) => {
  const T = await load<object>(join(folder, "build/three.module.js"));

  function outcomeOf(create: string, code: string): unknown {
    const body = `const o = ${create}, scene = new T.Scene(), events = [];
      const note = (event) => events.push([event.type, event.target === o]);
      ${code}; return { o, scene, events };`;
    return stateOf(compileFunction(body, ["T", "fluent"])(T, fluent));
  }

  test.each(Object.entries(byObject))("a random chain on %s leaves what its plain statements do", (create, own) => {
    const steps = fc.array(fc.oneof(...anyObject, ...own), { minLength: 1, maxLength: 25, size: "max" });
    const property = fc.property(steps, (pairs) => {
      const chained = outcomeOf(create, `fluent(o)${pairs.map(([step]) => step).join("")}`);
      expect(chained).toEqual(outcomeOf(create, pairs.map(([, statement]) => statement).join(";\n")));
    });
    fc.assert(property, { seed: 2017, numRuns: 100 });
  });

  test("the comparison sees a difference deep in an object", () => {
    const create = "new T.DirectionalLight()";
    expect(outcomeOf(create, "o.shadow.camera.far = 1")).not.toEqual(outcomeOf(create, ""));
  });
});
