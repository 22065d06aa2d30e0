import { join } from "node:path";
import { type ExportTarget, type PackageJson, readManifest } from "../manifest.js";
import { type Exports, moduleOf } from "./entries.js";

function mapValues<From, To>(record: Readonly<Record<string, From>>, convert: (value: From, key: string) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

const sibling = (module: string, extension: string): string => module.replace(/js$/, extension);

function withRequire(target: ExportTarget, effects: readonly string[]): ExportTarget {
  const module = moduleOf(target);
  if (module === undefined) return target;
  return {
    // Node (`module-sync`) and bundlers (`module`) can `require` the ES module, and so keep one copy. A module with
    // effects cannot be shared: under `require` it has to patch the copy of the library that `require` gives.
    ...(!effects.includes(module) && { "module-sync": module, module }),
    require: { types: sibling(module, "d.cts"), default: sibling(module, "cjs") },
    types: sibling(module, "d.ts"),
    default: module,
  };
}

/** What resolvers read that ignore `exports`, such as TypeScript 5.9 with `module: commonjs`. */
function legacyFields(exports: Exports): object {
  const { ".": main, ...others } = mapValues(exports, moduleOf);
  const paths = Object.entries(others).flatMap(([subpath, module]) =>
    module === undefined ? [] : [[subpath.slice("./".length), [sibling(module, "d.cts")]]],
  );
  return {
    ...(main && { main: sibling(main, "cjs"), module: main, types: sibling(main, "d.cts") }),
    typesVersions: { "*": Object.fromEntries(paths) },
  };
}

/**
 * The manifest that the package in `folder` publishes. Each ES module in `exports` has a `.cjs` and a `.d.cts` beside
 * it. `effects` are the modules that are imported for their effect on a library.
 */
export function publishedManifest(folder: string, exports: Exports, effects: readonly string[] = []): PackageJson {
  const manifest = readManifest(folder);
  const versionOf = (name: string) => readManifest(join(folder, "node_modules", name)).version;
  const { scripts: _scripts, devDependencies: _dev, files: _files, publishConfig = {}, ...kept } = manifest;
  const { directory: _directory, linkDirectory: _link, ...registryOptions } = publishConfig;

  function range(specifier: string, name: string): string {
    const operator = /^workspace:([*^~])$/.exec(specifier)?.[1];
    return operator ? operator.replace("*", "") + versionOf(name) : specifier.replace(/^workspace:/, "");
  }

  return {
    ...kept,
    ...legacyFields(exports),
    sideEffects: effects.length > 0 && effects.flatMap((module) => [module, sibling(module, "cjs")]),
    exports: mapValues(exports, (target) => withRequire(target, effects)),
    ...(manifest.dependencies && { dependencies: mapValues(manifest.dependencies, range) }),
    ...(Object.keys(registryOptions).length > 0 && { publishConfig: registryOptions }),
  };
}
