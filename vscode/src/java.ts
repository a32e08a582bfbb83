import { execFile } from "node:child_process";
import { delimiter, isAbsolute, join } from "node:path";
import { promisify } from "node:util";

const OLDEST = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

/** Its message tells the user what is wrong and what to do. */
export class NoJava extends Error {}

/** The Java program to run: the one in `home` if that is given, else the first new enough of JAVA_HOME and PATH. */
export async function findJava(home: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const folders = home
    ? [join(home, "bin")]
    : [join(environment.JAVA_HOME ?? "", "bin"), ...(environment.PATH ?? "").split(delimiter)];
  let problem = home ? `there is none in ${home}` : "none was found";
  // A relative folder would run a program from whichever project is open.
  for (const java of folders.filter(isAbsolute).map((folder) => join(folder, PROGRAM))) {
    const release = await releaseOf(java);
    if (release === undefined) {
      continue;
    }
    if (release >= OLDEST) {
      return java;
    }
    problem = `${java} is Java ${String(release)}`;
  }
  throw new NoJava(
    `TestCover needs Java ${String(OLDEST)} or later, but ${problem}. Install it, or set testcover.java.home.`,
  );
}

async function releaseOf(java: string): Promise<number | undefined> {
  try {
    const { stderr } = await promisify(execFile)(java, ["-version"], { timeout: 30_000 });
    // Java 8 calls itself 1.8.
    const release = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
    return release === undefined ? undefined : Number(release);
  } catch {
    return undefined;
  }
}
