import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import type { PackageJson } from "@autofluent/workspace/manifest";
import { unpack } from "@publint/pack";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { readmeProblems } from "../publish/readme-problems.js";

const topLevel = /^(package\.json|README\.md|CHANGELOG\.md|LICENSE|NOTICE)$/;
const shippedCode = /\.(c?js|d\.c?ts)$|(^|\/)(report|rules|steps)\.json$/;
const developersOnly = /(^|\/)(test|fixtures|node_modules)\/|\.(test|config)\./;

/** Everything that is wrong with a published tarball, as sentences. */
export async function inspectTarball(tarball: Uint8Array<ArrayBuffer>, notices: readonly string[]): Promise<string[]> {
  const { files, rootDir } = await unpack(tarball.buffer);
  const decoder = new TextDecoder();
  const texts = new Map(files.map(({ name, data }) => [name.slice(rootDir.length + 1), decoder.decode(data)]));
  const { messages, pkg } = await publint({ pack: { files }, pkgDir: rootDir, level: "warning", strict: true });
  return [
    ...contentProblems(texts, notices),
    ...messages.map((message) => `publint: ${formatMessage(message, pkg, { color: false })}`),
    ...(await typeProblems(tarball)),
  ];
}

function contentProblems(texts: ReadonlyMap<string, string>, notices: readonly string[]): string[] {
  const manifest = JSON.parse(texts.get("package.json") ?? "{}") as PackageJson;
  const needless = (file: string) => developersOnly.test(file) || !(topLevel.test(file) || shippedCode.test(file));
  return [
    ...["README.md", ...notices].filter((file) => !texts.get(file)?.trim()).map((file) => `${file} is missing`),
    ...readmeProblems(texts.get("README.md") ?? ""),
    ...[...texts.keys()].filter(needless).map((file) => `${file} is of no use to users`),
    ...["scripts", "devDependencies"].filter((key) => key in manifest).map((key) => `package.json has ${key}`),
  ];
}

/** Are the Types Wrong, in all four modes: `node10`, `node16` from CommonJS and from ES modules, and `bundler`. */
async function typeProblems(tarball: Uint8Array): Promise<string[]> {
  const result = await checkPackage(createPackageFromTarballData(tarball));
  if (!result.types) return ["Are the Types Wrong: there are no types"];
  return result.problems.map((problem) => `Are the Types Wrong: ${JSON.stringify(problem)}`);
}
