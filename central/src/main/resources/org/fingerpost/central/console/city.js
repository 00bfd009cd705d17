// The network, projected once onto a unit square, and what the operator has chosen in it.
import {get} from './api.js';

export const network = await get('network');
export const {nodes, links, destinations} = network;

/** The columns that are not retired. */
export const columnsInUse = [...destinations.keys()].filter(column => destinations[column].node !== null);

/** Nodes, links and destinations are numbers. Views listen for a change of what they show. */
export const state = {node: null, approach: 0, link: null, destination: null, ahead: 0, beacons: [], vehicles: []};
const listeners = [];

export function change(values) {
  Object.assign(state, values);
  listeners.filter(({keys}) => keys.some(key => key in values)).forEach(({listener}) => listener());
}

export const watch = (keys, listener) => listeners.push({keys, listener});

/** Web Mercator, from millionths of a degree. */
export const xOf = longitude => 0.5 + longitude / 360e6;
export const yOf = latitude => 0.5 - Math.atanh(Math.sin(latitude * Math.PI / 180e6)) / (2 * Math.PI);
export const nodeX = Float64Array.from(nodes.ids, (_, node) => xOf(nodes.positions[2 * node + 1]));
export const nodeY = Float64Array.from(nodes.ids, (_, node) => yOf(nodes.positions[2 * node]));

/** The points of link l, with its ends, are first[l] up to first[l + 1]. */
export const first = new Int32Array(links.ids.length + 1);
links.bends.forEach((bends, link) => { first[link + 1] = first[link] + bends.length / 2 + 2; });
export const x = new Float64Array(first.at(-1));
export const y = new Float64Array(first.at(-1));
links.bends.forEach((bends, link) => {
  let point = first[link];
  x[point] = nodeX[links.from[link]];
  y[point++] = nodeY[links.from[link]];
  for (let i = 0; i < bends.length; i += 2) {
    x[point] = xOf(bends[i + 1]);
    y[point++] = yOf(bends[i]);
  }
  x[point] = nodeX[links.to[link]];
  y[point] = nodeY[links.to[link]];
});

export const street = link => links.streets[link] || `Link ${links.ids[link]}`;
export const reverseOf = link => links.from.findIndex((from, other) => from === links.to[link] && links.to[other] === links.from[link]);

/** Such as "northbound", or nothing without coordinates. */
export function heading(link) {
  const [from, to] = [links.from[link], links.to[link]];
  const quarter = Math.round(Math.atan2(nodeX[to] - nodeX[from], nodeY[from] - nodeY[to]) / (Math.PI / 2));
  return network.has_coordinates ? `${['north', 'east', 'south', 'west'][(quarter + 4) % 4]}bound` : '';
}

const format = new Intl.DateTimeFormat('sv', {timeZone: network.zone, dateStyle: 'short', timeStyle: 'medium'});

/** The city's own time, as 2027-03-01T08:00:00. */
export const localTime = (instant, plusSeconds = 0) => format.format(Date.parse(instant) + 1000 * plusSeconds).replace(' ', 'T');
export const clock = (instant, plusSeconds) => localTime(instant, plusSeconds).slice(11, 16);
