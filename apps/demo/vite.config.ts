import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site be served from any folder.
  base: "./",
  worker: { format: "es" },
  build: { modulePreload: { polyfill: false } },
  preview: { host: "127.0.0.1" },
});
