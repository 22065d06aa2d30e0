import { inspector } from "@autofluent/testing/package/real-objects";
import { Terminal } from "@xterm/xterm";
import { fluent } from "xterm.autofluent";

/** No public member tells how many listeners an event has. */
interface Insides {
  readonly _core: { readonly _onData: { readonly _size: number } };
}

export const inspect = inspector({
  fluent,
  events: {
    viaSubscribe() {
      const terminal = new Terminal();
      return {
        when: (handler, options) => fluent(terminal).whenData(handler, options),
        on: (handler) => terminal.onData(handler),
        raise: () => terminal.input("a"),
        count: () => (terminal as unknown as Insides)._core._onData._size,
      };
    },
  },
});

/** What is heard around `dispose`, which is how the library ends all subscriptions. A later abort must do no harm. */
export function disposal(): string[] {
  const log: string[] = [];
  const controller = new AbortController();
  const terminal = new Terminal({ allowProposedApi: true });
  fluent(terminal.registerMarker()).whenDispose(() => log.push("marker"), { once: true });
  fluent(terminal)
    .whenData((data) => log.push(data), { signal: controller.signal })
    .doInput("before")
    .$tap(({ markers }) => markers[0]?.dispose())
    .doDispose()
    .doInput("after");
  controller.abort();
  return log;
}
