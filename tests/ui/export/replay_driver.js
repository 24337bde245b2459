// Appended to a replay page by replay_test.cpp. It uses the page as a reader would, and tells the
// surrounding page what it saw.
(async () => {
  const part = id => document.getElementById(id);
  const press = (key, shiftKey = false) =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", {key, shiftKey, bubbles: true}));
  const wait = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
  const slide = value => {
    part("slider").value = value;
    part("slider").dispatchEvent(new Event("input"));
  };
  const textsIn = id => [...part(id).querySelectorAll("text")];
  const seen = {title: document.title, steps: [], visited: []};

  for (let step = 0; step <= Number(part("slider").max); ++step, press("ArrowRight")) {
    seen.steps.push({
      words: ["heading", "sentence", "detail", "note"].map(id => part(id).textContent),
      labels: textsIn("panes").map(text => text.textContent),
      smallestText: Math.min(...[...textsIn("panes"), ...textsIn("panel")].map(
        text => text.getAttribute("font-size") * text.getScreenCTM().a)),
      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      foreign: document.querySelectorAll("b, i, img, markup, script").length,
    });
  }

  const click = id => () => part(id).click();
  for (const move of [
    click("first"), click("previous"), click("next"), () => press("PageDown"), () => press("ArrowLeft"),
    () => slide(4), () => press("ArrowLeft", true), () => press("End"), () => press("Home"), click("last"),
    () => { location.hash = "#3"; return wait(100); },
    () => { press(" "); return wait(6500); },
    () => { part("play").click(); return wait(6500); },
  ]) {
    await move();
    seen.visited.push(parseInt(part("position").textContent, 10));
  }

  const picture = document.querySelector(".pane svg");
  const width = picture.getBoundingClientRect().width;
  picture.dispatchEvent(new MouseEvent("click", {bubbles: true}));
  seen.zoom = picture.getBoundingClientRect().width / width;
  const next = part("next").getBoundingClientRect();
  seen.canTapNext = next.bottom <= innerHeight && Math.min(next.width, next.height) >= 44;
  parent.postMessage(JSON.stringify(seen), "*");
})();
