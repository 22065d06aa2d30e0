import { cpSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { type BuildOptions, build } from "esbuild";
import { type Plugin, rollup } from "rollup";
import autofluent from "unplugin-autofluent";
import { createServer } from "vite";
import { afterAll, expect, test } from "vitest";

const IMPORT = 'import { fluent } from "three.autofluent";';

const app = createScratch().link("three.autofluent", packageFolder("three.autofluent"));
afterAll(() => app.remove());

async function bundled(source: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [app.write({ "main.js": source }).path("main.js")],
    bundle: true,
    format: "esm",
    logLevel: "silent",
    plugins: [autofluent.esbuild()],
    ...options,
    write: false,
  });
  return outputFiles?.[0]?.text ?? "";
}

test("property and method steps weigh at most 100 gzipped bytes more than plain statements", async () => {
  const weigh = async (body: string): Promise<number> => {
    const source = `${IMPORT} import { Mesh } from "three"; export function build(light, size) { ${body} }`;
    return gzipSync(await bundled(source, { minify: true, external: ["three"] })).length;
  };
  const chained = await weigh(`
    fluent(light).castShadow(true).intensity(size * 2).setPosition(5, 10, size / 2).doUpdateMatrix();
    return fluent(new Mesh()).name("box").receiveShadow(true).setScale(size, size, 1).doRotateX(Math.PI / 2).$value;`);
  const plain = await weigh(`
    light.castShadow = true; light.intensity = size * 2; light.position.set(5, 10, size / 2); light.updateMatrix();
    const mesh = new Mesh(); mesh.name = "box"; mesh.receiveShadow = true; mesh.scale.set(size, size, 1);
    mesh.rotateX(Math.PI / 2); return mesh;`);
  expect(chained - plain).toBeLessThanOrEqual(100);
});

test("a package that the bundler leaves external is compiled away too", async () => {
  const code = await bundled(`${IMPORT} fluent(light).castShadow(true).$addTo(scene);`, { packages: "external" });
  expect(code).toContain(".castShadow = true");
  expect(code).not.toContain("import ");
});

test.each([
  ["three.autofluent", "three.autofluent/compact"],
  ["three.autofluent/addons", "three.autofluent/addons/compact"],
  ["three.autofluent/compact", "three.autofluent/compact"],
])("a chain of %s that escapes comes from %s, by name", async (entry, compact) => {
  const source = `import { fluent } from "${entry}"; scene.traverse((o) => fluent(o).positionY(1));`;
  const code = await bundled(source, { packages: "external" });
  expect(code).toContain("o.position.y = 1");
  expect(code.match(/(?<=from ").*(?=")/g)).toEqual([compact]);
});

test("without bundling, the run time has to be a dependency, if it is needed", async () => {
  expect(await bundled(`${IMPORT} fluent(new Light()).castShadow(true);`, { bundle: false })).toContain(
    ".castShadow = true",
  );
  await expect(bundled(`${IMPORT} fluent(light).$addTo(scene);`, { bundle: false })).rejects.toThrow(
    "Add fluent-extensions to the dependencies",
  );
});

test("esbuild keeps the loader that is set for an extension", async () => {
  const code = await bundled(`${IMPORT} f(<a>{fluent(light).name("a").$value}</a>);`, { loader: { ".js": "jsx" } });
  expect(code).toMatch(/createElement.*\.name = "a"/s);
});

test("Vite's development server compiles chains of a package that it pre-bundles", async () => {
  using site = createScratch({
    "main.ts": `${IMPORT} export const list: object[] = fluent([]).$add(fluent({}).name("a")).$value;`,
  });
  // Vite pre-bundles a package only if it is really in node_modules, not linked there.
  for (const name of ["three.autofluent", "fluent-extensions"]) {
    for (const part of ["package.json", "generated"]) {
      cpSync(join(packageFolder(name), part), site.path("node_modules", name, part), { recursive: true });
    }
  }
  const server = await createServer({
    configFile: false,
    root: site.dir,
    logLevel: "silent",
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { include: ["three.autofluent", "fluent-extensions/runtime"] },
    plugins: [autofluent.vite()],
  });
  try {
    expect((await server.transformRequest("/main.ts"))?.code).toContain('.name = "a"');
    expect(await server.ssrLoadModule("/main.ts")).toMatchObject({ list: [{ name: "a" }] });
  } finally {
    await server.close();
  }
});

test("a virtual module gets the run time too", async () => {
  const source = `import { fluent } from ${JSON.stringify(app.path("node_modules/three.autofluent/generated/index.js"))};`;
  const virtual: Plugin = {
    name: "virtual",
    resolveId: (id) => (id === "main" ? "virtual:main.js" : undefined),
    load: (id) => (id === "virtual:main.js" ? `${source} fluent(light).$addTo(scene);` : undefined),
  };
  const { output } = await (await rollup({ input: "main", plugins: [virtual, autofluent.rollup()] })).generate({});
  expect(output[0].code).toContain("function addTo(");
  expect(output[0].code).not.toContain("BaseChain");
});

test.each([
  [{ reprot: true }, /Unrecognized key: "reprot"/],
  [{ report: "yes" }, /expected a boolean or a function\s+→ at report/],
  [{ include: 1 }, /expected a glob.*\s+→ at include/],
])("the options %j are refused", (options, message) => {
  expect(() => autofluent.rollup(options as never)).toThrow(message);
});
