// Calls the central, and asks for its token when a call needs that.
import {byId} from './dom.js';

const given = new URLSearchParams(location.hash.slice(1)).get('token');
if (given) {
  sessionStorage.token = given;
  history.replaceState(null, '', location.pathname);
}

let asking = null;

function askForToken() {
  asking ??= new Promise((resolve, reject) => {
    const dialog = byId('login');
    dialog.returnValue = '';
    dialog.onclose = () => {
      asking = null;
      if (!dialog.returnValue) return reject(new Error('No token was given'));
      sessionStorage.token = byId('token').value.trim();
      resolve();
    };
    dialog.showModal();
  });
  return asking;
}

async function call(path, options) {
  const headers = sessionStorage.token ? {Authorization: `Bearer ${sessionStorage.token}`} : {};
  const response = await fetch(path, {...options, headers, signal: AbortSignal.timeout(30_000)});
  if (response.status === 401) {
    await askForToken();
    return call(path, options);
  }
  const answer = await response.json();
  const problem = answer.error ?? answer.refusals?.[0]?.reason;
  if (problem) throw new Error(problem);
  return answer;
}

export const get = (route, query = {}) => call(`v1/${route}?${new URLSearchParams(query)}`);
export const report = reports => call('v1/reports', {method: 'POST', body: JSON.stringify(reports)});
