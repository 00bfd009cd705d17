// Draws the city on three canvases over Leaflet: a path object for each of 100,000 links would be too slow.
import {change, columnsInUse, destinations, first, links, network, nodeX, nodeY, nodes, state, watch, x, xOf, y, yOf} from './city.js';
import {byId, openTab} from './dom.js';

export const LEVELS = {0: '#86bf9c', 1: '#eec643', 2: '#ec8a34', 3: '#c8322b', x: '#1c2733'};
export const BEACONS = {fresh: '#1f9d63', stale: '#e9a000', silent: '#c8322b'};
export const exitColour = exit => ['#2f6fd0', '#d6529b', '#12a5a5', '#8257d6', '#9a6a2c', '#6f9a1c'][exit % 6];

const PLAIN = '#c9cfd3';
const FLOW = '#5b8fd9';
const MARGIN = 0.2;
const map = L.map('map', {attributionControl: false, zoomSnap: 0.25, maxZoom: 20});
const shows = layer => byId('layers').elements[layer].checked;

// Where nearly every junction is a destination, their marks would take every click on one.
byId('layers').elements.destinations.checked = columnsInUse.length < Math.max(50, nodes.ids.length / 2);

/** One canvas, a little larger than the window. Leaflet moves it, and it is redrawn when the map comes to rest. */
const Sheet = L.Layer.extend({
  initialize(paint) {
    this.paint = paint;
    this.canvas = L.DomUtil.create('canvas', 'leaflet-zoom-animated');
  },
  onAdd() {
    this.getPane().append(this.canvas);
  },
  getEvents() {
    return {moveend: this.draw, zoomanim: ({zoom, center}) =>
      L.DomUtil.setTransform(this.canvas, map._latLngToNewLayerPoint(this.corner, zoom, center), map.getZoomScale(zoom, this.zoom))};
  },
  draw() {
    const size = map.getSize().multiplyBy(1 + 2 * MARGIN).round();
    const offset = map.containerPointToLayerPoint(map.getSize().multiplyBy(-MARGIN)).round();
    const origin = offset.add(map.getPixelOrigin());
    this.corner = map.layerPointToLatLng(offset);
    this.zoom = map.getZoom();
    L.DomUtil.setPosition(this.canvas, offset);
    Object.assign(this.canvas, {width: size.x * devicePixelRatio, height: size.y * devicePixelRatio});
    this.canvas.style.width = `${size.x}px`;
    const context = this.canvas.getContext('2d');
    context.scale(devicePixelRatio, devicePixelRatio);
    this.paint(new Pen(context, 256 * 2 ** this.zoom, origin, size));
  },
});

class Pen {
  constructor(context, scale, origin, size) {
    Object.assign(this, {context, scale, origin, size});
    this.zoom = map.getZoom();
    this.width = Math.min(5, Math.max(1.3, (this.zoom - 10.5) * 0.6));
  }

  sees(point) {
    const [px, py] = [x[point] * this.scale - this.origin.x, y[point] * this.scale - this.origin.y];
    return px > -500 && py > -500 && px < this.size.x + 500 && py < this.size.y + 500;
  }

  /** Each link lies to the right of its course, so that both directions of a road show. */
  links(chosen, colour, width, toTheRight = this.width * 0.55) {
    const {context, scale, origin} = this;
    Object.assign(context, {strokeStyle: colour, lineWidth: width, lineJoin: 'bevel', lineCap: width > 2 ? 'round' : 'butt'});
    context.beginPath();
    let drawn = 0;
    for (const link of chosen) {
      const last = first[link + 1] - 1;
      if (!this.sees(first[link]) && !this.sees(last) && this.zoom < 16) continue;
      for (let from = first[link], to = from + 1; to <= last; to++) {
        const [dx, dy] = [(x[to] - x[from]) * scale, (y[to] - y[from]) * scale];
        const length = Math.sqrt(dx * dx + dy * dy) || 1;
        if (length < 3 && to < last) continue;
        const px = x[from] * scale - origin.x - toTheRight * dy / length;
        const py = y[from] * scale - origin.y + toTheRight * dx / length;
        if (from === first[link]) context.moveTo(px, py);
        context.lineTo(px + dx, py + dy);
        from = to;
      }
      // One path for a whole city is slower than many short ones.
      if (++drawn % 64 === 0) {
        context.stroke();
        context.beginPath();
      }
    }
    context.stroke();
  }

