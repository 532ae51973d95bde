// Shows tileset.json in CesiumJS. `?local=1` says that the model has no place on the map, and
// `?error=N` sets the screen-space error in pixels.
//
// Names and values come from the model's author, so they only ever become text nodes. For the same
// reason there is no style expression: `paint` sets the colour of each feature of a tile, when the
// tile is about to be drawn and the user's choices have changed since it was last painted.

"use strict";

const CESIUM_SOURCES = ["Cesium/", "https://cesium.com/downloads/cesiumjs/releases/1.140/Build/Cesium/"];
const MAP_TILES = "https://tile.openstreetmap.org/";
const SCREEN_SPACE_ERROR = 16;
const HEADING = 0.4;
const PITCH = -0.6;

const SKY = "#e8eef3";
const GROUND = "#a6b0a6";
const MISSING = "#d6d6d6";
/** The selection, among the model's own colours and among those of a legend. */
const HIGHLIGHT = { plain: "#ffd700", coloured: "#ff3d8b" };
const OTHER = "#5c5148";
const RAMP = ["#46327e", "#2f6c9e", "#1fa187", "#7ad151", "#fde725"];
const CATEGORIES = ["#4e79a7", "#f28e2b", "#59a14f", "#e15759", "#76b7b2", "#edc948", "#b07aa1", "#ff9da7", "#9c755f", "#a0cbe8"];

/** @typedef {Cesium.Cesium3DTileContent} Content */
/** @typedef {Cesium.Cesium3DTileFeature} Feature */

/**
 * The values of one attribute in all tiles so far. It only grows, so colours hold still as tiles come and go.
 * @typedef {object} Scale
 * @property {string} name
 * @property {boolean} hasText
 * @property {number} least
 * @property {number} greatest
 * @property {Map<string, string>} categories The CSS colour of each value that has its own.
 * @property {boolean} hasOthers Whether there are more values than colours.
 */

const parameters = new URLSearchParams(location.search);

/** What the user chose. */
const choices = {
  /** @type {Set<string>} */
  hiddenClasses: new Set(),
  /** @type {Scale | undefined} */
  scale: undefined,
  /** @type {{ id?: string, feature?: Feature, isListed?: boolean } | undefined} */
  selection: undefined,
};

/** @type {Map<Content, Map<string, string>>} The loaded contents, each with the ids of its columns by name. */
const loaded = new Map();
/** @type {WeakSet<Content>} The contents that show the present choices. */
let painted = new WeakSet();
/** @type {Promise<string[]> | undefined} The lines of ids.tsv. */
let idLines;
/** @type {Cesium.Scene} */
let scene;

// The document

