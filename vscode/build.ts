// Fills dist/ with all that the .vsix holds. Maven must have built the command line.
import { buildSync } from 'esbuild';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/server', { recursive: true });
mkdirSync('target', { recursive: true });

const common = { bundle: true, minify: true, metafile: true, outdir: 'dist' } as const;
const bundles = [
  buildSync({ ...common, entryPoints: ['src/extension.ts'], platform: 'node', external: ['vscode'] }),
  buildSync({ ...common, entryPoints: ['src/results-page.ts', 'src/diagram-page.ts'] }),
];
['viewer.css', 'diagram.css'].forEach((sheet) => copyFileSync(join('viewer', sheet), join('dist', sheet)));
copyFileSync('../org.gcore.dsl.ui/icons/gcore@2x.png', 'dist/gcore.png');

for (const folder of ['../org.gcore.cli/target', '../org.gcore.cli/target/lib']) {
  for (const jar of readdirSync(folder).filter((name) => name.endsWith('.jar'))) {
    copyFileSync(join(folder, jar), join('dist/server', jar));
  }
}

// Minifying drops the notices that the bundled libraries' licences ask to keep.
const libraries = new Set(
  bundles
    .flatMap((bundle) => Object.keys(bundle.metafile.inputs))
    .flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []),
);
const notices = [...libraries].flatMap((library) =>
  readdirSync(library)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => `${library.replace(/.*\//, '')}\n\n${readFileSync(join(library, name), 'utf8')}`),
);
writeFileSync('dist/THIRD-PARTY.txt', notices.join('\n\n'));
copyFileSync('../LICENSE', 'dist/LICENSE');
