// Servers on loopback, for pages that a browser is to open.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

export interface Server extends AsyncDisposable {
  readonly url: string;
}

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript" };

export async function serveFolder(folder: string): Promise<Server> {
  const server = createServer(({ url = "/" }, response) => {
    const file = join(folder, new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html"));
    readFile(file).then(
      (body) => response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    [Symbol.asyncDispose]: async () => server.close().closeAllConnections(),
  };
}

/** Runs a Node script that prints the address it listens on. `output` is all that it has printed so far. */
export async function startServer(
  args: readonly string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Promise<Server & { output(): string }> {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  const closed = once(child, "close");
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec((output += text)) ?? [];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(`The server stopped:\n${output}`)), reject);
  });
  async function stop(): Promise<void> {
    child.kill();
    await closed;
  }
  return { url, output: () => output, [Symbol.asyncDispose]: stop };
}
