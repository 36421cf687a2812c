// Keeps the board current, and its countdowns running between snapshots.
"use strict";

(() => {
  const BACK_MS = 120000;
  const board = document.getElementById("board"), otherView = document.getElementById("other-view");
  const incident = () => board.querySelector("[data-incident]")?.dataset.incident;
  let showRooms = true, backTimer = 0, fitting = 0;
  let timed = false; // this screen's own clock may be wrong, so nothing counts until the server has given the time

  function count() {
    for (const timer of timed ? board.querySelectorAll("time[role=timer]") : []) {
      const seconds = Math.max(0, Math.round((Date.parse(timer.dateTime) - Muster.now()) / 1000));
      const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
      timer.textContent = !seconds ? "Now" : hours ? `${hours} h ${minutes} min` : `${minutes} min ${seconds % 60} s`;
    }
  }

  // Once for all that comes before the next paint, since a large census takes a while.
  function fit() {
    cancelAnimationFrame(fitting);
    fitting = requestAnimationFrame(fitNow);
  }

  function fitNow() {
    otherView.hidden = !board.querySelector(".wings");
    otherView.textContent = showRooms ? "Team and plan" : "Rooms";
    Muster.fit(board, { showRooms });
  }

  // A wall that someone turned away from the rooms goes back to them.
  otherView.addEventListener("click", () => {
    showRooms = !showRooms;
    clearTimeout(backTimer);
    if (!showRooms) backTimer = setTimeout(() => otherView.click(), BACK_MS);
    fit();
  });

  // The markup comes from templates, which have escaped it.
  Muster.live(
    "/board/events",
    {
      snapshot(markup) {
        const before = incident();
        board.innerHTML = markup;
        if (incident() !== before) Muster.alerts.clear(); // a drill's alert must not hang over a real incident
        board.dispatchEvent(new Event("snapshot", { bubbles: true }));
        count();
        fit();
      },
      log(markup) {
        document.getElementById("log").innerHTML = markup;
        fit();
      },
      unseen: Muster.alerts.show,
    },
    {
      onState(online) {
        timed ||= online;
        count();
      },
    },
  );
  addEventListener("resize", fit);
  fitNow();
  setInterval(count, 1000);
})();
