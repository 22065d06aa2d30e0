import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { runServer } from "verdaccio";
import type { Env } from "../exec.js";

export interface RegistryOptions {
  readonly dir: string;
  /** The packages that may be published to this registry. The uplink is never asked for them. */
  readonly names: readonly string[];
  /** The registry that other packages are read from. */
  readonly uplink?: string;
  readonly env?: Env;
}

export interface LocalRegistry extends AsyncDisposable {
  readonly url: string;
  /** The packages that it has been sent, in order. */
  readonly uploads: readonly string[];
  /** Drops every connection once that many more uploads have been stored, and the last of them gets no answer. */
  failAfter(uploads: number): void;
  recover(): void;
}

/** Starts Verdaccio on a free port of the loopback interface. */
export async function startRegistry(options: RegistryOptions): Promise<LocalRegistry> {
  const verdaccio: Server = await runServer(configFor(options));
  const uploads: string[] = [];
  let limit = Infinity;

  const gate: RequestListener = (request, response) => {
    if (uploads.length >= limit) return void request.socket.destroy();
    if (request.method === "PUT" && uploads.push(decodeURIComponent(request.url ?? "").slice(1)) === limit) {
      response.end = () => response.destroy();
    }
    verdaccio.emit("request", request, response);
  };
  const server = createServer(gate).listen(0, "127.0.0.1");
  // A client that is busy with a build must not find its idle connection closed as it reuses it.
  server.keepAliveTimeout = 0;
  await once(server, "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    uploads,
    failAfter: (count) => void (limit = uploads.length + count),
    recover: () => void (limit = Infinity),
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

function configFor({ dir, names, uplink, env = {} }: RegistryOptions) {
  const own = names.map((name) => [name, { access: "$all", publish: "$all" }]);
  return {
    self_path: join(dir, "config.yaml"),
    storage: join(dir, "storage"),
    auth: { htpasswd: { file: join(dir, "htpasswd"), max_users: -1 } },
    uplinks: uplink ? { machine: { url: uplink, timeout: "120s", maxage: "1h" } } : {},
    packages: { ...Object.fromEntries(own), "**": { access: "$all", ...(uplink && { proxy: "machine" }) } },
    http_proxy: env.http_proxy ?? env.HTTP_PROXY,
    https_proxy: env.https_proxy ?? env.HTTPS_PROXY,
    no_proxy: env.no_proxy ?? env.NO_PROXY,
    max_body_size: "200mb",
    web: { enable: false },
    log: { type: "stdout", format: "json", level: "fatal" },
  };
}
