// Finds out, by installing, what a package is generated from.
import { join } from "node:path";
import { AutoFluentError } from "autofluent";
import semver from "semver";
import { catalogue, type PackageJson, printJson, type Ranges, readManifest } from "../catalogue.js";
import { hasOwnTypes, install, lookUp, must } from "./install.js";
import { manifest, type Upstreams } from "./manifest.js";
import type { Request } from "./request.js";
import { write } from "./write.js";

/** The version of the package that was named, and with `--oldest` the older one. */
export function lookUpNamed({ library, types, typesOnly, wanted, oldest }: Request): Upstreams {
  const name = typesOnly ? types : library;
  function versionOf(range: string): string {
    const version = lookUp(name, range);
    if (!version) throw new AutoFluentError(`The registry has no ${name}@${range}.`);
    return version;
  }
  const pin = versionOf(wanted);
  if (oldest && !semver.lt(oldest, pin)) throw new AutoFluentError(`--oldest ${oldest} is not older than ${pin}.`);
  return { pins: { [name]: pin }, oldest: oldest ? { [name]: versionOf(oldest) } : {} };
}

/** DefinitelyTyped follows a library's major and minor version where it can. */
const typesFor = (types: string, version: string): string | undefined =>
  lookUp(types, `~${semver.major(version)}.${semver.minor(version)}`) ??
  lookUp(types, String(semver.major(version))) ??
  lookUp(types, "latest");

/** A peer that the catalogue has already keeps that version, so that both packages' chains are about one copy. */
function requiredPeers({ peerDependencies = {}, peerDependenciesMeta }: PackageJson): Ranges {
  const meta = peerDependenciesMeta as Record<string, { optional?: boolean }> | undefined;
  const required = Object.entries(peerDependencies).filter(([peer]) => !meta?.[peer]?.optional);
  return Object.fromEntries(
    required.map(([peer, range]) => {
      const pinned = catalogue().flatMap(({ manifest }) => manifest.devDependencies?.[peer] ?? []);
      const version = pinned.find((pin) => semver.satisfies(pin, range)) ?? lookUp(peer, range);
      if (!version) throw new AutoFluentError(`The registry has no ${peer}@${range}, which the library needs.`);
      return [peer, version];
    }),
  );
}

/** Installs what was `named` for the package in `folder`, and then the types and peers that it turns out to need. */
export function installUpstreams(request: Request, named: Upstreams, folder: string): Upstreams {
  function installed(upstreams: Upstreams): Upstreams {
    write(join(folder, "package.json"), printJson(manifest(request, upstreams)));
    must(install(), `install ${Object.keys(upstreams.pins).join(" and ")}`);
    return upstreams;
  }
  const { library, types, typesOnly } = request;
  installed(named);
  if (typesOnly) return named;

  // If no types exist, the generator reports it.
  const needsTypes = !hasOwnTypes(library, folder);
  function withTypes(versions: Ranges): Ranges {
    const version = needsTypes && versions[library] && typesFor(types, versions[library]);
    return version ? { ...versions, [types]: version } : versions;
  }
  const pins = { ...withTypes(named.pins), ...requiredPeers(readManifest(join(folder, "node_modules", library))) };
  return Object.keys(pins).length > 1 ? installed({ pins, oldest: withTypes(named.oldest) }) : named;
}
