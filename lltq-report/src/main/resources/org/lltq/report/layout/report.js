/* global drawChart */
function drawVisibleCharts() {
  for (const choice of document.querySelectorAll(".choice")) {
    const selected = choice.querySelector("select")?.selectedIndex;
    choice.querySelectorAll(".charts").forEach((group, index) => group.toggleAttribute("hidden", index !== selected));
  }
  for (const element of document.querySelectorAll(".charts:not([hidden]) .chart:empty")) {
    if (element instanceof HTMLElement) drawChart(element, JSON.parse(element.dataset.chart ?? ""));
  }
}

document.addEventListener("change", drawVisibleCharts);
drawVisibleCharts();
