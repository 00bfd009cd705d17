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

function instructionOf(advice) {
  if (advice.instruction) return advice.instruction;
  if (advice.kind === 'arrived' || advice.metres_to_destination !== undefined) {
    return {manoeuvre: 'arrive', metres: advice.metres_to_destination, street: advice.destination};
  }
  return advice.kind === 'directions' ? {manoeuvre: 'straight_on'} : null;
}

function show(advice) {
  const next = instructionOf(advice);
  element('sign').classList.toggle('silent', !next);
  if (next) drawArrow(next.manoeuvre);
  const action = next?.roundabout_exit ? `take exit ${next.roundabout_exit} at the roundabout` : next && words(next.manoeuvre);
  write('action', advice.kind === 'arrived' ? 'You have arrived at' : action ?? advice.text);
  write('distance', distance(next?.metres));
  write('street', next?.street);
  write('exit', next?.roundabout_exit);
  write('then', next?.then && `then ${words(next.then.manoeuvre)}${next.then.street ? ` · ${next.then.street}` : ''}`);
  write('left', distance(advice.metres_to_destination));
  if (advice.destination) write('destination', `To ${advice.destination}`);
}

async function call(path, options) {
  return (await fetch(path, {...options, signal: AbortSignal.timeout(PATIENCE_MS)})).json();
}

async function poll() {
  show(await call('v1/advice').catch(() => ({text: 'The unit does not answer'})));
  setTimeout(poll, POLL_MS);
}

async function choose(text) {
  const answer = await call('v1/destination', {method: 'POST', body: text});
  write('problem', answer.error);
  if (answer.destination) {
    write('destination', `To ${answer.destination}`);
    element('chooser').close();
  }
}

async function suggest() {
  const query = element('query').value;
  const {destinations} = await call(`v1/destinations?q=${encodeURIComponent(query)}`);
  if (query !== element('query').value) return;
  element('suggestions').replaceChildren(...destinations.map(name =>
    Object.assign(document.createElement('button'), {textContent: name, onclick: () => choose(name)})));
}

element('change').onclick = () => { element('chooser').showModal(); suggest(); };
element('cancel').onclick = () => element('chooser').close();
element('query').oninput = suggest;
element('search').onsubmit = event => { event.preventDefault(); choose(element('query').value); };
poll();
