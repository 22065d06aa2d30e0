import sharp from "sharp";
import { fluent } from "./generated/index.js";

await fluent(sharp("photo.jpg")).doRotate().doResize(640, 480).doWebp({ quality: 70 }).$value.toFile("photo.webp");
