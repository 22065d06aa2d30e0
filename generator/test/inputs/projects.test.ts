// Projects whose setup decides what the output must be, or what an import means.
import { typeCheck } from "@autofluent/testing/compilers";
import { expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { createProject } from "../cli/command.js";

test("a project with checkJs finds no error in any generated script", async () => {
  using project = createProject({
    "package.json": { type: "module" },
    "bell.js": "export class Bell { pitch = 1; ring() {} }",
  });
  const { files } = generate({ input: "bell.js", out: ".", extend: true }, { cwd: project.dir });
  project.write(Object.fromEntries(files));
  const scripts = [...files.keys()].filter((name) => name.endsWith(".js")).sort();
  expect(scripts).toEqual(["compact.js", "extend.js", "index.js"]);
  const paths = scripts.map((name) => project.path(name));
  expect(await typeCheck("7", paths, { checkJs: true, noUnusedLocals: true })).toEqual([]);
});
