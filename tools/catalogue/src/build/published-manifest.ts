import { AutoFluentError } from "autofluent";
import type { ExportTarget, PackageJson } from "../catalogue.js";

function mapValues<From, To>(record: Readonly<Record<string, From>>, convert: (value: From, key: string) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

/**
 * The manifest of the published package, which holds `files` at its top level.
 * `versionOf` gives the version of a workspace dependency.
 */
export function publishedManifest(
  manifest: PackageJson,
  files: ReadonlySet<string>,
  versionOf: (name: string) => string,
): PackageJson {
  const { scripts: _scripts, devDependencies: _dev, files: _files, publishConfig = {}, ...kept } = manifest;
  const { directory: _directory, linkDirectory: _link, ...registryOptions } = publishConfig;

  function flatten(target: ExportTarget): ExportTarget {
    if (typeof target !== "string") return mapValues(target, flatten);
    const name = target.replace(/^\.\/(generated\/)?/, "");
    if (name === "package.json" || files.has(name)) return `./${name}`;
    throw new AutoFluentError(`${manifest.name} exports ${target}, which its target does not generate.`);
  }

  function range(specifier: string, name: string): string {
    const operator = /^workspace:([*^~])$/.exec(specifier)?.[1];
    return operator ? operator.replace("*", "") + versionOf(name) : specifier.replace(/^workspace:/, "");
  }

  const extend = files.has("extend.js") && { "./extend": { types: "./extend.d.ts", default: "./extend.js" } };
  return {
    ...kept,
    // `extend` is imported for its effect alone, so a bundler must keep it.
    sideEffects: extend ? ["./extend.js"] : false,
    exports: mapValues<ExportTarget, ExportTarget>({ ...manifest.exports, ...extend }, flatten),
    dependencies: mapValues(manifest.dependencies ?? {}, range),
    ...(Object.keys(registryOptions).length > 0 && { publishConfig: registryOptions }),
  };
}
