import { afterAll, beforeAll, expect, test } from "vitest";
import { membersOf } from "../../src/index.js";
import { autofluent, configOf, createProject, packageOf, reportOf } from "../cli/command.js";

const model = 'import { Base } from "@lib/base";\nexport class Model extends Base {}';
const project = createProject({
  "lib/base.ts": "export class Base { size = 1 }",
  "shared/base.json":
    '{\n  // Paths are relative to this file.\n  "compilerOptions": { "paths": { "@lib/*": ["../lib/*"] }, },\n}',

  "plain/tsconfig.json":
    '/* extends */ { "extends": "../shared/base.json", "compilerOptions": { "strict": false, "fromTheFuture": 1 } }',
  "plain/model.ts": `${model}\nexport interface Loose { name: string | null }`,

  "solution/tsconfig.json": {
    files: [],
    references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
  },
  "solution/tsconfig.node.json": { include: ["tools"] },
  "solution/tsconfig.app.json": { extends: "../shared/base.json", include: ["src"] },
  "solution/src/model.ts": model,

  "js/jsconfig.json": { extends: "../shared/base.json" },
  "js/model.js": model,

  "globals/tsconfig.json": { compilerOptions: { types: ["env"], lib: ["es2022", "scripthost"] } },
  "globals/own.d.ts": "interface FromFile { a: 1 }",
  "globals/augment.ts": "export {};\ndeclare global { interface FromBlock { b: 1 } }",
  "globals/model.ts": "export interface Model extends FromFile, FromBlock, FromTypes, TextStreamBase {}",
  ...packageOf("@types/env", {}, { "index.d.ts": "interface FromTypes { c: 1 }" }),

  ...configOf([
    { input: "plain/model.ts", out: "out/plain" },
    { input: "solution/src/model.ts", out: "out/solution" },
    { input: "js/model.js", out: "out/js" },
    { input: "globals/model.ts", out: "out/globals" },
    { input: "@lib/base", tsconfig: "plain/tsconfig.json", out: "out/alias" },
  ]),
});
const members = (out: string, type: string) => membersOf(reportOf(project, `out/${out}`), type);

beforeAll(async () => expect(await autofluent(project, "generate")).toMatchObject({ status: 0, stderr: "" }));
afterAll(() => project.remove());

test.for([
  ["through extends, with comments and unknown options", "plain", "Model"],
  ["through a solution's references", "solution", "Model"],
  ["in a jsconfig", "js", "Model"],
  ["for the input itself", "alias", "Base"],
] as const)("follows paths %s", ([, out, type]) => {
  expect([...members(out, type).keys()]).toEqual(["size"]);
});

test("keeps strict null checks on whatever the tsconfig says", () => {
  expect(members("plain", "Loose").get("name")?.signatures[0]).toContain("null");
});

test("sees the globals of the tsconfig's files, types and lib", () => {
  expect([...members("globals", "Model").keys()]).toEqual(expect.arrayContaining(["a", "b", "c", "doClose"]));
});
