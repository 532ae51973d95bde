// Shows the glTF file that the query names in three.js. A click puts the picked row into #picked.

import * as THREE from "three";
import { MeshoptDecoder } from "three/addons/libs/meshopt_decoder.module.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

/** @typedef {import("three/addons/loaders/GLTFLoader.js").GLTF} GLTF */

/**
 * One row of the property table of EXT_structural_metadata.
 * @param {GLTF} gltf
 * @param {number} row
 */
async function readRow({ parser }, row) {
  const { schema, propertyTables: [table] } = parser.json.extensions.EXT_structural_metadata;
  /** @type {Record<string, string | number>} */
  const values = {};
  for (const [id, column] of Object.entries(table.properties)) {
    const { name, type, componentType } = schema.classes[table.class].properties[id];
    const bytes = await parser.getDependency("bufferView", column.values);
    if (type === "STRING") {
      const offsets = new Uint32Array(await parser.getDependency("bufferView", column.stringOffsets));
      values[name] = new TextDecoder().decode(bytes.slice(offsets[row], offsets[row + 1]));
    } else {
      values[name] = (componentType === "INT32" ? new Int32Array(bytes) : new Float64Array(bytes))[row];
    }
  }
  return values;
}

/** @param {THREE.Object3D} model */
function cameraFor(model) {
  const { center, radius } = new THREE.Box3().setFromObject(model).getBoundingSphere(new THREE.Sphere());
  const camera = new THREE.PerspectiveCamera(35, innerWidth / innerHeight, radius / 50, radius * 10);
  const distance = Number(new URLSearchParams(location.search).get("distance") ?? 2.2);
  camera.position.set(-0.35, 0.55, 0.76).multiplyScalar(distance * radius).add(center);
  camera.lookAt(center);
  return camera;
}

/** @param {string} id @param {string} text */
function say(id, text) {
  /** @type {HTMLElement} */ (document.getElementById(id)).textContent = text;
}

async function main() {
  const file = new URLSearchParams(location.search).get("file") ?? "";
  const gltf = await new GLTFLoader().setMeshoptDecoder(MeshoptDecoder).loadAsync(file);
  const sun = new THREE.DirectionalLight("white", 1.9);
  sun.position.set(0.5, 1, 0.7);
  const scene = new THREE.Scene().add(gltf.scene, sun, new THREE.HemisphereLight("white", "gray", 1.5));
  scene.background = new THREE.Color("#dfe8ef");
  const camera = cameraFor(gltf.scene);
  const renderer = new THREE.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true });
  renderer.setSize(innerWidth, innerHeight);
  renderer.render(scene, camera);

  document.body.appendChild(renderer.domElement).addEventListener("click", async ({ x, y }) => {
    const ray = new THREE.Raycaster();
    ray.setFromCamera(new THREE.Vector2((2 * x) / innerWidth - 1, 1 - (2 * y) / innerHeight), camera);
    const [{ object, face }] = ray.intersectObject(gltf.scene);
    const row = /** @type {THREE.Mesh} */ (object).geometry.getAttribute("_feature_id_0").getX(face?.a ?? 0);
    say("picked", JSON.stringify(await readRow(gltf, row)));
  });
}

main().then(() => say("status", ""), (error) => say("status", String(error)));
