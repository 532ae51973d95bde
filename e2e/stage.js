// A headless browser, and a server on localhost for the exports and the viewers' libraries.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";

const HERE = import.meta.dirname;
export const SIZE = { width: 1200, height: 700 };

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };

/**
 * @param {string} path The path of a request, which has no `..` in it.
 * @param {string} exports The folder with the converted files.
 */
function fileAt(path, exports) {
  const cesium = path.split("/Cesium/")[1];
  if (cesium) return join(HERE, "node_modules/cesium/Build/Cesium", cesium);
  return /^\/(node_modules|three)/.test(path) ? join(HERE, path) : join(exports, path);
}

export async function openStage() {
  const folder = await mkdtemp(join(tmpdir(), "cityconv-e2e-"));
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    const body = await readFile(fileAt(path, folder)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
  });

  return {
    folder,

    /** @param {...string} words The arguments of `cityconv convert`; outputs are relative to the server. */
    convert(...words) {
      execFileSync(process.env.CITYCONV ?? "cityconv", ["convert", "-q", ...words], { cwd: folder, stdio: "inherit" });
    },

    /**
     * Opens a page and waits until its status line is empty. `problems` collects what goes wrong.
     * @param {string} path
     */
    async open(path) {
      const page = await browser.newPage({ viewport: SIZE });
      /** @type {string[]} */
      const problems = [];
      page.setDefaultTimeout(180_000);
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      await page.route((url) => url.origin !== origin && url.protocol !== "blob:", (route) => {
        problems.push(`asked for ${route.request().url()}`);
        return route.abort();
      });
      await page.goto(`${origin}/${path}`);
      await page.waitForFunction(() => document.getElementById("status")?.textContent !== "Loading…");
      const status = await page.textContent("#status");
      if (status) throw new Error([status, ...problems].join("\n"));
      return { page, problems };
    },

    async close() {
      await browser.close();
      server.close();
      await rm(folder, { recursive: true });
    },
  };
}
