import type { Report, ReportedType } from "autofluent";

type Sketch = Partial<Omit<ReportedType, "members">> & { members?: Record<string, string | string[]> };

/** A report from types whose members are given as their signatures. */
export function reportOf(sketches: Record<string, Sketch>): Report {
  const types = Object.entries(sketches).map(([name, { members = {}, ...type }]) => {
    const entries = Object.entries(members).map(([from, text]) => [from, { from, signatures: [text].flat() }]);
    return [name, { chain: `${name}Chain`, ...type, members: Object.fromEntries(entries) }];
  });
  const totals = { types: types.length, members: 0, skipped: 0 };
  return { generator: "autofluent", format: 1, totals, types: Object.fromEntries(types), skippedTypes: {} };
}
