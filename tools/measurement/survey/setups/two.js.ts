import Two from "two.js";
import { fluent } from "./generated/index.js";

const two = fluent(new Two()).doAppendTo(document.body).$value;
fluent(two.makeCircle(60, 60, 40))
  .fill("gold")
  .stroke("black")
  .linewidth(3);
fluent(two).doUpdate();
