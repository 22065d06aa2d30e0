import type { Change, ChangeKind } from "../api/change.js";
import { code } from "../markdown.js";

const headings: Record<ChangeKind, string> = {
  removed: "Removed",
  changed: "Changed",
  widened: "Widened",
  added: "Added",
};
const namesShown = 12;
const signaturesShown = 5;
const signatureLength = 100;

/** A short Markdown list, with what breaks first. The full difference is the diff of report.json. */
export function describeChanges(changes: readonly Change[]): string {
  return Object.entries(headings)
    .flatMap(([kind, heading]) => {
      // What reaches the most types is the most likely to matter to a reader.
      const group = changes.filter((change) => change.kind === kind).sort((a, b) => reach(b) - reach(a));
      if (group.length === 0) return [];
      const detailed = kind === "changed" ? group.slice(0, signaturesShown) : [];
      const rest = group.slice(detailed.length);
      const lines = detailed.map((change) => `- ${heading} ${labelOf(change)}${detailOf(change)}`);
      return rest.length > 0 ? [...lines, `- ${heading} ${listOf(rest)}`] : lines;
    })
    .join("\n");
}

const reach = ({ owners }: Change): number => owners?.length ?? 1;

function listOf(changes: readonly Change[]): string {
  const shown = changes.slice(0, namesShown).map(labelOf).join(", ");
  return changes.length > namesShown ? `${shown} and ${changes.length - namesShown} more` : shown;
}

function labelOf({ name, owners = [], entry }: Change): string {
  const [owner, ...others] = owners;
  const label = code((entry ? `${entry}: ` : "") + (owner === undefined ? name : `${owner}.${name}`));
  return others.length > 0 ? `${label} (in ${owners.length} types)` : label;
}

function detailOf({ before, after }: Change): string {
  const short = (text: string) => code(text.length > signatureLength ? `${text.slice(0, signatureLength)}…` : text);
  const parts = [before && `was ${short(before)}`, after && `now ${short(after)}`].filter(Boolean);
  return parts.length > 0 ? `: ${parts.join(", ")}` : "";
}
