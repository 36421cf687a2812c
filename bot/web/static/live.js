// Keeps a page's event stream open, and says so when it is not.
//
//   Muster.live(url, {snapshot(data) {…}}, {background, onState})
//   Muster.now()   the server's time, in milliseconds
//
// An element with data-live="URL" needs no script: each snapshot from there becomes its content.
"use strict";

window.Muster = (() => {
  const SILENCE_MS = 20000; // the server beats every five seconds
  const RETRY_MS = [250, 1000, 2000, 3000];
  let skew = 0;

  function live(url, handlers, { background = false, onState = () => {} } = {}) {
    // A browser allows six connections to a host. So a hidden tab gives up its stream, unless it has to
    // sound for news, and then only while no other tab has the same one open.
    const tabs = "BroadcastChannel" in window ? new BroadcastChannel(`muster ${url}`) : null;
    let source = null, timer = 0, failures = 0, openedAt = 0;

    function report(online) {
      document.getElementById("offline").hidden = online;
      document.body.dataset.connection = online ? "live" : "lost";
      onState(online);
    }

    function hangUp() {
      clearTimeout(timer);
      source?.close();
      source = null;
    }

    function heard() {
      clearTimeout(timer);
      timer = setTimeout(lost, SILENCE_MS);
    }

    async function lost() {
      const refused = source?.readyState === EventSource.CLOSED;
      hangUp();
      if (failures > 0) report(false); // a stream that is merely renewed is back before this
      timer = setTimeout(connect, RETRY_MS[Math.min(failures++, RETRY_MS.length - 1)]);
      const answer = refused && (await fetch(url, { method: "HEAD" }).catch(() => null));
      if (answer && [401, 403].includes(answer.status)) {
        hangUp();
        location.replace(location.pathname + location.search); // a reload would offer to send a form again
      }
    }

    function connect() {
      hangUp();
      source = new EventSource(url);
      source.onerror = lost;
      source.addEventListener("beat", (event) => {
        skew = JSON.parse(event.data) - Date.now();
        failures = 0;
        heard();
        report(true);
      });
      for (const [name, handle] of Object.entries(handlers)) {
        source.addEventListener(name, (event) => handle(JSON.parse(event.data)));
      }
      heard();
      openedAt = Date.now() + Math.random();
      tabs?.postMessage({ openedAt });
    }

    function followVisibility() {
      if (!document.hidden) connect(); // afresh, since a phone that slept holds a dead connection
      else if (!background) hangUp();
    }

    tabs?.addEventListener("message", ({ data }) => {
      if (data.closed && background && !source) connect();
      else if (document.hidden && data.openedAt > openedAt) hangUp();
    });
    document.addEventListener("visibilitychange", followVisibility);
    addEventListener("online", () => failures && connect());
    addEventListener("offline", () => {
      failures ||= 1;
      if (source) lost();
    });
    addEventListener("pagehide", () => {
      hangUp();
      tabs?.postMessage({ closed: true });
    });
    addEventListener("pageshow", (event) => event.persisted && connect());
    if (background || !document.hidden) connect();
  }

  for (const region of document.querySelectorAll("[data-live]")) {
    live(region.dataset.live, {
      snapshot(markup) {
        region.innerHTML = markup; // from a template, which has escaped it
        region.dispatchEvent(new Event("snapshot", { bubbles: true }));
      },
    });
  }

  // A browser may refuse a page its storage, which must not stop the page.
  function recall(name) {
    try {
      return localStorage.getItem(name) ?? "";
    } catch {
      return "";
    }
  }

  function remember(name, value) {
    try {
      value ? localStorage.setItem(name, value) : localStorage.removeItem(name);
      return true;
    } catch {
      return false;
    }
  }

  return { live, recall, remember, now: () => Date.now() + skew, setNow: (now) => (skew = now - Date.now()) };
})();
