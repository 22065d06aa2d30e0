// Reads a file so that it can be written back byte for byte: with its line ends, its encoding and its byte-order mark.
import { isUtf8 } from "node:buffer";
import { encodingOf } from "../../text.js";

export interface StoredText {
  /** The file's text, without a byte-order mark. */
  readonly text: string;
  /**
   * Gives the bytes of another text in the same encoding, or `undefined` if the encoding lacks one of its characters.
   */
  readonly encode: (text: string) => Buffer | undefined;
}

const MARK = "\uFEFF";

export function decode(bytes: Buffer): StoredText {
  const detected = encodingOf(bytes);
  // Latin-1 maps each byte to one character, so it keeps the bytes of any legacy code page as they are.
  const encoding = detected !== "utf-8" && bytes.length % 2 === 0 ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const inOrder = (buffer: Buffer): Buffer =>
    encoding === "utf16le" && detected === "utf-16be" ? Buffer.from(buffer).swap16() : buffer;
  const whole = inOrder(bytes).toString(encoding);
  const mark = (encoding === "latin1" ? ["\xEF\xBB\xBF"] : [MARK]).find((each) => whole.startsWith(each)) ?? "";
  return {
    text: whole.slice(mark.length),
    encode(text) {
      const encoded = Buffer.from(mark + text, encoding);
      return encoded.toString(encoding) === mark + text ? inOrder(encoded) : undefined;
    },
  };
}