/** @param {string} id */
function element(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/** @param {string} tag @param {string} className @param {...(Node | string)} children Strings become text. */
function make(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** @param {unknown} error */
function report(error) {
  element("status").textContent = /** @type {Error} */ (error)?.message ?? "The model could not be shown.";
}

async function loadCesium() {
  for (const source of CESIUM_SOURCES) {
    Object.assign(window, { CESIUM_BASE_URL: new URL(source, location.href).href });
    const isLoaded = await new Promise((resolve) => {
      const handlers = { onload: () => resolve(true), onerror: () => resolve(false) };
      document.head.append(Object.assign(document.createElement("script"), { src: `${source}Cesium.js` }, handlers));
    });
    if (isLoaded) return;
  }
  throw new Error("CesiumJS is neither in a Cesium folder beside this page, nor to be had online.");
}

// Tiles and their features

/** @param {Cesium.Cesium3DTile} tile @returns {Content[]} */
function contentsOf({ content }) {
  return (content.innerContents ?? [content]).filter(({ featuresLength }) => featuresLength > 0);
}

/** @param {Content} content */
function featuresOf(content) {
  return Array.from({ length: content.featuresLength }, (_, row) => content.getFeature(row));
}

/**
 * CesiumJS knows a column by its ASCII id, and has no public way to its real name.
 * @param {Content} content
 */
function columnsOf(content) {
  const schema = /** @type {any} */ (content).batchTable?._propertyTable?.class?.properties;
  return new Map(content.getFeature(0).getPropertyIds().map((id) => [schema?.[id]?.name ?? id, id]));
}

/** @param {Content} content @param {Feature} feature @param {string} name @returns {string | number | undefined} */
function cellOf(content, feature, name) {
  const id = loaded.get(content)?.get(name);
  const value = id === undefined ? undefined : feature.getProperty(id);
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  return String(value ?? "") || undefined;
}

/** @param {Content} content */
function addContent(content) {
  const columns = columnsOf(content);
  loaded.set(content, columns);
  offerAttributes(columns.keys());
  offerClasses(new Set(featuresOf(content).map((feature) => cellOf(content, feature, "class"))));
  if (choices.scale && widen(choices.scale, [content])) {
    showLegend();
    repaint();
  }
}

function repaint() {
  painted = new WeakSet();
  scene.requestRender();
}

/** @param {Content} content */
function paint(content) {
  if (painted.has(content)) return;
  painted.add(content);
  const { hiddenClasses, scale, selection } = choices;
  const highlight = Cesium.Color.fromCssColorString(scale ? HIGHLIGHT.coloured : HIGHLIGHT.plain);
  for (const feature of featuresOf(content)) {
    feature.show = !hiddenClasses.has(String(cellOf(content, feature, "class")));
    if (selection && isSelected(content, feature)) {
      feature.color = highlight;
      if (!selection.isListed) listAttributes(content, feature);
    } else {
      feature.color = scale ? colourOf(scale, cellOf(content, feature, scale.name)) : Cesium.Color.WHITE;
    }
  }
}

// Selection

/**
 * An id selects an object with its parts and surfaces, at every level of detail.
 * @param {Content} content @param {Feature} feature
 */
function isSelected(content, feature) {
  const id = choices.selection?.id;
  if (id === undefined) return feature === choices.selection?.feature;
  return ["id", "parent", "top"].some((name) => cellOf(content, feature, name) === id);
}

/** @param {typeof choices.selection} selection */
function select(selection) {
  choices.selection = selection;
  element("attributes").hidden = true;
  repaint();
}

/** @param {Content} content @param {Feature} feature */
function listAttributes(content, feature) {
  const rows = [];
  for (const name of loaded.get(content)?.keys() ?? []) {
    const value = cellOf(content, feature, name);
    if (value !== undefined) rows.push(make("tr", "", make("th", "", name), make("td", "", String(value))));
  }
  element("values").replaceChildren(...rows);
  element("attributes").hidden = false;
  // A part stands in for its building only until the building's own row turns up.
  const { selection } = choices;
  if (selection) selection.isListed = cellOf(content, feature, "id") === selection.id;
}

/** @param {Cesium.ScreenSpaceEventHandler.PositionedEvent} click */
function pick({ position }) {
  const found = scene.pick(position);
  const content = found?.content;
  if (!(found instanceof Cesium.Cesium3DTileFeature)) return select(undefined);
  select({ id: cellOf(content, found, "id")?.toString(), feature: found });
  listAttributes(content, found);
}

// Search

/**
 * The candidate with this very id, or else the first whose id has the text in it.
 * @template T @param {T[]} candidates @param {(candidate: T) => string} idOf @param {string} text
 */
function bestMatch(candidates, idOf, text) {
  const lowerCase = text.toLowerCase();
  return (
    candidates.find((candidate) => idOf(candidate) === text) ??
    candidates.find((candidate) => idOf(candidate).toLowerCase().includes(lowerCase))
  );
}

/** A line has id, class, longitude, latitude, height and radius. @param {string} text */
async function findInList(text) {
  idLines ??= fetch("ids.tsv").then(async (response) => (response.ok ? (await response.text()).split("\n") : []), () => []);
  const line = bestMatch(await idLines, (line) => line.split("\t", 1)[0], text);
  if (!line) return undefined;
  const [id, , ...numbers] = line.split("\t");
  const [longitude, latitude, height, radius] = numbers.map(Number);
  if (![longitude, latitude, height, radius].every(Number.isFinite)) return undefined;
  return { id, sphere: new Cesium.BoundingSphere(Cesium.Cartesian3.fromDegrees(longitude, latitude, height), radius) };
}

/** A feature does not know its place, so this gives that of its tile. @param {string} text */
function findInTiles(text) {
  const objects = [...loaded.keys()].flatMap((content) =>
    featuresOf(content).map((feature) => ({
      id: String(cellOf(content, feature, "id") ?? ""),
      sphere: content.tile.boundingSphere,
    })),
  );
  objects.sort((one, other) => one.sphere.radius - other.sphere.radius);
  return bestMatch(objects, ({ id }) => id, text);
}

/** @param {string} text */
async function search(text) {
  element("found").textContent = "";
  if (!text) return;
  const listed = await findInList(text);
  const found = listed?.id === text ? listed : bestMatch([listed, findInTiles(text)], (match) => match?.id ?? "", text);
  if (!found) {
    element("found").textContent = `No object has “${text}” in its id.`;
    return;
  }
  select({ id: found.id });
  const range = Math.max(found.sphere.radius * (found === listed ? 5 : 2), 30);
  const offset = new Cesium.HeadingPitchRange(scene.camera.heading, PITCH, range);
  scene.camera.flyToBoundingSphere(found.sphere, { offset, duration: 1.2 });
}

// Classes

/** @param {Set<string | number | undefined>} classes */
function offerClasses(classes) {
  const list = element("classes");
  const labels = [...list.children];
  for (const name of classes) {
    if (typeof name !== "string" || labels.some((label) => label.textContent === name)) continue;
    const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true });
    box.addEventListener("change", () => {
      choices.hiddenClasses[box.checked ? "delete" : "add"](name);
      repaint();
    });
    insertInOrder(list, make("label", "", box, name), [...list.children]);
  }
}

