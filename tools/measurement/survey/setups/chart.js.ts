import { Chart } from "chart.js";
import { fluent } from "./generated/index.js";

fluent(new Chart("sales", { type: "bar", data: { datasets: [] } }))
  .$in("data", (data) => data.labels(["May", "June"]).datasets([{ data: [4, 7] }]))
  .$in("options", (options) => options.responsive(false))
  .doUpdate();
