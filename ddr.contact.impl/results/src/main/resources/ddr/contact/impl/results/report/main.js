// Starts the page.
import { showControls } from './controls.js';
import { find } from './dom.js';
import { addSaveButtons } from './figures.js';
import { showFlowCharts, showNewtonChart, showSlipChart } from './history-charts.js';
import { showMohrChart } from './mohr-chart.js';
import { showRecord } from './record.js';
import { readResults } from './results.js';
import { showStereonet } from './stereonet.js';
import { showTables } from './tables.js';
import { showTractionChart } from './traction-chart.js';
import { hasUplift, showUpliftChart } from './uplift-chart.js';
import { View } from './view.js';
import { showNetwork } from './viewer.js';

const results = readResults();
showRecord(results);
find('main').hidden = results.frames.length === 0;

if (results.frames.length > 0) {
  const view = new View(results);
  const stressed = results.faceCount > 0 && results.rock.states.length > 0;
  const charts = [
    ['#traction-chart', showTractionChart, results.faceCount > 0],
    ['#mohr-chart', showMohrChart, stressed],
    ['#stereonet', showStereonet, stressed],
    ['#uplift-chart', showUpliftChart, hasUplift(results)],
    ['#newton-chart', showNewtonChart, !('wells' in view.step)],
  ];
  showControls(results, view);
  showTables(results, view);
  showSlipChart(results, view);
  if ('wells' in view.step) showFlowCharts(results, view);
  for (const [card, show, applies] of charts) {
    find(card).hidden = !applies;
    if (applies) show(results, view);
  }
  addSaveButtons();
  showNetwork(results, view);
}
