// A headless browser, and a server on localhost for the exports and the viewers' libraries.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cp, mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const HERE = import.meta.dirname;
const CESIUM = join(HERE, "node_modules/cesium/Build/Cesium");
const VIEWER = join(HERE, "../crates/write-3dtiles/viewer");
const CITYCONV = process.env.CITYCONV ?? "cityconv";
/** Small, since the browser renders in software. */
export const SIZE = { width: 900, height: 500 };

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };

/**
 * @param {string} path The path of a request, which has no `..` in it.
 * @param {string} exports The folder with the converted files.
 */
function fileAt(path, exports) {
  // A tileset of any version shows in the page of this checkout as `linked/`.
  if (path.startsWith("/linked/Cesium/")) return join(exports, path.slice("/linked".length));
  const viewer = /^\/linked\/(index\.html|viewer\.js|viewer\.css)$/.exec(path)?.[1];
  if (viewer) return join(VIEWER, viewer);
  return /^\/(node_modules|three)/.test(path) ? join(HERE, path) : join(exports, path);
}

/**
 * Waits until the camera rests, all tiles for its view have come, and the last frame is drawn.
 * @param {import("playwright-core").Page} page The viewer.
 */
export function settle(page) {
  return page.evaluate(async () => {
    const { widget, tileset } = /** @type {any} */ (window);
    let quietFrames = 0;
    const stopListening = widget.scene.postRender.addEventListener(() => (quietFrames = 0));
    while (quietFrames < 4) {
      await new Promise(requestAnimationFrame);
      quietFrames = tileset.tilesLoaded && widget.scene.tweens.length === 0 ? quietFrames + 1 : 0;
    }
    stopListening();
  });
}

/** The files that a release has, so that a page which asks for any other fails. @param {string} folder */
async function copyCesium(folder) {
  for (const name of JSON.parse(await readFile(join(HERE, "cesium-files.json"), "utf8"))) {
    await cp(join(CESIUM, name), join(folder, name), { recursive: true });
  }
}

export async function openStage() {
  const folder = await mkdtemp(join(tmpdir(), "cityconv-e2e-"));
  const env = { ...process.env, CITYCONV_CESIUM: join(folder, "Cesium") };
  await copyCesium(env.CITYCONV_CESIUM);
  /** @type {{ path: string, bytes: number }[]} */
  const served = [];
  /** @type {import("node:child_process").ChildProcess[]} */
  const views = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    const body = await readFile(fileAt(path, folder)).catch(() => undefined);
    served.push({ path, bytes: body?.length ?? 0 });
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
    timeout: 300_000,
  });

  return {
    folder,
    served,

    /** @param {...string} words The arguments of `cityconv convert`; outputs are relative to the server. */
    convert(...words) {
      execFileSync(CITYCONV, ["convert", "-q", ...words], { cwd: folder, env, stdio: "inherit" });
    },

    /**
     * Starts `cityconv view`, and returns the URL that it prints.
     * @param {...string} words Its arguments.
     */
    async view(...words) {
      const child = spawn(CITYCONV, ["view", "--no-open", "-q", ...words], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
      views.push(child);
      for await (const line of createInterface(child.stdout)) {
        const url = /http:\/\/\S+/.exec(line);
        if (url) return url[0];
      }
      throw new Error("cityconv view ended without a URL");
    },

    /**
     * Opens a page and waits until its status line is empty. `problems` collects what goes wrong.
     * That includes each request beyond the page's origin, which is blocked.
     * @param {string} path A path on the stage's server, or a URL from `view`.
     */
    async open(path, { viewport = SIZE, timeout = 180_000 } = {}) {
      const address = new URL(path, origin);
      const page = await browser.newPage({ viewport });
      /** @type {string[]} */
      const problems = [];
      page.setDefaultTimeout(timeout);
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      await page.route((url) => url.origin !== address.origin && url.protocol !== "blob:", (route) => {
        problems.push(`asked for ${route.request().url()}`);
        return route.abort();
      });
      await page.goto(address.href);
      await page.waitForFunction(() => document.getElementById("status")?.textContent !== "Loading…");
      const status = await page.textContent("#status");
      if (status) throw new Error([status, ...problems].join("\n"));
      return { page, problems };
    },

    async close() {
      await browser.close();
      server.close();
      for (const child of views) child.kill("SIGINT");
      await rm(folder, { recursive: true });
    },
  };
}
