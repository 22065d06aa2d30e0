import { gunzipSync } from "node:zlib";
import { type MockServer, startMock } from "./mock-server.js";

export const otp = "123456";

export interface MockPackage {
  versions: Record<string, any>;
  maintainers: { name: string }[];
  trust: any[];
  /** How many more times the listing, and after it the tarball, is asked for before it appears. */
  scan: { listing: number; tarball: number };
  /** The text of the last tarball. */
  tar: string;
}

export interface MockNpm extends MockServer {
  readonly packages: Record<string, MockPackage>;
  /** Each change that it accepted, as in `publish core` or `trust core`, and each tarball served, as `serve core`. */
  readonly events: string[];
  /** The scan that each new version goes through. */
  scan: MockPackage["scan"];
  /** The statuses with which it refuses the next requests for a change, as in `{ "publish core": [429, 403] }`. */
  readonly refusals: Record<string, number[]>;
  add(name: string, version: string, manifest?: object): MockPackage;
}

/**
 * A registry on loopback that answers as npm's API is documented to. The token `owner` needs a one-time password for
 * each publish and each trust command, and `trusted` is what a job gets for a package that has a trusted publisher.
 */
export async function startMockNpm(): Promise<MockNpm> {
  const packages: Record<string, MockPackage> = {};
  const events: string[] = [];
  let ids = 0;

  function add(name: string, version: string, manifest = {}): MockPackage {
    const scan = { listing: 0, tarball: 0 };
    const pkg = (packages[name] ??= { versions: {}, maintainers: [{ name: "owner" }], trust: [], scan, tar: "" });
    pkg.versions[version] = { name, version, ...manifest, dist: { tarball: `${server.url}${name}/-/${version}.tgz` } };
    return pkg;
  }

  function read(name: string, isTarball: boolean) {
    const pkg = packages[name];
    if (!pkg || pkg.scan[isTarball ? "tarball" : "listing"]-- > 0) return [404, {}] as const;
    if (isTarball) events.push(`serve ${name}`);
    const { versions, maintainers } = pkg;
    return [200, { name, versions, maintainers, "dist-tags": { latest: Object.keys(versions).at(-1) } }] as const;
  }

  function publish({ name, versions, _attachments }: any, isJob: boolean) {
    const [manifest] = Object.values<any>(versions);
    if (packages[name]?.versions[manifest.version]) {
      return [409, { error: `Cannot publish over previously staged version "${manifest.version}".` }] as const;
    }
    const tar = gunzipSync(Buffer.from(Object.values<any>(_attachments)[0].data, "base64")).toString();
    const _npmUser = isJob ? { trustedPublisher: { id: "github" } } : {};
    Object.assign(add(name, manifest.version, { ...manifest, _npmUser }), { scan: { ...mock.scan }, tar });
    events.push(`publish ${name}`);
    return [201, {}] as const;
  }

  function trust(method: string, name: string, id: string, body: string) {
    const pkg = packages[name];
    if (!pkg || pkg.scan.listing > 0) return [404, { message: "Package not found" }] as const;
    if (method === "POST") {
      const [config] = JSON.parse(body);
      if (pkg.trust.some(({ claims }) => claims.repository === config.claims.repository)) return [409, {}] as const;
      pkg.trust.push({ id: `id-${++ids}`, ...config });
      events.push(`trust ${name}`);
    } else if (method === "DELETE") {
      pkg.trust = pkg.trust.filter((config) => config.id !== id);
      events.push(`revoke ${name}`);
    }
    return [200, pkg.trust] as const;
  }

  const server = await startMock(({ method = "", url = "", headers }, body) => {
    const path = decodeURIComponent(url.slice(1).split("?")[0]!);
    const token = headers.authorization?.slice("Bearer ".length);
    if (path === "identity") return [200, { value: "job" }];
    if (path.includes("/oidc/")) {
      const isTrusted = token === "job" && packages[path.split("/package/")[1]!]?.trust.length;
      return isTrusted ? [200, { token: "trusted" }] : [404, {}];
    }
    if (path === "-/v1/login") return [200, { loginUrl: `${server.url}login`, doneUrl: `${server.url}-/v1/done` }];
    if (path === "-/v1/done") return [200, { token: "owner" }];
    if (path === "-/whoami") return token === "owner" ? [200, { username: "owner" }] : [401, {}];
    if (method === "GET" && !path.startsWith("-/")) return read(path.split("/-/")[0]!, path.endsWith(".tgz"));
    if (method === "PUT" && token === "trusted") return publish(JSON.parse(body), true);
    if (token !== "owner") return [404, {}];
    if (headers["npm-otp"] !== otp) return [401, { error: "You must provide a one-time pass." }];
    const [, name, id = ""] = /^-\/package\/(.+)\/trust(?:\/(.+))?$/.exec(path) ?? [];
    const status = mock.refusals[name ? `trust ${name}` : `publish ${path}`]?.shift();
    if (status) return [status, { error: status === 429 ? "Slow down" : "The name looks like spam" }];
    return name ? trust(method, name, id, body) : publish(JSON.parse(body), false);
  });
  const mock: MockNpm = { ...server, packages, events, refusals: {}, scan: { listing: 0, tarball: 0 }, add };
  return mock;
}
