import type { Line } from "./origins.js";
import { WIDTH } from "./wrap.js";

export const indent = <Each extends Line>(lines: readonly Each[]): (Each | string)[] =>
  lines.map((line) =>
    typeof line === "string" ? `  ${line}` : { ...(line as Each & object), text: `  ${line.text}` },
  );

/** Prints `head { ...lines }`, with the lines indented. */
export const block = <Each extends Line = string>(head: string, lines: readonly Each[]): (Each | string)[] =>
  lines.length === 0 ? [`${head} {}`] : [`${head} {`, ...indent(lines), "}"];

/**
 * Prints an array literal between `before` and `after`. It is wrapped if it does not fit on a line at indent level
 * `depth`.
 */
export function list(before: string, items: readonly string[], after: string, depth = 0): string[] {
  const room = WIDTH - 2 * depth;
  const whole = `${before}[${items.join(", ")}]${after}`;
  if (whole.length <= room) return [whole];
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length + 4 <= room) lines.splice(-1, 1, `${last} ${item},`);
    else lines.push(`${item},`);
  }
  return [`${before}[`, ...indent(lines), `]${after}`];
}

/** A file's text, with an empty line between its sections. */
export const fileOf = (sections: readonly (readonly string[])[]): string =>
  `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
