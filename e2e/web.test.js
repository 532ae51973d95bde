// The exports load in CesiumJS and three.js, and a click on a building gives its attributes.

import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { openStage, SIZE } from "./stage.js";

const MARKUP = `<script>document.title = "run"</script><img src="x" onerror="document.title = 'run'">`;

/** A cube of 10 m, `x` metres east of a point in the Odenwald. */
function building(id, x, note) {
  const corner = (n) => `${500_000 + x + (n & 1) * 10} ${5_500_000 + (n & 2) * 5} ${100 + (n & 4) * 2.5}`;
  const face = (corners) => `<gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>
    ${[...corners, corners[0]].map(corner).join(" ")}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>`;
  const faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [1, 3, 7, 5], [3, 2, 6, 7], [2, 0, 4, 6]].map(face);
  return `<cityObjectMember><bldg:Building gml:id="${id}">
    <gen:stringAttribute name="Straße"><gen:value><![CDATA[${note}]]></gen:value></gen:stringAttribute>
    <bldg:measuredHeight uom="m">10.5</bldg:measuredHeight>
    <bldg:lod1MultiSurface><gml:MultiSurface srsName="EPSG:25832">${faces.join("")}</gml:MultiSurface></bldg:lod1MultiSurface>
  </bldg:Building></cityObjectMember>`;
}

const stage = await openStage();
after(() => stage.close());
await writeFile(join(stage.folder, "row.gml"), `<CityModel xmlns="http://www.opengis.net/citygml/2.0"
  xmlns:gml="http://www.opengis.net/gml" xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
  xmlns:gen="http://www.opengis.net/citygml/generics/2.0">
  ${building("west", -20, "")}${building("middle", 0, MARKUP)}${building("east", 20, "")}</CityModel>`);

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
