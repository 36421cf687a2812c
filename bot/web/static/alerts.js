// On every page but the chat: says that an alert is waiting there, and that a drill is running.
"use strict";

(() => {
  const banner = document.getElementById("alert"), title = document.title;
  const SEEN = `seen ${banner.dataset.owner}`; // chat.js moves this on
  const chime = Muster.chime(document.createElement("button"));
  let latest = 0, drill = false;
  let seen = Muster.recall(SEEN) ? Number(Muster.recall(SEEN)) : null; // a new browser is told only of new alerts

  function draw() {
    if (seen !== null) seen = Math.max(seen, Number(Muster.recall(SEEN)));
    banner.hidden = !(latest > seen);
    document.getElementById("drill").hidden = !drill;
    document.title = [drill && !document.querySelector("title[data-drill]") && "DRILL", !banner.hidden && "Alert", title].filter(Boolean).join(" · ");
    dispatchEvent(new Event("resize")); // the board fits itself to what is left
  }

  banner.querySelector("button").addEventListener("click", () => {
    seen = latest;
    Muster.remember(SEEN, String(seen));
    draw();
  });
  addEventListener("storage", ({ key }) => key === SEEN && draw());

  Muster.live(
    "/chat/alerts",
    {
      state(state) {
        drill = state.drill;
        draw();
      },
      alert({ id, sound }) {
        seen ??= id;
        if (sound && id > latest) chime.ring(true);
        latest = Math.max(latest, id);
        draw();
      },
    },
    { background: true },
  );
})();
