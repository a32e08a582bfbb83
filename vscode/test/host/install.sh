#!/bin/sh
# Installs code-server, unless it is there. Its own install script would download more than npm packages.
set -eu
cd "$(dirname "$0")"
if cmp -s package-lock.json node_modules/installed.json; then
  exit
fi

case $PWD in
  *' '*)
    echo "The VS Code tests need a checkout whose path has no space: node-gyp cannot compile in $PWD" >&2
    exit 1
    ;;
esac

# Native modules are compiled here, against the headers that came with Node, so nothing else is downloaded.
npm_config_nodedir=$(node -p 'path.resolve(fs.realpathSync(process.execPath), "../..")')
export npm_config_nodedir npm_config_build_from_source=true
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error
npm ci --ignore-scripts
npm rebuild argon2
(
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts
  npm rebuild @vscode/spdlog native-watchdog
  cd extensions
  npm install --omit=dev --ignore-scripts
)
cp package-lock.json node_modules/installed.json
