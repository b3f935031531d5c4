// With SCREENSHOT=PATH or PHONE=PATH, also saves a picture of the page.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import test from "ava";
import { chromium } from "playwright-core";

const onPath = (names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

let server, browser, url;

test.before(async () => {
  const executablePath = process.env.CHROMIUM ?? onPath(["chromium", "chromium-browser", "google-chrome"]);
  if (!executablePath) throw new Error("install Chromium, or set CHROMIUM to its path");
  server = spawn(process.execPath, ["--import=tsx", "playground/serve.ts", "--port", "0"], {
    // In a group of its own, so that esbuild's process ends with it and cannot keep the test run waiting.
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  server.stderr.pipe(process.stderr);
  [url] = /http\S+/.exec(await once(server.stdout, "data"));
  browser = await chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-quic"] });
});

test.after.always(async () => {
  if (server) process.kill(-server.pid, "SIGKILL");
  await browser?.close();
});

const settled = (page) => page.locator('#tree[aria-busy="false"]').waitFor();

async function open(t, { address = url, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 760 }, ...options });
  t.teardown(() => page.close());
  page.on("pageerror", (error) => t.fail(error.message));
  page.on("request", (request) => request.url().startsWith(url) || t.fail(`loaded ${request.url()}`));
  await page.goto(address);
  await settled(page);
  return page;
}

async function enter(page, text) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Control+A");
  // Chromium takes minutes to type thousands of lines, so they are pasted.
  await page.locator(".cm-content").evaluate((element, pasted) => {
    const clipboardData = new globalThis.DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new globalThis.ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await settled(page);
}

const marked = async (page, className) => (await page.locator(className).allTextContents()).join("");
const selected = (page) => page.locator('.row[aria-selected="true"]').textContent();

test.serial("a click on a node highlights its text, and the cursor reveals its node", async (t) => {
  const page = await open(t);
  await enter(page, "fun f(a: A) { if (a) { g(deep) } }");
  await page.locator("#tree").getByText("KlassDeclaration(parameter a A)").click();
  t.is(await marked(page, ".cm-picked"), "a: A");
  await page.locator(".cm-content").focus();
  for (let step = 0; step < 7; step++) await page.keyboard.press("ArrowLeft");
  t.is(await selected(page), "KlassIdentifier(deep)1:26");
  t.is(page.workers().length, 1);
});

test.serial("errors are underlined while typing, and go when mended", async (t) => {
  const page = await open(t);
  await enter(page, "val a = 1");
  await page.keyboard.type(" # 2");
  await settled(page);
  t.is(await marked(page, ".cm-lintRange-error"), "#");
  t.is(await page.textContent("#status"), "1:11: unexpected character '#'");
  await enter(page, `val a = ${"(".repeat(2000)}`);
  t.regex(await page.textContent("#status"), /nests deeper/);
  await enter(page, "val a = 1");
  t.is(await page.locator(".cm-lintRange-error").count(), 0);
});

test.serial("a selector highlights its matches, and a misspelt one says so", async (t) => {
  const page = await open(t);
  await page.fill("#selector", 'KlassCall[name="println"]');
  await settled(page);
  t.deepEqual(
    [await page.textContent("#matches"), await marked(page, ".cm-match")],
    ["1 match", 'println("Order $id costs $sum")'],
  );
  await page.fill("#selector", "KlassCal");
  await settled(page);
  t.regex(await page.textContent("#matches"), /did you mean "KlassCall"/);
});

test.serial("the tabs and the tree work by keyboard", async (t) => {
  const page = await open(t);
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Tab");
  for (const expected of ["kotlinFile", 'PACKAGE "package"', '0 = "/api/v2/orders/{id}"']) {
    await page.keyboard.press("ArrowRight");
    await settled(page);
    t.true((await page.textContent("#tree")).includes(expected), expected);
  }
  for (const key of ["Tab", "ArrowDown", "ArrowLeft"]) await page.keyboard.press(key);
  t.is(await marked(page, ".cm-picked"), '@GetMapping("$API/orders/{id}")');
  t.false((await page.textContent("#tree")).includes("/api/v2"));
});

test.serial("a link restores the page, and source stays text", async (t) => {
  const page = await open(t);
  const text = 'f("<img src=x onerror=alert(1)>") // é 😀';
  await page.check("#script");
  await page.click("#tokens");
  await enter(page, text);
  await page.click("#share");
  const shared = await open(t, { address: page.url() });
  t.is(await shared.textContent(".cm-line"), text);
  t.regex(await shared.textContent("#status"), /^No errors/);
  t.true((await shared.textContent("#tree")).includes('LineStrText "<img src=x'));
  t.is(await shared.locator("#tree img").count(), 0);
});

test.serial("a link of the first release opens", async (t) => {
  const page = await open(t, {
    address: `${url}#view=raw&script=1&selector=callSuffix&code=A4JwlgdgLgNhAUAiAlwAkLwbgAPcQSgFABuAhjKkagLyoBm8AjDkA`,
  });
  t.deepEqual(await page.locator(".cm-line").allTextContents(), ['println("é 😀")', "val a = f(1)"]);
  t.deepEqual(
    [
      await page.isChecked("#script"),
      await page.getAttribute("#raw", "aria-selected"),
      await page.textContent("#matches"),
    ],
    [true, "true", "2 matches"],
  );
});

test.serial("a node shows its fields and its JSON, and a field leads to its node", async (t) => {
  const page = await open(t);
  await enter(page, "val a = b.c(1)");
  await page.locator("#tree").getByText("KlassCall(c)").click();
  await page.locator("#node", { hasText: "KlassCall" }).waitFor();
  t.regex(await page.textContent("#fields"), /calleeKlassNavigation\(\.c\).*name"c"/);
  await page.check("#as-json");
  t.is(JSON.parse(await page.innerText("#json")).callee.operator, ".");
  await page.uncheck("#as-json");
  await page.locator("#fields").getByText("KlassNavigation(.c)").click();
  t.is(await marked(page, ".cm-picked"), "b.c");
});

test.serial("a pattern shows its captures and a diff, and a link keeps it", async (t) => {
  const page = await open(t);
  await page.fill("#pattern", "if ($C) $S += $N");
  await page.fill("#replacement", "$S += if ($C) $N else 0");
  await settled(page);
  t.deepEqual(await page.locator("#captures code").allTextContents(), [
    "$C = line.count > 0",
    "$S = sum",
    "$N = line.count * line.price",
  ]);
  t.regex(
    await page.textContent("#diff .added"),
    /^\+ +sum \+= if \(line.count > 0\) line.count \* line.price else 0$/,
  );
  t.is(await page.textContent("#diff .faint"), `@ line ${(await page.textContent("#captures li")).match(/\d+/)[0]}`);
  if (process.env.SCREENSHOT) {
    await page.locator(".cm-line", { hasText: "println" }).getByText("println").click();
    await page.keyboard.press("End");
    await page.locator("#tree").getByText("KlassCall(println)").click();
    await page.locator("#node", { hasText: "KlassCall" }).waitFor();
    await page.screenshot({ path: process.env.SCREENSHOT });
  }
  await page.click("#share");
  t.is(await (await open(t, { address: page.url() })).textContent("#found"), "1 match");
  await page.fill("#pattern", "f($A");
  await settled(page);
  t.regex(await page.textContent("#found"), /does not parse[^]*\^$/);
});

test.serial("options narrow a pattern, and a match whose type is not known is listed", async (t) => {
  const page = await open(t);
  await enter(page, 'val a = f("") + f(1) + f(b)');
  await page.fill("#pattern", "f($X)");
  await page.fill("#options", '{ "types": { "X": "String" } }');
  await settled(page);
  t.regex(await page.textContent("#found"), /^1 match/);
  t.regex(await page.textContent("#captures"), /not known whether `b` is a kotlin.String/);
});

test.serial("all errors are listed", async (t) => {
  const page = await open(t);
  await enter(page, "val a = #\nval b = #\nval c = #");
  t.is(await page.locator("#problems li").count(), 3);
});

test.serial("a click on a name marks its declaration and references, and colours follow the parser", async (t) => {
  const page = await open(t);
  await enter(page, "import a.annotation.B\nval n = 1\nfun f(n: B) = n + n\nval m = n");
  t.deepEqual(await page.locator(".cm-keyword").allTextContents(), ["import", "val", "fun", "val"]);
  await page.locator(".cm-line").nth(2).click();
  await page.locator("#uses", { hasText: "n has 2 references" }).waitFor();
  t.deepEqual(
    [
      await page.locator(".cm-line").nth(2).locator(".cm-declaration, .cm-reference").count(),
      await page.locator(".cm-reference").count(),
    ],
    [3, 2],
  );
});

test.serial("Enter scrolls to a match, and on a phone the count has room", async (t) => {
  const page = await open(t, { viewport: { width: 375, height: 700 } });
  await enter(page, `val first = g()${"\n".repeat(300)}val last = 1`);
  await page.fill("#selector", "KlassCall");
  await settled(page);
  await page.press("#selector", "Enter");
  await page.locator(".cm-picked").waitFor();
  const [count, box] = [await page.locator("#matches").boundingBox(), await page.locator("#selector").boundingBox()];
  t.true(count.y + count.height <= box.y);
  t.true(await page.evaluate("document.documentElement.scrollWidth <= 375"));
  await page.fill("#pattern", "someLongReceiver.someLongFunction($FIRST, $SECOND, $THIRD, $FOURTH");
  await settled(page);
  t.true(await page.locator("#results").evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
  if (process.env.PHONE) await page.screenshot({ path: process.env.PHONE, fullPage: true });
});

test.serial("the static build works from any folder", async (t) => {
  t.is(spawnSync("npm", ["run", "build:playground"]).status, 0);
  const page = await browser.newPage();
  t.teardown(() => page.close());
  await page
    .context()
    .route(`${url}hosted/*`, (route) =>
      route.fulfill({ path: `playground/dist/${route.request().url().split("/").at(-1)}` }),
    );
  await page.goto(`${url}hosted/index.html`);
  await settled(page);
  t.regex(await page.textContent("#status"), /^No errors/);
});

test.serial("5,000 lines have elements only for the rows in view", async (t) => {
  const page = await open(t);
  await page.click("#raw");
  await enter(page, `${"fun f(a: Int) {\n    if (a > 0) g(a, 1)\n}\n\n".repeat(1250)}val last = 1`);
  t.is(await selected(page), 'IntegerLiteral "1"5001:12');
  t.true((await page.locator(".row").count()) < 100);
});

test.serial("the page follows the light or dark scheme", async (t) => {
  const background = async (colorScheme) =>
    (await open(t, { colorScheme })).evaluate("getComputedStyle(document.body).backgroundColor");
  t.deepEqual([await background("light"), await background("dark")], ["rgb(255, 255, 255)", "rgb(27, 27, 33)"]);
});

test.serial("the browser bundle runs in a page", async (t) => {
  const page = await browser.newPage();
  t.teardown(() => page.close());
  const written = await page.evaluate(
    async (code) => {
      const { parse, selectFirst, write } = await import(
        URL.createObjectURL(new Blob([code], { type: "text/javascript" }))
      );
      return write(selectFirst(parse("val a = b+c"), "KlassBinary"), { reuseSource: false });
    },
    readFileSync("dist/kotlin-ast.min.js", "utf8"),
  );
  t.is(written, "b + c");
});
