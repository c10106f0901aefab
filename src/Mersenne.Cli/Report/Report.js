"use strict";

const filter = document.getElementById("filter");
const rows = [...document.querySelectorAll(".entries > tbody > tr")];

// A number such as 9, 9.5 or q means that section or entry, so that 2.1 does not find 12.1.
function matches(row, word) {
    return /^(\d+(\.\w*)?|q(\.[\w.]*)?)$/.test(word)
        ? `${row.id}.`.startsWith(word.replace(/\.?$/, "."))
        : row.dataset.words.toLowerCase().includes(word);
}

function applyFilter() {
    const words = filter.words.value.toLowerCase().split(/\s+/);
    const verdict = filter.verdict.value;
    for (const row of rows) {
        row.hidden = !words.every(word => matches(row, word)) || (verdict !== "" && row.dataset.verdict !== verdict);
    }
    filter.shown.textContent = `Showing ${rows.filter(row => !row.hidden).length} of ${rows.length}`;
}

filter.hidden = false;
filter.addEventListener("input", applyFilter);
filter.addEventListener("submit", event => event.preventDefault());
addEventListener("pageshow", applyFilter);

// A link to an entry must work when the filter hides it.
addEventListener("click", event => {
    const target = event.target.closest("a[href^='#']")?.getAttribute("href").slice(1);
    if (target && document.getElementById(target).hidden) {
        filter.reset();
        applyFilter();
    }
});

function highlight(event) {
    const id = event.target.closest(".node")?.dataset.id;
    for (const edge of document.querySelectorAll(".edge")) {
        edge.classList.toggle("lit", edge.dataset.from === id || edge.dataset.to === id);
    }
}

addEventListener("pointerover", highlight);
addEventListener("focusin", highlight);

addEventListener("beforeprint", () => {
    for (const details of document.querySelectorAll("details:not([open])")) {
        details.open = true;
        addEventListener("afterprint", () => { details.open = false; }, { once: true });
    }
});
