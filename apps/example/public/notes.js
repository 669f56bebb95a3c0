import { createAuthClient } from '/client/index.js';

const { keyturnUrl } = await (await fetch('/settings.json')).json();
const auth = createAuthClient({ baseUrl: keyturnUrl, apiOrigins: [location.origin] });
const notesUrl = `${location.origin}/notes`;
const element = (id) => document.getElementById(id);

function say(text) {
  element('status').textContent = text;
}

function showNotes(notes) {
  element('notes').replaceChildren(
    ...notes.map((text) => Object.assign(document.createElement('li'), { textContent: text })),
  );
}

function onSubmit(id, send) {
  element(id).addEventListener('submit', (event) => {
    event.preventDefault();
    send(Object.fromEntries(new FormData(event.target))).then(
      () => event.target.reset(),
      (error) => say(error.message),
    );
  });
}

auth.subscribe(({ status, user }) => {
  say(status === 'reconnecting' ? 'Reconnecting…' : user ? `Signed in as ${user.email}` : 'Signed out');
  element('sign-in').hidden = status !== 'signed-out';
  element('write').hidden = !user;
  showNotes([]);
  if (status === 'signed-in') auth.request('GET', notesUrl).then(showNotes, (error) => say(error.message));
});

onSubmit('sign-in', auth.login);
onSubmit('write', (note) => auth.request('POST', notesUrl, note).then(showNotes));
element('sign-out').addEventListener('click', auth.logout);
