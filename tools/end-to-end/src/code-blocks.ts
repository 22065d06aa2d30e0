import { marked, type Tokens } from "marked";

export interface CodeBlock {
  /** Where the block is saved, within its page's project. */
  readonly file: string;
  readonly code: string;
  readonly runs: "node" | "browser" | "generator" | "nowhere";
  /** Whether it is compiled as a bundler resolves modules, for a library that cannot be imported under `nodenext`. */
  readonly bundler?: true;
  /** The code span in the heading above the block, which is the message of a line that fails or throws. */
  readonly message: string | undefined;
}

type Fence = Tokens.Code & { readonly message: string | undefined };

const EXTENSIONS = new Map([
  ...["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"].map((name) => [name, name] as const),
  ["typescript", "ts"],
  ["javascript", "js"],
]);

function whereItRuns(code: string, words: readonly string[]): CodeBlock["runs"] {
  if (code.includes("export default defineConfig(")) return "generator";
  return words.includes("no-run") ? "nowhere" : words.includes("browser") ? "browser" : "node";
}

function toBlock({ lang = "", text, message }: Fence, index: number): CodeBlock {
  const [language = "", ...words] = lang.trim().split(/\s+/);
  const extension = EXTENSIONS.get(language);
  const unknown = words.find((word) => !/^(browser|no-run|bundler|file=(\w[\w.-]*\/)*\w[\w.-]*)$/.test(word));
  if (unknown)
    throw new Error(`A code block is marked "${unknown}". It can be browser, no-run, bundler or file=<path>.`);
  const file =
    words.find((word) => word.startsWith("file="))?.slice("file=".length) ?? `block-${index + 1}.${extension}`;
  return {
    file,
    runs: whereItRuns(text, words),
    code: text,
    message,
    ...(words.includes("bundler") && { bundler: true }),
  };
}

function fencesOf(markdown: string): Fence[] {
  const fences: Fence[] = [];
  let message: string | undefined;
  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "heading") message = /`(.+?)`/.exec(token.raw)?.[1];
    if (token.type === "code") fences.push({ ...(token as Tokens.Code), message });
  });
  return fences;
}

const setUpOf = ({ lang = "" }: Tokens.Code): string | undefined => /\ssetup=(\S+)/.exec(lang)?.[1];

/** The TypeScript and JavaScript blocks of a Markdown page, including those in lists and quotes, without its set-ups. */
export function codeBlocks(markdown: string): CodeBlock[] {
  return fencesOf(markdown)
    .filter((fence) => EXTENSIONS.has(fence.lang?.split(/\s/)[0] ?? "") && !setUpOf(fence))
    .map(toBlock);
}

/** The arguments of each `npx autofluent` line in the blocks that are marked `sh run`. */
export function commands(markdown: string): string[][] {
  return fencesOf(markdown)
    .filter(({ lang }) => lang === "sh run")
    .flatMap(({ text }) => text.match(/(?<=^npx autofluent ).+/gm) ?? [])
    .map((line) => line.split(/\s+/));
}

/** The blocks marked `setup=<project>/<file>`, by that path. They need a framework, and are run in its test project. */
export function setUps(markdown: string): Record<string, string> {
  return Object.fromEntries(
    fencesOf(markdown).flatMap((fence) => {
      const file = setUpOf(fence);
      return file ? [[file, fence.text]] : [];
    }),
  );
}
