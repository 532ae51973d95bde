// The exports load in CesiumJS and three.js, and a click on a building gives its attributes.

import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { cityModel, cube, MARKUP } from "./cubes.js";
import { openStage, SIZE } from "./stage.js";

const stage = await openStage();
after(() => stage.close());
await writeFile(join(stage.folder, "row.gml"), cityModel(cube({ id: "west", x: -20 }), cube({ id: "middle", note: MARKUP }), cube({ id: "east", x: 20 })));

for (const [name, flags] of [["plain", []], ["compressed", ["--compress"]]]) {
  test(`the viewer shows a picked building of a ${name} tileset, with markup as text`, async () => {
    stage.convert("row.gml", "--to", "3dtiles", "--viewer", "-o", name, ...flags);
    const { page, problems } = await stage.open(`${name}/index.html`);
    await page.mouse.click(SIZE.width / 2, SIZE.height / 2);
    await page.waitForSelector("#attributes tr");
    const rows = await page.$$eval("#attributes tr", (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
    assert.deepEqual(Object.fromEntries(rows), { id: "middle", class: "Building", lod: "1", measuredHeight: "10.5", Straße: MARKUP });
    assert.equal(await page.locator("#attributes :is(script, img)").count(), 0);
    assert.equal(await page.title(), "City model");
    assert.deepEqual(problems, []);
    await page.close();
  });

  for (const file of [`${name}.glb`, `${name}.gltf`]) {
    test(`three.js picks a building of ${file}`, async () => {
      stage.convert("row.gml", "-o", file, ...flags);
      const { page, problems } = await stage.open(`three.html?file=${file}`);
      await page.mouse.click(SIZE.width / 2, SIZE.height / 2);
      const row = JSON.parse(await page.locator("#picked:not(:empty)").textContent());
      assert.deepEqual([row.id, row.measuredHeight, row.Straße], ["middle", 10.5, MARKUP]);
      assert.deepEqual(problems, []);
      await page.close();
    });
  }
}
