// The comments by which a code block says what it does. CONTRIBUTING.md lists them for authors.

/** A line that ends in `// fails` must not compile, and one that ends in `// throws` must throw. */
export type Fault = "fails" | "throws";

/** The first and last index of each marked line. A mark after a closing brace covers all from the opening line. */
function faultyRanges(lines: readonly string[], fault: Fault): [first: number, last: number][] {
  return lines.flatMap((line, last) => {
    if (!line.endsWith(`// ${fault}`)) return [];
    const indent = /^ *(?=\})/.exec(line)?.[0].length;
    const opens = (each: string): boolean => each.search(/\S/) === indent;
    return [[indent === undefined ? last : lines.slice(0, last).findLastIndex(opens), last]];
  });
}

/** The numbers of the lines where this fault starts, from 1. */
export function faultyLines(code: string, fault: Fault): number[] {
  return faultyRanges(code.split("\n"), fault).map(([first]) => first + 1);
}

/** Blanks the lines that have these faults, so that the others keep their numbers. */
export function withoutFaults(code: string, ...faults: Fault[]): string {
  const lines = code.split("\n");
  for (const [first, last] of faults.flatMap((fault) => faultyRanges(lines, fault))) lines.fill("", first, last + 1);
  return lines.join("\n");
}

/** Matches any text that contains the message, where `…` stands for a part that varies. */
export function messagePattern(message: string | undefined): RegExp {
  if (!message) throw new Error("A line that fails or throws needs a heading above it with the message as code.");
  return new RegExp(message.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".*"), "s");
}

/** The lines that the `// prints` comments promise, in the order of the source. */
export const printedLines = (code: string): string[] => code.match(/(?<=\/\/ prints ).+/g) ?? [];

/** The steps and chain types that a configuration's `// gives a, b` or `// drops a, b` comments name. */
export function namesAfter(word: "gives" | "drops", code: string): string[] {
  return (code.match(new RegExp(`(?<=// ${word} ).+`, "g")) ?? []).flatMap((list) => list.split(", "));
}
