import { existsSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { readManifest, workspaceRoot } from "../manifest.js";

export interface ReadmeOptions {
  /** The workspace that holds the package. */
  readonly root?: string;
  /** The repository's web address, such as `https://github.com/owner/name`. Only a release knows it. */
  readonly repository?: string;
}

const CAVEAT = /^The package is not on npm yet\b(?:.+\r?\n)+\s*/m;

// Code blocks and spans are matched too, so that what looks like a link inside them is passed over.
const CODE_OR_LINK =
  /^ *(?<fence>`{3,})[^]*?^ *\k<fence>|(?<image>!?)\[(?<text>(?:[^[\]`]|`[^`]*`)*)\]\((?<href>[^\s)]+)\)|(?<ticks>`+)(?<code>[^]+?)\k<ticks>/gm;

const isRelative = (href: string): boolean => !/^([a-z][a-z\d+.-]*:|#|\/\/)/i.test(href);

/**
 * The README of the package in `folder`, as npm shows it. The paragraph that says the package is not on npm is gone.
 * A relative link leads to the other package's page on npm, or into the repository, or else names the file.
 */
export function publishedReadme(markdown: string, folder: string, options: ReadmeOptions = {}): string {
  const { root = workspaceRoot, repository } = options;

  function rewriteLink(image: string, text: string, href: string): string {
    const [file = "", anchor = ""] = href.split(/(?=#)/);
    const path = posix.join(relative(root, folder).replaceAll(sep, "/"), file);
    const name = packageDescribedBy(join(root, path));
    if (name) return `[${text}](https://www.npmjs.com/package/${name}${anchor})`;
    if (repository) return `${image}[${text}](${repository}/${image ? "raw" : "blob"}/HEAD/${path}${anchor})`;
    return `${text} (the repository's \`${path}\`)`;
  }

  return markdown.replace(CAVEAT, "").replace(CODE_OR_LINK, (match, ...rest) => {
    const { image = "", text = "", href, code = "" } = rest.at(-1) as Record<string, string | undefined>;
    if (href !== undefined) return isRelative(href) ? rewriteLink(image, text, href) : match;
    const namesPage = /^docs\/[\w/-]+\.md$/.test(code) && existsSync(join(root, code));
    return repository && namesPage ? `[${match}](${repository}/blob/HEAD/${code})` : match;
  });
}

/** The name of the public package whose README `file` is. */
function packageDescribedBy(file: string): string | undefined {
  const folder = join(file, "..");
  if (file !== join(folder, "README.md") || !existsSync(join(folder, "package.json"))) return undefined;
  const manifest = readManifest(folder);
  return manifest.private ? undefined : manifest.name;
}
