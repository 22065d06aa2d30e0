// Makes one project for all the tests, with output that the generator writes into the project's own folders.
import { readFileSync } from "node:fs";
import { packageFolder } from "@autofluent/testing/pack";
import { createScratch } from "@autofluent/testing/scratch";
import { generate, type Target } from "autofluent";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    project: string;
  }
}

const input = "./widgets.d.ts";
const flatten = ["title", "focus", "position", "change", "close", "child.size"].map(
  (member) => `Widget.child.${member}`,
);
const targets: Target[] = [
  {
    input,
    out: "plain",
    extend: true,
    flatten,
    containers: [{ add: "attach", remove: "detach", children: "children" }],
  },
  {
    input,
    out: "routed",
    extend: true,
    flatten,
    setterRoute: { method: "set", marker: "on" },
    prefixes: { do: "run" },
  },
];

export default function setup(vitest: TestProject): () => void {
  const project = createScratch({
    "widgets.d.ts": readFileSync(new URL("../fixtures/widgets.d.ts", import.meta.url)),
    "tsconfig.json": { compilerOptions: { strict: true, target: "es2022", lib: ["es2022"], types: [] } },
  }).link("fluent-extensions", packageFolder("fluent-extensions"));
  for (const target of targets) {
    for (const [name, text] of generate(target, { cwd: project.dir }).files)
      project.write({ [`${target.out}/${name}`]: text });
  }
  vitest.provide("project", project.dir);
  return () => project.remove();
}
