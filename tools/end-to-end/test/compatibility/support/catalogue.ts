// The generated packages of a checkout.
import { join } from "node:path";
import { type Output, readApi, readerOf } from "@autofluent/release/api/package-api";
import { readManifest } from "@autofluent/workspace/manifest";
import { withoutSignatures } from "./outputs.js";

export interface GeneratedPackage {
  /** The versions that it was generated from. The compiler holds the DOM's declarations. */
  readonly upstreams: Readonly<Record<string, string | undefined>>;
  readonly entries: readonly string[];
  /** By the folder under `generated`: `""` for the main entry, and `"/addons"` for a further one. */
  readonly outputs: Readonly<Record<string, Output>>;
}

export async function readPackage(checkout: string, name: string): Promise<GeneratedPackage> {
  const folder = join(checkout, "packages", name);
  const { manifest, names, outputs } = await readApi(readManifest(folder), readerOf(folder));
  const pins = Object.keys(manifest.peerDependencies ?? {}).map((peer) => [peer, manifest.devDependencies?.[peer]]);
  const { typescript } = readManifest(join(checkout, "generator")).dependencies!;
  return {
    upstreams: pins.length > 0 ? Object.fromEntries(pins) : { typescript },
    entries: names,
    outputs: Object.fromEntries(Array.from(outputs, ([entry, output]) => [entry, withoutSignatures(output)])),
  };
}
