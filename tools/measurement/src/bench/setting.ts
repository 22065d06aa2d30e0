import { readFileSync } from "node:fs";
import os from "node:os";
import { join } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import type { Table } from "./section.js";

/** The folder from which contestants resolve their imports. */
export const benchRoot = join(workspaceRoot, "tools/measurement");

export const installed = (name: string, file: string) => join(benchRoot, "node_modules", name, file);

const MEASURED = ["typescript", "esbuild", "three", "@babylonjs/core", "lodash", "builder-pattern", "fishery"];

export const describeMachine = (): string =>
  `${os.cpus()[0]?.model ?? "unknown processor"}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB`;

/** The machine and the versions. Call it before measuring, which adds to the load. */
export function describeSetting(): Table {
  const versions = MEASURED.map(
    (name) => `${name} ${JSON.parse(readFileSync(installed(name, "package.json"), "utf8")).version}`,
  );
  return [
    ["Setting", "This run"],
    ["Hardware", describeMachine()],
    ["System", `${os.type()} ${os.arch()}, Node ${process.versions.node}`],
    ["Load average at the start", (os.loadavg()[0] ?? 0).toFixed(2)],
    ["Versions", versions.join(", ")],
  ];
}
