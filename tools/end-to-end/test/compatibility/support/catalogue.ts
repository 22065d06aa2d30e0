// The generated packages of a checkout.
import { join } from "node:path";
import { readManifest } from "@autofluent/workspace/manifest";
import { catalogue } from "@autofluent/workspace/packages";
import { type Chains, readChains } from "./chains.js";
import { entriesOf } from "./exports.js";

export interface GeneratedPackage extends Chains {
  /** The versions that it was generated from. The compiler holds the DOM's declarations. */
  readonly upstreams: Readonly<Record<string, string | undefined>>;
  readonly entries: readonly string[];
}

export function readPackage(checkout: string, name: string): GeneratedPackage {
  const { folder, manifest } = catalogue(checkout).find((each) => each.manifest.name === name)!;
  const pins = Object.keys(manifest.peerDependencies ?? {}).map((peer) => [peer, manifest.devDependencies?.[peer]]);
  const { typescript } = readManifest(join(checkout, "generator")).dependencies!;
  return {
    upstreams: pins.length > 0 ? Object.fromEntries(pins) : { typescript },
    entries: entriesOf(manifest),
    ...readChains(join(folder, "generated")),
  };
}
