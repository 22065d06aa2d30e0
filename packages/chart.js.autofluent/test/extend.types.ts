import "chart.js.autofluent/extend";
import type { Chart } from "chart.js";

declare const chart: Chart<"bar", number[], string>;

export const same: typeof chart = chart
  .withDataLabels(["east", "west"])
  .doDataDatasetsPush({ data: [2, 8] })
  .doUpdate("none");

// @ts-expect-error: this chart's labels are strings.
chart.withDataLabels([1, 2]);
// @ts-expect-error: a dataset is hidden by its index.
chart.doHide("east");
