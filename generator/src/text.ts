import { readFileSync } from "node:fs";

export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // UTF-16 without a byte-order mark shows as a zero among the first two bytes, which UTF-8 source text never has.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** A file's text without its byte-order mark and with plain line feeds, however an editor saved it. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}