/** @param {Element} parent @param {Element} child @param {Element[]} siblings Those that are sorted by their text. */
function insertInOrder(parent, child, siblings) {
  const next = siblings.find((sibling) => String(sibling.textContent).localeCompare(String(child.textContent)) > 0);
  parent.insertBefore(child, next ?? null);
}

// Colour by attribute

/** @param {Iterable<string>} names */
function offerAttributes(names) {
  const menu = element("colour");
  const offered = new Set([...menu.querySelectorAll("option")].map(({ value }) => value));
  for (const name of names) {
    if (!offered.has(name)) insertInOrder(menu, new Option(name, name), [...menu.children].slice(1));
  }
}

/** @param {Cesium.Cesium3DTileset} tileset @param {string} name Empty for the model's own appearance. */
function colourBy(tileset, name) {
  choices.scale = undefined;
  tileset.customShader = undefined;
  if (name) {
    choices.scale = { name, hasText: false, least: Infinity, greatest: -Infinity, categories: new Map(), hasOthers: false };
    widen(choices.scale, loaded.keys());
    // A feature's colour multiplies the lit surface. On white it matches the legend, and keeps the shading.
    tileset.customShader = new Cesium.CustomShader({
      fragmentShaderText: "void fragmentMain(FragmentInput fsInput, inout czm_modelMaterial material) { material.diffuse = vec3(0.9); }",
    });
  }
  showLegend();
  repaint();
}

/**
 * Takes in the values of more contents, and tells whether that changed the scale. The most common get the free colours.
 * @param {Scale} scale @param {Iterable<Content>} contents
 */
