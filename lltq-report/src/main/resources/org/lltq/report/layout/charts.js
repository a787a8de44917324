"use strict";
/* exported drawChart */

/**
 * Draws a chart description into an element, and returns the ECharts instance.
 * @type {<K extends keyof ChartKinds>(element: HTMLElement, chart: ChartDescription<K>) => EChart}
 */
const drawChart = (() => {
  const colours = ["#1f5fa8", "#e08a00", "#1b8a5a", "#c2364a", "#7a55b8", "#19a0b8", "#8a6d3b", "#d46bb0", "#566272"];
  /** @param {unknown} value */
  const short = (value) => (typeof value === "number" ? String(Number(value.toPrecision(4))) : "");
  /** @type {(name: string, gap: number, more?: object) => object} */
  const axis = (name, gap, more) => ({ name, nameLocation: "middle", nameGap: gap, ...more });

  /** @type {{[K in keyof ChartKinds]: (chart: ChartDescription<K>) => ChartOption}} */
  const kinds = {
    bars: (chart) => ({
      legend: { top: 4 },
      xAxis: { type: "category", data: chart.categories },
      yAxis: axis(chart.y, 42),
      series: chart.series.map(({ name, values }) => ({
        type: "bar",
        name,
        data: values,
        label: { show: true, position: "top", formatter: (/** @type {{value: unknown}} */ { value }) => short(value) },
      })),
    }),

    plot: (chart) => ({
      legend: { top: 4 },
      grid: { top: chart.series.length > 4 ? 64 : 36, left: 64, right: 24, bottom: 48 },
      tooltip: {
        formatter: (/** @type {{seriesName: string, value: number[]}} */ { seriesName, value }) =>
          `${seriesName}: ${short(value[1])} at ${short(value[0])}`,
      },
      xAxis: axis(chart.x, 28, { type: "value", scale: true }),
      yAxis: axis(chart.y, 48, { type: "value", scale: true }),
      series: chart.series.map(({ name, joined, points }) => ({
        type: joined ? "line" : "scatter",
        name,
        data: points,
        showSymbol: points.length < 20,
        symbolSize: joined ? 7 : 11,
      })),
    }),

    shares: (chart) => ({
      legend: { top: 4 },
      tooltip: { trigger: "axis" },
      xAxis: { type: "category", data: chart.categories },
      yAxis: axis(chart.y, 36, {
        max: 100,
        min: (/** @type {{min: number}} */ { min }) => Math.max(0, 10 * Math.floor(min / 10) - 10),
      }),
      series: chart.series.map(({ name, values }) => ({
        type: "line",
        name,
        data: values,
        symbol: "circle",
        symbolSize: 7,
        showAllSymbol: true,
      })),
    }),

    choices: (chart) => ({
      grid: { top: 20, left: 64, right: 16, bottom: 32 },
      tooltip: {
        trigger: "axis",
        formatter: (/** @type {[{dataIndex: number}]} */ [{ dataIndex }]) => chart.hints[dataIndex],
      },
      xAxis: { type: "category", data: chart.categories },
      yAxis: axis(chart.y, 50, { scale: true }),
      series: [
        {
          type: "line",
          showAllSymbol: true,
          data: chart.values.map((value, at) => ({
            value,
            symbol: "circle",
            symbolSize: at === chart.picked ? 16 : 7,
            itemStyle: { color: at === chart.picked ? colours[1] : chart.faint[at] ? "#b4bcc6" : colours[0] },
          })),
        },
      ],
    }),

    heat: (chart) => {
      const width = chart.columns.length;
      const cells = chart.cells.map((cell, at) => [at % width, Math.floor(at / width), cell]);
      return {
        grid: { top: 12, left: 64, right: 72, bottom: 48 },
        tooltip: {
          formatter: (/** @type {{value: [number, number, number]}} */ { value: [x, y, cell] }) =>
            `${short(cell)}${chart.unit} at ${chart.x} ${chart.columns[x]}, ${chart.y} ${chart.rows[y]}`,
        },
        xAxis: axis(chart.x, 28, { type: "category", data: chart.columns }),
        yAxis: axis(chart.y, 46, {
          type: "category",
          data: chart.rows,
          axisLabel: { interval: Math.floor(chart.rows.length / 12) },
        }),
        visualMap: {
          min: chart.min,
          max: Math.max(chart.max, chart.min + 1),
          text: [short(chart.max) + chart.unit, short(chart.min) + chart.unit],
          right: 0,
          top: "middle",
          inRange: { color: ["#fdf0b8", "#8fd0b0", "#2f8fbf", "#1b2f78"] },
        },
        series: [{ type: "heatmap", progressive: 0, data: cells.filter((cell) => cell[2] !== null) }],
      };
    },
  };

  return (element, chart) => {
    /** @type {ChartOption} */
    const option = {
      color: colours,
      animation: false,
      grid: { top: 44, left: 60, right: 16, bottom: 32 },
      ...kinds[chart.kind](chart),
    };
    // Rich text is painted on the canvas, so a name in a tooltip can never become markup.
    option.tooltip = { ...option.tooltip, renderMode: "richText", confine: true };
    const earlier = echarts.getInstanceByDom(element);
    const instance = earlier ?? echarts.init(element);
    if (!earlier) new ResizeObserver(() => instance.resize()).observe(element);
    instance.setOption(option, true);
    return instance;
  };
})();
