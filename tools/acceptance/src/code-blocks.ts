import { marked, type Tokens } from "marked";

export interface CodeBlock {
  /** Where the block is saved, within its page's project. */
  readonly file: string;
  readonly code: string;
  readonly runs: "node" | "browser" | "nowhere";
  /** What the block's `// prints` comments say it writes. */
  readonly prints: readonly string[];
}

const EXTENSIONS = new Map([
  ...["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"].map((name) => [name, name] as const),
  ["typescript", "ts"],
  ["javascript", "js"],
]);

function toBlock({ lang = "", text }: Tokens.Code, index: number): CodeBlock {
  const [language = "", ...words] = lang.trim().split(/\s+/);
  const extension = EXTENSIONS.get(language);
  const unknown = words.find((word) => !/^(browser|no-run|file=(\w[\w.-]*\/)*\w[\w.-]*)$/.test(word));
  if (unknown) throw new Error(`A code block is marked "${unknown}". It can be browser, no-run or file=<path>.`);
  const file =
    words.find((word) => word.startsWith("file="))?.slice("file=".length) ?? `block-${index + 1}.${extension}`;
  const runs = words.includes("no-run") ? "nowhere" : words.includes("browser") ? "browser" : "node";
  return { file, runs, code: text, prints: text.match(/(?<=\/\/ prints ).+/g) ?? [] };
}

function fencesOf(markdown: string): Tokens.Code[] {
  const fences: Tokens.Code[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "code") fences.push(token as Tokens.Code);
  });
  return fences;
}

const setUpOf = ({ lang = "" }: Tokens.Code): string | undefined => /\ssetup=(\S+)/.exec(lang)?.[1];

/** The TypeScript and JavaScript blocks of a Markdown page, those inside lists and quotes too, but for its set-ups. */
export function codeBlocks(markdown: string): CodeBlock[] {
  return fencesOf(markdown)
    .filter((fence) => EXTENSIONS.has(fence.lang?.split(/\s/)[0] ?? "") && !setUpOf(fence))
    .map(toBlock);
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
