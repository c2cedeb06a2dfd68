// Plays a cue sheet: which picture shows in which layer from when until when, and along which track it moves.
// Quipu has drawn the pictures and written the subtitles. Times are milliseconds at the normal speed.
"use strict";
(async () => {
  const byId = (id) => document.getElementById(id);
  const [play, slider, speed, stage, clock, text] = ["play", "time", "speed", "stage", "clock", "text"].map(byId);
  if (!window.DecompressionStream) {
    text.textContent = "This browser is too old to play the run, so it shows the first frame.";
    return;
  }
  const bytes = Uint8Array.from(atob(byId("cues").textContent), (letter) => letter.charCodeAt(0));
  const sheet = await new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
  const length = Number(slider.max);
  const layers = [...document.querySelectorAll("[data-layer]")].map((group) => {
    group.replaceChildren();
    return { group, cues: sheet.layers[group.dataset.layer], shown: new Map() };
  });
  const looping = location.hash === "#play" && !matchMedia("(prefers-reduced-motion: reduce)").matches;

  let now = 0;
  let goal = null; // Where it is moving to; null at rest.
  let playing = false;
  let lastFrame = null;
  let request = 0;
  let zoom = 1;

  function along(track, share) {
    const legs = track.slice(1).map(([x, y], i) => Math.hypot(x - track[i][0], y - track[i][1]));
    let left = share * legs.reduce((sum, leg) => sum + leg, 0);
    for (const [i, leg] of legs.entries()) {
      if (left < leg) {
        return track[i].map((start, axis) => start + ((track[i + 1][axis] - start) * left) / leg);
      }
      left -= leg;
    }
    return track.at(-1);
  }

  function drawLayer({ group, cues, shown }) {
    for (const [cue, element] of shown) {
      if (now < cue[1] || now >= cue[2]) {
        element.remove();
        shown.delete(cue);
      }
    }
    for (const cue of cues) {
      if (now < cue[1] || now >= cue[2]) continue;
      const [picture, from, to, track] = cue;
      if (!shown.has(cue)) {
        const element = document.createElementNS(group.namespaceURI, "g");
        element.innerHTML = sheet.pictures[picture].map((stroke) => sheet.strokes[stroke]).join("");
        shown.set(cue, group.appendChild(element));
      }
      if (sheet.tracks[track].length > 0) {
        shown.get(cue).setAttribute("transform", `translate(${along(sheet.tracks[track], (now - from) / (to - from))})`);
      }
    }
  }

  function write(element, words) {
    if (element.textContent !== words) element.textContent = words;
  }

  function draw() {
    layers.forEach(drawLayer);
    const [, time, words] = sheet.subtitles.findLast(([from]) => from <= now);
    // A screen reader hears each step, but not the stream of them in play.
    text.setAttribute("aria-live", playing ? "off" : "polite");
    write(clock, time);
    write(text, words);
    write(play, playing ? "Pause" : "Play");
    slider.value = now;
    slider.setAttribute("aria-valuetext", time);
  }

  function frame(wallTime) {
    // A hidden tab gets no frames, and goes on where it was.
    now = Math.min(goal, now + Math.min(250, wallTime - (lastFrame ?? wallTime)) * speed.value);
    lastFrame = wallTime;
    if (now === length && playing && looping) now = 0;
    if (now === goal) return seek(now);
    draw();
    request = requestAnimationFrame(frame);
  }

  function seek(time) {
    cancelAnimationFrame(request);
    [now, goal, playing] = [Math.max(0, Math.min(length, time)), null, false];
    draw();
  }

  function moveTo(time, isPlay) {
    [goal, playing, lastFrame] = [time, isPlay, null];
    draw();
    request = requestAnimationFrame(frame);
  }

  function toggle() {
    const wasPlaying = playing;
    seek(!wasPlaying && now === length ? 0 : now);
    if (!wasPlaying) moveTo(length, true);
  }

  // A step is shown moving. Another one meanwhile finishes it at once, so that none is lost.
  function step() {
    seek(goal === null || playing ? now : goal);
    moveTo(sheet.stops.find((stop) => stop > now) ?? length, false);
  }

  function back() {
    seek(sheet.stops.findLast((stop) => stop < now) ?? 0);
  }

  function changeSpeed(by) {
    speed.selectedIndex = Math.max(0, Math.min(speed.length - 1, speed.selectedIndex + by));
  }

  function magnify(factor) {
    const before = zoom;
    const [x, y] = [stage.scrollLeft + stage.clientWidth / 2, stage.scrollTop + stage.clientHeight / 2];
    zoom = Math.max(1, Math.min(32, zoom * factor));
    stage.style.setProperty("--zoom", zoom);
    stage.classList.toggle("zoomed", zoom > 1);
    stage.scrollTo((x * zoom) / before - stage.clientWidth / 2, (y * zoom) / before - stage.clientHeight / 2);
  }

  const keys = {
    " ": toggle,
    k: toggle,
    ArrowRight: step,
    ArrowLeft: back,
    Home: () => seek(0),
    End: () => seek(length),
    PageUp: () => seek(now + length / 10),
    PageDown: () => seek(now - length / 10),
    ">": () => changeSpeed(1),
    "<": () => changeSpeed(-1),
    "+": () => magnify(1.5),
    "=": () => magnify(1.5),
    "-": () => magnify(1 / 1.5),
  };
  const sliderKeys = { ArrowUp: step, ArrowDown: back };

  // The keys that the focused element needs for itself.
  function isOwn({ target, key }) {
    return (
      (target === speed && /^(Arrow|Home|End|Page| )/.test(key)) ||
      (target instanceof HTMLButtonElement && key === " ") ||
      (target === stage && zoom > 1 && key.startsWith("Arrow")) ||
      (target !== slider && key.startsWith("Page"))
    );
  }

  addEventListener("keydown", (event) => {
    const action = keys[event.key] ?? (event.target === slider ? sliderKeys[event.key] : undefined);
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey && !isOwn(event)) {
      event.preventDefault();
      action();
    }
  });
  stage.addEventListener("pointermove", (event) => {
    if (event.pointerType === "mouse" && event.buttons === 1) stage.scrollBy(-event.movementX, -event.movementY);
  });
  slider.addEventListener("input", () => seek(Number(slider.value)));
  play.addEventListener("click", toggle);
  byId("step").addEventListener("click", step);
  byId("back").addEventListener("click", back);
  byId("larger").addEventListener("click", keys["+"]);
  byId("smaller").addEventListener("click", keys["-"]);

  document.querySelectorAll(":disabled").forEach((control) => (control.disabled = false));
  draw();
  if (looping) toggle();
})();
