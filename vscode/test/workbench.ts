// A real VS Code with the .vsix installed: code-server on the loopback address, driven through Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from 'playwright-core';

const PATIENCE_MILLIS = 90_000;

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'editor.minimap.enabled': false,

  'explorer.confirmDelete': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'files.enableTrash': false,
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
};

export async function eventually(check: () => unknown) {
  for (const deadline = Date.now() + PATIENCE_MILLIS; ; await pause(100)) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
    }
  }
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: browserPath(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

function browserPath() {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  return process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
}

export async function startWorkbench(files: Record<string, string>, { trusted = true } = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'gcore-vscode-'));
  const folder = join(scratch, 'rail réseau');
  const all = Object.entries(files).map(([name, text]) => [join(folder, name), text]);
  for (const [file, text] of [...all, [join(scratch, 'data/User/settings.json'), JSON.stringify(SETTINGS)]]) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }

  const entry = execFileSync('test/install-code-server', {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_CONFIG_HOME: scratch,
    XDG_DATA_HOME: scratch,
    NODE_OPTIONS: '',
    NODE_TEST_CONTEXT: undefined,
  };
  const common = [entry, '--user-data-dir', join(scratch, 'data'), '--extensions-dir', join(scratch, 'extensions')];
  execFileSync(process.execPath, [...common, '--install-extension', 'target/gcore.vsix'], { env });
  const quiet = [
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
    '--disable-getting-started-override',
  ];
  const trust = trusted ? ['--disable-workspace-trust'] : [];
  const server = spawn(
    process.execPath,
    [...common, '--auth', 'none', '--bind-addr', '127.0.0.1:0', ...quiet, ...trust],
    { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const kill = () =>
    server.exitCode === null && server.signalCode === null && process.kill(-Number(server.pid), 'SIGKILL');
  process.on('exit', kill);
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(server.stdout).on('line', (line) => /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.forEach(resolve));
    server.on('exit', () => reject(new Error('code-server has ended')));
  });

  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1360, height: 720 } });
  page.setDefaultTimeout(PATIENCE_MILLIS);
  await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
  const editor = page.locator('.editor-group-container').first();

  return {
    page,
    folder,
    editor,
    /** The page in the panel that is shown. */
    panel: page.frameLocator('iframe.webview.ready >> visible=true').frameLocator('#active-frame'),
    async open(name: string) {
      await editor.click({ position: { x: 200, y: 400 } });
      // The explorer's rows may shift under the click, when it notices a file that has come or gone.
      await eventually(async () => {
        await page.getByRole('treeitem', { name, exact: true }).first().dblclick();
        await editor.locator('.tab.active', { hasText: name }).waitFor({ timeout: 5000 });
      });
      await editor.locator('.view-lines').click();
    },
    async setText(text: string) {
      await editor.locator('.view-lines').first().click();
      await page.keyboard.press('Control+A');
      await page.keyboard.insertText(text);
    },
    async command(title: string) {
      await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill(`>${title}`);
      await page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
    },
    async screenshot(name: string) {
      // A canvas is painted a moment after it is there.
      await pause(300);
      await page.screenshot({ path: `target/screenshots/${name}.png` });
    },
    async stop() {
      await browser.close();
      if (kill()) await once(server, 'exit');
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export type Workbench = Awaited<ReturnType<typeof startWorkbench>>;
