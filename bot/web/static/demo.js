// Keeps the demo's clock running.
"use strict";

(() => {
  const time = document.getElementById("demo-time");
  const format = new Intl.DateTimeFormat("en-GB", { timeStyle: "short", timeZone: time.dataset.zone });
  setInterval(() => {
    if (document.body.dataset.connection === "live") time.textContent = format.format(Muster.now());
  }, 1000);
})();
