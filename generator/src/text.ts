import { readFileSync } from "node:fs";

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Source text has no NUL, so one in the first two bytes is half of a UTF-16 character that came without a mark.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** A file's text without its byte-order mark and with plain line feeds, however an editor saved it. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}
