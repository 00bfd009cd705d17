// A junction's table, and the way to a destination.
import {get} from './api.js';
import {change, clock, columnsInUse, destinations, heading, links, nodes, state, street, watch} from './city.js';
import {aside, byId, count, hint, make, name, swatch} from './dom.js';
import {exitColour} from './map.js';

const MOST_LINES = 60;
const OTHER_CELLS = {'-1': ['#1c2733', 'arrived'], '-2': ['#c8322b', 'no route'], '-3': ['#dfe3e6', 'unknown']};
const OUTCOMES = {no_route: 'There is no route from here.', unknown: 'The advice ends before it.', circles: 'The advice circles until a road reopens.'};
const colour = cell => cell < 0 ? OTHER_CELLS[cell][0] : exitColour(cell);
const meaning = cell => cell < 0 ? OTHER_CELLS[cell][1] : street(state.table.exits[cell].link);

async function loadTable() {
  const {node} = state;
  const table = node === null ? null : await get('junction', {node: nodes.ids[node]});
  if (node !== state.node) return;
  const choices = table?.approaches.map(({exits, retired}) => retired ? -1 : exits.length) ?? [];
  change({table, approach: state.approach ?? choices.indexOf(Math.max(...choices))});
}

async function loadWay() {
  const {destination, table, approach} = state;
  const hasStart = destination !== null && table?.approaches[approach];
  const route = hasStart ? await get('route', {node: table.node_id, approach, destination}) : null;
  if (destination === state.destination && table === state.table) change({route});
}

async function loadFlow() {
  const {destination} = state;
  const flow = destination === null ? null : await get('flow', {destination});
  if (destination === state.destination && (flow || state.flow)) change({flow});
}

function showHead() {
  const {table} = state;
  if (!table) return;
  const streets = new Set([...table.approaches, ...table.exits].map(({link}) => links.streets[link]).filter(Boolean));
  const approaches = table.approaches.flatMap(({link, retired}, value) => retired ? [] :
    make('option', {value, selected: value === state.approach}, link === null ? 'Setting off here' : `From ${street(link)} ${heading(link)}`));
  const allowed = table.approaches[state.approach]?.exits ?? [];
  byId('junction-head').replaceChildren(
    make('h2', {}, [...streets].slice(0, 3).join(' / ') || `Junction ${table.node_id}`),
    hint(`Junction ${table.node_id} · cycle ${table.cycle} · ${count(table.bytes)} bytes on the air, in ${table.frames} frame${table.frames === 1 ? '' : 's'}`),
    make('select', {ariaLabel: 'Approach', onchange: event => change({approach: Number(event.target.value)})}, approaches),
    ...allowed.map(exit => exitLine(exit, table.exits[exit].link)),
    allowed.length > 1 ? '' : hint(allowed.length ? 'There is only one way on, so no table is needed.' : 'There is no way on.'));
}

function exitLine(exit, link) {
  const cells = state.table.approaches[state.approach].cells;
  const share = cells && `${count(cells[0].filter(cell => cell === exit).length)} of ${count(columnsInUse.length)}`;
  return make('div.line.exit', {}, swatch(exitColour(exit)), name(`${street(link)} ${heading(link)}`), make('span.aside', {title: 'Destinations that are sent this way now'}, share),
    make('button', {onclick: () => change({link})}, 'Close…'));
}

function showCells() {
  const cells = state.table?.approaches[state.approach]?.cells;
  byId('table').hidden = !cells;
  if (!cells) return;
  const context = Object.assign(byId('overview'), {width: columnsInUse.length, height: cells.length}).getContext('2d');
  cells.forEach((row, top) => columnsInUse.forEach((column, left) => {
    context.fillStyle = colour(row[column]);
    context.fillRect(left, top, 1, 1);
  }));

  // First the chosen one, then those whose advice changes with time.
  const rank = column => column === state.destination ? 0 : cells.some(row => row[column] !== cells[0][column]) ? 1 : 2;
  const wanted = byId('filter').value.toLowerCase();
  const columns = columnsInUse.filter(column => destinations[column].name.toLowerCase().includes(wanted))
    .sort((a, b) => rank(a) - rank(b) || destinations[a].name.localeCompare(destinations[b].name));
  const time = row => clock(state.table.start, row * state.table.step_seconds);
  byId('rows').replaceChildren(
    make('div.line', {}, make('span.name.aside', {}, 'Destination, and arrival here'), make('span.cells.times', {}, aside(time(0)), aside(time(cells.length - 1)))),
    ...columns.slice(0, MOST_LINES).map(column =>
      make(`button.line${column === state.destination ? '.chosen' : ''}`, {onclick: () => change({destination: column})},
        name(destinations[column].name),
        make('span.cells', {}, cells.map((row, i) => make('span', {title: `${time(i)}: ${meaning(row[column])}`, style: {background: colour(row[column])}}))))),
    columns.length > MOST_LINES ? hint(`and ${count(columns.length - MOST_LINES)} more`) : '');
}

function describe(route) {
  if (!route) return 'Wider lines carry more of the advice towards it. Click a junction for the route from there.';
  const streets = route.links.map(link => links.streets[link]).filter(Boolean).filter((each, i, all) => each !== all[i - 1]);
  return OUTCOMES[route.outcome] ?? `${(route.seconds / 60).toFixed(1)} min and ${(route.metres / 1000).toFixed(1)} km from this junction`
    + (streets.length ? `, by ${streets.slice(0, 4).join(', ')}${streets.length > 4 ? ' …' : '.'}` : '.');
}

function showWay() {
  byId('way').replaceChildren(...state.destination === null ? [] : [
    make('div.line', {}, make('b.name', {}, `To ${destinations[state.destination].name}`), make('button', {onclick: () => change({destination: null})}, 'Clear')),
    hint(describe(state.route))]);
}

watch(['node', 'cycle'], loadTable);
watch(['destination', 'cycle'], loadFlow);
watch(['destination', 'approach'], () => state.approach !== null && loadWay());
watch(['approach'], () => state.approach !== null && showHead());
watch(['approach', 'destination'], () => state.approach !== null && showCells());
watch(['destination', 'route'], showWay);
byId('filter').oninput = showCells;
byId('overview').onclick = ({offsetX, target}) =>
  change({destination: columnsInUse[Math.min(columnsInUse.length - 1, Math.floor(columnsInUse.length * offsetX / target.clientWidth))]});
