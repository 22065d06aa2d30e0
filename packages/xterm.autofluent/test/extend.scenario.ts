import "xterm.autofluent/extend";
import { Terminal } from "@xterm/xterm";

export const log: string[] = [];
export const echo = new AbortController();
export const terminal: Terminal = new Terminal()
  .withOptions({ fontSize: 20, theme: { background: "#000080" } })
  .$in("parser", (parser) => parser.registerOscHandler(777, (text) => log.push(`notice ${text}`) > 0))
  .whenKey(({ key, domEvent }) => log.push(`first key ${key} ${domEvent.code}`), { once: true })
  .whenData((data) => terminal.write(data === "\r" ? "\r\n$ " : data), { signal: echo.signal })
  .whenResize(({ cols, rows }) => log.push(`size ${cols}x${rows}`))
  .whenTitleChange((title) => log.push(`title ${title}`))
  .doOpen(document.body)
  .doResize(40, 5)
  .doWrite("\x1b]0;Shell\x07\x1b]777;ready\x07$ ")
  .doFocus();
