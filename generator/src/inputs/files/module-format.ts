import { ts } from "ts-morph";
import type { System } from "./system.js";

const NODE = { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext };

/** Whether Node takes a file for CommonJS, by its name or by the nearest package.json. */
export function isCommonJs({ fileName }: ts.SourceFile, system: System, cache: ts.ModuleResolutionCache): boolean {
  return (
    ts.getImpliedNodeFormatForFile(fileName, cache.getPackageJsonInfoCache(), system, NODE) === ts.ModuleKind.CommonJS
  );
}

/**
 * Whether `module` is `node16`, `nodenext` or between them. Each file is then either an ES module or CommonJS, as in
 * Node.
 */
export function resolvesAsNode({ module = ts.ModuleKind.ESNext }: ts.CompilerOptions = {}): boolean {
  return module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}
