import { defineConfig } from "autofluent";

const of = (object: string, members: string): string[] => members.split(" ").map((member) => `${object}.${member}`);

export default defineConfig({
  input: "chart.js",
  out: "generated",
  // The declarations export this class, but the library has only an instance of it.
  extend: { exclude: ["Animator"] },
  // `auto` exports the same classes again, and `helpers` has functions and no object to set up.
  subpaths: false,
  // What Chart.js's own guides and samples write on nested objects. A chart's options depend on its kind, and are left
  // to `$in`.
  flatten: [
    ...of("Chart.data", "labels datasets datasets.push"),
    ...of("Defaults.font", "family size weight"),
    ...of("Defaults.plugins.legend", "display position"),
  ],
  // Callbacks that are declared as methods.
  hooks: [
    ...of("*ChartOptions*", "onClick onHover onResize"),
    ...of("LegendOptions", "onClick onHover onLeave"),
    ...of("TooltipCallbacks", "title label footer"),
  ],
  // It hands back the defaults that it has merged into.
  optIn: ["Defaults.set"],
});
