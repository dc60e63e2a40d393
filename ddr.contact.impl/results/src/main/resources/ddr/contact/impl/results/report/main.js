// Starts the page.
import { showControls } from './controls.js';
import { find } from './dom.js';
import { showNewtonChart, showSlipChart } from './history-charts.js';
import { showRecord } from './record.js';
import { readResults } from './results.js';
import { showTables } from './tables.js';
import { showTractionChart } from './traction-chart.js';
import { View } from './view.js';
import { showNetwork } from './viewer.js';

const results = readResults();
showRecord(results);
find('main').hidden = results.frames.length === 0;
find('#traction-chart').hidden = find('#slip-chart').hidden = results.faceCount === 0;

if (results.frames.length > 0) {
  const view = new View(results);
  showControls(results, view);
  showTables(results, view);
  showNewtonChart(results, view);
  if (results.faceCount > 0) {
    showTractionChart(results, view);
    showSlipChart(results, view);
  }
  showNetwork(results, view);
}
