// Compiled, never run.
import type { IncomingMessage } from "node:http";
import type { Same } from "fluent-extensions/runtime";
import { type RawData, WebSocket, WebSocketServer } from "ws";
import { fluent } from "ws.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const socket: WebSocket;

typeOf(fluent(socket).binaryType("arraybuffer").doSend("a").doSend("a", { fin: true }).$value).is<WebSocket>(true);
// @ts-expect-error: no such binary type
fluent(socket).binaryType("text");
// @ts-expect-error: readonly
fluent(socket).readyState(1);
// @ts-expect-error: nothing that can be sent
fluent(socket).doSend(Symbol());
// @ts-expect-error: no such option
fluent(socket).doSend("a", { final: true });
// @ts-expect-error: it returns a value
fluent(socket).doEmit("open");

fluent(socket).whenMessage((data, isBinary) => {
  typeOf(data).is<RawData>(true);
  typeOf(isBinary).is<boolean>(true);
});
fluent(socket).whenUnexpectedResponse((_request, response) => response.statusCode, { once: true });
// @ts-expect-error: the code is a number
fluent(socket).whenClose((code: string) => code);
// @ts-expect-error: a server's event
fluent(socket).whenConnection(() => {});

fluent(new WebSocketServer({ noServer: true })).whenConnection((client, request) => {
  typeOf(client).is<WebSocket>(true);
  typeOf(request).is<IncomingMessage>(true);
});

class Player extends WebSocket {
  score = 0;
}
declare const player: Player;

fluent(player).whenOpen(function () {
  typeOf(this).is<Player>(true);
});
