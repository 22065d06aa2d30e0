// Breaks a very long line of a declaration file into readable ones, for those who land on it by go-to-definition.
//
// A line break is put only inside brackets, or before an operator, where it cannot end a declaration or a member.
export const WIDTH = 120;

/** Shorter lines stay whole, so that nearly every overload is one line in a diff. */
const LONGEST = 2 * WIDTH;

/** A pair of brackets with its items. Each item ends with its `,` or `;`, if it has one. */
interface Group {
  readonly open: string;
  readonly close: string;
  readonly items: readonly Item[];
  readonly text: string;
}

type Item = readonly (string | Group)[];

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** A string, an arrow, an operator with its spaces, or any one character. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|=>| [|&?:] |[^]/y;

/** The position after the template literal that starts at `start`. Its holes can hold strings and further templates. */
function endOfTemplate(line: string, start: number): number {
  let at = start + 1;
  while (at < line.length && line[at] !== "`") {
    if (line.startsWith("${", at)) at = parse(line, at + 2, "}").end + 1;
    else at += line[at] === "\\" ? 2 : 1;
  }
  return at + 1;
}

function tokenAt(line: string, at: number): string {
  if (line[at] === "`") return line.slice(at, endOfTemplate(line, at));
  TOKEN.lastIndex = at;
  return TOKEN.exec(line)?.[0] ?? line.slice(at);
}

/** Reads items from `start` up to the bracket `close`, or to the end of the line. */
function parse(line: string, start: number, close?: string): { items: Item[]; end: number } {
  const items: (string | Group)[][] = [[]];
  let at = start;
  while (at < line.length && line[at] !== close) {
    const token = tokenAt(line, at);
    const closer = CLOSERS[token];
    const inner = closer === undefined ? undefined : parse(line, at + 1, closer);
    // The brace that ends an interface's header is closed on a later line.
    if (closer && inner && inner.end < line.length) {
      items.at(-1)?.push({ open: token, close: closer, items: inner.items, text: line.slice(at, inner.end + 1) });
      at = inner.end + 1;
      continue;
    }
    items.at(-1)?.push(token);
    if (close && (token === "," || token === ";")) items.push([]);
    at += token.length;
  }
  return { items, end: at };
}

const isOperator = (piece: string | Group): boolean => typeof piece === "string" && /^ [|&?:] $/.test(piece);

const lengthOf = (pieces: Item): number =>
  pieces.reduce((length, piece) => length + (typeof piece === "string" ? piece : piece.text).length, 0);

/** Brackets with less in them than this are never broken open. */
const SMALL = 30;

function linesOf(item: Item, indent: string): string[] {
  const lines: string[] = [];
  let [line, depth] = [indent, indent];
  item.forEach((piece, index) => {
    if (typeof piece !== "string") {
      const isBroken = piece.text.length > SMALL && line.length + piece.text.length > WIDTH;
      if (isBroken) lines.push(line + piece.open, ...piece.items.flatMap((each) => linesOf(each, `${depth}  `)));
      line = isBroken ? depth + piece.close : line + piece.text;
    } else if (isOperator(piece)) {
      const next = item.findIndex((each, at) => at > index && isOperator(each));
      const fits = line.length + lengthOf(item.slice(index, next < 0 ? undefined : next)) <= WIDTH;
      if (!fits) lines.push(line);
      if (!fits) depth = `${indent}  `;
      line = fits ? line + piece : depth + piece.trimStart();
    } else if (piece !== " " || line !== depth) line += piece;
  });
  return line === depth ? lines : [...lines, line.trimEnd()];
}

/** A line of declarations, as several lines if it is very long. Comments are left as they are. */
export function wrapped(line: string): string {
  if (line.length <= LONGEST || line.includes("\n") || /^\s*[/*]/.test(line)) return line;
  const text = line.trimStart();
  const indent = line.slice(0, -text.length);
  return parse(text, 0)
    .items.flatMap((item) => linesOf(item, indent))
    .join("\n");
}
