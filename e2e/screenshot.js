// Pictures a city model: node screenshot.js INPUT PICTURE.png [DISTANCE | 3dtiles] [OPTION...]

import { resolve } from "node:path";
import { openStage } from "./stage.js";

const [input, picture, view = "2.2", ...options] = process.argv.slice(2);
const isTiles = view === "3dtiles";
const viewport = { width: 1200, height: 700 };
const stage = await openStage();
try {
  stage.convert(resolve(input), ...(isTiles ? ["--to", view, "--viewer", "-o", "site"] : ["-o", "model.glb"]), ...options);
  const { page, problems } = await stage.open(isTiles ? "site/index.html" : `three.html?file=model.glb&distance=${view}`, { viewport });
  await page.screenshot({ path: picture });
  problems.forEach((problem) => console.error(problem));
} finally {
  await stage.close();
}
