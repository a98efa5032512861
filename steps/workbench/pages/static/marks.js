// Turns the panels of a plot into ECharts' options, in the style of the report's charts.
const INK = "#566070";
const FONT = { color: INK, fontSize: 12, fontFamily: '"Segoe UI", Roboto, system-ui, sans-serif' };
const MONTHS = "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez".split(" ");
const PIXELS_PER_TICK = { time: 95, value: 60 };
const DAY = 86_400_000; // ms

export function number(value) {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return (value + 0).toLocaleString("de-DE", digits).replace("-", "−");
}

export function timeText(milliseconds) {
  const shape = { timeZone: "UTC", dateStyle: "medium", timeStyle: "short" };
  return new Date(milliseconds).toLocaleString("de-DE", shape);
}

export function optionOf(panels, [width, height], spans, hiddenNames) {
  const indent = (panel) => Math.max(...panels.filter((p) => p.cell[0] === panel.cell[0]).map(yRoom));
  const twinned = panels.some((panel) => panel.y.right);
  return {
    animation: false,
    useUTC: true,
    textStyle: FONT,
    title: panels.map(({ title, cell }) => ({
      text: title,
      textStyle: { ...FONT, fontWeight: 600 },
      textAlign: "center",
      left: ((cell[0] + cell[2]) / 2) * width,
      top: (1 - cell[3]) * height,
      padding: 2,
    })),
    grid: panels.map((panel) => ({
      outerBoundsMode: "none",
      left: panel.cell[0] * width + indent(panel),
      right: (1 - panel.cell[2]) * width + (twinned ? 64 : 26),
      top: (1 - panel.cell[3]) * height + (panel.title ? 22 : 8),
      bottom: panel.cell[1] * height + xRoom(panel.x),
    })),
    xAxis: panels.map((panel, gridIndex) => ({
      ...axisOf(panel.x, spans[panel.group], xRoom(panel.x) - 18, (panel.cell[2] - panel.cell[0]) * width),
      gridIndex,
      splitLine: { show: false },
    })),
    yAxis: panels.map((panel, gridIndex) => ({
      ...axisOf(panel.y, null, indent(panel) - 18, (panel.cell[3] - panel.cell[1]) * height),
      gridIndex,
      position: panel.y.right ? "right" : "left",
      splitLine: { show: !panel.y.right && !panel.y.ticks, showMinLine: false, showMaxLine: false, lineStyle: { color: "#e3e6ea" } },
    })),
    series: panels.flatMap((panel, index) =>
      panel.marks
        .filter((mark) => !hiddenNames.has(mark.name))
        .map((mark) => ({ silent: true, clip: true, z: 2, xAxisIndex: index, yAxisIndex: index, ...SERIES[mark.kind](mark) })),
    ),
  };
}

function tickLines(axis) {
  return (axis.ticks ?? []).map(([place, label]) => (label ?? number(place)).split("\n"));
}

function xRoom(axis) {
  const lines = Math.max(1, ...tickLines(axis).map((each) => each.length));
  return axis.labelled ? 12 + 14 * lines + (axis.label ? 18 : 0) : 8;
}

function yRoom({ y }) {
  if (!y.labelled) return 12;
  const texts = y.ticks ? tickLines(y).flat() : y.limits.map(number);
  return 18 + 7 * Math.max(3, ...texts.map((text) => text.length)) + (y.label ? 18 : 0);
}

function axisOf(axis, span, nameGap, pixels) {
  const [min, max] = span ?? [...axis.limits].sort((a, b) => a - b);
  const ticks = axis.ticks && new Map(axis.ticks.filter(([place]) => min <= place && place <= max));
  const fixed = ticks ? { customValues: [...ticks.keys()] } : {};
  const exact = (value) => value.toLocaleString("de-DE", { maximumSignificantDigits: 9 }).replace("-", "−");
  const timeLabel = (value) => {
    const moment = new Date(value);
    if (value % DAY) return "{HH}:{mm}";
    if (max - min < 90 * DAY) return "{dd}.{MM}.";
    return moment.getUTCDate() > 1 ? "" : MONTHS[moment.getUTCMonth()] + (moment.getUTCMonth() ? "" : " {yyyy}");
  };
  return {
    type: axis.time ? "time" : axis.log ? "log" : "value",
    min,
    max,
    splitNumber: Math.max(pixels > 90 ? 3 : 2, Math.round(pixels / PIXELS_PER_TICK[axis.time ? "time" : "value"])),
    inverse: axis.limits[0] > axis.limits[1],
    name: axis.label,
    nameLocation: "middle",
    nameGap,
    nameMoveOverlap: false,
    axisLine: { show: true, onZero: false, lineStyle: { color: "#aab2bd" } },
    axisTick: { show: false },
    axisLabel: {
      ...FONT,
      ...fixed,
      show: axis.labelled,
      hideOverlap: true,
      ...(ticks || axis.time ? {} : { showMinLabel: min === 0, showMaxLabel: max === 0 }),
      formatter: axis.time ? timeLabel : (value) => ticks?.get(value) ?? exact(value),
    },
  };
}

function points(mark) {
  return mark.x.map((x, n) => [x, mark.y[n]]);
}

// ECharts has no series for a free polygon or box, but lets one be drawn.
function drawn(shapes) {
  return { type: "custom", data: [[0, 0]], renderItem: (_, api) => ({ type: "group", children: shapes(api.coord) }) };
}

const SERIES = {
  line: (mark) => ({
    type: "line",
    data: points(mark),
    color: mark.colour,
    step: mark.step,
    symbol: mark.dots ? "circle" : "none",
    symbolSize: 6,
    lineStyle: { width: mark.width * 1.3, type: mark.dash ?? "solid" },
  }),
  dots: (mark) => ({
    type: "scatter",
    data: points(mark),
    symbolSize: mark.size * 1.3,
    itemStyle: {
      color: ({ dataIndex }) => mark.colours[dataIndex % mark.colours.length],
      borderColor: mark.edge,
      opacity: 1,
    },
  }),
  area: (mark) =>
    drawn((pixel) => [{ type: "polygon", shape: { points: points(mark).map((p) => pixel(p)) }, style: { fill: mark.colour } }]),
  bars: (mark) =>
    drawn((pixel) =>
      mark.boxes.flatMap(([left, right, bottom, top], n) => {
        const corners = [[left, bottom], [left, top], [right, top], [right, bottom]];
        if (corners.flat().includes(null)) return [];
        return { type: "polygon", shape: { points: corners.map((p) => pixel(p)) }, style: { fill: mark.colours[n] } };
      }),
    ),
  text: (mark) => ({
    ...drawn((pixel) => {
      const [x, y] = pixel(points(mark)[0]);
      const verticalAlign = { center: "middle", center_baseline: "middle", top: "top" }[mark.align[1]] ?? "bottom";
      const style = { ...FONT, text: mark.text, fill: mark.colour, align: mark.align[0], verticalAlign };
      return [{ type: "text", x: x + 1.3 * mark.shift[0], y: y - 1.3 * mark.shift[1], style }];
    }),
    clip: false,
  }),
};
