// What the tests of the command share. They run the built command, as a user does.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { packageFolder } from "@autofluent/testing/pack";
import { type Finished, tryRun } from "@autofluent/testing/run";
import { createScratch, type Files, type Scratch } from "@autofluent/testing/scratch";
import { expect } from "vitest";
import type { Report, Target } from "../../src/index.js";

export const bin = path.join(packageFolder("autofluent"), "bin/autofluent.js");

export const lamp = "export class Lamp { watts = 40; toggle(): void {} describe(): string { return ''; } }\n";

/** A project outside the checkout, in which an output can run. */
export function createProject(files: Files = {}): Scratch {
  return createScratch(files).link("fluent-extensions", packageFolder("fluent-extensions"));
}

export function autofluent(project: Scratch, ...args: string[]): Promise<Finished> {
  return tryRun(process.execPath, [bin, ...args], { cwd: project.dir });
}

/** Runs the command after a module that tampers with its process. */
export function autofluentAfter(preload: string, project: Scratch, ...args: string[]): Promise<Finished> {
  const url = `data:text/javascript,${encodeURIComponent(`import fs from "node:fs";${preload}`)}`;
  return tryRun(process.execPath, ["--import", url, bin, ...args], { cwd: project.dir, env: { TERM: "xterm" } });
}

export function configOf(config: Target | readonly Target[]): Files {
  return { "autofluent.config.ts": `export default ${JSON.stringify(config)};` };
}

/** The files of an installed package. */
export function packageOf(name: string, manifest: object, files: Files, at = `node_modules/${name}`): Files {
  const all = { "package.json": { name, version: "1.0.0", ...manifest }, ...files };
  return Object.fromEntries(Object.entries(all).map(([file, content]) => [`${at}/${file}`, content]));
}

export const reportOf = (project: Scratch, out: string) => JSON.parse(project.read(`${out}/report.json`)) as Report;

/** Every file of a folder, hidden ones too. */
export function contentsOf(project: Scratch, folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(project.path(folder)).map((name) => [name, readFileSync(project.path(folder, name), "utf8")]),
  );
}

/** A refusal is one line, with no stack trace. */
export function expectRefusal({ status, stdout, stderr }: Finished, message: RegExp | string): void {
  expect(stderr).toMatch(/^error: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
}
