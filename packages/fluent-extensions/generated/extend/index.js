// What each generated `extend` module is built from. Applications import that module instead.
export { install } from "./install.js";
