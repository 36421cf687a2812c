// Keeps the board current, and its countdowns running between snapshots.
"use strict";

(() => {
  const board = document.getElementById("board");
  let timed = false; // this screen's own clock may be wrong, so nothing counts until the server has given the time

  function count() {
    for (const timer of timed ? board.querySelectorAll("time[role=timer]") : []) {
      const seconds = Math.max(0, Math.round((Date.parse(timer.dateTime) - Muster.now()) / 1000));
      const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
      timer.textContent = !seconds ? "Now" : hours ? `${hours} h ${minutes} min` : `${minutes} min ${seconds % 60} s`;
    }
  }

  // Nobody scrolls a wall screen, so the board takes the first of these layouts that shows all of it.
  const LAYOUTS = [
    "", "snug", "snug smaller", "snug smallest", "snug smaller tight",
    "snug bands smaller", "snug bands smallest", "snug bands smaller tight", "snug bands smallest tight", "snug bands smallest tight cut",
  ];
  const wall = matchMedia("(min-width: 64rem)");

  function fit() {
    for (const layout of LAYOUTS) {
      board.className = `board ${layout}`;
      if (!wall.matches || document.documentElement.scrollHeight <= innerHeight) return;
    }
  }

  // Both come from templates, which have escaped them.
  Muster.live(
    "/board/events",
    {
      snapshot(markup) {
        board.innerHTML = markup;
        count();
        fit();
      },
      log(markup) {
        document.getElementById("log").innerHTML = markup;
        fit();
      },
    },
    {
      onState(online) {
        timed ||= online;
        count();
      },
    },
  );
  addEventListener("resize", fit);
  fit();
  setInterval(count, 1000);
})();
