import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const OLDEST = 17;

/** The command of a Java that is new enough. Else it throws, with a message that says what to install. */
export async function findJava(configuredHome: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const inHome = (home: string): string => join(home.replace(/^~(?=$|[/\\])/, homedir()), 'bin', 'java');
  const candidates = configuredHome
    ? [inHome(configuredHome)]
    : [...(environment.JAVA_HOME ? [inHome(environment.JAVA_HOME)] : []), 'java'];
  let found = configuredHome ? `there is none in ${configuredHome}` : 'none was found';
  for (const java of candidates) {
    const version = await versionOf(java, environment);
    if (version !== undefined && version >= OLDEST) {
      return java;
    } else if (version !== undefined) {
      found = `${java} is Java ${version}`;
    }
  }
  throw new Error(
    `G-CORE needs Java ${OLDEST} or newer, but ${found}. Install one, such as Eclipse Temurin or your system's ` +
      'OpenJDK package, and put it on the PATH or name its folder in the setting gcore.java.home.',
  );
}

async function versionOf(java: string, env: NodeJS.ProcessEnv): Promise<number | undefined> {
  try {
    // Not in the workspace: Windows would take a java.exe from there.
    const { stderr } = await promisify(execFile)(java, ['-version'], { env, cwd: homedir() });
    const version = /version "(?:1\.)?(\d+)/.exec(stderr);
    return version ? Number(version[1]) : undefined;
  } catch {
    return undefined;
  }
}

/** In the C locale, Java cannot name a file that has other letters than ASCII's. */
export function withUnicodeLocale(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const locale = environment.LC_ALL || environment.LC_CTYPE || environment.LANG || 'C';
  return ['C', 'POSIX'].includes(locale) ? { ...environment, LC_ALL: 'C.UTF-8' } : environment;
}
