import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";

export interface MockServer extends Disposable {
  readonly url: string;
  /** As in `GET /three`. */
  readonly requests: string[];
}

type Answer = (request: IncomingMessage, body: string) => readonly [status: number, body: object];

/** A server on loopback that records what it is asked, as a registry or as a proxy. */
export async function startMock(answer: Answer = () => [404, {}]): Promise<MockServer> {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url}`);
    const [status, body] = answer(request, (await request.toArray()).join(""));
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  server.on("connect", (request, socket) => {
    requests.push(`CONNECT ${request.url}`);
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return { url, requests, [Symbol.dispose]: () => server.close().closeAllConnections() };
}
