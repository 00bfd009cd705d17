// Starts the views, and keeps asking the central what is new.
import {get} from './api.js';
import {change, clock, destinations, links, localTime, nodes, state, watch} from './city.js';
import {aside, byId, make, name, openTab, swatch} from './dom.js';
import {LEVELS, drawMap, goToNode} from './map.js';
import './beacons.js';
import './cycles.js';
import './incidents.js';
import './junction.js';

const MOST_FOUND = 10;

function showHealth(text, failing) {
  byId('health').textContent = text;
  byId('health').classList.toggle('failing', failing);
}

async function poll(milliseconds, ask) {
  await ask().catch(problem => showHealth(`The central does not answer: ${problem.message}`, true));
  setTimeout(poll, milliseconds, milliseconds, ask);
}

async function askForStatus() {
  const status = await get('status');
  const [last] = status.cycles;
  byId('clock').textContent = localTime(status.now).slice(11);
  byId('vehicles-layer').hidden = !status.simulated;
  showHealth(status.problem ?? (last ? `Cycle ${last.number} is out` : 'Computing the first cycle'), Boolean(status.problem));
  change({status});
  if (last && status.cycle !== state.cycle) {
    change({cycle: status.cycle, congestion: await get('congestion')});
    document.body.dataset.cycle = status.cycle;
  }
}

function showTime() {
  const {congestion, ahead} = state;
  if (!congestion) return;
  const minutes = congestion.minutes[ahead];
  const {limits} = congestion;
  const labels = [`under ${limits[0]}× free flow`, ...limits.map(limit => `from ${limit}×`), 'closed'];
  byId('when').textContent = `${minutes ? `In ${minutes} min` : 'Now'}, ${clock(congestion.start, 60 * minutes)}`;
  byId('legend').replaceChildren(...Object.values(LEVELS).map((colour, level) => make('span', {}, swatch(colour), labels[level])));
}

function* matches(text) {
  const has = label => label.toLowerCase().includes(text.toLowerCase());
  const junction = nodes.ids.indexOf(text);
  if (junction >= 0) yield [text, 'junction', junction, {node: junction, approach: null}];
  const exact = links.ids.indexOf(text);
  if (exact >= 0) yield [text, 'link', links.from[exact], {link: exact}];
  for (const [destination, {name: label, node}] of destinations.entries()) {
    if (node !== null && has(label)) yield [label, 'destination', node, {destination}];
  }
  for (const label of [...new Set(links.streets)].filter(has)) {
    const node = links.to[links.streets.indexOf(label)];
    yield [label, 'street', node, {node, approach: null}];
  }
}

function find() {
  const text = byId('find').value.trim();
  const lines = [];
  for (const [label, kind, node, chosen] of text ? matches(text) : []) {
    const onclick = () => {
      byId('find').value = '';
      find();
      openTab('junction');
      change(chosen);
      goToNode(node);
    };
    if (lines.push(make('button.line', {onclick}, name(label), aside(kind))) === MOST_FOUND) break;
  }
  byId('found').replaceChildren(...lines);
}

for (const button of document.querySelectorAll('nav button')) {
  button.onclick = () => {
    openTab(button.dataset.tab);
    if (button.dataset.tab === 'beacons' && !byId('layers').elements.beacons.checked) byId('layers').elements.beacons.click();
  };
}
byId('find').oninput = find;
byId('find').onkeydown = ({key}) => {
  if (key === 'Enter') byId('found').firstChild?.click();
};
byId('ahead').oninput = ({target}) => change({ahead: Number(target.value)});
watch(['congestion', 'ahead'], showTime);
openTab('junction');

await poll(500, askForStatus);
drawMap();
poll(3000, async () => change(await get('beacons')));
if (state.status?.simulated) poll(200, async () => change({vehicles: (await get('vehicles')).positions}));
