// Draws the figure from the JSON inside it, whose places run from 0 to 1 on both axes.
// Users' text reaches the page only as textContent or as SVG text.
'use strict';
(() => {
  const INK = '#57606a';
  const BLUE = '#0072b2';
  const ORANGE = '#d55e00';
  const CIRCLE = 'M1 5A4 4 0 0 1 9 5A4 4 0 0 1 1 5Z';
  const LOOKS = {
    BAND: { icon: 'M0 0H10V10H0Z', fill: '#bcdcf0', stroke: '#bcdcf0' },
    GUIDE: { icon: 'M0 5H4M6 5H10', fill: 'none', stroke: INK },
    THRESHOLD: { icon: 'M5 0V4M5 6V10', fill: 'none', stroke: ORANGE },
    PROVEN: { icon: CIRCLE, fill: BLUE, stroke: BLUE },
    PROBABILISTIC: { icon: CIRCLE, fill: '#fff', stroke: BLUE },
    ANSWER: { icon: 'M5 0L10 5L5 10L0 5Z', fill: ORANGE, stroke: ORANGE },
  };
  const LETTER_WIDTH = 7;
  const LINE_HEIGHT = 15;
  const OVER_GRID = 10;

  const data = JSON.parse(document.querySelector('figure script').textContent);
  const shapesOf = look => data.shapes.filter(shape => shape.look === look);

  function element(tag, text) {
    const node = document.createElement(tag);
    node.textContent = text;
    return node;
  }

  function axis({ name }, nameGap) {
    const hidden = { show: false };
    return {
      type: 'value', min: 0, max: 1, name, nameGap, nameLocation: 'middle', nameTextStyle: { color: INK, fontSize: 13 },
      axisLine: hidden, axisTick: hidden, axisLabel: hidden, splitLine: hidden,
    };
  }

  // The library's own ticks would need the true values, so mark lines are the ticks. They hold no text of the user's.
  function ticks() {
    const tick = key => ({ place, label }) => ({
      [key]: place, label: { formatter: () => label.replace(/\^(.*)/, (_, power) => `{power|${power}}`) },
    });
    return {
      type: 'line', data: [], silent: true,
      markLine: {
        silent: true, symbol: 'none', precision: 10, lineStyle: { type: 'solid', color: '#e4e8ec' },
        label: { position: 'start', color: INK, rich: { power: { color: INK, fontSize: 10, padding: [0, 0, 9, 1] } } },
        data: [...data.x.ticks.map(tick('xAxis')), ...data.y.ticks.map(tick('yAxis'))],
      },
    };
  }

  function band() {
    const { fill, stroke } = LOOKS.BAND;
    return {
      type: 'line', data: [], silent: true,
      markArea: {
        silent: true, z: OVER_GRID, itemStyle: { color: fill, borderColor: stroke, borderWidth: 1 },
        data: shapesOf('BAND').map(box => [{ coord: [box.left, box.low] }, { coord: [box.right, box.high] }]),
      },
    };
  }

  function lines(look, type, ends, color = LOOKS[look].stroke) {
    return {
      type: 'line', silent: true, symbol: 'none', z: OVER_GRID + 1, lineStyle: { type, color, width: 1.2 },
      data: shapesOf(look).flatMap(shape => [...ends(shape), [shape.right, null]]),
    };
  }

  const diagonal = shape => [[shape.left, shape.low], [shape.right, shape.high]];

  /**
   * A label stands to the right of its mark if it fits there, and above or below to stay off the curve. One that would
   * cover an earlier label is left out; the tooltip and the table still have its text.
   */
  function label(text, x, y, lift) {
    const width = LETTER_WIDTH * (text.length + 2) / (holder.clientWidth - grid.left - grid.right);
    const height = LINE_HEIGHT / (holder.clientHeight - grid.top - grid.bottom);
    const left = x + width > 1 && x > 0.5;
    const up = left === data.rising ? lift : -lift;
    const shift = y < 0.08 && up < 0 || y > 0.94 && up > 0 ? 0 : up;
    const box = { from: left ? x - width : x, to: left ? x : x + width, y: y + height * shift / LINE_HEIGHT };
    const show = text !== '' && !labels.some(old => old.from < box.to && box.from < old.to && Math.abs(old.y - box.y) < height);
    if (show) labels.push(box);
    return { show, formatter: () => text, position: left ? 'left' : 'right', distance: 5, offset: [0, -shift], padding: [1, 2] };
  }

  function marks(look, size, height) {
    const { icon, fill, stroke } = LOOKS[look];
    const line = look === 'THRESHOLD';
    const own = line || look === 'ANSWER';
    return {
      type: 'scatter', id: look, z: OVER_GRID + (own ? 3 : 2), symbol: 'path://' + (line ? CIRCLE : icon), symbolSize: size, silent: line,
      itemStyle: { color: line ? '#fff0' : fill, borderColor: stroke, borderWidth: line ? 0 : 1, opacity: 1 },
      label: { color: own ? '#a34700' : '#1f2328', fontWeight: own ? 600 : 400, backgroundColor: '#ffffffd9' },
      data: shapesOf(look).map((shape, index) => ({
        value: [shape.left, height(shape, index)], tip: shape.tip,
        label: label(shape.label, shape.left, height(shape, index), line ? 0 : 9),
      })),
    };
  }

  function legend() {
    for (const [name, look] of new Map(data.shapes.map(shape => [shape.legend, LOOKS[shape.look]]))) {
      const icon = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
      const path = icon.appendChild(document.createElementNS(icon.namespaceURI, 'path'));
      icon.setAttribute('viewBox', '0 0 10 10');
      Object.entries({ d: look.icon, fill: look.fill, stroke: look.stroke }).forEach(entry => path.setAttribute(...entry));
      document.querySelector('.legend').appendChild(element('span', name)).prepend(icon);
    }
  }

  const tickWidth = LETTER_WIDTH * Math.max(3, ...data.y.ticks.map(tick => tick.label.length));
  const dot = shapesOf('PROVEN').length + shapesOf('PROBABILISTIC').length > 30 ? 4 : 7;
  const at = shape => shape.at;
  const holder = document.querySelector('.chart');
  const grid = { left: tickWidth + 40, right: 36, top: 8, bottom: 48, show: true, borderColor: '#afb8c1' };
  const labels = [];
  const chart = echarts.init(holder, null, { renderer: 'svg' });
  chart.setOption({
    animation: false, textStyle: { fontFamily: 'system-ui, sans-serif' },
    tooltip: { trigger: 'item', confine: true, formatter: point => Object.assign(element('div', point.data.tip), { className: 'tip' }) },
    grid, xAxis: axis(data.x, 30), yAxis: axis(data.y, tickWidth + 16),
    series: [
      ticks(), band(), lines('GUIDE', 'dashed', diagonal), lines('THRESHOLD', 'dashed', shape => [[shape.left, 0], [shape.left, 1]]),
      lines('PROVEN', 'solid', diagonal, '#7fb8d8'), lines('PROBABILISTIC', 'solid', diagonal), lines('ANSWER', 'solid', diagonal),
      marks('PROVEN', dot, at), marks('PROBABILISTIC', dot + 2, at), marks('ANSWER', 11, at),
      // These labels take turns among several heights, so that those of close thresholds all show.
      marks('THRESHOLD', 4, (_, index) => 0.08 + 0.06 * (index % 6)),
    ],
  });
  legend();
  addEventListener('resize', () => chart.resize());
})();
