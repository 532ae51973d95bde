import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/measure.js"], languageOptions: { globals: { Cesium: "readonly" } } },
  { files: ["**/viewer.js"], languageOptions: { sourceType: "script", globals: { Cesium: "readonly" } } },
];
