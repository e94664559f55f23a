// Every page works without this. It only spares a reload: as counts arrive, and as the replay slider moves.
"use strict";

const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

async function get(url, signal) {
  const response = await fetch(url, { signal, redirect: "error" });
  if (!response.ok) throw new Error(`${response.status}`);
  return response.text();
}

/** Replaces the parts that match with those of the page at the address, and keeps the focus where it was. */
async function replaceParts(selector, url, signal) {
  const fresh = new DOMParser().parseFromString(await get(url, signal), "text/html");
  // A link that is replaced between press and release would lose its click.
  while (document.querySelector(":is(a, button, summary):active")) await pause(100);
  signal?.throwIfAborted();
  const focused = document.activeElement;
  for (const part of document.querySelectorAll(selector)) part.replaceWith(fresh.getElementById(part.id));
  if (!focused || focused.isConnected) return;
  const link = [...document.links].find(link => link.href === focused.href);
  (document.getElementById(focused.id) ?? link)?.focus({ preventScroll: true });
}

function refreshAsEventsArrive() {
  const note = document.getElementById("live-note");
  const say = text => { if (note.textContent !== text) note.textContent = text; };
  const isInUse = () => document.activeElement?.closest("#page form") || !getSelection().isCollapsed;
  async function look() {
    const { live, events } = document.getElementById("page").dataset;
    const began = performance.now();
    try {
      if (!document.hidden && !isInUse() && await get(live) !== events) {
        const unfolded = [...document.querySelectorAll("#page details")].map(details => details.open);
        await replaceParts("[data-part]", location.href);
        document.querySelectorAll("#page details").forEach((details, at) => details.open = unfolded[at] ?? details.open);
      }
      say("This page refreshes as counts arrive.");
      note.className = "";
    } catch {
      say("This page is not refreshing: the server does not answer, or your sign-in has ended.");
      note.className = "stale";
    }
    // A page that is slow to make is asked for less often.
    setTimeout(look, 2000 + 5 * (performance.now() - began));
  }
  setTimeout(look, 1000);
}

function replayInPlace(form) {
  const slider = form.elements.event;
  let pending;
  async function show(url) {
    pending?.abort();
    const { signal } = pending = new AbortController();
    form.elements.position.value = slider.value = new URL(url).searchParams.get("event");
    await pause(60);
    try {
      await replaceParts("[data-step]", url, signal);
      history.replaceState(null, "", url);
    } catch {
      if (!signal.aborted) location.assign(url);
    }
  }
  form.querySelector("button").hidden = true;
  slider.addEventListener("input", () => show(new URL(`?event=${slider.value}`, location.href)));
  document.addEventListener("click", click => {
    const move = click.target.closest("#moves a[href]");
    if (!move || click.ctrlKey || click.metaKey || click.shiftKey) return;
    click.preventDefault();
    show(move.href);
  });
}

if (document.getElementById("page").dataset.live) refreshAsEventsArrive();
if (document.forms.replay) replayInPlace(document.forms.replay);
