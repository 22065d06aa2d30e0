import { marked, type Token, type Tokens } from "marked";

function tokensOf(markdown: string, ...types: string[]): Token[] {
  const found: Token[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** The addresses of a page's links and images that stay within the repository. */
export function relativeLinks(markdown: string): string[] {
  const addresses = tokensOf(markdown, "link", "image").map((token) => (token as Tokens.Link).href);
  return addresses.filter((address) => !URL.canParse(address));
}

/** The fragments that GitHub gives a page's headings. */
export function anchors(markdown: string): string[] {
  return tokensOf(markdown, "heading").map((token) =>
    (token as Tokens.Heading).text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}
