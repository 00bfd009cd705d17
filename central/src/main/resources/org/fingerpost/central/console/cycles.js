// How long each cycle took, and on what.
import {localTime, state, watch} from './city.js';
import {aside, byId, count, fill, hint, make, name, swatch} from './dom.js';

const PHASES = [['forecast_seconds', 'Forecast', '#86bf9c'], ['compute_seconds', 'Shortest paths', '#2f6fd0'], ['encode_seconds', 'Frames and signatures', '#eec643']];
const STEPS = {'step 1': '1 Cutset links', 'step 2': '2 Cutset sweep', 'step 3': '3 Node links', 'step 4': '4 Exit choice'};

const seconds = value => value < 1 ? `${Math.round(1000 * value)} ms` : `${value.toFixed(1)} s`;
const several = (number, thing) => `${number} ${thing}${number === 1 ? '' : 's'}`;
const where = cycle => cycle.workers ? several(cycle.workers, 'worker') : several(cycle.threads, 'thread');
const part = (share, background) => make('span', {style: {width: `${100 * share}%`, background}});

function lines(cycles) {
  const [last] = cycles;
  const longest = Math.max(...cycles.map(cycle => cycle.seconds));
  const steps = Object.entries(last.step_seconds).map(([step, time]) => [STEPS[step] ?? step, time]).sort();
  const slowest = Math.max(...steps.map(([, time]) => time));
  return [
    make('h2', {}, `Cycle ${last.number}`),
    hint(`${seconds(last.seconds)} on ${where(last)} · ${count(Math.round(last.bytes / 1000))} kB of frames`),
    ...PHASES.map(([key, label, colour]) => make('div.line', {}, swatch(colour), name(label), aside(seconds(last[key])))),
    make('h3', {}, 'Steps of the shortest paths, summed over threads'),
    ...steps.map(([step, time]) => make('div.line', {}, make('span.fixed', {}, step), make('span.bar', {}, part(time / slowest, '#2f6fd0')), make('span.fixed.aside', {}, seconds(time)))),
    make('h3', {}, 'Recent cycles'),
    ...cycles.map(cycle => make('div.line', {},
      make('span.fixed', {}, `${cycle.number} `, aside(localTime(cycle.start).slice(11))),
      make('span.bar', {}, PHASES.map(([key, , colour]) => part(cycle[key] / longest, colour))),
      make('span.fixed.aside', {}, `${seconds(cycle.seconds)}, ${where(cycle)}`))),
  ];
}

watch(['status'], () => {
  const {cycles} = state.status;
  fill(byId('cycles'), cycles, () => cycles.length ? lines(cycles) : [hint('The first cycle is being computed.')]);
});