function widen(scale, contents) {
  const summary = () => [scale.hasText, scale.least, scale.greatest, scale.categories.size, scale.hasOthers].join();
  const before = summary();
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const content of contents) {
    for (const feature of featuresOf(content)) {
      const value = cellOf(content, feature, scale.name);
      if (value === undefined) continue;
      counts.set(String(value), (counts.get(String(value)) ?? 0) + 1);
      if (typeof value === "number") {
        scale.least = Math.min(scale.least, value);
        scale.greatest = Math.max(scale.greatest, value);
      } else {
        scale.hasText = true;
      }
    }
  }
  for (const [text] of [...counts].sort((one, other) => other[1] - one[1])) {
    if (scale.categories.has(text)) continue;
    const free = CATEGORIES[scale.categories.size];
    if (free) scale.categories.set(text, free);
    else scale.hasOthers = true;
  }
  return summary() !== before;
}

/** @param {Scale} scale @param {string | number | undefined} value */
function colourOf({ hasText, least, greatest, categories }, value) {
  const parse = Cesium.Color.fromCssColorString;
  if (value === undefined) return parse(MISSING);
  if (hasText) return parse(categories.get(String(value)) ?? OTHER);
  const position = ((Number(value) - least) / (greatest - least) || 0) * (RAMP.length - 1);
  const step = Math.min(Math.floor(position), RAMP.length - 2);
  return Cesium.Color.lerp(parse(RAMP[step]), parse(RAMP[step + 1]), position - step, new Cesium.Color());
}

/** @param {string} text @param {string} colour */
function legendEntry(text, colour) {
  const swatch = make("span", "swatch");
  swatch.style.background = colour;
  return make("div", "entry", swatch, text);
}

function showLegend() {
  const { scale } = choices;
  const legend = element("legend");
  legend.replaceChildren();
  if (!scale) return;
  if (scale.hasText) {
    for (const [text, colour] of scale.categories) legend.append(legendEntry(text, colour));
    if (scale.hasOthers) legend.append(legendEntry("other values", OTHER));
  } else if (scale.least <= scale.greatest) {
    const ramp = make("div", "ramp");
    ramp.style.background = `linear-gradient(to right, ${RAMP.join()})`;
    const ends = [scale.least, scale.greatest].map((end) => make("span", "", String(Number(end.toPrecision(7)))));
    legend.append(ramp, make("div", "ends", ...ends));
  }
  legend.append(legendEntry("no value", MISSING));
}

// Camera, light, ground and map

/**
 * The corners of a box around the model, and the height of its foot. CesiumJS shows only a sphere in public.
 * @param {Cesium.Cesium3DTileset} tileset
 */
function extentOf({ root, boundingSphere: { center, radius } }) {
  const volume = /** @type {any} */ (root).boundingVolume;
  const cube = Cesium.Matrix4.multiplyByUniformScale(Cesium.Transforms.eastNorthUpToFixedFrame(center), 2 * radius, new Cesium.Matrix4());
  const box = volume?.boundingVolume?.halfAxes ? volume.boundingVolume : Cesium.OrientedBoundingBox.fromTransformation(cube);
  const corners = Cesium.OrientedBoundingBox.computeCorners(box);
  const heights = corners.map((corner) => Cesium.Cartographic.fromCartesian(corner)?.height ?? 0);
  return { center, radius, corners, foot: /** @type {number} */ (volume?.minimumHeight ?? Math.min(...heights)) };
}

/** @typedef {ReturnType<typeof extentOf>} Extent */

