// Points out the rules that a library seems to need. Only someone who knows the library can tell, so none is written.
import { membersOf, type Report, skipsOf } from "autofluent";

const MOST_NAMES = 5;

const listed = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "");

export function adviceOn(report: Report): string[] {
  const types = Object.keys(report.types).map((name) => {
    const steps = membersOf(report, name);
    const members = [
      ...Array.from(steps.values(), ({ from }) => from),
      ...skipsOf(report, name).map(({ member }) => member),
    ];
    return { name, steps: [...steps.keys()], members };
  });
  const unnamedEvents = types.filter(
    ({ steps }) => steps.includes("doOn") && !steps.some((step) => /^when[A-Z]/.test(step)),
  );
  const containers = types.filter(({ members }) =>
    members.some((member) => /^add(Child\w*)?$/.test(member) && members.includes(member.replace("add", "remove"))),
  );
  const names = (found: typeof types) => listed(found.map(({ name }) => name));
  return [
    unnamedEvents.length > 0 && `These have \`on\` and no whenX, so list their \`events\`: ${names(unnamedEvents)}.`,
    containers.length > 0 && `These add and remove objects, and may be \`containers\`: ${names(containers)}.`,
  ].filter((line) => line !== false);
}
