// Times esbuild with and without the plugin, as an application grows.
import { build } from 'esbuild';
import qo from 'qo-match/esbuild';
import { figure, median, printTable } from '../measure.mjs';
import { writeApplication } from './application.mjs';

const APPLICATIONS = {
  '500 sites, in 200 modules': { sites: 500 },
  '5,000 sites, in 2,000 modules': { sites: 5000 },
  '2,000 modules that do not import the library': { sites: 0, idleModules: 2000 },
};

const rows = [];
for (const [name, size] of Object.entries(APPLICATIONS)) {
  const entryPoints = [writeApplication({ ...size, library: 'qo-match', isKnown: true })];
  const times = [[], []];
  for (let round = 0; round < 6; round++)
    for (const [index, plugins] of [[], [qo()]].entries()) {
      const start = performance.now();
      await build({ entryPoints, bundle: true, format: 'esm', write: false, plugins });
      if (round) times[index].push(performance.now() - start);
    }
  const [without, withPlugin] = times.map(median);
  rows.push([name, figure(without), figure(withPlugin), (withPlugin / without).toFixed(1)]);
}
printTable(['Application', 'Without, ms', 'With the plugin, ms', 'Ratio'], rows);
