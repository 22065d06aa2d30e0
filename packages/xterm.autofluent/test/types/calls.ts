// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import type { IBuffer, ITerminalAddon, Terminal } from "@xterm/xterm";
import { fluent } from "xterm.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const terminal: Terminal;
declare const addon: ITerminalAddon;

typeOf(
  fluent(terminal)
    .doLoadAddon(addon)
    .doWrite(new Uint8Array(), () => {}).$value,
).is<Terminal>(true);
fluent(terminal)
  .options({ fontSize: 12 })
  .$in("options", (options) => options.cursorStyle("bar"));
fluent(terminal).doRegisterLinkProvider({ provideLinks: (line) => typeOf(line).is<number>(true) });
// @ts-expect-error: no such cursor
fluent(terminal).$in("options", (options) => options.cursorStyle("beam"));
// @ts-expect-error: only the constructor takes it
fluent(terminal).$in("options", (options) => options.cols(80));
// @ts-expect-error: readonly
fluent(terminal).cols(80);
// @ts-expect-error: the marker matters
fluent(terminal).doRegisterMarker();

// Subscribe functions.
fluent(terminal)
  .whenData((data) => typeOf(data).is<string>(true), { once: true, signal: AbortSignal.abort() })
  .whenKey(({ domEvent }) => typeOf(domEvent).is<KeyboardEvent>(true))
  .whenBell(() => {})
  .$in("buffer", (buffers) => buffers.whenBufferChange((buffer) => typeOf(buffer).is<IBuffer>(true)));
// @ts-expect-error: it gets text
fluent(terminal).whenData((data: number) => data);
// @ts-expect-error: this is the property's setter, and takes no handler
fluent(terminal).onData((data) => terminal.write(data));
// @ts-expect-error: the library has no options of its own
fluent(terminal).whenData(() => {}, { capture: true });

// Disposables. A decoration may be missing.
const marker = fluent(terminal.registerMarker()).whenDispose(() => {});
const decoration = fluent(terminal.registerDecoration({ marker: marker.$value }));
decoration?.whenRender((element) => typeOf(element).is<HTMLElement>(true)).doDispose();
fluent(terminal.onBell(() => {})).doDispose();
// @ts-expect-error: possibly undefined
decoration.doDispose();
// @ts-expect-error: a decoration's event
marker.whenRender(() => {});
