import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { findJava, withUnicodeLocale } from '../src/java';

const scratch = mkdtempSync(join(tmpdir(), 'gcore-java-'));
after(() => rmSync(scratch, { recursive: true }));

function home(version: string) {
  const folder = join(scratch, `jdk ${version}`);
  mkdirSync(join(folder, 'bin'), { recursive: true });
  writeFileSync(join(folder, 'bin/java'), `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, { mode: 0o755 });
  return folder;
}

test('an old JAVA_HOME gives way to a new Java on the PATH', async () => {
  assert.equal(await findJava('', { JAVA_HOME: home('11.0.2'), PATH: join(home('25'), 'bin') }), 'java');
});

test('the setting comes first, and is not passed over', async () => {
  assert.equal(await findJava(home('17.0.1'), { JAVA_HOME: home('25') }), join(home('17.0.1'), 'bin/java'));
  await assert.rejects(
    findJava(home('1.8.0_402'), { JAVA_HOME: home('25') }),
    /Java 17 or newer, but .* is Java 8\. Install/,
  );
});

test('no Java at all says what to install', async () => {
  await assert.rejects(findJava('', { PATH: scratch }), /none was found\. Install one/);
});

test('only the C locale is replaced', () => {
  assert.equal(withUnicodeLocale({}).LC_ALL, 'C.UTF-8');
  assert.equal(withUnicodeLocale({ LANG: 'tr_TR.UTF-8' }).LC_ALL, undefined);
});