/** Backs away from the centre until each corner is in view. @param {Extent} extent */
function showAll({ center, corners }) {
  const { camera } = scene;
  const { dot, subtract } = Cesium.Cartesian3;
  camera.cancelFlight();
  camera.lookAt(center, new Cesium.HeadingPitchRange(HEADING, PITCH, 1));
  camera.lookAtTransform(Cesium.Matrix4.IDENTITY);
  const { fovy = 1, aspectRatio = 1 } = /** @type {Cesium.PerspectiveFrustum} */ (camera.frustum);
  const slope = Math.tan(fovy / 2);
  const distances = corners.map((corner) => {
    const offset = subtract(corner, center, new Cesium.Cartesian3());
    const across = Math.abs(dot(offset, camera.rightWC)) / aspectRatio;
    return Math.max(across, Math.abs(dot(offset, camera.upWC))) / slope - dot(offset, camera.directionWC);
  });
  camera.moveBackward(Math.max(...distances));
}

/** The sun would leave half of the world's cities in the dark. @param {Cesium.Cesium3DTileset} tileset */
function lightFromSouthWest(tileset) {
  const axes = Cesium.Transforms.eastNorthUpToFixedFrame(tileset.boundingSphere.center);
  const ray = new Cesium.Cartesian3(0.35, 0.55, -0.76);
  const direction = Cesium.Matrix4.multiplyByPointAsVector(axes, ray, new Cesium.Cartesian3());
  scene.light = new Cesium.DirectionalLight({ direction, intensity: 2 });
  const ambient = [0.5, 0, 0, 0, 0, 0, 0, 0, 0];
  tileset.imageBasedLighting.sphericalHarmonicCoefficients = ambient.map((level) => new Cesium.Cartesian3(level, level, level));
}

/** A disc just under the model that fades into the sky. @param {Extent} extent */
function groundUnder({ center, radius, foot }) {
  const reach = Math.min(3 * radius + 10, 2e6);
  const geometry = new Cesium.EllipseGeometry({
    center,
    semiMajorAxis: reach,
    semiMinorAxis: reach,
    height: foot - 0.2,
    vertexFormat: Cesium.MaterialAppearance.MaterialSupport.TEXTURED.vertexFormat,
  });
  const fabric = {
    uniforms: { ground: Cesium.Color.fromCssColorString(GROUND), sky: Cesium.Color.fromCssColorString(SKY) },
    components: { diffuse: "mix(ground.rgb, sky.rgb, smoothstep(0.15, 0.48, distance(materialInput.st, vec2(0.5))))" },
  };
  const material = new Cesium.Material({ fabric, translucent: false });
  return new Cesium.Primitive({
    geometryInstances: new Cesium.GeometryInstance({ geometry }),
    appearance: new Cesium.MaterialAppearance({ material, flat: true, translucent: false, closed: true }),
    allowPicking: false,
    asynchronous: false,
  });
}

/** A globe without hills, at the height of the model's foot. @param {Extent} extent */
function mapUnder({ foot }) {
  const globe = new Cesium.Globe();
  const callback = () => new Float32Array(16 * 16).fill(foot - 0.2);
  globe.terrainProvider = new Cesium.CustomHeightmapTerrainProvider({ width: 16, height: 16, callback });
  globe.baseColor = Cesium.Color.fromCssColorString(GROUND);
  globe.showGroundAtmosphere = false;
  globe.imageryLayers.addImageryProvider(new Cesium.OpenStreetMapImageryProvider({ url: MAP_TILES, maximumLevel: 19 }));
  return globe;
}

/** @param {Extent} extent @param {boolean} isLocal Whether the model has no place on the map. */
function addGroundAndMap(extent, isLocal) {
  const ground = scene.primitives.add(groundUnder(extent));
  element("map-switch").hidden = isLocal;
  // A browser may bring back the tick of an earlier visit.
  element("map").checked = false;
  element("map").addEventListener("change", () => {
    const isOn = element("map").checked;
    scene.globe ??= mapUnder(extent);
    scene.globe.show = isOn;
    ground.show = !isOn;
    element("credit").hidden = !isOn;
    scene.requestRender();
  });
}

// Start

