import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { after, test } from "node:test";
import { findJava } from "../src/java";

const scratch = mkdtempSync(join(tmpdir(), "java homes "));
after(() => {
  rmSync(scratch, { recursive: true });
});

function fakeJava(version: string) {
  const home = join(scratch, version);
  const bin = join(home, "bin");
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, "java"), `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, { mode: 0o755 });
  return { home, bin, java: join(bin, "java") };
}

const [eight, seventeen, newest] = [fakeJava("1.8.0_402"), fakeJava("17.0.2"), fakeJava("25")] as const;

test("the setting comes before JAVA_HOME, and that before PATH", async () => {
  assert.equal(await findJava(newest.home, { JAVA_HOME: seventeen.home }), newest.java);
  assert.equal(await findJava("", { JAVA_HOME: seventeen.home, PATH: newest.bin }), seventeen.java);
});

test("an old Java is passed over for a newer one", async () => {
  const PATH = [scratch, eight.bin, newest.bin].join(delimiter);
  assert.equal(await findJava("", { JAVA_HOME: eight.home, PATH }), newest.java);
});

test("the message says what was found instead", async () => {
  await assert.rejects(findJava("", {}), /needs Java 17 or later, but none was found/);
  await assert.rejects(findJava("", { PATH: eight.bin }), /java is Java 8\./);
  await assert.rejects(findJava(scratch, { PATH: newest.bin }), /there is none in .*java homes/);
});

test("a relative folder on PATH is not searched", async () => {
  await assert.rejects(findJava("", { PATH: relative(".", newest.bin) }), /none was found/);
});
