import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { readSettings } from '../../packages/server/src/config/env-file.ts';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1',
];

const FAKE_MICROPHONE = '--use-fake-device-for-media-stream';

/** A headless shell builds no windows and takes a third less time, but only the whole browser has notifications and a microphone. */
export type ChromiumKind = 'shell' | 'whole';

export function launchChromium(kind: ChromiumKind = 'shell'): Promise<Browser> {
  const shell = kind === 'shell' ? installedShell() : undefined;
  const program = configured() ?? shell ?? installed() ?? packaged();
  return chromium.launch({ args: [...OFFLINE, FAKE_MICROPHONE], ...program });
}

export function hasWholeChromium(): boolean {
  return (configured() ?? installed()) !== undefined;
}

function onPath(name: string): string[] {
  return (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.resolve(folder, name));
}

function installedShell(): LaunchOptions | undefined {
  const executablePath = onPath('chromium-headless-shell').find(runs);
  return executablePath ? { executablePath } : undefined;
}

function configured(): LaunchOptions | undefined {
  const executablePath = readSettings().CHROMIUM_PATH;
  if (!executablePath) return undefined;
  if (!existsSync(executablePath)) throw new Error(`CHROMIUM_PATH: there is no file at ${executablePath}`);
  return { executablePath };
}

function installed(): LaunchOptions | undefined {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env;
  const executablePath = [
    ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'].flatMap(onPath),
    ...['/Applications', path.join(homedir(), 'Applications')].flatMap((folder) =>
      ['Chromium', 'Google Chrome'].map((name) => `${folder}/${name}.app/Contents/MacOS/${name}`),
    ),
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((folder) =>
      folder
        ? [
            `${folder}/Google/Chrome/Application/chrome.exe`,
            `${folder}/Microsoft/Edge/Application/msedge.exe`,
          ]
        : [],
    ),
  ].find(runs);
  return executablePath ? { executablePath } : undefined;
}

// Ubuntu puts a `chromium-browser` on PATH that only asks for a snap to be installed.
function runs(file: string): boolean {
  if (!existsSync(file)) return false;
  try {
    if (process.platform === 'linux') execFileSync(file, ['--version'], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

function packaged(): LaunchOptions {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium was found. Install Chromium or Chrome, or name one in CHROMIUM_PATH.');
  }
  const archives = path.join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../../bin');
  const build = statSync(path.join(archives, 'chromium.br')).size;
  const folder = path.join(import.meta.dirname, `../../node_modules/.cache/payam/chromium-${build}`);
  if (!existsSync(folder)) unpack(archives, folder);
  return {
    executablePath: path.join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: path.join(folder, 'lib'), FONTCONFIG_PATH: folder },
  };
}

// The package's own unpacking races with itself, and leaves out the system libraries anywhere but on AWS.
function unpack(archives: string, folder: string): void {
  mkdirSync(path.dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const inflate = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(path.join(archives, `${name}.br`)));
  try {
    writeFileSync(path.join(draft, 'chromium'), inflate('chromium'), { mode: 0o755 });
    for (const name of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
      execFileSync('tar', ['-x', '--no-same-owner'], { cwd: draft, input: inflate(name) });
    }
    writeFileSync(
      path.join(draft, 'fonts.conf'),
      `<fontconfig>
        <dir prefix="relative">fonts</dir>
        <dir>/usr/share/fonts</dir>
        <cachedir prefix="xdg">fontconfig</cachedir>
      </fontconfig>`,
    );
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    const anotherWorkerWon = existsSync(folder);
    if (!anotherWorkerWon) throw error;
  }
}
