// Pages work without this script. It adds the charts, live progress and dropping of files.

const POLL_MILLISECONDS = 1000;

/** Copies a run's progress from a fresh copy of its page, and reloads when the run has ended. */
async function follow(progress) {
  try {
    const reply = await fetch(progress.dataset.progress);
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    const fresh = page.querySelector("[data-progress]");
    if (fresh) {
      progress.querySelector("progress").value = fresh.querySelector("progress").value;
      for (const part of [".heading .state", "[data-progress] label", "[data-progress] span"]) {
        const shown = document.querySelector(part);
        const latest = page.querySelector(part);
        shown.className = latest.className;
        if (shown.textContent !== latest.textContent) {
          shown.textContent = latest.textContent;
        }
      }
    } else if (reply.ok) {
      location.replace(progress.dataset.progress);
      return;
    }
  } catch {
    progress.querySelector("label").textContent = "The server does not answer. Trying again.";
  }
  setTimeout(follow, POLL_MILLISECONDS, progress);
}

function acceptDrops(zone) {
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    zone.querySelector("input").files = event.dataTransfer.files;
  });
}

document.querySelectorAll("[data-progress]").forEach(follow);
document.querySelectorAll(".drop").forEach(acceptDrops);

// Checks, replays and comparisons can take a while, and the old page stays up meanwhile.
addEventListener("submit", () => document.body.classList.add("busy"));
addEventListener("pageshow", () => document.body.classList.remove("busy"));

const phone = matchMedia("screen and (max-width: 52rem)");
for (const contents of document.querySelectorAll(".contents")) {
  contents.open = !phone.matches;
  phone.addEventListener("change", () => (contents.open = !phone.matches));
}

if (document.querySelector("[data-chart]")) {
  const library = document.createElement("script");
  library.src = "/assets/echarts/echarts.common.min.js";
  library.addEventListener("load", async () => {
    const { draw } = await import("./charts.js");
    document.querySelectorAll("[data-chart]").forEach(draw);
  });
  document.head.append(library);
}
