import { Doc } from "yjs";
import { fluent } from "./generated/index.js";

const doc = fluent(new Doc()).whenUpdate((update) => console.log(update.byteLength)).$value;
fluent(doc.getText("title"))
  .doObserve((event) => console.log(event.delta))
  .doInsert(0, "Minutes");
