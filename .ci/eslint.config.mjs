import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  // Prettier wraps neither comments nor templates.
  { rules: { "max-len": ["error", { code: 120 }] } },
  { files: ["**/*.test.mjs"], languageOptions: { globals: globals.node } },
  { files: ["lltq-server/**/*.js"], languageOptions: { globals: { ...globals.browser, drawChart: "readonly" } } },
  {
    // The reports' scripts are inlined one after another, so they share their globals.
    files: ["lltq-report/**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, echarts: "readonly" } },
  },
];
