// Names come from outside, so they are only ever set as text.
const POLL_MS = 400;
const PATIENCE_MS = 2000;
const RING = 'M50 73a23 23 0 1 1 .01 0z';

// For each manoeuvre to the right: the way to take, and the road not taken. Left is its mirror image.
const ARROWS = {
  straight_on: ['M50 96V26'],
  turn_right: ['M26 96V54Q26 36 44 36H70'],
  bear_right: ['M36 96V60L64 28'],
  keep_right: ['M46 96V66L68 28', 'M46 66 20 20'],
  turn_sharp_right: ['M26 96V18L68 60'],
  turn_round: ['M72 96V36a20 20 0 0 0-40 0V62'],
  enter_roundabout: ['M50 100V73a23 23 0 0 0 0-46V14', RING],
  leave_roundabout: ['M50 73a23 23 0 0 0 23-23L84 30', RING],
  arrive: ['M28 96V14H76L62 31 76 48H28'],
};
const NEEDLE = 'M50 14 66 70 50 60 34 70z';
const DIAL = 'M50 98a48 48 0 1 1 .01 0z';
const SOURCES = {live: 'Live advice', standing: 'Standing advice', compass: 'Compass only: no turn advice'};
const WORDS = {
  enter_roundabout: 'at the roundabout',
  leave_roundabout: 'leave the roundabout',
  straight_on: 'follow the road',
  arrive: 'arrive at',
};

const element = id => document.getElementById(id);
const write = (id, text) => { element(id).textContent = text ?? ''; };
const words = manoeuvre => WORDS[manoeuvre] ?? manoeuvre.replaceAll('_', ' ');

function distance(metres) {
  if (metres === undefined) return '';
  if (metres < 20) return 'Now';
  return metres >= 995 ? `${(metres / 1000).toFixed(1)} km` : `${Math.round(metres / 10) * 10} m`;
}

function drawArrow(manoeuvre) {
  const [way, other = ''] = ARROWS[manoeuvre.replace('left', 'right')] ?? ARROWS.straight_on;
  element('way').setAttribute('d', way);
  element('way').classList.toggle('pointed', manoeuvre !== 'arrive');
  element('other').setAttribute('d', other);
  element('arrow').style.transform = manoeuvre.endsWith('left') ? 'scaleX(-1)' : '';
  element('arrow').setAttribute('aria-label', words(manoeuvre));
}

// The needle points from the heading, or from north while there is none.
function drawCompass(compass) {
  element('way').setAttribute('d', NEEDLE);
  element('way').classList.remove('pointed');
  element('other').setAttribute('d', DIAL);
  element('arrow').style.transform = `rotate(${compass.degrees_right ?? compass.bearing}deg)`;
  element('arrow').setAttribute('aria-label', compass.text);
}

function instructionOf(advice) {
  if (advice.instruction) return advice.instruction;
  if (advice.kind !== 'arrived' && advice.kind !== 'directions') return null;
  if (advice.kind === 'directions' && advice.metres_to_destination === undefined) return {manoeuvre: 'straight_on'};
  return {manoeuvre: 'arrive', metres: advice.metres_to_destination, street: advice.destination, side: advice.side};
}

function warnings(advice) {
  return [
    advice.timed_ban_ahead && 'This route uses a road that is closed at some times.',
    advice.atlas_old && 'The atlas is old: the map has changed.',
  ].filter(Boolean).join(' ');
}

function remaining(advice) {
  const time = advice.arrival_time && new Date(advice.arrival_time).toLocaleTimeString([], {timeStyle: 'short'});
  return [distance(advice.metres_to_destination), time && `arrive ${time}`].filter(Boolean).join(' · ');
}

function show(advice) {
  const next = instructionOf(advice);
  element('sign').className = [!next && 'silent', advice.source].filter(Boolean).join(' ');
  if (next) drawArrow(next.manoeuvre);
  if (advice.compass) drawCompass(advice.compass);
  const action = next?.roundabout_exit ? `take exit ${next.roundabout_exit} at the roundabout` : next && words(next.manoeuvre);
  write('source', SOURCES[advice.source]);
  write('action', advice.kind === 'arrived' ? 'You have arrived at' : action ?? advice.text);
  write('distance', distance(next?.metres));
  write('street', next?.street);
  write('exit', next?.roundabout_exit);
  const then = next?.then && `then ${words(next.then.manoeuvre)}${next.then.street ? ` · ${next.then.street}` : ''}`;
  write('then', then ?? (next?.side && `on your ${next.side}`) ?? advice.compass?.text);
  write('warning', warnings(advice));
  write('left', remaining(advice));
  if (advice.destination) write('destination', `To ${advice.destination}`);
}

async function call(path, options) {
  return (await fetch(path, {...options, signal: AbortSignal.timeout(PATIENCE_MS)})).json();
}

async function poll() {
  show(await call('v1/advice').catch(() => ({text: 'The unit does not answer'})));
  setTimeout(poll, POLL_MS);
}

// A match's position tells it from others of the same name.
async function choose(text, {lat, lon} = {}) {
  const near = lat === undefined ? '' : `?near=${lat.toFixed(6)},${lon.toFixed(6)}`;
  const answer = await call(`v1/destination${near}`, {method: 'POST', body: text});
  write('problem', answer.error);
  if (answer.destination) {
    write('destination', `To ${answer.destination}`);
    element('chooser').close();
  }
}

async function suggest() {
  const query = element('query').value;
  const {matches = [], error} = await call(`v1/destinations?q=${encodeURIComponent(query)}`);
  if (query !== element('query').value) return;
  write('problem', error ?? (query.trim() && !matches.length ? 'Nothing matches' : ''));
  const isPosition = /^\s*-?\d+\.\d+[, ]+-?\d+\.\d+\s*$/.test(query);
  element('suggestions').replaceChildren(...matches.map(match => Object.assign(
    document.createElement('button'), {textContent: match.name, onclick: () => choose(isPosition ? query : match.name, match)})));
}

element('change').onclick = () => { element('chooser').showModal(); suggest(); };
element('cancel').onclick = () => element('chooser').close();
element('query').oninput = suggest;
element('search').onsubmit = event => { event.preventDefault(); choose(element('query').value); };
poll();