  dot(unitX, unitY, radius, fill, rim = '#fff') {
    const [px, py] = [unitX * this.scale - this.origin.x, unitY * this.scale - this.origin.y];
    if (px < 0 || py < 0 || px > this.size.x || py > this.size.y) return;
    Object.assign(this.context, {fillStyle: fill, strokeStyle: rim, lineWidth: Math.min(2, radius / 2.5)});
    this.context.beginPath();
    this.context.arc(px, py, radius, 0, 2 * Math.PI);
    this.context.fill();
    this.context.stroke();
  }

  node(node, ...style) {
    this.dot(nodeX[node], nodeY[node], ...style);
  }
}

function colourOf(link, levels, bySubnetwork) {
  if (bySubnetwork) return `hsl(${nodes.subnetworks[links.from[link]] * 137.5 % 360} 55% 58%)`;
  return levels ? LEVELS[levels[link]] : PLAIN;
}

function paintRoads(pen) {
  const levels = state.congestion?.levels[state.ahead];
  const flow = state.flow?.approaches;
  const bySubnetwork = shows('subnetworks');
  const coloured = shows('congestion') && !flow && levels;
  const groups = [new Map(), new Map()];
  links.main.forEach((main, link) => {
    // From afar, side streets are only a background.
    const colour = colourOf(link, (main || pen.zoom >= 14.5) && coloured, bySubnetwork);
    if (!groups[main].has(colour)) groups[main].set(colour, []);
    groups[main].get(colour).push(link);
  });
  groups.forEach((byColour, main) =>
    byColour.forEach((chosen, colour) => pen.links(chosen, colour, main ? pen.width : Math.max(0.7, pen.width * 0.55))));
  if (flow) paintFlow(pen, flow);
  if (bySubnetwork) {
    const cutset = new Set(links.to.filter((to, link) => nodes.subnetworks[to] !== nodes.subnetworks[links.from[link]]));
    cutset.forEach(node => pen.node(node, pen.width + 1, '#1c2733'));
  }
  if (shows('destinations') && !flow && !bySubnetwork) columnsInUse.forEach(column => pen.node(destinations[column].node, pen.width + 1.2, '#fff', '#40505e'));
}

function paintFlow(pen, flow) {
  const most = flow.reduce((a, b) => Math.max(a, b), 1);
  const byWidth = Array.from({length: 17}, () => []);
  flow.forEach((approaches, link) => {
    if (approaches > (pen.zoom < 15 ? 3 : 0)) byWidth[Math.round(16 * Math.sqrt(approaches / most))].push(link);
  });
  byWidth.forEach((chosen, width) => pen.links(chosen, FLOW, 0.8 + width * 0.6));
}

function paintMarks(pen) {
  const closed = [...(state.congestion?.levels[state.ahead] ?? '').matchAll(/x/g)].map(match => match.index);
  if (state.route) {
    pen.links(state.route.links, '#fff', pen.width + 6);
    pen.links(state.route.links, '#14326b', pen.width + 2.5);
  }
  state.table?.exits.forEach(({link}, exit) => {
    pen.links([link], '#fff', pen.width + 6);
    pen.links([link], exitColour(exit), pen.width + 3);
  });
  if (state.link !== null) pen.links([state.link], '#2f6fd088', pen.width + 9);
  pen.links(closed, LEVELS.x, pen.width + 3);
  pen.context.setLineDash([1, 2 * pen.width + 4]);
  pen.links(closed, '#fff', pen.width + 1);
  pen.context.setLineDash([]);
  if (shows('beacons')) {
    for (const {position, state: health} of state.beacons) {
      pen.dot(xOf(position[1]), yOf(position[0]), pen.width + (health === 'fresh' ? 1.5 : 3), BEACONS[health]);
    }
  }
  if (state.destination !== null) pen.node(destinations[state.destination].node, 9, '#14326b');
  if (state.node !== null) pen.node(state.node, 7, '#fff', '#1c2733');
}

