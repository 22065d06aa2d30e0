import { init } from "echarts";
import { fluent } from "./generated/index.js";

fluent(init(document.body))
  .group("sales")
  .doSetOption({ xAxis: { data: ["May", "June"] }, yAxis: {}, series: [{ type: "bar", data: [4, 7] }] })
  .whenClick((event) => console.log(event.name.length));
