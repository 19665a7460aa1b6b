// Draws a figure with Apache ECharts from the table inside it.

const INK = "#1c2430";
const MUTED = "#565f6c";
const RULE = "#e4e6ea";
const COLOURS = ["#1d4a73", "#c98a2b", "#6f9fc4", "#8b929c", "#3f8062", "#a3473f", "#75609b", "#b7a98a"];
const DASHES = ["solid", "dashed", "dotted"];
const HEIGHT = 280;
const TEXT_LINE = 14;
const LEGEND_LINE = 22;
const CHARACTER_WIDTH = 7;

function read(figure) {
  const headings = [...figure.querySelector("thead tr").cells].map((cell) => cell.textContent);
  const rows = [...figure.querySelectorAll("tbody tr")];
  const factor = Number(figure.dataset.factor);
  return {
    kind: figure.dataset.chart,
    percent: figure.dataset.unit === "%",
    axis: headings[0],
    labels: rows.map((row) => row.cells[0].textContent),
    positions: rows.map((row) => Number(row.dataset.position)),
    totals: rows.map((row) => row.classList.contains("subtotal")),
    series: headings.slice(1).map((name, index) => {
      const cells = rows.map((row) => row.cells[index + 1]);
      return {
        name,
        texts: cells.map((cell) => cell.textContent),
        values: cells.map((cell) => ("value" in cell.dataset ? cell.dataset.value * factor : null)),
      };
    }),
  };
}

function valueAxis(data) {
  return {
    type: "value",
    axisLabel: {
      color: MUTED,
      hideOverlap: true,
      formatter: (value) => value.toLocaleString("en-GB", { maximumFractionDigits: 6 }) + (data.percent ? "%" : ""),
    },
    splitLine: { lineStyle: { color: RULE } },
  };
}

function labelAxis(data, axisLabel) {
  return { type: "category", data: data.labels, axisTick: { show: false }, axisLabel: { color: INK, ...axisLabel } };
}

function named(axis, name) {
  return { ...axis, name, nameLocation: "middle", nameGap: 26, nameTextStyle: { color: MUTED } };
}

function lines(data) {
  const numbered = data.labels.every((label) => Number.isFinite(Number(label)));
  const along = numbered
    ? { type: "value", min: data.positions[0], max: "dataMax", splitLine: { show: false },
        axisLabel: { color: INK, hideOverlap: true, showMaxLabel: false, formatter: (value) => `${Number(value.toPrecision(4))}` } }
    : labelAxis(data, { hideOverlap: true });
  return {
    height: HEIGHT,
    xAxis: named(along, data.axis),
    yAxis: valueAxis(data),
    series: data.series.map((series, index) => ({
      type: "line",
      name: series.name,
      data: series.values.map((value, at) => [numbered ? data.positions[at] : at, value]),
      symbol: "circle",
      showSymbol: data.labels.length <= 16,
      lineStyle: { type: DASHES[index % DASHES.length] },
    })),
  };
}

/** Stands bars up if their labels fit beneath them, and otherwise lays them down. */
function arrange(data, width, series, barsPerLabel) {
  const longest = Math.max(...data.labels.map((label) => label.length)) * CHARACTER_WIDTH;
  const sequence = data.labels.every((label) => /^[\d-]+$/.test(label));
  if (data.kind === "bar" && (sequence || longest * data.labels.length < width * 0.8)) {
    return { height: HEIGHT, xAxis: named(labelAxis(data, { hideOverlap: true }), data.axis), yAxis: valueAxis(data), series };
  }
  const line = new RegExp(`\\S.{0,${Math.floor((width * 0.36) / CHARACTER_WIDTH)}}(?=\\s|$)|\\S{1,18}`, "g");
  const wrap = (label) => label.match(line) ?? [];
  const rowHeight = TEXT_LINE * Math.max(barsPerLabel, ...data.labels.map((label) => wrap(label).length)) + 12;
  const labels = labelAxis(data, { interval: 0, lineHeight: TEXT_LINE, formatter: (label) => wrap(label).join("\n") });
  return {
    height: 50 + rowHeight * data.labels.length,
    lying: true,
    xAxis: { ...valueAxis(data), splitNumber: width < 600 ? 2 : 5 },
    yAxis: { ...labels, inverse: true, axisLine: { onZero: false, show: false } },
    series,
  };
}

function bars(data, width) {
  const series = data.series.map(({ name, values }) => ({ type: "bar", name, data: values, barMaxWidth: 44, barGap: "8%" }));
  return arrange(data, width, series, series.length);
}

/** Each bar floats on a clear one. Stacks grow away from zero, so a bar that crosses it has two parts. */
function waterfall(data, width) {
  const [clear, above, below] = [[], [], []];
  let level = 0;
  data.series[0].values.forEach((amount, at) => {
    const from = data.totals[at] ? 0 : level;
    level = from + amount;
    const [low, high] = [Math.min(from, level), Math.max(from, level)];
    const itemStyle = { color: COLOURS[data.totals[at] ? 0 : amount < 0 ? 1 : 2] };
    clear.push(low > 0 ? low : Math.min(high, 0));
    above.push({ value: Math.max(high, 0) - Math.max(low, 0), itemStyle });
    below.push({ value: Math.min(low, 0) - Math.min(high, 0), itemStyle });
  });
  const stacked = { type: "bar", stack: "steps", barMaxWidth: 18 };
  const series = [{ ...stacked, data: clear, color: "transparent" }, { ...stacked, data: above }, { ...stacked, data: below }];
  const chart = arrange(data, width, series, 1);
  const amounts = { ...chart.yAxis, data: data.series[0].texts, position: "right", axisLabel: { color: INK, interval: 0 } };
  return { ...chart, yAxis: [chart.yAxis, amounts] };
}

function options(data, width) {
  const { height, lying, ...chart } = { line: lines, bar: bars, waterfall }[data.kind](data, width);
  const legendWidth = data.series.reduce((sum, { name }) => sum + name.length * CHARACTER_WIDTH + 33, 0);
  const legendHeight = data.series.length > 1 ? LEGEND_LINE * Math.ceil(legendWidth / (width * 0.9)) : 0;
  return {
    height: height + legendHeight,
    option: {
      ...chart,
      animation: false,
      color: COLOURS,
      textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
      grid: { containLabel: true, left: 4, right: lying && data.kind === "bar" ? 40 : 12, top: legendHeight + 20, bottom: lying ? 4 : 24 },
      legend: { show: legendHeight > 0, left: 0, top: 4, padding: 0, itemWidth: 18, itemHeight: 9, selectedMode: false, textStyle: { color: INK } },
      // Drawn on the canvas rather than as HTML, so that a name is only ever text.
      tooltip: {
        trigger: "axis",
        renderMode: "richText",
        confine: true,
        axisPointer: { axis: lying ? "y" : "x" },
        formatter: ([{ dataIndex }]) =>
          [data.labels[dataIndex], ...data.series.map(({ name, texts }) => `${name}: ${texts[dataIndex]}`)].join("\n"),
      },
    },
  };
}

export function draw(figure) {
  const data = read(figure);
  const area = figure.querySelector(".chart");
  // Twice the screen's resolution keeps the picture sharp in print.
  const chart = echarts.init(area, null, { devicePixelRatio: Math.max(2, devicePixelRatio), height: HEIGHT });
  let drawnAt = 0;
  const fit = () => {
    const width = area.clientWidth;
    if (width !== drawnAt) {
      drawnAt = width;
      const { height, option } = options(data, width);
      chart.resize({ width, height });
      chart.setOption(option, true);
    }
  };
  fit();
  addEventListener("resize", fit);
}