function paintVehicles(pen) {
  for (let i = 0; shows('vehicles') && i < state.vehicles.length; i += 2) {
    pen.dot(xOf(state.vehicles[i + 1]), yOf(state.vehicles[i]), pen.width / 2 + 2.3, '#3b2d8f');
  }
}

function distanceToLink(link, px, py) {
  let least = Infinity;
  for (let from = first[link]; from < first[link + 1] - 1; from++) {
    const [dx, dy, ex, ey] = [x[from + 1] - x[from], y[from + 1] - y[from], px - x[from], py - y[from]];
    const along = Math.max(0, Math.min(1, (ex * dx + ey * dy) / (dx * dx + dy * dy) || 0));
    // Of a road's two directions, the one on whose side the click fell is nearer.
    least = Math.min(least, Math.hypot(ex - along * dx, ey - along * dy) * (dx * ey - dy * ex > 0 ? 1 : 1.001));
  }
  return least;
}

function pick({latlng}) {
  const [px, py] = [xOf(1e6 * latlng.lng), yOf(1e6 * latlng.lat)];
  const toNode = node => Math.hypot(nodeX[node] - px, nodeY[node] - py);
  const nearest = (items, pixels, distance) => {
    let [best, least] = [null, pixels / (256 * 2 ** map.getZoom())];
    items.forEach((item, i) => { if (distance(i) < least) [best, least] = [i, distance(i)]; });
    return best;
  };
  const toColumn = column => destinations[column].node === null ? Infinity : toNode(destinations[column].node);
  const destination = shows('destinations') && !state.flow ? nearest(destinations, 6, toColumn) : null;
  const node = nearest(nodes.ids, 9, toNode);
  if (destination !== null || node !== null) {
    change(destination !== null ? {destination} : {node, approach: null});
    openTab('junction');
  } else {
    change({link: nearest(links.ids, 10, link => distanceToLink(link, px, py))});
  }
}

export function goTo(position) {
  if (network.has_coordinates) map.setView([position[0] / 1e6, position[1] / 1e6], Math.max(16, map.getZoom()));
}

export const goToNode = node => goTo(nodes.positions.slice(2 * node, 2 * node + 2));

function bounds() {
  // A few far-flung roads, such as ferries, should not make the city small.
  const sorted = offset => Int32Array.from(nodes.ids, (_, node) => nodes.positions[2 * node + offset]).sort();
  const edge = Math.floor(nodes.ids.length / 16);
  const [latitudes, longitudes] = [sorted(0), sorted(1)];
  return [edge, -1 - edge].map(i => [latitudes.at(i) / 1e6, longitudes.at(i) / 1e6]);
}

export function drawMap() {
  if (!network.has_coordinates) {
    byId('map').replaceChildren('This network has no coordinates, so there is no map. Find junctions by their ids.');
    return;
  }
  map.fitBounds(bounds(), {padding: [20, 20]});
  if (network.tiles) L.tileLayer(network.tiles, {opacity: 0.55, maxNativeZoom: 19, maxZoom: 20}).addTo(map);
  L.control.scale({imperial: false, position: 'bottomright'}).addTo(map);
  const [roads, marks, vehicles] = [paintRoads, paintMarks, paintVehicles].map(paint => new Sheet(paint).addTo(map));
  watch(['congestion', 'ahead', 'flow', 'layers'], () => roads.draw());
  watch(['congestion', 'ahead', 'route', 'table', 'link', 'beacons', 'destination', 'layers'], () => marks.draw());
  watch(['vehicles', 'layers'], () => vehicles.draw());
  byId('layers').onchange = () => change({layers: true});
  map.on('click', pick);
  change({layers: true});
}