function openWidget() {
  const widget = new Cesium.CesiumWidget("scene", {
    globe: false,
    baseLayer: false,
    skyBox: false,
    skyAtmosphere: false,
    scene3DOnly: true,
    requestRenderMode: true,
    maximumRenderTimeChange: Infinity,
    showRenderLoopErrors: false,
    // CesiumJS would show a tileset's copyright as HTML.
    creditContainer: document.createElement("div"),
    creditViewport: document.createElement("div"),
  });
  widget.scene.backgroundColor = Cesium.Color.fromCssColorString(SKY);
  widget.scene.fog.enabled = false;
  widget.scene.renderError.addEventListener((_, error) => report(error));
  return widget;
}

async function openTileset() {
  const tileset = await Cesium.Cesium3DTileset.fromUrl(String(element("scene").dataset.tileset), {
    maximumScreenSpaceError: Math.max(Number(parameters.get("error")), 0) || SCREEN_SPACE_ERROR,
    dynamicScreenSpaceError: false,
    // These put tiles off until a later frame, and none is drawn once the camera rests.
    cullRequestsWhileMoving: false,
    foveatedTimeDelay: 0,
  });
  tileset.tileLoad.addEventListener((tile) => contentsOf(tile).forEach(addContent));
  tileset.tileUnload.addEventListener((tile) => contentsOf(tile).forEach((content) => loaded.delete(content)));
  tileset.tileVisible.addEventListener((tile) => contentsOf(tile).forEach(paint));
  tileset.tileFailed.addEventListener(({ url, message }) => report(new Error(`${url}: ${message}`)));
  tileset.initialTilesLoaded.addEventListener(() => {
    if (element("status").textContent === "Loading…") element("status").textContent = "";
  });
  return tileset;
}

/**
 * A tileset in its own coordinates lies deep inside the Earth, where nothing is up. Tells whether it was moved.
 * @param {Cesium.Cesium3DTileset} tileset
 */
function bringToSurface(tileset) {
  const { center, radius } = tileset.boundingSphere;
  if (Cesium.Cartesian3.magnitude(center) + radius > Cesium.Ellipsoid.WGS84.minimumRadius / 2) return false;
  const axes = Cesium.Transforms.eastNorthUpToFixedFrame(Cesium.Cartesian3.fromDegrees(0, 0));
  const shift = Cesium.Cartesian3.negate(center, new Cesium.Cartesian3());
  tileset.modelMatrix = Cesium.Matrix4.multiplyByTranslation(axes, shift, axes);
  return true;
}

/** @param {Cesium.Cesium3DTileset} tileset @param {Extent} extent */
function enableControls(tileset, extent) {
  new Cesium.ScreenSpaceEventHandler(scene.canvas).setInputAction(pick, Cesium.ScreenSpaceEventType.LEFT_CLICK);
  element("close").addEventListener("click", () => select(undefined));
  element("home").addEventListener("click", () => showAll(extent));
  element("colour").addEventListener("change", () => colourBy(tileset, element("colour").value));
  element("search").addEventListener("submit", (event) => {
    event.preventDefault();
    search(element("query").value.trim()).catch(report);
  });
  element("controls").hidden = false;
}

async function main() {
  if (location.protocol === "file:") {
    throw new Error("This page needs a web server. Show its folder with: cityconv view FOLDER");
  }
  await loadCesium();
  const widget = openWidget();
  scene = widget.scene;
  const tileset = await openTileset();
  // CesiumJS makes a tiny sphere of an empty one.
  if (tileset.boundingSphere.radius < Cesium.Math.EPSILON6) throw new Error("The model has no surfaces to show.");
  const isLocal = bringToSurface(tileset) || parameters.get("local") === "1";
  scene.primitives.add(tileset);
  const extent = extentOf(tileset);
  lightFromSouthWest(tileset);
  addGroundAndMap(extent, isLocal);
  showAll(extent);
  enableControls(tileset, extent);
  // For scripts that measure or picture the page.
  Object.assign(window, { widget, tileset });
}

main().catch(report);
