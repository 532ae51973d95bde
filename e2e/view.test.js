// `cityconv view` shows a model with no network, and each control of the page changes the picture.

import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { cityModel, cube, MARKUP } from "./cubes.js";
import { openStage, settle, SIZE } from "./stage.js";

const EXPRESSION = "${id}') || true || ('";
const MODEL = cityModel(
  cube({ id: "west", x: -20, height: 4, note: EXPRESSION }),
  cube({ id: "middle", note: MARKUP, isBuilding: false }),
  cube({ id: "east", x: 20, height: 30 }),
);

const stage = await openStage();
after(() => stage.close());
await writeFile(join(stage.folder, "row.gml"), MODEL);
const { page, problems } = await stage.open(await stage.view("row.gml"));

// The problems include each request beyond the page's origin.
afterEach(() => assert.deepEqual(problems, []));

/** The red, green and blue on the screen at the middle of the roof `x` metres east of the middle cube's. */
async function colourAt(x) {
  await settle(page);
  return page.evaluate((x) => {
    const { Cesium, widget: { scene }, tileset } = window;
    const axes = Cesium.Transforms.eastNorthUpToFixedFrame(tileset.boundingSphere.center);
    const roof = Cesium.Matrix4.multiplyByPoint(axes, new Cesium.Cartesian3(x, 0, 5), new Cesium.Cartesian3());
    const pixel = scene.cartesianToCanvasCoordinates(roof);
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    scene.requestRender();
    scene.render();
    context.drawImage(scene.canvas, -Math.round(pixel.x), -Math.round(pixel.y));
    return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  }, x);
}

/** Light changes a colour a little. */
function assertLike(actual, expected) {
  assert.ok(actual.every((level, channel) => Math.abs(level - expected[channel]) < 40), `${actual} is not like ${expected}`);
}

async function attributes() {
  await page.waitForSelector("#attributes tr");
  const rows = await page.$$eval("#attributes tr", (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
  return Object.fromEntries(rows);
}

async function search(text) {
  await page.fill("#query", text);
  await page.press("#query", "Enter");
}

const clickCentre = () => page.mouse.click(SIZE.width / 2, SIZE.height / 2);

test("a click lists an object's attributes and highlights it until they are closed", async () => {
  const plain = await colourAt(0);
  await clickCentre();
  assert.deepEqual(await attributes(), { id: "middle", class: "GenericCityObject", lod: "1", Straße: MARKUP });
  const [red, , blue] = await colourAt(0);
  assert.ok(red > 100 && blue < 40, "the roof is golden");
  await page.click("#close");
  assert.deepEqual(await colourAt(0), plain);
});

test("a class that is switched off leaves the ground in its place, and other classes stay", async () => {
  const building = await colourAt(20);
  assert.deepEqual(await page.locator("#classes label").allTextContents(), ["Building", "GenericCityObject"]);
  await page.getByLabel("GenericCityObject").uncheck();
  assert.deepEqual(await colourAt(0), [0xa6, 0xb0, 0xa6]);
  assert.deepEqual(await colourAt(20), building);
  await page.getByLabel("GenericCityObject").check();
});

test("numbers are coloured along a ramp, and a missing one is grey", async () => {
  await page.selectOption("#colour", "measuredHeight");
  assert.deepEqual(await page.locator("#legend .ends span").allTextContents(), ["4", "30"]);
  assertLike(await colourAt(-20), [0x46, 0x32, 0x7e]);
  assertLike(await colourAt(0), [0xd6, 0xd6, 0xd6]);
  assertLike(await colourAt(20), [0xfd, 0xe7, 0x25]);
});

test("texts are coloured as the legend says, and markup and expressions stay text", async () => {
  await page.selectOption("#colour", "Straße");
  const legend = new Map(await page.$$eval("#legend .entry", (entries) =>
    entries.map((entry) => [entry.textContent, entry.firstChild.style.background.match(/\d+/g).map(Number)])));
  assert.deepEqual(new Set(legend.keys()), new Set([EXPRESSION, MARKUP, "no value"]));
  assertLike(await colourAt(-20), legend.get(EXPRESSION));
  assertLike(await colourAt(0), legend.get(MARKUP));
  assert.equal(await page.locator("body :is(script, img)").count(), 0);
  await page.selectOption("#colour", "");
});

test("a search flies to the object", async () => {
  await search("EAS");
  assert.equal((await attributes()).id, "east");
  await settle(page);
  await page.click("#close");
  await clickCentre();
  assert.equal((await attributes()).id, "east");
  await search(MARKUP);
  assert.equal(await page.locator("#found:not(:empty)").textContent(), `No object has “${MARKUP}” in its id.`);
});

test("nothing is drawn while nothing changes", async () => {
  await settle(page);
  const drawn = await page.evaluate(async () => {
    let frames = 0;
    window.widget.scene.postRender.addEventListener(() => frames++);
    for (let tick = 0; tick < 20; tick++) await new Promise(requestAnimationFrame);
    return frames;
  });
  assert.equal(drawn, 0);
});

test("the base map is fetched and credited once it is switched on", async () => {
  const tile = await page.screenshot({ clip: { x: 0, y: 0, width: 4, height: 4 } });
  const pattern = /^https:\/\/tile\.openstreetmap\.org\/\d+\/\d+\/\d+\.png$/;
  await page.route(pattern, (route) => route.fulfill({ body: tile, contentType: "image/png", headers: { "access-control-allow-origin": "*" } }));
  assert.ok(await page.isHidden("#credit"));
  await Promise.all([page.waitForResponse(pattern), page.check("#map")]);
  assert.equal(await page.innerText("#credit"), "© OpenStreetMap contributors");
  await page.uncheck("#map");
  assert.ok(await page.isHidden("#credit"));
});

test("a model without a CRS shows, and has no base map", async () => {
  await page.close();
  await writeFile(join(stage.folder, "local.gml"), MODEL.replaceAll(' srsName="EPSG:25832"', ""));
  const local = await stage.open(await stage.view("local.gml"));
  await local.page.mouse.click(SIZE.width / 2, SIZE.height / 2);
  assert.equal(await local.page.locator("#attributes td").first().textContent(), "middle");
  assert.ok(await local.page.isHidden("#map"));
  assert.deepEqual(local.problems, []);
  await local.page.close();
});

test("a tileset in its own coordinates shows, and is searched without a list of ids", async () => {
  stage.convert("row.gml", "-o", "own/row.glb");
  const root = { boundingVolume: { sphere: [0, 0, 0, 200] }, geometricError: 0, refine: "ADD", content: { uri: "row.glb" } };
  await writeFile(join(stage.folder, "own/tileset.json"), JSON.stringify({ asset: { version: "1.1" }, geometricError: 1000, root }));
  const own = await stage.open(await stage.view("own"));
  await own.page.fill("#query", "west");
  await own.page.press("#query", "Enter");
  assert.equal(await own.page.locator("#attributes td").first().textContent(), "west");
  assert.ok(await own.page.isHidden("#map"));
  await own.page.close();
});

test("an empty model says so", async () => {
  await writeFile(join(stage.folder, "empty.gml"), cityModel());
  await assert.rejects(stage.open(await stage.view("empty.gml")), { message: "The model has no surfaces to show." });
});

test("without a copy, the page asks for the version of CesiumJS that is tested", async () => {
  const read = (path) => readFile(join(import.meta.dirname, path), "utf8");
  const { version } = JSON.parse(await read("node_modules/cesium/package.json"));
  assert.ok((await read("../crates/write-3dtiles/viewer/viewer.js")).includes(`/releases/${version.replace(/\.0$/, "")}/`));
});
