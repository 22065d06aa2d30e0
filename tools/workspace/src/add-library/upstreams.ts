// Finds out, by installing, what a package is generated from.
import { join } from "node:path";
import { AutoFluentError } from "autofluent";
import semver from "semver";
import { type PackageJson, printJson, type Ranges, readManifest } from "../manifest.js";
import { catalogue } from "../packages.js";
import { hasOwnTypes, install, lookUp, must } from "./install.js";
import { manifest, type Upstreams } from "./manifest.js";
import type { Request } from "./request.js";
import { write } from "./write.js";

/** The version of the package that was named, and with `--oldest` the older one. */
export async function lookUpNamed({ library, types, typesOnly, wanted, oldest }: Request): Promise<Upstreams> {
  const name = typesOnly ? types : library;
  async function versionOf(range: string): Promise<string> {
    const version = await lookUp(name, range);
    if (!version) throw new AutoFluentError(`The registry has no ${name}@${range}.`);
    return version;
  }
  const pin = await versionOf(wanted);
  if (oldest && !semver.lt(oldest, pin)) throw new AutoFluentError(`--oldest ${oldest} is not older than ${pin}.`);
  return { pins: { [name]: pin }, oldest: oldest ? { [name]: await versionOf(oldest) } : {} };
}

/** DefinitelyTyped follows a library's major and minor version where it can. */
const typesFor = async (types: string, version: string): Promise<string | undefined> =>
  (await lookUp(types, `~${semver.major(version)}.${semver.minor(version)}`)) ??
  (await lookUp(types, String(semver.major(version)))) ??
  lookUp(types, "latest");

/** A peer that the catalogue has already keeps that version, so that both packages' chains are about one copy. */
async function requiredPeers({ peerDependencies = {}, peerDependenciesMeta }: PackageJson): Promise<Ranges> {
  const pins: Ranges = {};
  for (const [peer, range] of Object.entries(peerDependencies)) {
    if (peerDependenciesMeta?.[peer]?.optional) continue;
    const pinned = catalogue().flatMap(({ manifest }) => manifest.devDependencies?.[peer] ?? []);
    const version = pinned.find((pin) => semver.satisfies(pin, range)) ?? (await lookUp(peer, range));
    if (!version) throw new AutoFluentError(`The registry has no ${peer}@${range}, which the library needs.`);
    pins[peer] = version;
  }
  return pins;
}

/** Installs what was `named` for the package in `folder`, and then the types and peers that it turns out to need. */
export async function installUpstreams(request: Request, named: Upstreams, folder: string): Promise<Upstreams> {
  async function installed(upstreams: Upstreams): Promise<Upstreams> {
    write(join(folder, "package.json"), printJson(manifest(request, upstreams)));
    await must(install(), `install ${Object.keys(upstreams.pins).join(" and ")}`);
    return upstreams;
  }
  const { library, types, typesOnly } = request;
  await installed(named);
  if (typesOnly) return named;

  // If no types exist, the generator reports it.
  const needsTypes = !hasOwnTypes(library, folder);
  async function withTypes(versions: Ranges): Promise<Ranges> {
    const version = needsTypes && versions[library] && (await typesFor(types, versions[library]));
    return version ? { ...versions, [types]: version } : versions;
  }
  const peers = await requiredPeers(readManifest(join(folder, "node_modules", library)));
  const pins = { ...(await withTypes(named.pins)), ...peers };
  return Object.keys(pins).length > 1 ? installed({ pins, oldest: await withTypes(named.oldest) }) : named;
}
