import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withPicture } from "../src/with-picture.js";

test("the example renders the picture that the docs show", () =>
  withPicture(async (_, exports) => {
    const saved = readFileSync(new URL("../../docs/example.png", import.meta.url)).toString("base64");
    const shareOfOddPixels = await exports.evaluate(async ({ canvas }, base64) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const [before = [], now = []] = [image, canvas].map((source) => {
        const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        context?.drawImage(source, 0, 0);
        return Array.from(context?.getImageData(0, 0, canvas.width, canvas.height).data ?? []);
      });
      return now.filter((value, index) => Math.abs(value - (before[index] ?? 0)) > 40).length / now.length;
    }, saved);
    // Browsers and three.js releases shade a little differently. Losing the smallest sphere is above this.
    expect(shareOfOddPixels).toBeLessThan(0.003);
  }));
