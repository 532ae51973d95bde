// Prints what a tileset costs in the viewer of this checkout, at 1280 × 720, and pictures each view.

import { readFile, symlink } from "node:fs/promises";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { openStage, settle } from "./stage.js";

const USAGE = `node measure.js TILESET_FOLDER [OPTION...]
  --out PREFIX       save PREFIX-far.png and PREFIX-near.png (default: measure)
  --near=CAMERA      the near view (default: at most 300 m from the middle of the model)
  --camera=CAMERA    only take PREFIX-fixed.png, from there
  --against PNG      with --camera: print how much the picture differs from an earlier one
  --error PIXELS     the screen-space error (default: the page's 16)
A CAMERA is LONGITUDE,LATITUDE,HEIGHT,HEADING,PITCH in degrees and metres, as each view prints it.
Bytes and requests leave out the page and CesiumJS. Those of the near view come on top of the far view's.`;

/** @typedef {import("playwright-core").Page} Page */

/** @param {Page} page @param {string | undefined} camera */
function moveCamera(page, camera) {
  return page.evaluate((numbers) => {
    const { widget, tileset } = /** @type {any} */ (window);
    if (numbers) {
      const [longitude, latitude, height] = numbers;
      const [heading, pitch] = numbers.slice(3).map(Cesium.Math.toRadians);
      widget.camera.setView({ destination: Cesium.Cartesian3.fromDegrees(longitude, latitude, height), orientation: { heading, pitch } });
    } else {
      const { center, radius } = tileset.boundingSphere;
      widget.camera.lookAt(center, new Cesium.HeadingPitchRange(0.4, -0.6, Math.min(300, radius)));
      widget.camera.lookAtTransform(Cesium.Matrix4.IDENTITY);
    }
    widget.scene.requestRender();
  }, camera?.split(",").map(Number));
}

/** Draws one frame, and counts what the tileset has in it. @param {Page} page */
function countFrame(page) {
  return page.evaluate(() => {
    const { widget: { scene, camera }, tileset } = /** @type {any} */ (window);
    scene.requestRender();
    scene.render();
    const { numberOfCommands, selected, numberOfTrianglesSelected, texturesByteLength } = tileset.statistics;
    const { longitude, latitude, height } = camera.positionCartographic;
    const degrees = (/** @type {number} */ angle) => Cesium.Math.toDegrees(angle).toFixed(7);
    return {
      "draw calls": numberOfCommands,
      tiles: selected,
      triangles: numberOfTrianglesSelected,
      "texture bytes in memory": texturesByteLength,
      camera: [degrees(longitude), degrees(latitude), height.toFixed(2), degrees(camera.heading), degrees(camera.pitch)].join(),
    };
  });
}

/** @param {Page} page @param {Buffer[]} pictures Two PNGs of one size. */
function difference(page, pictures) {
  return page.evaluate(async (encoded) => {
    const [one, other] = await Promise.all(encoded.map(async (base64) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const context = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(image.width, image.height).getContext("2d"));
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data;
    }));
    const pixels = one.length / 4;
    let sum = 0;
    let unlike = 0;
    for (let start = 0; start < one.length; start += 4) {
      const gap = Math.max(...[0, 1, 2].map((channel) => Math.abs(one[start + channel] - other[start + channel])));
      sum += gap;
      if (gap > 32) unlike++;
    }
    return `mean ${(sum / pixels).toFixed(3)} of 255; ${((100 * unlike) / pixels).toFixed(3)} % of the pixels differ by more than 32`;
  }, pictures.map((picture) => picture.toString("base64")));
}

const text = /** @type {const} */ ({ type: "string" });
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: text, near: text, camera: text, against: text, error: text },
});
if (positionals.length !== 1) {
  console.error(USAGE);
  process.exit(2);
}

const stage = await openStage();

/** @param {Page} page @param {string} view */
async function measure(page, view) {
  await settle(page);
  const requests = stage.served.splice(0).filter(({ path }) => !/\/Cesium\/|\/(index\.html|viewer\.\w+)$/.test(path));
  const bytes = requests.reduce((sum, request) => sum + request.bytes, 0);
  const figures = { bytes, requests: requests.length, ...(await countFrame(page)) };
  console.log(`${view}: ${Object.entries(figures).map((figure) => figure.join(" ")).join(", ")}`);
  return page.screenshot({ path: `${options.out ?? "measure"}-${view}.png`, style: ".panel { display: none }" });
}

try {
  await symlink(resolve(positionals[0]), join(stage.folder, "linked"));
  const setting = { viewport: { width: 1280, height: 720 }, timeout: 900_000 };
  const { page, problems } = await stage.open(`linked/index.html?error=${options.error ?? ""}`, setting);
  if (options.camera) {
    await moveCamera(page, options.camera);
    const picture = await measure(page, "fixed");
    if (options.against) console.log(`difference: ${await difference(page, [picture, await readFile(options.against)])}`);
  } else {
    await measure(page, "far");
    await moveCamera(page, options.near);
    await measure(page, "near");
  }
  for (const problem of problems) console.error(problem);
} finally {
  await stage.close();
}
