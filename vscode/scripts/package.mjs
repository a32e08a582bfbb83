// Makes target/testcover-VERSION.vsix from the extension and the jars that Maven has built.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const jars = "../org.testcover.cli/target/tcover/lib";
const jarNotices = "../org.testcover.product/target/THIRD-PARTY-NOTICES.txt";
const stage = "target/vsix";

if (!existsSync(jars) || !existsSync(jarNotices)) {
  console.error("The language server is not built: run 'mvn package -DskipTests' in the project's root.");
  process.exit(1);
}

rmSync(stage, { recursive: true, force: true });
for (const name of ["package.json", "README.md", "images", "syntaxes"]) {
  cpSync(name, `${stage}/${name}`, { recursive: true });
}
cpSync(jars, `${stage}/server`, { recursive: true });
writeFileSync(`${stage}/.vscodeignore`, "");

const { main, version } = readJson("package.json");
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: `${stage}/${main}`,
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});

const bundled = new Set(Object.keys(metafile.inputs).flatMap((file) => file.match(/.*node_modules\/[^/]+/) ?? []));
writeFileSync(
  `${stage}/THIRD-PARTY-NOTICES.txt`,
  [readFileSync(jarNotices, "utf8"), ...[...bundled].sort().map(notice)].join("\n"),
);

await createVSIX({
  cwd: stage,
  packagePath: `target/testcover-${version}.vsix`,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});

function notice(folder) {
  const { name, version } = readJson(`${folder}/package.json`);
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) {
    throw new Error(`${name} has no licence file`);
  }
  const rule = "=".repeat(100);
  return `${rule}\nnpm package ${name} ${version}\n${rule}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
}

function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}
