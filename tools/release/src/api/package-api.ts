import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import semver from "semver";
import type { Manifest } from "../../../../packages/fluent-extensions/src/definitions/index.js";
import type { Report } from "../../../../generator/src/model/report.js";
import { parseJson, ReleaseError } from "../errors.js";
import type { PackageJson, Ranges } from "../workspace.js";
import { type Change, compareNames, isAtLeast, levelOf } from "./change.js";
import { compareReports } from "./compare-reports.js";
import { compareSteps } from "./compare-steps.js";
import { exportedNames, type ReadFile } from "./exported-names.js";
import { instantiateReport } from "./instantiate-report.js";

/** All that a package promises to its users, at one moment. */
export interface PackageApi {
  readonly manifest: PackageJson;
  readonly names: readonly string[];
  readonly report?: Report;
  readonly steps?: Manifest;
}

export function readerOf(dir: string): ReadFile {
  return async (path) => (existsSync(join(dir, path)) ? readFile(join(dir, path), "utf8") : undefined);
}

export async function readApi(manifest: PackageJson, read: ReadFile): Promise<PackageApi> {
  async function generated<T extends { format: 1 }>(file: string): Promise<T | undefined> {
    const text = await read(`generated/${file}`);
    const source = `generated/${file} of ${manifest.name}`;
    const data = text === undefined ? undefined : parseJson<T>(text, source);
    if (data !== undefined && data?.format !== 1) throw new ReleaseError(`${source} is not in format 1.`);
    return data;
  }
  const entries = Object.keys(manifest.exports ?? {}).map((subpath) => manifest.name + subpath.slice(1));
  const commands = Object.keys(manifest.bin ?? {}).map((name) => `command ${name}`);
  const report = await generated<Report>("report.json");
  return {
    manifest,
    names: [...entries, ...commands, ...(await exportedNames(manifest, read))],
    report: report && instantiateReport(report, (await read("generated/index.d.ts")) ?? ""),
    steps: await generated<Manifest>("steps.json"),
  };
}

const noReport: Report = {
  generator: "autofluent",
  format: 1,
  totals: { types: 0, members: 0, skipped: 0 },
  types: {},
  skippedTypes: {},
};

export function compareApis(before: PackageApi, after: PackageApi): Change[] {
  const [old, current] = [before.report ?? noReport, after.report ?? noReport];
  const changes = [
    ...comparePeers(before.manifest.peerDependencies ?? {}, after.manifest.peerDependencies ?? {}),
    ...compareNames(before.names, after.names),
    ...(before.steps && after.steps ? compareSteps(before.steps, after.steps) : []),
    ...compareReports(old, current),
  ];
  // Extension methods come and go with their chain members, so they are listed only where they raise the level.
  const extensions = compareReports(extensionsOf(old), extensionsOf(current));
  return isAtLeast(levelOf(changes), levelOf(extensions)) ? changes : [...extensions, ...changes];
}

/** The extension methods as a report of their own. Their signatures are those of their chain members. */
function extensionsOf({ extensions }: Report): Report {
  const types = Object.entries(extensions?.classes ?? {}).map(([name, { extends: bases, steps, skipped }]) => {
    const members = Object.fromEntries(steps.map((step) => [step, { from: step, signatures: [] }]));
    const without = skipped?.map(({ member }) => member);
    return [name, { chain: `extension methods of ${name}`, extends: bases, without, members }];
  });
  return { ...noReport, types: Object.fromEntries(types) };
}

/** A range that grows changes only the tarball. One that drops a version breaks whoever uses that version. */
function comparePeers(before: Ranges, after: Ranges): Change[] {
  return Object.entries(before).flatMap(([name, old]): Change[] => {
    const current = after[name];
    const comparable = current !== undefined && semver.validRange(old) && semver.validRange(current);
    if (!comparable || semver.subset(old, current)) return [];
    return [{ kind: "changed", name: `peer ${name}`, before: old, after: current }];
  });
}
