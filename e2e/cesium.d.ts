// The viewer loads CesiumJS as a script, which makes it a global.
export * from "cesium";
export as namespace Cesium;
