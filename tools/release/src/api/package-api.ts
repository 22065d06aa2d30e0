import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type PackageJson, parseJson, type Ranges } from "@autofluent/workspace/manifest";
import type { Report } from "autofluent";
import { type Manifest, STAMP } from "fluent-extensions/definitions";
import semver from "semver";
import { ReleaseError } from "../errors.js";
import { type Change, compareNames, isAtLeast, levelOf } from "./change.js";
import { compareReports } from "./compare-reports.js";
import { compareSteps } from "./compare-steps.js";
import { compareExports, type DeclaredExports, declaredExports } from "./declared-exports.js";
import { exportedNames, type PackageFiles, type ReadFile } from "./exported-names.js";
import { instantiateReport } from "./instantiate-report.js";

/** What one generated folder offers. */
export interface Output {
  readonly report: Report;
  readonly steps?: Manifest;
  readonly exports?: DeclaredExports;
}

/** All that a package promises to its users, at one moment. */
export interface PackageApi {
  readonly manifest: PackageJson;
  readonly names: readonly string[];
  /** By the folder under `generated`: `""` for the main entry, and `"/addons"` for a further one. */
  readonly outputs: ReadonlyMap<string, Output>;
}

export function readerOf(dir: string): ReadFile {
  return async (path) => (existsSync(join(dir, path)) ? readFile(join(dir, path), "utf8") : undefined);
}

/** Reads the generated folder whose files start with `prefix`, if there is one. `owner` is named in errors. */
export async function readOutput(read: ReadFile, owner: string, prefix = ""): Promise<Output | undefined> {
  async function readData<T extends { format: 1 }>(file: string): Promise<T | undefined> {
    const text = await read(file);
    const data = text === undefined ? undefined : parseJson<T>(text, `${file} of ${owner}`);
    if (data === undefined || data?.format === 1) return data;
    throw new ReleaseError(`${file} of ${owner} is not in format 1.`);
  }
  const report = await readData<Report>(`${prefix}report.json`);
  if (!report) return undefined;
  const exports = declaredExports((await read(`${prefix}index.d.ts`)) ?? "");
  return { report, steps: await readData<Manifest>(`${prefix}steps.json`), exports };
}

/** `others` are the packages that this one may re-export from. */
export async function readApi(manifest: PackageJson, read: ReadFile, others: PackageFiles[] = []): Promise<PackageApi> {
  const subpaths = Object.keys(manifest.exports ?? {}).map((subpath) => subpath.slice(1));
  const outputs = new Map<string, Output>();
  for (const folder of new Set(["", ...subpaths])) {
    const output = await readOutput(read, manifest.name, `generated${folder}/`);
    if (output) outputs.set(folder, output);
  }
  const entries = subpaths.map((subpath) => manifest.name + subpath);
  const commands = Object.keys(manifest.bin ?? {}).map((name) => `command ${name}`);
  return { manifest, names: [...entries, ...commands, ...(await exportedNames({ manifest, read }, others))], outputs };
}

const noReport: Report = { ...STAMP, totals: { types: 0, members: 0, skipped: 0 }, types: {}, skippedTypes: {} };

export function compareApis(before: PackageApi, after: PackageApi): Change[] {
  return [
    ...comparePeers(before.manifest.peerDependencies ?? {}, after.manifest.peerDependencies ?? {}),
    ...compareNames(before.names, after.names),
    ...[...before.outputs].flatMap(([folder, old]) => {
      const { steps, extensions } = compareOutputs(old, after.outputs.get(folder) ?? { report: noReport });
      // Extension methods come and go with their steps, so they are listed only where they raise the level.
      const changes = isAtLeast(levelOf(steps), levelOf(extensions)) ? steps : [...extensions, ...steps];
      return folder === "" ? changes : changes.map((change) => ({ ...change, entry: after.manifest.name + folder }));
    }),
  ];
}

/** The changes to an output's chains, and those to its extension methods. */
export function compareOutputs(before: Output, after: Output): { steps: Change[]; extensions: Change[] } {
  const [old, report] = [before.report, after.report];
  const reported = compareReports(instantiateReport(old, report), instantiateReport(report, old));
  const isNews = ({ kind, name }: Change) => !reported.some((change) => change.kind === kind && change.name === name);
  return {
    steps: [
      ...(before.steps && after.steps ? compareSteps(before.steps, after.steps) : []),
      ...reported,
      ...compareExports(before.exports ?? {}, after.exports ?? {}).filter(isNews),
    ],
    extensions: compareReports(extensionsOf(old, report), extensionsOf(report, report, old)),
  };
}

/** The extension methods as a report of their own. Their signatures are those of their steps. */
function extensionsOf({ extensions, types: chained }: Report, latest: Report, earlier?: Report): Report {
  // The key `A` becomes `lib#A` when another module gains an `A`, so a class goes by the latest key of its chain.
  const latestKeys = new Map(Object.entries(latest.types).map(([key, { chain }]) => [chain, key]));
  const nameOf = (key: string) => (latest.types[key] ? key : (latestKeys.get(chained[key]?.chain ?? "") ?? key));
  // A class that no longer gets methods of its own still inherits those of its bases.
  const inheriting = Object.entries(earlier?.extensions?.classes ?? {})
    .filter(([name, type]) => type.extends && extensions?.skippedClasses?.[name])
    .map(([name, type]) => [name, { ...type, steps: [] }] as const);
  const types = [...inheriting, ...Object.entries(extensions?.classes ?? {})].map(
    ([name, { extends: bases, steps, skipped }]) => {
      const members = Object.fromEntries(steps.map((step) => [step, { from: step, signatures: [] }]));
      const without = skipped?.map(({ member }) => member);
      return [name, { chain: `extension methods of ${nameOf(name)}`, extends: bases, without, members }];
    },
  );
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
